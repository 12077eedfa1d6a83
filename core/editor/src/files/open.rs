//! New documents, and opening files.

use std::path::{Path, PathBuf};

use base64::{Engine, prelude::BASE64_STANDARD};
use edgewise_codec::{Document, Loaded, ReadError, ReadOptions, Warning, WarningKind, read_file};

use super::{
    PathDialog, Then, close,
    link::{Link, file_name},
    messages, outside, placeholders, recovery, versions, watch,
};
use crate::{
    Editor, Request,
    actions::parse,
    canvas::CanvasRequest,
    chrome::{Prompt, Severity, Text},
    document::{DocumentId, OpenDocument},
    jobs::Progress,
};

/// The part of opening that is reading. The rest is building the scene.
const READING_SHARE: f64 = 0.7;

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("new", |editor| {
        let mut document = Document::new();
        document.pages[0].name = editor.localize("first-page-name");
        show(editor, OpenDocument::new(document), Link::default());
    });
    editor.actions.add_simple("open", |editor| {
        let dialog =
            with_diagram_filters(editor, PathDialog::open_many(editor.localize("open-dialog-title")));
        editor.pick_path(dialog, |editor, paths| open_all(editor, paths, Box::new(|_| {})));
    });
    editor.actions.add("open-recent", |editor, argument| {
        // The webview may name only a file that the user has opened before.
        let path: PathBuf = parse(argument)?;
        if editor.areas.chrome.settings.recent_files.contains(&path) {
            open_all(editor, vec![path], Box::new(|_| {}));
        }
        Ok(())
    });
}

pub(super) fn with_diagram_filters(editor: &Editor, dialog: PathDialog) -> PathDialog {
    dialog
        .filter(editor.localize("filter-diagrams"), &["drawio", "dio", "xml", "svg", "png", "html", "gz"])
        .filter(editor.localize("filter-all"), &["*"])
}

impl Editor {
    /// Shows a document that has no file yet, such as a template.
    pub(crate) fn open_untitled(&mut self, document: Document) {
        show(self, OpenDocument::new(document), Link::default());
    }

    /// Shows a document that was made from a file of another kind, to which it cannot be saved.
    pub(crate) fn open_imported(&mut self, document: Document) {
        show(self, OpenDocument::new(document), Link::kept());
    }
}

pub(super) fn launch(editor: &mut Editor, paths: Vec<PathBuf>, action: Option<String>) {
    if !std::mem::replace(&mut editor.areas.files.launched, true) {
        if paths.is_empty() {
            editor.open_untitled(editor.welcome_document());
        }
        recovery::offer(editor);
    }
    open_all(
        editor,
        paths,
        Box::new(move |editor| action.iter().for_each(|key| editor.handle(Request::action(key)))),
    );
}

/// One after another, so that the tabs keep the order of the paths.
fn open_all(editor: &mut Editor, mut paths: Vec<PathBuf>, then: Then) {
    if paths.is_empty() {
        return then(editor);
    }
    let path = paths.remove(0);
    if is_graph(&path) {
        editor.open_graph(path);
        return open_all(editor, paths, then);
    }
    open(
        editor,
        path,
        move |editor, path, error| report_refusal(editor, &path, &error),
        move |editor| {
            open_all(editor, paths, then);
        },
    );
}

pub(super) fn is_graph(path: &Path) -> bool {
    edgewise_layout::exchange::Format::for_path(path).is_some()
}

/// Diagrams open, and graphs, other pictures and text are placed on the page.
pub(super) fn drop_files(editor: &mut Editor, paths: Vec<PathBuf>, at: Option<[f64; 2]>) {
    for path in paths {
        if is_graph(&path) {
            editor.import_graph(path);
            continue;
        }
        let place = move |editor: &mut Editor, path: PathBuf, error| match placeable(&path, &error, at) {
            Some(paste) => editor.handle(paste),
            None => report_refusal(editor, &path, &error),
        };
        open(editor, path, place, |_| {});
    }
}

pub(super) fn placeable(
    path: &Path,
    why_no_diagram: &ReadError,
    at: Option<[f64; 2]>,
) -> Option<CanvasRequest> {
    use ReadError::{NotADiagram, OtherFormat, PlainPicture};
    let bytes = matches!(why_no_diagram, PlainPicture { .. } | OtherFormat { .. } | NotADiagram { .. })
        .then(|| read_file(path).ok())??;
    match std::str::from_utf8(&bytes) {
        Ok(text) => Some(CanvasRequest::Paste { text: text.into(), at }),
        Err(_) => Some(CanvasRequest::PasteImage { base64: BASE64_STANDARD.encode(bytes), at }),
    }
}

