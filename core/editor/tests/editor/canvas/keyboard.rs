use edgewise_editor::host::CanvasUpdate;
use serde_json::json;

use super::desk::{Desk, boxes};

#[test]
fn arrows_nudge_and_resize() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    for (keys, key) in [("", "ArrowRight"), ("shift", "ArrowDown"), ("ctrl shift", "ArrowLeft")] {
        desk.keys = keys;
        desk.key(key);
    }
    assert_eq!(desk.bounds("a"), [101, 110, 110, 60]);
}

#[test]
fn a_held_arrow_is_one_step() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    desk.key("ArrowRight");
    let before = desk.model().snapshot();
    (0..5).for_each(|_| desk.send(json!({"type": "key", "key": "ArrowRight", "down": true})));
    desk.assert_one_step(&before);
    assert_eq!(desk.bounds("a")[0], 106);
}

#[test]
fn a_flow_is_built_and_walked_by_keys_alone() {
    let mut desk = Desk::new(&[]);
    desk.send(json!({"type": "key", "key": "d", "down": true}));
    desk.send(json!({"type": "startTyping"}));
    assert!(desk.updates().contains(&CanvasUpdate::LabelField { field: None }));
    let first = desk.selected();
    desk.edit("add-next right");
    desk.edit("add-next down");
    let last = desk.selected();
    desk.run("connect");
    desk.run("walk up");
    desk.run("walk left");
    assert_eq!(desk.selected(), first);
    desk.edit("connect");
    assert_eq!(desk.ends(&desk.selected()[0]), [&last[0], &first[0]]);
    desk.run("follow-back");
    assert_eq!(desk.selected(), last);
}

#[test]
fn tab_visits_every_cell_and_each_is_announced() {
    let mut desk = Desk::with_edge("");
    let mut visited = String::new();
    for action in ["select-next"; 5].into_iter().chain(["select-previous"]) {
        desk.run(action);
        visited += &desk.selected()[0];
        let announced =
            desk.updates().into_iter().filter(|update| matches!(update, CanvasUpdate::Announce { .. }));
        assert_eq!(announced.count(), 1);
    }
    assert_eq!(visited, "abceae");
}
