use edgewise_editor::host::CanvasUpdate;
use edgewise_model::Point;

use super::desk::{At, Desk, boxes, edge, vertex};

pub(super) fn tablet(kind: &'static str) -> Desk {
    let mut desk = Desk::new(&boxes());
    desk.kind = kind;
    desk
}

/// A finger's event at a place on the canvas, wherever the page is.
pub(super) fn finger(desk: &mut Desk, phase: &str, id: i32, at: At) {
    contact(desk, phase, id, at, 40);
}

pub(super) fn contact(desk: &mut Desk, phase: &str, id: i32, (x, y): At, width: u32) {
    let mut event = desk.event(phase, id, (0.0, 0.0), u32::from(phase != "up"));
    (event["kind"], event["x"], event["y"]) = ("touch".into(), x.into(), y.into());
    event["contact"] = width.into();
    desk.send(event);
}

pub(super) fn origin(desk: &Desk) -> Point {
    desk.editor.page().camera.origin
}

#[test]
fn one_finger_pans_even_from_a_shape_and_a_flick_glides_on() {
    let mut desk = tablet("touch");
    finger(&mut desk, "down", 1, (160.0, 130.0));
    (1..=5).for_each(|step| finger(&mut desk, "move", 1, (160.0 + 20.0 * f64::from(step), 130.0)));
    assert_eq!(origin(&desk), Point::new(-100.0, 0.0));
    finger(&mut desk, "up", 1, (260.0, 130.0));
    assert!(desk.wait(100) && !desk.wait(5000));
    assert!(origin(&desk).x < -400.0 && desk.selected().is_empty() && !desk.model().can_undo());
}

#[test]
fn a_pan_that_has_come_to_rest_does_not_glide() {
    let mut desk = tablet("touch");
    finger(&mut desk, "down", 1, (300.0, 600.0));
    finger(&mut desk, "move", 1, (400.0, 600.0));
    desk.wait(300);
    finger(&mut desk, "up", 1, (400.0, 600.0));
    assert!(!desk.wait(10));
}

#[test]
fn a_tap_selects_and_then_the_finger_moves_the_shape() {
    let mut desk = tablet("touch");
    desk.click((160.0, 130.0));
    desk.drag(&[(160.0, 130.0), (260.0, 330.0)]);
    assert_eq!(desk.bounds("a"), [200, 300, 120, 60]);
}

#[test]
fn handles_and_arrows_take_a_finger_from_afar() {
    let mut desk = tablet("touch");
    desk.click((160.0, 130.0));
    desk.drag(&[(235.0, 175.0), (275.0, 195.0)]);
    assert_eq!(desk.bounds("a"), [100, 100, 160, 80]);
    desk.drag(&[(315.0, 150.0), (560.0, 430.0)]);
    assert_eq!(desk.ends(&desk.edges()[0]), ["a", "c"]);
}

#[test]
fn a_second_finger_takes_back_the_drag_and_pinches_about_the_middle() {
    let mut desk = tablet("touch");
    desk.click((160.0, 130.0));
    desk.pull(&[(160.0, 130.0), (300.0, 300.0)]);
    finger(&mut desk, "down", 2, (400.0, 300.0));
    finger(&mut desk, "move", 1, (250.0, 300.0));
    finger(&mut desk, "move", 2, (450.0, 300.0));
    let camera = desk.editor.page().camera;
    assert_eq!((camera.zoom, camera.to_diagram((350.0, 300.0).into())), (2.0, Point::new(350.0, 300.0)));
    assert_eq!(desk.bounds("a"), [100, 100, 120, 60]);
    finger(&mut desk, "up", 1, (250.0, 300.0));
    finger(&mut desk, "up", 2, (450.0, 300.0));
    assert!(!desk.wait(10), "a pinch does not glide");
}

