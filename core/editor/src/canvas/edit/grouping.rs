//! Grouping, ungrouping, removing and restacking.

use edgewise_model::{Cell, CellKey, End, Error, Geometry, Position};
use rustc_hash::FxHashSet;

use super::{neat, neat_point, placing::shift};
use crate::document::PageMut;

impl PageMut<'_> {
    /// Puts cells into a new group, which takes the place of the topmost.
    pub(in crate::canvas) fn group(&mut self, cells: &[CellKey]) -> Result<Option<CellKey>, Error> {
        let mut cells = self.model.order(cells);
        cells.retain(|&cell| self.model[cell].is_edge() || !self.model[cell].is_relative());
        let vertices: Vec<_> = cells.iter().copied().filter(|&cell| self.model[cell].is_vertex()).collect();
        let framed = if vertices.is_empty() { &cells } else { &vertices };
        let (Some(&top), Some(bounds)) = (framed.last(), self.view().bounds_of(framed)) else {
            return Ok(None);
        };
        let parent = self.model.parent(top).unwrap_or(self.view().layer());
        let at = neat_point(bounds.origin() - self.model.origin(parent));
        let geometry = Geometry::new(at.x, at.y, neat(bounds.width()), neat(bounds.height()));
        let mut group = Cell::vertex("", geometry).with_style("group");
        group.connectable = false;
        let group = self.model.create(group);
        self.model.insert(parent, group, Position::After(top))?;
        self.reparent(&cells, group)?;
        Ok(Some(group))
    }

    /// Lifts a group's children out of it, and returns them. The group stays only if it shows something.
    pub(in crate::canvas) fn ungroup(&mut self, group: CellKey) -> Result<Vec<CellKey>, Error> {
        let Some(parent) = self.model.parent(group) else { return Ok(Vec::new()) };
        let children = self.view().contents(group);
        let model = &mut *self.model;
        let by = model.origin(group) - model.origin(parent);
        // The model would move each edge as its terminals leave, and out of its place in the paint order.
        let upkeep = std::mem::replace(&mut model.options_mut().maintain_edge_parent, false);
        let lifted = children.iter().rev().try_for_each(|&child| {
            shift(model, child, by);
            model.insert(parent, child, Position::After(group))
        });
        model.options_mut().maintain_edge_parent = upkeep;
        lifted?;
        self.remove_emptied_groups(vec![group])?;
        Ok(children)
    }

    /// Removes cells. Edges that stay end where they did, loose.
    pub(in crate::canvas) fn remove(&mut self, cells: &[CellKey]) -> Result<(), Error> {
        let edges = self.model.connected_edges(cells);
        let parents = cells.iter().filter_map(|&cell| self.model.parent(cell)).collect();
        cells.iter().try_for_each(|&cell| self.model.remove(cell))?;
        for (edge, end) in edges.into_iter().flat_map(|edge| End::BOTH.map(|end| (edge, end))) {
            if let Some(terminal) = self.model.terminal(edge, end).filter(|&at| !self.model.contains(at)) {
                let point = self.view().end_point(edge, end);
                let point = point.unwrap_or_else(|| self.model.origin(terminal).to_point());
                self.attach(edge, end, super::Attachment::Loose(point))?;
            }
        }
        self.remove_emptied_groups(parents)
    }

    pub(super) fn remove_emptied_groups(&mut self, mut suspects: Vec<CellKey>) -> Result<(), Error> {
        suspects.dedup();
        while let Some(group) = suspects.pop() {
            if self.model.is_leaf(group) && self.model.contains(group) && self.view().is_bare_group(group) {
                suspects.extend(self.model.parent(group));
                self.model.remove(group)?;
            }
        }
        Ok(())
    }

    /// Moves each cell past one sibling that is not among them.
    pub(in crate::canvas) fn restack(&mut self, cells: &[CellKey], forward: bool) -> Result<(), Error> {
        let moved: FxHashSet<_> = cells.iter().collect();
        let mut cells = self.model.order(cells);
        if forward {
            cells.reverse();
        }
        for cell in cells {
            let sibling =
                if forward { self.model.next_sibling(cell) } else { self.model.previous_sibling(cell) };
            if let (Some(parent), Some(sibling)) = (self.model.parent(cell), sibling)
                && !moved.contains(&sibling)
            {
                let position = if forward { Position::After(sibling) } else { Position::Before(sibling) };
                self.model.insert(parent, cell, position)?;
            }
        }
        Ok(())
    }
}
