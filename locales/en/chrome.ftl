# The language's own name for itself. A language without one is not offered in the menu.
language-name = English
app-name = Edgewise

## Menus

menu-file = File
menu-edit = Edit
menu-view = View
menu-insert = Insert
menu-arrange = Arrange
menu-settings = Settings
menu-help = Help
menu-recent = Open Recent
menu-libraries = Shape Libraries
menu-history = Versions
    .icon = history
menu-select = Select
menu-style = Style
    .icon = paintbrush
menu-aids = Drawing Aids
menu-next = Connected Shape
    .icon = workflow
menu-change = Change Shape
    .icon = shapes
menu-groups = Groups
menu-connection = Connection
    .icon = spline
menu-theme = Theme
    .icon = sun-moon
menu-language = Language
    .icon = languages
menu-order = Order
    .icon = bring-to-front
menu-align = Align
    .icon = align-start-vertical
menu-direction = Rotate and Flip
    .icon = rotate-cw
menu-table = Table
    .icon = table
menu-more = More
    .icon = ellipsis
recent-file = { $name } – { $folder }

## Components

component-shapes = Shapes
    .icon = shapes
component-format = Format
    .icon = paintbrush
component-layers = Layers
    .icon = layers-2
component-outline = Outline
    .icon = list-tree
component-navigator = Navigator
    .icon = map
component-console = Console
    .icon = square-terminal
component-toolbox = Tools
component-spacer = Space
component-pages = Pages
component-selection = Selection
component-jobs = Progress
component-problems = Problems
component-zoom-level = Zoom
component-fill-color = Fill colour
    .icon = paint-bucket
component-line-color = Line colour
    .icon = pen-line

## Actions

action-new-from-template = New from Template…
    .icon = layout-template
action-template-welcome = Welcome Diagram
action-clear-recent = Clear List
action-export = Export…
    .icon = share
    .shortcut = Ctrl+Alt+E
action-copy-image = Copy as Image
    .icon = images
    .shortcut = Ctrl+Alt+X
action-print = Print…
    .icon = printer
    .shortcut = Ctrl+P
action-page-setup = Page Setup…
    .icon = file-cog
action-open-library = Open Library…
    .icon = folder-open
action-new-library = New Library…
    .icon = library
action-add-to-library = Add to Library…
    .icon = bookmark-plus
action-more-shapes = More Shapes…
    .icon = plus
action-search-shapes = Search Shapes
    .icon = search
    .shortcut = Ctrl+Alt+F
action-next-document = Next Document
    .shortcut = Ctrl+Tab
action-previous-document = Previous Document
    .shortcut = Ctrl+Shift+Tab
action-find = Find and Replace…
    .icon = search
    .shortcut = Ctrl+F
action-find-next = Find Next
    .icon = chevron-down
    .shortcut = F3
action-find-previous = Find Previous
    .icon = chevron-up
    .shortcut = Shift+F3
action-edit-data = Edit Data…
    .icon = braces
    .shortcut = Ctrl+M
action-command-palette = Search Commands…
    .icon = command
    .shortcut = Ctrl+/
action-shortcuts = Keyboard Shortcuts
    .icon = keyboard
    .shortcut = F1
action-about = About Edgewise
    .icon = info
action-menu-bar = Go to the Menu Bar
    .shortcut = F10
action-next-region = Go to the Next Part of the Window
    .shortcut = F6
action-previous-region = Go to the Previous Part of the Window
    .shortcut = Shift+F6
action-panel-shapes = Shapes
    .icon = shapes
    .shortcut = Ctrl+\
action-panel-format = Format
    .icon = paintbrush
    .shortcut = Ctrl+Shift+P
action-panel-layers = Layers
    .icon = layers-2
    .shortcut = Ctrl+Shift+L
action-panel-outline = Outline
    .icon = list-tree
action-panel-navigator = Navigator
    .icon = map
    .shortcut = Ctrl+Shift+O
action-panel-console = Console
    .icon = square-terminal
action-reset-panels = Reset Panels
action-clear-console = Clear Console
    .icon = trash-2
action-rulers = Rulers
    .icon = ruler
action-theme-system = Same as the System
action-theme-light = Light Theme
action-theme-dark = Dark Theme
action-light-paper = True Colours in the Dark Theme
action-language-system = Language of the System
action-touch-mode = Controls for Touch
action-single-document = One Document at a Time
action-add-layer = Add Layer
    .icon = plus
action-duplicate-layer = Duplicate Layer
    .icon = copy
action-rename-layer = Rename Layer…
    .icon = pencil
action-delete-layer = Delete Layer
    .icon = trash-2
action-raise-layer = Raise Layer
    .icon = arrow-up
action-lower-layer = Lower Layer
    .icon = arrow-down
action-show-layer = Show or Hide Layer
action-lock-layer = Lock or Unlock Layer
action-move-to-layer = Move Selection to This Layer
    .icon = corner-down-right
action-import = Import into This Page…
    .icon = import
action-insert-image = Insert Image…
    .icon = image
action-replace-image = Replace Image…
    .icon = image-up
action-edit-diagram = Edit Page as XML…
    .icon = file-code
action-name-page = Rename Page…
    .icon = pencil
action-edit-style = Edit Style…
    .icon = code
    .shortcut = Ctrl+E
