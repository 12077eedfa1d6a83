//! What a kind of shape has to say about itself.

use kurbo::Rect;

use crate::{ConnectionPoint, Frame, Painter};

/// A kind of shape. Only painting is required, and a closure that takes a [`Painter`] is a shape.
pub trait Shape: Send + Sync {
    /// Paints it pointing east, and declares its handles. The painter applies the rest of the style.
    fn paint(&self, painter: &mut Painter);

    /// Where a centred label goes. See [`Frame::inset`].
    fn label_area(&self, frame: &Frame) -> Rect {
        frame.bounds()
    }

    /// Where edges may be pinned. With none given, these are the corners and midpoints of what it paints first.
    fn connection_points(&self, _frame: &Frame) -> Option<Vec<ConnectionPoint>> {
        None
    }

    /// How far it may paint beyond its box, not counting the style's stroke and shadow. With no answer, it is
    /// painted to find out.
    fn overhang(&self, _frame: &Frame) -> Option<f64> {
        None
    }

    /// The ratio of width to height, if the shape keeps it whatever the cell's size.
    fn fixed_aspect(&self) -> Option<f64> {
        None
    }
}

impl<F: Fn(&mut Painter) + Send + Sync> Shape for F {
    fn paint(&self, painter: &mut Painter) {
        self(painter);
    }
}

/// A built-in shape: one row of a family's table.
#[derive(Clone, Copy)]
pub(crate) struct Builtin {
    pub(crate) name: &'static str,
    paint: fn(&mut Painter),
    label: Option<fn(&Frame) -> Rect>,
    pins: Option<&'static [(f64, f64)]>,
    contained: bool,
}

/// A shape that may paint anywhere.
pub(crate) const fn shape(name: &'static str, paint: fn(&mut Painter)) -> Builtin {
    Builtin { name, paint, label: None, pins: None, contained: false }
}

/// A shape that stays inside its box whatever its style says.
pub(crate) const fn boxed(name: &'static str, paint: fn(&mut Painter)) -> Builtin {
    Builtin { contained: true, ..shape(name, paint) }
}

impl Builtin {
    pub(crate) const fn label(self, area: fn(&Frame) -> Rect) -> Self {
        Self { label: Some(area), ..self }
    }

    /// Sets connection points, as fractions of the box that are carried to the perimeter.
    pub(crate) const fn pins(self, pins: &'static [(f64, f64)]) -> Self {
        Self { pins: Some(pins), ..self }
    }
}

impl Shape for Builtin {
    fn paint(&self, painter: &mut Painter) {
        (self.paint)(painter);
    }

    fn label_area(&self, frame: &Frame) -> Rect {
        self.label.map_or(frame.bounds(), |area| area(frame))
    }

    fn connection_points(&self, _frame: &Frame) -> Option<Vec<ConnectionPoint>> {
        Some(self.pins?.iter().map(|&at| ConnectionPoint::new(at.into(), true)).collect())
    }

    fn overhang(&self, _frame: &Frame) -> Option<f64> {
        self.contained.then_some(0.0)
    }
}
