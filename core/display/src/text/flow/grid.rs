//! From a table's markup to its grid of cells.

use std::rc::Rc;

use super::{
    Block, Content,
    build::Builder,
    table::{Cell, Table},
};

use crate::text::{
    RichNode, RichTag,
    css::{BOTTOM, Border, Display, LEFT, Length, Line, RIGHT, Style, TOP, TextAlign},
    markup::attribute,
};

/// Cells further right are left out.
const MAX_COLUMNS: usize = 256;

struct Grid<'a> {
    builder: &'a mut Builder,
    table: Table,
    /// What the table's attributes state for its cells.
    cell_context: String,
    /// For each column, the latest cell that covers it.
    latest: Vec<Option<usize>>,
    /// Cells that touch, and the side of the first at which they do.
    neighbours: Vec<(usize, usize, usize)>,
}

pub(super) fn build(
    builder: &mut Builder,
    mut style: Rc<Style>,
    attributes: &[(String, String)],
    children: &[RichNode],
) -> Block {
    let mut cell_context = String::new();
    if let Some(padding) = count(attributes, "cellpadding") {
        cell_context += &format!("padding: {padding}px;");
    }
    if attribute(attributes, "border").is_some() && count(attributes, "border") != Some(0) {
        let line = if attribute(attributes, "bordercolor").is_some() { "solid" } else { "inset" };
        cell_context += &format!("border: 1px {line}; border-color: inherit;");
    }
    // The `align` attribute of an ancestor places the table, and stops there.
    if style.aligns_blocks {
        let style = Rc::make_mut(&mut style);
        (style.align, style.aligns_blocks) = (TextAlign::Start, false);
    }

    let mut grid =
        Grid { builder, table: Table::default(), cell_context, latest: Vec::new(), neighbours: Vec::new() };
    let mut captions = Vec::new();
    for group in [RichTag::Caption, RichTag::Colgroup, RichTag::Thead, RichTag::Tbody, RichTag::Tfoot] {
        for (node, _, children) in elements(children).filter(|(_, tag, _)| *tag == group) {
            let Some(group_style) = grid.builder.style(node, &style, "") else { continue };
            match group {
                RichTag::Caption => captions.push(grid.builder.block(Rc::new(group_style), children)),
                RichTag::Colgroup => grid.columns(children, &group_style),
                _ => grid.rows(children, &group_style),
            }
        }
    }
    grid.table.columns.resize(grid.latest.len(), None);
    if style.collapses_borders {
        grid.collapse_borders(Rc::make_mut(&mut style));
    }
    let table = Block::new(style.clone(), Content::Table(grid.table));
    if captions.is_empty() {
        return table;
    }
    captions.push(table);
    let mut wrapper = style.inherited(Display::InlineBlock);
    wrapper.own.width = style.own.width.filter(|width| matches!(width, Length::Share(_)));
    Block::new(Rc::new(wrapper), Content::Blocks(captions))
}

fn count(attributes: &[(String, String)], name: &str) -> Option<usize> {
    attribute(attributes, name)?.trim().trim_end_matches("px").parse().ok()
}

fn elements(nodes: &[RichNode]) -> impl Iterator<Item = (&RichNode, RichTag, &[RichNode])> {
    nodes.iter().filter_map(|node| match node {
        RichNode::Element { tag, children, .. } => Some((node, *tag, children.as_slice())),
        RichNode::Text { .. } => None,
    })
}

