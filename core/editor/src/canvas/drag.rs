//! Drives a gesture from its press to its release, as one transaction.

use std::time::Instant;

use kurbo::{Point, Vec2};

use super::{
    Canvas, Modifiers, PointerKind,
    camera::{self, FRAME},
    gestures::{Gesture, Pointer, Stage},
};
use crate::{Editor, Selection, document::PageMut};

/// The width of the canvas's rim in which a drag scrolls the page, in pixels.
const RIM: f64 = 20.0;

pub(super) struct Drag {
    gesture: Box<dyn Gesture>,
    /// The pointer that drives it. A load from the palette follows any.
    id: Option<i32>,
    pressed: Pointer,
    pointer: Pointer,
    /// Once the pointer has moved, the selection that Escape brings back. The transaction is open from then on.
    before: Option<Selection>,
    scrolled: Option<Instant>,
}

/// How far a pointer may stray, in pixels, and still click.
pub(crate) fn slop(kind: PointerKind) -> f64 {
    match kind {
        PointerKind::Mouse => 3.0,
        PointerKind::Pen => 5.0,
        PointerKind::Touch => 10.0,
    }
}

impl Drag {
    fn begin(&mut self, page: &mut PageMut) {
        self.before = Some(page.selection.clone());
        page.model.begin_update();
    }

    fn apply(&mut self, page: &mut PageMut, stage: Stage) -> Result<(), edgewise_model::Error> {
        page.model.revert_update();
        let outcome = page.edit(|page| self.gesture.apply(page, stage));
        page.sync();
        outcome
    }
}

impl Canvas {
    pub(crate) fn is_dragging(&self) -> bool {
        self.drag.is_some()
    }

    pub(crate) fn is_editing_label(&self) -> bool {
        self.label.is_some()
    }

    pub(super) fn is_dragged_by(&self, id: i32) -> bool {
        self.drag.as_ref().is_some_and(|drag| drag.id.is_none_or(|own| own == id))
    }

    /// Whether a load from the palette is on its way.
    pub(super) fn is_carrying(&self) -> bool {
        self.drag.as_ref().is_some_and(|drag| drag.id.is_none())
    }

    /// The time of a press that has not become a drag.
    pub(super) fn resting_since(&self) -> Option<f64> {
        self.drag.as_ref().filter(|drag| drag.before.is_none()).map(|drag| drag.pressed.time)
    }

    /// The gesture, once it is more than a press.
    pub(super) fn moving_gesture(&self) -> Option<&dyn Gesture> {
        self.drag.as_ref().filter(|drag| drag.before.is_some()).map(|drag| &*drag.gesture)
    }
}

impl Editor {
    pub(super) fn start_drag(&mut self, id: Option<i32>, gesture: Box<dyn Gesture>, pointer: Pointer) {
        let is_eager = gesture.is_eager();
        let mut drag = Drag {
            gesture,
            id,
            pressed: pointer.clone(),
            pointer: pointer.clone(),
            before: None,
            scrolled: None,
        };
        if is_eager || id.is_none() {
            drag.begin(&mut self.page_mut());
        }
        self.areas.canvas.drag = Some(drag);
        if is_eager {
            self.continue_drag(pointer);
        }
    }

    pub(super) fn continue_drag(&mut self, pointer: Pointer) {
        let canvas = &mut self.areas.canvas;
        let Some(drag) = &mut canvas.drag else { return };
        let mut page = self.documents.active_mut().page_mut();
        if drag.before.is_none() && pointer.view.distance(drag.pressed.view) > slop(pointer.kind) {
            drag.begin(&mut page);
        }
        if drag.before.is_some() {
            // A preview that is refused shows the page as it was, which is all there is to say before the release.
            if drag.gesture.aim(&mut page, &pointer) {
                drop(drag.apply(&mut page, Stage::Preview));
            }
            canvas.picture.invalidate();
        }
        drag.pointer = pointer;
    }

    /// Aims again where the pointer rests, after the camera or the held keys changed.
    pub(super) fn renew_drag(&mut self, keys: Option<Modifiers>) {
        if let Some(Drag { pointer, .. }) = &self.areas.canvas.drag {
            let camera = self.page().camera;
            let (at, keys) = (camera.to_diagram(pointer.view), keys.unwrap_or(pointer.keys));
            self.continue_drag(Pointer { at, keys, zoom: camera.zoom, trail: Vec::new(), ..pointer.clone() });
        }
    }

    /// Returns whether it was a click.
    pub(super) fn end_drag(&mut self, pointer: Pointer) -> bool {
        self.continue_drag(pointer);
        let Some(mut drag) = self.areas.canvas.drag.take() else { return false };
        self.areas.canvas.picture.invalidate();
        let Some(before) = drag.before.take() else {
            drag.gesture.click(self, &drag.pressed);
            return true;
        };
        let mut page = self.page_mut();
        let outcome = drag.apply(&mut page, Stage::Final);
        page.model.end_update();
        match outcome {
            Ok(()) => drag.gesture.finish(self),
            Err(error) => {
                *page.selection = before;
                self.refuse(error);
            }
        }
        false
    }

    /// Returns whether there was a drag to cancel.
    pub(super) fn cancel_drag(&mut self) -> bool {
        let Some(drag) = self.areas.canvas.drag.take() else { return false };
        self.areas.canvas.picture.invalidate();
        if let Some(before) = drag.before {
            let mut page = self.page_mut();
            page.model.cancel_update();
            page.sync();
            *page.selection = before;
        }
        true
    }

    /// Scrolls while a drag rests at the canvas's rim: the deeper in it, the faster.
    pub(super) fn scroll_under_drag(&mut self, now: Instant) -> Option<Instant> {
        let camera = self.page().camera;
        let drag =
            self.areas.canvas.drag.as_mut().filter(|drag| drag.before.is_some() && drag.gesture.scrolls())?;
        let inner = camera.size.to_rect().inset(-RIM).abs();
        let Point { x, y } = drag.pointer.view;
        let depth = Vec2::new(x - x.clamp(inner.x0, inner.x1), y - y.clamp(inner.y0, inner.y1));
        let last = std::mem::replace(&mut drag.scrolled, (depth != Vec2::ZERO).then_some(now));
        drag.scrolled?;
        let seconds = last.map_or(0.0, |last| now.saturating_duration_since(last).as_secs_f64().min(0.1));
        let speed = depth.normalize() * (depth.hypot() * 20.0).min(1600.0);
        self.set_camera(camera::panned(camera, -speed * seconds));
        self.renew_drag(None);
        Some(now + FRAME)
    }
}
