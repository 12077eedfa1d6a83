//! Reading the DOT language of Graphviz.

use edgewise_model::Attributes;

use super::{
    Fault,
    dot_tokens::{Token, tokens},
    error::Parsed,
    sketch::{DEEPEST, Item, Sketch, number},
};
use crate::Direction;

pub(super) const POINTS_PER_INCH: f64 = 72.0;

/// What a block hands down to the blocks in it.
#[derive(Clone, Default)]
struct Scope {
    node: Attributes,
    edge: Attributes,
    cluster: Option<usize>,
    depth: usize,
}

struct Parser<'a> {
    text: &'a str,
    /// The next one is last.
    tokens: Vec<(usize, Token)>,
    sketch: Sketch,
    /// Each node's attributes, and the offset of its last mention.
    attributes: Vec<(Attributes, usize)>,
    /// In a strict graph, the pairs that have an edge.
    joined: Option<rustc_hash::FxHashSet<[usize; 2]>>,
}

pub(super) fn read(text: &str) -> Parsed<Sketch> {
    let tokens = tokens(text)?.into_iter().rev().collect();
    let mut parser = Parser { text, tokens, sketch: Sketch::default(), attributes: Vec::new(), joined: None };
    parser.joined = parser.keyword("strict").then(Default::default);
    parser.sketch.undirected = parser.keyword("graph");
    if !parser.sketch.undirected && !parser.keyword("digraph") {
        return Err((parser.offset(), Fault::NotThisFormat("DOT")));
    }
    parser.name();
    parser.block(Scope::default(), None)?;
    if !parser.tokens.is_empty() {
        return Err(parser.unexpected());
    }
    for (node, (attributes, offset)) in parser.sketch.nodes.iter_mut().zip(&parser.attributes) {
        describe_node(node, attributes).map_err(|fault| (*offset, fault))?;
    }
    Ok(parser.sketch)
}

