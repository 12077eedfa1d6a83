//! Components, shortest paths and spanning trees.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{EdgeId, Facade, VertexId};

/// Disjoint sets of the numbers from 0 up.
#[derive(Debug, Clone)]
pub struct UnionFind(Vec<usize>);

impl UnionFind {
    /// `count` sets of one number each.
    pub fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    /// The lowest number in the same set.
    pub fn find(&mut self, mut item: usize) -> usize {
        while self.0[item] != item {
            self.0[item] = self.0[self.0[item]];
            item = self.0[item];
        }
        item
    }

    /// Joins two numbers' sets, and tells whether they were apart.
    pub fn union(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a.max(b)] = a.min(b);
        a != b
    }

    /// The given numbers by set, in the order of their appearance.
    pub fn sets(&mut self, items: impl IntoIterator<Item = usize>) -> Vec<Vec<usize>> {
        let (mut sets, mut index) = (Vec::<Vec<usize>>::new(), vec![None; self.0.len()]);
        for item in items {
            let set = *index[self.find(item)].get_or_insert_with(|| {
                sets.push(Vec::new());
                sets.len() - 1
            });
            sets[set].push(item);
        }
        sets
    }
}

/// A way through the graph.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Path {
    /// The vertices from start to end.
    pub vertices: Vec<VertexId>,
    /// The edges between them.
    pub edges: Vec<EdgeId>,
    /// The sum of the edges' costs.
    pub cost: f64,
}

impl Facade {
    /// An edge's length, from centre to centre through its waypoints. It suits as a cost function.
    pub fn length(&self, edge: EdgeId) -> f64 {
        let edge = &self.edges[edge];
        let mut at = self.bounds(edge.source).center();
        let points = edge.points.iter().copied().chain([self.bounds(edge.target).center()]);
        points.map(|point| std::mem::replace(&mut at, point).distance(point)).sum()
    }

    /// The vertices as sets that edges hold together, whatever their direction.
    pub fn union_find(&self) -> UnionFind {
        let mut sets = UnionFind::new(self.len());
        for edge in &self.edges {
            sets.union(edge.source, edge.target);
        }
        sets
    }

    /// The parts of the graph that no edge joins.
    pub fn components(&self) -> Vec<Vec<VertexId>> {
        self.union_find().sets(self.vertices())
    }

    /// The cheapest path of at most `max_hops` edges. An edge whose cost is negative or not finite is not taken.
    pub fn shortest_path(
        &self,
        from: VertexId,
        to: VertexId,
        max_hops: Option<usize>,
        cost: impl Fn(EdgeId) -> f64,
    ) -> Option<Path> {
        // Dijkstra's search. Under a limit, a dearer arrival still counts if it took fewer hops.
        let mut fewest_hops = vec![usize::MAX; self.len()];
        let mut arrivals = vec![(from, None)];
        // The bits of floats that are not negative sort as the floats do.
        let mut queue = BinaryHeap::from([Reverse((0f64.to_bits(), 0, 0))]);
        while let Some(Reverse((bits, hops, arrival))) = queue.pop() {
            let (vertex, spent) = (arrivals[arrival].0, f64::from_bits(bits));
            if vertex == to {
                let back =
                    std::iter::successors(Some(arrival), |&at| arrivals[at].1.map(|(_, before)| before));
                let mut steps: Vec<_> = back.map(|at| arrivals[at]).collect();
                steps.reverse();
                let edges = steps.iter().filter_map(|step| Some(step.1?.0)).collect();
                return Some(Path {
                    vertices: steps.iter().map(|step| step.0).collect(),
                    edges,
                    cost: spent,
                });
            }
            if hops >= fewest_hops[vertex] || Some(hops) == max_hops {
                continue;
            }
            fewest_hops[vertex] = if max_hops.is_some() { hops } else { 0 };
            for (edge, next) in self.steps(vertex, self.directed) {
                let cost = cost(edge);
                if hops + 1 < fewest_hops[next] && (0.0..f64::INFINITY).contains(&cost) {
                    queue.push(Reverse(((spent + cost).to_bits(), hops + 1, arrivals.len())));
                    arrivals.push((next, Some((edge, arrival))));
                }
            }
        }
        None
    }

    /// The cheapest edges that hold each component together, whatever their direction.
    pub fn minimum_spanning_tree(&self, cost: impl Fn(EdgeId) -> f64) -> Vec<EdgeId> {
        let mut edges: Vec<_> = self.edges().map(|edge| (cost(edge), edge)).collect();
        edges.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut sets = UnionFind::new(self.len());
        let edges = edges.into_iter().map(|(_, edge)| edge);
        edges.filter(|&edge| sets.union(self.edges[edge].source, self.edges[edge].target)).collect()
    }
}
