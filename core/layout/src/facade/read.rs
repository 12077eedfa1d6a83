//! Taking a working copy from a model.

use edgewise_model::{Cell, CellKey, End, Model, Style};
use kurbo::Point;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Edge, Facade, Role, Routing, Vertex, VertexId,
    measure::{self, number},
};

/// Groups nested deeper than this count as single shapes.
const DEEPEST: usize = 64;
/// The room beside a vertex that a loop needs beyond the usual spacing.
const LOOP_REACH: f64 = 8.0;
/// Coordinates are clamped to this, which keeps sums and products finite.
const FARTHEST: f64 = 1e9;

/// Which cells a [`Facade`] takes. The default takes all that is visible.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Filter {
    /// Takes hidden cells, and those folded into collapsed groups.
    pub hidden: bool,
    /// Takes the vertices inside groups. If not, each group is one vertex.
    pub grouped: bool,
    /// Takes vertices that have no edge at or inside them.
    pub unconnected: bool,
    /// An edge to a cell that is left out, inside one that is taken, ends at the outer one. If not, it is left out.
    pub promote_edges: bool,
    /// Takes only these cells and what is in them.
    pub only: Option<Vec<CellKey>>,
}

impl Default for Filter {
    fn default() -> Self {
        Self { hidden: false, grouped: true, unconnected: true, promote_edges: true, only: None }
    }
}

impl Filter {
    /// Takes only these cells and what is in them.
    pub fn only(cells: impl IntoIterator<Item = CellKey>) -> Self {
        Self { only: Some(cells.into_iter().collect()), ..Self::default() }
    }
}

impl Facade {
    /// A directed working copy of the vertices that pass the filter, and of the edges between them.
    pub fn new(model: &Model, filter: &Filter) -> Self {
        let all = Self::read(model, filter, &FxHashSet::default());
        if filter.unconnected {
            return all;
        }
        let connected = all.connected();
        let idle = all.vertices().filter(|&vertex| !connected[vertex]);
        Self::read(model, filter, &idle.map(|vertex| all.vertices[vertex].cell).collect())
    }

    fn read(model: &Model, filter: &Filter, skipped: &FxHashSet<CellKey>) -> Self {
        let mut graph = Self { directed: true, ..Self::default() };
        let tops = match &filter.only {
            Some(cells) => model.order(&model.topmost(cells)),
            None => model.layers().collect(),
        };
        let mut ranks = FxHashMap::default();
        let (mut edges, mut parts) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<(CellKey, Option<VertexId>, usize)> =
            tops.into_iter().rev().map(|cell| (cell, None, 0)).collect();
        while let Some((key, parent, depth)) = pending.pop() {
            let cell = &model[key];
            if cell.is_edge() || !(cell.visible || filter.hidden) || skipped.contains(&key) {
                continue;
            }
            let mut inside = parent;
            if cell.is_vertex() {
                let Some(mut vertex) = read_vertex(model, key, parent) else { continue };
                vertex.same_rank = cell.style.get("sameRank").map(|name| {
                    let unused = ranks.len();
                    *ranks.entry(name).or_insert(unused)
                });
                let whole = vertex.role != Role::Pool && has_own_layout(&cell.style);
                let id = graph.push_vertex(vertex);
                let folded = cell.collapsed && !filter.hidden;
                let closed = folded || !filter.grouped || depth == DEEPEST;
                edges.extend(model.edges(key));
                for child in model.children(key) {
                    let is_part = whole || model[child].is_relative();
                    if !(is_part || closed && filter.promote_edges) {
                        continue;
                    }
                    for inner in model.descendants(child).filter(|&inner| model[inner].is_vertex()) {
                        graph.by_cell.insert(inner, id);
                        parts.extend((!folded).then_some(inner));
                        edges.extend(model.edges(inner));
                    }
                }
                if closed || whole {
                    continue;
                }
                inside = Some(id);
            }
            let first = pending.len();
            pending.extend(model.children(key).map(|child| (child, inside, depth + 1)));
            pending[first..].reverse();
        }
        for key in model.order(&edges) {
            let shown = filter.hidden || model.lineage(key).all(|cell| model[cell].visible);
            if let Some(edge) = graph.read_edge(model, key, &parts).filter(|_| shown) {
                graph.push_edge(edge);
            }
        }
        for edge in graph.edges.iter().filter(|edge| edge.is_loop()) {
            let (margin, reach) =
                (&mut graph.vertices[edge.source].margin, LOOP_REACH + edge.label.width / 2.0);
            (margin.x0, margin.x1) = (margin.x0.max(reach), margin.x1.max(reach));
        }
        graph
    }

