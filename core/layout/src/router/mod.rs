//! Routing at right angles around shapes. Each edge finds its cheapest way, and then runs that share a line are
//! moved apart.

mod nudging;
mod search;

use kurbo::{Line, Point, Rect, Vec2};
use rstar::{
    AABB, RTree,
    primitives::{GeomWithData, Rectangle},
};

use rustc_hash::FxHashSet;

use self::search::Port;
use crate::{Direction, Edge, EdgeId, Error, Facade, Progress, Routing, VertexId};

/// The distances that a route keeps from shapes: the second is for where the first leaves no way.
const CLEARANCES: [f64; 2] = [10.0, 2.0];
/// An edge that would have to heed more shapes than this is left to its style.
const MOST_OBSTACLES: usize = 240;
/// The outward directions of the right, bottom, left and top side.
const OUTWARD: [Vec2; 4] =
    [Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0), Vec2::new(-1.0, 0.0), Vec2::new(0.0, -1.0)];

/// A route from the outline of its source to that of its target.
struct Route {
    edge: EdgeId,
    points: Vec<Point>,
    pinned: [bool; 2],
}

struct Router<'a> {
    graph: &'a Facade,
    shapes: RTree<GeomWithData<Rectangle<[f64; 2]>, VertexId>>,
    /// The way that edges should point, or zero.
    flow: Vec2,
    /// For each side of each vertex, how many routes leave and how many arrive there.
    traffic: Vec<[[u32; 2]; 4]>,
}

impl Facade {
    /// Routes edges at right angles around the facade's vertices, and keeps parallel runs apart. Fixed ends are
    /// kept. Loops, locked edges and edges to ports or rows stay as they are.
    pub fn route(&mut self, edges: &[EdgeId], progress: Progress<'_>) -> Result<(), Error> {
        self.route_along(edges, None, progress)
    }

    /// Routes edges, and prefers the sides that face along a flow.
    pub(crate) fn route_along(
        &mut self,
        edges: &[EdgeId],
        flow: Option<Direction>,
        progress: Progress<'_>,
    ) -> Result<(), Error> {
        let is_free = |edge: &Edge| edge.movable && !edge.is_loop() && !edge.ends_at_part;
        let edges: Vec<_> = edges.iter().copied().filter(|&edge| is_free(self.edge(edge))).collect();
        if edges.is_empty() {
            return Ok(());
        }
        let (mut router, mut routes) = (Router::new(self, flow), Vec::new());
        for (done, &edge) in edges.iter().enumerate() {
            progress.report(done, edges.len())?;
            routes.extend(CLEARANCES.into_iter().find_map(|clearance| router.route(edge, clearance)));
        }
        let fresh: FxHashSet<_> = edges.iter().collect();
        let kept = self.edges().filter(|edge| !fresh.contains(edge) && !self.edge(*edge).points.is_empty());
        let kept: Vec<_> = kept.map(|edge| self.course(self.edge(edge))).collect();
        nudging::separate(&router, &mut routes, &kept);
        for edge in edges {
            let edge = &mut self.edges[edge];
            (edge.points, edge.routing, edge.label_at) = (Vec::new(), Routing::Orthogonal, None);
        }
        for Route { edge, points, pinned } in routes {
            let edge = &mut self.edges[edge];
            edge.pins = [0, 1].map(|end| edge.pins[end].filter(|_| pinned[end]));
            edge.points = match points[..] {
                // It takes two waypoints to hold a straight route off the centres of its ends.
                [from, to] => vec![from.lerp(to, 0.4), from.lerp(to, 0.6)],
                _ => points[1..points.len() - 1].to_vec(),
            };
        }
        Ok(())
    }
}

impl<'a> Router<'a> {
    fn new(graph: &'a Facade, flow: Option<Direction>) -> Self {
        let open = graph.lanes_and_pools();
        let shape = |vertex: VertexId| {
            let rect = graph.outer_bounds(vertex);
            GeomWithData::new(Rectangle::from_corners([rect.x0, rect.y0], [rect.x1, rect.y1]), vertex)
        };
        let shapes = RTree::bulk_load(graph.vertices().filter(|&vertex| !open[vertex]).map(shape).collect());
        Self {
            graph,
            shapes,
            flow: flow.map_or(Vec2::ZERO, |flow| flow.turn(Point::new(0.0, 1.0)).to_vec2()),
            traffic: vec![[[0; 2]; 4]; graph.len()],
        }
    }

    /// The shapes in an area that an edge must not cross: all but those that lie around or inside its ends.
    fn obstacles(&self, edge: EdgeId, area: Rect) -> impl Iterator<Item = Rect> {
        let ends = self.ends(edge);
        let found = self
            .shapes
            .locate_in_envelope_intersecting(AABB::from_corners([area.x0, area.y0], [area.x1, area.y1]));
        found.map(|shape| (shape.data, self.graph.outer_bounds(shape.data))).filter_map(
            move |(vertex, rect)| {
                let is_nested = |&end: &VertexId| {
                    let end = self.graph.bounds(end);
                    rect.contains(end.center()) || end.contains(rect.center())
                };
                (ends.contains(&vertex) || !ends.iter().any(is_nested)).then_some(rect)
            },
        )
    }

