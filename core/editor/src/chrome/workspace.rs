//! The window's arrangement: theme, language, and which panel each dock shows.

use std::collections::BTreeMap;

use serde::Serialize;
use ts_rs::TS;

use super::{
    Chrome, config,
    description::Part,
    settings::{Settings, Theme},
};
use crate::{Editor, actions::bad_argument};

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Device {
    pub(super) dark: bool,
    pub(super) touch: bool,
    pub(super) narrow: bool,
}

#[derive(Default)]
pub(super) struct Workspace {
    pub(super) device: Device,
    /// Where panels are sheets over the canvas, only this one is open.
    sheet: Option<String>,
    bare: bool,
    /// A part for the webview to show, once it knows which panels are open.
    pub(super) wanted: Option<&'static str>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct DockView {
    panel: Option<String>,
    size: u32,
}

/// The theme, and the panels in view.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct WorkspaceView {
    dark: bool,
    /// Whether the canvas inverts lightness.
    inverted: bool,
    touch: bool,
    sheets: bool,
    bare: bool,
    rulers: bool,
    docks: BTreeMap<String, DockView>,
}

const THEMES: [(&str, Theme); 3] =
    [("system", Theme::System), ("light", Theme::Light), ("dark", Theme::Dark)];
/// Parts that the webview opens or focuses by itself.
const PARTS: [&str; 6] =
    ["command-palette", "shortcuts", "find", "menu-bar", "next-region", "previous-region"];

fn holds(dock: &Part, panel: &str) -> bool {
    dock.children.iter().any(|item| item.key() == panel)
}

impl Chrome {
    fn is_dark(&self) -> bool {
        self.settings.theme == Theme::Dark
            || (self.settings.theme == Theme::System && self.workspace.device.dark)
    }

    fn is_inverted(&self) -> bool {
        self.is_dark() && !self.settings.light_paper
    }

    fn is_touch(&self) -> bool {
        self.settings.touch.unwrap_or(self.workspace.device.touch)
    }

    pub(super) fn is_bare(&self) -> bool {
        self.workspace.bare
    }

    fn has_sheets(&self) -> bool {
        self.is_touch() || self.workspace.device.narrow
    }

    fn panel_in<'a>(&'a self, dock: &'a Part) -> Option<&'a str> {
        let chosen = match self.settings.docks.get(dock.key()) {
            _ if self.workspace.bare => return None,
            _ if self.has_sheets() => {
                return self.workspace.sheet.as_deref().filter(|panel| holds(dock, panel));
            }
            Some(chosen) => chosen.as_deref()?,
            None => dock.attributes.get("open")?,
        };
        if holds(dock, chosen) { Some(chosen) } else { dock.children.first().map(Part::key) }
    }

    pub(super) fn shows(&self, panel: &str) -> bool {
        self.config.description().named("dock").any(|dock| self.panel_in(dock) == Some(panel))
    }

    /// Brings a panel into view, or closes its dock.
    pub(crate) fn show_panel(&mut self, panel: &str, shown: bool) {
        let Some(dock) = self.config.description().named("dock").find(|dock| holds(dock, panel)) else {
            return;
        };
        let chosen = shown.then(|| panel.to_owned());
        if self.has_sheets() {
            self.workspace.sheet = chosen;
        } else {
            self.settings.docks.insert(dock.key().to_owned(), chosen);
        }
    }
}

impl Editor {
    /// Leaves the whole window to the canvas, or brings the chrome back as it was.
    pub(crate) fn set_chrome_hidden(&mut self, hidden: bool) {
        self.areas.chrome.workspace.bare = hidden;
    }
}

pub(super) fn apply_theme(editor: &mut Editor) {
    editor.set_dark_canvas(editor.areas.chrome.is_inverted());
}

