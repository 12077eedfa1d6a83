//! Piping and instrumentation: valves, instruments and columns.

use crate::{
    builtin::{diamond, hexagon},
    prelude::*,
};

pub(super) const VALVES: &[Builtin] = &[
    shape("valve", valve).sample(100, 60, "valveType=gate;"),
    shape("blockBleedValve", |p, w, h| {
        let top = if p.style.get("actuator").is_some() { 0.235 * h } else { 0. };
        p.within(0., 0., w, 0.588 * h, actuator);
        p.within(0., top, w, h - top, |p| {
            unit_shape(p, join([fit(bow_tie(), 0., 0., 1., 0.46), line(0.5, 0.23, 0.5, 0.5)]));
            unit_shape(inked(p), path![M 0.3, 0.5; H 0.7; L 0.3, 1; H 0.7; Z]);
        });
    })
    .sample(100, 130, ""),
    boxed("autoRecircValve", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        unit_stroke(
            p,
            path![M 0.5, 0, 0.55, 0.05, 0.45, 0.15, 0.55, 0.25, 0.45, 0.35, 0.55, 0.45, 0.49, 0.5],
        );
        p.within(0.08 * w, 0.08 * h, 0.84 * w, 0.84 * h, |p| body(p, "check"));
    })
    .sample(100, 60, ""),
];

pub(super) const INSTRUMENTS: &[Builtin] = &[
    boxed("discInst", |p, _, _| instrument(p, "inst")).pins(COMPASS).sample(50, 50, "mounting=room;"),
    boxed("sharedCont", |p, _, _| instrument(p, "ctrl")).pins(COMPASS).sample(50, 50, "mounting=room;"),
    boxed("compFunc", |p, _, _| instrument(p, "func")).sample(50, 50, "mounting=room;"),
    boxed("progLogCont", |p, _, _| instrument(p, "plc")).pins(COMPASS).sample(50, 50, "mounting=room;"),
    boxed("logic", |p, _, _| instrument(p, "logic")).sample(50, 50, ""),
    shape("indicator", |p, w, h| {
        p.stroke(line(w / 2., w, w / 2., h));
        p.within(0., 0., w, w, |p| instrument(p, p.style.text_or("indType", "inst")));
    })
    .sample(50, 100, "mounting=room;verticalAlign=top;"),
];

pub(super) const MISCELLANEOUS: &[Builtin] = &[
    shape("column", column).sample(50, 120, "columnType=tray;"),
    boxed("fan", |p, w, h| {
        p.shape(ellipse(0., 0., w, h));
        let blade = |turn: f64| {
            Affine::rotate(turn.to_radians()).then_translate((0.5, 0.5).into())
                * ellipse(0., -0.03, 0.3, 0.06)
        };
        let flow = match p.style.get("fanType") {
            Some("axial") => line(0.1, 0.5, 0.3, 0.5),
            Some("radial") => line(0.2, 0.4, 0.2, 0.6),
            _ => BezPath::new(),
        };
        unit_stroke(
            p,
            join([
                path![M 0.3, 0.045, 0.97, 0.33; M 0.3, 0.955, 0.97, 0.67],
                join([0., 130., 230.].map(blade)),
                flow,
            ]),
        );
    })
    .sample(50, 50, ""),
    boxed("conveyor", |p, w, h| {
        let d = h.min(w / 2.);
        p.stroke(path![M d / 2., 0; H w - d / 2.; M d / 2., d; H w - d / 2.]);
        let cleats = steps(0.9 * d, w - 0.9 * d, 0.7 * d)
            .flat_map(|x| [0., 0.9].map(|y| rect(x, y * d, 0.2 * d, 0.1 * d)));
        p.shape(join([0., w - d].map(|x| ellipse(x, 0., d, d)).into_iter().chain(cleats)));
    })
    .sample(200, 50, ""),
];

fn instrument(p: &mut Painter, kind: &str) {
    let (square, round, pointed) = (rect(0., 0., 1., 1.), ellipse(0., 0., 1., 1.), polygon(&diamond(1., 1.)));
    let (outline, inner) = match kind {
        "ctrl" => (square, round),
        "plc" => (square, pointed),
        "func" => (polygon(&hexagon(1., 1., 0.25)), BezPath::new()),
        "logic" => (pointed, BezPath::new()),
        _ => (round, BezPath::new()),
    };
    unit_shape(p, outline);
    unit_stroke(p, inner);
    let mounting = p.style.text_or("mounting", "field");
    p.pen.dashed |= mounting == "inaccessible";
    match mounting {
        "room" | "inaccessible" => unit_stroke(p, line(0., 0.5, 1., 0.5)),
        "local" => unit_stroke(p, join([0.48, 0.52].map(|y| line(0.01, y, 0.99, y)))),
        _ => {}
    }
}

