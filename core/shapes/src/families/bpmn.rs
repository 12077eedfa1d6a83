//! Business process notation: events, gateways, activities and data.

use super::cornered::adjustable;
use crate::{
    builtin::{diamond, envelope, header_area, hexagon, note, swimlane},
    prelude::*,
};

/// The side of the markers along the bottom of an activity.
const MARKER: f64 = 14.;

pub(super) const SHAPES: &[Builtin] = &[
    shape("event", event).pins(COMPASS),
    shape("shape", |p, w, h| {
        if p.style.get("background") != Some("gateway") {
            return event(p, w, h);
        }
        p.shape(polygon(&diamond(w, h)));
        p.within(w / 4., h / 4., w / 2., h / 2., |p| event(p, w / 2., h / 2.));
    })
    .pins(COMPASS),
    shape("gateway2", |p, w, h| {
        p.shape(polygon(&diamond(w, h)));
        match p.style.text_or("gwType", "event") {
            "event" if p.style.get("outline").is_some() => {
                p.within(0.2 * w, 0.2 * h, 0.6 * w, 0.6 * h, |p| event(p, 0.6 * w, 0.6 * h))
            }
            kind => {
                let sign = gateway_sign(kind).unwrap_or_default();
                p.fill_color(p.pen.stroke).shape(fit(sign, w / 4., h / 4., w / 2., h / 2.));
            }
        }
    })
    .pins(COMPASS),
    shape("task task2", task).pins(BOX),
    shape("data data2", |p, w, h| {
        note(p, w, h);
        let arrow = polygon(&mirrored(&points![3, 6.6; 10.7, 6.6; 10.7, 3; 17, 9], 18.));
        match p.style.get("bpmnTransferType") {
            Some("input") => p.stroke(arrow),
            Some("output") => p.scoped(|p| p.fill_color(p.pen.stroke).shape(arrow)),
            _ => {}
        }
        collection(p, w, h);
    })
    .pins(BOX),
    shape("swimlane", |p, w, h| {
        swimlane(p, w, h);
        collection(p, w, h);
    })
    .label(header_area)
    .pins(BOX),
    shape("conversation conversation2", |p, w, h| {
        let weight = if p.style.get("bpmnConversationType") == Some("call") { 4. } else { 1. };
        p.scoped(|p| p.width(p.pen.width * weight).shape(polygon(&hexagon(w, h, w / 4.))));
        if p.style.flag("isLoopSub") {
            p.stroke(fit(plus_box(), (w - MARKER) / 2., h - MARKER, 1., 1.));
        }
    }),
    boxed("sendMarker", envelope),
];

fn three_bars() -> BezPath {
    join([2.4, 6., 9.6].map(|x| line(x, 0., x, 12.)))
}

fn plus_box() -> BezPath {
    join([rect(0., 0., MARKER, MARKER), path![M 4, 7; H 10; M 7, 4; V 10]])
}

fn collection(p: &mut Painter, w: f64, h: f64) {
    if p.style.flag("isCollection") {
        p.stroke(fit(three_bars(), w / 2. - 6., h - 12., 1., 1.));
    }
}

/// A shape with `arms` arms in a box of 1 by 1, from the corners of its top arm taken about the centre.
fn rosette(arms: u8, arm: &[Point]) -> BezPath {
    let turn = |index: u8| Affine::rotate(std::f64::consts::TAU * f64::from(index) / f64::from(arms));
    let corners: Vec<_> =
        (0..arms).flat_map(|index| arm.iter().map(move |corner| turn(index) * *corner)).collect();
    fit(polygon(&corners), 0.5, 0.5, 1., 1.)
}

fn plus() -> BezPath {
    rosette(4, &points![-0.12, -0.5; 0.12, -0.5; 0.12, -0.12])
}

fn saltire() -> BezPath {
    rosette(4, &points![0, -0.122; 0.393, -0.5; 0.5, -0.393])
}

