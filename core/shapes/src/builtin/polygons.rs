//! Shapes with straight sides. Their corners follow `rounded` and `arcSize`.

use super::boxes::double_margin;
use crate::prelude::*;

pub(super) const SHAPES: &[Builtin] = &[
    boxed("rhombus", |p, w, h| {
        p.shape(p.polygon(&diamond(w, h)));
        let m = double_margin(&p.frame, 2.);
        if m > 0. && 2. * m < w.min(h) {
            p.within(m, m, w, h, |p| p.shape(p.polygon(&diamond(w - 2. * m, h - 2. * m))));
        }
    })
    .label(|f| f.shrunk(double_margin(f, 2.)))
    .pins(COMPASS),
    boxed("sortShape", |p, w, h| {
        p.shape(p.polygon(&diamond(w, h)));
        p.stroke(line(0., h / 2., w, h / 2.));
    }),
    boxed("triangle", |p, w, h| p.shape(p.polygon(&points![0, 0; w, h / 2.; 0, h]))),
    boxed("hexagon", |p, w, h| {
        let s = slant(p, (0., 0.), 1., 0.25, if p.style.flag("fixedSize") { 0.5 } else { 1. });
        p.shape(p.polygon(&hexagon(w, h, s)));
    }),
    boxed("parallelogram", |p, w, h| {
        let s = slant(p, (0., 0.), 1., 0.2, 1.);
        p.shape(p.polygon(&points![0, h; s, 0; w, 0; w - s, h]));
    })
    .pins(BOX),
    boxed("trapezoid", |p, w, h| {
        let s = slant(p, (0., 0.), 1., 0.2, 0.5);
        p.shape(p.polygon(&points![0, h; s, 0; w - s, 0; w, h]));
    })
    .pins(BOX),
    boxed("step", |p, w, h| {
        let s = slant(p, (0., h / 2.), 1., 0.2, 1.);
        p.shape(p.polygon(&points![0, 0; w - s, 0; w, h / 2.; w - s, h; 0, h; s, h / 2.]));
    }),
    boxed("card", |p, w, h| {
        let [s] = p.handle((0., 0.), [("size", 30., w.min(h), (1., 1.))]);
        p.shape(p.polygon(&points![s, 0; w, 0; w, h; 0, h; 0, s]));
    })
    .pins(BOX),
    boxed("manualInput", |p, w, h| {
        let [s] = p.handle((w / 4., 0.), [("size", 30., h, (0., 0.75))]);
        p.shape(p.polygon(&points![0, h; 0, s; w, 0; w, h]));
    }),
    boxed("loopLimit", |p, w, h| {
        let [s] = p.handle((0., 0.), [("size", 20., h.min(w / 2.), RIGHTWARD)]);
        p.shape(p.polygon(&points![s, 0; w - s, 0; w, s * 0.8; w, h; 0, h; 0, s * 0.8]));
    }),
    boxed("offPageConnector", |p, w, h| {
        let y = h * (1. - p.handle((w / 2., h), [("size", 0.375, 1., (0., -h))])[0]);
        p.shape(p.polygon(&points![0, 0; w, 0; w, y; w / 2., h; 0, y]));
    }),
    boxed("corner", |p, w, h| {
        let [x, y] = p.handle((0., 0.), [("dx", 20., w, RIGHTWARD), ("dy", 20., h, DOWNWARD)]);
        p.shape(p.polygon(&points![0, 0; w, 0; w, y; x, y; x, h; 0, h]));
    }),
    boxed("tee", |p, w, h| {
        let [stem, y] = p.handle((w / 2., 0.), [("dx", 20., w, (0.5, 0.)), ("dy", 20., h, DOWNWARD)]);
        let x = (w - stem) / 2.;
        p.shape(p.polygon(&points![0, 0; w, 0; w, y; w - x, y; w - x, h; x, h; x, y; 0, y]));
    }),
    boxed("cross", |p, w, h| {
        let side = w.min(h);
        let arm = side * p.handle((w / 2., h / 2.), [("size", 0.2, 1., (0., -side / 2.))])[0];
        let (x, y) = ((w - arm) / 2., (h - arm) / 2.);
        p.shape(polygon(&mirrored(&points![0, y; x, y; x, 0; w - x, 0; w - x, y; w, y], h)));
    }),
    boxed("singleArrow", |p, w, h| {
        let (head, y) = arrow_head(p, w, h);
        p.shape(p.polygon(&mirrored(&points![0, y; w - head, y; w - head, 0; w, h / 2.], h)));
    }),
    boxed("doubleArrow", |p, w, h| {
        let (head, y) = arrow_head(p, w, h);
        let upper = points![0, h / 2.; head, 0; head, y; w - head, y; w - head, 0; w, h / 2.];
        p.shape(p.polygon(&mirrored(&upper, h)));
    }),
    boxed("callout", callout).label(|f| f.inset(0., 0., 0., f.number("size", 30.))),
    boxed("collate", |p, w, h| {
        [0., h].into_iter().for_each(|y| p.shape(path![M 0, y; H w; L w / 2., h / 2.; Z]))
    }),
    boxed("note", note).pins(BOX),
    boxed("note2", note)
        .pins(BOX)
        .bounded_label(|f| f.inset(0., f.number("size", 15.), 0., f.number("size", 15.))),
    boxed("curlyBracket", |p, w, h| {
        let x = w * p.handle((0., h / 4.), [("size", 0.5, 1., (w, 0.))])[0];
        let corners = points![w, 0; x, 0; x, h / 2.; 0, h / 2.; x, h / 2.; x, h; w, h];
        p.stroke(rounded_polyline(&corners, p.corner_radius()));
    }),
];

