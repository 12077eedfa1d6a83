//! Presenting: saved viewpoints, the full-screen show that flies between them, and their export as one PDF.

mod ahead;
mod deck;
mod flight;
mod handout;
mod input;
mod marks;
mod panel;
mod show;

use std::time::Instant;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub use panel::StepEntry;

use crate::{
    Editor,
    area::{Area, Sent},
    document::{Commit, DocumentId},
};

/// A request from the steps panel. All else is done by actions.
#[derive(Debug, Clone, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum PresentingRequest {
    /// Moves a step to another place among those of its page. Both count all the document's steps from 0.
    MoveStep { from: usize, to: usize },
}

/// What the webview shows of steps and of a running presentation.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum PresentingUpdate {
    /// The document's steps, and the index of the one that the panel's commands act on.
    Steps { steps: Vec<StepEntry>, chosen: Option<usize> },
    /// The presentation, while one runs.
    Presentation { view: Option<PresentationView> },
}

/// Where a running presentation is.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct PresentationView {
    /// The names of all its steps.
    pub names: Vec<String>,
    /// The present step, from 0.
    pub index: usize,
    /// Whether the presenter has moved the camera away from it.
    pub roaming: bool,
    /// Whether the screen is black.
    pub blank: bool,
}

#[derive(Default)]
pub(crate) struct Presenting {
    pub(crate) show: Option<show::Show>,
    /// The step that the panel's commands act on.
    chosen: Option<(DocumentId, usize)>,
    listed: Sent<panel::Listing>,
    sent: Sent<Option<PresentationView>>,
}

impl Area for Presenting {
    type Request = PresentingRequest;

    fn start(editor: &mut Editor) {
        show::register(editor);
        panel::register(editor);
        editor.actions.add_simple("export-steps", handout::ask);
    }

    fn connect(editor: &mut Editor) {
        let presenting = &mut editor.areas.presenting;
        (presenting.listed, presenting.sent) = Default::default();
    }

    fn handle(editor: &mut Editor, request: PresentingRequest) {
        let PresentingRequest::MoveStep { from, to } = request;
        editor.interrupt();
        if let Err(message) = panel::place(editor, from, to) {
            editor.report(crate::chrome::Severity::Error, message);
        }
    }

    fn publish(editor: &mut Editor) {
        panel::publish(editor);
        let presenting = &mut editor.areas.presenting;
        if let Some(view) = presenting.sent.changed(presenting.show.as_ref().map(show::Show::view)) {
            editor.send(PresentingUpdate::Presentation { view });
        }
    }

    fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
        show::tick(editor, now)
    }

    fn committed(editor: &mut Editor, commit: &Commit) {
        panel::committed(editor, commit.document);
        if let Some(show) = &mut editor.areas.presenting.show {
            show.outdated |= show.document == commit.document;
        }
    }
}
