//! What the tables of shapes are written with.

pub(crate) use edgewise_display::Color;
pub(crate) use kurbo::{Affine, BezPath, Cap, Join, Point, Rect, Vec2};

pub(crate) use crate::{
    Frame, Painter,
    connection::{BOX, COMPASS},
    outline::*,
    painter::{Alignment, CENTER, LEFT, rgb},
    path,
    shape::{Builtin, boxed, shape},
};

/// Ways for a handle to move.
pub(crate) const RIGHTWARD: (f64, f64) = (1., 0.);
pub(crate) const LEFTWARD: (f64, f64) = (-1., 0.);
pub(crate) const DOWNWARD: (f64, f64) = (0., 1.);
pub(crate) const UPWARD: (f64, f64) = (0., -1.);

/// A rectangle by its corner and size.
pub(crate) fn area(x: f64, y: f64, w: f64, h: f64) -> Rect {
    Rect::new(x, y, x + w, y + h)
}

/// Fills and strokes a path that is written in a box of 1 by 1.
pub(crate) fn unit_shape(p: &mut Painter, path: BezPath) {
    p.shape(fit(path, 0., 0., p.size().0, p.size().1));
}

/// Strokes a path that is written in a box of 1 by 1.
pub(crate) fn unit_stroke(p: &mut Painter, path: BezPath) {
    p.stroke(fit(path, 0., 0., p.size().0, p.size().1));
}

/// Fills and strokes rectangles in turn, each given by its corner and size.
pub(crate) fn blocks(p: &mut Painter, blocks: &[[f64; 4]]) {
    blocks.iter().for_each(|&[x, y, w, h]| p.shape(rect(x, y, w, h)));
}

/// Strokes one path with dashes.
pub(crate) fn dashed(p: &mut Painter, path: BezPath) {
    p.scoped(|p| {
        p.pen.dashed = true;
        p.stroke(path);
    });
}

/// Fills with the line's colour from now on.
pub(crate) fn inked<'p, 'a>(p: &'p mut Painter<'a>) -> &'p mut Painter<'a> {
    p.fill_color(p.pen.stroke)
}

/// The place along the width that a key gives as a share, with a handle half way down.
pub(crate) fn share(p: &mut Painter, key: &'static str, default: f64) -> f64 {
    let (w, h) = p.size();
    w * p.handle((0., h / 2.), [(key, default, 1., (w, 0.))])[0]
}

/// Takes the font from `textSize` and `textColor`, and gives its size.
pub(crate) fn text_font(p: &mut Painter, default_color: u32) -> f64 {
    let size = p.style.number_or("textSize", 17.);
    p.font(size, p.color("textColor", default_color));
    size
}

/// Rising lines across an area, `step` apart along its top, of which the first meets the top at `first`.
pub(crate) fn hatching(area: Rect, first: f64, step: f64) -> BezPath {
    let (w, h) = area.size().into();
    let rising = |sum: f64| line((sum - h).max(0.), sum.min(h), sum.min(w), (sum - w).max(0.));
    fit(join(steps(first, w + h, step).map(rising)), area.x0, area.y0, 1., 1.)
}
