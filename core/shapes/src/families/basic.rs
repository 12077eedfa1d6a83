//! The adjustable members of the basic library.

use crate::{
    builtin::{iso_cube, partial_outline},
    prelude::*,
    style::parse_rows,
};

pub(super) const SHAPES: &[Builtin] = &[
    shape("cross2", |p, w, h| {
        let [half] = p.handle((w / 2., h / 2.), [("dx", 0.5, w, (1., -1.))]);
        let (x, y) = (w / 2. - half, h / 2. - half);
        p.shape(polygon(&mirrored(&points![0, y; x, y; x, 0; w - x, 0; w - x, y; w, y], h)));
    })
    .sample(100, 100, "dx=15;"),
    shape("rectCallout", |p, w, h| {
        let [x, tail] = p.handle((0., h), [("dx", 0.5, w, RIGHTWARD), ("dy", 0.5, h, UPWARD)]);
        p.shape(
            path![M 0, 0; H w; V h - tail; H x + tail / 2.; L x - tail, h, x - tail / 2., h - tail; H 0; Z],
        );
    })
    .bounded_label(above_tail)
    .sample(100, 60, "dx=30;dy=15;boundedLbl=1;"),
    shape("roundRectCallout", round_callout).bounded_label(above_tail).sample(
        100,
        60,
        "dx=30;dy=15;size=5;boundedLbl=1;",
    ),
    shape("wave2", |p, w, h| {
        let wave = h * p.handle((w / 2., 0.), [("dy", 0.5, 1., (0., h))])[0];
        let (s, top, low) = (0.9 * wave, wave / 2., h - wave / 2.);
        let outline = path![M 0, top; Q 1, top - s, 2, top,  3, top + s, 4, top,  5, top - s, 6, top;
            V low; Q 5, low - s, 4, low,  3, low + s, 2, low,  1, low - s, 0, low; Z];
        p.shape(fit(outline, 0., 0., w / 6., 1.));
    })
    .sample(100, 60, "dy=0.3;"),
    boxed("isocube", iso_cube).sample(100, 100, "isoAngle=15;"),
    boxed("acute_triangle", |p, w, h| {
        let x = w * p.handle((0., 0.), [("dx", 0.5, 1., (w, 0.))])[0];
        p.shape(path![M 0, h, x, 0, w, h; Z]);
    })
    .sample(100, 70, "dx=0.5;"),
    boxed("obtuse_triangle", |p, w, h| {
        let x = w * p.handle((0., h), [("dx", 0.5, 1., (w, 0.))])[0];
        p.shape(path![M x, h, 0, 0, w, h; Z]);
    })
    .sample(100, 70, "dx=0.25;"),
    boxed("drop", |p, w, h| {
        let r = w.min(h) / 2.;
        // The sides leave the circle where they are tangent to it.
        let turn = (r / (h - r)).min(1.).acos() / std::f64::consts::TAU;
        let mut outline = path![M w / 2., 0];
        append_sweep(&mut outline, Point::new(w / 2., h - r), Vec2::new(r, r), turn, 1. - turn);
        p.shape(closed(outline));
    })
    .sample(70, 100, ""),
    boxed("cone2", |p, w, h| {
        let x = w * p.handle((0., 0.), [("dx", 0.5, 1., (w, 0.))])[0];
        let y = h * p.handle((0., 0.), [("dy", 0.9, 1., (0., h))])[0];
        p.shape(path![M x, 0, w, y; A w / 2., h - y, 0, 1, 0, y; Z]);
    })
    .sample(100, 100, "dx=0.5;dy=0.9;"),
    boxed("pyramid", |p, w, h| {
        let apex = w * p.handle((0., 0.), [("dx1", 0.5, 1., (w, 0.))])[0];
        let front = w * p.handle((0., h), [("dx2", 0.6, 1., (w, 0.))])[0];
        let left = h * p.handle((0., 0.), [("dy1", 0.9, 1., (0., h))])[0];
        let right = h * p.handle((w, 0.), [("dy2", 0.8, 1., (0., h))])[0];
        p.shape(path![M apex, 0, w, right, front, h, 0, left; Z]);
        p.stroke(line(apex, 0., front, h));
    })
    .sample(100, 100, "dx1=0.4;dx2=0.6;dy1=0.9;dy2=0.8;"),
    boxed("4_point_star_2", |p, w, h| {
        let s = p.handle((0., 0.), [("dx", 0.8, 1., (w / 2., h / 2.))])[0] / 2.;
        p.shape(fit(polygon(&mirrored(&points![0, 0.5; s, s; 0.5, 0; 1. - s, s; 1, 0.5], 1.)), 0., 0., w, h));
    })
    .sample(100, 100, "dx=0.8;"),
    boxed("frame", |p, w, h| {
        let d = border(p, 0.5);
        p.shape(pierced(rect(0., 0., w, h), rect(d, d, w - 2. * d, h - 2. * d)));
    })
    .sample(100, 60, "dx=10;"),
    boxed("rounded_frame", |p, w, h| {
        let d = border(p, 0.25);
        p.shape(pierced(round_rect(0., 0., w, h, 2. * d), round_rect(d, d, w - 2. * d, h - 2. * d, d)));
    })
    .sample(100, 60, "dx=10;"),
    boxed("donut", |p, w, h| {
        let d = border(p, 0.5);
        p.shape(pierced(ellipse(0., 0., w, h), ellipse(d, d, w - 2. * d, h - 2. * d)));
    })
    .sample(100, 100, "dx=25;"),
    boxed("frame_corner", |p, w, h| {
        let d = border(p, 0.5);
        p.shape(path![M 0, 0; H w; L w - d, d; H d; V h - d; L 0, h; Z]);
    })
    .sample(100, 60, "dx=10;"),
    boxed("diag_stripe", |p, w, h| {
        let d = 100. * border(p, 1.);
        p.shape(path![M 0, h, w, 0, w, (d / w).min(h), (d / h).min(w), h; Z]);
    })
    .sample(100, 60, "dx=10;"),
    boxed("layered_rect", |p, w, h| {
        let d = border(p, 0.5);
        [d, d / 2., 0.].into_iter().for_each(|shift| p.shape(rect(shift, shift, w - d, h - d)));
    })
    .bounded_label(|f| f.inset(0., 0., f.number("dx", 0.5), f.number("dx", 0.5)))
    .sample(100, 60, "dx=10;boundedLbl=1;"),
    boxed("button", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        p.pen.join = Join::Round;
        bevels(p).into_iter().for_each(|side| p.shape(side));
    })
    .sample(100, 60, "dx=10;"),
    boxed("shaded_button", |p, w, h| {
        p.fill(rect(0., 0., w, h));
        bevels(p).into_iter().zip([-0.5, 0.25, 0.5, -0.25]).for_each(|(side, shade)| p.shade(side, shade));
    })
    .sample(100, 60, "dx=10;fillColor=#E6E6E6;strokeColor=none;"),
    boxed("pie", |p, _, _| ring_segment(p, 0.)).sample(100, 100, "startAngle=0.2;endAngle=0.9;"),
    boxed("arc", |p, w, h| {
        let (from, to) = span(p);
        p.stroke(sweep(BezPath::new(), w, h, 1., from, to));
    })
    .sample(100, 100, "startAngle=0.3;endAngle=0.1;"),
    boxed("partConcEllipse", |p, _, _| {
        let hole = hole(p);
        ring_segment(p, hole);
    })
    .sample(100, 100, "startAngle=0.25;endAngle=0.1;arcWidth=0.5;"),
    boxed("bendingArch", bending_arch).sample(100, 100, "startAngle=0.75;endAngle=0.25;arcWidth=0.25;"),
    shape("numberedEntryVert", numbered_entry).sample(80, 160, "dy=25;verticalAlign=top;"),
    shape("polygon", free_polygon).sample(
        100,
        100,
        "polyCoords=[[0.25,0],[0.75,0],[1,0.5],[0.5,1],[0,0.5]];",
    ),
    shape("patternFillRect", pattern).sample(120, 120, "fillStyle=diag;step=5;fillStrokeWidth=0.2;"),
];

