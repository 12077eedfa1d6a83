//! Undo and redo across the pages of a document. The models keep the edits; this keeps their order.

use edgewise_model::Revision;

use super::{OpenDocument, Selection, pages::PageChange};

/// Names a document's content at some point in its history.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct State(u64);

pub(super) enum Entry {
    /// Edits of the page at an index, with its revision and selection before and after them.
    Cells {
        page: usize,
        revisions: [Revision; 2],
        selections: [Selection; 2],
    },
    Pages(PageChange),
}

struct Step {
    entries: Vec<Entry>,
    state: State,
}

#[derive(Default)]
pub(super) struct History {
    done: Vec<Step>,
    undone: Vec<Step>,
    pub(super) open: Vec<Entry>,
    steps_made: u64,
    /// Whether the open step continues the last one.
    extends: bool,
}

impl History {
    pub(super) fn state(&self) -> State {
        self.done.last().map_or(State::default(), |step| step.state)
    }

    pub(super) fn close_step(&mut self) {
        let extends = std::mem::take(&mut self.extends);
        if !self.open.is_empty() {
            let earlier = self.done.pop_if(|_| extends).map(|step| step.entries);
            self.open.splice(0..0, earlier.unwrap_or_default());
            self.steps_made += 1;
            self.done.push(Step { entries: std::mem::take(&mut self.open), state: State(self.steps_made) });
            self.undone.clear();
        }
    }
}

#[derive(Clone, Copy)]
enum Side {
    Before,
    After,
}

impl OpenDocument {
    pub(crate) fn can_undo(&self) -> bool {
        !self.history.done.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.history.undone.is_empty()
    }

    /// Makes the edits of this request part of the step before them.
    pub(crate) fn extend_last_step(&mut self) {
        self.history.extends = true;
    }

    /// Takes back the last step, and shows the page where it happened.
    pub(crate) fn undo(&mut self) {
        self.record_cell_edits();
        self.history.close_step();
        if let Some(mut step) = self.history.done.pop() {
            step.entries.iter_mut().rev().for_each(|entry| self.restore(entry, Side::Before));
            self.history.undone.push(step);
        }
    }

    pub(crate) fn redo(&mut self) {
        self.record_cell_edits();
        self.history.close_step();
        if let Some(mut step) = self.history.undone.pop() {
            step.entries.iter_mut().for_each(|entry| self.restore(entry, Side::After));
            self.history.done.push(step);
        }
    }

    fn restore(&mut self, entry: &mut Entry, side: Side) {
        match entry {
            Entry::Pages(change) => self.swap_pages(change),
            Entry::Cells { page, revisions, selections } => {
                let (model, revision) = (&mut self.file.pages[*page].model, revisions[side as usize]);
                while model.revision() != revision
                    && match side {
                        Side::Before => model.undo(),
                        Side::After => model.redo(),
                    }
                {}
                let view = &mut self.views[*page];
                view.selection = selections[side as usize].clone();
                view.recorded = (model.revision(), view.selection.clone());
                self.show_page(*page);
            }
        }
    }

    /// Adds to the open step whatever the models did since the last call.
    pub(super) fn record_cell_edits(&mut self) {
        for (index, (page, view)) in self.file.pages.iter().zip(&mut self.views).enumerate() {
            let now = (page.model.revision(), view.selection.clone());
            let (revision, selection) = std::mem::replace(&mut view.recorded, now.clone());
            if revision != now.0 {
                let (revisions, selections) = ([revision, now.0], [selection, now.1]);
                self.history.open.push(Entry::Cells { page: index, revisions, selections });
            }
        }
    }
}
