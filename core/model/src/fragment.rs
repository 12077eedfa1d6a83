//! Cells outside any model: what a file, a clipboard or a copy holds.

use rustc_hash::FxHashMap;

use crate::{Cell, CellKey, Error, Model};

/// What an edge of a fragment ends at.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Link {
    /// The fragment's cell at this position.
    Inside(usize),
    /// A cell of the model that will take the fragment.
    Outside(CellKey),
}

/// A cell of a fragment with its relations.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct FragmentCell {
    /// The data.
    pub cell: Cell,
    /// The parent's position, which may lie ahead. A top cell has none.
    pub parent: Option<usize>,
    /// Source and target.
    pub terminals: [Option<Link>; 2],
}

impl FragmentCell {
    /// An unconnected cell.
    pub fn new(cell: Cell, parent: Option<usize>) -> Self {
        Self { cell, parent, terminals: [None; 2] }
    }
}

/// A forest of cells as a flat list. Siblings keep the order of the list.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Fragment {
    /// The cells.
    pub cells: Vec<FragmentCell>,
}

impl From<Vec<FragmentCell>> for Fragment {
    fn from(cells: Vec<FragmentCell>) -> Self {
        Self { cells }
    }
}

impl Fragment {
    /// A root `0` with a layer `1`.
    pub fn blank_page() -> Self {
        let plain = |id, parent| FragmentCell::new(Cell::default().with_id(id), parent);
        vec![plain("0", None), plain("1", Some(0))].into()
    }

    /// Adds an unconnected cell and returns its position.
    pub fn push(&mut self, cell: Cell, parent: Option<usize>) -> usize {
        self.cells.push(FragmentCell::new(cell, parent));
        self.cells.len() - 1
    }

    /// The positions of the cells with no parent.
    pub fn tops(&self) -> impl Iterator<Item = usize> {
        self.cells.iter().enumerate().filter(|(_, cell)| cell.parent.is_none()).map(|(index, _)| index)
    }

    pub(crate) fn len(&self) -> usize {
        self.cells.len()
    }

    pub(crate) fn only_top(&self) -> Result<usize, Error> {
        let mut tops = self.tops();
        match (tops.next(), tops.next()) {
            (Some(top), None) => Ok(top),
            (_, Some(index)) => Err(Error::BadFragment { index, fault: "is a second root" }),
            (None, None) => Err(Error::BadFragment { index: 0, fault: "has no root" }),
        }
    }

    fn validate(&self, key_bound: usize) -> Result<(), Error> {
        let exists = |link: &Link| match *link {
            Link::Inside(index) => index < self.len(),
            Link::Outside(key) => key.index() < key_bound,
        };
        for (index, cell) in self.cells.iter().enumerate() {
            if !cell.parent.map(Link::Inside).iter().chain(cell.terminals.iter().flatten()).all(exists) {
                return Err(Error::BadFragment { index, fault: "refers to a cell that is not there" });
            }
        }
        // Each walk upwards stamps what it passes, so meeting its own stamp means a cycle.
        let mut stamps = vec![usize::MAX; self.len()];
        for start in 0..self.len() {
            let mut at = Some(start);
            while let Some(index) = at.filter(|&index| stamps[index] >= start) {
                if stamps[index] == start {
                    return Err(Error::BadFragment { index, fault: "is its own ancestor" });
                }
                stamps[index] = start;
                at = self.cells[index].parent;
            }
        }
        Ok(())
    }
}

impl Model {
    /// Stores a fragment's cells outside the tree, and returns their keys in the fragment's order.
    pub fn instantiate(&mut self, fragment: Fragment) -> Result<Vec<CellKey>, Error> {
        let base = self.key_bound();
        fragment.validate(base)?;
        let key = |index: usize| CellKey::from_index(base + index);
        let resolve = |link| match link {
            Link::Inside(index) => key(index),
            Link::Outside(key) => key,
        };
        self.arena.reserve(fragment.len());
        let mut parents = Vec::with_capacity(fragment.len());
        for FragmentCell { cell, parent, terminals } in fragment.cells {
            let created = self.create(cell);
            self.arena[created].terminals = terminals.map(|link| link.map(resolve));
            parents.push(parent.map(key));
        }
        for (index, parent) in parents.iter().enumerate() {
            if let Some(parent) = *parent {
                self.arena.link(key(index), parent, None);
            }
        }
        Ok((0..parents.len()).map(key).collect())
    }

    /// Adds a fragment under `parent` as one edit, and returns the keys of its top cells.
    pub fn add_fragment(&mut self, parent: CellKey, fragment: Fragment) -> Result<Vec<CellKey>, Error> {
        let tops: Vec<_> = fragment.tops().collect();
        let keys = self.instantiate(fragment)?;
        let tops: Vec<_> = tops.into_iter().map(|index| keys[index]).collect();
        self.transact(|model| {
            tops.iter().try_for_each(|&top| model.insert(parent, top, crate::Position::Last))
        })?;
        Ok(tops)
    }

    /// Copies exactly these cells, with their ids, in this order. Parents and terminals that are not among them
    /// are dropped. Use [`subtrees`](Self::subtrees) to take descendants along.
    pub fn extract(&self, cells: &[CellKey]) -> Fragment {
        let positions: FxHashMap<_, _> = cells.iter().enumerate().map(|(index, &key)| (key, index)).collect();
        let position = |key: Option<CellKey>| positions.get(&key?).copied();
        let copy = |&key: &CellKey| FragmentCell {
            cell: self[key].clone(),
            parent: position(self.parent(key)),
            terminals: self.arena[key].terminals.map(|terminal| position(terminal).map(Link::Inside)),
        };
        Fragment { cells: cells.iter().map(copy).collect() }
    }

    /// A copy of the whole tree in paint order.
    pub fn to_fragment(&self) -> Fragment {
        self.extract(&self.cells().collect::<Vec<_>>())
    }
}
