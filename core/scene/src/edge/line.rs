//! The path along a route: straight, rounded or curved, with jumps over other edges.

use edgewise_shapes::ResolvedStyle;
use kurbo::{BezPath, ParamCurve, Point, QuadBez, Vec2};

use crate::polyline::{direction, left_of};

/// How an edge passes over an earlier one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Hop {
    Arc,
    Gap,
    Sharp,
    Line,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Jump {
    hop: Hop,
    /// Half its length along the line.
    pub(crate) radius: f64,
}

impl Jump {
    pub(super) fn of(style: &ResolvedStyle) -> Option<Self> {
        let hop = match style.get("jumpStyle")? {
            "arc" => Hop::Arc,
            "sharp" => Hop::Sharp,
            "line" => Hop::Line,
            _ => Hop::Gap,
        };
        Some(Self {
            hop,
            radius: ((style.number_or("jumpSize", 6.0).trunc() - 2.0) / 2.0 + style.pen().width).max(0.0),
        })
    }

    /// Continues `path`, which has reached the jump, across `centre`.
    fn append(self, path: &mut BezPath, centre: Point, heading: Vec2) {
        let step = heading * self.radius;
        // Jumps bulge upwards, or to the right on a vertical line, whichever way the edge runs.
        let runs_back = if step.x.abs() < 0.5 { step.y < 0.5 } else { step.x < 0.0 };
        let up = left_of(step) * if runs_back { -1.0 } else { 1.0 };
        let (from, to) = (centre - step, centre + step);
        match self.hop {
            Hop::Arc => path.curve_to(from + up * 1.3, to + up * 1.3, to),
            Hop::Sharp => [from + up, to + up, to].into_iter().for_each(|corner| path.line_to(corner)),
            Hop::Gap => path.move_to(to),
            Hop::Line => {
                for side in [from, to] {
                    path.move_to(side - up);
                    path.line_to(side + up);
                }
                path.move_to(to);
            }
        }
    }
}

/// A smooth curve that the route's bends pull on.
pub(super) fn curved(points: &[Point]) -> BezPath {
    let mut path = BezPath::new();
    let [first, bends @ .., last] = points else { return path };
    path.move_to(*first);
    for (index, bend) in bends.iter().enumerate() {
        append_curve(&mut path, *bend, bends.get(index + 1).map_or(*last, |next| bend.midpoint(*next)));
    }
    if bends.is_empty() {
        path.line_to(*last);
    }
    path
}

/// A path through `points` whose corners are cut `radius` before each bend. `crossings` are the places to jump, in
/// order, each with the index of its segment.
pub(super) fn straight(
    points: &[Point],
    radius: f64,
    jump: Option<Jump>,
    crossings: &[(usize, Point)],
) -> BezPath {
    let mut path = BezPath::new();
    let Some(&first) = points.first() else { return path };
    path.move_to(first);
    let mut run = vec![first];
    let mut crossings = crossings.iter().peekable();
    for (index, pair) in points.windows(2).enumerate() {
        let (mut passed, heading) = (pair[0], direction(pair[0], pair[1]));
        while let Some((jump, &(_, centre))) = jump.zip(crossings.next_if(|(segment, _)| *segment == index)) {
            let next =
                crossings.peek().filter(|(segment, _)| *segment == index).map_or(pair[1], |(_, next)| *next);
            // Crossings that crowd each other or a bend are not jumped.
            if (centre - passed).dot(heading) > jump.radius && (next - centre).dot(heading) > jump.radius {
                run.push(centre - heading * jump.radius);
                append_run(&mut path, &run, radius);
                jump.append(&mut path, centre, heading);
                run = vec![centre + heading * jump.radius];
            } else if (centre - passed).dot(heading) > 0.0 {
                passed = centre;
            }
        }
        run.push(pair[1]);
    }
    append_run(&mut path, &run, radius);
    path
}

/// Continues a path that is at the first of `points`.
fn append_run(path: &mut BezPath, points: &[Point], radius: f64) {
    let [mut at, ref rest @ ..] = *points else { return };
    for (index, &corner) in rest.iter().enumerate() {
        match rest.get(index + 1).filter(|_| radius > 0.0) {
            Some(&next) => {
                let towards = |other: Point| {
                    corner + direction(corner, other) * radius.min(corner.distance(other) / 2.0)
                };
                path.line_to(towards(at));
                at = towards(next);
                append_curve(path, corner, at);
            }
            None => path.line_to(corner),
        }
    }
}

/// Continues a path with a curve that `bend` pulls on. A hairpin is cut in two at its tip, because a curve that
/// doubles back on itself looks straight to a flattener, which would drop the tip.
fn append_curve(path: &mut BezPath, bend: Point, to: Point) {
    let from = path.current_position().unwrap_or(bend);
    if direction(from, bend).dot(direction(bend, to)) > -0.95 {
        return path.quad_to(bend, to);
    }
    let pull = (from - bend) + (to - bend);
    let tip = (from - bend).dot(pull) / pull.hypot2();
    for half in [0.0..tip, tip..1.0].map(|range| QuadBez::new(from, bend, to).subsegment(range)) {
        path.quad_to(half.p1, half.p2);
    }
}
