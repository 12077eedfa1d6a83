//! Where an edge meets the cell at its end.

use edgewise_shapes::{ConnectionPoint, Direction};
use kurbo::{Point, Rect, Size, Vec2};

use crate::{EdgePosition, node::Node, polyline};

impl Node {
    /// The box that routes go around. A stencil that keeps its aspect may not fill its cell.
    pub(super) fn body(&self) -> Rect {
        let size = self.bounds.size();
        match self.is_edge() {
            true => self.bounds.with_size(Size::new(size.width.max(1.0), size.height.max(1.0))),
            false => self.look.figure.aspect_bounds(size) + self.bounds.origin().to_vec2(),
        }
    }

    /// The point that routes aim at.
    pub(super) fn routing_centre(&self) -> Point {
        let (body, shift) = (self.body(), self.look.terminal.routing_centre);
        body.center() + Vec2::new(shift.x * body.width(), shift.y * body.height())
    }

    fn perimeter_bounds(&self, spacing: f64) -> Rect {
        let spacing = spacing + self.look.terminal.spacing;
        self.body().inflate(spacing, spacing)
    }

    fn mirrored(&self, point: Point, centre: Point) -> Point {
        let style = self.look.style();
        let flip = |flipped: bool, value: f64, about: f64| if flipped { 2.0 * about - value } else { value };
        Point::new(flip(style.flip_h(), point.x, centre.x), flip(style.flip_v(), point.y, centre.y))
    }

    /// Where a line from `from` meets the outline, before rotation. An edge is met half way along.
    pub(crate) fn outline_point(&self, from: Point, orthogonal: bool, spacing: f64) -> Point {
        if self.is_edge() {
            return polyline::point_at(&self.points, EdgePosition::default());
        }
        let bounds = self.perimeter_bounds(spacing);
        let centre = bounds.center();
        if bounds.width() <= 0.0 && bounds.height() <= 0.0 {
            return centre;
        }
        self.mirrored(
            self.look.figure.perimeter_point(bounds, self.mirrored(from, centre), orthogonal),
            centre,
        )
    }

    /// Where a fixed end is.
    pub(crate) fn pinned_point(&self, pin: &ConnectionPoint) -> Point {
        let bounds = self.perimeter_bounds(0.0);
        let direction =
            if self.look.terminal.pins_turn { self.look.style().direction() } else { Direction::East };
        let (width, height) = bounds.size().into();
        let (width, height) = if direction.is_vertical() { (height, width) } else { (width, height) };
        let own = Vec2::new((pin.fraction.x - 0.5) * width, (pin.fraction.y - 0.5) * height) + pin.offset;
        let point = bounds.center() + (0..direction as u8).fold(own, |offset, _| offset.turn_90());
        self.turn()
            * (match pin.on_perimeter {
                true => self.outline_point(point, false, 0.0),
                false => self.mirrored(point, bounds.center()),
            })
    }

    /// Where a floating end is, on an edge whose next point is `from`.
    pub(super) fn floating_point(&self, from: Point, orthogonal: bool, spacing: f64) -> Point {
        if self.rotation() == 0.0 {
            return self.outline_point(from, orthogonal, spacing);
        }
        self.turn() * self.outline_point(self.turn().inverse() * from, false, spacing)
    }

    /// The connection point that is nearest to `point`.
    pub(super) fn snapped(&self, point: Point) -> Point {
        let pins = self.look.figure.connection_points(self.bounds.size());
        let places = pins.iter().map(|(pin, _)| self.pinned_point(pin));
        places.min_by(|a, b| a.distance(point).total_cmp(&b.distance(point))).unwrap_or(point)
    }
}
