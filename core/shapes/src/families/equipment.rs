//! Racks, network buses and message channels.

use crate::prelude::*;

/// The size of one rack unit in the shapes whose size is fixed.
const UNIT: (f64, f64) = (160.9, 14.8);
/// The height of a cabinet's top and base, and the width of its rails.
const CAP: f64 = 21.;
const RAIL: f64 = 9.;

pub(super) const RACK: &[Builtin] = &[
    shape("container", |p, w, h| {
        let numbering = p.style.text_or("numDisp", "ascend");
        let x = if numbering == "off" { 0. } else { 24. };
        cabinet(p, x, (w - x).max(0.), h);
        if numbering != "off" && w > 66. {
            let unit = p.style.number_or("rackUnitSize", 20.);
            p.font(12., p.color("textColor", 0x666666));
            scale(p, Rect::new(0., CAP, x, h - CAP), unit, numbering == "descend");
        }
    })
    .sample(210, 242, "container=1;collapsible=0;childLayout=rack;marginLeft=33;marginRight=9;marginTop=21;marginBottom=22;"),
    shape("rackCabinet rackCabinet2 rackCabinet3", |p, w, h| {
        let (unit, is_numbered) = (p.style.number_or("unitHeight", UNIT.1), p.style.get("numDisp") != Some("off"));
        let x = if is_numbered { 2. * number_font(p) } else { 0. };
        let is_fixed = p.style.shape().ends_with("Cabinet");
        let (w, h) = if is_fixed { (180., p.param("unitNum", 12., 500.) * unit + 2. * CAP) } else { (w - x, h) };
        cabinet(p, x, w, h);
        if is_numbered {
            let from_top = p.style.get("numDir") == Some("ascend") || p.style.get("numDisp") == Some("descend");
            scale(p.stroke_color(rgb(0xdddddd)), Rect::new(0., CAP, x, h - CAP), unit, from_top);
        }
    }),
    shape("rackNumbering", |p, _, _| {
        let (unit, x) = (p.style.number_or("unitHeight", UNIT.1), 3. * number_font(p));
        let (h, from_top) = (p.param("unitNum", 42., 500.) * unit, p.style.get("numDir") == Some("ascend"));
        p.shape(rect(x, 0., UNIT.0, h));
        scale(p.stroke_color(rgb(0xdddddd)), area(0., 0., x, h), unit, from_top);
    }),
    boxed("plate", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        if w > 2. * RAIL {
            p.fill_color(Color::BLACK.faded(0.23));
            blocks(p, &[[0., 0., RAIL, h], [w - RAIL, 0., RAIL, h]]);
        }
    })
    .sample(160, 15, "fillColor=#e8e8e8;strokeColor=#666666;"),
    shape("horCableDuct", |p, w, h| duct(p, w, h, UNIT.1)).sample(160, 15, "strokeColor=#666666;"),
    shape("horCableDuct1U", |p, _, _| duct(p, UNIT.0, UNIT.1, UNIT.1)),
    shape("horCableDuct2U", |p, _, _| duct(p, UNIT.0, 2. * UNIT.1, 2. * UNIT.1)),
    shape("horRoutingBank", |p, w, h| bank(p, w, h, 20.)).sample(160, 20, "strokeColor=#666666;"),
    shape("horRoutingBank1U", |p, _, _| bank(p, UNIT.0, UNIT.1, UNIT.1)),
    shape("horRoutingBank2U", |p, _, _| bank(p, UNIT.0, 2. * UNIT.1, UNIT.1)),
    shape("neatPatch", neat_patch).sample(160, 30, "strokeColor=#666666;"),
    shape("neatPatch2U", |p, _, _| neat_patch(p, UNIT.0, 2. * UNIT.1)),
    shape("shelf", |p, w, h| p.width(2.).shape(path![M 1, 0; V h - 1.; H w - 1.; V 1])).sample(160, 15, "strokeColor=#666666;"),
    shape("shelf1U", |p, _, _| shelf(p, 1.)),
    shape("shelf2U", |p, _, _| shelf(p, 2.)),
    shape("shelf4U", |p, _, _| shelf(p, 4.)),
    shape("channelBase", |p, w, h| {
        p.shape(rect(0., 0., w, h - 5.));
        blocks(p.fill_color(Color::BLACK), &[[10., h - 15., 5., 15.], [w - 15., h - 15., 5., 15.]]);
    }),
    shape("cabinetLeg", |p, w, h| {
        let (x, y) = (w - 10., h - 10.);
        p.shape(path![M 0, y; H 5; V y - 2.; H 9; V y; H x; V 9; H x - 2.; V 5; H x; V 0; H w; V h; H 0; Z]);
    }),
];

pub(super) const NETWORKS: &[Builtin] = &[shape("bus", |p, _, _| tube(p, Color::WHITE)).sample(
    200,
    20,
    "perimeter=backbonePerimeter;backboneSize=20;",
)];

