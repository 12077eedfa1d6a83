//! XML in and out. Well-formed input goes through quick-xml; what it rejects is read as it was meant, with a note.

mod lenient;
mod start_tag;
mod tokens;
mod tree;
mod unescape;
mod writer;

pub(crate) use start_tag::StartTag;
pub(crate) use tokens::{Attribute, Token, Tokens};
pub(crate) use tree::{Tag, Tree};
pub(crate) use writer::{Layout, Writer};

/// Whether XML allows the character at all.
fn is_xml_char(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

fn is_name_start(c: char) -> bool {
    match c {
        'a'..='z' | 'A'..='Z' | '_' | ':' => true,
        '\0'..='\u{bf}' | '\u{d7}' | '\u{f7}' | '\u{300}'..='\u{36f}' | '\u{37e}' => false,
        '\u{2000}'..='\u{206f}' | '\u{2190}'..='\u{2bff}' | '\u{2ff0}'..='\u{3000}' => false,
        '\u{e000}'..='\u{f8ff}' | '\u{fdd0}'..='\u{fdef}' | '\u{fffd}'..='\u{ffff}' | '\u{f0000}'.. => false,
        _ => true,
    }
}

fn is_name_char(c: char) -> bool {
    is_name_start(c) || matches!(c, '0'..='9' | '-' | '.' | '\u{b7}' | '\u{300}'..='\u{36f}')
}

/// The XML name that `text` starts with, which may be empty.
fn leading_name(text: &str) -> &str {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    if letters == 0 && !text.starts_with(is_name_start) {
        return "";
    }
    &text[..text[letters..].find(|c| !is_name_char(c)).map_or(text.len(), |more| letters + more)]
}

pub(crate) fn is_name(text: &str) -> bool {
    !text.is_empty() && leading_name(text).len() == text.len()
}

pub(crate) fn is_blank(text: &str) -> bool {
    text.trim_ascii_start().is_empty()
}

/// Whether elements with this name frame the cells of a page.
pub(crate) fn is_frame(name: &str) -> bool {
    matches!(name, "root" | "mxGraphModel" | "GraphDataModel" | "diagram" | "mxfile")
}
