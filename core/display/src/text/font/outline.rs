//! Glyph outlines, with the bold and italic that a browser makes up for a family that lacks them.

use cosmic_text::skrifa::{GlyphId, MetadataProvider, instance::Size, outline::OutlinePen};
use kurbo::{Affine, BezPath, PathEl, Point, Shape, Vec2};

use super::{Face, Font};

/// How far each side of a stem moves outwards, in ems.
const THICKENING: f64 = 0.018;
const SLANT: f64 = 0.25;

pub(super) fn trace(font: Font, glyph: u16) -> Option<BezPath> {
    let Face { tables, location, synthetic, .. } = font.0;
    let mut pen = Pen { path: BezPath::new(), scale: 1.0 / f64::from(font.units_per_em()) };
    tables
        .outline_glyphs()
        .get(GlyphId::from(glyph))?
        .draw((Size::unscaled(), location.coords()), &mut pen)
        .ok()?;
    let mut path = pen.path;
    if synthetic.bold {
        thicken(&mut path);
    }
    if synthetic.italic {
        path.apply_affine(Affine::skew(-SLANT, 0.0));
    }
    (!path.is_empty()).then_some(path)
}

/// Moves each point of each contour outwards along the bisector of its neighbours.
fn thicken(path: &mut BezPath) {
    let outwards = THICKENING.copysign(path.area());
    for contour in path.elements_mut().split_mut(|element| *element == PathEl::ClosePath) {
        let mut points: Vec<&mut Point> = Vec::new();
        for element in contour {
            match element {
                PathEl::MoveTo(a) | PathEl::LineTo(a) => points.push(a),
                PathEl::QuadTo(a, b) => points.extend([a, b]),
                PathEl::CurveTo(a, b, c) => points.extend([a, b, c]),
                PathEl::ClosePath => {}
            }
        }
        let old: Vec<Point> = points.iter().map(|point| **point).collect();
        for (index, point) in points.into_iter().enumerate() {
            let mut others = old[index..].iter().chain(&old[..index]).filter(|other| **other != old[index]);
            let (Some(next), Some(previous)) = (others.next(), others.next_back()) else { continue };
            let normal = |along: Vec2| -along.normalize().turn_90();
            let (a, b) = (normal(*point - *previous), normal(*next - *point));
            *point += (a + b) * outwards / (1.0 + a.dot(b)).max(0.5);
        }
    }
}

struct Pen {
    path: BezPath,
    scale: f64,
}

impl Pen {
    fn point(&self, x: f32, y: f32) -> Point {
        Point::new(f64::from(x) * self.scale, f64::from(-y) * self.scale)
    }
}

impl OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.point(x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.point(x, y));
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.path.quad_to(self.point(cx, cy), self.point(x, y));
    }

    fn curve_to(&mut self, ax: f32, ay: f32, bx: f32, by: f32, x: f32, y: f32) {
        self.path.curve_to(self.point(ax, ay), self.point(bx, by), self.point(x, y));
    }

    fn close(&mut self) {
        self.path.close_path();
    }
}

#[cfg(test)]
mod tests {
    use kurbo::Rect;

    use super::*;

    #[test]
    fn thickening_grows_a_stem_whichever_way_it_winds() {
        let stem = Rect::new(0.0, 0.0, 0.1, 0.7);
        for mut path in [stem.to_path(0.1), stem.to_path(0.1).reverse_subpaths()] {
            thicken(&mut path);
            assert!((path.bounding_box().width() - 0.1 - 2.0 * THICKENING).abs() < 1e-9);
        }
    }
}
