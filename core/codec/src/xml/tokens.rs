//! A stream of tags and text that never fails.

use std::borrow::Cow;

use quick_xml::{
    Reader,
    events::{Event, attributes::Attributes},
    parser::{ElementParser, Parser},
};

use super::{
    is_name, leading_name, lenient,
    unescape::{self, Faults},
};
use crate::{
    Limit, WarningKind,
    warning::{Notes, excerpt},
};

/// A name with its unescaped value.
pub(crate) type Attribute<'a> = (&'a str, Cow<'a, str>);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Token<'a> {
    /// A start tag, whose attributes are in [`Tokens::attributes`].
    Start {
        name: &'a str,
        empty: bool,
    },
    End(&'a str),
    /// Text, still escaped.
    Text(&'a str),
    CData(&'a str),
    Comment(&'a str),
    /// The XML declaration, a processing instruction or a document type. None is acted on.
    Instruction,
    Eof,
}

pub(crate) struct Tokens<'a> {
    pub(crate) text: &'a str,
    /// Where the last token starts.
    pub(crate) start: usize,
    /// Where the next token starts.
    pub(crate) position: usize,
    /// Those of the last start tag, even if the text ends within it.
    pub(crate) attributes: Vec<Attribute<'a>>,
    pub(crate) notes: Notes,
    /// Whether the text ended within a token or an element.
    pub(crate) cut_off: bool,
    /// Whether references may stand for characters that XML forbids, as they do in a change set.
    pub(crate) keeps_controls: bool,
    /// Bad quoting misled quick-xml up to here. Not asking it again before then keeps the time linear.
    misled_until: usize,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, position: usize) -> Self {
        Self {
            text,
            start: position,
            position,
            attributes: Vec::new(),
            notes: Notes::default(),
            cut_off: false,
            keeps_controls: false,
            misled_until: 0,
        }
    }

    pub(crate) fn next(&mut self) -> Token<'a> {
        self.start = self.position;
        let rest = &self.text[self.position..];
        let token = match rest.as_bytes() {
            [] => return Token::Eof,
            [b'<', b'/', ..] => self.end_tag(rest),
            [b'<', b'?', ..] | [b'<', b'!', b'-', b'-', ..] | [b'<', b'!', b'[' | b'D' | b'd', ..] => {
                self.special(rest)
            }
            [b'<'] => None,
            [b'<', ..] if !leading_name(&rest[1..]).is_empty() => self.start_tag(rest),
            _ => Some(self.text_run(rest)),
        };
        token.unwrap_or_else(|| {
            (self.position, self.cut_off) = (self.text.len(), true);
            Token::Eof
        })
    }

    /// Makes the last token the next one again.
    pub(crate) fn unread(&mut self) {
        self.position = self.start;
    }

    /// Notes something about the last token.
    pub(crate) fn note(&mut self, kind: WarningKind) {
        self.notes.add(self.start, kind);
    }

    /// Notes that the last token is text that does not belong.
    pub(crate) fn note_stray_text(&mut self, text: &str) {
        let blank = text.len() - text.trim_ascii_start().len();
        self.notes.add(self.start + blank, WarningKind::StrayText(excerpt(text)));
    }

    pub(crate) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| *key == name).map(|(_, value)| &**value)
    }

    pub(crate) fn owned_attributes(&self) -> edgewise_model::Attributes {
        self.attributes.iter().map(|(name, value)| (name, value)).collect()
    }

    /// The characters that the last token, a [`Token::Text`], stands for.
    pub(crate) fn unescape(&mut self, raw: &'a str) -> Cow<'a, str> {
        unescape::text(
            raw,
            &mut Faults { notes: &mut self.notes, at: self.start, keeps_controls: self.keeps_controls },
        )
    }

    fn text_run(&mut self, rest: &'a str) -> Token<'a> {
        let length = memchr::memchr(b'<', &rest.as_bytes()[1..]).map_or(rest.len(), |at| at + 1);
        self.position += length;
        Token::Text(&rest[..length])
    }

    fn end_tag(&mut self, rest: &'a str) -> Option<Token<'a>> {
        let name = leading_name(&rest[2..]);
        let after = rest[2 + name.len()..].trim_ascii_start();
        self.position = self.text.len() - after.len();
        if *after.as_bytes().first()? == b'>' {
            self.position += 1;
        } else {
            self.note(WarningKind::BadAttributes(format!("/{}", excerpt(name))));
        }
        Some(Token::End(name))
    }

    fn special(&mut self, rest: &'a str) -> Option<Token<'a>> {
        let mut reader = Reader::from_str(rest);
        let event = (self.position >= self.misled_until).then(|| reader.read_event());
        let length = reader.buffer_position() as usize;
        let token = match event {
            Some(Ok(Event::Comment(_))) => Token::Comment(rest.get(4..length - 3).unwrap_or_default()),
            Some(Ok(Event::CData(_))) => Token::CData(&rest[9..length - 3]),
            Some(Ok(_)) => Token::Instruction,
            // An unclosed comment must not swallow the cells after it.
            _ => {
                self.misled_until = self.misled_until.max(self.position + length);
                return Some(self.text_run(rest));
            }
        };
        self.position += length;
        Some(token)
    }

    fn start_tag(&mut self, rest: &'a str) -> Option<Token<'a>> {
        let name = leading_name(&rest[1..]);
        let mut tag = self.well_formed_tag(rest, name);
        if tag.is_none() {
            self.attributes.clear();
            tag = lenient::tag(rest, 1 + name.len(), &mut self.attributes);
            if tag.is_some_and(|tag| tag.mended) {
                self.note(WarningKind::BadAttributes(excerpt(name)));
            }
        }
        for (_, value) in &mut self.attributes {
            if let Cow::Borrowed(raw) = *value {
                *value = unescape::attribute(
                    raw,
                    &mut Faults {
                        notes: &mut self.notes,
                        at: self.start,
                        keeps_controls: self.keeps_controls,
                    },
                );
            }
        }
        self.drop_repeated_attributes();
        let tag = tag?;
        self.position += tag.length;
        Some(Token::Start { name, empty: tag.empty })
    }

    fn well_formed_tag(&mut self, rest: &'a str, name: &str) -> Option<lenient::Extent> {
        if self.position < self.misled_until {
            return None;
        }
        self.attributes.clear();
        let close = ElementParser::default().feed(rest.as_bytes());
        let tag = close.and_then(|close| {
            let content = rest[..close].strip_suffix('/');
            let mut attributes = Attributes::new(content.unwrap_or(&rest[..close]), 1 + name.len());
            for attribute in attributes.with_checks(false).take(Limit::Markup.maximum() as usize + 1) {
                let attribute = attribute.ok().filter(|attribute| is_name(attribute.key.0))?;
                self.attributes.push((attribute.key.0, attribute.value));
            }
            Some(lenient::Extent { length: close + 1, empty: content.is_some(), mended: false })
        });
        if tag.is_none() {
            self.misled_until = self.position + close.unwrap_or(rest.len());
        }
        tag
    }

    fn drop_repeated_attributes(&mut self) {
        let all = &self.attributes;
        let is_repeat = |index: usize| all[..index].iter().any(|(name, _)| *name == all[index].0);
        if (all.len() <= 16 && !(1..all.len()).any(is_repeat)) || Limit::Markup.check(all.len()).is_err() {
            return;
        }
        let mut seen = hashbrown::HashSet::new();
        for (name, _) in self.attributes.extract_if(.., |(name, _)| !seen.insert(*name)) {
            self.notes.add(self.start, WarningKind::RepeatedAttribute(excerpt(name)));
        }
    }
}