fn above_tail(f: &Frame) -> Rect {
    f.inset(0., 0., 0., f.number("dy", 0.5))
}

/// The width of a border, up to a share of the shorter side.
pub(super) fn border(p: &mut Painter, most: f64) -> f64 {
    let (w, h) = p.size();
    p.handle((0., 0.), [("dx", 0.5, w.min(h) * most, (1., 1.))])[0]
}

/// The top, right, bottom and left faces of a raised box.
fn bevels(p: &mut Painter) -> [BezPath; 4] {
    let ((w, h), d) = (p.size(), border(p, 0.5));
    let (outer, inner) = (points![0, 0; w, 0; w, h; 0, h], points![d, d; w - d, d; w - d, h - d; d, h - d]);
    [(0, 1), (1, 2), (2, 3), (3, 0)].map(|(a, b)| polygon(&[outer[a], outer[b], inner[b], inner[a]]))
}

fn round_callout(p: &mut Painter, w: f64, h: f64) {
    let [x, tail] = p.handle((0., h), [("dx", 0.5, w, RIGHTWARD), ("dy", 0.5, h, UPWARD)]);
    let (y, half) = (h - tail, tail / 2.);
    let [r] = p.handle((w, 0.), [("size", 10., y.min(w) / 2., LEFTWARD)]);
    let x = x.max(r + half).min(w - r - half);
    p.shape(path![M 0, r; A r, r, 0, 1, r, 0; H w - r; A r, r, 0, 1, w, r; V y - r; A r, r, 0, 1, w - r, y; H x + half;
        A 1.9 * tail, 1.4 * tail, 0, 1, x - tail, h,  0.9 * tail, 1.4 * tail, 0, 0, x - half, y;
        H r; A r, r, 0, 1, 0, y - r; Z]);
}

