//! Plain labels, which draw.io sets as lines of SVG text.

use kurbo::Rect;

use super::{
    Align, Direction, Format, LabelStyle, Overflow, Placement,
    css::{Border, LINE_HEIGHT, Style},
    flow::{Block, Fragment, Room, extent, paint_box, rect},
    frame::round,
    label::Set,
    shown,
};

/// How far the clip reaches past the box.
const CLIP_MARGIN: f64 = 2.0;

pub(super) fn set(text: &str, label: &LabelStyle, placement: &Placement) -> Set {
    let mut style = Style::root(label);
    let (size, (width, height)) = (style.size, placement.room());
    let (x, y) = (placement.anchor.x as f32, placement.anchor.y as f32);
    let (before, above) = (label.align.fraction() as f32, label.vertical_align.fraction() as f32);
    let lines = shown(text).split('\n');
    let step = round(size * LINE_HEIGHT);
    let text_height = size + (lines.clone().count() - 1) as f32 * step;
    let clips = label.overflow == Overflow::Hidden && width > 0.0 && height > 0.0;
    let aligned_height = match label.overflow {
        Overflow::Fill => height,
        _ if clips => text_height.min(height),
        _ => text_height,
    };
    let lift = if label.vertical_align == Align::End && label.overflow != Overflow::Fill { 2.0 } else { 1.0 };
    let first_baseline = y - above * aligned_height + size - lift;
    // SVG anchors the start of a line, wherever its direction puts that.
    let anchored = if label.direction == Direction::RightToLeft { 1.0 - before } else { before };

    let (ascent, descent) = extent(style.font, size);
    let mut letters = Fragment::default();
    let mut inked: Option<Rect> = None;
    for (index, line) in lines.enumerate() {
        let line = Block::root(line, Format::Plain, style.clone()).lay_out(Room { width: 0.0, height: None });
        let Some([own_baseline, _]) = line.baselines else { continue };
        let (left, baseline) = (x - anchored * line.width, first_baseline + index as f32 * step);
        let cell = rect(left, baseline - ascent, line.width, ascent + descent);
        inked = Some(inked.map_or(cell, |known| known.union(cell)));
        letters.place(line, left, baseline - own_baseline);
    }
    let frame = inked.unwrap_or(rect(x, y - above * text_height, 0.0, text_height));

    let mut all = Fragment::default();
    if label.background.is_some() || label.border.is_some() {
        let behind = match label.overflow {
            Overflow::Fill | Overflow::Width => {
                rect(x - before * width + 1.0, y - above * aligned_height, width - 2.0, aligned_height + 2.0)
            }
            _ => frame + kurbo::Vec2::new(0.0, 1.0),
        };
        let corner = ((behind.x0 - 1.0).floor(), (behind.y0 - 1.0).floor());
        let line = if label.border.is_some() { 1.0 } else { 0.0 };
        let size = ((behind.width() + 2.0).ceil() + line, behind.height().ceil() + line);
        style.own.background = label.background;
        style.own.border = [label.border.map(Border::thin).unwrap_or_default(); 4];
        paint_box(&style, Rect::from_origin_size(corner, size), &mut all.pieces);
    }
    all.place(letters, 0.0, 0.0);
    let clip = rect(x - before * width, y - above * height, width, height).inflate(CLIP_MARGIN, CLIP_MARGIN);
    Set { pieces: all.pieces, frame, clip: clips.then_some(clip) }
}
