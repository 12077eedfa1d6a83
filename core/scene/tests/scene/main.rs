//! The scene, through its public interface.

mod edges;
mod hits;
mod labels;
mod limits;
mod pages;
mod patching;
mod random;
mod routes;
mod vertices;

use edgewise_display::{DisplayList, Item, PathPrimitive, Primitive};
use edgewise_model::{Cell, CellKey, End, Geometry, Model, Point, Tracker};
use edgewise_scene::{CellState, PageContext, Scene};

/// A model with a scene that follows it.
struct Sheet {
    model: Model,
    layer: CellKey,
    tracker: Tracker,
    scene: Scene,
}

impl Sheet {
    fn new() -> Self {
        let mut model = Model::new();
        model.options_mut().maintain_edge_parent = false;
        let scene = Scene::new(&model, PageContext::new("Plan", 2, 3));
        Self { layer: model.default_layer().unwrap(), tracker: model.track(), model, scene }
    }

    fn child(&mut self, parent: CellKey, style: &str, geometry: Geometry) -> CellKey {
        self.model.add(parent, Cell::vertex("", geometry).with_style(style)).unwrap()
    }

    fn vertex(&mut self, style: &str, [x, y, width, height]: [i32; 4]) -> CellKey {
        self.child(self.layer, style, Geometry::new(x.into(), y.into(), width.into(), height.into()))
    }

    fn edge(&mut self, style: &str, source: CellKey, target: CellKey) -> CellKey {
        self.model.add_edge(self.layer, Cell::edge("").with_style(style), Some(source), Some(target)).unwrap()
    }

    /// An edge with loose ends, through these points.
    fn line(&mut self, style: &str, through: &[(i32, i32)]) -> CellKey {
        let edge = self.model.add(self.layer, Cell::edge("").with_style(style)).unwrap();
        let points = points(through);
        self.model.update_geometry(edge, |geometry| {
            geometry.set_terminal_point(End::Source, points.first().copied());
            geometry.set_terminal_point(End::Target, points.last().copied());
            geometry.set_points(points[1..points.len() - 1].to_vec());
        });
        edge
    }

    fn scene(&mut self) -> &Scene {
        let changes = self.model.take_changes(&self.tracker);
        self.scene.update(&self.model, &changes);
        &self.scene
    }

    fn state(&mut self, cell: CellKey) -> CellState<'_> {
        self.scene().state(cell).expect("the cell is shown")
    }

    /// An edge's route, in whole units.
    fn route(&mut self, edge: CellKey) -> Vec<(i32, i32)> {
        self.state(edge).points().iter().copied().map(whole).collect()
    }

    fn item(&mut self, cell: CellKey) -> Item {
        let scene = self.scene();
        scene.item(scene.item_of(cell).expect("the cell is shown"))
    }

    /// The paths that draw a cell, in diagram coordinates.
    fn paths(&mut self, cell: CellKey) -> Vec<PathPrimitive> {
        paths(&self.item(cell))
    }
}

fn paths(item: &Item) -> Vec<PathPrimitive> {
    let absolute = |primitive: &Primitive| match primitive {
        Primitive::Path(part) => Some(PathPrimitive {
            path: part.transform.then_translate(item.origin.to_vec2()) * &part.path,
            ..part.clone()
        }),
        _ => None,
    };
    item.drawing.primitives.iter().filter_map(absolute).collect()
}

fn points(pairs: &[(i32, i32)]) -> Vec<Point> {
    pairs.iter().map(|&(x, y)| Point::new(x.into(), y.into())).collect()
}

fn whole(point: Point) -> (i32, i32) {
    (point.x.round() as i32, point.y.round() as i32)
}
