//! Ribbons, banners and shaded solids.

use std::f64::consts::PI;

use super::basic::{band, bending_arch, hole, numbered_entry, span};
use crate::prelude::*;

pub(super) const SHAPES: &[Builtin] = &[
    boxed("ribbonSimple", |p, w, h| {
        let [notch] = p.handle((0., h / 2.), [("notch1", 0.5, w, RIGHTWARD)]);
        let [point] = p.handle((w, 0.), [("notch2", 0.5, w, LEFTWARD)]);
        p.shape(polygon(&mirrored(&points![notch, h / 2.; 0, 0; w - point, 0; w, h / 2.], h)));
    })
    .sample(200, 40, "notch1=20;notch2=20;fillColor=#10739E;strokeColor=none;fontColor=#ffffff;"),
    boxed("parallelogram", |p, w, h| {
        let x = 2. * p.handle((0., h / 2.), [("dx", 0.5, w / 2., RIGHTWARD)])[0];
        p.shape(path![M 0, h, x, 0, w, 0, w - x, h; Z]);
    }),
    boxed("ribbonRolled", |p, _, _| folded_twice(p, 185., false))
        .sample(200, 70, "dx=185;dy=15;fillColor=#10739E;strokeColor=none;fontColor=#ffffff;"),
    boxed("ribbonDoubleFolded", |p, _, _| folded_twice(p, 25., true))
        .sample(200, 70, "dx=25;dy=15;fillColor=#10739E;strokeColor=none;fontColor=#ffffff;"),
    boxed("ribbonFrontFolded", |p, _, _| folded_once(p, true))
        .sample(200, 55, "dx=25;dy=15;notch=15;fillColor=#10739E;strokeColor=none;fontColor=#ffffff;"),
    boxed("ribbonBackFolded", |p, _, _| folded_once(p, false))
        .sample(200, 55, "dx=25;dy=15;notch=15;fillColor=#10739E;strokeColor=none;fontColor=#ffffff;"),
    shape("banner", |p, w, _| {
        let tail = Tail::read(p, w / 2.);
        let mirror = Affine::FLIP_X.then_translate((w, 0.).into());
        let left = tail.corners.iter().rev().map(|corner| mirror * *corner);
        p.shape(polygon(&tail.corners.iter().copied().chain(left).collect::<Vec<_>>()));
        for (face, shade) in [(tail.face, 0.2), (tail.underside, 0.4)] {
            p.shade(join([mirror * &face, face]), shade);
        }
    })
    .sample(260, 70, "dx=32;dy=17;notch=15;fillColor=#10739E;strokeColor=none;fontColor=#ffffff;"),
    shape("bannerSingleFold", |p, w, _| {
        let tail = Tail::read(p, w);
        let Point { x, y } = tail.corners[6];
        let [point] = p.handle((0., 0.), [("dx2", 0.5, x, RIGHTWARD)]);
        let outline = polygon(&[&tail.corners[..], &points![point, y; 0, y / 2.; point, 0]].concat());
        faceted(p, outline, [(tail.face, 0.05), (tail.underside, 0.4)]);
    })
    .sample(260, 70, "dx=32;dx2=20;dy=17;notch=15;fillColor=#10739E;strokeColor=none;fontColor=#ffffff;"),
    shape("bannerHalfFold", |p, w, h| {
        let [band] = p.handle((w, 0.), [("dx", 0.5, w, (-1., 1.))]);
        let [point] = p.handle((0., 0.), [("dx2", 0.5, w - band, RIGHTWARD)]);
        let [notch] = p.handle((w - band / 2., h), [("notch", 0.5, h - band, UPWARD)]);
        let hanging = points![w, band; w, h; w - band / 2., h - notch; w - band, h; w - band, band];
        let outline = polygon(&[&points![point, band; 0, band / 2.; point, 0; w - band, 0], &hanging[..]].concat());
        faceted(p, outline, [(polygon(&hanging), 0.2)]);
    })
    .sample(200, 200, "dx=40;dx2=20;notch=15;fillColor=#10739E;strokeColor=none;"),
    boxed("barCallout", |p, w, h| {
        let [x, tail] = p.handle((0., h), [("dx", 0.5, w, RIGHTWARD), ("dy", 0.5, h, UPWARD)]);
        let (y, half) = (h - tail, 0.35 * tail);
        p.shape(path![M 0, 0; H w; V y; H (x + half).min(w); L x, h, (x - half).max(0.), y; H 0; Z]);
    })
    .sample(200, 70, "dx=100;dy=30;fillColor=#10739E;strokeColor=none;fontColor=#ffffff;verticalAlign=top;"),
    boxed("flag", |p, w, h| {
        let [x, tail] = p.handle((0., h), [("dx", 0.5, w, RIGHTWARD), ("dy", 0.5, h, UPWARD)]);
        let y = h - tail;
        p.shape(path![M 0, 0; H w; V y; H x; L x / 2., h, 0, y; Z]);
        p.shade(path![M 0, 0; H x; V y; L x / 2., h, 0, y; Z], -0.2);
    })
    .sample(200, 70, "dx=30;dy=20;fillColor=#10739E;strokeColor=none;fontColor=#ffffff;verticalAlign=top;"),
    boxed("shadedTriangle", |p, w, h| {
        let lit = path![M 0, h, w / 2., 0, w / 2., 0.67 * h; Z];
        two_faced(p, path![M 0, h, w / 2., 0, w, h; Z], lit);
    })
    .sample(80, 100, "fillColor=#10739E;strokeColor=none;"),
    boxed("shadedPyramid", |p, w, h| {
        let (x, y) = (w / 2., (h - 0.3 * w).max(0.));
        two_faced(p, path![M 0, y, x, 0, w, y, x, h; Z], path![M 0, y, x, 0, x, h; Z]);
    })
    .sample(100, 100, "fillColor=#10739E;strokeColor=none;"),
    shape("pyramidStep", |p, w, h| {
        let (x, y) = (w / 2., w / 10.);
        two_faced(p, path![M 0, y, x, 0, w, y; V h; H 0; Z], path![M 0, y, x, 0; V h; H 0; Z]);
    })
    .sample(60, 100, "fillColor=#10739E;strokeColor=none;"),
    boxed("shadedCube", |p, w, h| {
        let [angle] = p.handle((0., 0.), [("isoAngle", 15., 94., (0., w * PI / 200.))]);
        let (x, y) = (w / 2., (w * (angle * PI / 200.).tan()).min(h / 2.));
        let outline = path![M x, 0, w, y; V h - y; L x, h, 0, h - y; V y; Z];
        two_faced(p, outline, path![M x, 2. * y, 0, y; V h - y; L x, h; Z]);
    })
    .sample(100, 100, "isoAngle=15;fillColor=#10739E;strokeColor=none;"),
    shape("cylinder", |p, w, h| {
        let body = |lid: u8| path![M 0, 10; A w / 2., 10, 0, lid, w, 10; V h - 10.; A w / 2., 10, 0, 1, 0, h - 10.; Z];
        p.fill(body(1));
        p.fill_color(Color::BLACK.faded(0.4)).pen.set_gradient(Some(Color::WHITE.faded(0.4)), "east");
        p.fill(body(0));
        p.stroke(body(1));
    })
    .sample(60, 100, "fillColor=#10739E;strokeColor=none;"),
    boxed("circularCallout", |p, w, h| {
        let [band] = p.handle((w / 2., 0.), [("dy", 0.5, h / 2., DOWNWARD)]);
        let drop = corner_rect(area(0., 0., w, h), [f64::INFINITY, 0., f64::INFINITY, f64::INFINITY]);
        p.shape(pierced(drop, ellipse(band, band, w - 2. * band, h - 2. * band)));
    })
    .sample(100, 100, "dy=15;fillColor=#10739E;strokeColor=none;"),
    shape("circularCallout2", map_pin).sample(60, 140, "strokeColor=#10739E;verticalAlign=top;spacingTop=14;"),
    shape("circularDial", |p, w, h| {
        let r = (w / 2.).min(h / 2. - 10.).max(0.);
        let [band] = p.handle((w / 2., 0.), [("dy", 0.5, r, DOWNWARD)]);
        let body = corner_rect(area(w / 2. - r, 0., 2. * r, h), [r, r, 0., 0.]);
        p.shape(pierced(body, circle(w / 2., r, r - band)));
        p.shade(rect(w / 2. - r, 2. * r, 2. * r, h - 2. * r), 0.2);
    })
    .sample(80, 110, "dy=15;fillColor=#10739E;strokeColor=none;"),
    boxed("partConcEllipse", |p, w, h| {
        let (hole, (from, to)) = (hole(p), span(p));
        let scaled = |share: f64| ellipse(w * (1. - share) / 2., h * (1. - share) / 2., w * share, h * share);
        p.shape(pierced(scaled(1.), scaled(hole)));
        p.shade(band(w, h, hole, (to, from + 1.)), -0.2);
        p.shade(pierced(scaled(0.25 + 0.75 * hole), scaled(hole)), 0.2);
    })
    .sample(100, 100, "startAngle=0;endAngle=0.75;arcWidth=0.4;fillColor=#10739E;strokeColor=none;"),
    boxed("bendingArch", bending_arch),
    shape("numberedEntryVert", numbered_entry),
];

