//! Which cell a pointer means.

use edgewise_model::{CellKey, End};
use edgewise_scene::{CellState, ConnectionPoint, Hit, Part};
use kurbo::Point;

use super::{PointerKind, controls::FINGER, edit::TablePlace, gestures::Pointer};
use crate::Page;

impl Page<'_> {
    /// Whether the cell can be picked: its layer is not locked, and it is inside the entered group.
    pub(super) fn is_reachable(&self, cell: CellKey) -> bool {
        self.focus.group.is_none_or(|group| group != cell && self.model.is_ancestor(group, cell))
            && self.model.layer_of(cell).is_none_or(|layer| !self.flag(layer, "locked", false))
    }

    /// The topmost cell under the pointer. The see-through inside of a selected cell counts if nothing else is there.
    pub(super) fn pick(&self, pointer: &Pointer) -> Option<Hit> {
        let hits =
            |tolerance| self.scene.hits(pointer.at, tolerance).filter(|hit| self.is_reachable(hit.cell));
        let is_finger = pointer.kind == PointerKind::Touch;
        let within = |tolerance| hits(tolerance).find(|hit| hit.part != Part::Interior);
        let near = within(pointer.tolerance());
        // A line is thin, so it wins from afar. A shape must not steal a press that is right on its neighbour.
        let exact = || hits(0.0).find(|hit| hit.part != Part::Interior && !self.model.is_group(hit.cell));
        // Nor may a line steal a tap from the shape that it ends on, all of which may lie within a finger's reach.
        let beats = |exact: &Hit, near: CellKey| {
            let ends_on = |end| self.model.terminal(near, end) == Some(exact.cell);
            !self.model[near].is_edge() || (is_finger && End::BOTH.into_iter().any(ends_on))
        };
        let best = near.map(|near| exact().filter(|exact| beats(exact, near.cell)).unwrap_or(near));
        let is_held = |hit: &Hit| self.selection.contains(hit.cell) && !self.is_container(hit.cell);
        best.or_else(|| hits(0.0).find(is_held))
            .or_else(|| is_finger.then(|| within(FINGER / pointer.zoom))?)
    }

    /// What a press on a cell selects: its outermost group, unless the user has already gone inside.
    pub(super) fn selectable(&self, mut cell: CellKey) -> CellKey {
        let inside = self.selection.cells().last().copied();
        while !self.selection.contains(cell)
            && !self.model[cell].is_port()
            && let Some(parent) = self.model.parent(cell)
            && self.model[parent].is_vertex()
            && self.focus.group != Some(parent)
        {
            let in_table = TablePlace::of(self.model, cell).is_some_and(|place| place.row.is_some());
            let is_entered =
                inside.is_some_and(|inside| inside != parent && self.model.is_ancestor(parent, inside));
            let holds_apart = self.is_container(parent) || TablePlace::of(self.model, parent).is_some();
            if !self.flag(cell, "part", false) && (is_entered || (holds_apart && !in_table)) {
                break;
            }
            if in_table
                && inside
                    .and_then(|inside| TablePlace::of(self.model, inside))
                    .is_some_and(|place| place.cell.is_some() && self.model.is_ancestor(place.table, cell))
            {
                break;
            }
            cell = parent;
        }
        cell
    }

    /// The next cell under the pointer below this one, or the topmost again.
    pub(super) fn cell_below(&self, cell: CellKey, pointer: &Pointer) -> CellKey {
        let hits = self.scene.hits(pointer.at, pointer.tolerance()).map(|hit| hit.cell);
        let pile: Vec<_> = hits.filter(|&cell| self.is_reachable(cell)).collect();
        let next = pile.iter().position(|&other| other == cell).map_or(0, |index| (index + 1) % pile.len());
        pile.get(next).copied().unwrap_or(cell)
    }

    /// The topmost open container at a point that `takes` what is dropped.
    pub(super) fn container_at(&self, at: Point, takes: impl Fn(CellKey) -> bool) -> Option<CellKey> {
        self.scene.hits(at, 0.0).map(|hit| hit.cell).find(|&cell| {
            self.is_container(cell)
                && self.flag(cell, "dropTarget", true)
                && !self.model[cell].collapsed
                && self.model.allows_children(cell)
                && !self.is_locked(cell)
                && self.is_reachable(cell)
                && takes(cell)
        })
    }

    /// The fixed points that are offered on a vertex: none if it is too small on screen to tell them apart.
    pub(super) fn connection_points(&self, state: &CellState) -> Vec<ConnectionPoint> {
        let is_large = state.bounds().size().max_side() * self.camera.zoom >= 28.0;
        if is_large && self.option("connect") { state.connection_points() } else { Vec::new() }
    }
}
