//! The display list's geometry and paints in krilla's types.

use edgewise_display::{Color, Paint};
use krilla::color::rgb;
use krilla::geom::{Path, PathBuilder, Transform};
use krilla::num::NormalizedF32;
use krilla::paint::{self, Fill, FillRule, LineCap, LineJoin, SpreadMethod, Stop, StrokeDash};
use kurbo::{Affine, BezPath, Cap, Join};

use crate::canvas::{Pen, dashes, trace, unit_circle_to};

pub(super) fn outline(path: &BezPath) -> Option<Path> {
    let mut builder = PathBuilder::new();
    trace!(path, builder);
    builder.finish()
}

pub(super) fn matrix(transform: Affine) -> Transform {
    let [a, b, c, d, x, y] = transform.as_coeffs().map(|it| it as f32);
    Transform::from_row(a, b, c, d, x, y)
}

pub(super) fn fraction(value: f32) -> NormalizedF32 {
    NormalizedF32::new(value.clamp(0.0, 1.0)).unwrap_or(NormalizedF32::ONE)
}

fn ink(color: Color) -> (rgb::Color, NormalizedF32) {
    (rgb::Color::new(color.r, color.g, color.b), fraction(f32::from(color.a) / 255.0))
}

pub(super) fn fill(paint: Paint) -> Fill {
    let stop = |offset, color| Stop { offset, color: ink(color).0.into(), opacity: ink(color).1 };
    let stops =
        |[first, last]: [Color; 2]| vec![stop(NormalizedF32::ZERO, first), stop(NormalizedF32::ONE, last)];
    let (spread_method, anti_alias) = (SpreadMethod::Pad, false);
    let (paint, opacity) = match paint {
        Paint::Solid(color) => (ink(color).0.into(), ink(color).1),
        Paint::Linear { from, to, colors } => {
            let [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map(|it| it as f32);
            let (transform, stops) = (Transform::identity(), stops(colors));
            let gradient =
                paint::LinearGradient { x1, y1, x2, y2, transform, spread_method, stops, anti_alias };
            (gradient.into(), NormalizedF32::ONE)
        }
        Paint::Radial { bounds, colors } if bounds.is_zero_area() => return fill(Paint::Solid(colors[1])),
        Paint::Radial { bounds, colors } => {
            let (transform, stops) = (matrix(unit_circle_to(bounds)), stops(colors));
            let [fx, fy, fr, cx, cy, cr] = [0.0, 0.0, 0.0, 0.0, 0.0, 1.0];
            let gradient =
                paint::RadialGradient { fx, fy, fr, cx, cy, cr, transform, spread_method, stops, anti_alias };
            (gradient.into(), NormalizedF32::ONE)
        }
    };
    Fill { paint, opacity, rule: FillRule::NonZero }
}

pub(super) fn stroke((stroke, color): &Pen) -> paint::Stroke {
    let (color, opacity) = ink(*color);
    paint::Stroke {
        paint: color.into(),
        opacity,
        width: stroke.width as f32,
        miter_limit: stroke.miter_limit.max(1.0) as f32,
        line_cap: match stroke.start_cap {
            Cap::Butt => LineCap::Butt,
            Cap::Round => LineCap::Round,
            Cap::Square => LineCap::Square,
        },
        line_join: match stroke.join {
            Join::Miter => LineJoin::Miter,
            Join::Round => LineJoin::Round,
            Join::Bevel => LineJoin::Bevel,
        },
        dash: dashes(stroke).map(|array| StrokeDash { array, offset: stroke.dash_offset as f32 }),
    }
}