/// A filled outline with some faces shaded, and its line over them.
fn faceted<const N: usize>(p: &mut Painter, outline: BezPath, faces: [(BezPath, f64); N]) {
    p.fill(outline.clone());
    faces.into_iter().for_each(|(face, shade)| p.shade(face, shade));
    p.stroke(outline);
}

/// A solid with a lit face on the left and the same face in shadow on the right.
fn two_faced(p: &mut Painter, outline: BezPath, lit: BezPath) {
    let dark = fit(lit.clone(), p.size().0, 0., -1., 1.);
    faceted(p, outline, [(lit, -0.2), (dark, 0.2)]);
}

/// The flap at the top left of a ribbon, with the part that it covers if it folds to the front.
fn flap(x: f64, y: f64, bottom: Option<f64>) -> BezPath {
    match bottom {
        Some(bottom) => path![M 0, y, x, 0; V bottom - y; L 0, bottom; Z],
        None => path![M 0, y, x, 0; V y; Z],
    }
}

fn folded_twice(p: &mut Painter, default: f64, in_front: bool) {
    let (w, h) = p.size();
    let [x, y] = p.handle((0., 0.), [("dx", default, w, RIGHTWARD), ("dy", 15., h / 2., DOWNWARD)]);
    let outline = path![M 0, y, x, 0; V y; H w; V h - y; L w - x, h; V h - y; H 0; Z];
    faceted(
        p,
        outline,
        [(flap(x, y, in_front.then_some(h - y)), 0.2), (fit(flap(x, y, None), w, h, -1., -1.), 0.2)],
    );
}

