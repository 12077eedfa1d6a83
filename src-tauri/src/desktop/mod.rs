//! File dialogs, links and full screen on Linux, Windows and macOS.

#[cfg_attr(target_os = "linux", path = "gtk_dialog.rs")]
#[cfg_attr(not(target_os = "linux"), path = "tauri_dialog.rs")]
mod file_dialog;

use edgewise_editor::host::{FilesRequest, PathDialog};
use tauri::{Manager, Url, WebviewWindow};

use crate::engine::Engine;

pub(crate) fn open_link(_window: &WebviewWindow, link: &Url) -> std::io::Result<()> {
    open::that_detached(link.as_str())
}

pub(crate) fn set_full_screen(window: &WebviewWindow, on: bool) -> tauri::Result<()> {
    window.set_fullscreen(on)
}

pub(crate) fn pick(window: &WebviewWindow, id: u32, dialog: &PathDialog) {
    let engine = window.state::<Engine>().inner().clone();
    file_dialog::show(window, dialog, move |paths| engine.request(FilesRequest::Picked { id, paths }));
}
