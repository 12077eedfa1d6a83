//! Scans one page: the model's own markup, and its cells as a flat list.

use std::{mem::take, ops::Range};

use edgewise_model::{Element, Extra, Node};

use super::{RawCell, runs};
use crate::{
    Dialect, ReadError, WarningKind,
    carrier::unpack_within,
    defs::Defs,
    limits::Budget,
    warning::{Notes, excerpt},
    xml::{Token, Tokens},
};

/// Where a page ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    /// At the end of the `diagram` element whose start tag was just read.
    Diagram,
    /// At the end of the model that starts here.
    Model,
    /// At the end of the text.
    Text,
}

#[derive(Default)]
pub(crate) struct Scan {
    /// The cells in the order of the text, in pieces.
    pub(crate) pieces: Vec<Vec<RawCell>>,
    /// The model's attributes and unknown children. Those of `root` are in a last child of that name.
    pub(crate) properties: Extra,
    /// Unknown elements beside the model.
    pub(crate) outside: Vec<Node>,
    /// The text in place of a model: a compressed page.
    pub(crate) packed: String,
    /// The model's start tag, unless it has none or is an empty element.
    pub(crate) model_tag: Option<Range<usize>>,
    /// The content, without the end tag of a `diagram`.
    pub(crate) span: Range<usize>,
    pub(crate) dialect: Dialect,
    /// Whether there is a model or a `root`.
    pub(crate) framed: bool,
    pub(crate) notes: Notes,
    root: Element,
}

impl Scan {
    /// Scans text that holds just one page.
    pub(crate) fn of_text(text: &str, budget: &Budget<'_>) -> Result<Self, ReadError> {
        Self::read(&mut Tokens::new(text, 0), Extent::Text, budget)
    }

    /// The scan of an empty `diagram` element that ends at `end`.
    pub(crate) fn empty_at(end: usize) -> Self {
        Self { span: end..end, ..Self::default() }
    }

    /// The scan of what this compressed page holds.
    pub(crate) fn unpacked(mut self, budget: &Budget<'_>) -> Result<Self, ReadError> {
        let (xml, whole) = unpack_within(&self.packed, budget)?;
        budget.expect(xml.len());
        let mut inner = Self::of_text(&xml, budget)?;
        if !whole || !inner.packed.is_empty() || !(inner.framed || inner.cells().next().is_some()) {
            self.notes.add(0, WarningKind::DamagedData);
        }
        self.notes.append(inner.notes);
        self.outside.append(&mut inner.outside);
        Ok(Self { notes: self.notes, outside: self.outside, ..inner })
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = &RawCell> + Clone {
        self.pieces.iter().flatten()
    }

    pub(crate) fn read(
        tokens: &mut Tokens<'_>,
        extent: Extent,
        budget: &Budget<'_>,
    ) -> Result<Self, ReadError> {
        let outer_notes = take(&mut tokens.notes);
        let mut scan =
            Self { span: tokens.position..tokens.text.len(), root: Element::new("root"), ..Self::default() };
        let mut open: Vec<&str> = Vec::new();
        let mut text_at = 0;
        loop {
            scan.read_runs(tokens, open.last().copied(), budget)?;
            let token = tokens.next();
            match token {
                Token::Start { name: "diagram" | "mxfile", .. }
                | Token::End("diagram" | "mxfile")
                | Token::Eof => {
                    if token == Token::Eof || extent != Extent::Text {
                        scan.close(tokens, token, &open, extent);
                        break;
                    }
                    tokens.note(WarningKind::StrayTag("diagram".into()));
                }
                Token::Start { name, empty } => {
                    scan.enter(tokens, name, &open, empty);
                    open.extend((!empty && !open.contains(&name)).then_some(name));
                }
                Token::End(name) => match open.iter().position(|&tag| tag == name) {
                    Some(level) => open
                        .drain(level..)
                        .skip(1)
                        .for_each(|tag| tokens.note(WarningKind::Unclosed(tag.into()))),
                    None => tokens.note(WarningKind::StrayTag(format!("/{}", excerpt(name)))),
                },
                Token::Text(text) | Token::CData(text) if scan.framed => tokens.note_stray_text(text),
                Token::Text(text) | Token::CData(text) => {
                    text_at = tokens.start;
                    scan.packed +=
                        &if matches!(token, Token::Text(_)) { tokens.unescape(text) } else { text.into() };
                }
                Token::Comment(_) | Token::Instruction => {}
            }
            if extent == Extent::Model && scan.framed && open.is_empty() {
                scan.span.end = tokens.position;
                break;
            }
        }
        scan.notes = std::mem::replace(&mut tokens.notes, outer_notes);
        scan.finish(text_at, budget)?;
        Ok(scan)
    }

    fn read_runs(
        &mut self,
        tokens: &mut Tokens<'_>,
        within: Option<&str>,
        budget: &Budget<'_>,
    ) -> Result<(), ReadError> {
        for mut run in runs::read(tokens, within == Some("root"), budget)? {
            match within {
                Some("root") => &mut self.root.children,
                Some(_) => &mut self.properties.children,
                None => &mut self.outside,
            }
            .append(&mut run.others);
            if let Some(first) = run.cells.first() {
                if within != Some("root") {
                    tokens.notes.add_for(
                        &first.cell.id,
                        first.span.start,
                        WarningKind::MissingElement("root"),
                    );
                }
                run.cells.shrink_to_fit();
                self.pieces.push(run.cells);
            }
        }
        Ok(())
    }

    fn enter(&mut self, tokens: &mut Tokens<'_>, name: &str, open: &[&str], empty: bool) {
        if name == "root" && !open.contains(&name) && self.pieces.is_empty() {
            self.root.attributes = tokens.owned_attributes();
        } else if name != "root" && !self.framed {
            self.properties.attributes = tokens.owned_attributes();
            self.model_tag = (!empty).then_some(tokens.start..tokens.position);
            self.dialect = if name == "GraphDataModel" { Dialect::MaxGraph } else { Dialect::Drawio };
        } else {
            tokens.note(WarningKind::StrayTag(name.into()));
        }
        self.framed = true;
    }

    /// Ends the page at `token`, and leaves that for the caller unless it is the page's own end tag.
    fn close(&mut self, tokens: &mut Tokens<'_>, token: Token<'_>, open: &[&str], extent: Extent) {
        if token == Token::Eof {
            if tokens.cut_off || !open.is_empty() || extent == Extent::Diagram {
                tokens.cut_off = true;
                tokens.notes.add(tokens.text.len(), WarningKind::CutOff);
            }
            return;
        }
        self.span.end = tokens.start;
        open.iter().for_each(|&name| tokens.note(WarningKind::Unclosed(name.into())));
        if extent != Extent::Diagram || token != Token::End("diagram") {
            if extent == Extent::Diagram {
                tokens.note(WarningKind::Unclosed("diagram".into()));
            }
            tokens.unread();
        }
    }

    fn finish(&mut self, text_at: usize, budget: &Budget<'_>) -> Result<(), ReadError> {
        if self.packed.trim().is_empty() {
            self.packed.clear();
        } else if self.framed || !self.pieces.is_empty() {
            self.notes.add(text_at, WarningKind::StrayText(excerpt(&take(&mut self.packed))));
        }
        if self.root != Element::new("root") {
            self.properties.children.push(Node::Element(take(&mut self.root)));
        }
        let styles = self.pieces.iter_mut().flatten().map(|raw| &mut raw.cell.style);
        Defs::of(&self.properties).expand(styles, budget)
    }
}
