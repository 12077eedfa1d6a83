//! From a label's text to a tree of blocks.

use std::{rc::Rc, sync::Arc};

use super::{Block, Content, grid, marker, paragraph::ParagraphBuilder};
use crate::text::{
    Format, RichNode, RichTag,
    css::{Display, Line, Style},
    markup::{attribute, has_markup, parse_html, picture},
    shown,
};

/// Dashes are costly, so boxes after this many have solid borders.
const MAX_DASHED_BOXES: usize = 200;

impl Block {
    /// The box that holds a label's text.
    pub(in crate::text) fn root(text: &str, format: Format, style: Style) -> Self {
        let style = Rc::new(style);
        match format {
            Format::Html if has_markup(text) => {
                Builder::default().block(style, &parse_html(&break_lines(text)))
            }
            Format::StrictHtml if has_markup(text) => Builder::default().block(style, &parse_html(text)),
            _ => {
                let mut paragraph = ParagraphBuilder::new(style.clone());
                let breaks = |character| character == '\n' && format != Format::StrictHtml;
                for (index, line) in shown(text).split(breaks).enumerate() {
                    if index > 0 {
                        paragraph.line_break();
                    }
                    paragraph.text(line);
                }
                // A last line feed shows as an empty line.
                if format == Format::Html && text.ends_with('\n') && text.bytes().any(|byte| byte != b'\n') {
                    paragraph.line_break();
                }
                Self::new(style, paragraph.finish().map_or(Content::Blocks(Vec::new()), Content::Paragraph))
            }
        }
    }
}

/// Turns the line feeds between tags into line breaks.
fn break_lines(html: &str) -> String {
    let body = html.trim_end_matches('\n');
    let mut broken = String::with_capacity(html.len());
    let mut in_tag = false;
    for (at, character) in body.char_indices() {
        match character {
            '<' => {
                in_tag |= body[at + 1..].starts_with(|next: char| next.is_ascii_alphabetic() || next == '/')
            }
            '>' => in_tag = false,
            _ => {}
        }
        if character == '\n' && !in_tag { broken.push_str("<br>") } else { broken.push(character) }
    }
    broken + &"<div><br></div>".repeat(shown(&html[body.len()..]).len())
}

/// What is counted across a whole label.
#[derive(Default)]
pub(super) struct Builder {
    list_depth: usize,
    next_ordinal: i32,
    dashed_boxes: usize,
}

/// The contents of one block so far.
struct Open {
    style: Rc<Style>,
    blocks: Vec<Block>,
    paragraph: ParagraphBuilder,
}

impl Open {
    fn end_paragraph(&mut self) {
        let next = self.paragraph.continuation();
        if let Some(paragraph) = std::mem::replace(&mut self.paragraph, next).finish() {
            let style = Rc::new(self.style.inherited(Display::Block));
            self.blocks.push(Block::new(style, Content::Paragraph(paragraph)));
        }
    }
}

impl Builder {
    pub(super) fn block(&mut self, style: Rc<Style>, children: &[RichNode]) -> Block {
        self.block_after("", style, children)
    }

    fn block_after(&mut self, prefix: &str, style: Rc<Style>, children: &[RichNode]) -> Block {
        let paragraph = ParagraphBuilder::new(style.clone());
        let mut open = Open { style: style.clone(), blocks: Vec::new(), paragraph };
        open.paragraph.text(prefix);
        self.nodes(children, &style, &mut open);
        open.end_paragraph();
        let content = if style.own.flex.is_container { Content::Flex } else { Content::Blocks };
        Block::new(style, content(open.blocks))
    }

    /// The style of an element, unless it is hidden.
    pub(super) fn style(&mut self, node: &RichNode, parent: &Style, context: &str) -> Option<Style> {
        let RichNode::Element { tag, attributes, style: stated, .. } = node else { return None };
        let mut style = parent.child(*tag, context, attributes, stated);
        if let (RichTag::A, Some(address)) = (tag, attribute(attributes, "href")) {
            style.link = Some(address.into());
        }
        let is_dashed = |line| matches!(line, Line::Dashed | Line::Dotted);
        self.dashed_boxes += usize::from(style.own.border.iter().any(|border| is_dashed(border.line)));
        if self.dashed_boxes > MAX_DASHED_BOXES {
            style.own.border.iter_mut().filter(|b| is_dashed(b.line)).for_each(|b| b.line = Line::Solid);
        }
        let is_shown = style.own.display != Display::None;
        if parent.own.flex.is_container {
            (style.own.display, style.own.float) = (Display::Block, None);
        } else if style.own.float.is_some() {
            style.own.display = Display::InlineBlock;
        }
        is_shown.then_some(style)
    }

    fn nodes(&mut self, nodes: &[RichNode], parent: &Style, open: &mut Open) {
        for node in nodes {
            let (tag, attributes, children) = match node {
                RichNode::Text { text } => {
                    open.paragraph.text(text);
                    continue;
                }
                RichNode::Element { tag, attributes, children, .. } => (*tag, attributes, children),
            };
            let context = match (tag, self.list_depth) {
                (RichTag::Ul, 1) => "margin: 0; list-style-type: circle",
                (RichTag::Ul, 2..) => "margin: 0; list-style-type: square",
                (RichTag::Ol, 1..) => "margin: 0",
                _ => "",
            };
            let Some(style) = self.style(node, parent, context).map(Rc::new) else { continue };
            match (tag, style.own.display) {
                (RichTag::Br, _) => open.paragraph.line_break(),
                (RichTag::Wbr, _) => open.paragraph.text("\u{200b}"),
                (_, Display::Inline) if !matches!(tag, RichTag::Img | RichTag::Table) => {
                    open.paragraph.open(style.clone());
                    let [before, after] = if tag == RichTag::Q { ["“", "”"] } else { [""; 2] };
                    open.paragraph.text(before);
                    self.nodes(children, &style, open);
                    open.paragraph.text(after);
                    open.paragraph.close();
                }
                (_, Display::Inline | Display::InlineBlock) => {
                    let object = self.element(tag, attributes, children, style);
                    let is_described =
                        matches!(object.content, Content::Image(None)) && object.style.own.width.is_none();
                    open.paragraph.object(object);
                    open.paragraph
                        .text(attribute(attributes, "alt").filter(|_| is_described).unwrap_or_default());
                }
                _ => {
                    open.end_paragraph();
                    open.blocks.push(self.element(tag, attributes, children, style));
                }
            }
        }
    }

    fn element(
        &mut self,
        tag: RichTag,
        attributes: &[(String, String)],
        children: &[RichNode],
        style: Rc<Style>,
    ) -> Block {
        let number = |name| attribute(attributes, name).and_then(|value| value.trim().parse::<i32>().ok());
        match tag {
            RichTag::Img => Block::new(style, Content::Image(picture(attributes).map(Arc::new))),
            RichTag::Table => grid::build(self, style, attributes, children),
            RichTag::Ul | RichTag::Ol => {
                let outer = std::mem::replace(&mut self.next_ordinal, number("start").unwrap_or(1));
                self.list_depth += 1;
                let list = self.block(style, children);
                self.list_depth -= 1;
                self.next_ordinal = outer;
                list
            }
            _ if style.own.display == Display::ListItem => {
                let ordinal = number("value").unwrap_or(self.next_ordinal);
                self.next_ordinal = ordinal.saturating_add(1);
                if style.marker_is_inside {
                    return self.block_after(&marker::text(style.marker, ordinal), style, children);
                }
                Block { ordinal: Some(ordinal), ..self.block(style, children) }
            }
            _ => self.block(style, children),
        }
    }
}
