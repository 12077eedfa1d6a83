//! Dragging a handle that a shape offers for its own style, such as a corner's radius.

use edgewise_model::{CellKey, Error};
use edgewise_shapes::Handle;
use kurbo::Vec2;

use super::{Gesture, Pointer, Stage, renew};
use crate::{canvas::edit::set_key, document::PageMut};

pub(in crate::canvas) struct Adjust {
    cell: CellKey,
    handle: Handle,
    /// From the pointer on the page to the handle in its shape.
    grip: Vec2,
    values: Vec<(&'static str, f64)>,
}

impl Adjust {
    pub(in crate::canvas) fn new(cell: CellKey, handle: Handle, pointer: &Pointer) -> Self {
        Self { cell, grip: handle.position() - pointer.at, handle, values: Vec::new() }
    }
}

impl Gesture for Adjust {
    fn aim(&mut self, _page: &mut PageMut, pointer: &Pointer) -> bool {
        renew(&mut self.values, self.handle.drag(pointer.at + self.grip))
    }

    fn apply(&mut self, page: &mut PageMut, _stage: Stage) -> Result<(), Error> {
        for (key, value) in &self.values {
            set_key(page.model, self.cell, key, Some(&value.to_string()));
        }
        Ok(())
    }

    fn cursor(&self) -> &'static str {
        "pointer"
    }
}
