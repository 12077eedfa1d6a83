//! What the user chose, as kept in `settings.json`.

use std::{collections::BTreeMap, path::PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use ts_rs::TS;

const VERSION: u32 = 1;

/// The colours of the chrome.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

/// Settings that are absent follow the UI description.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Settings {
    pub(crate) theme: Theme,
    /// None follows the system.
    pub(crate) language: Option<String>,
    pub(crate) single_document: Option<bool>,
    /// Whether controls are sized for fingers. None follows the device.
    pub(crate) touch: Option<bool>,
    pub(crate) rulers: bool,
    /// Whether the diagram keeps its true colours in the dark theme.
    pub(crate) light_paper: bool,
    /// Newest first.
    pub(crate) recent_files: Vec<PathBuf>,
    /// For each dock, the panel in view, or none if it is closed.
    pub(crate) docks: BTreeMap<String, Option<String>>,
    pub(crate) dock_sizes: BTreeMap<String, u32>,
    /// Which sections of the shape palette are listed, and of those, which are unfolded.
    pub(crate) listed_palettes: BTreeMap<String, bool>,
    pub(crate) open_palettes: BTreeMap<String, bool>,
    pub(crate) libraries: Vec<PathBuf>,
    /// Settings of other parts and of later releases, which are written back as they were read.
    #[serde(flatten)]
    pub(crate) other: Map<String, Value>,
    /// Values that this release cannot read. Each is written back for as long as its setting has the default.
    #[serde(skip)]
    unread: Map<String, Value>,
}

impl Settings {
    /// Reads what it can: a value of the wrong type costs only that setting. Returns the names of those too.
    pub(super) fn from_json(json: &str) -> Result<(Self, Vec<String>), serde_json::Error> {
        let mut entries: Map<String, Value> = serde_json::from_str(json.trim_start_matches('\u{feff}'))?;
        let mut unread = Map::new();
        entries.retain(|name, value| {
            let alone = Map::from_iter([(name.clone(), value.clone())]);
            Self::deserialize(&alone).map_err(|_| unread.extend(alone.clone())).is_ok()
        });
        let refused = unread.keys().cloned().collect();
        Ok((Self { unread, ..Self::deserialize(entries)? }, refused))
    }

    pub(super) fn prepare_json(&mut self) -> Result<String, serde_json::Error> {
        let mut stored = self.clone();
        stored.other.entry("version").or_insert(VERSION.into());
        // JSON cannot hold a path that is not Unicode, and one such path must not block every save.
        stored.recent_files.retain(|path| path.to_str().is_some());
        stored.libraries.retain(|path| path.to_str().is_some());
        let (mut json, defaults) = (serde_json::to_value(stored)?, serde_json::to_value(Self::default())?);
        // Once the user has chosen anew, the value that could not be read is gone for good.
        self.unread.retain(|name, _| json[name] == defaults[name]);
        for (name, value) in &self.unread {
            json[name] = value.clone();
        }
        serde_json::to_string_pretty(&json).map(|json| json + "\n")
    }
}
