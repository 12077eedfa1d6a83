//! Containers grow to hold what is put into them.

use edgewise_model::CellKey;
use edgewise_shapes::ResolvedStyle;
use kurbo::{Size, Vec2};

use super::{
    layout::{Layout, bounds, header},
    placing::set_size,
    stack,
};
use crate::{Page, document::PageMut};

/// The room between a shape that was added for the user and the sides that made way for it.
const MARGIN: f64 = 20.0;

impl Page<'_> {
    /// The stack that places this cell.
    pub(in crate::canvas) fn stack_of(&self, cell: CellKey) -> Option<CellKey> {
        self.model.parent(cell).filter(|&parent| Layout::of(self.model, parent) == Some(Layout::Stack))
    }

    /// The stack in which this container is a lane.
    pub(in crate::canvas) fn pool_of(&self, lane: CellKey) -> Option<CellKey> {
        self.stack_of(lane).filter(|_| self.is_container(lane))
    }

    fn growing_parent(&self, cell: CellKey) -> Option<CellKey> {
        let is_placed = self.model[cell].is_vertex() && !self.model[cell].is_relative();
        self.model.parent(cell).filter(|&parent| {
            is_placed
                && self.is_container(parent)
                && self.flag(parent, "expand", true)
                && !self.model[parent].collapsed
        })
    }
}

impl PageMut<'_> {
    /// Grows the containers around a cell to the right and down until they hold it.
    pub(in crate::canvas) fn extend_parent(&mut self, cell: CellKey) {
        self.extend_with_margin(cell, 0.0);
    }

    fn extend_with_margin(&mut self, mut cell: CellKey, margin: f64) {
        let mut has_grown = false;
        while let Some(parent) = self.view().growing_parent(cell) {
            let (inner, before) = (bounds(self.model, cell), bounds(self.model, parent).size());
            match Layout::of(self.model, parent) {
                None => {
                    let size = before.max(Size::new(inner.x1 + margin, inner.y1 + margin));
                    if size != before {
                        self.model.update_geometry(parent, |outer| set_size(outer, size));
                    }
                }
                // A stack fits a newcomer to itself, but follows a lane that its contents have stretched.
                Some(Layout::Stack) if has_grown => stack::hold(self.model, parent, inner),
                Some(_) => return,
            }
            has_grown = bounds(self.model, parent).size() != before;
            cell = parent;
        }
    }

    /// Makes an item of a list tall enough for its lines. The scene must be up to date.
    pub(in crate::canvas) fn grow_to_label(&mut self, cell: CellKey) {
        let Some(state) = self.scene.state(cell) else { return };
        let from = state.bounds();
        let height = state.preferred_size(Some(from.width())).height.ceil().max(from.height());
        self.resize(cell, from, from.with_size((from.width(), height)));
    }

    /// Makes a container hold a new shape on every side. At the left and top, all its contents move in.
    pub(super) fn make_room(&mut self, cell: CellKey) {
        let parent = self.view().growing_parent(cell);
        let Some(parent) = parent.filter(|&parent| Layout::of(self.model, parent).is_none()) else { return };
        let (page, inner) = (self.view(), bounds(self.model, cell));
        let title = header(&ResolvedStyle::vertex(&page.model[parent].style));
        let lack = |start: f64, title: f64| {
            if start < title { page.snap(title + MARGIN - start, true) } else { 0.0 }
        };
        let by = Vec2::new(lack(inner.x0, title.x), lack(inner.y0, title.y));
        if by != Vec2::ZERO {
            let contents = page.contents(parent);
            self.translate(&contents, by);
            contents.into_iter().for_each(|other| self.extend_parent(other));
        }
        self.extend_with_margin(cell, MARGIN);
    }
}