/// The start and end of an arc as shares of a turn, the end never being the lesser.
pub(super) fn span(p: &mut Painter) -> (f64, f64) {
    let (from, to) = (p.dial("startAngle", 0.25), p.dial("endAngle", 0.75));
    (from, if to < from { to + 1. } else { to })
}

fn sweep(mut path: BezPath, w: f64, h: f64, scale: f64, from: f64, to: f64) -> BezPath {
    let radii = Vec2::new(w, h) / 2.;
    append_sweep(&mut path, radii.to_point(), radii * scale, from, to);
    path
}

/// A slice of the ellipse, less the middle out to the share `hole`.
pub(super) fn band(w: f64, h: f64, hole: f64, (from, to): (f64, f64)) -> BezPath {
    closed(sweep(sweep(BezPath::new(), w, h, 1., from, to), w, h, hole, to, from))
}

/// The share of the box that the hole in a ring takes.
pub(super) fn hole(p: &mut Painter) -> f64 {
    let (w, h) = p.size();
    1. - p.handle((w / 2., 0.), [("arcWidth", 0.5, 1., (0., h / 2.))])[0]
}

fn ring_segment(p: &mut Painter, hole: f64) {
    let ((w, h), span) = (p.size(), span(p));
    p.shape(band(w, h, hole, span));
}

pub(super) fn bending_arch(p: &mut Painter, w: f64, h: f64) {
    let hole = hole(p);
    ring_segment(p, hole);
    let (wide, tall) = (w * hole - 10., h * hole - 10.);
    p.shape(ellipse((w - wide) / 2., (h - tall) / 2., wide, tall));
}

pub(super) fn numbered_entry(p: &mut Painter, w: f64, h: f64) {
    let r = p.handle((w / 2., 0.), [("dy", 0.5, (w - 10.).min(h - 5.), DOWNWARD)])[0] / 2.;
    let gap = r + 5.;
    p.shape(circle(w / 2., r, r));
    p.shape(path![M 0, r; H w / 2. - gap; A gap, gap, 0, 0, w / 2. + gap, r; H w; V h; H 0; Z]);
}

/// Corners in `polyCoords`; the side after each may have a control point in `polyCurves`.
fn free_polygon(p: &mut Painter, w: f64, h: f64) {
    let rows = |key| parse_rows(p.style.text_or(key, "")).take(10_000);
    let point = |row: Vec<f64>| Some(Point::new(row.first()? * w, row.get(1)? * h));
    let corners: Vec<_> = rows("polyCoords").filter_map(point).collect();
    let Some((first, rest)) = corners.split_first() else { return };
    let is_closed = !p.style.flag("polyline");
    let mut controls = rows("polyCurves").map(point);
    let mut outline = path![M first.x, first.y];
    for &corner in rest.iter().chain(is_closed.then_some(first)) {
        match controls.next().flatten() {
            Some(control) => outline.quad_to(control, corner),
            None => outline.line_to(corner),
        }
    }
    p.shape(if is_closed { closed(outline) } else { outline });
}

fn pattern(p: &mut Painter, w: f64, h: f64) {
    let (kind, step) = (p.style.text_or("fillStyle", ""), p.style.number_or("step", 5.));
    let rising = || hatching(area(0., 0., w, h), 0., step * 1.41);
    let falling = || fit(rising(), w, 0., -1., 1.);
    let upright = steps(0., w, step).map(|x| line(x, 0., x, h));
    let level = steps(0., h, step).map(|y| line(0., y, w, y));
    let lines = match kind {
        "diag" => rising(),
        "diagRev" => falling(),
        "diagGrid" => join([rising(), falling()]),
        "vert" => join(upright),
        "hor" => join(level),
        "grid" => join(upright.chain(level)),
        _ => BezPath::new(),
    };
    p.fill(rect(0., 0., w, h));
    p.scoped(|p| {
        let (color, width) = (p.color("fillStrokeColor", 0xcccccc), p.param("fillStrokeWidth", 1., 100.));
        p.stroke_color(color).width(width).stroke(lines);
    });
    p.stroke(partial_outline(p, w, h));
}
