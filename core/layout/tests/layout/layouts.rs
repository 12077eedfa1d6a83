//! What each layout promises of a flat graph.

use edgewise_layout::{Algorithm, Arrangement, Direction, EdgeShape, Options, Sequence};
use edgewise_model::{Model, Vec2};

use crate::support::Page;

pub(crate) fn placing() -> impl Iterator<Item = Algorithm> {
    Algorithm::ALL
        .iter()
        .copied()
        .filter(|algorithm| !matches!(algorithm, Algorithm::Route | Algorithm::ParallelEdges))
}

fn tree(count: usize) -> Page {
    let mut random = fastrand::Rng::with_seed(5);
    Page::of(count, &(1..count).map(|child| (random.usize(..child.div_ceil(2)), child)).collect::<Vec<_>>())
}

fn mesh(side: usize) -> Page {
    let across = (0..side * side).filter(|at| at % side > 0).map(|at| (at - 1, at));
    Page::of(side * side, &across.chain((side..side * side).map(|at| (at - side, at))).collect::<Vec<_>>())
}

#[test]
fn no_layout_leaves_an_overlap_and_each_repeats_itself() {
    for algorithm in placing() {
        for (count, edges) in [(0, 0), (1, 1), (2, 3), (30, 18), (24, 34)] {
            let [mut page, mut again] = [(); 2].map(|()| Page::random(count, edges, 7));
            assert_eq!(page.arrange(algorithm).overlaps(), 0, "{algorithm} on {count}");
            again.arrange(algorithm);
            assert!(page.0 == again.0, "{algorithm} on {count}");
        }
    }
}

#[test]
fn edges_flow_in_each_direction_and_pass_through_no_shape() {
    let ways = [(0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)].map(Vec2::from);
    for (seed, (&direction, way)) in Direction::ALL.iter().zip(ways).enumerate() {
        for edges in [EdgeShape::Straight, EdgeShape::Orthogonal] {
            let mut random = fastrand::Rng::with_seed(seed as u64);
            let links: Vec<_> = (0..24).map(|_| random.usize(1..16)).collect();
            let links: Vec<_> = links.into_iter().map(|to| (random.usize(..to), to)).collect();
            let (mut page, mut layout) = (Page::of(16, &links), Arrangement::new(Algorithm::Hierarchical));
            (layout.options.direction, layout.options.edges) = (direction, edges);
            let drawn = page.run(&layout);
            let at = |vertex: usize| drawn.bounds(&format!("v{vertex}")).center();
            assert!(links.iter().all(|&(from, to)| (at(to) - at(from)).dot(way) > 0.0), "{direction}");
            assert_eq!((drawn.overlaps(), drawn.piercings()), (0, 0), "{direction} {edges}");
            assert_eq!(drawn.is_orthogonal(), edges == EdgeShape::Orthogonal);
        }
    }
}

#[test]
fn a_large_graph_with_cycles_is_layered_cleanly() {
    let mut page = Page::random(130, 260, 2);
    let drawn = page.arrange(Algorithm::Hierarchical);
    assert_eq!((drawn.overlaps(), drawn.piercings()), (0, 0));
}

#[test]
fn trees_and_meshes_have_no_crossings() {
    for algorithm in [Algorithm::Hierarchical, Algorithm::Tree, Algorithm::CompactTree, Algorithm::RadialTree]
    {
        let mut page = tree(40);
        let drawn = page.arrange(algorithm);
        assert_eq!((drawn.crossings(), drawn.overlaps(), drawn.piercings()), (0, 0, 0), "{algorithm}");
    }
    for (algorithm, side) in [
        (Algorithm::Hierarchical, 5),
        (Algorithm::Organic, 6),
        (Algorithm::FastOrganic, 14),
        (Algorithm::SelfOrganizing, 5),
    ] {
        assert_eq!(mesh(side).arrange(algorithm).crossings(), 0, "{algorithm}");
    }
}

#[test]
fn chords_of_a_circle_bend_around_shapes() {
    assert_eq!(tree(20).arrange(Algorithm::Circle).piercings(), 0);
}

#[test]
fn a_compact_tree_is_narrower() {
    let width = |algorithm| {
        let mut page = Page::of(
            13,
            &(1..13).map(|child| (if child < 3 { 0 } else { 1 + child % 2 }, child)).collect::<Vec<_>>(),
        );
        page.arrange(algorithm);
        page.graph().graph_bounds().unwrap().width()
    };
    assert!(width(Algorithm::CompactTree) < width(Algorithm::Tree) / 2.0);
}

#[test]
fn hints_put_vertices_on_one_level() {
    let mut page = Page::of(5, &[(0, 1), (1, 2), (2, 3), (0, 4), (4, 3)]);
    ["v3", "v4"].iter().for_each(|id| page.0.set_style(page.key(id), "sameRank=last"));
    let drawn = page.arrange(Algorithm::Hierarchical);
    assert_eq!(drawn.bounds("v3").center().y, drawn.bounds("v4").center().y);
    assert_eq!(drawn.piercings(), 0);
}

#[test]
fn edge_labels_get_room() {
    let mut page = Page::of(4, &[(0, 1), (0, 2), (0, 3), (1, 3), (0, 1)]);
    let edges = [0, 1, 2, 3, 4].map(|index| page.key(&format!("e{index}")));
    edges.iter().for_each(|&edge| page.0.set_value(edge, "a label that is rather long"));
    let drawn = page.arrange(Algorithm::Hierarchical);
    let mut boxes = edges.map(|edge| drawn.scene.state(edge).unwrap().label_box().unwrap().rect).to_vec();
    boxes.extend(["v0", "v1", "v2", "v3"].map(|id| drawn.bounds(id)));
    assert!(
        boxes
            .iter()
            .enumerate()
            .all(|(index, a)| boxes[..index].iter().all(|b| a.intersect(*b).area() == 0.0))
    );
}

#[test]
fn a_sequence_runs_its_steps_in_turn() {
    let mut page = Page::of(2, &[(0, 1), (1, 0), (0, 1)]);
    let drawn = page.run(&Sequence::of(&[Algorithm::Stack, Algorithm::ParallelEdges], Options::default()));
    let middle = drawn.bounds("v0").center().x;
    assert_eq!(drawn.bounds("v1").center().x, middle);
    assert_eq!(
        [drawn.route("e0")[1].x, drawn.route("e1")[0].x, drawn.route("e2")[1].x],
        [middle + 30.0, middle, middle - 30.0]
    );
}

#[test]
fn a_long_chain_and_a_wide_star_need_no_recursion() {
    let links: Vec<_> = (1..4000).map(|to| (if to < 2000 { to - 1 } else { 0 }, to)).collect();
    let page: Model = Page::of(4000, &links).0;
    for algorithm in [Algorithm::Hierarchical, Algorithm::Tree, Algorithm::RadialTree, Algorithm::Circle] {
        let mut graph = Page(page.snapshot()).graph();
        graph.run(&Arrangement::new(algorithm)).unwrap();
        assert!(graph.bounds(1999).center().distance(graph.bounds(1998).center()) > 50.0, "{algorithm}");
    }
}
