## Steps

component-steps = Steps
    .icon = presentation
action-panel-steps = Presentation Steps
    .icon = presentation
action-add-step = Add This View as a Step
    .icon = plus
action-update-step = Update Step to This View
    .icon = scan
action-rename-step = Rename Step…
    .icon = pencil
action-raise-step = Move Step Earlier
    .icon = arrow-up
action-lower-step = Move Step Later
    .icon = arrow-down
action-delete-step = Delete Step
    .icon = trash-2
action-export-steps = Export Presentation as PDF…
    .icon = file-down
step-numbered = Step { $number }
step-rename-title = Rename step
steps-unreadable = The steps of a page are damaged or from a newer Edgewise. They are kept, but cannot be shown or changed.
ui-steps-empty = Zoom to what you want to show, choose its layers, and add a step. With no steps, each page is one.

## Presenting

menu-present = Presentation
    .icon = presentation
action-present = Present
    .icon = play
    .shortcut = F5
action-present-here = Present from Here
    .icon = step-forward
    .shortcut = Shift+F5
action-stop-presenting = End Presentation
    .icon = x
action-go-to-step-next = Next Step
    .icon = chevron-right
action-go-to-step-previous = Previous Step
    .icon = chevron-left
action-go-to-step-current = Return to the Step
    .icon = locate-fixed
action-presenter-laser = Laser Pointer
    .icon = circle-dot
action-presenter-ink = Presenter’s Pen
    .icon = pen-line
action-presenter-spotlight = Spotlight
    .icon = flashlight
action-clear-ink = Erase All Ink
    .icon = eraser
action-blank-screen = Black Screen
    .icon = monitor-off
ui-presenter = Presenter’s controls
ui-go-to-step = Go to a step
