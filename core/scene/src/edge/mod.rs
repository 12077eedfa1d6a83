//! Painting edges.

mod band;
mod jumps;
mod line;
mod marker;

use edgewise_display::{Color, Drawing, PathPrimitive, Primitive};
use edgewise_model::{CellKey, End};
use edgewise_shapes::{Pen, Registry, ResolvedStyle, Warning, add_shadow, add_sketch};
use kurbo::{Affine, BezPath, Join, Point, Shape};

use self::{
    band::Band,
    line::Jump,
    marker::{Fill, Marker},
};
use crate::{Scene, node::Node, polyline::direction};

enum Body {
    /// A line with markers.
    Line,
    /// A line with a narrower one in the fill colour inside it.
    Filled,
    /// A solid line, with dashes in the fill colour on it.
    Wire,
    Band(Band),
    /// A shape from a library.
    Library(Registry),
}

/// What an edge's style says about its painting.
pub(crate) struct EdgePaint {
    body: Body,
    markers: [Marker; 2],
    pub(crate) curved: bool,
    corner_radius: f64,
    pub(crate) jump: Option<Jump>,
    /// Whether later edges jump over it.
    is_jumped: bool,
    /// How far it paints from its route. Where only painting can tell, there is none.
    pub(crate) reach: Option<f64>,
}

impl EdgePaint {
    pub(crate) fn new(style: &ResolvedStyle, registry: &Registry) -> Self {
        let body = match style.shape() {
            "filledEdge" => Body::Filled,
            "wire" => Body::Wire,
            name if name.starts_with("mxgraph.") => Body::Library(registry.clone()),
            _ => Band::of(style).map_or(Body::Line, Body::Band),
        };
        let (pen, curved) = (style.pen(), style.flag("curved"));
        let is_line = matches!(body, Body::Line | Body::Filled | Body::Wire);
        let markers = End::BOTH.map(|end| Marker::new(style, end, pen.width));
        let corner_radius =
            if style.flag("rounded") { style.number_or("arcSize", 20.0).max(0.0) / 2.0 } else { 0.0 };
        let jump = Jump::of(style).filter(|_| is_line && !curved);
        let outlines = markers
            .iter()
            .map(Marker::reach)
            .fold(jump.map_or(0.0, |jump| 2.0 * jump.radius + 1.0), f64::max);
        let has_effects = ["shadow", "sketch", "comic"].iter().any(|key| style.flag(key));
        let reach =
            (is_line && !has_effects).then_some(outlines + pen.width.max(1.0) * pen.miter_limit / 2.0);
        Self {
            body,
            markers,
            curved,
            corner_radius,
            jump,
            is_jumped: !curved && !style.flag("noJump"),
            reach,
        }
    }

    /// Names the shape if it is shown as a plain line for want of it.
    pub(crate) fn warning(&self, style: &ResolvedStyle) -> Option<Warning> {
        let is_missing = match &self.body {
            Body::Library(registry) => {
                registry.draw_edge(style, &[Point::ZERO, Point::new(100.0, 0.0)]).is_none()
            }
            Body::Line => style.get("shape").is_some_and(|name| name != "connector"),
            _ => false,
        };
        is_missing.then(|| Warning::absent_shape(style.shape()))
    }

    /// How far its paint may lie from the route's own segments, if that is known.
    pub(crate) fn stray(&self) -> Option<f64> {
        Some(self.reach.filter(|_| !self.curved)? + self.corner_radius / 2.0)
    }

