//! The same truths for real scenes, whose bounds and damage the tiles rely on.

use edgewise_display::Camera;
use edgewise_model::{Cell, CellKey, End, Error, Geometry, Model};
use edgewise_scene::{PageContext, Scene};
use kurbo::{Point, Vec2};

use super::{assert_cached_is_uncached, camera, renderer};

const SHAPES: [&str; 8] = [
    "rounded=1;shadow=1;fillColor=#dae8fc;gradientColor=#ffffff;whiteSpace=wrap;html=1",
    "ellipse;strokeWidth=7;dashed=1",
    "rhombus;rotation=30;opacity=60;fillColor=#f8cecc",
    "triangle;strokeWidth=9;direction=north",
    "swimlane;horizontal=0",
    "shape=cylinder;verticalLabelPosition=bottom;verticalAlign=top;labelBackgroundColor=#ffff00",
    "text;html=1;fontSize=28;align=left",
    "shape=cloud;overflow=hidden;html=1",
];
const LINES: [&str; 5] = [
    "edgeStyle=orthogonalEdgeStyle;rounded=1;jumpStyle=arc",
    "edgeStyle=orthogonalEdgeStyle;curved=1;endSize=20",
    "dashed=1;startArrow=diamond;strokeWidth=3",
    "shape=flexArrow;fillColor=#d5e8d4",
    "edgeStyle=entityRelationEdgeStyle;endArrow=ERmany",
];
const LABELS: [&str; 4] =
    ["", "Ledger", "A label much longer than its shape", "<h1>Title</h1>line<br><i>line</i>"];

fn pick<T: Copy>(rng: &mut fastrand::Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn diagram(rng: &mut fastrand::Rng, corner: Point) -> Result<(Model, Vec<CellKey>, Vec<CellKey>), Error> {
    let mut model = Model::new();
    let layer = model.default_layer().unwrap();
    let (mut vertices, mut edges) = (Vec::new(), Vec::new());
    for _ in 0..16 {
        let [x, y, width, height] = [0..500, 0..400, 30..120, 20..80].map(|range| f64::from(rng.u32(range)));
        let cell = Cell::vertex(pick(rng, &LABELS), Geometry::new(corner.x + x, corner.y + y, width, height));
        vertices.push(model.add(layer, cell.with_style(pick(rng, &SHAPES)))?);
        let edge = model.add(layer, Cell::edge(pick(rng, &LABELS)).with_style(pick(rng, &LINES)))?;
        model.set_terminal(edge, End::Source, vertices.last().copied())?;
        model.set_terminal(edge, End::Target, Some(pick(rng, &vertices)))?;
        edges.push(edge);
    }
    model.clear_history();
    Ok((model, vertices, edges))
}

fn scene(model: &Model) -> Scene {
    Scene::new(model, PageContext::new("Page", 1, 1))
}

#[test]
fn random_edits_and_undo_leave_no_stale_pixel() -> Result<(), Error> {
    let (mut rng, mut renderer) = (fastrand::Rng::with_seed(7), renderer());
    let (mut model, vertices, edges) = diagram(&mut rng, Point::ZERO)?;
    let (mut patched, tracker) = (scene(&model), model.track());
    let cameras: [Camera; 3] =
        [camera((20.0, 20.0), 1.0), camera((-99.0, -99.0), 0.6), camera((-99.0, -99.0), 0.04)];
    let before = cameras.map(|camera| assert_cached_is_uncached(&mut renderer, &patched, camera));
    for step in 0..24 {
        let (vertex, edge) = (pick(&mut rng, &vertices), pick(&mut rng, &edges));
        let by = Vec2::new(rng.f64() - 0.5, rng.f64() - 0.5) * 200.0;
        match step % 8 {
            0 | 1 => model.update_geometry(vertex, |geometry| geometry.translate(by)),
            2 => model.set_style(vertex, pick(&mut rng, &SHAPES)),
            3 => model.set_style(edge, pick(&mut rng, &LINES)),
            4 => model.set_value(vertex, pick(&mut rng, &LABELS)),
            5 => model.to_front(&[vertex]),
            6 => model.set_visible(vertex, false),
            _ => assert!(model.undo()),
        }
        let changes = model.take_changes(&tracker);
        patched.update(&model, &changes);
        assert_cached_is_uncached(&mut renderer, &patched, cameras[step / 2 % 3]);
    }
    assert_cached_is_uncached(&mut renderer, &patched, cameras[0])
        .assert_same(&assert_cached_is_uncached(&mut renderer, &scene(&model), cameras[0]).bytes);
    while model.undo() {}
    let changes = model.take_changes(&tracker);
    patched.update(&model, &changes);
    for (camera, before) in cameras.into_iter().zip(before) {
        assert_cached_is_uncached(&mut renderer, &patched, camera).assert_same(&before.bytes);
    }
    Ok(())
}

#[test]
fn a_diagram_at_1e8_draws_as_at_the_origin() {
    let mut renderer = renderer();
    let [near, far] = [Point::ZERO, Point::new(1e8, 1e8)].map(|corner| {
        let (model, ..) = diagram(&mut fastrand::Rng::with_seed(8), corner).unwrap();
        assert_cached_is_uncached(&mut renderer, &scene(&model), camera(corner, 1.0))
    });
    far.assert_same(&near.bytes);
}

#[test]
fn a_large_heading_in_a_small_label_is_shaped_from_afar() -> Result<(), Error> {
    let mut model = Model::new();
    let heading =
        Cell::vertex("<font style='font-size: 80px'>H</font>", Geometry::new(0.0, 0.0, 200.0, 200.0));
    model.add(model.default_layer().unwrap(), heading.with_style("text;html=1"))?;
    let picture = assert_cached_is_uncached(&mut renderer(), &scene(&model), camera((0.0, 0.0), 0.3));
    assert!(picture.bytes.chunks(4).filter(|pixel| pixel[0] < 60).count() > 30);
    Ok(())
}