impl Grid<'_> {
    fn columns(&mut self, nodes: &[RichNode], group: &Style) {
        self.table
            .columns
            .extend(nodes.iter().filter_map(|node| Some(self.builder.style(node, group, "")?.own.width)));
    }

    fn rows(&mut self, nodes: &[RichNode], group: &Style) {
        let rows: Vec<_> = (elements(nodes).filter(|(_, tag, _)| *tag == RichTag::Tr))
            .filter_map(|(node, _, cells)| Some((self.builder.style(node, group, "")?, cells)))
            .collect();
        let group_end = self.table.rows.len() + rows.len();
        for (mut style, cells) in rows {
            style.own.background = style.own.background.or(group.own.background);
            let mut column = 0;
            for node in cells {
                column = self.cell(node, &style, column, group_end).unwrap_or(column);
            }
            self.table.rows.push(style.own);
        }
    }

    /// Adds a cell in the first free column from this one, and gives the column after it.
    fn cell(&mut self, node: &RichNode, row_style: &Style, from: usize, group_end: usize) -> Option<usize> {
        let RichNode::Element { tag, attributes, children, .. } = node else { return None };
        let row = self.table.rows.len();
        let covering = |column: usize| self.latest.get(column).copied().flatten();
        let is_taken = |cell: &usize| self.table.cells[*cell].rows.contains(&row);
        let column = (from..MAX_COLUMNS).find(|column| covering(*column).filter(is_taken).is_none())?;
        let span = |name, most: usize| count(attributes, name).unwrap_or(1).clamp(1, most);
        let columns = column..column + span("colspan", MAX_COLUMNS - column);
        let rows = row..row + span("rowspan", group_end - row);

        let index = self.table.cells.len();
        let above = columns.clone().filter_map(covering).map(|other| (index, other, TOP));
        let beside = [(column.wrapping_sub(1), LEFT), (columns.end, RIGHT)].into_iter();
        let beside =
            beside.filter_map(|(column, side)| Some((index, covering(column).filter(is_taken)?, side)));
        let neighbours: Vec<_> = above.chain(beside).collect();

        let centred = *tag == RichTag::Th && row_style.align == TextAlign::Start;
        let context = format!("{}{}", self.cell_context, if centred { "text-align: center" } else { "" });
        let mut style = self.builder.style(node, row_style, &context)?;
        style.own.background = style.own.background.or(row_style.own.background);
        self.neighbours.extend(neighbours);
        self.latest.resize(self.latest.len().max(columns.end), None);
        self.latest[columns.clone()].fill(Some(index));
        let end = columns.end;
        self.table.cells.push(Cell { block: self.builder.block(Rc::new(style), children), rows, columns });
        Some(end)
    }

    /// Gives each line of the grid the strongest border that is stated for it.
    fn collapse_borders(&mut self, style: &mut Style) {
        let Table { cells, rows, columns } = &mut self.table;
        let strength = |border: &Border| (border.width(), !matches!(border.line, Line::Inset | Line::Outset));
        let stronger = |a: Border, b: Border| if strength(&b) > strength(&a) { b } else { a };
        let mut borders: Vec<_> =
            cells.iter().map(|c| c.block.style.own.border.map(|b| b.colored(c.block.style.color))).collect();
        let mut outer = [Border::default(); 4];
        for (cell, borders) in cells.iter().zip(&mut borders) {
            let at_edge = [
                cell.rows.start == 0,
                cell.columns.end == columns.len(),
                cell.rows.end == rows.len(),
                cell.columns.start == 0,
            ];
            for side in 0..4 {
                if at_edge[side] || matches!(side, TOP | BOTTOM) {
                    let row = if side == BOTTOM { cell.rows.end - 1 } else { cell.rows.start };
                    borders[side] = stronger(borders[side], rows[row].border[side]);
                }
                if at_edge[side] {
                    borders[side] = stronger(borders[side], style.own.border[side].colored(style.color));
                    outer[side] = stronger(outer[side], borders[side]);
                }
            }
        }
        let stated = borders.clone();
        for (cell, other, side) in self.neighbours.iter().copied() {
            let opposite = (side + 2) % 4;
            let shared = stronger(stated[other][opposite], stated[cell][side]);
            borders[cell][side] = stronger(shared, borders[cell][side]);
            borders[other][opposite] = stronger(borders[other][opposite], shared);
        }
        for (cell, borders) in cells.iter_mut().zip(borders) {
            let own = &mut Rc::make_mut(&mut cell.block.style).own;
            (own.border, own.shares_borders) = (borders, true);
        }
        // The cells paint the outer border; the table only leaves room for its outer half.
        style.own.padding = outer.map(|border| Length::Units(border.width() / 2.0));
        (style.own.border, style.border_spacing) = (Default::default(), [0.0; 2]);
    }
}
