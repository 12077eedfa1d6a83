//! The notation of UML.

use super::boxes::decorated;
use crate::{ResolvedStyle, prelude::*};

pub(super) const SHAPES: &[Builtin] = &[
    boxed("umlActor", |p, w, h| {
        p.shape(ellipse(w / 4., 0., w / 2., h / 4.));
        let (x, hip) = (w / 2., h * 2. / 3.);
        let limbs = [0., w].map(|end| path![M x, h / 3.; H end; M x, hip, end, h]);
        p.stroke(join([line(x, h / 4., x, hip), join(limbs)]));
    })
    .pins(&[
        (0.5, 0.),
        (0.25, 0.1),
        (0.75, 0.1),
        (0., 1. / 3.),
        (1., 1. / 3.),
        (0.5, 0.5),
        (0., 1.),
        (1., 1.),
    ]),
    boxed("umlBoundary", |p, w, h| {
        p.stroke(path![M 0, h / 4.; V 0.75 * h; M 0, h / 2.; H w / 6.]);
        p.shape(ellipse(w / 6., 0., w * 5. / 6., h));
    })
    .label(|f| f.inset(f.w / 6., 0., 0., 0.)),
    boxed("umlEntity", |p, w, h| {
        p.shape(ellipse(0., 0., w, h));
        p.stroke(line(w / 8., h, w * 7. / 8., h));
    }),
    boxed("umlControl", |p, w, h| {
        let (tip, barb) = (h * 1.1 / 8., w * 5. / 8.);
        p.stroke(line(w * 3. / 8., tip, barb, 0.));
        p.shape(ellipse(0., h / 8., w, h * 7. / 8.));
        p.stroke(line(w * 3. / 8., tip, barb, h / 4.));
    })
    .label(|f| Rect::new(0., f.h / 8., f.w, f.h)),
    boxed("umlDestroy", |p, w, h| p.stroke(path![M 0, 0, w, h; M w, 0, 0, h])),
    shape("umlLifeline", lifeline)
        .contained_if(|f| f.style.get("participant").is_none())
        .label(|f| area(0., 0., f.w, f.number("size", 40.).min(f.h).max(0.)))
        .pins(&[]),
    boxed("umlFrame", frame)
        .label(|f| f.inset(0., 0., f.w - f.number("width", 60.), f.h - f.number("height", 30.)))
        .pins(BOX),
    shape("umlState", state)
        .bounded_label(|f| f.inset(f.style.get("umlStateConnection").map_or(0., |_| 10.), 0., 0., 0.))
        .pins(BOX),
    boxed("startState", dot).pins(COMPASS),
    boxed("endState", |p, w, h| {
        dot(p, w, h);
        p.stroke(ellipse(0., 0., w, h));
    })
    .pins(COMPASS),
    shape("folder", folder).bounded_label(folder_label).pins(BOX),
    boxed("message", envelope).pins(BOX),
    shape("component", |p, w, h| {
        let (wide, tall) = (p.style.number_or("jettyWidth", 32.), p.style.number_or("jettyHeight", 12.));
        with_jetties(p, w, h, (wide, tall), [0.3, 0.7].map(|share| share * h - tall / 2.));
    }),
    shape("module", |p, w, h| {
        let (wide, tall) = (p.style.number_or("jettyWidth", 20.), p.style.number_or("jettyHeight", 10.));
        let first = tall.min(h - tall);
        with_jetties(p, w, h, (wide, tall), [first, (first + 2. * tall).min(h - tall)]);
    }),
    shape("lollipop", |p, w, h| {
        let size = p.style.number_or("size", 10.);
        p.shape(circle(w / 2., size / 2., size / 2.));
        p.stroke(line(w / 2., size, w / 2., h));
    })
    .pins(&[(0.5, 0.), (0.5, 1.)]),
    shape("requires", |p, w, h| {
        let ball = p.style.number_or("size", 10.) / 2.;
        let r = ball + socket_gap(p);
        let (x, y) = (w / 2., ball + r);
        p.stroke(path![M x, y; V h; M x - r, ball; Q x - r, y, x, y, x + r, y, x + r, ball]);
    })
    .pins(&[(0.5, 0.), (0.5, 1.)]),
    boxed("requiredInterface", |p, w, h| p.stroke(socket(0., w, h))).pins(&[(0., 0.5), (1., 0.5)]),
    shape("providedRequiredInterface", |p, w, h| {
        let gap = socket_gap(p);
        p.shape(ellipse(0., gap, w - 2. * gap, h - 2. * gap));
        p.stroke(socket(w / 2., w, h));
    })
    .pins(&[(0., 0.5), (1., 0.5)]),
];

fn socket(x: f64, w: f64, h: f64) -> BezPath {
    path![M x, 0; Q w, 0, w, h / 2., w, h, x, h]
}

fn socket_gap(p: &Painter) -> f64 {
    p.style.number_or("inset", 2.) + p.pen.width
}

