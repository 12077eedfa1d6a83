//! Chooses how each fill and stroke is drawn.

use std::{mem::take, sync::Arc};

use edgewise_display::{Color, Paint, PathPrimitive};
use kurbo::{Affine, BezPath, Join, Point, Rect, Stroke, StrokeOpts};

use super::{Detail, Encoder, Kind, Outline, Stamp, StampShape, mark::NEAR};
use crate::geometry::{Contours, Dashes, Pen, Vertex, control_box, fine_tolerance, ribbon};

/// The largest side of a mask.
pub(super) const LARGEST_STAMP: f64 = 160.0;
/// Wider lines are drawn at this width: they cover any area.
const WIDEST: f64 = 1e5;

impl Encoder<'_> {
    pub(super) fn path(&mut self, path: &PathPrimitive, transform: Affine) {
        let transform = transform * path.transform;
        let Some(bounds) = control_box(&path.path, transform) else { return };
        let stroke = path.stroke.as_ref().filter(|(stroke, color)| stroke.width > 0.0 && color.a > 0);
        let pen = stroke.map(|(stroke, color)| self.pen(stroke, *color, transform));
        let margin = pen.as_ref().map_or(0.0, margin);
        if !bounds.inflate(margin, margin).overlaps(self.clip) {
            return;
        }
        let mut contours = take(&mut self.contours);
        // From afar there are thousands of shapes, and none is looked at closely.
        let far = self.view.detail == Detail::Screen && self.view.scale < NEAR;
        contours.flatten(&path.path, transform, fine_tolerance(bounds) * if far { 4.0 } else { 1.0 });
        if let Some(paint) = &path.fill {
            let edged = stroke.zip(pen).is_some_and(|((stroke, _), pen)| {
                let solid = pen.width > 0.9 && pen.color.a == u8::MAX && stroke.dash_pattern.is_empty();
                solid && contours.iter().all(|(points, closed)| closed || points.first() == points.last())
            });
            self.fill(&contours, paint, transform, !edged, self.cut);
        }
        if let Some(((stroke, _), pen)) = stroke.zip(pen) {
            self.stroke(&contours, stroke, pen, transform);
        }
        self.contours = contours;
    }

    /// Fills a path in one colour, within `cut`.
    pub(super) fn fill_path(&mut self, path: &BezPath, transform: Affine, color: Color, cut: Rect) {
        let Some(bounds) = control_box(path, transform).filter(|bounds| bounds.overlaps(self.clip)) else {
            return;
        };
        let mut contours = take(&mut self.contours);
        contours.flatten(path, transform, fine_tolerance(bounds));
        self.fill(&contours, &Paint::Solid(color), transform, true, cut);
        self.contours = contours;
    }

    pub(super) fn fill_rect(&mut self, rect: Rect, color: Color) {
        let rect = rect.intersect(self.clip);
        if color.a > 0 && rect.area() > 0.0 {
            self.sheet.mesh.rect(rect, color);
            self.sheet.end_part(Kind::Solid, rect);
        }
    }

    pub(super) fn fill(
        &mut self,
        contours: &Contours,
        paint: &Paint,
        transform: Affine,
        smooth: bool,
        cut: Rect,
    ) {
        let bounds = contours.bounds();
        if bounds.is_zero_area() || !bounds.overlaps(self.clip) {
            return;
        }
        if let Paint::Solid(color) = *paint {
            if contours.is_rect() || color.a == 0 {
                return self.fill_rect(bounds.intersect(cut), color);
            }
            let size = bounds.size();
            let fine = || contours.area() < 3.0 * size.max_side() || contours.convex().is_none();
            if smooth && self.view.stamps && size.max_side() <= LARGEST_STAMP && fine() {
                let at = (bounds.origin() + (1e-6, 1e-6)).floor();
                let shape = StampShape::Outline(Arc::new(Outline::new(contours, at)));
                self.sheet.stamps.push(Stamp { shape, at, color });
                return self.sheet.end_part(Kind::Stamps, bounds.inflate(1.0, 1.0).intersect(cut));
            }
        }
        let clipped = (!cut.contains_rect(bounds)).then(|| contours.area_within(cut));
        let (contours, mesh) = (clipped.as_ref().unwrap_or(contours), &mut self.sheet.mesh);
        let kind = match Shade::of(paint, transform) {
            Shade::Solid(color) => {
                let vertex = |point, coverage| Vertex::new(point, [coverage, 1.0, 1.0, 1.0], color);
                self.filler.fill(mesh, contours, smooth, vertex);
                Kind::Solid
            }
            Shade::Gradient { to_unit, radial, colors: [first, second] } => {
                self.filler.fill(mesh, contours, smooth, |point, coverage| {
                    let Point { x, y } = to_unit * point;
                    let mut vertex = Vertex::new(point, [coverage, x, y, radial.into()], first);
                    vertex.colors[1] = [second.r, second.g, second.b, second.a];
                    vertex
                });
                Kind::Gradient
            }
        };
        self.sheet.end_part(kind, bounds);
    }

    fn pen(&self, stroke: &Stroke, color: Color, transform: Affine) -> Pen {
        Pen {
            width: self.view.line_width(stroke.width * transform.determinant().abs().sqrt()).min(WIDEST),
            color,
            join: stroke.join,
            miter_limit: stroke.miter_limit,
            caps: [stroke.start_cap, stroke.end_cap],
        }
    }

    fn stroke(&mut self, contours: &Contours, stroke: &Stroke, mut pen: Pen, transform: Affine) {
        let scale = transform.determinant().abs().sqrt();
        let margin = margin(&pen);
        let clip = self.clip.inflate(margin, margin);
        let mut dashes = Dashes::of(stroke, scale);
        if let Some(too_fine) = dashes.take_if(|dashes| dashes.period < 2.0) {
            pen.color = pen.color.faded(too_fine.share());
        }
        let mut lines = take(&mut self.lines);
        lines.clear();
        for (points, closed) in contours.iter() {
            match &dashes {
                Some(dashes) => dashes.cut(points, closed, clip, &mut lines),
                None => lines.add_line_within(points, closed, clip),
            }
        }
        let [a, b, c, d, ..] = transform.as_coeffs();
        let squashed = (a * a + b * b + c * c + d * d) > 2.02 * scale * scale && scale > 1e-9;
        let overlaps = || lines.iter().any(|(points, _)| points.len() > 2);
        if pen.width > 2.0 && (squashed || pen.color.a < u8::MAX && overlaps()) {
            // A ribbon has one width, and would show where it covers itself.
            let shape = if squashed {
                Affine::new([a, b, c, d, 0.0, 0.0].map(|v| v / scale))
            } else {
                Affine::IDENTITY
            };
            let style = Stroke { width: pen.width, dash_pattern: Default::default(), ..*stroke };
            let outline =
                kurbo::stroke(shape.inverse() * lines.to_path(), &style, &StrokeOpts::default(), 0.05);
            if let Some(bounds) = control_box(&outline, shape) {
                lines.flatten(&outline, shape, fine_tolerance(bounds));
                self.fill_outline(&lines, pen.color);
            }
        } else {
            self.ribbons(&lines, &pen);
        }
        self.lines = lines;
    }

    /// Never as a mask: the outline depends on the area that it was cut to, and neighbours must agree.
    fn fill_outline(&mut self, outline: &Contours, color: Color) {
        let stamps = std::mem::replace(&mut self.view.stamps, false);
        self.fill(outline, &Paint::Solid(color), Affine::IDENTITY, true, self.cut);
        self.view.stamps = stamps;
    }

    pub(super) fn ribbons(&mut self, lines: &Contours, pen: &Pen) {
        for (points, closed) in lines.iter() {
            ribbon(&mut self.sheet.mesh, points, closed, pen);
        }
        self.sheet.end_part(Kind::Solid, lines.bounds().inflate(margin(pen), margin(pen)));
    }
}

