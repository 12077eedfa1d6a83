//! The editor: the registries, the open documents and the state of each area.

use std::{path::PathBuf, sync::Arc, time::Instant};

use edgewise_codec::Document;

use crate::{
    Page, Request, Update,
    actions::Actions,
    document::{Documents, OpenDocument, PageMut},
    jobs::{self, Jobs, Waker},
    protocol::Areas,
};

/// What an editor needs to know of its host.
#[derive(Clone)]
#[non_exhaustive]
pub struct Config {
    /// Where settings and recovery data are kept. With none, nothing is stored.
    pub data_folder: Option<PathBuf>,
    /// A language tag that overrides the user's setting and the system's language.
    pub locale: Option<String>,
    /// Called from any thread when background work wants `Editor::tick` to run.
    #[doc(hidden)]
    pub waker: Waker,
}

impl Default for Config {
    fn default() -> Self {
        Self { data_folder: None, locale: None, waker: Arc::new(|| {}) }
    }
}

/// The whole application but its window. There is always an active document, and it always shows a page.
pub struct Editor {
    pub(crate) config: Config,
    pub(crate) documents: Documents,
    pub(crate) actions: Actions,
    pub(crate) jobs: Jobs,
    pub(crate) areas: Areas,
    outbox: Vec<Update>,
}

impl Editor {
    /// An editor with one empty document.
    pub fn new(config: Config) -> Self {
        let mut editor = Self {
            documents: Documents::new(),
            actions: Actions::default(),
            jobs: Jobs::new(config.waker.clone()),
            areas: Areas::default(),
            outbox: Vec::new(),
            config,
        };
        jobs::register(&mut editor);
        Areas::start(&mut editor);
        crate::plugins::load_installed(&mut editor);
        editor.settle();
        editor
    }

    /// Makes the next updates describe everything, for a webview that has just loaded.
    #[doc(hidden)]
    pub fn connect(&mut self) {
        Areas::connect(self);
    }

    /// Serves a request. All that it changes in a document is one undo step.
    #[doc(hidden)]
    pub fn handle(&mut self, request: impl Into<Request>) {
        Areas::handle(self, request.into());
        self.settle();
    }

    /// Applies the results of background work, and advances timers and animations. Returns when it wants to run
    /// again; none means not before the next request or call of the waker.
    #[doc(hidden)]
    pub fn tick(&mut self, now: Instant) -> Option<Instant> {
        self.run_posted_tasks();
        let next = Areas::tick(self, now);
        self.settle();
        next
    }

    /// What changed since the last call.
    #[doc(hidden)]
    pub fn take_updates(&mut self) -> Vec<Update> {
        Areas::publish(self);
        std::mem::take(&mut self.outbox)
    }

    /// Shows a document that belongs to no file, beside those already open.
    pub fn open_document(&mut self, document: Document) {
        self.interrupt();
        self.documents.add(OpenDocument::new(document));
        self.settle();
    }

    /// The page in view.
    #[doc(hidden)]
    pub fn page(&self) -> Page<'_> {
        self.document().page()
    }

    /// The active document as it would be saved.
    pub fn file(&self) -> &Document {
        &self.document().file
    }

    /// Changes the page in view as one undo step, or not at all if `edit` fails.
    pub fn edit<T, E>(
        &mut self,
        edit: impl FnOnce(&mut edgewise_model::Model) -> Result<T, E>,
    ) -> Result<T, E> {
        self.interrupt();
        let outcome = self.page_mut().model.transact(edit);
        self.settle();
        outcome
    }

    pub(crate) fn page_mut(&mut self) -> PageMut<'_> {
        self.document_mut().page_mut()
    }

    pub(crate) fn document(&self) -> &OpenDocument {
        self.documents.active()
    }

    pub(crate) fn document_mut(&mut self) -> &mut OpenDocument {
        self.documents.active_mut()
    }

    pub(crate) fn send(&mut self, update: impl Into<Update>) {
        self.outbox.push(update.into());
    }

    /// Ends an undo step: records what changed in any document since the last call, patches the scene and tells
    /// the areas. It runs after each request, tick and finished job.
    pub(crate) fn settle(&mut self) {
        for commit in self.documents.settle() {
            Areas::committed(self, &commit);
        }
        self.sync_camera();
    }
}