pub(super) const INTEGRATION: &[Builtin] = &[
    boxed("anchor", |_, _, _| {}),
    shape("messageChannel", |p, _, _| channel(p)).sample(100, 20, ""),
    shape("dataChannel", |p, w, h| {
        channel(p);
        let items = steps(20., w - 24.001, 20.).map(|x| rect(x, h / 2. - 5., 10., 10.));
        p.fill_color(rgb(0xfffbc0)).width(1.).shape(join(items));
    })
    .sample(100, 20, ""),
    shape("deadLetterChannel", |p, w, h| {
        channel(p);
        let sign = path![M -2, -1, -1, -2, 1, -2, 2, -1, 2, 1, 1, 2, -1, 2, -2, 1; Z];
        p.fill_color(rgb(0xff0000)).width(1.).shape(fit(sign, w / 2., h / 2., 3., 3.));
        p.stroke_color(Color::WHITE).width(2.).stroke(line(w / 2. - 4., h / 2., w / 2. + 4., h / 2.));
    })
    .sample(100, 20, ""),
    shape("invalidMessageChannel", |p, w, h| {
        channel(p);
        let sign = path![M -6, 5, 0, -5, 6, 5; Z; M 0, -2; V 2; M 0, 3; V 4];
        p.fill_color(rgb(0xffe040)).width(1.).shape(fit(sign, w / 2., h / 2., 1., 1.));
    })
    .sample(100, 20, ""),
    boxed("messExp", |p, w, h| {
        p.stroke(ellipse(0., 0., w, h));
        unit_stroke(p.stroke_color(rgb(0x808080)), path![M 0.5, 0.1; V 0.5; L 0.6, 0.8]);
    }),
    boxed("retAddr", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        let address = |from, to, rows: [f64; 3]| join(rows.map(|y| line(from, y, to, y)));
        unit_stroke(
            p.width(2.),
            join([address(0.05, 0.25, [0.11, 0.18, 0.25]), address(0.3, 0.8, [0.63, 0.72, 0.8])]),
        );
        unit_shape(p.fill_color(rgb(0xEDEDED)), rect(0.8, 0.1, 0.12, 0.19));
    }),
];

fn number_font(p: &mut Painter) -> f64 {
    let size = p.style.number_or("textSize", 12.);
    p.font(size, p.color("textColor", 0x666666));
    size
}

fn cabinet(p: &mut Painter, x: f64, w: f64, h: f64) {
    p.shape(rect(x, 0., w, h));
    if w > 42. && h > 2. * CAP {
        let inside = h - 2. * CAP;
        p.fill_color(p.color("fillColor2", 0xf4f4f4));
        blocks(
            p,
            &[
                [x, 0., w, CAP],
                [x, h - CAP, w, CAP],
                [x, CAP, RAIL, inside],
                [x + w - RAIL, CAP, RAIL, inside],
            ],
        );
        let screws = points![5.5, 10.5; w - 5.5, 10.5; 5.5, h - 10.5; w - 5.5, h - 10.5];
        p.stroke(join(screws.map(|at| circle(x + at.x, at.y, 3.))));
    }
}

/// Numbers the rack units that fit in a strip.
fn scale(p: &mut Painter, strip: Rect, unit: f64, from_top: bool) {
    let ticks: Vec<_> = steps(strip.y0, strip.y1 + 1e-6, unit).take(500).collect();
    for (index, y) in ticks.iter().enumerate().skip(1) {
        let number = if from_top { index } else { ticks.len() - index };
        p.text(p.pen.font.size, y - unit / 2., &number.to_string(), CENTER);
    }
    p.stroke(join(ticks.iter().map(|y| line(strip.x0, *y, strip.x1, *y))));
}

/// Places `pitch` apart, as many as fit in a width less a margin, and centred in it.
fn spread(w: f64, margin: f64, pitch: f64) -> impl Iterator<Item = f64> + Clone {
    let span = ((w - margin) / pitch).floor() * pitch;
    let first = margin / 2. + ((w - margin - span) / 2.).floor();
    steps(first, if span > 0. { first + span + 0.5 } else { 0. }, pitch).take(200)
}

fn duct(p: &mut Painter, w: f64, h: f64, finger: f64) {
    p.shape(rect(0., 0., w, h));
    p.stroke(join(spread(w, 20., 33.).flat_map(|x| [rect(x, 0., 3., 7.), rect(x, 7., 3., finger - 7.)])));
}

fn bank(p: &mut Painter, w: f64, h: f64, unit: f64) {
    p.shape(rect(0., 0., w, h));
    let row = |y: f64| spread(w, 36., 22.).map(move |x| rect(x - 8., y + 4., 16., 6.8));
    p.stroke(join(steps(0., h - unit + 1e-6, unit).take(50).flat_map(row)));
}

fn neat_patch(p: &mut Painter, w: f64, h: f64) {
    p.fill_color(rgb(0x666666)).shape(rect(0., 0., w, h));
    p.font(12., Color::WHITE).bold().text(w / 2., h - 6., "NEAT-PATCH", CENTER);
}

fn shelf(p: &mut Painter, units: f64) {
    p.width(2.).shape(path![M 0, 0; V units * UNIT.1; H UNIT.0; V 0]);
}

fn tube(p: &mut Painter, mouth: Color) {
    let (x, top, low) = (p.size().0 - 8., p.size().1 / 2. - 10., p.size().1 / 2. + 10.);
    p.shape(path![M 8, low; A 12, 12, 0, 1, 8, top; H x; A 12, 12, 0, 1, x, low; Z]);
    p.fill_color(mouth).shape(path![M x, top; A 12, 12, 0, 1, x, low,  12, 12, 0, 1, x, top]);
}

fn channel(p: &mut Painter) {
    tube(p.fade(0xe6e6e6, 0x808080), rgb(0xe6e6e6));
}
