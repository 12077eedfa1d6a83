//! Plugins, and the scripts that they and the shell panel run.

mod folder;
mod rules;
mod running;
mod script;

use std::{
    collections::{BTreeSet, VecDeque},
    path::PathBuf,
};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub(crate) use folder::load_installed;
pub use running::ScriptOutput;

use crate::{
    Editor,
    area::{Area, Sent},
    chrome::{Prompt, Text},
};

const MOST_TRANSCRIPT_LINES: usize = 1000;

/// A request from the shell panel.
#[derive(Debug, Clone, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum PluginsRequest {
    /// Runs a Rhai script on the page in view.
    Run { source: String },
}

/// News for the shell panel.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum PluginsUpdate {
    /// What was run and what came of it, oldest first.
    Transcript { lines: Vec<TranscriptLine> },
}

/// A line of the shell panel.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "kind", content = "text", rename_all = "camelCase")]
#[non_exhaustive]
pub enum TranscriptLine {
    /// A script.
    Input(String),
    /// What it printed or gave back.
    Output(String),
    /// Why it stopped.
    Failure(String),
}

#[derive(Default)]
pub(crate) struct Plugins {
    /// The key and folder of each.
    loaded: Vec<(String, PathBuf)>,
    /// The keys of all their actions.
    actions: BTreeSet<String>,
    rules: rules::ConnectionRules,
    transcript: VecDeque<TranscriptLine>,
    lines_written: u64,
    sent: Sent<u64>,
}

impl Plugins {
    fn write(&mut self, line: TranscriptLine) {
        if self.transcript.len() == MOST_TRANSCRIPT_LINES {
            self.transcript.pop_front();
        }
        self.transcript.push_back(line);
        self.lines_written += 1;
    }
}

impl Area for Plugins {
    type Request = PluginsRequest;

    fn start(editor: &mut Editor) {
        editor.actions.add_simple("plugins", list);
        running::register(editor);
    }

    fn connect(editor: &mut Editor) {
        editor.areas.plugins.sent = Sent::default();
    }

    fn handle(editor: &mut Editor, request: PluginsRequest) {
        match request {
            PluginsRequest::Run { source } => running::run_in_shell(editor, source.clone(), source),
        }
    }

    fn publish(editor: &mut Editor) {
        // Whatever page the user now sees is the one that their next gesture edits.
        rules::install(editor);
        let plugins = &mut editor.areas.plugins;
        if plugins.sent.changed(plugins.lines_written).is_some() {
            let lines = plugins.transcript.iter().cloned().collect();
            editor.send(PluginsUpdate::Transcript { lines });
        }
    }
}

fn list(editor: &mut Editor) {
    let entry = |(key, folder): &(String, PathBuf)| {
        let name =
            editor.areas.chrome.bundles.message(&format!("plugin-{key}")).unwrap_or_else(|| key.clone());
        Text::new("plugins-entry").with("name", name).with("folder", folder.to_string_lossy())
    };
    let entries = editor.areas.plugins.loaded.iter().map(entry);
    let none = editor.areas.plugins.loaded.is_empty().then(|| Text::new("plugins-none"));
    let hint = folder::installed(editor)
        .map(|folder| Text::new("plugins-hint").with("folder", folder.to_string_lossy()));
    let prompt = entries.chain(none).chain(hint).fold(Prompt::new("plugins-title"), Prompt::text);
    editor.ask(prompt.accept("ui-close"), |_, _| {});
}
