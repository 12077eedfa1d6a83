//! Containers that place their own children, and keeping them in order after an edit.

use std::collections::BTreeSet;

use edgewise_model::{CellKey, Change, Model};
use edgewise_shapes::ResolvedStyle;
use kurbo::Vec2;
use rustc_hash::FxHashSet;

use super::{stack, table};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    Stack,
    Table,
}

impl Layout {
    pub(super) fn of(model: &Model, cell: CellKey) -> Option<Self> {
        match model[cell].style.get("childLayout")? {
            "stackLayout" => Some(Self::Stack),
            "tableLayout" => Some(Self::Table),
            _ => None,
        }
    }
}

/// The room that a container's title takes at its left and top.
pub(super) fn header(style: &ResolvedStyle) -> Vec2 {
    let has_title = matches!(style.shape(), "swimlane" | "table" | "tableRow");
    let size = if has_title { style.number_or("startSize", 40.0) } else { 0.0 };
    if style.flag_or("horizontal", true) { Vec2::new(0.0, size) } else { Vec2::new(size, 0.0) }
}

/// Lays out the containers that the open transaction touched, from the inside out.
pub(super) fn tidy(model: &mut Model) {
    let mut touched = FxHashSet::default();
    for change in model.pending_changes() {
        let (cell, former) = match *change {
            Change::Place { cell, previous, .. } => (cell, previous.map(|(parent, _)| parent)),
            Change::Style { cell, .. } | Change::Collapsed { cell, .. } => (cell, None),
            Change::Geometry { cell, ref previous, .. } => {
                let size = |geometry: &edgewise_model::Geometry| (geometry.width, geometry.height);
                if previous.as_ref().map(size) == model[cell].geometry.as_ref().map(size) {
                    // Moving a container leaves what is in it alone.
                    touched.extend(model.parent(cell));
                    continue;
                }
                (cell, None)
            }
            _ => continue,
        };
        touched.extend(
            model.parent(cell).into_iter().chain(former).chain((!model.is_leaf(cell)).then_some(cell)),
        );
    }
    let entry = |model: &Model, cell: CellKey| {
        let is_row =
            model.parent(cell).is_some_and(|parent| Layout::of(model, parent) == Some(Layout::Table));
        let cell = if is_row { model.parent(cell)? } else { cell };
        Layout::of(model, cell).filter(|_| model.contains(cell)).map(|_| (model.lineage(cell).count(), cell))
    };
    let mut waiting: BTreeSet<_> = touched.into_iter().filter_map(|cell| entry(model, cell)).collect();
    while let Some((_, container)) = waiting.pop_last() {
        let before = model[container].geometry.clone();
        // A stack stretches its children, which may be containers in turn.
        let mut stretched = vec![container];
        while let Some(cell) = stretched.pop() {
            match Layout::of(model, cell).filter(|_| !model[cell].collapsed) {
                Some(Layout::Stack) => stretched.extend(stack::lay_out(model, cell)),
                Some(Layout::Table) => table::lay_out(model, cell),
                None => {}
            }
        }
        if model[container].geometry != before {
            waiting.extend(model.parent(container).and_then(|parent| entry(model, parent)));
        }
    }
}

/// The children that a layout places.
pub(super) fn members(model: &Model, container: CellKey) -> Vec<CellKey> {
    let is_placed = |&child: &CellKey| {
        model[child].is_vertex() && model[child].geometry.as_ref().is_some_and(|geometry| !geometry.relative)
    };
    model.children(container).filter(is_placed).collect()
}

pub(super) fn bounds(model: &Model, cell: CellKey) -> kurbo::Rect {
    model[cell].geometry.as_ref().map(|geometry| geometry.bounds()).unwrap_or_default()
}
