//! Showing how the open document differs from another.

use std::path::PathBuf;

use edgewise_codec::{Diff, Document, Page, ReadError, Status, diff, highlight};
use edgewise_display::text::plain_text;
use edgewise_model::Model;

use super::{
    PathDialog,
    link::{Link, file_name},
    messages, open,
};
use crate::{
    Editor,
    chrome::{Prompt, Severity, Text},
    document::OpenDocument,
    jobs::Progress,
};

const MOST_LISTED: usize = 200;

pub(super) fn register(editor: &mut Editor) {
    editor
        .actions
        .add_simple("compare-saved", |editor| {
            if let Some(path) = editor.document_path(editor.document().id) {
                compare_with(editor, path.into());
            }
        })
        .enabled(|editor| editor.document_path(editor.document().id).is_some());
    editor.actions.add_simple("compare-file", |editor| {
        let dialog =
            open::with_diagram_filters(editor, PathDialog::open(editor.localize("compare-dialog-title")));
        editor.pick_path(dialog, |editor, mut paths| compare_with(editor, paths.swap_remove(0)));
    });
}

/// A cell as the user knows it: by its label, or else by its id.
pub(super) fn cell_name(model: &Model, id: &str) -> String {
    let label = model.find(id).map(|cell| plain_text(model[cell].value.label())).unwrap_or_default();
    let words: String = label.split_whitespace().collect::<Vec<_>>().join(" ").chars().take(40).collect();
    if words.is_empty() { id.into() } else { words }
}

/// Opens the changes from that file to the active document as a document of their own.
pub(super) fn compare_with(editor: &mut Editor, older: PathBuf) {
    let new = editor.file().snapshot();
    let name =
        editor.localize(Text::new("compare-name").with("name", editor.document_name(editor.document().id)));
    let (older_name, storage) = (file_name(&older), editor.storage());
    let work = move |progress: &Progress| -> Result<_, ReadError> {
        let old = open::read(storage.read(&older)?, progress)?.document;
        let changes = diff(&old, &new);
        let pages = highlighted_pages(&old, &new, &changes);
        Ok((!pages.is_empty()).then(|| (OpenDocument::named(Document::from_pages(pages), name), changes)))
    };
    editor.jobs.spawn("job-comparing".into(), work, move |editor, outcome| match outcome {
        Ok(Some((document, changes))) => show(editor, document, &changes),
        Ok(None) => editor.toast("compare-same"),
        Err(error) => editor.report(Severity::Error, messages::open_failed(&older_name, &error)),
    });
}

fn highlighted_pages(old: &Document, new: &Document, changes: &Diff) -> Vec<Page> {
    let blank = Model::new();
    let page = |page: &edgewise_codec::PageDiff| {
        let [old, new] = [(old, page.old_index), (new, page.new_index)]
            .map(|(document, index)| index.map_or(&blank, |index| &document.pages[index].model));
        Page::new(&page.id, &page.name, highlight(old, new))
    };
    changes.pages.iter().map(page).collect()
}

fn show(editor: &mut Editor, document: OpenDocument, changes: &Diff) {
    let pages = changes.pages.iter().zip(&document.file.pages);
    let cells = pages.flat_map(|(changes, page)| changes.cells.iter().map(move |cell| (cell, &page.model)));
    let entry = |(cell, model): (&edgewise_codec::CellDiff, &Model)| {
        let fields: Vec<_> = cell.fields.iter().map(|change| change.field.to_string()).collect();
        let text = match cell.status {
            Status::Added => Text::new("compare-added"),
            Status::Removed => Text::new("compare-removed"),
            Status::Moved => Text::new("compare-moved"),
            _ => Text::new("compare-changed").with("fields", fields.join(", ")),
        };
        (text.with("cell", cell_name(model, &cell.id)), cell.id.clone())
    };
    let entries: Vec<_> = cells.clone().take(MOST_LISTED).map(entry).collect();
    let count = |status| cells.clone().filter(|(cell, _)| cell.status == status).count();
    let summary = Text::new("compare-summary")
        .with("added", count(Status::Added))
        .with("removed", count(Status::Removed))
        .with("moved", count(Status::Moved))
        .with("changed", count(Status::Changed));

    let id = open::show_beside(editor, document, Link::kept());
    entries.into_iter().for_each(|(text, cell)| editor.report_cell(Severity::Info, text, &cell));
    let prompt = Prompt::new(summary).about(id).button("list", "show-repairs").accept("compare-close");
    editor.banner(&super::outside::file_banner(id), prompt, move |editor, answer| match answer.button() {
        Some("list") => editor.areas.chrome.show_panel("console", true),
        Some(_) => super::close::close(editor, id, Box::new(|_| {})),
        None => {}
    });
}
