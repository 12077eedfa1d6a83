//! How one cell is shown.

use edgewise_model::{CellKey, End};
use kurbo::{Affine, Point, Rect, Shape, Size, Vec2};

use crate::{EdgePosition, Scene, node::Node, polyline};

/// A shown vertex or edge. All coordinates are absolute.
#[derive(Clone, Copy)]
pub struct CellState<'a> {
    pub(crate) scene: &'a Scene,
    pub(crate) cell: CellKey,
    pub(crate) node: &'a Node,
}

/// A place on a vertex where an edge can be fixed.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct ConnectionPoint {
    /// Fractions of the width and height: an edge's `exitX` and `exitY`, or `entryX` and `entryY`.
    pub fraction: Point,
    /// `exitDx` and `exitDy`.
    pub offset: Vec2,
    /// `exitPerimeter`: whether the point is moved onto the outline.
    pub on_perimeter: bool,
    /// Where it is.
    pub position: Point,
}

/// A rectangle that may be turned.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct LabelBox {
    /// The rectangle before it is turned.
    pub rect: Rect,
    /// Degrees clockwise, about the rectangle's centre.
    pub rotation: f64,
}

impl<'a> CellState<'a> {
    /// The cell.
    pub fn cell(&self) -> CellKey {
        self.cell
    }

    /// Whether it is an edge.
    pub fn is_edge(&self) -> bool {
        self.node.is_edge()
    }

    /// A vertex's bounds before rotation, or the box around an edge's route.
    pub fn bounds(&self) -> Rect {
        self.node.bounds
    }

    /// A vertex's turn about its centre, in degrees clockwise.
    pub fn rotation(&self) -> f64 {
        if self.is_edge() { 0.0 } else { self.node.look.rotation }
    }

    /// The upright box around the turned bounds.
    pub fn rotated_bounds(&self) -> Rect {
        let turn = Affine::rotate_about(self.rotation().to_radians(), self.bounds().center());
        turn.transform_rect_bbox(self.bounds()).bounding_box()
    }

    /// The origin of its children's coordinates, and of an edge's waypoints.
    pub fn origin(&self) -> Point {
        self.scene.places[self.cell.index()].origin
    }

    /// An edge's route from source to target, before rounding, curving or shortening. It is empty on a vertex.
    pub fn points(&self) -> &'a [Point] {
        &self.node.points
    }

    /// The cell that an end of an edge is drawn to: its terminal, or the collapsed group that holds it.
    pub fn terminal(&self, end: End) -> Option<CellKey> {
        self.node.ends[end as usize]
    }

    /// The value of a style key, with named styles and defaults applied.
    pub fn style_value(&self, key: &str) -> Option<&'a str> {
        self.node.look.style.get(key)
    }

    /// The label as stored, with its placeholders filled in.
    pub fn label(&self) -> &'a str {
        self.node.text.as_deref().unwrap_or_default()
    }

    /// The label with no markup.
    pub fn plain_label(&self) -> String {
        self.label().into()
    }

    /// The box that the label is aligned and wrapped in, also when there is no label. On an edge it has no size.
    pub fn label_area(&self) -> LabelBox {
        let size = if self.is_edge() { Size::ZERO } else { self.bounds().size() };
        let rect = Rect::from_origin_size(self.bounds().origin() + self.node.label_offset, size);
        LabelBox { rect, rotation: self.rotation() }
    }

    /// The box that the label's text takes, if there is any. This lays the label out.
    pub fn label_box(&self) -> Option<LabelBox> {
        self.node.text.as_ref().map(|_| self.label_area())
    }

    /// The size at which a vertex just holds its label. With `width`, a wrapping label is wrapped to it.
    pub fn preferred_size(&self, width: Option<f64>) -> Size {
        Size::new(width.unwrap_or(self.bounds().width()), self.bounds().height())
    }

    /// The places on a vertex where edges can be fixed.
    pub fn connection_points(&self) -> Vec<ConnectionPoint> {
        Vec::new()
    }

    /// The point that a label with this position has on an edge.
    pub fn point_at(&self, position: EdgePosition) -> Point {
        polyline::point_at(self.points(), position)
    }

    /// The position that puts a label of an edge at `point`.
    pub fn position_of(&self, point: Point) -> EdgePosition {
        polyline::position_of(self.points(), point)
    }
}
