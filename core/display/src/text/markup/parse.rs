//! Markup to a tree, by html5ever.

use std::{
    borrow::Cow,
    cell::{Cell, Ref, RefCell},
};

use html5ever::{
    Attribute, ParseOpts, QualName, local_name, ns,
    tendril::{StrTendril, TendrilSink},
    tree_builder::{ElementFlags, NodeOrText, QuirksMode, TreeSink},
};

use super::{MAX_DEPTH, RichNode, RichTag, sanitize};
use crate::text::{css, shown};

/// The parser's time grows with the square of the open elements, and of the attributes of one tag.
const MAX_NODES: usize = 10_000;
const MAX_TAG_BYTES: usize = 32 * 1024;
/// The limits are checked after each piece of this size.
const PIECE_BYTES: usize = 512;
/// Stands for an embedded picture, before its number.
const LIFTED: &str = "data:image/lifted,";

/// Reads markup as a browser would, and keeps what is safe. It stops at the limits of a label.
pub fn parse_html(html: &str) -> Vec<RichNode> {
    parse(html).0
}

/// Whether [`parse_html`] reads all of this markup. An editor should not write back a tree that it did not.
pub fn is_within_limits(html: &str) -> bool {
    parse(html).1
}

fn parse(html: &str) -> (Vec<RichNode>, bool) {
    let (html, pictures) = lift_pictures(html);
    let sink = Sink::default();
    let document = sink.add(Data::Other);
    let context = QualName::new(None, ns!(html), local_name!("div"));
    let mut parser = html5ever::parse_fragment(&sink, ParseOpts::default(), context, Vec::new(), false);
    let mut rest = shown(&html);
    while !rest.is_empty() && sink.weight.get() < MAX_NODES && sink.pending_bytes.get() < MAX_TAG_BYTES {
        let (piece, later) = rest.split_at(rest.floor_char_boundary(PIECE_BYTES));
        sink.pending_bytes.update(|bytes| bytes + piece.len());
        parser.process(piece.into());
        rest = later;
    }
    parser.finish();
    let mut tree = Vec::new();
    Reader { nodes: &sink.nodes.borrow(), pictures: &pictures }.read(document, 0, &mut tree);
    (tree, rest.is_empty() && shown(&html).len() == html.len())
}

/// Takes large embedded pictures out, so that they neither pass through the parser nor count towards its limits.
fn lift_pictures(html: &str) -> (Cow<'_, str>, Vec<&str>) {
    const START: &str = "src=\"data:image/";
    let (mut kept, mut pictures, mut copied) = (String::new(), Vec::new(), 0);
    for (at, _) in html.match_indices(START) {
        let start = at + "src=\"".len();
        let Some(length) = html[start..].find('"') else { break };
        let picture = &html[start..start + length];
        if at >= copied && length > PIECE_BYTES && !picture.contains('&') {
            kept.extend([&html[copied..start], LIFTED, &pictures.len().to_string()]);
            pictures.push(picture);
            copied = start + length;
        }
    }
    (if pictures.is_empty() { html.into() } else { (kept + &html[copied..]).into() }, pictures)
}

enum Data {
    Element(Vec<Attribute>),
    Text(String),
    Other,
}

struct Node {
    name: QualName,
    data: Data,
    parent: Option<usize>,
    children: Vec<usize>,
}

struct Reader<'a> {
    nodes: &'a [Node],
    pictures: &'a [&'a str],
}

impl Reader<'_> {
    /// Appends the children of `parent`. It recurses only up to the greatest depth.
    fn read(&self, parent: usize, depth: usize, into: &mut Vec<RichNode>) {
        let mut waiting: Vec<usize> = self.nodes[parent].children.iter().rev().copied().collect();
        while let Some(index) = waiting.pop() {
            let node = &self.nodes[index];
            match &node.data {
                Data::Text(more) => match into.last_mut() {
                    Some(RichNode::Text { text }) => text.push_str(more),
                    _ => into.push(RichNode::Text { text: more.clone() }),
                },
                Data::Element(attributes) if !sanitize::hides_contents(&node.name.local) => {
                    match RichTag::from_name(&node.name.local)
                        .filter(|tag| depth < MAX_DEPTH || tag.is_void())
                    {
                        Some(tag) => {
                            let mut children = Vec::new();
                            self.read(index, depth + 1, &mut children);
                            into.push(self.element(tag, attributes, children));
                        }
                        None => waiting.extend(node.children.iter().rev()),
                    }
                }
                _ => {}
            }
        }
    }

    fn element(&self, tag: RichTag, given: &[Attribute], children: Vec<RichNode>) -> RichNode {
        let (mut attributes, mut style) = (Vec::new(), Vec::new());
        for Attribute { name, value } in given {
            if &*name.local == "style" {
                style = css::declarations(value)
                    .map(|(property, value)| (property.to_ascii_lowercase(), value.to_owned()))
                    .filter(|(property, value)| sanitize::allows_style(property, value))
                    .collect();
            } else if let Some(name) = sanitize::attribute_name(&name.local, value) {
                let lifted = value.strip_prefix(LIFTED).filter(|_| name == "src" && tag == RichTag::Img);
                let picture = lifted.and_then(|number| self.pictures.get(number.parse::<usize>().ok()?));
                attributes.push((name.to_owned(), picture.copied().unwrap_or(value).to_owned()));
            }
        }
        RichNode::Element { tag, attributes, style, children }
    }
}

