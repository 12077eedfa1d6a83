//! Where a cell's label goes, and how it looks.

use std::sync::Arc;

use edgewise_display::{
    Color,
    text::{self, Align, Direction, Format, Label, LabelStyle, Overflow, Placement, TextShadow},
};
use edgewise_shapes::ResolvedStyle;
use kurbo::{Affine, Insets, Point, Rect, Size, Vec2};

use crate::node::Node;

/// Text at the top or the bottom of its box keeps this much further in.
const TOP_MARGIN: f64 = 5.0;
const BOTTOM_MARGIN: f64 = 1.0;

/// What a style says about its label.
#[derive(Debug)]
pub(crate) struct LabelLook {
    pub(crate) style: Arc<LabelStyle>,
    shown: bool,
    /// The side of the cell that the label's box lies on, horizontally and vertically.
    position: [Align; 2],
    /// A width for the box, other than the cell's.
    width: Option<f64>,
    /// From the point of the box that the text is aligned to, to the anchor.
    shift: Vec2,
    /// How much smaller than its box the text's room is.
    padding: Size,
    /// Whether it reads upwards.
    vertical: bool,
    rotation: f64,
}

fn align(text: Option<&str>) -> Align {
    match text {
        Some("left" | "top") => Align::Start,
        Some("right" | "bottom") => Align::End,
        _ => Align::Center,
    }
}

fn text_style(style: &ResolvedStyle) -> LabelStyle {
    let mut text = LabelStyle::default();
    text.wrap = style.get("whiteSpace") == Some("wrap");
    text.format = match (style.flag("html"), text.wrap) {
        (true, _) if style.flag_or("nl2Br", true) => Format::Html,
        (true, _) => Format::StrictHtml,
        (false, true) => Format::Flowed,
        (false, false) => Format::Plain,
    };
    text.family = style.get("fontFamily").unwrap_or("Arial,Helvetica").into();
    text.size = style.number_or("fontSize", 11.0);
    let bits = style.number_or("fontStyle", 0.0) as u32;
    [text.bold, text.italic, text.underline, text.strikethrough] = [1, 2, 4, 8].map(|bit| bits & bit != 0);
    text.color = style.color("fontColor").unwrap_or(Color::BLACK);
    text.opacity = style.opacity("textOpacity");
    text.shadow = style.flag("textShadow").then(|| TextShadow {
        offset: Vec2::new(style.number_or("shadowOffsetX", 2.0), style.number_or("shadowOffsetY", 3.0)),
        color: style
            .color("shadowColor")
            .unwrap_or(Color::BLACK)
            .faded(style.number_or("shadowOpacity", 25.0) / 100.0),
    });
    text.background = style.color("labelBackgroundColor");
    text.border = style.color("labelBorderColor");
    text.align = align(style.get("align"));
    text.vertical_align = align(style.get("verticalAlign"));
    text.overflow = match style.get("overflow") {
        Some("hidden") => Overflow::Hidden,
        Some("fill") => Overflow::Fill,
        Some("width") => Overflow::Width,
        Some("block") => Overflow::Block,
        _ => Overflow::Visible,
    };
    text.direction = match style.get("textDirection") {
        Some("rtl") => Direction::RightToLeft,
        Some("auto") => Direction::Auto,
        Some("vertical-lr") => Direction::VerticalLeftToRight,
        Some("vertical-rl") => Direction::VerticalRightToLeft,
        _ => Direction::LeftToRight,
    };
    text
}

impl LabelLook {
    pub(crate) fn new(style: &ResolvedStyle, is_edge: bool) -> Self {
        let text = text_style(style);
        let position = [align(style.get("labelPosition")), align(style.get("verticalLabelPosition"))];
        let width = style.number("labelWidth");
        let block_spacing = style.flag("blockSpacing");
        let is_spaced = match text.overflow {
            Overflow::Fill | Overflow::Width => is_edge,
            Overflow::Block => is_edge || block_spacing,
            Overflow::Visible | Overflow::Hidden => true,
        };
        let side = |key: &str| style.number_or("spacing", 2.0).trunc() + style.number_or(key, 0.0).trunc();
        let spacing =
            Insets::new(side("spacingLeft"), side("spacingTop"), side("spacingRight"), side("spacingBottom"));
        let (top, bottom) = if block_spacing { (0.0, 0.0) } else { (TOP_MARGIN, BOTTOM_MARGIN) };
        let inwards = |align: Align, [start, end]: [f64; 2], margins: (f64, f64)| match align {
            Align::Start => start + margins.0,
            Align::Center => (start - end) / 2.0,
            Align::End => -end - margins.1,
        };
        let shift = Vec2::new(
            inwards(text.align, [spacing.x0, spacing.x1], (0.0, 0.0)),
            inwards(text.vertical_align, [spacing.y0, spacing.y1], (top, bottom)),
        );
        let padding = Size::new(
            if position[0] == Align::Center && width.is_none() { spacing.x_value() } else { 0.0 },
            if position[1] == Align::Center { spacing.y_value() } else { 0.0 },
        );
        let vertical = !style.flag_or("horizontal", true);
        Self {
            shown: text.size > 0.0 && !style.flag("noLabel"),
            style: Arc::new(text),
            position,
            width,
            shift: if is_spaced { shift } else { Vec2::ZERO },
            padding: if is_spaced { padding } else { Size::ZERO },
            vertical,
            rotation: if is_edge { 0.0 } else { style.rotation() } - if vertical { 90.0 } else { 0.0 },
        }
    }

