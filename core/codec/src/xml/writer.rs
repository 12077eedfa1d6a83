//! Writes XML that is well-formed whatever names and text it is given.

use std::{borrow::Cow, fmt::Write};

use edgewise_model::{Attributes, Element, Node};
use smallvec::SmallVec;

use super::{is_name, is_name_char, is_name_start, is_xml_char};

/// The white space between tags.
#[derive(Clone, Copy)]
pub(crate) struct Layout<'a> {
    /// A line end with the indentation of the outermost element, or nothing to stay on one line.
    pub(crate) line: &'a str,
    /// One more level of indentation.
    pub(crate) indent: &'a str,
    /// The end of an empty element.
    pub(crate) close: &'a str,
}

impl Layout<'_> {
    /// As draw.io writes files.
    pub(crate) const INDENTED: Self = Self { line: "\n", indent: "  ", close: " />" };
    /// As draw.io writes compressed pages and the clipboard.
    pub(crate) const COMPACT: Self = Self { line: "", indent: "", close: "/>" };
}

pub(crate) struct Writer<'a> {
    out: String,
    layout: Layout<'a>,
    depth: usize,
    in_tag: bool,
    /// Whether the next node goes right here, with no line break before it.
    flush: bool,
    /// The attributes of the open tag that were written by name.
    named: SmallVec<[&'static str; 12]>,
    keeps_controls: bool,
}

impl<'a> Writer<'a> {
    pub(crate) fn new(layout: Layout<'a>) -> Self {
        let named = SmallVec::new();
        Self {
            out: String::new(),
            layout,
            depth: 0,
            in_tag: false,
            flush: true,
            named,
            keeps_controls: false,
        }
    }

    /// Writes characters that XML forbids as references, which only Edgewise reads, in place of dropping them.
    pub(crate) fn keeping_controls(self) -> Self {
        Self { keeps_controls: true, ..self }
    }

    /// A writer for further children of the open element, whose text goes into [`raw`](Self::raw).
    pub(crate) fn fork(&self) -> Self {
        Self {
            depth: self.depth,
            flush: false,
            keeps_controls: self.keeps_controls,
            ..Self::new(self.layout)
        }
    }

    pub(crate) fn finish(mut self) -> String {
        self.close_tag();
        self.out
    }

    /// Appends finished markup. The next node follows it on a line of its own.
    pub(crate) fn raw(&mut self, markup: &str) {
        self.close_tag();
        self.out.push_str(markup);
        self.flush = false;
    }

    fn close_tag(&mut self) {
        if std::mem::take(&mut self.in_tag) {
            self.out.push('>');
        }
    }

    fn break_line(&mut self) {
        self.close_tag();
        if !std::mem::take(&mut self.flush) && !self.layout.line.is_empty() {
            self.out.push_str(self.layout.line);
            (0..self.depth).for_each(|_| self.out.push_str(self.layout.indent));
        }
    }

    pub(crate) fn start(&mut self, name: &str) {
        self.break_line();
        self.out.push('<');
        self.out.push_str(&valid_name(name));
        self.named.clear();
        self.in_tag = true;
        self.depth += 1;
    }

    pub(crate) fn end(&mut self, name: &str) {
        self.depth -= 1;
        if std::mem::take(&mut self.in_tag) {
            return self.out.push_str(self.layout.close);
        }
        self.break_line();
        self.out.extend(["</", &valid_name(name), ">"]);
    }

    pub(crate) fn attribute(&mut self, name: &'static str, value: &str) {
        self.named.push(name);
        self.pair(name, value);
    }

    /// Writes an attribute unless its value is empty.
    pub(crate) fn optional(&mut self, name: &'static str, value: &str) {
        if !value.is_empty() {
            self.attribute(name, value);
        }
    }

    pub(crate) fn number(&mut self, name: &'static str, value: f64) {
        self.named.push(name);
        self.out.extend([" ", name, "=\""]);
        let whole = value as i64;
        // Writing to a string cannot fail.
        let _ =
            if whole as f64 == value { write!(self.out, "{whole}\"") } else { write!(self.out, "{value}\"") };
    }

    /// Keeps [`attributes`](Self::attributes) from writing this name in the open tag.
    pub(crate) fn reserve(&mut self, name: &'static str) {
        self.named.push(name);
    }

    /// Writes those whose names the tag does not have yet.
    pub(crate) fn attributes(&mut self, attributes: &Attributes) {
        let mut mended = Vec::new();
        for (name, value) in attributes.iter() {
            if self.named.contains(&name) {
                continue;
            }
            let mut name = valid_name(name);
            if let Cow::Owned(name) = &mut name {
                while attributes.get(name).is_some() || mended.contains(name) {
                    name.push('_');
                }
                mended.push(name.clone());
            }
            self.pair(&name, value);
        }
    }

    fn pair(&mut self, name: &str, value: &str) {
        self.out.extend([" ", name, "=\""]);
        self.escape(value, true);
        self.out.push('"');
    }

    /// Writes each node on a line of its own.
    pub(crate) fn nodes<'n>(&mut self, nodes: impl IntoIterator<Item = &'n Node>) {
        for node in nodes {
            self.flush |= matches!(node, Node::Text(_));
            self.node(node);
        }
    }

    fn node(&mut self, node: &Node) {
        match node {
            Node::Element(element) => self.element(element),
            Node::Text(text) => {
                self.break_line();
                self.escape(text, false);
            }
            Node::Comment(text) => {
                self.break_line();
                let mut text =
                    text.replace(|c| !is_xml_char(c), "").replace("--", "- -").replace("--", "- -");
                text.extend(text.ends_with('-').then_some(' '));
                self.out.extend(["<!--", &text, "-->"]);
            }
            _ => {}
        }
    }

    fn element(&mut self, element: &Element) {
        // Indentation would change the text.
        let inline = element.children.iter().any(|child| matches!(child, Node::Text(_)));
        self.start(&element.name);
        self.attributes(&element.attributes);
        let layout = self.layout;
        if inline {
            self.layout.line = "";
        }
        element.children.iter().for_each(|child| self.node(child));
        self.end(&element.name);
        self.layout = layout;
    }

    fn escape(&mut self, text: &str, in_attribute: bool) {
        // 0xef starts the two forbidden characters that are not controls.
        let is_special = |byte: u8| (byte < b' ') | matches!(byte, b'&' | b'<' | b'>' | b'"' | 0xef);
        if !text.bytes().fold(false, |found, byte| found | is_special(byte)) {
            return self.out.push_str(text);
        }
        for c in text.chars() {
            match c {
                '&' => self.out.push_str("&amp;"),
                '<' => self.out.push_str("&lt;"),
                '>' => self.out.push_str("&gt;"),
                '"' if in_attribute => self.out.push_str("&quot;"),
                '\n' if in_attribute => self.out.push_str("&#xa;"),
                '\t' if in_attribute => self.out.push_str("&#x9;"),
                '\r' => self.out.push_str("&#xd;"),
                _ if is_xml_char(c) => self.out.push(c),
                _ if self.keeps_controls => self.out.push_str(&format!("&#{};", u32::from(c))),
                _ => {}
            }
        }
    }
}

fn valid_name(name: &str) -> Cow<'_, str> {
    if is_name(name) {
        return name.into();
    }
    let start = (!name.starts_with(is_name_start)).then_some('_');
    start.into_iter().chain(name.chars().map(|c| if is_name_char(c) { c } else { '_' })).collect()
}
