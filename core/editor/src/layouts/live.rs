//! Routing around shapes as part of each edit, and so of each step of a drag, on pages that ask for it.

use edgewise_layout::{Facade, Filter, Placement, Progress};
use edgewise_model::{CellKey, Change, End};
use edgewise_scene::Router;
use rustc_hash::FxHashSet;

use crate::{Editor, document::PageMut};

/// The attribute of a page that turns it on.
const ATTRIBUTE: &str = "routeAroundShapes";
/// Edits that touch more cells, or have more shapes around them, are left alone, so that a drag stays smooth.
const MOST_EDGES: usize = 100;
const MOST_SHAPES: usize = 3000;
/// How far around an edge shapes are heeded.
const SURROUNDINGS: f64 = 400.0;
/// An edge this near to a moved shape makes way.
const NEAR: f64 = 8.0;

pub(super) fn register(editor: &mut Editor) {
    let is_on = |editor: &Editor| editor.page().model.attribute(ATTRIBUTE) == Some("1");
    let toggle = editor.actions.add_simple("live-routing", move |editor| {
        let value = (!is_on(editor)).then_some("1");
        editor.page_mut().model.set_attribute(ATTRIBUTE, value);
    });
    toggle.checked(move |editor, _| is_on(editor));
}

/// Reroutes the orthogonal edges that the open transaction connected, or whose ends or ways it moved shapes to.
pub(crate) fn route_live(page: &mut PageMut) {
    if page.model.attribute(ATTRIBUTE) != Some("1") {
        return;
    }
    let touched = page.model.pending_changes().iter().filter_map(|change| match *change {
        Change::Geometry { cell, .. } | Change::Place { cell, .. } if page.model[cell].is_vertex() => {
            Some(cell)
        }
        Change::Terminal { edge, .. } => Some(edge),
        _ => None,
    });
    let touched: Vec<_> = touched.collect::<FxHashSet<_>>().into_iter().collect();
    if touched.is_empty() || touched.len() > MOST_EDGES {
        return;
    }
    page.sync();
    let edges = affected(page, &touched);
    let bounds = edges.iter().filter_map(|&edge| Some(page.scene.state(edge)?.bounds()));
    let Some(area) = bounds.reduce(|a, b| a.union(b)).filter(|_| edges.len() <= MOST_EDGES) else { return };
    let shapes = page.scene.shapes_touching(area.inflate(SURROUNDINGS, SURROUNDINGS));
    if shapes.len() <= MOST_SHAPES {
        let mut graph = Facade::new(page.model, &Filter::only(shapes.iter().map(|shape| shape.cell())));
        let chosen: Vec<_> = graph.edges().filter(|&edge| edges.contains(&graph.edge(edge).cell)).collect();
        if graph.route(&chosen, Progress::default()).is_ok() {
            graph.apply(page.model, Placement::default());
        }
    }
}

fn affected(page: &PageMut, touched: &[CellKey]) -> FxHashSet<CellKey> {
    let (model, scene) = (&*page.model, &*page.scene);
    let shapes = touched.iter().filter_map(|&cell| scene.state(cell)).filter(|state| !state.is_edge());
    let crossing = shapes
        .flat_map(|shape| scene.touching(shape.rotated_bounds().inflate(NEAR, NEAR)))
        .map(|state| state.cell());
    // An edge inside a moved group has moved with it.
    let has_moved_along = |edge: CellKey| model.ancestors(edge).any(|above| touched.contains(&above));
    let is_routed = |&edge: &CellKey| {
        let router = scene.state(edge).and_then(|state| state.router(0));
        matches!(router, Some(Router::Orthogonal | Router::Segment))
            && End::BOTH.iter().all(|&end| model.terminal(edge, end).is_some())
            && !has_moved_along(edge)
    };
    crossing.chain(model.connected_edges(touched)).chain(touched.iter().copied()).filter(is_routed).collect()
}
