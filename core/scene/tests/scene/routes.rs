//! Edge routes.

use edgewise_model::{Cell, End, Geometry};

use crate::{Sheet, points};

type Route = Vec<(i32, i32)>;

/// The route from a box at 0,0 of 80 by 40 to one of that size at `target`.
fn route(style: &str, [x, y]: [i32; 2], waypoints: &[(i32, i32)]) -> Route {
    let mut sheet = Sheet::new();
    let (source, target) = (sheet.vertex("", [0, 0, 80, 40]), sheet.vertex("", [x, y, 80, 40]));
    let edge = sheet.edge(style, source, target);
    sheet.model.update_geometry(edge, |geometry| geometry.set_points(points(waypoints)));
    sheet.route(edge)
}

fn orthogonal(keys: &str, target: [i32; 2]) -> Route {
    route(&format!("edgeStyle=orthogonalEdgeStyle;{keys}"), target, &[])
}

#[test]
fn a_straight_edge_aims_at_centres_and_waypoints() {
    assert_eq!(route("", [200, 0], &[]), [(80, 20), (200, 20)]);
    assert_eq!(route("", [200, 100], &[(40, 120)]), [(40, 40), (40, 120), (200, 120)]);
    assert_eq!(route("sourcePerimeterSpacing=5;perimeterSpacing=2", [200, 0], &[]), [(87, 20), (198, 20)]);
    assert_eq!(route("exitX=0.5;exitY=0;exitDx=6;entryX=1;entryY=1", [200, 0], &[]), [(46, 0), (280, 40)]);
}

#[test]
fn an_orthogonal_edge_bends_once_where_it_can() {
    assert_eq!(orthogonal("", [200, 100]), [(80, 20), (240, 20), (240, 100)]);
    assert_eq!(orthogonal("", [-200, 100]), [(0, 20), (-160, 20), (-160, 100)]);
    assert_eq!(orthogonal("", [-200, -100]), [(0, 20), (-160, 20), (-160, -60)]);
    assert_eq!(orthogonal("", [200, 30]), [(80, 20), (140, 20), (140, 50), (200, 50)]);
}

#[test]
fn an_orthogonal_edge_goes_around_by_its_jetties() {
    let backwards = "exitX=0;exitY=0.5;entryX=0;entryY=0.5;";
    assert_eq!(orthogonal(backwards, [200, 100]), [(0, 20), (-10, 20), (-10, 120), (200, 120)]);
    assert_eq!(orthogonal(&format!("{backwards}jettySize=auto"), [200, 100])[1], (-20, 20));
    assert_eq!(
        orthogonal(&format!("{backwards}jettySize=auto;startArrow=block;startSize=14"), [200, 100])[1],
        (-30, 20)
    );
    assert_eq!(orthogonal(&format!("{backwards}sourceJettySize=45"), [200, 100])[1], (-45, 20));
}

#[test]
fn an_orthogonal_edge_keeps_both_jetties_between_close_terminals() {
    assert_eq!(orthogonal("jettySize=auto", [0, 50]), [(40, 40), (40, 60), (40, 30), (40, 50)]);
}

#[test]
fn an_orthogonal_edge_meets_a_loose_end_squarely() {
    let mut sheet = Sheet::new();
    let edge = sheet.line("edgeStyle=orthogonalEdgeStyle", &[(0, 0), (200, 100)]);
    assert_eq!(sheet.state(edge).points(), points(&[(0, 0), (200, 0), (200, 100)]));
}

#[test]
fn port_constraints_choose_the_side() {
    assert_eq!(orthogonal("sourcePortConstraint=south", [200, 100]), [(40, 40), (40, 120), (200, 120)]);
    let both_north = orthogonal("sourcePortConstraint=north;targetPortConstraint=north", [200, 100]);
    assert_eq!(both_north, [(40, 0), (40, -10), (240, -10), (240, 100)]);
}

