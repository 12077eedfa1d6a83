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

/// Paints a built-in shape, given the width and height of its box.
pub(crate) type Paint = fn(&mut Painter, f64, f64);

/// A built-in shape: one row of a family's table.
#[derive(Clone, Copy)]
pub(crate) struct Builtin {
    /// One or more, with spaces between.
    pub(crate) names: &'static str,
    paint: Paint,
    label: fn(&Frame) -> Rect,
    label_needs_bounding: bool,
    pins: Option<&'static [(f64, f64)]>,
    is_contained: fn(&Frame) -> bool,
    /// The size and further style with which a palette offers it.
    pub(crate) sample: Option<(u16, u16, &'static str)>,
}

/// A shape that may paint anywhere.
pub(crate) const fn shape(names: &'static str, paint: Paint) -> Builtin {
    Builtin {
        names,
        paint,
        label: |f| f.bounds(),
        label_needs_bounding: false,
        pins: None,
        is_contained: |_| false,
        sample: None,
    }
}

/// A shape that stays inside its box whatever its style says.
pub(crate) const fn boxed(names: &'static str, paint: Paint) -> Builtin {
    shape(names, paint).contained_if(|_| true)
}

impl Builtin {
    pub(crate) const fn contained_if(self, is_contained: fn(&Frame) -> bool) -> Self {
        Self { is_contained, ..self }
    }

    pub(crate) const fn sample(self, w: u16, h: u16, style: &'static str) -> Self {
        Self { sample: Some((w, h, style)), ..self }
    }

    pub(crate) const fn label(self, label: fn(&Frame) -> Rect) -> Self {
        Self { label, ..self }
    }

    /// Sets a label area that holds only with `boundedLbl=1`.
    pub(crate) const fn bounded_label(self, label: fn(&Frame) -> Rect) -> Self {
        Self { label, label_needs_bounding: true, ..self }
    }

    /// Sets connection points, as fractions of the box that are carried to the perimeter.
    pub(crate) const fn pins(self, pins: &'static [(f64, f64)]) -> Self {
        Self { pins: Some(pins), ..self }
    }
}

impl Shape for Builtin {
    fn paint(&self, painter: &mut Painter) {
        let (w, h) = painter.size();
        (self.paint)(painter, w, h);
    }

    fn label_area(&self, frame: &Frame) -> Rect {
        if self.label_needs_bounding && !frame.style.flag("boundedLbl") {
            frame.bounds()
        } else {
            (self.label)(frame)
        }
    }

    fn connection_points(&self, _frame: &Frame) -> Option<Vec<ConnectionPoint>> {
        Some(self.pins?.iter().map(|&at| ConnectionPoint::new(at.into(), true)).collect())
    }

    fn overhang(&self, frame: &Frame) -> Option<f64> {
        (self.is_contained)(frame).then_some(0.0)
    }
}
