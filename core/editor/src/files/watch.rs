//! Noticing that an open file's content changed. Times and sizes are never trusted.

use std::{
    collections::HashSet,
    io::ErrorKind,
    path::PathBuf,
    time::{Duration, Instant},
};

use edgewise_codec::{ReadError, read_file};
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
    files: HashSet<PathBuf>,
    due: Option<Instant>,
}

/// Watches the files that are open now. Where that fails, returning to the window still checks them.
pub(super) fn refresh(editor: &mut Editor) {
    let paths = editor.areas.files.links.values().filter_map(|link| link.path.clone());
    let files: HashSet<_> = paths.flat_map(|path| [real_path(&path), path]).collect();
    if files == editor.areas.files.watch.files {
        return;
    }
    let names: HashSet<_> = files.iter().filter_map(|path| Some(path.file_name()?.to_owned())).collect();
    let mailbox = editor.jobs.mailbox();
    let on_event = move |event: notify::Result<notify::Event>| {
        let is_ours = |path: &PathBuf| path.file_name().is_some_and(|name| names.contains(name));
        if event.is_ok_and(|event| {
            event.need_rescan() || (!event.kind.is_access() && event.paths.iter().any(is_ours))
        }) {
            mailbox.post(check_all_soon);
        }
    };
    let mut watcher = (!files.is_empty()).then(|| notify::recommended_watcher(on_event).ok()).flatten();
    if let Some(watcher) = &mut watcher {
        // Folders, because an atomic save replaces the file.
        for folder in files.iter().filter_map(|path| path.parent()) {
            watcher.watch(folder, RecursiveMode::NonRecursive).ok();
        }
    }
    let watch = &mut editor.areas.files.watch;
    (watch.watcher, watch.files) = (watcher, files);
    // A change may have come between reading a file and watching it.
    check_all_soon(editor);
}

pub(super) fn check_all_soon(editor: &mut Editor) {
    editor.areas.files.watch.due = Some(Instant::now() + SETTLING_TIME);
}

pub(super) fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
    if editor.areas.files.watch.due.take_if(|due| *due <= now).is_some() {
        let ids: Vec<_> = editor.documents.iter().map(|document| document.id).collect();
        ids.into_iter().for_each(|id| check(editor, id));
    }
    editor.areas.files.watch.due
}

fn check(editor: &mut Editor, id: DocumentId) {
    let mailbox = editor.jobs.mailbox();
    let link = editor.link(id);
    let (Some(path), Some(known)) = (link.path.clone(), link.on_disk.clone()) else { return };
    let reported = link.unreadable.clone();
    std::thread::spawn(move || {
        let found = match read_file(&path) {
            Ok(found) if found == **reported.as_ref().unwrap_or(&known) && !found.is_empty() => return,
            Ok(found) if found.is_empty() && (known.is_empty() || reported.is_some()) => return,
            Ok(found) => Some(Bytes::new(found)),
            Err(ReadError::Io(error)) if error.kind() == ErrorKind::NotFound => None,
            Err(_) => return,
        };
        mailbox.post(move |editor| match found {
            _ if editor.documents.get(id).is_none() => {}
            _ if !editor.link(id).is_still(&known) || editor.is_taking_text() => check_all_soon(editor),
            Some(found) => outside::take_in(editor, id, found, None),
            None => outside::report_missing(editor, id),
        });
    });
}
