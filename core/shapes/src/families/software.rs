//! C4 models, data flow diagrams, flowcharts and UML 2.5.

use crate::{
    builtin::{cube_outline, hexagon, plain_radius, wavy_bottom},
    prelude::*,
};

pub(super) const C4: &[Builtin] = &[
    boxed("person", |p, w, h| person(p, w, h, (w / 2.).min(h / 3.)))
        .label(|f| f.inset(0., 0.8 * (f.w / 2.).min(f.h / 3.), 0., 0.)),
    boxed("person2", |p, w, h| person(p, w, h, 0.45 * w.min(h)))
        .label(|f| f.inset(0., 0.36 * f.w.min(f.h), 0., 0.))
        .sample(200, 180, "fillColor=#083F75;strokeColor=#06315C;fontColor=#ffffff;"),
    boxed("webBrowserContainer", |p, w, h| {
        p.shape(round_rect(0., 0., w, h, 8.));
        p.fill_color(rgb(0x23A2D9)).fill(browser_panes(w, h));
    }),
    boxed("webBrowserContainer2", |p, w, h| {
        let panes = p.pen.clone();
        p.stroke_color(p.color("strokeColor2", 0x0E7DAD))
            .fill_color(panes.stroke)
            .shape(round_rect(0., 0., w, h, 8.));
        p.pen = panes;
        p.fill(browser_panes(w, h));
    })
    .sample(240, 160, "fillColor=#23A2D9;strokeColor=#118ACD;strokeColor2=#0E7DAD;fontColor=#ffffff;"),
];

pub(super) const DFD: &[Builtin] = &[
    boxed("start", |p, w, h| {
        let tall = w.min(h);
        p.shape(round_rect(0., (h - tall) / 2., w, tall, tall / 2.));
    })
    .sample(80, 30, ""),
    boxed("archive", |p, w, h| {
        p.shape(path![M 0, 0; H w; L w / 2., h; Z]);
        p.stroke(line(0.1 * w, 0.2 * h, 0.9 * w, 0.2 * h));
    })
    .sample(60, 60, ""),
    boxed("check2", |p, w, h| {
        let s = w.min(h) / 2.;
        p.shape(polygon(&hexagon(w, h, s)));
        p.stroke(path![M w - s, 0, w - 2. * s, h / 2., w - s, h]);
    })
    .sample(100, 30, ""),
    boxed("dataStoreID", |p, w, h| {
        p.shape(path![M w, 0; H 0; V h; H w]);
        p.stroke(path![M w.min(30.), 0; V h]);
    })
    .sample(100, 30, "align=left;spacingLeft=3;"),
    shape("externalEntity", |p, w, h| {
        p.fill(cube_outline(w, h, 10.));
        p.shade(path![M 0, 0; H w - 10.; L w, 10; H 10; V h; L 0, h - 10.; Z], 0.5);
        p.stroke(join([cube_outline(w, h, 10.), path![M 10, h; V 10; H w; M 0, 0, 10, 10]]));
    })
    .sample(100, 100, ""),
    shape("loop", |p, w, h| {
        let (r, x) = (0.8 * w.min(h), 0.2 * w.min(h));
        p.shape(path![M w - x, 0; A r, r, 0, 1, w - x, h; H x; A r, r, 0, 1, x, 0; Z]);
    })
    .sample(80, 30, ""),
];

pub(super) const FLOWCHART: &[Builtin] = &[shape("document2", |p, w, h| {
    let [share] = p.handle((0.75 * w, h), [("size", 0.5, 1., (0., -h))]);
    p.shape(wavy_bottom(path![M 0, 5; A 5, 5, 0, 1, 5, 0; H w - 5.; A 5, 5, 0, 1, w, 5], w, h, share * h));
})
.sample(100, 60, "size=0.25;")];

pub(super) const UML: &[Builtin] = &[
    boxed("inputPin", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        p.stroke(fit(path![M 0.75, 0.5; H 0.25; M 0.4, 0.4, 0.25, 0.5, 0.4, 0.6], 0., 0., w, h));
    })
    .sample(30, 30, ""),
    boxed("behaviorAction", |p, w, h| {
        p.shape(round_rect(
            0.,
            0.,
            w,
            h,
            if p.style.flag("rounded") { plain_radius(p.style, w, h) } else { 0. },
        ));
        if w >= 60. && h >= 40. {
            p.stroke(fit(path![M -1, 1; V 0; H 1; V 1; M 0, -1; V 1], w - 40., h / 2., 20., 20.));
        }
    })
    .sample(140, 50, "rounded=1;absoluteArcSize=1;arcSize=10;align=left;spacingLeft=10;"),
    shape("action", |p, w, h| {
        p.shape(round_rect(0., 0., w - 10., h, plain_radius(p.style, w, h)));
        p.shape(rect(w - 10., h / 2. - 10., 10., 20.));
    })
    .sample(120, 50, "absoluteArcSize=1;arcSize=10;"),
    shape("actionParams", |p, w, h| {
        p.shape(round_rect(20., 0., w - 20., h, plain_radius(p.style, w, h)));
        p.shape(rect(5., h / 2. - 17., 20., 34.));
        p.shape(join([-13., 3.].map(|y| rect(0., h / 2. + y, 10., 10.))));
    })
    .sample(150, 60, "absoluteArcSize=1;arcSize=10;"),
];

fn person(p: &mut Painter, w: f64, h: f64, head: f64) {
    p.shape(round_rect(0., 0.8 * head, w, h - 0.8 * head, head / 2.));
    p.shape(circle(w / 2., head / 2., head / 2.));
}

/// An address bar, three buttons and a page, if there is room for them.
fn browser_panes(w: f64, h: f64) -> BezPath {
    if w <= 61. || h <= 39. {
        return BezPath::new();
    }
    let buttons = [51., 34., 17.].map(|back| round_rect(w - back, 5., 12., 12., 3.));
    join([round_rect(5., 5., w - 61., 12., 3.), join(buttons), round_rect(5., 22., w - 10., h - 27., 8.)])
}
