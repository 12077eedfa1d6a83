//! Storage of cells and their links.
//!
//! Siblings form a linked list, so that moving or removing one of a million takes constant time. Each carries a
//! rank that grows along the list, so that comparing two does as well.

use std::ops::{Index, IndexMut};

use smallvec::SmallVec;

use crate::{Cell, CellKey};

const RANK_GAP: u64 = 1 << 28;
const FIRST_RANK: u64 = 1 << 63;

#[derive(Debug, Clone)]
pub(crate) struct Slot {
    pub(crate) cell: Cell,
    pub(crate) parent: Option<CellKey>,
    pub(crate) previous: Option<CellKey>,
    pub(crate) next: Option<CellKey>,
    pub(crate) first_child: Option<CellKey>,
    pub(crate) last_child: Option<CellKey>,
    pub(crate) child_count: u32,
    pub(crate) rank: u64,
    pub(crate) terminals: [Option<CellKey>; 2],
    /// The edges in the tree that end here, a loop once.
    pub(crate) edges: SmallVec<[CellKey; 4]>,
    pub(crate) in_tree: bool,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Arena(Vec<Slot>);

impl Arena {
    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn reserve(&mut self, additional: usize) {
        self.0.reserve(additional);
    }

    pub(crate) fn push(&mut self, cell: Cell) -> CellKey {
        self.0.push(Slot {
            cell,
            parent: None,
            previous: None,
            next: None,
            first_child: None,
            last_child: None,
            child_count: 0,
            rank: 0,
            terminals: [None; 2],
            edges: SmallVec::new(),
            in_tree: false,
        });
        CellKey::from_index(self.0.len() - 1)
    }

    /// Puts a parentless cell before `next`, or last.
    pub(crate) fn link(&mut self, key: CellKey, parent: CellKey, next: Option<CellKey>) {
        let previous = next.map_or(self[parent].last_child, |next| self[next].previous);
        let slot = &mut self[key];
        (slot.parent, slot.previous, slot.next) = (Some(parent), previous, next);
        self.join(parent, previous, Some(key));
        self.join(parent, Some(key), next);
        self[parent].child_count += 1;
        self.assign_rank(key);
    }

    pub(crate) fn unlink(&mut self, key: CellKey) {
        let slot = &mut self[key];
        let (previous, next) = (slot.previous.take(), slot.next.take());
        if let Some(parent) = slot.parent.take() {
            self.join(parent, previous, next);
            self[parent].child_count -= 1;
        }
    }

    fn join(&mut self, parent: CellKey, left: Option<CellKey>, right: Option<CellKey>) {
        match left {
            Some(left) => self[left].next = right,
            None => self[parent].first_child = right,
        }
        match right {
            Some(right) => self[right].previous = left,
            None => self[parent].last_child = left,
        }
    }

    fn assign_rank(&mut self, key: CellKey) {
        let Some(previous) = self[key].previous else {
            self[key].rank = self[key].next.map_or(FIRST_RANK, |next| self[next].rank - RANK_GAP);
            return;
        };
        // Widen the run until its ranks leave more room than its length squared, which keeps the amortised cost
        // logarithmic (Dietz and Sleator).
        let low = self[previous].rank;
        let (mut end, mut count) = (self[key].next, 1);
        while let Some(next) = end.filter(|&next| self[next].rank - low <= (count + 1) * (count + 1)) {
            (end, count) = (self[next].next, count + 1);
        }
        let step = end.map_or(RANK_GAP, |end| (self[end].rank - low) / (count + 1));
        let (mut at, mut rank) = (Some(key), low);
        while let Some(key) = at.filter(|_| at != end) {
            rank += step;
            self[key].rank = rank;
            at = self[key].next;
        }
    }

    /// Lists the edge at its terminals.
    pub(crate) fn list_edge(&mut self, edge: CellKey) {
        for terminal in self.distinct_terminals(edge) {
            self[terminal].edges.push(edge);
        }
    }

    pub(crate) fn unlist_edge(&mut self, edge: CellKey) {
        for terminal in self.distinct_terminals(edge) {
            let edges = &mut self[terminal].edges;
            if let Some(index) = edges.iter().rposition(|&other| other == edge) {
                edges.remove(index);
            }
        }
    }

    fn distinct_terminals(&self, edge: CellKey) -> impl Iterator<Item = CellKey> + use<> {
        let [source, target] = self[edge].terminals;
        source.into_iter().chain(target.filter(|_| target != source))
    }
}

impl Index<CellKey> for Arena {
    type Output = Slot;

    #[inline]
    fn index(&self, key: CellKey) -> &Slot {
        &self.0[key.index()]
    }
}

impl IndexMut<CellKey> for Arena {
    #[inline]
    fn index_mut(&mut self, key: CellKey) -> &mut Slot {
        &mut self.0[key.index()]
    }
}
