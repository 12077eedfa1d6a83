//! File dialogs, links and full screen on Linux, Windows and macOS.

use edgewise_editor::host::{FilesRequest, PathDialog, PathMode};
use tauri::{Manager, Url, WebviewWindow};
use tauri_plugin_dialog::{DialogExt, FilePath};

use crate::engine::Engine;

pub(crate) fn open_link(_window: &WebviewWindow, link: &Url) -> std::io::Result<()> {
    open::that_detached(link.as_str())
}

pub(crate) fn set_full_screen(window: &WebviewWindow, on: bool) -> tauri::Result<()> {
    window.set_fullscreen(on)
}

pub(crate) fn pick(window: &WebviewWindow, id: u32, dialog: &PathDialog) {
    let mut builder = window.dialog().file().set_title(&dialog.title).set_parent(window);
    for filter in &dialog.filters {
        builder = builder
            .add_filter(&filter.name, &filter.extensions.iter().map(String::as_str).collect::<Vec<_>>());
    }
    if let Some(folder) = &dialog.folder {
        builder = builder.set_directory(folder);
    }
    let engine = window.state::<Engine>().inner().clone();
    let answer = move |picked: Vec<FilePath>| {
        let paths = picked.into_iter().filter_map(|path| path.into_path().ok()).collect();
        engine.request(FilesRequest::Picked { id, paths });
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
