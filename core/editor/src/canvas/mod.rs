//! The canvas: input, tools, gestures, the camera, and what is drawn over the diagram.

mod camera;
mod input;
mod picture;
mod protocol;

use std::time::Instant;

use edgewise_model::{CellKey, Fragment};
use kurbo::Size;

use crate::{Editor, area::Area};
pub use input::{KeyInput, Modifiers, PointerInput, PointerKind, PointerPhase, WheelInput};
pub use protocol::{CanvasRequest, CanvasUpdate, LabelField};

#[derive(Default)]
pub(crate) struct Canvas {
    viewport: camera::Viewport,
    picture: picture::Picture,
}

impl Canvas {
    pub(crate) fn is_dragging(&self) -> bool {
        false
    }
}

impl Area for Canvas {
    type Request = CanvasRequest;

    fn start(editor: &mut Editor) {
        editor
            .actions
            .add_simple("undo", |editor| editor.document_mut().undo())
            .enabled(|editor| editor.document().can_undo());
        editor
            .actions
            .add_simple("redo", |editor| editor.document_mut().redo())
            .enabled(|editor| editor.document().can_redo());
    }

    fn handle(editor: &mut Editor, request: CanvasRequest) {
        match request {
            CanvasRequest::Resize { width, height, pixel_ratio } => {
                editor.areas.canvas.viewport.resize(Size::new(width, height), pixel_ratio);
            }
            CanvasRequest::Wheel(wheel) => camera::wheel(editor, &wheel),
            _ => {}
        }
    }

    fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
        camera::tick(editor, now)
    }
}

impl Editor {
    /// Cancels a drag and commits a label being typed. It must come before saving, or showing another page.
    pub(crate) fn interrupt(&mut self) {}

    /// Forgets what the webview was told, for one that has just loaded.
    pub(crate) fn resend_canvas(&mut self) {}

    /// Adds cells in view, and selects them.
    pub(crate) fn insert(&mut self, fragment: Fragment) {
        let page = self.page_mut();
        let added = page.model.add_fragment(page.view().layer(), fragment);
        page.selection.set(added.unwrap_or_default());
    }

    /// Lets the pointer carry cells until it is released.
    pub(crate) fn carry(&mut self, fragment: Fragment) {
        self.insert(fragment);
    }

    /// Selects a cell and scrolls to it.
    pub(crate) fn reveal(&mut self, cell: CellKey) {
        self.page_mut().selection.set([cell]);
        self.scroll_to_cell(cell);
    }
}
