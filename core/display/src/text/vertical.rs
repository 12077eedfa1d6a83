//! Vertical writing: the text is set in level lines, and then given a quarter turn clockwise.

use kurbo::{Affine, BezPath, Point, Size};

use super::{Align, Direction, Format, GlyphRun, LabelStyle, Piece, Placement, flow::shift, label::Set};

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
    let direction = Direction::LeftToRight;
    let size = Size::new(placement.size.height - 2.0, placement.size.width + 2.0);
    Some((
        LabelStyle { align: style.vertical_align, vertical_align, direction, ..style.clone() },
        Placement { size, rotation: placement.rotation + 90.0, ..*placement },
    ))
}

/// Does what the turn alone does not: puts the first line on the left, and keeps East Asian characters upright.
pub(super) fn adjust(set: &mut Set, direction: Direction) {
    if direction == Direction::VerticalLeftToRight {
        for piece in &mut set.pieces {
            let by = 2.0 * (set.frame.center().y - piece.bounds().center().y);
            shift(std::slice::from_mut(piece), 0.0, by as f32);
        }
    }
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
        let stands = run.text.get(glyph.cluster.into()..).is_some_and(|text| text.starts_with(is_upright));
        let turn = if stands {
            Affine::rotate_about(-std::f64::consts::FRAC_PI_2, MIDDLE)
        } else {
            Affine::IDENTITY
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
