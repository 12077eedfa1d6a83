//! Reshaping an edge by its waypoints or its segments.

use edgewise_model::{CellKey, End, Error};
use edgewise_scene::{CellState, Router};
use kurbo::{Line, ParamCurveNearest, Point, Rect, Vec2};

use super::{Gesture, Pointer, Stage, renew};
use crate::{
    Editor, Page,
    canvas::edit::{Ability, neat_point},
    document::PageMut,
};

/// How far a route runs straight out of a fixed end before it may turn.
const STUB: f64 = 20.0;

/// What is dragged.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::canvas) enum Bending {
    /// The waypoint at this index of the route.
    Point(usize),
    /// A new waypoint, in the segment that starts at this index.
    NewPoint(usize),
    /// The level or upright segment that starts at this index.
    Segment(usize),
    /// The one point that an elbow or a loop passes.
    Elbow,
}

impl Bending {
    /// An edge's route as its handles see it, and each handle with its place.
    pub(in crate::canvas) fn handles(page: &Page, state: &CellState) -> (Vec<Point>, Vec<(Self, Point)>) {
        let (edge, route) = (state.cell(), state.points());
        if route.len() < 2 || !page.allows(edge, Ability::Bend) {
            return Default::default();
        }
        let waypoints = page.model[edge].geometry.as_ref().map_or(&[][..], |geometry| geometry.points());
        let middles = |route: &[Point], kind: fn(usize) -> Self| -> Vec<_> {
            route
                .windows(2)
                .enumerate()
                .map(|(index, ends)| (kind(index), ends[0].midpoint(ends[1])))
                .collect()
        };
        match state.router(waypoints.len()).unwrap_or(Router::Straight) {
            Router::Orthogonal | Router::Segment => {
                let route = straightened(route.to_vec());
                let handles = middles(&route, Self::Segment);
                (route, handles)
            }
            Router::EntityRelation => Default::default(),
            Router::Straight => {
                let inner = waypoints.iter().map(|&point| point + state.origin().to_vec2());
                let route: Vec<_> =
                    [route[0]].into_iter().chain(inner).chain(route.last().copied()).collect();
                let points = (1..route.len() - 1).map(|index| (Self::Point(index), route[index]));
                let handles = points.chain(middles(&route, Self::NewPoint)).collect();
                (route, handles)
            }
            _ => {
                let middle = route[(route.len() - 1) / 2].midpoint(route[route.len() / 2]);
                (route.to_vec(), vec![(Self::Elbow, middle)])
            }
        }
    }

    /// What a drag that starts on the line itself takes hold of.
    pub(in crate::canvas) fn nearest(page: &Page, state: &CellState, at: Point) -> Option<Self> {
        let (route, handles) = Self::handles(page, state);
        let distance = |bending: &Self| match *bending {
            Self::NewPoint(index) | Self::Segment(index) => distance_to(route[index], route[index + 1], at),
            Self::Point(_) | Self::Elbow => f64::MAX,
        };
        handles.into_iter().map(|(bending, _)| bending).min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }
}

fn distance_to(from: Point, to: Point, point: Point) -> f64 {
    Line::new(from, to).nearest(point, 0.01).distance_sq.sqrt()
}

pub(in crate::canvas) fn is_level(from: Point, to: Point) -> bool {
    (from.y - to.y).abs() < (from.x - to.x).abs()
}

/// An orthogonal route without the points at which it does not turn.
fn straightened(route: Vec<Point>) -> Vec<Point> {
    let mut corners: Vec<Point> = Vec::new();
    for point in route {
        let in_line =
            |of: fn(Point) -> f64, a, b| (of(a) - of(b)).abs() < 0.6 && (of(b) - of(point)).abs() < 0.6;
        while let [.., a, b] = corners[..]
            && (in_line(|point| point.x, a, b) || in_line(|point| point.y, a, b))
        {
            corners.pop();
        }
        corners.push(point);
    }
    corners
}

pub(in crate::canvas) struct Bend {
    edge: CellKey,
    bending: Bending,
    route: Vec<Point>,
    /// The bounds of each terminal that the edge floats on.
    floats: [Option<Rect>; 2],
    connected: [bool; 2],
    origin: Vec2,
    /// On the page.
    waypoints: Vec<Point>,
}

impl Bend {
    pub(in crate::canvas) fn new(page: &Page, state: &CellState, bending: Bending) -> Self {
        let edge = state.cell();
        let float = |end| page.bounds_of(&[state.terminal(end).filter(|_| !page.is_fixed(edge, end))?]);
        Self {
            route: Bending::handles(page, state).0,
            floats: End::BOTH.map(float),
            connected: End::BOTH.map(|end| state.terminal(end).is_some()),
            origin: state.origin().to_vec2(),
            waypoints: Vec::new(),
            edge,
            bending,
        }
    }

