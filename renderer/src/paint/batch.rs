//! Few draws in true paint order.
//!
//! A part joins the earliest batch of its kind that comes no sooner than anything it overlaps. So the number of
//! draws follows the depth of overlap, and not the number of cells.

use crate::{
    PixelRect,
    encode::{Kind, Part, Sheet},
};

/// The side of the squares in which overlap is noted.
const STEP: i64 = 16;

/// Parts that are drawn together, each with the number of its sheet.
pub(super) struct Batch<'a> {
    pub(super) kind: &'a Kind,
    pub(super) parts: Vec<(usize, &'a Part)>,
}

pub(super) fn batch(sheets: &[Sheet], size: [u32; 2]) -> Vec<Batch<'_>> {
    let parts = sheets
        .iter()
        .enumerate()
        .flat_map(|(index, sheet)| sheet.parts.iter().map(move |part| (index, part)));
    if parts.clone().all(|(_, part)| matches!(part.kind, Kind::Solid)) {
        return vec![Batch { kind: &Kind::Solid, parts: parts.collect() }];
    }
    let grid = PixelRect::of_size(size).squares(STEP);
    let columns = grid.width() as usize;
    let mut latest = vec![0_u32; columns * grid.height() as usize];
    let mut batches: Vec<Batch<'_>> = Vec::new();
    for (sheet, part) in parts {
        let squares = PixelRect::around(part.bounds.inflate(1.0, 1.0)).squares(STEP).intersect(grid);
        if squares.is_empty() {
            continue;
        }
        let rows = (squares.y0..squares.y1).map(|y| {
            let start = y as usize * columns + squares.x0 as usize;
            start..start + squares.width() as usize
        });
        let soonest =
            rows.clone().map(|row| latest[row].iter().fold(0, |a, &b| a.max(b))).max().unwrap_or(0) as usize;
        let found = batches[soonest..].iter().position(|batch| alike(batch.kind, &part.kind));
        let index = found.map_or(batches.len(), |later| soonest + later);
        if found.is_none() {
            batches.push(Batch { kind: &part.kind, parts: Vec::new() });
        }
        batches[index].parts.push((sheet, part));
        rows.for_each(|row| latest[row].fill(index as u32));
    }
    batches
}

fn alike(a: &Kind, b: &Kind) -> bool {
    match (a, b) {
        (Kind::Picture(a, a_size), Kind::Picture(b, b_size)) => {
            a_size == b_size && a.identity() == b.identity()
        }
        _ => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}
