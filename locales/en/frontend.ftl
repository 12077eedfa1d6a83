### The words that the webview shows by itself. They take no placeholders.

## Words that many parts use

ui-add = Add
ui-apply = Apply
ui-cancel = Cancel
ui-clear = Clear
ui-close = Close
ui-done = Done
ui-hide = Hide
ui-lock = Lock
ui-mixed = Mixed
ui-more = More
ui-name = Name
ui-no-results = Nothing found
ui-none = None
ui-other = Other
ui-remove = Remove
ui-replace = Replace
ui-show = Show
ui-unlock = Unlock

## Parts of the window

ui-canvas = Diagram
ui-documents = Documents
ui-label = Label
ui-menu = Menu
ui-search-commands = Search commands
ui-selection = Selection
ui-shortcuts = Keyboard shortcuts
ui-toolbar = Toolbar
ui-tools = Tools
ui-unsaved = Not saved
ui-new-property = Name of a new property

## Legends of keys

ui-key-ctrl = Ctrl
ui-key-alt = Alt
ui-key-shift = Shift
ui-key-delete = Del
ui-key-escape = Esc
ui-key-enter = Enter
ui-key-space = Space
ui-key-pageup = PgUp
ui-key-pagedown = PgDn

## Shape palette

ui-libraries = Shape libraries
ui-library-empty = Select shapes, then choose Add to Library.
ui-search-shapes = Search shapes
ui-loading = Loading…

## Console

ui-console-empty = No errors or warnings.
ui-error = Error
ui-warning = Warning
ui-info = Note
ui-show-cell = Show in the diagram

## Find and replace

ui-find = Find
ui-replace-with = Replace with
ui-replace-all = Replace all
ui-match-case = Match case
ui-whole-words = Whole words
ui-all-pages = All pages

## Format panel

ui-view = View
ui-page = Page
ui-grid-size = Grid size
ui-background = Background
ui-format-hint = Select a shape or a line to change its look.
ui-style = Style
ui-fill = Fill
ui-gradient = Gradient
ui-lane-fill = Lane
ui-direction = Direction
ui-toward-south = Downwards
ui-toward-north = Upwards
ui-toward-east = To the right
ui-toward-west = To the left
ui-line = Line
ui-line-pattern = Line pattern
ui-line-solid = Solid
ui-line-dashed = Dashed
ui-line-dotted = Dotted
ui-line-width = Line width
ui-opacity = Opacity
ui-rounded = Rounded
ui-shadow = Shadow
ui-sketch = Sketch
ui-glass = Glass
ui-color-code = Colour code
ui-color-custom = Other colour
ui-scheme-white = White
ui-scheme-grey = Grey
ui-scheme-blue = Blue
ui-scheme-green = Green
ui-scheme-yellow = Yellow
ui-scheme-orange = Orange
ui-scheme-red = Red
ui-scheme-purple = Purple
ui-connector = Connector
ui-route = Route
ui-route-straight = Straight
ui-route-orthogonal = Orthogonal
ui-route-elbow = Elbow
ui-route-entity = Entity relation
ui-route-isometric = Isometric
ui-bends = Bends
ui-bend-sharp = Sharp
ui-bend-rounded = Rounded
ui-bend-curved = Curved
ui-jumps = Crossings
ui-jump-none = Plain
ui-jump-arc = Arc
ui-jump-gap = Gap
ui-line-kind = Kind of line
ui-kind-line = Line
ui-kind-link = Double line
ui-kind-arrow = Block arrow
ui-start-size = Size of the start
ui-end-size = Size of the end
ui-line-start = Start of the line
ui-line-end = End of the line
ui-marker-none = None
ui-marker-classic = Arrow
ui-marker-open = Open arrow
ui-marker-block = Triangle
ui-marker-hollow = Hollow triangle
ui-marker-dot = Dot
ui-marker-circle = Circle
ui-marker-diamond = Diamond
ui-marker-hollow-diamond = Hollow diamond
ui-marker-cross = Cross
ui-marker-one = One
ui-marker-exactly-one = Exactly one
ui-marker-many = Many
ui-marker-one-or-many = One or many
ui-marker-zero-or-one = Zero or one
ui-marker-zero-or-many = Zero or many
ui-arrange = Arrange
ui-x = Left
ui-y = Top
ui-width = Width
ui-height = Height
ui-x-short = X
ui-y-short = Y
ui-width-short = W
ui-height-short = H
ui-angle = Angle
ui-keep-ratio = Keep ratio

## Text, in the format panel and over a label

ui-text = Text
ui-font = Font
ui-font-size = Font size
ui-bold = Bold
ui-italic = Italic
ui-underline = Underline
ui-strikethrough = Strikethrough
ui-text-color = Text colour
ui-text-background = Text background
ui-align-left = Align text left
ui-align-center = Centre text
ui-align-right = Align text right
ui-align-top = Text at the top
ui-align-middle = Text in the middle
ui-align-bottom = Text at the bottom
ui-wrap = Wrap lines
ui-vertical = Vertical
ui-padding = Padding
ui-label-position = Place of the label
ui-position-inside = Inside
ui-position-above = Above
ui-position-below = Below
ui-position-left = Left
ui-position-right = Right
ui-bulleted-list = Bulleted list
ui-numbered-list = Numbered list
ui-link = Link
ui-clear-formatting = Clear formatting
