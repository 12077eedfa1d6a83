//! Value stream maps.

use crate::prelude::*;

pub(super) const SHAPES: &[Builtin] = &[
    boxed("schedule", |p, w, h| p.shape(rect(0., 0., w, h))).pins(BOX).sample(100, 70, ""),
    boxed("outside_sources", |p, _, _| {
        unit_shape(p, path![M 0, 1; V 0.3; L 0.33, 0.02; V 0.3; L 0.67, 0.02; V 0.3; L 1, 0.02; V 1; Z]);
    })
    .sample(100, 70, ""),
    boxed("manufacturing_process", |p, w, h| _ = process(p, w, h)).pins(BOX).sample(
        100,
        70,
        "verticalAlign=top;",
    ),
    boxed("manufacturing_process_shared", |p, w, h| {
        let top = process(p, w, h);
        p.width(p.pen.width / 2.).stroke(hatching(area(0., top, w, h - top), 10. - top % 10., 10.));
    })
    .pins(BOX)
    .sample(100, 70, "verticalAlign=top;"),
    boxed("data_box", |p, w, h| {
        p.shape(path![M 0, h; V 0; H w; V h]);
        unit_stroke(p, rules(&[0.2, 0.4, 0.6, 0.8]));
    })
    .sample(100, 100, ""),
    boxed("buffer_or_safety_stock", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        unit_stroke(p, rules(&[0.34, 0.66]));
    })
    .sample(35, 100, ""),
    boxed("supermarket", |p, _, _| unit_shape(p, join([path![M 0, 0; H 1; V 1; H 0], rules(&[0.33, 0.67])])))
        .sample(60, 100, ""),
    boxed("work_cell", |p, _, _| unit_shape(p, path![M 0, 0; H 1; V 1; H 0.65; V 0.4; H 0.35; V 1; H 0; Z]))
        .sample(70, 60, ""),
    boxed("inventory_box", |p, _, _| {
        unit_shape(p, path![M 0, 1, 0.5, 0, 1, 1; Z]);
        unit_stroke(p, path![M 0.4, 0.45; H 0.6; M 0.5, 0.45; V 0.85; M 0.4, 0.85; H 0.6]);
    })
    .sample(100, 90, ""),
    boxed("push_arrow", |p, w, h| {
        let arrow = |from: f64| polygon(&mirrored(&points![from, 0.17; 0.75, 0.17; 0.75, 0; 1, 0.5], 1.));
        unit_shape(p, arrow(0.));
        p.ink(fit(
            join([join([0., 0.24, 0.48].map(|x| rect(x, 0.17, 0.12, 0.66))), arrow(0.72)]),
            0.,
            0.,
            w,
            h,
        ));
    })
    .sample(100, 30, ""),
    shape("physical_pull", |p, _, _| {
        unit_stroke(p, path![M 0.732, 0.074; A 0.483, 0.496, 1, 0, 0.955, 0.619]);
        unit_shape(p, path![M 0.907, 0.619, 0.979, 0.495, 1, 0.644; Z]);
    })
    .sample(100, 100, ""),
    shape("fifo_lane", |p, w, h| {
        let top = heading(p, h);
        p.stroke(path![M 0, top; H w; M 0, h; H w]);
        let goods =
            [rect(0.02, 0., 0.26, 1.), ellipse(0.35, 0., 0.26, 1.), path![M 0.69, 0; H 0.98; L 0.835, 1; Z]];
        p.shape(fit(join(goods), 0., top + 4., w, h - top - 8.));
    })
    .sample(100, 50, "verticalAlign=top;"),
    boxed("fifo_sequence_flow", |p, _, _| {
        unit_stroke(p, join([rules(&[0., 1.]), path![M 0.05, 0.5; H 0.15; M 0.75, 0.5; H 0.88]]));
        unit_shape(inked(p), path![M 0.88, 0.39, 0.98, 0.5, 0.88, 0.61]);
    })
    .sample(100, 50, ""),
    boxed("truck_shipment", |p, _, _| {
        unit_shape(p, join([rect(0., 0., 0.6, 0.8), rect(0.6, 0.35, 0.4, 0.45)]));
        unit_shape(inked(p), join([0.25, 0.75].map(|x| circle(x, 0.9, 0.1))));
    })
    .sample(100, 100, ""),
    boxed("boat_shipment", |p, _, _| {
        unit_shape(p, path![M 0.15, 0.77, 0.5, 0, 0.85, 0.77; Z; M 0.2, 1, 0, 0.8, 1, 0.8, 0.8, 1; Z])
    })
    .sample(100, 100, ""),
    boxed("rail_shipment", |p, _, _| {
        let wheels = [0.15, 0.34, 0.6, 0.79].map(|x| ellipse(x, 0.8, 0.06, 0.2));
        unit_shape(p, join([0.1, 0.55].map(|x| rect(x, 0., 0.35, 0.8)).into_iter().chain(wheels)));
        unit_stroke(p, path![M 0, 1; H 1; M 0.45, 0.7; H 0.55]);
    })
    .sample(100, 30, ""),
    shape("warehouse", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        unit_stroke(p, path![M 0, 0.4; H 1; M 0.15, 1; V 0.55; H 0.3; V 1]);
        p.stroke(ellipse(0.27 * w, 0.75 * h, 0.02 * w, 0.02 * w));
    })
    .sample(100, 60, "verticalAlign=top;"),
    boxed("crossDock", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        let route =
            |(from, to): (f64, f64)| path![M 0.1, from; H 0.35; C 0.52, from, 0.48, to, 0.65, to; H 0.9];
        unit_stroke(
            p,
            join([
                rules(&[0.25]),
                join([(0.4, 0.6), (0.4, 0.7), (0.4, 0.8), (0.8, 0.4), (0.8, 0.7)].map(route)),
            ]),
        );
    })
    .sample(100, 80, "verticalAlign=top;"),
    boxed("orders", |p, _, _| {
        unit_shape(p, rect(0., 0.56, 1., 0.44));
        unit_stroke(p.width(p.pen.width / 2.), join(steps(0., 0.55, 0.0318).map(|y| line(0.05, y, 0.95, y))));
    })
    .sample(100, 100, "verticalAlign=bottom;"),
    boxed("control_center", |p, _, _| {
        unit_shape(p, join([rect(0.15, 0., 0.7, 0.8), rect(0., 0.8, 1., 0.2)]))
    })
    .sample(100, 80, ""),
    boxed("sequenced_pull_ball", |p, _, _| {
        unit_shape(p, circle(0.5, 0.5, 0.5));
        unit_shape(inked(p), circle(0.5, 0.5, 0.35));
    })
    .sample(60, 60, ""),
    shape("production_kanban", |p, w, _| signal(p, 25., card(w - 75., 0.))).sample(150, 100, ""),
    shape("withdrawal_kanban", |p, w, _| {
        signal(p, 25., card(w - 75., 0.));
        p.stroke(fit(hatching(area(0., 0., 60., 50.), 15., 10.), w - 15., 0., -1., 1.));
    })
    .sample(150, 100, ""),
    shape("signal_kanban", |p, w, _| signal(p, 15., path![M w - 65., 0; H w - 25.; L w - 45., 45; Z]))
        .sample(100, 90, ""),
    shape("batched_kanban", |p, w, h| {
        let (w, y) = (w.max(110.), h / 2.);
        p.stroke(line(4., y, w, y));
        [0., 10., 20.].into_iter().for_each(|shift| p.shape(card(w / 2. - 20. - shift, y - 35. + shift)));
        inked(p).shape(path![M w - 10., y - 4., w, y, w - 10., y + 4.; Z]);
    })
    .sample(200, 80, ""),
    shape("timeline", timeline),
    shape("timeline2", |p, w, h| {
        let level = |p: &Painter, key| if p.style.number_or(key, 0.) > 0.5 { h } else { 0. };
        let mut corners = vec![Point::new(0., level(p, "dy1"))];
        for (across, down) in [("dx2", "dy2"), ("dx3", "dy3"), ("dx4", "dy4"), ("dx5", "dy5"), ("", "dy6")] {
            let x =
                if across.is_empty() { w } else { p.handle((0., h / 2.), [(across, 0., w, RIGHTWARD)])[0] };
            corners.extend(points![x, corners[corners.len() - 1].y; x, level(p, down)]);
        }
        p.stroke(rounded_polyline(&corners, 0.));
    })
    .sample(500, 50, "dx2=100;dy2=1;dx3=200;dx4=300;dy4=1;dx5=400;"),
];

