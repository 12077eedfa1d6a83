use edgewise_model::{CellKey, Model, Rules};

use super::desk::{Desk, boxes, vertex};

/// The arrow to the right of `a`.
const ARROW: (f64, f64) = (242.0, 130.0);

/// Drags from a control that `a` offers while it is hovered.
fn draw(desk: &mut Desk, path: &[(f64, f64)]) {
    let before = desk.model().snapshot();
    desk.hover((160.0, 130.0));
    desk.sweep(path);
    desk.assert_one_step(&before);
}

#[test]
fn a_drag_from_an_arrow_connects_floating() {
    let mut desk = Desk::new(&boxes());
    draw(&mut desk, &[ARROW, (560.0, 430.0)]);
    let edge = &desk.selected()[0];
    assert_eq!((desk.ends(edge), desk.style(edge, "entryX")), (["a", "c"], None));
}

#[test]
fn a_drag_between_connection_points_fixes_both_ends() {
    let mut desk = Desk::new(&boxes());
    desk.drag(&[(160.0, 160.0), (501.0, 431.0)]);
    let edge = &desk.selected()[0];
    assert_eq!(desk.route(edge), [(160, 160), (160, 430), (500, 430)]);
    assert_eq!([desk.style(edge, "exitY"), desk.style(edge, "entryX")], [Some("1"), Some("0")]);
}

#[test]
fn a_drop_on_empty_space_adds_the_next_shape_unless_alt_is_held() {
    let mut desk = Desk::new(&boxes());
    draw(&mut desk, &[ARROW, (320.0, 134.0)]);
    let next = desk.selected().remove(0);
    assert_eq!((desk.bounds(&next), desk.ends(&desk.edges()[0])), ([320, 100, 120, 60], ["a", &next]));
    assert_eq!(desk.cell(&next).value.label(), "");
    desk.run("undo");
    desk.keys = "alt";
    draw(&mut desk, &[ARROW, (320.0, 300.0)]);
    assert_eq!(desk.ends(&desk.edges()[0]), ["a", ""]);
}

#[test]
fn a_click_on_an_arrow_adds_a_shape_or_joins_the_neighbour() {
    let mut desk = Desk::new(&[boxes().concat(), vertex("n", "1", [100, 240, 120, 60], "")]);
    for (arrow, wanted) in [(ARROW, [280, 100, 120, 60]), ((160.0, 182.0), [100, 240, 120, 60])] {
        desk.hover((160.0, 130.0));
        desk.click(arrow);
        assert_eq!(desk.bounds(&desk.selected()[0]), wanted);
    }
    assert_eq!((desk.selected(), desk.edges().len()), (vec!["n".to_owned()], 2));
}

#[test]
fn a_drag_that_comes_back_makes_a_loop() {
    let mut desk = Desk::new(&boxes());
    draw(&mut desk, &[ARROW, (300.0, 200.0), (160.0, 130.0)]);
    assert_eq!(desk.ends(&desk.edges()[0]), ["a", "a"]);
}

#[test]
fn an_end_reconnects_or_comes_loose() {
    let mut desk = Desk::with_edge("entryX=0;entryY=0.5;");
    desk.click((300.0, 130.0));
    desk.drag(&[(500.0, 130.0), (560.0, 430.0)]);
    assert_eq!((desk.ends("e"), desk.style("e", "entryX")), (["a", "c"], None));
    let (x, y) = desk.route("e")[0];
    desk.drag(&[(x.into(), y.into()), (200.0, 600.0)]);
    assert_eq!((desk.ends("e"), desk.route("e")[0]), (["", "c"], (200, 600)));
}

#[test]
fn rules_refuse_a_target() {
    struct NotC;
    impl Rules for NotC {
        fn accepts_target(&self, model: &Model, _edge: CellKey, terminal: CellKey) -> bool {
            model[terminal].id != "c"
        }
    }
    let mut desk = Desk::new(&boxes());
    let installed = desk.editor.edit(|model| {
        model.set_rules(NotC);
        Ok::<_, ()>(())
    });
    desk.sweep(&[(160.0, 160.0), (560.0, 430.0)]);
    assert!(installed.is_ok() && desk.edges().is_empty() && !desk.model().can_undo());
}

#[test]
fn a_shape_dropped_on_an_edge_splits_it() {
    let mut desk = Desk::with_edge("");
    desk.drag(&[(560.0, 430.0), (360.0, 130.0)]);
    assert_eq!([desk.ends("e"), desk.ends(&desk.edges()[1])], [["a", "c"], ["c", "b"]]);
}

