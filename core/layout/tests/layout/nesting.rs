//! Containers, swimlanes and locked cells.

use edgewise_layout::{Algorithm, Arrangement, Facade, Filter, Placement};
use edgewise_model::Rect;

use crate::{layouts::placing, support::Page};

fn nested() -> Page {
    let mut page = Page::of(2, &[]);
    page.vertex("outer", "1", [0, 0, 50, 50], "swimlane");
    page.vertex("inner", "outer", [0, 0, 50, 50], "container=1");
    for (id, parent) in [("a", "outer"), ("b", "inner"), ("c", "inner"), ("d", "inner")] {
        page.vertex(id, parent, [0, 0, 80, 40], "");
    }
    for (from, to) in [("v0", "a"), ("a", "b"), ("b", "c"), ("b", "d"), ("c", "v1"), ("v0", "d")] {
        page.edge(&[from, to].concat(), from, to, "");
    }
    page
}

#[test]
fn children_stay_in_their_containers() {
    for algorithm in placing() {
        let mut page = nested();
        let drawn = page.arrange(algorithm);
        for (frame, id) in
            [("outer", "a"), ("outer", "inner"), ("inner", "b"), ("inner", "c"), ("inner", "d")]
        {
            assert!(drawn.bounds(frame).contains_rect(drawn.bounds(id)), "{algorithm}: {id}");
        }
        assert_eq!(drawn.overlaps(), 0, "{algorithm}");
        assert!(algorithm != Algorithm::Hierarchical || drawn.piercings() == 0);
    }
}

#[test]
fn a_flow_goes_straight_on_into_a_container() {
    let mut page = nested();
    let drawn = page.arrange(Algorithm::Hierarchical);
    let [.., before, end] = *drawn.route("v0a") else { panic!("no route") };
    assert_eq!((end.y, end.x), (drawn.bounds("a").y0, before.x));
    assert!(before.y < drawn.bounds("outer").y0);
}

#[test]
fn locked_cells_stay_put_and_the_rest_makes_way() {
    for algorithm in placing() {
        let mut page = nested();
        page.0.set_style(page.key("v0"), "locked=1");
        page.vertex("held", "inner", [300, 90, 80, 40], "movable=0");
        page.edge("heldv1", "held", "v1", "");
        let drawn = page.arrange(algorithm);
        assert_eq!(
            [drawn.bounds("v0"), drawn.bounds("held")],
            [Rect::new(0.0, 0.0, 60.0, 30.0), Rect::new(300.0, 90.0, 380.0, 130.0)]
        );
        assert!(drawn.bounds("inner").contains_rect(drawn.bounds("held")), "{algorithm}");
    }
    for algorithm in placing() {
        let mut page = Page::random(14, 20, 4);
        page.0.update_geometry(page.key("v3"), |geometry| geometry.x = 200.0);
        ["v0", "v3"].iter().for_each(|id| page.0.set_style(page.key(id), "locked=1"));
        let drawn = page.arrange(algorithm);
        assert_eq!(
            (drawn.bounds("v0").x0, drawn.bounds("v3").x0, drawn.overlaps()),
            (0.0, 200.0, 0),
            "{algorithm}"
        );
    }
}

#[test]
fn one_flow_runs_through_the_lanes_of_a_pool() {
    let mut page = Page::of(0, &[]);
    page.vertex(
        "pool",
        "1",
        [0, 0, 300, 300],
        "swimlane;childLayout=stackLayout;horizontal=0;horizontalStack=0;startSize=20",
    );
    for (index, lane) in ["top", "middle", "bottom"].into_iter().enumerate() {
        page.vertex(lane, "pool", [20, 100 * index as i32, 280, 100], "swimlane;horizontal=0;startSize=20");
    }
    let steps = [("a", "top"), ("b", "bottom"), ("c", "top"), ("d", "middle")];
    steps.iter().for_each(|(id, lane)| page.vertex(id, lane, [30, 30, 80, 40], ""));
    steps.windows(2).for_each(|pair| page.edge(&[pair[0].0, pair[1].0].concat(), pair[0].0, pair[1].0, ""));
    let drawn = page.arrange(Algorithm::Hierarchical);
    assert!(steps.windows(2).all(|pair| drawn.bounds(pair[0].0).x1 < drawn.bounds(pair[1].0).x0));
    assert!(steps.iter().all(|(id, lane)| drawn.bounds(lane).contains_rect(drawn.bounds(id))));
    let [pool, top, middle, bottom] = ["pool", "top", "middle", "bottom"].map(|id| drawn.bounds(id));
    assert_eq!(
        [pool.y0, top.y1, middle.y1, bottom.y1, top.x1, middle.x1],
        [top.y0, middle.y0, bottom.y0, pool.y1, pool.x1, pool.x1]
    );
    assert_eq!(drawn.piercings(), 0);
}

#[test]
fn lists_and_plain_groups_move_as_one_piece() {
    let mut page = Page::of(1, &[]);
    page.vertex("list", "1", [0, 0, 100, 60], "swimlane;childLayout=stackLayout");
    page.vertex("row", "list", [0, 30, 100, 30], "text");
    page.vertex("icon", "1", [0, 0, 100, 60], "group");
    ["left", "right"].iter().zip([0, 40]).for_each(|(id, x)| page.vertex(id, "icon", [x, 0, 60, 60], ""));
    page.edge("field", "v0", "row", "edgeStyle=entityRelationEdgeStyle;");
    page.edge("part", "v0", "left", "");
    let before = ["row", "left", "right"].map(|id| page.cell(id).clone());
    page.arrange(Algorithm::Hierarchical);
    assert_eq!(["row", "left", "right"].map(|id| page.cell(id).clone()), before);
    assert_eq!(page.cell("field").style.as_str(), "edgeStyle=entityRelationEdgeStyle;");
}

#[test]
fn a_container_grows_around_chosen_children() {
    let mut page = nested();
    let mut graph = Facade::new(&page.0, &Filter::only(["b", "c", "d"].map(|id| page.key(id))));
    graph.run(&Arrangement::new(Algorithm::Tree)).unwrap();
    graph.apply(&mut page.0, Placement::default());
    let drawn = page.drawn();
    assert!(
        drawn.bounds("inner").contains_rect(drawn.bounds("d"))
            && drawn.bounds("outer").contains_rect(drawn.bounds("inner"))
    );
    assert_eq!(drawn.bounds("a").origin(), (0.0, 0.0).into());
}
