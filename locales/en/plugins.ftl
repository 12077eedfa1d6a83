## Plugins

action-plugins = Plugins…
    .icon = puzzle
plugins-title = Plugins
plugins-entry = { $name }, from { $folder }
plugins-none = No plugins are installed.
plugins-hint = To install one, put its folder in { $folder } and start Edgewise again.
plugin-skipped = The plugin { $name } was skipped. { $cause }
plugin-fault = { $file }: { $cause }
plugin-too-new = It needs a newer Edgewise.
plugin-key-taken = The key “{ $key }” is already in use.
plugin-script-outside = A script must be inside the plugin’s folder.

## Scripts

component-shell = Shell
    .icon = code
action-panel-shell = Script Shell
    .icon = code
action-run-script = Run Script…
ui-shell-input = Script
ui-shell-run = Run
ui-shell-hint = Type a Rhai script and press Enter. Shift+Enter adds a line, and Undo takes a script back.
script-dialog-title = Run Script
filter-scripts = Rhai scripts
job-script = Running a script
script-failed = The script of “{ $key }” stopped and changed nothing. { $cause }
script-at-line = Line { $line }: { $cause }
script-too-slow = The script ran for more than { $seconds } seconds.
script-too-much-memory = The script needs more memory than it may have ({ $megabytes } MB in all).
script-too-many-cells = A script may add at most { $count } cells.
script-no-sleep = A script cannot sleep.
script-not-a-cell = A cell or an array of cells is needed here.
script-not-a-coordinate = “{ $value }” cannot be a coordinate.
script-page-changed = The page changed while the script ran, so the script’s changes were dropped.
script-crashed = The script stopped unexpectedly.
