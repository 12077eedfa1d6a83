//! Plugins and scripts.

mod folders;
mod layouts;
mod scripts;

use std::path::Path;

use edgewise_editor::{Config, Editor};

fn editor(locale: &str, data: Option<&Path>) -> Editor {
    let mut config = Config::default();
    (config.locale, config.data_folder) = (Some(locale.into()), data.map(Into::into));
    Editor::new(config)
}

/// What the script printed and gave back.
fn output(editor: &mut Editor, source: &str) -> String {
    let output = editor.run_script(source);
    assert_eq!(output.failure, None, "{source}");
    output.lines.join("\n")
}

/// Without the marks that isolate a placeholder's direction.
fn plain(text: &str) -> String {
    text.replace(['\u{2068}', '\u{2069}'], "")
}

fn failure(editor: &mut Editor, source: &str) -> String {
    plain(&editor.run_script(source).failure.unwrap_or_else(|| panic!("it ran: {source}")))
}

fn console(editor: &Editor) -> Vec<String> {
    editor.console().iter().map(|entry| plain(&entry.text)).collect()
}
