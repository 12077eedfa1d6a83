//! Layouts, routing, analysis and graph files, as the menus reach them.

use std::path::Path;

use edgewise_editor::host::{FilesRequest, ShellUpdate};
use edgewise_model::Rect;

use super::desk::{Desk, boxes, edge, vertex};

fn chain() -> Desk {
    let lone = vertex("d", "1", [100, 600, 120, 60], "");
    Desk::new(&[boxes(), vec![lone, edge("ab", "a", "b", ""), edge("bc", "b", "c", "")]].concat())
}

fn finish(desk: &mut Desk, action: &str) {
    desk.run(action);
    desk.editor.wait_for_jobs();
}

fn shown(desk: &Desk, id: &str) -> Rect {
    desk.editor.page().scene.state(desk.key_of(id)).unwrap().bounds()
}

fn answer(desk: &mut Desk, values: &[(&str, &str)]) {
    let values = values.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    desk.editor.answer(desk.editor.prompts()[0].id, Some("accept"), Some(values));
    desk.editor.wait_for_jobs();
}

fn pick(desk: &mut Desk, path: &Path) {
    let asked = desk.shell_updates().into_iter().find_map(|update| match update {
        ShellUpdate::Pick { id, .. } => Some(id),
        _ => None,
    });
    desk.editor.handle(FilesRequest::Picked { id: asked.unwrap(), paths: vec![path.into()] });
    desk.editor.wait_for_jobs();
}

#[test]
fn a_layout_glides_into_place_as_one_undo_step() {
    let mut desk = chain();
    let before = desk.model().snapshot();
    finish(&mut desk, "layout-hierarchical");
    let end = shown(&desk, "b");
    assert_eq!(end.x0, 100.0);
    desk.wait(200);
    assert_eq!(shown(&desk, "b").x0, 300.0);
    assert_eq!(desk.cell("b").geometry.as_ref().unwrap().bounds(), end);
    desk.wait(300);
    assert_eq!(shown(&desk, "b"), end);
    desk.assert_one_step(&before);
}

#[test]
fn undo_in_mid_flight_shows_the_old_page() {
    let mut desk = chain();
    let old = shown(&desk, "c");
    finish(&mut desk, "layout-circle");
    desk.wait(100);
    desk.run("undo");
    desk.wait(16);
    assert_eq!(shown(&desk, "c"), old);
    desk.run("redo");
    assert_ne!(shown(&desk, "c"), old);
}

#[test]
fn a_cancelled_layout_changes_nothing() {
    let mut desk = chain();
    let before = desk.model().snapshot();
    desk.run("layout-organic");
    finish(&mut desk, "cancel-job");
    desk.wait(1000);
    assert_eq!(desk.model(), &before);
}

#[test]
fn options_apply_to_the_selection_alone() {
    let mut desk = chain();
    desk.select(&["b", "c"]);
    desk.run("layout-options");
    answer(
        &mut desk,
        &[("algorithm", "stack"), ("direction", "right"), ("spacing", "10"), ("unconnected", "1")],
    );
    assert_eq!(
        ["a", "b", "c"].map(|id| desk.bounds(id)),
        [[100, 100, 120, 60], [500, 100, 120, 60], [630, 100, 120, 60]]
    );
}

#[test]
fn the_structure_selects() {
    let mut desk = chain();
    for (start, action, wanted) in [
        (&["a"][..], "select-neighbours", "a ab b"),
        (&["b"], "select-tree", "b bc c"),
        (&["c"], "select-component", "a ab b bc c"),
        (&["c", "a"], "select-shortest-path", "a ab b bc c"),
        (&["a", "d"], "select-shortest-path", "a d"),
        (&[], "select-spanning-tree", "a ab b bc c"),
    ] {
        desk.select(start);
        desk.run(action);
        let mut selected = desk.selected();
        selected.sort();
        assert_eq!(selected.join(" "), wanted, "{action}");
    }
}

#[test]
fn an_edge_makes_way_while_a_shape_is_dragged_onto_it() {
    let mut desk = Desk::with_edge("edgeStyle=orthogonalEdgeStyle;");
    desk.run("live-routing");
    let before = desk.model().snapshot();
    let path = [(560.0, 430.0), (360.0, 130.0)];
    desk.pull(&path);
    let detour = desk.route("e");
    assert!(detour.iter().any(|&(_, y)| !(100..=160).contains(&y)), "{detour:?}");
    desk.pointer("up", path[1], 0);
    assert_eq!(desk.route("e"), detour);
    desk.assert_one_step(&before);
}

#[test]
fn a_graph_is_exported_and_imported_beside_the_page() {
    let (mut desk, folder) = (chain(), tempfile::tempdir().unwrap());
    let (before, path) = (desk.model().snapshot(), folder.path().join("chain.graphml"));
    desk.run("export-graph");
    answer(&mut desk, &[("format", "graphml")]);
    pick(&mut desk, &path);
    desk.run("import-graph");
    pick(&mut desk, &path);
    assert_eq!(desk.selected().len(), 6);
    assert_eq!(desk.bounds(&desk.selected()[0]), [700, 100, 120, 60]);
    desk.assert_one_step(&before);

    let broken = folder.path().join("broken.csv");
    std::fs::write(&broken, "id,x\na,left").unwrap();
    desk.run("import-graph");
    pick(&mut desk, &broken);
    let message = desk.editor.console().pop().unwrap().text.replace(['\u{2068}', '\u{2069}'], "");
    assert_eq!(message, "broken.csv, line 2: “left” is not a number.");
}

#[test]
fn typed_text_is_asked_for_again_until_it_reads() {
    let mut desk = Desk::new(&[]);
    desk.run("insert-graph");
    answer(&mut desk, &[("format", "mmd"), ("text", "graph LR\nx -->")]);
    answer(&mut desk, &[("format", "mmd"), ("text", "graph LR\nx --> y")]);
    assert!(desk.editor.prompts().is_empty() && desk.bounds("x")[0] < desk.bounds("y")[0]);
}