fn gateway_sign(kind: &str) -> Option<BezPath> {
    match kind {
        "exclusive" => Some(fit(saltire(), 0.12, 0., 0.76, 1.)),
        "parallel" => Some(plus()),
        "complex" => Some(rosette(8, &points![-0.06, -0.5; 0.06, -0.5; 0.06, -0.143])),
        _ => None,
    }
}

/// An event's symbol: the share of the event that it takes, and its body and lines in a box of 1 by 1.
fn symbol(name: &str) -> Option<([f64; 4], BezPath, BezPath)> {
    let (whole, none) = (rect(0., 0., 1., 1.), BezPath::new());
    Some(match name {
        "message" => ([0.15, 0.3, 0.7, 0.4], whole, path![M 0, 0, 0.5, 0.5, 1, 0]),
        "timer" => {
            let on_dial = |hour: u8, radius| {
                on_ellipse(Point::new(0.5, 0.5), Vec2::splat(radius), f64::from(hour) / 12.)
            };
            let ticks = (0..12).map(|hour| rounded_polyline(&[on_dial(hour, 0.5), on_dial(hour, 0.43)], 0.));
            let hands = path![M 0.525, 0.07, 0.5, 0.5, 0.78, 0.512];
            ([0.11, 0.11, 0.78, 0.78], ellipse(0., 0., 1., 1.), join(ticks.chain([hands])))
        }
        "conditional" => {
            ([0.3, 0.16, 0.4, 0.68], whole, join(steps(0.103, 1., 0.264).map(|y| line(0., y, 0.8, y))))
        }
        "escalation" => ([0.19, 0.15, 0.62, 0.57], path![M 0, 1, 0.5, 0, 1, 1, 0.5, 0.5; Z], none),
        "signal" => ([0.19, 0.15, 0.62, 0.57], path![M 0, 1, 0.5, 0, 1, 1; Z], none),
        "link" => (
            [0.27, 0.33, 0.46, 0.34],
            polygon(&mirrored(&points![0, 0.24; 0.63, 0.24; 0.63, 0; 1, 0.5], 1.)),
            none,
        ),
        "error" => (
            [0.212, 0.243, 0.58, 0.507],
            path![M 0, 1, 0.33, 0.12, 0.62, 0.63, 1, 0, 0.66, 0.94, 0.37, 0.51; Z],
            none,
        ),
        "cancel" => ([0.22, 0.22, 0.56, 0.56], saltire(), none),
        "compensation" => {
            ([0.28, 0.35, 0.44, 0.3], join([0., 0.5].map(|x| path![M x, 0.5, x + 0.5, 0; V 1; Z])), none)
        }
        "multiple" => {
            ([0.2, 0.19, 0.6, 0.565], path![M 0, 0.39, 0.5, 0, 1, 0.39, 0.815, 1; H 0.185; Z], none)
        }
        "parallelMultiple" => ([0.2, 0.2, 0.6, 0.6], plus(), none),
        "terminate" => ([0.05, 0.05, 0.9, 0.9], ellipse(0., 0., 1., 1.), none),
        "star" => {
            let upper = points![1, 2; 0, 1; 2, 1; 3, 0; 4, 1; 6, 1; 5, 2];
            ([0.2, 1. / 6., 0.1, 1. / 6.], polygon(&mirrored(&upper, 4.)), none)
        }
        _ => ([0., 0., 1., 1.], gateway_sign(name.strip_suffix("Gw")?)?, none),
    })
}

