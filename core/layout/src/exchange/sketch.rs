//! What every reader produces, and how it becomes a page.

use edgewise_model::{
    Attributes, Cell, CellKey, Element, Extra, Fragment, Geometry, Link, Model, Options, Style, Value,
};
use kurbo::{Insets, Rect, Size, Vec2};
use rustc_hash::FxHashMap;

use super::Fault;
use crate::{Direction, facade::text_size};

/// The distance of a new drawing from the corner of the page.
pub(super) const MARGIN: f64 = 40.0;
/// How deep groups may be nested.
pub(super) const DEEPEST: usize = 48;
const MOST_EDGES: usize = 2_000_000;
/// Longer labels wrap.
const WIDEST_LABEL: f64 = 220.0;

/// The style of each shape, after the names that formats have for it.
const SHAPES: &[(&str, &str)] = &[
    ("box rect rectangle square record msquare", "rounded=0"),
    ("rounded roundrectangle mrecord", "rounded=1"),
    ("stadium terminal pill", "rounded=1;arcSize=50"),
    ("ellipse oval egg", "ellipse"),
    ("circle circ point mcircle", "ellipse;aspect=fixed"),
    ("doublecircle dbl-circ", "ellipse;shape=doubleEllipse;aspect=fixed"),
    ("diamond rhombus mdiamond decision diam", "rhombus"),
    ("hexagon hex octagon", "shape=hexagon;perimeter=hexagonPerimeter2;fixedSize=1;size=14"),
    ("parallelogram lean-r", "shape=parallelogram;perimeter=parallelogramPerimeter;fixedSize=1;size=14"),
    ("trapezium trapezoid trap-b", "shape=trapezoid;perimeter=trapezoidPerimeter;fixedSize=1;size=14"),
    ("triangle tri", "triangle;direction=north"),
    ("cylinder cyl database db", "shape=cylinder3;boundedLbl=1;size=7"),
    ("subroutine subproc", "shape=process"),
    ("note", "shape=note;size=12"),
    ("document doc", "shape=document;boundedLbl=1"),
    ("folder tab", "shape=folder;tabHeight=8;tabWidth=30;tabPosition=left"),
    ("box3d", "shape=cube;size=8"),
    ("flag", "shape=step;perimeter=stepPerimeter;fixedSize=1;size=12"),
    ("plain plaintext none text", "strokeColor=none;fillColor=none"),
];

/// A vertex or an edge.
#[derive(Debug, Clone, Default)]
pub(super) struct Item {
    pub(super) id: String,
    pub(super) label: Option<String>,
    pub(super) shape: Option<&'static str>,
    /// Style keys, which apply over the shape.
    pub(super) keys: Style,
    /// A whole style, in place of the shape and of the defaults.
    pub(super) style: Option<Style>,
    /// Left, top, width and height on the page.
    pub(super) frame: [Option<f64>; 4],
    /// Whether the frame gives the centre in place of the corner.
    pub(super) is_centered: bool,
    pub(super) data: Attributes,
    pub(super) parent: Option<usize>,
    pub(super) is_group: bool,
}

impl Item {
    pub(super) fn set_key(&mut self, key: &str, value: &str) {
        self.keys = self.keys.with(key, value);
    }

    pub(super) fn set_shape(&mut self, name: &str) -> bool {
        let shape = SHAPES.iter().find(|shape| shape.0.split(' ').any(|own| own.eq_ignore_ascii_case(name)));
        self.shape = shape.map(|shape| shape.1).or(self.shape);
        shape.is_some()
    }

    /// Takes a named value from a format that has no fixed meanings. What is not understood becomes data.
    pub(super) fn set(&mut self, name: &str, value: &str) -> Result<(), Fault> {
        let lower = name.to_lowercase();
        match lower.as_str() {
            "label" => self.label = Some(value.to_owned()),
            _ if value.is_empty() => {}
            "name" | "title" | "text" if self.label.is_none() => self.label = Some(value.to_owned()),
            "style" if value.contains(['=', ';']) => self.style = Some(value.into()),
            "shape" if self.set_shape(value) => {}
            "fill" | "fillcolor" => self.set_key("fillColor", value),
            "stroke" | "strokecolor" => self.set_key("strokeColor", value),
            _ if let Some(index) = FRAME.iter().position(|&side| side == lower) => {
                self.frame[index] = Some(number(value)?)
            }
            _ => self.set_data(name, value),
        }
        Ok(())
    }

