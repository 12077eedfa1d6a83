//! Arrowheads and other ends of a line.
//!
//! Each is drawn with its tip at the origin. `x` runs back along the line, and `y` across it.

use edgewise_model::End;
use edgewise_shapes::{
    ResolvedStyle,
    outline::{circle, join, line},
    path,
};
use kurbo::{Affine, BezPath, Point, Shape, Vec2};

/// How a part of a marker is filled. Every part is stroked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Fill {
    None,
    /// In the line's colour.
    Line,
    /// In the edge's fill colour.
    Own,
    White,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Marker {
    pub(super) parts: Vec<(BezPath, Fill)>,
    /// How far before the tip the line stops.
    pub(super) inset: f64,
}

/// How far the mitre of a point with sides of slope 1:2 reaches, in line widths.
const POINT: f64 = 1.118;

impl Marker {
    /// The marker at one end of a line of this width. An unknown name gives none.
    pub(super) fn new(style: &ResolvedStyle, end: End, width: f64) -> Self {
        let [name, size, filled] = match end {
            End::Source => ["startArrow", "startSize", "startFill"],
            End::Target => ["endArrow", "endSize", "endFill"],
        };
        let (name, size) = (style.text_or(name, ""), style.number_or(size, 6.0));
        let fill = if style.flag_or(filled, true) { Fill::Line } else { Fill::None };
        // One-sided markers lie on the same side of the line at both ends.
        let side = if end == End::Source { -1.0 } else { 1.0 };
        (Self::arrow(name, size, width, fill, side))
            .or_else(|| Self::ornament(name, size, width, fill))
            .unwrap_or_default()
    }

    /// Markers that come to a point.
    fn arrow(name: &str, size: f64, width: f64, fill: Fill, side: f64) -> Option<Self> {
        let length = size + width;
        let (tip, half) = match name {
            "diamond" => (width * std::f64::consts::FRAC_1_SQRT_2, length / 2.0),
            "diamondThin" => (width * 0.9862, length / 3.4),
            "classicThin" | "blockThin" | "openThin" => (width * POINT, length / 3.0),
            _ => (width * POINT, length / 2.0),
        };
        let (back, middle, notch) = (tip + length, tip + length / 2.0, tip + length * 0.75);
        let triangle = |tip: f64| path![M tip, 0, tip + length, -half, tip + length, half; Z];
        let (outline, fill, inset) = match name {
            "classic" | "classicThin" => (path![M tip, 0, back, -half, notch, 0, back, half; Z], fill, notch),
            "block" | "blockThin" => (triangle(tip), fill, back),
            "doubleBlock" => (join([triangle(tip), triangle(back)]), fill, back + length),
            "open" | "openThin" => (path![M back, -half, tip, 0, back, half], Fill::None, 2.0 * tip),
            "diamond" | "diamondThin" => {
                (path![M tip, 0, middle, -half, back, 0, middle, half; Z], fill, back)
            }
            "async" => (path![M tip, 0, back, side * half, back, 0; Z], fill, back),
            "openAsync" => (line(0.0, 0.0, length, side * half), Fill::None, 0.0),
            _ => return None,
        };
        Some(Self { parts: vec![(outline, fill)], inset })
    }

    /// Bars, rings and crow's feet.
    fn ornament(name: &str, size: f64, width: f64, fill: Fill) -> Option<Self> {
        let unit = size + width + 1.0;
        let half = unit / 2.0;
        let stroked = |path: BezPath| (path, Fill::None);
        let bar = |x: f64| stroked(line(x, -half, x, half));
        let slash = |x: f64, slope: f64| stroked(line(x - half, -slope * half, x + half, slope * half));
        let foot = || stroked(path![M 0, half, unit, 0, 0, -half]);
        let dot = |x: f64, fill: Fill| (circle(x, 0.0, size / 2.0), fill);
        let (radius, centre) = (size + width, size + 2.0 * width);
        let ring = || (circle(centre, 0.0, radius), fill);
        // A crow's foot's ring hides the line: it is white if filled, and otherwise the line is left out there.
        let optional = |part: (BezPath, Fill), joint: f64| match fill {
            Fill::None => (
                vec![dot(1.5 * unit, fill), part, stroked(line(0.0, 0.0, joint, 0.0))],
                2.0 * unit - width / 2.0,
            ),
            _ => (vec![dot(1.5 * unit, Fill::White), part], 0.0),
        };
        let (parts, inset) = match name {
            "oval" => (vec![dot(0.0, fill)], size / 2.0),
            "circle" => (vec![ring()], centre + radius),
            "circlePlus" => {
                let plus = path![M width, 0, centre + radius, 0; M centre, -radius, centre, radius];
                (vec![ring(), stroked(plus)], centre + radius)
            }
            "halfCircle" => {
                (vec![stroked(path![M 0, -unit; Q unit, -unit, unit, 0, unit, unit, 0, unit])], unit)
            }
            "box" => (vec![(path![M 0, -half, 0, half, unit, half, unit, -half; Z], fill)], unit),
            "dash" => (vec![slash(unit, 1.0)], 0.0),
            "cross" => (vec![slash(unit, 1.0), slash(unit, -1.0)], 0.0),
            "baseDash" => (vec![bar(0.0)], 0.0),
            "ERone" => (vec![bar(half)], 0.0),
            "ERmandOne" => (vec![bar(half), bar(unit)], 0.0),
            "ERmany" => (vec![foot()], 0.0),
            "ERoneToMany" => (vec![bar(unit), foot()], 0.0),
            "ERzeroToOne" => optional(bar(half), unit + width / 2.0),
            "ERzeroToMany" => optional(foot(), unit),
            "manyOptional" => (
                vec![dot(1.5 * unit, fill), foot(), stroked(line(0.0, 0.0, unit, 0.0))],
                2.0 * unit - width / 2.0,
            ),
            "sysMLPackCont" => (vec![bar(half), dot(half, Fill::None)], 0.0),
            "sysMLReqInt" => (vec![dot(half, Fill::Own)], 0.0),
            "sysMLProvInt" => (vec![(path![M 0, -half; A half, half, 0, 1, 0, half], Fill::Own)], 0.0),
            "sysMLx" => (vec![slash(0.0, 1.0), slash(0.0, -1.0)], 0.0),
            "sysMLFound" => (vec![dot(half, Fill::Line)], 0.0),
            "sysMLLost" => (
                vec![stroked(path![M 1.5 * unit, -half, half, 0, 1.5 * unit, half]), dot(half, Fill::Line)],
                0.0,
            ),
            _ => return None,
        };
        Some(Self { parts, inset })
    }

    /// How far its outlines lie from the tip.
    pub(super) fn reach(&self) -> f64 {
        let reach = |(path, _): &(BezPath, Fill)| {
            let bounds = path.bounding_box();
            bounds.x0.abs().max(bounds.x1.abs()).hypot(bounds.y0.abs().max(bounds.y1.abs()))
        };
        self.parts.iter().map(reach).fold(self.inset.abs(), f64::max)
    }

    /// From the marker's coordinates to those of a line that ends at `tip` and comes from the direction `back`.
    pub(super) fn placement(tip: Point, back: Vec2) -> Affine {
        Affine::new([back.x, back.y, -back.y, back.x, tip.x, tip.y])
    }
}
