//! Filters, geometry, and the way back to the model.

use edgewise_layout::{Algorithm, Arrangement, Error, Facade, Filter, Layout, Placement, Progress, Routing};
use edgewise_model::{Point, Rect, Vec2};

use crate::support::Page;

fn mixed() -> Page {
    let mut page = Page::of(3, &[(0, 1)]);
    page.vertex("open", "1", [200, 0, 200, 200], "");
    page.vertex("inner", "open", [10, 10, 50, 50], "");
    page.vertex("folded", "1", [500, 0, 80, 30], "");
    page.vertex("unseen", "folded", [10, 10, 50, 50], "");
    page.edge("in", "v0", "inner", "");
    page.edge("promoted", "v0", "unseen", "");
    page.0.set_collapsed(page.key("folded"), true);
    page.0.set_visible(page.key("v1"), false);
    page
}

#[test]
fn filters_choose_cells_and_promote_edges() {
    let page = mixed();
    let taken = |change: fn(&mut Filter)| {
        let mut filter = Filter::default();
        change(&mut filter);
        let graph = Facade::new(&page.0, &filter);
        [
            page.names(&graph, graph.vertices()),
            page.names(&graph, graph.edges().map(|edge| graph.edge(edge).target)),
        ]
    };
    assert_eq!(taken(|_| {}), ["v0 v2 open inner folded", "inner folded"]);
    assert_eq!(
        taken(|filter| filter.hidden = true),
        ["v0 v1 v2 open inner folded unseen", "v1 inner unseen"]
    );
    assert_eq!(taken(|filter| filter.grouped = false), ["v0 v2 open folded", "open folded"]);
    assert_eq!(taken(|filter| filter.unconnected = false), ["v0 open inner folded", "inner folded"]);
    assert_eq!(taken(|filter| filter.promote_edges = false), ["v0 v2 open inner folded", "inner"]);
    let chosen = Facade::new(&page.0, &Filter::only([page.key("inner"), page.key("v0")]));
    assert_eq!((page.names(&chosen, chosen.vertices()).as_str(), chosen.edges().len()), ("v0 inner", 1));
}

#[test]
fn a_result_is_one_edit_and_the_model_waits_for_it() {
    let mut page = Page::random(12, 16, 1);
    let (before, mut graph) = (page.0.snapshot(), page.graph());
    graph.run(&Arrangement::new(Algorithm::Hierarchical)).unwrap();
    assert!(page.0 == before);
    let mut placement = Placement::default();
    (placement.grid, placement.origin) = (Some(10.0), Some(Point::new(500.0, 300.0)));
    graph.apply(&mut page.0, placement);
    let placed = page.graph();
    assert!(
        placed
            .vertices()
            .all(|vertex| placed.bounds(vertex).x0 % 10.0 == 0.0 && placed.bounds(vertex).y0 % 10.0 == 0.0)
    );
    assert!(placed.graph_bounds().unwrap().origin().distance(Point::new(500.0, 300.0)) < 8.0);
    page.0.undo();
    assert!(page.0 == before);
}

#[test]
fn an_unchanged_copy_changes_nothing() {
    let mut page = mixed();
    page.0.update_geometry(page.key("open"), |geometry| geometry.x = 200.37);
    page.0.update_geometry(page.key("in"), |geometry| geometry.set_points(vec![Point::new(0.1, 0.7)]));
    let revision = page.0.revision();
    page.graph().apply(&mut page.0, Placement::default());
    assert_eq!(page.0.revision(), revision);
}

#[test]
fn geometry_tools_move_all_but_locked_vertices() {
    let mut page = Page::of(4, &[(0, 1)]);
    page.vertex("locked", "1", [7, 7, 10, 10], "movable=0");
    let mut graph = page.graph();
    let (all, free) = ([0, 1, 2, 3, 4], [0, 1, 2, 3]);
    graph.circle(&free, 1.0);
    let middle = graph.bounds(0).center().midpoint(graph.bounds(2).center());
    assert!(
        free.iter().all(|&vertex| (graph.bounds(vertex).center().distance(middle) - middle.x).abs() < 1e-9)
    );
    graph.randomize(&all, Vec2::new(100.0, 50.0), 3);
    assert!(
        free.iter().all(|&vertex| Rect::new(0.0, 0.0, 100.0, 50.0).contains(graph.bounds(vertex).origin()))
    );
    let center = graph.bounds(1).center();
    graph.scale(&all, Vec2::new(2.0, 3.0), Vec2::new(1.0, 0.0));
    assert!(graph.bounds(1).center().distance(Point::new(2.0 * center.x + 2.0, 3.0 * center.y)) < 1e-9);
    assert_eq!(graph.bounds(4), Rect::new(7.0, 7.0, 17.0, 17.0));

    graph.set_movable(4, true);
    graph.set_route(0, vec![Point::ZERO], Routing::Curved);
    graph.scale_to(Rect::new(0.0, 0.0, 900.0, 700.0));
    assert_eq!(graph.graph_bounds().unwrap().round(), Rect::new(0.0, 0.0, 900.0, 700.0));
    assert!(graph.edge(0).points.is_empty());
}

#[test]
fn a_layout_of_ones_own_runs_group_by_group_in_a_chosen_order() {
    let diagonal = |graph: &mut Facade, _: Progress<'_>| {
        let count = graph.vertices().len();
        (0..count).for_each(|vertex| {
            graph.set_location(vertex, Point::new(300.0, 300.0) + Vec2::splat(200.0 * vertex as f64))
        });
        Ok(())
    };
    let mut page = Page::of(1, &[]);
    page.vertex("box", "1", [0, 0, 10, 10], "");
    ["a", "b"].iter().for_each(|id| page.vertex(id, "box", [0, 0, 40, 40], ""));
    page.edge("e", "a", "b", "");
    let mut graph = page.graph();
    graph.sort_by(|a, b| b.cell.cmp(&a.cell));
    graph.run_by_groups(&diagonal, Progress::default()).unwrap();
    let [frame, a, b] = ["box", "a", "b"].map(|id| graph.bounds(page.find(&graph, id)));
    assert_eq!(
        (frame, b.origin(), a.origin()),
        (Rect::new(0.0, 0.0, 300.0, 300.0), (30.0, 30.0).into(), (230.0, 230.0).into())
    );
}

#[test]
fn every_layout_can_be_cancelled() {
    for &algorithm in Algorithm::ALL {
        let outcome =
            Arrangement::new(algorithm).run(&mut Page::random(20, 30, 1).graph(), Progress::new(&|_| false));
        assert_eq!(outcome, Err(Error::Cancelled));
    }
}
