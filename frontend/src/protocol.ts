// Generated from the Rust types. To renew it, run the editor's tests with UPDATE_PROTOCOL=1.

/**
 * Input for the canvas.
 */
export type CanvasRequest = { "type": "resize", width: number, height: number, pixelRatio: number, } | { "type": "pointer" } & PointerInput | { "type": "wheel" } & WheelInput | { "type": "pinch", x: number, y: number, scale: number, } | { "type": "key" } & KeyInput | { "type": "blur" } | { "type": "keyboard", height: number, } | { "type": "startTyping" } | { "type": "labelInput", content: Array<RichNode>, } | { "type": "labelDone", commit: boolean, } | { "type": "paste", text: string, at?: [number, number] | null, } | { "type": "pasteImage", base64: string, at?: [number, number] | null, };

/**
 * What the webview shows for the canvas.
 */
export type CanvasUpdate = { "type": "cursor", cursor: string, } | { "type": "labelField", field: LabelField | null, } | { "type": "formatLabel", command: string, value: string | null, } | { "type": "contextMenu", x: number, y: number, target: string, } | { "type": "tooltip", text: string | null, x: number, y: number, } | { "type": "selectionBox", bounds: [number, number, number, number] | null, } | { "type": "announce", text: string, };

/**
 * A request from the chrome.
 */
export type ChromeRequest = never;

/**
 * News for the chrome.
 */
export type ChromeUpdate = never;

/**
 * A request about files.
 */
export type FilesRequest = never;

/**
 * News about files.
 */
export type FilesUpdate = never;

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
argument?: string | null, } | { "area": "canvas" } & CanvasRequest | { "area": "chrome" } & ChromeRequest | { "area": "files" } & FilesRequest;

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
 * Something that only the shell can do.
 */
export type ShellUpdate = { "type": "writeClipboard", text: string, } | { "type": "readClipboard" } | { "type": "openLink", url: string, };

/**
 * The one way out of the editor. As JSON, `area` names the variant and `type` the update within it.
 */
export type Update = { "area": "shell" } & ShellUpdate | { "area": "canvas" } & CanvasUpdate | { "area": "chrome" } & ChromeUpdate | { "area": "files" } & FilesUpdate;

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
 * The held keys.
 */
modifiers: Modifiers, };
