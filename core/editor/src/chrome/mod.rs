//! Everything around the canvas: menus, panels, dialogs, settings and languages.
//!
//! One XML description lists the chrome's parts by key. A key resolves to an action, a tool or a component, and its
//! words, icon and shortcuts come from Fluent bundles. The webview only draws the view models that are made here.
//!
//! Start-up goes: bundles, editor, plugins, UI, user settings. The UI is put together when it is first asked for, so
//! it sees whatever any area registered, and [`Origin`] alone decides whose words and fragments win.

mod bundles;
mod commands;
mod config;
mod console;
mod description;
mod export;
mod field;
mod import;
mod layout;
mod page_setup;
mod palette;
mod panels;
mod print;
mod prompt;
mod properties;
mod protocol;
mod prototype;
mod publish;
mod scrolling;
mod settings;
mod shortcuts;
mod status;
mod templates;
#[cfg(test)]
mod tests;
mod text;
mod text_prompts;
mod thumbnail;
mod workspace;

use std::time::Instant;

pub(crate) use bundles::Bundles;
pub use bundles::Origin;
pub(crate) use config::{ChromeFolder, read as read_config};
pub use console::{ConsoleEntry, Severity};
pub use field::{Choice, Field};
pub use prompt::{Answer, Prompt, PromptView};
pub(crate) use properties::{TYPE as CELL_TYPE, is_name as is_attribute_name};
pub use protocol::{ChromeRequest, ChromeUpdate};
pub(crate) use prototype::as_markup;
pub use text::{Argument, Text};

use crate::{Editor, area::Area};

#[derive(Default)]
pub(crate) struct Chrome {
    pub(crate) bundles: Bundles,
    pub(crate) settings: settings::Settings,
    config: config::Config,
    commands: commands::Commands,
    console: console::Console,
    prompts: prompt::Prompts,
    workspace: workspace::Workspace,
    palette: palette::Palette,
    panels: panels::Panels,
    scrolling: scrolling::Scrolling,
    last_export: export::Remembered,
    published: publish::Published,
}

impl Area for Chrome {
    type Request = ChromeRequest;

    fn start(editor: &mut Editor) {
        config::load(editor);
        workspace::register(editor);
        status::register(editor);
        panels::register(editor);
        scrolling::register(editor);
        palette::register(editor);
        properties::register(editor);
        page_setup::register(editor);
        templates::register(editor);
        text_prompts::register(editor);
        export::register(editor);
        import::register(editor);
        print::register(editor);
    }

    fn connect(editor: &mut Editor) {
        editor.areas.chrome.published = publish::Published::connected();
    }

    fn handle(editor: &mut Editor, request: ChromeRequest) {
        match request {
            ChromeRequest::Device { dark, touch, narrow } => {
                editor.areas.chrome.workspace.device = workspace::Device { dark, touch, narrow };
                workspace::apply_theme(editor);
            }
            ChromeRequest::Shortcut { chord } => commands::press(editor, &chord),
            ChromeRequest::Answer { id, button, values } => editor.answer(id, button.as_deref(), values),
            ChromeRequest::ResizeDock { dock, size } => {
                editor.areas.chrome.settings.dock_sizes.insert(dock, size);
            }
            ChromeRequest::SearchShapes { query } => palette::search(editor, &query),
            ChromeRequest::PreviewShapes { ids, pixels } => palette::preview(editor, &ids, pixels),
            ChromeRequest::Find { query } => panels::find::search(editor, query),
            ChromeRequest::OutlineWindow { first, count } => {
                editor.areas.chrome.panels.outline.window = (first, count);
            }
            ChromeRequest::CenterOn { x, y } => editor.center_on((x, y).into()),
            ChromeRequest::Scroll { vertical, to } => scrolling::drag(editor, vertical, to),
        }
    }

    fn publish(editor: &mut Editor) {
        config::store_settings(editor);
        publish::all(editor);
    }

    fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
        panels::navigator::tick(editor, now)
    }
}

impl Editor {
    /// The text in the user's language.
    #[doc(hidden)]
    pub fn localize(&self, text: impl Into<Text>) -> String {
        self.areas.chrome.bundles.localize(text)
    }
}
