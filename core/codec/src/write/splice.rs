//! Brings the text of a page up to date with its model, changing as little as it can.

use std::{borrow::Cow, ops::Range};

use edgewise_model::{CellKey, End, Fragment, Model};
use rayon::prelude::*;

use super::{CellIds, Spelling, respell::respell};
use crate::{
    limits::Budget,
    read::{Ids, RawCell, Scan, keep_reference},
    sequence::longest_increasing,
    warning::Notes,
    xml::{Layout, Writer},
};

/// A cell of the text.
struct Old {
    span: Range<usize>,
    /// The model's cell with its id.
    key: Option<CellKey>,
    same_parent: bool,
    same_data: bool,
}

/// The text for `model`, borrowed if nothing differs. Gives none if it is better written afresh.
pub(super) fn splice<'t>(text: &'t str, model: &Model, spelling: &Spelling<'_>) -> Option<Cow<'t, str>> {
    let mut scan = Scan::of_text(text, &Budget::default()).ok().filter(|scan| !scan.notes.has_repairs())?;
    let properties = model.properties();
    if scan.pieces.is_empty() {
        let is_blank = model.cell_count() == 2 && model.to_fragment() == Fragment::blank_page();
        return (is_blank && *properties == scan.properties).then_some(text.into());
    }
    let ids = CellIds::new(model);
    let (mut old, unnamed) = compare(&mut scan, model, &ids);
    let positions = positions(&old, model);
    let (stays, inserted) = arrange(model, &positions, &old);
    let is_same = inserted.is_empty() && old.iter().zip(&stays).all(|(old, &stays)| stays && old.same_data);
    if is_same && *properties == scan.properties {
        return Some(text.into());
    }
    // Made-up ids depend on the other cells, so after any edit they must be written down.
    unnamed.into_iter().for_each(|index| old[index].same_data = false);

    let mut out = String::with_capacity(text.len() + text.len() / 64);
    let head = &text[..old[0].span.start];
    if *properties == scan.properties {
        out.push_str(head.trim_ascii_end());
    } else {
        let tag = scan.model_tag.filter(|_| properties.children == scan.properties.children)?;
        let mut writer = Writer::new(Layout::COMPACT);
        writer.start(spelling.dialect.names().model);
        writer.attributes(&properties.attributes);
        out.extend([&head[..tag.start], &writer.finish(), head[tag.end..].trim_ascii_end()]);
    }

    let separator = line_before(head);
    let layout = layout_of(text, &old, separator);
    let write = |out: &mut String, cell: CellKey| match positions[cell.index()].map(|at| &old[at as usize]) {
        Some(old) if old.same_parent && old.same_data => out.push_str(&text[old.span.clone()]),
        old => {
            let mut writer = Writer::new(layout);
            spelling.write_cell(&mut writer, &ids.record(cell));
            let new = writer.finish();
            out.push_str(&old.map(|old| respell(&new, &text[old.span.clone()], layout)).unwrap_or(new));
        }
    };
    let mut inserted = inserted.into_iter().peekable();
    let mut copied = head.trim_ascii_end().len();
    let mut insert_before = |out: &mut String, index| {
        while let Some((_, cell)) = inserted.next_if(|&(before, _)| before == index) {
            out.push_str(separator);
            write(out, cell);
        }
    };
    for (index, Old { span, key, .. }) in old.iter().enumerate() {
        insert_before(&mut out, index);
        // Comments and unknown elements stay where they are, even when the cell after them goes.
        let lead = &text[copied..span.start];
        match key.filter(|_| stays[index]) {
            Some(cell) => {
                out.push_str(lead);
                write(&mut out, cell);
            }
            None => out.push_str(lead.trim_ascii_end()),
        }
        copied = span.end;
    }
    insert_before(&mut out, old.len());
    Some((out + &text[copied..]).into())
}

