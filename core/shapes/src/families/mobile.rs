//! Controls of phone interfaces.

use super::widgets::{grid, page_dots, position, speech_box};
use crate::prelude::*;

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
    shape("slider", |p, w, h| {
        let (x, y, rail) = (position(p, "barPos", 40., (0., w), h / 2.), h / 2., rgb(0xbbbbbb));
        p.scoped(|p| p.stroke_color(rail).stroke(line(0., y, w, y)));
        p.stroke(line(0., y, x, y));
        let radius = p.style.number_or("handleSize", 10.) / 2.;
        p.stroke_color(rail).shape(circle(x, y, radius));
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

pub(super) const ANDROID: &[Builtin] = &[shape("statusBar", |p, w, h| {
    p.fill(rect(0., 0., w, h));
    p.transform *= Affine::translate((w, h / 2.));
    p.font(p.style.number_or("fontSize", 5.), p.color("fontColor", 0x222222)).text(-30., 1., "12:00", LEFT);
    p.fill_color(rgb(0x444444)).fill(join([rect(-37., -5., 6., 11.), rect(-36., -6., 4., 1.)]));
    let bars = [0., 1., 2., 3.].map(|bar| rect(3. * bar - 51., 5. - 3. * bar, 2., 1. + 3. * bar));
    p.ink(join([join(bars), rect(-37., -2., 6., 8.)]));
    wireless(inked(p), -55.);
})];

fn wireless(p: &mut Painter, x: f64) {
    p.shape(circle(x, 3., 1.));
    p.width(2.)
        .stroke(path![M x - 3., 1; A 3.5, 3.5, 0, 1, x + 3., 1; M x - 5., -1; A 6, 6, 0, 1, x + 5., -1]);
}
