//! Presses that mean one thing as a click and another as a drag.

use edgewise_model::{CellKey, Error};

use super::{Gesture, Pointer, Stage};
use crate::{
    Editor, Page,
    canvas::{edit::TablePlace, painter::Painter},
    document::PageMut,
};

type Click = Box<dyn FnMut(&mut Editor, &Pointer) + Send>;
type Start = Box<dyn FnOnce(&mut PageMut) -> Option<Box<dyn Gesture>> + Send>;

/// A click, and a drag that is set up only when the pointer moves, since that may be costly.
pub(in crate::canvas) struct Tap {
    click: Click,
    start: Option<Start>,
    drag: Option<Box<dyn Gesture>>,
}

impl Tap {
    pub(in crate::canvas) fn new(click: impl FnMut(&mut Editor, &Pointer) + Send + 'static) -> Self {
        Self { click: Box::new(click), start: None, drag: None }
    }

    pub(in crate::canvas) fn or_drag(
        self,
        start: impl FnOnce(&mut PageMut) -> Option<Box<dyn Gesture>> + Send + 'static,
    ) -> Self {
        Self { start: Some(Box::new(start)), ..self }
    }
}

impl Gesture for Tap {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        if let Some(start) = self.start.take() {
            self.drag = start(page);
        }
        self.drag.as_mut().is_some_and(|drag| drag.aim(page, pointer))
    }

    fn apply(&mut self, page: &mut PageMut, stage: Stage) -> Result<(), Error> {
        self.drag.as_mut().map_or(Ok(()), |drag| drag.apply(page, stage))
    }

    fn finish(&mut self, editor: &mut Editor) {
        if let Some(drag) = &mut self.drag {
            drag.finish(editor);
        }
    }

    fn click(&mut self, editor: &mut Editor, pointer: &Pointer) {
        (self.click)(editor, pointer);
    }

    fn paint(&self, page: &Page, painter: &mut Painter) {
        if let Some(drag) = &self.drag {
            drag.paint(page, painter);
        }
    }

    fn cursor(&self) -> &'static str {
        self.drag.as_ref().map_or("default", |drag| drag.cursor())
    }

    fn scrolls(&self) -> bool {
        self.drag.as_ref().is_some_and(|drag| drag.scrolls())
    }
}

/// A press on a cell, as far as a click needs to know of it.
#[derive(Debug, Clone, Copy)]
pub(in crate::canvas) struct OnCell {
    /// The cell under the pointer.
    hit: CellKey,
    /// That cell, or the group that stands for it.
    pub(in crate::canvas) chosen: CellKey,
    pub(in crate::canvas) was_selected: bool,
}

impl OnCell {
    /// Selects what the press is on, unless it already is.
    pub(in crate::canvas) fn press(page: &mut PageMut, hit: CellKey, pointer: &Pointer) -> Self {
        let chosen = page.view().selectable(hit);
        let was_selected = page.selection.contains(chosen);
        match (was_selected, pointer.keys.shift || pointer.keys.ctrl) {
            (true, _) => {}
            (false, true) => page.selection.toggle(chosen),
            (false, false) => page.selection.set([chosen]),
        }
        Self { hit, chosen, was_selected }
    }

    pub(in crate::canvas) fn click(self, editor: &mut Editor, pointer: &Pointer) {
        let Self { hit, chosen, was_selected } = self;
        let page = editor.page_mut();
        if pointer.keys.shift || pointer.keys.ctrl {
            if was_selected {
                page.selection.toggle(chosen);
            }
        } else if pointer.double {
            page.selection.set([hit]);
            editor.edit_label(hit);
        } else if pointer.keys.alt && was_selected {
            let below = page.view().cell_below(chosen, pointer);
            page.selection.set([below]);
        } else if was_selected && page.selection.len() == 1 {
            // Each further click goes one level into a group.
            let inner = page.model.lineage(hit).find(|&cell| page.model.parent(cell) == Some(chosen));
            // A table leads straight to its cell, and the cell to its row.
            let next = match TablePlace::of(page.model, hit) {
                Some(TablePlace { table, cell: Some(cell), .. }) if table == chosen => Some(cell),
                Some(TablePlace { row, cell, .. }) if cell == Some(chosen) => row,
                _ => inner,
            };
            page.selection.set([next.unwrap_or(chosen)]);
        } else {
            page.selection.set([chosen]);
        }
    }
}
