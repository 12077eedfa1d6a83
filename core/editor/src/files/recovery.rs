//! Writing each edit to a journal, and offering the work back after a crash.

use std::{
    io,
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use edgewise_codec::Document;

use super::{
    Storage, close,
    journal::{Journal, Recovered, ReplayError},
    link::{Link, file_name},
    messages, open, watch,
};
use crate::{
    Editor,
    chrome::{Prompt, Severity, Text},
    document::{Commit, DocumentId, OpenDocument},
};

/// A kill loses nothing at any time. This bounds what a power cut can lose.
const SYNC_DELAY: Duration = Duration::from_secs(1);

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("recover", |editor| {
        find(editor, |editor, found| {
            if found.is_empty() {
                editor.toast("nothing-to-recover");
            }
            found.into_iter().for_each(|work| restore(editor, work));
        });
    });
}

fn folder(editor: &Editor) -> Option<PathBuf> {
    Some(editor.config.data_folder.as_ref()?.join("recovery"))
}

pub(super) fn record(editor: &mut Editor, commit: &Commit) {
    write(editor, commit.document, |link, folder, document| {
        if let (Some(page_ids), Some(bytes), None) = (link.untouched.take(), &link.on_disk, &link.journal) {
            link.journal = Some(Journal::from_file(folder, link.path.as_deref(), bytes, page_ids)?);
        }
        match &mut link.journal {
            Some(journal) => journal.record(document, commit),
            None => note_file_of(link, folder, document),
        }
    });
}

/// Records that the document differs from its file for some reason other than an edit.
pub(super) fn note_file(editor: &mut Editor, id: DocumentId) {
    write(editor, id, note_file_of);
}

fn note_file_of(link: &mut Link, folder: &Path, document: &Document) -> io::Result<()> {
    link.untouched = None;
    let journal = match &mut link.journal {
        Some(journal) => journal,
        none => none.insert(Journal::from_document(folder, document)?),
    };
    // An empty record would say that the file holds the starting document, and white space reads as an empty file.
    let on_disk = link.on_disk.as_ref().map(|bytes| if bytes.is_empty() { &b" "[..] } else { bytes });
    on_disk.map_or(Ok(()), |bytes| journal.note_file(link.path.as_deref(), bytes))
}

fn write(
    editor: &mut Editor,
    id: DocumentId,
    write: impl FnOnce(&mut Link, &Path, &Document) -> io::Result<()>,
) {
    let (Some(folder), Some(document)) = (folder(editor), editor.documents.get(id)) else { return };
    let files = &mut editor.areas.files;
    let link = files.links.entry(id).or_default();
    if link.journal_failed {
        return;
    }
    files.sync_due.get_or_insert_with(|| Instant::now() + SYNC_DELAY);
    if let Err(error) = write(link, &folder, &document.file) {
        link.journal_failed = true;
        editor.report(
            Severity::Error,
            Text::new("journal-failed").with("reason", messages::write_failure(&error)),
        );
    }
}

fn journals(editor: &Editor) -> impl Iterator<Item = &Journal> {
    editor.areas.files.links.values().filter_map(|link| link.journal.as_ref())
}

fn flushers(editor: &Editor) -> Vec<std::fs::File> {
    journals(editor).filter_map(|journal| journal.flusher().ok()).collect()
}

/// A failure leaves the data with the system, which is all that a kill needs.
fn flush(files: Vec<std::fs::File>) {
    files.iter().for_each(|file| drop(file.sync_data()));
}

pub(super) fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
    if editor.areas.files.sync_due.take_if(|due| *due <= now).is_some() {
        let files = flushers(editor);
        std::thread::spawn(|| flush(files));
    }
    editor.areas.files.sync_due
}

pub(super) fn suspend(editor: &mut Editor) {
    editor.interrupt();
    editor.settle();
    editor.areas.files.sync_due = None;
    flush(flushers(editor));
}

struct Work {
    journal: Journal,
    recovered: Recovered,
}

/// Replays the abandoned journals in the background, and drops those that hold nothing unsaved.
fn find(editor: &mut Editor, found: impl FnOnce(&mut Editor, Vec<Work>) + Send + 'static) {
    let own: Vec<_> = journals(editor).map(Journal::location).collect();
    let journals = folder(editor).map(|folder| Journal::abandoned(&folder, &own)).unwrap_or_default();
    if journals.is_empty() {
        return found(editor, Vec::new());
    }
    let storage = editor.storage();
    let replay = move |_: &_| {
        let (mut work, mut failures) = (Vec::new(), Vec::new());
        for mut journal in journals {
            let location = journal.location().display().to_string();
            match journal.replay() {
                Ok(recovered) if is_saved(&recovered, &storage) => journal.discard(),
                Ok(recovered) => work.push(Work { journal, recovered }),
                Err(ReplayError::Empty) => journal.discard(),
                Err(ReplayError::Newer) => failures.push((location, Text::new("reason-newer"))),
                Err(ReplayError::Read(error)) => failures.push((location, messages::read_error(&error))),
            }
        }
        (work, failures)
    };
    editor.jobs.spawn("job-recovering".into(), replay, |editor, (work, failures)| {
        for (path, reason) in failures {
            editor.report(
                Severity::Error,
                Text::new("journal-unreadable").with("path", path).with("reason", reason),
            );
        }
        found(editor, work);
    });
}

fn is_saved(recovered: &Recovered, storage: &Storage) -> bool {
    let saved = recovered.path.as_ref().and_then(|path| Document::from_bytes(&storage.read(path).ok()?).ok());
    recovered.complete && saved.is_some_and(|saved| saved.document.pages == recovered.document.pages)
}

pub(super) fn offer(editor: &mut Editor) {
    find(editor, |editor, found| {
        if found.is_empty() {
            return;
        }
        let name = |work: &Work| {
            work.recovered.path.as_deref().map_or_else(|| editor.localize("untitled-document"), file_name)
        };
        let names = found.iter().map(name).collect::<Vec<_>>().join(", ");
        let prompt = Prompt::new("recovery-title")
            .text(Text::new("recovery-text").with("count", found.len()).with("names", names))
            .danger("discard", "recovery-discard")
            .button("later", "recovery-later")
            .accept("recovery-accept");
        editor.ask(prompt, |editor, answer| {
            if answer.accepted() {
                found.into_iter().for_each(|work| restore(editor, work));
            } else if answer.button() == Some("discard") {
                found.into_iter().for_each(|work| work.journal.discard());
            }
        });
    });
}

fn restore(editor: &mut Editor, Work { journal, recovered }: Work) {
    editor.interrupt();
    let Recovered { document, page, mut path, on_disk, complete } = recovered;
    let name = path.as_deref().map(file_name).unwrap_or_default();
    if let Some(id) = path.as_deref().and_then(|path| editor.document_at(path)) {
        match editor.documents.get(id).is_some_and(OpenDocument::is_dirty) {
            // Newer work has the file, so this comes back beside it.
            true => path = None,
            false => close::forget(editor, id),
        }
    }
    let mut document = OpenDocument::named(document, name);
    document.set_saved(None);
    document.show_page(page);
    let id = open::show(editor, document, Link { path, on_disk, journal: Some(journal), ..Link::default() });
    if !complete {
        editor.report(Severity::Error, "recovery-incomplete");
    }
    watch::check_soon(editor, [id]);
}
