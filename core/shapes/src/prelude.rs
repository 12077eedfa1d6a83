//! What the tables of shapes are written with.

pub(crate) use edgewise_display::Color;
pub(crate) use kurbo::{Affine, BezPath, Cap, Join, Point, Rect, Vec2};

pub(crate) use crate::{
    Frame, Painter,
    connection::{BOX, COMPASS},
    outline::*,
    painter::{CENTER, LEFT, rgb},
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
