//! Pages to lay out, and measures of what is drawn.

use edgewise_layout::{Algorithm, Arrangement, Facade, Filter, Layout, Placement, VertexId};
use edgewise_model::{Cell, CellKey, End, Geometry, Model, Point, Rect};
use edgewise_scene::{PageContext, Scene};
use kurbo::Line;

pub(crate) struct Page(pub(crate) Model);

impl Page {
    /// Vertices `v0`, `v1`, … of several sizes, and edges `e0`, `e1`, ….
    pub(crate) fn of(count: usize, edges: &[(usize, usize)]) -> Self {
        let mut page = Self(Model::new());
        for index in 0..count {
            page.vertex(
                &format!("v{index}"),
                "1",
                [0, 0, 60 + 20 * (index as i32 % 3), 30 + 20 * (index as i32 % 2)],
                "",
            );
        }
        for (index, (a, b)) in edges.iter().enumerate() {
            page.edge(&format!("e{index}"), &format!("v{a}"), &format!("v{b}"), "");
        }
        page
    }

    pub(crate) fn random(count: usize, edges: usize, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        Self::of(
            count,
            &(0..edges).map(|_| (random.usize(..count), random.usize(..count))).collect::<Vec<_>>(),
        )
    }

    pub(crate) fn key(&self, id: &str) -> CellKey {
        self.0.find(id).unwrap_or_else(|| panic!("no cell {id}"))
    }

    pub(crate) fn cell(&self, id: &str) -> &Cell {
        &self.0[self.key(id)]
    }

    pub(crate) fn vertex(&mut self, id: &str, parent: &str, bounds: [i32; 4], style: &str) {
        let [x, y, width, height] = bounds.map(f64::from);
        self.0
            .add(
                self.key(parent),
                Cell::vertex("", Geometry::new(x, y, width, height)).with_id(id).with_style(style),
            )
            .unwrap();
    }

    pub(crate) fn edge(&mut self, id: &str, source: &str, target: &str, style: &str) {
        let edge = Cell::edge("").with_id(id).with_style(style);
        self.0.add_edge(self.key("1"), edge, Some(self.key(source)), Some(self.key(target))).unwrap();
    }

    pub(crate) fn graph(&self) -> Facade {
        Facade::new(&self.0, &Filter::default())
    }

    pub(crate) fn find(&self, graph: &Facade, id: &str) -> VertexId {
        graph.find(self.key(id)).unwrap()
    }

    pub(crate) fn names(&self, graph: &Facade, vertices: impl IntoIterator<Item = VertexId>) -> String {
        vertices
            .into_iter()
            .map(|vertex| self.0[graph.vertex(vertex).cell].id.as_str())
            .collect::<Vec<_>>()
            .join(" ")
    }

    pub(crate) fn run(&mut self, layout: &dyn Layout) -> Drawn<'_> {
        let mut graph = self.graph();
        graph.run(layout).unwrap();
        graph.apply(&mut self.0, Placement::default());
        self.drawn()
    }

    pub(crate) fn arrange(&mut self, algorithm: Algorithm) -> Drawn<'_> {
        self.run(&Arrangement::new(algorithm))
    }

    pub(crate) fn drawn(&self) -> Drawn<'_> {
        Drawn { page: self, scene: Scene::new(&self.0, PageContext::default()) }
    }
}

pub(crate) struct Drawn<'a> {
    page: &'a Page,
    pub(crate) scene: Scene,
}

impl Drawn<'_> {
    pub(crate) fn bounds(&self, id: &str) -> Rect {
        self.scene.state(self.page.key(id)).unwrap().bounds()
    }

    pub(crate) fn route(&self, id: &str) -> &[Point] {
        self.scene.state(self.page.key(id)).unwrap().points()
    }

    fn shapes(&self) -> Vec<(CellKey, Rect)> {
        self.scene
            .states()
            .filter(|state| !state.is_edge())
            .map(|state| (state.cell(), state.bounds()))
            .collect()
    }

    /// The ends and the runs of each edge that is no loop.
    pub(crate) fn routes(&self) -> Vec<([CellKey; 2], Vec<Line>)> {
        let edges = self.scene.states().filter(|state| state.is_edge()).map(|state| {
            let runs = state.points().windows(2).map(|pair| Line::new(pair[0], pair[1]));
            (End::BOTH.map(|end| state.terminal(end).unwrap()), runs.collect())
        });
        edges.filter(|(ends, _)| ends[0] != ends[1]).collect()
    }

    /// Pairs of shapes that overlap, where neither is inside the other in the model.
    pub(crate) fn overlaps(&self) -> usize {
        let shapes = self.shapes();
        let pairs =
            shapes.iter().enumerate().flat_map(|(index, a)| shapes[..index].iter().map(move |b| (a, b)));
        pairs.filter(|(a, b)| a.1.intersect(b.1).area() > 0.0 && !self.page.0.is_ancestor(b.0, a.0)).count()
    }

    /// How often an edge passes through a shape that has no children and is not one of its ends.
    pub(crate) fn piercings(&self) -> usize {
        let sides = |rect: Rect| {
            let corners = [(rect.x0, rect.y0), (rect.x1, rect.y0), (rect.x1, rect.y1), (rect.x0, rect.y1)];
            [0, 1, 2, 3].map(|index| Line::new(corners[index], corners[(index + 1) % 4]))
        };
        let shapes: Vec<_> = self.shapes().into_iter().filter(|shape| self.page.0.is_leaf(shape.0)).collect();
        let pierced = |(ends, runs): &([CellKey; 2], Vec<Line>)| {
            shapes
                .iter()
                .filter(|shape| !ends.contains(&shape.0) && cross(runs, &sides(shape.1.inset(-1.0))))
                .count()
        };
        self.routes().iter().map(pierced).sum()
    }

    pub(crate) fn crossings(&self) -> usize {
        let routes = self.routes();
        let pairs =
            routes.iter().enumerate().flat_map(|(index, a)| routes[..index].iter().map(move |b| (a, b)));
        pairs.filter(|(a, b)| !a.0.iter().any(|end| b.0.contains(end)) && cross(&a.1, &b.1)).count()
    }

    pub(crate) fn is_orthogonal(&self) -> bool {
        let mut runs = self.routes().into_iter().flat_map(|route| route.1);
        runs.all(|run| (run.p0.x - run.p1.x).abs() < 0.6 || (run.p0.y - run.p1.y).abs() < 0.6)
    }
}

fn cross(a: &[Line], b: &[Line]) -> bool {
    let splits =
        |a: &Line, b: &Line| (a.p1 - a.p0).cross(b.p0 - a.p0) * (a.p1 - a.p0).cross(b.p1 - a.p0) < 0.0;
    a.iter().any(|a| b.iter().any(|b| splits(a, b) && splits(b, a)))
}
