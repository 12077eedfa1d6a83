//! Tables: a container of rows, each a container of cells.
//!
//! A merged cell has `colspan` or `rowspan`, covers its hidden neighbours, and keeps the size of its own slot as its
//! alternate bounds.

use edgewise_model::{CellKey, Error, Model, Position};
use edgewise_shapes::ResolvedStyle;
use kurbo::{Rect, Size, Vec2};

use super::{
    layout::{Layout, bounds, header, members},
    neat,
    placing::{set_size, shift},
    set_key,
};
use crate::{Page, document::PageMut};

const SMALLEST: f64 = 10.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::canvas) enum Axis {
    Rows,
    Columns,
}

impl Axis {
    fn span_key(self) -> &'static str {
        match self {
            Self::Rows => "rowspan",
            Self::Columns => "colspan",
        }
    }
}

/// A table, one of its rows, or one of its cells.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::canvas) struct TablePlace {
    pub(in crate::canvas) table: CellKey,
    pub(in crate::canvas) row: Option<CellKey>,
    pub(in crate::canvas) cell: Option<CellKey>,
}

impl TablePlace {
    pub(in crate::canvas) fn of(model: &Model, cell: CellKey) -> Option<Self> {
        let chain: Vec<_> = model.lineage(cell).take(3).collect();
        let depth = chain.iter().position(|&above| Layout::of(model, above) == Some(Layout::Table))?;
        let below = |levels| depth.checked_sub(levels).map(|index: usize| chain[index]);
        Some(Self { table: chain[depth], row: below(1), cell: below(2) }).filter(|_| model[cell].is_vertex())
    }
}

/// A table read out of the model, to be changed and written back.
struct Grid {
    table: CellKey,
    rows: Vec<(CellKey, Vec<CellKey>)>,
    widths: Vec<f64>,
    heights: Vec<f64>,
}

fn span(model: &Model, cell: CellKey, axis: Axis) -> usize {
    model[cell].style.get(axis.span_key()).and_then(|text| text.parse().ok()).unwrap_or(1).clamp(1, 1 << 20)
}

fn is_merged(model: &Model, cell: CellKey) -> bool {
    span(model, cell, Axis::Rows) > 1 || span(model, cell, Axis::Columns) > 1
}

impl Grid {
    fn read(model: &Model, table: CellKey) -> Self {
        let rows: Vec<_> = members(model, table).into_iter().map(|row| (row, members(model, row))).collect();
        let slot = |cell: CellKey| {
            let own = model[cell].geometry.as_ref().and_then(|geometry| geometry.alternate_bounds());
            own.filter(|_| is_merged(model, cell)).unwrap_or_else(|| bounds(model, cell))
        };
        let mut widths = Vec::new();
        for (_, cells) in &rows {
            widths.extend(cells.iter().skip(widths.len()).map(|&cell| slot(cell).width()));
        }
        Self {
            table,
            heights: rows.iter().map(|&(row, _)| bounds(model, row).height()).collect(),
            rows,
            widths,
        }
    }

    /// The row and column of a place, or the last where it names none.
    fn indices(&self, place: TablePlace) -> (usize, usize) {
        let row = self.rows.iter().position(|&(row, _)| Some(row) == place.row);
        let column = row.and_then(|row| self.rows[row].1.iter().position(|&cell| Some(cell) == place.cell));
        (
            row.unwrap_or(self.rows.len().saturating_sub(1)),
            column.unwrap_or(self.widths.len().saturating_sub(1)),
        )
    }

    fn write(&self, model: &mut Model) {
        let Some(&(first_row, _)) = self.rows.first().filter(|_| !self.widths.is_empty()) else { return };
        let title = |model: &Model, cell: CellKey| header(&ResolvedStyle::vertex(&model[cell].style));
        let (corner, indent) = (title(model, self.table), title(model, first_row));
        let width = indent.x + self.widths.iter().sum::<f64>();
        let sum = |sizes: &[f64], from, count| sizes.iter().skip(from).take(count).sum::<f64>();
        let mut y = corner.y;
        for (index, (row, cells)) in self.rows.iter().enumerate() {
            let height = self.heights[index];
            model.update_geometry(*row, |geometry| {
                geometry.set_bounds(Rect::from_origin_size((corner.x, y), (width, height)));
            });
            let mut x = indent.x;
            for (column, &cell) in cells.iter().enumerate() {
                let slot = Size::new(self.widths[column], height - indent.y);
                let size = Size::new(
                    sum(&self.widths, column, span(model, cell, Axis::Columns)),
                    sum(&self.heights, index, span(model, cell, Axis::Rows)) - indent.y,
                );
                model.update_geometry(cell, |geometry| {
                    geometry.set_bounds(Rect::from_origin_size((x, indent.y), size));
                    if size != slot || geometry.alternate_bounds().is_some() {
                        geometry.set_alternate_bounds(Some(slot.to_rect()));
                    }
                });
                x += slot.width;
            }
            y += height;
        }
        model.update_geometry(self.table, |geometry| set_size(geometry, Size::new(corner.x + width, y)));
    }

