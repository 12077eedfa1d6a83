// Generated from the Rust types. To renew it, run the editor's tests with UPDATE_PROTOCOL=1.

/**
 * How a button looks. Enter presses the primary one.
 */
export type ButtonRole = "primary" | "plain" | "danger";

export type ButtonView = { name: string | null, label: string, role: ButtonRole, };

/**
 * Input for the canvas.
 */
export type CanvasRequest = { "type": "resize", width: number, height: number, pixelRatio: number, } | { "type": "pointer" } & PointerInput | { "type": "wheel" } & WheelInput | { "type": "scrollEnd", time: number, } | { "type": "pinch", x: number, y: number, scale: number, } | { "type": "key" } & KeyInput | { "type": "blur" } | { "type": "keyboard", height: number, } | { "type": "sheet", bounds: [number, number, number, number] | null, } | { "type": "caret", bounds: [number, number, number, number], } | { "type": "startTyping" } | { "type": "labelInput", content: Array<RichNode>, } | { "type": "labelDone", commit: boolean, } | { "type": "paste", text: string, at?: [number, number] | null, } | { "type": "pasteImage", base64: string, at?: [number, number] | null, };

/**
 * What the webview shows for the canvas.
 */
export type CanvasUpdate = { "type": "cursor", cursor: string, } | { "type": "labelField", field: LabelField | null, } | { "type": "formatLabel", command: string, value: string | null, } | { "type": "contextMenu", x: number, y: number, target: string, } | { "type": "tooltip", text: string | null, x: number, y: number, } | { "type": "selectionBox", bounds: [number, number, number, number] | null, } | { "type": "shapePicker", bounds: [number, number, number, number] | null, } | { "type": "announce", text: string, };

export type ChoiceView = { value: string, label: string, detail: string | null, picture: string | null, };

/**
 * A request from the chrome. Most of what it does is [`Request::Action`](crate::Request::Action).
 */
export type ChromeRequest = { "type": "device", dark: boolean, touch: boolean, narrow: boolean, } | { "type": "shortcut", chord: string, } | { "type": "answer", id: number, button: string | null, values: Array<[string, string]> | null, } | { "type": "resizeDock", dock: string, size: number, } | { "type": "searchShapes", query: string, } | { "type": "previewShapes", ids: Array<number>, pixels: number, } | { "type": "find", query: FindQuery | null, } | { "type": "outlineWindow", first: number, count: number, } | { "type": "centerOn", x: number, y: number, } | { "type": "scroll", vertical: boolean, to: number | null, };

/**
 * News for the chrome. All but `previews`, `toast`, `show` and `print` replace the last one of their type.
 */
export type ChromeUpdate = { "type": "strings", language: string, rightToLeft: boolean, messages: { [key in string]: string }, } | { "type": "commands", commands: { [key in string]: CommandView }, chords: Array<string>, } | { "type": "states", disabled: Array<string>, checked: { [key in string]: boolean }, } | { "type": "layout" } & LayoutView | { "type": "workspace" } & WorkspaceView | { "type": "documents", tabs: Array<DocumentTab>, active: number, single: boolean, } | { "type": "pages", names: Array<string>, active: number, } | { "type": "status", selection: string, zoom: number, jobs: Array<JobView>, } | { "type": "viewport", bounds: [number, number, number, number], zoom: number, } | { "type": "scrollBars", across: [number, number] | null, down: [number, number] | null, } | { "type": "prompts", prompts: Array<PromptView>, } | { "type": "console", entries: Array<ConsoleEntry>, } | { "type": "palette", sections: Array<SectionView>, searching: boolean, } | { "type": "previews", pictures: Array<[number, string]>, } | { "type": "format" } & FormatView | { "type": "layers", layers: Array<LayerView>, } | { "type": "outline", first: number, rows: Array<OutlineRow>, total: number, selected: number | null, } | { "type": "overview", picture: string, bounds: [number, number, number, number], } | { "type": "found", total: number, summary: string, } | { "type": "toast", severity: Severity, text: string, } | { "type": "show", part: string, } | { "type": "print", sheets: Array<string>, paper: [number, number], };

/**
 * A command in the user's language.
 */
export type CommandView = { action: string, argument: string | null, label: string, icon: string | null, shortcuts: Array<string>, };

/**
 * An entry of the console in the user's language.
 */
