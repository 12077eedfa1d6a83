## Editing

action-undo = Undo
    .icon = undo-2
    .shortcut = Ctrl+Z
action-redo = Redo
    .icon = redo-2
    .shortcut = Ctrl+Y Ctrl+Shift+Z
action-cut = Cut
    .icon = scissors
    .shortcut = Ctrl+X
action-copy = Copy
    .icon = copy
    .shortcut = Ctrl+C
action-paste = Paste
    .icon = clipboard-paste
    .shortcut = Ctrl+V
action-paste-here = Paste Here
    .icon = clipboard-paste
action-duplicate = Duplicate
    .icon = copy-plus
    .shortcut = Ctrl+D
action-delete = Delete
    .icon = trash-2
    .shortcut = Delete Backspace
action-delete-with-edges = Delete with Connections
    .shortcut = Ctrl+Delete Ctrl+Backspace
action-cancel-job = Cancel Running Task
    .icon = x

## Selecting

action-select-all = Select All
    .shortcut = Ctrl+A
action-select-none = Select None
    .shortcut = Ctrl+Shift+A
action-select-vertices = Select Shapes
    .shortcut = Ctrl+Shift+I
action-select-edges = Select Connections
    .shortcut = Ctrl+Shift+E
action-context-menu = Show Context Menu
    .shortcut = Shift+F10 ContextMenu
action-select-next = Select Next
    .shortcut = Tab
action-select-previous = Select Previous
    .shortcut = Shift+Tab
action-select-parent = Select Parent
    .shortcut = Alt+PageUp
action-select-child = Select First Child
    .shortcut = Alt+PageDown
action-follow-forward = Follow Connection Forward
    .shortcut = Alt+.
action-follow-back = Follow Connection Back
    .shortcut = Alt+,
action-follow-branch = Select Next Branch
    .shortcut = Alt+/
action-walk-left = Go to Shape on the Left
    .shortcut = Alt+ArrowLeft
action-walk-up = Go to Shape Above
    .shortcut = Alt+ArrowUp
action-walk-right = Go to Shape on the Right
    .shortcut = Alt+ArrowRight
action-walk-down = Go to Shape Below
    .shortcut = Alt+ArrowDown
action-extend-left = Also Select Shape on the Left
    .shortcut = Ctrl+Alt+Shift+ArrowLeft
action-extend-up = Also Select Shape Above
    .shortcut = Ctrl+Alt+Shift+ArrowUp
action-extend-right = Also Select Shape on the Right
    .shortcut = Ctrl+Alt+Shift+ArrowRight
action-extend-down = Also Select Shape Below
    .shortcut = Ctrl+Alt+Shift+ArrowDown

## Adding and connecting

action-insert-rectangle = Insert Rectangle
    .icon = square
    .shortcut = Ctrl+K
action-insert-ellipse = Insert Ellipse
    .icon = circle
    .shortcut = Ctrl+Shift+K
action-insert-rhombus = Insert Diamond
    .icon = diamond
action-insert-note = Insert Note
    .icon = sticky-note
action-insert-text = Insert Text
    .icon = type
    .shortcut = Ctrl+Shift+X
action-insert-table = Insert Table
    .icon = table
action-change-shape-rectangle = Change to Rectangle
    .icon = square
action-change-shape-ellipse = Change to Ellipse
    .icon = circle
action-change-shape-rhombus = Change to Diamond
    .icon = diamond
ui-shape-picker = Choose a shape
action-pick-shape-rectangle = Choose Rectangle
    .icon = M2 6h20v12H2z
action-pick-shape-rounded = Choose Rounded Rectangle
    .icon = M6 6h12a4 4 0 0 1 4 4v4a4 4 0 0 1-4 4H6a4 4 0 0 1-4-4v-4a4 4 0 0 1 4-4z
action-pick-shape-ellipse = Choose Ellipse
    .icon = M2 12a10 7 0 1 0 20 0a10 7 0 1 0-20 0
action-pick-shape-rhombus = Choose Diamond
    .icon = M12 3l9 9-9 9-9-9z
action-pick-shape-parallelogram = Choose Parallelogram
    .icon = M7 6h15l-5 12H2z
action-pick-shape-hexagon = Choose Hexagon
    .icon = M7 5h10l5 7-5 7H7l-5-7z
action-pick-shape-cylinder = Choose Cylinder
    .icon = cylinder
action-pick-shape-note = Choose Note
    .icon = sticky-note
