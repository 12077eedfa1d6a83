//! Undoable changes to a document's list of pages.

use std::mem::swap;

use edgewise_codec::Page;

use super::{OpenDocument, PageView, history::Entry};

/// Applying a change turns it into its own reverse.
pub(super) enum PageChange {
    /// Inserts the page that it holds, or else takes the page at the index.
    Presence {
        index: usize,
        held: Option<Box<(Page, PageView)>>,
    },
    Move {
        from: usize,
        to: usize,
    },
    Name {
        index: usize,
        name: String,
    },
}

impl OpenDocument {
    pub(crate) fn insert_page(&mut self, index: usize, mut page: Page) {
        let view = PageView::new(&mut page.model);
        let index = index.min(self.views.len());
        self.change_pages(PageChange::Presence { index, held: Some(Box::new((page, view))) });
    }

    /// The only page stays.
    pub(crate) fn remove_page(&mut self, index: usize) {
        if self.views.len() > 1 && index < self.views.len() {
            self.change_pages(PageChange::Presence { index, held: None });
        }
    }

    pub(crate) fn move_page(&mut self, from: usize, to: usize) {
        if from != to && from.max(to) < self.views.len() {
            self.change_pages(PageChange::Move { from, to });
        }
    }

    pub(crate) fn rename_page(&mut self, index: usize, name: &str) {
        if self.file.pages.get(index).is_some_and(|page| page.name != name) {
            self.change_pages(PageChange::Name { index, name: name.into() });
        }
    }

    fn change_pages(&mut self, mut change: PageChange) {
        // Entries name pages by index, so those made so far must be written down before the indices shift.
        self.record_cell_edits();
        self.swap_pages(&mut change);
        self.history.open.push(Entry::Pages(change));
    }

    pub(super) fn swap_pages(&mut self, change: &mut PageChange) {
        let pages = &mut self.file.pages;
        let shown = match change {
            PageChange::Presence { index, held } => match held.take() {
                Some(held) => {
                    pages.insert(*index, held.0);
                    self.views.insert(*index, held.1);
                    *index
                }
                None => {
                    *held = Some(Box::new((pages.remove(*index), self.views.remove(*index))));
                    self.current - usize::from(self.current >= *index && self.current > 0)
                }
            },
            PageChange::Move { from, to } => {
                let (page, view) = (pages.remove(*from), self.views.remove(*from));
                pages.insert(*to, page);
                self.views.insert(*to, view);
                swap(from, to);
                *from
            }
            PageChange::Name { index, name } => {
                swap(&mut pages[*index].name, name);
                self.current
            }
        };
        self.page_list_changed = true;
        self.show_page(shown);
    }
}
