//! Controls of phone interfaces.

use super::widgets::{grid, page_dots, position, speech_box};
use crate::{builtin::plain_box, prelude::*};

const RAIL: u32 = 0xbbbbbb;

pub(super) const IOS: &[Builtin] = &[
    shape("phone", |p, w, h| {
        p.shape(round_rect(0., 0., w, h, 25.));
        unit_stroke(
            p,
            join([
                rect(0.0625, 0.15, 0.875, 0.7),
                ellipse(0.4875, 0.041, 0.025, 0.0125),
                ellipse(0.4, 0.875, 0.2, 0.1),
            ]),
        );
        p.stroke(round_rect(0.375 * w, 0.075 * h, 0.25 * w, 0.019 * h, 0.02 * w));
        p.stroke(round_rect(0.4575 * w, 0.905 * h, 0.085 * w, 0.044 * h, h / 160.));
    })
    .sample(200, 400, "strokeColor=#c0c0c0;"),
    shape("appBar", |p, w, h| {
        p.fill(rect(0., 0., w, h));
        p.fill_color(p.color("fillColor2", 0x222222)).transform *= Affine::translate((0., h / 2.));
        p.fill(join(steps(6.5, 23., 4.).map(|x| circle(x, 0., 1.5)).chain([rect(w - 19., -2., 13., 4.)])));
        wireless(p, 55.);
        let bluetooth = path![M -44, -2.5, -36, 2.5, -40, 5; V -5; L -36, -2.5, -44, 2.5];
        let battery = polygon(&mirrored(&points![-20, -3; -5, -3; -5, -1; -3.5, -1], 0.));
        p.width(1.).stroke(fit(join([bluetooth, battery]), w, 0., 1., 1.));
    })
    .sample(175, 15, "fillColor=#cccccc;"),
    shape("onOffButton", |p, w, h| {
        let (w, r) = (w.max(2. * h), h / 2.);
        if p.style.text_or("buttonState", "on") == "on" {
            p.shape(round_rect(0., 0., w, h, r));
            p.fill_color(Color::WHITE).fill(circle(w - r, r, r - 1.));
        } else {
            p.stroke_color(p.color("strokeColor2", 0xaaaaaa));
            p.fill_color(p.color("fillColor2", 0xffffff)).shape(round_rect(0., 0., w, h, r));
            p.stroke(circle(r, r, r));
        }
    })
    .sample(30, 15, "fillColor=#38D145;strokeColor=#38D145;"),
    shape("slider", |p, _, h| {
        let (x, radius) = (slider_rail(p, h / 2.), knob_radius(p));
        p.stroke_color(rgb(RAIL)).shape(circle(x, h / 2., radius));
    })
    .sample(150, 15, "strokeColor=#0080f0;barPos=20;"),
    shape("downloadBar", |p, w, h| {
        let (x, y) = (position(p, "barPos", 80., (0., w), h / 2.), h / 2.);
        let style = p.style;
        p.font(style.number_or("fontSize", 11.), style.color("fontColor"));
        p.bold().width(2.).text(w / 2., 0.2 * h, style.text_or("buttonText", ""), CENTER);
        p.scoped(|p| p.stroke_color(p.pen.fill).stroke(line(0., y, w, y)));
        p.stroke(line(0., y, x, y));
    })
    .sample(150, 30, "fillColor=#aaaaaa;strokeColor=#0080f0;barPos=30;"),
    shape("icon", |p, w, h| {
        let text = p.style.text_or("buttonText", "");
        p.fade(0x00D0F0, 0x0080F0).fill(round_rect(0., 0., w, h, w / 10.));
        p.font(8., Color::WHITE).bold().text(w / 2., h / 2., text, CENTER);
    }),
    boxed("pageControl", |p, _, _| page_dots(p, 5, |index| index < 4)).sample(
        50,
        15,
        "fillColor=#222222;strokeColor=#aaaaaa;",
    ),
    boxed("iconGrid", |p, _, _| {
        p.fill(join(grid(p, "4,7", 0.1).into_iter().map(|cell| corner_rect(cell, [0.; 4]))))
    })
    .sample(175, 280, "fillColor=#c0c0c0;"),
    shape("actionDialog", |p, w, h| {
        let style = p.style;
        p.fill(rect(0., 0., w, h));
        p.fill_color(rgb(0xe0e0e0))
            .fill(join([0.1, 0.55].map(|y| round_rect(w / 20., y * h, 0.9 * w, 0.35 * h, w / 40.))));
        let size = text_font(p.bold(), 0x666666);
        p.text(w / 2., 0.4 * h, style.text_or("mainText", "Main Text"), CENTER);
        p.pen.font.size = size / 1.4;
        p.text(w / 2., 0.7 * h, style.text_or("subText", "Sub Text"), CENTER);
    }),
    shape("callout", |p, w, h| {
        p.shape(path![M 15, h - 3.; Q 8, h + 0.5, 0, h,  8, h - 2., 10, h - 10.; V 10; A 10, 10, 0, 1, 20, 0; H w - 10.;
            A 10, 10, 0, 1, w, 10; V h - 10.; A 10, 10, 0, 1, w - 10., h; H 20; Q 17, h, 15, h - 3.; Z]);
    }),
    shape("selectBar", |p, w, h| {
        let r = p.param("size", 10., w.min(h) / 2.);
        let (last, tail) = (w - r.max(20.), p.param("dy", 0.5, h));
        let [x] = p.handle((0., h), [("dx", 0.5, last - tail, RIGHTWARD)]);
        let pitch = p.style.number_or("dx2", 70.);
        p.shape(speech_box(w, h, r, x.max(r + tail), tail));
        p.stroke(join(steps(pitch, last, pitch).chain([last]).map(|x| line(x, 0., x, h))));
        let side = (w - last).min(h);
        p.ink(fit(path![M -0.15, -0.225, 0.25, 0, -0.15, 0.225; Z], w - side / 2., h / 2., side, side));
    }),
];

