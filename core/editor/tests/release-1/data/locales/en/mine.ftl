menu-mine = Mine
action-alarm = Mark as Urgent
    .action = set-style
    .argument = fillColor=#f8cecc
    .icon = siren
    .shortcut = Alt+1
