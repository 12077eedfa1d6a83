//! Upright routes around the two terminals.
//!
//! Each end gets a side. The picture is then turned until the target lies north-west of the source, which leaves
//! sixteen pairs of sides. Each pair has a plan: a few moves, of which those that would go backwards are skipped.

use kurbo::{Affine, Point, Rect};

use super::{
    Bends, Tip, in_tenths, segment,
    side::{
        Side::{self, East as E, North as N, South as S, West as W},
        Sides,
    },
};

/// How far a move goes.
#[derive(Clone, Copy)]
enum Until {
    /// Across half the free room between the terminals.
    Halfway,
    /// Past the source and its jetty.
    PastSource,
    /// Past the target and its jetty.
    PastTarget,
    /// Until it is in line with the point where the edge ends.
    InLine,
}

/// The moves from one side of the source to one side of a target that lies north-west of it.
#[rustfmt::skip]
fn plan(from: Side, to: Side) -> &'static [(Side, Until)] {
    use Until::{Halfway, InLine, PastSource, PastTarget};
    match (from, to) {
        (W, W) => &[(W, Halfway), (S, PastTarget), (W, PastTarget), (N, InLine)],
        (W, N) => &[(W, Halfway), (N, PastSource), (N, Halfway), (E, PastTarget), (N, PastTarget), (W, InLine)],
        (W, E) => &[(W, Halfway), (N, PastSource), (N, Halfway), (S, InLine), (E, PastTarget), (N, InLine)],
        (W, S) => &[(W, Halfway), (S, PastTarget), (W, InLine), (N, PastSource), (N, Halfway), (E, InLine), (S, PastTarget)],
        (N, W) => &[(N, Halfway), (W, PastSource), (W, Halfway), (S, PastTarget), (W, PastTarget), (N, InLine)],
        (N, N) => &[(N, Halfway), (E, PastTarget), (N, PastTarget), (W, InLine)],
        (N, E) => &[(N, Halfway), (E, PastTarget), (N, InLine), (W, PastSource), (W, Halfway), (S, InLine), (E, PastTarget)],
        (N, S) => &[(N, Halfway), (W, PastSource), (W, Halfway), (E, InLine), (S, PastTarget), (W, InLine)],
        (E, W) => &[(N, PastSource), (N, Halfway), (W, PastSource), (W, Halfway), (S, PastTarget), (W, PastTarget), (N, InLine)],
        (E, N) => &[(N, PastTarget), (W, InLine)],
        (E, E) => &[(N, PastSource), (N, InLine), (W, PastSource), (W, Halfway), (S, InLine), (E, PastTarget)],
        (E, S) => &[(N, PastSource), (N, Halfway), (W, PastSource), (W, Halfway), (S, PastTarget), (W, InLine), (E, InLine)],
        (S, W) => &[(W, PastTarget), (N, InLine)],
        (S, N) => &[(W, PastSource), (W, Halfway), (N, PastSource), (N, Halfway), (E, PastTarget), (N, PastTarget), (W, InLine)],
        (S, E) => &[(W, PastSource), (W, Halfway), (N, PastSource), (N, Halfway), (E, PastTarget), (N, InLine), (S, InLine)],
        (S, S) => &[(W, PastSource), (W, InLine), (N, PastSource), (N, Halfway), (E, InLine), (S, PastTarget)],
    }
}

