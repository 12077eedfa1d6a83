//! The things that can be drawn.

use std::sync::Arc;

use kurbo::{Affine, BezPath, Point, Rect, Stroke};

use crate::{Color, Image, text::Label};

/// How an area or a line is coloured. Points are in the path's coordinates.
#[derive(Debug, Clone, Copy, PartialEq)]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum Paint {
    /// One colour.
    Solid(Color),
    /// A gradient from the first colour at `from` to the second at `to`.
    Linear { from: Point, to: Point, colors: [Color; 2] },
    /// A gradient from the first colour at the centre to the second on the ellipse inside `bounds`.
    Radial { bounds: Rect, colors: [Color; 2] },
}

/// A path, filled by the non-zero rule and then stroked.
#[derive(Debug, Clone, PartialEq)]
pub struct PathPrimitive {
    /// The outline.
    pub path: BezPath,
    /// From the path's coordinates to the drawing's. It applies to the stroke and the paint too.
    pub transform: Affine,
    /// The fill.
    pub fill: Option<Paint>,
    /// The stroke.
    pub stroke: Option<(Stroke, Color)>,
}

/// An image stretched over a rectangle.
#[derive(Debug, Clone)]
pub struct ImagePrimitive {
    /// The picture.
    pub image: Arc<Image>,
    /// Where it goes. Any fitting to its aspect ratio is already done.
    pub rect: Rect,
    /// From the rectangle's coordinates to the drawing's.
    pub transform: Affine,
    /// From 0 to 1.
    pub opacity: f64,
}

/// Something to draw.
#[derive(Debug, Clone)]
pub enum Primitive {
    /// A path.
    Path(PathPrimitive),
    /// An image.
    Image(ImagePrimitive),
    /// Text, laid out when it is first needed.
    Label(Arc<Label>),
}

/// Primitives in paint order. Equal shapes share one, and renderers key their meshes on its address.
#[derive(Debug, Clone, Default)]
pub struct Drawing {
    /// Back to front.
    pub primitives: Vec<Primitive>,
}

impl PathPrimitive {
    /// The shift on both axes, in device pixels, that puts its stroke onto whole pixels, if it has a stroke.
    pub fn crisp_shift(&self, scale: f64) -> Option<f64> {
        let (stroke, _) = self.stroke.as_ref()?;
        Some(half_if_odd(stroke.width * scale * self.transform.determinant().abs().sqrt()))
    }
}

impl Drawing {
    /// The shift of its paths on both axes, in device pixels: 0 or 0.5. The first stroke decides.
    pub fn crisp_shift(&self, scale: f64) -> f64 {
        let first = self.primitives.iter().find_map(|primitive| match primitive {
            Primitive::Path(path) => path.crisp_shift(scale),
            _ => None,
        });
        first.unwrap_or_else(|| half_if_odd(scale))
    }
}

fn half_if_odd(width: f64) -> f64 {
    if width.round().max(1.0) % 2.0 == 1.0 { 0.5 } else { 0.0 }
}
