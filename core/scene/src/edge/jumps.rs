//! Finding the places where an edge jumps over earlier ones.
//!
//! They are found when the edge is drawn, so a page pays nothing for the jumps that nobody looks at.

use edgewise_model::CellKey;
use kurbo::{Point, Rect};

use smallvec::SmallVec;

use crate::{
    Scene,
    node::Node,
    polyline::{self, crossing, segments},
};

/// An edge with more crossings than this would be nothing but jumps, and gets none.
const MOST_CROSSINGS: usize = 512;
/// Lines that meet this close to a bend or an end only touch.
const TOUCHING: f64 = 0.5;
/// With more changed edges than this, every jumping edge in the changed area is drawn again.
const MOST_TRACED: usize = 64;

impl Node {
    pub(crate) fn jumps(&self) -> bool {
        self.look.edge.as_ref().is_some_and(|edge| edge.paint.jump.is_some())
    }

    pub(crate) fn is_jumped(&self) -> bool {
        self.look.edge.as_ref().is_some_and(|edge| edge.paint.is_jumped)
    }
}

/// A route without the bends that do not turn.
pub(super) fn straightened(points: &[Point]) -> SmallVec<[Point; 8]> {
    let mut kept = SmallVec::new();
    for &point in points {
        if let [.., before, bend] = kept[..]
            && polyline::nearest(before, point, bend).distance(bend) < 1.0
        {
            kept.pop();
        }
        kept.push(point);
    }
    kept
}

impl Scene {
    /// Where earlier edges cross `route`, in order along it, each with the index of its segment.
    pub(super) fn crossings(&self, edge: CellKey, route: &[Point]) -> Vec<(usize, Point)> {
        let mut found = Vec::new();
        let rank = self.order.rank(edge);
        self.index.visit(polyline::bounds(route), |cell, _| {
            let wanted = |other: &&Node| {
                found.len() <= MOST_CROSSINGS && other.is_jumped() && self.order.rank(cell) < rank
            };
            let Some(other) = self.node(cell).filter(wanted) else { return };
            for (c, d) in segments(&straightened(&other.points)) {
                for (index, (a, b)) in segments(route).enumerate() {
                    let Some(fraction) = crossing((a, b), (c, d)) else { continue };
                    let point = a.lerp(b, fraction);
                    if [a, b, c, d].iter().all(|end| end.distance(point) > TOUCHING) {
                        found.push((index, fraction, point));
                    }
                }
            }
        });
        if found.len() > MOST_CROSSINGS {
            return Vec::new();
        }
        found.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        found.dedup_by(|a, b| a.2.distance(b.2) < 1e-6);
        found.into_iter().map(|(index, _, point)| (index, point)).collect()
    }

    /// The jumping edges that may have gained or lost a jump, where edges came or went along `routes`.
    pub(crate) fn jumpers_across(&self, routes: &[&[Point]]) -> Vec<CellKey> {
        let mut jumpers = Vec::new();
        let mut search = |area: Rect| {
            // Straightening may move a route by a unit.
            let area = area.inflate(2.0, 2.0);
            let passes = |node: &Node| node.jumps() && polyline::touches(&node.points, area);
            self.index
                .visit(area, |cell, _| jumpers.extend(self.node(cell).is_some_and(passes).then_some(cell)));
        };
        if routes.len() > MOST_TRACED {
            routes
                .iter()
                .map(|route| polyline::bounds(route))
                .reduce(|a, b| a.union(b))
                .into_iter()
                .for_each(search);
        } else {
            routes
                .iter()
                .flat_map(|route| segments(route))
                .for_each(|(a, b)| search(Rect::from_points(a, b)));
        }
        jumpers.sort_unstable();
        jumpers.dedup();
        jumpers
    }
}