export type ConsoleEntry = { 
/**
 * How much it matters.
 */
severity: Severity, 
/**
 * What happened.
 */
text: string, 
/**
 * The id of the cell that it is about.
 */
cell: string | null, };

export type DockView = { panel: string | null, size: number, };

/**
 * An open document.
 */
export type DocumentTab = { id: number, name: string, path: string | null, dirty: boolean, };

export type EntryView = { id: number, title: string, };

export type FieldKind = "text" | "multiline" | "number" | "toggle" | "color" | "date" | "choice" | "list";

export type FieldView = { name: string, label: string, kind: FieldKind, value: string, choices: Array<ChoiceView>, range: [number, number] | null, required: boolean, removable: boolean, condition: [string, Array<string>] | null, };

/**
 * What the shell tells the editor. A shell must not pass these on from its webview, because they name paths.
 */
export type FilesRequest = { "type": "launch", paths: Array<string>, action: string | null, } | { "type": "drop", paths: Array<string>, at: [number, number] | null, } | { "type": "paste", paths: Array<string>, } | { "type": "picked", id: number, paths: Array<string>, } | { "type": "suspend" } | { "type": "resume" } | { "type": "unavailable", service: Service, } | { "type": "failure", reason: string, } | { "type": "drawingFailure", reason: string, };

/**
 * News about files.
 */
export type FilesUpdate = { "type": "saved", path: string, };

/**
 * What to look for.
 */
export type FindQuery = { 
/**
 * The text.
 */
text: string, 
/**
 * Whether capitals must agree.
 */
matchCase: boolean, 
/**
 * Whether a match must not be part of a longer word.
 */
wholeWords: boolean, 
/**
 * Whether to search the pages that are not in view too.
 */
allPages: boolean, };

/**
 * The look of the selection. A value is absent where it applies to no cell, and null where the cells differ.
 */
export type FormatView = { vertices: number, edges: number, values: { [key in string]: string | null }, };

/**
 * A running job.
 */
export type JobView = { id: number, title: string, percent: number | null, };

/**
 * A key that no shortcut took, modifier keys included.
 */
export type KeyInput = { 
/**
 * As `KeyboardEvent.key`.
 */
key: string, 
/**
 * Pressed, not released.
 */
down: boolean, 
/**
 * The held keys after this event.
 */
modifiers: Modifiers, };

/**
 * Where and how a label is edited. Sizes are in diagram units, to be scaled by `zoom`.
 */
export type LabelField = { 
/**
 * While this stays the same, the field only moves and keeps what was typed.
 */
session: number, 
/**
 * The middle of the label's box on the canvas, about which it is scaled and turned.
 */
center: [number, number], 
/**
 * The box's width and height, either of which may be 0. Text overflows it as its alignment says.
 */
size: [number, number], 
/**
 * Logical pixels for each diagram unit.
 */
zoom: number, 
/**
 * Degrees clockwise.
 */
rotation: number, 
/**
 * The text to start with, all selected. With none, what was just typed stays.
 */
content: Array<RichNode> | null, 
/**
 * Whether lines wrap at the box's width.
 */
wrap: boolean, 
/**
 * `left`, `center` or `right`.
 */
align: string, 
/**
 * `top`, `middle` or `bottom`.
 */
verticalAlign: string, 
/**
 * `ltr`, `rtl`, or `auto` to follow the first letter.
 */
direction: string, 
/**
 * A CSS font family.
 */
fontFamily: string, 
/**
 * The font's size.
 */
fontSize: number, 
/**
 * Whether all the text is bold.
 */
bold: boolean, 
/**
 * Whether all the text is italic.
 */
italic: boolean, 
/**
 * Whether all the text is underlined.
 */
underline: boolean, 
/**
 * The text's CSS colour.
 */
color: string, 
/**
 * A CSS colour behind the text.
 */
background: string | null, };

/**
 * A layer.
 */
export type LayerView = { id: string, name: string, visible: boolean, locked: boolean, current: boolean, holdsSelection: boolean, };

/**
 * The menus, bars and docks.
 */
export type LayoutView = { menubar: Array<UiNode>, toolbar: Array<UiNode>, compactToolbar: Array<UiNode>, toolbox: Array<UiNode>, selectionbar: Array<UiNode>, canvasbar: Array<UiNode>, statusbar: Array<UiNode>, contextMenus: { [key in string]: Array<UiNode> }, docks: { [key in string]: Array<UiNode> }, };

