//! Rectangles of whole pixels.

use kurbo::{Rect, Vec2};

/// The device pixels from `x0, y0` up to but without `x1, y1`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "the four edges")]
pub struct PixelRect {
    pub x0: i64,
    pub y0: i64,
    pub x1: i64,
    pub y1: i64,
}

/// Pixel coordinates are held within this, so that sums of them cannot overflow.
const FAR: f64 = 1e15;

impl PixelRect {
    pub(crate) fn new(x: i64, y: i64, width: i64, height: i64) -> Self {
        Self { x0: x, y0: y, x1: x + width, y1: y + height }
    }

    pub(crate) fn of_size([width, height]: [u32; 2]) -> Self {
        Self::new(0, 0, width.into(), height.into())
    }

    /// The pixels that `rect` touches.
    pub(crate) fn around(rect: Rect) -> Self {
        let [x0, y0, x1, y1] = [rect.x0.floor(), rect.y0.floor(), rect.x1.ceil(), rect.y1.ceil()]
            .map(|v| v.clamp(-FAR, FAR) as i64);
        Self { x0, y0, x1, y1 }
    }

    /// The pixels whose centres are in `rect`.
    pub(crate) fn nearest(rect: Rect) -> Self {
        Self::around(rect.round())
    }

    /// Its width, or 0 if it is empty.
    pub fn width(self) -> u32 {
        (self.x1 - self.x0).clamp(0, u32::MAX.into()) as u32
    }

    /// Its height, or 0 if it is empty.
    pub fn height(self) -> u32 {
        (self.y1 - self.y0).clamp(0, u32::MAX.into()) as u32
    }

    /// Whether it holds no pixel.
    pub fn is_empty(self) -> bool {
        self.x1 <= self.x0 || self.y1 <= self.y0
    }

    /// The smallest rectangle that holds both.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other,
            (_, true) => self,
            _ => Self {
                x0: self.x0.min(other.x0),
                y0: self.y0.min(other.y0),
                x1: self.x1.max(other.x1),
                y1: self.y1.max(other.y1),
            },
        }
    }

    pub(crate) fn intersect(self, other: Self) -> Self {
        Self {
            x0: self.x0.max(other.x0),
            y0: self.y0.max(other.y0),
            x1: self.x1.min(other.x1),
            y1: self.y1.min(other.y1),
        }
    }

    /// What is left without `hole`, which lies inside it.
    pub(crate) fn without(self, hole: Self) -> impl Iterator<Item = Self> {
        let sides = [
            Self { y1: hole.y0, ..self },
            Self { y0: hole.y1, ..self },
            Self { x0: self.x0, x1: hole.x0, ..hole },
            Self { x0: hole.x1, x1: self.x1, ..hole },
        ];
        sides.into_iter().filter(|side| !side.is_empty())
    }

    /// This rectangle as seen from the corner of `frame`.
    pub(crate) fn within(self, frame: Self) -> Self {
        self.shifted(-frame.x0, -frame.y0)
    }

    pub(crate) fn shifted(self, x: i64, y: i64) -> Self {
        Self { x0: self.x0 + x, y0: self.y0 + y, x1: self.x1 + x, y1: self.y1 + y }
    }

    /// The squares of a grid with this step that it touches, as a rectangle of their numbers.
    pub(crate) fn squares(self, step: i64) -> Self {
        let (down, up) = (|v: i64| v.div_euclid(step), |v: i64| (v + step - 1).div_euclid(step));
        if self.is_empty() {
            return Self::default();
        }
        Self { x0: down(self.x0), y0: down(self.y0), x1: up(self.x1), y1: up(self.y1) }
    }

    pub(crate) fn times(self, step: i64) -> Self {
        Self { x0: self.x0 * step, y0: self.y0 * step, x1: self.x1 * step, y1: self.y1 * step }
    }

    /// Each of its positions, row by row.
    pub(crate) fn positions(self) -> impl Iterator<Item = (i64, i64)> {
        (self.y0..self.y1).flat_map(move |y| (self.x0..self.x1).map(move |x| (x, y)))
    }

    pub(crate) fn size(self) -> [u32; 2] {
        [self.width(), self.height()]
    }

    pub(crate) fn corner(self) -> Vec2 {
        Vec2::new(self.x0 as f64, self.y0 as f64)
    }

    pub(crate) fn to_rect(self) -> Rect {
        Rect::new(self.x0 as f64, self.y0 as f64, self.x1 as f64, self.y1 as f64)
    }
}
