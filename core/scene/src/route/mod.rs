//! Edge routing.

use edgewise_model::{CellKey, End, Model};
use kurbo::Point;

use crate::{Scene, node::tame_point};

pub(crate) fn route(scene: &Scene, model: &Model, edge: CellKey) -> Option<Box<[Point]>> {
    let geometry = model[edge].geometry.as_ref()?;
    let origin = scene.parent_origin(model, edge).to_vec2();
    let [source, target] = End::BOTH.map(|end| match model.terminal(edge, end) {
        Some(_) => Some(scene.node(scene.visible_terminal(model, edge, end)?)?.bounds.center()),
        None => Some(geometry.terminal_point(end)? + origin),
    });
    let between = geometry.points().iter().map(|point| *point + origin);
    Some([source?].into_iter().chain(between).chain([target?]).map(tame_point).collect())
}
