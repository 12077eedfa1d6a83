//! Documents and their pages.

use std::{
    fmt, fs,
    hash::{BuildHasher, RandomState},
    io::Read,
    path::Path,
    sync::Arc,
};

use edgewise_model::{Attributes, Model};

use crate::{
    Form, Limit, Loaded, ReadError, ReadOptions,
    read::read_document,
    source::{OriginalBytes, PageSource, Source},
};

/// One diagram of a document.
pub struct Page {
    /// Unique within the document. Links to pages, comparing and merging go by it.
    pub id: String,
    /// The name on its tab.
    pub name: String,
    /// The other attributes of its `diagram` element.
    pub attributes: Attributes,
    /// Its cells.
    pub model: Model,
    pub(crate) source: Option<Arc<PageSource>>,
}

impl Page {
    /// A page with this model.
    pub fn new(id: impl Into<String>, name: impl Into<String>, model: Model) -> Self {
        Self { id: id.into(), name: name.into(), attributes: Attributes::default(), model, source: None }
    }

    /// An id that no other page has, even one that is added to a copy of the file elsewhere.
    pub fn fresh_id() -> String {
        format!("{:016x}", RandomState::new().hash_one(std::time::SystemTime::now()))
    }

    /// A copy with no history, listeners or trackers.
    #[must_use]
    pub fn snapshot(&self) -> Self {
        self.with_model(self.model.snapshot())
    }

    /// A copy of this page with another model. Cells that are the same in it are saved in their old text.
    #[must_use]
    #[doc(hidden)]
    pub fn with_model(&self, model: Model) -> Self {
        Self {
            attributes: self.attributes.clone(),
            source: self.source.clone(),
            ..Self::new(&self.id, &self.name, model)
        }
    }
}

impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        (&self.id, &self.name, &self.attributes, &self.model)
            == (&other.id, &other.name, &other.attributes, &other.model)
    }
}

impl fmt::Debug for Page {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { id, name, attributes, model, .. } = self;
        f.debug_struct("Page")
            .field("id", id)
            .field("name", name)
            .field("attributes", attributes)
            .field("model", model)
            .finish()
    }
}

/// The pages of one file. Two documents are equal when their attributes and pages are, whatever their forms.
pub struct Document {
    /// The attributes of the `mxfile` element.
    pub attributes: Attributes,
    /// How it is stored.
    pub form: Form,
    /// The pages. One that was read has at least one.
    pub pages: Vec<Page>,
    pub(crate) source: Arc<Source>,
    /// Whether the form's compression holds even for pages that were read otherwise.
    pub(crate) packs_alike: bool,
}

impl Document {
    /// A document with one blank page.
    pub fn new() -> Self {
        Self::from_pages(vec![Page::new(Page::fresh_id(), "Page-1", Model::new())])
    }

    /// A plain XML document with these pages.
    pub fn from_pages(pages: Vec<Page>) -> Self {
        let attributes = [("host", "Edgewise")].into_iter().collect();
        Self { attributes, form: Form::default(), pages, source: Arc::default(), packs_alike: false }
    }

    /// Reads a file in any form.
    pub fn open(path: impl AsRef<Path>) -> Result<Loaded, ReadError> {
        Self::open_with(path, &ReadOptions::default())
    }

    /// As [`open`](Self::open), with hooks.
    pub fn open_with(path: impl AsRef<Path>, options: &ReadOptions<'_>) -> Result<Loaded, ReadError> {
        read_document(read_file(path)?, options)
    }

    /// Reads the content of a file in any form.
    pub fn from_bytes(bytes: &[u8]) -> Result<Loaded, ReadError> {
        Limit::FileSize.check(bytes.len())?;
        Self::from_bytes_with(bytes, &ReadOptions::default())
    }

    /// As [`from_bytes`](Self::from_bytes), with hooks. Passing a `Vec` saves a copy.
    pub fn from_bytes_with(
        bytes: impl Into<Vec<u8>>,
        options: &ReadOptions<'_>,
    ) -> Result<Loaded, ReadError> {
        read_document(bytes.into(), options)
    }

    /// Whether the file that this was read from needed repair.
    pub fn was_repaired(&self) -> bool {
        self.source.was_repaired
    }

    /// The bytes that this was read from, with no copy. Saving does not change them.
    #[doc(hidden)]
    pub fn original_bytes(&self) -> OriginalBytes {
        OriginalBytes(self.source.clone())
    }

    /// Has every page saved compressed, or every page plain, even in a file that held both kinds.
    pub fn set_compressed(&mut self, compressed: bool) {
        self.form.compressed = compressed;
        self.packs_alike = true;
    }

    /// A copy with no history, listeners or trackers, to save on another thread.
    #[must_use]
    pub fn snapshot(&self) -> Self {
        self.with_pages(self.pages.iter().map(Page::snapshot).collect())
    }

    /// A copy of this document with other pages.
    #[must_use]
    #[doc(hidden)]
    pub fn with_pages(&self, pages: Vec<Page>) -> Self {
        Self { attributes: self.attributes.clone(), pages, source: self.source.clone(), ..*self }
    }

    /// The position of the page with this id.
    pub fn page_index(&self, id: &str) -> Option<usize> {
        self.pages.iter().position(|page| page.id == id)
    }

    /// Inserts a blank page at `index`, or last.
    pub fn add_page(&mut self, index: usize, name: impl Into<String>) -> &mut Page {
        self.pages.insert_mut(index.min(self.pages.len()), Page::new(Page::fresh_id(), name, Model::new()))
    }

    /// Inserts a copy after the page at `index`.
    ///
    /// # Panics
    /// If there is no such page.
    pub fn duplicate_page(&mut self, index: usize, name: impl Into<String>) -> &mut Page {
        let copy = Page { id: Page::fresh_id(), name: name.into(), ..self.pages[index].snapshot() };
        self.pages.insert_mut(index + 1, copy)
    }

    /// Takes a page out, unless it is the only one or there is no such page.
    pub fn remove_page(&mut self, index: usize) -> Option<Page> {
        (self.pages.len() > 1 && index < self.pages.len()).then(|| self.pages.remove(index))
    }

    /// Moves the page at `from`, if there is one, to the position `to`, or last.
    pub fn move_page(&mut self, from: usize, to: usize) {
        if let Some(page) = self.remove_page(from) {
            self.pages.insert(to.min(self.pages.len()), page);
        }
    }
}

/// Reads a file, or a pipe, up to the limit on size.
#[doc(hidden)]
pub fn read_file(path: impl AsRef<Path>) -> Result<Vec<u8>, ReadError> {
    let file = fs::File::open(path)?;
    let size = usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX);
    Limit::FileSize.check(size)?;
    let mut bytes = Vec::with_capacity(size + 1);
    file.take(Limit::FileSize.maximum() + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Default for Document {
    fn default() -> Self {
        Self::new()
    }
}

impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        self.attributes == other.attributes && self.pages == other.pages
    }
}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { attributes, form, pages, .. } = self;
        f.debug_struct("Document")
            .field("attributes", attributes)
            .field("form", form)
            .field("pages", pages)
            .finish()
    }
}
