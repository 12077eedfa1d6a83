use std::f64::consts::TAU;

use edgewise_model::Point;
use serde_json::json;

use super::{
    desk::{At, Desk},
    touch::{contact, finger, origin, tablet},
};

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
    swipe(&mut desk, 8, [120; 3]);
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

/// A hasty stroke around a polygon: from anywhere on it and either way round, tilted and shaky, with corners out of
/// place and cut, and with a gap or an overlap at its end.
fn sloppy(corners: &[At], random: &mut fastrand::Rng) -> Vec<At> {
    let mut within = |low: f64, high: f64| low + (high - low) * random.f64();
    let width = within(30.0, 130.0);
    let height = width * within(0.4, 1.3);
    let stray = if corners.len() > 8 { 0.0 } else { 0.15 * width.min(height) };
    let mut place =
        |&(x, y): &At| Point::new(x * width + within(-stray, stray), y * height + within(-stray, stray));
    let corners: Vec<_> = corners.iter().map(&mut place).collect();
    let along = |turns: f64| {
        let position = turns.rem_euclid(1.0) * corners.len() as f64;
        let corner = |index: usize| corners[index % corners.len()];
        corner(position as usize).lerp(corner(position as usize + 1), position.fract())
    };
    let (start, turns) = (within(0.0, 1.0), within(0.9, 1.18).copysign(within(-1.0, 1.0)));
    let ((sin, cos), cut, wobble) = (within(-0.13, 0.13).sin_cos(), within(0.0, 0.025), within(0.0, 0.06));
    let point = |step: i32| {
        let turn = start + turns * f64::from(step) / 60.0;
        let swell = 1.0 + wobble * (3.3 * TAU * turn).sin();
        let on = along(turn - cut).midpoint(along(turn + cut)).to_vec2() * swell;
        (
            250.0 + on.x * cos - on.y * sin + within(-1.0, 1.0),
            500.0 + on.x * sin + on.y * cos + within(-1.0, 1.0),
        )
    };
    (0..=60).map(point).collect()
}

/// Draws a stroke whose points all come in one event.
fn sketch(desk: &mut Desk, points: &[At]) {
    desk.pointer("down", points[0], 1);
    let mut event = desk.event("up", 1, points[points.len() - 1], 0);
    event["coalesced"] = points.iter().map(|(x, y)| json!([x, y, 0.5])).collect();
    desk.send(event);
}

