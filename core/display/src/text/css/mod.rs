//! Computed styles: the subset of CSS that labels use.

mod defaults;
mod properties;
mod values;

use std::sync::Arc;

pub(super) use values::{Length, declarations};

use super::{
    Align, Direction, Font, LabelStyle, RichTag,
    font::{self, Variant},
};
use crate::Color;

/// The line height of a label, in ems.
pub(super) const LINE_HEIGHT: f32 = 1.2;
pub(super) const MAX_FONT_SIZE: f32 = 10_000.0;

/// Indices into the sides of a box.
pub(super) const TOP: usize = 0;
pub(super) const RIGHT: usize = 1;
pub(super) const BOTTOM: usize = 2;
pub(super) const LEFT: usize = 3;

/// The style of an element. All but `own` is inherited.
#[derive(Clone)]
pub(super) struct Style {
    pub font: Font,
    family: Arc<str>,
    variant: Variant,
    pub size: f32,
    pub color: Color,
    /// Its own and its ancestors', multiplied.
    pub opacity: f32,
    pub visible: bool,
    pub underline: Option<Color>,
    pub overline: Option<Color>,
    pub line_through: Option<Color>,
    pub link: Option<Arc<str>>,
    pub line_height: LineHeight,
    pub align: TextAlign,
    /// Whether `align` also places narrow blocks, as the `align` attribute does.
    pub aligns_blocks: bool,
    /// Right to left, or none to follow the first letter.
    pub right_to_left: Option<bool>,
    pub spaces: Spaces,
    pub wraps: bool,
    pub word_break: WordBreak,
    pub case: Case,
    pub letter_spacing: f32,
    pub word_spacing: f32,
    pub indent: f32,
    pub marker: Marker,
    pub marker_is_inside: bool,
    pub collapses_borders: bool,
    pub border_spacing: [f32; 2],
    pub own: BoxStyle,
}

#[derive(Clone, Default)]
pub(super) struct BoxStyle {
    pub display: Display,
    pub margin: [Length; 4],
    pub padding: [Length; 4],
    pub border: [Border; 4],
    /// Whether half of each border lies in the neighbouring cell.
    pub shares_borders: bool,
    pub radius: Length,
    pub background: Option<Color>,
    pub width: Option<Length>,
    pub min_width: Option<Length>,
    pub max_width: Option<Length>,
    pub height: Option<Length>,
    pub min_height: Option<Length>,
    pub max_height: Option<Length>,
    /// Whether the sizes include padding and border.
    pub sizes_border_box: bool,
    /// Whether it hides what overflows it.
    pub clips: bool,
    /// The side that it floats to.
    pub float: Option<usize>,
    /// For a table, whether its cells' contents leave the columns' widths alone.
    pub has_fixed_columns: bool,
    pub flex: Flex,
    pub vertical_align: VerticalAlign,
}

/// How a flexible box sets its children, and how far one of them grows.
#[derive(Clone, Copy, Default)]
pub(super) struct Flex {
    pub is_container: bool,
    pub is_column: bool,
    pub justify: Justify,
    /// The share of the spare room across that goes before each child, or none to stretch it.
    pub align: Option<f32>,
    pub gap: f32,
    pub grow: f32,
}