fn folded_once(p: &mut Painter, in_front: bool) {
    let (w, h) = p.size();
    let [x, y] = p.handle((0., 0.), [("dx", 0.5, w, RIGHTWARD), ("dy", 0.5, h / 2., DOWNWARD)]);
    let [notch] = p.handle((w, (h + y) / 2.), [("notch", 0.5, w - x, LEFTWARD)]);
    let outline = path![M 0, y, x, 0; V y; H w; L w - notch, (h + y) / 2., w, h; H 0; Z];
    faceted(p, outline, [(flap(x, y, in_front.then_some(h)), 0.2)]);
}

/// The swallow tail behind the right end of a banner.
struct Tail {
    /// Clockwise, from the top of the banner's front to its bottom.
    corners: [Point; 7],
    face: BezPath,
    underside: BezPath,
}

impl Tail {
    fn read(p: &mut Painter, room: f64) -> Self {
        let (w, h) = p.size();
        let most = room - 2. * p.param("dy", 0.5, h / 2.);
        let [length, fall] = p.handle((w, 0.), [("dx", 0.5, most, LEFTWARD), ("dy", 0.5, h / 2., DOWNWARD)]);
        let [notch] = p.handle((w, (h + fall) / 2.), [("notch", 0.5, length, LEFTWARD)]);
        let (x, y) = (w - length, h - fall);
        let corners = points![x, 0; x, fall; w, fall; w - notch, (h + fall) / 2.; w, h; x - 2. * fall, h; x - 2. * fall, y];
        let crease = [Point::new(x, y)];
        Self {
            face: polygon(&[&corners[1..6], &crease].concat()),
            underside: polygon(&[&corners[5..], &crease].concat()),
            corners,
        }
    }
}

/// A large ring on a stem that ends in a small one.
fn map_pin(p: &mut Painter, w: f64, h: f64) {
    let (x, r) = (w / 2., (w / 2.).min(0.4 * h).min(h / 2. - 7.).max(0.));
    let foot = (r / 10.).max(6.);
    let neck = path![M x - 0.2 * r, 1.95 * r; H x + 0.2 * r; Q x + 2., 2. * r, x + 2., 2.15 * r; V h - 1.9 * foot; H x - 2.;
        V 2.15 * r; Q x - 2., 2. * r, x - 0.2 * r, 1.95 * r; Z];
    let (eye, hole) = (circle(x, r, 0.8 * r), circle(x, h - foot, 0.75 * foot));
    p.ink(join([
        pierced(circle(x, r, r), eye.clone()),
        neck,
        pierced(circle(x, h - foot, foot), hole.clone()),
    ]));
    p.fill(join([eye, hole]));
}
