use edgewise_model::{Cell, Fragment, Geometry};

use super::desk::{Desk, boxes, vertex};

#[test]
fn a_move_previews_live_and_lands_on_the_grid() {
    let mut desk = Desk::with_edge("");
    desk.pull(&[(160.0, 130.0), (193.0, 272.0)]);
    assert_eq!(desk.bounds("a"), [130, 240, 120, 60]);
    assert_ne!(desk.route("e")[0], (220, 130));
    desk.key("Escape");
    desk.drag(&[(160.0, 130.0), (193.0, 272.0)]);
    assert_eq!(desk.bounds("a"), [130, 240, 120, 60]);
}

#[test]
fn alt_frees_a_move_and_shift_keeps_it_level() {
    for (keys, wanted) in [("alt", [133, 242, 120, 60]), ("shift", [100, 240, 120, 60])] {
        let mut desk = Desk::new(&boxes());
        desk.pull(&[(160.0, 130.0), (193.0, 272.0)]);
        desk.keys = keys;
        desk.pointer("up", (193.0, 272.0), 0);
        assert_eq!(desk.bounds("a"), wanted);
    }
}

#[test]
fn guides_pull_into_line_and_to_equal_gaps() {
    let row = [("p", 103), ("q", 236)].map(|(id, x)| vertex(id, "1", [x, 303, 60, 40], ""));
    let mut desk = Desk::new(&[row.concat(), vertex("m", "1", [600, 100, 60, 40], "")]);
    desk.drag(&[(630.0, 120.0), (402.0, 326.0)]);
    assert_eq!(desk.bounds("m"), [369, 303, 60, 40]);
}

#[test]
fn ctrl_drags_out_a_copy_with_the_edges_inside_it() {
    let mut desk = Desk::with_edge("");
    desk.select(&["a", "b"]);
    desk.keys = "ctrl";
    desk.drag(&[(160.0, 130.0), (160.0, 330.0)]);
    let copies = desk.selected();
    assert_eq!((desk.bounds("a"), desk.bounds(&copies[0])), ([100, 100, 120, 60], [100, 300, 120, 60]));
    assert_eq!(desk.ends(&copies[2]), [&copies[0], &copies[1]]);
}

#[test]
fn a_move_back_to_the_start_is_no_step() {
    let mut desk = Desk::new(&boxes());
    desk.sweep(&[(160.0, 130.0), (300.0, 300.0), (160.0, 130.0)]);
    assert!(!desk.model().can_undo());
}

#[test]
fn a_locked_shape_stays() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    desk.edit("lock");
    desk.run("delete");
    desk.sweep(&[(160.0, 130.0), (300.0, 300.0)]);
    assert_eq!(desk.bounds("a"), [100, 100, 120, 60]);
    desk.select(&["a"]);
    desk.edit("lock");
    assert_eq!(desk.cell("a").style.as_str(), "html=1;");
}

#[test]
fn a_large_selection_is_edited_only_on_release() {
    let cells: Vec<_> =
        (0..900).map(|n| vertex(&format!("v{n}"), "1", [n % 30 * 40, n / 30 * 40, 30, 30], "")).collect();
    let mut desk = Desk::new(&cells);
    desk.run("select-all");
    desk.pull(&[(215.0, 215.0), (315.0, 215.0)]);
    assert!(desk.model().pending_changes().is_empty());
    desk.pointer("up", (315.0, 215.0), 0);
    assert_eq!(desk.bounds("v899"), [1260, 1160, 30, 30]);
}

#[test]
fn handles_resize_with_aspect_and_about_the_middle() {
    for (keys, wanted) in
        [("", [100, 100, 180, 70]), ("shift", [100, 100, 180, 90]), ("ctrl", [40, 90, 240, 80])]
    {
        let mut desk = Desk::new(&boxes());
        desk.select(&["a"]);
        desk.keys = keys;
        desk.drag(&[(220.0, 160.0), (281.0, 171.0)]);
        assert_eq!(desk.bounds("a"), wanted, "{keys}");
    }
}

#[test]
fn a_turned_shape_keeps_its_far_side() {
    let mut desk = Desk::new(&[vertex("t", "1", [100, 200, 120, 60], "rotation=90;")]);
    desk.select(&["t"]);
    desk.drag(&[(160.0, 290.0), (160.0, 330.0)]);
    assert_eq!(desk.bounds("t"), [80, 220, 160, 60]);
}

#[test]
fn several_shapes_scale_together() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a", "b"]);
    desk.drag(&[(620.0, 130.0), (1140.0, 130.0)]);
    assert_eq!([desk.bounds("a"), desk.bounds("b")], [[100, 100, 240, 60], [900, 100, 240, 60]]);
}

#[test]
fn the_rotation_handle_turns_in_steps() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    desk.drag(&[(235.0, 85.0), (207.0, 204.0)]);
    assert_eq!(desk.style("a", "rotation"), Some("90"));
}

#[test]
fn a_shape_handle_changes_the_style() {
    let mut desk = Desk::new(&[vertex("n", "1", [100, 100, 200, 200], "shape=note;size=30;")]);
    desk.select(&["n"]);
    desk.drag(&[(270.0, 130.0), (240.0, 160.0)]);
    assert_eq!(desk.style("n", "size"), Some("60"));
}

#[test]
fn a_shape_tool_draws_once() {
    let mut desk = Desk::new(&[]);
    desk.run("tool ellipse");
    desk.drag(&[(101.0, 99.0), (302.0, 198.0)]);
    assert_eq!(desk.bounds(&desk.selected()[0]), [100, 100, 200, 100]);
    desk.sweep(&[(500.0, 500.0), (600.0, 600.0)]);
    assert_eq!(desk.children("1").len(), 1);
}

fn load() -> Fragment {
    let mut fragment = Fragment::default();
    fragment.push(Cell::vertex("new", Geometry::new(0.0, 0.0, 80.0, 40.0)), None);
    fragment
}

#[test]
fn a_click_in_the_palette_adds_at_a_free_spot() {
    let mut desk = Desk::new(&[]);
    desk.editor.insert(load());
    desk.editor.insert(load());
    let added = desk.children("1");
    assert_eq!([desk.bounds(&added[0]), desk.bounds(&added[1])], [[600, 380, 80, 40], [600, 460, 80, 40]]);
}

#[test]
fn a_drag_from_the_palette_adds_only_on_the_canvas() {
    let mut desk = Desk::new(&[]);
    for (x, count) in [(-50.0, 0), (340.0, 1)] {
        desk.editor.carry(load());
        desk.pointer("move", (200.0, 200.0), 1);
        assert_eq!(desk.children("1").len(), 1);
        desk.pointer("up", (x, 220.0), 0);
        assert_eq!(desk.children("1").len(), count);
    }
    assert_eq!(desk.bounds(&desk.selected()[0]), [300, 200, 80, 40]);
}

#[test]
fn with_shift_a_shape_from_the_palette_replaces_another() {
    let mut desk = Desk::new(&[vertex("v", "1", [100, 100, 120, 60], "ellipse;fillColor=#ff0000;")]);
    let mut cloud = load();
    cloud.cells[0].cell.style = "shape=cloud;".into();
    desk.editor.carry(cloud);
    desk.keys = "shift";
    desk.pointer("up", (160.0, 130.0), 0);
    assert_eq!(
        (desk.children("1").len(), desk.cell("v").style.as_str()),
        (1, "shape=cloud;fillColor=#ff0000;")
    );
    desk.edit("change-shape rhombus");
    assert!(desk.cell("v").style.has_name("rhombus"));
}
