//! Applying declarations to a style. Each reader gives none for a value that it cannot use.

use std::borrow::Cow;

use super::{
    BOTTOM, Border, Case, Display, Justify, LEFT, Length, Line, LineHeight, MAX_FONT_SIZE, Marker, RIGHT,
    Spaces, Style, TOP, TextAlign, VerticalAlign, WordBreak,
    values::{color, number, sides, words},
};

pub(super) fn apply<'a>(
    style: &mut Style,
    parent: &Style,
    all: impl Iterator<Item = (&'a str, &'a str)> + Clone,
) {
    let lower = |value: &'a str| {
        if value.bytes().any(|b| b.is_ascii_uppercase()) {
            value.to_ascii_lowercase().into()
        } else {
            Cow::from(value)
        }
    };
    // Ems, the current colour and the start side depend on the first group, wherever it is stated.
    for (property, value) in all.clone() {
        font(style, parent, property, &lower(value));
    }
    for (property, value) in all {
        let value = &lower(value);
        match property.split('-').next() {
            Some("margin" | "padding") => spacing(style, property, value),
            Some("border") => border(style, parent, property, value),
            _ => text(style, parent, property, value).or_else(|| block(style, parent, property, value)),
        };
    }
}

fn font(style: &mut Style, parent: &Style, property: &str, value: &str) -> Option<()> {
    match (property, value) {
        ("font-size", _) => style.size = font_size(value, parent.size)?,
        ("font-family", "inherit") => style.family = parent.family.clone(),
        ("font-family", _) if !value.is_empty() => style.family = value.into(),
        ("font-weight", "inherit") => style.variant.bold = parent.variant.bold,
        ("font-weight", "bold" | "bolder") => style.variant.bold = true,
        ("font-weight", "normal" | "lighter" | "initial") => style.variant.bold = false,
        ("font-weight", _) => style.variant.bold = number(value)? > 500.0,
        ("font-style", "inherit") => style.variant.italic = parent.variant.italic,
        ("font-style", "italic" | "oblique" | "normal") => style.variant.italic = value != "normal",
        ("font", _) => {
            let (size, _, family) = split_font(value)?;
            style.size = font_size(size, parent.size)?;
            style.family = family.into();
            style.variant = Default::default();
            for word in
                words(value).take_while(|word| !word.starts_with(size)).filter(|word| *word != "normal")
            {
                font(style, parent, "font-style", word).or_else(|| font(style, parent, "font-weight", word));
            }
        }
        ("color", "inherit") => style.color = parent.color,
        ("color", _) => style.color = color(value, parent.color)?,
        ("direction", "ltr" | "rtl" | "auto") => {
            style.right_to_left = (value != "auto").then_some(value == "rtl")
        }
        _ => return None,
    }
    Some(())
}

/// The size, line height and families in the `font` shorthand.
fn split_font(value: &str) -> Option<(&str, &str, &str)> {
    let (word, size) = words(value).find_map(|word| {
        let size = word.split('/').next()?;
        font_size(size, 1.0).map(|_| (word, size))
    })?;
    let rest = value[value.find(word)? + size.len()..].trim_start();
    let (height, family) = match rest.strip_prefix('/') {
        Some(rest) => rest.trim_start().split_once(' ')?,
        None => ("normal", rest),
    };
    (!family.is_empty()).then_some((size, height, family))
}

fn font_size(value: &str, parent: f32) -> Option<f32> {
    let size = match value {
        "xx-small" => 9.0,
        "x-small" => 10.0,
        "small" => 13.0,
        "medium" | "initial" => 16.0,
        "large" => 18.0,
        "x-large" => 24.0,
        "xx-large" => 32.0,
        "xxx-large" => 48.0,
        "smaller" => parent / 1.2,
        "larger" => parent * 1.2,
        "inherit" => parent,
        _ => Length::parse(value, parent)?.definite(Some(parent))?,
    };
    (size >= 0.0).then_some(size.min(MAX_FONT_SIZE))
}

fn units(value: &str, em: f32) -> Option<f32> {
    if value == "normal" { Some(0.0) } else { Length::parse(value, em)?.definite(None) }
}

