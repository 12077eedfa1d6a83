//! A cell's style, kept as the text that the file holds.

use std::{
    fmt,
    hash::{BuildHasher, Hash, Hasher},
    sync::Arc,
};

/// Style text of the form `name;key=value;`. Copies share the text, and hashing takes constant time.
///
/// ```
/// use edgewise_model::Style;
///
/// let style = Style::new("ellipse;fillColor=red;mine=1;").with("fillColor", "blue").without("mine");
/// assert_eq!(style.as_str(), "ellipse;fillColor=blue;");
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Style(Option<Arc<Shared>>);

#[derive(PartialEq, Eq)]
struct Shared {
    hash: u64,
    text: Box<str>,
}

/// One part of a style.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StyleEntry<'a> {
    /// A named style.
    Name(&'a str),
    /// A key and its value.
    Pair(&'a str, &'a str),
}

impl Style {
    /// The style with this text.
    pub fn new(text: &str) -> Self {
        let shared =
            || Arc::new(Shared { hash: rustc_hash::FxBuildHasher.hash_one(text), text: text.into() });
        Self((!text.is_empty()).then(shared))
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        self.0.as_ref().map_or("", |shared| &shared.text)
    }

    /// The parts in order. A later one overrides an earlier one.
    pub fn entries(&self) -> impl DoubleEndedIterator<Item = StyleEntry<'_>> {
        self.as_str().split(';').filter(|part| !part.is_empty()).map(|part| match part.split_once('=') {
            Some((key, value)) => StyleEntry::Pair(key, value),
            None => StyleEntry::Name(part),
        })
    }

    /// The value written for `key`. Named styles and defaults are not consulted.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.entries().rev().find_map(|entry| match entry {
            StyleEntry::Pair(name, value) if name == key => Some(value),
            _ => None,
        })
    }

    /// Whether the named style is listed.
    pub fn has_name(&self, name: &str) -> bool {
        self.entries().any(|entry| entry == StyleEntry::Name(name))
    }

    /// This style with `key` set and the rest of the text untouched. The format cannot escape `;`, so any in the
    /// value are dropped.
    #[must_use]
    pub fn with(&self, key: &str, value: &str) -> Self {
        let pair = format!("{key}={value}").replace(';', "");
        let text = self.as_str();
        if self.get(key).is_none() {
            let separator = if text.is_empty() || text.ends_with(';') { "" } else { ";" };
            return Self::new(&format!("{text}{separator}{pair};"));
        }
        let parts: Vec<_> = text.split(';').map(|part| if sets(part, key) { &pair } else { part }).collect();
        Self::new(&parts.join(";"))
    }

    /// This style without `key`.
    #[must_use]
    pub fn without(&self, key: &str) -> Self {
        let parts: Vec<_> = self.as_str().split(';').filter(|part| !sets(part, key)).collect();
        Self::new(&parts.join(";"))
    }
}

fn sets(part: &str, key: &str) -> bool {
    part.split_once('=').is_some_and(|(name, _)| name == key)
}

impl Hash for Style {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.as_ref().map_or(0, |shared| shared.hash));
    }
}

impl fmt::Debug for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl From<&str> for Style {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl From<String> for Style {
    fn from(text: String) -> Self {
        Self::new(&text)
    }
}