impl Parser<'_> {
    fn offset(&self) -> usize {
        self.tokens.last().map_or(self.text.trim_end().len(), |token| token.0)
    }

    fn unexpected(&self) -> (usize, Fault) {
        (self.offset(), Fault::unexpected(&self.text[self.offset()..]))
    }

    fn take(&mut self, wanted: &Token) -> bool {
        self.tokens.pop_if(|token| token.1 == *wanted).is_some()
    }

    fn sign(&mut self, sign: char) -> bool {
        self.take(&Token::Sign(sign))
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        self.tokens
            .pop_if(|token| matches!(&token.1, Token::Word(word) if word.eq_ignore_ascii_case(keyword)))
            .is_some()
    }

    fn name(&mut self) -> Option<String> {
        let mut name = String::new();
        loop {
            match self.tokens.pop_if(|token| matches!(token.1, Token::Word(_) | Token::Quoted(_)))?.1 {
                Token::Word(part) | Token::Quoted(part) => name.push_str(&part),
                _ => {}
            }
            if !self.sign('+') {
                return Some(name);
            }
        }
    }

    fn required_name(&mut self) -> Parsed<String> {
        self.name().ok_or_else(|| self.unexpected())
    }

    fn attribute_lists(&mut self, attributes: &mut Attributes) -> Parsed<()> {
        while self.sign('[') {
            while !self.sign(']') {
                let name = self.required_name()?;
                attributes
                    .set(&name, &if self.sign('=') { self.required_name()? } else { "true".to_owned() });
                _ = self.sign(',') || self.sign(';');
            }
        }
        Ok(())
    }

    fn node(&mut self, id: &str, scope: &Scope) -> usize {
        let node = self.sketch.node(id);
        if node == self.attributes.len() {
            self.attributes.push((scope.node.clone(), self.offset()));
        }
        scope.cluster.into_iter().for_each(|cluster| self.sketch.adopt(cluster, node));
        node
    }

    /// Reads statements in braces, and returns the nodes that they mention.
    fn block(&mut self, mut scope: Scope, cluster: Option<usize>) -> Parsed<Vec<usize>> {
        let (start, mut own, mut mentioned) = (self.offset(), Attributes::default(), Vec::new());
        if scope.depth > DEEPEST {
            return Err((start, Fault::TooDeep(DEEPEST)));
        } else if !self.sign('{') {
            return Err(self.unexpected());
        }
        while !self.sign('}') {
            if self.tokens.is_empty() {
                return Err((start, Fault::Unclosed("{".to_owned())));
            } else if self.keyword("node") {
                self.attribute_lists(&mut scope.node)?;
            } else if self.keyword("edge") {
                self.attribute_lists(&mut scope.edge)?;
            } else if self.keyword("graph") {
                self.attribute_lists(&mut own)?;
            } else if matches!(self.tokens[..], [.., (_, Token::Sign('=')), _]) {
                let name = self.required_name()?;
                self.sign('=');
                own.set(&name, &self.required_name()?);
            } else if !self.sign(';') {
                self.statement(&scope, &mut mentioned)?;
            }
        }
        let mut seen = rustc_hash::FxHashSet::default();
        mentioned.retain(|&node| seen.insert(node));
        if own.get("rank").is_some() {
            mentioned
                .iter()
                .for_each(|&node| self.sketch.nodes[node].set_key("sameRank", &start.to_string()));
        }
        if let Some(direction) = own.get("rankdir").filter(|_| scope.depth == 0) {
            self.sketch.direction = direction_named(direction);
        }
        if let Some(cluster) = cluster {
            own.iter().for_each(|(name, value)| self.attributes[cluster].0.set(name, value));
        }
        Ok(mentioned)
    }

    /// Nodes or subgraphs, with or without edges between them.
    fn statement(&mut self, scope: &Scope, mentioned: &mut Vec<usize>) -> Parsed<()> {
        let (offset, mut ends) = (self.offset(), vec![self.end(scope)?]);
        while self.take(&Token::Arrow) {
            ends.push(self.end(scope)?);
        }
        mentioned.extend(ends.iter().flatten());
        let mut attributes = if ends.len() > 1 { scope.edge.clone() } else { Attributes::default() };
        self.attribute_lists(&mut attributes)?;
        if let [nodes] = &ends[..] {
            for &node in nodes {
                attributes.iter().for_each(|(name, value)| self.attributes[node].0.set(name, value));
                self.attributes[node].1 = offset;
            }
        }
        let edge = describe_edge(&attributes, self.sketch.undirected);
        for pair in ends.windows(2) {
            for ends in pair[0].iter().flat_map(|&source| pair[1].iter().map(move |&target| [source, target]))
            {
                let key =
                    if self.sketch.undirected { [ends[0].min(ends[1]), ends[0].max(ends[1])] } else { ends };
                if self.joined.as_mut().is_none_or(|joined| joined.insert(key)) {
                    self.sketch.connect(ends, edge.clone()).map_err(|fault| (offset, fault))?;
                }
            }
        }
        Ok(())
    }

    fn end(&mut self, scope: &Scope) -> Parsed<Vec<usize>> {
        if self.keyword("subgraph") || matches!(self.tokens.last(), Some((_, Token::Sign('{')))) {
            let name = self.name().filter(|name| name.starts_with("cluster"));
            let cluster =
                name.map(|name| self.node(&name, &Scope { cluster: scope.cluster, ..Scope::default() }));
            if let Some(cluster) = cluster {
                (self.sketch.nodes[cluster].is_group, self.sketch.nodes[cluster].label) =
                    (true, Some(String::new()));
            }
            return self.block(
                Scope { cluster: cluster.or(scope.cluster), depth: scope.depth + 1, ..scope.clone() },
                cluster,
            );
        }
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.sign(',') {
            let id = self.required_name()?;
            nodes.push(self.node(&id, scope));
            while self.sign(':') {
                self.required_name()?;
            }
        }
        Ok(nodes)
    }
}

/// DOT and Mermaid name directions alike.
pub(super) fn direction_named(name: &str) -> Option<Direction> {
    match name.to_ascii_uppercase().as_str() {
        "TB" | "TD" => Some(Direction::Down),
        "LR" => Some(Direction::Right),
        "BT" => Some(Direction::Up),
        "RL" => Some(Direction::Left),
        _ => None,
    }
}

