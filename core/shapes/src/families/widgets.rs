//! Pieces that the interface libraries share, and the plain libraries made of little else.

use crate::{builtin::plain_box, prelude::*, style::parse_number};

/// Found under most interface libraries' names.
pub(super) const COMMON: &[Builtin] = &[
    boxed("anchor", |_, _, _| {}),
    boxed("rrect", |p, _, _| plate(p, [true; 4])).pins(BOX),
    boxed("topButton", |p, _, _| plate(p, [true, true, false, false])),
    boxed("rightButton", |p, _, _| plate(p, [false, true, true, false])),
    boxed("bottomButton", |p, _, _| plate(p, [false, false, true, true])),
    boxed("leftButton", |p, _, _| plate(p, [true, false, false, true])),
    boxed("checkbox", |p, w, h| {
        plain_box(p, w, h);
        unit_stroke(p, tick());
    }),
    boxed("horLines", |p, w, h| {
        p.fill(rect(0., 0., w, h));
        p.stroke(path![M 0, 0; H w; M 0, h; H w]);
    }),
    shape("marginRect", |p, _, _| {
        let default = if p.style.shape().contains("mockup") { 10. } else { 0. };
        inset_box(p, p.style.number_or("rx", default));
    }),
    shape("marginRect2", |p, _, _| inset_box(p, 0.)),
];

pub(super) const BOOTSTRAP: &[Builtin] = &[
    boxed("roundedButton", pill),
    boxed("x", cross),
    boxed("arrow", |p, _, _| unit_stroke(p, path![M 0, 0.5; H 1; M 0.9, 0, 1, 0.5, 0.9, 1])),
    boxed("leftButtonStriped", |p, w, h| {
        p.fill(corner_rect(area(0., 0., w, h), [5., 0., 0., 5.]));
        let stripe = |x: f64| {
            // Cut off at both ends of the bar.
            let side = |x: f64| {
                let (enter, leave) = ((-x).max(0.).min(h), (w - x).max(0.).min(h));
                points![x + enter, enter; x + leave, leave].map(|at| Point::new(at.x.max(0.).min(w), at.y))
            };
            let ([a, b], [d, c]) = (side(x), side(x + h / 2.));
            polygon(&[a, b, Point::new(c.x, b.y), c, d])
        };
        p.shade(join(steps(-0.75 * h, w, h).map(stripe)), -0.2);
    }),
    boxed("tabTop", |p, w, h| {
        let r = radius(p).min(h).min(w / 2.);
        p.shape(path![M 0, h; V r; A r, r, 0, 1, r, 0; H w - r; A r, r, 0, 1, w, r; V h]);
        p.stroke_color(p.pen.fill).stroke(line(0., h, w, h));
    }),
    boxed("image", |p, w, h| {
        let r = radius(p);
        p.stroke(round_rect(0., 0., w, h, r));
        p.fill(round_rect(r / 2., r / 2., w - r, h - r, r / 2.));
    }),
    shape("checkbox", |p, w, h| {
        p.shape(round_rect(0., 0., w, h, 3.));
        unit_stroke(p.width(3.), tick());
    }),
    shape("checkbox2", |p, w, h| match checked_colors(p) {
        Some((paper, ink)) => {
            p.fill_color(paper).fill(round_rect(0., 0., w, h, 2.));
            unit_stroke(p.stroke_color(ink).width(2.), tick());
        }
        None => p.shape(round_rect(0., 0., w, h, 2.)),
    }),
    boxed("radioButton", |p, w, h| {
        p.shape(ellipse(0., 0., w, h));
        p.ink(ellipse(w / 4., h / 4., w / 2., h / 2.));
    }),
    boxed("radioButton2", |p, w, h| match checked_colors(p) {
        Some((paper, ink)) => {
            p.fill_color(paper).stroke_color(paper).shape(ellipse(0., 0., w, h));
            p.fill_color(ink).fill(ellipse(0.2 * w, 0.2 * h, 0.6 * w, 0.6 * h));
        }
        None => p.shape(ellipse(0., 0., w, h)),
    }),
    shape("rating", |p, _, _| rating(p, 1.2)),
    shape("switch", |p, w, h| {
        let (w, is_on) = (w.max(2. * h), p.style.flag_or("buttonState", true));
        if is_on {
            p.fill_color(p.color("onFillColor", 0x0085FC));
            p.stroke_color(p.color("onStrokeColor", 0xffffff));
        }
        p.push(round_rect(0., 0., w, h, h / 2.), true, !is_on);
        p.ink(circle(if is_on { w - h / 2. } else { h / 2. }, h / 2., 0.4 * h));
    }),
    shape("rangeInput", |p, w, h| {
        let (x, y) = (share(p, "dx", 0.3), h / 2.);
        let is_round = p.style.text_or("rangeStyle", "rounded") == "rounded";
        let half = if is_round { w.min(h) / 4. } else { 2. };
        p.fill(round_rect(0., y - half, w, 2. * half, if is_round { half } else { 0. }));
        if p.style.get("handleStyle") == Some("rect") {
            p.shape(rect(x - h / 4., 0., y, h));
            p.stroke(join([0.3, 0.5, 0.7].map(|share| line(x - h / 8., share * h, x + h / 8., share * h))));
        } else {
            p.ink(circle(x, y, w.min(h) / 2.));
        }
    }),
    shape("popover", |p, w, h| {
        let [x, tail] = p.handle((0., h), [("dx", 0.5, w, RIGHTWARD), ("dy", 0.5, h, UPWARD)]);
        p.shape(speech_box(w, h - tail, radius(p), x, tail));
    }),
];