action-edit-link = Edit Link…
    .icon = link
    .shortcut = Alt+Shift+L
action-link-to-page = Link to a Page…
action-edit-tooltip = Edit Tooltip…
    .shortcut = Alt+Shift+T
action-other-font = Other Font…
action-zoom-50 = Half Size
action-zoom-200 = Double Size
action-back-to-content = Back to Content
    .icon = locate-fixed

## Status bar and panels

status-shape = { $width } × { $height } at { $x }, { $y }
status-selected = { $count } selected
console-cell-gone = That cell is not in this document.
layer-background = Background
layer-numbered = Layer { $number }
layer-copy = Copy of { $name }
layer-rename-title = Rename layer
outline-shape = Shape
outline-image = Image
outline-group = Group
outline-edge = Line
outline-connection = { $source } → { $target }
find-place = { $place } of { $count }
find-count =
    { $count ->
        [0] No matches
        [one] { $count } match
       *[other] { $count } matches
    }
find-replaced =
    { $count ->
        [one] Changed { $count } label
       *[other] Changed { $count } labels
    }
palette-results = Results
palette-choose-title = Shapes in the palette
library-field = Library
library-add-title = Add to a library
library-open-title = Open shape libraries
library-new-title = New shape library
library-none = Open or create a shape library first.
library-remove-title = Remove “{ $name }” from the library?
library-remove-text = This changes the library’s file, and cannot be undone.
library-is-diagram = “{ $name }” is a diagram and not a shape library, so it was left as it is.
library-unreadable = { $file } is not a shape library: { $cause }

## Dialogs

about-version = Version { $version }
about-text = An offline diagram editor for laptops and tablets, under the Apache License 2.0.
about-credits = Stencils and clip art by JGraph (CC BY 4.0). Icons by Lucide (ISC). Inter, Arimo, Tinos and Cousine are open fonts.
edit-style-title = Edit style
edit-link-title = Edit link
edit-tooltip-title = Edit tooltip
edit-diagram-title = Edit page as XML
edit-diagram-refused = This cannot be read whole: { $cause }
edit-diagram-too-large = A page with more than { $limit } cells is too large to edit as XML.
import-title = Import a diagram
import-files = Diagrams
import-first-page = Only the first of { $count } pages was imported. Open the file to get at the others.
insert-image-title = Insert an image
insert-image-files = Images
replace-image-title = Replace the image
name-page-title = Rename page
other-font-text = Any font that is installed on this device can be named.
templates-title = Templates
templates-create = Create
properties-title = Data
properties-label = Label
properties-bad-name = “{ $name }” cannot be the name of a property. Start with a letter, and use no spaces.
properties-bad-value = The value of “{ $name }” is missing or not allowed.
page-setup-title = Page setup
page-paper = Paper
page-orientation = Orientation
page-portrait = Portrait
page-landscape = Landscape
paper-a5 = A5 (148 × 210 mm)
paper-a4 = A4 (210 × 297 mm)
paper-a3 = A3 (297 × 420 mm)
paper-a2 = A2 (420 × 594 mm)
paper-letter = US Letter (8.5 × 11 in)
paper-legal = US Legal (8.5 × 14 in)
paper-tabloid = Tabloid (11 × 17 in)
paper-slide = Slide (16:9)
paper-custom = Custom
export-title = Export
export-accept = Export…
export-format = Format
export-format-png = PNG image
export-format-svg = SVG image
export-format-pdf = PDF document
export-format-jpg = JPEG image
export-format-html = Web page with links
export-scope = Content
export-scope-page = This page
export-scope-selection = The selection
export-scope-all = All pages
export-zoom = Zoom (%)
export-border = Margin
export-transparent = Transparent background
export-editable = Include the diagram, for editing
export-running = Exporting { $name }
export-done =
    { $count ->
        [one] Exported { $name }
       *[other] Exported { $count } files
    }
export-replace-title =
    { $count ->
        [one] Replace a file that has the name of a page’s picture?
       *[other] Replace { $count } files that have the names of the pages’ pictures?
    }
export-placeholders = Shapes or images that are not available were exported as placeholders: { $count }.
export-too-large = The picture would be { $width } × { $height } pixels, which is too large. Use a smaller zoom, or SVG or PDF.
export-empty = There is nothing to draw.
copy-image-done = The picture is on the clipboard.
export-failed = The export failed: { $cause }
print-title = Print
print-accept = Print…
print-scaling = Size
print-fit = Fit each page on one sheet
print-actual = Actual size, on several sheets
print-running = Preparing to print
print-too-many = That would take more than { $limit } sheets. Fit each page on one sheet, or export a PDF.

## Faults in configuration files

config-unreadable = Cannot read { $file }: { $cause }
config-unwritable = Cannot write { $file }: { $cause }
config-too-large = { $file } is larger than { $limit } MB, and was skipped.
config-bad-setting = The setting “{ $name }” has a value that is not allowed, and was skipped.
config-bad-language = { $file } is not in a folder that is named after a language, and was skipped.
config-bad-bundle = { $file }, line { $line }: this message is not valid Fluent, and was skipped.
config-bad-xml = { $file }, line { $line }: this is not well-formed XML. The file was skipped.
config-too-deep = { $file }, line { $line }: elements are nested more than { $limit } deep. The file was skipped.
config-not-a-description = { $file } is not a UI description that this release can read, and was skipped.
