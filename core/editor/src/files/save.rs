//! Saving, on another thread and from a snapshot, so that editing goes on.

use std::{
    io::ErrorKind,
    panic::{AssertUnwindSafe, catch_unwind},
    path::{Path, PathBuf},
};

use edgewise_codec::{Document, Form, ReadError};

use super::{
    FilesUpdate, PathDialog, Storage, Then,
    link::{Bytes, file_name},
    messages, outside,
    version_store::VersionStore,
    watch,
};
use crate::{
    Editor,
    chrome::{Prompt, Severity, Text},
    document::{DocumentId, State},
    exporting,
};

/// The usual one first.
const ENDINGS: [&str; 11] =
    ["drawio", "dio", "xml", "svg", "svgz", "png", "html", "htm", "gz", "drawiolib", "mxlibrary"];

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("save", |editor| save(editor, editor.document().id, Box::new(|_| {})));
    editor.actions.add_simple("save-as", |editor| save_as(editor, editor.document().id, Box::new(|_| {})));
}

/// `then` runs only if the document was saved.
pub(super) fn save(editor: &mut Editor, id: DocumentId, then: Then) {
    match editor.document_path(id) {
        Some(path) => write(editor, id, path.into(), then),
        None => save_as(editor, id, then),
    }
}

fn save_as(editor: &mut Editor, id: DocumentId, then: Then) {
    let name =
        editor.document_path(id).map_or_else(|| format!("{}.drawio", editor.document_name(id)), file_name);
    let dialog = PathDialog::save(editor.localize("save-dialog-title"), name)
        .filter(editor.localize("filter-diagrams"), &ENDINGS);
    editor.pick_output(dialog, Some(id), move |editor, path| write(editor, id, path, then));
}

struct Save {
    document: Document,
    page: usize,
    path: PathBuf,
    /// What the file must still hold, or else someone changed it.
    expected: Option<Bytes>,
    /// The damaged content that the user was told of, and which may be replaced too.
    remnant: Option<Bytes>,
    versions: Option<VersionStore>,
    storage: Storage,
}

enum Failure {
    ChangedOutside(Bytes),
    Reason(Text),
}

struct Written {
    bytes: Bytes,
    form: Form,
    backup: Option<PathBuf>,
}

impl Save {
    fn run(self) -> Result<Written, Failure> {
        let picture = exporting::carrier_picture(&self.document, self.page);
        let bytes = match picture.map_err(|_| Failure::Reason("reason-no-picture".into()))? {
            Some(picture) => self.document.to_bytes_with_picture(&picture),
            None => self.document.to_bytes(),
        };
        let bytes = Bytes::new(bytes.map_err(|error| Failure::Reason(messages::write_error(&error)))?);
        // Read last, so that hardly any time is left for another program to write unnoticed.
        let replaced = self.present_content()?;
        let holds = |known: &Option<Bytes>| replaced.is_some() && replaced.as_deref() == known.as_deref();
        let (is_expected, is_remnant) = (holds(&self.expected), holds(&self.remnant));
        if let Some(found) =
            replaced.as_ref().filter(|_| self.expected.is_some() && !is_expected && !is_remnant)
        {
            return Err(Failure::ChangedOutside(Bytes::new(found.clone())));
        }
        let keep = |bytes: &[u8]| self.versions.iter().for_each(|versions| versions.keep(&self.path, bytes));
        replaced.iter().for_each(|replaced| keep(replaced));
        // What is left of our own file may look like a plain picture, which a save otherwise never replaces.
        let is_ours = is_expected || (is_remnant && self.versions.is_some());
        let backup = self.replace(replaced.as_deref(), is_ours, &bytes).map_err(Failure::Reason)?;
        keep(&bytes);
        Ok(Written { bytes, form: self.document.form, backup })
    }

    /// Nothing for a new file, a pipe, or a file whose trouble the writing will report.
    fn present_content(&self) -> Result<Option<Vec<u8>>, Failure> {
        let is_provided = self.storage.is_provided(&self.path);
        match (is_provided || self.path.is_file()).then(|| self.storage.read(&self.path)).transpose() {
            Err(ReadError::Io(error)) if error.kind() == ErrorKind::NotFound => Ok(None),
            // It may hold changes that would be lost unseen.
            Err(error) if is_provided && self.expected.is_some() => {
                Err(Failure::Reason(messages::read_error(&error)))
            }
            found => Ok(found.ok().flatten()),
        }
    }

