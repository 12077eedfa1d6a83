//! Hierarchy and connectivity.

use edgewise_model::{Cell, EdgeFilter, Extra, Fragment, FragmentCell, Model, Options};

use crate::{blank, edge, ids, vertex};

#[test]
fn hierarchy_queries() {
    let (mut model, layer) = blank();
    let [group, other] = ["group", "other"].map(|id| vertex(&mut model, layer, id));
    let [a, b] = ["a", "b"].map(|id| vertex(&mut model, group, id));
    assert_eq!(ids(&model, model.cells()), "0 1 group a b other");
    assert_eq!(ids(&model, model.topmost(&[b, other, group, other])), "other group");
    assert_eq!(ids(&model, model.order(&[other, b, group])), "group b other");
    assert_eq!(model.nearest_common_ancestor(a, other), Some(layer));
    assert_eq!(model.nearest_common_ancestor(a, group), Some(group));
    assert_eq!((model.path(b).as_str(), model.resolve_path("0.0.1")), ("0.0.1", Some(b)));
    assert_eq!((model.layer_of(a), model.origin(a)), (Some(layer), (200.0, 100.0).into()));
}

#[test]
fn restacking_keeps_the_order_among_the_moved() {
    let (mut model, layer) = blank();
    let [a, b, _, d] = ["a", "b", "c", "d"].map(|id| vertex(&mut model, layer, id));
    model.to_front(&[b, a]);
    assert_eq!(ids(&model, model.children(layer)), "c d a b");
    model.to_back(&[b, d]);
    assert_eq!(ids(&model, model.children(layer)), "d b c a");
}

#[test]
fn ports_count_for_their_vertex() {
    let (mut model, layer) = blank();
    let [a, b] = ["a", "b"].map(|id| vertex(&mut model, layer, id));
    let port = model.add(a, Cell::port(1.0, 0.5).with_id("port")).unwrap();
    let out = edge(&mut model, "out", port, b);
    edge(&mut model, "in", b, a);
    edge(&mut model, "loop", a, port);
    assert!(!model.is_group(a));
    assert_eq!(ids(&model, model.filter_edges(a, EdgeFilter::ALL)), "in loop out");
    assert_eq!(ids(&model, model.filter_edges(a, EdgeFilter::OUTGOING)), "out");
    assert_eq!(ids(&model, model.edges_between(b, a, true)), "in");
    assert_eq!(ids(&model, model.edges_between(b, a, false)), "out in");
    assert_eq!((model.opposite(out, b), model.opposites(b, EdgeFilter::ALL)), (Some(a), vec![a]));
    assert_eq!(ids(&model, model.connected_edges(&[a, out])), "in loop");
    assert_eq!(model.connections().count(), 6);
}

#[test]
fn depth_needs_no_stack() {
    let depth = 100_000;
    let chain = (0..depth).map(|index: usize| FragmentCell::new(Cell::default(), index.checked_sub(1)));
    let fragment = Fragment::from(chain.collect::<Vec<_>>());
    let mut model = Model::from_fragment(fragment, Extra::default(), Options::default()).unwrap();
    let layer = model.default_layer().unwrap();
    assert_eq!(model.topmost(&model.descendants(layer).collect::<Vec<_>>()), [layer]);
    model.remove(layer).unwrap();
    model.undo();
    assert_eq!(model.cell_count(), depth);
}

#[test]
fn a_fragment_with_a_cycle_is_refused() {
    let cells = [None, Some(2), Some(1)].map(|parent| FragmentCell::new(Cell::default(), parent));
    let error =
        Model::from_fragment(cells.to_vec().into(), Extra::default(), Options::default()).unwrap_err();
    assert_eq!(error.to_string(), "cell 1 of the fragment is its own ancestor");
}
