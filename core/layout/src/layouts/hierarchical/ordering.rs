//! The order within each level. Several starts are improved by sweeps and sifting, and the best one is
//! then shaken and sifted again and again.

use std::collections::VecDeque;

use rayon::prelude::*;

use super::{Layered, Neighbours};
use crate::{Error, Progress};

/// How far sifting moves a node at once.
const REACH: usize = 24;
/// Starts that run side by side. It is fixed, so that the result does not depend on the machine.
const BATCH: usize = 4;

pub(super) type Rows = Vec<Vec<usize>>;

pub(super) fn rows(graph: &Layered, seed: u64, progress: Progress<'_>) -> Result<Rows, Error> {
    let starts = (12_000 / graph.len()).clamp(2, 8 + graph.len().min(40));
    let attempts = starts + (starts - 2) * graph.len().min(160) / 32;
    let mut best = (usize::MAX, Rows::new());
    for first in (0..attempts).step_by(BATCH) {
        let batch = first..attempts.min(first + BATCH);
        let progress = progress.part(batch.clone(), attempts);
        let attempt = |index: usize| {
            let random = fastrand::Rng::with_seed(seed.wrapping_mul(0x9e37_79b9).wrapping_add(index as u64));
            match first < starts {
                true => Order::new(graph, index, random).improve(index, &[true, false], progress),
                false => Order::shaken(graph, &best.1, random).improve(index, &[false], progress),
            }
        };
        let results: Vec<_> = batch.into_par_iter().map(attempt).collect::<Result<_, _>>()?;
        // A shaken order that is just as good is taken too, so that the search does not stay in one place.
        let wins = |new: usize, old: usize| new < old || new == old && first >= starts;
        best =
            results.into_iter().fold(best, |best, result| if wins(result.0, best.0) { result } else { best });
        if best.0 == 0 {
            break;
        }
    }
    Ok(best.1)
}

struct Order<'a> {
    graph: &'a Layered,
    rows: Rows,
    places: Vec<u32>,
}

impl<'a> Order<'a> {
    /// The order in which a walk meets the nodes. The first start follows the order of the model.
    fn new(graph: &'a Layered, start: usize, mut random: fastrand::Rng) -> Self {
        let levels = graph.levels.iter().max().map_or(0, |last| last + 1);
        let mut order = Self { graph, rows: vec![Vec::new(); levels], places: vec![u32::MAX; graph.len()] };

        let mut origins: Vec<_> = (0..graph.vertices).collect();
        match start {
            0 => origins.sort_by_key(|&node| graph.levels[node]),
            1 => origins.sort_by_key(|&node| std::cmp::Reverse(graph.levels[node])),
            _ => random.shuffle(&mut origins),
        }
        let (deep, mut pending) = (start.is_multiple_of(2), VecDeque::new());
        for origin in origins {
            pending.push_back(origin);
            while let Some(node) = pending.pop_front() {
                if order.places[node] != u32::MAX {
                    continue;
                }
                let row = &mut order.rows[graph.levels[node]];
                order.places[node] = row.len() as u32;
                row.push(node);
                let mut next: Neighbours =
                    [1, 0].iter().flat_map(|&side| &graph.links[side][node]).copied().collect();
                if start > 1 {
                    random.shuffle(&mut next);
                }
                match deep {
                    true => next.iter().rev().for_each(|&other| pending.push_front(other as usize)),
                    false => pending.extend(next.iter().map(|&other| other as usize)),
                }
            }
        }
        order
    }

    /// An order in which a connected patch of nodes has moved to another place, which sifting alone cannot do.
    fn shaken(graph: &'a Layered, rows: &Rows, mut random: fastrand::Rng) -> Self {
        let (mut patch, mut inside) = (vec![random.usize(..graph.vertices)], vec![false; graph.len()]);
        let (mut wanted, mut next) = (random.usize(1..8), 0);
        inside[patch[0]] = true;
        while let Some(&node) = patch.get(next) {
            for other in graph.linked(0, node).chain(graph.linked(1, node)) {
                let is_minor =
                    graph.is_bend(other) || graph.links[0][other].len() + graph.links[1][other].len() == 1;
                if !inside[other] && (is_minor || wanted > 1) {
                    (inside[other], wanted) = (true, wanted - usize::from(!is_minor));
                    patch.push(other);
                }
            }
            next += 1;
        }
        let (target, mirrored) = ((random.f64() * 1.2 - 0.1).clamp(0.0, 1.0), random.bool());
        let mut order = Self { graph, rows: rows.clone(), places: vec![0; graph.len()] };
        for level in 0..rows.len() {
            let row = &mut order.rows[level];
            let mut moved: Vec<_> = row.extract_if(.., |node| inside[*node]).collect();
            if mirrored {
                moved.reverse();
            }
            let at = (target * row.len() as f64).round() as usize;
            row.splice(at..at, moved);
            order.renumber(level);
        }
        order
    }

    /// Runs phases that sort and sift, or only sift. Returns the lowest cost that was reached, and its rows.
    fn improve(
        mut self,
        start: usize,
        phases: &[bool],
        progress: Progress<'_>,
    ) -> Result<(usize, Rows), Error> {
        let rounds = (8_000_000 / self.graph.len()).clamp(4, 48);
        let mut best = (self.cost(), self.rows.clone());
        for (phase, &sorts) in phases.iter().enumerate() {
            let mut stale = 0;
            for round in 0..rounds {
                if best.0 == 0 || stale == 4 {
                    break;
                }
                progress.report(phase * rounds + round, phases.len() * rounds)?;
                let side = (round + start / 2) % 2;
                if sorts {
                    self.sweep(side, Self::sort);
                }
                self.sweep(if sorts { 1 - side } else { side }, Self::sift);
                let cost = self.cost();
                stale = if cost + cost / 200 < best.0 { 0 } else { stale + 1 };
                if cost < best.0 {
                    best = (cost, self.rows.clone());
                }
            }
            self.rows.clone_from(&best.1);
            (0..self.rows.len()).for_each(|level| self.renumber(level));
        }
        Ok(best)
    }

