//! Noticing that an open file's content changed. Times and sizes are never trusted.

use std::{
    collections::HashSet,
    io::ErrorKind,
    path::PathBuf,
    time::{Duration, Instant},
};

use edgewise_codec::ReadError;
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::{
    link::{Bytes, real_path},
    outside,
};
use crate::{Editor, document::DocumentId};

/// Lets a program that writes in several steps finish.
const SETTLING_TIME: Duration = Duration::from_millis(200);

#[derive(Default)]
pub(super) struct Watch {
    watcher: Option<RecommendedWatcher>,
    files: HashSet<(DocumentId, PathBuf)>,
    /// The documents whose files are read when the time is due.
    suspects: HashSet<DocumentId>,
    due: Option<Instant>,
}

/// Watches the files that are open now. Where that fails, returning to the window still checks them.
pub(super) fn refresh(editor: &mut Editor) {
    let paths = editor.areas.files.links.iter().filter_map(|(&id, link)| Some((id, link.path.clone()?)));
    let files: HashSet<_> = paths.flat_map(|(id, path)| [(id, real_path(&path)), (id, path)]).collect();
    if files == editor.areas.files.watch.files {
        return;
    }
    let (watched, mailbox) = (files.clone(), editor.jobs.mailbox());
    let on_event = move |event: notify::Result<notify::Event>| {
        let Some(event) = event.ok().filter(|event| !event.kind.is_access()) else { return };
        // By name, because systems differ in how they spell the folder.
        let concerns = |file: &PathBuf| {
            event.need_rescan() || event.paths.iter().any(|path| path.file_name() == file.file_name())
        };
        let ids: Vec<_> = watched.iter().filter(|(_, file)| concerns(file)).map(|&(id, _)| id).collect();
        if !ids.is_empty() {
            mailbox.post(|editor| check_soon(editor, ids));
        }
    };
    let mut watcher = (!files.is_empty()).then(|| notify::recommended_watcher(on_event).ok()).flatten();
    if let Some(watcher) = &mut watcher {
        // Folders, because an atomic save replaces the file.
        for folder in files.iter().filter_map(|(_, path)| path.parent()) {
            watcher.watch(folder, RecursiveMode::NonRecursive).ok();
        }
    }
    let watch = &mut editor.areas.files.watch;
    let new: Vec<_> = files.difference(&watch.files).map(|&(id, _)| id).collect();
    (watch.watcher, watch.files) = (watcher, files);
    // A change may have come between reading a file and watching it.
    check_soon(editor, new);
}

pub(super) fn check_soon(editor: &mut Editor, ids: impl IntoIterator<Item = DocumentId>) {
    let watch = &mut editor.areas.files.watch;
    watch.suspects.extend(ids);
    watch.due = (!watch.suspects.is_empty()).then(|| Instant::now() + SETTLING_TIME);
}

pub(super) fn check_all_soon(editor: &mut Editor) {
    let ids: Vec<_> = editor.areas.files.links.keys().copied().collect();
    check_soon(editor, ids);
}

pub(super) fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
    // A change has to wait, and the request that ends the typing is followed by a tick.
    if editor.areas.files.watch.due.is_none() || editor.is_taking_text() {
        return None;
    }
    let watch = &mut editor.areas.files.watch;
    if watch.due.take_if(|due| *due <= now).is_some() {
        std::mem::take(&mut watch.suspects).into_iter().for_each(|id| check(editor, id));
    }
    editor.areas.files.watch.due
}

fn check(editor: &mut Editor, id: DocumentId) {
    let (mailbox, storage) = (editor.jobs.mailbox(), editor.storage());
    let Some(link) = editor.areas.files.links.get(&id) else { return };
    let (Some(path), Some(known)) = (link.path.clone(), link.on_disk.clone()) else { return };
    let reported = link.unreadable.clone();
    std::thread::spawn(move || {
        let found = match storage.read(&path) {
            Ok(found) if found == **reported.as_ref().unwrap_or(&known) && !found.is_empty() => return,
            Ok(found) if found.is_empty() && (known.is_empty() || reported.is_some()) => return,
            Ok(found) => Some(Bytes::new(found)),
            Err(ReadError::Io(error)) if error.kind() == ErrorKind::NotFound => None,
            Err(_) => return,
        };
        mailbox.post(move |editor| match found {
            _ if editor.documents.get(id).is_none() => {}
            _ if !editor.link(id).is_still(&known) || editor.is_taking_text() => check_soon(editor, [id]),
            Some(found) => outside::take_in(editor, id, found, None),
            None => outside::report_missing(editor, id),
        });
    });
}
