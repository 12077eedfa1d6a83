//! Questions about edges and their ends.

use rustc_hash::FxHashSet;

use crate::{CellKey, Connection, End, Model};

/// Which of a cell's edges to take.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct EdgeFilter {
    /// Edges that end at the cell and start elsewhere.
    pub incoming: bool,
    /// Edges that start at the cell and end elsewhere.
    pub outgoing: bool,
    /// Edges that start and end at the cell.
    pub loops: bool,
}

impl EdgeFilter {
    /// Every edge.
    pub const ALL: Self = Self { incoming: true, outgoing: true, loops: true };
    /// Incoming edges, without loops.
    pub const INCOMING: Self = Self { incoming: true, outgoing: false, loops: false };
    /// Outgoing edges, without loops.
    pub const OUTGOING: Self = Self { incoming: false, outgoing: true, loops: false };
}

impl Model {
    /// The cell or port at one end of an edge.
    #[inline]
    pub fn terminal(&self, edge: CellKey, end: End) -> Option<CellKey> {
        self.arena[edge].terminals[end as usize]
    }

    /// The cell at one end of an edge, with a port counting as its parent.
    pub fn terminal_vertex(&self, edge: CellKey, end: End) -> Option<CellKey> {
        let terminal = self.terminal(edge, end)?;
        if self[terminal].is_port() { self.parent(terminal) } else { Some(terminal) }
    }

    /// The edges in the tree that end at exactly this cell, each once, in no promised order.
    pub fn edges(&self, cell: CellKey) -> impl ExactSizeIterator<Item = CellKey> + Clone {
        self.arena[cell].edges.iter().copied()
    }

    /// The edges at this cell or at its ports that pass the filter, each once.
    pub fn filter_edges(&self, cell: CellKey, filter: EdgeFilter) -> impl Iterator<Item = CellKey> {
        let ends = std::iter::once(cell).chain(self.children(cell).filter(|&child| self[child].is_port()));
        ends.flat_map(move |at| {
            self.edges(at).filter(move |&edge| {
                match (self.ends_at(edge, End::Source, cell), self.ends_at(edge, End::Target, cell)) {
                    (true, true) => filter.loops && self.terminal(edge, End::Source) == Some(at),
                    (true, false) => filter.outgoing,
                    (false, _) => filter.incoming,
                }
            })
        })
    }

    fn ends_at(&self, edge: CellKey, end: End, cell: CellKey) -> bool {
        self.terminal(edge, end) == Some(cell) || self.terminal_vertex(edge, end) == Some(cell)
    }

    /// The edges between two vertices or ports. If `directed`, only those from `a` to `b`.
    pub fn edges_between(&self, a: CellKey, b: CellKey, directed: bool) -> impl Iterator<Item = CellKey> {
        let runs = move |edge, from, to| {
            self.ends_at(edge, End::Source, from) && self.ends_at(edge, End::Target, to)
        };
        self.filter_edges(a, EdgeFilter::ALL)
            .filter(move |&edge| runs(edge, a, b) || (!directed && runs(edge, b, a)))
    }

    /// The other end of an edge: a port or cell if `cell` is a port, else a vertex.
    pub fn opposite(&self, edge: CellKey, cell: CellKey) -> Option<CellKey> {
        let far = End::BOTH.into_iter().find(|&end| self.ends_at(edge, end, cell))?.opposite();
        if self[cell].is_port() { self.terminal(edge, far) } else { self.terminal_vertex(edge, far) }
    }

    /// The cells at the far ends of the edges that pass the filter, each once.
    pub fn opposites(&self, cell: CellKey, filter: EdgeFilter) -> Vec<CellKey> {
        let mut seen = FxHashSet::default();
        let far_ends = self.filter_edges(cell, filter).filter_map(|edge| self.opposite(edge, cell));
        far_ends.filter(|&far| seen.insert(far)).collect()
    }

    /// The edges that end at or below the given cells and are not themselves at or below them, each once.
    pub fn connected_edges(&self, cells: &[CellKey]) -> Vec<CellKey> {
        let inside = self.subtrees(cells);
        let mut seen: FxHashSet<_> = inside.iter().copied().collect();
        inside.iter().flat_map(|&cell| self.edges(cell)).filter(|&edge| seen.insert(edge)).collect()
    }

    /// Every connected end of every edge in the tree.
    pub fn connections(&self) -> impl Iterator<Item = Connection> {
        let ends = |edge| End::BOTH.map(|end| Connection { edge, end, terminal: self.terminal(edge, end) });
        self.cells().flat_map(ends).filter(|connection| connection.terminal.is_some())
    }
}
