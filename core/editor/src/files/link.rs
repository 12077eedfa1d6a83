//! What ties an open document to its file and its recovery data.

use std::{
    ops::Deref,
    path::{Path, PathBuf},
    sync::Arc,
};

use edgewise_codec::{Carrier, Document};

use super::{
    Then,
    journal::{Journal, page_ids},
    recovery,
};
use crate::{
    Editor,
    chrome::Text,
    document::{DocumentId, OpenDocument},
};

/// The content of a file. Where it can, it is shared with the document that was read from it.
#[derive(Clone)]
pub(super) struct Bytes(Arc<dyn AsRef<[u8]> + Send + Sync>);

impl Bytes {
    pub(super) fn new(bytes: impl AsRef<[u8]> + Send + Sync + 'static) -> Self {
        Self(Arc::new(bytes))
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        (*self.0).as_ref()
    }
}

#[derive(Default)]
pub(super) struct Link {
    pub(super) path: Option<PathBuf>,
    /// What the file held when it was last read or written: the base of a merge with outside changes.
    pub(super) on_disk: Option<Bytes>,
    /// What the file holds instead, if that is damaged, or nothing if it is gone. The user has been told.
    pub(super) unreadable: Option<Bytes>,
    /// The ids of the pages, while the document is exactly what reading `on_disk` gives. A journal can then start
    /// from those bytes, and the first edit need not wait for the document to be written out.
    pub(super) untouched: Option<Vec<String>>,
    pub(super) journal: Option<Journal>,
    /// Set when the journal cannot be written, so that the user is told once and not at every edit.
    pub(super) journal_failed: bool,
    /// How many merges have ended in conflicts. Each has a banner of its own.
    pub(super) conflicted_merges: u32,
    /// Whether it stays open when another document comes, even though it has no file and no edits.
    pub(super) kept: bool,
    /// Whether the user is being asked about its unsaved work.
    pub(super) asking: bool,
    /// While a save runs, what waits for its end.
    pub(super) saving: Option<Vec<Then>>,
}

impl Link {
    pub(super) fn to_file(path: PathBuf, read: &Document) -> Self {
        let on_disk = Some(Bytes::new(read.original_bytes()));
        Self { path: Some(path), on_disk, untouched: Some(page_ids(read)), ..Self::default() }
    }

    pub(super) fn kept() -> Self {
        Self { kept: true, ..Self::default() }
    }

    /// Whether no save or reload has begun since `on_disk` was these bytes.
    pub(super) fn is_still(&self, known: &Bytes) -> bool {
        self.saving.is_none() && self.on_disk.as_ref().is_some_and(|bytes| Arc::ptr_eq(&bytes.0, &known.0))
    }

    pub(super) fn discard_journal(&mut self) {
        if let Some(journal) = self.journal.take() {
            journal.discard();
        }
    }
}

pub(crate) fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

/// One spelling for each file, through any symbolic links.
pub(super) fn real_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}

impl OpenDocument {
    pub(super) fn named(file: Document, name: String) -> Self {
        let mut document = Self::new(file);
        document.name = name;
        document
    }
}

impl Editor {
    pub(super) fn link(&mut self, id: DocumentId) -> &mut Link {
        self.areas.files.links.entry(id).or_default()
    }

    /// Notes what the file now holds. If that is the document as it is, nothing is left to recover.
    pub(super) fn set_on_disk(&mut self, id: DocumentId, bytes: Bytes) {
        let clean = self.documents.get(id).filter(|document| !document.is_dirty());
        let is_clean = clean.is_some();
        // A library does not read back as the document that was saved in it.
        let untouched = clean.filter(|document| document.file.form.carrier != Carrier::Library);
        let untouched = untouched.map(|document| page_ids(&document.file));
        let link = self.link(id);
        (link.on_disk, link.unreadable) = (Some(bytes), None);
        link.untouched = untouched;
        // Nothing can follow the torn record of a journal that failed.
        if std::mem::take(&mut link.journal_failed) || is_clean {
            link.discard_journal();
        }
        if !is_clean {
            recovery::note_file(self, id);
        }
    }

    pub(crate) fn document_path(&self, id: DocumentId) -> Option<&Path> {
        self.areas.files.links.get(&id)?.path.as_deref()
    }

    pub(crate) fn document_name(&self, id: DocumentId) -> String {
        let name = self.documents.get(id).map(|document| &document.name).filter(|name| !name.is_empty());
        name.cloned().unwrap_or_else(|| self.localize("untitled-document"))
    }

    /// "Untitled", with a number if that name is in use.
    pub(super) fn unused_name(&self) -> String {
        let names: Vec<_> = self.documents.iter().map(|document| self.document_name(document.id)).collect();
        let numbered =
            (2usize..).map(|number| self.localize(Text::new("untitled-numbered").with("number", number)));
        let mut candidates = std::iter::once(self.localize("untitled-document")).chain(numbered);
        candidates.find(|name| !names.contains(name)).unwrap_or_default()
    }

    pub(super) fn document_at(&self, path: &Path) -> Option<DocumentId> {
        let wanted = real_path(path);
        let mut open = self.documents.iter().map(|document| document.id);
        open.find(|&id| self.document_path(id).is_some_and(|path| real_path(path) == wanted))
    }
}
