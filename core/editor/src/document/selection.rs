//! The selected cells of a page.

use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering::Relaxed},
};

use edgewise_model::CellKey;
use rustc_hash::FxHashSet;

/// The selected cells, in the order in which they were chosen. Copies share their data.
#[derive(Debug, Clone, Default)]
pub struct Selection(Arc<Members>);

#[derive(Debug, Default)]
struct Members {
    ordered: Vec<CellKey>,
    set: FxHashSet<CellKey>,
    revision: u64,
}

impl Selection {
    /// The cells.
    pub fn cells(&self) -> &[CellKey] {
        &self.0.ordered
    }

    /// Whether the cell is selected.
    pub fn contains(&self, cell: CellKey) -> bool {
        self.0.set.contains(&cell)
    }

    /// The number of cells.
    pub fn len(&self) -> usize {
        self.cells().len()
    }

    /// Whether nothing is selected.
    pub fn is_empty(&self) -> bool {
        self.cells().is_empty()
    }

    /// The cell, if there is exactly one.
    pub fn single(&self) -> Option<CellKey> {
        self.cells().first().copied().filter(|_| self.len() == 1)
    }

    /// Two selections with the same revision hold the same cells.
    pub(crate) fn revision(&self) -> u64 {
        self.0.revision
    }

    pub(crate) fn set(&mut self, cells: impl IntoIterator<Item = CellKey>) {
        static REVISIONS: AtomicU64 = AtomicU64::new(1);
        let mut set = FxHashSet::default();
        let ordered: Vec<_> = cells.into_iter().filter(|&cell| set.insert(cell)).collect();
        if ordered != self.cells() {
            self.0 = Arc::new(Members { ordered, set, revision: REVISIONS.fetch_add(1, Relaxed) });
        }
    }

    pub(crate) fn clear(&mut self) {
        self.set([]);
    }

    pub(crate) fn toggle(&mut self, cell: CellKey) {
        let before = self.clone();
        let others = before.cells().iter().copied().filter(|&other| other != cell);
        self.set(others.chain((!before.contains(cell)).then_some(cell)));
    }

    pub(crate) fn retain(&mut self, keep: impl Fn(CellKey) -> bool) {
        if !self.cells().iter().all(|&cell| keep(cell)) {
            self.set(self.clone().cells().iter().copied().filter(|&cell| keep(cell)));
        }
    }
}
