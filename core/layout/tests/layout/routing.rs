//! Routing around shapes.

use edgewise_layout::Algorithm;
use edgewise_model::Point;

use crate::support::Page;

#[test]
fn routes_are_orthogonal_and_avoid_every_shape() {
    for seed in 0..6 {
        let (mut page, mut random) = (Page::random(25, 30, seed), fastrand::Rng::with_seed(seed));
        for index in 0..25 {
            let at = [index % 5 * 170 + random.usize(..45), index / 5 * 120 + random.usize(..45)];
            page.0.update_geometry(page.key(&format!("v{index}")), |geometry| {
                (geometry.x, geometry.y) = (at[0] as f64, at[1] as f64)
            });
        }
        let drawn = page.arrange(Algorithm::Route);
        assert_eq!((drawn.piercings(), drawn.is_orthogonal()), (0, true), "seed {seed}");
    }
}

fn walled() -> Page {
    let mut page = Page::of(0, &[]);
    for (id, bounds) in [("a", [0, 100, 80, 60]), ("wall", [200, 60, 40, 300]), ("b", [400, 100, 80, 60])] {
        page.vertex(id, "1", bounds, "");
    }
    page
}

#[test]
fn parallel_runs_lie_apart() {
    let mut page = walled();
    ["x", "y", "z"].iter().for_each(|id| page.edge(id, "a", "b", ""));
    let drawn = page.arrange(Algorithm::Route);
    let mut heights =
        ["x", "y", "z"].map(|id| drawn.route(id).iter().map(|point| point.y).fold(f64::INFINITY, f64::min));
    heights.sort_by(f64::total_cmp);
    assert!(
        heights[1] - heights[0] >= 8.0 && heights[2] - heights[1] >= 8.0 && heights[2] < 60.0,
        "{heights:?}"
    );
}

#[test]
fn fixed_ends_stay_and_the_route_is_ordinary_waypoints() {
    let mut page = walled();
    page.edge("e", "a", "b", "exitX=0;exitY=0.5;entryX=0.25;entryY=1;");
    let drawn = page.arrange(Algorithm::Route);
    let route = drawn.route("e").to_vec();
    assert_eq!([route[0], route[route.len() - 1]], [Point::new(0.0, 130.0), Point::new(420.0, 160.0)]);
    assert_eq!(drawn.piercings(), 0);
    assert_eq!(page.cell("e").geometry.as_ref().unwrap().points(), &route[1..route.len() - 1]);
    assert_eq!(
        page.cell("e").style.as_str(),
        "exitX=0;exitY=0.5;entryX=0.25;entryY=1;edgeStyle=orthogonalEdgeStyle;"
    );
}

#[test]
fn shapes_that_face_each_other_get_a_straight_route() {
    let mut page = walled();
    page.vertex("c", "1", [30, 300, 80, 60], "");
    page.edge("e", "a", "c", "");
    assert!(page.arrange(Algorithm::Route).route("e").iter().all(|point| point.x == 55.0));
}