    fn read_edge(&self, model: &Model, key: CellKey, parts: &FxHashSet<CellKey>) -> Option<Edge> {
        let ports = [model.terminal(key, End::Source)?, model.terminal(key, End::Target)?];
        let (source, target) = (self.find(ports[0])?, self.find(ports[1])?);
        // An edge between two cells inside one vertex is that vertex's own affair.
        if source == target && ports[0] != ports[1] {
            return None;
        }
        let (cell, origin) = (&model[key], model.origin(model.parent(key)?));
        let pin = |name: &str| {
            let at = |axis: &str| number(&cell.style, &[name, axis].concat());
            Some(Point::new(at("X")?, at("Y")?))
        };
        let points = cell.geometry.iter().flat_map(|geometry| geometry.points());
        Some(Edge {
            cell: key,
            source,
            target,
            ports,
            points: points.map(|&point| tame(point + origin)).collect(),
            routing: Routing::Kept,
            movable: is_movable(model, key),
            label: measure::edge_label(model, key),
            label_at: None,
            was_orthogonal: matches!(
                cell.style.get("edgeStyle"),
                Some("orthogonalEdgeStyle" | "elbowEdgeStyle" | "segmentEdgeStyle")
            ),
            anchors: [None; 2],
            pins: [pin("exit"), pin("entry")],
            ends_at_part: ports.iter().any(|port| parts.contains(port)),
        })
    }

    /// For each vertex, whether an edge ends at or inside it.
    pub(super) fn connected(&self) -> Vec<bool> {
        self.at_or_inside(|vertex| !vertex.edges.is_empty())
    }

    /// For each vertex, whether it or one inside it passes a test.
    pub(super) fn at_or_inside(&self, test: impl Fn(&Vertex) -> bool) -> Vec<bool> {
        let mut passes = vec![false; self.len()];
        for (id, vertex) in self.vertices.iter().enumerate().rev() {
            passes[id] = test(vertex) || vertex.children.iter().any(|&child| passes[child]);
        }
        passes
    }
}

fn read_vertex(model: &Model, key: CellKey, parent: Option<VertexId>) -> Option<Vertex> {
    let (cell, above) = (&model[key], model.parent(key)?);
    let bounds = page_bounds(model, key)?;
    let role = role(model, key);
    Some(Vertex {
        cell: key,
        bounds,
        parent,
        movable: is_movable(model, key),
        margin: measure::margin(cell, bounds.size()),
        same_rank: None,
        role,
        header: measure::header(cell, is_swimlane(cell)),
        home: model[above].is_vertex().then_some(above),
        children: Vec::new(),
        edges: Vec::new(),
        inner_edges: Vec::new(),
    })
}

/// The bounds on the page of a vertex that has a place of its own.
pub(super) fn page_bounds(model: &Model, key: CellKey) -> Option<kurbo::Rect> {
    let geometry = model[key].geometry.as_ref().filter(|geometry| !geometry.relative)?;
    let corner = tame(Point::new(geometry.x, geometry.y) + model.origin(model.parent(key)?));
    let size = tame(Point::new(geometry.width, geometry.height));
    Some(kurbo::Rect::from_origin_size(corner, (size.x.max(0.0), size.y.max(0.0))))
}

fn tame(point: Point) -> Point {
    let tame = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(-FARTHEST, FARTHEST) };
    Point::new(tame(point.x), tame(point.y))
}

fn is_movable(model: &Model, cell: CellKey) -> bool {
    model[cell].style.get("movable") != Some("0")
        && model.lineage(cell).all(|cell| model[cell].style.get("locked") != Some("1"))
}

/// Whether it is a table, a list or the like, which places its children itself.
fn has_own_layout(style: &Style) -> bool {
    matches!(style.get("childLayout"), Some("stackLayout" | "tableLayout" | "rack"))
}

fn is_swimlane(cell: &Cell) -> bool {
    cell.style.has_name("swimlane") || cell.style.get("shape") == Some("swimlane")
}

fn role(model: &Model, key: CellKey) -> Role {
    let cell = &model[key];
    let mut shapes =
        model.children(key).map(|child| &model[child]).filter(|child| child.is_vertex()).peekable();
    if cell.style.get("childLayout") == Some("stackLayout") {
        if shapes.peek().is_some() && shapes.all(is_swimlane) { Role::Pool } else { Role::Shape }
    } else if is_swimlane(cell) {
        Role::Swimlane { row: cell.style.get("horizontal") == Some("0") }
    } else if cell.style.get("container") == Some("1") {
        Role::Container
    } else {
        Role::Shape
    }
}
