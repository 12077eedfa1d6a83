//! Character references and white space. Entities that a file declares are never expanded.

use std::borrow::Cow;

use super::is_xml_char;
use crate::{WarningKind, warning::Notes};

/// Takes the faults, and says whether a forbidden character that is written as a reference is kept all the same.
pub(super) struct Faults<'a> {
    pub(super) notes: &'a mut Notes,
    pub(super) at: usize,
    pub(super) keeps_controls: bool,
}

impl Faults<'_> {
    fn note(&mut self, kind: WarningKind) {
        self.notes.add(self.at, kind);
    }
}

/// The longest HTML entity has 31 letters.
const LONGEST_REFERENCE: usize = 33;

#[inline]
pub(super) fn attribute<'a>(raw: &'a str, faults: &mut Faults<'_>) -> Cow<'a, str> {
    if is_plain(raw) { raw.into() } else { unescape(raw, true, faults).into() }
}

pub(super) fn text<'a>(raw: &'a str, faults: &mut Faults<'_>) -> Cow<'a, str> {
    if is_plain(raw) { raw.into() } else { unescape(raw, false, faults).into() }
}

#[inline]
fn is_plain(raw: &str) -> bool {
    // With no early exit, the loop becomes vector instructions.
    !raw.bytes().fold(false, |found, byte| found | is_special(byte))
}

#[inline]
fn is_special(byte: u8) -> bool {
    // 0xef starts the two forbidden characters that are not controls.
    (byte < b' ') | (byte == b'&') | (byte == b'<') | (byte == 0xef)
}

fn unescape(raw: &str, in_attribute: bool, faults: &mut Faults<'_>) -> String {
    let mut out = String::with_capacity(raw.len());
    let mut rest = raw;
    while let Some(at) = rest.bytes().position(is_special) {
        out.push_str(&rest[..at]);
        let mut chars = rest[at..].chars();
        let special = chars.next().unwrap_or_default();
        rest = chars.as_str();
        match special {
            '&' => rest = reference(rest, &mut out, faults),
            '<' => {
                faults.note(WarningKind::RawMarkup);
                out.push('<');
            }
            '\r' if rest.starts_with('\n') => {}
            '\r' | '\n' | '\t' if in_attribute => out.push(' '),
            '\r' | '\n' => out.push('\n'),
            _ if is_xml_char(special) => out.push(special),
            _ => faults.note(WarningKind::BadCharacters),
        }
    }
    out + rest
}

/// Appends what the text after an `&` stands for, and returns the text after that.
fn reference<'a>(text: &'a str, out: &mut String, faults: &mut Faults<'_>) -> &'a str {
    let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'#';
    let (name, after) = text.split_at(text.bytes().take(LONGEST_REFERENCE).take_while(is_part).count());
    let Some(after) = after.strip_prefix(';').filter(|_| !name.is_empty()) else {
        faults.note(WarningKind::BareAmpersand);
        out.push('&');
        return text;
    };
    if let Some(predefined) = quick_xml::escape::resolve_xml_entity(name) {
        out.push_str(predefined);
    } else if let Some(digits) = name.strip_prefix('#') {
        return numeric(digits, after, out, faults);
    } else {
        let written = format!("&{name};");
        let meant = html_escape::decode_html_entities(&written);
        let kind = if meant == written { WarningKind::UnknownEntity } else { WarningKind::HtmlEntity };
        faults.note(kind(name.into()));
        out.push_str(&meant);
    }
    after
}

fn numeric<'a>(digits: &str, after: &'a str, out: &mut String, faults: &mut Faults<'_>) -> &'a str {
    let code = code_point(digits);
    if let Some(c) = code.and_then(char::from_u32) {
        if is_xml_char(c) || faults.keeps_controls {
            out.push(c);
        } else {
            faults.note(WarningKind::BadCharacters);
        }
        return after;
    }
    faults.note(WarningKind::BadCharacters);
    // Java programs write an emoji as the two halves of a UTF-16 pair.
    let pair = || {
        let rest = after.strip_prefix("&#")?;
        let length = rest.bytes().take(LONGEST_REFERENCE).position(|byte| byte == b';')?;
        let halves = [u16::try_from(code?).ok()?, u16::try_from(code_point(&rest[..length])?).ok()?];
        Some((char::decode_utf16(halves).next()?.ok()?, &rest[length + 1..]))
    };
    let (c, after) = pair().unwrap_or((char::REPLACEMENT_CHARACTER, after));
    out.extend(Some(c).filter(|&c| is_xml_char(c)));
    after
}

fn code_point(digits: &str) -> Option<u32> {
    match digits.strip_prefix(['x', 'X']) {
        Some(hex) => u32::from_str_radix(hex, 16).ok(),
        None => digits.parse().ok(),
    }
}
