//! Entity relations, isometric routes and loops.

use edgewise_shapes::Direction;
use kurbo::{Point, Vec2};
use smallvec::smallvec;

use super::{Bends, RouteStyle, Tip, covers, side::Sides};
use crate::node::Node;

/// Half the width of a loop.
const LOOP_SIZE: f64 = 10.0;

/// Leaves and enters sideways, with a straight run of `stub` at each end.
pub(super) fn entity_relation([source, target]: [Tip; 2], stub: f64) -> Bends {
    let both_attached = source.body.is_some() && target.body.is_some();
    let leave = |tip: Tip, other: Tip, by_default: bool| {
        let by_place = if both_attached { other.obstacle().x1 < tip.obstacle().x0 } else { by_default };
        // A constraint decides unless it leaves both ways open. Only `west` alone means left.
        let forced = tip.sides.filter(|sides| tip.fixed.is_none() && *sides != Sides::SIDEWAYS);
        let left =
            forced.map(|sides| sides == Sides::WEST).or(tip.relative_x.map(|x| x <= 0.5)).unwrap_or(by_place);
        let x = if left { tip.obstacle().x0 - stub } else { tip.obstacle().x1 + stub };
        (left, Point::new(x, tip.aim.y))
    };
    let ((from_left, a), (to_left, b)) = (leave(source, target, false), leave(target, source, true));
    if from_left == to_left {
        let x = if from_left { a.x.min(b.x) } else { a.x.max(b.x) };
        smallvec![Point::new(x, a.y), Point::new(x, b.y)]
    } else if (a.x < b.x) == from_left {
        let y = a.y.midpoint(b.y);
        smallvec![a, Point::new(a.x, y), Point::new(b.x, y), b]
    } else {
        smallvec![a, b]
    }
}

/// Runs along the two axes of an isometric grid. The middle segment passes through `hint`.
pub(super) fn isometric(tips: [Tip; 2], hint: Option<Point>, vertical: bool) -> Bends {
    let [start, end] = tips.map(|tip| tip.obstacle().center());
    let [rising, falling] = [-30.0_f64, 30.0].map(|degrees| Vec2::from_angle(degrees.to_radians()));
    let (outer, middle) = if vertical { (falling, rising) } else { (rising, falling) };
    let hint = hint.unwrap_or(start.midpoint(end));
    let onto_middle = |from: Point| from + outer * ((hint - from).cross(middle) / outer.cross(middle));
    smallvec![onto_middle(start), hint, onto_middle(end)]
}

/// Two bends beside the vertex, or at `hint`.
pub(super) fn self_loop(vertex: &Node, hint: Option<Point>, style: &RouteStyle) -> Bends {
    let (body, centre) = (vertex.body(), vertex.routing_centre());
    let size = style.segment.unwrap_or(LOOP_SIZE);

    let (across, upright) = (Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0));
    let (middle, half) = match hint.filter(|hint| !covers(body, *hint)) {
        Some(hint) if (body.x0..=body.x1).contains(&hint.x) => {
            (Point::new(centre.x, hint.y), across * (centre.x - hint.x).abs().max(size))
        }
        Some(hint) => (Point::new(hint.x, centre.y), upright * (centre.y - hint.y).abs().max(size)),
        None => match style.direction {
            Some(Direction::North) => (Point::new(centre.x, body.y0 - 2.0 * size), across * size),
            Some(Direction::South) => (Point::new(centre.x, body.y1 + 2.0 * size), across * size),
            Some(Direction::East) => (Point::new(body.x0 - 2.0 * size, centre.y), upright * size),
            _ => (Point::new(body.x1 + 2.0 * size, centre.y), upright * size),
        },
    };
    smallvec![middle - half, middle + half]
}
