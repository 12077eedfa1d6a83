//! Actions on what holds what: deleting, grouping, folding, locking, and the rows and columns of tables.

use edgewise_model::{CellKey, Error};

use super::{SAMPLE, is_free, on_cells, on_cells_with};
use crate::{
    Editor, Page,
    canvas::edit::{Ability, Axis, TablePlace, set_key},
    document::PageMut,
};

fn is_deletable(page: &Page, cell: CellKey) -> bool {
    page.allows(cell, Ability::Delete)
}

fn is_in_table(page: &Page, cell: CellKey) -> bool {
    TablePlace::of(page.model, cell).is_some() && is_free(page, cell)
}

fn is_plain_group(page: &Page, cell: CellKey) -> bool {
    page.model[cell].is_vertex()
        && page.model.is_group(cell)
        && is_free(page, cell)
        && TablePlace::of(page.model, cell).is_none()
}

fn is_member(page: &Page, cell: CellKey) -> bool {
    let in_vertex = page.model.parent(cell).is_some_and(|parent| page.model[parent].is_vertex());
    in_vertex
        && is_free(page, cell)
        && TablePlace::of(page.model, cell).is_none_or(|place| place.row.is_none())
}

pub(super) fn register(editor: &mut Editor) {
    on_cells(editor, "delete", is_deletable, delete);
    on_cells(editor, "delete-with-edges", is_deletable, |page, cells| {
        let edges =
            page.model.connected_edges(cells).into_iter().filter(|&edge| is_deletable(&page.view(), edge));
        delete(page, &cells.iter().copied().chain(edges).collect::<Vec<_>>())
    });
    let is_whole: super::Filter = |page, cell| {
        is_free(page, cell) && TablePlace::of(page.model, cell).is_none_or(|place| place.row.is_none())
    };
    let group = on_cells(editor, "group", is_whole, |page, cells| {
        let group = page.group(&page.model.topmost(cells))?;
        page.selection.set(group);
        Ok(())
    });
    group.enabled(|editor| editor.page().selection.len() > 1);
    on_cells(editor, "ungroup", is_plain_group, |page, groups| {
        let mut freed = Vec::new();
        for group in page.model.topmost(groups) {
            freed.extend(page.ungroup(group)?);
        }
        page.selection.set(freed);
        Ok(())
    });
    on_cells(editor, "remove-from-group", is_member, |page, cells| {
        page.focus.group = None;
        page.model.topmost(cells).into_iter().try_for_each(|cell| {
            let outer = page.model.ancestors(cell).nth(1);
            outer.map_or(Ok(()), |outer| page.reparent(&[cell], outer))
        })
    });
    on_cells(editor, "enter-group", is_plain_group, |page, groups| {
        page.focus.group = groups.first().copied();
        groups.iter().take(1).for_each(|&group| page.fold(group, false));
        page.selection.clear();
        Ok(())
    });
    let exit = editor.actions.add_simple("exit-group", |editor| {
        let page = editor.page_mut();
        let left = page.focus.group.take();
        page.selection.set(left);
    });
    exit.enabled(|editor| editor.page().focus.group.is_some());

    let fold = |collapsed| {
        move |page: &mut PageMut, cells: &[CellKey]| {
            cells.iter().for_each(|&cell| page.fold(cell, collapsed));
            Ok(())
        }
    };
    on_cells(
        editor,
        "collapse",
        |page, cell| {
            page.model.is_group(cell)
                && page.model[cell].is_vertex()
                && !page.model[cell].collapsed
                && is_free(page, cell)
        },
        fold(true),
    );
    on_cells(editor, "expand", |page, cell| page.model[cell].collapsed && is_free(page, cell), fold(false));
    on_cells(editor, "lock", |_, _| true, lock).checked(|editor, _| is_all_locked(&editor.page()));
    register_tables(editor);
}

fn register_tables(editor: &mut Editor) {
    let read_side = |name: &str| {
        let sides = [
            ("row-above", Axis::Rows, false),
            ("row-below", Axis::Rows, true),
            ("column-before", Axis::Columns, false),
            ("column-after", Axis::Columns, true),
        ];
        sides.into_iter().find(|side| side.0 == name).map(|(_, axis, after)| (axis, after))
    };
    let first =
        |page: &PageMut, cells: &[CellKey]| cells.first().and_then(|&cell| TablePlace::of(page.model, cell));
    on_cells_with(editor, "table-insert", is_in_table, read_side, move |page, cells, (axis, after)| {
        first(page, cells).map_or(Ok(()), |place| page.insert_line(place, axis, after))
    });
    for (key, axis) in [("table-delete-row", Axis::Rows), ("table-delete-column", Axis::Columns)] {
        on_cells(editor, key, is_in_table, move |page, cells| {
            let Some(place) = first(page, cells) else { return Ok(()) };
            page.selection.set([place.table]);
            page.remove_line(place, axis)
        });
    }
    let is_table_cell: super::Filter = |page, cell| {
        is_free(page, cell) && TablePlace::of(page.model, cell).is_some_and(|place| place.cell.is_some())
    };
    on_cells(editor, "table-merge", is_table_cell, move |page, cells| {
        first(page, cells).into_iter().for_each(|place| page.merge_cells(place.table, cells));
        Ok(())
    });
}

/// A table keeps its shape: its cells are emptied, and its rows are taken out properly.
fn delete(page: &mut PageMut, cells: &[CellKey]) -> Result<(), Error> {
    let mut whole = Vec::new();
    for cell in page.model.topmost(cells) {
        match TablePlace::of(page.model, cell) {
            Some(TablePlace { cell: Some(_), .. }) => {
                page.model.set_value(cell, page.model[cell].value.with_label(""))
            }
            Some(place @ TablePlace { row: Some(_), .. }) => page.remove_line(place, Axis::Rows)?,
            _ => whole.push(cell),
        }
    }
    page.remove(&whole)
}

fn is_all_locked(page: &Page) -> bool {
    !page.selection.is_empty()
        && page.selection.cells().iter().take(SAMPLE).all(|&cell| page.flag(cell, "locked", false))
}

/// Writes all the keys that draw.io writes, so that older versions of it respect the lock too.
fn lock(page: &mut PageMut, cells: &[CellKey]) -> Result<(), Error> {
    let locks = !is_all_locked(&page.view());
    for &cell in cells {
        set_key(page.model, cell, "locked", locks.then_some("1"));
        for ability in [
            Ability::Move,
            Ability::Resize,
            Ability::Rotate,
            Ability::Delete,
            Ability::Edit,
            Ability::Connect,
        ] {
            set_key(page.model, cell, ability.key(), locks.then_some("0"));
        }
    }
    Ok(())
}