    fn ends(&self, edge: EdgeId) -> [VertexId; 2] {
        [self.graph.edge(edge).source, self.graph.edge(edge).target]
    }

    /// Searches with the ends as the only obstacles, and again with those that were in the way, until none is.
    fn route(&mut self, edge: EdgeId, clearance: f64) -> Option<Route> {
        let ports = [0, 1].map(|end| self.ports(edge, end, clearance));
        let grown = |rect: Rect| rect.inflate(clearance, clearance);
        let mut heeded = self.ends(edge).map(|end| grown(self.graph.outer_bounds(end))).to_vec();
        for round in 0.. {
            let (points, used) = search::cheapest(&ports, &heeded)?;
            let runs = || points.windows(2).map(|pair| Line::new(pair[0], pair[1]));
            let around = |reach: f64| {
                let areas = runs().map(move |run| Rect::from_points(run.p0, run.p1).inflate(reach, reach));
                areas.flat_map(|area| self.obstacles(edge, area)).map(grown)
            };
            if around(clearance - 0.01).all(|rect| heeded.contains(&rect)) {
                for (end, vertex) in self.ends(edge).into_iter().enumerate() {
                    self.traffic[vertex][used[end].side][end] += 1;
                }
                let mut points = [&[used[0].at], &points[..], &[used[1].at]].concat();
                straighten(&mut points);
                return Some(Route { edge, points, pinned: used.map(|port| port.pinned) });
            }
            // Looking further aside each time keeps the number of searches low.
            for rect in around(clearance + f64::from(round * round) * 4.0) {
                if heeded.len() == MOST_OBSTACLES {
                    return None;
                }
                heeded.extend((!heeded.contains(&rect)).then_some(rect));
            }
        }
        None
    }

    /// Where an edge may leave or enter: at its pin, or else in the middle of a side or straight across from
    /// the other end.
    fn ports(&self, edge: EdgeId, end: usize, clearance: f64) -> Vec<Port> {
        let vertex = self.ends(edge)[end];
        let (own, other) = (self.graph.bounds(vertex), self.graph.bounds(self.ends(edge)[1 - end]));
        let outer = self.graph.outer_bounds(vertex).inflate(clearance, clearance);
        let port = |side: usize, through: Point, cost: f64, pinned: bool| {
            let on = |rect: Rect| match side {
                0 => Point::new(rect.x1, through.y),
                1 => Point::new(through.x, rect.y1),
                2 => Point::new(rect.x0, through.y),
                _ => Point::new(through.x, rect.y0),
            };
            let traffic = self.traffic[vertex][side];
            let crowding = 6.0 * f64::from(traffic[end].min(10)) + 60.0 * f64::from(traffic[1 - end].min(1));
            Port {
                at: on(own),
                outside: on(outer),
                side,
                cost: cost
                    + crowding
                    + 15.0 * (1.0 - self.flow.dot(OUTWARD[side]) * [1.0, -1.0][end])
                    + on(own).distance(on(outer)),
                pinned,
            }
        };
        if let Some(pin) = self.graph.edge(edge).pins[end]
            && let Some(side) =
                [pin.x >= 1.0, pin.y >= 1.0, pin.x <= 0.0, pin.y <= 0.0].iter().position(|&on| on)
        {
            return vec![port(
                side,
                own.origin() + Vec2::new(pin.x * own.width(), pin.y * own.height()),
                0.0,
                true,
            )];
        }
        let core = |rect: Rect| rect.inflate(-0.15 * rect.width(), -0.15 * rect.height());
        let (a, b) = (core(own), core(other));
        let shared = Rect::new(a.x0.max(b.x0), a.y0.max(b.y0), a.x1.min(b.x1), a.y1.min(b.y1));
        let facing =
            (0..4).filter(|side| if side % 2 == 0 { shared.height() >= 0.0 } else { shared.width() >= 0.0 });
        let across = facing.map(|side| port(side, shared.center(), 10.0, false));
        (0..4).map(|side| port(side, own.center(), 0.0, false)).chain(across).collect()
    }
}

/// Drops the points at which a route does not turn.
fn straighten(points: &mut Vec<Point>) {
    let mut kept: Vec<Point> = Vec::new();
    for &point in points.iter() {
        if let [.., a, b] = kept[..]
            && (a.x == b.x && b.x == point.x || a.y == b.y && b.y == point.y)
        {
            kept.pop();
        }
        kept.push(point);
    }
    *points = kept;
}
