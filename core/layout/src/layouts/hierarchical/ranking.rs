//! Levels that keep edges short and, as far as cycles allow, pointing down.

use rustc_hash::FxHashMap;

use super::simplex::{self, Arc};
use crate::Facade;

pub(super) fn levels(graph: &Facade) -> Vec<usize> {
    // Vertices that must share a level are ranked as one: the first of them.
    let mut firsts = FxHashMap::default();
    let vertices = graph.vertices.iter().enumerate();
    let leader: Vec<_> = vertices
        .map(|(id, vertex)| vertex.same_rank.map_or(id, |rank| *firsts.entry(rank).or_insert(id)))
        .collect();
    let links = graph.edges.iter().map(|edge| (leader[edge.source], leader[edge.target]));
    let links: Vec<_> = links.filter(|(a, b)| a != b).collect();
    let finished = finishing_times(graph.len(), &links, graph.roots.iter().map(|&root| leader[root]));
    let arc = |&(a, b): &(usize, usize)| {
        let (tail, head) = if finished[a] > finished[b] { (a, b) } else { (b, a) };
        Arc { tail, head, length: 1, weight: 1 }
    };
    let mut levels = simplex::solve(graph.len(), links.iter().map(arc).collect());
    let mut parts = crate::UnionFind::new(graph.len());
    for &(a, b) in &links {
        parts.union(a, b);
    }
    for part in parts.sets(0..graph.len()) {
        let top = part.iter().map(|&vertex| levels[vertex]).min().unwrap_or(0);
        part.iter().for_each(|&vertex| levels[vertex] -= top);
    }
    leader.iter().map(|&leader| levels[leader] as usize).collect()
}

/// When a depth-first search from the roots and sources is done with each node. The links that point to a later
/// time close cycles, as a reader who follows the flow would find them.
fn finishing_times(count: usize, links: &[(usize, usize)], roots: impl Iterator<Item = usize>) -> Vec<usize> {
    let (mut successors, mut entered) = (vec![Vec::new(); count], vec![false; count]);
    for &(a, b) in links.iter().rev() {
        successors[a].push(b);
        entered[b] = true;
    }
    let (mut finished, mut seen, mut time, mut path) = (vec![0; count], vec![false; count], 0, Vec::new());
    for start in roots.chain((0..count).filter(|&node| !entered[node])).chain(0..count) {
        path.extend((!std::mem::replace(&mut seen[start], true)).then_some(start));
        while let Some(&node) = path.last() {
            if let Some(next) = successors[node].pop() {
                path.extend((!std::mem::replace(&mut seen[next], true)).then_some(next));
            } else {
                time += 1;
                finished[node] = time;
                path.pop();
            }
        }
    }
    finished
}
