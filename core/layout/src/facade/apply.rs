//! Writing the working copy back to the model.

use edgewise_model::{CellKey, Geometry, Model, Style};
use kurbo::{Line, ParamCurveNearest, Point, Rect, Vec2};
use rustc_hash::FxHashMap;

use super::{Edge, Facade, Routing, Vertex, groups::PADDING, read::page_bounds};

/// A label that was dragged further than this from its edge goes back onto a new route.
const ASTRAY: f64 = 24.0;

/// Where a result goes on the page. The default leaves it where the layout put it.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Placement {
    /// Snaps the corners of moved vertices to a grid of this size. With none they are rounded to whole units.
    pub grid: Option<f64>,
    /// Moves the result so that its top left corner is here.
    pub origin: Option<Point>,
}

impl Facade {
    /// Writes all changes to the model that the facade was taken from, as one transaction. Cells that have been
    /// removed since are skipped.
    pub fn apply(&self, model: &mut Model, placement: Placement) {
        if let Some((origin, bounds)) = placement.origin.zip(self.graph_bounds()) {
            let mut moved = self.clone();
            moved.translate_all(origin - bounds.origin());
            return moved.apply(model, Placement { origin: None, ..placement });
        }
        let grid = placement.grid.filter(|&grid| grid > 0.0).unwrap_or(1.0);
        model.begin_update();
        let before: Vec<_> = self.vertices.iter().map(|vertex| page_bounds(model, vertex.cell)).collect();
        for (vertex, before) in self.vertices.iter().zip(before) {
            if let Some(before) = before {
                place(model, vertex, before, grid);
            }
        }
        let mut styles = FxHashMap::default();
        for edge in &self.edges {
            let Some(parent) = model.parent(edge.cell).filter(|_| edge.movable) else { continue };
            let (cell, origin) = (&model[edge.cell], model.origin(parent));
            let old = cell.geometry.clone().unwrap_or_else(|| Geometry::relative(0.0, 0.0, 0.0, 0.0));
            let mut new = old.clone();
            let stays = |(old, new): (&Point, &Point)| (*old + origin).distance(*new) < 1e-6;
            if old.points().len() != edge.points.len() || !old.points().iter().zip(&edge.points).all(stays) {
                new.set_points(edge.points.iter().map(|point| point.round() - origin).collect());
            }
            if let Some(at) = edge.label_at {
                (new.x, new.y, new.relative) = (self.along(edge, at), 0.0, true);
                new.set_offset(None);
            } else if edge.routing != Routing::Kept
                && new.offset().unwrap_or_default().hypot().max(new.y.abs()) > ASTRAY
            {
                new.y = 0.0;
                new.set_offset(None);
            }
            let key = (cell.style.clone(), edge.routing as u8, edge.pins.map(|pin| pin.is_some()));
            let style = styles.entry(key).or_insert_with(|| restyled(&cell.style, edge)).clone();
            if style != cell.style {
                model.set_style(edge.cell, style);
            }
            if new != old {
                model.set_geometry(edge.cell, new);
            }
        }
        model.end_update();
    }

    /// The place on an edge's route that is nearest to a point, from -1 at its start to 1 at its end.
    fn along(&self, edge: &Edge, at: Point) -> f64 {
        let (mut length, mut nearest) = (0.0, (f64::INFINITY, 0.0));
        for pair in self.course(edge).windows(2) {
            let (hit, step) = (Line::new(pair[0], pair[1]).nearest(at, 1e-3), pair[0].distance(pair[1]));
            if hit.distance_sq < nearest.0 {
                nearest = (hit.distance_sq, length + hit.t * step);
            }
            length += step;
        }
        if length > 0.0 { (2000.0 * nearest.1 / length).round() / 1000.0 - 1.0 } else { 0.0 }
    }
}

fn place(model: &mut Model, vertex: &Vertex, before: Rect, grid: f64) {
    let Some((parent, now)) = model.parent(vertex.cell).zip(page_bounds(model, vertex.cell)) else { return };
    let moved = vertex.bounds.origin().distance(before.origin()) > 1e-6;
    let corner = if moved {
        (vertex.bounds.origin().to_vec2() / grid).round() * grid
    } else {
        before.origin().to_vec2()
    };
    let resized = (vertex.bounds.size() - before.size()).to_vec2().hypot() > 1e-6;
    if !resized && corner.to_point().distance(now.origin()) < 1e-6 {
        return;
    }
    let local = corner - model.origin(parent);
    model.update_geometry(vertex.cell, |geometry| {
        (geometry.x, geometry.y) = local.into();
        if resized {
            (geometry.width, geometry.height) = vertex.bounds.size().round().into();
        }
    });
    if vertex.parent.is_none() {
        grow_around(model, vertex.cell);
    }
}

/// Grows the containers that the facade does not have, so that a cell stays inside them.
fn grow_around(model: &mut Model, mut cell: CellKey) {
    while let Some(parent) = model.parent(cell)
        && let (Some(inner), Some(outer)) = (&model[cell].geometry, &model[parent].geometry)
        && (inner.x + inner.width > outer.width || inner.y + inner.height > outer.height)
    {
        let needed = Vec2::new(inner.x + inner.width + PADDING, inner.y + inner.height + PADDING);
        model.update_geometry(parent, |outer| {
            (outer.width, outer.height) = (outer.width.max(needed.x), outer.height.max(needed.y));
        });
        cell = parent;
    }
}

/// The style that draws an edge as its routing says, here and in draw.io.
fn restyled(style: &Style, edge: &Edge) -> Style {
    if edge.routing == Routing::Kept {
        return style.clone();
    }
    let mut style =
        ["noEdgeStyle", "orthogonal", "curved"].iter().fold(style.clone(), |style, key| style.without(key));
    for (end, _) in ["exit", "entry"].iter().zip(edge.pins).filter(|(_, pin)| pin.is_none()) {
        for key in ["X", "Y", "Dx", "Dy", "Perimeter"] {
            style = style.without(&[end, key].concat());
        }
    }
    match edge.routing {
        Routing::Orthogonal => style.with("edgeStyle", "orthogonalEdgeStyle"),
        Routing::Polyline => style.with("edgeStyle", "none").with("orthogonal", "1"),
        Routing::Curved => style.with("edgeStyle", "none").with("orthogonal", "1").with("curved", "1"),
        _ => style.with("edgeStyle", "none"),
    }
}
