//! The stand-ins for charts and pictures in wireframes.

use super::widgets::{crossed_box, grid};
use crate::{builtin::plain_box, prelude::*, style::parse_number};

/// The lengths of three pairs of bars, for the first series and the second.
const BARS: [[f64; 3]; 2] = [[0.75, 0.6, 0.95], [0.85, 0.65, 0.8]];

pub(super) const SHAPES: &[Builtin] = &[
    boxed("simpleIcon", crossed_box).pins(BOX).sample(60, 60, "strokeColor=#999999;"),
    boxed("iconGrid", |p, _, _| {
        for cell in grid(p, "3,3", 0.5) {
            p.within(cell.x0, cell.y0, cell.width(), cell.height(), |p| {
                crossed_box(p, cell.width(), cell.height())
            });
        }
    })
    .sample(200, 200, "strokeColor=#999999;"),
    shape("barChart", |p, w, h| chart(p, |series| fit(bars(series), 0., 0., w, h))).sample(
        400,
        200,
        "strokeColor=none;",
    ),
    shape("columnChart", |p, w, h| chart(p, |series| Affine::new([0., -h, w, 0., 0., h]) * bars(series)))
        .sample(400, 200, "strokeColor=none;"),
    shape("bubbleChart", |p, w, h| {
        let bubbles = [
            [(0.4, 0.45, 0.14), (0.1, 0.8, 0.1), (0.7, 0.7, 0.22)],
            [(0.15, 0.25, 0.19), (0.48, 0.7, 0.12), (0.74, 0.17, 0.1)],
        ];
        chart(p, |series| join(bubbles[series].map(|(x, y, r)| circle(x * w, y * h, r * w.min(h)))));
    })
    .sample(400, 200, "strokeColor=none;"),
    shape("lineChart", |p, w, h| {
        plain_box(p, w, h);
        p.pen.width *= 2.;
        let lines = [
            ("strokeColor4", 0xdddddd, path![M 0, 1, 0.3, 0.5, 0.6, 0.74, 0.9, 0.24]),
            ("strokeColor3", 0x008cff, path![M 0, 1, 0.3, 0.65, 0.6, 0.6, 0.9, 0.35]),
            ("strokeColor2", 0x666666, path![M 0, 0; V 1; H 1]),
        ];
        lines
            .into_iter()
            .for_each(|(key, color, line)| unit_stroke(p.stroke_color(p.color(key, color)), line));
    })
    .sample(400, 200, "strokeColor=none;"),
    boxed("pieChart", pie).sample(
        200,
        200,
        "strokeColor=#008cff;parts=10,20,35;partColors=#e0e0e0,#d0d0d0,#c0c0c0;",
    ),
];

fn bars(series: usize) -> BezPath {
    join(
        BARS[series]
            .iter()
            .zip(steps(0.2 + 0.05 * series as f64, 1., 0.25))
            .map(|(length, y)| rect(0., y, *length, 0.05)),
    )
}

/// Two series and the axes.
fn chart(p: &mut Painter, marks: impl Fn(usize) -> BezPath) {
    let (w, h) = p.size();
    plain_box(p, w, h);
    p.stroke_color(p.style.color("strokeColor2"));
    for (series, (key, color)) in [("fillColor2", 0x008cff), ("fillColor3", 0xdddddd)].into_iter().enumerate()
    {
        p.fill_color(p.color(key, color)).shape(marks(series));
    }
    p.pen.width *= 2.;
    p.stroke_color(p.color("strokeColor3", 0x666666)).stroke(path![M 0, 0; V h; H w]);
}

/// Slices run anticlockwise from the top.
fn pie(p: &mut Painter, w: f64, h: f64) {
    let parts = p
        .style
        .text_or("parts", "10,20,30")
        .split(',')
        .take(200)
        .map(|part| parse_number(part).unwrap_or(0.).max(0.));
    let colors =
        p.style.text_or("partColors", "#333333,#666666,#999999").split(',').chain(std::iter::repeat("red"));
    let (total, radii, mut turn) = (parts.clone().sum::<f64>(), Vec2::new(w, h) / 2., 1.);
    p.shape(ellipse(0., 0., w, h));
    for (part, color) in parts.zip(colors).filter(|slice| slice.0 > 0.) {
        let mut slice = path![M radii.x, radii.y];
        append_sweep(&mut slice, radii.to_point(), radii, turn - part / total, turn);
        turn -= part / total;
        p.fill_color(Color::parse(color)).shape(closed(slice));
    }
}
