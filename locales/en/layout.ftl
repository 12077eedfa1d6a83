## Layouts

menu-layout = Layout

action-layout-hierarchical = Flow Downwards
    .icon = workflow
action-layout-hierarchical-right = Flow to the Right
action-layout-tree = Tree
    .icon = network
action-layout-compact-tree = Compact Tree
action-layout-radial-tree = Radial Tree
action-layout-organic = Organic
    .icon = waypoints
action-layout-fast-organic = Fast Organic
action-layout-self-organizing = Self-Organising Map
action-layout-circle = Circle
action-layout-grid = Rows and Columns
action-layout-stack = Stack
action-layout-parallel-edges = Spread Parallel Connections
action-layout-route = Route Around Shapes
    .icon = route
action-live-routing = Route While Editing
action-layout-options = Layout with Options…
action-layout-again = Repeat Last Layout
action-same-rank = Keep on One Level

layout-title = Layout
layout-algorithm = Kind
layout-hierarchical = Flow
layout-direction = Direction
layout-direction-down = Downwards
layout-direction-right = To the right
layout-direction-up = Upwards
layout-direction-left = To the left
layout-spacing = Space between shapes
layout-level-spacing = Space between levels
layout-edges = Connections
layout-edges-auto = Automatic
layout-edges-straight = Straight
layout-edges-curved = Curved
layout-edges-orthogonal = Right angles, around shapes
layout-columns = Columns (0 for automatic)
layout-seed = Variation
layout-unconnected = Move unconnected shapes
layout-snap = Snap to the grid
layout-running = Laying out
layout-too-large = This graph is too large for a flow layout. Try Fast Organic.
layout-nothing = There are no shapes to lay out.

## Analysis

action-select-neighbours = Select Neighbours
action-select-component = Select All Connected
action-select-tree = Select Tree Below
action-select-shortest-path = Select Shortest Path
action-select-spanning-tree = Select Spanning Tree
analysis-no-path = No path joins these two shapes.

## Files of other graph tools

action-import-graph = Import Graph…
    .icon = import
action-insert-graph = Graph from Text…
action-export-graph = Export Graph…

graph-import-title = Import Graph
graph-export-title = Export Graph
graph-insert-title = Graph from Text
graph-insert = Insert
graph-export = Export
graph-format = Format
graph-text = Text
graph-files = DOT, GraphML, GXL, CSV and Mermaid
graph-importing = Importing { $name }
graph-exporting = Exporting { $name }
graph-exported = Exported { $name }
graph-export-failed = { $name } could not be written. { $reason }
graph-unknown-format = The name { $name } does not end in .dot, .gv, .graphml, .gxl, .csv, .tsv, .mmd or .mermaid.
graph-empty = { $name } holds no shapes.
graph-guessed-encoding = { $name }, line { $line }: the text is not UTF-8 and was read as Windows-1252.
graph-refused = { $name }, line { $line }: { $fault }
graph-unexpected = “{ $text }” is not expected here.
graph-unclosed = “{ $text }” is never closed.
graph-truncated = The text ends too early.
graph-not-this-format = This is not { $text }.
graph-missing = “{ $text }” is missing.
graph-not-a-number = “{ $text }” is not a number.
graph-duplicate-id = The id “{ $text }” is used twice.
graph-no-header = No row names the columns. Add one with “source” and “target”, or with “id”.
graph-too-many-values = The row has more values than there are columns.
graph-too-deep = Groups are nested more than { $count } deep.
graph-too-many-edges = There are more than { $count } connections.

## Scripts

script-unknown-choice = “{ $name }” is not one of: { $choices }.
script-not-a-vertex = This needs a visible shape.
