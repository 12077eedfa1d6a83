//! Soft shadows out of plain paths.
//!
//! The display list has no blur. A few faint copies of the silhouette, spread like a bell curve along both axes,
//! add up to one on every renderer and in every export.

use edgewise_display::{Color, Drawing, Paint, PathPrimitive, Primitive};
use kurbo::{Affine, BezPath, PathEl, Rect, Shape, Stroke, Vec2};

use crate::{ResolvedStyle, outline::closed};

/// Offsets in standard deviations. Each axis takes each of six quantiles of the normal distribution once.
const SPREAD: [(f64, f64); 6] =
    [(-1.38, -0.21), (-0.67, 1.38), (-0.21, -1.38), (0.21, 0.67), (0.67, -0.67), (1.38, 0.21)];

pub(crate) struct Shadow {
    offset: Vec2,
    blur: f64,
    color: Color,
}

impl Shadow {
    pub(crate) fn of(style: &ResolvedStyle) -> Option<Self> {
        style.flag("shadow").then(|| Self {
            offset: Vec2::new(style.number_or("shadowOffsetX", 2.0), style.number_or("shadowOffsetY", 3.0)),
            blur: style.number_or("shadowBlur", 2.0).max(0.0),
            color: (style.color("shadowColor").unwrap_or(Color::BLACK))
                .faded(style.number_or("shadowOpacity", 25.0) / 100.0),
        })
    }

    /// A box around something and its shadow.
    pub(crate) fn around(&self, bounds: Rect) -> Rect {
        bounds.union((bounds + self.offset).inflate(1.4 * self.blur, 1.4 * self.blur))
    }
}

/// A part of a silhouette, in the drawing's coordinates.
struct Caster {
    path: BezPath,
    filled: bool,
    stroke: Option<Stroke>,
    alpha: u8,
}

/// Puts the style's shadow, if it has one, behind a drawing.
pub fn add_shadow(drawing: &mut Drawing, style: &ResolvedStyle) {
    let Some(shadow) = Shadow::of(style) else { return };
    let spread: &[_] = if shadow.blur > 0.0 { &SPREAD } else { &[(0.0, 0.0)] };
    let mut layers = Vec::new();
    for caster in silhouette(drawing) {
        let total = f64::from(shadow.color.a) * f64::from(caster.alpha) / (255.0 * 255.0);
        let each = 1.0 - (1.0 - total.min(0.99)).powf(1.0 / spread.len() as f64);
        let color = Color { a: 255, ..shadow.color }.faded(each);
        layers.extend(spread.iter().map(|&step| {
            Primitive::Path(PathPrimitive {
                path: caster.path.clone(),
                transform: Affine::translate(shadow.offset + Vec2::from(step) * shadow.blur),
                fill: caster.filled.then_some(Paint::Solid(color)),
                stroke: caster.stroke.clone().map(|stroke| (stroke, color)),
            })
        }));
    }
    drawing.primitives.splice(0..0, layers);
}

/// All areas as one path, so that overlaps are no darker, and the lines that stick out of them.
fn silhouette(drawing: &Drawing) -> Vec<Caster> {
    let mut area = Caster { path: BezPath::new(), filled: true, stroke: None, alpha: 0 };
    let mut covered: Option<Rect> = None;
    let mut lines: Vec<Caster> = Vec::new();
    for primitive in &drawing.primitives {
        let Primitive::Path(part) = primitive else { continue };
        let path = part.transform * &part.path;
        let bounds = path.control_box();
        if let Some(fill) = part.fill {
            let (Paint::Solid(color)
            | Paint::Linear { colors: [color, _], .. }
            | Paint::Radial { colors: [color, _], .. }) = fill;
            area.alpha = area.alpha.max(color.a);
            area.path.extend(if closed(path.clone()).area() < 0.0 {
                path.reverse_subpaths()
            } else {
                path.clone()
            });
            covered = Some(covered.map_or(bounds, |so_far| so_far.union(bounds)));
        }
        let Some((stroke, color)) = &part.stroke else { continue };
        // A thin outline adds nothing that the blur would show, and nor does a line across a filled area.
        let is_inside =
            part.fill.is_some() || covered.is_some_and(|area| area.inflate(0.1, 0.1).contains_rect(bounds));
        let is_frame = part.fill.is_none() && path.elements().contains(&PathEl::ClosePath);
        if is_inside && !is_frame && stroke.width <= 2.0 {
            continue;
        }
        match lines.last_mut().filter(|last| last.stroke.as_ref() == Some(stroke)) {
            Some(last) => last.path.extend(path),
            None => lines.push(Caster { path, filled: false, stroke: Some(stroke.clone()), alpha: color.a }),
        }
    }
    (area.alpha > 0).then_some(area).into_iter().chain(lines).collect()
}
