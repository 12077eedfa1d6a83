//! The steps panel: its list, and the actions that edit steps. Each edit is one undo step.

use edgewise_display::DisplayList;
use serde::Serialize;
use ts_rs::TS;

use super::{
    PresentingUpdate,
    deck::{self, Step},
    flight::framing,
};
use crate::{
    Editor,
    actions::{Action, Outcome, bad_argument, parse},
    chrome::{Field, Prompt, Text},
    document::{DocumentId, State},
};

/// A row of the steps panel.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct StepEntry {
    /// The step's name.
    pub name: String,
    /// The name of its page, for the first step of each in a document with several.
    pub heading: Option<String>,
}

/// What the list depends on: the scene in view, the document's content and the chosen step.
pub(super) type Listing = (u64, State, Option<usize>);

pub(super) fn chosen(editor: &Editor) -> Option<usize> {
    let (document, index) = editor.areas.presenting.chosen?;
    (document == editor.document().id).then_some(index)
}

fn choose(editor: &mut Editor, index: usize) {
    editor.areas.presenting.chosen = Some((editor.document().id, index));
}

pub(super) fn publish(editor: &mut Editor) {
    let chosen = chosen(editor);
    let listing = (editor.page().scene.identity(), editor.document().state(), chosen);
    if editor.areas.presenting.listed.changed(listing).is_none() {
        return;
    }
    let (pages, mut last) = (&editor.file().pages, None);
    let entry = |stop: deck::Stop| {
        let opens_page = last.replace(stop.page) != Some(stop.page) && pages.len() > 1;
        StepEntry { name: stop.name, heading: opens_page.then(|| pages[stop.page].name.clone()) }
    };
    let steps = deck::steps(editor.file()).into_iter().map(entry).collect();
    editor.send(PresentingUpdate::Steps { steps, chosen });
}

/// Keeps the choice on a step that exists.
pub(super) fn committed(editor: &mut Editor, changed: DocumentId) {
    if let Some((id, index)) = editor.areas.presenting.chosen.filter(|(id, _)| *id == changed) {
        let count = editor.documents.get(id).map_or(0, |document| deck::steps(&document.file).len());
        editor.areas.presenting.chosen = count.checked_sub(1).map(|last| (id, index.min(last)));
    }
}

/// Chooses a step and shows its page. Returns that page's steps, and the step's place among them.
fn open(editor: &mut Editor, index: usize) -> Result<(Vec<Step>, usize), Text> {
    let all = deck::steps(editor.file());
    let page = all.get(index).ok_or_else(|| bad_argument(Some(&index.to_string())))?.page;
    if page != editor.document().page_index() {
        editor.document_mut().show_page(page);
        editor.sync_camera();
    }
    choose(editor, index);
    Ok((deck::read(editor.page().model)?, index - all.partition_point(|stop| stop.page < page)))
}

fn edit(
    editor: &mut Editor,
    index: usize,
    change: impl FnOnce(&mut Editor, &mut Vec<Step>, usize),
) -> Outcome {
    let (before, place) = open(editor, index)?;
    let mut steps = before.clone();
    change(editor, &mut steps, place);
    if steps != before {
        deck::write(editor.page_mut().model, steps);
    }
    Ok(())
}

fn unused_name(editor: &Editor, all: &[deck::Stop]) -> String {
    let numbered = |number: usize| editor.localize(Text::new("step-numbered").with("number", number));
    let is_unused = |name: &String| all.iter().all(|stop| stop.name != *name);
    // Bounded, because a user's own wording may leave the number out.
    let first = all.len() + 1;
    (first..2 * first).map(numbered).find(is_unused).unwrap_or_else(|| numbered(first))
}

/// The new step follows the chosen one if that is on the page in view, and otherwise is the page's last.
fn add_step(editor: &mut Editor, _: Option<&str>) -> Outcome {
    let (all, mut steps) = (deck::steps(editor.file()), deck::read(editor.page().model)?);
    let first = all.partition_point(|stop| stop.page < editor.document().page_index());
    let after =
        chosen(editor).and_then(|index| index.checked_sub(first)).filter(|&place| place < steps.len());
    let place = after.map_or(steps.len(), |place| place + 1);
    steps.insert(place, Step::of_view(unused_name(editor, &all), editor));
    deck::write(editor.page_mut().model, steps);
    choose(editor, first + place);
    editor.areas.chrome.show_panel("steps", true);
    Ok(())
}

/// The layers are switched for real, so that the step can be changed from there and updated.
fn show_step(editor: &mut Editor, index: usize) -> Outcome {
    let (steps, place) = open(editor, index)?;
    let model = editor.page_mut().model;
    let differs = |&layer: &_| steps[place].shows(model, layer) != model[layer].visible;
    for layer in model.layers().filter(differs).collect::<Vec<_>>() {
        model.set_visible(layer, !model[layer].visible);
    }
    editor.glide_clear_to(framing(editor.clear_camera(), steps[place].area()));
    Ok(())
}

fn rename(editor: &mut Editor, index: usize) -> Outcome {
    let (steps, place) = open(editor, index)?;
    let field = Field::text("name", "ui-name", &steps[place].name).required();
    editor.ask_about_page(Prompt::new("step-rename-title").field(field), move |editor, answer| {
        // The file may have changed while the dialog was open.
        let Ok(mut now) = deck::read(editor.page().model) else { return };
        if let Some(step) = now.get_mut(place).filter(|step| **step == steps[place]) {
            step.name = answer.text("name").into();
            deck::write(editor.page_mut().model, now);
        }
    });
    Ok(())
}

pub(super) fn place(editor: &mut Editor, from: usize, to: usize) -> Outcome {
    edit(editor, from, |editor, steps, place| {
        let (step, first) = (steps.remove(place), from - place);
        let place = to.saturating_sub(first).min(steps.len());
        steps.insert(place, step);
        choose(editor, first + place);
    })
}

/// Registers an action on the chosen step.
fn add<'a>(editor: &'a mut Editor, key: &str, act: fn(&mut Editor, usize) -> Outcome) -> &'a mut Action {
    let run =
        move |editor: &mut Editor, _: Option<&str>| chosen(editor).map_or(Ok(()), |index| act(editor, index));
    editor.actions.add(key, run).enabled(|editor| chosen(editor).is_some())
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add("add-step", add_step);
    editor.actions.add("show-step", |editor, index| show_step(editor, parse(index)?));
    add(editor, "rename-step", rename);
    add(editor, "raise-step", |editor, index| place(editor, index, index.saturating_sub(1)));
    add(editor, "lower-step", |editor, index| place(editor, index, index + 1));
    add(editor, "delete-step", |editor, index| {
        edit(editor, index, |_, steps, place| drop(steps.remove(place)))
    });
    add(editor, "update-step", |editor, index| {
        edit(editor, index, |editor, steps, place| {
            steps[place] = Step::of_view(steps[place].name.clone(), editor);
        })
    })
    .enabled(|editor| {
        let page_of = |index: usize| Some(deck::steps(editor.file()).get(index)?.page);
        chosen(editor).and_then(page_of) == Some(editor.document().page_index())
    });
}
