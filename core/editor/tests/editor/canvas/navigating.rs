use edgewise_model::{Point, Rect};
use serde_json::json;

use super::desk::{Desk, boxes, vertex};

#[test]
fn the_wheel_scrolls_and_with_ctrl_zooms_at_the_pointer() {
    let mut desk = Desk::new(&boxes());
    desk.send(json!({"type": "wheel", "deltaX": 10, "deltaY": 40}));
    assert_eq!(desk.editor.page().camera.origin, Point::new(10.0, 40.0));
    desk.keys = "ctrl";
    desk.send(json!({"type": "wheel", "x": 300, "y": 200, "deltaY": -100}));
    let camera = desk.editor.page().camera;
    assert!(
        camera.zoom > 1.1
            && camera.to_diagram(Point::new(300.0, 200.0)).distance((310.0, 240.0).into()) < 1e-6
    );
}

#[test]
fn the_middle_and_right_buttons_and_space_pan() {
    for buttons in [4, 2, 1] {
        let mut desk = Desk::new(&boxes());
        desk.send(json!({"type": "key", "key": " ", "down": buttons == 1}));
        desk.pointer("down", (160.0, 130.0), buttons);
        desk.pointer("move", (260.0, 180.0), buttons);
        desk.pointer("up", (160.0, 130.0), 0);
        assert_eq!(desk.editor.page().camera.origin, Point::new(-100.0, -50.0));
        assert!(desk.menu().is_none() && !desk.model().can_undo());
    }
}

#[test]
fn zoom_steps_add_up_and_come_to_rest() {
    let mut desk = Desk::new(&boxes());
    desk.run("zoom-in");
    desk.run("zoom-in");
    assert!(desk.wait(20) && !desk.wait(500));
    assert_eq!(desk.editor.page().camera.zoom, 1.5);
}

#[test]
fn a_drag_at_the_rim_scrolls() {
    let mut desk = Desk::new(&boxes());
    desk.pull(&[(160.0, 130.0), (1279.0, 300.0)]);
    (0..20).for_each(|_| assert!(desk.wait(50)));
    assert!(desk.bounds("a")[0] > 1500);
}

#[test]
fn an_idle_editor_sends_and_draws_nothing() {
    let mut desk = Desk::new(&boxes());
    desk.hover((900.0, 700.0));
    desk.updates();
    desk.editor.handle(
        serde_json::from_value::<edgewise_editor::host::CanvasRequest>(desk.event(
            "move",
            1,
            (910.0, 700.0),
            0,
        ))
        .unwrap(),
    );
    assert!(!desk.editor.needs_redraw() && !desk.wait(1000) && desk.updates().is_empty());
    desk.editor.handle(edgewise_editor::host::Request::action("select-all"));
    assert!(desk.editor.needs_redraw());
}

#[test]
fn page_view_shows_just_the_sheets_that_hold_something() {
    let mut desk = Desk::new(&[vertex("corner", "1", [0, 0, 850, 40], "")]);
    desk.edit("page-view");
    for (action, size) in [("select-all", (850.0, 1100.0)), ("set-geometry x=20", (1700.0, 1100.0))] {
        desk.run(action);
        assert_eq!(desk.editor.frame().backdrop.sheets.unwrap().0, Rect::from_origin_size(Point::ZERO, size));
    }
}
