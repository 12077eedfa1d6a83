//! The connectors of the isometric AWS library.

use crate::prelude::*;

const DASHED: u32 = 0x2D6195;
const FLAT: u32 = 0xF4B934;

pub(super) const SHAPES: &[Builtin] = &[
    shape("arrowNE", |p, _, _| arrow(p, (false, false), true)),
    shape("arrowNW", |p, _, _| arrow(p, (true, false), true)),
    shape("arrowSE", |p, _, _| arrow(p, (false, true), true)),
    shape("arrowSW", |p, _, _| arrow(p, (true, true), true)),
    shape("arrowlessNE", |p, _, _| arrow(p, (false, false), false)),
    shape("dashedArrowlessEdge", |p, w, h| dashes(p, line(0., 0., w, h), BezPath::new())),
    shape("dashedEdge", |p, w, h| dashes(p, line(w - 7.7, 4.4, 0., h), fit(head(), w, 0., -1., 1.))),
    shape("dashedEdgeDouble", |p, w, h| dashes(p, line(7.7, 4.4, w - 7.7, h - 4.4), both_ends(head(), w, h))),
    shape("flatEdge", |p, w, h| {
        let band = path![M w - 46., 8.8, w - 61.2, 0; H w; V 35.5; L w - 15.4, 26.5, 30.7, h, 0, h - 17.7];
        p.fill_color(rgb(FLAT)).fill(band);
    }),
    shape("flatDoubleEdge", |p, w, h| {
        let end = points![15.3, 61.9; 30.8, 53.2; 15.4, 44.2; 0, 53.2; 15.4, 8.8; 92.1, 0; 76.5, 8.8; 92.1, 17.7; 107.4, 8.8];
        p.fill_color(rgb(FLAT)).fill(polygon(&[end, end.map(|at| Point::new(w - at.x, h - at.y))].concat()));
    }),
];

/// An arrowhead lying on the ground, with its tip at the origin.
fn head() -> BezPath {
    path![M 21, 5.5, 0, 0, 9.7, 12.2; Z]
}

fn both_ends(end: BezPath, w: f64, h: f64) -> BezPath {
    join([fit(end.clone(), w, h, -1., -1.), end])
}

/// From a dot at the bottom left to the top right, before `flips`.
fn arrow(p: &mut Painter, flips: (bool, bool), has_head: bool) {
    let (w, h) = p.size();
    p.mirror(area(0., 0., w, h), flips);
    let (left, right) = if has_head { ((17., 8.), (13.9, 9.8)) } else { ((3.1, 0.), (0., 1.8)) };
    p.shape(path![M w - left.0, left.1, w - right.0, right.1, 9.7, h - 3.5, 6.7, h - 5.2; Z]);
    p.shape(ellipse(0., h - 5.8, 10.6, 6.));
    if has_head {
        p.shape(fit(head(), w, 0., -1., 1.));
    }
}

fn dashes(p: &mut Painter, line: BezPath, heads: BezPath) {
    p.stroke_color(rgb(DASHED)).width(4.).ink(heads);
    p.pen.cap = Cap::Round;
    dashed(p, line);
}