#[test]
fn taps_with_two_and_three_fingers_undo_and_redo() {
    let mut desk = tablet("touch");
    desk.run("insert ellipse");
    for (fingers, cells) in [(2, 3), (3, 4)] {
        for phase in ["down", "up"] {
            (0..fingers).for_each(|id| finger(&mut desk, phase, id, (300.0 + 60.0 * f64::from(id), 600.0)));
        }
        assert_eq!(desk.children("1").len(), cells);
    }
}

#[test]
fn a_double_tap_edits() {
    let mut desk = tablet("touch");
    desk.click((160.0, 130.0));
    desk.tap((170.0, 135.0));
    assert!(
        desk.updates().iter().any(|update| matches!(update, CanvasUpdate::LabelField { field: Some(_) }))
    );
}

#[test]
fn a_long_press_opens_the_menu_on_lifting_or_starts_a_lasso() {
    let mut desk = tablet("touch");
    desk.pointer("down", (160.0, 130.0), 1);
    desk.wait(600);
    assert_eq!(desk.menu(), None);
    desk.pointer("up", (160.0, 130.0), 0);
    assert_eq!(desk.menu().as_deref(), Some("vertex"));

    desk.pointer("down", (450.0, 50.0), 1);
    desk.wait(600);
    [(700.0, 50.0), (700.0, 520.0), (450.0, 520.0)].into_iter().for_each(|at| desk.pointer("move", at, 1));
    desk.pointer("up", (450.0, 520.0), 0);
    assert_eq!((desk.selected(), origin(&desk)), (vec!["b".to_owned(), "c".to_owned()], Point::ZERO));
}

#[test]
fn two_fingers_fling_the_page_and_a_third_touch_only_catches_it() {
    let mut desk = tablet("touch");
    desk.click((160.0, 130.0));
    for (phase, x) in [("down", 0.0), ("move", 20.0), ("move", 40.0), ("move", 60.0), ("up", 60.0)] {
        (2..4).for_each(|id| finger(&mut desk, phase, id, (x + 100.0 * f64::from(id), 600.0)));
    }
    assert!(desk.wait(100) && origin(&desk).x < -80.0);
    ["down", "up"].into_iter().for_each(|phase| finger(&mut desk, phase, 4, (900.0, 700.0)));
    assert!(!desk.wait(100));
    assert_eq!((desk.selected(), desk.editor.page().camera.zoom), (vec!["a".to_owned()], 1.0));
}

#[test]
fn fingers_that_linger_or_pan_undo_nothing() {
    for (rest, shift) in [(600, 0.0), (0, 30.0)] {
        let mut desk = tablet("touch");
        desk.run("insert ellipse");
        for (phase, x) in [("down", 0.0), ("move", shift), ("up", shift)] {
            (2..4).for_each(|id| finger(&mut desk, phase, id, (x + 100.0 * f64::from(id), 700.0)));
            desk.wait(rest);
        }
        assert_eq!(desk.children("1").len(), 4);
    }
}

#[test]
fn a_cancelled_touch_leaves_no_trace() {
    for start in [(160.0, 130.0), (300.0, 600.0)] {
        let mut desk = tablet("touch");
        desk.click((160.0, 130.0));
        desk.pull(&[start, (400.0, 300.0)]);
        desk.pointer("cancel", (400.0, 300.0), 0);
        assert_eq!((desk.bounds("a"), origin(&desk)), ([100, 100, 120, 60], Point::ZERO));
        assert!(!desk.model().can_undo() && !desk.wait(10));
    }
}

#[test]
fn a_tap_that_is_reported_late_is_no_long_press() {
    let mut desk = tablet("touch");
    let up = desk.event("up", 1, (160.0, 130.0), 0);
    desk.pointer("down", (160.0, 130.0), 1);
    desk.wait(900);
    desk.send(up);
    assert_eq!((desk.menu(), desk.selected()), (None, vec!["a".to_owned()]));
}

