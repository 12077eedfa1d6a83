//! Connecting edges, and keeping each in its terminals' nearest common ancestor.

use crate::{CellKey, Change, End, Error, Model, Position};

impl Model {
    /// Whether `terminal` may be connected to this end of `edge`.
    pub fn accepts(&self, edge: CellKey, end: End, terminal: CellKey) -> bool {
        terminal != edge
            && match end {
                End::Source => self.rules.accepts_source(self, edge, terminal),
                End::Target => self.rules.accepts_target(self, edge, terminal),
            }
    }

    /// Connects one end of an edge, or lets it go.
    pub fn set_terminal(&mut self, edge: CellKey, end: End, terminal: Option<CellKey>) -> Result<(), Error> {
        self.connect(edge, &[(end, terminal)])
    }

    /// Sets both ends of an edge.
    pub fn set_terminals(
        &mut self,
        edge: CellKey,
        source: Option<CellKey>,
        target: Option<CellKey>,
    ) -> Result<(), Error> {
        self.connect(edge, &[(End::Source, source), (End::Target, target)])
    }

    fn connect(&mut self, edge: CellKey, ends: &[(End, Option<CellKey>)]) -> Result<(), Error> {
        if !self[edge].is_edge() {
            return Err(Error::NotAnEdge(self[edge].id.clone()));
        }
        let changed: Vec<_> =
            ends.iter().filter(|(end, terminal)| self.terminal(edge, *end) != *terminal).collect();
        self.transact(|model| {
            for &&(end, terminal) in &changed {
                model.record(Change::Terminal { edge, end, previous: terminal });
            }
            // The rules see both new ends, so that reversing an edge is not judged as a loop on the way.
            for &&(end, terminal) in &changed {
                if let Some(terminal) = terminal.filter(|&terminal| !model.accepts(edge, end, terminal)) {
                    let (edge, terminal) = (model[edge].id.clone(), model[terminal].id.clone());
                    return Err(Error::TerminalRefused { edge, terminal, end });
                }
            }
            if !changed.is_empty() && model.options.maintain_edge_parent {
                model.update_edge_parent(edge);
            }
            Ok(())
        })
    }

    /// Moves each edge that is at or under `cell`, or ends there, to its terminals' nearest common ancestor.
    pub fn update_edge_parents(&mut self, cell: CellKey) {
        let mut edges = Vec::new();
        for cell in self.descendants(cell) {
            edges.extend(self.edges(cell).chain(self[cell].is_edge().then_some(cell)));
        }
        self.begin_update();
        for edge in self.order(&edges) {
            self.update_edge_parent(edge);
        }
        self.end_update();
    }

    fn update_edge_parent(&mut self, edge: CellKey) {
        let (Some(former), Some(home)) = (self.parent(edge), self.edge_home(edge)) else { return };
        // An edge never changes layer by itself: that could hide or lock it.
        if home == former || home == self.root || (self.is_layer(home) && !self.is_ancestor(home, edge)) {
            return;
        }
        let shift = self.origin(former) - self.origin(home);
        if self.move_to(home, edge, Position::Last).is_ok() {
            self.update_geometry(edge, |geometry| geometry.translate(shift));
        }
    }

    fn edge_home(&self, edge: CellKey) -> Option<CellKey> {
        let owner = |end| {
            let stands_in = |&cell: &CellKey| {
                self.options.ignore_relative_edge_parent && !self[cell].is_edge() && self[cell].is_relative()
            };
            self.lineage(self.terminal(edge, end)?)
                .find(|cell| !stands_in(cell))
                .filter(|&cell| self.contains(cell))
        };
        let (source, target) = (owner(End::Source)?, owner(End::Target)?);
        let home =
            if source == target { self.parent(source) } else { self.nearest_common_ancestor(source, target) };
        home.filter(|&home| self.contains(edge) && !self[home].is_edge())
    }
}
