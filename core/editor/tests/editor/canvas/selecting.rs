use edgewise_editor::host::CanvasUpdate;

use super::desk::{Desk, boxes, vertex};

fn grouped() -> Desk {
    let group = vertex("g", "1", [100, 100, 300, 60], "group").replace(r#"value="g""#, "");
    let members = [vertex("x", "g", [0, 0, 100, 60], ""), vertex("y", "g", [200, 0, 100, 60], "")];
    Desk::new(&[group, members.concat(), vertex("z", "1", [100, 300, 100, 60], "")])
}

#[test]
fn clicks_select_and_shift_toggles() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a", "b"]);
    desk.keys = "shift";
    desk.click((160.0, 130.0));
    assert_eq!(desk.selected(), ["b"]);
    desk.keys = "";
    desk.click((300.0, 600.0));
    assert!(desk.selected().is_empty());
}

#[test]
fn a_band_takes_what_it_encloses_or_with_alt_what_it_touches() {
    let mut desk = Desk::with_edge("");
    desk.sweep(&[(50.0, 50.0), (560.0, 200.0)]);
    assert_eq!(desk.selected(), ["a", "e"]);
    desk.keys = "alt";
    desk.sweep(&[(700.0, 600.0), (560.0, 140.0)]);
    assert_eq!(desk.selected(), ["b", "c"]);
}

#[test]
fn a_lasso_takes_only_what_it_goes_around() {
    let mut desk = Desk::new(&boxes());
    desk.run("tool lasso");
    desk.sweep(&[(150.0, 30.0), (700.0, 430.0), (600.0, 540.0), (50.0, 200.0)]);
    assert_eq!(desk.selected(), ["a", "c"]);
}

#[test]
fn each_click_goes_one_level_into_a_group() {
    let mut desk = grouped();
    for (at, wanted) in [((150.0, 130.0), "g"), ((150.0, 130.0), "x"), ((350.0, 130.0), "y")] {
        desk.click(at);
        assert_eq!(desk.selected(), [wanted]);
    }
}

#[test]
fn an_entered_group_shuts_out_the_rest() {
    let mut desk = grouped();
    desk.click((150.0, 130.0));
    desk.run("enter-group");
    desk.run("select-all");
    assert_eq!(desk.selected(), ["x", "y"]);
    desk.run("exit-group");
    assert_eq!(desk.selected(), ["g"]);
}

#[test]
fn alt_click_reaches_what_lies_below() {
    let mut desk = Desk::new(&["under", "over"].map(|id| vertex(id, "1", [100, 100, 100, 100], "")));
    desk.click((150.0, 150.0));
    desk.keys = "alt";
    desk.click((150.0, 150.0));
    assert_eq!(desk.selected(), ["under"]);
}

#[test]
fn a_locked_layer_cannot_be_picked() {
    let layer = r#"<mxCell id="l" parent="0" style="locked=1;"/>"#.to_owned();
    let mut desk = Desk::new(&[boxes().concat(), layer, vertex("x", "l", [80, 80, 200, 200], "")]);
    desk.click((160.0, 130.0));
    assert_eq!(desk.selected(), ["a"]);
    desk.run("select-all");
    assert_eq!(desk.selected(), ["a", "b", "c"]);
}

#[test]
fn a_right_click_selects_and_opens_the_menu() {
    let mut desk = Desk::with_edge("");
    for (at, target) in [((160.0, 130.0), "vertex"), ((300.0, 130.0), "edge"), ((300.0, 600.0), "canvas")] {
        desk.pointer("down", at, 2);
        desk.pointer("up", at, 0);
        assert_eq!(desk.menu().as_deref(), Some(target));
    }
}

#[test]
fn the_cursor_says_what_a_drag_would_do() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    for (at, cursor) in
        [((160.0, 130.0), "move"), ((220.0, 160.0), "nwse-resize"), ((800.0, 700.0), "default")]
    {
        desk.hover(at);
        assert!(desk.updates().contains(&CanvasUpdate::Cursor { cursor: cursor.into() }), "{cursor}");
    }
}
