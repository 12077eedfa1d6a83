//! How far a cell's paint reaches: a safe box that is cheap, and a tight one for exports.

use edgewise_display::{DisplayList, Drawing, Item, ItemId, PathPrimitive, Primitive};
use kurbo::{Point, Rect, Shape};

use crate::{
    Scene,
    node::{Node, tame_point},
    polyline,
};

/// Room for anti-aliasing, and for lines that are drawn wider than they are.
const FRINGE: f64 = 1.0;

#[derive(Clone, Copy)]
pub(crate) struct Extent {
    /// A box around the cell and all that it paints.
    pub(crate) all: Rect,
    /// How far an edge's label may reach from its point.
    pub(crate) label_reach: f64,
}

impl Node {
    /// Works out the extent with no text shaped, and for most cells with no path built.
    pub(crate) fn extent(&self) -> Extent {
        let size = self.bounds.size();
        let own = size.to_rect().abs();
        let shape = match &self.look.edge {
            // A table's lines follow its cells, wherever those are.
            None if self.look.is_table => drawn_bounds(&self.draw_table(), true).unwrap_or(own),
            None => self.look.figure.paint_bounds(size),
            Some(edge) => match edge.paint.reach {
                Some(reach) => own.inflate(reach, reach),
                None => {
                    let drawing = edge.paint.draw(self.look.style(), &self.painted_points(), &[]);
                    let jump = edge.paint.jump.map_or(0.0, |jump| 2.0 * jump.radius + 1.0);
                    drawn_bounds(&drawing, true).map_or(own, |drawn| drawn.union(own)).inflate(jump, jump)
                }
            },
        };
        let label = self.label().map(|label| label.outer_bounds() - self.fraction());
        let label_reach = label.map_or(0.0, |label| {
            let Rect { x0, y0, x1, y1 } = label - self.label_offset;
            (-x0).max(-y0).max(x1).max(y1) + FRINGE
        });
        let all = label.map_or(shape, |label| shape.union(label)).inflate(FRINGE, FRINGE)
            + self.bounds.origin().to_vec2();
        let all = all.union(self.turn().transform_rect_bbox(self.bounds));
        Extent {
            all: Rect::from_points(tame_point(all.origin()), tame_point(Point::new(all.x1, all.y1))),
            label_reach,
        }
    }

    /// Whether a cell whose extent touches `area` may paint there. The box of a long edge is mostly empty.
    pub(crate) fn may_paint_in(&self, area: Rect) -> bool {
        let Some(stray) = self.look.edge.as_ref().and_then(|edge| edge.paint.stray()) else { return true };
        let near = |reach: f64| area.inflate(reach, reach);
        polyline::touches(&self.points, near(stray + FRINGE))
            || (self.text.is_some()
                && near(self.label_reach.into()).contains(self.bounds.origin() + self.label_offset))
    }
}

/// A box around a drawing. With `mitres` it is safe, and without it is tight but for sharp corners.
fn drawn_bounds(drawing: &Drawing, mitres: bool) -> Option<Rect> {
    let path_bounds = |part: &PathPrimitive| {
        let widths = |limit: f64| if mitres { limit.max(1.5) } else { 1.0 };
        let line =
            part.stroke.as_ref().map_or(0.0, |(stroke, _)| stroke.width * widths(stroke.miter_limit) / 2.0);
        let line = line * part.transform.determinant().abs().sqrt();
        (part.transform * &part.path).bounding_box().inflate(line, line)
    };
    let bounds = drawing.primitives.iter().filter_map(|primitive| match primitive {
        Primitive::Path(part) => (!part.path.is_empty()).then(|| path_bounds(part)),
        Primitive::Image(image) => Some(image.transform.transform_rect_bbox(image.rect)),
        Primitive::Label(label) => Some(label.layout().bounds),
    });
    bounds.reduce(|all, one| all.union(one))
}

fn painted_bounds(item: &Item) -> Option<Rect> {
    let label =
        item.label.as_ref().map(|label| label.layout().bounds).filter(|bounds| !bounds.is_zero_area());
    Some(
        drawn_bounds(&item.drawing, false).into_iter().chain(label).reduce(|a, b| a.union(b))?
            + item.origin.to_vec2(),
    )
}

impl Scene {
    /// The tight box around all cells and their paint, as for fitting the view. It lays out only the labels near
    /// the rim.
    pub fn content_bounds(&self) -> Option<Rect> {
        let items = (0..=self.nodes.len() as u32).map(ItemId);
        self.tight_bounds(
            items
                .filter(|&item| self.cell_of(item).is_some() || (item.0 == 0 && self.page.picture.is_some())),
        )
    }

    pub(crate) fn tight_bounds(&self, items: impl Iterator<Item = ItemId> + Clone) -> Option<Rect> {
        let body = |item| {
            self.cell_of(item)
                .and_then(|cell| self.state(cell))
                .map_or_else(|| self.item_bounds(item), |state| state.rotated_bounds())
        };
        let bodies = items.clone().map(body).reduce(|all, one| all.union(one))?;
        Some(items.fold(bodies, |all, item| match all.contains_rect(self.item_bounds(item)) {
            true => all,
            false => painted_bounds(&self.item(item)).map_or(all, |painted| all.union(painted)),
        }))
    }
}
