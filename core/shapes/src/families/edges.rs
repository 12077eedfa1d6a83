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
        "networks.comm_link_edge" => |p, from, to| {
            // A lightning bolt, in tenths of its length from its middle.
            let length = lay_short(p, from, to);
            let bolt = path![M -5, 0, 1, -1, 1. / 3., 1. / 3., 5, 0, -1, 1, -1. / 3., -1. / 3.; Z];
            p.shape(fit(bolt, length / 2., 0., length / 10., length / 10.));
        },
        "lean_mapping.manual_info_flow_edge" => |p, from, to| {
            let length = lay_short(p, from, to);
            arrow(p, &points![0, 0; length, 0]);
        },
        "lean_mapping.electronic_info_flow_edge" => |p, from, to| {
            let length = lay_short(p, from, to);
            arrow(p, &points![0, 0; 0.6 * length, -length / 30.; 0.4 * length, length / 30.; length, 0]);
        },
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

/// The same for a shape that stops a twentieth short of each end.
fn lay_short(p: &mut Painter, from: Point, to: Point) -> f64 {
    lay_along(p, from.lerp(to, 0.05), from.lerp(to, 0.95))
}

fn arrow(p: &mut Painter, corners: &[Point]) {
    let [.., before, tip] = *corners else { return };
    p.stroke(rounded_polyline(corners, 0.));
    inked(p).shape(
        Affine::rotate((tip - before).atan2()).then_translate(tip.to_vec2())
            * path![M - 10, 5, 0, 0, -10, -5],
    );
}
