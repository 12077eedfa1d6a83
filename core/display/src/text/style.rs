//! What the scene says about a label: its look, which many labels share, and its place.

use std::sync::Arc;

use kurbo::{Affine, Point, Size, Vec2};

use super::css::MAX_FONT_SIZE;
use crate::Color;

/// How a label's text is read and set.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Format {
    /// Lines of text, set as SVG text is. They never wrap.
    #[default]
    Plain,
    /// Literal text, set as HTML is, so that it can wrap.
    Flowed,
    /// Markup. A line feed breaks the line, as `<br>` does.
    Html,
    /// Markup in which a line feed is only white space.
    StrictHtml,
}

/// A position along one axis.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Align {
    /// Left or top.
    Start,
    /// Centre or middle.
    #[default]
    Center,
    /// Right or bottom.
    End,
}

impl Align {
    /// The share of a box that lies before its anchor: 0, a half or 1.
    pub fn fraction(self) -> f64 {
        match self {
            Self::Start => 0.0,
            Self::Center => 0.5,
            Self::End => 1.0,
        }
    }
}

/// How a label relates to its box.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Overflow {
    /// It takes the room that it needs.
    #[default]
    Visible,
    /// It is cut off at the box.
    Hidden,
    /// It is exactly as large as the box, and cut off there.
    Fill,
    /// It is exactly as wide as the box, and cut off there.
    Width,
    /// It is as wide as the box, and not cut off.
    Block,
}

/// The direction in which paragraphs run.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Left to right.
    #[default]
    LeftToRight,
    /// Right to left.
    RightToLeft,
    /// As the first letter runs.
    Auto,
    /// Top to bottom, with the first line on the left.
    VerticalLeftToRight,
    /// Top to bottom, with the first line on the right.
    VerticalRightToLeft,
}

impl Direction {
    pub(super) fn is_vertical(self) -> bool {
        matches!(self, Self::VerticalLeftToRight | Self::VerticalRightToLeft)
    }
}

/// A copy of the text behind it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TextShadow {
    /// How far it is shifted.
    pub offset: Vec2,
    /// Its colour.
    pub color: Color,
}

/// The look of a label. Start from the default and set fields.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct LabelStyle {
    /// How the text is read.
    pub format: Format,
    /// A CSS list of font families.
    pub family: Arc<str>,
    /// The font size in diagram units.
    pub size: f64,
    /// Bold.
    pub bold: bool,
    /// Italic.
    pub italic: bool,
    /// Underlined.
    pub underline: bool,
    /// Struck through.
    pub strikethrough: bool,
    /// The colour of the text.
    pub color: Color,
    /// From 0 to 1, for the whole label.
    pub opacity: f64,
    /// The shadow.
    pub shadow: Option<TextShadow>,
    /// The colour behind the text.
    pub background: Option<Color>,
    /// The colour of a thin line around the text.
    pub border: Option<Color>,
    /// Which side of the text, and of its box, is at the anchor.
    pub align: Align,
    /// The same, vertically.
    pub vertical_align: Align,
    /// Whether lines break at the box's width.
    pub wrap: bool,
    /// How the label relates to its box.
    pub overflow: Overflow,
    /// The direction of paragraphs.
    pub direction: Direction,
}

impl LabelStyle {
    /// The size, within what can be laid out.
    pub(super) fn font_size(&self) -> f32 {
        if self.size > 0.0 { (self.size as f32).min(MAX_FONT_SIZE) } else { 0.0 }
    }
}

impl Default for LabelStyle {
    fn default() -> Self {
        Self {
            format: Format::default(),
            family: "Helvetica".into(),
            size: 12.0,
            bold: false,
            italic: false,
            underline: false,
            strikethrough: false,
            color: Color::BLACK,
            opacity: 1.0,
            shadow: None,
            background: None,
            border: None,
            align: Align::default(),
            vertical_align: Align::default(),
            wrap: false,
            overflow: Overflow::default(),
            direction: Direction::default(),
        }
    }
}

/// Where a label goes, in its item's coordinates.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Placement {
    /// The point that the text is aligned to and turns about.
    pub anchor: Point,
    /// The box that wraps and clips the text. It is aligned to the anchor as the text is, and may be empty.
    pub size: Size,
    /// Degrees clockwise.
    pub rotation: f64,
}

impl Placement {
    /// Upright at `anchor`, with no box.
    pub fn at(anchor: Point) -> Self {
        Self { anchor, ..Self::default() }
    }

    /// The turn about the anchor.
    pub(super) fn turn(&self) -> Affine {
        let degrees = self.rotation % 360.0;
        if degrees.abs() > 0.0 {
            Affine::rotate_about(degrees.to_radians(), self.anchor)
        } else {
            Affine::IDENTITY
        }
    }

    /// The box's width and height, within what can be laid out.
    pub(super) fn room(&self) -> (f32, f32) {
        let side = |length: f64| if length.is_nan() { 0.0 } else { length.clamp(-1e6, 1e6) as f32 };
        (side(self.size.width), side(self.size.height))
    }
}
