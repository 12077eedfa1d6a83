//! The bullets and numbers of list items.

use kurbo::{Circle, Shape};

use super::{Block, Fragment, Room, extent, line::strut, rect};
use crate::text::{
    Format, Piece,
    css::{Display, LEFT, Marker, RIGHT, Spaces, Style, TextAlign},
};

/// Between a bullet and its text, besides a part of the font's ascent.
const BULLET_GAP: f32 = 7.0;

/// Puts the marker beside an item's first line, outside its padding and border.
pub(super) fn add(style: &Style, ordinal: i32, insets: [f32; 4], content: &mut Fragment) {
    if style.marker == Marker::None {
        return;
    }
    let (strut_baseline, strut_height) = strut(style);
    if content.baselines.is_none() {
        content.height = content.height.max(strut_height);
    }
    let baseline = content.baselines.get_or_insert([strut_baseline; 2])[0];
    let item_width = content.width;
    let left = |width: f32, gap: f32| {
        if style.is_right_to_left() { item_width + insets[RIGHT] + gap } else { -insets[LEFT] - gap - width }
    };
    if !matches!(style.marker, Marker::Disc | Marker::Circle | Marker::Square) {
        let mut plain = style.inherited(Display::InlineBlock);
        (plain.spaces, plain.wraps, plain.align, plain.indent) = (Spaces::Keep, false, TextAlign::Start, 0.0);
        (plain.underline, plain.line_through) = (None, None);
        let text = Block::root(&text(style.marker, ordinal), Format::Plain, plain);
        let text = text.lay_out(Room { width: 0.0, height: None });
        let x = left(text.width, 0.0);
        return content.place(Fragment { baselines: None, ..text }, x, baseline - strut_baseline);
    }
    let ascent = extent(style.font, style.size).0;
    let offset = (ascent * 2.0 / 3.0).floor();
    let size = ((offset + 1.0) / 2.0).floor();
    let top = baseline - ascent + (1.5 * (ascent - offset)).floor();
    let (rect, color) =
        (rect(left(size, offset + BULLET_GAP - size), top, size, size), style.paint(style.color));
    let circle = |grown: f64| Circle::new(rect.center(), rect.width() / 2.0 + grown).to_path(0.01);
    content.pieces.push(match style.marker {
        Marker::Disc => Piece::Path { path: circle(0.0), color },
        Marker::Circle => Piece::Path {
            path: circle(0.5).into_iter().chain(circle(-0.5).reverse_subpaths()).collect(),
            color,
        },
        _ => Piece::Rect { rect, color },
    });
}

/// A marker as characters, with the space after it.
pub(super) fn text(marker: Marker, ordinal: i32) -> String {
    let number = |text: String, upper| (if upper { text.to_uppercase() } else { text }) + ". ";
    match marker {
        Marker::None => String::new(),
        Marker::Disc => "•\u{2003}".into(),
        Marker::Circle => "◦\u{2003}".into(),
        Marker::Square => "▪\u{2003}".into(),
        Marker::Letter { upper } if ordinal > 0 => number(letters(ordinal), upper),
        Marker::Roman { upper } if (1..4000).contains(&ordinal) => number(roman(ordinal), upper),
        _ => number(ordinal.to_string(), false),
    }
}

fn letters(mut ordinal: i32) -> String {
    let mut text = String::new();
    while ordinal > 0 {
        text.insert(0, char::from(b'a' + ((ordinal - 1) % 26) as u8));
        ordinal = (ordinal - 1) / 26;
    }
    text
}

fn roman(mut ordinal: i32) -> String {
    const VALUES: [i32; 13] = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    const NUMERALS: [&str; 13] = ["m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"];
    let mut text = String::new();
    for (value, numeral) in VALUES.into_iter().zip(NUMERALS) {
        text += &numeral.repeat((ordinal / value) as usize);
        ordinal %= value;
    }
    text
}
