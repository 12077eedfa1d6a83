//! Spanning trees for the tree layouts.

use crate::{EdgeId, Facade, VertexId};

/// A breadth-first forest that covers a flat graph.
pub(super) struct Forest {
    pub(super) roots: Vec<VertexId>,
    /// Every vertex, after its parent.
    pub(super) order: Vec<VertexId>,
    pub(super) children: Vec<Vec<VertexId>>,
    /// The edge to each vertex's parent.
    pub(super) stems: Vec<Option<EdgeId>>,
    pub(super) depths: Vec<usize>,
}

impl Forest {
    /// Grows from `first`, along the edges' direction as far as that goes and then against it.
    pub(super) fn new(graph: &Facade, first: VertexId, directed: bool) -> Self {
        let count = graph.len();
        let mut forest = Self {
            roots: Vec::new(),
            order: Vec::new(),
            children: vec![Vec::new(); count],
            stems: vec![None; count],
            depths: vec![usize::MAX; count],
        };
        for root in std::iter::once(first).chain(0..count) {
            if forest.depths[root] == usize::MAX {
                let start = forest.order.len();
                forest.depths[root] = 0;
                forest.roots.push(root);
                forest.order.push(root);
                forest.grow(graph, start, directed);
                forest.grow(graph, start, false);
            }
        }
        forest
    }

    fn grow(&mut self, graph: &Facade, mut next: usize, directed: bool) {
        while let Some(&parent) = self.order.get(next) {
            for (edge, child) in graph.steps(parent, directed) {
                if self.depths[child] == usize::MAX {
                    (self.depths[child], self.stems[child]) = (self.depths[parent] + 1, Some(edge));
                    self.children[parent].push(child);
                    self.order.push(child);
                }
            }
            next += 1;
        }
    }

    /// The chosen root; or else the only source, or the only sink if edges point at parents; or else the first source.
    pub(super) fn natural_root(graph: &Facade) -> VertexId {
        let sources: Vec<_> = graph.tree_roots().collect();
        let sinks: Vec<_> =
            graph.vertices().filter(|&vertex| graph.outgoing(vertex).next().is_none()).collect();
        let only_sink = (sources.len() > 1 && sinks.len() == 1).then(|| sinks[0]);
        graph.roots.first().copied().or(only_sink).or(sources.first().copied()).unwrap_or(0)
    }
}
