//! Going back to an earlier save.

use std::{
    path::{Path, PathBuf},
    time::SystemTime,
};

use edgewise_codec::Document;

use super::{
    compare,
    link::{Bytes, Link, file_name},
    messages, open,
    version_store::{Version, VersionStore},
};
use crate::{
    Editor,
    chrome::{Choice, Field, Prompt, Severity, Text},
    document::OpenDocument,
    jobs::Progress,
};

pub(super) fn register(editor: &mut Editor) {
    let has_file = |editor: &Editor| editor.document_path(editor.document().id).is_some();
    editor.actions.add_simple("version-history", choose).enabled(has_file);
    editor
        .actions
        .add_simple("revert", |editor| {
            if let Some(path) = editor.document_path(editor.document().id) {
                restore(editor, path.into());
            }
        })
        .enabled(move |editor| has_file(editor) && editor.document().is_dirty());
}

fn versions_of(editor: &Editor, path: &Path) -> Vec<Version> {
    VersionStore::of(editor).map(|store| store.list(path)).unwrap_or_default()
}

fn age(time: SystemTime) -> Text {
    let seconds = time.elapsed().unwrap_or_default().as_secs();
    let units = [("age-days", 24 * 3600), ("age-hours", 3600), ("age-minutes", 60), ("age-seconds", 1)];
    let unit = units.into_iter().find(|&(_, length)| seconds >= length);
    unit.map_or(Text::new("age-now"), |(key, length)| Text::new(key).with("count", seconds / length))
}

fn choose(editor: &mut Editor) {
    let Some(path) = editor.document_path(editor.document().id).map(Path::to_path_buf) else { return };
    let versions = versions_of(editor, &path);
    if versions.is_empty() {
        return editor.toast("versions-none");
    }
    let choice = |(index, version): (usize, &Version)| {
        let detail = Text::new("version-detail").with("number", versions.len() - index);
        let detail = detail.with("kilobytes", version.size.div_ceil(100) as f64 / 10.0);
        Choice::new(index.to_string(), age(version.time)).detail(detail)
    };
    let prompt = Prompt::new("versions-title")
        .field(Field::list("version", "versions-list", versions.iter().enumerate().map(choice)))
        .cancel()
        .button("compare", "versions-compare")
        .button("copy", "versions-open-copy")
        .accept("versions-restore");
    editor.ask(prompt, move |editor, answer| {
        let Some(version) = answer.text("version").parse().ok().and_then(|index: usize| versions.get(index))
        else {
            return;
        };
        match answer.button() {
            Some("compare") => compare::compare_with(editor, version.location.clone()),
            Some("copy") => open_copy(editor, &path, version.location.clone()),
            Some(_) => restore(editor, version.location.clone()),
            None => {}
        }
    });
}

fn load(
    editor: &mut Editor,
    name: String,
    location: PathBuf,
    loaded: impl FnOnce(&mut Editor, Document) + Send + 'static,
) {
    let storage = editor.storage();
    let work = move |progress: &Progress| open::read(storage.read(&location)?, progress);
    editor.jobs.spawn(
        Text::new("job-opening").with("name", &name),
        work,
        move |editor, outcome| match outcome {
            Ok(read) => loaded(editor, read.document),
            Err(error) => editor.report(Severity::Error, messages::open_failed(&name, &error)),
        },
    );
}

/// Makes the active document what that file holds, as one undo step.
fn restore(editor: &mut Editor, location: PathBuf) {
    let id = editor.document().id;
    load(editor, editor.document_name(id), location, move |editor, earlier| {
        if !editor.morph_document(id, &earlier) {
            return;
        }
        let link = editor.link(id);
        let is_the_file =
            |bytes: &Bytes| link.unreadable.is_none() && **bytes == *earlier.original_bytes().as_ref();
        let on_disk = link.on_disk.clone().filter(is_the_file);
        if let (Some(bytes), Some(document)) = (on_disk, editor.documents.get_mut(id)) {
            document.set_saved(Some(document.state()));
            editor.set_on_disk(id, bytes);
        }
        editor.toast("version-restored");
    });
}

fn open_copy(editor: &mut Editor, path: &Path, location: PathBuf) {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let name = editor.localize(Text::new("version-copy-name").with("name", stem));
    load(editor, file_name(path), location, |editor, earlier| {
        open::show_beside(editor, OpenDocument::named(earlier, name), Link::kept());
    });
}

/// Offers the last good save of a file that cannot be read whole. Returns whether there is one.
pub(super) fn offer_latest(editor: &mut Editor, path: &Path, problem: Prompt) -> bool {
    let Some(latest) = versions_of(editor, path).into_iter().next() else { return false };
    let (prompt, path) = (problem.text("versions-available"), path.to_path_buf());
    editor.banner("earlier-version", prompt.accept("versions-open-latest"), move |editor, answer| {
        if answer.accepted() {
            open_copy(editor, &path, latest.location);
        }
    });
    true
}