#[test]
fn a_long_press_on_a_shape_picks_it_up_and_on_a_handle_opens_its_menu() {
    let mut desk = tablet("touch");
    desk.pointer("down", (160.0, 130.0), 1);
    desk.wait(600);
    desk.pointer("move", (260.0, 330.0), 1);
    desk.pointer("up", (260.0, 330.0), 0);
    assert_eq!(desk.bounds("a"), [200, 300, 120, 60]);
    desk.pointer("down", (364.0, 330.0), 1);
    desk.wait(600);
    desk.pointer("up", (364.0, 330.0), 0);
    assert_eq!((desk.menu().as_deref(), desk.children("1").len()), (Some("vertex"), 3));
}

#[test]
fn a_long_press_shows_a_ring_and_the_tooltip_until_the_finger_lifts() {
    let cell = vertex("v", "1", [100, 100, 120, 60], "").replace(r#"id="v" value="v""#, "");
    let mut desk = Desk::new(&[format!(r#"<UserObject id="v" tooltip="Tip">{cell}</UserObject>"#)]);
    desk.kind = "touch";
    let shown = |desk: &mut Desk| {
        let tooltip = desk.updates().into_iter().find_map(|update| match update {
            CanvasUpdate::Tooltip { text, .. } => Some(text),
            _ => None,
        });
        (tooltip, desk.editor.frame().overlay.controls.primitives.len())
    };
    desk.pointer("down", (160.0, 130.0), 1);
    desk.wait(600);
    let (tooltip, marks) = shown(&mut desk);
    assert_eq!(tooltip, Some(Some("Tip".into())));
    desk.pointer("up", (160.0, 130.0), 0);
    assert_eq!(shown(&mut desk), (Some(None), marks - 1));
}

#[test]
fn with_the_lasso_taps_add_to_the_selection_and_take_from_it() {
    let mut desk = tablet("touch");
    desk.run("tool lasso");
    [(160.0, 130.0), (560.0, 130.0), (560.0, 430.0), (160.0, 130.0)]
        .into_iter()
        .for_each(|at| desk.click(at));
    assert_eq!(desk.selected(), ["b", "c"]);
    desk.click((300.0, 600.0));
    assert!(desk.selected().is_empty());
}

#[test]
fn a_line_takes_a_tap_from_afar_but_not_from_the_small_shape_that_it_ends_on() {
    let shapes = [vertex("a", "1", [100, 100, 24, 24], ""), vertex("b", "1", [500, 100, 24, 24], "")];
    let mut desk = Desk::new(&[&shapes[..], &[edge("e", "a", "b", "")]].concat());
    desk.kind = "touch";
    for (at, wanted) in [((113.0, 112.0), "a"), ((300.0, 133.0), "e")] {
        desk.click(at);
        assert_eq!(desk.selected(), [wanted]);
    }
}

#[test]
fn a_finger_turns_a_shape_and_bends_an_edge() {
    let mut desk = Desk::with_edge("edgeStyle=orthogonalEdgeStyle;");
    desk.kind = "touch";
    desk.click((300.0, 141.0));
    desk.drag(&[(360.0, 145.0), (360.0, 260.0)]);
    assert!(desk.route("e").iter().any(|&(_, y)| y > 230), "{:?}", desk.route("e"));
    desk.click((560.0, 430.0));
    desk.drag(&[(665.0, 355.0), (680.0, 520.0)]);
    assert!(desk.style("c", "rotation").is_some());
}

#[test]
fn text_too_small_to_read_is_enlarged_for_a_finger_to_edit() {
    for (kind, is_enlarged) in [("touch", true), ("mouse", false)] {
        let mut desk = tablet(kind);
        desk.send(serde_json::json!({"type": "pinch", "x": 0, "y": 0, "scale": 0.4}));
        desk.double_click((560.0, 430.0));
        desk.wait(500);
        assert_eq!(desk.editor.page().camera.zoom >= 1.0, is_enlarged);
    }
}
