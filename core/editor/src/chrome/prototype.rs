//! Cells as the UI description spells them, for palette entries and templates.

use edgewise_model::{Cell, End, Fragment, Geometry, Link, Point, Value, Vec2};
use rustc_hash::FxHashMap;

use super::{Bundles, Text, description::Part, properties};

/// Builds the cells of some `shape` and `edge` elements, and of those inside them.
pub(super) struct Builder<'a> {
    description: &'a Part,
    bundles: &'a Bundles,
    fragment: Fragment,
    positions: FxHashMap<&'a str, usize>,
    edges: Vec<(usize, &'a Part)>,
}

/// Plain text as the label of a cell whose style has `html=1`.
pub(crate) fn as_markup(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('\n', "<br>")
}

fn points(text: &str) -> impl Iterator<Item = Point> {
    let point = |pair: &str| {
        let (x, y) = pair.split_once(',')?;
        Some(Point::new(x.parse().ok()?, y.parse().ok()?)).filter(|point| point.is_finite())
    };
    text.split_whitespace().filter_map(point)
}

fn geometry(part: &Part) -> Geometry {
    let number = |name, default| part.number(name).unwrap_or(default);
    let listed = |name| points(part.attributes.get(name).unwrap_or_default());
    if part.name == "shape" {
        let mut geometry =
            Geometry::new(number("x", 0.0), number("y", 0.0), number("width", 120.0), number("height", 60.0));
        geometry.relative = part.flag("relative");
        geometry.set_offset(listed("offset").next().map(Point::to_vec2));
        return geometry;
    }
    let mut geometry = Geometry::relative(number("x", 0.0), 0.0, 0.0, 0.0);
    geometry.set_points(listed("points").collect());
    let extent = Vec2::new(number("width", 50.0), number("height", 50.0));
    let loose = [(End::Source, Point::new(0.0, extent.y)), (End::Target, Point::new(extent.x, 0.0))];
    for (end, point) in loose {
        geometry.set_terminal_point(end, part.attributes.get(&end.to_string()).is_none().then_some(point));
    }
    geometry
}

impl<'a> Builder<'a> {
    /// Adds to `fragment`, which may already hold a root and a layer.
    pub(super) fn new(description: &'a Part, bundles: &'a Bundles, fragment: Fragment) -> Self {
        Self { description, bundles, fragment, positions: FxHashMap::default(), edges: Vec::new() }
    }

    /// Adds an element. Of one that is not a cell itself, such as a `template`, it adds the contents.
    pub(super) fn add(mut self, part: &'a Part, parent: Option<usize>) -> Self {
        let is_cell = part.name == "shape" || part.name == "edge";
        let position = is_cell.then(|| self.fragment.push(self.cell(part), parent));
        if let Some(position) = position {
            self.positions.extend(part.attributes.get("id").map(|id| (id, position)));
            self.edges.extend((part.name == "edge").then_some((position, part)));
        }
        part.children.iter().fold(self, |builder, child| builder.add(child, position.or(parent)))
    }

    fn cell(&self, part: &Part) -> Cell {
        let words = match part.attributes.get("text") {
            Some(key) => self.bundles.localize(Text::new(key.to_owned())),
            None => part.attributes.get("value").unwrap_or_default().to_owned(),
        };
        let mut value = Value::from(as_markup(&words));
        if let Some(cell_type) = part.attributes.get("type") {
            value = properties::with_defaults(self.description, &value, cell_type);
        }
        let is_edge = part.name == "edge";
        let mut cell = if is_edge { Cell::edge(value) } else { Cell::vertex(value, Geometry::default()) };
        cell.geometry = Some(geometry(part));
        cell.style = part.attributes.get("style").unwrap_or_default().into();
        let wraps = !is_edge && cell.style.get("verticalLabelPosition").is_none();
        if wraps && cell.style.get("whiteSpace").is_none() {
            cell.style = cell.style.with("whiteSpace", "wrap");
        }
        if part.attributes.get("text").is_some() && self.bundles.is_right_to_left() {
            cell.style = cell.style.with("textDirection", "rtl");
        }
        cell.style = cell.style.with("html", "1");
        cell
    }

    pub(super) fn finish(mut self) -> Fragment {
        for (position, part) in self.edges {
            let link = |end: End| {
                self.positions.get(part.attributes.get(&end.to_string())?).copied().map(Link::Inside)
            };
            self.fragment.cells[position].terminals = End::BOTH.map(link);
        }
        self.fragment
    }
}