    /// Data are XML attributes in a file, so their names are made fit for that.
    pub(super) fn set_data(&mut self, name: &str, value: &str) {
        let name = name.replace(|c: char| !c.is_alphanumeric() && c != '-', "_");
        let is_fit =
            name.starts_with(|c: char| c.is_alphabetic() || c == '_') && name != "id" && name != "label";
        self.data.set(&if is_fit { name } else { format!("_{name}") }, value);
    }

    fn cell(&self, label: &str, defaults: &str, geometry: Option<Geometry>) -> Cell {
        let value = match self.data.is_empty() {
            true => Value::from(label),
            false => self
                .data
                .iter()
                .fold(Element::new("object").with("label", label), |object, (name, value)| {
                    object.with(name, value)
                })
                .into(),
        };
        let base = match &self.style {
            // Labels arrive as plain text.
            Some(style) => style.without("html").as_str().trim_end_matches(';').to_owned(),
            None => [defaults, self.shape.unwrap_or_default()].join(";").trim_matches(';').to_owned(),
        };
        let style = [base.as_str(), self.keys.as_str()].join(";");
        let cell = geometry
            .map_or_else(|| Cell::edge(value.clone()), |geometry| Cell::vertex(value.clone(), geometry));
        cell.with_id(self.id.as_str()).with_style(style.trim_start_matches(';'))
    }

    fn label_or_id(&self) -> &str {
        self.label.as_deref().unwrap_or(&self.id)
    }

    /// The given size, or one that holds the label.
    fn size(&self) -> Size {
        let font = self.keys.get("fontSize").and_then(|size| number(size).ok()).unwrap_or(12.0).abs();
        let mut text = text_size(self.label_or_id(), font);
        if text.width > WIDEST_LABEL {
            text = Size::new(WIDEST_LABEL, text.height * (text.width * 1.1 / WIDEST_LABEL).ceil());
        }
        let shape = self.shape.unwrap_or_default();
        let (width, height) = match shape.split(';').next().unwrap_or_default() {
            _ if shape.ends_with("aspect=fixed") => [(text.to_vec2().hypot() + 16.0).max(40.0); 2].into(),
            "rhombus" | "triangle" => (text.width * 1.5 + 40.0, text.height * 2.0 + 30.0),
            "ellipse" => (text.width * 1.2 + 24.0, text.height * 1.3 + 20.0),
            "shape=cylinder3" | "shape=document" => (text.width + 24.0, text.height + 44.0),
            other if other.starts_with("shape=") => (text.width + 48.0, text.height + 24.0),
            _ => (text.width + 24.0, text.height + 24.0),
        };
        let least = if shape.ends_with("aspect=fixed") { 0.0 } else { 80.0 };
        let side = |given: Option<f64>, own: f64| given.map_or((own / 10.0).ceil() * 10.0, f64::abs);
        Size::new(side(self.frame[2], width.max(least)), side(self.frame[3], height))
    }
}

pub(super) const FRAME: [&str; 4] = ["x", "y", "width", "height"];

pub(super) fn number(text: &str) -> Result<f64, Fault> {
    text.trim()
        .parse()
        .ok()
        .filter(|value: &f64| value.abs() < 1e9)
        .ok_or_else(|| Fault::NotANumber(text.to_owned()))
}

#[derive(Default)]
pub(super) struct Sketch {
    pub(super) nodes: Vec<Item>,
    pub(super) edges: Vec<([usize; 2], Item)>,
    pub(super) direction: Option<Direction>,
    pub(super) undirected: bool,
    by_id: FxHashMap<String, usize>,
}

impl Sketch {
    /// The node with an id, which is added if it is new.
    pub(super) fn node(&mut self, id: &str) -> usize {
        self.by_id.get(id).copied().unwrap_or_else(|| {
            self.by_id.insert(id.to_owned(), self.nodes.len());
            self.nodes.push(Item { id: id.to_owned(), ..Item::default() });
            self.nodes.len() - 1
        })
    }

