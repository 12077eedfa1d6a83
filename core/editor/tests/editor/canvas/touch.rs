use std::f64::consts::TAU;

use edgewise_editor::host::CanvasUpdate;
use edgewise_model::Point;
use serde_json::json;

use super::desk::{At, Desk, boxes};

fn tablet(kind: &'static str) -> Desk {
    let mut desk = Desk::new(&boxes());
    desk.kind = kind;
    desk
}

/// A finger's event at a place on the canvas, wherever the page is.
fn finger(desk: &mut Desk, phase: &str, id: i32, (x, y): At) {
    let mut event = desk.event(phase, id, (0.0, 0.0), u32::from(phase != "up"));
    (event["kind"], event["x"], event["y"]) = ("touch".into(), x.into(), y.into());
    desk.send(event);
}

fn origin(desk: &Desk) -> Point {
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
fn the_pen_draws_while_fingers_navigate_and_palms_do_nothing() {
    let mut desk = tablet("pen");
    desk.run("tool freehand");
    desk.pull(&[(100.0, 500.0), (200.0, 550.0)]);
    [("down", 700.0), ("move", 900.0), ("up", 900.0)]
        .into_iter()
        .for_each(|(phase, x)| finger(&mut desk, phase, 7, (x, 600.0)));
    desk.pointer("up", (300.0, 500.0), 0);
    desk.wait(1000);
    desk.send(
        json!({"type": "pointer", "kind": "touch", "phase": "down", "id": 8, "contact": 120, "time": 9000}),
    );
    finger(&mut desk, "move", 8, (300.0, 300.0));
    assert_eq!((desk.children("1").len(), origin(&desk)), (4, Point::ZERO));
    finger(&mut desk, "down", 9, (700.0, 600.0));
    finger(&mut desk, "move", 9, (800.0, 600.0));
    assert_eq!((desk.children("1").len(), origin(&desk)), (4, Point::new(-100.0, 0.0)));
}

#[test]
fn ink_follows_coalesced_points_and_pressure() {
    let heights = [0.1, 1.0].map(|pressure| {
        let mut desk = tablet("pen");
        desk.run("tool freehand");
        desk.pointer("down", (100.0, 600.0), 1);
        let mut event = desk.event("up", 1, (110.0, 600.0), 0);
        event["coalesced"] = json!([150, 200, 250, 300, 350].map(|x| json!([x, 600, pressure])));
        desk.send(event);
        let [.., width, height] = desk.bounds(&desk.children("1")[3]);
        assert!(width > 240 && desk.editor.page().scene.warnings().is_empty());
        height
    });
    assert!(heights[0] < heights[1], "{heights:?}");
}

#[test]
fn the_back_of_the_pen_erases() {
    let mut desk = tablet("pen");
    let before = desk.model().snapshot();
    desk.pointer("down", (50.0, 130.0), 32);
    desk.pointer("move", (700.0, 130.0), 32);
    desk.pointer("up", (700.0, 130.0), 0);
    desk.assert_one_step(&before);
    assert_eq!(desk.children("1"), ["c"]);
}

#[test]
fn shaky_sketches_become_shapes_and_edges() {
    let mut random = fastrand::Rng::with_seed(3);
    type Norm = fn(f64, f64) -> f64;
    let norms: [(&str, Norm); 3] =
        [("rounded=0", f64::max), ("ellipse", f64::hypot), ("rhombus", |x, y| x + y)];
    for (style, norm) in norms {
        let mut desk = tablet("pen");
        desk.run("tool sketch");
        let point = |step: i32| {
            let (y, x) = (f64::from(step) / 40.0 * TAU).sin_cos();
            let radius = (0.96 + 0.08 * random.f64()) / norm(x.abs(), y.abs());
            (250.0 + 100.0 * x * radius, 500.0 + 60.0 * y * radius)
        };
        desk.drag(&(0..39).map(point).collect::<Vec<_>>());
        let shape = desk.selected().remove(0);
        assert!(
            desk.cell(&shape).style.as_str().starts_with(style),
            "{:?} for {style}",
            desk.cell(&shape).style
        );
        desk.drag(&[(250.0, 500.0), (400.0, 480.0), (560.0, 430.0)]);
        assert_eq!(desk.ends(&desk.edges()[0]), [&shape, "c"]);
    }
}

#[test]
fn a_scribble_stays_ink() {
    let mut desk = tablet("pen");
    desk.run("tool sketch");
    desk.drag(&[(100.0, 500.0), (300.0, 650.0), (300.0, 500.0), (100.0, 650.0), (105.0, 505.0)]);
    assert!(desk.cell(&desk.children("1")[3]).style.as_str().starts_with("shape=stencil("));
}

#[test]
fn a_resting_pen_opens_the_menu() {
    let mut desk = tablet("pen");
    desk.pointer("down", (160.0, 130.0), 1);
    desk.wait(700);
    desk.pointer("up", (160.0, 130.0), 0);
    assert_eq!(desk.menu().as_deref(), Some("vertex"));
}

#[test]
fn ink_is_erased_only_where_it_is() {
    for kind in ["pen", "mouse"] {
        let mut desk = tablet(kind);
        desk.run("tool freehand");
        desk.drag(&[(100.0, 400.0), (200.0, 500.0), (300.0, 600.0)]);
        desk.run("tool eraser");
        desk.sweep(&[(280.0, 420.0), (260.0, 440.0)]);
        assert_eq!(desk.children("1").len(), 4, "{kind}");
        desk.drag(&[(280.0, 420.0), (120.0, 580.0)]);
        assert_eq!(desk.children("1").len(), 3, "{kind}");
    }
}

#[test]
fn under_a_hovering_pen_only_two_fingers_move_the_page() {
    let mut desk = tablet("pen");
    desk.hover((300.0, 300.0));
    finger(&mut desk, "down", 2, (700.0, 600.0));
    finger(&mut desk, "move", 2, (750.0, 600.0));
    assert_eq!(origin(&desk), Point::ZERO);
    finger(&mut desk, "down", 3, (850.0, 600.0));
    finger(&mut desk, "move", 2, (750.0, 640.0));
    finger(&mut desk, "move", 3, (850.0, 640.0));
    assert_eq!(origin(&desk), Point::new(0.0, -40.0));
}

#[test]
fn pen_ink_takes_the_colour_of_lines() {
    use edgewise_display::{Color, DisplayList, Paint, Primitive};
    let mut desk = Desk::new(&[]);
    desk.kind = "pen";
    desk.run("tool freehand");
    desk.sweep(&[(100.0, 400.0), (300.0, 600.0)]);
    desk.run("select-all");
    let is_filled = |desk: &Desk, wanted: Color| {
        let scene = desk.editor.page().scene;
        let item = scene.item(scene.item_of(desk.key_of(&desk.selected()[0])).unwrap());
        item.drawing.primitives.iter().any(|primitive| {
            matches!(primitive, Primitive::Path(path) if matches!(path.fill, Some(Paint::Solid(color)) if color == wanted))
        })
    };
    assert!(is_filled(&desk, Color::BLACK));
    desk.edit("set-style strokeColor=#ff0000;fillColor=#00ff00");
    assert!(is_filled(&desk, Color::rgb(255, 0, 0)));
}
