//! ArchiMate. Each element has one sign, which is either the whole shape or a badge in the corner of a box.

use crate::{builtin::hexagon, prelude::*};

const BADGE: f64 = 15.;

/// Version 2 has these as well as [`SHAPES`].
pub(super) const OLDER: &[Builtin] = &[
    shape("business", |p, w, h| {
        p.shape(round_rect(0., 0., w, h, 10.));
        let kind = p.style.text_or("busType", "process");
        badge(p, w - 20., 5., if kind == "event" { "event2" } else { kind });
    }),
    shape("motiv", |p, w, h| {
        p.shape(octagon(w, h));
        let kind = match p.style.text_or("motivType", "stake") {
            "stake" => "role",
            "req" => "requirement",
            "const" => "constraint",
            "princ" => "principle",
            kind => kind,
        };
        badge(p, w - 20., 5., kind);
    }),
    shape("representation", |p, _, _| sign(p, "deliverable")),
];

pub(super) const SHAPES: &[Builtin] = &[
    shape("application", |p, w, h| {
        p.shape(match p.style.text_or("archiType", "") {
            "rounded" => round_rect(0., 0., w, h, 10.),
            "oct" if w.min(h) >= 20. => octagon(w, h),
            _ => rect(0., 0., w, h),
        });
        badge(p, w - 20., 5., p.style.text_or("appType", ""));
    })
    .pins(BOX)
    .sample(150, 75, "appType=comp;archiType=square;fillColor=#99ffff;"),
    shape("tech", |p, w, h| {
        p.shape(block(w, h, 10., 10.));
        badge(p, w - 30., 15., p.style.text_or("techType", "device"));
    })
    .pins(BOX)
    .sample(150, 75, "techType=device;fillColor=#AFFFAF;"),
    shape("location", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        badge(p, w - 20., 5., "location");
    }),
    shape("gap", |p, w, _| {
        sign(p, "deliverable");
        badge(p, w - 20., 5., "gap");
    }),
    shape("businessObject", |p, w, h| ruled(p, w, h, line(0., 15., w, 15.))).sample(
        150,
        75,
        "fillColor=#ffff99;",
    ),
    shape("contract", |p, w, h| ruled(p, w, h, path![M 0, 15; H w; M 0, h - 15.; H w])).sample(
        150,
        75,
        "fillColor=#ffff99;",
    ),
    shape("product", |p, w, h| ruled(p, w, h, path![M 0, 15; H 0.6 * w; V 0])).sample(
        150,
        75,
        "fillColor=#ffff99;",
    ),
    shape("representation", |p, w, _| {
        sign(p, "deliverable");
        p.stroke(line(0., 15., w, 15.));
    }),
    shape(
        "component collaboration interface process function interaction service requirement constraint event event2 \
         actor role deliverable distribution resource capability course node device sysSw artifact commNetw path \
         driver assess goal outcome principle material facility equipment plateau network locationIcon gapIcon",
        |p, _, _| sign(p, p.style.shape().rsplit('.').next().unwrap_or_default().trim_end_matches("Icon")),
    ),
];

fn octagon(w: f64, h: f64) -> BezPath {
    polygon(&mirrored(&points![0, 10; 10, 0; w - 10., 0; w, 10], h))
}

fn ruled(p: &mut Painter, w: f64, h: f64, rules: BezPath) {
    p.shape(rect(0., 0., w, h));
    if h >= 15. {
        p.stroke(rules);
    }
}

/// A box in perspective, `x` by `y` deep.
fn block(w: f64, h: f64, x: f64, y: f64) -> BezPath {
    path![M 0, y, x, 0; H w; V h - y; L w - x, h; H 0; Z; M 0, y; H w - x; V h; M w, 0, w - x, y]
}

fn badge(p: &mut Painter, left: f64, top: f64, kind: &str) {
    let (x, y) = match kind {
        "comp" => (1., 0.),
        "artifact" => (2., 0.),
        "actor" | "location" => (3., 0.),
        "interface2" | "material" | "resource" => (0., 1.),
        "netw" | "network" | "gap" => (0., 2.),
        "collab" | "serv" | "service" | "event" | "event2" | "proc" | "process" => (0., 3.),
        "interface" | "role" | "requirement" | "constraint" | "distribution" => (0., 4.),
        "commPath" | "path" => (0., 5.),
        _ => (0., 0.),
    };
    p.pen.dashed = false;
    p.within(left + x, top + y, BADGE - 2. * x, BADGE - 2. * y, |p| sign(p, kind));
}

