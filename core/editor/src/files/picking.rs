//! The system's file dialogs.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use serde::Serialize;
use ts_rs::TS;

use super::ShellUpdate;
use crate::Editor;

/// A file dialog. Its texts are already localised.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct PathDialog {
    /// The dialog's title.
    pub title: String,
    /// What is picked.
    pub mode: PathMode,
    /// The kinds of file to offer.
    pub filters: Vec<PathFilter>,
    /// Where it starts.
    pub folder: Option<PathBuf>,
}

/// What a file dialog picks.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum PathMode {
    /// One file to read.
    Open,
    /// Several files to read.
    OpenMany,
    /// A folder to add files to.
    Folder,
    /// A file to write.
    Save {
        /// The name that is suggested.
        name: String,
    },
}

/// A kind of file.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct PathFilter {
    /// What it is called.
    pub name: String,
    /// Its extensions, with no dot.
    pub extensions: Vec<String>,
}

impl PathDialog {
    fn new(title: String, mode: PathMode) -> Self {
        Self { title, mode, filters: Vec::new(), folder: None }
    }

    pub(crate) fn open(title: String) -> Self {
        Self::new(title, PathMode::Open)
    }

    pub(crate) fn open_many(title: String) -> Self {
        Self::new(title, PathMode::OpenMany)
    }

    pub(crate) fn folder(title: String) -> Self {
        Self::new(title, PathMode::Folder)
    }

    pub(crate) fn save(title: String, name: impl Into<String>) -> Self {
        Self::new(title, PathMode::Save { name: name.into() })
    }

    pub(crate) fn filter(mut self, name: impl Into<String>, extensions: &[&str]) -> Self {
        let extensions = extensions.iter().map(|&extension| extension.into()).collect();
        self.filters.push(PathFilter { name: name.into(), extensions });
        self
    }
}

type Callback = Box<dyn FnOnce(&mut Editor, Vec<PathBuf>) + Send>;

#[derive(Default)]
pub(super) struct Picks {
    waiting: FxHashMap<u32, Callback>,
    asked: u32,
    last_folder: Option<PathBuf>,
}

impl Editor {
    /// Shows a file dialog. `picked` gets at least one path, and is not called if the user cancels.
    pub(crate) fn pick_path(
        &mut self,
        mut dialog: PathDialog,
        picked: impl FnOnce(&mut Editor, Vec<PathBuf>) + Send + 'static,
    ) {
        let beside = self.document_path(self.document().id).and_then(Path::parent).map(Path::to_path_buf);
        let picks = &mut self.areas.files.picks;
        dialog.folder = beside.or_else(|| picks.last_folder.clone());
        picks.asked += 1;
        let id = picks.asked;
        picks.waiting.insert(id, Box::new(picked));
        self.send(ShellUpdate::Pick { id, dialog });
    }
}

pub(super) fn answer(editor: &mut Editor, id: u32, paths: Vec<PathBuf>) {
    let picks = &mut editor.areas.files.picks;
    if let (Some(picked), Some(first)) = (picks.waiting.remove(&id), paths.first()) {
        picks.last_folder = first.parent().map(Path::to_path_buf);
        editor.interrupt();
        picked(editor, paths);
    }
}
