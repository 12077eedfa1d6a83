//! A style bound to its shape.

use std::{fmt, sync::Arc};

use edgewise_display::{Drawing, Primitive};
use kurbo::{Affine, Join, Point, Rect, Shape as _, Size, Stroke, Vec2};

use crate::{
    ConnectionPoint, Content, Frame, Handle, Painter, Registry, ResolvedStyle, Shape, Warning, connection,
    painter::{Shadow, Sketch},
    perimeter::Perimeter,
};

/// A style bound to its shape: all there is to know about a vertex, given its size.
///
/// Points are relative to the cell's top left corner before rotation. Rotation is about the cell's centre.
#[derive(Clone)]
pub struct Figure {
    registry: Registry,
    style: Arc<ResolvedStyle>,
    shape: Arc<dyn Shape>,
    perimeter: Option<Perimeter>,
}

impl Figure {
    pub(crate) fn new(registry: Registry, style: Arc<ResolvedStyle>, shape: Arc<dyn Shape>) -> Self {
        let perimeter = style.get("perimeter").and_then(Perimeter::parse);
        Self { registry, style, shape, perimeter }
    }

    /// The style.
    pub fn style(&self) -> &Arc<ResolvedStyle> {
        &self.style
    }

    fn frame(&self, size: Size) -> Frame<'_> {
        Frame::new(&self.style, size)
    }

    fn painted<'a>(&'a self, size: Size, content: Content<'a>, handles: bool) -> Painter<'a> {
        let mut painter = Painter::new(&self.registry, self.frame(size), content);
        painter.handles = handles.then(Vec::new);
        self.shape.paint(&mut painter);
        painter
    }

    /// The drawing, with direction, flips, rotation and all effects applied.
    #[doc(hidden)]
    pub fn draw(&self, size: Size, content: Content) -> Drawing {
        self.painted(size, content, false).finish()
    }

    /// A box that holds the whole drawing. Common shapes and stencils know it without being drawn.
    pub fn paint_bounds(&self, size: Size) -> Rect {
        let frame = self.frame(size);
        let bounds = match self.shape.overhang(&frame) {
            Some(overhang) => {
                let pen = self.style.pen();
                let is_blunt =
                    matches!(self.style.shape(), "label" | "rectangle" | "rect" | "ellipse" | "swimlane");
                let line = (pen.width.max(1.0) * if is_blunt { 0.5 } else { pen.miter_limit / 2.0 }).ceil();
                frame.rotation().transform_rect_bbox(frame.bounds().inflate(overhang + line, overhang + line))
            }
            None => {
                let whole = frame.rotation().transform_rect_bbox(frame.bounds());
                let painter = self.painted(size, Content::default(), false);
                painter.primitives.iter().map(extent).fold(whole, |all, part| all.union(part))
            }
        };
        let stray = Sketch::of(&self.style).map_or(0.0, |sketch| sketch.reach());
        // The dots of a pattern overlap the outline.
        let stray = stray + self.style.get("fillStyle").map_or(0.0, |_| 3.0 + self.style.pen().width);
        let bounds = bounds.inflate(stray, stray);
        Shadow::of(&self.style).map_or(bounds, |shadow| shadow.around(bounds))
    }

    /// Where a label goes when it is not placed outside the cell: as seen, with direction and flips but no rotation.
    pub fn label_area(&self, size: Size) -> Rect {
        self.shape.label_area(&self.frame(size))
    }

    /// The part of the cell that the shape takes, before rotation. It is smaller for a stencil with a fixed aspect.
    pub fn aspect_bounds(&self, size: Size) -> Rect {
        let frame = self.frame(size);
        let Some(aspect) = self.shape.fixed_aspect() else { return frame.bounds() };
        let aspect = if self.style.direction().is_vertical() { aspect.recip() } else { aspect };
        let width = frame.w.min(frame.h * aspect);
        Rect::from_center_size(frame.bounds().center(), (width, width / aspect))
    }

    /// Whether the style names a perimeter. Without one, edges aim at the centre and fixed ends stay where they are.
    pub fn has_perimeter(&self) -> bool {
        self.perimeter.is_some()
    }

    /// Where an edge from `from` meets the shape in `bounds`, in any one system of coordinates. Direction is applied;
    /// flips, rotation and `perimeterSpacing` are the caller's.
    pub fn perimeter_point(&self, bounds: Rect, from: Point, orthogonal: bool) -> Point {
        let Some(perimeter) = self.perimeter else { return bounds.center() };
        let origin = bounds.origin().to_vec2();
        perimeter.point(&self.frame(bounds.size()), from - origin, orthogonal) + origin
    }

    /// Where edges may be pinned, each with its place on the drawing.
    pub fn connection_points(&self, size: Size) -> Vec<(ConnectionPoint, Point)> {
        let frame = self.frame(size);
        let points = (self.style.get("points").map(ConnectionPoint::parse_list))
            .or_else(|| self.shape.connection_points(&frame))
            .or_else(|| self.points_on_outline(size))
            .unwrap_or_else(|| {
                connection::COMPASS.iter().map(|&at| ConnectionPoint::new(at.into(), true)).collect()
            });
        let bounds = self.aspect_bounds(size);
        let own = frame.turn().inverse().transform_rect_bbox(bounds);
        let locate = |point: ConnectionPoint| {
            let Point { x, y } = point.fraction;
            let mut at =
                frame.turn() * (own.origin() + Vec2::new(x * own.width(), y * own.height()) + point.offset);
            if point.on_perimeter && self.has_perimeter() {
                at = self.perimeter_point(bounds, at, false);
            }
            (point, frame.rotation() * frame.mirror() * at)
        };
        points.into_iter().map(locate).collect()
    }

    fn points_on_outline(&self, size: Size) -> Option<Vec<ConnectionPoint>> {
        let frame = Frame::new(&self.style, self.aspect_bounds(size).size());
        let mut painter = Painter::new(&self.registry, frame, Content::default());
        painter.transform = Affine::IDENTITY;
        painter.stroke_color(edgewise_display::Color::BLACK);
        self.shape.paint(&mut painter);
        let Primitive::Path(first) = painter.primitives.first()? else { return None };
        let outline = first.transform * &first.path;
        let spans_box = outline.bounding_box().area() >= frame.bounds().area() / 2.0;
        ConnectionPoint::along(&outline, frame.own_size()).filter(|_| spans_box)
    }

    /// The points that adjust the style when dragged.
    pub fn handles(&self, size: Size) -> Vec<Handle> {
        self.painted(size, Content::default(), true).handles.unwrap_or_default()
    }

    /// What shows as a placeholder. It draws the shape to find out, so ask once per style.
    pub fn warnings(&self) -> Vec<Warning> {
        self.painted(Size::new(100.0, 100.0), Content::default(), false).warnings
    }
}

impl fmt::Debug for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Figure").field("shape", &self.style.shape()).finish_non_exhaustive()
    }
}

/// A box that holds a primitive.
fn extent(primitive: &Primitive) -> Rect {
    let reach = |stroke: &Stroke| {
        stroke.width * if stroke.join == Join::Miter { stroke.miter_limit.max(1.5) } else { 1.5 }
    };
    match primitive {
        Primitive::Path(part) => {
            let line = part.stroke.as_ref().map_or(0.0, |(stroke, _)| reach(stroke) / 2.0);
            part.transform.transform_rect_bbox(part.path.control_box().inflate(line, line))
        }
        Primitive::Image(image) => image.transform.transform_rect_bbox(image.rect),
        Primitive::Label(label) => label.outer_bounds(),
    }
}