/**
 * Layouts are reached through actions, and have no requests of their own.
 */
export type LayoutsRequest = never;

/**
 * Layouts show in the picture, and have no updates of their own.
 */
export type LayoutsUpdate = never;

/**
 * The modifier keys that are held.
 */
export type Modifiers = { 
/**
 * Shift.
 */
shift: boolean, 
/**
 * Control, or Command on Apple's systems.
 */
ctrl: boolean, 
/**
 * Alt or Option.
 */
alt: boolean, };

/**
 * A row of the outline.
 */
export type OutlineRow = { id: string, label: string, icon: string, depth: number, 
/**
 * None if it has no children.
 */
expanded: boolean | null, selected: boolean, shown: boolean, };

/**
 * A file dialog. Its texts are already localised.
 */
export type PathDialog = { 
/**
 * The dialog's title.
 */
title: string, 
/**
 * What is picked.
 */
mode: PathMode, 
/**
 * The kinds of file to offer.
 */
filters: Array<PathFilter>, 
/**
 * Where it starts.
 */
folder: string | null, };

/**
 * A kind of file.
 */
export type PathFilter = { 
/**
 * What it is called.
 */
name: string, 
/**
 * Its extensions, with no dot.
 */
extensions: Array<string>, };

/**
 * What a file dialog picks.
 */
export type PathMode = "open" | "openMany" | "folder" | { "save": { 
/**
 * The name that is suggested.
 */
name: string, } };

/**
 * A request from the shell panel.
 */
export type PluginsRequest = { "type": "run", source: string, };

/**
 * News for the shell panel.
 */
export type PluginsUpdate = { "type": "transcript", lines: Array<TranscriptLine>, };

/**
 * The fields of a DOM pointer event.
 */
export type PointerInput = { 
/**
 * What happened.
 */
phase: PointerPhase, 
/**
 * Tells pointers apart.
 */
id: number, 
/**
 * What points.
 */
kind: PointerKind, 
/**
 * From the left.
 */
x: number, 
/**
 * From the top.
 */
y: number, 
/**
 * The held buttons: 1 is primary, 2 secondary, 4 middle and 32 a pen's eraser.
 */
buttons: number, 
/**
 * The held keys.
 */
modifiers: Modifiers, 
/**
 * From 0 to 1.
 */
pressure: number, 
/**
 * The larger of the contact's width and height.
 */
contact: number, 
/**
 * Milliseconds since any fixed moment.
 */
time: number, 
/**
 * The x, y and pressure of the moves since the last event, oldest first.
 */
coalesced: Array<[number, number, number]>, };

/**
 * What points.
 */
export type PointerKind = "mouse" | "touch" | "pen";

/**
 * What a pointer did.
 */
export type PointerPhase = "down" | "move" | "up" | "cancel" | "leave";

/**
 * Where a running presentation is.
 */
export type PresentationView = { 
/**
 * The names of all its steps.
 */
names: Array<string>, 
/**
 * The present step, from 0.
 */
index: number, 
/**
 * Whether the presenter has moved the camera away from it.
 */
roaming: boolean, 
/**
 * Whether the screen is black.
 */
blank: boolean, };

/**
 * A request from the steps panel. All else is done by actions.
 */
export type PresentingRequest = { "type": "moveStep", from: number, to: number, };

/**
 * What the webview shows of steps and of a running presentation.
 */
export type PresentingUpdate = { "type": "steps", steps: Array<StepEntry>, chosen: number | null, } | { "type": "presentation", view: PresentationView | null, };

/**
 * A prompt in the user's language.
 */
export type PromptView = { 
/**
 * What its answer must name.
 */
id: number, 
/**
 * Whether it is a strip over the canvas, and not a dialog.
 */
banner: boolean, 
/**
 * The title.
 */
title: string, paragraphs: Array<string>, error: string | null, fields: Array<FieldView>, buttons: Array<ButtonView>, extensible: boolean, };

/**
 * The one way into the editor. As JSON, `area` names the variant and `type` the request within it.
 */
export type Request = { "area": "action", 
/**
 * The action's key.
 */
key: string, 
/**
 * What some actions need to know, such as a page number or a style.
 */
argument?: string | null, } | { "area": "canvas" } & CanvasRequest | { "area": "chrome" } & ChromeRequest | { "area": "files" } & FilesRequest | { "area": "layouts" } & LayoutsRequest | { "area": "plugins" } & PluginsRequest | { "area": "presenting" } & PresentingRequest;

