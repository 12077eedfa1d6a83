//! New, open, save, close, recovery and watching, and what only the shell can do.

mod close;
mod compare;
mod conflicts;
mod journal;
mod link;
pub(crate) mod messages;
mod morph;
mod open;
mod output;
mod outside;
mod paste;
mod picking;
mod placeholders;
mod protocol;
mod recovery;
mod save;
mod storage;
mod version_store;
mod versions;
mod watch;

use std::time::Instant;

use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use link::file_name;
pub use picking::{PathDialog, PathFilter, PathMode};
pub use protocol::{FilesRequest, FilesUpdate, Service, ShellUpdate};
pub use storage::Provider;
pub(crate) use storage::Storage;

use crate::{
    Editor,
    area::{Area, Sent},
    chrome::{Severity, Text},
    document::{Commit, DocumentId},
};

/// What to do once something that takes a dialog or a job has succeeded.
type Then = Box<dyn FnOnce(&mut Editor) + Send>;

#[derive(Default)]
pub(crate) struct Files {
    links: FxHashMap<DocumentId, link::Link>,
    picks: picking::Picks,
    storage: Storage,
    watch: watch::Watch,
    title: Sent<String>,
    launched: bool,
    /// The identities of the scenes whose placeholders have been reported.
    checked_scenes: FxHashSet<u64>,
    /// When the journals are next flushed to the disk.
    sync_due: Option<Instant>,
}

impl Area for Files {
    type Request = FilesRequest;

    fn start(editor: &mut Editor) {
        open::register(editor);
        save::register(editor);
        close::register(editor);
        compare::register(editor);
        recovery::register(editor);
        versions::register(editor);
    }

    fn handle(editor: &mut Editor, request: FilesRequest) {
        match request {
            FilesRequest::Launch { paths, action } => open::launch(editor, paths, action),
            FilesRequest::Drop { paths, at } => open::drop_files(editor, paths, at),
            FilesRequest::Paste { paths } => paste::paste_files(editor, paths),
            FilesRequest::Picked { id, paths } => picking::answer(editor, id, paths),
            FilesRequest::Suspend => recovery::suspend(editor),
            FilesRequest::Resume => watch::check_all_soon(editor),
            FilesRequest::Failure { reason } => {
                editor.report(Severity::Error, Text::new("shell-failure").with("reason", reason));
            }
            FilesRequest::Unavailable { service } => {
                editor.report(Severity::Error, messages::unavailable(service))
            }
            FilesRequest::DrawingFailure { reason } => {
                editor.report(Severity::Error, Text::new("drawing-failure").with("reason", reason));
            }
        }
    }

    fn publish(editor: &mut Editor) {
        let key = if editor.document().is_dirty() { "window-title-unsaved" } else { "window-title" };
        let title = editor.localize(Text::new(key).with("name", editor.document_name(editor.document().id)));
        if let Some(title) = editor.areas.files.title.changed(title) {
            editor.send(ShellUpdate::Title { title });
        }
    }

    fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
        placeholders::report_once(editor, |editor| editor.page().scene.warnings());
        [recovery::tick(editor, now), watch::tick(editor, now)].into_iter().flatten().min()
    }

    fn committed(editor: &mut Editor, commit: &Commit) {
        recovery::record(editor, commit);
    }
}
