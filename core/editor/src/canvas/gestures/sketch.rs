//! Recognising a stroke as a box, an ellipse, a diamond, or a line between two shapes.

use edgewise_model::{CellKey, Error};
use edgewise_scene::Part;
use kurbo::{Line, ParamCurveNearest, Point, Rect, Vec2};

use super::Figure;
use crate::{
    Page,
    canvas::{Styles, edit::Ability},
    document::PageMut,
};

/// How far a stroke may lie inside its hull, as a share of the figure's radius.
const DENT: f64 = 0.33;
/// How far from a shape, in pixels, a line may start or end and still connect it.
const NEAR: f64 = 24.0;
const SAMPLES: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Sketch {
    Shape(Figure, Rect),
    Edge(CellKey, CellKey),
}

impl Sketch {
    pub(super) fn recognise(page: &Page, points: &[Point]) -> Option<Self> {
        let (&first, &last) = (points.first()?, points.last()?);
        let length: f64 = points.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        if first.distance(last) < 0.25 * length {
            return closed_figure(points, length, 16.0 / page.camera.zoom);
        }
        let shape_at = |point| {
            let hits =
                [0.0, NEAR].into_iter().flat_map(|reach| page.scene.hits(point, reach / page.camera.zoom));
            // A container counts only by its title and outline, or it would take the ends meant for what is in it.
            let mut cells = hits
                .filter(|hit| hit.part != Part::Interior || page.model.is_leaf(hit.cell))
                .map(|hit| hit.cell);
            cells.find(|&cell| page.allows(cell, Ability::Connect) && page.is_reachable(cell))
        };
        let (source, target) = (shape_at(first)?, shape_at(last)?);
        let are_apart = !page.model.is_ancestor(source, target) && !page.model.is_ancestor(target, source);
        are_apart.then_some(Self::Edge(source, target))
    }

    pub(super) fn add(self, page: &mut PageMut, styles: &Styles) -> Result<(), Error> {
        match self {
            Self::Edge(source, target) => {
                page.join(source, target, &styles.edge(&page.view(), Some(source))).map(drop)
            }
            Self::Shape(figure, drawn) => {
                let view = page.view();
                let corner = |x, y| {
                    view.snap_point(Point::new(x, y), drawn.size().min_side() > 2.0 * view.grid_size())
                };
                let bounds = Rect::from_points(corner(drawn.x0, drawn.y0), corner(drawn.x1, drawn.y1));
                let parent = view.container_at(bounds.center(), |_| true).unwrap_or(view.home());
                page.add(Figure::fragment(styles.figure(figure), bounds), Vec2::ZERO, parent).map(drop)
            }
        }
    }
}

/// Judges the stroke's convex hull by how much of it the largest triangle and quadrilateral inside it fill: all for a
/// figure with those corners, and 41% and 64% for an ellipse. That hardly changes when a stroke is tilted, has round
/// corners, stops short or overshoots.
fn closed_figure(points: &[Point], length: f64, smallest: f64) -> Option<Sketch> {
    let bounds =
        points.iter().fold(Rect::from_points(points[0], points[0]), |bounds, &point| bounds.union_pt(point));
    if bounds.size().min_side() < smallest || length > 1.4 * 2.0 * (bounds.width() + bounds.height()) {
        return None;
    }
    let unit = |point: Point| {
        let from_center = point - bounds.center();
        Point::new(2.0 * from_center.x / bounds.width(), 2.0 * from_center.y / bounds.height())
    };
    let samples: Vec<_> = evenly(points, length / SAMPLES as f64).into_iter().map(unit).collect();
    let hull = convex_hull(samples.clone());
    let sides = || hull.iter().zip(hull.iter().cycle().skip(1)).map(|(&from, &to)| Line::new(from, to));
    let is_on_hull = |&point: &Point| sides().any(|side| side.nearest(point, 0.0).distance_sq < DENT * DENT);
    let area: f64 = sides().map(|side| signed_area(Point::ZERO, side.p0, side.p1)).sum();
    let (mut triangle, mut quadrilateral) = (0.0_f64, 0.0_f64);
    for (&from, &to) in hull.iter().flat_map(|from| hull.iter().map(move |to| (from, to))) {
        let areas = || hull.iter().map(|&apex| signed_area(from, to, apex) / area);
        let (left, right) = (areas().fold(0.0, f64::max), -areas().fold(0.0, f64::min));
        (triangle, quadrilateral) = (triangle.max(left), quadrilateral.max(left + right));
    }
    // Of the box around it, which is 4 here, a rectangle fills all and a diamond half.
    let figure = match (quadrilateral > 0.73, area / 4.0 > 0.66) {
        (true, true) => Figure::Rectangle,
        (true, false) => Figure::Rhombus,
        (false, _) => Figure::Ellipse,
    };
    (area > 1.0 && triangle < 0.69 && samples.iter().all(is_on_hull)).then_some(Sketch::Shape(figure, bounds))
}

fn signed_area(a: Point, b: Point, c: Point) -> f64 {
    (b - a).cross(c - a) / 2.0
}

/// By the monotone chain: one half on the way from left to right, and the other on the way back.
fn convex_hull(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut hull = Vec::new();
    for _ in 0..2 {
        let start = hull.len();
        for &point in &points {
            while matches!(hull[start..], [.., a, b] if signed_area(a, b, point) <= 0.0) {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
        points.reverse();
    }
    hull
}

/// Points at equal distances along a stroke, so that slow parts of it count no more than fast ones.
fn evenly(points: &[Point], step: f64) -> Vec<Point> {
    let (mut samples, mut due) = (Vec::new(), 0.0);
    for pair in points.windows(2) {
        let length = pair[0].distance(pair[1]);
        while due < length {
            samples.push(pair[0].lerp(pair[1], due / length));
            due += step;
        }
        due -= length;
    }
    samples
}
