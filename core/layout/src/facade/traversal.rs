//! Neighbours and walks.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::{EdgeId, Facade, VertexId};

/// A vertex as a walk reaches it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Visit {
    /// The vertex.
    pub vertex: VertexId,
    /// The vertex from which it was reached. The start has none.
    pub parent: Option<VertexId>,
    /// The edge over which it was reached.
    pub edge: Option<EdgeId>,
    /// The vertex that was reached from the same parent just before.
    pub previous_sibling: Option<VertexId>,
    /// The number of edges from the start.
    pub depth: usize,
    /// The number of vertices that were reached from the same parent before.
    pub sibling: usize,
}

impl Facade {
    /// The edges at a vertex, each once.
    pub fn edges_at(&self, vertex: VertexId) -> &[EdgeId] {
        &self.vertices[vertex].edges
    }

    /// The edges that end at a vertex.
    pub fn incoming(&self, vertex: VertexId) -> impl Iterator<Item = EdgeId> {
        self.edges_at(vertex).iter().copied().filter(move |&edge| self.edges[edge].target == vertex)
    }

    /// The edges that start at a vertex.
    pub fn outgoing(&self, vertex: VertexId) -> impl Iterator<Item = EdgeId> {
        self.edges_at(vertex).iter().copied().filter(move |&edge| self.edges[edge].source == vertex)
    }

    /// The edges between two vertices. If `directed`, only those from `a` to `b`.
    pub fn edges_between(&self, a: VertexId, b: VertexId, directed: bool) -> impl Iterator<Item = EdgeId> {
        self.steps(a, directed).filter(move |&(_, other)| other == b).map(|(edge, _)| edge)
    }

    /// The other vertices that are one edge away, each once.
    pub fn neighbours(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> {
        let mut seen = FxHashSet::from_iter([vertex]);
        self.steps(vertex, self.directed).map(|(_, other)| other).filter(move |&other| seen.insert(other))
    }

    /// The vertices that have no edge.
    pub fn unconnected(&self) -> impl Iterator<Item = VertexId> {
        self.vertices().filter(|&vertex| self.edges_at(vertex).is_empty())
    }

    /// The vertices that edges leave and none enters, loops aside.
    pub fn tree_roots(&self) -> impl Iterator<Item = VertexId> {
        self.vertices().filter(|&vertex| {
            let proper = |edge: EdgeId| !self.edges[edge].is_loop();
            self.outgoing(vertex).any(proper) && !self.incoming(vertex).any(proper)
        })
    }

    /// Visits what can be reached from `start`, each branch to its end before the next.
    pub fn depth_first(&self, start: VertexId) -> impl Iterator<Item = Visit> {
        self.walk(start, self.directed, true)
    }

    /// Visits what can be reached from `start`, the nearest first.
    pub fn breadth_first(&self, start: VertexId) -> impl Iterator<Item = Visit> {
        self.walk(start, self.directed, false)
    }

    /// The edges that can be followed from a vertex, and where they lead.
    pub(crate) fn steps(&self, from: VertexId, directed: bool) -> impl Iterator<Item = (EdgeId, VertexId)> {
        let edges = self.edges_at(from).iter().map(|&id| (id, &self.edges[id]));
        edges
            .filter(move |(_, edge)| !directed || edge.source == from)
            .map(move |(id, edge)| (id, edge.opposite(from)))
    }

    pub(crate) fn walk(&self, start: VertexId, directed: bool, deep: bool) -> impl Iterator<Item = Visit> {
        let first =
            Visit { vertex: start, parent: None, edge: None, previous_sibling: None, depth: 0, sibling: 0 };
        let mut seen = FxHashSet::from_iter([start]);
        let open = move |visit: Visit| (visit, self.steps(visit.vertex, directed), None::<Visit>);
        let mut unfinished = VecDeque::from([open(first)]);
        std::iter::once(first).chain(std::iter::from_fn(move || {
            loop {
                let (from, steps, last) = unfinished.front_mut()?;
                let Some((edge, vertex)) = steps.find(|&(_, vertex)| seen.insert(vertex)) else {
                    unfinished.pop_front();
                    continue;
                };
                let visit = Visit {
                    vertex,
                    parent: Some(from.vertex),
                    edge: Some(edge),
                    previous_sibling: last.map(|last| last.vertex),
                    depth: from.depth + 1,
                    sibling: last.map_or(0, |last| last.sibling + 1),
                };
                *last = Some(visit);
                match deep {
                    true => unfinished.push_front(open(visit)),
                    false => unfinished.push_back(open(visit)),
                }
                return Some(visit);
            }
        }))
    }
}
