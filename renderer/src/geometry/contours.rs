//! Flattened paths.

use std::ops::Range;

use kurbo::{Affine, BezPath, PathEl, Point, Rect};

/// Points closer than this are one.
const SAME: f64 = 1e-3;

/// A box around a path's control points, if it has any and all are finite.
pub(crate) fn control_box(path: &BezPath, transform: Affine) -> Option<Rect> {
    let finite = transform.is_finite() && !path.elements().is_empty() && path.is_finite();
    finite.then(|| transform.transform_rect_bbox(path.control_box())).filter(Rect::is_finite)
}

/// A tolerance that cannot be seen. It gives way on absurdly large curves, which would have no end of chords.
pub(crate) fn fine_tolerance(bounds: Rect) -> f64 {
    (bounds.size().max_side() * 1e-8).max(0.06)
}

/// Polylines with no repeated points.
#[derive(Debug, Clone, Default)]
pub(crate) struct Contours {
    pub(crate) points: Vec<Point>,
    spans: Vec<(Range<usize>, bool)>,
}

impl Contours {
    pub(crate) fn clear(&mut self) {
        self.points.clear();
        self.spans.clear();
    }

    /// Takes the place of its contours with `path`, in chords no further than `tolerance` from its curves.
    pub(crate) fn flatten(&mut self, path: &BezPath, transform: Affine, tolerance: f64) {
        self.clear();
        let mut start = Point::ZERO;
        let mut drawn = false;

        kurbo::flatten(path.iter().map(|element| transform * element), tolerance, |element| match element {
            PathEl::MoveTo(point) => {
                self.end(false);
                (start, drawn) = (point, false);
            }
            PathEl::LineTo(point) => {
                if !std::mem::replace(&mut drawn, true) {
                    self.push(start);
                }
                self.push(point);
            }
            _ => {
                self.end(true);
                drawn = false;
            }
        });
        self.end(false);
    }

    fn open_from(&self) -> usize {
        self.spans.last().map_or(0, |(span, _)| span.end)
    }

    pub(crate) fn push(&mut self, point: Point) {
        if self.points[self.open_from()..]
            .last()
            .is_none_or(|last| last.distance_squared(point) > SAME * SAME)
        {
            self.points.push(point);
        }
    }

    /// Ends the contour that is being pushed, if there is one.
    pub(crate) fn end(&mut self, closed: bool) {
        let start = self.open_from();
        if let [first, _, .., last] = self.points[start..]
            && closed
            && first.distance_squared(last) <= SAME * SAME
        {
            self.points.pop();
        }
        if self.points.len() > start {
            self.spans.push((start..self.points.len(), closed && self.points.len() > start + 1));
        }
    }

    /// Each contour, and whether it is closed.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (&[Point], bool)> {
        self.spans.iter().map(|(span, closed)| (&self.points[span.clone()], *closed))
    }

    pub(crate) fn bounds(&self) -> Rect {
        let first = self.points.first().copied().unwrap_or_default();
        self.points.iter().fold(Rect::from_points(first, first), |bounds, &point| bounds.union_pt(point))
    }

    /// The area inside a single contour.
    pub(crate) fn area(&self) -> f64 {
        sides(&self.points, true).map(|(from, to)| from.to_vec2().cross(to.to_vec2())).sum::<f64>().abs()
            / 2.0
    }

    pub(crate) fn to_path(&self) -> BezPath {
        let mut path = BezPath::new();
        for (points, closed) in self.iter() {
            path.move_to(points[0]);
            points[1..].iter().for_each(|&point| path.line_to(point));
            if closed {
                path.close_path();
            }
        }
        path
    }

    /// The only contour without a repeat of its first point, if there is just one and it is convex.
    pub(crate) fn convex(&self) -> Option<&[Point]> {
        let ring = match &self.points[..] {
            [first, .., last] if first.distance_squared(*last) <= SAME * SAME => &self.points[1..],
            all => all,
        };
        if self.spans.len() != 1 || ring.len() < 3 {
            return None;
        }
        let (mut left, mut right, mut reversals) = (false, false, 0);
        let mut before = ring[0] - ring[ring.len() - 1];
        let mut heading = 0.0;
        for (from, to) in sides(ring, true) {
            let side = to - from;
            left |= before.cross(side) < -1e-6;
            right |= before.cross(side) > 1e-6;
            if side.x.abs() > SAME {
                reversals += u32::from(heading * side.x < 0.0);
                heading = side.x;
            }
            before = side;
        }
        // A star turns one way too, but goes round more than once.
        (left != right && reversals <= 2).then_some(ring)
    }

    /// Whether it is one upright rectangle.
    pub(crate) fn is_rect(&self) -> bool {
        let upright = |(from, to): (Point, Point)| from.x == to.x || from.y == to.y;
        self.points.len() <= 5
            && self.convex().is_some_and(|ring| ring.len() == 4 && sides(ring, true).all(upright))
    }

    /// The area that it encloses within `clip`.
    pub(crate) fn area_within(&self, clip: Rect) -> Self {
        let mut clipped = Self::default();
        for (points, _) in self.iter() {
            let mut ring = points.to_vec();
            for edge in 0..4 {
                let depth = |point: Point| depths(point, clip)[edge];
                for (from, to) in sides(&std::mem::take(&mut ring), true) {
                    let (a, b) = (depth(from), depth(to));
                    ring.extend((a >= 0.0).then_some(from));
                    ring.extend(((a >= 0.0) != (b >= 0.0)).then(|| from.lerp(to, a / (a - b))));
                }
            }
            ring.into_iter().for_each(|point| clipped.push(point));
            clipped.end(true);
        }
        clipped
    }

    /// Adds the parts of a line that lie within `clip`.
    pub(crate) fn add_line_within(&mut self, points: &[Point], closed: bool, clip: Rect) {
        let Some(outside) = points.iter().position(|&point| !clip.contains(point)) else {
            points.iter().for_each(|&point| self.push(point));
            return self.end(closed);
        };
        // A ring is cut open where it cannot be seen.
        let start = if closed { outside } else { 0 };
        let all = sides(points, closed);
        for (from, to) in all.clone().skip(start).chain(all.take(start)) {
            let Some(part) = part_within(from, to, clip) else { continue };
            self.push(from.lerp(to, part.start));
            self.push(from.lerp(to, part.end));
            if part.end < 1.0 {
                self.end(false);
            }
        }
        self.end(false);
    }
}

/// The segments of a polyline.
pub(super) fn sides(points: &[Point], closed: bool) -> impl Iterator<Item = (Point, Point)> + Clone {
    let closing = points.last().zip(points.first()).filter(|_| closed).map(|(last, first)| (*last, *first));
    points.windows(2).map(|pair| (pair[0], pair[1])).chain(closing)
}

fn depths(point: Point, clip: Rect) -> [f64; 4] {
    [point.x - clip.x0, clip.x1 - point.x, point.y - clip.y0, clip.y1 - point.y]
}

/// The part of a segment within `clip`, from 0 to 1.
pub(super) fn part_within(from: Point, to: Point, clip: Rect) -> Option<Range<f64>> {
    let mut part = 0.0..1.0_f64;
    for (a, b) in depths(from, clip).into_iter().zip(depths(to, clip)) {
        match (a < 0.0, b < 0.0) {
            (true, true) => return None,
            (true, false) => part.start = f64::max(part.start, a / (a - b)),
            (false, true) => part.end = part.end.min(a / (a - b)),
            (false, false) => {}
        }
    }
    (part.start <= part.end).then_some(part)
}
