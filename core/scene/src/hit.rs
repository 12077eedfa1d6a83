//! Which cells are at a point or in a rectangle.

use edgewise_model::CellKey;
use kurbo::{Point, Rect};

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
    pub fn hits(&self, point: Point, tolerance: f64) -> impl Iterator<Item = Hit> {
        let area = Rect::from_points(point, point).inflate(tolerance, tolerance);
        self.touching(area).rev().map(|state| Hit { cell: state.cell, part: Part::Shape })
    }

    /// The vertices whose turned bounds, and the edges whose routes, touch `area`, in paint order.
    pub fn touching(&self, area: Rect) -> impl DoubleEndedIterator<Item = CellState<'_>> {
        self.find(area, move |state| match state.is_edge() {
            true => polyline::touches(state.points(), area),
            false => state.rotated_bounds().overlaps(area),
        })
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
        self.index.visit(area, |cell| cells.extend(self.state(cell).is_some_and(&wanted).then_some(cell)));
        self.in_paint_order(cells)
    }
}
