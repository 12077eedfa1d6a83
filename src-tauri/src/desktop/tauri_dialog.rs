//! The file dialog on Windows and macOS.

use std::path::PathBuf;

use edgewise_editor::host::{PathDialog, PathMode};
use tauri::WebviewWindow;
use tauri_plugin_dialog::{DialogExt, FilePath};

pub(super) fn show(
    window: &WebviewWindow,
    dialog: &PathDialog,
    answer: impl FnOnce(Vec<PathBuf>) + Send + 'static,
) {
    let mut builder = window.dialog().file().set_title(&dialog.title).set_parent(window);
    for filter in &dialog.filters {
        builder = builder
            .add_filter(&filter.name, &filter.extensions.iter().map(String::as_str).collect::<Vec<_>>());
    }
    if let Some(folder) = &dialog.folder {
        builder = builder.set_directory(folder);
    }
    let answer = move |picked: Vec<FilePath>| {
        answer(picked.into_iter().filter_map(|path| path.into_path().ok()).collect());
    };
    match &dialog.mode {
        PathMode::Save { name } => {
            builder.set_file_name(name).save_file(move |path| answer(Vec::from_iter(path)))
        }
        PathMode::OpenMany => builder.pick_files(move |paths| answer(paths.unwrap_or_default())),
        PathMode::Folder => builder.pick_folder(move |path| answer(Vec::from_iter(path))),
        _ => builder.pick_file(move |path| answer(Vec::from_iter(path))),
    }
}
