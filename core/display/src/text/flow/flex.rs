//! Flexible boxes with one row or one column.

use super::{Block, Fragment, Room, Widths};
use crate::text::css::{Flex, Justify};

pub(super) fn widths(items: &[Block], flex: Flex) -> Widths {
    let join = |a: f32, b: f32| if flex.is_column { a.max(b) } else { a + flex.gap + b };
    let widths = items.iter().map(Block::widths);
    widths.reduce(|a, b| Widths { min: join(a.min, b.min), max: join(a.max, b.max) }).unwrap_or_default()
}

pub(super) fn lay_out(items: &[Block], flex: Flex, room: Room) -> Fragment {
    let all = widths(items, flex);
    let growth: f32 = items.iter().map(|item| item.style.own.flex.grow).sum();
    let width_of = |item: &Block| {
        let own = item.widths();
        match flex.align {
            Some(_) if flex.is_column => own.fit(room.width),
            None if flex.is_column => room.width,
            _ if room.width >= all.max => {
                own.max + (room.width - all.max) * item.style.own.flex.grow / growth.max(1.0)
            }
            _ if room.width <= all.min => own.min,
            _ => own.min + (own.max - own.min) * (room.width - all.min) / (all.max - all.min),
        }
    };
    let in_column = |item: &Block| flex.is_column && item.style.own.width.is_some();
    let boxes: Vec<_> = (items.iter())
        .map(|item| {
            item.lay_out_apart(Room {
                width: if in_column(item) { room.width } else { width_of(item) },
                ..room
            })
        })
        .collect();

    // Pairs are along the row or column, and across it.
    let turned = |(a, b): (f32, f32)| if flex.is_column { (b, a) } else { (a, b) };
    let sizes = || boxes.iter().map(|item| turned((item.width, item.height)));
    let count = boxes.len().max(1) as f32;
    let used = sizes().map(|size| size.0).sum::<f32>() + flex.gap * (count - 1.0);
    let height = room.height.unwrap_or(turned((used, sizes().map(|size| size.1).fold(0.0, f32::max))).1);
    let (length, breadth) = turned((room.width, height));
    let spare = length - used;
    let (mut along, between) = match flex.justify {
        Justify::Start => (0.0, 0.0),
        Justify::Center => (spare / 2.0, 0.0),
        Justify::End => (spare, 0.0),
        Justify::Between => (0.0, spare.max(0.0) / (count - 1.0).max(1.0)),
        Justify::Around => (spare.max(0.0) / count / 2.0, spare.max(0.0) / count),
    };
    let mut fragment = Fragment { width: room.width, height, ..Fragment::default() };
    for item in boxes {
        let size = turned((item.width, item.height));
        let (x, y) = turned((along, (breadth - size.1) * flex.align.unwrap_or(0.0)));
        fragment.place(item, x, y);
        along += size.0 + flex.gap + between;
    }
    fragment
}
