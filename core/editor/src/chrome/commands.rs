//! Commands: an action and its argument, with the words, icon and shortcuts of a message.
//!
//! The message `action-align-left` makes the command `align-left`. It runs the action of that key if there is one,
//! and else the action `align` with the argument `left`. The attributes `action` and `argument` say otherwise.

use std::collections::BTreeMap;

use serde::Serialize;
use ts_rs::TS;

use super::{ChromeUpdate, shortcuts::Shortcuts};
use crate::Editor;

/// A command in the user's language.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct CommandView {
    action: String,
    argument: Option<String>,
    label: String,
    icon: Option<String>,
    shortcuts: Vec<String>,
}

/// Makes the id and command of each entry in a part of a menu that no description could list.
type Factory = fn(&Editor) -> Vec<(String, CommandView)>;

pub(super) const FACTORIES: [(&str, Factory); 2] = [("recent-files", recent_files), ("languages", languages)];

fn made(action: &str, argument: String, label: String) -> (String, CommandView) {
    let id = format!("{action}:{argument}");
    (
        id,
        CommandView {
            action: action.into(),
            argument: Some(argument),
            label,
            icon: None,
            shortcuts: Vec::new(),
        },
    )
}

fn recent_files(editor: &Editor) -> Vec<(String, CommandView)> {
    let entry = |path: &std::path::PathBuf| {
        let (name, folder) = (path.file_name()?, path.parent()?.file_name().unwrap_or_default());
        let label = super::Text::new("recent-file").with("name", name.to_string_lossy());
        let label = editor.localize(label.with("folder", folder.to_string_lossy()));
        Some(made("open-recent", path.to_str()?.into(), label))
    };
    editor.areas.chrome.settings.recent_files.iter().filter_map(entry).collect()
}

fn languages(editor: &Editor) -> Vec<(String, CommandView)> {
    editor
        .areas
        .chrome
        .bundles
        .languages()
        .into_iter()
        .map(|(tag, name)| made("language", tag, name))
        .collect()
}

#[derive(Default)]
pub(super) struct Commands {
    pub(super) all: BTreeMap<String, CommandView>,
    shortcuts: Shortcuts,
    /// The bundles' revision, the number of actions and the recent files that they were made from.
    made_from: (u64, usize, Vec<std::path::PathBuf>),
    pub(super) revision: u64,
}

fn resolve(editor: &Editor, id: &str, message: &str) -> Option<CommandView> {
    let bundles = &editor.areas.chrome.bundles;
    let named = bundles.attribute(message, "action");
    let splits = id.rmatch_indices('-').map(|(at, _)| (&id[..at], Some(&id[at + 1..])));
    let mut readings = [(named.as_deref().unwrap_or(id), None)].into_iter().chain(splits);
    let (action, argument) = readings.find(|(action, _)| editor.actions.get(action).is_some())?;
    Some(CommandView {
        action: action.into(),
        argument: bundles.attribute(message, "argument").or(argument.map(str::to_owned)),
        label: bundles.message(message)?,
        icon: bundles.attribute(message, "icon"),
        shortcuts: Vec::new(),
    })
}

/// Makes the commands anew if anything that they come from has changed.
pub(super) fn refresh(editor: &mut Editor) {
    let chrome = &editor.areas.chrome;
    let made_from =
        (chrome.bundles.revision(), editor.actions.iter().count(), chrome.settings.recent_files.clone());
    if made_from == chrome.commands.made_from {
        return;
    }
    let mut all = BTreeMap::new();
    let mut messages = Vec::new();
    for message in chrome.bundles.keys("action-").into_iter().chain(chrome.bundles.keys("tool-")) {
        let id = message.strip_prefix("action-").unwrap_or(message);
        if let Some(command) = resolve(editor, id, message) {
            all.insert(id.to_owned(), command);
            messages.push((id.to_owned(), message.to_owned()));
        }
    }
    let shortcuts = Shortcuts::new(&chrome.bundles, messages.into_iter());
    all.iter_mut().for_each(|(id, command)| command.shortcuts = shortcuts.of(id));
    all.extend(FACTORIES.iter().flat_map(|(_, factory)| factory(editor)));
    editor.areas.chrome.commands =
        Commands { all, shortcuts, made_from, revision: chrome.commands.revision + 1 };
}

/// Runs the first enabled command of a key combination.
pub(super) fn press(editor: &mut Editor, chord: &str) {
    refresh(editor);
    let commands = &editor.areas.chrome.commands;
    let bound: Vec<_> =
        commands.shortcuts.commands(chord).iter().map(|id| commands.all[id].clone()).collect();
    for command in bound {
        if editor.run_action(&command.action, command.argument.as_deref()) {
            return;
        }
    }
}

pub(super) fn view(editor: &Editor) -> ChromeUpdate {
    let commands = &editor.areas.chrome.commands;
    ChromeUpdate::Commands { commands: commands.all.clone(), chords: commands.shortcuts.chords() }
}

pub(super) fn states(editor: &Editor) -> ChromeUpdate {
    let (mut disabled, mut checked) = (Vec::new(), BTreeMap::new());
    for (id, command) in &editor.areas.chrome.commands.all {
        let action = editor.actions.get(&command.action);
        if !action.is_some_and(|action| action.is_enabled(editor)) {
            disabled.push(id.clone());
        }
        if let Some(on) = action.and_then(|action| action.is_checked(editor, command.argument.as_deref())) {
            checked.insert(id.clone(), on);
        }
    }
    ChromeUpdate::States { disabled, checked }
}
