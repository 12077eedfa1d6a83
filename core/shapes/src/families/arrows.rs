//! Block arrows. Most are the same above and below their axis, so only the upper half is written.

use crate::prelude::*;

pub(super) const SHAPES: &[Builtin] = &[
    boxed("arrow", |p, w, h| {
        let (x, y) = neck(p, "dx", "dy");
        let notch = notch(p);
        symmetric(p, &points![notch, h / 2.; 0, y; x, y; x, 0; w, h / 2.]);
        for (key, x) in [("headCrossline", x), ("tailCrossline", notch)] {
            if p.style.flag(key) {
                p.stroke(line(x, y, x, h - y));
            }
        }
    })
    .bounded_label(|f| shaft_area(f, 0.))
    .sample(100, 70, "dy=0.6;dx=40;notch=0;"),
    boxed("twoWayArrow", |p, w, h| {
        let (x, y) = neck(p, "dx", "dy");
        symmetric(p, &points![0, h / 2.; w - x, 0; w - x, y; x, y; x, 0; w, h / 2.]);
    })
    .bounded_label(|f| shaft_area(f, f.number("dx", 0.5)))
    .sample(100, 60, "dy=0.6;dx=35;"),
    shape("stylisedArrow", |p, w, h| {
        let ((x, y), notch) = (neck(p, "dx", "dy"), notch(p));
        let tail = h / 2. * p.handle((0., 0.), [("feather", 0.5, 1., (0., h / 2.))])[0];
        symmetric(p, &points![notch, h / 2.; 0, tail; x, y; x - 10., 0; w, h / 2.]);
    })
    .sample(100, 60, "dy=0.6;dx=40;notch=15;feather=0.4;"),
    shape("sharpArrow", |p, w, h| {
        let ((x, y), notch) = (neck(p, "dx1", "dy1"), notch(p));
        let [slope] = p.handle((w, 0.), [("dx2", 0.5, w, LEFTWARD)]);
        symmetric(p, &points![notch, h / 2.; 0, y; x, y; x - slope * 2. * y / h, 0; w - slope, 0; w, h / 2.]);
    })
    .sample(100, 60, "dy1=0.67;dx1=18;dx2=18;notch=0;"),
    boxed("sharpArrow2", |p, w, h| {
        let ((x, y), (barb_x, barb_y), notch) = (neck(p, "dx1", "dy1"), neck(p, "dx3", "dy3"), notch(p));
        let [slope] = p.handle((w, 0.), [("dx2", 0.5, w, LEFTWARD)]);
        symmetric(p, &points![notch, h / 2.; 0, y; x, y; barb_x, barb_y; w - slope, 0; w, h / 2.]);
    })
    .sample(100, 60, "dy1=0.67;dx1=18;dx2=18;dy3=0.15;dx3=27;notch=0;"),
    boxed("stripedArrow", |p, w, h| {
        let ((x, y), start) = (neck(p, "dx", "dy"), notch(p));
        let body = polygon(&mirrored(&points![start, y; x, y; x, 0; w, h / 2.], h));
        let stripe = |from: f64, to: f64| rect(from * start, y, (to - from) * start, h - 2. * y);
        p.shape(join([body, stripe(0., 0.16), stripe(0.32, 0.8)]));
    })
    .sample(100, 70, "dy=0.6;dx=40;notch=25;"),
    shape("calloutArrow", |p, w, h| {
        let (arm, side) = (Arm::read(p, "dx", "dy", h / 2.), notch(p));
        p.shape(ring([&points![0, 0; side, 0], &arm.out((side, h / 2.), (w, h / 2.)), &points![side, h; 0, h]]));
    })
    .sample(100, 60, "dy=10;dx=20;notch=60;arrowHead=10;"),
    shape("calloutDoubleArrow", |p, w, h| {
        let arm = Arm::read(p, "dx", "dy", h / 2.);
        let [half] = p.handle((w / 2., 0.), [("notch", 0., w, RIGHTWARD)]);
        let (left, right, y) = (w / 2. - half, w / 2. + half, h / 2.);
        let (east, west) = (arm.out((right, y), (w, y)), arm.out((left, y), (0., y)));
        p.shape(ring([&points![left, 0; right, 0], &east, &points![right, h; left, h], &west]));
    })
    .sample(100, 50, "dy=10;dx=20;notch=24;arrowHead=10;"),
    shape("calloutQuadArrow", |p, w, h| {
        let [half] = p.handle((w / 2., h / 2.), [("notch", 0., w, RIGHTWARD)]);
        crossroads(p, w, h, |_| half);
    })
    .sample(100, 100, "dy=10;dx=20;notch=24;arrowHead=10;"),
    shape("quadArrow", |p, w, h| crossroads(p, w, h, |arm| arm.half_shaft)).sample(100, 100, "dy=10;dx=20;arrowHead=10;"),
    shape("calloutDouble90Arrow", |p, w, h| {
        let [x, y] = p.handle((0., 0.), [("dx2", 0., w, RIGHTWARD), ("dy2", 0., w, DOWNWARD)]);
        let arm = Arm::read(p, "dx1", "dy1", y / 2.);
        let (east, south) = (arm.out((x, y / 2.), (w, y / 2.)), arm.out((x / 2., y), (x / 2., h)));
        p.shape(ring([&points![0, 0; x, 0], &east, &points![x, y], &south, &points![0, y]]));
    })
    .sample(100, 100, "dy1=10;dx1=20;dx2=70;dy2=70;arrowHead=10;"),
    shape("triadArrow", |p, w, h| {
        let [span] = p.handle((w, h), [("arrowHead", 0., h, UPWARD)]);
        let [head, barb] = p.handle((w, h), [("dx", 0.5, w, LEFTWARD), ("dy", 0.5, h, UPWARD)]);
        let arm = Arm { head, half_shaft: span / 2. - barb, barb };
        let (x, y, half) = (w / 2., h - span / 2., arm.half_shaft);
        let (east, west) = (arm.out((x + half, y), (w, y)), arm.out((x - half, y), (0., y)));
        p.shape(ring([&east, &west, &arm.out((x, y - half), (x, 0.))]));
    })
    .sample(100, 70, "dy=10;dx=20;arrowHead=40;"),
    shape("tailedArrow", |p, _, _| tailed(p, false)).sample(100, 60, "dy1=10;dx1=20;notch=0;arrowHead=20;dx2=25;dy2=30;"),
    shape("tailedNotchedArrow", |p, _, _| tailed(p, true))
        .sample(100, 60, "dy1=10;dx1=20;notch=20;arrowHead=20;dx2=25;dy2=30;"),
    shape("bendArrow", |p, w, h| {
        let (arm, y) = Arm::along_top(p);
        let (x, half) = (arm.half_shaft, arm.half_shaft);
        let [notch] = p.handle((x, h), [("notch", 0., h, UPWARD)]);
        elbow(p, &arm, Point::new(x, y), w, &points![x + half, h; x, h - notch; 0, h]);
    })
    .sample(100, 100, "dy=15;dx=38;notch=0;arrowHead=55;rounded=0;"),
    shape("bendDoubleArrow", |p, w, h| {
        let (arm, y) = Arm::along_top(p);
        elbow(p, &arm, Point::new(y, y), w, &arm.out((y, y), (y, h))[1..6]);
    })
    .sample(100, 100, "dy=15;dx=38;arrowHead=55;rounded=0;"),
    shape("jumpInArrow", |p, w, h| {
        let (arm, y) = Arm::along_top(p);
        let (x, lower, upper) = (w - arm.head, y + arm.half_shaft, y - arm.half_shaft);
        p.shape(path![M x, 0; L w, y, x, 2. * y; V lower; A x, h - lower, 0, 0, 0, h,  x, h - upper, 0, 1, x, upper; Z]);
    })
    .sample(100, 100, "dy=15;dx=38;arrowHead=55;"),
    shape("uTurnArrow", |p, w, h| {
        let [half] = p.handle((w, h), [("dy", 0.5, h, (0., -2.))]);
        let y = p.param("arrowHead", 40., h) / 2.;
        let (outer, inner) = ((h - y + half) / 2., (h - y - 3. * half) / 2.);
        p.handle((outer, 0.), [("arrowHead", 40., h, DOWNWARD)]);
        let [head] = p.handle((outer, y), [("dx2", 25., f64::MAX, RIGHTWARD)]);
        p.shape(path![M outer, 0; L outer + head, y, outer, 2. * y; V y + half; A inner, inner, 0, 0, outer, h - 2. * half;
            H w.max(outer); V h; H outer; A outer, outer, 0, 1, outer, y - half; Z]);
    })
    .sample(100, 100, "dy=11;arrowHead=43;dx2=25;"),
];