pub(super) const ANDROID: &[Builtin] = &[
    shape("statusBar", |p, w, h| {
        p.fill(rect(0., 0., w, h));
        p.transform *= Affine::translate((w, h / 2.));
        p.font(p.style.number_or("fontSize", 5.), p.color("fontColor", 0x222222))
            .text(-30., 1., "12:00", LEFT);
        p.fill_color(rgb(0x444444)).fill(join([rect(-37., -5., 6., 11.), rect(-36., -6., 4., 1.)]));
        let bars = [0., 1., 2., 3.].map(|bar| rect(3. * bar - 51., 5. - 3. * bar, 2., 1. + 3. * bar));
        p.ink(join([join(bars), rect(-37., -2., 6., 8.)]));
        wireless(inked(p), -55.);
    }),
    shape("progressBar", |p, w, h| {
        let (buffered, done, y) = (share(p, "dx1", 0.8), share(p, "dx2", 0.6), h / 2.);
        tinted_line(p, rgb(0x444444), line(0., y, w, y));
        p.stroke(line(0., y, buffered, y));
        tinted_line(p, Color::BLACK.faded(0.2), line(0., y, buffered, y));
        p.stroke(line(0., y, done, y));
    }),
    shape("progressScrubberDisabled", |p, _, _| scrubber(p, Some(rgb(0x666666).faded(0.5)), false)),
    shape("progressScrubberFocused", |p, _, _| scrubber(p, p.pen.fill.map(|fill| fill.faded(0.75)), true)),
    shape("progressScrubberPressed", |p, _, _| scrubber(p, p.pen.fill.map(|fill| fill.faded(0.5)), true)),
    shape("quickscroll2", |p, w, _| {
        let y = scroll_thumb(p, w - 3., 20.);
        p.fill_color(rgb(0xcccccc)).fill(rect(0., y - 20., w - 18., 40.));
        p.fill_color(rgb(0x666666)).fill(path![M w - 18., y - 20., w - 6., y, w - 18., y + 20.; Z]);
        p.font(12., Color::BLACK).text(w / 2. - 9., y, "Aa", CENTER);
    }),
    shape("quickscroll3", |p, w, _| _ = scroll_thumb(p, w / 2., 10.)),
    shape("scrollbars2", |p, w, h| blocks(p, &[[w - 5., 0., 5., h - 7.], [0., h - 5., w - 7., 5.]])),
    boxed("spinner2", |p, w, h| {
        let side = h.min(w / 10.);
        p.shape(path![M 0, h; H w; M w - side, h, w, h - side; V h; Z]);
    }),
    boxed("indeterminateSpinner", |p, w, h| {
        p.fade(0xaaaaaa, 0xdddddd)
            .fill(pierced(ellipse(0., 0., w, h), ellipse(0.1 * w, 0.1 * h, 0.8 * w, 0.8 * h)));
    }),
    shape("textSelHandles", |p, w, h| {
        let (lefts, y) = ([0., w - 15.], h - 15.);
        p.pen.opacity /= 2.;
        p.fill(join([
            rect(15., 0., w - 30., y - 7.5),
            join(lefts.map(|x| path![M x, y, x + 7.5, y - 7.5, x + 15., y; Z])),
        ]));
        p.ink(join(lefts.map(|x| rect(x, y, 15., 15.))));
    }),
];

