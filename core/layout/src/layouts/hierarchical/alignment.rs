//! Positions in linear time, after Brandes and Köpf: nodes line up with a median neighbour in four ways, and
//! the results are averaged.

use super::{
    Layered,
    ordering::Rows,
    positions::Separation,
    simplex::{self, Arc},
};

pub(super) fn balanced(graph: &Layered, rows: &Rows, separation: &Separation<'_>) -> Vec<i64> {
    let variants = [(0, false), (0, true), (1, false), (1, true)].map(|(side, mirrored)| {
        let mut rows = rows.clone();
        if side == 1 {
            rows.reverse();
        }
        rows.iter_mut().filter(|_| mirrored).for_each(|row| row.reverse());
        let xs = compact(&rows, &blocks(graph, &rows, side), separation);
        let middle = xs.iter().sum::<i64>() / xs.len() as i64;
        xs.into_iter().map(|x| if mirrored { middle - x } else { x - middle }).collect::<Vec<_>>()
    });
    let median = |node: usize| {
        let mut xs = variants.each_ref().map(|xs| xs[node]);
        xs.sort_unstable();
        (xs[1] + xs[2]).div_euclid(2)
    };
    (0..graph.len()).map(median).collect()
}

/// For each node, the first node of the upright block that it joins. Links between two bends go first.
fn blocks(graph: &Layered, rows: &Rows, side: usize) -> Vec<usize> {
    let mut places = vec![0; graph.len()];
    rows.iter().flat_map(|row| row.iter().enumerate()).for_each(|(place, &node)| places[node] = place);
    let mut blocks: Vec<_> = (0..graph.len()).collect();
    for row in rows {
        let inner =
            |node: usize| graph.linked(side, node).find(|&other| graph.is_bend(node) && graph.is_bend(other));
        // The place at which the next link between bends arrives, which others must not cross.
        let mut limits = vec![usize::MAX; row.len() + 1];
        for (place, &node) in row.iter().enumerate().rev() {
            limits[place] = inner(node).map_or(limits[place + 1], |other| places[other]);
        }
        let mut free_from = 0;
        for (place, &node) in row.iter().enumerate() {
            let mut others: smallvec::SmallVec<[usize; 8]> = graph.linked(side, node).collect();
            others.sort_unstable_by_key(|&other| places[other]);
            let medians =
                [others.len().saturating_sub(1) / 2, others.len() / 2].map(|index| others.get(index));
            let fits = |&&other: &&usize| (free_from..=limits[place]).contains(&places[other]);
            if let Some(&other) = medians.into_iter().flatten().find(fits) {
                (blocks[node], free_from) = (blocks[other], places[other] + 1);
            }
        }
    }
    blocks
}

/// Pushes blocks to the left, and then lets each close up to its right neighbours.
fn compact(rows: &Rows, blocks: &[usize], separation: &Separation<'_>) -> Vec<i64> {
    let arc = |pair: &[usize]| Arc {
        tail: blocks[pair[0]],
        head: blocks[pair[1]],
        length: separation(pair[0], pair[1]),
        weight: 0,
    };
    let mut arcs: Vec<_> = rows.iter().flat_map(|row| row.windows(2)).map(arc).collect();
    let (mut xs, _, order) = simplex::lowest(blocks.len(), &arcs);
    let turn = crate::places(&order);
    arcs.sort_unstable_by_key(|arc| std::cmp::Reverse(turn[arc.tail]));
    for leaving in arcs.chunk_by(|a, b| a.tail == b.tail) {
        xs[leaving[0].tail] = leaving.iter().map(|arc| xs[arc.head] - arc.length).min().unwrap_or_default();
    }
    blocks.iter().map(|&block| xs[block]).collect()
}
