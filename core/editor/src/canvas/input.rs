//! Raw input, as the webview forwards it. Positions are logical pixels from the canvas's top left corner.

use kurbo::Point;
use serde::Deserialize;
use ts_rs::TS;

/// The modifier keys that are held.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(default)]
#[non_exhaustive]
pub struct Modifiers {
    /// Shift.
    pub shift: bool,
    /// Control, or Command on Apple's systems.
    pub ctrl: bool,
    /// Alt or Option.
    pub alt: bool,
}

/// What a pointer did.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum PointerPhase {
    /// It was pressed.
    Down,
    /// It moved, pressed or not.
    #[default]
    Move,
    /// It was released.
    Up,
    /// The system took it away.
    Cancel,
    /// It left the canvas while not pressed.
    Leave,
}

/// What points.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum PointerKind {
    /// A mouse or trackpad.
    #[default]
    Mouse,
    /// A finger.
    Touch,
    /// A stylus.
    Pen,
}

/// The fields of a DOM pointer event.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct PointerInput {
    /// What happened.
    pub phase: PointerPhase,
    /// Tells pointers apart.
    pub id: i32,
    /// What points.
    pub kind: PointerKind,
    /// From the left.
    pub x: f64,
    /// From the top.
    pub y: f64,
    /// The held buttons: 1 is primary, 2 secondary, 4 middle and 32 a pen's eraser.
    pub buttons: u32,
    /// The held keys.
    pub modifiers: Modifiers,
    /// From 0 to 1.
    pub pressure: f64,
    /// The larger of the contact's width and height.
    pub contact: f64,
    /// Milliseconds since any fixed moment.
    pub time: f64,
    /// The x, y and pressure of the moves since the last event, oldest first.
    pub coalesced: Vec<[f64; 3]>,
}

impl PointerInput {
    pub(crate) const SECONDARY: u32 = 2;
    pub(crate) const MIDDLE: u32 = 4;
    pub(crate) const ERASER: u32 = 32;

    pub(crate) fn position(&self) -> Point {
        Point::new(self.x, self.y)
    }
}

/// A turn of the wheel, a scroll on a trackpad, or with `ctrl` a pinch on one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct WheelInput {
    /// The pointer, from the left.
    pub x: f64,
    /// The pointer, from the top.
    pub y: f64,
    /// Pixels to the right.
    pub delta_x: f64,
    /// Pixels down.
    pub delta_y: f64,
    /// Milliseconds since any fixed moment.
    pub time: f64,
    /// The held keys.
    pub modifiers: Modifiers,
}

/// A key that no shortcut took, modifier keys included.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
#[non_exhaustive]
pub struct KeyInput {
    /// As `KeyboardEvent.key`.
    pub key: String,
    /// Pressed, not released.
    pub down: bool,
    /// The held keys after this event.
    pub modifiers: Modifiers,
}