fn text(style: &mut Style, parent: &Style, property: &str, value: &str) -> Option<()> {
    let em = style.size;
    match (property, value) {
        ("font", _) => text(style, parent, "line-height", split_font(value)?.1)?,
        ("line-height", "inherit") => style.line_height = parent.line_height,
        ("line-height", "normal" | "initial") => style.line_height = LineHeight::Normal,
        ("line-height", _) if !value.starts_with('-') => {
            style.line_height = match number(value) {
                Some(factor) => LineHeight::Factor(factor),
                None => LineHeight::Fixed(Length::parse(value, em)?.definite(Some(em))?),
            };
        }
        ("text-align", _) => {
            let legacy = value.strip_prefix("-webkit-");
            style.align = match legacy.unwrap_or(value) {
                "left" => TextAlign::Left,
                "center" | "middle" => TextAlign::Center,
                "right" => TextAlign::Right,
                "justify" => TextAlign::Justify,
                "start" | "initial" => TextAlign::Start,
                "end" => TextAlign::End,
                _ => return None,
            };
            style.aligns_blocks = legacy.is_some();
        }
        ("text-decoration" | "text-decoration-line", _) => {
            let color = words(value).find_map(|word| color(word, style.color)).unwrap_or(style.color);
            // An ancestor's lines run through its descendants whatever they state.
            let line =
                |name, outer: Option<_>| words(value).any(|word| word == name).then_some(color).or(outer);
            style.underline = line("underline", parent.underline);
            style.overline = line("overline", parent.overline);
            style.line_through = line("line-through", parent.line_through);
        }
        ("text-transform", "none") => style.case = Case::AsWritten,
        ("text-transform", "uppercase") => style.case = Case::Upper,
        ("text-transform", "lowercase") => style.case = Case::Lower,
        ("text-transform", "capitalize") => style.case = Case::Capitalized,
        ("text-indent", _) => style.indent = units(value, em)?,
        ("letter-spacing", _) => style.letter_spacing = units(value, em)?,
        ("word-spacing", _) => style.word_spacing = units(value, em)?,
        ("white-space", "normal" | "nowrap" | "initial") => {
            (style.spaces, style.wraps) = (Spaces::Collapse, value != "nowrap")
        }
        ("white-space", "pre" | "pre-wrap" | "break-spaces") => {
            (style.spaces, style.wraps) = (Spaces::Keep, value != "pre")
        }
        ("white-space", "pre-line") => (style.spaces, style.wraps) = (Spaces::KeepLines, true),
        ("white-space-collapse", "collapse") => style.spaces = Spaces::Collapse,
        ("white-space-collapse", "preserve-breaks") => style.spaces = Spaces::KeepLines,
        ("white-space-collapse", "preserve" | "break-spaces") => style.spaces = Spaces::Keep,
        ("text-wrap" | "text-wrap-mode", "wrap" | "nowrap") => style.wraps = value == "wrap",
        ("word-break" | "word-wrap" | "overflow-wrap", "normal") => style.word_break = WordBreak::Normal,
        ("word-break", "break-all") => style.word_break = WordBreak::Anywhere,
        ("word-break" | "word-wrap" | "overflow-wrap", "break-word" | "anywhere") => {
            style.word_break = WordBreak::IfTooLong
        }
        ("list-style" | "list-style-type" | "list-style-position", _) => {
            if property != "list-style-type" {
                style.marker_is_inside = words(value).any(|word| word == "inside");
            }
            style.marker = words(value).find_map(marker)?;
        }
        ("visibility", "visible" | "hidden") => style.visible = value == "visible",
        ("opacity", _) => style.opacity = parent.opacity * number(value)?.clamp(0.0, 1.0),
        _ => return None,
    }
    Some(())
}

fn marker(value: &str) -> Option<Marker> {
    let upper = value.starts_with("upper");
    Some(match value {
        "none" => Marker::None,
        "disc" => Marker::Disc,
        "circle" => Marker::Circle,
        "square" => Marker::Square,
        "decimal" => Marker::Decimal,
        "lower-alpha" | "upper-alpha" | "lower-latin" | "upper-latin" => Marker::Letter { upper },
        "lower-roman" | "upper-roman" => Marker::Roman { upper },
        _ => return None,
    })
}

fn block(style: &mut Style, parent: &Style, property: &str, value: &str) -> Option<()> {
    let (em, own) = (style.size, &mut style.own);
    let size = || match value {
        "auto" | "none" | "initial" => Some(None),
        _ => Length::parse(value, em).filter(|_| !value.starts_with('-')).map(Some),
    };
    match (property, value) {
        ("display", "none") => own.display = Display::None,
        ("display", "inline" | "contents") => own.display = Display::Inline,
        ("display", "inline-block" | "inline-table" | "table-cell") => own.display = Display::InlineBlock,
        ("display", "block" | "grid" | "flow-root" | "table" | "table-row") => own.display = Display::Block,
        ("display", "flex") => (own.display, own.flex.is_container) = (Display::Block, true),
        ("display", "inline-flex") => (own.display, own.flex.is_container) = (Display::InlineBlock, true),
        ("flex-direction", _) => own.flex.is_column = value.starts_with("column"),
        ("flex" | "flex-grow", _) => own.flex.grow = number(words(value).next()?)?.max(0.0),
        ("gap", _) => own.flex.gap = units(words(value).next()?, em)?.max(0.0),
        ("justify-content", _) => {
            own.flex.justify = match words(value).last()? {
                "center" => Justify::Center,
                "end" | "flex-end" | "right" => Justify::End,
                "space-between" => Justify::Between,
                "space-around" | "space-evenly" => Justify::Around,
                _ => Justify::Start,
            };
        }
        ("align-items", _) => {
            own.flex.align = match words(value).last()? {
                "start" | "flex-start" | "baseline" => Some(0.0),
                "center" => Some(0.5),
                "end" | "flex-end" => Some(1.0),
                _ => None,
            };
        }
        ("float", "left") => own.float = Some(LEFT),
        ("float", "right") => own.float = Some(RIGHT),
        ("table-layout", _) => own.has_fixed_columns = value == "fixed",
        ("max-height", _) => own.max_height = size()?,
        ("display", "list-item") => own.display = Display::ListItem,
        ("background" | "background-color", "none" | "initial") => own.background = None,
        ("background" | "background-color", _) => {
            own.background = Some(words(value).find_map(|word| color(word, style.color))?);
        }
        ("width", _) => own.width = size()?,
        ("min-width", _) => own.min_width = size()?,
        ("max-width", _) => own.max_width = size()?,
        ("height", _) => own.height = size()?,
        ("min-height", _) => own.min_height = size()?,
        ("box-sizing", _) => own.sizes_border_box = value == "border-box",
        ("overflow", _) => own.clips = matches!(value, "hidden" | "auto" | "scroll" | "clip"),
        ("vertical-align", _) => {
            own.vertical_align = match value {
                "inherit" => parent.own.vertical_align,
                "baseline" => VerticalAlign::Baseline,
                "sub" => VerticalAlign::Sub,
                "super" => VerticalAlign::Super,
                "top" | "text-top" => VerticalAlign::Top,
                "middle" | "center" | "absmiddle" => VerticalAlign::Middle,
                "bottom" | "text-bottom" => VerticalAlign::Bottom,
                _ => VerticalAlign::Raised(Length::parse(value, em)?.definite(Some(em))?),
            };
        }
        _ => return None,
    }
    Some(())
}

