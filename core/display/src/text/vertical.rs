//! Vertical writing: the text is set in level lines, and then given a quarter turn clockwise.

use kurbo::{Affine, BezPath, Point, Size};

use super::{
    Align, Direction, Format, GlyphRun, LabelStyle, Overflow, Piece, Placement, flow::shift, label::Set,
};

/// How far the middle of a line is above its baseline, in ems.
const LINE_MIDDLE: f32 = 0.32;

/// The level label that gives this one when it is turned. Plain labels are never vertical.
pub(super) fn level(style: &LabelStyle, placement: &Placement) -> Option<(LabelStyle, Placement)> {
    if !style.direction.is_vertical() || style.format == Format::Plain {
        return None;
    }
    let vertical_align = match style.align {
        Align::Start => Align::End,
        Align::Center => Align::Center,
        Align::End => Align::Start,
    };
    // Only the length of the lines is limited, never their number.
    let overflow = if style.overflow == Overflow::Fill { Overflow::Fill } else { Overflow::Visible };
    let direction = Direction::LeftToRight;
    let size = Size::new(placement.size.height - 2.0, placement.size.width + 2.0);
    Some((
        LabelStyle { align: style.vertical_align, vertical_align, overflow, direction, ..style.clone() },
        Placement { size, rotation: placement.rotation + 90.0, ..*placement },
    ))
}

/// Does what the turn alone does not: puts the first line on the left, and keeps East Asian characters upright.
pub(super) fn adjust(set: &mut Set, direction: Direction) {
    if direction == Direction::VerticalLeftToRight {
        for piece in &mut set.pieces {
            let middle = match piece {
                Piece::Run(run) => f64::from(run.glyphs[0].y - LINE_MIDDLE * run.size),
                _ => piece.bounds().center().y,
            };
            let by = 2.0 * (set.frame.center().y - middle);
            shift(std::slice::from_mut(piece), 0.0, by as f32);
        }
    }
    // The browser sets turned lines a little to the right of where it sets level ones.
    shift(&mut set.pieces, 0.0, -2.0);
    for piece in &mut set.pieces {
        if let Piece::Run(run) = piece
            && run.text.chars().any(is_upright)
        {
            *piece = Piece::Path { path: upright_outline(run), color: run.color };
        }
    }
}

fn upright_outline(run: &GlyphRun) -> BezPath {
    /// The middle of an ideograph, in ems from its origin.
    const MIDDLE: Point = Point::new(0.5, -0.38);
    let mut path = BezPath::new();
    for glyph in &run.glyphs {
        let upright = Affine::rotate_about(-std::f64::consts::FRAC_PI_2, MIDDLE);
        let turn = match run.text.get(glyph.cluster.into()..).and_then(|text| text.chars().next()) {
            // Stops move from the bottom left of their square to the top right.
            Some('、' | '。' | '，') => upright * Affine::translate((0.6, -0.6)),
            Some(character) if is_upright(character) => upright,
            _ => Affine::IDENTITY,
        };
        let transform = run.glyph_transform(glyph) * turn;
        path.extend(
            run.font.outline(glyph.id).iter().flat_map(|outline| outline.iter()).map(|step| transform * step),
        );
    }
    path
}

/// Kana, Hangul and ideographs. Brackets and the long vowel mark turn with the line.
fn is_upright(character: char) -> bool {
    character != 'ー'
        && matches!(character, '\u{3040}'..='\u{9fff}' | '\u{ac00}'..='\u{d7ff}' | '\u{f900}'..='\u{faff}' | '\u{20000}'..='\u{3ffff}')
}
