//! The tool that selects, moves, and works the controls.

use edgewise_model::{CellKey, End};
use edgewise_scene::{Hit, Part};

use super::Kit;
use crate::{
    Page,
    canvas::{
        Styles,
        controls::Grip,
        edit::{Ability, Attachment},
        gestures::{
            Adjust, Band, Bend, Bending, Connect, Gesture, Move, OnCell, Pin, Pointer, Resize, Rotate, Tap,
        },
    },
    document::PageMut,
};

fn boxed(gesture: impl Gesture + 'static) -> Box<dyn Gesture> {
    Box::new(gesture)
}

pub(super) fn press(page: &mut PageMut, pointer: &Pointer, kit: Kit) -> Box<dyn Gesture> {
    if let Some(gesture) = kit.grip.and_then(|grip| on_control(page.view(), pointer, grip, kit.styles)) {
        return gesture;
    }
    let view = page.view();
    let Some(hit) = view.pick(pointer) else { return boxed(Band::new(page, pointer, false)) };
    if view.model[hit.cell].is_port()
        && !view.selection.contains(hit.cell)
        && view.allows(hit.cell, Ability::Connect)
    {
        return connect_from(&view, Attachment::Floating(hit.cell), hit.cell, kit.styles);
    }
    let (on_cell, pointer) = (OnCell::press(page, hit.cell, pointer), pointer.clone());
    let OnCell { chosen, was_selected, .. } = on_cell;
    boxed(Tap::new(move |editor, pointer| on_cell.click(editor, pointer)).or_drag(move |page| {
        if pointer.keys.ctrl && !was_selected {
            page.selection.set([chosen]);
        }
        // With Alt, or from a cell that cannot move, a drag draws a band over it.
        let drag =
            drag_cell(&page.view(), chosen, hit, &pointer).filter(|_| was_selected || !pointer.keys.alt);
        Some(drag.unwrap_or_else(|| boxed(Band::new(page, &pointer, false))))
    }))
}

/// A drag connects, and a click is a click on the cell.
fn connect_from(page: &Page, source: Attachment, cell: CellKey, styles: &Styles) -> Box<dyn Gesture> {
    let style = styles.edge(page, Some(cell));
    let tap = Tap::new(move |editor, pointer| {
        OnCell::press(&mut editor.page_mut(), cell, pointer).click(editor, pointer)
    });
    boxed(tap.or_drag(move |page| Some(boxed(Connect::new(page, source, &style, true)))))
}

fn drag_cell(page: &Page, cell: CellKey, hit: Hit, pointer: &Pointer) -> Option<Box<dyn Gesture>> {
    if page.selection.len() == 1 && !pointer.keys.ctrl && page.allows(cell, Ability::Move) {
        let state = page.scene.state(cell)?;
        if page.model[cell].is_port()
            || page.is_edge_label(cell)
            || (state.is_edge() && hit.part == Part::Label)
        {
            return Pin::new(page, cell, pointer).map(boxed);
        }
        if state.is_edge() && End::BOTH.iter().any(|&end| state.terminal(end).is_some()) {
            return Bending::nearest(page, &state, pointer.at)
                .map(|bending| boxed(Bend::new(page, &state, bending)));
        }
    }
    Move::selection(page, cell, pointer.at).map(boxed)
}

fn on_control(view: Page, pointer: &Pointer, grip: Grip, styles: &Styles) -> Option<Box<dyn Gesture>> {
    let at = pointer.at;
    let resize = |cell: Option<CellKey>, side| {
        // On a small shape, the second click of a double click lands on a handle.
        let tap = Tap::new(move |editor, pointer| {
            cell.filter(|_| pointer.double).into_iter().for_each(|cell| editor.edit_label(cell))
        });
        boxed(tap.or_drag(move |page| Resize::new(&page.view(), cell, side, at).map(boxed)))
    };
    Some(match grip {
        Grip::Resize { cell, side, .. } => resize(cell, side),
        Grip::Divider { cell, side } => resize(Some(cell), side),
        Grip::Rotate(cell) => boxed(Rotate::new(&view.scene.state(cell)?, at)),
        Grip::Adjust(cell, handle) => boxed(Adjust::new(cell, handle, pointer)),
        Grip::End(edge, end) => boxed(Connect::end_of(edge, end)),
        Grip::Bend { edge, bending, .. } => boxed(Bend::new(&view, &view.scene.state(edge)?, bending)),
        Grip::Anchor(source) => connect_from(&view, source, source.cell()?, styles),
        Grip::Label(cell) => {
            let pin = Pin::label(&view, cell, pointer)?;
            let tap = Tap::new(move |editor, pointer| {
                if pointer.double {
                    editor.edit_label(cell);
                }
            });
            boxed(tap.or_drag(move |_| Some(boxed(pin))))
        }
        Grip::Link(cell) => boxed(Tap::new(move |editor, _| editor.open_link_of(cell))),
        Grip::Fold(cell) => boxed(Tap::new(move |editor, _| {
            editor.edit_page(|page| {
                page.fold(cell, !page.model[cell].collapsed);
                Ok(())
            });
        })),
        Grip::Arrow(cell, direction) => {
            let style = styles.edge(&view, Some(cell));
            let tap = Tap::new(move |editor, pointer| {
                // An arrow lies on any edge that leaves on its side, and a click on that line means the edge.
                let page = editor.page();
                if let Some(hit) = page.pick(pointer).filter(|hit| page.model[hit.cell].is_edge()) {
                    OnCell::press(&mut editor.page_mut(), hit.cell, pointer).click(editor, pointer);
                } else if let Some(added) = editor.grow(cell, direction) {
                    editor.offer_shapes_for(added);
                }
            });
            boxed(tap.or_drag(move |page| {
                Some(boxed(Connect::new(page, Attachment::Floating(cell), &style, true)))
            }))
        }
    })
}
