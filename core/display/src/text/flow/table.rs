//! Table layout: the heights of rows and the places of cells.

use std::ops::Range;

use super::{Block, Fragment, Room, Widths, columns::Columns, paint_box, rect};
use crate::text::css::{BOTTOM, BoxStyle, LEFT, Length, RIGHT, Style, TOP, VerticalAlign};

#[derive(Default)]
pub(super) struct Table {
    pub cells: Vec<Cell>,
    pub rows: Vec<BoxStyle>,
    /// The width stated for each column.
    pub columns: Vec<Option<Length>>,
}

pub(super) struct Cell {
    pub block: Block,
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

/// Rows or columns with a gap around each.
struct Tracks {
    /// Where each starts, and where one more would.
    starts: Vec<f32>,
    gap: f32,
}

impl Tracks {
    fn new(sizes: &[f32], gap: f32) -> Self {
        let ends = sizes.iter().scan(gap, |start, size| {
            *start += size + gap;
            Some(*start)
        });
        Self { starts: std::iter::once(gap).chain(ends).collect(), gap }
    }

    /// The start and size of several together.
    fn span(&self, range: &Range<usize>) -> (f32, f32) {
        (self.starts[range.start], self.starts[range.end] - self.starts[range.start] - self.gap)
    }
}

fn gaps(tracks: usize, gap: f32) -> f32 {
    if tracks == 0 { 0.0 } else { (tracks + 1) as f32 * gap }
}

impl Table {
    pub(super) fn widths(&self, style: &Style) -> Widths {
        let gap = style.border_spacing[0];
        Columns::measure(self, style).widths().map(|width| width + gaps(self.columns.len(), gap))
    }

    pub(super) fn lay_out(&self, style: &Style, room: Room) -> Fragment {
        let [across, down] = style.border_spacing;
        let widths = Columns::measure(self, style).share(room.width - gaps(self.columns.len(), across));
        let columns = Tracks::new(&widths, across);
        let contents: Vec<_> = (self.cells.iter())
            .map(|cell| {
                let insets = cell.block.style.own.insets(0.0);
                let width = (columns.span(&cell.columns).1 - insets[LEFT] - insets[RIGHT]).max(0.0);
                (cell.block.lay_out_content(Room { width, height: None }, [false; 2]), insets)
            })
            .collect();
        let available = room.height.map(|height| height - gaps(self.rows.len(), down));
        let heights = self.row_heights(&contents, available, down);
        let rows = Tracks::new(&heights, down);

        let height =
            (heights.iter().sum::<f32>() + gaps(heights.len(), down)).max(room.height.unwrap_or(0.0));
        let mut table = Fragment { width: room.width, height, ..Fragment::default() };
        for (cell, (content, insets)) in self.cells.iter().zip(contents) {
            let ((x, width), (y, height)) = (columns.span(&cell.columns), rows.span(&cell.rows));
            let x = if style.is_right_to_left() { room.width - x - width } else { x };
            paint_box(&cell.block.style, rect(x, y, width, height), &mut table.pieces);
            let spare = height - insets[TOP] - content.height - insets[BOTTOM];
            let above = match cell.block.style.own.vertical_align {
                VerticalAlign::Middle => spare / 2.0,
                VerticalAlign::Bottom => spare,
                _ => 0.0,
            };
            table.place(content, x + insets[LEFT], y + insets[TOP] + above);
        }
        table
    }

    fn row_heights(&self, contents: &[(Fragment, [f32; 4])], available: Option<f32>, gap: f32) -> Vec<f32> {
        let stated = |row: &BoxStyle| row.height.and_then(|height| height.definite(None));
        let mut heights: Vec<f32> = self.rows.iter().map(|row| stated(row).unwrap_or(0.0)).collect();
        let mut is_fixed: Vec<bool> = self.rows.iter().map(|row| stated(row).is_some()).collect();
        let mut shares: Vec<_> = self.rows.iter().map(|row| row.height).collect();
        let mut cells: Vec<_> = self.cells.iter().zip(contents).collect();
        cells.sort_by_key(|(cell, _)| cell.rows.len());
        for (Cell { block, rows, .. }, (content, insets)) in cells {
            let stated = block.stated(block.style.own.height, None, TOP);
            let needed = insets[TOP] + content.height.max(stated.unwrap_or(0.0)) + insets[BOTTOM];
            grow(&mut heights[rows.clone()], &is_fixed[rows.clone()], needed - (rows.len() - 1) as f32 * gap);
            if rows.len() == 1 {
                is_fixed[rows.start] |= stated.is_some();
                shares[rows.start] = shares[rows.start].or(block.style.own.height);
            }
        }
        if let Some(available) = available {
            let mut spare = available - heights.iter().sum::<f32>();
            for (row, share) in shares.into_iter().enumerate() {
                if let Some(Length::Share(share)) = share {
                    let more = (share * available - heights[row]).min(spare).max(0.0);
                    (heights[row], spare, is_fixed[row]) = (heights[row] + more, spare - more, true);
                }
            }
            grow(&mut heights, &is_fixed, available);
        }
        heights
    }
}

/// Brings the sum of sizes up to `total`, in proportion, sparing the fixed ones if there are others.
pub(super) fn grow(sizes: &mut [f32], is_fixed: &[bool], total: f32) {
    let spare = total - sizes.iter().sum::<f32>();
    let all_fixed = is_fixed.iter().all(|fixed| *fixed);
    let mut growing: Vec<_> =
        sizes.iter_mut().zip(is_fixed).filter(|(_, fixed)| all_fixed || !**fixed).collect();
    let (sum, count) = (growing.iter().map(|(size, _)| **size).sum::<f32>(), growing.len() as f32);
    for (size, _) in growing.iter_mut().filter(|_| spare > 0.0) {
        **size += spare * if sum > 0.0 { **size / sum } else { 1.0 / count };
    }
}