    /// The drawing along `points`, with jumps at `crossings`.
    pub(crate) fn draw(
        &self,
        style: &ResolvedStyle,
        points: &[Point],
        crossings: &[(usize, Point)],
    ) -> Drawing {
        let mut drawing = Drawing::default();
        let pen = style.pen();
        if points.len() < 2 {
            return drawing;
        }
        if let Body::Library(registry) = &self.body
            && let Some(drawing) = registry.draw_edge(style, points)
        {
            return drawing;
        }
        let with = |change: &dyn Fn(&mut Pen)| {
            let mut pen = pen.clone();
            change(&mut pen);
            pen
        };
        if let Body::Band(band) = self.body {
            let pen = with(&|pen| {
                pen.fill = pen.fill.filter(|_| !band.open);
                pen.join = if band.rounded { Join::Round } else { pen.join };
                pen.miter_limit = if points.len() > 2 { 4.0 } else { pen.miter_limit };
            });
            push(&mut drawing, band.outline(points), &pen);
            return with_effects(drawing, style);
        }

        let line = self.line(points, &self.markers, crossings);
        let is_wire = matches!(self.body, Body::Wire);
        push(
            &mut drawing,
            line.clone(),
            &with(&|pen| (pen.fill, pen.dashed) = (None, pen.dashed && !is_wire)),
        );
        if is_wire {
            push(&mut drawing, line, &with(&|pen| pen.stroke = pen.fill.take()));
        }
        push_markers(&mut drawing, points, &self.markers, pen);
        if matches!(self.body, Body::Filled) && pen.width >= 3.0 && pen.fill.is_some() {
            let core = with(&|pen| (pen.stroke, pen.width) = (pen.fill.take(), pen.width - 2.0));
            push(&mut drawing, self.line(points, &self.markers, crossings), &core);
            push_markers(&mut drawing, points, &self.markers, &core);
        }
        with_effects(drawing, style)
    }

    /// The line, shortened to make room for the markers.
    fn line(&self, points: &[Point], markers: &[Marker; 2], crossings: &[(usize, Point)]) -> BezPath {
        let mut shortened = points.to_vec();
        for ((tip, next), marker) in tips(points).into_iter().zip(markers) {
            shortened[tip] += direction(points[tip], points[next]) * marker.inset;
        }
        match self.curved {
            true => line::curved(&shortened),
            false => line::straight(&shortened, self.corner_radius, self.jump, crossings),
        }
    }
}

fn with_effects(mut drawing: Drawing, style: &ResolvedStyle) -> Drawing {
    add_sketch(&mut drawing, style);
    add_shadow(&mut drawing, style);
    drawing
}

/// The index of each end, and of the point next to it.
fn tips(points: &[Point]) -> [(usize, usize); 2] {
    [(0, 1), (points.len() - 1, points.len() - 2)]
}

fn push(drawing: &mut Drawing, path: BezPath, pen: &Pen) {
    let (fill, stroke) = (pen.fill.and_then(|_| pen.paint(path.bounding_box())), pen.line());
    if fill.is_some() || stroke.is_some() {
        drawing.primitives.push(Primitive::Path(PathPrimitive {
            path,
            transform: Affine::IDENTITY,
            fill,
            stroke,
        }));
    }
}

fn push_markers(drawing: &mut Drawing, points: &[Point], markers: &[Marker; 2], line: &Pen) {
    let mut pen = line.clone();
    (pen.dashed, pen.gradient) = (false, None);
    for ((tip, next), marker) in tips(points).into_iter().zip(markers) {
        let placement = Marker::placement(points[tip], direction(points[tip], points[next]));
        for (path, fill) in &marker.parts {
            pen.fill = match fill {
                Fill::None => None,
                Fill::Line => line.stroke,
                Fill::Own => line.fill,
                Fill::White => Some(Color::WHITE),
            };
            push(drawing, placement * path, &pen);
        }
    }
}

impl Node {
    /// The width of an edge's line or strip.
    pub(crate) fn apparent_width(&self) -> f64 {
        match self.look.edge.as_ref().map(|edge| &edge.paint.body) {
            Some(Body::Band(band)) => band.width.abs(),
            _ => self.look.style().pen().width,
        }
    }

    /// The route as it is painted, from the corner of the bounds. Steps of less than a unit are left out.
    pub(crate) fn painted_points(&self) -> Vec<Point> {
        let mut points: Vec<_> = self.local_points().collect();
        points.dedup_by(|a, b| (a.x - b.x).abs() < 1.0 && (a.y - b.y).abs() < 1.0);
        points
    }
}

impl Scene {
    pub(crate) fn draw_edge(&self, edge: CellKey, node: &Node, paint: &EdgePaint) -> Drawing {
        if paint.jump.is_none() {
            return paint.draw(node.look.style(), &node.painted_points(), &[]);
        }
        let corner = node.bounds.origin().to_vec2();
        let points = jumps::straightened(&node.painted_points());
        let mut crossings =
            self.crossings(edge, &points.iter().map(|point| *point + corner).collect::<Vec<_>>());
        crossings.iter_mut().for_each(|(_, point)| *point -= corner);
        paint.draw(node.look.style(), &points, &crossings)
    }
}