    /// Whether the size of the label's box makes a difference.
    pub(crate) fn uses_box(&self) -> bool {
        self.style.wrap || self.style.overflow != Overflow::Visible
    }

    fn is_inside(&self) -> bool {
        self.position == [Align::Center; 2]
    }

    /// From a cell of this size to its label's box.
    fn displacement(&self, size: Size) -> Vec2 {
        let width = self.width.unwrap_or(size.width);
        let x = match self.position[0] {
            Align::Start => -width,
            Align::Center => (size.width - width) * self.style.align.fraction(),
            Align::End => size.width,
        };
        Vec2::new(x, (self.position[1].fraction() * 2.0 - 1.0) * size.height)
    }
}

impl Node {
    /// Where the label goes, from the corner of the bounds.
    pub(crate) fn label_placement(&self) -> Placement {
        let look = &self.look.label;
        if self.is_edge() {
            let size = self.detail.as_ref().map_or(Size::ZERO, |detail| detail.label_size);
            let size = Size::new(look.width.unwrap_or(size.width), size.height);
            return Placement {
                anchor: (self.label_offset + look.shift).to_point(),
                size,
                rotation: look.rotation,
            };
        }
        let size = self.bounds.size();
        let centre = size.to_rect().center();
        let whole = Size::new(size.width.max(1.0), size.height.max(1.0));
        let mut area = if look.is_inside() { self.look.figure.label_area(whole) } else { whole.to_rect() };
        let mut offset = self.label_offset + look.displacement(size);
        if look.vertical {
            // The box is worked out with the text upright, and turned with it at the end.
            let turn = |x: f64, y: f64| centre + (Point::new(x, y) - centre).turn_90();
            area = Rect::from_points(turn(area.x0, area.y0), turn(area.x1, area.y1));
            offset = Vec2::new(offset.y, offset.x);
        }
        let room = Size::new(look.width.unwrap_or(area.width()), area.height());
        let aligned = Vec2::new(
            room.width * look.style.align.fraction(),
            room.height * look.style.vertical_align.fraction(),
        );
        let anchor = area.origin() + offset + aligned + look.shift;
        Placement {
            anchor: if look.rotation == 0.0 {
                anchor
            } else {
                Affine::rotate_about(look.rotation.to_radians(), centre) * anchor
            },
            size: (room - look.padding).max(Size::ZERO),
            rotation: look.rotation,
        }
    }

    /// The label, not yet laid out, from its item's origin.
    pub(crate) fn label(&self) -> Option<Label> {
        let text = self.text.clone().filter(|_| self.look.label.shown)?;
        let placement = self.label_placement();
        Some(Label::new(
            text,
            self.look.label.style.clone(),
            Placement { anchor: placement.anchor + self.fraction(), ..placement },
        ))
    }

    /// The size at which a vertex just holds its label.
    pub(crate) fn preferred_size(&self, width: Option<f64>) -> Size {
        /// Keeps the text off the outline.
        const AIR: f64 = 6.0;
        let (look, size) = (&self.look.label, self.bounds.size());
        if !look.is_inside() {
            return size;
        }
        let upright = |size: Size| if look.vertical { Size::new(size.height, size.width) } else { size };
        let around = (upright(size) - upright(self.look.figure.label_area(size).size())).max(Size::ZERO)
            + look.padding;
        let wrap_width =
            width.filter(|_| look.style.wrap && !look.vertical).map(|width| (width - around.width).max(0.0));
        let text = text::measure(self.text.as_deref().unwrap_or(" "), &look.style, wrap_width);
        let fitted = upright(text + around + Size::new(AIR, AIR)).ceil();
        Size::new(width.filter(|_| wrap_width.is_some()).unwrap_or(fitted.width), fitted.height)
    }
}
