//! Rubbing cells out, with the eraser tool or the back of a pen.

use edgewise_model::{CellKey, Error};
use edgewise_scene::Part;
use kurbo::Point;

use super::{Gesture, Pointer, Stage};
use crate::{
    Page,
    canvas::{
        edit::{Ability, TablePlace},
        painter::{Painter, Tone},
    },
    document::PageMut,
};

#[derive(Default)]
pub(in crate::canvas) struct Erase {
    last: Option<Point>,
    cells: Vec<CellKey>,
}

impl Gesture for Erase {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        let page = page.view();
        for &(to, _) in &pointer.trail {
            let from = self.last.replace(to).unwrap_or(to);
            let steps = (from.distance(to) / pointer.tolerance()).ceil().clamp(1.0, 400.0);
            for at in (1..=steps as u32).map(|step| from.lerp(to, f64::from(step) / steps)) {
                // Containers are spared, or rubbing out what is in one would take all of it.
                let erasable = |cell| {
                    page.is_reachable(cell)
                        && !page.is_container(cell)
                        && TablePlace::of(page.model, cell).is_none()
                };
                let hit = page
                    .scene
                    .hits(at, pointer.tolerance())
                    .find(|hit| hit.part != Part::Interior && erasable(hit.cell));
                let cell = hit.map(|hit| hit.cell).filter(|&cell| page.allows(cell, Ability::Delete));
                self.cells.extend(cell.filter(|cell| !self.cells.contains(cell)));
            }
        }
        false
    }

    fn apply(&mut self, page: &mut PageMut, _stage: Stage) -> Result<(), Error> {
        page.remove(&page.model.topmost(&self.cells))
    }

    fn paint(&self, _page: &Page, painter: &mut Painter) {
        self.cells.iter().for_each(|&cell| painter.highlight(cell, Tone::Refuse));
    }

    fn scrolls(&self) -> bool {
        false
    }

    fn is_eager(&self) -> bool {
        true
    }
}
