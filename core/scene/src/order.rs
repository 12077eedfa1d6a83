//! Paint order as numbers, so that sorting a query needs no walk of the tree.
//!
//! Ranks grow along the tree's pre-order and leave gaps. New and moved cells are fitted into a gap, and only when
//! it is too narrow are the cells after it spread out.

use edgewise_model::{CellKey, Model};

use crate::node::grow;

const UNRANKED: u64 = 0;
const GAP: u64 = 1 << 28;

#[derive(Default)]
pub(crate) struct Order(Vec<u64>);

impl Order {
    /// Ranks `cells`, which are the whole tree in paint order.
    pub(crate) fn new(model: &Model, cells: &[CellKey]) -> Self {
        let mut ranks = Vec::new();
        grow(&mut ranks, model.key_bound(), UNRANKED);
        for (position, cell) in (1..).zip(cells) {
            ranks[cell.index()] = position * GAP;
        }
        Self(ranks)
    }

    pub(crate) fn rank(&self, cell: CellKey) -> u64 {
        self.0.get(cell.index()).copied().unwrap_or(UNRANKED)
    }

    /// Ranks cells that have a new place. Their descendants must be among them.
    pub(crate) fn update(&mut self, model: &Model, placed: &[CellKey]) {
        grow(&mut self.0, model.key_bound(), UNRANKED);
        for cell in placed {
            self.0[cell.index()] = UNRANKED;
        }
        for &cell in placed {
            if self.rank(cell) == UNRANKED {
                self.rank_run(model, cell);
            }
        }
    }

    /// Ranks the run of unranked cells around `cell`.
    fn rank_run(&mut self, model: &Model, cell: CellKey) {
        let mut first = cell;
        let low = loop {
            match previous(model, first) {
                Some(before) if self.rank(before) == UNRANKED => first = before,
                before => break before.map_or(UNRANKED, |before| self.rank(before)),
            }
        };
        // Asking for more room than the run's length squared keeps the amortised cost logarithmic.
        let mut run = vec![first];
        let mut after = next(model, first);
        let room = |run: &[CellKey]| (run.len() as u64 + 1).pow(2);
        while let Some(cell) = after.filter(|&cell| self.rank(cell).saturating_sub(low) <= room(&run)) {
            run.push(cell);
            after = next(model, cell);
        }
        let step = after.map_or(GAP, |after| ((self.rank(after) - low) / (run.len() as u64 + 1)).min(GAP));
        for (position, cell) in (1..).zip(run) {
            self.0[cell.index()] = low + position * step;
        }
    }
}

fn previous(model: &Model, cell: CellKey) -> Option<CellKey> {
    match model.previous_sibling(cell) {
        Some(sibling) => std::iter::successors(Some(sibling), |&at| model.children(at).next_back()).last(),
        None => model.parent(cell),
    }
}

fn next(model: &Model, cell: CellKey) -> Option<CellKey> {
    model.children(cell).next().or_else(|| model.lineage(cell).find_map(|at| model.next_sibling(at)))
}
