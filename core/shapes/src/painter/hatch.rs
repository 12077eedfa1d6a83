//! Filling areas with lines.

use edgewise_display::{Drawing, Paint, PathPrimitive, Primitive};
use kurbo::{Affine, BezPath, Cap, Line, ParamCurve, PathEl, Point, Shape, Stroke};

use crate::{ResolvedStyle, outline::steps};

/// Hatching widens its gaps to stay within this many lines an area.
const MOST_LINES: f64 = 600.0;
/// After this much work on one drawing, counted in crossing tests, the rest is left plain.
pub(super) const BUDGET: f64 = 2e6;

/// Parallel lines at an angle in degrees, cut to the inside of a path by the non-zero rule.
pub(super) fn hatch_lines(path: &BezPath, degrees: f64, gap: f64, budget: &mut f64) -> Option<Vec<Line>> {
    let turn = Affine::rotate(degrees.to_radians());
    let level = turn.inverse() * path;
    let bounds = level.bounding_box();
    let gap = gap.max(1.0).max(bounds.size().max_side() / MOST_LINES);
    let (mut sides, mut first, mut last) = (Vec::new(), Point::ZERO, Point::ZERO);
    kurbo::flatten(&level, gap / 10.0, |element| match element {
        PathEl::MoveTo(to) => {
            sides.push(Line::new(last, first));
            (first, last) = (to, to);
        }
        PathEl::LineTo(to) => sides.push(Line::new(std::mem::replace(&mut last, to), to)),
        _ => {}
    });
    sides.push(Line::new(last, first));

    *budget -= (sides.len() + 20) as f64 * bounds.height() / gap;
    let mut lines = Vec::new();
    for y in steps(bounds.y0 + gap, bounds.y1, gap) {
        if *budget <= 0.0 {
            break;
        }
        let crossing =
            |side: &Line| (side.eval((y - side.p0.y) / (side.p1.y - side.p0.y)).x, side.p1.y > side.p0.y);
        let mut crossings: Vec<_> =
            sides.iter().filter(|side| (side.p0.y < y) != (side.p1.y < y)).map(crossing).collect();
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut winding = 0;
        for pair in crossings.windows(2) {
            winding += if pair[0].1 { 1 } else { -1 };
            if winding != 0 {
                lines.push(turn * Line::new((pair[0].0, y), (pair[1].0, y)));
            }
        }
        *budget -= 20.0 * crossings.len() as f64;
    }
    (*budget > 0.0).then_some(lines)
}

pub(super) fn as_path(lines: Vec<Line>) -> BezPath {
    lines.into_iter().flat_map(|line| [PathEl::MoveTo(line.p0), PathEl::LineTo(line.p1)]).collect()
}

/// Replaces plain fills by the ruled pattern that `fillStyle` names, if it names one.
pub(super) fn add_pattern(drawing: &mut Drawing, style: &ResolvedStyle) {
    let width = style.pen().width;
    let (pitch, ruled) = (10.0 + width, Stroke::new(0.75 * width).with_caps(Cap::Butt));
    let (angles, pitch, stroke): (&[f64], _, _) = match style.get("fillStyle") {
        Some("hatch" | "zigzag" | "zigzag-line") => (&[-45.0], pitch, ruled),
        Some("dashed") => (&[-45.0], pitch, ruled.with_dashes(0.0, [pitch / 2.0; 2])),
        Some("cross-hatch") => (&[-45.0, 45.0], 1.5 * pitch, Stroke::new(width / 2.0)),
        Some("dots") => {
            (&[0.0], pitch, Stroke::new(pitch / 2.0).with_dashes(pitch / 2.0, [0.1, pitch - 0.1]))
        }
        _ => return,
    };
    let mut budget = BUDGET;
    for mut primitive in std::mem::take(&mut drawing.primitives) {
        if let Primitive::Path(part) = &mut primitive
            && let Some(Paint::Solid(color)) = part.fill
            && let Some(lines) = angles
                .iter()
                .map(|angle| hatch_lines(&part.path, *angle, pitch, &mut budget))
                .collect::<Option<Vec<_>>>()
        {
            let (path, stroke) = (as_path(lines.concat()), Some((stroke.clone(), color)));
            drawing.primitives.push(Primitive::Path(PathPrimitive {
                path,
                transform: part.transform,
                fill: None,
                stroke,
            }));
            part.fill = None;
        }
        drawing.primitives.push(primitive);
    }
}
