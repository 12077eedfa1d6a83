//! The tabs of documents and pages, and the status bar.

use serde::Serialize;
use ts_rs::TS;

use super::{ChromeUpdate, Text};
use crate::{Editor, actions::parse};

/// An open document.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DocumentTab {
    id: u32,
    name: String,
    path: Option<String>,
    dirty: bool,
}

/// A running job.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct JobView {
    id: u32,
    title: String,
    percent: Option<u32>,
}

pub(super) fn documents(editor: &Editor) -> ChromeUpdate {
    let tabs = editor.documents.iter().map(|document| DocumentTab {
        id: document.id,
        name: editor.document_name(document.id),
        path: editor.document_path(document.id).map(|path| path.to_string_lossy().into_owned()),
        dirty: document.is_dirty(),
    });
    ChromeUpdate::Documents {
        tabs: tabs.collect(),
        active: editor.document().id,
        single: editor.is_single_document(),
    }
}

pub(super) fn pages(editor: &Editor) -> ChromeUpdate {
    let names = editor.file().pages.iter().map(|page| page.name.clone()).collect();
    ChromeUpdate::Pages { names, active: editor.document().page_index() }
}

pub(super) fn view(editor: &Editor) -> ChromeUpdate {
    let page = editor.page();
    let selection = match page.selection.single().and_then(|cell| page.scene.state(cell)) {
        Some(state) if !state.is_edge() => {
            let bounds = state.bounds();
            let size = Text::new("status-shape").with("width", bounds.width().round());
            size.with("height", bounds.height().round())
                .with("x", bounds.x0.round())
                .with("y", bounds.y0.round())
        }
        _ if page.selection.is_empty() => Text::literal(""),
        _ => Text::new("status-selected").with("count", page.selection.len()),
    };
    let jobs = editor.jobs.running().iter().map(|job| JobView {
        id: job.id,
        title: editor.localize(&job.title),
        percent: job.progress.percent(),
    });
    let percent = page.camera.zoom * 100.0;
    let zoom = if percent < 2.0 { (percent * 100.0).round() / 100.0 } else { percent.round() };
    ChromeUpdate::Status { selection: editor.localize(selection), zoom, jobs: jobs.collect() }
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add("show-document", |editor, id| {
        editor.documents.activate(parse(id)?);
        Ok(())
    });
    for (key, forward) in [("next-document", true), ("previous-document", false)] {
        let step = editor.actions.add_simple(key, move |editor| {
            let ids: Vec<_> = editor.documents.iter().map(|document| document.id).collect();
            let index = ids.iter().position(|&id| id == editor.document().id).unwrap_or_default();
            editor.documents.activate(ids[(index + if forward { 1 } else { ids.len() - 1 }) % ids.len()]);
        });
        step.enabled(|editor| editor.documents.iter().len() > 1);
    }
}
