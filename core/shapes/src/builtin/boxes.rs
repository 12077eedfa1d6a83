//! Rectangles, plain and decorated.

use super::polygons::diamond;
use crate::prelude::*;

pub(super) const SHAPES: &[Builtin] = &[
    // An edge's shape on a vertex is a rectangle too.
    boxed("rectangle rect connector", |p, w, h| decorated(p, w, h, |_, _| {})).pins(BOX),
    boxed("transparent", |_, _, _| {}).pins(BOX),
    boxed("partialRectangle", partial_rectangle).pins(BOX),
    boxed("process process2", process).label(process_label).pins(BOX),
    shape("ext", extended).label(|f| f.shrunk(double_margin(f, 1.))).pins(BOX),
    boxed("plus", |p, w, h| {
        let gap = (w.min(h) / 5. + 1.).min(w.min(h));
        decorated(p, w, h, |p, _| p.stroke(path![M w / 2., gap; V h - gap; M gap, h / 2.; H w - gap]));
    })
    .pins(BOX),
    boxed("internalStorage", |p, w, h| {
        let [x, y] = p.handle((0., 0.), [("dx", 20., w, RIGHTWARD), ("dy", 20., h, DOWNWARD)]);
        decorated(p, w, h, |p, r| p.stroke(path![M 0, y.max(r).min(h); H w; M x.max(r).min(w), 0; V h]));
    })
    .pins(BOX),
    boxed("associativeEntity", |p, w, h| decorated(p, w, h, |p, _| p.stroke(p.polygon(&diamond(w, h)))))
        .pins(BOX),
    boxed("line", |p, w, h| p.stroke(line(0., h / 2., w, h / 2.))).pins(&[
        (0., 0.5),
        (0.25, 0.5),
        (0.75, 0.5),
        (1., 0.5),
    ]),
    boxed("crossbar", |p, w, h| p.stroke(path![M 0, 0; V h; M w, 0; V h; M 0, h / 2.; H w])),
    shape("dimension", |p, w, h| {
        let half_line = p.pen.width / 2.;
        let head = 10. + 2. * half_line;
        let y = h - head / 2.;
        let end = path![M 0, 0; V h; M head + half_line, y - head / 2.; L half_line, y, head + half_line, y + head / 2.];
        let other_end = Affine::FLIP_X.then_translate((w, 0.).into()) * &end;
        p.stroke(join([end, other_end, line(half_line, y, w - half_line, y)]));
    }),
    shape("parallelMarker", |p, w, h| {
        p.fill_color(p.pen.stroke).width(1.);
        p.shape(join([0., 0.4, 0.8].map(|x| rect(x * w, 0., w / 5., h))));
    }),
];

/// The radius of a rectangle's corners, for which it offers a handle.
fn box_radius(p: &mut Painter, w: f64, h: f64) -> f64 {
    if !p.style.flag("rounded") {
        return 0.;
    }
    let side = w.min(h);
    let (default, unit, most) =
        if p.style.flag("absoluteArcSize") { (20., 0.5, side) } else { (15., side / 100., 100.) };
    p.handle((w, h / 8.), [("arcSize", default, most, (-unit, 0.))])[0] * unit
}

pub(crate) fn rectangle(p: &mut Painter, w: f64, h: f64) {
    let radius = box_radius(p, w, h);
    p.shape(round_rect(0., 0., w, h, radius));
}

/// A rectangle, then `detail`, which is told the corner radius, then the glass.
pub(super) fn decorated(p: &mut Painter, w: f64, h: f64, detail: impl FnOnce(&mut Painter, f64)) {
    let radius = box_radius(p, w, h);
    p.shape(round_rect(0., 0., w, h, radius));
    detail(p, radius);
    if p.pen.fill.is_some() {
        glass(p, w, h, radius);
    }
}

/// A highlight over the upper part of a box, if the style asks for it.
pub(super) fn glass(p: &mut Painter, w: f64, h: f64, radius: f64) {
    if !p.style.flag("glass") {
        return;
    }
    let out = (p.pen.width / 2.).ceil();
    let (near, right) = (-out, w + out);
    let r = if radius > 0. { (radius + 2. * out).min(w / 2.).min(h / 2.) } else { 0. };
    p.scoped(|p| {
        p.fill_color(Color::WHITE.faded(0.9)).pen.set_gradient(Some(Color::WHITE.faded(0.1)), "south");
        p.fill(path![M near, 0.4 * h; Q w / 2., 0.7 * h, right, 0.4 * h; V near + r; Q right, near, right - r, near;
            H near + r; Q near, near, near, near + r; Z]);
    });
}