pub(super) fn view(editor: &Editor) -> WorkspaceView {
    let chrome = &editor.areas.chrome;
    let dock = |dock: &Part| {
        let described = dock.number("size").map_or(240, |size| size as u32);
        let size = chrome.settings.dock_sizes.get(dock.key()).copied().unwrap_or(described);
        (dock.key().to_owned(), DockView { panel: chrome.panel_in(dock).map(str::to_owned), size })
    };
    WorkspaceView {
        dark: chrome.is_dark(),
        inverted: chrome.is_inverted(),
        touch: chrome.is_touch(),
        sheets: chrome.has_sheets(),
        bare: chrome.workspace.bare,
        rulers: chrome.settings.rulers && !chrome.workspace.bare,
        docks: chrome.config.description().named("dock").map(dock).collect(),
    }
}

fn add_switch(editor: &mut Editor, key: &str, is_on: fn(&Editor) -> bool, set: fn(&mut Settings, bool)) {
    let toggle = move |editor: &mut Editor| {
        let on = !is_on(editor);
        set(&mut editor.areas.chrome.settings, on);
        apply_theme(editor);
    };
    editor.actions.add_simple(key, toggle).checked(move |editor, _| is_on(editor)).passive();
}

pub(super) fn register(editor: &mut Editor) {
    add_switch(
        editor,
        "rulers",
        |editor| editor.areas.chrome.settings.rulers,
        |settings, on| settings.rulers = on,
    );
    add_switch(
        editor,
        "touch-mode",
        |editor| editor.areas.chrome.is_touch(),
        |settings, on| settings.touch = Some(on),
    );
    add_switch(editor, "single-document", Editor::is_single_document, |settings, on| {
        settings.single_document = Some(on);
    });
    add_switch(
        editor,
        "light-paper",
        |editor| editor.areas.chrome.settings.light_paper,
        |settings, on| settings.light_paper = on,
    );
    for part in PARTS {
        let show =
            editor.actions.add_simple(part, move |editor| editor.areas.chrome.workspace.wanted = Some(part));
        // The bar over a label is a region, and must stay for the keyboard to reach it.
        if part.ends_with("-region") {
            show.passive();
        }
    }

    let theme_named =
        |name: Option<&str>| THEMES.iter().find(|theme| Some(theme.0) == name).map(|theme| theme.1);
    let theme = editor.actions.add("theme", move |editor, name| {
        editor.areas.chrome.settings.theme = theme_named(name).ok_or_else(|| bad_argument(name))?;
        apply_theme(editor);
        Ok(())
    });
    theme.checked(move |editor, name| theme_named(name) == Some(editor.areas.chrome.settings.theme));

    let language = editor.actions.add("language", |editor, tag| {
        let tag = tag.filter(|&tag| tag != "system").map(str::to_owned);
        editor.config.locale = None;
        editor.areas.chrome.settings.language.clone_from(&tag);
        config::select_language(editor, tag);
        Ok(())
    });
    language.checked(|editor, tag| {
        let chrome = &editor.areas.chrome;
        let chosen = editor.config.locale.is_some() || chrome.settings.language.is_some();
        if chosen { tag == Some(&chrome.bundles.language()) } else { tag == Some("system") }
    });

    let panel = editor.actions.add("panel", |editor, panel| {
        let (chrome, panel) = (&mut editor.areas.chrome, panel.ok_or_else(|| bad_argument(None))?);
        chrome.show_panel(panel, !chrome.shows(panel));
        Ok(())
    });
    panel.checked(|editor, panel| panel.is_some_and(|panel| editor.areas.chrome.shows(panel))).passive();

    editor.actions.add_simple("reset-panels", |editor| {
        editor.areas.chrome.settings.docks.clear();
        editor.areas.chrome.settings.dock_sizes.clear();
    });
    editor
        .actions
        .add_simple("clear-recent", |editor| editor.areas.chrome.settings.recent_files.clear())
        .enabled(|editor| !editor.areas.chrome.settings.recent_files.is_empty());
    editor.actions.add_simple("about", |editor| {
        let version = super::Text::new("about-version").with("version", env!("CARGO_PKG_VERSION"));
        let prompt = super::Prompt::new("app-name").text(version).text("about-text").text("about-credits");
        editor.ask(prompt.accept("ui-close"), |_, _| {});
    });
}