    /// Visits the levels so that the one on `side` is always done already.
    fn sweep(&mut self, side: usize, step: fn(&mut Self, usize, usize)) {
        for index in 0..self.rows.len() {
            let level = if side == 0 { index } else { self.rows.len() - 1 - index };
            step(self, level, side);
            self.renumber(level);
        }
    }

    fn renumber(&mut self, level: usize) {
        self.rows[level].iter().enumerate().for_each(|(place, &node)| self.places[node] = place as u32);
    }

    /// Sorts a level by the mean place of each node's neighbours on one side. Nodes with none stay where they are.
    fn sort(&mut self, level: usize, side: usize) {
        let is_linked = |node: usize| !self.graph.links[side][node].is_empty();
        let mean = |node: usize| {
            let places = self.graph.linked(side, node).map(|other| u64::from(self.places[other]));
            places.sum::<u64>() * 1024 / self.graph.links[side][node].len() as u64
        };
        let linked = self.rows[level].iter().filter(|&&node| is_linked(node));
        let mut sorted: Vec<_> = linked.map(|&node| (mean(node), self.places[node], node)).collect();
        sorted.sort_unstable();
        for (slot, (.., node)) in self.rows[level].iter_mut().filter(|node| is_linked(**node)).zip(sorted) {
            *slot = node;
        }
    }

    /// Moves each node of a level to the nearby place with the fewest crossings. Ties go to the place that is
    /// better on `side`, which slides crossings along long edges until they meet and cancel.
    fn sift(&mut self, level: usize, side: usize) {
        let ends = |node: usize, side: usize| {
            let mut places: Neighbours =
                self.graph.linked(side, node).map(|other| self.places[other]).collect();
            places.sort_unstable();
            places
        };
        let nodes = self.rows[level].clone();
        let owned: Vec<_> = nodes.iter().map(|&node| [ends(node, side), ends(node, 1 - side)]).collect();
        let ends: Vec<_> = owned.iter().map(|[near, far]| [near.as_slice(), far.as_slice()]).collect();
        let mut row: Vec<_> = (0..nodes.len()).collect();
        let mut places = row.clone();
        for (item, own) in ends.iter().enumerate() {
            let passing = |other: usize| {
                1025 * swap_cost(own[0], ends[other][0]) + 1024 * swap_cost(own[1], ends[other][1])
            };
            let (from, reach) =
                (places[item], if self.graph.is_bend(nodes[item]) { REACH / 4 } else { REACH * 2 });
            // Once a move has cost several crossings for each link, it seldom earns them back.
            let hopeless = 1024 * 5 * (own[0].len() + own[1].len()) as i64;
            let mut best = (0, from);
            for (way, room) in [(1, row.len() - 1 - from), (-1, from)] {
                let (mut place, mut change) = (from, 0);
                for _ in 0..room.min(reach) {
                    place = place.wrapping_add_signed(way);
                    change += passing(row[place]) * way as i64;
                    if change < best.0 {
                        best = (change, place);
                    } else if change >= hopeless {
                        break;
                    }
                }
            }
            let moved = from.min(best.1)..=from.max(best.1);
            match best.1 > from {
                true => row[moved.clone()].rotate_left(1),
                false => row[moved.clone()].rotate_right(1),
            }
            moved.for_each(|place| places[row[place]] = place);
        }
        self.rows[level] = row.into_iter().map(|item| nodes[item]).collect();
    }

    /// The crossings, and the nodes that stand between the ends of edges within a level.
    fn cost(&self) -> usize {
        let between =
            self.graph.beside.iter().map(|&(a, b)| self.places[a].abs_diff(self.places[b]).saturating_sub(1));
        let mut cost = between.sum::<u32>() as usize;
        for pair in self.rows.windows(2) {
            // A Fenwick tree counts the links so far that end further right.
            let mut ended = vec![0u32; pair[1].len() + 1];
            for &node in &pair[0] {
                let from_right =
                    self.graph.linked(1, node).map(|other| pair[1].len() - self.places[other] as usize);
                for mut index in from_right.clone().map(|index| index - 1) {
                    while index > 0 {
                        cost += ended[index] as usize;
                        index &= index - 1;
                    }
                }
                for mut index in from_right {
                    while index < ended.len() {
                        ended[index] += 1;
                        index += index & index.wrapping_neg();
                    }
                }
            }
        }
        cost
    }
}

/// The crossings gained when a node whose links end at `left` passes one whose links end at `right`. Both are sorted.
fn swap_cost(left: &[u32], right: &[u32]) -> i64 {
    let against = |end: u32, others: &[u32]| {
        let before = others.partition_point(|&other| other < end);
        (others.len() - others.partition_point(|&other| other <= end)) as i64 - before as i64
    };
    match (left, right) {
        ([a], [b]) => b.cmp(a) as i64,
        _ if left.len() * right.len() <= 24 => {
            left.iter().map(|a| right.iter().map(|b| b.cmp(a) as i64).sum::<i64>()).sum()
        }
        _ if left.len() <= right.len() => left.iter().map(|&end| against(end, right)).sum(),
        _ => -right.iter().map(|&end| against(end, left)).sum::<i64>(),
    }
}
