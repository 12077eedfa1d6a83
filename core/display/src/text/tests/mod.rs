//! Tests of labels. They need only the bundled fonts.

mod blocks;
mod hostile;
mod inline;
mod markup;
mod placing;

use std::sync::Arc;

use kurbo::{Point, Rect, Size};

use super::*;
use crate::Color;

const RED: Color = Color::rgb(255, 0, 0);

/// Wrapped markup that starts at the origin.
fn style() -> LabelStyle {
    LabelStyle {
        format: Format::Html,
        wrap: true,
        align: Align::Start,
        vertical_align: Align::Start,
        ..LabelStyle::default()
    }
}

fn label(text: &str, style: LabelStyle, width: f64, height: f64) -> Label {
    Label::new(
        text,
        Arc::new(style),
        Placement { size: Size::new(width, height), ..Placement::at(Point::ZERO) },
    )
}

/// Markup in lines of this width.
fn flow(html: &str, width: f64) -> Layout {
    label(html, style(), width - 2.0, 0.0).layout().clone()
}

fn run<'a>(layout: &'a Layout, text: &str) -> &'a GlyphRun {
    layout
        .runs()
        .find(|run| run.text.trim() == text)
        .unwrap_or_else(|| panic!("no {text:?} in {:?}", lines(layout)))
}

/// The left and the baseline of a run, in whole units.
fn place(layout: &Layout, text: &str) -> (f32, f32) {
    let glyph = run(layout, text).glyphs[0];
    (glyph.x.round(), glyph.y)
}

fn lines(layout: &Layout) -> Vec<String> {
    let runs: Vec<_> = layout.runs().collect();
    let lines = runs.chunk_by(|a, b| a.glyphs[0].y == b.glyphs[0].y);
    lines.map(|line| line.iter().map(|run| &*run.text).collect()).collect()
}

fn rects(layout: &Layout, wanted: Color) -> Vec<Rect> {
    let of_color = |piece: &Piece| match piece {
        Piece::Rect { rect, color } if *color == wanted => Some(*rect),
        _ => None,
    };
    layout.pieces.iter().filter_map(of_color).collect()
}
