//! Sends each view model when it has changed, and makes a costly one only when its sources have.

use std::{
    hash::{BuildHasher, Hash},
    mem::{Discriminant, discriminant},
};

use edgewise_display::DisplayList;
use kurbo::Rect;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{ChromeUpdate, Severity, commands, layout, palette, panels, scrolling, status, workspace};
use crate::Editor;

#[derive(Default)]
pub(super) struct Published {
    /// No view model is made until there is a webview to show it.
    pub(super) connected: bool,
    /// Whether the webview has had its first updates, and so can show a toast.
    greeted: bool,
    sent: FxHashMap<Discriminant<ChromeUpdate>, ChromeUpdate>,
    sources: FxHashMap<&'static str, u64>,
}

impl Published {
    pub(super) fn connected() -> Self {
        Self { connected: true, ..Self::default() }
    }
}

/// Sends a view model unless the webview has it already.
pub(super) fn offer(editor: &mut Editor, update: ChromeUpdate) {
    let sent = &mut editor.areas.chrome.published.sent;
    if sent.get(&discriminant(&update)) != Some(&update) {
        sent.insert(discriminant(&update), update.clone());
        editor.send(update);
    }
}

/// Whether `sources`, or the language, differ from the last call with this name.
pub(super) fn changed(editor: &mut Editor, name: &'static str, sources: impl Hash) -> bool {
    let chrome = &mut editor.areas.chrome;
    let hash = FxBuildHasher.hash_one((sources, chrome.bundles.revision()));
    chrome.published.sources.insert(name, hash) != Some(hash)
}

/// Differs whenever the page in view, or anything on it, does.
pub(super) fn page_stamp(editor: &Editor) -> impl Hash + PartialEq + Copy + use<> {
    let page = editor.page();
    (page.scene.identity(), page.scene.revision(), page.model.revision())
}

pub(super) fn area(rect: Rect) -> [f64; 4] {
    [rect.x0, rect.y0, rect.width(), rect.height()]
}

fn strings(editor: &Editor) -> ChromeUpdate {
    let bundles = &editor.areas.chrome.bundles;
    let message = |key: &str| Some((key.strip_prefix("ui-")?.to_owned(), bundles.message(key)?));
    let messages = bundles.keys("ui-").into_iter().filter_map(message).collect();
    ChromeUpdate::Strings {
        language: bundles.language(),
        right_to_left: bundles.is_right_to_left(),
        messages,
    }
}

pub(super) fn all(editor: &mut Editor) {
    if !editor.areas.chrome.published.connected {
        return;
    }
    commands::refresh(editor);
    let chrome = &editor.areas.chrome;
    let (ui, console) = ((chrome.commands.revision, chrome.config.revision()), chrome.console.revision);
    if changed(editor, "ui", ui) {
        offer(editor, strings(editor));
        offer(editor, commands::view(editor));
        offer(editor, ChromeUpdate::Layout(layout::view(editor)));
    }
    if changed(editor, "console", console) {
        offer(editor, ChromeUpdate::Console { entries: editor.console() });
    }
    scrolling::publish(editor);
    offer(editor, commands::states(editor));
    offer(editor, ChromeUpdate::Workspace(workspace::view(editor)));
    offer(editor, status::documents(editor));
    offer(editor, status::pages(editor));
    offer(editor, status::view(editor));
    offer(editor, ChromeUpdate::Prompts { prompts: editor.prompts() });
    if editor.areas.chrome.settings.rulers || editor.areas.chrome.shows("navigator") {
        let camera = editor.page().camera;
        offer(editor, ChromeUpdate::Viewport { bounds: area(camera.visible()), zoom: camera.zoom });
    }
    palette::publish(editor);
    panels::publish(editor);
    // A file named on the command line may have been refused before there was a webview to say so.
    if !std::mem::replace(&mut editor.areas.chrome.published.greeted, true)
        && let Some(error) = editor.areas.chrome.console.last_error()
    {
        editor.send(ChromeUpdate::Toast { severity: Severity::Error, text: editor.localize(error) });
    }
    if let Some(part) = editor.areas.chrome.workspace.wanted.take() {
        editor.send(ChromeUpdate::Show { part: part.into() });
    }
}
