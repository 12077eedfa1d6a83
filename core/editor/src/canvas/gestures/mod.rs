//! Gestures: what happens between a press and its release.
//!
//! A gesture never undoes anything. For each move the driver rolls its transaction back and lets the gesture
//! [`apply`](Gesture::apply) its latest aim to the page as it was at the start. So a preview is the real edit, Escape
//! leaves no trace, and the release makes one undo step.

mod adjust;
mod band;
mod bend;
mod connect;
mod draw;
mod erase;
mod ink;
mod moving;
mod pan;
mod pin;
mod resize;
mod rotate;
mod sketch;
mod tap;

use edgewise_model::Error;
use kurbo::Point;

use super::{Modifiers, PointerKind, painter::Painter};
use crate::{Editor, Page, document::PageMut};
pub(super) use {
    adjust::Adjust,
    band::Band,
    bend::{Bend, Bending, is_level},
    connect::Connect,
    draw::{Draw, Figure},
    erase::Erase,
    ink::Ink,
    moving::Move,
    pan::Pan,
    pin::Pin,
    resize::Resize,
    rotate::Rotate,
    tap::{OnCell, Tap},
};

/// More cells than this are not edited on every move, but previewed in the overlay.
const LIVE_LIMIT: usize = 400;

/// A pointer as gestures see it.
#[derive(Debug, Clone, Default)]
pub(crate) struct Pointer {
    /// On the canvas.
    pub(crate) view: Point,
    /// On the page.
    pub(crate) at: Point,
    pub(crate) keys: Modifiers,
    pub(crate) kind: PointerKind,
    /// The places on the page and the pressures since the last event, ending with the present one.
    pub(crate) trail: Vec<(Point, f64)>,
    /// Whether the press closely followed a click on the same spot.
    pub(crate) double: bool,
    pub(crate) zoom: f64,
    /// In milliseconds.
    pub(crate) time: f64,
}

impl Pointer {
    /// How near, in diagram units, counts as on a line.
    pub(crate) fn tolerance(&self) -> f64 {
        (if self.kind == PointerKind::Touch { 14.0 } else { 5.0 }) / self.zoom
    }

    /// Alt frees a drag from the grid and the guides.
    pub(crate) fn snaps(&self) -> bool {
        !self.keys.alt
    }
}

/// Whether an edit is shown or kept.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    Preview,
    Final,
}

pub(crate) trait Gesture: Send {
    /// Follows the pointer, and returns whether the edit to make has changed. The scene shows the last preview.
    /// It may change the selection and the camera, but not the model.
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool;

    /// Makes the edit. An error at the final stage drops it and tells the user why.
    fn apply(&mut self, _page: &mut PageMut, _stage: Stage) -> Result<(), Error> {
        Ok(())
    }

    /// Runs after a drag has been released and its edit kept.
    fn finish(&mut self, _editor: &mut Editor) {}

    /// Runs in place of all the above when the pointer is released where it was pressed.
    fn click(&mut self, _editor: &mut Editor, _pointer: &Pointer) {}

    /// Draws guides and outlines.
    fn paint(&self, _page: &Page, _painter: &mut Painter) {}

    /// The CSS cursor during the drag.
    fn cursor(&self) -> &'static str {
        "crosshair"
    }

    /// Whether the page scrolls when the pointer comes to the canvas's rim.
    fn scrolls(&self) -> bool {
        true
    }

    /// Whether it starts with the press, and not after the pointer has moved a little.
    fn is_eager(&self) -> bool {
        false
    }
}

/// Stores a value, and returns whether it differs from the one before.
fn renew<T: PartialEq>(slot: &mut T, value: T) -> bool {
    let changed = *slot != value;
    *slot = value;
    changed
}