pub(super) const MATERIAL: &[Builtin] = &[
    shape("player", |p, w, h| {
        p.fill(rect(0., 0., w, h));
        p.fill_color(rgb(0xFFED00)).fill(rect(0., 0., 0.8 * w, 4.));
        p.fill_color(rgb(0x717171)).fill(join([33., 25.].map(|back| rect(w - back, h / 2. - 7., 4., 14.))));
    }),
    boxed("switch", |p, w, h| {
        let is_on = p.style.text_or("switchState", "on") == "on";
        let (track, knob) = if is_on {
            (p.pen.fill.map(|fill| fill.faded(0.5)), p.pen.fill)
        } else {
            (Some(rgb(0xBCBBBB)), Some(rgb(0xF1F1F1)))
        };
        p.fill_color(track).shape(round_rect(
            if is_on { 0. } else { 0.1 * w },
            0.2 * h,
            0.9 * w,
            0.6 * h,
            0.3 * h,
        ));
        unit_shape(p.fill_color(knob), ellipse(if is_on { 0.36 } else { 0. }, 0., 0.64, 1.));
    }),
    shape("slider2", |p, _, h| {
        let x = slider_rail(p, h / 2.);
        p.shape(circle(x, h / 2., knob_radius(p)));
    }),
    shape("sliderFocused", |p, _, h| {
        let (x, radius) = (slider_rail(p, h / 2.), knob_radius(p));
        p.shape(circle(x, h / 2., radius / 3.));
        p.pen.opacity *= 0.15;
        p.ink(circle(x, h / 2., radius));
    }),
    shape("sliderDisabled2", |p, w, h| {
        let (x, y) = (position(p, "hPos", 50., (0., w), h / 2.), h / 2.);
        p.shape(circle(x, y, knob_radius(p)));
        p.stroke(path![M 0, y; H (x - 7.).max(0.); M w, y; H (x + 7.).min(w)]);
    }),
    shape("sliderDiscrete", |p, _, h| value_pin(p, h / 2. + 22.5)),
    shape("sliderDiscreteDots", |p, w, h| {
        let y = h / 2. + 22.5;
        value_pin(p, y);
        p.fill_color(if p.style.flag_or("bright", true) { Color::BLACK } else { Color::WHITE });
        p.fill(join(steps(0., 1.01, 0.2).map(|share| circle(share * w, y, 1.5))));
    }),
];

pub(super) const OLDER_IOS: &[Builtin] = &[
    boxed("iBgFlat", plain_box),
    boxed("iBgStriped", |p, w, h| {
        p.width(1.).fill(rect(0., 0., w, h));
        p.scoped(|p| {
            p.stroke_color(p.style.color("strokeColor2"))
                .stroke(join(steps(5., w, 5.).map(|x| line(x, 0., x, h))))
        });
        p.stroke(rect(0., 0., w, h));
    }),
    shape("iButton", |p, w, h| glossy_button(p, round_rect(0., 0., w, h, 2.5), w / 2.)),
    shape("iButtonBack", |p, w, h| glossy_button(p, pointed_button(w, h), w / 2. + 2.5)),
    shape("iButtonFw", |p, w, h| glossy_button(p, fit(pointed_button(w, h), w, 0., -1., 1.), w / 2. - 2.5)),
    shape("iTextInput", |p, w, h| {
        p.shape(round_rect(0., 0., w, h, 2.5));
        button_text(p, 2., 0, LEFT);
    }),
    shape("iArrowIcon", |p, _, _| round_icon(p, path![M 0.4, 0.22, 0.65, 0.5, 0.4, 0.78])),
    shape("iDeleteIcon", |p, _, _| round_icon(p, line(0.25, 0.5, 0.75, 0.5))),
    shape("iAddIcon", |p, _, _| round_icon(p, path![M 0.25, 0.5; H 0.75; M 0.5, 0.25; V 0.75])),
    shape("iCheckIcon", |p, _, _| round_icon(p, path![M 0.25, 0.5, 0.5, 0.65, 0.75, 0.25])),
];

