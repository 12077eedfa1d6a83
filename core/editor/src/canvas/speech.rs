//! The selection in words, for screen readers.

use edgewise_model::{CellKey, EdgeFilter, End};

use super::CanvasUpdate;
use crate::{Editor, chrome::Text};

const LONGEST_NAME: usize = 200;

impl Editor {
    pub(super) fn announce(&mut self, text: &Text) {
        self.send(CanvasUpdate::Announce { text: self.localize(text) });
    }

    pub(super) fn spoken_name(&self, cell: Option<CellKey>) -> String {
        let Some(state) = cell.and_then(|cell| self.page().scene.state(cell)) else {
            return self.localize(Text::new("spoken-nothing"));
        };
        let label: String = state.plain_label().trim().chars().take(LONGEST_NAME).collect();
        if label.is_empty() { self.localize(Text::new("spoken-unnamed")) } else { label }
    }

    pub(super) fn describe_selection(&self) -> Text {
        let page = self.page();
        let Some(cell) = page.selection.single() else {
            return Text::new("spoken-selection").with("count", page.selection.len());
        };
        let name = self.spoken_name(Some(cell));
        if page.model[cell].is_edge() {
            let [source, target] =
                End::BOTH.map(|end| self.spoken_name(page.model.terminal_vertex(cell, end)));
            return Text::new("spoken-edge").with("name", name).with("source", source).with("target", target);
        }
        let count = |filter| page.model.filter_edges(cell, filter).count();
        Text::new(if page.model.is_group(cell) { "spoken-group" } else { "spoken-vertex" })
            .with("name", name)
            .with("children", page.model.child_count(cell))
            .with("incoming", count(EdgeFilter::INCOMING))
            .with("outgoing", count(EdgeFilter::OUTGOING))
    }
}