#[test]
fn segments_turn_once_for_each_waypoint() {
    for style in ["edgeStyle=segmentEdgeStyle", "edgeStyle=orthogonalEdgeStyle"] {
        assert_eq!(
            route(style, [200, 100], &[(150, 30), (150, 110)]),
            [(80, 30), (150, 30), (150, 110), (200, 110)]
        );
        assert_eq!(route(style, [200, 100], &[(20, 200)]), [(20, 40), (20, 200), (240, 200), (240, 140)]);
    }
}

#[test]
fn an_elbow_has_one_middle_segment() {
    let elbow = "edgeStyle=elbowEdgeStyle;";
    assert_eq!(route(elbow, [200, 100], &[]), [(80, 20), (140, 20), (140, 120), (200, 120)]);
    assert_eq!(
        route(&format!("{elbow}elbow=vertical"), [200, 100], &[]),
        [(40, 40), (40, 70), (240, 70), (240, 100)]
    );
    assert_eq!(route(elbow, [200, 100], &[(100, 300)]), [(40, 40), (40, 300), (240, 300), (240, 140)]);
}

#[test]
fn an_entity_relation_leaves_sideways() {
    let style = "edgeStyle=entityRelationEdgeStyle";
    assert_eq!(route(style, [200, 100], &[]), [(80, 20), (110, 20), (170, 120), (200, 120)]);
    assert_eq!(route(style, [20, 100], &[]), [(80, 20), (130, 20), (130, 120), (100, 120)]);
    assert_eq!(
        route(&format!("{style};sourcePortConstraint=west"), [200, 100], &[]),
        [(0, 20), (-30, 20), (-30, 120), (200, 120)]
    );
}

#[test]
fn an_isometric_edge_runs_at_thirty_degrees() {
    let route = route("edgeStyle=isometricEdgeStyle", [400, 100], &[]);
    assert_eq!(route.len(), 5);
    for pair in route.windows(2) {
        let slope = f64::from(pair[1].1 - pair[0].1) / f64::from(pair[1].0 - pair[0].0);
        assert!((slope.abs() - 0.577).abs() < 0.04, "{route:?}");
    }
}

#[test]
fn a_loop_stands_beside_its_vertex() {
    let mut sheet = Sheet::new();
    let vertex = sheet.vertex("", [0, 0, 80, 40]);
    let edge = sheet.edge("edgeStyle=orthogonalEdgeStyle", vertex, vertex);
    assert_eq!(sheet.route(edge), [(80, 10), (100, 10), (100, 30), (80, 30)]);
    sheet.model.update_geometry(edge, |geometry| geometry.set_points(points(&[(60, -30)])));
    assert_eq!(sheet.route(edge), [(20, 0), (20, -30), (60, -30), (60, 0)]);
}

#[test]
fn ends_follow_rotation_and_ports() {
    let mut sheet = Sheet::new();
    let (source, target) = (sheet.vertex("rotation=90", [0, 0, 80, 40]), sheet.vertex("", [200, 0, 80, 40]));
    let edge = sheet.edge("targetPort=in", source, target);
    assert_eq!(sheet.route(edge), [(60, 20), (200, 20)]);

    let port = sheet.model.add(target, Cell::port(0.5, 0.5).with_id("in")).unwrap();
    assert_eq!(sheet.route(edge)[1], (240, 20));
    sheet.model.set_id(port, "other").unwrap();
    assert_eq!(sheet.route(edge)[1], (200, 20));
}

#[test]
fn an_edge_can_end_on_a_later_edge_or_on_its_label() {
    let mut sheet = Sheet::new();
    let vertex = sheet.vertex("", [80, 100, 40, 40]);
    let branch = sheet.edge("", vertex, vertex);
    let trunk = sheet.line("", &[(0, 0), (200, 0)]);
    sheet.model.set_terminal(branch, End::Target, Some(trunk)).unwrap();
    assert_eq!(sheet.route(branch), [(100, 100), (100, 0)]);

    let label = sheet.child(trunk, "", Geometry::relative(0.0, -30.0, 0.0, 0.0));
    sheet.model.set_terminal(branch, End::Target, Some(label)).unwrap();
    assert_eq!(sheet.route(branch), [(100, 100), (100, 30)]);
}