fn dot(p: &mut Painter, w: f64, h: f64) {
    let m = (w.min(h) / 5.).min(4.);
    p.shape(ellipse(m, m, w - 2. * m, h - 2. * m));
}

pub(crate) fn envelope(p: &mut Painter, w: f64, h: f64) {
    p.shape(rect(0., 0., w, h));
    p.stroke(path![M 0, 0, w / 2., h / 2., w, 0]);
}

/// A corner radius where `arcSize` is a length with `absoluteArcSize=1`, and else a fraction and not a percentage.
pub(crate) fn plain_radius(style: &ResolvedStyle, w: f64, h: f64) -> f64 {
    let unit = if style.flag("absoluteArcSize") { 1. } else { w.min(h) };
    (style.number_or("arcSize", 0.1) * unit).min(w.min(h) / 2.).max(0.)
}

fn with_jetties(p: &mut Painter, w: f64, h: f64, (wide, tall): (f64, f64), tops: [f64; 2]) {
    let x = wide / 2.;
    let notches = tops.into_iter().rev().flat_map(|y| points![x, y + tall; 0, y + tall; 0, y; x, y]);
    let corners: Vec<_> = points![x, 0; w, 0; w, h; x, h].into_iter().chain(notches).collect();
    p.shape(polygon(&corners));
    p.stroke(join(tops.map(|y| path![M x, y; H wide; V y + tall; H x])));
}

fn lifeline(p: &mut Painter, w: f64, h: f64) {
    let [head] = p.handle((w / 2., 0.), [("size", 40., h, DOWNWARD)]);
    match p.style.get("participant").filter(|name| *name != "umlLifeline") {
        Some(name) => p.include(name, area(0., 0., w, head)),
        None => decorated(p, w, head, |_, _| {}),
    }
    p.pen.dashed = p.style.flag_or("lifelineDashed", true);
    p.stroke(line(w / 2., head, w / 2., h));
}

fn frame(p: &mut Painter, w: f64, h: f64) {
    let [x, y] = p.handle((0., 0.), [("width", 60., w, RIGHTWARD), ("height", 30., h, DOWNWARD)]);
    let (x, y) = (x.max(10.).min(w), y.max(15.).min(h));
    p.scoped(|p| p.fill_color(p.style.color("swimlaneFillColor")).fill(rect(0., 0., w, h)));
    p.shape(path![M 0, 0; H x; V (y - 15.).max(0.); L (x - 10.).max(0.), y; H 0; Z]);
    p.stroke(path![M x, 0; H w; V h; H 0; V y]);
}

fn state(p: &mut Painter, w: f64, h: f64) {
    let connection = p.style.get("umlStateConnection");
    let x = connection.map_or(0., |_| 10.);
    p.shape(round_rect(
        x,
        0.,
        w - x,
        h,
        if p.style.flag("rounded") { plain_radius(p.style, w, h) } else { 0. },
    ));
    if p.style.get("umlStateSymbol") == Some("collapseState") {
        p.stroke(join([40., 20.].map(|back| round_rect(w - back, h - 20., 10., 10., 3.))));
        p.stroke(line(w - 30., h - 15., w - 20., h - 15.));
    }
    if matches!(connection, Some("connPointRefEntry" | "connPointRefExit")) {
        p.shape(circle(10., h / 2., 10.));
    }
    if connection == Some("connPointRefExit") {
        p.stroke(fit(path![M -1, -1, 1, 1; M 1, -1, -1, 1], 10., h / 2., 5., 5.));
    }
}

fn folder(p: &mut Painter, w: f64, h: f64) {
    let is_left = p.style.get("tabPosition") == Some("left");
    let (origin, way) = if is_left { ((0., 0.), RIGHTWARD) } else { ((w, 0.), LEFTWARD) };
    let [tab, y] = p.handle(origin, [("tabWidth", 60., w, way), ("tabHeight", 20., h, DOWNWARD)]);
    let radius = plain_radius(p.style, w, h).min((h - y) / 2.);
    let tab = tab.max(radius).min(w - radius);
    let radius = if p.style.flag("rounded") { radius } else { 0. };
    let (from, to) = if is_left { (radius, tab) } else { (w - tab, w - radius) };
    p.shape(join([round_rect(0., y, w, h - y, radius), path![M from, y; V 0; H to; V y]]));
    if p.style.get("folderSymbol") == Some("triangle") {
        p.stroke(path![M w - 30., y + 20., w - 20., y + 10., w - 10., y + 20.; Z]);
    }
}

fn folder_label(f: &Frame) -> Rect {
    let y = f.number("tabHeight", 15.);
    if !f.style.flag("labelInHeader") {
        return f.inset(0., y, 0., 0.);
    }
    let near = if f.style.flag("rounded") { plain_radius(f.style, f.w, f.h).min((f.h - y) / 2.) } else { 0. };
    let far = f.w - f.number("tabWidth", 15.);
    if f.style.get("tabPosition") == Some("left") {
        f.inset(near, 0., far, f.h - y)
    } else {
        f.inset(far, 0., near, f.h - y)
    }
}
