//! Centring runs between shapes, and moving apart those that share a line, in an order that avoids crossings.
//!
//! All is written for vertical runs. For the horizontal ones, the axes are swapped.

use kurbo::{Point, Rect};

use super::{Route, Router};
use crate::{Direction, UnionFind};

/// The distance between parallel runs, if there is room.
const STEP: f64 = 10.0;
/// How far a run may move, unless it is the middle of a zigzag.
const REACH: f64 = 60.0;

struct Run {
    /// Its route and the index of its first point there, unless it belongs to an edge that stays as it is.
    place: Option<(usize, usize)>,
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

/// Moves the runs of `routes` apart, and away from those of the `kept` courses.
pub(super) fn separate(router: &Router<'_>, routes: &mut [Route], kept: &[Vec<Point>]) {
    for axes in [Direction::Down, Direction::Right] {
        let all = routes
            .iter()
            .enumerate()
            .flat_map(|(index, route)| (0..route.points.len() - 1).map(move |first| (index, first)));
        let mut runs: Vec<_> =
            all.filter_map(|(index, first)| run(router, routes, index, first, axes)).collect();
        let fixed = kept.iter().flat_map(|course| course.windows(2));
        let fixed = fixed.map(|pair| axes.upright_rect(Rect::from_points(pair[0], pair[1])));
        let fixed = fixed.filter(|room| room.width() < 0.5 && room.height() > STEP);
        runs.extend(fixed.map(|room| Run { place: None, wanted: room.x0, room, turns: [0; 2] }));
        runs.sort_by(|a, b| a.wanted.total_cmp(&b.wanted));
        let mut bundles = UnionFind::new(runs.len());
        for (index, run) in runs.iter().enumerate() {
            let close = runs
                .iter()
                .enumerate()
                .skip(index + 1)
                .take_while(|(_, other)| other.wanted - run.wanted < STEP);
            for (other, _) in
                close.filter(|(_, other)| other.meets(run) && other.place.or(run.place).is_some())
            {
                bundles.union(index, other);
            }
        }
        for bundle in bundles.sets(0..runs.len()) {
            for (run, x) in spread(bundle.iter().map(|&index| &runs[index])) {
                let Some((route, first)) = run.place else { continue };
                for point in &mut routes[route].points[first..first + 2] {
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
    Some(Run { place: Some((index, first)), wanted, room, turns })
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
    // The range in which track 0 may lie, if tracks are a step apart.
    let range = |step: f64| {
        let limits = order
            .iter()
            .zip(&tracks)
            .map(|(run, track)| (run.room.x0 - track * step, run.room.x1 - track * step));
        limits.fold((f64::NEG_INFINITY, f64::INFINITY), |all, one| (all.0.max(one.0), all.1.min(one.1)))
    };
    let step =
        [1.0, 0.8, 0.6].map(|share| share * STEP).into_iter().find(|&step| range(step).0 <= range(step).1);
    let step = step.unwrap_or(0.4 * STEP);
    let wanted = order.iter().zip(&tracks).map(|(run, track)| run.wanted - track * step).sum::<f64>()
        / order.len() as f64;
    let start = wanted.min(range(step).1).max(range(step).0);
    let place =
        |(run, track): (&'a Run, f64)| (run, (start + track * step).min(run.room.x1).max(run.room.x0));
    order.into_iter().zip(tracks).map(place).collect()
}
