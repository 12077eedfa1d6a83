//! Which page or cell of one version is which of another.

use std::collections::VecDeque;

use edgewise_model::{CellKey, End, Model};
use hashbrown::HashMap;

use crate::{Page, sequence::longest_increasing};

/// For each new page, the position of the old page that it is.
///
/// Ids decide where files have them. Otherwise names do, then positions; two lone pages are always the same.
pub(super) fn match_pages(old: &[Page], new: &[Page]) -> Vec<Option<usize>> {
    fn written_id(page: &Page) -> Option<&str> {
        let is_implied = page
            .source
            .as_ref()
            .is_some_and(|source| source.head.has_implied_id && source.head.id == page.id);
        (!is_implied).then_some(&page.id)
    }
    if let ([_], [_]) = (old, new) {
        return vec![Some(0)];
    }
    let mut matches = vec![None; new.len()];
    let mut is_taken = vec![false; old.len()];
    let keys: [fn(&Page) -> Option<&str>; 3] = [written_id, |page| Some(&page.name), |page| Some(&page.id)];
    for key in keys {
        let mut free: HashMap<_, VecDeque<_>> = HashMap::new();
        for (index, page) in old.iter().enumerate().filter(|&(index, _)| !is_taken[index]) {
            free.entry(key(page)).or_default().push_back(index);
        }
        for (page, found) in
            new.iter().zip(&mut matches).filter(|(page, found)| found.is_none() && key(page).is_some())
        {
            *found = free.get_mut(&key(page)).and_then(VecDeque::pop_front);
            found.iter().for_each(|&index| is_taken[index] = true);
        }
    }
    matches
}

/// For each item, given with its former position, whether it is among the fewest that must have moved.
pub(super) fn displaced(former: &[usize]) -> Vec<bool> {
    let mut displaced = vec![true; former.len()];
    longest_increasing(former).into_iter().for_each(|index| displaced[index] = false);
    displaced
}

/// The cell of `to` with the id of `cell`. The two roots are the same cell, whatever their ids.
pub(super) fn counterpart(from: &Model, cell: CellKey, to: &Model) -> Option<CellKey> {
    if cell == from.root() {
        Some(to.root())
    } else {
        to.find(&from[cell].id).filter(|&found| found != to.root())
    }
}

/// Two versions of a model.
pub(super) struct Matching<'a> {
    pub(super) old: &'a Model,
    pub(super) new: &'a Model,
    /// By the index of the new key.
    formerly: Vec<Option<CellKey>>,
    is_reordered: Vec<bool>,
    is_kept: Vec<bool>,
}

impl<'a> Matching<'a> {
    pub(super) fn new(old: &'a Model, new: &'a Model) -> Self {
        let (formerly, is_reordered) = (vec![None; new.key_bound()], vec![false; new.key_bound()]);
        let mut matching = Self { old, new, formerly, is_reordered, is_kept: vec![false; old.key_bound()] };
        for cell in new.cells() {
            let former = counterpart(new, cell, old);
            matching.formerly[cell.index()] = former;
            former.iter().for_each(|former| matching.is_kept[former.index()] = true);
        }
        let mut ranks = vec![0; old.key_bound()];
        old.cells().enumerate().for_each(|(rank, cell)| ranks[cell.index()] = rank);
        for parent in new.cells().filter(|&cell| new.child_count(cell) > 1) {
            let stayed = |child| {
                Some((
                    child,
                    ranks[matching.former(child).filter(|_| !matching.is_reparented(child))?.index()],
                ))
            };
            let (children, former): (Vec<_>, Vec<_>) = new.children(parent).filter_map(stayed).unzip();
            for (child, moved) in children.into_iter().zip(displaced(&former)) {
                matching.is_reordered[child.index()] = moved;
            }
        }
        matching
    }

    /// The old cell that a new one is.
    pub(super) fn former(&self, cell: CellKey) -> Option<CellKey> {
        self.formerly[cell.index()]
    }

    /// The old cells that are gone, in paint order.
    pub(super) fn removed(&self) -> impl Iterator<Item = CellKey> {
        self.old.cells().filter(|cell| !self.is_kept[cell.index()])
    }

    /// Whether a relation of the new cell leads elsewhere than that of the old one.
    fn differs(&self, cell: CellKey, relation: impl Fn(&Model, CellKey) -> Option<CellKey>) -> bool {
        let before = self.former(cell).and_then(|former| relation(self.old, former));
        relation(self.new, cell).map(|related| self.former(related)) != before.map(Some)
    }

    pub(super) fn is_reparented(&self, cell: CellKey) -> bool {
        self.differs(cell, Model::parent)
    }

    pub(super) fn is_reconnected(&self, cell: CellKey) -> bool {
        End::BOTH.into_iter().any(|end| self.differs(cell, |model, cell| model.terminal(cell, end)))
    }

    pub(super) fn is_reordered(&self, cell: CellKey) -> bool {
        self.is_reordered[cell.index()]
    }

    /// Whether the cell was there before, with the same data, place and ends.
    pub(super) fn is_untouched(&self, cell: CellKey) -> bool {
        self.former(cell).is_some_and(|former| self.old[former] == self.new[cell])
            && !(self.is_reordered(cell) || self.is_reparented(cell) || self.is_reconnected(cell))
    }
}