fn tinted_line(p: &mut Painter, color: Color, path: BezPath) {
    p.scoped(|p| p.stroke_color(color).stroke(path));
}

/// Paints a slider's rail at height `y`, and gives the place of its knob.
fn slider_rail(p: &mut Painter, y: f64) -> f64 {
    let w = p.size().0;
    let x = position(p, "barPos", 40., (0., w), y);
    tinted_line(p, rgb(RAIL), line(0., y, w, y));
    p.stroke(line(0., y, x, y));
    x
}

fn knob_radius(p: &Painter) -> f64 {
    p.style.number_or("handleSize", 10.) / 2.
}

/// A rail with a pin above it that shows the value.
fn value_pin(p: &mut Painter, y: f64) {
    let (x, value) = (slider_rail(p, y), p.param("barPos", 40., 100.).round());
    p.shape(fit(
        path![M 0, -7, -10.5, -20; A 15, 15, 0, 1, 0, -45,  15, 15, 0, 1, 10.5, -20; Z],
        x,
        y,
        1.,
        1.,
    ));
    p.font(p.style.number_or("fontSize", 12.), p.color("fontColor", 0)).text(
        x,
        y - 31.5,
        &value.to_string(),
        CENTER,
    );
}

fn scrubber(p: &mut Painter, halo: Option<Color>, shows_progress: bool) {
    let (w, h) = p.size();
    let (x, y, radius) = (share(p, "dx", 0.3), h / 2., h.min(w / 10.) / 2.);
    tinted_line(p, rgb(0x444444), line(0., y, w, y));
    p.scoped(|p| p.fill_color(halo).fill(circle(x, y, radius)));
    p.stroke_color(p.pen.fill.filter(|_| shows_progress)).stroke(line(0., y, x, y));
    p.fill(circle(x, y, radius / 4.));
}

/// Paints an upright track with its thumb, which keeps `margin` from the ends, and gives the thumb's place.
fn scroll_thumb(p: &mut Painter, x: f64, margin: f64) -> f64 {
    let h = p.size().1;
    let y = (h * p.handle((x, 0.), [("dy", 0.5, 1., (0., h))])[0]).max(margin).min(h - margin);
    tinted_line(p, rgb(0xcccccc), line(x, 0., x, h));
    p.shape(round_rect(x - 3., y - 10., 6., 20., 1.));
    y
}

fn pointed_button(w: f64, h: f64) -> BezPath {
    rounded_polygon(&mirrored(&points![0, h / 2.; 10, 0; w, 0], h), |_| 2.)
}

fn button_text(p: &mut Painter, x: f64, default_color: u32, align: Alignment) {
    p.font(p.style.number_or("fontSize", 8.5), p.color("textColor2", default_color));
    p.text(x, p.size().1 / 2., p.style.text_or("buttonText", "Main Text"), align);
}

fn glossy_button(p: &mut Painter, outline: BezPath, text_x: f64) {
    p.pen.set_gradient(p.style.color("fillColor2"), "south");
    p.fill(outline);
    button_text(p, text_x, 0x666666, CENTER);
}

fn round_icon(p: &mut Painter, sign: BezPath) {
    p.pen.set_gradient(p.style.color("fillColor2"), "south");
    unit_shape(p.width(1.5), ellipse(0., 0., 1., 1.));
    unit_stroke(p.width(2.5), sign);
}

fn wireless(p: &mut Painter, x: f64) {
    p.shape(circle(x, 3., 1.));
    p.width(2.)
        .stroke(path![M x - 3., 1; A 3.5, 3.5, 0, 1, x + 3., 1; M x - 5., -1; A 6, 6, 0, 1, x + 5., -1]);
}
