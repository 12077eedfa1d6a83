//! Asking where to write. The system's dialog neither minds the ending nor knows which files are open.

use std::path::{Path, PathBuf};

use super::{PathDialog, link::file_name};
use crate::{
    Editor,
    chrome::{Prompt, Severity, Text},
    document::DocumentId,
};

/// The path as typed if it has one of the endings, and else with the first of them added.
fn with_ending(path: &Path, endings: &[String]) -> PathBuf {
    let typed = path.extension().unwrap_or_default();
    match endings.first() {
        Some(usual) if !endings.iter().any(|ending| typed.eq_ignore_ascii_case(ending)) => {
            path.with_added_extension(usual)
        }
        _ => path.into(),
    }
}

impl Editor {
    /// Shows a dialog for saving, whose first filter lists the endings that suit. Of the open documents, only the
    /// file of `own` may be picked.
    pub(crate) fn pick_output(
        &mut self,
        dialog: PathDialog,
        own: Option<DocumentId>,
        write: impl FnOnce(&mut Editor, PathBuf) + Send + 'static,
    ) {
        let may_rename = self.storage().reaches_beside_a_pick();
        let filter = dialog.filters.first().filter(|_| may_rename);
        let endings = filter.map(|filter| filter.extensions.clone()).unwrap_or_default();
        self.pick_path(dialog, move |editor, picked| {
            let path = with_ending(&picked[0], &endings);
            if !editor.may_write(&path, own) {
                return;
            }
            if path == picked[0] || !path.exists() {
                return write(editor, path);
            }
            // The system's dialog asked only about the name as it was typed.
            let prompt = Prompt::new(Text::new("replace-file-title").with("name", file_name(&path)));
            editor.ask(prompt.danger("replace", "ui-replace").cancel(), move |editor, answer| {
                if answer.button().is_some() {
                    write(editor, path);
                }
            });
        });
    }

    /// Tells the user if not: the path is the file of an open document other than `own`.
    pub(crate) fn may_write(&mut self, path: &Path, own: Option<DocumentId>) -> bool {
        let is_free = self.document_at(path).is_none_or(|open| Some(open) == own);
        if !is_free {
            self.report(Severity::Error, Text::new("save-target-open").with("name", file_name(path)));
        }
        is_free
    }
}
