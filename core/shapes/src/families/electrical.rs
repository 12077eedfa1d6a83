//! Logic gates, chips, sources and buses.

use crate::{builtin::diamond, prelude::*};

/// The length of a chip's legs.
const LEG: f64 = 10.;
const MOST_PINS: usize = 256;

pub(super) const LOGIC: &[Builtin] = &[
    shape("logic_gate", |p, w, h| {
        let operation = p.style.text_or("operation", "and");
        let pitch = h / p.param("numInputs", 2., 64.).trunc();
        let reach = w * if operation == "and" { 0.2 } else { 0.23 };
        p.stroke(join(steps(pitch / 2., h, pitch).map(|y| line(0., y, reach, y))));
        if operation == "xor" {
            unit_stroke(p, path![M 0.1, 0; A 0.6, 1, 0, 1, 0.1, 1]);
        }
        let body = match operation {
            "or" | "xor" => path![M 0.4, 0; A 0.45, 0.83, 0, 1, 0.8, 0.5,  0.45, 0.83, 0, 1, 0.4, 1; H 0.15; A 0.6, 1, 0, 0, 0.15, 0; Z],
            _ => path![M 0.2, 0; H 0.5; A 0.3, 0.5, 0, 1, 0.5, 1; H 0.2; Z],
        };
        gate(p, w, h, body);
    })
    .pins(&[(0., 0.25), (0., 0.75), (1., 0.5)])
    .sample(100, 60, "operation=and;"),
    shape("buffer2", |p, w, h| {
        unit_stroke(p, line(0., 0.5, 0.2, 0.5));
        gate(p, w, h, path![M 0.2, 0, 0.8, 0.5, 0.2, 1; Z]);
    })
    .pins(&[(0., 0.5), (1., 0.5)])
    .sample(100, 60, "negating=1;"),
    shape("dual_inline_ic", |p, w, h| {
        let first = match p.style.text_or("startPin", "n") {
            "w" => 1,
            "s" => 2,
            "e" => 3,
            _ => 0,
        };
        p.shape(if first % 2 == 0 { rect(LEG, 0., w - 2. * LEG, h) } else { rect(0., LEG, w, h - 2. * LEG) });
        legs(p, &[first, first + 2], 0.);
        let (end, length) = side(w, h, first + 3);
        p.stroke(end * path![M length / 2. - 10., 0; A 12, 12, 0, 0, length / 2. + 10., 0]);
    })
    .sample(100, 200, ""),
    shape("qfp_ic", |p, w, h| {
        p.shape(polygon(&mirrored(&points![10, 15; 15, 10; w - 15., 10; w - 10., 15], h)));
        let first = ["nw", "sw", "se", "ne"].iter().position(|corner| *corner == p.style.text_or("startPin", "sw"));
        legs(p, &[0, 1, 2, 3].map(|next| first.unwrap_or(1) + next), 20.);
    })
    .sample(200, 200, ""),
];

pub(super) const ABSTRACT: &[Builtin] = &[shape("mux2", multiplexer).sample(80, 120, "")];

pub(super) const MISCELLANEOUS: &[Builtin] = &[shape("batteryStack", |p, w, h| {
    let (cell, y) = (0.3 * h, h / 2.);
    let start = 10. + (w - 20.) % cell / 2.;
    p.stroke(path![M 0, y; H start + 0.2 * cell; M w, y; H w - start - 0.2 * cell]);
    for x in steps(start, w - start - cell / 2., cell).take(100) {
        inked(p).shape(rect(x + 0.2 * cell, h / 4., 0.2 * cell, y));
        p.stroke(line(x + 0.8 * cell, 0., x + 0.8 * cell, h));
        if x > start {
            dashed(p, line(x - 0.2 * cell, y, x + 0.2 * cell, y));
        }
    }
})
.sample(100, 60, "")];

pub(super) const SOURCES: &[Builtin] = &[
    shape("source", source).pins(COMPASS).sample(60, 60, "elSignalType=ac;aspect=fixed;"),
    shape("dc_source_3_v2", |p, w, h| {
        p.shape(ellipse(0., 0., w, h));
        p.stroke(polarity(w, h, 3.));
    })
    .pins(COMPASS),
];