fn describe_node(node: &mut Item, attributes: &Attributes) -> Result<(), Fault> {
    describe(node, attributes);
    let has_style = |name: &str| attributes.get("style").is_some_and(|style| style.contains(name));
    if !node.is_group {
        let shape = attributes.get("shape").unwrap_or("ellipse");
        node.set_shape(if has_style("rounded") && shape != "ellipse" { "rounded" } else { shape });
        if shape.ends_with("record") {
            node.label = node.label.as_deref().map(record_fields);
        }
    }
    if has_style("filled") {
        let fill = attributes.get("fillcolor").or(attributes.get("color"));
        node.set_key("fillColor", fill.and_then(color).unwrap_or("lightgrey"));
    }
    if let Some((x, y)) =
        attributes.get("pos").and_then(|position| position.trim_end_matches('!').split_once(','))
    {
        (node.frame[0], node.frame[1]) = (Some(number(x)?), Some(-number(y.split(',').next().unwrap_or(y))?));
        node.is_centered = true;
    }
    // Unless they are fixed or a layout has set them, sizes in DOT are only least sizes.
    if node.is_centered || attributes.get("fixedsize") == Some("true") {
        for (side, name) in node.frame[2..].iter_mut().zip(["width", "height"]) {
            *side = attributes
                .get(name)
                .map(number)
                .transpose()?
                .map(|inches| (inches * POINTS_PER_INCH).round());
        }
    }
    Ok(())
}

fn describe_edge(attributes: &Attributes, undirected: bool) -> Item {
    let mut edge = Item::default();
    describe(&mut edge, attributes);
    let direction = attributes.get("dir").unwrap_or(if undirected { "none" } else { "forward" });
    if matches!(direction, "back" | "both") {
        edge.set_key("startArrow", "classic");
    }
    if matches!(direction, "back" | "none") || attributes.get("arrowhead") == Some("none") {
        edge.set_key("endArrow", "none");
    }
    edge
}

/// What nodes, clusters and edges have in common.
fn describe(item: &mut Item, attributes: &Attributes) {
    for (name, value) in attributes.iter() {
        match name {
            "label" => item.label = Some(label(value, &item.id)),
            "color" if let Some(color) = color(value) => item.set_key("strokeColor", color),
            "fontcolor" if let Some(color) = color(value) => item.set_key("fontColor", color),
            "penwidth" => item.set_key("strokeWidth", value),
            "fontsize" => item.set_key("fontSize", value),
            "style" if value.contains("invis") => item.set_key("opacity", "0"),
            "style" if value.contains("dashed") || value.contains("dotted") => item.set_key("dashed", "1"),
            "style" if value.contains("bold") => item.set_key("strokeWidth", "2"),
            "URL" | "href" => item.set_data("link", value),
            "tooltip" => item.set_data(name, value),
            _ => {}
        }
    }
}

/// The first colour of a list, if CSS can spell it. A shade of X11, such as `red3`, becomes its base colour.
fn color(value: &str) -> Option<&str> {
    let first = value.split([':', ';']).next()?;
    let name =
        if first.starts_with('#') { first } else { first.trim_end_matches(|c: char| c.is_ascii_digit()) };
    (name.starts_with('#') || !name.is_empty() && name.chars().all(|c| c.is_ascii_alphabetic()))
        .then_some(name)
}

fn label(value: &str, id: &str) -> String {
    let (mut text, mut chars) = (String::new(), value.chars());
    while let Some(c) = chars.next() {
        match if c == '\\' { (true, chars.next().unwrap_or(c)) } else { (false, c) } {
            (true, 'n' | 'l' | 'r') => text.push('\n'),
            (true, 'N') => text.push_str(id),
            (_, other) => text.push(other),
        }
    }
    text.trim_end().to_owned()
}

/// The fields of a record, one on each line, without their port names.
fn record_fields(label: &str) -> String {
    let fields = label.split(['|', '{', '}']).map(|field| {
        field.split_once('>').filter(|_| field.trim().starts_with('<')).map_or(field, |(_, text)| text)
    });
    fields.map(str::trim).filter(|field| !field.is_empty()).collect::<Vec<_>>().join("\n")
}
