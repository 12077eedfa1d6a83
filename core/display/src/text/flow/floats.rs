//! Boxes that stand beside the lines of their paragraph.

use super::{Block, Fragment};
use crate::text::css::LEFT;

/// Later floats go under the earlier ones, so that a line has few to look at.
const MAX_SIDE_BY_SIDE: usize = 16;

#[derive(Default)]
pub(super) struct Floats {
    standing: Vec<Float>,
    /// The first of the paragraph's objects that may still need a place.
    pub next: usize,
}

struct Float {
    is_left: bool,
    /// The side that faces the text.
    edge: f32,
    bottom: f32,
}

impl Floats {
    /// The left and the width of the room for a paragraph's next line.
    pub(super) fn room(&mut self, paragraph: &Fragment) -> (f32, f32) {
        self.standing.retain(|float| float.bottom > paragraph.height);
        let edges = |is_left| self.standing.iter().filter(move |f| f.is_left == is_left).map(|f| f.edge);
        let left = edges(true).fold(0.0, f32::max);
        (left, edges(false).fold(paragraph.width, f32::min) - left)
    }

    pub(super) fn add(&mut self, index: usize, block: &Block, float: Fragment, paragraph: &mut Fragment) {
        while (self.room(paragraph).1 < float.width || self.standing.len() >= MAX_SIDE_BY_SIDE)
            && self.move_past_one(paragraph)
        {}
        let ((left, width), is_left) = (self.room(paragraph), block.style.own.float == Some(LEFT));
        let x = if is_left { left } else { left + width - float.width };
        let edge = if is_left { x + float.width } else { x };
        self.standing.push(Float { is_left, edge, bottom: paragraph.height + float.height });
        self.next = index + 1;
        paragraph.place(Fragment { baselines: None, ..float }, x, paragraph.height);
    }

    /// Moves the end of the paragraph below the float that ends first, if there is one.
    pub(super) fn move_past_one(&self, paragraph: &mut Fragment) -> bool {
        let below =
            self.standing.iter().map(|float| float.bottom).filter(|bottom| *bottom > paragraph.height);
        below.reduce(f32::min).map(|bottom| paragraph.height = bottom).is_some()
    }
}