#[test]
fn an_edge_splits_at_a_junction_and_reverses() {
    let mut desk = Desk::with_edge("exitX=1;exitY=0.5;");
    desk.click((300.0, 130.0));
    desk.edit("reverse");
    assert_eq!(
        (desk.ends("e"), desk.style("e", "entryX"), desk.style("e", "exitX")),
        (["b", "a"], Some("1"), None)
    );
    desk.edit("split");
    let junction = desk.selected().remove(0);
    assert_eq!([desk.ends("e"), desk.ends(&desk.edges()[1])], [["b", &junction], [&junction, "a"]]);
}

#[test]
fn a_port_connects_and_once_selected_moves() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    desk.edit("add-port");
    let port = desk.selected().remove(0);
    desk.drag(&[(220.0, 130.0), (190.0, 162.0)]);
    assert_eq!(desk.bounds(&port), [185, 155, 10, 10]);
    desk.run("select-none");
    desk.drag(&[(190.0, 160.0), (560.0, 430.0)]);
    assert_eq!(desk.ends(&desk.edges()[0]), [&port, "c"]);
}

#[test]
fn deleting_a_terminal_leaves_the_edge_where_it_was() {
    let mut desk = Desk::with_edge("");
    desk.select(&["b"]);
    desk.edit("delete");
    assert_eq!((desk.ends("e"), desk.route("e")), (["a", ""], vec![(220, 130), (500, 130)]));
    desk.run("undo");
    desk.edit("delete-with-edges");
    assert!(desk.edges().is_empty());
}

#[test]
fn a_new_edge_is_drawn_like_its_siblings() {
    let mut desk = Desk::with_edge("strokeColor=#ff0000;dashed=1;");
    desk.drag(&[(160.0, 160.0), (560.0, 430.0)]);
    let edge = &desk.selected()[0];
    assert_eq!([desk.style(edge, "strokeColor"), desk.style(edge, "dashed")], [Some("#ff0000"), None]);
}

#[test]
fn the_connector_tool_leaves_a_loose_end_which_the_next_shape_takes() {
    let mut desk = Desk::new(&boxes());
    desk.run("tool connect");
    desk.drag(&[(160.0, 130.0), (162.0, 300.0)]);
    desk.edit("insert rectangle");
    let added = desk.selected().remove(0);
    assert_eq!((desk.bounds(&added), desk.ends(&desk.edges()[0])), ([100, 300, 120, 60], ["a", &added]));
}

#[test]
fn the_selected_shape_keeps_its_arrows_when_the_mouse_is_elsewhere() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    desk.pointer("leave", (160.0, 130.0), 0);
    desk.pointer("down", ARROW, 1);
    desk.pointer("up", ARROW, 0);
    assert_eq!(desk.edges().len(), 1);
}

#[test]
fn an_edge_joins_the_middle_of_another_unless_that_hangs_on_it() {
    let mut desk = Desk::with_edge("");
    desk.drag(&[(500.0, 430.0), (362.0, 133.0)]);
    let branch = desk.selected().remove(0);
    assert_eq!((desk.ends(&branch), desk.route(&branch).pop()), (["c", "e"], Some((360, 130))));
    let state = desk.editor.page().scene.state(desk.key_of(&branch)).unwrap();
    let middle = state.point_at(edgewise_scene::EdgePosition::default());
    desk.click((260.0, 130.0));
    desk.drag(&[(500.0, 130.0), middle.into()]);
    assert_eq!(desk.ends("e"), ["a", ""]);
    desk.edit("delete");
    assert_eq!(desk.ends(&branch), ["c", ""]);
}

#[test]
fn a_click_on_an_edge_under_an_arrow_selects_the_edge() {
    let mut desk = Desk::with_edge("");
    desk.hover((160.0, 130.0));
    desk.click(ARROW);
    assert_eq!((desk.selected(), desk.model().can_undo()), (vec!["e".to_owned()], false));
}

#[test]
fn an_edge_from_the_palette_gives_its_kind_to_the_selected_one() {
    let mut desk = Desk::with_edge("dashed=1;strokeColor=#ff0000;");
    desk.click((300.0, 130.0));
    let mut inheritance = edgewise_model::Fragment::default();
    inheritance.push(edgewise_model::Cell::edge("").with_style("endArrow=block;"), None);
    desk.editor.replace_shapes(inheritance);
    let style = ["endArrow", "dashed", "strokeColor"].map(|key| desk.style("e", key));
    assert_eq!((style, desk.edges().len()), ([Some("block"), None, Some("#ff0000")], 1));
}