/// The nodes as the parser makes them, in an arena so that no depth can overflow the stack.
#[derive(Default)]
struct Sink {
    nodes: RefCell<Vec<Node>>,
    /// The number of nodes. Long attributes count as more, since the parser may copy an element many times.
    weight: Cell<usize>,
    /// The bytes read since the parser last gave anything.
    pending_bytes: Cell<usize>,
}

impl Sink {
    fn add(&self, data: Data) -> usize {
        self.weight.update(|weight| weight + 1);
        let mut nodes = self.nodes.borrow_mut();
        let name = QualName::new(None, ns!(), local_name!(""));
        nodes.push(Node { name, data, parent: None, children: Vec::new() });
        nodes.len() - 1
    }

    fn insert(&self, parent: usize, before: Option<usize>, child: NodeOrText<usize>) {
        self.pending_bytes.set(0);
        if let NodeOrText::AppendNode(node) = child {
            self.detach(node);
        }
        let siblings = Ref::map(self.nodes.borrow(), |nodes| &nodes[parent].children);
        let at = before.and_then(|next| siblings.iter().rposition(|s| *s == next)).unwrap_or(siblings.len());
        let previous = siblings[..at].last().copied();
        drop(siblings);
        let node = match child {
            NodeOrText::AppendNode(node) => node,
            NodeOrText::AppendText(more) => {
                if let Some(previous) = previous
                    && let Data::Text(text) = &mut self.nodes.borrow_mut()[previous].data
                {
                    return text.push_str(&more);
                }
                self.add(Data::Text(more.into()))
            }
        };
        let mut nodes = self.nodes.borrow_mut();
        nodes[node].parent = Some(parent);
        nodes[parent].children.insert(at, node);
    }

    fn detach(&self, node: usize) {
        let mut nodes = self.nodes.borrow_mut();
        if let Some(parent) = nodes[node].parent.take() {
            nodes[parent].children.retain(|child| *child != node);
        }
    }
}

impl TreeSink for &Sink {
    type Handle = usize;
    type Output = ();
    type ElemName<'a>
        = Ref<'a, QualName>
    where
        Self: 'a;

    fn finish(self) {}

    fn parse_error(&self, _: Cow<'static, str>) {}

    fn get_document(&self) -> usize {
        0
    }

    fn elem_name<'a>(&'a self, target: &'a usize) -> Ref<'a, QualName> {
        Ref::map(self.nodes.borrow(), |nodes| &nodes[*target].name)
    }

    fn create_element(&self, name: QualName, attributes: Vec<Attribute>, _: ElementFlags) -> usize {
        let bytes: usize = attributes.iter().map(|attribute| 16 + attribute.value.len()).sum();
        self.weight.update(|weight| weight + bytes / 128);
        let node = self.add(Data::Element(attributes));
        self.nodes.borrow_mut()[node].name = name;
        node
    }

    fn create_comment(&self, _: StrTendril) -> usize {
        self.add(Data::Other)
    }

    fn create_pi(&self, _: StrTendril, _: StrTendril) -> usize {
        self.add(Data::Other)
    }

    fn append(&self, parent: &usize, child: NodeOrText<usize>) {
        self.insert(*parent, None, child);
    }

    fn append_based_on_parent_node(&self, element: &usize, previous: &usize, child: NodeOrText<usize>) {
        let parent = self.nodes.borrow()[*element].parent;
        self.insert(parent.unwrap_or(*previous), Some(*element), child);
    }

    fn append_before_sibling(&self, sibling: &usize, child: NodeOrText<usize>) {
        self.append_based_on_parent_node(sibling, &0, child);
    }

    fn append_doctype_to_document(&self, _: StrTendril, _: StrTendril, _: StrTendril) {}

    fn get_template_contents(&self, target: &usize) -> usize {
        *target
    }

    fn same_node(&self, a: &usize, b: &usize) -> bool {
        a == b
    }

    fn set_quirks_mode(&self, _: QuirksMode) {}

    fn add_attrs_if_missing(&self, _: &usize, _: Vec<Attribute>) {}

    fn remove_from_parent(&self, target: &usize) {
        self.detach(*target);
    }

    fn reparent_children(&self, node: &usize, new_parent: &usize) {
        let mut nodes = self.nodes.borrow_mut();
        for child in std::mem::take(&mut nodes[*node].children) {
            nodes[child].parent = Some(*new_parent);
            nodes[*new_parent].children.push(child);
        }
    }
}
