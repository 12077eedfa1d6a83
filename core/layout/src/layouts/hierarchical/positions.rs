//! Positions across the flow: edges as upright as can be, long ones straight, and forks symmetric.

use super::{
    Layered, alignment,
    ordering::Rows,
    simplex::{self, Arc},
};
use crate::UnionFind;

/// Up to this many nodes get the best positions. More are aligned in linear time.
const MOST_EXACT: usize = 1500;

/// The least distance between the centres of neighbours on a level.
pub(super) type Separation<'a> = dyn Fn(usize, usize) -> i64 + 'a;

pub(super) fn across(graph: &Layered, rows: &Rows, spacing: f64) -> Vec<f64> {
    let separation = |a: usize, b: usize| {
        let gap = spacing * [1.0, 0.7, 0.5][usize::from(graph.is_bend(a)) + usize::from(graph.is_bend(b))];
        ((graph.sizes[a].width + graph.sizes[b].width) / 2.0 + gap).ceil() as i64
    };
    let mut xs = match graph.len() <= MOST_EXACT {
        true => exact(graph, rows, &separation),
        false => alignment::balanced(graph, rows, &separation),
    };
    center(graph, rows, &separation, &mut xs);
    xs.into_iter().map(|x| x as f64).collect()
}

/// How much it matters that a link is upright.
fn weight(graph: &Layered, a: usize, b: usize) -> i64 {
    let is_run = graph.links[1][a].len() == 1 && graph.links[0][b].len() == 1;
    match (graph.is_bend(a), graph.is_bend(b)) {
        (true, true) => 16,
        _ if is_run => 3,
        _ => 2,
    }
}

/// Each link gets a node that lies left of both its ends, so that the two arcs add up to the link's slant.
fn exact(graph: &Layered, rows: &Rows, separation: &Separation<'_>) -> Vec<i64> {
    let pairs = rows.iter().flat_map(|row| row.windows(2));
    let mut arcs: Vec<_> = pairs
        .map(|pair| Arc { tail: pair[0], head: pair[1], length: separation(pair[0], pair[1]), weight: 0 })
        .collect();
    let mut count = graph.len();
    let links = (0..graph.len()).flat_map(|a| graph.linked(1, a).map(move |b| (a, b)));
    for (a, b) in links.chain(graph.beside.iter().copied()) {
        arcs.extend([a, b].map(|head| Arc { tail: count, head, length: 0, weight: weight(graph, a, b) }));
        count += 1;
    }
    let mut xs = simplex::solve(count, arcs);
    xs.truncate(graph.len());
    xs
}

/// Moves each straight run of nodes to the middle of the range in which its links are shortest.
fn center(graph: &Layered, rows: &Rows, separation: &Separation<'_>, xs: &mut [i64]) {
    let (mut runs, mut sides) = (UnionFind::new(graph.len()), vec![[None; 2]; graph.len()]);
    for pair in rows.iter().flat_map(|row| row.windows(2)) {
        (sides[pair[0]][1], sides[pair[1]][0]) = (Some(pair[1]), Some(pair[0]));
    }
    for a in 0..graph.len() {
        for b in graph.linked(1, a).filter(|&b| xs[a] == xs[b] && weight(graph, a, b) > 2) {
            runs.union(a, b);
        }
    }
    let runs = runs.sets(rows.iter().flatten().copied());
    for run in runs.iter().rev().chain(&runs).chain(runs.iter().rev()) {
        let (above, below) = (graph.linked(0, run[0]), graph.linked(1, run[run.len() - 1]));
        let is_passage = above.len() == 1 && below.len() == 1;
        let mut ends: Vec<_> = above.chain(below).map(|other| xs[other]).collect();
        ends.sort_unstable();
        let Some(&high) = ends.get(ends.len() / 2) else { continue };
        let low = ends[(ends.len() - 1) / 2];
        // One slant looks better than two halves.
        let mut x = if is_passage { xs[run[0]].clamp(low, high) } else { low.midpoint(high) };
        for &node in run {
            x = sides[node][0].map_or(x, |left| x.max(xs[left] + separation(left, node)));
            x = sides[node][1].map_or(x, |right| x.min(xs[right] - separation(node, right)));
        }
        run.iter().for_each(|&node| xs[node] = x);
    }
}
