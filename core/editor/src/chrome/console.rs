//! The console of errors and warnings, and the toasts that draw attention to them.

use std::collections::VecDeque;

use serde::Serialize;
use ts_rs::TS;

use super::{Bundles, ChromeUpdate, Text};
use crate::Editor;

/// Older entries are dropped, so that a file with a million faults cannot swamp the chrome.
const MAX_ENTRIES: usize = 500;

/// How much an entry of the console matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Severity {
    /// Worth knowing.
    Info,
    /// Something was repaired or left out.
    Warning,
    /// Something failed.
    Error,
}

/// An entry of the console in the user's language.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct ConsoleEntry {
    /// How much it matters.
    pub severity: Severity,
    /// What happened.
    pub text: String,
    /// The id of the cell that it is about.
    pub cell: Option<String>,
}

#[derive(Default)]
pub(super) struct Console {
    entries: VecDeque<(Severity, Text, Option<String>)>,
    pub(super) revision: u64,
}

impl Console {
    fn push(&mut self, severity: Severity, text: Text, cell: Option<&str>) {
        if self.entries.len() == MAX_ENTRIES {
            self.entries.pop_front();
        }
        self.entries.push_back((severity, text, cell.map(str::to_owned)));
        self.revision += 1;
    }

    pub(super) fn clear(&mut self) {
        self.entries.clear();
        self.revision += 1;
    }

    pub(super) fn last_error(&self) -> Option<&Text> {
        self.entries.iter().rfind(|entry| entry.0 == Severity::Error).map(|entry| &entry.1)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub(super) fn views(&self, bundles: &Bundles) -> Vec<ConsoleEntry> {
        let view = |(severity, text, cell): &(Severity, Text, Option<String>)| ConsoleEntry {
            severity: *severity,
            text: bundles.localize(text),
            cell: cell.clone(),
        };
        self.entries.iter().map(view).collect()
    }
}

impl Editor {
    /// Writes to the console. An error is also shown as a toast.
    pub(crate) fn report(&mut self, severity: Severity, text: impl Into<Text>) {
        let text = text.into();
        if severity == Severity::Error {
            self.send(ChromeUpdate::Toast { severity, text: self.localize(&text) });
        }
        self.areas.chrome.console.push(severity, text, None);
    }

    /// Writes an entry that leads to a cell when it is clicked.
    pub(crate) fn report_cell(&mut self, severity: Severity, text: impl Into<Text>, cell_id: &str) {
        self.areas.chrome.console.push(severity, text.into(), Some(cell_id));
    }

    /// Shows a short message for a moment.
    pub(crate) fn toast(&mut self, text: impl Into<Text>) {
        self.send(ChromeUpdate::Toast { severity: Severity::Info, text: self.localize(text) });
    }

    /// The console's entries, oldest first.
    pub fn console(&self) -> Vec<ConsoleEntry> {
        self.areas.chrome.console.views(&self.areas.chrome.bundles)
    }
}
