//! A style at a size, and the way from a shape's own coordinates to its cell's.

use kurbo::{Affine, Rect, Size};

use crate::{Direction, ResolvedStyle, style::LARGEST};

/// What a container's look depends on besides its style.
#[derive(Debug, Clone, Copy, Default)]
pub struct Content<'a> {
    /// Whether the cell is collapsed.
    pub collapsed: bool,
    /// A table's visible cells, relative to the table. One that spans others covers them, and they are left out.
    pub cells: &'a [Rect],
    /// A table's rows, relative to the table.
    pub rows: &'a [Rect],
}

/// A cell's style and its size as seen before rotation.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Frame<'a> {
    /// The style.
    pub style: &'a ResolvedStyle,
    /// The width: finite and not negative.
    pub w: f64,
    /// The height: finite and not negative.
    pub h: f64,
}

impl<'a> Frame<'a> {
    pub(crate) fn new(style: &'a ResolvedStyle, size: Size) -> Self {
        let sane = |length: f64| if length > 0.0 { length.min(LARGEST) } else { 0.0 };
        Self { style, w: sane(size.width), h: sane(size.height) }
    }

    /// The whole cell.
    pub fn bounds(&self) -> Rect {
        Rect::new(0.0, 0.0, self.w, self.h)
    }

    /// What is left of the cell inside margins at the shape's own left, top, right and bottom, which follow its
    /// direction and flips.
    pub fn inset(&self, left: f64, top: f64, right: f64, bottom: f64) -> Rect {
        let own = self.own_size();
        let [left, right] = [left, right].map(|margin| margin.max(0.0).min(self.w).round());
        let [top, bottom] = [top, bottom].map(|margin| margin.max(0.0).min(self.h).round());
        let inner = Rect::new(left, top, (own.width - right).max(left), (own.height - bottom).max(top));
        self.orientation().transform_rect_bbox(inner)
    }

    /// What is left of the cell inside an even margin.
    pub(crate) fn shrunk(&self, margin: f64) -> Rect {
        self.inset(margin, margin, margin, margin)
    }

    pub(crate) fn number(&self, key: &str, default: f64) -> f64 {
        self.style.number_or(key, default)
    }

    /// The size of the shape when it points east.
    pub(crate) fn own_size(&self) -> Size {
        if self.style.direction().is_vertical() {
            Size::new(self.h, self.w)
        } else {
            Size::new(self.w, self.h)
        }
    }

    /// From the shape's own coordinates to the cell's, by direction alone.
    pub(crate) fn turn(&self) -> Affine {
        let Self { w, h, .. } = *self;
        Affine::new(match self.style.direction() {
            Direction::East => [1.0, 0.0, 0.0, 1.0, 0.0, 0.0],
            Direction::South => [0.0, 1.0, -1.0, 0.0, w, 0.0],
            Direction::West => [-1.0, 0.0, 0.0, -1.0, w, h],
            Direction::North => [0.0, -1.0, 1.0, 0.0, 0.0, h],
        })
    }

    /// The flips, within the cell.
    pub(crate) fn mirror(&self) -> Affine {
        let axis = |flipped, length| if flipped { (-1.0, length) } else { (1.0, 0.0) };
        let (x, y) = (axis(self.style.flip_h(), self.w), axis(self.style.flip_v(), self.h));
        Affine::new([x.0, 0.0, 0.0, y.0, x.1, y.1])
    }

    /// The rotation about the cell's centre.
    pub(crate) fn rotation(&self) -> Affine {
        if self.style.rotation() == 0.0 {
            return Affine::IDENTITY;
        }
        Affine::rotate_about(self.style.rotation().to_radians(), self.bounds().center())
    }

    /// From the shape's own coordinates to the cell's before rotation.
    pub(crate) fn orientation(&self) -> Affine {
        self.mirror() * self.turn()
    }

    /// From the shape's own coordinates to the drawing's.
    pub(crate) fn transform(&self) -> Affine {
        self.rotation() * self.orientation()
    }
}
