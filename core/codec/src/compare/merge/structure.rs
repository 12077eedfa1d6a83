//! Makes the merged cells one tree whose edges end at cells that are there.

use edgewise_model::{End, Fragment, Link, Point};
use rustc_hash::FxHashSet;

use super::{
    ConflictKind, Judge, Side,
    cells::{Row, Table, Version, copy_position},
    order,
};

/// What a cell refers to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Relation {
    Parent,
    End(End),
}

impl Relation {
    const ALL: [Self; 3] = [Self::Parent, Self::End(End::Source), Self::End(End::Target)];

    fn of<C>(self, version: &Version<C>) -> Option<Row> {
        match self {
            Self::Parent => version.parent,
            Self::End(end) => version.ends[end as usize],
        }
    }
}

/// The relations that were already put back as one side has them. Each may be only once, so that mending ends.
type Reverted = FxHashSet<(Row, Relation)>;

impl Table<'_> {
    pub(super) fn into_fragment(mut self, judge: &mut Judge<'_>) -> Fragment {
        let mut reverted = Reverted::default();
        loop {
            self.supply_references(judge, &mut reverted);
            if !self.break_cycles(judge, &mut reverted) {
                return self.collect();
            }
        }
    }

    fn parent(&self, row: Row) -> Option<Row> {
        self.rows[row].merged.as_ref()?.parent
    }

    /// Brings back each deleted cell that another needs, unless the deletion is chosen.
    fn supply_references(&mut self, judge: &mut Judge<'_>, reverted: &mut Reverted) {
        let mut pending: Vec<Row> = (0..self.rows.len()).rev().collect();
        while let Some(row) = pending.pop() {
            for relation in Relation::ALL {
                let needed = self.rows[row].merged.as_ref().and_then(|merged| relation.of(merged));
                let Some(needed) = needed.filter(|&needed| self.rows[needed].merged.is_none()) else {
                    continue;
                };
                let deleted_by =
                    if self.rows[needed].keys.ours.is_some() { Side::Theirs } else { Side::Ours };
                if reverted.contains(&(row, relation))
                    || !self.is_dismissed(row, relation, needed, deleted_by, judge)
                {
                    self.rows[needed].merged = self.copy(needed, deleted_by.opposite());
                    pending.push(needed);
                } else {
                    reverted.insert((row, relation));
                    self.revert(row, relation, deleted_by);
                    pending.push(row);
                    if self.rows[row].merged.is_none() {
                        pending.extend(self.dependants(row, deleted_by.opposite()));
                    }
                }
            }
        }
    }

    fn is_dismissed(
        &mut self,
        row: Row,
        relation: Relation,
        needed: Row,
        deleted_by: Side,
        judge: &mut Judge<'_>,
    ) -> bool {
        // A cell that itself stays against a deletion brings along what it needs, with no second conflict.
        let keys = self.rows[row].keys;
        if !self.rows[needed].is_dismissed && (keys.base.is_none() || keys[deleted_by].is_some()) {
            let id = self.id(needed).into();
            let kind = match relation {
                Relation::Parent => ConflictKind::ParentDeleted { parent: id, deleted_by },
                Relation::End(end) => ConflictKind::EndDeleted { end, terminal: id, deleted_by },
            };
            self.rows[needed].is_dismissed = judge.conflict(Some(self.id(row)), kind) == Some(deleted_by);
        }
        self.rows[needed].is_dismissed
    }

    /// Makes a relation as `side` has it. If that side lacks the cell, a child goes and an edge's end is let go.
    fn revert(&mut self, row: Row, relation: Relation, side: Side) {
        let version = self.versions(row)[side];
        let Some(mut merged) = self.rows[row].merged.take() else { return };
        match (relation, version) {
            (Relation::Parent, None) => return self.rows[row].is_dismissed = true,
            (Relation::Parent, Some(version)) => {
                merged.parent = version.parent;
                copy_position(version.cell, &mut merged.cell);
            }
            (Relation::End(end), _) => {
                let terminal = std::mem::replace(
                    &mut merged.ends[end as usize],
                    version.and_then(|version| version.ends[end as usize]),
                );
                if let (None, Some(geometry)) = (merged.ends[end as usize], &mut merged.cell.geometry) {
                    let own_point =
                        version.and_then(|version| version.cell.geometry.as_ref()?.terminal_point(end));
                    geometry.set_terminal_point(
                        end,
                        own_point.or_else(|| self.centre(terminal?, row, side.opposite())),
                    );
                }
            }
        }
        self.rows[row].merged = Some(merged);
    }

    /// The middle of a terminal as `side` has it, in the coordinates of an edge.
    fn centre(&self, terminal: Row, edge: Row, side: Side) -> Option<Point> {
        let model = self.models[side];
        let origin = |cell| model.parent(cell).map(|parent| model.origin(parent));
        let (terminal, edge) = self.rows[terminal].keys[side].zip(self.rows[edge].keys[side])?;
        Some(model[terminal].geometry.as_ref()?.bounds().center() + origin(terminal)? - origin(edge)?)
    }

    /// Returns whether there were any.
    fn break_cycles(&mut self, judge: &mut Judge<'_>, reverted: &mut Reverted) -> bool {
        let mut found = false;
        // Each walk upwards stamps what it passes, so meeting its own stamp means a cycle.
        let mut stamps = vec![usize::MAX; self.rows.len()];
        for start in 0..self.rows.len() {
            let mut at = Some(start);
            while let Some(row) = at.filter(|&row| stamps[row] == usize::MAX) {
                stamps[row] = start;
                at = self.parent(row);
            }
            let Some(first) = at.filter(|&row| stamps[row] == start) else { continue };
            found = true;
            let side = judge.conflict(Some(self.id(first)), ConflictKind::Cycle).unwrap_or(Side::Ours);
            let cycle =
                std::iter::successors(Some(first), |&row| self.parent(row).filter(|&next| next != first));
            let differs = |&row: &Row| {
                self.versions(row)[side].is_some_and(|version| version.parent != self.parent(row))
            };
            let strays: Vec<_> =
                cycle.filter(differs).filter(|&row| reverted.insert((row, Relation::Parent))).collect();
            strays.iter().for_each(|&row| self.revert(row, Relation::Parent, side));
            if strays.is_empty() {
                // Choices for different sides left no arrangement that either had. The cell goes to its layer.
                let model = self.models[side];
                let layer = self.rows[first].keys[side]
                    .and_then(|key| model.layer_of(key))
                    .map(|layer| self.row(side, layer));
                let home = layer.filter(|&layer| self.parent(layer) == Some(0)).unwrap_or(0);
                self.rows[first].merged.iter_mut().for_each(|merged| merged.parent = Some(home));
            }
        }
        found
    }

    /// The cells from the root down, with siblings in their merged order.
    fn collect(mut self) -> Fragment {
        let mut children = vec![Vec::new(); self.rows.len()];
        for row in 0..self.rows.len() {
            self.parent(row).into_iter().for_each(|parent| children[parent].push(row));
        }
        let mut positions = vec![None; self.rows.len()];
        let mut rows = Vec::new();
        let mut pending = vec![0];
        while let Some(row) = pending.pop() {
            positions[row] = Some(rows.len());
            rows.push(row);
            if children[row].len() > 1 {
                let mut ordered = order::merge(&self.children(row, |&child| self.parent(child) == Some(row)));
                if ordered.len() < children[row].len() {
                    let known: FxHashSet<_> = ordered.iter().copied().collect();
                    ordered.extend(children[row].iter().filter(|child| !known.contains(child)));
                }
                children[row] = ordered;
            }
            pending.extend(children[row].iter().rev());
        }
        let mut fragment = Fragment::default();
        for Version { mut cell, parent, ends } in
            rows.into_iter().filter_map(|row| self.rows[row].merged.take())
        {
            let terminals = ends.map(|end| positions[end.filter(|_| cell.is_edge())?].map(Link::Inside));
            for end in End::BOTH.into_iter().filter(|&end| terminals[end as usize].is_some()) {
                crate::read::forget_reference(&mut cell, end);
            }
            let position = fragment.push(cell, parent.and_then(|parent| positions[parent]));
            fragment.cells[position].terminals = terminals;
        }
        fragment
    }
}
