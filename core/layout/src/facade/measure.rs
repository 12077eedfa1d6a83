//! Estimates of the room that labels take. They need no fonts, so a layout is the same on every machine.

use edgewise_model::{Cell, CellKey, Model, Style};
use kurbo::{Insets, Size};

pub(super) fn number(style: &Style, key: &str) -> Option<f64> {
    style.get(key)?.parse().ok().filter(|value: &f64| value.abs() < 1e6)
}

/// The size of plain text that is not wrapped.
pub(crate) fn text_size(text: &str, font_size: f64) -> Size {
    let advance = |c: char| match c {
        'i' | 'j' | 'l' | 't' | 'f' | 'r' | 'I' | ' ' | '.' | ',' | ':' | ';' | '\'' => 0.32,
        'm' | 'w' | 'M' | 'W' => 0.88,
        'A'..='Z' => 0.7,
        '\u{300}'..'\u{370}' => 0.0,
        '\u{1100}'.. => 1.0,
        _ => 0.57,
    };
    let widths = text.trim().lines().map(|line| line.chars().map(advance).sum::<f64>());
    widths.fold(Size::ZERO, |size, width| {
        Size::new(size.width.max(width * font_size), size.height + 1.2 * font_size)
    })
}

fn label_size(cell: &Cell) -> Size {
    if cell.value.label().is_empty() {
        return Size::ZERO;
    }
    text_size(&crate::plain_label(cell), number(&cell.style, "fontSize").unwrap_or(12.0).abs())
}

/// The size of the largest of an edge's labels.
pub(super) fn edge_label(model: &Model, edge: CellKey) -> Size {
    let sizes = model.descendants(edge).map(|cell| label_size(&model[cell]));
    sizes.fold(Size::ZERO, |a, b| Size::new(a.width.max(b.width), a.height.max(b.height)))
}

/// How far rotation and an outside label reach past a vertex's bounds.
pub(super) fn margin(cell: &Cell, size: Size) -> Insets {
    let (sin, cos) = number(&cell.style, "rotation").unwrap_or(0.0).to_radians().sin_cos();
    let reach = |along: f64, across: f64| ((along * cos.abs() + across * sin.abs() - along) / 2.0).max(0.0);
    let mut margin = Insets::uniform_xy(reach(size.width, size.height), reach(size.height, size.width));
    let beside = matches!(cell.style.get("labelPosition"), Some("left" | "right"));
    let side = match cell.style.get("verticalLabelPosition") {
        Some("top") => Some(&mut margin.y0),
        Some("bottom") => Some(&mut margin.y1),
        _ if beside => None,
        _ => return margin,
    };
    let label = label_size(cell);
    side.into_iter().for_each(|side| *side += label.height);
    // The same on both sides, so that centred shapes stay in line.
    let overhang = if beside { label.width } else { ((label.width - size.width) / 2.0).max(0.0) };
    Insets { x0: margin.x0 + overhang, x1: margin.x1 + overhang, ..margin }
}

/// The room that a container's title takes.
pub(super) fn header(cell: &Cell, is_swimlane: bool) -> Insets {
    let title = match is_swimlane {
        true => number(&cell.style, "startSize").unwrap_or(23.0).max(0.0),
        false if cell.value.label().is_empty() => 0.0,
        false => 16.0,
    };
    match cell.style.get("horizontal") {
        Some("0") => Insets { x0: title, ..Insets::ZERO },
        _ => Insets { y0: title, ..Insets::ZERO },
    }
}
