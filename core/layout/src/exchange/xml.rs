//! A small XML tree for GraphML and GXL, which share their nesting of graphs, nodes and edges.

use std::borrow::Cow;

use edgewise_model::Attributes;
use quick_xml::{Reader, XmlVersion, escape, events::Event};
use rustc_hash::FxHashSet;

use super::{
    Fault,
    error::Parsed,
    sketch::{DEEPEST, Item, Sketch},
};

#[derive(Default)]
pub(super) struct Element {
    /// Without its prefix.
    pub(super) name: String,
    pub(super) attributes: Attributes,
    pub(super) text: String,
    pub(super) children: Vec<Element>,
    pub(super) offset: usize,
}

impl Element {
    pub(super) fn named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub(super) fn required(&self, name: &'static str) -> Parsed<&str> {
        self.attributes.get(name).ok_or((self.offset, Fault::Missing(name)))
    }
}

/// The root element, which must have this name. The depth is limited, so the tree is safe to recurse on.
pub(super) fn parse(text: &str, root: &str, format: &'static str) -> Parsed<Element> {
    let (mut reader, mut open) = (Reader::from_str(text), Vec::<Element>::new());
    reader.config_mut().expand_empty_elements = true;
    loop {
        let offset = reader.buffer_position() as usize;
        let malformed = || (offset, Fault::unexpected(text.get(offset..).unwrap_or_default()));
        let content = match reader.read_event().map_err(|_| malformed())? {
            Event::Start(tag) if open.is_empty() && tag.local_name().as_ref() != root => {
                break Err((offset, Fault::NotThisFormat(format)));
            }
            Event::Start(_) if open.len() > 2 * DEEPEST + 8 => break Err((offset, Fault::TooDeep(DEEPEST))),
            Event::Start(tag) => {
                let mut element =
                    Element { name: tag.local_name().as_ref().to_owned(), offset, ..Element::default() };
                for attribute in tag.attributes() {
                    let attribute = attribute.map_err(|_| malformed())?;
                    let value =
                        attribute.normalized_value(XmlVersion::Implicit1_0).map_err(|_| malformed())?;
                    element.attributes.set(attribute.key.0, &value);
                }
                open.push(element);
                continue;
            }
            Event::End(_) => {
                let element = open.pop().ok_or_else(malformed)?;
                let Some(parent) = open.last_mut() else { break Ok(element) };
                parent.children.push(element);
                continue;
            }
            Event::Text(text) => text.into_inner(),
            Event::CData(text) => text.into_inner(),
            Event::GeneralRef(name) => {
                Cow::Owned(escape::unescape(&format!("&{};", &*name)).map_err(|_| malformed())?.into_owned())
            }
            Event::Eof => {
                let unclosed = open
                    .pop()
                    .map(|element| (element.offset, Fault::Unclosed(format!("<{}>", element.name))));
                break Err(unclosed.unwrap_or((0, Fault::NotThisFormat(format))));
            }
            _ => continue,
        };
        open.last_mut().into_iter().for_each(|element| element.text.push_str(&content));
    }
}

/// How a format spells its edges, and how it describes a node or an edge.
pub(super) struct Dialect<'a> {
    pub(super) ends: [&'static str; 2],
    /// The attribute of an edge that says whether it is directed, and that of a graph that gives the default.
    pub(super) directed: [&'static str; 2],
    pub(super) describe: &'a dyn Fn(&Element, &mut Item) -> Parsed<()>,
}

impl Dialect<'_> {
    pub(super) fn read(&self, root: &Element) -> Parsed<Sketch> {
        let (mut sketch, mut declared) = (Sketch::default(), FxHashSet::default());
        let mut graphs: Vec<_> = root.named("graph").map(|graph| (graph, None)).collect();
        let (mut next, mut edges) = (0, Vec::new());
        while let Some(&(graph, group)) = graphs.get(next) {
            for element in graph.named("node") {
                let id = element.required("id")?;
                if !declared.insert(id) {
                    return Err((element.offset, Fault::DuplicateId(id.to_owned())));
                }
                let node = sketch.node(id);
                for part in element.named("graph").chain([element]) {
                    (self.describe)(part, &mut sketch.nodes[node])?;
                }
                group.into_iter().for_each(|group| sketch.adopt(group, node));
                graphs.extend(element.named("graph").map(|inner| (inner, Some(node))));
            }
            let undirected =
                graph.attributes.get(self.directed[1]).is_some_and(|mode| mode.ends_with("undirected"));
            sketch.undirected |= undirected && next == 0;
            edges.extend(graph.named("edge").map(|edge| (edge, undirected)));
            next += 1;
        }
        for (element, undirected) in edges {
            let mut edge =
                Item { id: element.attributes.get("id").unwrap_or_default().to_owned(), ..Item::default() };
            if element.attributes.get(self.directed[0]).map_or(undirected, |directed| directed == "false") {
                edge.set_key("endArrow", "none");
            }
            (self.describe)(element, &mut edge)?;
            let ends =
                [sketch.node(element.required(self.ends[0])?), sketch.node(element.required(self.ends[1])?)];
            sketch.connect(ends, edge).map_err(|fault| (element.offset, fault))?;
        }
        Ok(sketch)
    }
}

/// Text for an attribute or an element.
pub(super) fn escaped(text: &str) -> String {
    escape::escape(text).replace('\n', "&#10;").replace(|c: char| c.is_ascii_control(), " ")
}
