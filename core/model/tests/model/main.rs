//! The model, through its public interface.

mod copying;
mod events;
mod properties;
mod queries;
mod transactions;
mod upkeep;

use edgewise_model::{Cell, CellKey, Geometry, Model};

fn blank() -> (Model, CellKey) {
    let model = Model::new();
    let layer = model.default_layer().unwrap();
    (model, layer)
}

fn vertex(model: &mut Model, parent: CellKey, id: &str) -> CellKey {
    model.add(parent, Cell::vertex(id, Geometry::new(100.0, 50.0, 80.0, 40.0)).with_id(id)).unwrap()
}

fn edge(model: &mut Model, id: &str, source: CellKey, target: CellKey) -> CellKey {
    let layer = model.default_layer().unwrap();
    model.add_edge(layer, Cell::edge("").with_id(id), Some(source), Some(target)).unwrap()
}

fn ids(model: &Model, cells: impl IntoIterator<Item = CellKey>) -> String {
    cells.into_iter().map(|cell| model[cell].id.as_str()).collect::<Vec<_>>().join(" ")
}
