//! Text that is a part of a shape, as against the cell's label.

use std::sync::Arc;

use edgewise_display::{
    Color, Primitive,
    text::{Align, Format, Label, LabelStyle, Overflow, Placement, measure},
};
use kurbo::{Point, Size};

use crate::Painter;

/// Which side of some text is at its point, horizontally and vertically.
pub(crate) type Alignment = (Align, Align);
/// Centred both ways.
pub(crate) const CENTER: Alignment = (Align::Center, Align::Center);
/// Starting at the point, and centred vertically.
pub(crate) const LEFT: Alignment = (Align::Start, Align::Center);

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Font {
    pub(crate) size: f64,
    pub(crate) color: Option<Color>,
    pub(crate) family: Option<Arc<str>>,
    /// As in `fontStyle`: 1 is bold, 2 italic, 4 underlined and 8 struck through.
    pub(crate) style: u8,
}

impl Default for Font {
    fn default() -> Self {
        Self { size: 11.0, color: Some(Color::BLACK), family: None, style: 0 }
    }
}

impl Painter<'_> {
    /// Sets the size and colour of text.
    pub fn font(&mut self, size: f64, color: impl Into<Option<Color>>) -> &mut Self {
        (self.pen.font.size, self.pen.font.color) = (size, color.into());
        self
    }

    pub(crate) fn bold(&mut self) -> &mut Self {
        self.pen.font.style |= 1;
        self
    }

    pub(crate) fn text_width(&self, text: &str) -> f64 {
        self.label_style().map_or(0.0, |style| measure(text, &style, None).width)
    }

    /// Writes plain text, aligned to a point horizontally and vertically.
    pub fn text(&mut self, x: f64, y: f64, text: &str, align: (Align, Align)) {
        self.turned_text(Point::new(x, y), text, align, 0.0);
    }

    pub(crate) fn turned_text(&mut self, at: Point, text: &str, align: Alignment, degrees: f64) {
        if let Some(mut style) = self.label_style() {
            (style.align, style.vertical_align) = align;
            self.push_label(text, style, at, Size::ZERO, degrees);
        }
    }

    /// Writes text that is wrapped and cut off to fit a box.
    pub(crate) fn boxed_text(&mut self, text: &str, area: kurbo::Rect, vertical_align: Align) {
        if let Some(mut style) = self.label_style() {
            (style.format, style.wrap, style.overflow) = (Format::Flowed, true, Overflow::Hidden);
            style.vertical_align = vertical_align;
            let at = Point::new(area.center().x, area.y0 + area.height() * vertical_align.fraction());
            self.push_label(text, style, at, area.size(), 0.0);
        }
    }

    fn label_style(&self) -> Option<LabelStyle> {
        let (font, mut style) = (&self.pen.font, LabelStyle::default());
        (style.size, style.color, style.opacity) = (font.size, font.color?, self.pen.opacity);
        [style.bold, style.italic, style.underline, style.strikethrough] =
            [1, 2, 4, 8].map(|bit| font.style & bit != 0);
        if let Some(family) = &font.family {
            style.family = family.clone();
        }
        (font.size > 0.0 && font.size.is_finite()).then_some(style)
    }

    fn push_label(&mut self, text: &str, style: LabelStyle, at: Point, size: Size, degrees: f64) {
        // Text turns with the shape but is never mirrored.
        let turn = self.style.rotation() + self.style.direction().degrees();
        let placement = Placement { anchor: self.transform * at, size, rotation: (turn + degrees) % 360.0 };
        if !text.is_empty() && placement.anchor.is_finite() && self.spend(50 + text.len()) {
            self.primitives.push(Primitive::Label(Arc::new(Label::new(text, Arc::new(style), placement))));
        }
    }
}
