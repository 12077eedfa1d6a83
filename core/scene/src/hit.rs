//! Which cells are at a point or in a rectangle.

use edgewise_display::{Drawing, Primitive};
use edgewise_model::CellKey;
use kurbo::{Affine, ParamCurveNearest, Point, Rect, Shape};

use crate::{CellState, Scene, polyline};

/// The part of a cell that is at a point.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// The shape or the line.
    Shape,
    /// The label's text.
    Label,
    /// The inside of a vertex that lets clicks through, such as a group or a swimlane's body. It matters to drops.
    Interior,
}

/// A cell at a point.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hit {
    /// The cell.
    pub cell: CellKey,
    /// The part of it.
    pub part: Part,
}

impl Scene {
    /// The cells within `tolerance` of a point, topmost first. A click takes the first that is not an
    /// [`Interior`](Part::Interior).
    ///
    /// The inside of an unfilled shape takes a click, unless a smaller cell shows through there.
    pub fn hits(&self, point: Point, tolerance: f64) -> impl Iterator<Item = Hit> {
        let area = Rect::from_points(point, point).inflate(tolerance, tolerance);
        let mut hits = Vec::new();
        // The area of the smallest cell below that takes the click.
        let mut smallest = f64::INFINITY;
        for state in self.find(area, move |state| state.node.may_paint_in(area)) {
            let size = if state.is_edge() { 0.0 } else { state.bounds().area().abs() };
            let part = match state.contact(point, tolerance) {
                None => continue,
                Some(Contact::Part(part)) => part,
                Some(Contact::Hollow) if smallest < size => Part::Interior,
                Some(Contact::Hollow) => Part::Shape,
            };
            if part != Part::Interior {
                smallest = smallest.min(size);
            }
            hits.push(Hit { cell: state.cell, part });
        }
        hits.into_iter().rev()
    }

    /// The vertices whose turned bounds, and the edges whose routes, touch `area`, in paint order.
    pub fn touching(&self, area: Rect) -> impl DoubleEndedIterator<Item = CellState<'_>> {
        self.find(area, move |state| match state.is_edge() {
            true => polyline::touches(state.points(), area),
            false => state.rotated_bounds().overlaps(area),
        })
    }

    /// At most so many of the wanted cells that may paint in `area`, in no order.
    #[doc(hidden)]
    pub fn near(&self, area: Rect, most: usize, wanted: impl Fn(CellKey) -> bool) -> Vec<CellKey> {
        let mut cells = Vec::new();
        self.index.visit(area, |cell, _| cells.extend((cells.len() < most && wanted(cell)).then_some(cell)));
        cells
    }

    /// The vertices whose turned bounds touch `area`, in no order. It costs next to nothing for the edges there.
    #[doc(hidden)]
    pub fn shapes_touching(&self, area: Rect) -> Vec<CellState<'_>> {
        let mut shapes = Vec::new();
        let wanted = |state: &CellState| !state.is_edge() && state.rotated_bounds().overlaps(area);
        self.index.visit(area, |cell, _| shapes.extend(self.state(cell).filter(wanted)));
        shapes
    }

    /// The cells that lie wholly inside `area`, in paint order. Their labels do not count.
    pub fn within(&self, area: Rect) -> impl DoubleEndedIterator<Item = CellState<'_>> {
        self.find(area, move |state| area.contains_rect(state.rotated_bounds()))
    }

    fn find<F: Fn(CellState) -> bool>(
        &self,
        area: Rect,
        wanted: F,
    ) -> impl DoubleEndedIterator<Item = CellState<'_>> + use<'_, F> {
        let mut cells = Vec::new();
        self.index.visit(area, |cell, _| cells.extend(self.state(cell).is_some_and(&wanted).then_some(cell)));
        self.in_paint_order(cells)
    }
}

enum Contact {
    Part(Part),
    /// Inside a shape, where nothing is painted.
    Hollow,
}

impl CellState<'_> {
    fn contact(&self, point: Point, tolerance: f64) -> Option<Contact> {
        let in_label = self.label_box().is_some_and(|label| {
            label
                .rect
                .contains(Affine::rotate_about(-label.rotation.to_radians(), label.rect.center()) * point)
        });
        if in_label {
            return Some(Contact::Part(Part::Label));
        }
        let item = self.scene.cached_item(self.cell, self.node);
        if is_painted(&item.drawing, point - item.origin.to_vec2(), tolerance) {
            return Some(Contact::Part(Part::Shape));
        }
        if self.is_edge() {
            // This finds a line that has no colour, and the middle of a double one.
            let reach = tolerance + self.node.apparent_width() / 2.0;
            let is_near = |(a, b)| polyline::nearest(a, b, point).distance(point) <= reach;
            let found = !self.style().flag("curved") && polyline::segments(self.points()).any(is_near);
            return found.then_some(Contact::Part(Part::Shape));
        }
        let (style, bounds) = (self.style(), self.bounds());
        let point = self.node.turn().inverse() * point;
        let outline = self.node.outline_point(point, false, 0.0);
        let beyond = point.distance(bounds.center()) > outline.distance(bounds.center()) + tolerance;
        let is_shaped = self.figure().has_perimeter() && outline != bounds.center();
        if (is_shaped && beyond) || !bounds.abs().inflate(tolerance, tolerance).contains(point) {
            return None;
        }
        let takes_clicks = style.flag_or("pointerEvents", style.shape() != "swimlane");
        Some(if takes_clicks { Contact::Hollow } else { Contact::Part(Part::Interior) })
    }
}

/// Whether a drawing paints at a point, or has a line within `tolerance` of it.
fn is_painted(drawing: &Drawing, point: Point, tolerance: f64) -> bool {
    drawing.primitives.iter().rev().any(|primitive| match primitive {
        Primitive::Path(part) => {
            let path = part.transform * &part.path;
            let reach = part.stroke.as_ref().map(|(stroke, _)| stroke.width / 2.0 + tolerance);
            let on_line = |reach: f64| {
                let nearby = path
                    .segments()
                    .filter(|segment| segment.bounding_box().inflate(reach, reach).contains(point));
                nearby
                    .map(|segment| segment.nearest(point, 0.1).distance_sq)
                    .any(|squared| squared <= reach * reach)
            };
            (part.fill.is_some() && path.contains(point)) || reach.is_some_and(on_line)
        }
        Primitive::Image(image) => image.rect.contains(image.transform.inverse() * point),
        Primitive::Label(_) => false,
    })
}
