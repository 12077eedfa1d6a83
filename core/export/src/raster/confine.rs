//! Brings far-flung paths near, since tiny-skia's fixed-point scan converter overflows on them.

use kurbo::{BezPath, CubicBez, ParamCurve, PathEl, Point, Rect};

/// The pixels that a path may reach as it is. Every tile lies well inside.
pub(super) const SAFE: Rect = Rect::new(-4000.0, -4000.0, 8000.0, 8000.0);
/// Enough to halve the largest `f32` down to a tile.
const MAX_HALVINGS: u32 = 128;

/// A path within [`SAFE`] that fills `view` just as `path` does.
pub(super) fn confine(path: &BezPath, view: Rect) -> BezPath {
    let clamp = |it: Point| Point::new(it.x.clamp(SAFE.x0, SAFE.x1), it.y.clamp(SAFE.y0, SAFE.y1));
    let mut confined = BezPath::new();
    for contour in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
        let PathEl::MoveTo(start) = contour[0] else { continue };
        confined.move_to(clamp(start));
        for segment in kurbo::segments(contour.iter().copied().chain([PathEl::ClosePath])) {
            let mut pending = vec![(segment.to_cubic(), 0)];
            while let Some((part, halvings)) = pending.pop() {
                let CubicBez { p0, p1, p2, p3 } = part;
                let hull = Rect::from_points(p0, p1).union_pt(p2).union_pt(p3);
                if SAFE.contains_rect(hull) {
                    confined.curve_to(p1, p2, p3);
                } else if hull.overlaps(view) && hull.is_finite() && halvings < MAX_HALVINGS {
                    let (first, second) = part.subdivide();
                    pending.extend([(second, halvings + 1), (first, halvings + 1)]);
                } else {
                    // It stays on one side of the view, so only its ends count.
                    confined.line_to(clamp(p3));
                }
            }
        }
    }
    confined
}

#[cfg(test)]
mod tests {
    use kurbo::{Circle, Shape};

    use super::*;

    #[test]
    fn a_vast_circle_keeps_its_edge_in_view() {
        let circle = Circle::new((1e12 + 50.0, 0.0), 1e12).to_path(1e9);
        let confined = confine(&circle, Rect::new(0.0, 0.0, 100.0, 100.0));
        assert!(SAFE.contains_rect(confined.control_box()) && confined.elements().len() < 200);
        assert!(confined.contains(Point::new(51.0, 50.0)) && !confined.contains(Point::new(49.0, 50.0)));
    }
}
