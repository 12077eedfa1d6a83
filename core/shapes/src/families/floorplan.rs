//! Walls, doors, windows and stairs, and the cabinets that stand among them.

use crate::prelude::*;

/// The thickness of a door, and the width of its posts.
const LEAF: f64 = 5.;
const TREAD: f64 = 25.;

pub(super) const SHAPES: &[Builtin] = &[
    shape("wall", wall).sample(100, 10, "fillColor=strokeColor;"),
    shape("wallCorner", |p, w, h| {
        let t = thickness(p);
        p.shape(path![M 0, h; V 0; H w; V t; H t; V h; Z]);
    })
    .sample(100, 100, "fillColor=strokeColor;"),
    shape("wallU", |p, w, h| {
        let t = thickness(p);
        p.shape(path![M 0, h; V 0; H w; V h; H w - t; V t; H t; V h; Z]);
    })
    .sample(100, 100, "fillColor=strokeColor;"),
    shape("room", |p, w, h| {
        let t = thickness(p);
        p.shape(pierced(rect(0., 0., w, h), rect(t, t, w - 2. * t, h - 2. * t)));
    })
    .sample(100, 100, "fillColor=strokeColor;"),
    shape("window", |p, w, h| {
        wall(p, w, h);
        p.stroke(line(0., h / 2., w, h / 2.));
    })
    .sample(100, 10, ""),
    shape("dimension", dimension).sample(200, 40, "verticalAlign=top;"),
    shape("dimensionBottom", dimension_below).sample(200, 40, "verticalAlign=bottom;"),
    shape("stairs", |p, w, h| {
        let w = w.max(50.);
        flight(p, w, h, w);
        p.stroke(path![M w - TREAD, 0, w, h / 2., w - TREAD, h]);
    })
    .sample(300, 100, ""),
    shape("stairsRest", |p, w, h| {
        let w = w.max(50.).max(h);
        let landing = w - h / 2.;
        flight(p, w, h, landing);
        p.stroke(path![M w, 0, landing, h / 2., w, h; M landing, 0; V h]);
    })
    .sample(300, 200, ""),
    shape("doorLeft", |p, w, _| door(p, w, 0., &[(0., w, 1.)])).sample(80, 85, "aspect=fixed;"),
    shape("doorRight", |p, w, _| door(p, w, 0., &[(w, 0., 1.)])).sample(80, 85, "aspect=fixed;"),
    shape("doorDouble", |p, w, _| pair(p, w, w / 2.)).sample(160, 85, "aspect=fixed;"),
    shape("doorUneven", |p, w, _| {
        let x = share(p, "dx", 0.3);
        pair(p, w, x);
    })
    .sample(160, 117, "dx=0.3;"),
    shape("doorOpposing", |p, w, _| {
        let x = share(p, "dx", 0.3);
        door(p, w, x, &[(0., x, -1.), (w, x, 1.)]);
        p.stroke(line(x, x, x, x + LEAF));
    })
    .sample(160, 165, "dx=0.5;"),
    shape("doorDoubleAction", |p, w, h| {
        let y = (h - LEAF) / 2.;
        door(p, w, y, &[(0., w, 1.)]);
        p.pen.dashed = true;
        p.stroke(swing(y, (0., w, -1.)));
    })
    .sample(80, 165, "aspect=fixed;"),
    shape("doorRevolving", |p, w, h| {
        let (x, y, r) = (w / 2., h / 2., w.min(h) / 2.);
        blocks(p, &[[x - r, y - 2.5, 2. * r, LEAF], [x - 2.5, y - r, LEAF, 2. * r]]);
        p.stroke(circle(x, y, r));
    })
    .sample(80, 80, "aspect=fixed;"),
    shape("doorPocket", |p, w, h| {
        let x = share(p, "dx", 0.5);
        posts(p, x, w, h / 2.);
        blocks(p, &[[0., h / 2. - 2.5, w - x, LEAF]]);
    })
    .sample(104, 10, "dx=0.2;"),
    shape("doorDoublePocket", |p, w, h| {
        let (x, y) = (share(p, "dx", 0.5), h / 2. - 2.5);
        posts(p, x, w - x, h / 2.);
        blocks(p, &[[0., y, w / 2. - x, LEAF], [w / 2. + x, y, w / 2. - x, LEAF]]);
    })
    .sample(104, 10, "dx=0.1;"),
    shape("doorBypass", |p, w, h| sliding(p, w, h, LEAF)).sample(104, 10, "dx=0.3;"),
    shape("doorSlidingGlass", |p, w, h| sliding(p, w, h, 2.)).sample(104, 10, "dx=0.3;"),
    shape("windowGlider", |p, w, h| {
        let (x, y) = (share(p, "dx", 0.5), h / 2.);
        blocks(p, &[[0., y - 5., w, 10.], [0., y, w / 2., 1.], [x, y - 1., w / 2., 1.]]);
    })
    .sample(100, 10, "dx=0.25;"),
    shape("doorBifold", |p, w, h| {
        let x = share(p, "dx", 0.5).max(LEAF);
        let fold = path![M LEAF, h - 10., (x / 2.).max(LEAF), 0, x, h - 10.];
        posts(p, 0., w, h - 5.);
        p.width(3. * p.param("strokeWidth", 0.5, f64::MAX))
            .stroke(join([fit(fold.clone(), w, 0., -1., 1.), fold]));
    })
    .sample(160, 40, "dx=0.3;"),
    shape("doorAccordion", |p, w, h| {
        let x = share(p, "dx", 0.5).max(LEAF).min(w - LEAF);
        posts(p, 0., w, h / 2.);
        let pleats = path![M 0, 0.5, 0.1, 0, 0.3, 1, 0.5, 0, 0.7, 1, 0.9, 0, 1, 0.5];
        p.width(3. * p.param("strokeWidth", 0.5, f64::MAX)).stroke(fit(pleats, LEAF, 0., x - LEAF, h));
    })
    .sample(160, 30, "dx=0.5;"),
    shape("doorOverhead", |p, w, h| {
        posts(p, 0., w, h - 5.);
        blocks(p, &[[LEAF, 0., w - 10., h - 5.]]);
    })
    .sample(250, 30, ""),
    shape("opening", |p, w, h| blocks(p, &[[0., 0., LEAF, h], [w - LEAF, 0., LEAF, h]])).sample(40, 10, ""),
    shape("windowGarden", |p, w, h| {
        let pitch = (w - 12.) / p.param("windowPanes", 3., 20.).max(1.);
        posts(p, 0., w, h - 5.);
        let panes = steps(7., w - 8., pitch)
            .take(20)
            .flat_map(|x| points![x, h; x, 2; x + pitch - 2., 2; x + pitch - 2., h]);
        p.shape(polygon(&panes.chain(points![w - 5., h; w - 5., 0; 5, 0; 5, h]).collect::<Vec<_>>()));
    })
    .sample(100, 20, ""),
    boxed("windowBow", |p, w, h| {
        let d = h.min(w / 2.);
        p.stroke(fit(path![M 0, 0, d, d, w - d, d, w, 0], 0., (h - d) / 2., 1., 1.));
    })
    .sample(100, 20, "strokeWidth=3;"),
    boxed("windowBay", |p, w, h| {
        p.stroke(fit(path![M 0, 0, 0.15, 0.6, 0.35, 1, 0.65, 1, 0.85, 0.6, 1, 0], 0., 0., w, h))
    })
    .sample(100, 50, "strokeWidth=3;"),
];