/// Each cell of the text beside the model's, and the positions of those that have no id in the text.
fn compare(scan: &mut Scan, model: &Model, ids: &CellIds<'_>) -> (Vec<Old>, Vec<usize>) {
    let mut unnamed = Vec::new();
    if scan.cells().any(|raw| raw.cell.id.is_empty()) {
        let renamed = Ids::of(&scan.pieces, &mut Notes::default()).into_renamed();
        let cells = scan.pieces.iter_mut().flatten().filter(|raw| raw.cell.id.is_empty());
        for (raw, (index, id)) in cells.zip(renamed) {
            raw.cell.id = id;
            unnamed.push(index);
        }
    }
    let compare = |mut raw: RawCell| {
        let key = model.find(&raw.cell.id);
        let record = key.map(|key| ids.record(key));
        let same_data = record.as_ref().is_some_and(|record| {
            let same_ends =
                End::BOTH.map(|end| match (record.terminals[end as usize], &*raw.terminals[end as usize]) {
                    ("", "") => true,
                    ("", missing) => {
                        keep_reference(&mut raw.cell, end, missing);
                        true
                    }
                    (now, before) => now == before,
                });
            same_ends == [true; 2] && raw.cell == *record.cell
        });
        Old {
            span: raw.span,
            key,
            same_parent: record.is_some_and(|record| raw.parent == record.parent),
            same_data,
        }
    };
    (
        std::mem::take(&mut scan.pieces)
            .into_par_iter()
            .flat_map_iter(|piece| piece.into_iter().map(compare))
            .collect(),
        unnamed,
    )
}

/// Each cell's position in the text, by the index of its key.
fn positions(old: &[Old], model: &Model) -> Vec<Option<u32>> {
    let mut positions = vec![None; model.key_bound()];
    for (position, old) in old.iter().enumerate() {
        if let Some(key) = old.key {
            positions[key.index()] = Some(position as u32);
        }
    }
    positions
}

/// Which cells of the text stay in place, and before which position each other cell of the model goes.
///
/// A reader only needs siblings in order, so the longest ordered run of each parent's children stays, whatever
/// order the text has otherwise. A cell that moves takes its descendants along.
fn arrange(model: &Model, positions: &[Option<u32>], old: &[Old]) -> (Vec<bool>, Vec<(usize, CellKey)>) {
    let candidate =
        |cell: CellKey| positions[cell.index()].map(|at| at as usize).filter(|&at| old[at].same_parent);
    let mut stays = vec![false; old.len()];
    if let Some(at) = candidate(model.root()) {
        stays[at] = true;
    }
    // For a cell that moves, the position of the next sibling that stays.
    let mut before = rustc_hash::FxHashMap::default();
    let mut inserted = Vec::new();
    let mut furthest = 0;
    let mut cells = model.cells();
    while let Some(cell) = cells.next() {
        let Some(at) = candidate(cell).filter(|&at| stays[at]) else {
            let at = before.get(&cell).copied().unwrap_or(furthest);
            inserted.extend(model.descendants(cell).map(|cell| (at, cell)));
            cells.skip_children();
            continue;
        };
        furthest = furthest.max(at + 1);
        if model.is_leaf(cell) {
            continue;
        }
        let candidates: Vec<_> = model.children(cell).filter_map(candidate).collect();
        longest_increasing(&candidates).into_iter().for_each(|index| stays[candidates[index]] = true);
        let mut next = None;
        for child in model.children(cell).rev() {
            match candidate(child).filter(|&at| stays[at]) {
                Some(at) => next = Some(at),
                None => before.extend(next.map(|next| (child, next))),
            }
        }
    }
    inserted.sort_by_key(|&(at, _)| at);
    (stays, inserted)
}

/// The last line end and the indentation after it, from the white space that `text` ends with.
pub(super) fn line_before(text: &str) -> &str {
    let blank = &text[text.trim_ascii_end().len()..];
    blank.rfind('\n').map_or("", |at| &blank[at - usize::from(blank[..at].ends_with('\r'))..])
}

/// The layout of the first cell that has children, so that new cells look like the others.
fn layout_of<'t>(text: &'t str, old: &[Old], separator: &'t str) -> Layout<'t> {
    let close = if text[old[0].span.clone()].ends_with(" />") { " />" } else { "/>" };
    let sample = old.iter().find(|old| !text[old.span.clone()].ends_with("/>"));
    let Some(Old { span, .. }) = sample else { return Layout { line: separator, indent: "  ", close } };
    let cell = &text[span.clone()];
    let inner = cell[1..].find('<').map_or("", |child| line_before(&cell[..=child]));
    let indent = inner.strip_prefix(line_before(&text[..span.start])).filter(|indent| !indent.contains('\n'));
    Layout { line: if inner.is_empty() { "" } else { separator }, indent: indent.unwrap_or("  "), close }
}
