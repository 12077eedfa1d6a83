//! Items from far away.

use edgewise_display::{Color, DisplayList, ItemId, Mark};
use kurbo::{Cap, Join, Point, Rect};

use super::{Detail, Encoder};
use crate::geometry::Pen;

/// From this scale up, every item is drawn in full.
pub(super) const NEAR: f64 = 0.25;
/// Under this scale, an arrowhead is about a pixel.
const FAR: f64 = 0.125;
/// A shape under this many pixels is a box.
const LARGEST_BOX: f64 = 6.0;
/// A bent line under this many pixels shows no curves.
const LARGEST_BENT_LINE: f64 = 32.0;

impl Encoder<'_> {
    /// Draws the item as its mark, if that is all that would be seen of it.
    pub(super) fn mark(&mut self, list: &dyn DisplayList, item: ItemId) -> bool {
        let scale = self.view.scale;
        if self.view.detail == Detail::Full || scale >= NEAR {
            return false;
        }
        let side = |rect: Rect| rect.size().max_side() * scale;
        match list.mark(item) {
            // A small shape may have a large label.
            Mark::Box { rect, fill, stroke }
                if side(rect) < LARGEST_BOX && side(list.item_bounds(item)) < 8.0 * LARGEST_BOX =>
            {
                self.box_mark(self.view.place_rect(rect) + kurbo::Vec2::splat(0.5), fill, stroke);
            }
            Mark::Line { points, color, width }
                if scale < FAR
                    && f64::from(width) * scale < 1.0
                    && (points.len() == 2 || extent(points) * scale < LARGEST_BENT_LINE) =>
            {
                self.line_mark(points, color, f64::from(width) * scale);
            }
            _ => return false,
        }
        true
    }

    /// One quad in the mean colour of the fill and its outline.
    fn box_mark(&mut self, rect: Rect, fill: Color, stroke: Color) {
        let line = if stroke.a > 0 {
            self.view.line_width(self.view.scale).min(rect.size().min_side() / 4.0)
        } else {
            0.0
        };
        let outer = rect.inflate(line / 2.0, line / 2.0);
        let inner = rect.inflate(-line / 2.0, -line / 2.0).area() / outer.area();
        let weights = [f64::from(fill.a) * inner, f64::from(stroke.a) * (1.0 - inner)];
        let alpha = weights[0] + weights[1];
        let mix =
            |a: u8, b: u8| ((f64::from(a) * weights[0] + f64::from(b) * weights[1]) / alpha + 0.5) as u8;
        let color = Color::rgba(
            mix(fill.r, stroke.r),
            mix(fill.g, stroke.g),
            mix(fill.b, stroke.b),
            (alpha + 0.5) as u8,
        );
        self.fill_rect(outer, color);
    }

    fn line_mark(&mut self, points: &[Point], color: Color, width: f64) {
        let width = self.view.line_width(width);
        let pen = Pen { width, color, join: Join::Round, miter_limit: 1.0, caps: [Cap::Butt; 2] };
        let place = |point: Point| self.view.place(point).to_point() + (0.5, 0.5);
        let (Some(&first), Some(&last)) = (points.first(), points.last()) else { return };
        let (mut kept, last) = (place(first), place(last));
        self.contours.clear();
        self.contours.push(kept);
        // Bends within a pixel of another point are not seen.
        for point in points[1..].iter().map(|&point| place(point)) {
            if point.distance_squared(kept) > 1.0 && point.distance_squared(last) > 1.0 {
                self.contours.push(point);
                kept = point;
            }
        }
        self.contours.push(last);
        let mut lines = std::mem::take(&mut self.lines);
        lines.clear();
        // A bent line is never cut, so that its joins are the same in every area.
        let reach = self.clip.inflate(2.0 * LARGEST_BENT_LINE, 2.0 * LARGEST_BENT_LINE);
        lines.add_line_within(&self.contours.points, false, reach);
        self.ribbons(&lines, &pen);
        self.lines = lines;
    }
}

fn extent(points: &[Point]) -> f64 {
    let from_first = |point: &Point| (point.x - points[0].x).abs().max((point.y - points[0].y).abs());
    points.iter().map(from_first).fold(0.0, f64::max)
}
