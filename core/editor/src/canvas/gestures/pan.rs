//! Dragging the page.

use kurbo::Point;

use super::{Gesture, Pointer};
use crate::{Editor, document::PageMut};

pub(in crate::canvas) struct Pan {
    /// The point of the page that stays under the pointer.
    held: Point,
    opens_menu: bool,
}

impl Pan {
    pub(in crate::canvas) fn new(pointer: &Pointer) -> Self {
        Self { held: pointer.at, opens_menu: false }
    }

    /// The secondary button pans when it drags, and opens the context menu when it clicks.
    pub(in crate::canvas) fn or_menu(self) -> Self {
        Self { opens_menu: true, ..self }
    }
}

impl Gesture for Pan {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        page.camera.origin = self.held - pointer.view.to_vec2() / page.camera.zoom;
        false
    }

    fn click(&mut self, editor: &mut Editor, pointer: &Pointer) {
        if self.opens_menu {
            editor.open_context_menu(pointer);
        }
    }

    fn cursor(&self) -> &'static str {
        "grabbing"
    }

    fn scrolls(&self) -> bool {
        false
    }
}
