//! The widths of a table's columns, by the automatic layout of CSS tables.

use super::{
    Widths,
    table::{Table, grow},
};
use crate::text::css::{LEFT, Length, RIGHT, Style};

pub(super) struct Columns {
    min: Vec<f32>,
    max: Vec<f32>,
    /// Whether a width in units is stated.
    is_fixed: Vec<bool>,
    /// The part of the table that is stated, or zero.
    shares: Vec<f32>,
}

impl Columns {
    pub(super) fn measure(table: &Table, style: &Style) -> Self {
        let (gap, ignores_contents) =
            (style.border_spacing[0], style.own.has_fixed_columns && style.own.width.is_some());
        let count = table.columns.len();
        let (mut min, mut max, mut shares) =
            (vec![0.0_f32; count], vec![0.0_f32; count], vec![0.0_f32; count]);
        let mut fixed: Vec<Option<f32>> = vec![None; count];
        let mut state = |column: usize, width| match width {
            Some(Length::Units(units)) => fixed[column] = Some(units.max(fixed[column].unwrap_or(0.0))),
            Some(Length::Share(share)) => shares[column] = shares[column].max(share),
            _ => {}
        };
        table.columns.iter().enumerate().for_each(|(column, width)| state(column, *width));
        let mut spanning = Vec::new();
        for cell in &table.cells {
            let (own, column) = (&cell.block.style.own, cell.columns.start);
            let insets = own.insets(0.0)[LEFT] + own.insets(0.0)[RIGHT];
            let widths =
                cell.block.content_widths().map(|width| if ignores_contents { 0.0 } else { width + insets });
            let stated = cell.block.stated(own.width, None, RIGHT).map(|width| width + insets);
            if cell.columns.len() == 1 {
                (min[column], max[column]) = (min[column].max(widths.min), max[column].max(widths.max));
                state(column, stated.map(Length::Units).or(own.width));
            } else {
                spanning.push((cell.columns.clone(), Widths { max: stated.unwrap_or(widths.max), ..widths }));
            }
        }
        let mut unclaimed = 1.0_f32;
        for column in 0..count {
            max[column] = fixed[column].unwrap_or(max[column]).max(min[column]);
            shares[column] = shares[column].min(unclaimed);
            unclaimed -= shares[column];
        }
        let is_fixed: Vec<_> = fixed.iter().map(Option::is_some).collect();
        spanning.sort_by_key(|(range, _)| range.len());
        for (range, widths) in spanning {
            let widths = widths.map(|width| width - (range.len() - 1) as f32 * gap);
            grow(&mut min[range.clone()], &is_fixed[range.clone()], widths.min);
            grow(&mut max[range.clone()], &is_fixed[range.clone()], widths.max);
            range.for_each(|column| max[column] = max[column].max(min[column]));
        }
        Self { min, max, is_fixed, shares }
    }

    pub(super) fn widths(&self) -> Widths {
        Widths { min: self.min.iter().sum(), max: self.max.iter().sum() }
    }

    /// Shares out a width: first what each must have, then stated shares, then stated units, then what each would like.
    pub(super) fn share(&self, total: f32) -> Vec<f32> {
        let mut widths = self.min.clone();
        for stage in 0..3 {
            let wanted = |column: usize| match self.shares[column] {
                share if share > 0.0 => (share * total).max(self.min[column]),
                _ if stage == 2 || (stage == 1 && self.is_fixed[column]) => self.max[column],
                _ => self.min[column],
            };
            let (given, asked) = (widths.iter().sum::<f32>(), (0..widths.len()).map(wanted).sum::<f32>());
            let part = if asked > given { ((total - given) / (asked - given)).clamp(0.0, 1.0) } else { 0.0 };
            widths
                .iter_mut()
                .enumerate()
                .for_each(|(column, width)| *width += (wanted(column) - *width) * part);
        }
        let has_share: Vec<_> = self.shares.iter().map(|share| *share > 0.0).collect();
        let is_stated: Vec<_> = has_share.iter().zip(&self.is_fixed).map(|(a, b)| *a || *b).collect();
        grow(&mut widths, if is_stated.contains(&false) { &is_stated } else { &has_share }, total);
        widths
    }
}