pub(super) fn route(tips: [Tip; 2], hints: &[Point]) -> Bends {
    let jetties = tips[0].jetty + tips[1].jetty;
    let cramped =
        tips[0].fixed.zip(tips[1].fixed).is_some_and(|(a, b)| a.distance_squared(b) < jetties * jetties);
    if cramped || !hints.is_empty() {
        return segment::route(tips, hints);
    }
    let boxes @ [source, target] = tips.map(upright_box);
    if source.is_zero_area() || target.is_zero_area() {
        return Bends::new();
    }
    // The room between the source's side and the target.
    let room = |side: Side| -side.opposite().reach(target) - side.reach(source);
    let [from, to] = choose_sides(tips, boxes, room);
    let [start, end] = [0, 1].map(|end| tips[end].body.and(tips[end].fixed).unwrap_or(boxes[end].center()));
    let turns = quarter_turns(source.center(), target.center());

    let mut bends = Bends::from_slice(&[placed(start, from, from.reach(source) + tips[0].jetty)]);
    let mut horizontal = from.is_horizontal();
    for &(heading, until) in plan(from.turned(4 - turns), to.turned(4 - turns)) {
        let heading = heading.turned(turns);
        let progress = |point: Point| point.to_vec2().dot(heading.outward());
        let at = bends[bends.len() - 1];
        let goal = match until {
            Until::Halfway => progress(at) + (room(heading) - jetties).max(0.0) / 2.0,
            Until::PastSource => heading.reach(source) + tips[0].jetty,
            Until::PastTarget => heading.reach(target) + tips[1].jetty,
            Until::InLine => progress(end),
        };
        if heading.is_horizontal() == horizontal {
            bends.pop();
        }
        let reached = placed(at, heading, goal.max(progress(at)));
        // A move that ends at the last bend, having never left it or come back to it, makes no segment.
        if bends.last().is_none_or(|last| progress(*last) != progress(reached)) {
            bends.push(reached);
            horizontal = heading.is_horizontal();
        }
    }
    // Parallel sides take an even number of bends. A point too many lies on the way into the target.
    if bends.len().is_multiple_of(2) != (from.is_horizontal() == to.is_horizontal()) {
        bends.pop();
    }
    for bend in &mut bends {
        // A loose end is routed as a box of one unit, whose centre is off by a half. The line should not be.
        for (tip, centre) in tips.iter().zip([start, end]).filter(|(tip, _)| tip.body.is_none()) {
            bend.x = if bend.x == centre.x { tip.aim.x } else { bend.x };
            bend.y = if bend.y == centre.y { tip.aim.y } else { bend.y };
        }
        *bend = in_tenths(*bend);
    }
    bends.dedup();
    bends
}

/// The point, moved along `heading` until it reaches `goal`.
fn placed(point: Point, heading: Side, goal: f64) -> Point {
    let outward = heading.outward();
    if heading.is_horizontal() {
        Point::new(goal * outward.x, point.y)
    } else {
        Point::new(point.x, goal * outward.y)
    }
}

fn upright_box(tip: Tip) -> Rect {
    match tip.body {
        Some(body) if tip.rotation == 0.0 => body,
        Some(body) => {
            Affine::rotate_about(tip.rotation.to_radians(), body.center()).transform_rect_bbox(body)
        }
        None => Rect::from_origin_size(tip.aim, (1.0, 1.0)),
    }
}

/// How many quarter turns clockwise take north-west to where the target lies.
fn quarter_turns(source: Point, target: Point) -> usize {
    match (target.x > source.x, target.y < source.y) {
        (false, true) => 0,
        (true, _) if target.y <= source.y => 1,
        _ if target.x >= source.x => 2,
        _ => 3,
    }
}

/// The sides through which the edge leaves the source and enters the target.
fn choose_sides(tips: [Tip; 2], boxes: [Rect; 2], room: impl Fn(Side) -> f64) -> [Side; 2] {
    let facing = [(W, E), (N, S)].map(|(a, b)| if room(a) >= room(b) { a } else { b });
    let [apart_across, apart_upright] = facing.map(|side| room(side) > 0.0);
    let pinned = [0, 1].map(|end| pinned_side(tips[end], boxes[end]));
    let allowed = tips.map(|tip| tip.sides.unwrap_or(Sides::ANY));
    // Each end's best horizontal and best vertical side.
    let best = [0, 1].map(|end| {
        facing.map(|side| side.turned(2 * end)).map(|side| {
            match allowed[end].allows(side) || pinned[end].is_some() {
                true => side,
                false => side.opposite(),
            }
        })
    });
    let suits = |axes: &[usize; 2]| [0, 1].iter().all(|&end| allowed[end].allows(best[end][axes[end]]));
    let one_bend = [[0, 1], [1, 0]].into_iter().find(suits).filter(|_| apart_across && apart_upright);
    let axes = one_bend.unwrap_or(if apart_across && !apart_upright { [0, 0] } else { [1, 1] });
    [0, 1].map(|end| {
        let (first, second) = (best[end][axes[end]], best[end][1 - axes[end]]);
        pinned[end].unwrap_or(if allowed[end].allows(first) { first } else { second })
    })
}

/// The side that a fixed end lies on. At a corner, the top or the bottom wins.
fn pinned_side(tip: Tip, bounds: Rect) -> Option<Side> {
    let point = tip.body.and(tip.fixed)?.to_vec2();
    [N, S, W, E].into_iter().find(|side| (point.dot(side.outward()) - side.reach(bounds)).abs() <= 1.0)
}