fn open(
    editor: &mut Editor,
    path: PathBuf,
    refused: impl FnOnce(&mut Editor, PathBuf, ReadError) + Send + 'static,
    then: impl FnOnce(&mut Editor) + Send + 'static,
) {
    if let Some(id) = editor.document_at(&path) {
        editor.interrupt();
        editor.documents.activate(id);
        return then(editor);
    }
    let (source, storage) = (path.clone(), editor.storage());
    let work = move |progress: &Progress| {
        edgewise_codec::remove_stale_temporaries(&source);
        let Loaded { document, warnings, .. } = read(storage.read(&source)?, progress)?;
        let document = OpenDocument::named(document, file_name(&source));
        let absent = document.page().scene.warnings();
        Ok((document, warnings, absent))
    };
    editor.jobs.spawn(
        Text::new("job-opening").with("name", file_name(&path)),
        work,
        move |editor, result| {
            match (result, editor.document_at(&path)) {
                // It was opened, or recovered, while this job ran.
                (_, Some(id)) => {
                    editor.interrupt();
                    editor.documents.activate(id);
                }
                (Ok((document, warnings, absent)), None) => {
                    editor.note_recent_file(path.clone());
                    let link = Link::to_file(path.clone(), &document.file);
                    let id = show(editor, document, link);
                    if editor.document().id == id {
                        placeholders::report_once(editor, |_| absent);
                    }
                    report_warnings(editor, id, &path, &warnings);
                }
                (Err(error), None) => refused(editor, path, error),
            }
            then(editor);
        },
    );
}

pub(super) fn read(bytes: Vec<u8>, progress: &Progress) -> Result<Loaded, ReadError> {
    let options = ReadOptions::default().with_progress(|fraction| {
        progress.set(f64::from(fraction) * READING_SHARE);
        !progress.is_cancelled()
    });
    Document::from_bytes_with(bytes, &options)
}

/// Makes a document the active one. It takes the place of an untitled one that was never edited.
pub(super) fn show(editor: &mut Editor, mut document: OpenDocument, link: Link) -> DocumentId {
    editor.interrupt();
    editor.settle();
    let former = editor.document();
    let (former, edited) = (former.id, former.is_dirty() || former.can_redo());
    let unused = !edited && editor.document_path(former).is_none() && !editor.link(former).kept;
    if document.name.is_empty() && !unused {
        document.name = editor.unused_name();
    }
    let id = show_beside(editor, document, link);
    if unused || editor.is_single_document() {
        close::close(editor, former, Box::new(move |editor| editor.documents.activate(id)));
    }
    id
}

pub(super) fn show_beside(editor: &mut Editor, document: OpenDocument, link: Link) -> DocumentId {
    editor.interrupt();
    let id = editor.documents.add(document);
    editor.areas.files.links.insert(id, link);
    watch::refresh(editor);
    id
}

fn report_refusal(editor: &mut Editor, path: &Path, error: &ReadError) {
    let message = messages::open_failed(&file_name(path), error);
    editor.report(Severity::Error, message.clone());
    versions::offer_latest(editor, path, Prompt::new(message));
}

fn report_warnings(editor: &mut Editor, id: DocumentId, path: &Path, warnings: &[Warning]) {
    let name = file_name(path);
    for warning in warnings {
        editor.report(Severity::Warning, messages::warning(&name, warning));
    }
    let about = |key| Text::new(key).with("name", name.as_str());
    let lost = warnings.iter().any(|warning| warning.kind.is_loss());
    let emptied = warnings.iter().any(|warning| warning.kind == WarningKind::EmptyFile);
    let problem = Prompt::new(about(if lost { "file-partly-lost" } else { "file-empty" })).about(id);
    if (lost || emptied) && versions::offer_latest(editor, path, problem) {
        return;
    }
    if lost || warnings.iter().any(|warning| warning.kind.is_repair()) {
        let prompt = Prompt::new(about(if lost { "file-partly-lost" } else { "file-repaired" }));
        editor.banner(
            &outside::file_banner(id),
            prompt.about(id).text("file-repaired-detail").accept("show-repairs"),
            |editor, answer| {
                if answer.accepted() {
                    editor.areas.chrome.show_panel("console", true);
                }
            },
        );
    }
}
