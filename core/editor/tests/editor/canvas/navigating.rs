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
fn a_pinch_on_a_trackpad_follows_the_fingers_however_it_is_reported() {
    // Chromium reports each step as a turn of the wheel with Ctrl, by -100 times the logarithm of its scale.
    let reports = [
        ("ctrl", json!({"type": "wheel", "x": 300, "y": 200, "deltaY": -10.0 * 2_f64.ln()})),
        ("", json!({"type": "pinch", "x": 300, "y": 200, "scale": 2_f64.powf(0.1)})),
    ];
    for (keys, report) in reports {
        let mut desk = Desk::new(&boxes());
        desk.keys = keys;
        (0..10).for_each(|_| desk.send(report.clone()));
        let (camera, pivot) = (desk.editor.page().camera, Point::new(300.0, 200.0));
        assert!((camera.zoom - 2.0).abs() < 1e-6 && camera.to_diagram(pivot).distance(pivot) < 1e-6);
    }
}

#[test]
fn scrolling_glides_on_if_the_fingers_leave_the_trackpad_moving() {
    for (lifted, glides) in [(50, true), (400, false)] {
        let mut desk = Desk::new(&boxes());
        (0..5).for_each(|step| desk.send(json!({"type": "wheel", "deltaY": 20, "time": 10 * step})));
        desk.send(json!({"type": "scrollEnd", "time": lifted}));
        desk.wait(5000);
        assert_eq!(desk.editor.page().camera.origin.y > 100.0, glides);
    }
}

#[test]
fn the_selection_comes_out_from_under_a_sheet() {
    for sheet in [Rect::new(8.0, 380.0, 1272.0, 792.0), Rect::new(8.0, 8.0, 540.0, 792.0)] {
        let mut desk = Desk::new(&boxes());
        desk.select(&["c"]);
        desk.send(json!({"type": "sheet", "bounds": [sheet.x0, sheet.y0, sheet.width(), sheet.height()]}));
        desk.wait(500);
        let seen = Rect::new(500.0, 400.0, 620.0, 460.0) - desk.editor.page().camera.origin.to_vec2();
        assert!(!seen.overlaps(sheet) && Rect::new(0.0, 0.0, 1280.0, 800.0).contains_rect(seen), "{seen}");
    }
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
