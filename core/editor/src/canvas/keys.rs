//! The keys whose meaning depends on what the canvas is doing. All others are shortcuts of actions.

use kurbo::Size;

use super::{
    KeyInput, camera,
    edit::{Ability, Direction},
};
use crate::Editor;

/// With nothing selected, these keys act as in draw.io. With a selection, they start its label.
const LETTERS: [(&str, &str, &str); 7] = [
    ("a", "insert", "text"),
    ("s", "insert", "note"),
    ("d", "insert", "rectangle"),
    ("f", "insert", "ellipse"),
    ("r", "insert", "rhombus"),
    ("c", "tool", "connect"),
    ("x", "tool", "freehand"),
];
/// How far an arrow key scrolls, in pixels.
const SCROLL: f64 = 60.0;

#[derive(Default)]
pub(super) struct Keys {
    /// While Space is held, a drag pans.
    pub(super) space: bool,
    /// Whether the last key was used up, so that the text it types means nothing.
    pub(super) consumed: bool,
    /// The state that the last nudge left, for as long as its key is held.
    nudged: Option<crate::document::State>,
}

impl Editor {
    pub(super) fn handle_key(&mut self, input: &KeyInput) {
        let key = input.key.as_str();
        let keys = &mut self.areas.canvas.keys;
        keys.space = if key == " " { input.down } else { keys.space };
        keys.consumed = input.down && key == " ";
        keys.nudged.take_if(|_| !input.down);
        if key == "Escape" && input.down {
            return self.escape();
        }
        if self.areas.canvas.is_dragging() {
            return self.renew_drag(Some(input.modifiers));
        }
        if !input.down || self.areas.canvas.label.is_some() {
            return;
        }
        let arrow = key.strip_prefix("Arrow").map(str::to_ascii_lowercase);
        let is_plain = input.modifiers == super::Modifiers::default();
        if let Some(direction) = Direction::ALL.into_iter().find(|to| Some(to.name()) == arrow.as_deref()) {
            self.arrow(direction, input);
        } else if let Some((_, action, argument)) = LETTERS.into_iter().find(|&(letter, ..)| letter == key)
            && is_plain
            && self.page().selection.is_empty()
        {
            self.areas.canvas.keys.consumed = true;
            self.run_action(action, Some(argument));
        }
    }

    /// Backs out of one thing at a time.
    fn escape(&mut self) {
        if self.cancel_drag() {
            return;
        }
        if self.areas.canvas.label.is_some() {
            return self.close_label(false);
        }
        let canvas = &mut self.areas.canvas;
        if canvas.offer.take().is_some() | canvas.source.take().is_some() | self.put_tool_down() {
            return;
        }
        if self.page().selection.is_empty() {
            self.run_action("exit-group", None);
        } else {
            self.page_mut().selection.clear();
        }
    }

    /// Nudges the selection, or with Ctrl resizes it. Shift takes steps of the grid.
    fn arrow(&mut self, direction: Direction, input: &KeyInput) {
        let page = self.page();
        if page.selection.is_empty() {
            return self.glide_to(camera::panned(self.camera_goal(), direction.vector() * -SCROLL));
        }
        let by = direction.vector() * if input.modifiers.shift { page.grid_size() } else { 1.0 };
        let before = self.document().state();
        self.edit_page(|page| {
            if !input.modifiers.ctrl {
                return page.nudge(&page.view().selected(Ability::Move), by);
            }
            for cell in page.view().selected(Ability::Resize) {
                if let Some(from) = page.scene.state(cell).map(|state| state.bounds()) {
                    page.resize(
                        cell,
                        from,
                        from.with_size((from.size() + by.to_size()).max(Size::new(1.0, 1.0))),
                    );
                }
            }
            Ok(())
        });
        // A key that is held repeats, and all its repeats are one undo step.
        if self.areas.canvas.keys.nudged == Some(before) {
            self.document_mut().extend_last_step();
        }
        self.settle();
        let after = self.document().state();
        if after != before {
            self.areas.canvas.keys.nudged = Some(after);
        }
        if let Some(cell) = self.page().selection.single() {
            self.scroll_to_cell(cell);
        }
    }
}