fn symmetric(p: &mut Painter, upper: &[Point]) {
    p.shape(polygon(&mirrored(upper, p.size().1)));
}

fn ring<const N: usize>(parts: [&[Point]; N]) -> BezPath {
    polygon(&parts.concat())
}

/// Where the shaft meets the head: a length from the tip, and a share of the way down to the axis.
fn neck(p: &mut Painter, length: &'static str, share: &'static str) -> (f64, f64) {
    let (w, h) = p.size();
    let [head, down] = p.handle((w, 0.), [(length, 0.5, w, LEFTWARD), (share, 0.5, 1., (0., h / 2.))]);
    (w - head, down * h / 2.)
}

fn notch(p: &mut Painter) -> f64 {
    let (w, h) = p.size();
    p.handle((0., h / 2.), [("notch", 0., w, RIGHTWARD)])[0]
}

fn shaft_area(f: &Frame, tail: f64) -> Rect {
    let y = f.own_size().height / 2. * f.number("dy", 0.5).clamp(0., 1.);
    f.inset(tail, y, f.number("dx", 0.5), y)
}

/// A shaft with a head, which can point any way.
struct Arm {
    head: f64,
    half_shaft: f64,
    /// How far the head stands out from the shaft.
    barb: f64,
}

impl Arm {
    /// Reads one that points right along `axis`.
    fn read(p: &mut Painter, head: &'static str, half_shaft: &'static str, axis: f64) -> Self {
        let (w, h) = p.size();
        let [head, half_shaft] =
            p.handle((w, axis), [(head, 0.5, w, LEFTWARD), (half_shaft, 0.5, h, UPWARD)]);
        let [barb] = p.handle((w - head, axis - half_shaft), [("arrowHead", 0., h, UPWARD)]);
        Self { head, half_shaft, barb }
    }