    /// Returns the backup of a file that needed repair. For a provider's document, the version history is that.
    fn replace(&self, old: Option<&[u8]>, is_ours: bool, bytes: &[u8]) -> Result<Option<PathBuf>, Text> {
        let needs_backup =
            self.document.was_repaired() && old == Some(self.document.original_bytes().as_ref());
        let is_picture = |old| matches!(Document::from_bytes(old), Err(ReadError::PlainPicture { .. }));
        let is_provided = self.storage.is_provided(&self.path);
        // A provider may have read its own copy of a document that is out of reach.
        if old == Some(bytes) && !is_provided {
            Ok(None)
        } else if !is_provided && (!is_ours || needs_backup) {
            let saved = self.document.save_bytes(&self.path, bytes);
            saved.map(|saved| saved.backup).map_err(|error| messages::write_error(&error))
        } else if !is_ours && old.is_some_and(is_picture) {
            Err("reason-would-overwrite-picture".into())
        } else {
            self.storage.write(&self.path, bytes).map(|()| None)
        }
    }
}

fn write(editor: &mut Editor, id: DocumentId, path: PathBuf, then: Then) {
    // A label that was just committed must be part of the state that is marked as saved.
    editor.settle();
    let Some(open) = editor.documents.get(id) else { return };
    let (mut document, page, state) = (open.file.snapshot(), open.page_index(), open.state());
    let (versions, storage) = (VersionStore::of(editor), editor.storage());
    let link = editor.link(id);
    if let Some(waiting) = &mut link.saving {
        return waiting.push(Box::new(move |editor| write(editor, id, path, then)));
    }
    link.saving = Some(Vec::new());
    let same_file = link.path.as_ref() == Some(&path);
    let implied = Form::for_path(&path);
    if !same_file
        && (implied.carrier, implied.gzip, implied.dialect)
            != (document.form.carrier, document.form.gzip, document.form.dialect)
    {
        document.form = implied;
    }
    let [expected, remnant] =
        [&link.on_disk, &link.unreadable].map(|bytes| bytes.clone().filter(|_| same_file));
    let save = Save { document, page, path: path.clone(), expected, remnant, versions, storage };

    // The outcome is posted apart from the job, because cancelling a job cannot take back a save.
    let (title, mailbox) = (Text::new("job-saving").with("name", file_name(&path)), editor.jobs.mailbox());
    let work = move |_: &_| {
        let outcome = catch_unwind(AssertUnwindSafe(|| save.run()));
        let outcome = outcome.unwrap_or_else(|_| Err(Failure::Reason("reason-fault".into())));
        mailbox.post(move |editor| finish(editor, id, path, state, outcome, then));
    };
    editor.jobs.spawn(title, work, |_, ()| {});
}

fn finish(
    editor: &mut Editor,
    id: DocumentId,
    path: PathBuf,
    state: State,
    outcome: Result<Written, Failure>,
    then: Then,
) {
    let waiting = editor.link(id).saving.take().unwrap_or_default();
    match outcome {
        Ok(written) => {
            adopt(editor, id, &path, state, written);
            then(editor);
        }
        Err(Failure::ChangedOutside(bytes)) => {
            outside::take_in(editor, id, bytes, Some(Box::new(move |editor| write(editor, id, path, then))));
        }
        Err(Failure::Reason(reason)) => report_failure(editor, id, &path, reason, then),
    }
    waiting.into_iter().for_each(|next| next(editor));
}

fn adopt(editor: &mut Editor, id: DocumentId, path: &Path, state: State, written: Written) {
    let Some(document) = editor.documents.get_mut(id) else { return };
    document.set_saved(Some(state));
    (document.file.form, document.name) = (written.form, file_name(path));
    editor.link(id).path = Some(path.into());
    editor.set_on_disk(id, written.bytes);
    if let Some(backup) = written.backup {
        let message = Text::new("backup-kept").with("name", file_name(&backup));
        editor.report(Severity::Info, message.clone());
        editor.toast(message);
    }
    editor.dismiss_banner(&outside::file_banner(id));
    editor.note_recent_file(path);
    editor.send(FilesUpdate::Saved { path: path.into() });
    watch::refresh(editor);
}

fn report_failure(editor: &mut Editor, id: DocumentId, path: &Path, reason: Text, then: Then) {
    // A provider's document cannot be replaced in one step, so it may not be as it was.
    let key = if editor.storage().is_provided(path) { "save-failed-document" } else { "save-failed" };
    let message = Text::new(key).with("name", file_name(path)).with("reason", reason);
    editor.report(Severity::Warning, message.clone());
    let prompt = Prompt::new("save-failed-title").text(message).accept("save-elsewhere").cancel();
    editor.ask(prompt, move |editor, answer| {
        if answer.accepted() {
            save_as(editor, id, then);
        }
    });
}
