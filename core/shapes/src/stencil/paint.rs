//! Painting a stencil's steps at a size.

use edgewise_display::Color;
use kurbo::{Affine, BezPath, PathEl, Point, Rect, Size};

use super::{Ink, Outline, Setting, Stencil, Step};
use crate::{
    ConnectionPoint, Frame, Painter, Shape,
    outline::{corner_rect, rounded_polygon, rounded_polyline},
};

impl Stencil {
    /// From its own units to a box, and the factor for lengths that have no direction.
    fn fitting(&self, size: Size) -> (Affine, f64) {
        let (x, y) = (size.width / self.size.width, size.height / self.size.height);
        let least = x.min(y);
        if !self.fixed_aspect {
            return (Affine::scale_non_uniform(x, y), least);
        }
        (Affine::scale(least).then_translate((size - self.size * least).to_vec2() / 2.0), least)
    }
}

impl Shape for Stencil {
    fn paint(&self, p: &mut Painter) {
        let size = Size::from(p.size());
        if size.is_zero_area() {
            return;
        }
        let (fit, scale) = self.fitting(size);
        p.pen.width = self.line_width.map_or(p.inherited_width, |width| width * scale);
        let (mut saved, mut current) = (Vec::new(), None);
        for step in &self.steps {
            if !p.spend(1) {
                return;
            }
            match step {
                Step::Outline(outline) => current = Some(outline),
                Step::Paint { fill, stroke } => {
                    if let Some(outline) = current.take() {
                        p.push(outline.fitted(fit), *fill, *stroke);
                    }
                }
                Step::Save => saved.push(p.pen.clone()),
                Step::Restore => p.pen = saved.pop().unwrap_or_else(|| p.pen.clone()),
                Step::Set(setting) => setting.apply(p, scale),
                Step::Text { text, at, align, rotation, turns_with_shape } => {
                    let upright = if *turns_with_shape { 0.0 } else { p.style.rotation() };
                    p.turned_text(fit * *at, text, *align, rotation - upright);
                }
                Step::Image { location, area, flips } => p.scoped(|p| {
                    let area = fit.transform_rect_bbox(*area);
                    p.mirror(area, *flips);
                    p.image(location, area, false);
                }),
                Step::Include { name, area } => p.include(name, fit.transform_rect_bbox(*area)),
            }
        }
    }

    fn connection_points(&self, _frame: &Frame) -> Option<Vec<ConnectionPoint>> {
        (!self.connections.is_empty()).then(|| self.connections.clone())
    }

    fn overhang(&self, frame: &Frame) -> Option<f64> {
        let size = frame.own_size();
        Some(self.overhang? * (size.width / self.size.width).max(size.height / self.size.height))
    }

    fn fixed_aspect(&self) -> Option<f64> {
        self.fixed_aspect.then(|| self.size.width / self.size.height)
    }
}

impl Outline {
    fn fitted(&self, fit: Affine) -> BezPath {
        match self {
            Self::Path(path) => fit * path,
            Self::Rounded(path, radius) => round_corners(fit * path, *radius),
            Self::RoundRect(area, share) => {
                let area: Rect = fit.transform_rect_bbox(*area);
                corner_rect(area, [area.size().min_side() * share; 4])
            }
        }
    }
}

/// Rounds a path of nothing but moves and lines. A run that ends where it began is closed.
fn round_corners(path: BezPath, radius: f64) -> BezPath {
    let mut runs: Vec<Vec<Point>> = Vec::new();
    for element in path.elements() {
        match (element, runs.last_mut()) {
            (PathEl::MoveTo(to), _) => runs.push(vec![*to]),
            (PathEl::LineTo(to), Some(run)) => run.push(*to),
            _ => return path,
        }
    }
    let round = |run: &Vec<Point>| match run.as_slice() {
        [first, .., last] if first == last => rounded_polygon(&run[1..], |_| radius),
        _ => rounded_polyline(run, radius),
    };
    runs.iter().flat_map(round).collect()
}

impl Ink {
    fn color(&self, p: &Painter) -> Option<Color> {
        match self {
            Self::Fixed(color) => *color,
            Self::Styled(key, _) if p.style.is_none(key) => None,
            Self::Styled(key, default) => p.style.color(key).or(*default),
        }
    }
}

impl Setting {
    fn apply(&self, p: &mut Painter, scale: f64) {
        match self {
            Self::Fill(ink) => (p.pen.fill, p.pen.gradient) = (ink.color(p), None),
            Self::Stroke(ink) => p.pen.stroke = ink.color(p),
            Self::FontColor(ink) => p.pen.font.color = ink.color(p),
            Self::Width { width, scales } => p.pen.width = width * if *scales { scale } else { 1.0 },
            Self::Dashed(dashed) => (p.pen.dashed, p.pen.fixed_dashes) = (*dashed, false),
            Self::Dashes(pattern) => {
                p.pen.set_dashes(pattern);
                p.pen.dashes.iter_mut().for_each(|dash| *dash *= scale);
            }
            Self::Cap(name) => p.pen.set_cap(name),
            Self::Join(name) => p.pen.set_join(name),
            Self::MiterLimit(limit) => p.pen.miter_limit = *limit,
            Self::Opacity(alpha) => p.pen.opacity = *alpha,
            Self::FillOpacity(alpha) => p.pen.fill_opacity = *alpha,
            Self::StrokeOpacity(alpha) => p.pen.stroke_opacity = *alpha,
            Self::FontSize(size) => p.pen.font.size = size * scale,
            Self::FontStyle(bits) => p.pen.font.style = *bits,
            Self::FontFamily(family) => p.pen.font.family = Some(family.as_str().into()),
        }
    }
}
