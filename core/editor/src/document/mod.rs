//! Open documents: a file's pages, how each is viewed, and one history for them all.
//!
//! Code changes a page's model, or the list of pages, as it likes. [`OpenDocument::settle`] then finds what changed
//! by comparing revisions, so no edit can miss the history, the scene or the journal.

mod history;
mod list;
mod page;
mod pages;
mod selection;

use std::{
    path::Path,
    sync::atomic::{AtomicU32, Ordering::Relaxed},
};

use edgewise_codec::Document;
use edgewise_model::ChangeSet;
use edgewise_scene::{PageContext, Scene};

use history::History;
pub(crate) use history::State;
pub(crate) use list::Documents;
pub use page::Page;
pub(crate) use page::{PageMut, PageView};
pub use selection::Selection;

/// Up to this size, a page's scene is built within a frame or two, when it is first shown.
const CELLS_BUILT_AT_ONCE: usize = 10_000;

/// Names a document for as long as the program runs.
pub(crate) type DocumentId = u32;

/// What one edit, undo or redo changed.
pub(crate) struct Commit {
    pub(crate) document: DocumentId,
    /// The index of each changed page, with a change set that [`edgewise_model::Model::patch`] takes.
    pub(crate) pages: Vec<(usize, ChangeSet)>,
    /// Whether pages were added, removed, moved or renamed.
    pub(crate) page_list_changed: bool,
}

pub(crate) struct OpenDocument {
    pub(crate) id: DocumentId,
    /// Its list of pages changes only through the methods here, which keep `views` in step.
    pub(crate) file: Document,
    /// The file's name, or nothing while it has none.
    pub(crate) name: String,
    views: Vec<PageView>,
    current: usize,
    /// The page that has been drawn behind the current one.
    backdrop: Option<usize>,
    history: History,
    saved: Option<State>,
    page_list_changed: bool,
}

impl OpenDocument {
    /// Builds the scenes of the first page and the large ones, which for a large file belongs in a background job.
    pub(crate) fn new(mut file: Document) -> Self {
        static OPENED: AtomicU32 = AtomicU32::new(0);
        if file.pages.is_empty() {
            file.pages = Document::new().pages;
        }
        let views = file.pages.iter_mut().map(|page| PageView::new(&mut page.model)).collect();
        let history = History::default();
        let (id, saved) = (OPENED.fetch_add(1, Relaxed) + 1, Some(history.state()));
        let mut document = Self {
            id,
            file,
            name: String::new(),
            views,
            current: 0,
            backdrop: None,
            history,
            saved,
            page_list_changed: false,
        };
        for index in (0..document.file.pages.len()).rev() {
            if index == 0 || document.file.pages[index].model.cell_count() > CELLS_BUILT_AT_ONCE {
                document.show_page(index);
            }
        }
        document
    }

    /// Takes other content and forgets the history. Pages with the same id keep their view.
    pub(crate) fn reload(&mut self, mut fresh: Self) {
        for (index, (page, view)) in self.file.pages.iter().zip(&self.views).enumerate() {
            if let Some(twin) = fresh.file.pages.iter().position(|twin| twin.id == page.id) {
                fresh.views[twin].keep_camera_of(view);
                if index == self.current {
                    fresh.show_page(twin);
                }
            }
        }
        *self = Self { id: self.id, name: std::mem::take(&mut self.name), ..fresh };
    }

    pub(crate) fn page_index(&self) -> usize {
        self.current
    }

    pub(crate) fn show_page(&mut self, index: usize) {
        self.current = index.min(self.views.len() - 1);
        self.backdrop = None;
        self.refresh_page();
    }

    fn refresh_page(&mut self) {
        let context = self.page_context(self.current);
        self.views[self.current].show(&mut self.file.pages[self.current].model, context.clone());
        let scene = self.views[self.current].scene_mut();
        let behind = scene.background_page().and_then(|id| self.file.page_index(id));
        if std::mem::replace(&mut self.backdrop, behind) != behind
            && let Some(behind) = behind.filter(|&behind| behind != self.current)
        {
            scene.set_background_page(&Scene::new(&self.file.pages[behind].model, context));
        }
    }

    /// The values of a page's placeholders.
    pub(crate) fn page_context(&self, index: usize) -> PageContext {
        let mut context = PageContext::new(&self.file.pages[index].name, index + 1, self.file.pages.len());
        context.set_file(Path::new(&self.name), self.file.attributes.get("vars"));
        context
    }

    pub(crate) fn page(&self) -> Page<'_> {
        self.page_at(self.current)
    }

    pub(crate) fn page_mut(&mut self) -> PageMut<'_> {
        self.views[self.current].page_mut(&mut self.file.pages[self.current].model)
    }

    /// Any page, with its scene up to date. The page in view stays in view.
    pub(crate) fn prepare_page(&mut self, index: usize) -> PageMut<'_> {
        let context = self.page_context(index);
        let (view, model) = (&mut self.views[index], &mut self.file.pages[index].model);
        view.show(model, context);
        view.page_mut(model)
    }

    /// A page that has been shown or prepared.
    pub(crate) fn page_at(&self, index: usize) -> Page<'_> {
        self.views[index].page(&self.file.pages[index].model)
    }

    /// Names the content. Undo and redo return to earlier states.
    pub(crate) fn state(&self) -> State {
        self.history.state()
    }

    /// Says which state the file on disk holds. None means that it holds none of them.
    pub(crate) fn set_saved(&mut self, state: Option<State>) {
        self.saved = state;
    }

    pub(crate) fn is_dirty(&self) -> bool {
        self.saved != Some(self.state())
    }

    fn settle(&mut self) -> Option<Commit> {
        self.refresh_page();
        // An open transaction is a preview, which becomes an edit or vanishes when its gesture ends.
        if self.page().model.update_level() > 0 {
            return None;
        }
        self.record_cell_edits();
        self.history.close_step();
        let pages = self.file.pages.iter_mut().zip(&mut self.views).enumerate();
        let pages: Vec<_> = pages
            .filter_map(|(index, (page, view))| Some((index, view.take_commit(&mut page.model)?)))
            .collect();
        let page_list_changed = std::mem::take(&mut self.page_list_changed);
        (page_list_changed || !pages.is_empty()).then_some(Commit {
            document: self.id,
            pages,
            page_list_changed,
        })
    }
}
