//! Reading a plugin's folder. All of it is checked before any of it is used.

use std::{
    collections::BTreeMap,
    fs,
    path::{Component, Path, PathBuf},
};

use serde::Deserialize;

use super::{
    rules::{self, TypeRule},
    running, script,
};
use crate::{
    Editor,
    chrome::{ChromeFolder, Origin, Severity, Text, read_config},
};

const MANIFEST: &str = "plugin.json";
const VERSION: u32 = 1;

#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    #[serde(rename = "version")]
    _version: u32,
    key: String,
    /// Each action's key with its script's path.
    #[serde(default)]
    actions: BTreeMap<String, PathBuf>,
    /// By cell type.
    #[serde(default)]
    connections: BTreeMap<String, TypeRule>,
}

pub(super) fn installed(editor: &Editor) -> Option<PathBuf> {
    Some(editor.config.data_folder.as_ref()?.join("plugins"))
}

pub(crate) fn load_installed(editor: &mut Editor) {
    let entries =
        installed(editor).and_then(|folder| fs::read_dir(folder).ok()).into_iter().flatten().flatten();
    let mut folders: Vec<_> = entries.map(|entry| entry.path()).filter(|path| path.is_dir()).collect();
    folders.sort();
    for folder in folders {
        editor.load_plugin(&folder);
    }
}

fn fault(file: &Path, cause: impl Into<crate::chrome::Argument>) -> Text {
    Text::new("plugin-fault").with("file", file.to_string_lossy()).with("cause", cause)
}

fn read_manifest(path: &Path) -> Result<Manifest, Text> {
    let json = read_config(path)?;
    let json = json.trim_start_matches('\u{feff}');
    let malformed = |error: serde_json::Error| fault(path, error.to_string());
    if serde_json::from_str::<Versioned>(json).map_err(malformed)?.version > VERSION {
        return Err(fault(path, Text::new("plugin-too-new")));
    }
    serde_json::from_str(json).map_err(malformed)
}

fn read_script(folder: &Path, file: &Path) -> Result<String, Text> {
    if !file.components().all(|part| matches!(part, Component::Normal(_))) {
        return Err(fault(file, Text::new("plugin-script-outside")));
    }
    let path = folder.join(file);
    let source = read_config(&path)?;
    script::check(&source).map_err(|cause| fault(&path, cause))?;
    Ok(source)
}

fn load(editor: &mut Editor, folder: &Path) -> Result<(), Text> {
    let path = folder.join(MANIFEST);
    let manifest = read_manifest(&path)?;
    if editor.areas.plugins.loaded.iter().any(|(key, _)| *key == manifest.key) {
        return Err(fault(&path, Text::new("plugin-key-taken").with("key", manifest.key)));
    }
    let mut actions = Vec::new();
    for (key, file) in manifest.actions {
        // A built-in action gives way, so that one added in a later release cannot break a plugin.
        if editor.areas.plugins.actions.contains(&key) {
            return Err(fault(&path, Text::new("plugin-key-taken").with("key", key)));
        }
        actions.push((key, read_script(folder, &file)?));
    }
    let (chrome, problems) = ChromeFolder::read(folder);
    if let Some(problem) = problems.into_iter().next() {
        return Err(problem);
    }

    chrome.apply(editor, Origin::Plugin);
    if folder.join("shapes").is_dir() {
        edgewise_shapes::Registry::global().add_folder(folder.join("shapes"));
    }
    for (key, source) in actions {
        let name = key.clone();
        editor.areas.plugins.actions.insert(key.clone());
        editor.actions.add_simple(&key, move |editor| running::run_as_action(editor, &name, source.clone()));
    }
    editor.areas.plugins.rules.extend(manifest.connections);
    editor.areas.plugins.loaded.push((manifest.key, folder.into()));
    rules::install(editor);
    Ok(())
}

impl Editor {
    /// Loads a plugin's folder, and returns whether it did. A broken one is reported in the console and skipped.
    /// Documents that are already shown do not get its shapes.
    pub fn load_plugin(&mut self, folder: &Path) -> bool {
        let Err(cause) = load(self, folder) else { return true };
        let name = folder.file_name().unwrap_or(folder.as_os_str()).to_string_lossy();
        self.report(Severity::Error, Text::new("plugin-skipped").with("name", name).with("cause", cause));
        false
    }
}
