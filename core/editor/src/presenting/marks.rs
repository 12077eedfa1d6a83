//! What the presenter draws over the diagram: spotlight, ink, laser and the black screen.

use std::{
    collections::VecDeque,
    sync::Arc,
    time::{Duration, Instant},
};

use edgewise_display::{Color, DisplayList, Drawing, Item, Overlay, Paint, PathPrimitive, Primitive};
use edgewise_model::{CellKey, EdgeFilter, End};
use kurbo::{Affine, BezPath, Cap, Circle, Join, Point, Shape, Vec2};

use super::show::Show;
use crate::{Page, canvas::polyline};

const INK: Color = Color::rgb(226, 40, 56);
const INK_WIDTH: f64 = 4.0;
const LASER: Color = Color::rgb(255, 30, 30);
const TRAIL: Duration = Duration::from_millis(250);
/// How much of the paper's colour covers what is outside the spotlight.
const VEIL: f64 = 0.88;
/// The lit cells are drawn afresh in each frame, so their number is limited.
const MOST_LIT: usize = 1000;
const TOLERANCE: f64 = 0.1;

/// A line of ink. It lies on the diagram, and moves with it.
pub(super) struct Stroke {
    /// The identity of its page's scene.
    pub(super) scene: u64,
    pub(super) points: Vec<Point>,
}

#[derive(Default)]
pub(super) struct Marks {
    pub(super) ink: Vec<Stroke>,
    pub(super) spotlight: Option<CellKey>,
    /// Where on the canvas the laser points.
    pub(super) laser: Option<Point>,
    /// Where it has just been, oldest first, with the time at which each place was first seen.
    trail: VecDeque<(Point, Option<Instant>)>,
}

impl Marks {
    pub(super) fn point_at(&mut self, at: Point) {
        self.laser = Some(at);
        self.trail.push_back((at, None));
    }

    /// Shortens the laser's trail, and returns whether there was one.
    pub(super) fn fade(&mut self, now: Instant) -> bool {
        let had_trail = !self.trail.is_empty();
        self.trail.retain_mut(|(_, since)| now < *since.get_or_insert(now) + TRAIL);
        had_trail
    }
}

fn filled(shape: impl Shape, color: Color) -> Primitive {
    let (path, fill) = (shape.to_path(TOLERANCE), Some(Paint::Solid(color)));
    Primitive::Path(PathPrimitive { path, transform: Affine::IDENTITY, fill, stroke: None })
}

fn stroked(path: BezPath, width: f64, color: Color) -> Primitive {
    let stroke = Some((kurbo::Stroke::new(width).with_join(Join::Round).with_caps(Cap::Round), color));
    Primitive::Path(PathPrimitive { path, transform: Affine::IDENTITY, fill: None, stroke })
}

/// A cell, its edges and what they lead to, with all that they hold: what is in view of it, in paint order.
fn lit_cells(page: &Page, cell: CellKey) -> Vec<CellKey> {
    let model = page.model;
    // A label or a row stands for the edge or the shape that has the connections.
    let edges_at = |cell| model.filter_edges(cell, EdgeFilter::ALL);
    let is_connected = |&cell: &CellKey| model[cell].is_edge() || edges_at(cell).next().is_some();
    let center = model.lineage(cell).find(is_connected).unwrap_or(cell);
    let own = edges_at(center).chain([center]).filter(|&cell| page.scene.state(cell).is_some());
    let with_ends = own.flat_map(|cell| {
        [Some(cell), model.terminal_vertex(cell, End::Source), model.terminal_vertex(cell, End::Target)]
    });
    let mut cells = model.subtrees(&with_ends.flatten().collect::<Vec<_>>());
    let view = page.camera.visible();
    cells.retain(|&cell| page.bounds_of(&[cell]).is_some_and(|bounds| bounds.overlaps(view)));
    cells.truncate(MOST_LIT);
    model.order(&cells)
}

/// A veil over the whole view, and the lit cells again on top of it.
fn spotlight(page: &Page, cell: CellKey) -> Vec<(Item, Vec2)> {
    let (view, paper) = (page.camera.visible(), page.scene.background().unwrap_or(Color::WHITE));
    let sheet = view.with_origin(Point::ZERO).inflate(view.width() / 10.0, view.height() / 10.0);
    let drawing = Arc::new(Drawing { primitives: vec![filled(sheet, paper.faded(VEIL))] });
    let veil = Item { origin: view.origin(), drawing, label: None, link: None };
    let lit =
        lit_cells(page, cell).into_iter().filter_map(|cell| Some(page.scene.item(page.scene.item_of(cell)?)));
    [veil].into_iter().chain(lit).map(|item| (item, Vec2::ZERO)).collect()
}

impl Show {
    pub(crate) fn overlay(&self, page: &Page) -> Overlay {
        let (marks, camera, mut overlay) = (&self.marks, page.camera, Overlay::default());
        let drawn = &mut overlay.controls.primitives;
        if self.blank {
            drawn.push(filled(camera.size.to_rect().inflate(2.0, 2.0), Color::BLACK));
            return overlay;
        }
        for stroke in marks.ink.iter().filter(|stroke| stroke.scene == page.scene.identity()) {
            drawn.push(match stroke.points[..] {
                [point] => filled(Circle::new(camera.to_view(point), INK_WIDTH / 2.0), INK),
                _ => stroked(polyline(stroke.points.iter().map(|&at| camera.to_view(at))), INK_WIDTH, INK),
            });
        }
        if let Some(at) = marks.laser {
            if marks.trail.len() > 1 {
                drawn.push(stroked(polyline(marks.trail.iter().map(|place| place.0)), 5.0, LASER.faded(0.4)));
            }
            for (radius, color) in [(14.0, LASER.faded(0.15)), (10.0, LASER.faded(0.3)), (6.0, LASER)] {
                drawn.push(filled(Circle::new(at, radius), color));
            }
        }
        if let Some(cell) = marks.spotlight.filter(|&cell| page.scene.state(cell).is_some()) {
            overlay.previews = spotlight(page, cell);
        }
        overlay
    }
}
