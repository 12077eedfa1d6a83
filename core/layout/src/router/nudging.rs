//! Centring runs between shapes, and moving apart those that share a line, in an order that avoids crossings.
//!
//! All is written for vertical runs. For the horizontal ones, the axes are swapped.

use kurbo::Rect;

use super::{Route, Router};
use crate::{Direction, UnionFind};

/// The distance between parallel runs, if there is room.
const STEP: f64 = 10.0;
/// How far a run may move, unless it is the middle of a zigzag.
const REACH: f64 = 60.0;

struct Run {
    route: usize,
    /// The index of its first point.
    first: usize,
    wanted: f64,
    /// Its own top and bottom, and how far it may go to the left and right.
    room: Rect,
    /// Where the route goes on from its top and from its bottom: left (-1), right (1) or nowhere (0).
    turns: [i32; 2],
}

impl Run {
    fn meets(&self, other: &Self) -> bool {
        self.room.y0 < other.room.y1 + 2.0 && other.room.y0 < self.room.y1 + 2.0
    }

    /// Positive if fewer routes cross with this run on the right of the other.
    fn leaning(&self, other: &Self) -> i32 {
        let inside = |a: &Self, b: &Self| {
            let within = |y: f64| i32::from(b.room.y0 <= y && y <= b.room.y1);
            a.turns[0] * within(a.room.y0) + a.turns[1] * within(a.room.y1)
        };
        inside(self, other) - inside(other, self)
    }
}

pub(super) fn separate(router: &Router<'_>, routes: &mut [Route]) {
    for axes in [Direction::Down, Direction::Right] {
        let all = routes
            .iter()
            .enumerate()
            .flat_map(|(index, route)| (0..route.points.len() - 1).map(move |first| (index, first)));
        let mut runs: Vec<_> =
            all.filter_map(|(index, first)| run(router, routes, index, first, axes)).collect();
        runs.sort_by(|a, b| a.wanted.total_cmp(&b.wanted));
        let mut bundles = UnionFind::new(runs.len());
        for (index, run) in runs.iter().enumerate() {
            let close = runs
                .iter()
                .enumerate()
                .skip(index + 1)
                .take_while(|(_, other)| other.wanted - run.wanted < STEP);
            for (other, _) in close.filter(|(_, other)| other.meets(run)) {
                bundles.union(index, other);
            }
        }
        for bundle in bundles.sets(0..runs.len()) {
            for (run, x) in spread(bundle.iter().map(|&index| &runs[index])) {
                for point in &mut routes[run.route].points[run.first..run.first + 2] {
                    *point = axes.turn((x, axes.turn(*point).y).into());
                }
            }
        }
    }
}

fn run(router: &Router<'_>, routes: &[Route], index: usize, first: usize, axes: Direction) -> Option<Run> {
    let route = &routes[index];
    let point = |at: usize| route.points.get(at).map(|&point| axes.turn(point));
    let (a, b) = (point(first)?, point(first + 1)?);
    if a.x != b.x || a.y == b.y {
        return None;
    }
    let beyond =
        [point(first.wrapping_sub(1)), point(first + 2)].map(|point| point.map(|point| point.x - a.x));
    let mut turns = beyond.map(|way| way.map_or(0, |way| way.signum() as i32));
    let is_zigzag = turns[0] * turns[1] < 0;
    let reach = if is_zigzag { f64::INFINITY } else { REACH };
    let mut room = Rect::from_points(a, b).inflate(reach, 0.0);
    for (end, way) in beyond.into_iter().enumerate() {
        let (left, right) = match way {
            Some(way) if way < 0.0 => (a.x + (way + 4.0).min(0.0), f64::INFINITY),
            Some(way) => (f64::NEG_INFINITY, a.x + (way - 4.0).max(0.0)),
            None if route.pinned[end] => (a.x, a.x),
            None => {
                let side = axes.upright_rect(router.graph.bounds(router.ends(route.edge)[end]));
                (side.x0 + side.width() * 0.12, side.x1 - side.width() * 0.12)
            }
        };
        (room.x0, room.x1) = (room.x0.max(left), room.x1.min(right));
    }
    let limits = room;
    for shape in router.obstacles(route.edge, axes.upright_rect(limits.inflate(STEP, -0.5))) {
        let shape = axes.upright_rect(shape);
        if shape.x1 <= a.x {
            room.x0 = room.x0.max((shape.x1 + STEP * 0.7).min(a.x));
        } else if shape.x0 >= a.x {
            room.x1 = room.x1.min((shape.x0 - STEP * 0.7).max(a.x));
        }
    }
    let wanted = match turns {
        _ if is_zigzag => room.center().x,
        [0, _] | [_, 0] => a.x,
        [-1, _] => (a.x + STEP).min(a.x.midpoint(room.x1)),
        _ => (a.x - STEP).max(a.x.midpoint(room.x0)),
    };
    if a.y > b.y {
        turns.reverse();
    }
    Some(Run { route: index, first, wanted, room, turns })
}

/// The places of runs that want to be on one line.
fn spread<'a>(bundle: impl Iterator<Item = &'a Run>) -> Vec<(&'a Run, f64)> {
    let mut order: Vec<&Run> = Vec::new();
    for run in bundle {
        let (mut gain, mut best) = (0, (0, 0));
        for (index, other) in order.iter().enumerate() {
            gain += run.leaning(other);
            best = best.max((gain, index + 1));
        }
        order.insert(best.1, run);
    }
    let mut tracks: Vec<f64> = Vec::new();
    for run in &order {
        let taken = order.iter().zip(&tracks).filter(|(other, _)| other.meets(run));
        tracks.push(taken.map(|(_, track)| track + 1.0).fold(0.0, f64::max));
    }
    let last = tracks.iter().copied().fold(0.0, f64::max);
    let mean = |of: fn(&Run) -> f64| order.iter().map(|run| of(run)).sum::<f64>() / order.len() as f64;
    let left = order.iter().map(|run| run.room.x0).fold(f64::NEG_INFINITY, f64::max);
    let right = order.iter().map(|run| run.room.x1).fold(f64::INFINITY, f64::min);
    let step = STEP.min((right - left) / last.max(1.0)).max(STEP * 0.4);
    let start = (mean(|run| run.wanted) - step * last / 2.0).min(right - step * last).max(left);
    order
        .into_iter()
        .zip(tracks)
        .map(|(run, track)| (run, (start + track * step).min(run.room.x1).max(run.room.x0)))
        .collect()
}