/// The sides of a box that `top`, `right`, `bottom` and `left` leave on.
pub(crate) fn partial_outline(p: &Painter, w: f64, h: f64) -> BezPath {
    let sides = ["top", "right", "bottom", "left"].map(|side| p.style.flag_or(side, true));
    let mut path = path![M 0, 0];
    for (is_drawn, corner) in sides.into_iter().zip(points![w, 0; w, h; 0, h; 0, 0]) {
        if is_drawn { path.line_to(corner) } else { path.move_to(corner) }
    }
    if sides.contains(&true) { path } else { BezPath::new() }
}

pub(super) fn partial_rectangle(p: &mut Painter, w: f64, h: f64) {
    p.fill(rect(0., 0., w, h));
    p.scoped(|p| {
        p.pen.cap = Cap::Square;
        p.stroke(partial_outline(p, w, h));
    });
}

fn process(p: &mut Painter, w: f64, h: f64) {
    let (unit, most) = if p.style.flag("fixedSize") { (1., w) } else { (w, 1.) };
    let [size] = p.handle((0., h / 4.), [("size", 0.1, most, (unit, 0.))]);
    decorated(p, w, h, |p, radius| {
        let x = (size * unit).max(radius).round().min(w);
        p.stroke(path![M x, 0; V h; M w - x, 0; V h]);
    });
}

fn process_label(f: &Frame) -> Rect {
    if f.style.flag_or("horizontal", true) == f.style.direction().is_vertical() {
        return f.bounds();
    }
    let own = f.own_size();
    let size = f.number("size", 0.1);
    let bar = if f.style.flag("fixedSize") { size } else { own.width * size.clamp(0., 1.) };
    let radius = if f.style.flag("rounded") { own.min_side() * f.number("arcSize", 15.) / 100. } else { 0. };
    f.inset(bar.max(radius), 0., bar.max(radius), 0.)
}

/// The gap between the outlines of a shape with `double=1`, or 0.
pub(super) fn double_margin(f: &Frame, gaps: f64) -> f64 {
    if f.style.flag("double") {
        (f.style.pen().width + 1.).max(2.) * gaps + f.number("margin", 0.)
    } else {
        0.
    }
}

/// A rectangle that may be doubled, and may carry other shapes as `symbol0`, `symbol1` and so on.
fn extended(p: &mut Painter, w: f64, h: f64) {
    decorated(p, w, h, |p, radius| {
        let m = double_margin(&p.frame, 1.);
        let inner = area(m, m, w - 2. * m, h - 2. * m);
        if m != 0. {
            p.include("rectangle", inner);
        }
        symbols(p, 0, inner, radius);
    });
}

/// Places the shapes that `symbol0`, `symbol1` and so on name within `room`, from `first` on.
pub(crate) fn symbols(p: &mut Painter, first: u8, room: Rect, radius: f64) {
    let style = p.style;
    p.pen.dashed = false;
    for (index, name) in (first..32).map_while(|index| Some((index, style.get(&format!("symbol{index}"))?))) {
        let key = |suffix: &str| format!("symbol{index}{suffix}");
        let number = |suffix: &str| style.number_or(&key(suffix), 0.);
        let (extra, across, wide, tall) =
            (radius * number("ArcSpacing"), number("Spacing"), number("Width"), number("Height"));
        let down = Some(number("VSpacing")).filter(|gap| *gap != 0.).unwrap_or(across);
        let x = place(style.text_or(&key("Align"), "left"), room.width(), wide, across + extra);
        let y = place(style.text_or(&key("VerticalAlign"), "top"), room.height(), tall, down + extra);
        if name != style.shape() {
            p.include(name, area(room.x0 + x, room.y0 + y, wide, tall));
        }
    }
}

/// A rectangle that ignores `rounded` and `glass`.
pub(crate) fn plain_box(p: &mut Painter, w: f64, h: f64) {
    p.shape(rect(0., 0., w, h));
}

/// Where something of `length` starts within `room`, by the name of its alignment.
pub(super) fn place(align: &str, room: f64, length: f64, gap: f64) -> f64 {
    match align {
        "center" | "middle" => (room - length) / 2.,
        "right" | "bottom" => room - length - gap,
        _ => gap,
    }
}
