//! One element with its content, in flat lists that borrow the text and are reused for the next.

use std::{borrow::Cow, iter::successors, ops::Range};

use edgewise_model::{Attributes, Element, Node};

use super::{Attribute, Token, Tokens, is_blank, is_frame};
use crate::{Limit, WarningKind, warning::excerpt};

enum Content<'a> {
    Element { name: &'a str, attributes: Range<usize>, complete: bool },
    Text(Cow<'a, str>),
    Comment(&'a str),
}

struct Item<'a> {
    content: Content<'a>,
    /// The offset in the text.
    at: usize,
    /// The position of the first item that is not within this one.
    end: usize,
}

#[derive(Default)]
pub(crate) struct Tree<'a> {
    items: Vec<Item<'a>>,
    attributes: Vec<Attribute<'a>>,
    open: Vec<(usize, &'a str)>,
}

impl<'a> Tree<'a> {
    /// Reads the element whose start tag was the last token.
    pub(crate) fn read(&mut self, tokens: &mut Tokens<'a>, start: Token<'a>) -> Result<Tag<'_>, Limit> {
        self.items.clear();
        self.attributes.clear();
        self.open.clear();
        let mut token = start;
        loop {
            match token {
                Token::Start { name, .. } if self.cannot_hold(name) => {
                    tokens.unread();
                    self.note_unclosed(tokens, 0);
                    self.close_down_to(0, true);
                }
                Token::Start { name, empty } => self.start(tokens, name, empty)?,
                Token::End(name) => self.end(tokens, name),
                Token::Text(raw) if is_blank(raw) => self.push(tokens.start, Content::Text(raw.into())),
                Token::Text(raw) => self.push(tokens.start, Content::Text(tokens.unescape(raw))),
                Token::CData(text) => self.push(tokens.start, Content::Text(text.into())),
                Token::Comment(text) => self.push(tokens.start, Content::Comment(text)),
                Token::Instruction => {}
                Token::Eof => {
                    tokens.cut_off = true;
                    self.close_down_to(0, false);
                }
            }
            Limit::Markup.check(self.size())?;
            if self.open.is_empty() {
                return Ok(Tag { tree: self, index: 0 });
            }
            token = tokens.next();
        }
    }

    /// The number of nodes and attributes.
    pub(crate) fn size(&self) -> usize {
        self.items.len() + self.attributes.len()
    }

    fn push(&mut self, at: usize, content: Content<'a>) {
        self.items.push(Item { content, at, end: self.items.len() + 1 });
    }

    fn start(&mut self, tokens: &mut Tokens<'a>, name: &'a str, empty: bool) -> Result<(), Limit> {
        let first = self.attributes.len();
        self.attributes.append(&mut tokens.attributes);
        if !empty {
            self.open.push((self.items.len(), name));
        }
        self.push(
            tokens.start,
            Content::Element { name, attributes: first..self.attributes.len(), complete: true },
        );
        Limit::XmlNesting.check(self.open.len())
    }

    fn end(&mut self, tokens: &mut Tokens<'a>, name: &str) {
        let level = self.open.iter().rposition(|&(_, open)| open == name);
        if level.is_none() {
            if !is_frame(name) {
                return tokens.note(WarningKind::StrayTag(format!("/{}", excerpt(name))));
            }
            tokens.unread();
        }
        self.note_unclosed(tokens, level.map_or(0, |level| level + 1));
        self.close_down_to(level.unwrap_or(0), true);
    }

    /// Whether this start tag shows that the open elements were never closed: no cell lies within a geometry, and
    /// no one nests hundreds of cells.
    fn cannot_hold(&self, name: &str) -> bool {
        const DEEPEST_CELL: usize = 200;
        let is_within = |outer| self.open.iter().any(|&(_, open)| open.trim_start_matches("mx") == outer);
        matches!(name, "mxCell" | "Cell" | "object" | "UserObject")
            && (is_within("Geometry") || (self.open.len() >= DEEPEST_CELL && is_within("Cell")))
    }

    fn note_unclosed(&self, tokens: &mut Tokens<'a>, level: usize) {
        for &(index, name) in &self.open[level..] {
            tokens.notes.add(self.items[index].at, WarningKind::Unclosed(excerpt(name)));
        }
    }

    fn close_down_to(&mut self, level: usize, whole: bool) {
        let end = self.items.len();
        for (index, _) in self.open.drain(level..) {
            self.items[index].end = end;
            if let Content::Element { complete, .. } = &mut self.items[index].content {
                *complete = whole;
            }
        }
    }
}

/// A node of a [`Tree`]. Text and comments have no name.
#[derive(Clone, Copy)]
pub(crate) struct Tag<'t> {
    tree: &'t Tree<'t>,
    index: usize,
}

impl<'t> Tag<'t> {
    fn item(self) -> &'t Item<'t> {
        &self.tree.items[self.index]
    }

    pub(crate) fn name(self) -> &'t str {
        if let Content::Element { name, .. } = self.item().content { name } else { "" }
    }

    /// The offset in the text.
    pub(crate) fn at(self) -> usize {
        self.item().at
    }

    /// Whether the text does not end within it.
    pub(crate) fn is_complete(self) -> bool {
        !matches!(self.item().content, Content::Element { complete: false, .. })
    }

    pub(crate) fn attributes(self) -> impl Iterator<Item = (&'t str, &'t str)> {
        let range = if let Content::Element { attributes, .. } = &self.item().content {
            attributes.clone()
        } else {
            0..0
        };
        self.tree.attributes[range].iter().map(|(name, value)| (*name, &**value))
    }

    pub(crate) fn attribute(self, name: &str) -> Option<&'t str> {
        self.attributes().find(|&(key, _)| key == name).map(|(_, value)| value)
    }

    fn all_children(self) -> impl Iterator<Item = Self> {
        let within = move |index: usize| (index < self.item().end).then_some(Self { index, ..self });
        successors(within(self.index + 1), move |child| within(child.item().end))
    }

    fn blank_text(self) -> Option<&'t str> {
        match &self.item().content {
            Content::Text(text) if is_blank(text) => Some(text),
            _ => None,
        }
    }

    /// The children, without the white space between them.
    pub(crate) fn children(self) -> impl Iterator<Item = Self> {
        self.all_children().filter(|child| child.blank_text().is_none())
    }

    /// A copy to keep beside interpreted markup. Text is trimmed, because writing indents it again.
    pub(crate) fn to_node(self) -> Node {
        match &self.item().content {
            Content::Element { .. } => Node::Element(self.to_element()),
            Content::Text(text) => Node::Text(text.trim_ascii().into()),
            Content::Comment(text) => Node::Comment((*text).into()),
        }
    }

    /// A copy without indentation. The limit on nesting bounds the recursion.
    pub(crate) fn to_element(self) -> Element {
        let mut element = Element::new(self.name());
        element.attributes = self.attributes().collect::<Attributes>();
        let has_text = self.children().any(|child| matches!(child.item().content, Content::Text(_)));
        let is_indentation =
            |child: &Self| !has_text && child.blank_text().is_some_and(|text| text.contains('\n'));
        for child in self.all_children().filter(|child| !is_indentation(child)) {
            match (&child.item().content, element.children.last_mut()) {
                (Content::Text(text), Some(Node::Text(before))) => before.push_str(text),
                (Content::Text(text), _) => element.children.push(Node::Text(text.to_string())),
                _ => element.children.push(child.to_node()),
            }
        }
        element
    }
}
