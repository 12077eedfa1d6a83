//! Short ways to write paths.

use std::f64::consts::TAU;

use kurbo::{Affine, Arc, BezPath, PathEl, Point, Rect, Shape, SvgArc, Vec2};

/// A path in the notation of SVG, with expressions for numbers and `;` between commands.
///
/// The commands are `M`, `L`, `H`, `V`, `Q`, `C`, `Z` and `A rx, ry, large, clockwise, x, y`. All are absolute, and
/// more numbers repeat a command; after `M` they are lines.
#[macro_export]
macro_rules! path {
    ($($command:ident $($number:expr),*);+ $(;)?) => {
        $crate::outline::from_commands(&[$((stringify!($command), &[$($number as f64),*])),+])
    };
}

/// A list of points, written `x, y; x, y`.
macro_rules! points {
    ($($x:expr, $y:expr);+ $(;)?) => { [$(kurbo::Point::new($x as f64, $y as f64)),+] };
}
pub(crate) use points;

#[doc(hidden)]
pub fn from_commands(commands: &[(&str, &[f64])]) -> BezPath {
    let mut path = BezPath::new();
    for &(command, numbers) in commands {
        let arity = match command {
            "H" | "V" => 1,
            "Q" => 4,
            "C" | "A" => 6,
            _ => 2,
        };
        if path.elements().is_empty() && command != "M" {
            path.move_to(Point::ZERO);
        }
        if command == "Z" {
            path.close_path();
        }
        for (index, n) in numbers.chunks_exact(arity).enumerate() {
            let at = |first: usize| Point::new(n[first], n[first + 1]);
            let from = path.current_position().unwrap_or_default();
            match command {
                "M" if index == 0 => path.move_to(at(0)),
                "H" => path.line_to((n[0], from.y)),
                "V" => path.line_to((from.x, n[0])),
                "Q" => path.quad_to(at(0), at(2)),
                "C" => path.curve_to(at(0), at(2), at(4)),
                "A" => {
                    let (radii, large_arc, sweep) = (at(0).to_vec2(), n[2] != 0.0, n[3] != 0.0);
                    append_arc(
                        &mut path,
                        SvgArc { from, to: at(4), radii, x_rotation: 0.0, large_arc, sweep },
                    );
                }
                _ => path.line_to(at(0)),
            }
        }
    }
    path
}

/// Appends an arc in a few curves, however large it is. A flat one is a line.
pub(crate) fn append_arc(path: &mut BezPath, arc: SvgArc) {
    let radii = Vec2::new(arc.radii.x.abs(), arc.radii.y.abs());
    let least = radii.x.min(radii.y);
    // kurbo asserts on arcs whose ends cannot be told apart at the scale of their radii.
    let is_curved =
        least > 1e-4 && (arc.to - arc.from).hypot() > 1e-7 * radii.x.max(radii.y) && radii.is_finite();
    match is_curved.then(|| Arc::from_svg_arc(&SvgArc { radii, ..arc })).flatten() {
        Some(curve) if curve.sweep_angle.is_finite() && curve.radii.is_finite() => {
            path.extend(curve.append_iter(curve.radii.x.max(curve.radii.y) * 1e-3));
        }
        _ => path.line_to(arc.to),
    }
}

/// A rectangle by its corner and size.
pub fn rect(x: f64, y: f64, w: f64, h: f64) -> BezPath {
    round_rect(x, y, w, h, 0.0)
}

/// The ellipse inside a rectangle.
pub fn ellipse(x: f64, y: f64, w: f64, h: f64) -> BezPath {
    // As in SVG, it starts on the right, which is where dashes begin.
    rounded_from(Rect::new(x, y, x + w, y + h), [f64::INFINITY; 4], 2)
}

/// A circle by its centre and radius.
pub fn circle(x: f64, y: f64, radius: f64) -> BezPath {
    ellipse(x - radius, y - radius, 2.0 * radius, 2.0 * radius)
}

/// A rectangle whose corners are quarter circles, or quarter ellipses where it is too small for those.
pub fn round_rect(x: f64, y: f64, w: f64, h: f64, radius: f64) -> BezPath {
    corner_rect(Rect::new(x, y, x + w, y + h), [radius; 4])
}

/// A rectangle with a radius for each corner, clockwise from the top left. With no area, it is nothing at all.
pub(crate) fn corner_rect(bounds: Rect, radii: [f64; 4]) -> BezPath {
    rounded_from(bounds, radii, 1)
}

/// Goes round a rectangle, from where the corner before `first` ends.
fn rounded_from(bounds: Rect, radii: [f64; 4], first: usize) -> BezPath {
    /// Where the control points of a quarter circle lie between its ends and the corner.
    const KAPPA: f64 = 0.552_284_75;
    let Rect { x0, y0, x1, y1 } = bounds;
    if x1 <= x0 || y1 <= y0 {
        return BezPath::new();
    }
    let corners = [(x0, y0, 1.0, 1.0), (x1, y0, -1.0, 1.0), (x1, y1, -1.0, -1.0), (x0, y1, 1.0, -1.0)];
    let mut path = BezPath::with_capacity(if radii == [0.0; 4] { 5 } else { 10 });
    for step in 0..5 {
        let index = (first + 3 + step) % 4;
        let ((x, y, right, down), radius) = (corners[index], radii[index]);
        let corner = Point::new(x, y);
        let level = Point::new(x + right * radius.max(0.0).min((x1 - x0) / 2.0), y);
        let upright = Point::new(x, y + down * radius.max(0.0).min((y1 - y0) / 2.0));
        let (from, to) = if right == down { (upright, level) } else { (level, upright) };
        if step == 0 {
            path.move_to(to);
        } else if from != to {
            extend_to(&mut path, from);
            path.curve_to(from.lerp(corner, KAPPA), to.lerp(corner, KAPPA), to);
        } else if step < 4 {
            extend_to(&mut path, to);
        }
    }
    path.close_path();
    path
}