#[test]
fn sloppy_boxes_ellipses_and_diamonds_become_shapes_and_other_figures_stay_ink() {
    let circle: Vec<_> = (0..40).map(|step| (f64::from(step) / 40.0 * TAU).sin_cos()).collect();
    let figures: [(&str, &[At]); 6] = [
        ("rounded=0", &[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]),
        ("ellipse", &circle),
        ("rhombus", &[(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)]),
        ("shape=stencil(", &[(0.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]),
        ("shape=stencil(", &[(-1.0, -1.0), (1.0, 1.0), (1.0, -1.0), (-1.0, 1.0)]),
        ("shape=stencil(", &[(0.0, -0.2), (0.6, -1.0), (1.0, -0.3), (0.0, 1.0), (-1.0, -0.3), (-0.6, -1.0)]),
    ];
    let (mut desk, mut random) = (tablet("pen"), fastrand::Rng::with_seed(3));
    desk.run("tool sketch");
    for (wanted, corners) in figures {
        for attempt in 0..30 {
            sketch(&mut desk, &sloppy(corners, &mut random));
            let style = desk.cell(&desk.children("1")[3]).style.as_str();
            assert!(style.starts_with(wanted), "attempt {attempt} at {corners:?} gave {style}");
            desk.run("undo");
        }
    }
}

#[test]
fn a_line_connects_two_shapes_in_the_direction_drawn_even_if_it_falls_short() {
    let mut line = [(235.0, 135.0), (330.0, 200.0), (400.0, 380.0), (484.0, 425.0)];
    for ends in [["a", "c"], ["c", "a"]] {
        let mut desk = tablet("pen");
        desk.run("tool sketch");
        desk.drag(&line);
        assert_eq!(desk.ends(&desk.edges()[0]), ends);
        desk.drag(&[(160.0, 130.0), (160.0, 600.0)]);
        assert_eq!(desk.edges().len(), 1, "a line into the open stays ink");
        line.reverse();
    }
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

fn swipe(desk: &mut Desk, id: i32, widths: [u32; 3]) {
    for ((phase, x), width) in [("down", 700.0), ("move", 760.0), ("move", 800.0)].into_iter().zip(widths) {
        contact(desk, phase, id, (x, 600.0), width);
    }
    desk.wait(200);
    finger(desk, "up", id, (800.0, 600.0));
}

#[test]
fn a_palm_that_lands_small_and_spreads_has_not_panned() {
    let mut desk = tablet("touch");
    swipe(&mut desk, 2, [30, 60, 150]);
    assert_eq!(origin(&desk), Point::ZERO);
    swipe(&mut desk, 3, [60, 85, 85]);
    assert_eq!(origin(&desk), Point::new(-100.0, 0.0), "a thumb pans");
}

#[test]
fn a_hand_that_lands_before_the_pen_moves_nothing() {
    let mut desk = tablet("pen");
    desk.click((160.0, 130.0));
    desk.wait(1000);
    finger(&mut desk, "down", 2, (160.0, 130.0));
    finger(&mut desk, "move", 2, (200.0, 200.0));
    assert_ne!(desk.bounds("a"), [100, 100, 120, 60]);
    desk.sweep(&[(560.0, 430.0), (560.0, 530.0)]);
    finger(&mut desk, "up", 2, (200.0, 200.0));
    assert_eq!([desk.bounds("a"), desk.bounds("c")], [[100, 100, 120, 60], [500, 500, 120, 60]]);
}

#[test]
fn a_hand_that_rests_as_the_pen_comes_near_neither_selects_nor_opens_a_menu() {
    let mut desk = tablet("pen");
    finger(&mut desk, "down", 2, (560.0, 430.0));
    desk.hover((300.0, 300.0));
    desk.wait(900);
    finger(&mut desk, "up", 2, (560.0, 430.0));
    assert!(desk.menu().is_none() && desk.selected().is_empty());
}

#[test]
fn a_hand_that_stays_after_a_stroke_neither_pans_nor_undoes_and_the_other_still_pinches() {
    let mut desk = tablet("pen");
    desk.run("tool freehand");
    desk.pull(&[(100.0, 500.0), (200.0, 550.0)]);
    finger(&mut desk, "down", 2, (400.0, 700.0));
    desk.pointer("up", (200.0, 550.0), 0);
    desk.wait(2000);
    swipe(&mut desk, 3, [30; 3]);
    for phase in ["down", "up"] {
        (4..6).for_each(|id| finger(&mut desk, phase, id, (100.0 * f64::from(id), 720.0)));
    }
    assert_eq!((desk.children("1").len(), origin(&desk)), (4, Point::ZERO));
    for (phase, id, x) in [("down", 6, 100.0), ("down", 7, 200.0), ("move", 7, 300.0)] {
        finger(&mut desk, phase, id, (x, 300.0));
    }
    assert_eq!(desk.editor.page().camera.zoom, 2.0);
}

#[test]
fn fingers_use_the_shape_tools_again_when_the_pen_is_put_down() {
    let mut desk = tablet("pen");
    desk.hover((300.0, 300.0));
    desk.run("tool rectangle");
    for (pause, cells) in [(2000, 3), (60_000, 4)] {
        desk.wait(pause);
        swipe(&mut desk, 2, [30; 3]);
        assert_eq!((desk.children("1").len(), origin(&desk)), (cells, Point::new(-100.0, 0.0)));
    }
}

#[test]
fn a_hovering_pen_finds_the_arrows_of_a_shape_that_is_not_selected() {
    let mut desk = tablet("pen");
    desk.hover((160.0, 130.0));
    desk.sweep(&[(242.0, 130.0), (560.0, 430.0)]);
    assert_eq!(desk.ends(&desk.edges()[0]), ["a", "c"]);
}

#[test]
fn a_cancelled_stroke_is_gone_and_fingers_work_again() {
    let mut desk = tablet("pen");
    desk.run("tool freehand");
    desk.pull(&[(100.0, 500.0), (200.0, 550.0)]);
    desk.pointer("cancel", (200.0, 550.0), 0);
    desk.wait(1000);
    swipe(&mut desk, 2, [30; 3]);
    assert_eq!((desk.model().can_undo(), origin(&desk)), (false, Point::new(-100.0, 0.0)));
}
