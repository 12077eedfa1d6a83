//! Placing flowed text at its anchor.
//!
//! draw.io puts the text in a box, and aligns that box in a slot at the anchor. The overflow mode decides the sizes of
//! the two, which of them has the background, and whether the box cuts the text off.

use super::{
    Align, LabelStyle, Overflow, Placement,
    css::{Border, Length, Style},
    flow::{Block, Fragment, Room, paint_box, rect},
    label::Set,
};

/// The slot is this much wider than the label's own box.
const SLACK: f32 = 2.0;

pub(super) fn set(text: &str, label: &LabelStyle, placement: &Placement) -> Set {
    let (width, height) = placement.room();
    let (overflow, wraps) = (label.overflow, label.wrap && width + SLACK > 0.0);
    let whole = |length: f32| round(length).max(0.0);
    let slot_width = match overflow {
        Overflow::Visible if !wraps => None,
        Overflow::Width | Overflow::Block if !wraps => Some(whole(width)),
        _ => Some(whole(width + SLACK)),
    };
    let fills = overflow == Overflow::Fill;
    let max_height = match overflow {
        Overflow::Hidden => true,
        Overflow::Width => height > 0.0,
        Overflow::Block => label.vertical_align == Align::Center,
        Overflow::Visible | Overflow::Fill => false,
    }
    .then(|| whole(height));

    let mut style = Style::root(label);
    style.wraps = wraps;
    let mut outer = style.inherited(Default::default());
    let decorated =
        if matches!(overflow, Overflow::Fill | Overflow::Width) { &mut outer } else { &mut style };
    decorated.own.background = label.background;
    decorated.own.border = [label.border.map(Border::thin).unwrap_or_default(); 4];
    let inset = outer.own.border[0].width();
    let stretches = matches!(overflow, Overflow::Fill | Overflow::Width | Overflow::Block);
    style.own.width = stretches.then_some(Length::Share(1.0));
    style.own.height = fills.then_some(Length::Share(1.0));

    let block = Block::root(text, label.format, style);
    let box_width = match overflow {
        Overflow::Visible => block.widths().fit(slot_width.unwrap_or(0.0)),
        Overflow::Hidden => block.widths().max.min(slot_width.unwrap_or(0.0)),
        _ => whole(width),
    };
    let room = Room { width: box_width - 2.0 * inset, height: fills.then(|| whole(height) - 2.0 * inset) };
    let content = block.lay_out(room);
    let box_height = if fills { whole(height) } else { content.height + 2.0 * inset };
    let box_height = box_height.min(max_height.unwrap_or(f32::INFINITY));

    // With no size of its own the slot is one unit large, and starts at the anchor.
    let start = |anchor: f64, align: Align, reach: f32, slot: Option<f32>, size: f32| {
        let before = align.fraction() as f32;
        round(anchor as f32 - slot.map_or(0.0, |_| before * reach)) + before * (slot.unwrap_or(1.0) - size)
    };
    let x = start(placement.anchor.x, label.align, width + SLACK, slot_width, box_width);
    let y = start(placement.anchor.y, label.vertical_align, height, fills.then(|| whole(height)), box_height);

    let frame = rect(x, y, box_width, box_height);
    let mut all = Fragment::default();
    paint_box(&outer, frame, &mut all.pieces);
    all.place(content, x + inset, y + inset);
    let clips = matches!(overflow, Overflow::Hidden | Overflow::Fill | Overflow::Width);
    Set { pieces: all.pieces, frame, clip: clips.then_some(frame) }
}

/// Halves go up, so that a shift by whole units changes nothing.
pub(super) fn round(value: f32) -> f32 {
    (value + 0.5).floor()
}
