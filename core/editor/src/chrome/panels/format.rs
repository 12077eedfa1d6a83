//! What the selected cells look like, and where they differ.

use std::collections::BTreeMap;

use edgewise_display::Color;
use edgewise_scene::CellState;
use rustc_hash::FxHashSet;
use serde::Serialize;
use ts_rs::TS;

use crate::{Editor, chrome::publish::area};

/// The look of the selection. A value is absent where it applies to no cell, and null where the cells differ.
#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct FormatView {
    vertices: usize,
    edges: usize,
    values: BTreeMap<String, Option<String>>,
}

type Keys = &'static [(&'static str, &'static str)];

/// Style keys, each with the value that its absence means.
const SHARED: Keys = &[
    ("strokeColor", "none"),
    ("strokeWidth", "1"),
    ("dashed", "0"),
    ("dashPattern", ""),
    ("opacity", "100"),
    ("rounded", "0"),
    ("shadow", "0"),
    ("sketch", "0"),
    ("fontFamily", "Helvetica"),
    ("fontSize", "12"),
    ("fontColor", "none"),
    ("labelBackgroundColor", "none"),
    ("align", "center"),
    ("verticalAlign", "middle"),
];
const VERTEX: Keys = &[
    ("fillColor", "none"),
    ("gradientColor", "none"),
    ("gradientDirection", "south"),
    ("glass", "0"),
    ("whiteSpace", "nowrap"),
    ("labelPosition", "center"),
    ("verticalLabelPosition", "middle"),
    ("horizontal", "1"),
    ("spacing", "2"),
    ("rotation", "0"),
    ("aspect", "variable"),
];
const EDGE: Keys = &[
    ("edgeStyle", "none"),
    ("curved", "0"),
    ("startArrow", "none"),
    ("endArrow", "none"),
    ("startFill", "1"),
    ("endFill", "1"),
    ("startSize", "6"),
    ("endSize", "6"),
    ("shape", "connector"),
    ("jumpStyle", "none"),
];
const FONT_STYLES: [&str; 4] = ["bold", "italic", "underline", "strikethrough"];

fn hex(color: Option<Color>) -> String {
    let visible = color.filter(|color| color.a > 0);
    visible.map_or_else(|| "none".into(), |Color { r, g, b, .. }| format!("#{r:02x}{g:02x}{b:02x}"))
}

impl FormatView {
    fn note(&mut self, key: &str, value: impl ToString) {
        let value = value.to_string();
        match self.values.get_mut(key) {
            Some(known) => drop(known.take_if(|known| *known != value)),
            None => drop(self.values.insert(key.into(), Some(value))),
        }
    }

    fn note_style(&mut self, state: &CellState) {
        let style = state.style();
        for &(key, absent) in SHARED.iter().chain(if state.is_edge() { EDGE } else { VERTEX }) {
            if key.ends_with("Color") {
                self.note(key, hex(style.color(key)));
            } else {
                self.note(key, style.text_or(key, absent));
            }
        }
        if style.get("shape") == Some("swimlane") {
            self.note("swimlaneFillColor", hex(style.color("swimlaneFillColor")));
        }
        let bits = style.number_or("fontStyle", 0.0) as u32;
        FONT_STYLES.iter().enumerate().for_each(|(bit, name)| self.note(name, bits >> bit & 1));
    }
}

pub(in crate::chrome) fn view(editor: &Editor) -> FormatView {
    let page = editor.page();
    let mut view = FormatView::default();
    let mut styles = FxHashSet::default();
    // A group has no look of its own, and passes a change on to its members.
    let mut waiting = page.selection.cells().to_vec();
    while let Some(cell) = waiting.pop() {
        if page.is_bare_group(cell) && !page.model.is_leaf(cell) {
            waiting.extend(page.model.children(cell));
        } else if let Some(state) = page.scene.state(cell) {
            *(if state.is_edge() { &mut view.edges } else { &mut view.vertices }) += 1;
            if styles.insert((&page.model[cell].style, state.is_edge())) {
                view.note_style(&state);
            }
        }
    }
    let mut bounds: Option<[Option<f64>; 4]> = None;
    for cell in page.selection.cells().iter().map(|&cell| &page.model[cell]).filter(|cell| cell.is_vertex()) {
        if let Some(own) = cell.geometry.as_ref().map(|geometry| geometry.bounds()) {
            let own = area(own).map(Some);
            let shared = bounds.get_or_insert(own);
            *shared = std::array::from_fn(|index| shared[index].filter(|_| shared[index] == own[index]));
        }
    }
    for (key, number) in ["x", "y", "width", "height"].into_iter().zip(bounds.into_iter().flatten()) {
        view.values.insert(key.into(), number.map(|number| number.to_string()));
    }
    if page.selection.is_empty() {
        view.note("background", hex(page.model.attribute("background").and_then(Color::parse)));
        view.note("gridSize", page.grid_size());
    }
    view
}
