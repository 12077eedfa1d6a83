//! Random fingers, palms, pens and mice, in any order and with events missing.

use fastrand::Rng;

use super::{
    desk::{At, Desk},
    touch::{contact, finger},
};

const TOOLS: [&str; 9] =
    ["select", "select", "select", "lasso", "connect", "rectangle", "freehand", "sketch", "eraser"];
const FINGERS: std::ops::Range<i32> = 10..14;

fn desk(tool: &str) -> Desk {
    let mut desk = Desk::with_edge("edgeStyle=orthogonalEdgeStyle;");
    desk.select(&["a"]);
    desk.run(&format!("tool {tool}"));
    desk
}

/// Mostly on the shapes and their handles.
fn place(random: &mut Rng) -> At {
    let (x, y) = random.choice([(160.0, 130.0), (560.0, 130.0), (560.0, 430.0), (360.0, 130.0)]).unwrap();
    let reach = random.choice([4.0, 4.0, 120.0, 500.0]).unwrap();
    (x + reach * (2.0 * random.f64() - 1.0), y + reach * (2.0 * random.f64() - 1.0))
}

#[test]
fn when_all_is_lifted_nothing_is_left_open_and_undo_restores_the_page() {
    let mut edited = 0;
    for seed in 0..90 {
        let (mut random, mut desk) = (Rng::with_seed(seed), desk(TOOLS[seed as usize % TOOLS.len()]));
        let before = desk.model().snapshot();
        for _ in 0..40 {
            let (at, mut buttons) = (place(&mut random), random.choice([1, 1, 1, 0, 2, 32]).unwrap());
            let (id, width) = (random.i32(FINGERS), random.choice([30, 30, 30, 30, 150]).unwrap());
            let device = random.choice([None, None, None, Some((1, "pen")), Some((2, "mouse"))]).unwrap();
            let phases: [&[&str]; 6] =
                [&["down", "move"], &["down", "up"], &["down"], &["move", "up"], &["cancel"], &["leave"]];
            for &phase in random.choice(phases).unwrap() {
                let at = if phase == "move" { place(&mut random) } else { at };
                buttons *= u32::from(phase == "down" || phase == "move");
                if let Some((id, kind)) = device {
                    desk.kind = kind;
                    desk.send(desk.event(phase, id, at, buttons));
                } else {
                    contact(&mut desk, phase, id, at, width);
                }
                desk.wait(random.choice([0, 0, 50, 600]).unwrap());
            }
            if random.bool() {
                FINGERS.for_each(|id| finger(&mut desk, "up", id, at));
            }
        }
        FINGERS.for_each(|id| finger(&mut desk, "up", id, (0.0, 0.0)));
        for (id, kind) in [(1, "pen"), (2, "mouse")] {
            desk.kind = kind;
            desk.send(desk.event("up", id, (0.0, 0.0), 0));
        }
        desk.wait(10_000);
        assert!(!desk.wait(1000) && desk.model().update_level() == 0, "seed {seed} left something open");

        // No contact lingers: one finger pans, by just as far as it moves.
        desk.run("tool pan");
        let camera = desk.editor.page().camera;
        finger(&mut desk, "down", 20, (100.0, 100.0));
        finger(&mut desk, "move", 20, (200.0, 100.0));
        let moved = desk.editor.page().camera.to_view(camera.to_diagram((100.0, 100.0).into()));
        assert!(moved.distance((200.0, 100.0).into()) < 0.01, "seed {seed} panned to {moved}");

        edited += u32::from(desk.model().can_undo());
        while desk.model().can_undo() {
            desk.run("undo");
        }
        assert_eq!(desk.model(), &before, "seed {seed}");
    }
    assert!(edited > 45, "only {edited} sequences edited anything");
}

#[test]
fn several_fingers_that_move_never_change_the_document() {
    for seed in 0..90 {
        let (mut random, mut desk) = (Rng::with_seed(seed), desk(TOOLS[seed as usize % TOOLS.len()]));
        desk.edit("set-style fillColor=#ff0000");
        let before = desk.model().snapshot();
        for _ in 0..4 {
            let mut ids: Vec<_> = FINGERS.take(random.usize(2..=4)).collect();
            // Each finger may set off before the next lands.
            for &id in &ids {
                finger(&mut desk, "down", id, place(&mut random));
                desk.wait(random.choice([0, 50, 600]).unwrap());
                (0..random.u8(..3)).for_each(|_| finger(&mut desk, "move", id, place(&mut random)));
            }
            finger(&mut desk, "move", ids[0], (1200.0, 700.0));
            random.shuffle(&mut ids);
            for id in ids {
                finger(&mut desk, "move", id, place(&mut random));
                finger(&mut desk, random.choice(["up", "up", "cancel"]).unwrap(), id, place(&mut random));
            }
            assert_eq!(desk.model(), &before, "seed {seed}");
        }
    }
}
