//! The layers of the page in view. Actions take a layer's id, or act on the current layer.

use edgewise_model::{Cell, CellKey, Model, Position};
use serde::Serialize;
use ts_rs::TS;

use super::cell_named;
use crate::{
    Editor,
    actions::{Action, Outcome, bad_argument, parse},
    chrome::{Field, Prompt, Text},
};

/// A layer.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct LayerView {
    id: String,
    name: String,
    visible: bool,
    locked: bool,
    current: bool,
    holds_selection: bool,
}

pub(super) fn name(editor: &Editor, layer: CellKey) -> String {
    match editor.page().model[layer].value.label() {
        "" => editor.localize("layer-background"),
        name => name.to_owned(),
    }
}

fn is_locked(model: &Model, layer: CellKey) -> bool {
    model[layer].style.get("locked") == Some("1")
}

pub(super) fn view(editor: &Editor) -> Vec<LayerView> {
    let page = editor.page();
    let selected: rustc_hash::FxHashSet<_> =
        page.selection.cells().iter().filter_map(|&cell| page.model.layer_of(cell)).collect();
    let layer = |layer: CellKey| LayerView {
        id: page.model[layer].id.to_string(),
        name: name(editor, layer),
        visible: page.model[layer].visible,
        locked: is_locked(page.model, layer),
        current: layer == page.layer(),
        holds_selection: selected.contains(&layer),
    };
    page.model.layers().rev().map(layer).collect()
}

fn layer_named(editor: &Editor, id: Option<&str>) -> Result<CellKey, Text> {
    let layer = if id.is_some() { cell_named(editor, id)? } else { editor.page().layer() };
    if editor.page().model.is_layer(layer) { Ok(layer) } else { Err(bad_argument(id)) }
}

fn add<'a>(editor: &'a mut Editor, key: &str, run: fn(&mut Editor, CellKey) -> Outcome) -> &'a mut Action {
    editor.actions.add(key, move |editor, id| run(editor, layer_named(editor, id)?))
}

fn add_layer(editor: &mut Editor, _: Option<&str>) -> Outcome {
    let mut layer = Cell::default();
    layer.value = editor
        .localize(Text::new("layer-numbered").with("number", editor.page().model.layers().count() + 1))
        .into();
    let mut page = editor.page_mut();
    let layer = page.model.add(page.model.root(), layer)?;
    page.set_layer(layer);
    Ok(())
}

fn duplicate(editor: &mut Editor, layer: CellKey) -> Outcome {
    let name = editor.localize(Text::new("layer-copy").with("name", name(editor, layer)));
    let mut page = editor.page_mut();
    let copy = page.model.clone_cell(layer);
    page.model.set_value_outside_history(copy, page.model[copy].value.with_label(&name));
    let above = page.model.next_sibling(layer).map_or(Position::Last, Position::Before);
    page.model.insert(page.model.root(), copy, above)?;
    page.set_layer(copy);
    Ok(())
}

fn rename(editor: &mut Editor, layer: CellKey) -> Outcome {
    let prompt = Prompt::new("layer-rename-title")
        .field(Field::text("name", "ui-name", name(editor, layer)).required());
    editor.ask_about_page(prompt, move |editor, answer| {
        let model = editor.page_mut().model;
        model.set_value(layer, model[layer].value.with_label(answer.text("name")));
    });
    Ok(())
}

/// Moves a layer to a place counted from the front.
fn reorder(editor: &mut Editor, layer: CellKey, place: usize) -> Outcome {
    let model = editor.page_mut().model;
    let others = model.layers().rev().filter(|&other| other != layer);
    let in_front = others.take(place).last();
    Ok(model.insert(model.root(), layer, in_front.map_or(Position::Last, Position::Before))?)
}

fn place_of(editor: &Editor, layer: CellKey) -> usize {
    editor.page().model.layers().rev().take_while(|&other| other != layer).count()
}

fn take_selection(editor: &mut Editor, layer: CellKey) -> Outcome {
    let page = editor.page_mut();
    let cells = page.model.order(&page.model.topmost(page.selection.cells()));
    let moved = page.model.transact(|model| {
        for cell in cells {
            // A label on an edge, or a port, means nothing away from its parent.
            let Some(parent) =
                model.parent(cell).filter(|_| model[cell].is_edge() || !model[cell].is_relative())
            else {
                continue;
            };
            let origin = model.origin(parent);
            model.update_geometry(cell, |geometry| geometry.translate(origin));
            model.insert(layer, cell, Position::Last)?;
        }
        Ok::<_, edgewise_model::Error>(())
    });
    Ok(moved?)
}

pub(super) fn register(editor: &mut Editor) {
    let several = |editor: &Editor| editor.page().model.layers().nth(1).is_some();
    editor.actions.add("add-layer", add_layer);
    add(editor, "duplicate-layer", duplicate);
    add(editor, "rename-layer", rename);
    add(editor, "delete-layer", |editor, layer| Ok(editor.page_mut().model.remove(layer)?)).enabled(several);
    add(editor, "raise-layer", |editor, layer| {
        reorder(editor, layer, place_of(editor, layer).saturating_sub(1))
    })
    .enabled(several);
    add(editor, "lower-layer", |editor, layer| reorder(editor, layer, place_of(editor, layer) + 1))
        .enabled(several);
    add(editor, "move-to-layer", take_selection)
        .enabled(move |editor| several(editor) && !editor.page().selection.is_empty());
    add(editor, "choose-layer", |editor, layer| {
        editor.page_mut().set_layer(layer);
        Ok(())
    });
    add(editor, "show-layer", |editor, layer| {
        let model = editor.page_mut().model;
        model.set_visible(layer, !model[layer].visible);
        Ok(())
    });
    add(editor, "lock-layer", |editor, layer| {
        let page = editor.page_mut();
        let style = &page.model[layer].style;
        let style =
            if is_locked(page.model, layer) { style.without("locked") } else { style.with("locked", "1") };
        page.model.set_style(layer, style);
        page.selection.retain(|cell| page.model.layer_of(cell) != Some(layer));
        Ok(())
    });
    // The argument is the place, a space, and the id.
    editor.actions.add("place-layer", |editor, argument| {
        let (place, id) =
            argument.and_then(|text| text.split_once(' ')).ok_or_else(|| bad_argument(argument))?;
        reorder(editor, layer_named(editor, Some(id))?, parse(Some(place))?)
    });
}
