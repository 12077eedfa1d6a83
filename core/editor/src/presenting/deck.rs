//! Steps as a file holds them, and the order in which they are shown.
//!
//! A page's steps are JSON in an attribute of its root cell. draw.io treats that as the page's data, and keeps it.

use std::{collections::BTreeMap, sync::OnceLock};

use edgewise_codec::Document;
use edgewise_model::{CellKey, Model, Value};
use edgewise_scene::Scene;
use kurbo::Rect;
use serde::{Deserialize, Serialize};

use crate::{Editor, chrome::Text};

const ATTRIBUTE: &str = "edgewiseSteps";
const VERSION: u32 = 1;
const FARTHEST: f64 = 1e12;

/// A saved viewpoint.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct Step {
    pub(super) name: String,
    /// Left, top, width and height.
    area: [f64; 4],
    /// Whether each layer is shown, by id. One that is not listed is as the page has it.
    #[serde(default)]
    layers: BTreeMap<String, bool>,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u32,
    steps: Vec<Step>,
}

impl Step {
    /// What is in view now.
    pub(super) fn of_view(name: String, editor: &Editor) -> Self {
        let (area, model) = (editor.clear_camera().visible(), editor.page().model);
        let area = [area.x0, area.y0, area.width(), area.height()].map(|at| (at * 100.0).round() / 100.0);
        let layers = model.layers().map(|layer| (model[layer].id.to_string(), model[layer].visible));
        Self { name, area, layers: layers.collect() }
    }

    pub(super) fn area(&self) -> Rect {
        let [x, y, width, height] = self.area;
        Rect::new(x, y, x + width.max(1.0), y + height.max(1.0))
    }

    pub(super) fn shows(&self, model: &Model, layer: CellKey) -> bool {
        self.layers.get(model[layer].id.as_str()).copied().unwrap_or(model[layer].visible)
    }
}

/// A page's steps. Those of a later release, or damaged ones, are an error, so that no edit overwrites them.
pub(super) fn read(model: &Model) -> Result<Vec<Step>, Text> {
    let Some(json) = model[model.root()].value.attribute(ATTRIBUTE).filter(|json| !json.is_empty()) else {
        return Ok(Vec::new());
    };
    let is_sane = |step: &Step| step.area.iter().all(|number| number.abs() < FARTHEST);
    let stored = serde_json::from_str::<Stored>(json).ok();
    let usable = stored.filter(|stored| stored.version <= VERSION && stored.steps.iter().all(is_sane));
    usable.map(|stored| stored.steps).ok_or_else(|| Text::new("steps-unreadable"))
}

pub(super) fn write(model: &mut Model, steps: Vec<Step>) {
    let root = model.root();
    let mut object = model[root].value.to_object();
    if steps.is_empty() {
        object.attributes.remove(ATTRIBUTE);
    } else {
        let json = serde_json::to_string(&Stored { version: VERSION, steps });
        object.attributes.set(ATTRIBUTE, &json.expect("steps are plain data"));
    }
    let is_bare = object.attributes.iter().all(|attribute| attribute == ("label", ""))
        && object.elements().next().is_none();
    model.set_value(root, if is_bare { Value::None } else { object.into() });
}

/// Makes a scene show a step's layers, or with none the page's own. The model does not change.
pub(super) fn show_layers(scene: &mut Scene, model: &Model, step: Option<&Step>) {
    for layer in model.layers() {
        let own = model[layer].visible;
        let wanted = step.map_or(own, |step| step.shows(model, layer));
        scene.set_visibility(model, layer, (wanted != own).then_some(wanted));
    }
}

/// A place where a presentation stops: a step, or else a whole page.
#[derive(Debug, Clone)]
pub(super) struct Stop {
    pub(super) page: usize,
    pub(super) name: String,
    pub(super) step: Option<Step>,
    /// The box around a whole page. Finding it looks at every cell, which is too slow for each frame.
    pub(super) content: OnceLock<Option<Rect>>,
}

impl Stop {
    pub(super) fn new(page: usize, name: String, step: Option<Step>) -> Self {
        Self { page, name, step, content: OnceLock::new() }
    }
}

/// The steps of all pages, in the order of the pages.
pub(super) fn steps(document: &Document) -> Vec<Stop> {
    let of_page = |(page, content): (usize, &edgewise_codec::Page)| {
        let steps = read(&content.model).unwrap_or_default().into_iter();
        steps.map(move |step| Stop::new(page, step.name.clone(), Some(step)))
    };
    document.pages.iter().enumerate().flat_map(of_page).collect()
}

/// The steps, or the pages if there are none. Never empty.
pub(super) fn stops(document: &Document) -> Vec<Stop> {
    let steps = steps(document);
    if !steps.is_empty() {
        return steps;
    }
    let pages = document.pages.iter().enumerate();
    pages.map(|(page, content)| Stop::new(page, content.name.clone(), None)).collect()
}