    /// The pointer on the grid, or in line with a point of the route but those at the given indices.
    fn snap(&self, page: &Page, pointer: &Pointer, held: &[usize]) -> Point {
        let others = self.route.iter().enumerate().filter(|(index, _)| !held.contains(index));
        let magnets = self.floats.iter().flatten().map(Rect::center).chain(others.map(|(_, point)| *point));
        let along = |of: fn(Point) -> f64| {
            let near = |value: &f64| pointer.snaps() && (value - of(pointer.at)).abs() <= pointer.tolerance();
            magnets.clone().map(of).find(near).unwrap_or_else(|| page.snap(of(pointer.at), pointer.snaps()))
        };
        Point::new(along(|point| point.x), along(|point| point.y))
    }

    fn with_point(&self, index: usize, replace: bool, to: Option<Point>, tolerance: f64) -> Vec<Point> {
        let mut route = self.route.clone();
        let last = route.len() - 1;
        // A floating end aims at its terminal's middle, wherever it is drawn now.
        for (at, float) in [0, last].into_iter().zip(self.floats) {
            route[at] = float.map_or(route[at], |bounds| bounds.center());
        }
        if replace {
            route.remove(index);
        }
        if let Some(to) = to.filter(|&to| distance_to(route[index - 1], route[index], to) > tolerance) {
            route.insert(index, to);
        }
        route[1..route.len() - 1].to_vec()
    }

    fn with_segment(&self, index: usize, to: Point) -> Vec<Point> {
        let (mut route, level) = (self.route.clone(), is_level(self.route[index], self.route[index + 1]));
        let onto = |point: Point| if level { Point::new(point.x, to.y) } else { Point::new(to.x, point.y) };
        let ends = [(route[index], route[index + 1]), (route[index + 1], route[index])];
        let is_end = [index == 0, index + 2 == route.len()];
        // What takes the place of each end of the segment, from the outside in.
        let [head, mut tail] = [0, 1].map(|side| {
            let (end, other) = ends[side];
            match self.floats[side] {
                _ if !is_end[side] => vec![onto(end)],
                Some(bounds) if bounds.inflate(0.5, 0.5).contains(onto(bounds.center())) => vec![onto(end)],
                Some(bounds) => vec![bounds.center(), onto(bounds.center())],
                None if self.connected[side] => {
                    let stub = end + (other - end).normalize() * STUB.min(end.distance(other) / 3.0);
                    vec![end, stub, onto(stub)]
                }
                None => vec![end, onto(end)],
            }
        });
        tail.reverse();
        route.splice(index..index + 2, head.into_iter().chain(tail));
        match straightened(route)[..] {
            // A straight run still needs a hint, or it would go back to the terminals' middles.
            [from, to] => vec![from.midpoint(to); 2],
            [_, ref corners @ .., _] => corners.to_vec(),
            _ => Vec::new(),
        }
    }

    fn store(&self, page: &mut PageMut) {
        let points = self.waypoints.iter().map(|&point| neat_point(point - self.origin)).collect();
        page.model.update_geometry(self.edge, |geometry| geometry.set_points(points));
    }
}

impl Gesture for Bend {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        let snap = |held: &[usize]| self.snap(&page.view(), pointer, held);
        let tolerance = if pointer.snaps() { pointer.tolerance() } else { 0.0 };
        let waypoints = match self.bending {
            Bending::Point(index) => self.with_point(index, true, Some(snap(&[index])), tolerance),
            Bending::NewPoint(index) => self.with_point(index + 1, false, Some(snap(&[])), tolerance),
            Bending::Segment(index) => self.with_segment(index, snap(&[])),
            Bending::Elbow => vec![page.view().snap_point(pointer.at, pointer.snaps())],
        };
        // Always applied at least once: no waypoints at all may be the change.
        renew(&mut self.waypoints, waypoints) || self.waypoints.is_empty()
    }

    fn apply(&mut self, page: &mut PageMut, _stage: Stage) -> Result<(), Error> {
        self.store(page);
        Ok(())
    }

    fn click(&mut self, editor: &mut Editor, pointer: &Pointer) {
        match self.bending {
            _ if !pointer.double => {}
            Bending::Point(index) => {
                self.waypoints = self.with_point(index, true, None, 0.0);
                self.store(&mut editor.page_mut());
            }
            _ => editor.edit_label(self.edge),
        }
    }

    fn cursor(&self) -> &'static str {
        match self.bending {
            Bending::Segment(index) if is_level(self.route[index], self.route[index + 1]) => "row-resize",
            Bending::Segment(_) => "col-resize",
            _ => "move",
        }
    }
}