    /// Reads one whose head touches the top, so that `arrowHead` is its whole span, and gives its axis too.
    fn along_top(p: &mut Painter) -> (Self, f64) {
        let (w, h) = p.size();
        let axis = p.param("arrowHead", 40., h) / 2.;
        let [head, half_shaft] = p.handle((w, axis), [("dx", 0.5, w, LEFTWARD), ("dy", 0.5, h, UPWARD)]);
        p.handle((w - head, 0.), [("arrowHead", 40., h, DOWNWARD)]);
        (Self { head, half_shaft, barb: axis - half_shaft }, axis)
    }

    /// Its corners, clockwise from its root round its tip and back.
    fn out(&self, root: (f64, f64), tip: (f64, f64)) -> [Point; 7] {
        let (root, tip) = (Point::from(root), Point::from(tip));
        let forward = if root == tip { Vec2::new(1., 0.) } else { (tip - root).normalize() };
        let (neck, side) = (tip - forward * self.head, forward.turn_90());
        let (shaft, span) = (side * self.half_shaft, side * (self.half_shaft + self.barb));
        [root - shaft, neck - shaft, neck - span, tip, neck + span, neck + shaft, root + shaft]
    }
}

/// Four arms out of a square.
fn crossroads(p: &mut Painter, w: f64, h: f64, half_square: impl Fn(&Arm) -> f64) {
    let arm = Arm::read(p, "dx", "dy", h / 2.);
    let (center, half) = (Point::new(w / 2., h / 2.), half_square(&arm));
    let quarter = |(way, reach): ((f64, f64), f64)| {
        let way = Vec2::from(way);
        let root = center + way * half;
        arm.out(root.into(), (center + way * reach).into()).into_iter().chain([root + way.turn_90() * half])
    };
    let ways = [(RIGHTWARD, w / 2.), (DOWNWARD, h / 2.), (LEFTWARD, w / 2.), (UPWARD, h / 2.)];
    p.shape(polygon(&ways.into_iter().flat_map(quarter).collect::<Vec<_>>()));
}

fn tailed(p: &mut Painter, follows_notch: bool) {
    let (w, h) = p.size();
    let (y, notch) = (h / 2., notch(p));
    let arm = Arm::read(p, "dx1", "dy1", y);
    let [fin, half] = p.handle((0., y), [("dx2", 0., w, RIGHTWARD), ("dy2", 0., h, UPWARD)]);
    let slope = if follows_notch { notch / half } else { 1. };
    let root = if half > 0. { fin + slope * (half - arm.half_shaft) } else { 0. };
    symmetric(
        p,
        &[&points![notch, y; 0, y - half; fin, y - half], &arm.out((root, y), (w, y))[..4]].concat(),
    );
}

/// An arm that points right from `bend`, and a leg that goes down from there and ends in `foot`.
fn elbow(p: &mut Painter, arm: &Arm, bend: Point, w: f64, foot: &[Point]) {
    let half = arm.half_shaft;
    let (outer, inner) = if p.style.flag("rounded") { (2. * half, 0.2 * half) } else { (0., 0.) };
    let (Point { x: left, y: top }, Point { x: right, y: low }) =
        (bend - Vec2::new(half, half), bend + Vec2::new(half, half));
    let mut path = path![M left, top + outer; A outer, outer, 0, 1, left + outer, top];
    arm.out(bend.into(), (w, bend.y))[1..6].iter().for_each(|corner| path.line_to(*corner));
    path.line_to((right + inner, low));
    path.quad_to((right, low), (right, low + inner));
    foot.iter().for_each(|corner| path.line_to(*corner));
    path.close_path();
    p.shape(path);
}