pub(super) const TRANSMISSION: &[Builtin] = &[
    boxed("testPoint", |p, w, h| {
        let r = w.min(h) / 2.;
        inked(p).shape(join([circle(w / 2., r, r), line(w / 2., 2. * r, w / 2., h)]));
    })
    .sample(20, 40, ""),
    boxed("straightBus", |p, w, h| {
        let y = h - w.min(h) / 2.;
        p.shape(path![M 0.8 * w, 0; V y; H w; L w / 2., h, 0, y; H 0.2 * w; V 0]);
    })
    .sample(100, 130, ""),
    boxed("twoLineBusElbow", |p, _, _| elbows(p, 2)).sample(120, 120, "notch=25;"),
    boxed("threeLineBusElbow", |p, _, _| elbows(p, 3)).sample(120, 120, "notch=30;"),
    boxed("fourLineBusElbow", |p, _, _| elbows(p, 4)).sample(120, 120, "notch=75;"),
    boxed("eightLineBusElbow", |p, _, _| elbows(p, 8)).sample(220, 220, "notch=180;"),
];

fn elbows(p: &mut Painter, count: u8) {
    let (w, h) = p.size();
    let [spread] = p.handle((w, h), [("notch", 0., w, (-1., -1.))]);
    let elbow = |share: f64| path![M 0, h - share * spread.min(h); H w - share * spread; V 0];
    p.stroke(join((0..count).map(|index| elbow(f64::from(index) / f64::from(count - 1)))));
}

/// A gate's body, its output, and the ring that negates it.
fn gate(p: &mut Painter, w: f64, h: f64, body: BezPath) {
    unit_stroke(p, line(0.8, 0.5, 1., 0.5));
    unit_shape(p, body);
    if p.style.flag("negating") {
        let size = p.style.number("negSize").map_or((0.04 * w).min(0.07 * h), |share| share * h.min(w / 2.));
        p.shape(ellipse(0.8 * w, (h - size) / 2., size, size));
    }
}

/// A side of a box, counted anticlockwise from the left: its length, and a frame in which x runs along it
/// anticlockwise and y runs inward.
fn side(w: f64, h: f64, index: usize) -> (Affine, f64) {
    let frames = [
        [0., 1., 1., 0., 0., 0.],
        [1., 0., 0., -1., 0., h],
        [0., -1., -1., 0., w, h],
        [-1., 0., 0., 1., w, 0.],
    ];
    (Affine::new(frames[index % 4]), if index.is_multiple_of(2) { h } else { w })
}

/// The legs along some sides of a chip, numbered anticlockwise, clear of the corners by `margin`.
fn legs(p: &mut Painter, sides: &[usize], margin: f64) {
    let (style, (w, h)) = (p.style, p.size());
    let (pitch, are_pads) = (style.number_or("pinSpacing", 20.), style.text_or("pinStyle", "line") != "line");
    let is_numbered = style.text_or("pinLabelType", "gen") == "gen";
    let mut names = (1..)
        .map(|number| number.to_string())
        .zip(style.text_or("labelNames", "").split(',').chain(std::iter::repeat("")));
    p.font(style.number_or("fontSize", 12.) * if are_pads { 0.5 } else { 0.8 }, style.color("fontColor"));
    for &index in sides {
        let (frame, length) = side(w, h, index);
        let count = steps(pitch, length - 2. * margin, pitch).take(MOST_PINS).count();
        // The legs of opposite sides face each other, so what is left over is always at the bottom or right.
        let start = if index % 4 < 2 { margin } else { length - margin - count as f64 * pitch };
        for (x, (number, name)) in steps(start + pitch / 2., f64::MAX, pitch).take(count).zip(&mut names) {
            p.shape(
                frame
                    * if are_pads { rect(x - pitch / 4., 0., pitch / 2., LEG) } else { line(x, 0., x, LEG) },
            );
            let at = frame * Point::new(x, if are_pads { LEG / 2. } else { 2. * LEG });
            p.text(at.x, at.y, if is_numbered { &number } else { name }, CENTER);
        }
    }
}

