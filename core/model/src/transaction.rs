//! Nested transactions, and the tidying that ends the outermost one.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use rustc_hash::FxHashSet;

use crate::{CellKey, Change, CustomChange, EditOptions, End, Error, Event, Model};

#[derive(Default)]
pub(crate) struct OpenEdit {
    changes: Vec<Change>,
    /// For each open level, the number of changes made before it.
    marks: Vec<usize>,
    options: EditOptions,
}

impl Model {
    /// Runs `edit` as a transaction. If it fails or panics, its changes are rolled back; an enclosing transaction
    /// keeps its own.
    pub fn transact<T, E>(&mut self, edit: impl FnOnce(&mut Self) -> Result<T, E>) -> Result<T, E> {
        self.transact_with(EditOptions::default(), edit)
    }

    /// As [`transact`](Self::transact). Only the options of the outermost transaction count.
    pub fn transact_with<T, E>(
        &mut self,
        options: EditOptions,
        edit: impl FnOnce(&mut Self) -> Result<T, E>,
    ) -> Result<T, E> {
        let level = self.update_level();
        self.begin_update_with(options);
        let outcome = catch_unwind(AssertUnwindSafe(|| edit(self)));
        while self.update_level() > level {
            if matches!(outcome, Ok(Ok(_))) { self.end_update() } else { self.cancel_update() }
        }
        outcome.unwrap_or_else(|panic| resume_unwind(panic))
    }

    /// Opens a transaction that outlives a closure, such as a drag.
    pub fn begin_update(&mut self) {
        self.begin_update_with(EditOptions::default());
    }

    /// As [`begin_update`](Self::begin_update). Only the options of the outermost transaction count.
    pub fn begin_update_with(&mut self, options: EditOptions) {
        self.open.marks.push(self.open.changes.len());
        self.fire(Event::BeginUpdate);
        if self.update_level() == 1 {
            self.open.options = options;
            self.fire(Event::StartEdit);
        }
    }

    /// Closes the innermost transaction, if there is one. The outermost becomes an edit unless it is empty.
    pub fn end_update(&mut self) {
        if self.update_level() == 1 {
            if self.options.remove_empty_groups && !self.open.options.remote {
                self.remove_emptied_groups();
            }
            self.release_dangling_ends();
        }
        if self.open.marks.pop().is_none() {
            return;
        }
        let outermost = self.update_level() == 0;
        if outermost {
            self.fire(Event::EndEdit);
        }
        self.fire(Event::EndUpdate(&self.open.changes));
        if outermost && !self.open.changes.is_empty() {
            let changes = std::mem::take(&mut self.open.changes);
            self.commit(changes, self.open.options);
        }
    }

    /// Rolls the innermost transaction back and leaves it open, so that a preview can start over.
    pub fn revert_update(&mut self) {
        let Some(&mark) = self.open.marks.last() else { return };
        for mut change in self.open.changes.split_off(mark).into_iter().rev() {
            self.apply(&mut change);
            self.fire(Event::Executed(&change));
        }
    }

    /// Rolls the innermost transaction back and closes it.
    pub fn cancel_update(&mut self) {
        self.revert_update();
        self.end_update();
    }

    /// The number of open transactions.
    pub fn update_level(&self) -> usize {
        self.open.marks.len()
    }

    /// The changes of the open transactions.
    pub fn pending_changes(&self) -> &[Change] {
        &self.open.changes
    }

    /// Makes a program's own change as part of the current transaction, or as an edit of its own.
    pub fn execute(&mut self, mut change: Box<dyn CustomChange>) -> Result<(), Error> {
        change.execute().map_err(Error::Custom)?;
        self.begin_update();
        self.join(Change::Custom { change, applied: true });
        self.end_update();
        Ok(())
    }

    /// Applies a change, whose `previous` holds the new state until then.
    pub(crate) fn record(&mut self, mut change: Change) {
        self.begin_update();
        self.apply(&mut change);
        self.join(change);
        self.end_update();
    }

    fn join(&mut self, change: Change) {
        self.fire(Event::Execute(&change));
        self.fire(Event::Executed(&change));
        self.open.changes.push(change);
    }

    fn remove_emptied_groups(&mut self) {
        // Removals append to the list, so a parent that they empty in turn is reached too.
        let mut index = 0;
        while let Some(change) = self.open.changes.get(index) {
            if let Change::Place { cell, previous: Some((parent, _)) } = *change
                && self[cell].kind != crate::Kind::Port
                && self.contains(parent)
                && parent != self.root
                && self[parent].is_vertex()
                && !self.is_group(parent)
            {
                self.record(Change::Place { cell: parent, previous: None });
            }
            index += 1;
        }
    }

    /// Waits for the end of the transaction, so that cells may enter in any order, or leave and come back.
    fn release_dangling_ends(&mut self) {
        let mut suspects = Vec::new();
        let mut seen = FxHashSet::default();
        for change in &self.open.changes {
            let top = match *change {
                Change::Terminal { edge, .. } => {
                    suspects.push(edge);
                    continue;
                }
                Change::Place { cell, .. } => cell,
                Change::Root { .. } => self.root,
                _ => continue,
            };
            let mut cells = self.descendants(top);
            while let Some(cell) = cells.next() {
                if !seen.insert(cell) {
                    cells.skip_children();
                } else if self.contains(cell) {
                    suspects.push(cell);
                } else {
                    suspects.extend(self.edges(cell));
                }
            }
        }
        suspects.into_iter().for_each(|edge| self.release_if_dangling(edge));
    }

    fn release_if_dangling(&mut self, edge: CellKey) {
        for end in End::BOTH {
            if self.contains(edge)
                && self.terminal(edge, end).is_some_and(|terminal| !self.contains(terminal))
            {
                self.record(Change::Terminal { edge, end, previous: None });
            }
        }
    }
}
