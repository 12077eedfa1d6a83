//! Reads a start tag that is not well-formed: bad quoting, raw markup in a value, a missing `>`.

use super::{Attribute, leading_name};
use crate::Limit;

#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub(super) length: usize,
    /// Whether it ends with `/>`.
    pub(super) empty: bool,
    pub(super) mended: bool,
}

/// Reads the attributes that start at `from`, still escaped. Gives none if the text ends within the tag.
pub(super) fn tag<'a>(text: &'a str, from: usize, attributes: &mut Vec<Attribute<'a>>) -> Option<Extent> {
    let mut rest = &text[from..];
    let mut mended = false;
    loop {
        rest = rest.trim_ascii_start();
        let extent =
            |skip, empty, mended| Some(Extent { length: text.len() - rest.len() + skip, empty, mended });
        match rest.as_bytes() {
            [] => return None,
            [b'>', ..] => return extent(1, false, mended),
            [b'/', b'>', ..] => return extent(2, true, mended),
            [b'<', ..] => return extent(0, !rest.starts_with("<mxGeometry"), true),
            _ => {}
        }
        let name = leading_name(rest);
        let after_name = rest[name.len()..].trim_ascii_start();
        let Some(raw) = after_name.strip_prefix('=').filter(|_| !name.is_empty()) else {
            mended = true;
            rest = &rest[rest.ceil_char_boundary(name.len().max(1))..];
            continue;
        };
        let (value, after, plain) = value(raw.trim_ascii_start());
        if Limit::Markup.check(attributes.len()).is_ok() {
            attributes.push((name, value.into()));
        }
        (rest, mended) = (after, mended || !plain);
    }
}

/// The value that `text` starts with, the text after it, and whether it was quoted as XML wants.
fn value(text: &str) -> (&str, &str, bool) {
    if let Some(quote @ ('"' | '\'')) = text.chars().next() {
        return quoted(&text[1..], quote as u8);
    }
    // Word processors curl quotes, and JSON strings escape them.
    for (open, close) in [("“", "”"), ("”", "”"), ("„", "“"), ("\\\"", "\\\"")] {
        if let Some(inner) = text.strip_prefix(open) {
            let (value, after) = inner.split_once(close).unwrap_or((inner, ""));
            return (value, after, false);
        }
    }
    let end = text.find(|c: char| c.is_ascii_whitespace() || c == '>' || c == '<').unwrap_or(text.len());
    let end = end - usize::from(text[..end].ends_with('/') && text[end..].starts_with('>'));
    (&text[..end], &text[end..], false)
}

fn quoted(text: &str, quote: u8) -> (&str, &str, bool) {
    let (mut in_markup, mut in_nested_value, mut plain) = (false, false, true);
    for at in memchr::memchr3_iter(quote, b'<', b'>', text.as_bytes()) {
        match text.as_bytes()[at] {
            // No label holds a cell, so the value was never closed. Stopping here keeps the damage to one cell.
            b'<' if text[at..].starts_with("<mxCell") || text[at..].starts_with("<mxGeometry") => {
                return (&text[..at], &text[at..], false);
            }
            b'<' => in_markup = true,
            b'>' => in_markup = in_nested_value,
            _ if in_nested_value => in_nested_value = false,
            _ if in_markup && text[..at].ends_with('=') => (in_nested_value, plain) = (true, false),
            _ if tag_goes_on(&text[at + 1..]) => return (&text[..at], &text[at + 1..], plain),
            _ => plain = false,
        }
    }
    (text, "", false)
}

/// Whether `text` looks like the rest of a tag, and not like more of a value.
fn tag_goes_on(text: &str) -> bool {
    let mut rest = text.strip_prefix([',', ';']).unwrap_or(text).trim_ascii_start();
    // One attribute with no value may come first.
    for _ in 0..2 {
        let name = leading_name(rest);
        rest = rest[name.len()..].trim_ascii_start();
        if rest.is_empty() || rest.starts_with('>') || rest.starts_with("/>") || rest.starts_with("<mx") {
            return true;
        }
        if rest.starts_with('=') {
            return !name.is_empty();
        }
    }
    false
}