fn gear(x: f64, y: f64, radius: f64) -> BezPath {
    let corner = |turn: f64, share: f64| on_ellipse(Point::new(x, y), Vec2::splat(radius * share), turn);
    let tooth = |turn: f64| {
        [(0., 0.75), (0.02, 1.), (0.06, 1.), (0.08, 0.75)].map(|(on, share)| corner(turn + on, share))
    };
    join([polygon(&steps(0., 0.9, 0.125).flat_map(tooth).collect::<Vec<_>>()), circle(x, y, 0.45 * radius)])
}

/// Paints a sign over the whole box: filled parts in turn, then lines, then solid parts.
fn sign(p: &mut Painter, kind: &str) {
    let (w, h) = p.size();
    // The width of a half circle as tall as the box.
    let r = (h / w / 2.).min(0.5);
    let arrow_tips = path![M 0.2, 0, 0, 0.5, 0.2, 1; M 0.8, 0, 1, 0.5, 0.8, 1];
    let filled = match kind {
        "comp" | "component" => {
            vec![rect(0.25, 0., 0.75, 1.), join([0.25, 0.6].map(|y| rect(0., y, 0.5, 0.15)))]
        }
        "collab" | "collaboration" => vec![ellipse(0., 0., 0.6, 1.), ellipse(0.4, 0., 0.6, 1.)],
        "interface" => vec![ellipse(0.5, 0., 0.5, 1.), line(0., 0.5, 0.5, 0.5)],
        "proc" | "process" => vec![polygon(&mirrored(&points![0, 0.3; 0.6, 0.3; 0.6, 0; 1, 0.5], 1.))],
        "func" | "function" => vec![path![M 0.5, 0, 1, 0.2; V 1; L 0.5, 0.8, 0, 1; V 0.2; Z]],
        "interaction" => {
            vec![path![M 0.55, 0; A 0.45, 0.5, 0, 1, 0.55, 1; Z; M 0.45, 0; A 0.45, 0.5, 0, 0, 0.45, 1; Z]]
        }
        "serv" | "service" => {
            vec![path![M 1. - r, 0; A r, 0.5, 0, 1, 1. - r, 1; H r; A r, 0.5, 0, 1, r, 0; Z]]
        }
        "event" => vec![path![M 1. - r, 0; A r, 0.5, 0, 1, 1. - r, 1; H 0; L r, 0.5, 0, 0; Z]],
        "event2" => vec![path![M 1. - r, 0; A r, 0.5, 0, 1, 1. - r, 1; H 0; A r, 0.5, 0, 0, 0, 0; Z]],
        "requirement" | "constraint" => vec![path![M 0.25, 0; H 1; L 0.75, 1; H 0; Z]],
        "actor" => vec![ellipse(0.2, 0., 0.6, 0.3)],
        "role" => vec![path![M 0.8, 0; H 0.2; A 0.2, 0.5, 0, 0, 0.2, 1; H 0.8], ellipse(0.6, 0., 0.4, 1.)],
        "deliverable" => {
            vec![path![M 0, 0; H 1; V 0.85; A 0.35, 0.35, 0, 0, 0.5, 0.85,  0.35, 0.35, 0, 1, 0, 0.85; Z]]
        }
        "distribution" => vec![fit(polygon(&hexagon(1., 0.5, 0.1)), 0., 0.25, 1., 1.)],
        "node" => vec![block(1., 1., 0.25, 0.25)],
        "device" => vec![round_rect(0., 0., 1., 0.88, 0.1), path![M 0.1, 0.88, 0, 1; H 1; L 0.9, 0.88]],
        "sysSw" => vec![ellipse(0.3, 0., 0.7, 0.7), ellipse(0., 0.02, 0.98, 0.98)],
        "artifact" => vec![path![M 0, 0; H 0.7; L 1, 0.22; V 1; H 0; Z]],
        _ => Vec::new(),
    };
    filled.into_iter().for_each(|part| unit_shape(p, part));

    let rings = |x, y, radii: &[f64]| join(radii.iter().map(|radius| circle(x, y, *radius)));
    let lines = match kind {
        "constraint" => line(0.45, 0., 0.2, 1.),
        "actor" => path![M 0.5, 0.3; V 0.75; M 0, 0.45; H 1; M 0, 1, 0.5, 0.75, 1, 1],
        "artifact" => path![M 0.7, 0; V 0.22; H 1],
        "interface2" => path![M 0, 0.5; H 0.6; M 1, 0; A 0.4, 0.5, 0, 0, 1, 1],
        "location" => {
            path![M 0.5, 1; Q 0.47, 0.8, 0.345, 0.7; A 0.538, 0.364, 0, 1, 0.5, 0,  0.538, 0.364, 0, 1, 0.655, 0.7; Q 0.53, 0.8, 0.5, 1]
        }
        "netw" | "network" => path![M 0.4, 0.2; H 0.85; L 0.6, 0.8; H 0.15; Z],
        "commNetw" => join([arrow_tips, line(0., 0.5, 1., 0.5)]),
        "distribution" | "path" | "commPath" => arrow_tips,
        "driver" => join([
            circle(0.5, 0.5, 0.4),
            path![M 0, 0.5; H 1; M 0.5, 0; V 1; M 0.145, 0.145, 0.855, 0.855; M 0.145, 0.855, 0.855, 0.145],
        ]),
        "assess" => join([circle(0.6, 0.4, 0.4), line(0., 1., 0.32, 0.68)]),
        "goal" => rings(0.5, 0.5, &[0.5, 0.35]),
        "outcome" => join([
            rings(0.4, 0.6, &[0.4, 0.25, 0.1]),
            path![M 0.4, 0.6, 0.9, 0.1; M 0.42, 0.4, 0.4, 0.6, 0.6, 0.58; M 0.8, 0, 0.75, 0.25, 1, 0.2],
        ]),
        "course" => join([
            rings(0.7, 0.3, &[0.3, 0.2]),
            path![M 0, 1; Q 0.1, 0.7, 0.41, 0.56; M 0.14, 0.54, 0.41, 0.56, 0.3, 0.78],
        ]),
        "principle" => round_rect(0.02, 0.02, 0.96, 0.96, 0.12),
        "material" => join([
            polygon(&hexagon(1., 1., 0.25)),
            path![M 0.15, 0.5, 0.31, 0.2; M 0.69, 0.2, 0.85, 0.5; M 0.32, 0.8; H 0.68],
        ]),
        "resource" => join([
            round_rect(0., 0.2, 0.9, 0.6, 0.07),
            rect(0.9, 0.4, 0.1, 0.2),
            join([0.19, 0.35, 0.51].map(|x| line(x, 0.34, x, 0.65))),
        ]),
        "capability" => fit(
            join(
                [(2., 0.), (1., 1.), (2., 1.), (0., 2.), (1., 2.), (2., 2.)].map(|(x, y)| rect(x, y, 1., 1.)),
            ),
            0.,
            0.,
            1. / 3.,
            1. / 3.,
        ),
        "gap" => join([ellipse(0.15, 0., 0.7, 1.), path![M 0, 0.35; H 1; M 0, 0.65; H 1]]),
        "facility" => {
            path![M 0, 1; V 0; H 0.13; V 0.7; L 0.42, 0.55; V 0.7; L 0.71, 0.55; V 0.7; L 1, 0.55; V 1; Z]
        }
        "equipment" => join([gear(0.72, 0.26, 0.27), gear(0.36, 0.66, 0.35)]),
        _ => BezPath::new(),
    };
    unit_stroke(p, lines);
    if matches!(kind, "path" | "commPath") {
        dashed(p, line(0., h / 2., w, h / 2.));
    }

    let solid = match kind {
        "netw" | "network" => {
            join([(0.25, 0.), (0.7, 0.), (0., 0.6), (0.45, 0.6)].map(|(x, y)| ellipse(x, y, 0.3, 0.4)))
        }
        "driver" | "goal" => circle(0.5, 0.5, 0.2),
        "principle" => {
            join([path![M 0.45, 0.7, 0.42, 0.15; H 0.58; L 0.55, 0.7; Z], rect(0.45, 0.75, 0.1, 0.1)])
        }
        "plateau" => join([0., 1., 2.].map(|row| rect(0.4 - 0.2 * row, 0.4 * row, 0.6, 0.2))),
        _ => return,
    };
    p.ink(fit(solid, 0., 0., w, h));
}
