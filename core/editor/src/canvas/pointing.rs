//! From raw pointer events to presses, drags and hovering. Fingers go through `touch` first.

use kurbo::Point;

use super::{
    CanvasUpdate, PointerInput, PointerKind, PointerPhase,
    drag::slop,
    edit::TablePlace,
    gestures::{Erase, Figure, Gesture, Pan, Pointer},
    offer::Offer,
    tools::Kit,
};
use crate::Editor;

const DOUBLE_CLICK_MS: f64 = 450.0;
/// A pen that rests this long opens the menu when it is lifted.
const PEN_HOLD_MS: f64 = 550.0;

/// The last click, which the next may double.
#[derive(Clone, Copy)]
pub(super) struct Click {
    view: Point,
    time: f64,
}

impl Editor {
    pub(super) fn handle_pointer(&mut self, input: &PointerInput) {
        if !input.position().is_finite() {
            return;
        }
        let canvas = &mut self.areas.canvas;
        let is_finger = input.kind == PointerKind::Touch;
        if is_finger
            && (!canvas.is_carrying() || input.phase == PointerPhase::Down || canvas.touches.knows(input.id))
        {
            return self.handle_touch(input);
        }
        if input.kind == PointerKind::Pen {
            self.note_pen(input);
        }
        self.set_pointer_kind(input.kind);
        let canvas = &self.areas.canvas;
        let drives = canvas.is_dragged_by(input.id);
        match input.phase {
            PointerPhase::Down => {
                self.disregard_fingers();
                self.press(input);
            }
            // A release outside the window may never be reported.
            PointerPhase::Move if drives && input.buttons == 0 && !canvas.is_carrying() => {
                self.release(input)
            }
            PointerPhase::Move if drives => self.continue_drag(self.pointer(input)),
            PointerPhase::Up if drives => self.release(input),
            PointerPhase::Cancel if drives => drop(self.cancel_drag()),
            _ => {}
        }
        let is_near = !is_finger && !matches!(input.phase, PointerPhase::Leave | PointerPhase::Cancel);
        self.hover_at(is_near.then(|| self.pointer(input)));
    }

    pub(super) fn set_pointer_kind(&mut self, kind: PointerKind) {
        let canvas = &mut self.areas.canvas;
        if std::mem::replace(&mut canvas.pointer_kind, kind) != kind {
            canvas.picture.invalidate();
        }
    }

    pub(super) fn pointer(&self, input: &PointerInput) -> Pointer {
        let (camera, view) = (self.page().camera, input.position());
        let earlier = input.coalesced.iter().map(|&[x, y, pressure]| (Point::new(x, y), pressure));
        let trail = earlier.filter(|(point, _)| point.is_finite()).chain([(view, input.pressure)]);
        let doubles = |click: Click| {
            input.time - click.time <= DOUBLE_CLICK_MS && click.view.distance(view) <= 2.5 * slop(input.kind)
        };
        Pointer {
            at: camera.to_diagram(view),
            keys: input.modifiers,
            kind: input.kind,
            trail: trail.map(|(point, pressure)| (camera.to_diagram(point), pressure)).collect(),
            double: self.areas.canvas.last_click.is_some_and(doubles),
            zoom: camera.zoom,
            time: input.time,
            view,
        }
    }

    pub(super) fn press(&mut self, input: &PointerInput) {
        self.cancel_drag();
        self.close_label(true);
        // The label is a step of its own, which Escape must not take back with the drag.
        self.settle();
        let pointer = self.pointer(input);
        let canvas = &mut self.areas.canvas;
        canvas.viewport.stop();
        canvas.offer = None;
        canvas.last_click.take_if(|_| !pointer.double);
        let held = |button| input.buttons & button != 0;
        let mut page = self.documents.active_mut().page_mut();
        let gesture: Box<dyn Gesture> = if held(PointerInput::ERASER) {
            Box::new(Erase::default())
        } else if held(PointerInput::SECONDARY) {
            Box::new(Pan::new(&pointer).or_menu())
        } else if held(PointerInput::MIDDLE) || canvas.keys.space {
            Box::new(Pan::new(&pointer))
        } else {
            let control =
                canvas.controls(page.view()).and_then(|controls| controls.at(pointer.view).cloned());
            let kit = Kit { grip: control.map(|control| control.grip), styles: &canvas.styles };
            canvas.tools.current().press(&mut page, &pointer, kit)
        };
        self.start_drag(Some(input.id), gesture, pointer);
    }

    pub(super) fn release(&mut self, input: &PointerInput) {
        let canvas = &self.areas.canvas;
        if input.kind == PointerKind::Pen
            && canvas.resting_since().is_some_and(|since| input.time - since >= PEN_HOLD_MS)
        {
            self.cancel_drag();
            return self.open_context_menu(&self.pointer(input));
        }
        let was_double = self.areas.canvas.last_click.is_some();
        let clicked = self.end_drag(self.pointer(input));
        self.areas.canvas.last_click =
            (clicked && !was_double).then(|| Click { view: input.position(), time: input.time });
    }

    /// A click where there is no cell to pick.
    pub(super) fn click_on_paper(&mut self, pointer: &Pointer) {
        let page = self.page();
        let outside = |group| !page.bounds_of(&[group]).is_some_and(|bounds| bounds.contains(pointer.at));
        let top = page.scene.hits(pointer.at, pointer.tolerance()).next().map(|hit| hit.cell);
        let in_table =
            top.filter(|&cell| TablePlace::of(page.model, cell).is_some() && page.is_reachable(cell));
        if page.focus.group.is_some_and(outside) {
            self.page_mut().focus.group = None;
        } else if let Some(cell) = top.filter(|&cell| !page.is_reachable(cell) && page.link(cell).is_some()) {
            self.open_link_of(cell);
        } else if let Some(cell) = in_table.filter(|_| pointer.double) {
            self.edit_label(cell);
        } else if pointer.double {
            self.add_figure(Figure::Text, pointer.at);
            self.areas.canvas.offer = Some(Offer::Text);
        }
    }

    /// Selects what is under the pointer, unless it already is.
    pub(super) fn select_under(&mut self, pointer: &Pointer) {
        let page = self.page_mut();
        let chosen = page.view().pick(pointer).map(|hit| page.view().selectable(hit.cell));
        if chosen.is_none_or(|cell| !page.selection.contains(cell)) {
            page.selection.set(chosen);
        }
    }

    pub(super) fn open_context_menu(&mut self, pointer: &Pointer) {
        self.select_under(pointer);
        self.show_context_menu(pointer.view, pointer.at);
    }

    pub(super) fn show_context_menu(&mut self, view: Point, at: Point) {
        let page = self.page();
        let target = match page.selection.cells() {
            [] => "canvas",
            &[cell] if page.model[cell].is_edge() => "edge",
            [_] => "vertex",
            _ => "cells",
        };
        self.areas.canvas.menu_point = Some(at);
        self.send(CanvasUpdate::ContextMenu { x: view.x, y: view.y, target: target.into() });
    }
}
