//! The view models and actions of the panels. A panel that is out of view costs nothing.

pub(super) mod find;
pub(super) mod format;
pub(super) mod layers;
pub(super) mod navigator;
pub(super) mod outline;

use edgewise_display::Camera;
use edgewise_model::CellKey;

use super::{
    ChromeUpdate,
    publish::{changed, offer, page_stamp},
};
use crate::{Editor, actions::bad_argument};

/// The most cells that a panel reads again at each step of a drag. With more, it waits for the drop.
const LIVE_CELLS: usize = 500;
/// A cell that is smaller on the screen is zoomed to when it is shown.
const LEGIBLE_PIXELS: f64 = 30.0;

#[derive(Default)]
pub(super) struct Panels {
    find: find::Find,
    navigator: navigator::Navigator,
    pub(super) outline: outline::Outline,
}

/// The cell of the page in view whose id is an action's argument.
fn cell_named(editor: &Editor, id: Option<&str>) -> Result<CellKey, super::Text> {
    id.and_then(|id| editor.page().model.find(id)).ok_or_else(|| bad_argument(id))
}

pub(super) fn register(editor: &mut Editor) {
    find::register(editor);
    layers::register(editor);
    outline::register(editor);
    editor.actions.add("reveal", |editor, id| {
        let pages = &editor.file().pages;
        let mut near_first = [editor.document().page_index()].into_iter().chain(0..pages.len());
        let found = near_first.find_map(|index| Some((index, pages[index].model.find(id?)?)));
        let (index, cell) = found.ok_or("console-cell-gone")?;
        show_cell(editor, index, cell);
        Ok(())
    });
    let clear = editor.actions.add_simple("clear-console", |editor| editor.areas.chrome.console.clear());
    clear.enabled(|editor| !editor.areas.chrome.console.is_empty()).passive();
}

/// Selects a cell and scrolls to it, or to the folded group that hides it.
fn show_cell(editor: &mut Editor, page: usize, cell: CellKey) {
    editor.document_mut().show_page(page);
    editor.sync_camera();
    editor.reveal(cell);
    let page = editor.page();
    let bounds = page.bounds_of(page.selection.cells()).filter(|_| page.selection.contains(cell));
    if let Some(bounds) = bounds.filter(|bounds| bounds.size().max_side() * page.camera.zoom < LEGIBLE_PIXELS)
    {
        let zoom = page.camera.zoom.max(1.0);
        let origin = bounds.center() - page.camera.size.to_vec2() / (2.0 * zoom);
        editor.glide_to(Camera { origin, zoom, ..page.camera });
    }
}

pub(super) fn publish(editor: &mut Editor) {
    let (page, dragging) = (editor.page(), editor.areas.canvas.is_dragging());
    let stamp = (page_stamp(editor), page.selection.revision(), page.layer());
    let below = || page.selection.cells().iter().flat_map(|&cell| page.model.descendants(cell));
    let is_live = !dragging || below().nth(LIVE_CELLS).is_none();
    // The bars show colours too, so this one is needed with its panel closed.
    if is_live && changed(editor, "format", stamp) {
        offer(editor, ChromeUpdate::Format(format::view(editor)));
    }
    if dragging {
        return;
    }
    if editor.areas.chrome.shows("layers") && changed(editor, "layers", stamp) {
        offer(editor, ChromeUpdate::Layers { layers: layers::view(editor) });
    }
    if editor.areas.chrome.shows("outline") {
        outline::publish(editor);
    }
    find::publish(editor);
}
