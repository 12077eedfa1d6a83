//! Blocks, lines and tables, set as Chromium sets them.
//!
//! `build` turns markup into a tree of [`Block`]s whose paragraphs are already shaped. Laying a block out yields a
//! [`Fragment`] with its own origin, which its parent shifts into place. Each block is measured once and laid out
//! once, and the tree is no deeper than the markup's limit.

mod block;
mod breaks;
mod build;
mod columns;
mod decoration;
mod flex;
mod floats;
mod grid;
mod line;
mod marker;
mod paragraph;
mod table;
mod wrap;

use std::{cell::OnceCell, rc::Rc, sync::Arc};

pub(super) use decoration::paint_box;
use kurbo::{Affine, Rect, Vec2};
use paragraph::Paragraph;
use table::Table;

use super::{Font, Piece, css::Style};
use crate::Image;

pub(super) struct Block {
    style: Rc<Style>,
    content: Content,
    /// The number of a list item.
    ordinal: Option<i32>,
    content_widths: OnceCell<Widths>,
}

enum Content {
    Blocks(Vec<Block>),
    Flex(Vec<Block>),
    Paragraph(Paragraph),
    Table(Table),
    /// None if the picture is not to be had.
    Image(Option<Arc<Image>>),
}

/// The widths of something with every line broken, and with none.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Widths {
    pub min: f32,
    pub max: f32,
}

/// The content box of a container.
#[derive(Debug, Clone, Copy)]
pub(super) struct Room {
    pub width: f32,
    pub height: Option<f32>,
}

/// Something laid out, with its top left corner at the origin.
#[derive(Default)]
pub(super) struct Fragment {
    pub width: f32,
    pub height: f32,
    pub pieces: Vec<Piece>,
    /// Of its first and last line.
    pub baselines: Option<[f32; 2]>,
    /// Above and below it, with those of its children that reach through.
    margins: [Margin; 2],
}

/// Adjoining vertical margins, which collapse into one.
#[derive(Debug, Clone, Copy, Default)]
struct Margin {
    positive: f32,
    negative: f32,
}

impl Block {
    fn new(style: Rc<Style>, content: Content) -> Self {
        Self { style, content, ordinal: None, content_widths: OnceCell::new() }
    }
}

impl Widths {
    fn map(self, change: impl Fn(f32) -> f32) -> Self {
        Self { min: change(self.min), max: change(self.max) }
    }

    /// The width that shrinks to fit.
    pub(super) fn fit(self, available: f32) -> f32 {
        self.max.min(available).max(self.min)
    }
}

impl Fragment {
    /// Takes in a child, with its corner at this point.
    pub(super) fn place(&mut self, mut child: Self, x: f32, y: f32) {
        shift(&mut child.pieces, x, y);
        if self.pieces.is_empty() {
            self.pieces = child.pieces;
        } else {
            self.pieces.append(&mut child.pieces);
        }
        if let Some([first, last]) = child.baselines {
            self.baselines = Some([self.baselines.map_or(first + y, |known| known[0]), last + y]);
        }
    }
}

impl Margin {
    fn of(length: f32) -> Self {
        Self { positive: length.max(0.0), negative: length.min(0.0) }
    }

    fn join(self, other: Self) -> Self {
        Self { positive: self.positive.max(other.positive), negative: self.negative.min(other.negative) }
    }

    fn length(self) -> f32 {
        self.positive + self.negative
    }
}

pub(super) fn shift(pieces: &mut [Piece], x: f32, y: f32) {
    let by = Vec2::new(x.into(), y.into());
    for piece in pieces {
        match piece {
            Piece::Rect { rect, .. } | Piece::Image { rect, .. } => *rect = *rect + by,
            Piece::Path { path, .. } => path.apply_affine(Affine::translate(by)),
            Piece::Run(run) => run.glyphs.iter_mut().for_each(|g| (g.x, g.y) = (g.x + x, g.y + y)),
        }
    }
}

pub(super) fn rect(x: f32, y: f32, width: f32, height: f32) -> Rect {
    Rect::new(x.into(), y.into(), (x + width).into(), (y + height).into())
}

/// The font's ascent and descent, which the browser rounds to whole units.
pub(super) fn extent(font: Font, size: f32) -> (f32, f32) {
    ((font.ascent() * size).round(), (font.descent() * size).round())
}
