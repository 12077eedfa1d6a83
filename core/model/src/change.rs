//! Atomic changes. Applying one swaps what it holds with what the model holds, so applying it again undoes it.

use std::{fmt::Debug, mem::swap};

use crate::{Cell, CellKey, End, Extra, Geometry, Id, Model, Style, Value, tracking::Touch};

/// A program's own change, to state outside the model, that is undone and redone with a transaction.
pub trait CustomChange: Debug + Send + Sync {
    /// Makes the change for the first time. An error keeps it out of the transaction.
    fn execute(&mut self) -> Result<(), String> {
        self.redo();
        Ok(())
    }

    /// Takes the change back.
    fn undo(&mut self);

    /// Makes the change again.
    fn redo(&mut self);
}

/// A change that was just applied. Each `previous` is what it replaced; the model holds the new state.
#[derive(Debug)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are the same throughout, and described above")]
pub enum Change {
    /// The whole tree was replaced.
    #[non_exhaustive]
    Root { previous: CellKey },
    /// A cell was inserted, moved or removed. `previous` is its former parent and next sibling.
    #[non_exhaustive]
    Place { cell: CellKey, previous: Option<(CellKey, Option<CellKey>)> },
    /// An end of an edge was connected or let go.
    #[non_exhaustive]
    Terminal { edge: CellKey, end: End, previous: Option<CellKey> },
    /// A cell was renamed.
    #[non_exhaustive]
    Id { cell: CellKey, previous: Id },
    /// A value was set.
    #[non_exhaustive]
    Value { cell: CellKey, previous: Value },
    /// A style was set.
    #[non_exhaustive]
    Style { cell: CellKey, previous: Style },
    /// A geometry was set.
    #[non_exhaustive]
    Geometry { cell: CellKey, previous: Option<Geometry> },
    /// A cell was shown or hidden.
    #[non_exhaustive]
    Visible { cell: CellKey, previous: bool },
    /// A cell was folded or unfolded.
    #[non_exhaustive]
    Collapsed { cell: CellKey, previous: bool },
    /// All of a cell's data but its id was replaced.
    #[non_exhaustive]
    Data { cell: CellKey, previous: Box<Cell> },
    /// The model's own attributes were set.
    #[non_exhaustive]
    Properties { previous: Box<Extra> },
    /// A cell must be drawn again, though its data is the same.
    #[non_exhaustive]
    Refresh { cell: CellKey },
    /// A program's own change, and whether it is now in force.
    #[non_exhaustive]
    Custom { change: Box<dyn CustomChange>, applied: bool },
}

impl Model {
    pub(crate) fn apply(&mut self, change: &mut Change) {
        match change {
            Change::Root { previous } => {
                self.trackers.touch_root();
                self.set_in_tree(self.root, false);
                swap(&mut self.root, previous);
                self.set_in_tree(self.root, true);
            }
            Change::Place { cell, previous } => *previous = self.place(*cell, *previous),
            Change::Terminal { edge, end, previous } => self.swap_terminal(*edge, *end, previous),
            Change::Id { cell, previous } => self.swap_id(*cell, previous),
            Change::Value { cell, previous } => swap(&mut self.data_mut(*cell).value, previous),
            Change::Style { cell, previous } => swap(&mut self.data_mut(*cell).style, previous),
            Change::Geometry { cell, previous } => swap(&mut self.data_mut(*cell).geometry, previous),
            Change::Visible { cell, previous } => swap(&mut self.data_mut(*cell).visible, previous),
            Change::Collapsed { cell, previous } => swap(&mut self.data_mut(*cell).collapsed, previous),
            Change::Data { cell, previous } => {
                let data = self.data_mut(*cell);
                swap(data, previous);
                swap(&mut data.id, &mut previous.id);
            }
            Change::Properties { previous } => {
                self.trackers.touch_properties();
                swap(&mut self.properties, previous);
            }
            Change::Refresh { cell } => self.touch(*cell, Touch::Data),
            Change::Custom { change, applied } => {
                if *applied {
                    change.undo()
                } else {
                    change.redo()
                }
                *applied = !*applied;
            }
        }
    }

    pub(crate) fn data_mut(&mut self, cell: CellKey) -> &mut Cell {
        self.touch(cell, Touch::Data);
        &mut self.arena[cell].cell
    }

    fn touch(&mut self, cell: CellKey, touch: Touch) {
        self.trackers.touch(cell, &self.arena[cell], touch);
    }

    fn place(
        &mut self,
        cell: CellKey,
        place: Option<(CellKey, Option<CellKey>)>,
    ) -> Option<(CellKey, Option<CellKey>)> {
        self.touch(cell, Touch::Place);
        let former = self.parent(cell).map(|parent| (parent, self.next_sibling(cell)));
        self.arena.unlink(cell);
        if let Some((parent, next)) = place {
            self.arena.link(cell, parent, next);
        }
        let in_tree = place.is_some_and(|(parent, _)| self.contains(parent));
        if in_tree != self.contains(cell) {
            self.set_in_tree(cell, in_tree);
        }
        former
    }

    fn set_in_tree(&mut self, top: CellKey, in_tree: bool) {
        let mut at = Some(top);
        while let Some(cell) = at {
            self.touch(cell, Touch::Presence);
            self.arena[cell].in_tree = in_tree;
            if in_tree {
                self.ids.insert(&self.arena, cell);
                self.arena.list_edge(cell);
                self.tree_size += 1;
            } else {
                self.ids.remove(&self.arena, cell);
                self.arena.unlist_edge(cell);
                self.tree_size -= 1;
            }
            at = self.next_in_subtree(cell, top);
        }
    }

    fn swap_terminal(&mut self, edge: CellKey, end: End, terminal: &mut Option<CellKey>) {
        self.touch(edge, Touch::Data);
        let listed = self.contains(edge);
        if listed {
            self.arena.unlist_edge(edge);
        }
        swap(&mut self.arena[edge].terminals[end as usize], terminal);
        if listed {
            self.arena.list_edge(edge);
        }
    }

    fn swap_id(&mut self, cell: CellKey, id: &mut Id) {
        self.touch(cell, Touch::Id);
        let indexed = self.contains(cell);
        if indexed {
            self.ids.remove(&self.arena, cell);
        }
        swap(&mut self.arena[cell].cell.id, id);
        if indexed {
            self.ids.insert(&self.arena, cell);
        }
    }
}
