//! Extreme structures and values.

use edgewise_display::DisplayList;
use edgewise_model::{End, Geometry, Point, Rect};
use edgewise_scene::{PageContext, Scene};
use fastrand::Rng;

use crate::{Sheet, paths};

#[test]
fn depth_needs_no_stack() {
    const DEPTH: i32 = 5000;
    let build = || {
        let mut sheet = Sheet::new();
        let top = sheet.vertex("", [0, 0, 10, 10]);
        let deepest =
            (0..DEPTH).fold(top, |parent, _| sheet.child(parent, "", Geometry::new(1.0, 0.0, 10.0, 10.0)));
        // Each edge ends on the one that is painted after it.
        let last = (0..DEPTH).fold(deepest, |target, _| sheet.edge("", top, target));
        let edges: Vec<_> = sheet.model.edges(top).collect();
        edges.iter().for_each(|&edge| sheet.model.to_back(&[edge]));
        sheet.scene();
        sheet.model.update_geometry(top, |geometry| geometry.x = 7.0);
        assert_eq!(sheet.state(deepest).bounds().x0, f64::from(DEPTH + 7));
        assert!(sheet.state(last).is_edge());
    };
    std::thread::Builder::new().stack_size(256 * 1024).spawn(build).unwrap().join().unwrap();
}

#[test]
fn edges_that_end_on_each_other_are_left_out_until_one_lets_go() {
    let mut sheet = Sheet::new();
    let [a, b] = [0, 50].map(|y| sheet.line("", &[(0, y), (100, y)]));
    sheet.model.set_terminal(a, End::Target, Some(b)).unwrap();
    sheet.model.set_terminal(b, End::Target, Some(a)).unwrap();
    assert_eq!(sheet.scene().states().count(), 0);
    sheet.model.undo();
    assert_eq!(sheet.route(a), [(0, 0), (50, 50)]);
}

#[test]
fn absurd_numbers_give_finite_bounds() {
    const NUMBERS: [f64; 10] =
        [0.0, 1.0, -40.0, 80.0, 1e-300, 1e9, -1e300, f64::MAX, f64::INFINITY, f64::NAN];
    const KEYS: &str = "rotation strokeWidth spacing labelWidth fontSize perimeterSpacing jettySize segment arcSize \
        endSize jumpSize width exitX exitY exitDx routingCenterX shadowOffsetX";
    const BASES: &str = "ellipse swimlane shape=table shape=flexArrow curved=1 jumpStyle=arc;shadow=1 \
        edgeStyle=orthogonalEdgeStyle edgeStyle=elbowEdgeStyle edgeStyle=isometricEdgeStyle endArrow=sysMLProvInt \
        edgeStyle=entityRelationEdgeStyle;endArrow=circle";
    let mut rng = Rng::with_seed(1);
    let words = |text: &'static str| text.split_whitespace().collect::<Vec<_>>();
    for _ in 0..200 {
        let mut sheet = Sheet::new();
        let styles = [(); 4].map(|()| {
            let base = rng.choice(words(BASES)).unwrap().to_owned();
            (0..4).fold(base, |style, _| {
                format!("{style};{}={:e}", rng.choice(words(KEYS)).unwrap(), rng.choice(NUMBERS).unwrap())
            })
        });
        let mut number = || rng.choice(NUMBERS).unwrap();
        let a = sheet.child(sheet.layer, &styles[0], Geometry::new(number(), number(), number(), number()));
        let b = sheet.child(a, &styles[1], Geometry::relative(number(), number(), number(), number()));
        for (style, target) in [(&styles[2], a), (&styles[3], b)] {
            let edge = sheet.edge(style, a, target);
            let mut geometry = Geometry::relative(number(), number(), 0.0, 0.0);
            geometry
                .set_points((number() > 0.0).then(|| Point::new(number(), number())).into_iter().collect());
            sheet.model.set_geometry(edge, geometry);
            sheet.model.set_value(edge, "label");
        }
        sheet.model.set_value(b, "label");

        let scene = Scene::new(&sheet.model, PageContext::default());
        let mut items = Vec::new();
        scene.query(Rect::new(f64::MIN, f64::MIN, f64::MAX, f64::MAX), &mut items);
        assert_eq!(items.len(), 4, "{styles:?}");
        for item in items {
            assert!(scene.item_bounds(item).is_finite(), "{styles:?}");
            assert!(paths(&scene.item(item)).iter().all(|part| part.path.is_finite()), "{styles:?}");
        }
        assert!(scene.hits(Point::new(number(), 1.0), 2.0).count() <= 4);
    }
}
