//! A resolved style, with what the scene reads from it worked out once.

use std::sync::Arc;

use edgewise_model::{Cell, Style};
use rustc_hash::FxHashMap;

#[derive(Debug)]
pub(crate) struct Look {
    pub(crate) style: Style,
    pub(crate) rotation: f64,
}

/// The looks in use. Cells with equal styles share one.
#[derive(Default)]
pub(crate) struct Looks(FxHashMap<(Style, bool), Arc<Look>>);

impl Looks {
    pub(crate) fn of(&mut self, cell: &Cell) -> Arc<Look> {
        let rotation = || cell.style.get("rotation").and_then(|text| text.parse().ok()).unwrap_or(0.0);
        let look = || Arc::new(Look { style: cell.style.clone(), rotation: rotation() });
        self.0.entry((cell.style.clone(), cell.is_edge())).or_insert_with(look).clone()
    }
}