/// How far a pen paints from its line.
fn margin(pen: &Pen) -> f64 {
    (pen.width / 2.0 + 0.5) * if pen.join == Join::Miter { pen.miter_limit.clamp(1.5, 20.0) } else { 1.5 }
}

/// A paint in pixels.
enum Shade {
    Solid(Color),
    /// `to_unit` maps the gradient onto 0 to 1: along x, or outwards if it is radial.
    Gradient {
        to_unit: Affine,
        radial: bool,
        colors: [Color; 2],
    },
}

impl Shade {
    fn of(paint: &Paint, transform: Affine) -> Self {
        let (unit, radial, colors) = match *paint {
            Paint::Solid(color) => return Self::Solid(color),
            Paint::Linear { from, to, colors } => {
                let axis = to - from;
                ([axis.x, axis.y, -axis.y, axis.x, from.x, from.y], false, colors)
            }
            Paint::Radial { bounds, colors } => {
                let (centre, radii) = (bounds.center(), bounds.size() / 2.0);
                ([radii.width, 0.0, 0.0, radii.height, centre.x, centre.y], true, colors)
            }
        };
        let to_unit = (transform * Affine::new(unit)).inverse();
        if to_unit.is_finite() { Self::Gradient { to_unit, radial, colors } } else { Self::Solid(colors[1]) }
    }
}