action-add-next-left = Add Connected Shape on the Left
    .icon = arrow-left
    .shortcut = Alt+Shift+ArrowLeft
action-add-next-up = Add Connected Shape Above
    .icon = arrow-up
    .shortcut = Alt+Shift+ArrowUp
action-add-next-right = Add Connected Shape on the Right
    .icon = arrow-right
    .shortcut = Alt+Shift+ArrowRight
action-add-next-down = Add Connected Shape Below
    .icon = arrow-down
    .shortcut = Alt+Shift+ArrowDown
action-add-port = Add Port
    .icon = circle-dot
action-connect = Connect
    .icon = spline
    .shortcut = Alt+Shift+C
action-reverse = Reverse Direction
    .icon = arrow-left-right
action-split = Split Connection
    .icon = git-commit-horizontal
action-add-edge-label = Add Label
    .icon = tag
action-clear-waypoints = Clear Waypoints
    .icon = route-off
    .shortcut = Alt+Shift+R

## Arranging

action-to-front = Bring to Front
    .icon = bring-to-front
    .shortcut = Ctrl+Shift+F
action-to-back = Send to Back
    .icon = send-to-back
    .shortcut = Ctrl+Shift+B
action-bring-forward = Bring Forward
    .shortcut = Ctrl+Alt+Shift+F
action-send-backward = Send Backward
    .shortcut = Ctrl+Alt+Shift+B
action-align-left = Align Left
    .icon = align-start-vertical
action-align-center = Align Centres
    .icon = align-center-vertical
action-align-right = Align Right
    .icon = align-end-vertical
action-align-top = Align Top
    .icon = align-start-horizontal
action-align-middle = Align Middles
    .icon = align-center-horizontal
action-align-bottom = Align Bottom
    .icon = align-end-horizontal
action-distribute-horizontal = Distribute Horizontally
    .icon = align-horizontal-distribute-center
action-distribute-vertical = Distribute Vertically
    .icon = align-vertical-distribute-center
action-match-size-horizontal = Match Width
    .icon = move-horizontal
action-match-size-vertical = Match Height
    .icon = move-vertical
action-autosize = Fit to Contents
    .icon = shrink
    .shortcut = Ctrl+Shift+Y
action-turn = Turn 90°
    .icon = rotate-cw
    .shortcut = Ctrl+R
action-flip-horizontal = Flip Horizontally
    .icon = flip-horizontal
action-flip-vertical = Flip Vertically
    .icon = flip-vertical
action-lock = Lock
    .icon = lock
    .shortcut = Ctrl+L
action-group = Group
    .icon = group
    .shortcut = Ctrl+G
action-ungroup = Ungroup
    .icon = ungroup
    .shortcut = Ctrl+Shift+U
action-remove-from-group = Remove from Group
action-enter-group = Enter Group
    .icon = log-in
    .shortcut = Ctrl+Shift+End
action-exit-group = Exit Group
    .icon = log-out
    .shortcut = Ctrl+Shift+Home
action-collapse = Collapse
    .icon = fold-vertical
    .shortcut = Ctrl+Home
action-expand = Expand
    .icon = unfold-vertical
    .shortcut = Ctrl+End
action-table-insert-row-above = Insert Row Above
    .icon = between-horizontal-start
action-table-insert-row-below = Insert Row Below
    .icon = between-horizontal-end
action-table-insert-column-before = Insert Column Before
    .icon = between-vertical-start
action-table-insert-column-after = Insert Column After
    .icon = between-vertical-end
action-table-delete-row = Delete Row
    .icon = rows-3
action-table-delete-column = Delete Column
    .icon = columns-3
action-table-merge = Merge or Split Cells
    .icon = table-cells-merge

## Labels and styles

action-edit-label = Edit Label
    .icon = text-cursor-input
    .shortcut = F2 Enter
action-clear-label = Clear Label
    .shortcut = Shift+Delete
action-open-link = Open Link
    .icon = external-link
    .shortcut = Alt+Enter
action-bold = Bold
    .icon = bold
    .shortcut = Ctrl+B
action-italic = Italic
    .icon = italic
    .shortcut = Ctrl+I
action-underline = Underline
    .icon = underline
    .shortcut = Ctrl+U
action-strikethrough = Strikethrough
    .icon = strikethrough
action-bullet-list = Bulleted List
    .icon = list
action-numbered-list = Numbered List
    .icon = list-ordered
action-clear-format = Clear Formatting
    .icon = remove-formatting
