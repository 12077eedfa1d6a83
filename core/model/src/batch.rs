//! A whole edit described as data.

use crate::{CellKey, CustomChange, End, Error, Geometry, Model, Position, Style, Value};

/// One end of an edge and what it is connected to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Connection {
    /// The edge.
    pub edge: CellKey,
    /// Which end.
    pub end: End,
    /// The cell or port, or none to let go.
    pub terminal: Option<CellKey>,
}

impl Connection {
    /// This end of an edge at this terminal.
    pub fn new(edge: CellKey, end: End, terminal: Option<CellKey>) -> Self {
        Self { edge, end, terminal }
    }
}

/// A new state for one attribute of a cell.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum CellUpdate {
    /// The whole value.
    Value(Value),
    /// The whole style.
    Style(Style),
    /// One style key, or none to remove it.
    StyleKey(String, Option<String>),
    /// The geometry.
    Geometry(Geometry),
    /// Shown or hidden.
    Visible(bool),
    /// Folded or not.
    Collapsed(bool),
}

/// Inserts, a parent map, attributes, a connection set, removals and custom changes, applied in that order.
///
/// ```
/// use edgewise_model::{Batch, Cell, CellUpdate, Geometry, Model};
///
/// let mut model = Model::new();
/// let layer = model.default_layer().unwrap();
/// let group = model.create(Cell::vertex("Group", Geometry::default()));
/// let child = model.create(Cell::vertex("Child", Geometry::default()));
///
/// let mut batch = Batch::default();
/// batch.insert = vec![(group, layer), (child, layer)];
/// batch.parents = vec![(child, group)];
/// batch.attributes = vec![(group, CellUpdate::Collapsed(true))];
/// model.edit(batch).unwrap();
/// assert!(model.is_group(group) && model[group].collapsed);
/// ```
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Batch {
    /// Each new cell with the parent to append it to.
    pub insert: Vec<(CellKey, CellKey)>,
    /// Each child with its new parent.
    pub parents: Vec<(CellKey, CellKey)>,
    /// Cells and their new attributes.
    pub attributes: Vec<(CellKey, CellUpdate)>,
    /// Ends to connect or let go.
    pub connections: Vec<Connection>,
    /// Cells to remove with their descendants.
    pub remove: Vec<CellKey>,
    /// A program's own changes.
    pub custom: Vec<Box<dyn CustomChange>>,
}

impl Model {
    /// Applies a batch as one transaction: all of it, or none.
    pub fn edit(&mut self, batch: Batch) -> Result<(), Error> {
        self.transact(|model| {
            for (cell, parent) in batch.insert.into_iter().chain(batch.parents) {
                model.insert(parent, cell, Position::Last)?;
            }
            for (cell, update) in batch.attributes {
                model.update(cell, update);
            }
            for Connection { edge, end, terminal } in batch.connections {
                model.set_terminal(edge, end, terminal)?;
            }
            batch.remove.into_iter().try_for_each(|cell| model.remove(cell))?;
            batch.custom.into_iter().try_for_each(|change| model.execute(change))
        })
    }

    fn update(&mut self, cell: CellKey, update: CellUpdate) {
        match update {
            CellUpdate::Value(value) => self.set_value(cell, value),
            CellUpdate::Style(style) => self.set_style(cell, style),
            CellUpdate::StyleKey(key, Some(value)) => {
                self.set_style(cell, self[cell].style.with(&key, &value))
            }
            CellUpdate::StyleKey(key, None) => self.set_style(cell, self[cell].style.without(&key)),
            CellUpdate::Geometry(geometry) => self.set_geometry(cell, geometry),
            CellUpdate::Visible(visible) => self.set_visible(cell, visible),
            CellUpdate::Collapsed(collapsed) => self.set_collapsed(cell, collapsed),
        }
    }
}
