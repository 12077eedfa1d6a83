//! Selecting by the structure of the graph.

use edgewise_layout::{EdgeId, Facade, Filter, VertexId};
use rustc_hash::FxHashSet;

use super::running::selected_shapes;
use crate::Editor;

/// Finds vertices and edges from the selected vertices. It fails if there is no path.
type Query = fn(&mut Facade, &[VertexId]) -> Option<(Vec<VertexId>, Vec<EdgeId>)>;

pub(super) fn register(editor: &mut Editor) {
    type Takes = fn(usize) -> bool;
    let queries: [(&str, Query, Takes); 5] = [
        ("select-neighbours", neighbours, |selected| selected > 0),
        ("select-component", component, |selected| selected > 0),
        ("select-tree", tree, |selected| selected > 0),
        ("select-shortest-path", shortest_path, |selected| selected == 2),
        ("select-spanning-tree", spanning_tree, |_| true),
    ];
    for (key, query, takes) in queries {
        let action = editor.actions.add_simple(key, move |editor| select(editor, query));
        action.enabled(move |editor| takes(editor.page().selection.len()));
    }
}

fn select(editor: &mut Editor, query: Query) {
    let page = editor.page();
    let mut graph = Facade::new(page.model, &Filter::default());
    let starts: Vec<_> = selected_shapes(&page).into_iter().filter_map(|cell| graph.find(cell)).collect();
    let Some((vertices, edges)) = query(&mut graph, &starts) else { return editor.toast("analysis-no-path") };
    let vertices = vertices.into_iter().map(|vertex| graph.vertex(vertex).cell);
    editor.page_mut().selection.set(vertices.chain(edges.into_iter().map(|edge| graph.edge(edge).cell)));
}

fn neighbours(graph: &mut Facade, starts: &[VertexId]) -> Option<(Vec<VertexId>, Vec<EdgeId>)> {
    graph.directed = false;
    let vertices = starts.iter().copied().chain(starts.iter().flat_map(|&start| graph.neighbours(start)));
    Some((vertices.collect(), starts.iter().flat_map(|&start| graph.edges_at(start)).copied().collect()))
}

fn component(graph: &mut Facade, starts: &[VertexId]) -> Option<(Vec<VertexId>, Vec<EdgeId>)> {
    graph.directed = false;
    tree(graph, starts)
}

/// All that can be reached from the starts.
fn tree(graph: &mut Facade, starts: &[VertexId]) -> Option<(Vec<VertexId>, Vec<EdgeId>)> {
    let (mut seen, mut vertices) = (FxHashSet::default(), Vec::new());
    for &start in starts {
        if !seen.contains(&start) {
            vertices.extend(
                graph.breadth_first(start).map(|visit| visit.vertex).filter(|&vertex| seen.insert(vertex)),
            );
        }
    }
    let edges = vertices.iter().flat_map(|&vertex| graph.outgoing(vertex)).collect();
    Some((vertices, edges))
}

/// The fewest edges, and of those the shortest: along the arrows if that can be, from the shape selected first.
fn shortest_path(graph: &mut Facade, starts: &[VertexId]) -> Option<(Vec<VertexId>, Vec<EdgeId>)> {
    let &[a, b] = starts else { return None };
    let path = [(a, b, true), (b, a, true), (a, b, false)].into_iter().find_map(|(from, to, directed)| {
        graph.directed = directed;
        graph.shortest_path(from, to, None, |edge| 1.0 + graph.length(edge) * 1e-9)
    })?;
    Some((path.vertices, path.edges))
}

/// The shortest edges that hold together the selected shapes' components, or else the whole page.
fn spanning_tree(graph: &mut Facade, starts: &[VertexId]) -> Option<(Vec<VertexId>, Vec<EdgeId>)> {
    let (mut sets, mut edges) = (graph.union_find(), graph.minimum_spanning_tree(|edge| graph.length(edge)));
    let wanted: FxHashSet<_> = starts.iter().map(|&start| sets.find(start)).collect();
    edges.retain(|&edge| wanted.is_empty() || wanted.contains(&sets.find(graph.edge(edge).source)));
    Some((edges.iter().flat_map(|&edge| [graph.edge(edge).source, graph.edge(edge).target]).collect(), edges))
}
