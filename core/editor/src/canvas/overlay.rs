//! What is drawn over the diagram: the selection, the controls, and the gesture under way.

use edgewise_display::Overlay;
use edgewise_model::CellKey;
use rustc_hash::FxHashSet;

use super::{
    Canvas, PointerKind,
    controls::Controls,
    painter::{Painter, Tone},
};
use crate::Page;

/// With more selected cells than this in view, only the box around them is drawn.
const MOST_OUTLINES: usize = 500;
/// No more of a search's matches than this are marked at once.
const MOST_FOUND: usize = 2000;

impl Canvas {
    /// None while the tool in hand, or a label being typed, leaves no use for them.
    pub(super) fn controls<'a>(&self, page: Page<'a>) -> Option<Controls<'a>> {
        let shown = self.label.is_none() && self.tools.current().has_controls();
        shown.then(|| Controls::new(page, self.hover.offering, self.pointer_kind))
    }

    pub(super) fn overlay(&self, page: Page, dark: bool, found: &FxHashSet<CellKey>) -> Overlay {
        let mut painter = Painter::new(page, self.pointer_kind == PointerKind::Touch, dark);
        if let Some(bounds) = page.focus.group.and_then(|group| page.bounds_of(&[group])) {
            painter.veil(bounds);
        }
        let in_view = |cell: &CellKey| {
            page.bounds_of(&[*cell]).is_some_and(|bounds| bounds.overlaps(page.camera.visible()))
        };
        // Walking very many matches in each frame would cost more than asking what is in view.
        let matches = if found.len() > MOST_FOUND {
            page.scene.near(page.camera.visible(), MOST_FOUND, |cell| found.contains(&cell))
        } else {
            found.iter().copied().collect()
        };
        for cell in matches.into_iter().filter(in_view) {
            painter.highlight(cell, Tone::Found);
        }
        let outlined: Vec<_> =
            page.selection.cells().iter().copied().filter(in_view).take(MOST_OUTLINES + 1).collect();
        if outlined.len() <= MOST_OUTLINES && self.label.is_none() {
            for cell in outlined {
                painter.highlight(cell, if page.is_locked(cell) { Tone::Locked } else { Tone::Selected });
            }
        }
        if let Some(bounds) = page.focus.selection_bounds.filter(|_| page.selection.len() > 1) {
            painter.frame(bounds);
        }
        if let Some(source) = self.marked_source(&page) {
            painter.highlight(source, Tone::Accept);
        }
        let gesture = self.moving_gesture();
        let controls = if gesture.is_none() { self.controls(page) } else { None };
        for control in controls.unwrap_or_else(|| Controls::folds(page)).all.iter().rev() {
            painter.control(control, self.hover.grip.as_ref() == Some(&control.grip));
        }
        if let Some(gesture) = gesture {
            gesture.paint(&page, &mut painter);
        }
        if let Some(at) = self.touches.held() {
            painter.halo(at);
        }
        painter.finish()
    }
}
