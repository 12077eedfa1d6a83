//! Finding cells by id, and making ids.

use std::hash::BuildHasher;

use compact_str::format_compact;
use hashbrown::{DefaultHashBuilder, HashSet, HashTable, hash_table::Entry};

use crate::{CellKey, Change, Error, Id, Model, SmallString, arena::Arena};

/// The cells in the tree that have an id. It stores keys only, and reads the ids from the arena.
#[derive(Debug, Clone, Default)]
pub(crate) struct IdIndex {
    table: HashTable<CellKey>,
    hasher: DefaultHashBuilder,
    next_number: u64,
}

impl IdIndex {
    pub(crate) fn with_capacity(capacity: usize) -> Self {
        Self { table: HashTable::with_capacity(capacity), ..Self::default() }
    }

    fn get(&self, arena: &Arena, id: &str) -> Option<CellKey> {
        self.table.find(self.hasher.hash_one(id), |&key| arena[key].cell.id == id).copied()
    }

    /// Returns false if the cell has no id, or another cell has the same.
    pub(crate) fn insert(&mut self, arena: &Arena, key: CellKey) -> bool {
        let id = &arena[key].cell.id;
        if id.is_empty() {
            return false;
        }
        let hash = |key: &CellKey| self.hasher.hash_one(arena[*key].cell.id.as_str());
        let Entry::Vacant(entry) = self.table.entry(hash(&key), |&other| arena[other].cell.id == *id, hash)
        else {
            return false;
        };
        entry.insert(key);
        true
    }

    pub(crate) fn remove(&mut self, arena: &Arena, key: CellKey) {
        let hash = self.hasher.hash_one(arena[key].cell.id.as_str());
        if let Ok(entry) = self.table.find_entry(hash, |&other| other == key) {
            entry.remove();
        }
    }
}

impl Model {
    /// The cell in the tree with this id.
    pub fn find(&self, id: &str) -> Option<CellKey> {
        self.ids.get(&self.arena, id)
    }

    /// Gives a cell another id.
    pub fn set_id(&mut self, cell: CellKey, id: impl Into<Id>) -> Result<(), Error> {
        let id = id.into();
        if self[cell].id == id {
            return Ok(());
        }
        if self.contains(cell) && self.find(&id).is_some() {
            return Err(Error::DuplicateId(id));
        }
        self.record(Change::Id { cell, previous: id });
        Ok(())
    }

    /// An id that no cell in the tree has, or the empty one if this cell may stay without.
    pub(crate) fn replacement_id(&mut self, cell: CellKey) -> Id {
        if self[cell].id.is_empty() && !self.options.create_ids {
            return Id::default();
        }
        let prefix = self.rules.id_prefix(&self[cell]).unwrap_or_else(|| self.options.id_prefix.clone());
        loop {
            let id =
                SmallString(format_compact!("{prefix}{}{}", self.ids.next_number, self.options.id_postfix));
            self.ids.next_number += 1;
            if self.find(&id).is_none() {
                return id;
            }
        }
    }

    /// Renames the cells under `top` whose ids are missing or taken, before they enter the tree. The renames are
    /// changes, because undo must give the old ids back.
    pub(crate) fn settle_ids(&mut self, top: CellKey, replaces_tree: bool) {
        let mut taken = HashSet::new();
        let mut unsettled = Vec::new();
        for cell in self.descendants(top) {
            let id = &self[cell].id;
            if id.is_empty() || (!replaces_tree && self.find(id).is_some()) || !taken.insert(id.clone()) {
                unsettled.push(cell);
            }
        }
        for cell in unsettled {
            let mut id = self.replacement_id(cell);
            while taken.contains(&id) {
                id = self.replacement_id(cell);
            }
            if !id.is_empty() {
                taken.insert(id.clone());
                self.record(Change::Id { cell, previous: id });
            }
        }
    }
}
