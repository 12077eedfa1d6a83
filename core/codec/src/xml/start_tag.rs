//! Start tags, to rewrite within text that otherwise stays as it is.

use std::ops::Range;

use edgewise_model::Attributes;

use super::{Layout, Token, Tokens, Writer};

pub(crate) struct StartTag<'a> {
    pub(crate) name: &'a str,
    pub(crate) empty: bool,
    pub(crate) attributes: Attributes,
    pub(crate) span: Range<usize>,
}

impl<'a> StartTag<'a> {
    /// The start tags from here on.
    pub(crate) fn all(tokens: &mut Tokens<'a>) -> impl Iterator<Item = Self> {
        std::iter::from_fn(|| {
            loop {
                match tokens.next() {
                    Token::Start { name, empty } => {
                        let span = tokens.start..tokens.position;
                        return Some(Self { name, empty, attributes: tokens.owned_attributes(), span });
                    }
                    Token::Eof => return None,
                    _ => {}
                }
            }
        })
    }

    pub(crate) fn to_text(&self, layout: Layout<'_>) -> String {
        let mut writer = Writer::new(layout);
        writer.start(self.name);
        writer.attributes(&self.attributes);
        if self.empty {
            writer.end(self.name);
        }
        writer.finish()
    }

    /// `text`, which this tag is from, with an attribute of this tag set.
    pub(crate) fn set_in(mut self, text: &str, name: &str, value: &str) -> String {
        self.attributes.set(name, value);
        [&text[..self.span.start], &self.to_text(Layout::COMPACT), &text[self.span.end..]].concat()
    }
}