fn event(p: &mut Painter, w: f64, h: f64) {
    let outline = p.style.get("outline");
    if let Some(outline) = outline {
        p.scoped(|p| rings(p, w, h, outline));
    }
    let name = p.style.text_or("symbol", "");
    let Some(([x, y, wide, tall], body, lines)) = symbol(name) else { return };
    let place = |path| fit(path, x * w, y * h, wide * w, tall * h);
    let (paper, ink) = (p.pen.fill, p.pen.stroke);
    let is_thrown = matches!(outline, Some("throwing" | "end"));
    p.scoped(|p| {
        p.pen.miter_limit = if name == "compensation" { 1. } else { 7. };
        if name == "star" {
            p.fill_color(ink);
        } else if is_thrown != name.ends_with("Gw") {
            // Solid symbols are outlined in the paper's colour only where they have lines of it.
            let has_edge =
                !lines.is_empty() || !is_thrown || p.style.shape().ends_with(".shape") || name == "terminate";
            p.fill_color(ink).stroke_color(paper.filter(|_| has_edge));
        }
        p.shape(place(body));
        p.stroke_color(p.pen.stroke.or(is_thrown.then_some(Color::WHITE))).stroke(place(lines));
    });
}

fn rings(p: &mut Painter, w: f64, h: f64, outline: &str) {
    p.pen.dashed |= outline.ends_with("Nonint");
    p.pen.width *= if outline == "end" { 3. } else { 1. };
    p.shape(ellipse(0., 0., w, h));
    let (x, y) = match outline {
        "catching" | "boundInt" | "boundNonint" => (2., 2.),
        "throwing" => (2. + 0.02 * w, 2. + 0.02 * h),
        _ => return,
    };
    p.stroke(ellipse(x, y, w - 2. * x, h - 2. * y));
}

fn task(p: &mut Painter, w: f64, h: f64) {
    let style = p.style;
    let kind = style.text_or("bpmnShapeType", "task");
    p.scoped(|p| {
        p.pen.dashed |= kind == "subprocess";
        if kind == "call" {
            p.pen.width = 4.;
        }
        adjustable(p, (kind == "transaction").then_some(3.));
    });
    p.pen.dashed = false;

    let keys =
        ["isLoopStandard", "isLoopMultiParallel", "isLoopMultiSeq", "isLoopComp", "isLoopSub", "isAdHoc"];
    let markers: Vec<_> = keys.into_iter().filter(|key| style.flag(key)).collect();
    let y = h - MARKER - if kind == "transaction" { style.number_or("indent", 3.) } else { 0. };
    for (key, x) in markers.iter().zip(steps((w - MARKER * markers.len() as f64) / 2., f64::MAX, MARKER)) {
        p.within(x, y, MARKER, MARKER, |p| activity_marker(p, key));
    }

    let icon = |p: &mut Painter, name: &str, inset, wide, tall| {
        p.include(&format!("mxgraph.bpmn.{name}_task"), area(inset, inset, wide, tall));
    };
    match style.text_or("taskMarker", "") {
        name @ ("service" | "user") => icon(p, name, 2., 16., 16.),
        "manual" => icon(p, "manual", 3., 18., 14.),
        "businessRule" => icon(p, "business_rule", 4., 18., 14.),
        "script" => icon(p, "script", 3., 19., 18.),
        name @ ("send" | "receive") => p.within(4., 4., 18., 13., |p| {
            if name == "send" {
                let (paper, ink) = (p.pen.fill, p.pen.stroke);
                p.fill_color(ink).stroke_color(paper);
            }
            envelope(p, 18., 13.);
        }),
        _ => {}
    }
    event(p, 20., 20.);
}

fn activity_marker(p: &mut Painter, key: &str) {
    match key {
        "isLoopStandard" => p.include("mxgraph.bpmn.loop", area(1., 1., 12., 12.)),
        "isLoopMultiParallel" => p.stroke(fit(three_bars(), 1., 1., 1., 1.)),
        "isLoopMultiSeq" => p.stroke(Affine::new([0., 1., 1., 0., 1., 1.]) * three_bars()),
        "isLoopComp" => p.include("mxgraph.bpmn.compensation", area(0., 1., 14., 12.)),
        "isLoopSub" => p.stroke(plus_box()),
        _ => p
            .fill_color(p.pen.stroke)
            .stroke_color(None)
            .include("mxgraph.bpmn.ad_hoc", area(1., 4., 12., 6.)),
    }
}
