//! What the model keeps in order by itself: ids, edge parents, loose ends and empty groups.

use edgewise_model::{Cell, CellKey, End, Error, Geometry, Model, Point, Position, Rules};

use crate::{blank, edge, ids, vertex};

#[test]
fn new_ids_have_prefix_and_postfix_and_avoid_collisions() {
    let (mut model, layer) = blank();
    (model.options_mut().id_prefix, model.options_mut().id_postfix) = ("n".into(), "!".into());
    for id in ["n0!", "", "n0!"] {
        vertex(&mut model, layer, id);
    }
    model.options_mut().create_ids = false;
    vertex(&mut model, layer, "");
    assert_eq!(ids(&model, model.children(layer)), "n0! n1! n2! ");
    assert_eq!(model.set_id(layer, "n1!"), Err(Error::DuplicateId("n1!".into())));
}

#[test]
fn an_edge_follows_its_terminals_into_a_group_and_keeps_its_place() {
    let (mut model, layer) = blank();
    let [group, a, b] = ["group", "a", "b"].map(|id| vertex(&mut model, layer, id));
    let port = model.add(b, Cell::port(0.0, 0.5)).unwrap();
    let edge = edge(&mut model, "e", a, port);
    model.update_geometry(edge, |geometry| geometry.set_points(vec![Point::new(300.0, 300.0)]));
    model.insert(group, a, Position::Last).unwrap();
    assert_eq!(model.parent(edge), Some(layer));
    model.insert(group, b, Position::Last).unwrap();
    assert_eq!(model.parent(edge), Some(group));
    assert_eq!(model[edge].geometry.as_ref().unwrap().points(), [Point::new(200.0, 250.0)]);
}

#[test]
fn an_edge_stays_on_its_own_layer() {
    let (mut model, layer) = blank();
    let upper = model.add(model.root(), Cell::default()).unwrap();
    let [a, b] = ["a", "b"].map(|id| vertex(&mut model, upper, id));
    let edge = edge(&mut model, "e", a, b);
    assert_eq!(model.parent(edge), Some(layer));
}

#[test]
fn an_edge_lets_go_of_a_removed_terminal_until_undo() {
    let (mut model, layer) = blank();
    let [a, b] = ["a", "b"].map(|id| vertex(&mut model, layer, id));
    let edge = edge(&mut model, "e", a, b);
    model.remove(a).unwrap();
    assert_eq!(End::BOTH.map(|end| model.terminal(edge, end)), [None, Some(b)]);
    model.undo();
    assert_eq!(model.terminal(edge, End::Source), Some(a));
}

#[test]
fn emptied_groups_go_only_on_request() {
    for remove in [false, true] {
        let (mut model, layer) = blank();
        model.options_mut().remove_empty_groups = remove;
        let outer = vertex(&mut model, layer, "outer");
        let inner = vertex(&mut model, outer, "inner");
        let child = vertex(&mut model, inner, "child");
        model.remove(child).unwrap();
        assert_eq!((model.contains(outer), model.contains(layer)), (!remove, true));
    }
}

#[test]
fn rules_refuse_sources_and_children() {
    struct Strict;
    impl Rules for Strict {
        fn accepts_source(&self, model: &Model, edge: CellKey, terminal: CellKey) -> bool {
            model.terminal(edge, End::Target) != Some(terminal)
        }

        fn allows_children(&self, model: &Model, cell: CellKey) -> bool {
            model.is_layer(cell)
        }
    }
    let (mut model, layer) = blank();
    model.set_rules(Strict);
    let [a, b] = ["a", "b"].map(|id| vertex(&mut model, layer, id));
    let edge = edge(&mut model, "e", a, b);
    assert!(matches!(model.set_terminal(edge, End::Source, Some(b)), Err(Error::TerminalRefused { .. })));
    assert_eq!(model.terminal(edge, End::Source), Some(a));
    assert_eq!(model.set_terminals(edge, Some(b), Some(a)), Ok(()));
    assert_eq!(model.add(a, Cell::vertex("", Geometry::default())), Err(Error::ChildrenRefused("a".into())));
}

#[test]
fn a_cell_cannot_enter_its_own_descendant() {
    let (mut model, layer) = blank();
    let outer = vertex(&mut model, layer, "outer");
    let inner = vertex(&mut model, outer, "inner");
    assert_eq!(model.insert(inner, outer, Position::Last), Err(Error::Cycle("outer".into())));
}