pub(crate) fn diamond(w: f64, h: f64) -> [Point; 4] {
    points![w / 2., 0; w, h / 2.; w / 2., h; 0, h / 2.]
}

pub(crate) fn hexagon(w: f64, h: f64, slant: f64) -> [Point; 6] {
    points![slant, 0; w - slant, 0; w, h / 2.; w - slant, h; slant, h; 0, h / 2.]
}

/// A horizontal `size`: a length with `fixedSize=1`, or else a share of the width. Its handle moves by `sign`.
pub(super) fn slant(
    p: &mut Painter,
    origin: (f64, f64),
    sign: f64,
    default_share: f64,
    most_share: f64,
) -> f64 {
    let w = p.size().0;
    let (default, most, unit) =
        if p.style.flag("fixedSize") { (20., w * most_share, 1.) } else { (default_share, most_share, w) };
    unit * p.handle(origin, [("size", default, most, (sign * unit, 0.))])[0]
}

/// The length of an arrow's head, and the top of its shaft.
fn arrow_head(p: &mut Painter, w: f64, h: f64) -> (f64, f64) {
    let sliders = [("arrowSize", 0.2, 1., (-w, 0.)), ("arrowWidth", 0.3, 1., (0., -h / 2.))];
    let [head, shaft] = p.handle((w, h / 2.), sliders);
    (head * w, h * (1. - shaft) / 2.)
}

fn callout(p: &mut Painter, w: f64, h: f64) {
    let [root, tail] = p.handle((0., h), [("position", 0.5, 1., (w, 0.)), ("size", 30., h, UPWARD)]);
    let (x, y) = (root * w, h - tail);
    let [tip] = p.handle((0., h), [("position2", 0.5, 1., (w, 0.))]);
    let [base] = p.handle((x, y), [("base", 20., w - x, RIGHTWARD)]);
    let radius = p.corner_radius();
    let corners = points![0, 0; w, 0; w, y; x + base, y; tip * w, h; x, y; 0, y];
    p.shape(rounded_polygon(&corners, |index| if index == 4 { 0. } else { radius }));
}

pub(crate) fn note(p: &mut Painter, w: f64, h: f64) {
    let [s] = p.handle((w, 0.), [("size", 30., w.min(h), (-1., 1.))]);
    let fold = path![M w - s, 0; V s; H w];
    p.shape(path![M 0, 0; H w - s; L w, s; V h; H 0; Z]);
    p.shade(fold.clone(), p.style.number_or("darkOpacity", 0.));
    p.stroke(fold);
}
