//! Undo and redo.

use std::collections::VecDeque;

use crate::{Change, Event, Model};

/// How an edit enters the history.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct EditOptions {
    /// An insignificant edit is undone and redone with the significant one before it.
    pub significant: bool,
    /// A remote edit fires `Change` but not `Notify`.
    pub remote: bool,
}

impl EditOptions {
    /// An undo step of its own. The default.
    pub const SIGNIFICANT: Self = Self { significant: true, remote: false };
    /// Part of the undo step before it.
    pub const INSIGNIFICANT: Self = Self { significant: false, remote: false };
    /// An undo step that came from another model.
    pub const REMOTE: Self = Self { significant: true, remote: true };
}

impl Default for EditOptions {
    fn default() -> Self {
        Self::SIGNIFICANT
    }
}

/// Names a state in a model's history. Undo and redo return to earlier revisions; a new edit never does.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Revision(u64);

/// The changes of one outermost transaction.
#[derive(Debug)]
pub struct Edit {
    changes: Vec<Change>,
    options: EditOptions,
    revision: Revision,
}

impl Edit {
    /// The changes, in the order in which they were first made.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// How it entered the history.
    pub fn options(&self) -> EditOptions {
        self.options
    }
}

#[derive(Default)]
pub(crate) struct History {
    done: VecDeque<Edit>,
    undone: Vec<Edit>,
    /// The revision before the oldest kept edit.
    oldest: Revision,
    edits_made: u64,
}

impl Model {
    /// The current revision. Comparing it with the one at the last save tells whether there is unsaved work.
    pub fn revision(&self) -> Revision {
        self.history.done.back().map_or(self.history.oldest, |edit| edit.revision)
    }

    /// Whether there is a step to undo and no transaction is open.
    pub fn can_undo(&self) -> bool {
        self.update_level() == 0 && !self.history.done.is_empty()
    }

    /// Whether there is a step to redo and no transaction is open.
    pub fn can_redo(&self) -> bool {
        self.update_level() == 0 && !self.history.undone.is_empty()
    }

    /// Undoes edits up to and including the last significant one. Returns whether there were any.
    pub fn undo(&mut self) -> bool {
        if !self.can_undo() {
            return false;
        }
        while let Some(mut edit) = self.history.done.pop_back() {
            self.replay(edit.changes.iter_mut().rev());
            self.announce(&edit, true);
            if self.history.undone.push_mut(edit).options.significant {
                break;
            }
        }
        true
    }

    /// Redoes the next edit and the insignificant ones after it. Returns whether there was one.
    pub fn redo(&mut self) -> bool {
        if !self.can_redo() {
            return false;
        }
        let mut next = self.history.undone.pop();
        while let Some(mut edit) = next {
            self.replay(edit.changes.iter_mut());
            self.announce(&edit, true);
            self.history.done.push_back(edit);
            next = self.history.undone.pop_if(|edit| !edit.options.significant);
        }
        true
    }

    /// Forgets all edits. The revision stays.
    pub fn clear_history(&mut self) {
        self.history.oldest = self.revision();
        self.history.done.clear();
        self.history.undone.clear();
    }

    fn replay<'a>(&mut self, changes: impl Iterator<Item = &'a mut Change>) {
        self.fire(Event::StartEdit);
        for change in changes {
            self.apply(change);
            self.fire(Event::Executed(change));
        }
        self.fire(Event::EndEdit);
    }

    pub(crate) fn announce_unrecorded(&mut self, changes: Vec<Change>) {
        self.announce(
            &Edit { changes, options: EditOptions::INSIGNIFICANT, revision: self.revision() },
            false,
        );
    }

    pub(crate) fn commit(&mut self, changes: Vec<Change>, options: EditOptions) {
        self.history.edits_made += 1;
        let edit = Edit { changes, options, revision: Revision(self.history.edits_made) };
        self.fire(Event::BeforeUndo(&edit));
        self.announce(&edit, !options.remote);
        self.fire(Event::Undo(&edit));

        let history = &mut self.history;
        history.undone.clear();
        history.done.push_back(edit);
        let excess = history.done.len().saturating_sub(self.options.history_limit.unwrap_or(usize::MAX));
        if let Some(dropped) = history.done.drain(..excess).next_back() {
            history.oldest = dropped.revision;
        }
    }
}
