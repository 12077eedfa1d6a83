//! Turning a vertex by its handle.

use edgewise_model::{CellKey, Error};
use edgewise_scene::CellState;
use kurbo::Point;

use super::{Gesture, Pointer, Stage, renew};
use crate::{Editor, Page, canvas::painter::Painter, document::PageMut};

pub(in crate::canvas) struct Rotate {
    cell: CellKey,
    center: Point,
    start: Point,
    from: f64,
    to: f64,
}

impl Rotate {
    pub(in crate::canvas) fn new(state: &CellState, start: Point) -> Self {
        Self {
            cell: state.cell(),
            center: state.bounds().center(),
            start,
            from: state.rotation(),
            to: state.rotation(),
        }
    }
}

impl Gesture for Rotate {
    fn aim(&mut self, _page: &mut PageMut, pointer: &Pointer) -> bool {
        let (arm, first_arm) = (pointer.at - self.center, self.start - self.center);
        // Pulling the handle outwards gives finer steps.
        let step = match (arm.hypot() - first_arm.hypot()) * pointer.zoom {
            _ if !pointer.snaps() => 1.0,
            beyond if beyond < 40.0 || pointer.keys.shift => 15.0,
            beyond if beyond < 120.0 => 5.0,
            _ => 1.0,
        };
        let degrees = self.from + (arm.angle() - first_arm.angle()).to_degrees();
        renew(&mut self.to, ((degrees / step).round() * step).rem_euclid(360.0))
    }

    fn apply(&mut self, page: &mut PageMut, _stage: Stage) -> Result<(), Error> {
        page.rotate(self.cell, (self.to - self.from) % 360.0);
        Ok(())
    }

    fn click(&mut self, editor: &mut Editor, _pointer: &Pointer) {
        editor.run_action("turn", None);
    }

    fn paint(&self, page: &Page, painter: &mut Painter) {
        if let Some(bounds) = page.bounds_of(&[self.cell]) {
            painter.caption(bounds, &format!("{:.0}°", self.to));
        }
    }

    fn cursor(&self) -> &'static str {
        "grabbing"
    }
}
