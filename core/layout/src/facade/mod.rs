//! A working copy of a page's graph, in absolute coordinates.

mod analysis;
mod apply;
mod geometry;
mod groups;
mod lanes;
mod measure;
mod read;
mod traversal;

use std::cmp::Ordering;

pub use analysis::{Path, UnionFind};
pub use apply::Placement;
use edgewise_model::CellKey;
pub(crate) use geometry::union;
pub(crate) use groups::Nesting;
use kurbo::{Insets, Point, Rect, Size, Vec2};
pub(crate) use measure::text_size;
pub use read::Filter;
use rustc_hash::FxHashMap;
pub use traversal::Visit;

use crate::{Error, Layout, Progress};

/// A vertex's number in one facade, from 0 up.
pub type VertexId = usize;
/// An edge's number in one facade, from 0 up.
pub type EdgeId = usize;

/// What a vertex is to those inside it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// A shape or a plain group.
    Shape,
    /// A frame that is meant to hold other shapes.
    Container,
    /// A container with a title bar, on its left if it is a `row`.
    Swimlane { row: bool },
    /// A stack of swimlanes.
    Pool,
}

/// A vertex of a [`Facade`].
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Vertex {
    /// The cell that it stands for.
    pub cell: CellKey,
    /// Where it is on the page.
    pub bounds: Rect,
    /// The group that it is in, if the facade has that.
    pub parent: Option<VertexId>,
    /// False if it is locked. The facade then ignores requests to move it.
    pub movable: bool,
    /// The room that an outside label or a rotation takes around the bounds.
    pub margin: Insets,
    /// Vertices with the same number share a level of the hierarchical layout.
    pub same_rank: Option<usize>,
    pub(crate) role: Role,
    /// The room that the title takes inside the bounds.
    pub(crate) header: Insets,
    /// The vertex cell that it lies in, whether or not the facade has it.
    pub(crate) home: Option<CellKey>,
    pub(crate) children: Vec<VertexId>,
    pub(crate) edges: Vec<EdgeId>,
    /// The edges for which this is the lowest group around both ends.
    pub(crate) inner_edges: Vec<EdgeId>,
}

/// How an edge is drawn through its waypoints.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Routing {
    /// As its style says.
    Kept,
    /// In straight lines that aim at the centres of its ends.
    Straight,
    /// In straight lines that meet its ends at a right angle.
    Polyline,
    /// As a smooth curve that meets its ends at a right angle.
    Curved,
    /// In horizontal and vertical lines.
    Orthogonal,
}

/// An edge of a [`Facade`].
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Edge {
    /// The cell that it stands for.
    pub cell: CellKey,
    /// Where it starts.
    pub source: VertexId,
    /// Where it ends.
    pub target: VertexId,
    /// The cells that it is attached to in the model: ports, rows or folded cells, or else the vertices' own.
    pub ports: [CellKey; 2],
    /// Its waypoints on the page.
    pub points: Vec<Point>,
    /// How it is drawn.
    pub routing: Routing,
    /// False if it is locked.
    pub movable: bool,
    /// The estimated size of its label.
    pub label: Size,
    /// Where on the route its label should go.
    pub(crate) label_at: Option<Point>,
    /// Whether its own style routes it at right angles.
    pub(crate) was_orthogonal: bool,
    /// Fixed ends, as fractions of the vertices' sizes.
    pub(crate) pins: [Option<Point>; 2],
    /// Whether it is drawn to a port or row, so that a route to the whole vertex would not fit.
    pub(crate) ends_at_part: bool,
    /// Where its true ends are, from the centres of the groups that stand in for them.
    pub(crate) anchors: [Option<Vec2>; 2],
}

impl Edge {
    /// The end that is not `vertex`.
    pub fn opposite(&self, vertex: VertexId) -> VertexId {
        if self.source == vertex { self.target } else { self.source }
    }

    /// Whether it ends where it starts.
    pub fn is_loop(&self) -> bool {
        self.source == self.target
    }
}

/// A working copy of a graph, for layouts and analysis. The model stays as it is until [`apply`](Self::apply).
#[derive(Debug, Clone, Default)]
pub struct Facade {
    /// A group comes before what is in it.
    pub(crate) vertices: Vec<Vertex>,
    pub(crate) edges: Vec<Edge>,
    order: Vec<VertexId>,
    by_cell: FxHashMap<CellKey, VertexId>,
    /// Whether neighbours, visits and paths follow edges from source to target only.
    pub directed: bool,
    /// Where tree layouts start. They choose for themselves in a part of the graph that has none.
    pub roots: Vec<VertexId>,
}

impl Facade {
    /// The vertices, in the model's order or that of [`sort_by`](Self::sort_by).
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone {
        self.order.iter().copied()
    }

    /// The edges, in the model's order.
    pub fn edges(&self) -> std::ops::Range<EdgeId> {
        0..self.edges.len()
    }

    /// A vertex.
    pub fn vertex(&self, vertex: VertexId) -> &Vertex {
        &self.vertices[vertex]
    }