/// Level lines across a box of 1 by 1.
fn rules(heights: &[f64]) -> BezPath {
    join(heights.iter().map(|y| line(0., *y, 1., *y)))
}

fn heading(p: &Painter, h: f64) -> f64 {
    (1.5 * p.param("fontSize", 8., h)).min(h)
}

/// Paints a box with a heading, and gives the height of that.
fn process(p: &mut Painter, w: f64, h: f64) -> f64 {
    let top = heading(p, h);
    p.shape(rect(0., 0., w, h));
    p.stroke(line(0., top, w, top));
    top
}

fn card(x: f64, y: f64) -> BezPath {
    path![M x, y; H x + 45.; L x + 60., y + 15.; V y + 50.; H x; Z]
}

/// A token on a dashed arrow that comes in from the right at height `y` and turns down.
fn signal(p: &mut Painter, y: f64, token: BezPath) {
    let (w, h) = p.size();
    p.pen.dashed = true;
    p.stroke(path![M 4, h - 10.; V y; H w]);
    p.pen.dashed = false;
    p.shape(token);
    inked(p).shape(path![M 0, h - 10., 4, h, 8, h - 10.; Z]);
}

/// A square wave from `mainText`, which lists each stretch's length and name.
fn timeline(p: &mut Painter, w: f64, h: f64) {
    let default = "20,Time 1,50,Time 2,30,Time 3,40,Time 4,30,Time 5,50,Time 6,20,Time 7";
    let fields: Vec<_> = p.style.text_or("mainText", default).split(',').take(400).collect();
    let length = |stretch: &[&str]| crate::style::parse_number(stretch[0]).unwrap_or(0.).max(0.);
    let (total, top): (f64, _) =
        (fields.chunks(2).map(length).sum(), 1.5 * p.style.number_or("fontSize", 12.));
    let (mut wave, mut x) = (path![M 0, h], 0.);
    for (stretch, (level, next)) in fields.chunks_exact(2).zip([(h, top), (top, h)].into_iter().cycle()) {
        let span = w * length(stretch) / total;
        x += span;
        wave.line_to((x, level));
        wave.line_to((x, next));
        p.text(x - span / 2., level - top / 2., stretch[1], CENTER);
    }
    p.stroke(wave);
}
