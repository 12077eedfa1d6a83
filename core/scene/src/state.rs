//! How one cell is shown.

use edgewise_display::text::{Label, LabelStyle, Placement};
use edgewise_model::{CellKey, End};
use edgewise_shapes::{Figure, ResolvedStyle};
use kurbo::{Affine, Point, Rect, Size, Vec2};

use crate::{EdgePosition, Router, Scene, node::Node, polyline};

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
        self.node.rotation()
    }

    /// The upright box around the turned bounds.
    pub fn rotated_bounds(&self) -> Rect {
        self.node.turn().transform_rect_bbox(self.bounds())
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

    /// The way in which an edge that has so many waypoints is routed.
    #[doc(hidden)]
    pub fn router(&self, waypoints: usize) -> Option<Router> {
        let [source, target] = self.node.ends;
        Some(self.node.look.edge.as_ref()?.route.router(source.is_some() && source == target, waypoints))
    }

    /// The style, with named styles, defaults and inherited values applied.
    pub fn style(&self) -> &'a ResolvedStyle {
        &self.node.look.own_style
    }

    /// The value of a key in [`style`](Self::style).
    pub fn style_value(&self, key: &str) -> Option<&'a str> {
        self.style().get(key)
    }

    /// The style bound to its shape, which knows the handles that adjust it.
    pub fn figure(&self) -> &'a Figure {
        &self.node.look.figure
    }

    /// The label as stored, with its placeholders filled in.
    pub fn label(&self) -> &'a str {
        self.node.text.as_deref().unwrap_or_default()
    }

    /// The label with no markup.
    pub fn plain_label(&self) -> String {
        let label = |text| Label::new(text, self.node.look.label.style.clone(), Placement::default());
        self.node.text.clone().map(|text| label(text).plain_text()).unwrap_or_default()
    }

    /// The label's font, colours and alignment.
    #[doc(hidden)]
    pub fn label_style(&self) -> &'a LabelStyle {
        &self.node.look.label.style
    }

    /// The box that the label is aligned and wrapped in, also when there is no label. On an edge it is usually empty.
    pub fn label_area(&self) -> LabelBox {
        let (Placement { anchor, size, rotation }, style) = (self.node.label_placement(), self.label_style());
        let to_centre = Vec2::new(
            (0.5 - style.align.fraction()) * size.width,
            (0.5 - style.vertical_align.fraction()) * size.height,
        );
        self.label_box_at(
            Affine::rotate_about(rotation.to_radians(), anchor) * (anchor + to_centre),
            size,
            rotation,
        )
    }

    /// The box that the label's text takes, if any is shown. This lays the label out.
    pub fn label_box(&self) -> Option<LabelBox> {
        let label = self.scene.cached_item(self.cell, self.node).label?;
        let layout = label.layout();
        let frame = layout.clip.map_or(layout.frame, |clip| clip.intersect(layout.frame));
        let [cosine, sine, ..] = layout.transform.as_coeffs();
        Some(self.label_box_at(
            layout.transform * frame.center() - self.node.fraction(),
            frame.size(),
            sine.atan2(cosine).to_degrees(),
        ))
    }

    fn label_box_at(&self, centre: Point, size: Size, rotation: f64) -> LabelBox {
        LabelBox { rect: Rect::from_center_size(centre + self.bounds().origin().to_vec2(), size), rotation }
    }

    /// The size at which a vertex just holds its label. With `width`, a wrapping label is wrapped to it.
    pub fn preferred_size(&self, width: Option<f64>) -> Size {
        self.node.preferred_size(width)
    }

    /// The places on a vertex where edges can be fixed.
    pub fn connection_points(&self) -> Vec<ConnectionPoint> {
        let pins =
            if self.is_edge() { Vec::new() } else { self.figure().connection_points(self.bounds().size()) };
        let locate = |(pin, _): (edgewise_shapes::ConnectionPoint, Point)| ConnectionPoint {
            fraction: pin.fraction,
            offset: pin.offset,
            on_perimeter: pin.on_perimeter,
            position: self.node.pinned_point(&pin),
        };
        pins.into_iter().map(locate).collect()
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
