//! Cylinders and cubes.

use std::f64::consts::PI;

use crate::prelude::*;

const TAN_30: f64 = 0.577_350_269;

pub(super) const SHAPES: &[Builtin] = &[
    shape("cylinder", |p, w, h| {
        let rim = p.style.number("size").map_or((h / 5.).round().min(40.), |share| h * share.clamp(0., 1.));
        drum(p, w, h, rim, &[0.]);
    })
    .contained_if(|f| f.style.get("size").is_none())
    .bounded_label(|f| f.inset(0., (f.h * f.number("size", 0.15) * 2.).min(40.), 0., 0.))
    .pins(CYLINDER_PINS),
    shape("datastore", |p, w, h| drum(p, w, h, store_rim(h, p.pen.width), &[0., 0.5, 1.]))
        .label(|f| f.inset(0., 2.5 * store_rim(f.h, f.style.pen().width), 0., 0.))
        .pins(CYLINDER_PINS),
    boxed("cylinder2", |p, w, h| can(p, w, h, true)).pins(CYLINDER_PINS),
    boxed("cylinder3", |p, w, h| can(p, w, h, p.style.flag_or("lid", true)))
        .bounded_label(|f| {
            let rim = f.number("size", 15.) * if f.style.flag_or("lid", true) { 1. } else { 0.5 };
            f.inset(0., 2. * rim, 0., 0.3 * rim)
        })
        .pins(CYLINDER_PINS),
    boxed("cube", |p, w, h| {
        let [s] = p.handle((0., 0.), [("size", 20., w.min(h), (1., 1.))]);
        p.shape(cube_outline(w, h, s));
        p.shade(path![M 0, 0; H w - s; L w, s; H s; Z], p.style.number_or("darkOpacity", 0.));
        p.shade(path![M 0, 0; L s, s; V h; L 0, h - s; Z], p.style.number_or("darkOpacity2", 0.));
        p.stroke(path![M s, h; V s; L 0, 0; M s, s; H w]);
    })
    .bounded_label(|f| f.inset(f.number("size", 20.), f.number("size", 20.), 0., 0.)),
    boxed("isoRectangle", |p, w, h| {
        let side = w.min(h / TAN_30);
        let tile = path![M -1, 0; L 0, -TAN_30, 1, 0, 0, TAN_30; Z];
        p.shape(fit(tile, w / 2., h / 2., side / 2., side / 2.));
    }),
    boxed("isoCube", |p, w, h| {
        let side = w.min(h / (0.5 + TAN_30));
        let tall = side * (0.5 + TAN_30);
        p.within((w - side) / 2., (h - tall) / 2., side, tall, |p| {
            prism(p, side, tall, side * TAN_30 / 2., 0)
        });
    }),
    boxed("isoCube2", iso_cube),
];

const CYLINDER_PINS: &[(f64, f64)] =
    &[(0.5, 0.), (1., 0.3), (1., 0.5), (1., 0.7), (0.5, 1.), (0., 0.7), (0., 0.5), (0., 0.3)];

fn store_rim(h: f64, line_width: f64) -> f64 {
    ((h / 8.).round() + line_width - 1.).min(h / 2.)
}

/// A cylinder with flattish ends, and rings at these multiples of `rim` below its lid.
fn drum(p: &mut Painter, w: f64, h: f64, rim: f64, rings: &[f64]) {
    let bulge = rim / 3.;
    p.shape(path![M 0, rim; C 0, -bulge, w, -bulge, w, rim; V h - rim; C w, h + bulge, 0, h + bulge, 0, h - rim; Z]);
    let ring = |y: f64| path![M 0, y; C 0, y + rim, w, y + rim, w, y];
    p.stroke(join(rings.iter().map(|below| ring(rim * (1. + below)))));
}

/// A cylinder with elliptical ends.
fn can(p: &mut Painter, w: f64, h: f64, has_lid: bool) {
    let [rim] = p.handle((0., 0.), [("size", 15., h / 2., DOWNWARD)]);
    let (top, r) = (if has_lid { rim } else { 0. }, w / 2.);
    p.shape(
        path![M 0, top; A r, rim, 0, u8::from(has_lid), w, top; V h - rim; A r, rim, 0, 1, 0, h - rim; Z],
    );
    if has_lid && rim > 0. {
        p.stroke(path![M w, rim; A r, rim, 0, 1, 0, rim]);
    }
}

pub(crate) fn cube_outline(w: f64, h: f64, depth: f64) -> BezPath {
    path![M 0, 0; H w - depth; L w, depth; V h; H depth; L 0, h - depth; Z]
}

pub(crate) fn iso_cube(p: &mut Painter, w: f64, h: f64) {
    let [angle] = p.handle((0., 0.), [("isoAngle", 15., 94., (0., w * PI / 200.))]);
    prism(p, w, h, (w * (angle * PI / 200.).tan()).min(h / 2.), 1);
}

/// A box seen along its upright edge, whose top falls by `fall` from its far corner to its sides.
/// Dashes begin at `first_corner`, counted clockwise from the top left.
fn prism(p: &mut Painter, w: f64, h: f64, fall: f64, first_corner: usize) {
    let x = w / 2.;
    let mut corners = points![0, fall; x, 0; w, fall; w, h - fall; x, h; 0, h - fall];
    corners.rotate_left(first_corner);
    p.shape(polygon(&corners));
    p.stroke(path![M 0, fall; L x, 2. * fall, w, fall; M x, 2. * fall; V h]);
}
