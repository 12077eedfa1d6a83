//! How paths are filled and stroked.

use edgewise_display::{Color, Paint};
use kurbo::{Cap, Join, Point, Rect, Stroke};
use smallvec::SmallVec;

use super::text::Font;
use crate::{Direction, ResolvedStyle, style::parse_number};

/// A line of no width still shows as a hairline.
const THINNEST: f64 = 0.1;
/// Shorter patterns cannot be told from a solid line, and would be cut into countless pieces.
const SHORTEST_PATTERN: f64 = 0.2;
const MOST_DASHES: usize = 32;

/// The state that fills and strokes paths. A style starts it off, and a shape may change it as it paints.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Pen {
    /// The fill colour.
    pub fill: Option<Color>,
    /// The colour that the fill fades to, and the side where it does. With no side, it fades from the centre out.
    #[doc(hidden)]
    pub gradient: Option<(Color, Option<Direction>)>,
    /// The line colour.
    pub stroke: Option<Color>,
    /// The line width.
    pub width: f64,
    /// Whether lines are dashed.
    pub dashed: bool,
    /// The lengths of dashes and gaps, in line widths.
    pub(crate) dashes: SmallVec<[f64; 4]>,
    /// Whether `dashes` is in diagram units instead.
    pub(crate) fixed_dashes: bool,
    /// The ends of lines.
    pub cap: Cap,
    /// The corners of lines.
    pub join: Join,
    /// The longest mitre, in line widths.
    pub miter_limit: f64,
    /// The opacity of everything, from 0 to 1.
    pub opacity: f64,
    /// A further opacity for fills.
    pub fill_opacity: f64,
    /// A further opacity for lines.
    pub stroke_opacity: f64,
    pub(crate) font: Font,
}

impl Default for Pen {
    fn default() -> Self {
        Self {
            fill: None,
            gradient: None,
            stroke: None,
            width: 1.0,
            dashed: false,
            dashes: SmallVec::from_slice(&[3.0, 3.0]),
            fixed_dashes: false,
            cap: Cap::Butt,
            join: Join::Miter,
            miter_limit: 10.0,
            opacity: 1.0,
            fill_opacity: 1.0,
            stroke_opacity: 1.0,
            font: Font::default(),
        }
    }
}

impl Pen {
    pub(crate) fn new(style: &ResolvedStyle) -> Self {
        let mut pen = Self {
            fill: style.color("fillColor"),
            stroke: style.color("strokeColor"),
            width: style.number_or("strokeWidth", 1.0).max(0.0),
            dashed: style.flag("dashed"),
            fixed_dashes: style.flag("fixDash"),
            opacity: style.opacity("opacity"),
            fill_opacity: style.opacity("fillOpacity"),
            stroke_opacity: style.opacity("strokeOpacity"),
            ..Self::default()
        };
        pen.set_gradient(style.color("gradientColor"), style.text_or("gradientDirection", "south"));
        pen.set_cap(style.text_or("linecap", ""));
        pen.set_join(style.text_or("linejoin", ""));
        if let Some(pattern) = style.get("dashPattern") {
            pen.set_dashes(pattern);
        }
        pen
    }

    pub(crate) fn set_gradient(&mut self, color: Option<Color>, direction: &str) {
        let side = (direction != "radial").then(|| Direction::parse(direction).unwrap_or(Direction::South));
        self.gradient = color.map(|color| (color, side));
    }

    /// Sets the lengths of dashes and gaps, written as a style's `dashPattern` is.
    pub fn set_dashes(&mut self, pattern: &str) {
        self.dashes = pattern.split([' ', ',']).filter_map(parse_number).take(MOST_DASHES).collect();
    }

    pub(crate) fn set_cap(&mut self, name: &str) {
        self.cap = match name {
            "round" => Cap::Round,
            "square" => Cap::Square,
            _ => Cap::Butt,
        };
    }

    pub(crate) fn set_join(&mut self, name: &str) {
        self.join = match name {
            "round" => Join::Round,
            "bevel" => Join::Bevel,
            _ => Join::Miter,
        };
    }

    /// The fill for a path with these bounds, with opacity applied.
    #[doc(hidden)]
    pub fn paint(&self, bounds: Rect) -> Option<Paint> {
        let opacity = self.opacity * self.fill_opacity;
        let first = self.fill.filter(|_| opacity > 0.0)?.faded(opacity);
        let Some((second, side)) = self.gradient.filter(|_| bounds.area() > 0.0) else {
            return Some(Paint::Solid(first));
        };
        let colors = [first, second.faded(opacity)];
        let Rect { x0, y0, x1, y1 } = bounds;
        let (from, to) = match side {
            None => return Some(Paint::Radial { bounds, colors }),
            Some(Direction::East) => ((x0, y0), (x1, y0)),
            Some(Direction::West) => ((x1, y0), (x0, y0)),
            Some(Direction::South) => ((x0, y0), (x0, y1)),
            Some(Direction::North) => ((x0, y1), (x0, y0)),
        };
        Some(Paint::Linear { from: Point::from(from), to: Point::from(to), colors })
    }

    /// The line and its colour, with dashes and opacity applied.
    #[doc(hidden)]
    pub fn line(&self) -> Option<(Stroke, Color)> {
        let color = self.stroke?.faded(self.opacity * self.stroke_opacity);
        let mut stroke = Stroke::new(self.width.max(THINNEST))
            .with_caps(self.cap)
            .with_join(self.join)
            .with_miter_limit(self.miter_limit.max(1.0));
        let unit = if self.fixed_dashes { 1.0 } else { self.width };
        let is_pattern = || {
            self.dashes.iter().all(|dash| *dash >= 0.0)
                && self.dashes.iter().sum::<f64>() * unit >= SHORTEST_PATTERN
        };
        if self.dashed && is_pattern() {
            // An odd list is read twice, so that dashes and gaps keep alternating.
            let count = self.dashes.len() << (self.dashes.len() % 2);
            stroke = stroke.with_dashes(0.0, self.dashes.iter().cycle().take(count).map(|dash| dash * unit));
        }
        (color.a > 0).then_some((stroke, color))
    }
}
