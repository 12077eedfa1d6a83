//! A change set in a form that another model can replay: cells named by id, with their final state.
//!
//! Final states, unlike the atomic changes, do not depend on the moment at which they are written down, and a
//! thousand moves of one cell cost one entry.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Cell, CellKey, Change, ChangeSet, EditOptions, End, Error, Extra, Id, Model, Position};

/// Where a cell goes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Placement {
    /// It stays where it is.
    Unchanged,
    /// It replaces the whole tree.
    Root,
    /// It goes under a parent.
    Child {
        /// The parent's id.
        parent: Id,
        /// The id of the sibling just before it, or none if it is first.
        after: Option<Id>,
    },
}

/// The final state of one cell.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct PatchCell {
    /// The id that it had before the patch, or none if it is new.
    pub was: Option<Id>,
    /// Its data, with its id after the patch.
    pub cell: Cell,
    /// Its place.
    pub placement: Placement,
    /// The ids of its source and target after the patch.
    pub terminals: [Option<Id>; 2],
}

impl PatchCell {
    /// A new, unconnected cell.
    pub fn new(cell: Cell, placement: Placement) -> Self {
        Self { was: None, cell, placement, terminals: [None, None] }
    }
}

/// What turns one state of a model into another. Custom changes are not part of it.
///
/// ```
/// use edgewise_model::{Cell, Geometry, Model};
///
/// let (mut model, mut replica) = (Model::new(), Model::new());
/// let tracker = model.track();
/// model.add(model.default_layer().unwrap(), Cell::vertex("A", Geometry::default()))?;
///
/// let changes = model.take_changes(&tracker);
/// replica.apply_patch(&model.patch(&changes)?)?;
/// assert_eq!(replica, model);
/// # Ok::<(), edgewise_model::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Patch {
    /// The ids, before the patch, of the cells that go.
    pub removed: Vec<Id>,
    /// The new and changed cells, in paint order.
    pub cells: Vec<PatchCell>,
    /// The model's own attributes, if they were set.
    pub properties: Option<Extra>,
}

impl Model {
    /// Writes down a change set. The model must not have changed since the set was taken, nor be in a transaction.
    pub fn patch(&self, changes: &ChangeSet) -> Result<Patch, Error> {
        let properties = changes.properties.then(|| self.properties.clone());
        if changes.root {
            let cells =
                self.cells().map(|cell| self.patch_cell(cell, None, true)).collect::<Result<_, _>>()?;
            return Ok(Patch { removed: Vec::new(), cells, properties });
        }
        let mut former_ids: FxHashMap<_, _> = FxHashMap::default();
        former_ids.extend(changes.moved.iter().chain(&changes.changed).map(|&cell| (cell, &self[cell].id)));
        former_ids.extend(changes.renamed.iter().map(|(cell, id)| (*cell, id)));
        let placed: FxHashSet<_> = changes.added.iter().chain(&changes.moved).collect();
        let touched: Vec<_> = changes.added.iter().chain(former_ids.keys()).copied().collect();
        let entry =
            |cell| self.patch_cell(cell, former_ids.get(&cell).map(|&id| id.clone()), placed.contains(&cell));
        Ok(Patch {
            removed: changes.removed.iter().map(|(_, id)| id.clone()).collect(),
            cells: self.order(&touched).into_iter().map(entry).collect::<Result<_, _>>()?,
            properties,
        })
    }

    fn patch_cell(&self, cell: CellKey, was: Option<Id>, placed: bool) -> Result<PatchCell, Error> {
        let id = |cell: CellKey| match &self[cell].id {
            id if id.is_empty() => Err(Error::MissingId(self.path(cell))),
            id => Ok(id.clone()),
        };
        id(cell)?;
        let placement = match self.parent(cell) {
            _ if !placed => Placement::Unchanged,
            None => Placement::Root,
            Some(parent) => Placement::Child {
                parent: id(parent)?,
                after: self.previous_sibling(cell).map(id).transpose()?,
            },
        };
        let [source, target] = End::BOTH.map(|end| self.terminal(cell, end).map(id).transpose());
        Ok(PatchCell { was, cell: self[cell].clone(), placement, terminals: [source?, target?] })
    }

    /// Replays a patch as one remote edit, or fails and changes nothing.
    pub fn apply_patch(&mut self, patch: &Patch) -> Result<(), Error> {
        self.transact_with(EditOptions::REMOTE, |model| {
            let keys = model.clear_the_way(patch)?;
            for (entry, &key) in patch.cells.iter().zip(&keys) {
                model.set_id(key, entry.cell.id.clone())?;
                model.set_data(key, entry.cell.clone());
            }
            for (entry, &key) in patch.cells.iter().zip(&keys) {
                model.put(key, entry)?;
            }
            for (entry, &edge) in patch.cells.iter().zip(&keys) {
                for (end, id) in End::BOTH.into_iter().zip(&entry.terminals) {
                    let terminal = id.as_ref().map(|id| model.require(id)).transpose()?;
                    if model.terminal(edge, end) != terminal {
                        model.record(Change::Terminal { edge, end, previous: terminal });
                    }
                }
            }
            if let Some(properties) = &patch.properties {
                model.set_properties(properties.clone());
            }
            Ok(())
        })
    }

    /// Finds or creates each entry's cell, and lifts out whatever goes or moves, so that neither cycles nor id
    /// collisions can arise on the way to the final state.
    fn clear_the_way(&mut self, patch: &Patch) -> Result<Vec<CellKey>, Error> {
        let removed = patch.removed.iter().map(|id| self.require(id)).collect::<Result<Vec<_>, _>>()?;
        let mut keys = Vec::with_capacity(patch.cells.len());
        for entry in &patch.cells {
            keys.push(match &entry.was {
                Some(id) => self.require(id)?,
                None => self.create(entry.cell.clone()),
            });
        }
        let gone: FxHashSet<_> = removed.iter().copied().collect();
        for cell in removed {
            if self.parent(cell).is_none_or(|parent| !gone.contains(&parent)) {
                self.remove(cell)?;
            }
        }
        for (entry, &key) in patch.cells.iter().zip(&keys) {
            if entry.placement != Placement::Unchanged {
                self.remove(key)?;
            }
            if self[key].id != entry.cell.id {
                self.set_id(key, "")?;
            }
        }
        Ok(keys)
    }

    fn put(&mut self, key: CellKey, entry: &PatchCell) -> Result<(), Error> {
        match &entry.placement {
            Placement::Unchanged => Ok(()),
            Placement::Root => self.set_root(key),
            Placement::Child { .. } if self.find(&entry.cell.id).is_some() => {
                Err(Error::DuplicateId(entry.cell.id.clone()))
            }
            Placement::Child { parent, after } => {
                let after = after.as_ref().map(|id| self.require(id)).transpose()?;
                self.move_to(self.require(parent)?, key, after.map_or(Position::First, Position::After))
            }
        }
    }

    fn require(&self, id: &Id) -> Result<CellKey, Error> {
        self.find(id).ok_or_else(|| Error::UnknownId(id.clone()))
    }
}
