//! The small canvas that shapes paint on.

mod hatch;
mod params;
mod pen;
mod picture;
mod shadow;
mod sketch;
mod text;

use edgewise_display::{Color, Drawing, PathPrimitive, Primitive};
use kurbo::{Affine, BezPath, Rect, Shape as _};
pub(crate) use params::rgb;
pub use pen::Pen;
pub(crate) use shadow::Shadow;
pub use shadow::add_shadow;
pub(crate) use sketch::Sketch;
pub use sketch::add_sketch;
pub(crate) use text::{Alignment, CENTER, LEFT};

use crate::{Content, Frame, Handle, Registry, ResolvedStyle, Shape, Warning};

/// Shapes may include shapes this deep.
const DEEPEST: usize = 8;
/// One drawing holds at most this many path elements, however its shapes include each other.
const BUDGET: usize = 200_000;

/// Collects a shape's drawing. The shape paints as if it pointed east, in a box at the origin.
pub struct Painter<'a> {
    /// The fill and stroke of what is painted next.
    pub pen: Pen,
    pub(crate) style: &'a ResolvedStyle,
    pub(crate) content: Content<'a>,
    pub(crate) registry: &'a Registry,
    pub(crate) frame: Frame<'a>,
    pub(crate) transform: Affine,
    pub(crate) primitives: Vec<Primitive>,
    pub(crate) handles: Option<Vec<Handle>>,
    pub(crate) warnings: Vec<Warning>,
    /// The line width of stencils that take it from outside.
    pub(crate) inherited_width: f64,
    size: (f64, f64),
    depth: usize,
    budget: usize,
}

impl<'a> Painter<'a> {
    pub(crate) fn new(registry: &'a Registry, frame: Frame<'a>, content: Content<'a>) -> Self {
        Self {
            pen: frame.style.pen().clone(),
            style: frame.style,
            content,
            registry,
            frame,
            transform: frame.transform(),
            primitives: Vec::with_capacity(1),
            handles: None,
            warnings: Vec::new(),
            size: frame.own_size().into(),
            inherited_width: frame.style.pen().width,
            depth: 0,
            budget: BUDGET,
        }
    }

    pub(crate) fn finish(self) -> Drawing {
        let mut drawing = Drawing { primitives: self.primitives };
        add_sketch(&mut drawing, self.style);
        add_shadow(&mut drawing, self.style);
        drawing
    }

    /// The width and height of the box.
    pub fn size(&self) -> (f64, f64) {
        self.size
    }

    /// The cell's style.
    pub fn style(&self) -> &'a ResolvedStyle {
        self.style
    }

    /// Fills a path and then strokes it.
    pub fn shape(&mut self, path: BezPath) {
        self.push(path, true, true);
    }

    /// Fills a path.
    pub fn fill(&mut self, path: BezPath) {
        self.push(path, true, false);
    }

    /// Strokes a path.
    pub fn stroke(&mut self, path: BezPath) {
        self.push(path, false, true);
    }

    /// Fills from now on with one colour, or not at all.
    pub fn fill_color(&mut self, color: impl Into<Option<Color>>) -> &mut Self {
        (self.pen.fill, self.pen.gradient) = (color.into(), None);
        self
    }

    /// Strokes from now on with this colour, or not at all.
    pub fn stroke_color(&mut self, color: impl Into<Option<Color>>) -> &mut Self {
        self.pen.stroke = color.into();
        self
    }

    /// Sets the line width.
    pub fn width(&mut self, width: f64) -> &mut Self {
        self.pen.width = width;
        self
    }

    /// Fills from now on with a gradient between two colours, written `0xRRGGBB`.
    pub(crate) fn fade(&mut self, top: u32, bottom: u32) -> &mut Self {
        self.fill_color(rgb(top)).pen.set_gradient(Some(rgb(bottom)), "south");
        self
    }

    /// Fills a path with the line's colour.
    pub fn ink(&mut self, path: BezPath) {
        self.scoped(|p| p.fill_color(p.pen.stroke).fill(path));
    }

    /// Darkens an area by `amount` from 0 to 1, or lightens it if that is negative.
    pub fn shade(&mut self, path: BezPath, amount: f64) {
        self.scoped(|p| {
            p.pen.fill_opacity = amount.abs().min(1.0);
            p.fill_color(if amount < 0.0 { Color::WHITE } else { Color::BLACK }).fill(path);
        });
    }

    /// Runs `paint`, then puts the pen back as it was.
    pub fn scoped(&mut self, paint: impl FnOnce(&mut Self)) {
        let saved = (self.pen.clone(), self.transform, self.size, self.inherited_width);
        paint(self);
        (self.pen, self.transform, self.size, self.inherited_width) = saved;
    }

    /// Runs `paint` with a part of the box as the whole box, then puts the pen back as it was.
    pub fn within(&mut self, x: f64, y: f64, w: f64, h: f64, paint: impl FnOnce(&mut Self)) {
        self.scoped(|p| {
            p.transform *= Affine::translate((x, y));
            p.size = (w.max(0.0), h.max(0.0));
            paint(p);
        });
    }

    /// Paints another shape or stencil in a part of the box.
    pub fn include(&mut self, name: &str, area: Rect) {
        if self.depth >= DEEPEST {
            let reason = format!("shapes include each other more than {DEEPEST} deep");
            self.warn(Warning::DamagedStencil { name: name.chars().take(60).collect(), reason });
        } else if self.spend(100 + name.len()) {
            match self.registry.find(name) {
                Ok(shape) => self.nest(&*shape, area),
                Err(warning) => self.caption(area, warning),
            }
        }
    }

    fn nest(&mut self, shape: &dyn Shape, area: Rect) {
        self.depth += 1;
        let handles = self.handles.take();
        self.within(area.x0, area.y0, area.width(), area.height(), |p| shape.paint(p));
        self.handles = handles;
        self.depth -= 1;
    }

    pub(crate) fn warn(&mut self, warning: Warning) {
        if !self.warnings.contains(&warning) && self.warnings.len() < DEEPEST {
            self.warnings.push(warning);
        }
    }

    /// Takes from the budget, and says whether there was enough.
    pub(crate) fn spend(&mut self, amount: usize) -> bool {
        self.budget = self.budget.saturating_sub(amount);
        self.budget > 0
    }

    pub(crate) fn push(&mut self, path: BezPath, filled: bool, stroked: bool) {
        let length = path.elements().len();
        if !self.spend(length + 4) || length < 2 || !path.is_finite() || !self.transform.is_finite() {
            return;
        }
        let bounds = if filled && self.pen.gradient.is_some() { path.bounding_box() } else { Rect::ZERO };
        let fill = self.pen.paint(bounds).filter(|_| filled);
        let stroke = stroked.then(|| self.pen.line()).flatten();
        if fill.is_some() || stroke.is_some() {
            self.primitives.push(Primitive::Path(PathPrimitive {
                path,
                transform: self.transform,
                fill,
                stroke,
            }));
        }
    }
}