fn multiplexer(p: &mut Painter, w: f64, h: f64) {
    let selectors = p.param("selectorPins", 1., 8.).trunc();
    p.font(p.style.number_or("fontSize", 12.) / 2., p.style.color("fontColor"));
    let (is_demux, bottom) = (p.style.get("operation") == Some("demux"), h - LEG);
    let across = |x: f64| if is_demux { w - x } else { x };
    let upright = -p.style.direction().degrees();
    p.shape(polygon(&mirrored(&points![across(LEG), 0; across(w - LEG), 0.1 * h], bottom)));
    p.stroke(line(across(w - LEG), bottom / 2., across(w), bottom / 2.));
    let pitch = (h - 16.) / selectors.exp2();
    for (index, y) in steps(3. + pitch / 2., h - 13., pitch).take(MOST_PINS).enumerate() {
        p.stroke(line(across(0.), y, across(LEG), y));
        p.turned_text(Point::new(across(14.), y + 1.), &index.to_string(), CENTER, upright);
    }
    for (index, share) in steps(0.5 / selectors, 1., 1. / selectors).enumerate() {
        let x = LEG + share * (w - 2. * LEG);
        p.stroke(line(x, bottom - 0.1 * h * if is_demux { 1. - share } else { share }, x, h));
        p.turned_text(
            Point::new(x + 5., h - 4.),
            &format!("S{}", selectors - 1. - index as f64),
            CENTER,
            upright,
        );
    }
}

/// A plus at the top and a minus at the bottom.
fn polarity(w: f64, h: f64, gap: f64) -> BezPath {
    let (x, y, r) = (w / 2., 0.05 * h + gap, (0.05 * w.min(h)).max(3.));
    path![M x - r, y; H x + r; M x, y - r; V y + r; M x - r, h - y; H x + r]
}

fn source(p: &mut Painter, w: f64, h: f64) {
    let kind = p.style.text_or("elSourceType", "independent");
    match kind {
        "independent" => p.shape(ellipse(0., 0., w, h)),
        "dependent" => p.shape(polygon(&diamond(w, h))),
        _ => {}
    }
    // Waves run from -1 to 1 both ways, with 1 at the top.
    let wave = |path| fit(path, 0.5, 0.5, 0.2, -0.15);
    let arrow = path![M 0.17, 0.5; H 0.83; M 0.67, 0.42, 0.83, 0.5, 0.67, 0.58];
    let sign = match p.style.text_or("elSignalType", "") {
        "ac" => wave(path![M -1, 0; C -0.75, 1.33, -0.25, 1.33, 0, 0,  0.25, -1.33, 0.75, -1.33, 1, 0]),
        "square" => wave(path![M -1, 0; V 1; H 0; V -1; H 1; V 0]),
        "triangular" => wave(path![M - 1, -1, -0.5, 1, 0, -1, 0.5, 1, 1, -1]),
        "sawtooth" => wave(path![M -1.3, -1, -0.4, 1; V -1; L 0.4, 1; V -1; L 1.3, 1; V -1]),
        "pulse" => wave(path![M -1, -1; H -0.5; V 1; H 0.5; V -1; H 1]),
        "invPulse" => wave(path![M -1, 1; H -0.5; V -1; H 0.5; V 1; H 1]),
        "chopSquare" => wave(path![M -1, 0, -0.85, 1; H -0.15; L 0.15, -1; H 0.85; L 1, 0]),
        "stepOn" => wave(path![M -1, -1; H 0; V 1; H 1]),
        "stepOff" => wave(path![M -1, 1; H 0; V -1; H 1]),
        "noise" => join(steps(0., 0.9, 0.2).map(|turn| {
            let center = Point::new(0.5, 0.5);
            rounded_polyline(&[center, on_ellipse(center, Vec2::splat(0.33), turn)], 0.)
        })),
        "ideal" => line(0., 0.5, 1., 0.5),
        "expSquib" => join([
            circle(0.07, 0.5, 0.07),
            circle(0.93, 0.5, 0.07),
            path![M 0.83, 0.63, 0.73, 0.73, 0.27, 0.27, 0.13, 0.4],
        ]),
        "dc1" => arrow,
        "dc2" => Affine::new([0., 1., 1., 0., 0., 0.]) * arrow,
        "dc3" => return p.stroke(polarity(w, h, if kind == "dependent" { 6. } else { 3. })),
        _ => return,
    };
    unit_stroke(p, sign);
}