#[derive(Clone, Copy, Default)]
pub(super) enum Justify {
    #[default]
    Start,
    Center,
    End,
    Between,
    Around,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Display {
    #[default]
    Inline,
    InlineBlock,
    Block,
    ListItem,
    None,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum LineHeight {
    Normal,
    Factor(f32),
    Fixed(f32),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TextAlign {
    Start,
    End,
    Left,
    Center,
    Right,
    Justify,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spaces {
    Collapse,
    KeepLines,
    Keep,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum WordBreak {
    Normal,
    IfTooLong,
    Anywhere,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Case {
    AsWritten,
    Upper,
    Lower,
    Capitalized,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Marker {
    None,
    Disc,
    Circle,
    Square,
    Decimal,
    Letter { upper: bool },
    Roman { upper: bool },
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum VerticalAlign {
    #[default]
    Baseline,
    Sub,
    Super,
    Top,
    Middle,
    Bottom,
    Raised(f32),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Border {
    stated_width: f32,
    pub line: Line,
    pub color: Option<Color>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Line {
    None,
    Solid,
    Dashed,
    Dotted,
    Double,
    Inset,
    Outset,
}

impl Default for Border {
    fn default() -> Self {
        Self { stated_width: 3.0, line: Line::None, color: None }
    }
}

impl Border {
    pub(super) fn thin(color: Color) -> Self {
        Self { stated_width: 1.0, line: Line::Solid, color: Some(color) }
    }

    /// With this colour, if it has none of its own.
    pub(super) fn colored(self, color: Color) -> Self {
        Self { color: self.color.or(Some(color)), ..self }
    }

    /// Borders are whole units wide.
    pub(super) fn width(self) -> f32 {
        if self.line == Line::None || self.stated_width <= 0.0 {
            0.0
        } else {
            self.stated_width.floor().max(1.0)
        }
    }
}

impl From<Align> for TextAlign {
    fn from(align: Align) -> Self {
        match align {
            Align::Start => Self::Left,
            Align::Center => Self::Center,
            Align::End => Self::Right,
        }
    }
}

impl Style {
    /// The style of the box that holds a label's text.
    pub(super) fn root(label: &LabelStyle) -> Self {
        let variant = Variant { bold: label.bold, italic: label.italic };
        Self {
            font: font::select(&label.family, variant),
            family: label.family.clone(),
            variant,
            size: label.font_size(),
            color: label.color,
            opacity: 1.0,
            visible: true,
            underline: label.underline.then_some(label.color),
            overline: None,
            line_through: label.strikethrough.then_some(label.color),
            link: None,
            line_height: LineHeight::Factor(LINE_HEIGHT),
            align: label.align.into(),
            aligns_blocks: false,
            right_to_left: (label.direction != Direction::Auto)
                .then_some(label.direction == Direction::RightToLeft),
            spaces: Spaces::Collapse,
            wraps: false,
            word_break: WordBreak::Normal,
            case: Case::AsWritten,
            letter_spacing: 0.0,
            word_spacing: 0.0,
            indent: 0.0,
            marker: Marker::Disc,
            marker_is_inside: false,
            collapses_borders: false,
            border_spacing: [0.0; 2],
            own: BoxStyle { display: Display::InlineBlock, ..BoxStyle::default() },
        }
    }

    /// The style of a child that states nothing.
    pub(super) fn inherited(&self, display: Display) -> Self {
        Self { own: BoxStyle { display, ..BoxStyle::default() }, ..self.clone() }
    }

    /// The style of a child element. `context` holds what its ancestors state for it, as a table does for its cells.
    pub(super) fn child(
        &self,
        tag: RichTag,
        context: &str,
        attributes: &[(String, String)],
        stated: &[(String, String)],
    ) -> Self {
        let mut style = self.inherited(if tag.is_block() { Display::Block } else { Display::Inline });
        let hints = defaults::from_attributes(tag, attributes);
        let all = (declarations(defaults::for_tag(tag)).chain(declarations(context)))
            .chain(hints.iter().map(|(property, value)| (*property, value.as_ref())))
            .chain(stated.iter().map(|(property, value)| (property.as_str(), value.as_str())));
        properties::apply(&mut style, self, all);
        if style.variant != self.variant || style.family != self.family {
            style.font = font::select(&style.family, style.variant);
        }
        style
    }

    /// A colour as this element paints it.
    pub(super) fn paint(&self, color: Color) -> Color {
        if self.visible { color.faded(self.opacity.into()) } else { Color::TRANSPARENT }
    }

    pub(super) fn is_right_to_left(&self) -> bool {
        self.right_to_left == Some(true)
    }
}

impl BoxStyle {
    /// The padding and border on each side, inside a box of this width.
    pub(super) fn insets(&self, container: f32) -> [f32; 4] {
        let share = if self.shares_borders { 0.5 } else { 1.0 };
        std::array::from_fn(|side| {
            self.padding[side].of(container).max(0.0) + self.border[side].width() * share
        })
    }
}
