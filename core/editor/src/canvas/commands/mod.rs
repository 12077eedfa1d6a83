//! The canvas's actions.

mod arrange;
mod clipboard;
mod create;
mod edges;
mod format;
mod pages;
mod select;
mod structure;
mod view;

use edgewise_model::{CellKey, Error};

use super::edit::{Ability, Direction};
use crate::{
    Editor, Page,
    actions::{Action, bad_argument},
    chrome::Text,
    document::PageMut,
};
pub(super) use clipboard::Clipboard;

/// Menus ask about the selection every frame, so they look at no more cells than this.
const SAMPLE: usize = 200;

pub(super) fn register(editor: &mut Editor) {
    editor
        .actions
        .add_simple("undo", |editor| editor.document_mut().undo())
        .enabled(|editor| editor.document().can_undo());
    editor
        .actions
        .add_simple("redo", |editor| editor.document_mut().redo())
        .enabled(|editor| editor.document().can_redo());
    let groups = [
        arrange::register,
        clipboard::register,
        create::register,
        edges::register,
        format::register,
        pages::register,
        select::register,
        structure::register,
        view::register,
    ];
    groups.into_iter().for_each(|register| register(editor));
}

/// Which of the selected cells an action is about.
type Filter = fn(&Page, CellKey) -> bool;

fn any_selected(editor: &Editor, filter: Filter) -> bool {
    let page = editor.page();
    page.selection.len() > SAMPLE || page.selection.cells().iter().any(|&cell| filter(&page, cell))
}

fn selected(page: &Page, filter: Filter) -> Vec<CellKey> {
    page.selection.cells().iter().copied().filter(|&cell| filter(page, cell)).collect()
}

fn is_free(page: &Page, cell: CellKey) -> bool {
    !page.is_locked(cell)
}

fn is_movable_vertex(page: &Page, cell: CellKey) -> bool {
    page.model[cell].is_vertex() && page.allows(cell, Ability::Move)
}

/// Registers an action that edits those selected cells that pass a filter, and is enabled when there are any.
fn on_cells<'a>(
    editor: &'a mut Editor,
    key: &str,
    filter: Filter,
    edit: impl Fn(&mut PageMut, &[CellKey]) -> Result<(), Error> + Send + Sync + 'static,
) -> &'a mut Action {
    on_cells_with(editor, key, filter, |_| Some(()), move |page, cells, ()| edit(page, cells))
}

/// As [`on_cells`], for an action that reads an argument.
fn on_cells_with<'a, T: 'static>(
    editor: &'a mut Editor,
    key: &str,
    filter: Filter,
    read: fn(&str) -> Option<T>,
    edit: impl Fn(&mut PageMut, &[CellKey], T) -> Result<(), Error> + Send + Sync + 'static,
) -> &'a mut Action {
    let action = editor.actions.add(key, move |editor, argument| {
        let value = read(argument.unwrap_or_default()).ok_or_else(|| bad_argument(argument))?;
        let cells = selected(&editor.page(), filter);
        editor.edit_page(|page| edit(page, &cells, value));
        Ok(())
    });
    action.enabled(move |editor| any_selected(editor, filter))
}

fn direction(argument: Option<&str>) -> Result<Direction, Text> {
    Direction::ALL
        .into_iter()
        .find(|direction| Some(direction.name()) == argument)
        .ok_or_else(|| bad_argument(argument))
}
