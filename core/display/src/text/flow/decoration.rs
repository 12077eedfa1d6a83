//! Backgrounds and borders.

use kurbo::{BezPath, Insets, Rect, Shape};

use crate::{
    Color,
    text::{
        Piece,
        css::{BOTTOM, Border, LEFT, Line, RIGHT, Style, TOP},
    },
};

const MAX_DASHES: f64 = 300.0;
const TOLERANCE: f64 = 0.01;

/// Paints an element's border box.
pub(in crate::text) fn paint_box(style: &Style, rect: Rect, pieces: &mut Vec<Piece>) {
    let own = &style.own;
    let widths = own.border.map(|border| f64::from(border.width()));
    let insets = Insets::new(widths[LEFT], widths[TOP], widths[RIGHT], widths[BOTTOM]);
    let radius = f64::from(own.radius.of(rect.size().min_side() as f32));
    let background = own.background.map(|color| style.paint(color));
    if radius > 0.0 && !own.shares_borders {
        let outer = rect.to_rounded_rect(radius).to_path(TOLERANCE);
        pieces.extend(background.map(|color| Piece::Path { path: outer.clone(), color }));
        if let Some(side) = widths.iter().position(|width| *width > 0.0) {
            let hole = (rect - insets).to_rounded_rect((radius - widths[side]).max(0.0)).to_path(TOLERANCE);
            let path = outer.into_iter().chain(hole.reverse_subpaths()).collect();
            pieces.push(Piece::Path { path, color: border_color(style, side) });
        }
        return;
    }
    let outer = if own.shares_borders { rect + insets * 0.5 } else { rect };
    let inner = outer - insets;
    // A shared border may be painted already, by the neighbour.
    pieces.extend(
        background.map(|color| Piece::Rect { rect: if own.shares_borders { inner } else { rect }, color }),
    );
    for side in (0..4).filter(|side| widths[*side] > 0.0) {
        let strip = match side {
            TOP => Rect { y1: inner.y0, ..outer },
            BOTTOM => Rect { y0: inner.y1, ..outer },
            LEFT => Rect { x0: outer.x0, x1: inner.x0, ..inner },
            _ => Rect { x0: inner.x1, x1: outer.x1, ..inner },
        };
        paint_side(own.border[side], strip, matches!(side, TOP | BOTTOM), border_color(style, side), pieces);
    }
}

/// Leaves out what lies outside an area. Glyphs, pictures and paths go or stay whole.
pub(super) fn crop(pieces: &mut Vec<Piece>, area: Rect) {
    pieces.retain_mut(|piece| {
        match piece {
            Piece::Rect { rect, .. } => *rect = rect.intersect(area),
            Piece::Run(run) if !run.right_to_left => {
                let kept = run
                    .glyphs
                    .iter()
                    .take_while(|glyph| f64::from(glyph.x + glyph.advance / 2.0) <= area.x1)
                    .count();
                if let Some(first_cut) = run.glyphs.get(kept).map(|glyph| glyph.cluster) {
                    run.text = run.text[..first_cut.into()].into();
                    run.glyphs =
                        run.glyphs.iter().take_while(|glyph| glyph.cluster < first_cut).copied().collect();
                }
                if run.glyphs.is_empty() {
                    return false;
                }
            }
            _ => {}
        }
        area.contains(piece.bounds().center())
    });
}

fn border_color(style: &Style, side: usize) -> Color {
    const RELIEF: Color = Color::rgb(238, 238, 238);
    let Border { line, color, .. } = style.own.border[side];
    style.paint(match line {
        Line::Inset | Line::Outset if style.own.shares_borders => color.unwrap_or(style.color),
        Line::Inset | Line::Outset if (line == Line::Inset) == matches!(side, TOP | LEFT) => {
            darker(color.unwrap_or(RELIEF))
        }
        Line::Inset | Line::Outset => color.unwrap_or(RELIEF),
        _ => color.unwrap_or(style.color),
    })
}

/// The shaded side of a relief: a third of the full range darker.
fn darker(color: Color) -> Color {
    let brightest = f32::from(color.r.max(color.g).max(color.b)).max(1.0);
    let [r, g, b] =
        [color.r, color.g, color.b].map(|c| (f32::from(c) * (1.0 - 84.0 / brightest).max(0.0)) as u8);
    Color::rgba(r, g, b, color.a)
}

fn paint_side(border: Border, strip: Rect, is_level: bool, color: Color, pieces: &mut Vec<Piece>) {
    let (length, width) = (if is_level { strip.width() } else { strip.height() }, f64::from(border.width()));
    let part = |along: f64, long: f64, across: f64, wide: f64| {
        let (corner, size) =
            if is_level { ((along, across), (long, wide)) } else { ((across, along), (wide, long)) };
        Rect::from_origin_size(strip.origin() + corner, size)
    };
    let (dash, gap) = match border.line {
        Line::Dotted => (width, width),
        Line::Dashed if width < 3.0 => (3.0 * width, 2.0 * width),
        Line::Dashed => (2.0 * width, width),
        Line::Double if width >= 3.0 => {
            let lines = [0.0, width * 2.0 / 3.0].map(|across| part(0.0, length, across, width / 3.0));
            return pieces.extend(lines.map(|rect| Piece::Rect { rect, color }));
        }
        _ => (length, 0.0),
    };
    let count = ((length + gap) / (dash + gap)).round().min(MAX_DASHES);
    if gap == 0.0 || count < 2.0 {
        return pieces.push(Piece::Rect { rect: strip, color });
    }
    let step = (length - dash) / (count - 1.0);
    let dashes = (0..count as u32).map(|index| part(f64::from(index) * step, dash, 0.0, width));
    pieces.push(Piece::Path {
        path: dashes.flat_map(|dash| dash.path_elements(TOLERANCE)).collect::<BezPath>(),
        color,
    });
}
