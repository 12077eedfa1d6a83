//! Label markup as a typed tree that holds only what is safe to show.
//!
//! Layout reads this tree, and so does the in-place editor, which therefore never handles markup.

mod parse;
mod pictures;
mod sanitize;
mod tag;
mod write;

pub use parse::{is_within_limits, parse_html};
pub use pictures::absent_pictures;
pub(super) use pictures::picture;
use serde::{Deserialize, Serialize};
pub use tag::RichTag;
pub use write::{plain_text, to_html};

/// Elements deeper than this give their contents to their parent.
const MAX_DEPTH: usize = 48;

/// A piece of a rich label.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, ts_rs::TS)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum RichNode {
    /// Characters.
    Text {
        /// They are never markup.
        text: String,
    },
    /// An element.
    Element {
        /// Its kind.
        tag: RichTag,
        /// Names and values. A picture that is not embedded has `data-src` in place of `src`, so it is never fetched.
        attributes: Vec<(String, String)>,
        /// CSS properties and values.
        style: Vec<(String, String)>,
        /// Its contents.
        children: Vec<RichNode>,
    },
}

/// The value for a name among attributes.
pub(super) fn attribute<'a>(attributes: &'a [(String, String)], name: &str) -> Option<&'a str> {
    attributes.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
}

/// Whether a text must go through the parser to be read as markup.
pub(super) fn has_markup(text: &str) -> bool {
    text.bytes().any(|byte| matches!(byte, b'<' | b'&'))
}