fn bow_tie() -> BezPath {
    path![M 0, 0, 0.5, 0.5, 0, 1; Z; M 1, 0, 0.5, 0.5, 1, 1; Z]
}

fn valve(p: &mut Painter, w: f64, h: f64) {
    let kind = p.style.text_or("valveType", "gate");
    let room = if matches!(kind, "angle" | "angleGlobe" | "threeWay" | "angBlow") { h / 1.2 } else { h };
    let top = if p.style.get("actuator").is_some() { 0.4 * room } else { 0. };
    p.pen.join = Join::Round;
    p.within(0., 0., w, room, actuator);
    p.within(0., top, w, h - top, |p| body(p, kind));
}

fn body(p: &mut Painter, kind: &str) {
    // The port to the right and the port downward of a valve that turns a corner.
    let turning = path![M 0.5, 0.375, 1, 0; V 0.75; Z; M 0.5, 0.375, 0.8, 1; H 0.2; Z];
    let outline = match kind {
        "angle" | "angleGlobe" => turning,
        "threeWay" => join([turning, path![M 0, 0, 0.5, 0.375, 0, 0.75; Z]]),
        "butterfly" | "check" => path![M 0, 0; V 1; M 1, 0; V 1; M 0.05, 0.05, 0.95, 0.95],
        "angBlow" => return,
        _ => bow_tie(),
    };
    let is_closed = p.style.get("defState") == Some("closed");
    p.scoped(|p| unit_shape(if is_closed { inked(p) } else { p }, outline));
    match kind {
        "ball" => unit_shape(p, ellipse(0.3, 0.18, 0.4, 0.64)),
        "plug" => unit_shape(p, fit(polygon(&diamond(0.2, 0.5)), 0.4, 0.25, 1., 1.)),
        "butterfly" => unit_shape(p, ellipse(0.4, 0.33, 0.2, 0.33)),
        "globe" => unit_shape(inked(p), ellipse(0.3, 0.18, 0.4, 0.64)),
        "angleGlobe" => unit_shape(inked(p), ellipse(0.34, 0.175, 0.32, 0.4)),
        "needle" => unit_shape(inked(p), path![M 0.45, 0.1; H 0.55; L 0.5, 1; Z]),
        "selfDrain" => unit_shape(inked(p), path![M 0.5, 0.5; V 0.94; M 0.48, 0.94; H 0.52; L 0.5, 0.99; Z]),
        "check" => unit_shape(inked(p), path![M 0.89, 0.815, 0.957, 0.955, 0.85, 0.93; Z]),
        _ => {}
    }
}

/// What works a valve, on a stem that ends at 0.7 of the box's height.
fn actuator(p: &mut Painter) {
    let Some(kind) = p.style.get("actuator") else { return };
    let (case, none) = (rect(0.325, 0., 0.35, 0.35), BezPath::new());
    let cylinder = join([rect(0.35, 0., 0.3, 0.32), path![M 0.35, 0.16; H 0.65; M 0.5, 0.16; V 0.32]]);
    let air_line = |y: f64| {
        join([line(0.65, y, 1., y), join([0.85, 0.88].map(|x| line(x, y - 0.055, x - 0.05, y + 0.055)))])
    };
    let (head, lines, letter) = match kind {
        "man" => (line(0.25, 0.15, 0.75, 0.15), line(0.5, 0.15, 0.5, 0.35), ""),
        "diaph" => (path![M 0.25, 0.22; A 0.3, 0.24, 0, 1, 0.75, 0.22; Z], line(0.5, 0.22, 0.5, 0.35), ""),
        "balDiaph" => (ellipse(0.25, 0.1, 0.5, 0.18), path![M 0.25, 0.19; H 0.75; M 0.5, 0.28; V 0.35], ""),
        "motor" => (ellipse(0.325, 0., 0.35, 0.35), none, "M"),
        "elHyd" => (ellipse(0.325, 0., 0.35, 0.35), none, "E/H"),
        "spring" => {
            let coil = |(half, y): (f64, f64)| line(0.5 - half, y + half * 0.55, 0.5 + half, y - half * 0.55);
            (
                line(0.5, 0., 0.5, 0.35),
                join([(0.05, 0.08), (0.08, 0.18), (0.11, 0.31), (0.14, 0.43)].map(coil)),
                "",
            )
        }
        "singActing" => (cylinder, air_line(0.16), ""),
        "dblActing" => (cylinder, join([0.08, 0.24].map(air_line)), ""),
        "pilotCyl" => (join([cylinder, rect(0.85, 0.08, 0.15, 0.16)]), line(0.65, 0.16, 0.85, 0.16), ""),
        "solenoidManRes" => (
            join([case, path![M 0.65, 0.42, 0.775, 0.35, 0.9, 0.42, 0.775, 0.49; Z]]),
            line(0.5, 0.42, 0.65, 0.42),
            "S",
        ),
        "angBlow" => return unit_stroke(p, path![M 0.64, 0.2, 0.9, 0.4; M 0.5, 0.7, 0.77, 0.3]),
        "pilot" => (case, none, "P"),
        "solenoid" => (case, none, "S"),
        "digital" => (case, none, "D"),
        "weight" => (case, none, "W"),
        "key" => (case, none, "K"),
        _ => (case, none, ""),
    };
    let (w, h) = p.size();
    unit_stroke(p, line(0.5, 0.32, 0.5, 0.7));
    unit_shape(p, head);
    unit_stroke(p, lines);
    p.font(0.14 * w.min(2. * h), Color::BLACK).bold().text(w / 2., 0.175 * h, letter, CENTER);
}

