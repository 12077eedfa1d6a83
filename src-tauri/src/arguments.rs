//! The app's command line.

use std::path::{Path, PathBuf};

use edgewise_editor::host::{FilesRequest, Request};

/// An offline editor for draw.io diagrams.
#[derive(clap::Parser, Default)]
#[command(name = "edgewise", version)]
pub(crate) struct Arguments {
    /// Diagrams to open
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Start presenting at once
    #[arg(long)]
    present: bool,
    /// The language, such as de or zh-CN
    #[arg(long, value_name = "TAG")]
    pub(crate) locale: Option<String>,
    /// A plugin's folder, to load beside the installed ones
    #[arg(long, value_name = "FOLDER")]
    pub(crate) plugin: Vec<PathBuf>,
}

impl Arguments {
    /// What the editor is to do, for a command that was run in `folder`.
    pub(crate) fn request(&self, folder: &Path) -> Request {
        let paths = self.files.iter().map(|file| folder.join(file)).collect();
        FilesRequest::Launch { paths, action: self.present.then(|| "present".into()) }.into()
    }
}
