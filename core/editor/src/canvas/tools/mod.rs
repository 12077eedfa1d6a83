//! Tools: each decides which gesture a press begins.

mod select;

use std::collections::BTreeMap;

use super::{
    Styles,
    controls::Grip,
    edit::{Ability, Attachment},
    gestures::{Band, Connect, Draw, Erase, Figure, Gesture, Ink, Pan, Pointer, Tap},
};
use crate::{Editor, actions::bad_argument, document::PageMut};

const SELECT: &str = "select";

/// What a tool has to hand at a press.
pub(crate) struct Kit<'a> {
    /// The control under the pointer.
    pub(super) grip: Option<Grip>,
    pub(super) styles: &'a Styles,
}

type Press = dyn Fn(&mut PageMut, &Pointer, Kit) -> Box<dyn Gesture> + Send + Sync;

pub(crate) struct Tool {
    press: Box<Press>,
    cursor: &'static str,
    has_controls: bool,
}

impl Tool {
    pub(super) fn press(&self, page: &mut PageMut, pointer: &Pointer, kit: Kit) -> Box<dyn Gesture> {
        (self.press)(page, pointer, kit)
    }

    pub(super) fn cursor(&self) -> &'static str {
        self.cursor
    }

    /// Whether handles and arrows are shown while it is in hand.
    pub(super) fn has_controls(&self) -> bool {
        self.has_controls
    }
}

/// What kind of work a tool does, which decides whether fingers use it or pan.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Handling {
    Selects,
    Pans,
    /// It draws or erases wherever it touches.
    Inks,
    Places,
}

/// The tools by key, and the one in hand.
pub(crate) struct Tools {
    all: BTreeMap<String, Tool>,
    current: String,
}

impl Tools {
    pub(crate) fn add(
        &mut self,
        key: &str,
        cursor: &'static str,
        press: impl Fn(&mut PageMut, &Pointer, Kit) -> Box<dyn Gesture> + Send + Sync + 'static,
    ) {
        self.all.insert(key.into(), Tool { press: Box::new(press), cursor, has_controls: key == SELECT });
    }

    pub(super) fn current(&self) -> &Tool {
        &self.all[&self.current]
    }

    pub(super) fn handling(&self) -> Handling {
        match self.current.as_str() {
            SELECT => Handling::Selects,
            "pan" => Handling::Pans,
            "freehand" | "sketch" | "eraser" => Handling::Inks,
            _ => Handling::Places,
        }
    }
}

impl Default for Tools {
    fn default() -> Self {
        let mut tools = Self { all: BTreeMap::new(), current: SELECT.into() };
        tools.add(SELECT, "default", select::press);
        tools.add("pan", "grab", |_, pointer, _| Box::new(Pan::new(pointer)));
        tools.add("lasso", "crosshair", lasso);
        tools.add("connect", "crosshair", connect);
        tools.add("freehand", "crosshair", |_, pointer, _| Box::new(Ink::new(pointer, None)));
        tools.add("sketch", "crosshair", |_, pointer, kit| {
            Box::new(Ink::new(pointer, Some(kit.styles.clone())))
        });
        tools.add("eraser", "cell", |_, _, _| Box::new(Erase::default()));
        for figure in Figure::ALL {
            tools.add(
                figure.name(),
                if figure == Figure::Text { "text" } else { "crosshair" },
                move |page, pointer, kit| {
                    Box::new(Draw::new(&page.view(), figure, kit.styles.figure(figure), pointer))
                },
            );
        }
        tools
    }
}

/// A click adds a cell to the selection or takes it out, which otherwise needs a key.
fn lasso(_page: &mut PageMut, pointer: &Pointer, _kit: Kit) -> Box<dyn Gesture> {
    let tap = Tap::new(|editor, pointer| {
        let page = editor.page_mut();
        match page.view().pick(pointer).map(|hit| page.view().selectable(hit.cell)) {
            Some(cell) => page.selection.toggle(cell),
            None => page.selection.clear(),
        }
    });
    let pointer = pointer.clone();
    Box::new(tap.or_drag(move |page| Some(Box::new(Band::new(page, &pointer, true)))))
}

fn connect(page: &mut PageMut, pointer: &Pointer, kit: Kit) -> Box<dyn Gesture> {
    let view = page.view();
    let cell = view.pick(pointer).map(|hit| hit.cell).filter(|&cell| view.allows(cell, Ability::Connect));
    let source =
        cell.map_or(Attachment::Loose(view.snap_point(pointer.at, pointer.snaps())), Attachment::Floating);
    let style = kit.styles.edge(&view, cell);
    Box::new(Connect::new(page, source, &style, false))
}

impl Editor {
    /// Goes back to selecting, and returns whether another tool was in hand.
    pub(super) fn put_tool_down(&mut self) -> bool {
        self.take_tool(SELECT)
    }

    fn take_tool(&mut self, key: &str) -> bool {
        let canvas = &mut self.areas.canvas;
        canvas.picture.invalidate();
        std::mem::replace(&mut canvas.tools.current, key.into()) != key
    }
}

pub(super) fn register(editor: &mut Editor) {
    let action = editor.actions.add("tool", |editor, key| {
        let known = key.filter(|key| editor.areas.canvas.tools.all.contains_key(*key));
        editor.take_tool(known.ok_or_else(|| bad_argument(key))?);
        Ok(())
    });
    action.checked(|editor, key| key == Some(&editor.areas.canvas.tools.current));
}
