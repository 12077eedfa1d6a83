use super::desk::{Desk, boxes, edge, vertex};

const ORTHOGONAL: &str = "edgeStyle=orthogonalEdgeStyle;";

#[test]
fn a_waypoint_is_added_moved_and_dropped() {
    let mut desk = Desk::with_edge("");
    desk.drag(&[(300.0, 130.0), (352.0, 298.0)]);
    assert_eq!(desk.route("e")[1], (350, 300));
    desk.drag(&[(350.0, 300.0), (400.0, 250.0)]);
    assert_eq!(desk.route("e")[1], (400, 250));
    desk.double_click((400.0, 250.0));
    assert_eq!(desk.route("e").len(), 2);
    desk.run("undo");
    desk.drag(&[(400.0, 250.0), (400.0, 132.0)]);
    assert_eq!(desk.route("e").len(), 2);
}

#[test]
fn a_straight_segment_slides_along_its_terminals_and_then_goes_around() {
    let mut desk = Desk::with_edge(ORTHOGONAL);
    desk.drag(&[(300.0, 130.0), (300.0, 150.0)]);
    assert_eq!(desk.route("e"), [(220, 150), (360, 150), (500, 150)]);
    desk.run("undo");
    desk.drag(&[(300.0, 130.0), (300.0, 250.0)]);
    assert_eq!(desk.route("e"), [(160, 160), (160, 250), (560, 250), (560, 160)]);
    desk.drag(&[(360.0, 250.0), (360.0, 131.0)]);
    assert!(desk.route("e").iter().all(|&(_, y)| y == 130));
}

#[test]
fn a_segment_between_fixed_ends_keeps_them() {
    let mut desk = Desk::with_edge(&format!("{ORTHOGONAL}exitX=1;exitY=0.5;entryX=0;entryY=0.5;"));
    desk.drag(&[(300.0, 130.0), (300.0, 250.0)]);
    assert_eq!(desk.route("e"), [(220, 130), (240, 130), (240, 250), (480, 250), (480, 130), (500, 130)]);
    desk.edit("clear-waypoints");
    assert_eq!(desk.route("e").len(), 2);
}

#[test]
fn an_elbow_follows_its_handle() {
    let mut desk = Desk::new(&[boxes().concat(), edge("e", "a", "c", "edgeStyle=elbowEdgeStyle;")]);
    desk.drag(&[(360.0, 280.0), (300.0, 280.0)]);
    assert_eq!(desk.route("e"), [(220, 130), (300, 130), (300, 430), (500, 430)]);
}

#[test]
fn waypoints_move_with_both_terminals() {
    let mut desk = Desk::with_edge("");
    desk.drag(&[(300.0, 130.0), (350.0, 300.0)]);
    desk.select(&["a", "b"]);
    desk.drag(&[(160.0, 130.0), (160.0, 180.0)]);
    assert_eq!(desk.route("e")[1], (350, 350));
}

#[test]
fn labels_are_dragged_on_edges_and_loops() {
    for target in ["b", "a"] {
        let labelled = edge("e", "a", target, "").replace("edge=", r#"value="a long label" edge="#);
        let mut desk = Desk::new(&[boxes().concat(), labelled]);
        let center = |desk: &Desk| {
            desk.editor.page().scene.state(desk.key_of("e")).unwrap().label_area().rect.center()
        };
        let from = center(&desk);
        let grip = from + (15.0, 0.0);
        desk.drag(&[grip.into(), (grip + (40.0, 70.0)).into()]);
        assert!(center(&desk).distance(from + (40.0, 70.0)) < 1.5, "{target}: {:?}", center(&desk) - from);
    }
}

#[test]
fn a_handle_under_the_text_moves_the_label_of_an_edge_or_a_vertex() {
    let labelled = edge("v", "a", "b", "").replace("edge=", r#"value="label" edge="#);
    let shapes =
        ["", "rotation=30;", "horizontal=0;"].map(|style| vertex("v", "1", [200, 300, 120, 120], style));
    for cell in shapes.into_iter().chain([labelled]) {
        let mut desk = Desk::new(&[boxes().concat(), cell.clone()]);
        let label =
            |desk: &Desk| desk.editor.page().scene.state(desk.key_of("v")).unwrap().label_box().unwrap();
        let (from, bounds) = (label(&desk), desk.bounds("v"));
        let down = kurbo::Vec2::from_angle((from.rotation + 90.0).to_radians());
        let grip = from.rect.center() + down * (from.rect.height() / 2.0 + 6.0);
        desk.click(from.rect.center().into());
        desk.drag(&[grip.into(), (grip + (40.0, 90.0)).into()]);
        assert!(label(&desk).rect.center().distance(from.rect.center() + (40.0, 90.0)) < 1.5, "{cell}");
        assert_eq!(desk.bounds("v"), bounds);
    }
}
