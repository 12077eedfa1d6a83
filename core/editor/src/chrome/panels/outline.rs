//! The page's cells as a tree. Only the rows in view are put into words, so its cost does not grow with the labels.

use edgewise_display::{DisplayList, text::plain_text};
use edgewise_model::{CellKey, End};
use rustc_hash::FxHashSet;
use serde::Serialize;
use ts_rs::TS;

use super::{cell_named, layers};
use crate::{
    Editor, Page,
    chrome::{
        ChromeUpdate, Text,
        publish::{changed, offer, page_stamp},
    },
};

const MAX_ROWS: usize = 200;
const MAX_CHARACTERS: usize = 80;

#[derive(Default)]
pub(in crate::chrome) struct Outline {
    /// The first row in view, and how many there are.
    pub(in crate::chrome) window: (usize, usize),
    /// Cell and depth of each row.
    rows: Vec<(CellKey, usize)>,
    /// Layers that were folded, and groups that were unfolded.
    toggled: FxHashSet<CellKey>,
    toggles: u64,
    selected: Option<usize>,
}

/// A row of the outline.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct OutlineRow {
    id: String,
    label: String,
    icon: String,
    depth: usize,
    /// None if it has no children.
    expanded: Option<bool>,
    selected: bool,
    shown: bool,
}

impl Outline {
    fn is_expanded(&self, page: &Page, cell: CellKey) -> bool {
        page.model.is_layer(cell) != self.toggled.contains(&cell)
    }

    fn list(&mut self, page: &Page) {
        self.rows.clear();
        let mut ahead: Vec<_> = page.model.layers().rev().map(|layer| (layer, 0)).collect();
        while let Some((cell, depth)) = ahead.pop() {
            self.rows.push((cell, depth));
            if !page.model.is_leaf(cell) && self.is_expanded(page, cell) {
                ahead.extend(page.model.children(cell).rev().map(|child| (child, depth + 1)));
            }
        }
    }

    fn expand_to(&mut self, page: &Page, cell: CellKey) {
        for ancestor in page.model.ancestors(cell) {
            if !self.is_expanded(page, ancestor) {
                self.toggle(ancestor);
            }
        }
    }

    fn toggle(&mut self, cell: CellKey) {
        if !self.toggled.remove(&cell) {
            self.toggled.insert(cell);
        }
        self.toggles += 1;
    }
}

/// A cell's label on one line, or else what kind of cell it is.
fn short_name(page: &Page, cell: CellKey) -> Text {
    let data = &page.model[cell];
    let label =
        page.scene.state(cell).map_or_else(|| plain_text(data.value.label()), |state| state.plain_label());
    let words = label.split_whitespace().collect::<Vec<_>>().join(" ");
    match words.chars().take(MAX_CHARACTERS).collect::<String>() {
        words if !words.is_empty() => Text::literal(words),
        _ if data.is_edge() => "outline-edge".into(),
        _ if page.style_value(cell, "shape") == Some("image") => "outline-image".into(),
        _ if page.model.is_group(cell) => "outline-group".into(),
        _ => "outline-shape".into(),
    }
}

fn row(editor: &Editor, cell: CellKey, depth: usize) -> OutlineRow {
    let page = editor.page();
    let (data, is_layer) = (&page.model[cell], page.model.is_layer(cell));
    let (icon, label) = match End::BOTH.map(|end| page.model.terminal_vertex(cell, end)) {
        _ if is_layer => ("layers-2", Text::literal(layers::name(editor, cell))),
        [Some(source), Some(target)] if data.value.label().is_empty() => {
            let ends = Text::new("outline-connection").with("source", short_name(&page, source));
            ("move-up-right", ends.with("target", short_name(&page, target)))
        }
        _ if data.is_edge() => ("move-up-right", short_name(&page, cell)),
        _ => (if page.model.is_group(cell) { "group" } else { "square" }, short_name(&page, cell)),
    };
    OutlineRow {
        id: data.id.to_string(),
        label: editor.localize(label),
        icon: icon.into(),
        depth,
        expanded: (!page.model.is_leaf(cell))
            .then(|| editor.areas.chrome.panels.outline.is_expanded(&page, cell)),
        selected: page.selection.contains(cell),
        shown: if is_layer { data.visible } else { page.scene.state(cell).is_some() },
    }
}

pub(super) fn publish(editor: &mut Editor) {
    let mut outline = std::mem::take(&mut editor.areas.chrome.panels.outline);
    let (identity, selection) = (editor.page().scene.identity(), editor.page().selection.clone());
    if changed(editor, "outline page", identity) {
        outline.toggled.clear();
    }
    let reselected = changed(editor, "outline selection", selection.revision());
    if reselected && let Some(cell) = selection.single() {
        outline.expand_to(&editor.page(), cell);
    }
    let relisted = changed(editor, "outline rows", (page_stamp(editor), outline.toggles));
    if relisted {
        outline.list(&editor.page());
    }
    if relisted || reselected {
        outline.selected =
            selection.single().and_then(|cell| outline.rows.iter().position(|row| row.0 == cell));
    }
    let (window, selected, total) = (outline.window, outline.selected, outline.rows.len());
    editor.areas.chrome.panels.outline = outline;
    if changed(editor, "outline window", window) || relisted || reselected {
        let in_view =
            editor.areas.chrome.panels.outline.rows.iter().skip(window.0).take(window.1.min(MAX_ROWS));
        let rows = in_view.map(|&(cell, depth)| row(editor, cell, depth)).collect();
        offer(editor, ChromeUpdate::Outline { first: window.0, rows, total, selected });
    }
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add("expand-in-outline", |editor, id| {
        let cell = cell_named(editor, id)?;
        editor.areas.chrome.panels.outline.toggle(cell);
        Ok(())
    });
    editor.actions.add("toggle-selected", |editor, id| {
        let cell = cell_named(editor, id)?;
        if editor.page().scene.state(cell).is_some() {
            editor.page_mut().selection.toggle(cell);
        }
        Ok(())
    });
}
