//! What goes into and comes out of the canvas. Positions are logical pixels from its top left corner.

use edgewise_display::text::RichNode;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{KeyInput, PointerInput, WheelInput};

/// Input for the canvas.
#[derive(Debug, Clone, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum CanvasRequest {
    /// The canvas's size, and the device pixels for each logical one.
    Resize { width: f64, height: f64, pixel_ratio: f64 },
    /// A mouse, finger or pen.
    Pointer(PointerInput),
    /// A wheel or trackpad.
    Wheel(WheelInput),
    /// Fingers left a trackpad whose system does not scroll on by itself, at a time in milliseconds.
    ScrollEnd { time: f64 },
    /// A pinch on a trackpad that reports it as such, with the scale since the last report.
    Pinch { x: f64, y: f64, scale: f64 },
    /// A key.
    Key(KeyInput),
    /// The window lost the focus, so no key or button is held any more.
    Blur,
    /// The height at the canvas's bottom that an on-screen keyboard covers.
    Keyboard { height: f64 },
    /// The x, y, width and height of a sheet that lies over the canvas.
    Sheet { bounds: Option<[f64; 4]> },
    /// The x, y, width and height of where text was just typed, in diagram units from the label field's middle.
    Caret { bounds: [f64; 4] },
    /// Text is being typed with no label open. The answer is a label field that keeps the text, or no field.
    StartTyping,
    /// The label field's content, sent on each change, so that saving can commit it.
    LabelInput { content: Vec<RichNode> },
    /// Closes the label field, and keeps its last content or drops it.
    LabelDone { commit: bool },
    /// Text from the clipboard, or dropped at a position: cells, an address, SVG or plain text.
    Paste {
        text: String,
        #[serde(default)]
        #[ts(optional = nullable)]
        at: Option<[f64; 2]>,
    },
    /// An image file in base64, from the clipboard or dropped at a position.
    PasteImage {
        base64: String,
        #[serde(default)]
        #[ts(optional = nullable)]
        at: Option<[f64; 2]>,
    },
}

/// What the webview shows for the canvas.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum CanvasUpdate {
    /// The pointer's CSS cursor.
    Cursor { cursor: String },
    /// Shows, moves or removes the label field.
    LabelField { field: Option<Box<LabelField>> },
    /// Formats the text selected in the label field, by a command and value of `document.execCommand`.
    FormatLabel { command: String, value: Option<String> },
    /// Opens the context menu for `canvas`, `vertex`, `edge` or several `cells`.
    ContextMenu { x: f64, y: f64, target: String },
    /// Shows plain text near a position, or with none removes it.
    Tooltip { text: Option<String>, x: f64, y: f64 },
    /// The x, y, width and height of the selection while it is at rest, for a floating bar.
    SelectionBox { bounds: Option<[f64; 4]> },
    /// The x, y, width and height of something new, beside which the context menu `shapes` is offered as a bar.
    ShapePicker { bounds: Option<[f64; 4]> },
    /// A sentence for a screen reader.
    Announce { text: String },
}

/// Where and how a label is edited. Sizes are in diagram units, to be scaled by `zoom`.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LabelField {
    /// While this stays the same, the field only moves and keeps what was typed.
    pub session: u32,
    /// The middle of the label's box on the canvas, about which it is scaled and turned.
    pub center: [f64; 2],
    /// The box's width and height, either of which may be 0. Text overflows it as its alignment says.
    pub size: [f64; 2],
    /// Logical pixels for each diagram unit.
    pub zoom: f64,
    /// Degrees clockwise.
    pub rotation: f64,
    /// The text to start with, all selected. With none, what was just typed stays.
    pub content: Option<Vec<RichNode>>,
    /// Whether lines wrap at the box's width.
    pub wrap: bool,
    /// `left`, `center` or `right`.
    pub align: String,
    /// `top`, `middle` or `bottom`.
    pub vertical_align: String,
    /// `ltr`, `rtl`, or `auto` to follow the first letter.
    pub direction: String,
    /// A CSS font family.
    pub font_family: String,
    /// The font's size.
    pub font_size: f64,
    /// Whether all the text is bold.
    pub bold: bool,
    /// Whether all the text is italic.
    pub italic: bool,
    /// Whether all the text is underlined.
    pub underline: bool,
    /// The text's CSS colour.
    pub color: String,
    /// A CSS colour behind the text.
    pub background: Option<String>,
}
