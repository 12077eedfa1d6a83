//! A whole model as an element, written afresh.

use edgewise_model::{CellKey, Element, End, Extra, Model, Node};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Record, Spelling};
use crate::xml::Writer;

const CELLS_PER_TASK: usize = 4096;

/// The id to write for each cell: that of the reference hook, else its own, else its path.
pub(crate) struct CellIds<'a> {
    model: &'a Model,
    substitutes: FxHashMap<CellKey, String>,
}

impl<'a> CellIds<'a> {
    pub(crate) fn new(model: &'a Model) -> Self {
        let mut substitutes = FxHashMap::default();
        if model.cells().any(|cell| model[cell].id.is_empty()) {
            // Asking the model for each path would count the siblings again and again.
            let mut trail: Vec<(CellKey, usize)> = Vec::new();
            for cell in model.cells() {
                let mut position = 0;
                while let Some((_, before)) = trail.pop_if(|(last, _)| Some(*last) != model.parent(cell)) {
                    position = before + 1;
                }
                trail.push((cell, position));
                if model[cell].id.is_empty() {
                    let steps: Vec<_> = trail[1..].iter().map(|(_, position)| position.to_string()).collect();
                    let mut id = if steps.is_empty() { "root".into() } else { steps.join(".") };
                    while model.find(&id).is_some() {
                        id.push('_');
                    }
                    substitutes.insert(cell, id);
                }
            }
        }
        Self { model, substitutes }
    }

    pub(crate) fn with_references(mut self, reference: impl Fn(&Model, CellKey) -> Option<String>) -> Self {
        self.substitutes
            .extend(self.model.cells().filter_map(|cell| Some((cell, reference(self.model, cell)?))));
        self
    }

    pub(crate) fn get(&self, cell: CellKey) -> &str {
        self.substitutes.get(&cell).map_or(&self.model[cell].id, String::as_str)
    }

    pub(crate) fn record(&self, cell: CellKey) -> Record<'_> {
        let id = |cell: Option<CellKey>| cell.map_or("", |cell| self.get(cell));
        Record {
            cell: &self.model[cell],
            id: self.get(cell),
            parent: id(self.model.parent(cell)),
            terminals: End::BOTH.map(|end| id(self.model.terminal(cell, end))),
        }
    }
}

/// Writes a model element around `count` cells.
pub(crate) fn write_model<'r>(
    writer: &mut Writer<'_>,
    properties: &Extra,
    spelling: &Spelling<'_>,
    count: usize,
    record: &(dyn Fn(usize) -> Record<'r> + Sync),
) {
    let name = spelling.dialect.names().model;
    writer.start(name);
    writer.attributes(&properties.attributes);
    writer.nodes(properties.children.iter().filter(|node| root_markup(node).is_none()));
    let root = properties.children.iter().find_map(root_markup);
    writer.start("root");
    if let Some(root) = root {
        writer.attributes(&root.attributes);
    }
    let write_task = |task: usize| {
        let mut writer = writer.fork();
        let cells = (task * CELLS_PER_TASK..count).take(CELLS_PER_TASK);
        cells.for_each(|index| spelling.write_cell(&mut writer, &record(index)));
        writer.finish()
    };
    let pieces: Vec<_> = (0..count.div_ceil(CELLS_PER_TASK)).into_par_iter().map(write_task).collect();
    pieces.into_iter().for_each(|piece| writer.raw(&piece));
    writer.nodes(root.into_iter().flat_map(|root| &root.children));
    writer.end("root");
    writer.end(name);
}

fn root_markup(node: &Node) -> Option<&Element> {
    match node {
        Node::Element(element) if element.name == "root" => Some(element),
        _ => None,
    }
}
