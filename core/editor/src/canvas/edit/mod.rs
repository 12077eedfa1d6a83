//! Edits as users mean them, built on the model's own. Gestures and actions share them.

mod connecting;
mod copying;
mod folding;
mod grouping;
mod growing;
mod layout;
mod nature;
mod placing;
mod stack;
mod table;

use edgewise_model::{CellKey, Error, Model};

use crate::document::PageMut;
pub(super) use connecting::{Attachment, Direction};
pub(super) use copying::fragment_bounds;
pub(super) use nature::Ability;
pub(super) use table::{Axis, TablePlace};

impl PageMut<'_> {
    /// Runs `edit` as a transaction, and lays out the stacks and tables that it touched.
    pub(crate) fn edit<T>(&mut self, edit: impl FnOnce(&mut Self) -> Result<T, Error>) -> Result<T, Error> {
        self.model.begin_update();
        let outcome = edit(self);
        match outcome {
            Ok(_) => {
                layout::tidy(self.model);
                crate::layouts::route_live(self);
            }
            Err(_) => self.model.revert_update(),
        }
        self.model.end_update();
        outcome
    }
}

/// Sets a style key, or with no value removes it.
pub(super) fn set_key(model: &mut Model, cell: CellKey, key: &str, value: Option<&str>) {
    let style = &model[cell].style;
    if style.get(key) != value {
        let style = value.map_or_else(|| style.without(key), |value| style.with(key, value));
        model.set_style(cell, style);
    }
}

/// The number without the noise that arithmetic leaves, as files should hold it.
pub(super) fn neat(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}

pub(super) fn neat_point(point: kurbo::Point) -> kurbo::Point {
    kurbo::Point::new(neat(point.x), neat(point.y))
}
