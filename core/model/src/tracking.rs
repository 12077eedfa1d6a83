//! The net effect of any run of changes, for whoever mirrors the model: a scene, a journal, a replica.

use rustc_hash::FxHashMap;

use crate::{CellKey, Id, Model, arena::Slot};

/// What differs between two moments. It may name cells that were changed and changed back.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChangeSet {
    /// Cells that entered the tree, descendants included.
    pub added: Vec<CellKey>,
    /// Cells that left the tree, descendants included, with the ids that they had.
    pub removed: Vec<(CellKey, Id)>,
    /// Cells that stayed, and have another parent or place among their siblings. Descendants are not listed.
    pub moved: Vec<CellKey>,
    /// Cells that stayed, and have other data or terminals.
    pub changed: Vec<CellKey>,
    /// Cells that stayed, and have another id, with the former one.
    pub renamed: Vec<(CellKey, Id)>,
    /// Cells in the tree that a child left or moved within.
    pub former_parents: Vec<CellKey>,
    /// Whether the root was replaced.
    pub root: bool,
    /// Whether the model's own attributes were set.
    pub properties: bool,
}

impl ChangeSet {
    /// Whether nothing differs.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

/// A handle to a running record of changes. See [`Model::track`].
#[derive(Debug, PartialEq, Eq)]
pub struct Tracker(usize);

#[derive(Clone, Copy)]
pub(crate) enum Touch {
    Presence,
    Place,
    Data,
    Id,
}

struct Before {
    in_tree: bool,
    id: Id,
    parent: Option<CellKey>,
    moved: bool,
    changed: bool,
}

#[derive(Default)]
struct Record {
    cells: FxHashMap<CellKey, Before>,
    root: bool,
    properties: bool,
}

#[derive(Default)]
pub(crate) struct Trackers(Vec<Option<Record>>);

impl Trackers {
    /// Must be called before the cell changes.
    pub(crate) fn touch(&mut self, cell: CellKey, slot: &Slot, touch: Touch) {
        for record in self.0.iter_mut().flatten() {
            let before = record.cells.entry(cell).or_insert_with(|| Before {
                in_tree: slot.in_tree,
                id: slot.cell.id.clone(),
                parent: slot.parent,
                moved: false,
                changed: false,
            });
            before.moved |= matches!(touch, Touch::Place);
            before.changed |= matches!(touch, Touch::Data);
        }
    }

    pub(crate) fn touch_root(&mut self) {
        self.0.iter_mut().flatten().for_each(|record| record.root = true);
    }

    pub(crate) fn touch_properties(&mut self) {
        self.0.iter_mut().flatten().for_each(|record| record.properties = true);
    }
}

impl Model {
    /// Starts recording every change: in open transactions, by rollback, by undo and outside the history alike.
    ///
    /// ```
    /// use edgewise_model::{Cell, Geometry, Model};
    ///
    /// let mut model = Model::new();
    /// let tracker = model.track();
    /// let layer = model.default_layer().unwrap();
    /// let cell = model.add(layer, Cell::vertex("A", Geometry::default())).unwrap();
    /// assert_eq!(model.take_changes(&tracker).added, [cell]);
    /// assert!(model.take_changes(&tracker).is_empty());
    /// ```
    pub fn track(&mut self) -> Tracker {
        let records = &mut self.trackers.0;
        let index = records.iter().position(Option::is_none).unwrap_or_else(|| {
            records.push(None);
            records.len() - 1
        });
        records[index] = Some(Record::default());
        Tracker(index)
    }

    /// Stops a record.
    pub fn untrack(&mut self, tracker: Tracker) {
        self.trackers.0[tracker.0] = None;
    }

    /// What differs since the tracker was made or last taken. Each list is sorted by key.
    pub fn take_changes(&mut self, tracker: &Tracker) -> ChangeSet {
        let record = self.trackers.0[tracker.0].replace(Record::default()).unwrap_or_default();
        let mut set = ChangeSet { root: record.root, properties: record.properties, ..ChangeSet::default() };
        let mut cells: Vec<_> = record.cells.into_iter().collect();
        cells.sort_unstable_by_key(|(cell, _)| *cell);
        for (cell, before) in cells {
            if before.in_tree && before.moved {
                set.former_parents.extend(before.parent.filter(|&parent| self.contains(parent)));
            }
            match (before.in_tree, self.contains(cell)) {
                (false, false) => {}
                (false, true) => set.added.push(cell),
                (true, false) => set.removed.push((cell, before.id)),
                (true, true) => {
                    set.moved.extend(before.moved.then_some(cell));
                    set.changed.extend(before.changed.then_some(cell));
                    set.renamed.extend((before.id != self[cell].id).then_some((cell, before.id)));
                }
            }
        }
        set.former_parents.sort_unstable();
        set.former_parents.dedup();
        set
    }
}
