//! Why the model refused an operation.

use crate::{End, Id};

/// A refused operation. The model is as it was before the call.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The cell would become its own ancestor.
    #[error("cell \"{0}\" cannot be put inside itself")]
    Cycle(Id),
    /// The root can only be replaced, not moved or removed.
    #[error("the root cannot be moved or removed")]
    Root,
    /// The cell is in the tree or has a parent, where a free one is needed.
    #[error("cell \"{0}\" is already in use")]
    InUse(Id),
    /// The sibling that gives a position has another parent.
    #[error("cell \"{0}\" is not a child of the given parent")]
    NotASibling(Id),
    /// Only edges have terminals.
    #[error("cell \"{0}\" is not an edge")]
    NotAnEdge(Id),
    /// The [`Rules`](crate::Rules) refused a terminal, or the edge was given as its own.
    #[error("cell \"{terminal}\" is not accepted as the {end} of edge \"{edge}\"")]
    #[non_exhaustive]
    TerminalRefused {
        /// The edge.
        edge: Id,
        /// The refused cell.
        terminal: Id,
        /// Which end.
        end: End,
    },
    /// The [`Rules`](crate::Rules) allow this cell no children.
    #[error("cell \"{0}\" takes no children")]
    ChildrenRefused(Id),
    /// Another cell has this id.
    #[error("the id \"{0}\" is taken")]
    DuplicateId(Id),
    /// No cell has this id.
    #[error("there is no cell \"{0}\"")]
    UnknownId(Id),
    /// A patch names cells by id, and the cell at this path has none.
    #[error("the cell at {0} has no id")]
    MissingId(String),
    /// A fragment is no forest, or not the single tree that a model needs.
    #[error("cell {index} of the fragment {fault}")]
    #[non_exhaustive]
    BadFragment {
        /// The cell's position in the fragment.
        index: usize,
        /// What is wrong with it.
        fault: &'static str,
    },
    /// A [`CustomChange`](crate::CustomChange) failed.
    #[error("{0}")]
    Custom(String),
}
