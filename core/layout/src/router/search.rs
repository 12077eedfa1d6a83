//! A* search on the grid of lines that run along the sides of obstacles.

use std::{cmp::Reverse, collections::BinaryHeap};

use kurbo::{Point, Rect};
use rustc_hash::FxHashMap;

use super::OUTWARD;

/// The length that is worth going to save a bend.
const BEND: f64 = 40.0;

/// A place where a route may start or end.
#[derive(Clone, Copy)]
pub(super) struct Port {
    /// On the vertex's bounds.
    pub(super) at: Point,
    /// Straight out from there, where the route is free to turn.
    pub(super) outside: Point,
    /// An index into [`OUTWARD`].
    pub(super) side: usize,
    pub(super) cost: f64,
    pub(super) pinned: bool,
}

struct Grid {
    xs: Vec<f64>,
    ys: Vec<f64>,
    /// For each crossing, whether the step to the right, and the step down, is inside an obstacle.
    blocked: Vec<[bool; 2]>,
}

impl Grid {
    fn new(ports: &[Vec<Port>; 2], obstacles: &[Rect]) -> Self {
        let corners = obstacles.iter().flat_map(|rect| [rect.origin(), Point::new(rect.x1, rect.y1)]);
        let points = corners.chain(ports.iter().flatten().map(|port| port.outside));
        let (mut xs, mut ys): (Vec<_>, Vec<_>) = points.map(|point| (point.x, point.y)).unzip();
        for lines in [&mut xs, &mut ys] {
            lines.sort_by(f64::total_cmp);
            lines.dedup();
        }
        let mut blocked = vec![[false; 2]; xs.len() * ys.len()];
        for rect in obstacles {
            let (left, right, top, bottom) =
                (line(&xs, rect.x0), line(&xs, rect.x1), line(&ys, rect.y0), line(&ys, rect.y1));
            for (column, row) in (top..bottom).flat_map(|row| (left..right).map(move |column| (column, row)))
            {
                let steps = &mut blocked[row * xs.len() + column];
                *steps = [steps[0] || row > top, steps[1] || column > left];
            }
        }
        Self { xs, ys, blocked }
    }

    fn node(&self, point: Point) -> usize {
        line(&self.ys, point.y) * self.xs.len() + line(&self.xs, point.x)
    }

    fn point(&self, node: usize) -> Point {
        Point::new(self.xs[node % self.xs.len()], self.ys[node / self.xs.len()])
    }

    fn step(&self, node: usize, heading: usize) -> Option<usize> {
        let width = self.xs.len();
        let next = match heading {
            0 => (node % width + 1 < width).then_some(node + 1),
            1 => (node + width < self.blocked.len()).then_some(node + width),
            2 => (!node.is_multiple_of(width)).then(|| node - 1),
            _ => node.checked_sub(width),
        };
        next.filter(|&next| !self.blocked[next.min(node)][heading % 2])
    }
}

fn line(lines: &[f64], at: f64) -> usize {
    lines.partition_point(|&line| line < at)
}

/// The cheapest way from the outside of a source port to that of a target port, and those two ports.
pub(super) fn cheapest(ports: &[Vec<Port>; 2], obstacles: &[Rect]) -> Option<(Vec<Point>, [Port; 2])> {
    let grid = Grid::new(ports, obstacles);
    let estimate = |node: usize| {
        let left = ports[1].iter().map(|port| (port.outside - grid.point(node), port.cost));
        left.map(|(way, cost)| way.x.abs() + way.y.abs() + cost).fold(f64::INFINITY, f64::min)
    };
    // A state is a node and a heading. Whole costs let equal ways tie, and the one that is further along goes first.
    let entry = |state: (usize, usize), spent: f64, before| {
        let left = estimate(state.0);
        Reverse((((spent + left) * 16.0) as u64, left as u64, spent.to_bits(), state, before))
    };
    let mut queue: BinaryHeap<_> =
        ports[0].iter().map(|port| entry((grid.node(port.outside), port.side), port.cost, None)).collect();
    let (mut reached, mut best) = (FxHashMap::default(), None::<(f64, (usize, usize), Port)>);
    while let Some(Reverse((bound, _, spent, state, before))) = queue.pop() {
        if best.is_some_and(|best| (best.0 * 16.0) as u64 <= bound) {
            break;
        } else if reached.contains_key(&state) {
            continue;
        }
        reached.insert(state, before);
        let ((node, heading), spent) = (state, f64::from_bits(spent));
        let turning = |to: usize| match OUTWARD[heading].dot(OUTWARD[to]) {
            1.0 => Some(0.0),
            0.0 => Some(BEND),
            _ => None,
        };
        for port in ports[1].iter().filter(|port| port.outside == grid.point(node)) {
            let total = turning((port.side + 2) % 4).map(|bend| spent + bend + port.cost);
            if let Some(total) = total.filter(|&total| best.is_none_or(|best| total < best.0)) {
                best = Some((total, state, *port));
            }
        }
        for to in 0..4 {
            if let Some((bend, next)) = turning(to).zip(grid.step(node, to))
                && !reached.contains_key(&(next, to))
            {
                let way = grid.point(next) - grid.point(node);
                queue.push(entry((next, to), spent + bend + way.x.abs() + way.y.abs(), Some(state)));
            }
        }
    }
    let (_, last, target) = best?;
    let states: Vec<_> = std::iter::successors(Some(last), |state| reached[state]).collect();
    let source = ports[0].iter().find(|port| Some(&(grid.node(port.outside), port.side)) == states.last())?;
    let mut points: Vec<_> = states.iter().rev().map(|state| grid.point(state.0)).collect();
    super::straighten(&mut points);
    Some((points, [*source, target]))
}
