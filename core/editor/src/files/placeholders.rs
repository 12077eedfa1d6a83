//! Names in the console the shapes and pictures that a page shows as placeholders, when it is first in view.

use edgewise_display::DisplayList;
use edgewise_scene::Warning;

use crate::{
    Editor,
    chrome::{Severity, Text},
};

/// So that they do not push other entries out of the console.
const MOST_NAMED: usize = 50;

/// Reports for the page in view, unless that has been done. `find` may take long, so opening a file runs it early.
pub(super) fn report_once(editor: &mut Editor, find: impl FnOnce(&Editor) -> Vec<Warning>) {
    let scene = editor.page().scene.identity();
    if editor.areas.files.checked_scenes.insert(scene) {
        for text in find(editor).iter().filter_map(message).take(MOST_NAMED) {
            editor.report(Severity::Warning, text);
        }
    }
}

fn message(warning: &Warning) -> Option<Text> {
    let (key, name) = match warning {
        Warning::MissingShape { name, .. } | Warning::DamagedStencil { name, .. } => ("absent-shape", name),
        Warning::MissingImage { location, .. } | Warning::DamagedImage { location, .. } => {
            ("absent-picture", location)
        }
        Warning::RemoteImage { location, .. } => ("remote-picture", location),
        _ => return None,
    };
    Some(Text::new(key).with("name", name.as_str()))
}
