//! Where a cell is.

use kurbo::{Point, Rect, Vec2};

use crate::{End, Extra};

/// Position and size, in the parent's coordinates.
///
/// On a relative vertex, `x` and `y` are fractions of the parent's size. On an edge or an edge's label, `x` runs
/// from -1 to 1 along the edge and `y` is the distance from it.
#[derive(Debug, Clone, Default)]
pub struct Geometry {
    /// Left side.
    pub x: f64,
    /// Top side.
    pub y: f64,
    /// Width.
    pub width: f64,
    /// Height.
    pub height: f64,
    /// Whether `x` and `y` are relative to the parent.
    pub relative: bool,
    // Boxed because most cells have none of it.
    detail: Option<Box<Detail>>,
}

#[derive(Debug, Clone, Default, PartialEq)]
struct Detail {
    points: Vec<Point>,
    terminal_points: [Option<Point>; 2],
    offset: Option<Vec2>,
    alternate_bounds: Option<Rect>,
    extra: Option<Box<Extra>>,
}

static NO_DETAIL: Detail = Detail {
    points: Vec::new(),
    terminal_points: [None; 2],
    offset: None,
    alternate_bounds: None,
    extra: None,
};

impl Geometry {
    /// An absolute geometry.
    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width, height, ..Self::default() }
    }

    /// A relative geometry.
    pub fn relative(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { relative: true, ..Self::new(x, y, width, height) }
    }

    fn detail(&self) -> &Detail {
        self.detail.as_deref().unwrap_or(&NO_DETAIL)
    }

    fn update_detail(&mut self, update: impl FnOnce(&mut Detail)) {
        update(self.detail.get_or_insert_default());
        self.detail.take_if(|detail| **detail == NO_DETAIL);
    }

    /// Position and size as a rectangle.
    pub fn bounds(&self) -> Rect {
        Rect::new(self.x, self.y, self.x + self.width, self.y + self.height)
    }

    /// Sets position and size.
    pub fn set_bounds(&mut self, bounds: Rect) {
        (self.x, self.y, self.width, self.height) = (bounds.x0, bounds.y0, bounds.width(), bounds.height());
    }

    /// An edge's waypoints.
    pub fn points(&self) -> &[Point] {
        &self.detail().points
    }

    /// Sets the waypoints.
    pub fn set_points(&mut self, points: Vec<Point>) {
        self.update_detail(|detail| detail.points = points);
    }

    /// Where an edge ends when that end has no terminal.
    pub fn terminal_point(&self, end: End) -> Option<Point> {
        self.detail().terminal_points[end as usize]
    }

    /// Sets a loose end's position.
    pub fn set_terminal_point(&mut self, end: End, point: Option<Point>) {
        self.update_detail(|detail| detail.terminal_points[end as usize] = point);
    }

    /// The shift of a relative cell, or else of the label. It places labels on loops too.
    pub fn offset(&self) -> Option<Vec2> {
        self.detail().offset
    }

    /// Sets the offset.
    pub fn set_offset(&mut self, offset: Option<Vec2>) {
        self.update_detail(|detail| detail.offset = offset);
    }

    /// The bounds in the other state of a foldable cell.
    pub fn alternate_bounds(&self) -> Option<Rect> {
        self.detail().alternate_bounds
    }

    /// Sets the alternate bounds.
    pub fn set_alternate_bounds(&mut self, bounds: Option<Rect>) {
        self.update_detail(|detail| detail.alternate_bounds = bounds);
    }

    /// Markup on the geometry that Edgewise does not interpret.
    pub fn extra(&self) -> Option<&Extra> {
        self.detail().extra.as_deref()
    }

    /// Sets the uninterpreted markup.
    pub fn set_extra(&mut self, extra: Extra) {
        self.update_detail(|detail| detail.extra = (!extra.is_empty()).then(|| Box::new(extra)));
    }

    /// Moves the waypoints, the loose ends and, unless it is relative, the position.
    pub fn translate(&mut self, by: Vec2) {
        if !self.relative {
            self.x += by.x;
            self.y += by.y;
        }
        if let Some(detail) = &mut self.detail {
            for point in detail.points.iter_mut().chain(detail.terminal_points.iter_mut().flatten()) {
                *point += by;
            }
        }
    }
}

impl PartialEq for Geometry {
    fn eq(&self, other: &Self) -> bool {
        let fields = |g: &Self| (g.x, g.y, g.width, g.height, g.relative);
        fields(self) == fields(other) && self.detail() == other.detail()
    }
}
