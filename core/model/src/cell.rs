//! A cell's own data. Its place in the tree and its connections belong to the model.

use std::{fmt, num::NonZeroU32};

use crate::{Extra, Geometry, SmallString, Style, Value};

/// The id that a cell has in files. Empty means that it has none.
pub type Id = SmallString;

/// A handle to a cell of one model. It stays valid when the cell is removed, so undo can bring the cell back.
/// Using it with another model is a bug, and may panic.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct CellKey(NonZeroU32);

impl CellKey {
    /// The key whose [`index`](Self::index) this is.
    ///
    /// # Panics
    /// If the index is 2³² − 1 or more.
    pub fn from_index(index: usize) -> Self {
        Self(u32::try_from(index + 1).ok().and_then(NonZeroU32::new).expect("fewer than 2^32 cells"))
    }

    /// A dense number below [`Model::key_bound`](crate::Model::key_bound), for side tables.
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

/// An end of an edge.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum End {
    /// Where it starts.
    Source,
    /// Where it ends.
    Target,
}

impl End {
    /// Source, then target.
    pub const BOTH: [Self; 2] = [Self::Source, Self::Target];

    /// The other end.
    #[must_use]
    pub fn opposite(self) -> Self {
        match self {
            Self::Source => Self::Target,
            Self::Target => Self::Source,
        }
    }
}

impl fmt::Display for End {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Source => "source",
            Self::Target => "target",
        })
    }
}

/// What a cell is.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Structure only: the root and the layers.
    #[default]
    Plain,
    /// A shape. One with children is a group.
    Vertex,
    /// A connection.
    Edge,
    /// A vertex's child that edges attach to on its behalf. It is drawn as a vertex.
    Port,
}

/// The data of a cell.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Cell {
    /// Unique among the cells in the tree.
    pub id: Id,
    /// What it is.
    pub kind: Kind,
    /// Its label or user object.
    pub value: Value,
    /// Its look.
    pub style: Style,
    /// Its position.
    pub geometry: Option<Geometry>,
    /// Whether it and its descendants are shown.
    pub visible: bool,
    /// Whether its children are folded away.
    pub collapsed: bool,
    /// Whether users may connect edges to it.
    pub connectable: bool,
    /// Markup on the cell that Edgewise does not interpret.
    pub extra: Option<Box<Extra>>,
}

/// A root or layer.
impl Default for Cell {
    fn default() -> Self {
        Self {
            id: Id::default(),
            kind: Kind::Plain,
            value: Value::None,
            style: Style::default(),
            geometry: None,
            visible: true,
            collapsed: false,
            connectable: true,
            extra: None,
        }
    }
}

impl Cell {
    /// A vertex.
    pub fn vertex(value: impl Into<Value>, geometry: Geometry) -> Self {
        Self { kind: Kind::Vertex, value: value.into(), geometry: Some(geometry), ..Self::default() }
    }

    /// An edge with its label in the middle.
    pub fn edge(value: impl Into<Value>) -> Self {
        Self { kind: Kind::Edge, ..Self::vertex(value, Geometry::relative(0.0, 0.0, 0.0, 0.0)) }
    }

    /// A port at fractions of its parent's width and height.
    pub fn port(x: f64, y: f64) -> Self {
        Self { kind: Kind::Port, ..Self::vertex(Value::None, Geometry::relative(x, y, 0.0, 0.0)) }
    }

    /// This cell with an id.
    #[must_use]
    pub fn with_id(self, id: impl Into<Id>) -> Self {
        Self { id: id.into(), ..self }
    }

    /// This cell with a style.
    #[must_use]
    pub fn with_style(self, style: impl Into<Style>) -> Self {
        Self { style: style.into(), ..self }
    }

    /// Whether it is drawn as a shape: a vertex or a port.
    pub fn is_vertex(&self) -> bool {
        matches!(self.kind, Kind::Vertex | Kind::Port)
    }

    /// Whether it is an edge.
    pub fn is_edge(&self) -> bool {
        self.kind == Kind::Edge
    }

    /// Whether it is a port.
    pub fn is_port(&self) -> bool {
        self.kind == Kind::Port
    }

    /// Whether its geometry is relative to its parent.
    pub fn is_relative(&self) -> bool {
        self.geometry.as_ref().is_some_and(|geometry| geometry.relative)
    }
}