pub(super) const CABINETS: &[Builtin] = &[
    shape("cabinet", |p, w, h| {
        let base = if p.style.flag("hasStand") { 40. } else { 15. };
        p.shape(rect(0., 0., w, h));
        p.stroke(path![M 0, 15; H w; M 15, 15; V h; M w - 15., 15; V h]);
        p.shape(rect(0., h - base, w, base));
    })
    .sample(250, 400, "hasStand=1;"),
    shape("coverPlate", |p, w, h| {
        p.shape(pierced(rect(0., 0., w, h), rect(10., h / 2. - 12.5, w - 20., 25.)))
    })
    .sample(220, 50, ""),
    shape("dimension", dimension),
    shape("dimensionBottom", dimension_below),
];

fn thickness(p: &Painter) -> f64 {
    p.style.number_or("wallThickness", 10.)
}

fn wall(p: &mut Painter, w: f64, h: f64) {
    p.shape(rect(0., (h - thickness(p)) / 2., w, thickness(p)));
}

pub(super) fn dimension(p: &mut Painter, w: f64, h: f64) {
    let end = path![M 10, 15, 0, 20, 10, 25; M 0, 15; V h];
    p.stroke(join([line(0., 20., w, 20.), fit(end.clone(), w, 0., -1., 1.), end]));
}

fn dimension_below(p: &mut Painter, w: f64, h: f64) {
    p.mirror(area(0., 0., w, h), (false, true));
    dimension(p, w, h);
}

fn flight(p: &mut Painter, w: f64, h: f64, last_tread: f64) {
    p.shape(rect(0., 0., w, h));
    p.stroke(join(steps(TREAD, last_tread - 1e-6, TREAD).map(|x| line(x, 0., x, h)).chain([line(
        0.,
        h / 2.,
        w,
        h / 2.,
    )])));
}

fn posts(p: &mut Painter, left: f64, right: f64, y: f64) {
    blocks(p, &[[left, y - 5., LEAF, 10.], [right - LEAF, y - 5., LEAF, 10.]]);
}

fn sliding(p: &mut Painter, w: f64, h: f64, leaf: f64) {
    let (x, y) = (share(p, "dx", 0.5), h / 2.);
    posts(p, 0., w, y);
    blocks(p, &[[0., y, w / 2., leaf], [x, y - leaf, w / 2., leaf]]);
}

/// The sweep of a leaf, by its hinge, its latch, and 1 if it opens downward or else -1.
fn swing(top: f64, (hinge, latch, way): (f64, f64, f64)) -> BezPath {
    let y = if way > 0. { top + LEAF } else { top };
    fit(path![M 1, 0; A 1, 1, 0, 1, 0, 1; V 0], hinge, y, latch - hinge, (latch - hinge).abs() * way)
}

fn door(p: &mut Painter, w: f64, top: f64, leaves: &[(f64, f64, f64)]) {
    p.shape(rect(0., top, w, LEAF));
    p.stroke(join(leaves.iter().map(|leaf| swing(top, *leaf))));
}

fn pair(p: &mut Painter, w: f64, meeting: f64) {
    door(p, w, 0., &[(0., meeting, 1.), (w, meeting, 1.)]);
    p.stroke(line(meeting, 0., meeting, LEAF));
}
