//! The file dialog on Linux. Tauri's has no parent there, so it is not modal and gets lost behind the window.

use std::{cell::Cell, path::PathBuf};

use edgewise_editor::host::{PathDialog, PathFilter, PathMode};
use gtk::{FileChooserAction, FileChooserNative, FileFilter, ResponseType, prelude::*};
use tauri::WebviewWindow;

pub(super) fn show(
    window: &WebviewWindow,
    dialog: &PathDialog,
    answer: impl FnOnce(Vec<PathBuf>) + Send + 'static,
) {
    let (parent, dialog) = (window.clone(), dialog.clone());
    let show = move || {
        let chooser = chooser(parent.gtk_window().ok(), &dialog);
        // GTK does not keep a native dialog alive, so its handler does until the answer.
        let waiting = Cell::new(Some((chooser.clone(), answer)));
        chooser.connect_response(move |_, response| {
            if let Some((chooser, answer)) = waiting.take() {
                answer(if response == ResponseType::Accept { chooser.filenames() } else { Vec::new() });
            }
        });
        chooser.show();
    };
    // It fails only when the window is gone.
    window.run_on_main_thread(show).ok();
}

fn chooser(parent: Option<gtk::ApplicationWindow>, dialog: &PathDialog) -> FileChooserNative {
    let action = match dialog.mode {
        PathMode::Save { .. } => FileChooserAction::Save,
        PathMode::Folder => FileChooserAction::SelectFolder,
        _ => FileChooserAction::Open,
    };
    let chooser = FileChooserNative::new(Some(&dialog.title), parent.as_ref(), action, None, None);
    chooser.set_modal(true);
    chooser.set_do_overwrite_confirmation(true);
    chooser.set_select_multiple(dialog.mode == PathMode::OpenMany);
    dialog.filters.iter().for_each(|kind| chooser.add_filter(filter(kind)));
    if let Some(folder) = &dialog.folder {
        chooser.set_current_folder(folder);
    }
    if let PathMode::Save { name } = &dialog.mode {
        chooser.set_current_name(name);
    }
    chooser
}

fn filter(kind: &PathFilter) -> FileFilter {
    let filter = FileFilter::new();
    filter.set_name(Some(&kind.name));
    for extension in &kind.extensions {
        for spelling in [extension.clone(), extension.to_uppercase()] {
            filter.add_pattern(&if spelling == "*" { spelling } else { format!("*.{spelling}") });
        }
    }
    filter
}