    /// An edge.
    pub fn edge(&self, edge: EdgeId) -> &Edge {
        &self.edges[edge]
    }

    /// The vertex that stands for a cell, also for one of its ports, rows or folded children.
    pub fn find(&self, cell: CellKey) -> Option<VertexId> {
        self.by_cell.get(&cell).copied()
    }

    /// The vertices that lie directly in a group.
    pub fn children(&self, vertex: VertexId) -> &[VertexId] {
        &self.vertices[vertex].children
    }

    /// The vertex and the groups around it, from the inside out.
    pub fn lineage(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> + Clone {
        std::iter::successors(Some(vertex), |&vertex| self.vertices[vertex].parent)
    }

    /// Sets the order in which vertices, children and neighbours are listed, and so laid out.
    pub fn sort_by(&mut self, mut compare: impl FnMut(&Vertex, &Vertex) -> Ordering) {
        self.order.sort_by(|&a, &b| compare(&self.vertices[a], &self.vertices[b]));
        let place = crate::places(&self.order);
        for (id, vertex) in self.vertices.iter_mut().enumerate() {
            vertex.children.sort_by_key(|&child| place[child]);
            vertex.edges.sort_by_key(|&edge| place[self.edges[edge].opposite(id)]);
        }
    }

    /// Locks or frees a vertex for the layouts that follow.
    pub fn set_movable(&mut self, vertex: VertexId, movable: bool) {
        self.vertices[vertex].movable = movable;
    }

    /// Asks the hierarchical layout to put these vertices on one level.
    pub fn set_same_rank(&mut self, vertices: &[VertexId]) {
        let unused = self.vertices.iter().filter_map(|vertex| vertex.same_rank).max().map_or(0, |n| n + 1);
        vertices.iter().for_each(|&vertex| self.vertices[vertex].same_rank = Some(unused));
    }

    /// Runs a layout on the whole graph.
    pub fn run(&mut self, layout: &dyn Layout) -> Result<(), Error> {
        layout.run(self, Progress::default())
    }

    pub(crate) fn len(&self) -> usize {
        self.vertices.len()
    }

    fn push_vertex(&mut self, vertex: Vertex) -> VertexId {
        let id = self.vertices.len();
        if let Some(parent) = vertex.parent {
            self.vertices[parent].children.push(id);
        }
        self.by_cell.insert(vertex.cell, id);
        self.order.push(id);
        self.vertices.push(vertex);
        id
    }

    fn push_edge(&mut self, edge: Edge) {
        let id = self.edges.len();
        self.vertices[edge.source].edges.push(id);
        if !edge.is_loop() {
            self.vertices[edge.target].edges.push(id);
        }
        let around_both = |&group: &VertexId| self.lineage(edge.target).any(|other| other == group);
        let common = self.lineage(edge.source).find(around_both);
        if let Some(group) = common {
            self.vertices[group].inner_edges.push(id);
        }
        self.edges.push(edge);
    }

    /// A flat graph of `members`, all free to move and grown by their margins, and of edges that are given
    /// with the members at which they end. Both are numbered in the order given.
    pub(crate) fn extract(&self, members: &[VertexId], edges: &[(EdgeId, [VertexId; 2])]) -> Self {
        let mut part = Self { directed: self.directed, ..Self::default() };
        for vertex in members.iter().map(|&member| &self.vertices[member]) {
            part.push_vertex(Vertex {
                bounds: vertex.bounds + vertex.margin,
                margin: Insets::ZERO,
                parent: None,
                movable: true,
                children: Vec::new(),
                edges: Vec::new(),
                inner_edges: Vec::new(),
                ..*vertex
            });
        }
        for &(edge, ends) in edges {
            let [source, target] = ends.map(|end| part.by_cell[&self.vertices[end].cell]);
            let edge = &self.edges[edge];
            let anchors = [(edge.source, ends[0]), (edge.target, ends[1])].map(|(own, outer)| {
                (own != outer).then(|| self.bounds(own).center() - self.outer_bounds(outer).center())
            });
            let anchors = [0, 1].map(|end| anchors[end].or(edge.anchors[end]));
            part.push_edge(Edge { source, target, anchors, ..edge.clone() });
        }
        part.roots = self.roots.iter().filter_map(|&root| part.find(self.vertices[root].cell)).collect();
        part
    }

    /// Takes over the positions and routes of what [`extract`](Self::extract) gave.
    pub(crate) fn absorb(&mut self, part: Self, members: &[VertexId], edges: &[(EdgeId, [VertexId; 2])]) {
        for (&member, placed) in members.iter().zip(&part.vertices) {
            let by = placed.bounds.origin() - self.outer_bounds(member).origin();
            self.translate(member, by);
        }
        for (&(id, _), routed) in edges.iter().zip(part.edges) {
            let edge = &mut self.edges[id];
            if edge.movable {
                *edge = Edge { source: edge.source, target: edge.target, anchors: edge.anchors, ..routed };
            }
        }
    }
}
