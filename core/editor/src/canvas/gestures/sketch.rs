//! Recognising a stroke as a box, an ellipse, a diamond, or a line between two shapes.

use edgewise_model::{CellKey, Error};
use kurbo::{Point, Rect, Vec2};

use super::Figure;
use crate::{
    Page,
    canvas::{Styles, edit::Ability},
    document::PageMut,
};

/// How far a stroke may stray from a figure on average, as a share of the figure's radius.
const SLACK: f64 = 0.11;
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
        if first.distance(last) < 0.2 * length {
            return closed_figure(points, length, 16.0 / page.camera.zoom);
        }
        let shape_at = |point| {
            let mut cells = page.scene.hits(point, 12.0 / page.camera.zoom).map(|hit| hit.cell);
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

/// In its bounding box, each figure is the unit circle of a norm. The one whose norm varies least along the stroke
/// fits best, however generously the corners were drawn.
fn closed_figure(points: &[Point], length: f64, smallest: f64) -> Option<Sketch> {
    let bounds =
        points.iter().fold(Rect::from_points(points[0], points[0]), |bounds, &point| bounds.union_pt(point));
    if bounds.size().min_side() < smallest || length > 1.4 * 2.0 * (bounds.width() + bounds.height()) {
        return None;
    }
    let unit = |point: Point| {
        let from_center = point - bounds.center();
        Vec2::new(2.0 * from_center.x.abs() / bounds.width(), 2.0 * from_center.y.abs() / bounds.height())
    };
    let samples: Vec<_> = evenly(points, length / SAMPLES as f64).into_iter().map(unit).collect();
    let misfit = |norm: fn(Vec2) -> f64| {
        let mean = |of: &dyn Fn(f64) -> f64| {
            samples.iter().map(|&v| of(norm(v))).sum::<f64>() / samples.len() as f64
        };
        let radius = mean(&|norm| norm);
        mean(&|norm| (norm - radius).abs()) / radius + (radius - 1.0).abs() / 4.0
    };
    let fits = [
        (Figure::Rectangle, misfit(|v| v.x.max(v.y))),
        (Figure::Ellipse, misfit(Vec2::hypot)),
        (Figure::Rhombus, misfit(|v| v.x + v.y)),
    ];
    let (figure, misfit) = fits.into_iter().min_by(|a, b| a.1.total_cmp(&b.1))?;
    (misfit < SLACK).then_some(Sketch::Shape(figure, bounds))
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
