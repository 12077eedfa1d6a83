//! Running a script for the editor. It works on a copy of the page, and its changes come back as one edit.

use edgewise_display::DisplayList;
use edgewise_model::{Patch, Revision};

use super::{
    TranscriptLine, rules,
    script::{self, Input, Outcome},
};
use crate::{
    Editor,
    chrome::{Severity, Text, read_config},
    files::PathDialog,
};

/// What came of a script. Its `warn` and `error` calls are in the console.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ScriptOutput {
    /// What it printed, then its value if it has one.
    pub lines: Vec<String>,
    /// Why it stopped early, in which case it changed nothing.
    pub failure: Option<String>,
}

/// Names the page in view and its content.
type Place = (u64, Revision);

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("run-script", |editor| {
        let dialog = PathDialog::open(editor.localize("script-dialog-title"));
        editor.pick_path(dialog.filter(editor.localize("filter-scripts"), &["rhai"]), |editor, paths| {
            match editor.storage().with_file(&paths[0], read_config) {
                Ok(source) => {
                    editor.areas.chrome.show_panel("shell", true);
                    run_in_shell(editor, format!("// {}", paths[0].display()), source);
                }
                Err(problem) => editor.report(Severity::Error, problem),
            }
        });
    });
}

fn place(editor: &Editor) -> Place {
    (editor.page().scene.identity(), editor.page().model.revision())
}

fn prepare(editor: &mut Editor, source: String) -> Input {
    editor.interrupt();
    rules::install(editor);
    let page = editor.page();
    Input {
        source,
        model: page.model.snapshot(),
        layer: page.layer(),
        selection: page.selection.cells().to_vec(),
    }
}

fn start(editor: &mut Editor, source: String, done: impl FnOnce(&mut Editor, ScriptOutput) + Send + 'static) {
    let (input, started_at) = (prepare(editor, source), place(editor));
    editor.jobs.spawn(
        "job-script".into(),
        move |progress| script::run(input, &|| progress.is_cancelled()),
        move |editor, outcome| {
            let output = finish(editor, &started_at, outcome);
            done(editor, output);
        },
    );
}

fn finish(editor: &mut Editor, started_at: &Place, outcome: Outcome) -> ScriptOutput {
    editor.interrupt();
    if outcome.clears_console {
        editor.run_action("clear-console", None);
    }
    if outcome.clears_console || !outcome.reports.is_empty() {
        editor.areas.chrome.show_panel("console", true);
    }
    for (severity, text, cell) in outcome.reports {
        match cell {
            Some(cell) => editor.report_cell(severity, text, &cell),
            None => editor.report(severity, text),
        }
    }
    let applied = outcome.result.and_then(|effect| {
        if place(editor) != *started_at {
            return if effect.patch == Patch::default() { Ok(()) } else { Err("script-page-changed".into()) };
        }
        let mut page = editor.page_mut();
        page.edit(|page| page.model.apply_patch(&effect.patch))?;
        if let Some(ids) = effect.selection {
            page.selection.set(ids.iter().filter_map(|id| page.model.find(id)));
        }
        Ok(())
    });
    ScriptOutput { lines: outcome.lines, failure: applied.err().map(|text: Text| editor.localize(text)) }
}

pub(super) fn run_in_shell(editor: &mut Editor, shown: String, source: String) {
    editor.areas.plugins.write(TranscriptLine::Input(shown));
    start(editor, source, |editor, output| {
        let lines = output.lines.into_iter().map(TranscriptLine::Output);
        lines
            .chain(output.failure.map(TranscriptLine::Failure))
            .for_each(|line| editor.areas.plugins.write(line));
    });
}

pub(super) fn run_as_action(editor: &mut Editor, key: &str, source: String) {
    let failed = Text::new("script-failed").with("key", key);
    start(editor, source, |editor, output| {
        output.lines.into_iter().for_each(|line| editor.report(Severity::Info, Text::literal(line)));
        if let Some(cause) = output.failure {
            editor.report(Severity::Error, failed.with("cause", cause));
        }
    });
}

impl Editor {
    /// Runs a Rhai script on the page in view as one undo step, and waits for it.
    pub fn run_script(&mut self, source: &str) -> ScriptOutput {
        let outcome = script::run(prepare(self, source.into()), &|| false);
        let output = finish(self, &place(self), outcome);
        self.settle();
        output
    }
}
