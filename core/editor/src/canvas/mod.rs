//! The canvas: input, tools, gestures, the camera, and what is drawn over the diagram.
//!
//! ```text
//! pointer -> pointing (or touch) -> tool -> gesture, driven by drag -> edit -> model
//! key or menu -> keys, commands ------------------------------------^
//! ```

mod camera;
mod commands;
mod controls;
mod drag;
mod edit;
mod gestures;
mod guides;
mod hover;
mod input;
mod keys;
mod label;
mod links;
mod momentum;
mod offer;
mod overlay;
mod painter;
mod picking;
mod picture;
mod pointing;
mod protocol;
mod publish;
mod speech;
mod styles;
mod tools;
mod touch;

use std::time::Instant;

use edgewise_model::{CellKey, Error};
use kurbo::{Point, Rect, Size};

use crate::{Editor, area::Area, document::PageMut};
pub(crate) use camera::{FRAME, fitted, panned, wheeled, zoomed};
pub(crate) use drag::slop;
pub(crate) use hover::TOOLTIP_DELAY;
pub use input::{KeyInput, Modifiers, PointerInput, PointerKind, PointerPhase, WheelInput};
pub(crate) use painter::polyline;
pub use protocol::{CanvasRequest, CanvasUpdate, LabelField};
use styles::Styles;
pub(crate) use touch::PALM;

#[derive(Default)]
pub(crate) struct Canvas {
    viewport: camera::Viewport,
    picture: picture::Picture,
    pub(crate) tools: tools::Tools,
    drag: Option<drag::Drag>,
    hover: hover::Hover,
    touches: touch::Touches,
    keys: keys::Keys,
    label: Option<label::Session>,
    offer: Option<offer::Offer>,
    styles: Styles,
    clipboard: commands::Clipboard,
    sent: publish::Published,
    last_click: Option<pointing::Click>,
    /// Where on the page the context menu was last opened.
    menu_point: Option<Point>,
    /// The shape that the keyboard chose to connect from, with the identity of its scene.
    source: Option<(u64, CellKey)>,
    /// What pointed last.
    pointer_kind: PointerKind,
}

fn box_of([x, y, width, height]: [f64; 4]) -> Rect {
    Rect::from_origin_size((x, y), (width, height))
}

impl Area for Canvas {
    type Request = CanvasRequest;

    fn start(editor: &mut Editor) {
        tools::register(editor);
        commands::register(editor);
        offer::register(editor);
        touch::register(editor);
    }

    fn connect(editor: &mut Editor) {
        editor.interrupt();
        editor.areas.canvas.sent = publish::Published::default();
    }

    fn handle(editor: &mut Editor, request: CanvasRequest) {
        if editor.presentation_takes(&request) {
            return;
        }
        let camera = editor.page().camera;
        match request {
            CanvasRequest::Resize { width, height, pixel_ratio } => {
                editor.areas.canvas.viewport.resize(Size::new(width, height), pixel_ratio);
                editor.sync_camera();
                editor.scroll_to_label();
            }
            CanvasRequest::Pointer(input) => return editor.handle_pointer(&input),
            CanvasRequest::Wheel(wheel) => editor.turn_wheel(&wheel),
            CanvasRequest::ScrollEnd { time } => editor.end_scrolling(time),
            CanvasRequest::Pinch { x, y, scale } => {
                editor.set_camera(camera::zoomed(camera, Point::new(x, y), camera.zoom * scale));
            }
            CanvasRequest::Key(key) => editor.handle_key(&key),
            CanvasRequest::Blur => editor.rest_canvas(),
            CanvasRequest::Keyboard { height } => {
                editor.areas.canvas.viewport.keyboard = height.max(0.0);
                editor.scroll_to_label();
            }
            CanvasRequest::Sheet { bounds } => editor.make_way_for_sheet(bounds.map(box_of)),
            CanvasRequest::Caret { bounds } => editor.follow_caret(box_of(bounds)),
            CanvasRequest::StartTyping => editor.start_typing(),
            CanvasRequest::LabelInput { content } => editor.draft_label(content),
            CanvasRequest::LabelDone { commit } => editor.close_label(commit),
            CanvasRequest::Paste { text, at } => editor.paste_text(&text, at.map(|[x, y]| Point::new(x, y))),
            CanvasRequest::PasteImage { base64, at } => {
                editor.paste_image(&base64, at.map(|[x, y]| Point::new(x, y)))
            }
        }
        if editor.page().camera != camera {
            editor.renew_drag(None);
        }
    }

    fn publish(editor: &mut Editor) {
        publish::publish(editor);
    }

    fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
        let gliding = camera::tick(editor, now);
        editor.renew_hover();
        let wishes = [
            gliding,
            editor.scroll_under_drag(now),
            editor.tick_touches(now),
            editor.areas.canvas.hover.tick(now),
        ];
        wishes.into_iter().flatten().min()
    }
}

impl Editor {
    /// Cancels a drag and commits a label being typed. It must come before saving, or showing another page.
    pub(crate) fn interrupt(&mut self) {
        if self.cancel_drag() || self.areas.canvas.label.is_some() {
            self.close_label(true);
            self.settle();
        }
    }

    /// Lets go of every key and pointer, when their further events will go elsewhere.
    pub(crate) fn rest_canvas(&mut self) {
        self.cancel_drag();
        self.areas.canvas.keys = keys::Keys::default();
        self.areas.canvas.touches.lift_all();
        self.hover_at(None);
    }

    /// Edits the page in view as one transaction, and tells the user if that is refused.
    pub(crate) fn edit_page<T>(&mut self, edit: impl FnOnce(&mut PageMut) -> Result<T, Error>) -> Option<T> {
        let mut page = self.page_mut();
        let selection = page.selection.clone();
        let outcome = page.edit(edit).inspect_err(|_| *page.selection = selection);
        page.sync();
        outcome.map_err(|error| self.refuse(error)).ok()
    }

    /// Nothing changed and nothing is left to mend, so the console keeps no entry.
    fn refuse(&mut self, error: Error) {
        self.toast(error);
    }

    /// Selects a cell and scrolls to it. For one that is folded away, the group that holds it stands in.
    pub(crate) fn reveal(&mut self, cell: CellKey) {
        let mut page = self.page_mut();
        page.sync();
        let Some(shown) = page.model.lineage(cell).find(|&cell| page.scene.state(cell).is_some()) else {
            return;
        };
        page.focus.group.take_if(|group| *group == shown || !page.model.is_ancestor(*group, shown));
        page.selection.set([shown]);
        self.scroll_to_cell(shown);
    }
}
