//! The user's configuration folder, and what plugins add to the chrome.

use std::{
    fs,
    io::Read,
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
};

use super::{Origin, Severity, Text, bundles::Bundle, description::Part, settings::Settings};
use crate::{Editor, files::messages};

const SETTINGS: &str = "settings.json";
const MAX_RECENT_FILES: usize = 10;
const MAX_FILE_MEGABYTES: u64 = 16;

#[derive(Default)]
pub(super) struct Config {
    fragments: Vec<(Origin, Part)>,
    merged: OnceLock<Arc<Part>>,
    stored: Settings,
}

impl Config {
    /// The built-in description with every fragment merged in.
    pub(super) fn description(&self) -> &Arc<Part> {
        self.merged.get_or_init(|| {
            let mut description = Part::built_in();
            self.fragments.iter().for_each(|(_, fragment)| description.merge(fragment));
            Arc::new(description)
        })
    }

    /// A number that grows whenever the description changes.
    pub(super) fn revision(&self) -> u64 {
        self.fragments.len() as u64
    }
}

pub(super) fn file_error(key: &'static str, path: &Path, cause: impl ToString) -> Text {
    file_failure(key, path, Text::literal(cause.to_string()))
}

pub(super) fn file_failure(key: &'static str, path: &Path, reason: Text) -> Text {
    Text::new(key).with("file", path.to_string_lossy()).with("cause", reason)
}

/// Reads a configuration file.
pub(crate) fn read(path: &Path) -> Result<String, Text> {
    let limit = MAX_FILE_MEGABYTES << 20;
    let mut text = String::new();
    let length = fs::File::open(path).and_then(|file| file.take(limit + 1).read_to_string(&mut text));
    if length.map_err(|error| file_failure("config-unreadable", path, messages::read_error(&error.into())))?
        as u64
        > limit
    {
        return Err(file_error("config-too-large", path, "").with("limit", MAX_FILE_MEGABYTES));
    }
    Ok(text)
}

pub(super) fn load(editor: &mut Editor) {
    if let Some(folder) = editor.config.data_folder.clone() {
        let (chrome, problems) = ChromeFolder::read(&folder);
        chrome.apply(editor, Origin::User);
        for problem in problems {
            editor.report(Severity::Error, problem);
        }
        load_settings(editor, &folder.join(SETTINGS));
        let stencils = folder.join("shapes");
        if stencils.is_dir() {
            edgewise_shapes::Registry::global().add_folder(stencils);
        }
    }
    let language = editor.config.locale.clone().or_else(|| editor.areas.chrome.settings.language.clone());
    select_language(editor, language);
}

fn load_settings(editor: &mut Editor, path: &Path) {
    if !path.exists() {
        return;
    }
    let parse = |json: String| {
        Settings::from_json(&json).map_err(|error| file_error("config-unreadable", path, error))
    };
    match read(path).and_then(parse) {
        Ok((settings, refused)) => {
            for name in refused {
                editor.report(Severity::Warning, Text::new("config-bad-setting").with("name", name));
            }
            editor.areas.chrome.config.stored = settings.clone();
            editor.areas.chrome.settings = settings;
        }
        Err(problem) => {
            editor.report(Severity::Error, problem);
            // The next change of a setting replaces the file, which may be only a typing mistake away from valid.
            if let Err(error) = fs::copy(path, path.with_extension("broken.json")) {
                editor.report(Severity::Warning, file_error("config-unwritable", path, error));
            }
        }
    }
}

/// The system's languages follow the chosen one in the fallback chain.
pub(super) fn select_language(editor: &mut Editor, chosen: Option<String>) {
    editor.areas.chrome.bundles.select(chosen.into_iter().chain(sys_locale::get_locales()));
}

/// Writes a file in the user's folder, or anywhere else, making its folder first.
pub(super) fn write(editor: &Editor, path: &Path, bytes: &[u8]) -> Result<(), Text> {
    let storage = editor.storage();
    let made = path.parent().filter(|_| !storage.is_provided(path)).map_or(Ok(()), fs::create_dir_all);
    let written =
        made.map_err(|error| messages::write_failure(&error)).and_then(|()| storage.write(path, bytes));
    written.map_err(|reason| file_failure("config-unwritable", path, reason))
}

pub(super) fn store_settings(editor: &mut Editor) {
    let chrome = &mut editor.areas.chrome;
    let Some(folder) = &editor.config.data_folder else { return };
    if chrome.settings == chrome.config.stored {
        return;
    }
    let path = folder.join(SETTINGS);
    let json = chrome.settings.prepare_json().map_err(|error| file_error("config-unwritable", &path, error));
    chrome.config.stored = chrome.settings.clone();
    if let Err(problem) = json.and_then(|json| write(editor, &path, json.as_bytes())) {
        editor.report(Severity::Warning, problem);
    }
}

/// A folder's `ui.xml` and `locales/LANGUAGE/*.ftl`, as far as it has them and they can be read.
pub(crate) struct ChromeFolder {
    bundles: Vec<Bundle>,
    fragment: Option<Part>,
}

impl ChromeFolder {
    /// Reads a folder, and says what is wrong in it.
    pub(crate) fn read(folder: &Path) -> (Self, Vec<Text>) {
        let mut problems = Vec::new();
        let bundles = Bundle::read_folder(&folder.join("locales"), &mut problems);
        let path = folder.join("ui.xml");
        let fragment = path.exists().then(|| Part::parse(&path.to_string_lossy(), &read(&path)?));
        let fragment = fragment.and_then(|read| read.map_err(|problem| problems.push(problem)).ok());
        (Self { bundles, fragment }, problems)
    }

    pub(crate) fn apply(self, editor: &mut Editor, origin: Origin) {
        editor.areas.chrome.bundles.extend(origin, self.bundles);
        if let Some(fragment) = self.fragment {
            let config = &mut editor.areas.chrome.config;
            let place = config.fragments.partition_point(|(other, _)| *other <= origin);
            config.fragments.insert(place, (origin, fragment));
            config.merged.take();
        }
    }
}

impl Editor {
    #[cfg(test)]
    pub(super) fn add_ui(&mut self, origin: Origin, name: &str, xml: &str) -> Result<(), Text> {
        ChromeFolder { bundles: Vec::new(), fragment: Some(Part::parse(name, xml)?) }.apply(self, origin);
        Ok(())
    }

    /// Whether opening a document replaces the one in view.
    #[doc(hidden)]
    pub fn is_single_document(&self) -> bool {
        let chrome = &self.areas.chrome;
        chrome.settings.single_document.unwrap_or_else(|| chrome.config.description().flag("single-document"))
    }

    /// Puts a file at the top of the recent ones.
    pub(crate) fn note_recent_file(&mut self, path: impl Into<PathBuf>) {
        let (path, recent) = (path.into(), &mut self.areas.chrome.settings.recent_files);
        recent.retain(|other| *other != path);
        recent.insert(0, path);
        recent.truncate(MAX_RECENT_FILES);
    }
}
