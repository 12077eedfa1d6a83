//! Cloning and merging.

use edgewise_model::{CellMap, EdgeMerge, End};

use crate::{blank, edge, ids, vertex};

#[test]
fn clones_connect_to_clones_and_to_mapped_cells_only() {
    let (mut model, layer) = blank();
    let [a, b, c] = ["a", "b", "c"].map(|id| vertex(&mut model, layer, id));
    vertex(&mut model, a, "child");
    let (ab, ac) = (edge(&mut model, "ab", a, b), edge(&mut model, "ac", a, c));
    let mut mapping = CellMap::from([(b, b)]);
    let clones = model.clone_cells(&[ab, ac, a], true, &mut mapping);
    assert_eq!(End::BOTH.map(|end| model.terminal(clones[0], end)), [Some(clones[2]), Some(b)]);
    assert_eq!(End::BOTH.map(|end| model.terminal(clones[1], end)), [Some(mapping[&a]), None]);
    assert!(model.child_count(clones[2]) == 1 && !model.contains(clones[2]));
    let shallow = model.clone_cells(&[a], false, &mut CellMap::new());
    assert!(model.is_leaf(shallow[0]));
}

#[test]
fn merging_matches_vertices_by_id_and_edges_on_request() {
    let (mut theirs, from) = blank();
    let [a, c] = ["a", "c"].map(|id| vertex(&mut theirs, from, id));
    edge(&mut theirs, "e", a, c);
    for (how, children, target) in
        [(EdgeMerge::CloneAll, "a b e c 2", "b"), (EdgeMerge::Reconnect, "a b e c", "c")]
    {
        let (mut ours, to) = blank();
        let [a, b] = ["a", "b"].map(|id| vertex(&mut ours, to, id));
        let edge = edge(&mut ours, "e", a, b);
        ours.merge_children(&theirs, from, to, how).unwrap();
        assert_eq!(ids(&ours, ours.children(to)), children);
        assert_eq!(ids(&ours, ours.terminal(edge, End::Target)), target);
    }
}