/// The side that a property's suffix names.
fn side(name: &str, style: &Style) -> Option<usize> {
    let (start, end) = if style.is_right_to_left() { (RIGHT, LEFT) } else { (LEFT, RIGHT) };
    Some(match name {
        "top" | "block-start" => TOP,
        "right" => RIGHT,
        "bottom" | "block-end" => BOTTOM,
        "left" => LEFT,
        "inline-start" => start,
        "inline-end" => end,
        _ => return None,
    })
}

fn spacing(style: &mut Style, property: &str, value: &str) -> Option<()> {
    let (group, suffix) = property.split_once('-').unwrap_or((property, ""));
    let (given, side) = (sides(value, |word| Length::parse(word, style.size))?, side(suffix, style));
    let lengths = if group == "margin" { &mut style.own.margin } else { &mut style.own.padding };
    match suffix {
        "" => *lengths = given,
        "inline" => [lengths[LEFT], lengths[RIGHT]] = [given[0], given[1]],
        "block" => [lengths[TOP], lengths[BOTTOM]] = [given[0], given[1]],
        _ => lengths[side?] = given[0],
    }
    Some(())
}

fn border(style: &mut Style, parent: &Style, property: &str, value: &str) -> Option<()> {
    let (em, current) = (style.size, style.color);
    let mut parts = property.split('-').skip(1).peekable();
    let only = parts.next_if(|part| side(part, style).is_some()).and_then(|part| side(part, style));
    let mut borders = style.own.border;
    let width = |word: &str| match word {
        "thin" => Some(1.0),
        "medium" => Some(3.0),
        "thick" => Some(5.0),
        _ => units(word, em),
    };
    match parts.next() {
        Some("collapse") => style.collapses_borders = value == "collapse",
        Some("spacing") => {
            let given = sides(value, |word| Some(units(word, em)?.max(0.0).floor()))?;
            style.border_spacing = [given[0], given[1]];
        }
        Some("radius") => style.own.radius = Length::parse(words(value).next()?, em)?,
        Some("width") => borders.iter_mut().zip(sides(value, width)?).for_each(|(b, w)| b.stated_width = w),
        Some("style") => borders.iter_mut().zip(sides(value, line)?).for_each(|(b, line)| b.line = line),
        Some("color") if value == "inherit" => {
            borders.iter_mut().zip(parent.own.border).for_each(|(b, outer)| b.color = outer.color)
        }
        Some("color") => {
            borders
                .iter_mut()
                .zip(sides(value, |word| color(word, current))?)
                .for_each(|(b, c)| b.color = Some(c));
        }
        Some(_) => return None,
        None => {
            borders = [Border {
                stated_width: words(value).find_map(width).unwrap_or(Border::default().stated_width),
                line: words(value).find_map(line).unwrap_or(Line::None),
                color: words(value).find_map(|word| color(word, current)),
            }; 4];
        }
    }
    match only {
        Some(side) => style.own.border[side] = borders[side],
        None => style.own.border = borders,
    }
    Some(())
}

fn line(word: &str) -> Option<Line> {
    Some(match word {
        "none" | "hidden" => Line::None,
        "solid" => Line::Solid,
        "dashed" => Line::Dashed,
        "dotted" => Line::Dotted,
        "double" => Line::Double,
        "inset" | "groove" => Line::Inset,
        "outset" | "ridge" => Line::Outset,
        _ => return None,
    })
}