    /// Lengthens or shortens the merges that reach across the line before `index`.
    fn adjust_merges(&self, model: &mut Model, axis: Axis, index: usize, change: isize) {
        for (row, column, cell) in self.cells() {
            let (start, span) = (if axis == Axis::Rows { row } else { column }, span(model, cell, axis));
            if start < index && index < start + span {
                set_key(model, cell, axis.span_key(), Some(&span.saturating_add_signed(change).to_string()));
            }
        }
    }

    fn cells(&self) -> impl Iterator<Item = (usize, usize, CellKey)> {
        self.rows.iter().enumerate().flat_map(|(row, (_, cells))| {
            cells.iter().enumerate().map(move |(column, &cell)| (row, column, cell))
        })
    }

    fn hide_covered_cells(&self, model: &mut Model) {
        let mut covered_until = vec![0; self.widths.len()];
        for (row, column, cell) in self.cells() {
            let shown = covered_until[column] <= row;
            model.set_visible(cell, shown);
            if shown {
                let columns = covered_until.iter_mut().skip(column).take(span(model, cell, Axis::Columns));
                columns.for_each(|until| *until = row + span(model, cell, Axis::Rows));
            }
        }
    }
}

pub(super) fn lay_out(model: &mut Model, table: CellKey) {
    Grid::read(model, table).write(model);
}

/// Resizes a table, a row or a cell by changing rows and columns. Returns false for any other cell.
pub(super) fn resize(model: &mut Model, cell: CellKey, from: Rect, to: Rect) -> bool {
    let Some(place) = TablePlace::of(model, cell).filter(|place| !model[place.table].collapsed) else {
        return false;
    };
    let mut grid = Grid::read(model, place.table);
    if grid.widths.is_empty() {
        return false;
    }
    let (growth, (row, column)) = (to.size() - from.size(), grid.indices(place));
    let only =
        |part: Option<CellKey>, index: usize, len| if part.is_some() { index..index + 1 } else { 0..len };
    let (columns, rows) =
        (only(place.cell, column, grid.widths.len()), only(place.row, row, grid.heights.len()));
    stretch(&mut grid.widths[columns], growth.width);
    stretch(&mut grid.heights[rows], growth.height);
    let moved: Vec2 = to.origin() - from.origin();
    shift(model, place.table, moved);
    grid.write(model);
    true
}

/// Shares out growth in proportion, in whole units but for the last share.
fn stretch(sizes: &mut [f64], growth: f64) {
    let total: f64 = sizes.iter().sum();
    let Some((last, others)) = sizes.split_last_mut().filter(|_| growth != 0.0 && total > 0.0) else {
        return;
    };
    others.iter_mut().for_each(|size| *size = (*size * (total + growth) / total).round().max(SMALLEST));
    *last = neat(total + growth - others.iter().sum::<f64>()).max(SMALLEST);
}

impl Page<'_> {
    /// The cell that takes the text meant for this one: in a table or row with no title, its first cell.
    pub(in crate::canvas) fn label_holder(&self, mut cell: CellKey) -> CellKey {
        while TablePlace::of(self.model, cell).is_some_and(|place| place.cell.is_none())
            && self.is_untitled(cell)
            && let Some(first) =
                members(self.model, cell).into_iter().find(|&part| self.scene.state(part).is_some())
        {
            cell = first;
        }
        cell
    }

    /// Whether it is a row that only holds its cells, and has nothing of its own to read or write.
    pub(in crate::canvas) fn is_bare_row(&self, cell: CellKey) -> bool {
        TablePlace::of(self.model, cell).is_some_and(|place| place.row == Some(cell))
            && self.is_untitled(cell)
    }

    fn is_untitled(&self, cell: CellKey) -> bool {
        let cell = &self.model[cell];
        cell.value.label().is_empty() && header(&ResolvedStyle::vertex(&cell.style)) == Vec2::ZERO
    }
}

