//! The open documents, of which one is active.

use edgewise_codec::Document;

use super::{Commit, DocumentId, OpenDocument};

/// Never empty.
pub(crate) struct Documents {
    all: Vec<OpenDocument>,
    active: usize,
}

impl Documents {
    pub(crate) fn new() -> Self {
        Self { all: vec![OpenDocument::new(Document::new())], active: 0 }
    }

    /// In the order of their tabs.
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &OpenDocument> {
        self.all.iter()
    }

    pub(crate) fn active(&self) -> &OpenDocument {
        &self.all[self.active]
    }

    pub(crate) fn active_mut(&mut self) -> &mut OpenDocument {
        &mut self.all[self.active]
    }

    pub(crate) fn get(&self, id: DocumentId) -> Option<&OpenDocument> {
        self.all.iter().find(|document| document.id == id)
    }

    pub(crate) fn get_mut(&mut self, id: DocumentId) -> Option<&mut OpenDocument> {
        self.all.iter_mut().find(|document| document.id == id)
    }

    /// Adds a document and makes it the active one.
    pub(crate) fn add(&mut self, document: OpenDocument) -> DocumentId {
        self.active = self.all.len();
        self.all.push_mut(document).id
    }

    pub(crate) fn activate(&mut self, id: DocumentId) {
        self.active = self.all.iter().position(|document| document.id == id).unwrap_or(self.active);
    }

    /// An empty document takes the place of the last one.
    pub(crate) fn close(&mut self, id: DocumentId) {
        let active = self.active().id;
        self.all.retain(|document| document.id != id);
        if self.all.is_empty() {
            *self = Self::new();
        }
        self.active = self.active.min(self.all.len() - 1);
        self.activate(active);
    }

    pub(crate) fn settle(&mut self) -> Vec<Commit> {
        self.all.iter_mut().filter_map(OpenDocument::settle).collect()
    }
}
