//! One bend for each straight edge that would pass through a vertex.

use kurbo::{Point, Rect, Vec2};

use crate::{Facade, Routing};

/// The room that an edge leaves beside a vertex.
const CLEARANCE: f64 = 4.0;
/// The distances from the straight line at which a bend is tried, as multiples of this.
const STEP: f64 = 16.0;
const TRIES: u32 = 10;

pub(super) fn bend_edges(graph: &mut Facade) {
    let middle = graph.graph_bounds().unwrap_or_default().center();
    for id in graph.edges() {
        let edge = graph.edge(id);
        let (from, to) = (graph.bounds(edge.source).center(), graph.bounds(edge.target).center());
        let reach = STEP * f64::from(TRIES);
        let area = Rect::from_points(from, to).inflate(reach, reach);
        let others = graph.vertices().filter(|&vertex| vertex != edge.source && vertex != edge.target);
        let others = others.map(|vertex| graph.bounds(vertex).inflate(CLEARANCE, CLEARANCE));
        let others: Vec<_> = others.filter(|rect| rect.overlaps(area)).collect();
        let is_clear = |a: Point, b: Point| !others.iter().any(|&rect| passes_through(a, b, rect));
        if edge.is_loop() || !edge.points.is_empty() || is_clear(from, to) {
            continue;
        }
        let across = Vec2::from_angle((to - from).atan2()).turn_90();
        let inwards = across * across.dot(middle - from).signum();
        // Bends towards the middle of the drawing go first: a circle's chords should stay inside it.
        let offsets = (1..=TRIES).map(f64::from).flat_map(|step| [step, -step / 2.0]);
        let mut bends =
            offsets.flat_map(|step| [0.5, 0.3, 0.7].map(|at| from.lerp(to, at) + inwards * step * STEP));
        if let Some(bend) = bends.find(|&bend| is_clear(from, bend) && is_clear(bend, to)) {
            graph.set_route(id, vec![bend], Routing::Straight);
        }
    }
}

fn passes_through(a: Point, b: Point, rect: Rect) -> bool {
    let way = b - a;
    let reach = (way.x.abs() * rect.height() + way.y.abs() * rect.width()) / 2.0;
    Rect::from_points(a, b).overlaps(rect) && way.cross(rect.center() - a).abs() < reach
}