fn radius(p: &Painter) -> f64 {
    p.param("rSize", 10., f64::MAX).trunc()
}

/// A box with some corners, clockwise from the top left, rounded by `rSize`.
fn plate(p: &mut Painter, rounded: [bool; 4]) {
    let (w, h) = p.size();
    p.shape(corner_rect(area(0., 0., w, h), rounded.map(|is_round| if is_round { radius(p) } else { 0. })));
}

fn inset_box(p: &mut Painter, radius: f64) {
    let (w, h) = p.size();
    let margin = |side| p.style.number_or("rectMargin", 0.) + p.style.number_or(side, 0.);
    let [left, top, right, bottom] =
        ["rectMarginLeft", "rectMarginTop", "rectMarginRight", "rectMarginBottom"].map(margin);
    p.shape(corner_rect(Rect::new(left, top, w - right, h - bottom), [radius; 4]));
}

fn checked_colors(p: &Painter) -> Option<(Option<Color>, Option<Color>)> {
    p.style.flag("checked").then(|| (p.color("checkedFill", 0xffffff), p.color("checkedStroke", 0)))
}

pub(super) fn pill(p: &mut Painter, w: f64, h: f64) {
    p.shape(round_rect(0., 0., w, h, w.min(h) / 2.));
}

pub(super) fn cross(p: &mut Painter, w: f64, h: f64) {
    p.stroke(path![M 0, 0, w, h; M 0, h, w, 0]);
}

pub(super) fn crossed_box(p: &mut Painter, w: f64, h: f64) {
    plain_box(p, w, h);
    cross(p, w, h);
}

/// In a box of 1 by 1.
fn tick() -> BezPath {
    path![M 0.8, 0.2, 0.4, 0.8, 0.25, 0.6]
}

/// A rounded box with a point below it at `x`.
pub(super) fn speech_box(w: f64, h: f64, r: f64, x: f64, tail: f64) -> BezPath {
    path![M r, 0; H w - r; A r, r, 0, 1, w, r; V h - r; A r, r, 0, 1, w - r, h; H (x + tail).min(w);
        L x, h + tail, (x - tail).max(0.), h; H r; A r, r, 0, 1, 0, h - r; V r; A r, r, 0, 1, r, 0; Z]
}

/// A share from a percentage such as `barPos`, with a handle that runs from `left` to `right` at height `y`.
pub(super) fn position(
    p: &mut Painter,
    key: &'static str,
    default: f64,
    (left, right): (f64, f64),
    y: f64,
) -> f64 {
    let step = (right - left) / 100.;
    left + step * p.handle((left, y), [(key, default, 100., (step, 0.))])[0]
}

/// The cells of `gridSize`, with gaps of a share of a cell.
pub(super) fn grid(p: &Painter, default: &'static str, gap: f64) -> Vec<Rect> {
    let (w, h) = p.size();
    let mut counts = p
        .style
        .text_or("gridSize", default)
        .split(',')
        .map(|count| parse_number(count).unwrap_or(0.).trunc().min(40.));
    let mut axis = |length: f64| {
        let count = counts.next().unwrap_or(0.);
        let cell = length / (count + (count - 1.) * gap);
        (0..count as u8).map(move |index| (f64::from(index) * cell * (1. + gap), cell))
    };
    let (columns, rows) = (axis(w), axis(h));
    columns.flat_map(|(x, wide)| rows.clone().map(move |(y, tall)| area(x, y, wide, tall))).collect()
}

/// A row of dots, of which one takes the other colour.
pub(super) fn page_dots(p: &mut Painter, count: u8, in_line_color: impl Fn(u8) -> bool) {
    let (w, h) = p.size();
    let r = (h / 2.).min(w / 20.);
    for index in 0..count {
        let dot = circle(r + (w - 2. * r) * f64::from(index) / f64::from(count - 1), h / 2., r);
        if in_line_color(index) { p.ink(dot) } else { p.fill(dot) }
    }
}

/// Stars or hearts, `pitch` heights apart.
pub(super) fn rating(p: &mut Painter, pitch: f64) {
    let (h, grade) = (p.size().1, p.param("grade", 5., 100.));
    let sign = if p.style.get("ratingStyle") == Some("heart") {
        path![M 0.52, 0.95, 0.12, 0.54; C -0.15, 0.25, 0.25, -0.15, 0.52, 0.115,  0.79, -0.15, 1.19, 0.25, 0.92, 0.54; Z]
    } else {
        let right = points![0.475, 0; 0.586, 0.33; 0.95, 0.33; 0.66, 0.551; 0.775, 0.9; 0.475, 0.684];
        let left = right[1..5].iter().rev().map(|corner| Point::new(0.95 - corner.x, corner.y));
        polygon(&right.iter().copied().chain(left).collect::<Vec<_>>())
    };
    for index in steps(0., p.param("ratingScale", 10., 100.).max(grade) - 1., 1.) {
        if index >= grade {
            p.fill_color(p.color("emptyFillColor", 0xffffff));
        }
        p.shape(fit(sign.clone(), index * pitch * h, 0., h, h));
    }
}
