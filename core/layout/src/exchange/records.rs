//! What every writer starts from: a page's graph as named values.

use edgewise_model::{CellKey, Model, Value};

use super::sketch::FRAME;
use crate::{Facade, Filter, VertexId};

/// A vertex or an edge.
pub(super) struct Record {
    pub(super) id: String,
    /// The label first, then the frame, the style and the user's data.
    pub(super) values: Vec<(String, String)>,
}

impl Record {
    pub(super) fn get(&self, name: &str) -> &str {
        self.values.iter().find(|value| value.0 == name).map_or("", |value| &value.1)
    }
}

pub(super) struct Records {
    pub(super) graph: Facade,
    pub(super) vertices: Vec<Record>,
    pub(super) edges: Vec<Record>,
}

/// A step of a walk through the tree of vertices.
pub(super) enum Step {
    Enter(VertexId),
    Leave(VertexId),
}

impl Records {
    pub(super) fn new(model: &Model) -> Self {
        let graph = Facade::new(model, &Filter { hidden: true, ..Filter::default() });
        let record = |key: CellKey, frame: &[f64]| {
            let cell = &model[key];
            let mut values = vec![("label".to_owned(), crate::plain_label(cell))];
            values.extend(FRAME.iter().zip(frame).map(|(&name, value)| (name.to_owned(), value.to_string())));
            if !cell.style.as_str().is_empty() {
                values.push(("style".to_owned(), format!("{};", cell.style.as_str().trim_end_matches(';'))));
            }
            if let Value::Object(object) = &cell.value {
                let is_taken = |name: &str| {
                    FRAME.contains(&name) || ["id", "style", "source", "target", "group"].contains(&name)
                };
                let own = |name: &str| if is_taken(name) { format!("_{name}") } else { name.to_owned() };
                let data = object.attributes.iter().filter(|(name, _)| *name != "label");
                values.extend(data.map(|(name, value)| (own(name), value.to_owned())));
            }
            Record { id: if cell.id.is_empty() { model.path(key) } else { cell.id.to_string() }, values }
        };
        let vertices = graph.vertices.iter().map(|vertex| {
            record(
                vertex.cell,
                &[vertex.bounds.x0, vertex.bounds.y0, vertex.bounds.width(), vertex.bounds.height()],
            )
        });
        let (vertices, edges) =
            (vertices.collect(), graph.edges.iter().map(|edge| record(edge.cell, &[])).collect());
        Self { graph, vertices, edges }
    }

    /// Each edge with the ids of its ends.
    pub(super) fn connections(&self) -> impl Iterator<Item = (&Record, [&str; 2])> {
        let ends = self
            .graph
            .edges
            .iter()
            .map(|edge| [edge.source, edge.target].map(|end| self.vertices[end].id.as_str()));
        self.edges.iter().zip(ends)
    }

    pub(super) fn steps(&self) -> impl Iterator<Item = Step> {
        let tops = (0..self.graph.len()).rev().filter(|&vertex| self.graph.vertex(vertex).parent.is_none());
        let mut pending: Vec<_> = tops.map(Step::Enter).collect();
        std::iter::from_fn(move || {
            let step = pending.pop()?;
            if let Step::Enter(vertex) = step {
                pending.push(Step::Leave(vertex));
                pending.extend(self.graph.children(vertex).iter().rev().copied().map(Step::Enter));
            }
            Some(step)
        })
    }

    pub(super) fn is_group(&self, vertex: VertexId) -> bool {
        !self.graph.children(vertex).is_empty()
    }
}

/// The names of the records' values, each once.
pub(super) fn names<'a>(records: impl IntoIterator<Item = &'a Record>) -> Vec<&'a str> {
    let mut seen = rustc_hash::FxHashSet::default();
    let names = records.into_iter().flat_map(|record| &record.values).map(|value| value.0.as_str());
    names.filter(|name| seen.insert(*name)).collect()
}