/**
 * A piece of a rich label.
 */
export type RichNode = { "kind": "text", 
/**
 * They are never markup.
 */
text: string, } | { "kind": "element", 
/**
 * Its kind.
 */
tag: RichTag, 
/**
 * Names and values. A picture that is not embedded has `data-src` in place of `src`, so it is never fetched.
 */
attributes: Array<[string, string]>, 
/**
 * CSS properties and values.
 */
style: Array<[string, string]>, 
/**
 * Its contents.
 */
children: Array<RichNode>, };

/**
 * An HTML element that a label may hold. It is serialised as its name in lower case.
 */
export type RichTag = "a" | "abbr" | "address" | "article" | "aside" | "b" | "bdi" | "big" | "blockquote" | "br" | "caption" | "center" | "cite" | "code" | "col" | "colgroup" | "dd" | "del" | "dfn" | "div" | "dl" | "dt" | "em" | "figcaption" | "figure" | "font" | "footer" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "header" | "hr" | "i" | "img" | "ins" | "kbd" | "li" | "main" | "mark" | "nav" | "nobr" | "ol" | "p" | "pre" | "q" | "s" | "samp" | "section" | "small" | "span" | "strike" | "strong" | "sub" | "sup" | "table" | "tbody" | "td" | "tfoot" | "th" | "thead" | "tr" | "tt" | "u" | "ul" | "var" | "wbr";

/**
 * A section of the palette. One that is folded has no entries.
 */
export type SectionView = { key: string, title: string, open: boolean, 
/**
 * Whether the user can add and remove entries.
 */
editable: boolean, entries: Array<EntryView>, };

/**
 * What the shell asks of the system.
 */
export type Service = "clipboard" | "link" | "document" | "printing";

/**
 * How much an entry of the console matters.
 */
export type Severity = "info" | "warning" | "error";

/**
 * Something that only the shell can do.
 */
export type ShellUpdate = { "type": "writeClipboard", text: string, } | { "type": "writePicture", png: Array<number>, } | { "type": "readClipboard" } | { "type": "openLink", url: string, } | { "type": "pick", id: number, dialog: PathDialog, } | { "type": "title", title: string, } | { "type": "fullScreen", on: boolean, } | { "type": "quit" };

/**
 * A row of the steps panel.
 */
export type StepEntry = { 
/**
 * The step's name.
 */
name: string, 
/**
 * The name of its page, for the first step of each in a document with several.
 */
heading: string | null, };

/**
 * A line of the shell panel.
 */
export type TranscriptLine = { "kind": "input", "text": string } | { "kind": "output", "text": string } | { "kind": "failure", "text": string };

export type UiNode = { "kind": "command", id: string, } | { "kind": "separator" } | { "kind": "menu", key: string, label: string, icon: string | null, items: Array<UiNode>, } | { "kind": "component", key: string, label: string, icon: string | null, };

/**
 * The one way out of the editor. As JSON, `area` names the variant and `type` the update within it.
 */
export type Update = { "area": "shell" } & ShellUpdate | { "area": "canvas" } & CanvasUpdate | { "area": "chrome" } & ChromeUpdate | { "area": "files" } & FilesUpdate | { "area": "layouts" } & LayoutsUpdate | { "area": "plugins" } & PluginsUpdate | { "area": "presenting" } & PresentingUpdate;

/**
 * A turn of the wheel, a scroll on a trackpad, or with `ctrl` a pinch on one.
 */
export type WheelInput = { 
/**
 * The pointer, from the left.
 */
x: number, 
/**
 * The pointer, from the top.
 */
y: number, 
/**
 * Pixels to the right.
 */
deltaX: number, 
/**
 * Pixels down.
 */
deltaY: number, 
/**
 * Milliseconds since any fixed moment.
 */
time: number, 
/**
 * The held keys.
 */
modifiers: Modifiers, };

/**
 * The theme, and the panels in view.
 */
export type WorkspaceView = { dark: boolean, 
/**
 * Whether the canvas inverts lightness.
 */
inverted: boolean, touch: boolean, sheets: boolean, bare: boolean, rulers: boolean, docks: { [key in string]: DockView }, };
