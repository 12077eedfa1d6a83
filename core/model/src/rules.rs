//! A program's say in what the model accepts.

use crate::{Cell, CellKey, Model};

/// Hooks that the model consults before an edit. Undo, redo, loading and patches do not consult them.
///
/// ```
/// use edgewise_model::{Cell, CellKey, Geometry, Model, Rules};
///
/// struct NothingEntersStart;
/// impl Rules for NothingEntersStart {
///     fn accepts_target(&self, model: &Model, _edge: CellKey, terminal: CellKey) -> bool {
///         model[terminal].value.label() != "Start"
///     }
/// }
///
/// let mut model = Model::new();
/// model.set_rules(NothingEntersStart);
/// let layer = model.default_layer().unwrap();
/// let start = model.add(layer, Cell::vertex("Start", Geometry::default())).unwrap();
/// assert!(model.add_edge(layer, Cell::edge(""), None, Some(start)).is_err());
/// assert_eq!(model.child_count(layer), 1);
/// ```
pub trait Rules: Send + Sync {
    /// Whether `terminal` may be the source of `edge`.
    fn accepts_source(&self, _model: &Model, _edge: CellKey, _terminal: CellKey) -> bool {
        true
    }

    /// Whether `terminal` may be the target of `edge`.
    fn accepts_target(&self, _model: &Model, _edge: CellKey, _terminal: CellKey) -> bool {
        true
    }

    /// Whether `cell` may have children.
    fn allows_children(&self, _model: &Model, _cell: CellKey) -> bool {
        true
    }

    /// The prefix of a new id for this cell, in place of [`Options::id_prefix`](crate::Options::id_prefix).
    fn id_prefix(&self, _cell: &Cell) -> Option<String> {
        None
    }
}

pub(crate) struct AcceptAll;

impl Rules for AcceptAll {}
