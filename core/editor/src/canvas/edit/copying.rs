//! Taking cells out of a page as a fragment in page coordinates, and bringing a fragment in.

use edgewise_model::{Cell, CellKey, End, Error, Fragment, Id, Kind, Position};
use kurbo::{Rect, Vec2};

use super::neat_point;
use crate::{Page, document::PageMut};

impl Page<'_> {
    /// Copies of the cells that look the same with no parent and no other cell around them.
    pub(crate) fn copy(&self, cells: &[CellKey]) -> Fragment {
        let originals = self.model.subtrees(&self.model.order(cells));
        let mut fragment = self.model.extract(&originals);
        for (copy, &original) in fragment.cells.iter_mut().zip(&originals) {
            let (is_edge, is_top) = (copy.cell.is_edge(), copy.parent.is_none());
            let Some(geometry) = &mut copy.cell.geometry else { continue };
            if !is_edge && !is_top {
                continue;
            }
            let origin =
                self.model.parent(original).map(|parent| self.origin(parent).to_vec2()).unwrap_or_default();
            for end in End::BOTH.into_iter().filter(|&end| is_edge && copy.terminals[end as usize].is_none())
            {
                if let Some(point) = self.end_point(original, end) {
                    geometry.set_terminal_point(end, Some(neat_point(point - origin)));
                }
            }
            match self.scene.state(original) {
                Some(state) if !is_edge && geometry.relative => {
                    geometry.relative = false;
                    geometry.set_offset(None);
                    geometry.set_bounds(state.bounds());
                    copy.cell.kind = Kind::Vertex;
                }
                _ if is_top => geometry.translate(origin),
                _ => {}
            }
        }
        fragment
    }
}

/// The box around a fragment's top cells.
pub(in crate::canvas) fn fragment_bounds(fragment: &Fragment) -> Rect {
    let mut boxes = Vec::new();
    for copy in fragment.cells.iter().filter(|copy| copy.parent.is_none()) {
        let Some(geometry) = &copy.cell.geometry else { continue };
        if copy.cell.is_edge() {
            let loose = End::BOTH.into_iter().filter(|&end| copy.terminals[end as usize].is_none());
            let points =
                loose.filter_map(|end| geometry.terminal_point(end)).chain(geometry.points().iter().copied());
            boxes.extend(points.map(|point| Rect::from_points(point, point)));
        } else {
            boxes.push(geometry.bounds());
        }
    }
    boxes.into_iter().reduce(|all, one| all.union(one)).unwrap_or_default()
}

impl PageMut<'_> {
    /// Stores a fragment outside the tree, and returns its top cells.
    pub(in crate::canvas) fn prepare(&mut self, mut fragment: Fragment) -> Result<Vec<CellKey>, Error> {
        fragment.cells.iter_mut().for_each(|copy| copy.cell.id = Id::default());
        let tops: Vec<_> = fragment.tops().collect();
        let keys = self.model.instantiate(fragment)?;
        Ok(tops.into_iter().map(|index| keys[index]).collect())
    }

    /// Adds cells that were prepared in page coordinates, shifted by `by`.
    pub(in crate::canvas) fn place(
        &mut self,
        cells: &[CellKey],
        by: Vec2,
        parent: CellKey,
    ) -> Result<(), Error> {
        let mut layer = self.model.layer_of(parent).unwrap_or(parent);
        let mut parent = parent;
        if layer == self.model.root() {
            layer = self.model.add(layer, Cell::default())?;
            parent = layer;
        }
        if self.view().is_locked(parent) || !self.model[layer].visible {
            return Err(Error::ChildrenRefused(self.model[parent].id.clone()));
        }
        self.translate(cells, by);
        cells.iter().try_for_each(|&cell| self.model.insert(layer, cell, Position::Last))?;
        if parent == layer { Ok(()) } else { self.reparent(cells, parent) }
    }

    /// Adds a fragment that is in page coordinates, shifted by `by`, and selects it.
    pub(crate) fn add(
        &mut self,
        fragment: Fragment,
        by: Vec2,
        parent: CellKey,
    ) -> Result<Vec<CellKey>, Error> {
        let cells = self.prepare(fragment)?;
        self.place(&cells, by, parent)?;
        self.selection.set(cells.iter().copied());
        Ok(cells)
    }
}
