//! Measuring along an edge's route.

use kurbo::{Point, Rect, Vec2};

/// Where a label sits on an edge, as the label's relative geometry stores it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct EdgePosition {
    /// From -1 at the source to 1 at the target: the geometry's `x`.
    pub along: f64,
    /// The distance to the left of the line: the geometry's `y`.
    pub across: f64,
    /// A further shift in diagram units: the geometry's offset.
    pub offset: Vec2,
}

/// Rounds halves upwards, so that moving a diagram by whole units never changes its routes.
pub(crate) fn round(value: f64) -> f64 {
    (value + 0.5).floor()
}

pub(crate) fn segments(points: &[Point]) -> impl DoubleEndedIterator<Item = (Point, Point)> + Clone {
    points.windows(2).map(|pair| (pair[0], pair[1]))
}

pub(crate) fn length(points: &[Point]) -> f64 {
    segments(points).map(|(a, b)| a.distance(b)).sum()
}

pub(crate) fn bounds(points: &[Point]) -> Rect {
    let first = points.first().copied().unwrap_or_default();
    points.iter().fold(Rect::from_points(first, first), |all, point| all.union_pt(*point))
}

/// The unit vector from `a` to `b`, or zero if they coincide.
pub(crate) fn direction(a: Point, b: Point) -> Vec2 {
    let length = a.distance(b);
    if length > 0.0 { (b - a) / length } else { Vec2::ZERO }
}

/// A quarter turn to the left, on a page whose y axis points down.
pub(crate) fn left_of(direction: Vec2) -> Vec2 {
    Vec2::new(direction.y, -direction.x)
}

/// The point of a route at `position`. On a route of no length, such as a bare loop, only the offset counts.
pub(crate) fn point_at(points: &[Point], position: EdgePosition) -> Point {
    // draw.io measures in whole units here.
    let wanted = ((position.along / 2.0 + 0.5) * length(points)).round();
    let (mut passed, mut rest) = (0.0, segments(points).peekable());
    while let Some((a, b)) = rest.next() {
        let end = passed + a.distance(b);
        if wanted < end.round() || rest.peek().is_none() {
            let direction = direction(a, b);
            return a
                + direction * (wanted - passed)
                + left_of(direction) * position.across
                + position.offset;
        }
        passed = end;
    }
    points.first().copied().unwrap_or_default() + position.offset
}

/// The position for which [`point_at`] gives `point`, tied to the nearest part of the route.
pub(crate) fn position_of(points: &[Point], point: Point) -> EdgePosition {
    let (mut position, mut least, mut passed) = (EdgePosition::default(), f64::INFINITY, 0.0);
    let total = length(points);
    for (a, b) in segments(points).filter(|(a, b)| a != b) {
        let foot = nearest(a, b, point);
        if foot.distance(point) < least {
            least = foot.distance(point);
            position.along = ((passed + a.distance(foot)) / total * 2e4).round() / 1e4 - 1.0;
            position.across = (point - foot).dot(left_of(direction(a, b))).round();
        }
        passed += a.distance(b);
    }
    EdgePosition { offset: point - point_at(points, position), ..position }
}

/// The point of the segment from `a` to `b` that is nearest to `point`.
pub(crate) fn nearest(a: Point, b: Point, point: Point) -> Point {
    let squared = a.distance_squared(b);
    if squared > 0.0 { a.lerp(b, ((point - a).dot(b - a) / squared).clamp(0.0, 1.0)) } else { a }
}

/// Whether any segment touches `area`.
pub(crate) fn touches(points: &[Point], area: Rect) -> bool {
    let (centre, half) = (area.center(), area.size().to_vec2() / 2.0);
    segments(points).any(|(a, b)| {
        let step = b - a;
        Rect::from_points(a, b).overlaps(area)
            && step.cross(centre - a).abs() <= step.y.abs() * half.x + step.x.abs() * half.y
    })
}

/// Where two segments cross, as a fraction of the first.
pub(crate) fn crossing((a, b): (Point, Point), (c, d): (Point, Point)) -> Option<f64> {
    const SLACK: f64 = 1e-6;
    let turn = (b - a).cross(d - c);
    let (first, second) = ((c - a).cross(d - c) / turn, (c - a).cross(b - a) / turn);
    let within = |fraction: f64| (-SLACK..=1.0 + SLACK).contains(&fraction);
    (within(first) && within(second)).then_some(first)
}