impl PageMut<'_> {
    /// Fits a copied row into the merges around it: those that reach across it grow, and it starts none downwards.
    pub(in crate::canvas) fn weave_in(&mut self, row: CellKey) {
        let model = &mut *self.model;
        let Some(place) = TablePlace::of(model, row).filter(|place| place.row == Some(row)) else { return };
        for cell in members(model, row) {
            if span(model, cell, Axis::Rows) > 1 {
                unmerge(model, cell);
            }
        }
        let grid = Grid::read(model, place.table);
        grid.adjust_merges(model, Axis::Rows, grid.indices(place).0, 1);
        grid.hide_covered_cells(model);
    }

    /// Adds an empty row or column that looks like the one at `place`.
    pub(in crate::canvas) fn insert_line(
        &mut self,
        place: TablePlace,
        axis: Axis,
        after: bool,
    ) -> Result<(), Error> {
        let model = &mut *self.model;
        let grid = Grid::read(model, place.table);
        let (row, column) = grid.indices(place);
        let (index, originals) = line(&grid, axis, row, column);
        grid.adjust_merges(model, axis, index + usize::from(after), 1);
        for original in originals {
            let copy = model.clone_cell(original);
            let parent = model.parent(original).unwrap_or(place.table);
            model.insert(
                parent,
                copy,
                if after { Position::After(original) } else { Position::Before(original) },
            )?;
            model.set_value(copy, "");
            for cell in if axis == Axis::Rows { members(model, copy) } else { vec![copy] } {
                model.set_value(cell, "");
                model
                    .children(cell)
                    .collect::<Vec<_>>()
                    .into_iter()
                    .try_for_each(|inner| model.remove(inner))?;
                unmerge(model, cell);
            }
        }
        Grid::read(model, place.table).hide_covered_cells(model);
        Ok(())
    }

    /// Removes the row or column at `place`, and with the last one the table.
    pub(in crate::canvas) fn remove_line(&mut self, place: TablePlace, axis: Axis) -> Result<(), Error> {
        let grid = Grid::read(self.model, place.table);
        if (if axis == Axis::Rows { grid.heights.len() } else { grid.widths.len() }) <= 1 {
            return self.remove(&[place.table]);
        }
        let (row, column) = grid.indices(place);
        let (index, doomed) = line(&grid, axis, row, column);
        grid.adjust_merges(self.model, axis, index, -1);
        self.remove(&doomed)?;
        Grid::read(self.model, place.table).hide_covered_cells(self.model);
        Ok(())
    }

    /// Merges the block that the given cells of one table span, or splits a single merged cell.
    pub(in crate::canvas) fn merge_cells(&mut self, table: CellKey, cells: &[CellKey]) {
        let model = &mut *self.model;
        let grid = Grid::read(model, table);
        let chosen: Vec<_> = grid.cells().filter(|(.., cell)| cells.contains(cell)).collect();
        let block = chosen.iter().map(|&(row, column, cell)| {
            let spans = (span(model, cell, Axis::Columns) as f64, span(model, cell, Axis::Rows) as f64);
            Rect::from_origin_size((column as f64, row as f64), spans)
        });
        let Some(block) = block.reduce(|all, one| all.union(one)) else { return };
        let inside =
            |&(row, column, _): &(usize, usize, CellKey)| block.contains((column as f64, row as f64));
        let members: Vec<_> = grid.cells().filter(inside).map(|(.., cell)| cell).collect();
        members.iter().for_each(|&cell| unmerge(model, cell));
        if let Some(&first) = members.first().filter(|_| chosen.len() > 1) {
            set_key(model, first, Axis::Columns.span_key(), Some(&block.width().to_string()));
            set_key(model, first, Axis::Rows.span_key(), Some(&block.height().to_string()));
        }
        grid.hide_covered_cells(model);
        grid.write(model);
    }
}

/// The index of a row or column, and the cells that make it up.
fn line(grid: &Grid, axis: Axis, row: usize, column: usize) -> (usize, Vec<CellKey>) {
    match axis {
        Axis::Rows => (row, grid.rows.get(row).map(|&(row, _)| row).into_iter().collect()),
        Axis::Columns => {
            (column, grid.rows.iter().filter_map(|(_, cells)| cells.get(column).copied()).collect())
        }
    }
}

fn unmerge(model: &mut Model, cell: CellKey) {
    if is_merged(model, cell) {
        model.update_geometry(cell, |geometry| {
            set_size(geometry, geometry.alternate_bounds().unwrap_or(geometry.bounds()).size());
        });
        [Axis::Rows, Axis::Columns].into_iter().for_each(|axis| set_key(model, cell, axis.span_key(), None));
    }
}
