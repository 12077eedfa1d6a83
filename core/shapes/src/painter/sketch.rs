//! The hand-drawn look: `sketch=1`, and the older `comic=1`.
//!
//! It is applied to a finished drawing. The wobble follows from the geometry alone, so that equal shapes look
//! equal, share their meshes, and keep still when they are redrawn.

use edgewise_display::{Color, Drawing, Paint, PathPrimitive, Primitive};
use kurbo::{BezPath, Cap, CubicBez, Join, Line, ParamCurve, PathSeg, Shape, Stroke, Vec2};

use super::hatch::{BUDGET, add_pattern, as_path, hatch_lines};
use crate::ResolvedStyle;

const MOST_JIGGLE: f64 = 10.0;

pub(crate) struct Sketch<'a> {
    style: &'a ResolvedStyle,
    is_comic: bool,
    jiggle: f64,
    state: u32,
}

impl<'a> Sketch<'a> {
    pub(crate) fn of(style: &'a ResolvedStyle) -> Option<Self> {
        let is_rough = style.flag("sketch") && style.get("sketchStyle") != Some("comic");
        (style.flag("sketch") || style.flag("comic")).then(|| Self {
            style,
            is_comic: !is_rough,
            jiggle: style.number_or("jiggle", 1.0).clamp(0.0, MOST_JIGGLE),
            state: 0x9e37_79b9,
        })
    }

    /// How far lines may stray from the true outline.
    pub(crate) fn reach(&self) -> f64 {
        4.0 * self.jiggle + self.hatch_width() / 2.0
    }

    fn hatch_width(&self) -> f64 {
        self.style
            .number("fillWeight")
            .filter(|weight| *weight >= 0.0)
            .unwrap_or(self.style.pen().width / 2.0)
    }

    /// A step in any direction, at most `size` along each axis.
    fn nudge(&mut self, size: f64) -> Vec2 {
        let mut next = || {
            self.state = self.state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            f64::from(self.state >> 8) / f64::from(1 << 23) - 1.0
        };
        Vec2::new(next(), next()) * size * self.jiggle
    }

    /// The same path by an unsteady hand. Its corners stay where they are.
    fn trace(&mut self, path: &BezPath) -> BezPath {
        let mut traced = BezPath::new();
        for segment in path.segments() {
            if traced.current_position() != Some(segment.start()) {
                traced.move_to(segment.start());
            }
            let length = segment.start().distance(segment.end());
            if self.is_comic && matches!(segment, PathSeg::Line(_)) {
                let pieces = (length / 10.0).round().clamp(1.0, 50.0) as u8;
                for piece in 1..pieces {
                    traced.line_to(segment.eval(f64::from(piece) / f64::from(pieces)) + self.nudge(0.6));
                }
                traced.line_to(segment.end());
            } else {
                let CubicBez { p1, p2, p3, .. } = even_cubic(segment);
                let size = if self.is_comic { 0.0 } else { (length / 10.0).min(1.8) };
                traced.curve_to(p1 + self.nudge(size), p2 + self.nudge(size), p3);
            }
        }
        traced
    }

    /// Goes over a path once or twice.
    fn draw_over(&mut self, path: &BezPath, single_key: &str) -> BezPath {
        let mut traced = self.trace(path);
        if !self.is_comic && !self.style.flag(single_key) {
            traced.extend(self.trace(path));
        }
        traced
    }

    /// The lines that stand for a fill, unless it stays solid.
    fn hatch(&mut self, path: &BezPath, color: Color, budget: &mut f64) -> Option<(BezPath, Stroke)> {
        let kind = self.style.text_or("fillStyle", "auto");
        if self.is_comic || kind == "solid" || (kind == "auto" && color == Color::WHITE) {
            return None;
        }
        let gap =
            self.style.number("hachureGap").filter(|gap| *gap > 0.0).unwrap_or(4.0 * self.style.pen().width);
        let gap = gap.max(1.0);
        let angle = self.style.number_or("hachureAngle", -41.0);
        let mut lines = hatch_lines(path, -90.0 - angle, gap, budget)?;
        if kind == "cross-hatch" {
            lines.extend(hatch_lines(path, -angle, gap, budget)?);
        }
        if kind.starts_with("zigzag") {
            let joins: Vec<_> = lines.windows(2).map(|pair| Line::new(pair[0].p1, pair[1].p0)).collect();
            lines.extend(joins.into_iter().filter(|join| path.contains(join.midpoint())));
        }
        let lines = as_path(lines);
        let stroke = Stroke::new(self.hatch_width().max(0.01));
        Some(match kind {
            "dots" => (lines, Stroke::new(stroke.width.max(1.0)).with_dashes(0.0, [0.1, gap])),
            "dashed" => (self.trace(&lines), stroke.with_dashes(0.0, [gap, gap])),
            _ => (self.draw_over(&lines, "disableMultiStrokeFill"), stroke),
        })
    }
}

/// A segment as a cubic whose control points lie along it, where a line's would lie at its ends.
fn even_cubic(segment: PathSeg) -> CubicBez {
    match segment {
        PathSeg::Line(line) => CubicBez::new(line.p0, line.eval(0.3), line.eval(0.65), line.p1),
        _ => segment.to_cubic(),
    }
}

/// Redraws a drawing as if by hand, or rules its fills, if the style asks for that.
pub fn add_sketch(drawing: &mut Drawing, style: &ResolvedStyle) {
    let Some(mut sketch) = Sketch::of(style) else { return add_pattern(drawing, style) };
    let mut budget = BUDGET;
    for primitive in std::mem::take(&mut drawing.primitives) {
        let part = match primitive {
            Primitive::Path(part) if budget > 0.0 => part,
            other => {
                drawing.primitives.push(other);
                continue;
            }
        };
        budget -= 500.0 * part.path.elements().len() as f64;
        let mut add = |path, fill, stroke| {
            drawing.primitives.push(Primitive::Path(PathPrimitive {
                path,
                transform: part.transform,
                fill,
                stroke,
            }));
        };
        let hatching = match part.fill {
            Some(Paint::Solid(color)) => {
                sketch.hatch(&part.path, color, &mut budget).map(|lines| (lines, color))
            }
            _ => None,
        };
        match hatching {
            Some(((lines, stroke), color)) => add(lines, None, Some((stroke, color))),
            None if part.fill.is_some() => add(part.path.clone(), part.fill, None),
            None => {}
        }
        if let Some((stroke, color)) = part.stroke {
            let stroke = stroke.with_caps(Cap::Round).with_join(Join::Round);
            add(sketch.draw_over(&part.path, "disableMultiStroke"), None, Some((stroke, color)));
        }
    }
}
