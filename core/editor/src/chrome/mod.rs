//! Menus, panels, settings and languages.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Editor, area::Area};

/// A request from the chrome.
#[derive(Debug, Clone, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum ChromeRequest {}

/// News for the chrome.
#[derive(Debug, Clone, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum ChromeUpdate {}

#[derive(Default)]
pub(crate) struct Chrome {
    console: Vec<(Severity, Text)>,
}

impl Area for Chrome {
    type Request = ChromeRequest;

    fn handle(_editor: &mut Editor, request: ChromeRequest) {
        match request {}
    }
}

pub(crate) enum Severity {
    Error,
}

/// A message of the bundles with its arguments.
#[derive(Debug, Clone)]
pub(crate) struct Text(String);

impl Text {
    pub(crate) fn new(key: &str) -> Self {
        Self(key.into())
    }

    pub(crate) fn with(self, name: &str, value: impl ToString) -> Self {
        Self(format!("{} {name}={}", self.0, value.to_string()))
    }
}

impl Editor {
    pub(crate) fn localize(&self, text: &Text) -> String {
        text.0.clone()
    }

    pub(crate) fn report(&mut self, severity: Severity, text: Text) {
        self.areas.chrome.console.push((severity, text));
    }
}
