//! Paths, spanning trees and components, against petgraph.

use edgewise_layout::Facade;
use petgraph::{Directed, EdgeType, Graph, Undirected, algo, data::Element, graph::NodeIndex};

use crate::support::Page;

fn cost(edge: usize) -> f64 {
    (edge * 7919 % 23) as f64
}

fn graphs() -> impl Iterator<Item = Facade> {
    (0..40).map(|seed| Page::random(25, 10 + 2 * seed, seed as u64).graph())
}

/// The graph in some copies, with each edge leading to the next copy if there are several.
fn peer<Kind: EdgeType>(graph: &Facade, copies: usize) -> Graph<(), f64, Kind> {
    let (mut peer, count) = (Graph::default(), graph.vertices().len());
    let nodes: Vec<_> = (0..count * copies).map(|_| peer.add_node(())).collect();
    for (copy, id) in (0..(copies - 1).max(1)).flat_map(|copy| graph.edges().map(move |id| (copy, id))) {
        let (edge, next) = (graph.edge(id), (copy + 1) % copies);
        peer.add_edge(nodes[copy * count + edge.source], nodes[next * count + edge.target], cost(id));
    }
    peer
}

fn costs_from_first<Kind: EdgeType>(peer: &Graph<(), f64, Kind>) -> Vec<Option<f64>> {
    let costs = algo::dijkstra(peer, NodeIndex::new(0), None, |edge| *edge.weight());
    peer.node_indices().map(|node| costs.get(&node).copied()).collect()
}

#[test]
fn shortest_paths_agree() {
    for mut graph in graphs() {
        let wanted = [
            costs_from_first(&peer::<Directed>(&graph, 1)),
            costs_from_first(&peer::<Undirected>(&graph, 1)),
        ];
        for (directed, wanted) in [true, false].into_iter().zip(wanted) {
            graph.directed = directed;
            for to in graph.vertices() {
                let path = graph.shortest_path(0, to, None, cost);
                assert_eq!(path.as_ref().map(|path| path.cost), wanted[to]);
                let Some(path) = path else { continue };
                assert_eq!(path.edges.iter().map(|&edge| cost(edge)).sum::<f64>(), path.cost);
                assert_eq!(path.edges.iter().fold(0, |at, &edge| graph.edge(edge).opposite(at)), to);
                assert_eq!(path.vertices.len(), path.edges.len() + 1);
            }
        }
    }
}

#[test]
fn paths_under_a_hop_limit_agree_with_the_unrolled_graph() {
    for graph in graphs() {
        let unrolled = costs_from_first(&peer::<Directed>(&graph, 4));
        for to in graph.vertices() {
            let wanted = unrolled[to..].iter().step_by(25).flatten().copied().reduce(f64::min);
            assert_eq!(graph.shortest_path(0, to, Some(3), cost).map(|path| path.cost), wanted);
        }
    }
}

#[test]
fn spanning_trees_and_components_agree() {
    for graph in graphs() {
        let peer = peer::<Undirected>(&graph, 1);
        let weights = algo::min_spanning_tree(&peer).filter_map(|element| match element {
            Element::Edge { weight, .. } => Some(weight),
            Element::Node { .. } => None,
        });
        assert_eq!(
            graph.minimum_spanning_tree(cost).into_iter().map(cost).collect::<Vec<_>>(),
            weights.collect::<Vec<_>>()
        );

        let indices = |part: Vec<NodeIndex>| part.into_iter().map(NodeIndex::index).collect::<Vec<_>>();
        let mut parts: Vec<_> = algo::kosaraju_scc(&peer).into_iter().map(indices).collect();
        parts.iter_mut().for_each(|part| part.sort_unstable());
        parts.sort();
        assert_eq!(graph.components(), parts);
    }
}

#[test]
fn walks_tell_parent_depth_and_siblings() {
    let mut graph = Page::of(6, &[(0, 1), (0, 2), (1, 3), (3, 0), (4, 2), (0, 1)]).graph();
    let deep: Vec<_> = graph
        .depth_first(0)
        .map(|visit| (visit.vertex, visit.parent, visit.depth, visit.previous_sibling))
        .collect();
    assert_eq!(
        deep,
        [(0, None, 0, None), (1, Some(0), 1, None), (3, Some(1), 2, None), (2, Some(0), 1, Some(1))]
    );
    assert_eq!(graph.breadth_first(0).map(|visit| visit.vertex).collect::<Vec<_>>(), [0, 1, 2, 3]);
    assert_eq!(graph.neighbours(0).collect::<Vec<_>>(), [1, 2]);
    assert_eq!((graph.edges_between(0, 1, true).count(), graph.edges_between(1, 0, true).count()), (2, 0));
    assert_eq!(
        (graph.tree_roots().collect::<Vec<_>>(), graph.unconnected().collect::<Vec<_>>()),
        (vec![4], vec![5])
    );
    graph.directed = false;
    assert_eq!(graph.breadth_first(0).map(|visit| visit.vertex).collect::<Vec<_>>(), [0, 1, 2, 3, 4]);
}