/// Starts the path at `point`, or draws a line there unless it is there already.
pub(crate) fn extend_to(path: &mut BezPath, point: Point) {
    match path.current_position() {
        None => path.move_to(point),
        Some(at) if at.distance_squared(point) > 1e-18 => path.line_to(point),
        Some(_) => {}
    }
}

/// A straight line.
pub fn line(x0: f64, y0: f64, x1: f64, y1: f64) -> BezPath {
    BezPath::from_vec(vec![PathEl::MoveTo((x0, y0).into()), PathEl::LineTo((x1, y1).into())])
}

/// A closed path through `corners`.
pub fn polygon(corners: &[Point]) -> BezPath {
    rounded_polygon(corners, |_| 0.0)
}

/// A closed path whose corners are cut by curves that start `radius(index)` before them, or half way along a side.
pub(crate) fn rounded_polygon(corners: &[Point], radius: impl Fn(usize) -> f64) -> BezPath {
    closed(through(corners, radius))
}

/// An open path whose inner corners are rounded.
pub(crate) fn rounded_polyline(corners: &[Point], radius: f64) -> BezPath {
    through(corners, |index| if index == 0 || index + 1 == corners.len() { 0.0 } else { radius })
}

fn through(corners: &[Point], radius: impl Fn(usize) -> f64) -> BezPath {
    let mut path = BezPath::with_capacity(corners.len() + 1);
    for (index, &corner) in corners.iter().enumerate() {
        let radius = radius(index);
        if radius <= 0.0 {
            extend_to(&mut path, corner);
            continue;
        }
        let toward = |step: usize| {
            let neighbor = corners[(index + step) % corners.len()];
            corner.lerp(neighbor, (radius / corner.distance(neighbor)).min(0.5))
        };
        extend_to(&mut path, toward(corners.len() - 1));
        path.quad_to(corner, toward(1));
    }
    path
}

/// The corners of the upper half of an outline, followed by their mirror images in the lower half of `height`.
pub(crate) fn mirrored(upper: &[Point], height: f64) -> Vec<Point> {
    let lower = upper.iter().rev().map(|corner| Point::new(corner.x, height - corner.y));
    let mut corners: Vec<_> = upper.iter().copied().chain(lower).collect();
    corners.dedup();
    if corners.len() > 1 && corners.first() == corners.last() {
        corners.pop();
    }
    corners
}

/// An outline with a hole, however the two are wound.
pub(crate) fn pierced(outer: BezPath, hole: BezPath) -> BezPath {
    let is_wound_alike = (outer.area() < 0.0) == (hole.area() < 0.0);
    join([outer, if is_wound_alike { hole.reverse_subpaths() } else { hole }])
}

/// A piece of the ellipse around `center`, between shares of a turn clockwise from the top. It may run backwards.
pub(crate) fn append_sweep(path: &mut BezPath, center: Point, radii: Vec2, from: f64, to: f64) {
    let arc = Arc::new(center, radii, (from - 0.25) * TAU, (to - from) * TAU, 0.0);
    extend_to(path, on_ellipse(center, radii, from));
    if radii.hypot() > 0.0 {
        path.extend(arc.append_iter(radii.hypot() * 1e-3));
    }
}

/// The point at a share of a turn clockwise from the top.
pub(crate) fn on_ellipse(center: Point, radii: Vec2, turn: f64) -> Point {
    let (sin, cos) = (turn * TAU).sin_cos();
    center + Vec2::new(sin * radii.x, -cos * radii.y)
}

/// Positions from `start` up to `end`, `step` apart. There are never very many.
pub(crate) fn steps(start: f64, end: f64, step: f64) -> impl Iterator<Item = f64> + Clone {
    const MOST: u16 = 2000;
    (0..MOST).map(move |index| start + f64::from(index) * step).take_while(move |at| step > 0.0 && *at <= end)
}

/// Several paths as one.
pub fn join(paths: impl IntoIterator<Item = BezPath>) -> BezPath {
    paths.into_iter().flatten().collect()
}

/// A path that was written in a box of 1 by 1, stretched over a rectangle.
pub fn fit(path: BezPath, x: f64, y: f64, w: f64, h: f64) -> BezPath {
    Affine::new([w, 0.0, 0.0, h, x, y]) * path
}

/// A path with its last part closed.
pub(crate) fn closed(mut path: BezPath) -> BezPath {
    if path.elements().last().is_some_and(|last| *last != PathEl::ClosePath) {
        path.close_path();
    }
    path
}