action-font-larger = Larger Text
    .icon = a-arrow-up
    .shortcut = Ctrl+Shift+>
action-font-smaller = Smaller Text
    .icon = a-arrow-down
    .shortcut = Ctrl+Shift+<
action-copy-style = Copy Style
    .icon = pipette
    .shortcut = Ctrl+Shift+C
action-paste-style = Paste Style
    .icon = paintbrush
    .shortcut = Ctrl+Shift+V
action-set-default-style = Set as Default Style
    .shortcut = Ctrl+Shift+D
action-clear-default-style = Clear Default Style
    .shortcut = Ctrl+Shift+R

## View

action-zoom-in = Zoom In
    .icon = zoom-in
    .shortcut = Ctrl+Plus Ctrl+=
action-zoom-out = Zoom Out
    .icon = zoom-out
    .shortcut = Ctrl+-
action-zoom-100 = Actual Size
    .shortcut = Ctrl+0 Home
action-fit-diagram = Fit Diagram
    .icon = maximize
    .shortcut = Ctrl+Shift+H
action-fit-selection = Fit Selection
    .icon = focus
    .shortcut = Ctrl+Shift+J
action-fit-page = Fit Page
    .icon = file
    .shortcut = Ctrl+J
action-grid = Grid
    .icon = grid-3x3
    .shortcut = Ctrl+Shift+G
action-guides = Guides
action-page-view = Page View
action-tooltips = Tooltips
action-connection-arrows = Connection Arrows
    .shortcut = Alt+Shift+A
action-connection-points = Connection Points
    .shortcut = Alt+Shift+P
action-folding-buttons = Folding Buttons

## Pages

action-add-page = Add Page
    .icon = plus
action-duplicate-page = Duplicate Page
    .icon = copy-plus
action-delete-page = Delete Page
    .icon = trash-2
action-move-page-left = Move Page Earlier
action-move-page-right = Move Page Later
action-next-page = Next Page
    .shortcut = Ctrl+Shift+PageDown
action-previous-page = Previous Page
    .shortcut = Ctrl+Shift+PageUp

## Tools

tool-select = Select
    .icon = mouse-pointer-2
tool-pan = Pan
    .icon = hand
tool-lasso = Lasso
    .icon = lasso
tool-connect = Connector
    .icon = spline
tool-rectangle = Rectangle
    .icon = square
tool-ellipse = Ellipse
    .icon = circle
tool-rhombus = Diamond
    .icon = diamond
tool-note = Note
    .icon = sticky-note
tool-text = Text
    .icon = type
tool-freehand = Freehand
    .icon = pencil
tool-sketch = Sketch Shapes
    .icon = wand-sparkles
tool-eraser = Eraser
    .icon = eraser

## Help

action-gestures = Touch and Pen Gestures
    .icon = pointer
gestures-title = Touch and pen gestures
gestures-basics = Drag to pan, and pinch to zoom. Tap to select, then drag to move. Double-tap to edit a label.
gestures-hold = Press until a ring shows. Then lift for the menu, or draw around shapes to select them.
gestures-undo = Tap with two fingers to undo, and with three to redo. A second finger cancels a drag.
gestures-pen = A pen draws and edits while your hand rests on the screen. Its other end erases. With Sketch Shapes, a drawn box, ellipse, diamond or line becomes the real thing.

## Text that goes into documents

new-page-name = Page-{ $number }
copied-page-name = Copy of { $name }
new-edge-label = Label

## For screen readers

spoken-selection =
    { $count ->
        [0] Nothing selected
       *[other] { $count } items selected
    }
spoken-vertex = { $name }, shape. Connections: { $incoming } in, { $outgoing } out.
spoken-group = { $name }, group of { $children }. Connections: { $incoming } in, { $outgoing } out.
spoken-edge = { $name }, connection from { $source } to { $target }.
spoken-unnamed = No label
spoken-nothing = nothing
spoken-connecting = Connecting from { $name }. Select another shape and connect again, or press Escape.

## Errors

error-unknown-action = There is no action “{ $key }”.
error-bad-argument = The action cannot use “{ $argument }”.
error-job-failed = This stopped unexpectedly: { $job }
error-connection-refused = These shapes cannot be connected in this way.
error-children-refused = Nothing can be added there. The layer or container may be locked or hidden.
error-edit-refused = The change was refused: { $reason }
error-link-refused = Only links to web pages, mail addresses and pages of this diagram are opened, not “{ $link }”.
error-not-a-picture = This is not a picture in a format that can be shown.
