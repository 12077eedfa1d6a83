action-undo = Undo
    .icon = undo-2
    .shortcut = Ctrl+Z
action-redo = Redo
    .icon = redo-2
    .shortcut = Ctrl+Y Ctrl+Shift+Z
