//! Taking in what another program did to an open file.

use edgewise_codec::{Document, Loaded, WarningKind, merge};

use super::{
    Then, conflicts, link::Bytes, morph::rebase_text, open, recovery, save, version_store::VersionStore,
    watch,
};
use crate::{
    Editor,
    chrome::{Prompt, Text},
    document::{DocumentId, OpenDocument},
    jobs::Progress,
};

pub(super) fn file_banner(id: DocumentId) -> String {
    format!("file-{id}")
}

enum Found {
    /// Ready to show in place of a document with no unsaved work.
    Reload(Box<OpenDocument>),
    Merge {
        base: Document,
        theirs: Document,
    },
    /// Nothing in it may replace what is open.
    Unreadable,
}

fn is_whole(loaded: &Loaded) -> bool {
    !loaded.warnings.iter().any(|warning| warning.kind.is_loss() || warning.kind == WarningKind::EmptyFile)
}

/// Reloads or merges, given what the file now holds. A save that waits for this goes on if nothing is left
/// for the user to decide. With no such save, it waits until the user has finished typing.
pub(super) fn take_in(editor: &mut Editor, id: DocumentId, bytes: Bytes, save: Option<Then>) {
    let Some(state) = editor.documents.get(id).map(|document| (document.state(), document.is_dirty())) else {
        return;
    };
    let (name, versions) = (editor.document_name(id), VersionStore::of(editor));
    let link = editor.link(id);
    let (Some(path), Some(known)) = (link.path.clone(), link.on_disk.clone()) else { return };
    let conflicted_merges = link.conflicted_merges;
    let (old, new, dirty) = (known.clone(), bytes.clone(), state.1);
    let work = move |progress: &Progress| {
        let loaded = open::read(new.to_vec(), progress).ok().filter(is_whole);
        // Both sides stay within reach, whatever is decided.
        for bytes in [Some(&old), loaded.as_ref().and(Some(&new))].into_iter().flatten() {
            versions.iter().for_each(|versions| versions.keep(&path, bytes));
        }
        match loaded {
            None => Found::Unreadable,
            Some(loaded) if !dirty => Found::Reload(Box::new(OpenDocument::new(loaded.document))),
            Some(loaded) => {
                let base = Document::from_bytes(&old).map(|base| base.document).unwrap_or_default();
                Found::Merge { base, theirs: loaded.document }
            }
        }
    };
    editor.jobs.spawn(Text::new("job-reading-changes").with("name", &name), work, move |editor, found| {
        if save.is_none() && editor.is_taking_text() {
            return watch::check_soon(editor, [id]);
        }
        editor.interrupt();
        editor.settle();
        let Some(now) = editor.documents.get(id).map(|document| (document.state(), document.is_dirty()))
        else {
            return;
        };
        let save = save.filter(|_| editor.link(id).conflicted_merges == conflicted_merges);
        if !editor.link(id).is_still(&known) {
            // A save or another reload came first, and a save checks the file again anyway.
            watch::check_soon(editor, [id]);
            return resume(editor, save);
        }
        editor.dismiss_banner(&file_banner(id));
        match found {
            Found::Reload(_) if now != state => take_in(editor, id, bytes, save),
            Found::Reload(fresh) => {
                let bytes = Bytes::new(fresh.file.original_bytes());
                if let Some(document) = editor.documents.get_mut(id) {
                    document.reload(*fresh);
                }
                conflicts::dismiss_all(editor, id);
                editor.set_on_disk(id, bytes);
                editor.toast(Text::new("outside-reloaded").with("name", name));
                resume(editor, save);
            }
            Found::Merge { base, theirs } => merge_in(editor, id, base, theirs, save),
            Found::Unreadable => {
                keep_ours(editor, id, "outside-unreadable");
                editor.link(id).unreadable = Some(bytes);
                resume(editor, save);
            }
        }
    });
}

fn resume(editor: &mut Editor, save: Option<Then>) {
    if let Some(save) = save {
        save(editor);
    }
}

fn merge_in(editor: &mut Editor, id: DocumentId, base: Document, theirs: Document, save: Option<Then>) {
    let Some(ours) = editor.documents.get(id).map(|document| document.file.snapshot()) else { return };
    let merged = merge(&base, &ours, &theirs);
    if !editor.morph_document(id, &merged.document) {
        return;
    }
    if let Some(document) = editor.documents.get_mut(id) {
        rebase_text(&mut document.file, &theirs);
        document.set_saved((document.file.pages == theirs.pages).then(|| document.state()));
    }
    editor.set_on_disk(id, Bytes::new(theirs.original_bytes()));
    if merged.conflicts.is_empty() {
        editor.toast(Text::new("outside-merged").with("name", editor.document_name(id)));
        resume(editor, save);
    } else {
        conflicts::offer(editor, id, [base, ours, theirs], merged);
    }
}

pub(super) fn report_missing(editor: &mut Editor, id: DocumentId) {
    if editor.link(id).unreadable.replace(Bytes::new([])).is_none() {
        keep_ours(editor, id, "outside-missing");
    }
}

/// The open document is now the only good copy, so it counts as unsaved and is journalled.
fn keep_ours(editor: &mut Editor, id: DocumentId, why: &'static str) {
    editor.documents.get_mut(id).into_iter().for_each(|document| document.set_saved(None));
    recovery::note_file(editor, id);
    let prompt = Prompt::new(Text::new(why).with("name", editor.document_name(id)));
    editor.banner(
        &file_banner(id),
        prompt.about(id).text("outside-kept").accept("unsaved-save"),
        move |editor, answer| {
            if answer.accepted() {
                save::save(editor, id, Box::new(|_| {}));
            }
        },
    );
}

impl Editor {
    /// Whether a label or a dialog is open, whose text would be lost if the document changed under it.
    pub(super) fn is_taking_text(&self) -> bool {
        self.areas.canvas.is_editing_label() || self.prompts().iter().any(|prompt| !prompt.banner)
    }
}
