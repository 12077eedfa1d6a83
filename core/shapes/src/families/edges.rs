//! Library shapes for edges. They run straight from one end to the other.

use crate::prelude::*;

/// Paints an edge, given its ends.
type PaintEdge = fn(&mut Painter, Point, Point);

pub(crate) fn edge(name: &str) -> Option<PaintEdge> {
    Some(match name.strip_prefix("mxgraph.")? {
        "arrows2.wedgeArrow" => |p, from, to| {
            let (length, half) = (lay_along(p, from, to), p.param("startWidth", 20., f64::MAX));
            p.shape(path![M 0, -half, 0, half, length, 0; Z]);
        },
        "arrows2.wedgeArrowDashed" => |p, from, to| hatched_wedge(p, from, to, from.distance(to) / 8.),
        "arrows2.wedgeArrowDashed2" => {
            |p, from, to| hatched_wedge(p, from, to, p.style.number_or("stepSize", 10.))
        }
        _ => return None,
    })
}

/// Puts the origin at `from` and the x axis through `to`, and gives the distance between them.
fn lay_along(p: &mut Painter, from: Point, to: Point) -> f64 {
    p.transform = Affine::rotate((to - from).atan2()).then_translate(from.to_vec2());
    from.distance(to)
}

fn hatched_wedge(p: &mut Painter, from: Point, to: Point, step: f64) {
    let (length, half) = (lay_along(p, from, to), p.param("startWidth", 20., f64::MAX));
    let rung = |x: f64| {
        let y = (half * (1. - x / length)).max(0.5);
        line(x, -y, x, y)
    };
    p.stroke(join(steps(0., length + 1e-6, step).map(rung)));
}