fn column(p: &mut Painter, w: f64, h: f64) {
    let h = h.max(30.);
    p.shape(path![M 0, 15; A w / 2., 15, 0, 1, w, 15; V h - 15.; A w / 2., 15, 0, 1, 0, h - 15.; Z]);
    let (top, low, pitch) = (25., h - 25., 0.2 * w);
    let rule = |y: f64| line(0., y, w, y);
    let centered = |pitch: f64, last: f64| steps(top + (low - top) % pitch / 2., last, pitch).take(300);
    let packing = |y: f64, tall: f64| path![M 0, y, w, y + tall; M w, y, 0, y + tall];
    let beds = centered(1.2 * w, low - 1.2 * w);
    let trays = steps(top + pitch, low - pitch / 2. - 1e-6, pitch).take(300);
    let ends = join([rule(top), rule(low)]);
    let open_tray = |y: f64, cap: BezPath| join([path![M 0, y; H 0.4 * w; M 0.6 * w, y; H w], cap]);
    let (solid, broken) = match p.style.text_or("columnType", "") {
        "fixed" => (
            join(
                beds.flat_map(|y| [rule(y + 0.12 * w), rule(y + 1.08 * w), packing(y + 0.12 * w, 0.96 * w)]),
            ),
            BezPath::new(),
        ),
        "nozzle" => (
            join(beds.clone().map(|y| packing(y + 0.24 * w, 0.72 * w))),
            join(beds.flat_map(|y| [rule(y + 0.24 * w), rule(y + 0.96 * w)])),
        ),
        "tray" => (BezPath::new(), join(centered(pitch, low).map(rule))),
        "baffle" => {
            let baffle = |(index, y): (usize, f64)| match index % 2 {
                0 => path![M 0, y; H 0.9 * w; V y - 0.3 * pitch],
                _ => path![M w, y; H 0.1 * w; V y - 0.5 * pitch],
            };
            (BezPath::new(), join(trays.enumerate().map(baffle).chain([ends])))
        }
        "valve" => {
            (join(trays.map(|y| open_tray(y, line(0.4 * w, y - pitch / 5., 0.6 * w, y - pitch / 5.)))), ends)
        }
        "bubble" => (
            join(trays.map(|y| {
                open_tray(
                    y,
                    path![M w / 4., y - pitch / 5.; Q w / 2., y - 0.75 * pitch, 0.75 * w, y - pitch / 5.],
                )
            })),
            ends,
        ),
        "fluid" => {
            let row = |(index, y): (usize, f64)| {
                steps(w * if index % 2 == 0 { 0.06 } else { 0.11 }, 0.99 * w, w / 10.)
                    .take(10)
                    .map(move |x| circle(x, y, w / 100.))
            };
            (join(steps(top + 0.06 * w, low, w / 10.).take(100).enumerate().flat_map(row)), ends)
        }
        _ => return,
    };
    p.stroke(solid);
    dashed(p, broken);
}