    pub(super) fn connect(&mut self, ends: [usize; 2], edge: Item) -> Result<(), Fault> {
        self.edges.push((ends, edge));
        if self.edges.len() > MOST_EDGES { Err(Fault::TooManyEdges(MOST_EDGES)) } else { Ok(()) }
    }

    fn lineage(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.nodes[node].parent).take(DEEPEST + 1)
    }

    /// Puts a node into a group, unless it is in another already that does not hold this group.
    pub(super) fn adopt(&mut self, group: usize, node: usize) {
        let is_free = self.nodes[node].parent.is_none_or(|old| self.lineage(group).any(|above| above == old));
        if is_free && self.lineage(group).all(|above| above != node) && self.lineage(group).count() <= DEEPEST
        {
            (self.nodes[node].parent, self.nodes[group].is_group) = (Some(group), true);
        }
    }

    /// The page, the vertices that have a position, and whether all have one.
    pub(super) fn build(self) -> (Model, Vec<CellKey>, bool) {
        let mut children = vec![Vec::new(); self.nodes.len()];
        let mut order = Vec::new();
        for (index, node) in self.nodes.iter().enumerate() {
            node.parent.map_or(&mut order, |parent| &mut children[parent]).push(index);
        }
        let mut next = 0;
        while let Some(&node) = order.get(next) {
            order.extend(&children[node]);
            next += 1;
        }
        let mut frames: Vec<Option<Rect>> = vec![None; self.nodes.len()];
        for &index in order.iter().rev() {
            let (node, size) = (&self.nodes[index], self.nodes[index].size());
            let shift = if node.is_centered { size.to_vec2() / 2.0 } else { Vec2::ZERO };
            let own = node.frame[0].zip(node.frame[1]).map(|at| Rect::from_origin_size(at, size) - shift);
            let content = crate::facade::union(children[index].iter().filter_map(|&child| frames[child]));
            frames[index] = own.or(content.map(|content| content + Insets::new(16.0, 39.0, 16.0, 16.0)));
        }
        // Other tools have their origin in the middle or at the bottom.
        let corner = crate::facade::union(frames.iter().flatten().copied()).unwrap_or_default().origin();
        let shift = if corner.x < 0.0 || corner.y < 0.0 {
            Vec2::new(MARGIN, MARGIN) - corner.to_vec2()
        } else {
            Vec2::ZERO
        };

        let mut page = Fragment::blank_page();
        // Ids are the file's to give, so the root and the layer step aside.
        for cell in page.cells.iter_mut().filter(|cell| self.by_id.contains_key(cell.cell.id.as_str())) {
            cell.cell.id = format!("page-{}", cell.cell.id).into();
        }
        let mut slots = vec![0; self.nodes.len()];
        for &index in &order {
            let node = &self.nodes[index];
            let origin = node
                .parent
                .and_then(|parent| frames[parent])
                .map_or(-shift, |frame| frame.origin().to_vec2());
            let frame = frames[index].map_or(node.size().to_rect(), |frame| frame - origin);
            let defaults = match node.is_group {
                true => "swimlane;rounded=1;arcSize=6;startSize=23;collapsible=0;align=left;spacingLeft=8",
                false if node.shape.is_none() => "whiteSpace=wrap;rounded=1",
                false => "whiteSpace=wrap",
            };
            let geometry = Geometry::new(frame.x0, frame.y0, frame.width(), frame.height());
            slots[index] = page.push(
                node.cell(node.label_or_id(), defaults, Some(geometry)),
                Some(node.parent.map_or(1, |parent| slots[parent])),
            );
        }
        for ([source, target], edge) in &self.edges {
            let mut around = self.lineage(*source).skip(1);
            let common = around.find(|&group| self.lineage(*target).skip(1).any(|other| other == group));
            let slot = page.push(
                edge.cell(edge.label.as_deref().unwrap_or_default(), "", None),
                Some(common.map_or(1, |group| slots[group])),
            );
            page.cells[slot].terminals = [source, target].map(|&end| Some(Link::Inside(slots[end])));
        }
        let model = Model::from_fragment(page, Extra::default(), Options::default())
            .expect("parents come before their children");
        let placed =
            (0..self.nodes.len()).filter(|&index| frames[index].is_some() && children[index].is_empty());
        (
            model,
            placed.map(|index| CellKey::from_index(slots[index])).collect(),
            frames.iter().all(Option::is_some),
        )
    }
}
