//! What a page's labels can say about the page and its file.

use std::{path::Path, time::SystemTime};

/// The values of the placeholders that a model does not hold itself. Start from the default and set fields.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PageContext {
    /// `%page%`.
    pub name: String,
    /// `%pagenumber%`, from 1.
    pub number: usize,
    /// `%pagecount%`.
    pub count: usize,
    /// `%filename%`.
    pub file_name: String,
    /// The file's own variables, by name.
    pub variables: Vec<(String, String)>,
    /// The moment that `%date%` and `%time%` show, in UTC. It is the time of the context's making by default.
    pub now: SystemTime,
}

impl PageContext {
    /// The context of page `number` (from 1) of `count`.
    pub fn new(name: &str, number: usize, count: usize) -> Self {
        Self {
            name: name.into(),
            number,
            count,
            file_name: String::new(),
            variables: Vec::new(),
            now: SystemTime::now(),
        }
    }

    /// Sets the file's name, and its variables from the JSON object in the file's `vars` attribute.
    pub fn set_file(&mut self, path: &Path, variables: Option<&str>) {
        self.file_name = path.file_name().unwrap_or_default().to_string_lossy().into();
        let object: serde_json::Map<_, _> =
            variables.and_then(|json| serde_json::from_str(json).ok()).unwrap_or_default();
        let text = |value: serde_json::Value| value.as_str().map_or_else(|| value.to_string(), Into::into);
        self.variables = object.into_iter().map(|(name, value)| (name, text(value))).collect();
    }
}

impl Default for PageContext {
    fn default() -> Self {
        Self::new("Page-1", 1, 1)
    }
}
