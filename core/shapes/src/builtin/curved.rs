//! Shapes with curved sides.

use super::polygons::slant;
use crate::prelude::*;

pub(super) const SHAPES: &[Builtin] = &[
    boxed("ellipse", |p, w, h| p.shape(ellipse(0., 0., w, h))).pins(COMPASS),
    shape("doubleEllipse", |p, w, h| {
        let m = ring_margin(&p.frame);
        marked_ellipse(p, ellipse(m, m, w - 2. * m, h - 2. * m));
    })
    .label(|f| f.shrunk(ring_margin(f)))
    .pins(COMPASS),
    boxed("orEllipse", |p, w, h| marked_ellipse(p, path![M 0, h / 2.; H w; M w / 2., 0; V h])).pins(COMPASS),
    boxed("sumEllipse", |p, w, h| {
        marked_ellipse(p, fit(path![M 0, 0, 1, 1; M 1, 0, 0, 1], 0.145 * w, 0.145 * h, 0.71 * w, 0.71 * h));
    })
    .pins(COMPASS),
    boxed("lineEllipse", |p, w, h| {
        let is_upright = p.style.get("line") == Some("vertical");
        marked_ellipse(p, if is_upright { line(w / 2., 0., w / 2., h) } else { line(0., h / 2., w, h / 2.) });
    })
    .pins(COMPASS),
    boxed("tapeData", |p, w, h| marked_ellipse(p, line(w / 2., h, w, h))).pins(COMPASS),
    shape("waypoint", |p, w, h| {
        let radius = (p.style.number_or("size", 6.) / 2. - 1.).max(0.) + p.pen.width;
        p.ink(circle(w / 2., h / 2., radius));
    })
    .pins(&[(0.5, 0.5)]),
    boxed("cloud", |p, w, h| p.shape(cloud(w, h))),
    boxed("actor", |p, w, h| {
        let figure = path![M 0, 30; C 0, 18, 0, 12, 15, 12,  5, 12, 5, 0, 15, 0,  25, 0, 25, 12, 15, 12,  30, 12, 30, 18, 30, 30; Z];
        p.shape(fit(figure, 0., 0., w / 30., h / 30.));
    }),
    boxed("or", |p, w, h| p.shape(path![M 0, 0; Q w, 0, w, h / 2., w, h, 0, h; Z])),
    boxed("xor", |p, w, h| p.shape(path![M 0, 0; Q w, 0, w, h / 2., w, h, 0, h, w / 2., h / 2., 0, 0; Z])),
    boxed("switch", |p, w, h| {
        let (x, y) = (w / 2., h / 2.);
        p.shape(path![M 0, 0; Q x, y, w, 0,  x, y, w, h,  x, y, 0, h,  x, y, 0, 0]);
    }),
    boxed("delay", |p, w, h| p.shape(round_nosed(w, h, 0.))).pins(COMPASS),
    boxed("display", |p, w, h| {
        let [share] = p.handle((0., 0.), [("size", 0.25, 1., (w, 0.))]);
        p.shape(round_nosed(w, h, share * w));
    }),
    boxed("dataStorage", |p, w, h| {
        let s = slant(p, (w, h / 2.), -1., 0.1, 1.);
        p.shape(path![M s, 0; H w; Q w - 2. * s, h / 2., w, h; H s; Q -s, h / 2., s, 0; Z]);
    }),
    boxed("document", |p, w, h| {
        let [share] = p.handle((0.75 * w, h), [("size", 0.3, 1., (0., -h))]);
        p.shape(wavy_bottom(path![M 0, 0; H w], w, h, share * h));
    })
    .bounded_label(|f| f.inset(0., 0., 0., f.number("size", 0.3) * f.h)),
    boxed("tape", |p, w, h| {
        let wave = h * p.handle((w / 2., 0.), [("size", 0.4, 1., (0., h / 2.))])[0];
        let top = path![M 0, wave / 2.; Q w / 4., 1.4 * wave, w / 2., wave / 2., 0.75 * w, -0.4 * wave, w, wave / 2.];
        p.shape(wavy_bottom(top, w, h, wave));
    })
    .bounded_label(|f| {
        let wave = f.own_size().height * f.number("size", 0.4);
        f.inset(0., wave, 0., wave)
    }),
];

fn marked_ellipse(p: &mut Painter, mark: BezPath) {
    let (w, h) = p.size();
    p.shape(ellipse(0., 0., w, h));
    p.stroke(mark);
}

fn ring_margin(f: &Frame) -> f64 {
    f.number("margin", (3. + f.style.pen().width).min(f.w.min(f.h) / 5.))
}

/// Round on the right, and pointed by `point` on the left.
fn round_nosed(w: f64, h: f64, point: f64) -> BezPath {
    let neck = w - w.min(h / 2.);
    let start = if point > 0. { h / 2. } else { 0. };
    let x = point.min(neck);
    path![M 0, start, x, 0; H neck; Q w, 0, w, h / 2., w, h, neck, h; H x; Z]
}

/// Closes an outline that ends on the right side with a wave along the bottom.
pub(crate) fn wavy_bottom(mut top: BezPath, w: f64, h: f64, wave: f64) -> BezPath {
    let y = h - wave / 2.;
    top.line_to((w, y));
    top.quad_to((0.75 * w, y - 0.9 * wave), (w / 2., y));
    top.quad_to((w / 4., y + 0.9 * wave), (0., y));
    top.close_path();
    top
}

pub(crate) fn cloud(w: f64, h: f64) -> BezPath {
    let puffs = path![M 25, 25; C 5, 25, 0, 50, 16, 55,  0, 66, 18, 90, 31, 80,  40, 100, 70, 100, 80, 80,
        100, 80, 100, 60, 87.5, 50,  100, 30, 80, 10, 62.5, 20,  50, 5, 30, 5, 25, 25; Z];
    fit(puffs, 0., 0., w / 100., h / 100.)
}
