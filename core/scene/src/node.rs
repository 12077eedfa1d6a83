//! What the scene keeps for each cell.

use std::sync::Arc;

use edgewise_model::CellKey;
use kurbo::{Affine, Point, Rect, Size, Vec2};

use rayon::prelude::*;

use crate::look::Look;

/// Coordinates are kept within this distance of the origin, so that no sum of them overflows.
const LIMIT: f64 = 1e12;

/// The nearest usable coordinate.
pub(crate) fn tame(value: f64) -> f64 {
    if value.is_nan() { 0.0 } else { value.clamp(-LIMIT, LIMIT) }
}

pub(crate) fn tame_point(point: Point) -> Point {
    Point::new(tame(point.x), tame(point.y))
}

/// Lengthens a table that has a row for each cell. It keeps room to spare, which costs no memory until it is used,
/// so that the first cell added to a million does not copy them all.
pub(crate) fn grow<T: Clone + Send>(table: &mut Vec<T>, length: usize, blank: T) {
    if length > table.capacity() {
        table.reserve_exact(length + length / 2 - table.len());
    }
    let added = length.saturating_sub(table.len());
    table.par_extend(rayon::iter::repeat_n(blank, added).with_min_len(1 << 16));
}

/// How a cell in the tree stands to its descendants and its edges, whether or not it is drawn.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Place {
    /// The origin of its children's and its waypoints' coordinates.
    pub(crate) origin: Point,
    /// The cell that its edges are drawn to: itself, or the ancestor that hides it.
    pub(crate) stand_in: Option<CellKey>,
    /// Whether its children can be shown.
    pub(crate) open: bool,
    /// Whether it or an ancestor is collapsed.
    pub(crate) folded: bool,
    /// Whether it is shown, and is an edge or lies on one.
    pub(crate) on_edge: bool,
    /// Whether its position still waits for an edge's route.
    pub(crate) pending: bool,
}

/// A shown vertex or edge.
#[derive(Clone)]
pub(crate) struct Node {
    pub(crate) look: Arc<Look>,
    /// A vertex's bounds before rotation, or the box around an edge's route.
    pub(crate) bounds: Rect,
    /// An edge's route. It is empty on a vertex.
    pub(crate) points: Box<[Point]>,
    /// The label, with its placeholders filled in.
    pub(crate) text: Option<Arc<str>>,
    /// From the corner of the bounds to a vertex's label box, or to an edge's label point.
    pub(crate) label_offset: Vec2,
    /// The cells that an edge is drawn to.
    pub(crate) ends: [Option<CellKey>; 2],
    /// How far an edge's label may reach from its point.
    pub(crate) label_reach: f32,
    pub(crate) collapsed: bool,
    pub(crate) detail: Option<Box<Detail>>,
}

/// What few cells have.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Detail {
    pub(crate) link: Option<Arc<str>>,
    /// The box that wraps and clips an edge's label.
    pub(crate) label_size: Size,
    /// A table's rows and cells, from its corner.
    pub(crate) rows: Vec<Rect>,
    pub(crate) cells: Vec<Rect>,
}

impl Node {
    pub(crate) fn is_edge(&self) -> bool {
        !self.points.is_empty()
    }

    /// A vertex's turn about its centre, in degrees.
    pub(crate) fn rotation(&self) -> f64 {
        if self.is_edge() { 0.0 } else { self.look.style().rotation() }
    }

    /// From before its rotation to after it.
    pub(crate) fn turn(&self) -> Affine {
        match self.rotation() {
            0.0 => Affine::IDENTITY,
            degrees => Affine::rotate_about(degrees.to_radians(), self.bounds.center()),
        }
    }

    /// From its item's origin to the corner of its bounds. Text is set on whole units of its item, so the origin of a
    /// labelled cell is whole too.
    pub(crate) fn fraction(&self) -> Vec2 {
        let corner = self.bounds.origin();
        if self.text.is_some() { corner - corner.floor() } else { Vec2::ZERO }
    }

    /// Whether the two look the same, wherever they are.
    pub(crate) fn looks_like(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.look, &other.look)
            && self.bounds.size() == other.bounds.size()
            && self.text == other.text
            && self.fraction() == other.fraction()
            && self.label_offset == other.label_offset
            && self.collapsed == other.collapsed
            && self.detail == other.detail
            && self.local_points().eq(other.local_points())
    }

    /// The route, from the corner of the bounds.
    pub(crate) fn local_points(&self) -> impl Iterator<Item = Point> {
        self.points.iter().map(|point| *point - self.bounds.origin().to_vec2())
    }
}
