//! Moving vertices and setting routes in the working copy.

use std::f64::consts::{FRAC_PI_2, TAU};

use kurbo::{Point, Rect, Size, Vec2};

use super::{EdgeId, Facade, Routing, VertexId};

/// The smallest rectangle around some others.
pub(crate) fn union(rects: impl IntoIterator<Item = Rect>) -> Option<Rect> {
    rects.into_iter().reduce(|a, b| a.union(b))
}

/// The point of a rectangle that is nearest to another.
pub(super) fn nearest_in(rect: Rect, point: Point) -> Point {
    Point::new(point.x.max(rect.x0).min(rect.x1), point.y.max(rect.y0).min(rect.y1))
}

impl Facade {
    /// An edge's waypoints between the nearest points of its ends.
    pub(crate) fn course(&self, edge: &super::Edge) -> Vec<Point> {
        let (source, target) = (self.bounds(edge.source), self.bounds(edge.target));
        let first = nearest_in(source, edge.points.first().copied().unwrap_or(target.center()));
        let last = nearest_in(target, edge.points.last().copied().unwrap_or(first));
        [&[first], &edge.points[..], &[last]].concat()
    }

    /// A vertex's bounds on the page.
    pub fn bounds(&self, vertex: VertexId) -> Rect {
        self.vertices[vertex].bounds
    }

    pub(crate) fn outer_bounds(&self, vertex: VertexId) -> Rect {
        self.vertices[vertex].bounds + self.vertices[vertex].margin
    }

    /// The smallest rectangle around some vertices.
    pub fn bounds_of(&self, vertices: &[VertexId]) -> Option<Rect> {
        union(vertices.iter().map(|&vertex| self.bounds(vertex)))
    }

    /// The smallest rectangle around all vertices, waypoints and placed labels.
    pub fn graph_bounds(&self) -> Option<Rect> {
        let points = self.edges.iter().flat_map(|edge| &edge.points).map(|&at| Rect::from_points(at, at));
        let labels =
            self.edges.iter().filter_map(|edge| Some(Rect::from_center_size(edge.label_at?, edge.label)));
        union(self.vertices.iter().map(|vertex| vertex.bounds).chain(points).chain(labels))
    }

    /// The greatest width and the greatest height among some vertices.
    pub fn max_size(&self, vertices: &[VertexId]) -> Size {
        let sizes = vertices.iter().map(|&vertex| self.bounds(vertex).size());
        sizes.fold(Size::ZERO, |a, b| Size::new(a.width.max(b.width), a.height.max(b.height)))
    }

    /// Sets a vertex's bounds, unless it is locked. What is inside it stays where it is.
    pub fn set_bounds(&mut self, vertex: VertexId, bounds: Rect) {
        if self.vertices[vertex].movable && bounds.is_finite() {
            self.vertices[vertex].bounds = bounds;
        }
    }

    /// Sets a vertex's size, unless it is locked.
    pub fn set_size(&mut self, vertex: VertexId, size: Size) {
        self.set_bounds(vertex, self.bounds(vertex).with_size(size));
    }

    /// Moves a vertex and all inside it so that its top left corner is at a point, unless it is locked.
    pub fn set_location(&mut self, vertex: VertexId, corner: Point) {
        self.translate(vertex, corner - self.bounds(vertex).origin());
    }

    /// Moves a vertex and all inside it so that its centre is at a point, unless it is locked.
    pub fn set_center(&mut self, vertex: VertexId, center: Point) {
        self.translate(vertex, center - self.bounds(vertex).center());
    }

    /// Moves a vertex and all inside it, unless it is locked.
    pub fn translate(&mut self, vertex: VertexId, by: Vec2) {
        if !self.vertices[vertex].movable || !by.is_finite() {
            return;
        }
        let (mut next, mut pending) = (Some(vertex), Vec::new());
        while let Some(id) = next {
            let vertex = &mut self.vertices[id];
            vertex.bounds = vertex.bounds + by;
            vertex.inner_edges.iter().for_each(|&edge| self.edges[edge].translate(by));
            pending.extend(&vertex.children);
            next = pending.pop();
        }
    }

    /// Moves all that is not locked.
    pub fn translate_all(&mut self, by: Vec2) {
        for vertex in self.vertices.iter_mut().filter(|vertex| vertex.movable) {
            vertex.bounds = vertex.bounds + by;
        }
        self.edges.iter_mut().filter(|edge| edge.movable).for_each(|edge| edge.translate(by));
    }

    /// Shifts the centres of some vertices, and then multiplies their coordinates. Sizes stay.
    pub fn scale(&mut self, vertices: &[VertexId], factor: Vec2, shift: Vec2) {
        let centers: Vec<_> = vertices.iter().map(|&vertex| self.bounds(vertex).center() + shift).collect();
        for (&vertex, center) in vertices.iter().zip(centers) {
            self.set_center(vertex, Point::new(center.x * factor.x, center.y * factor.y));
        }
    }

    /// Spreads or gathers the outermost vertices so that they fill a frame. Sizes stay, and waypoints go.
    pub fn scale_to(&mut self, frame: Rect) {
        let tops: Vec<_> = self.vertices().filter(|&vertex| self.vertices[vertex].parent.is_none()).collect();
        let Some(old) = self.bounds_of(&tops) else { return };
        for vertex in tops {
            let bounds = self.bounds(vertex);
            let fit = |at: f64, room: f64, new_room: f64| new_room * if room > 0.0 { at / room } else { 0.5 };
            let x = fit(bounds.x0 - old.x0, old.width() - bounds.width(), frame.width() - bounds.width());
            let y = fit(bounds.y0 - old.y0, old.height() - bounds.height(), frame.height() - bounds.height());
            self.set_location(vertex, frame.origin() + Vec2::new(x, y));
        }
        self.reset_points(Routing::Kept);
    }

    /// Puts vertices on a circle, clockwise from the top. At a `radius_factor` of 1 the largest could just touch.
    pub fn circle(&mut self, vertices: &[VertexId], radius_factor: f64) {
        let step = TAU / vertices.len().max(2) as f64;
        let radius = radius_factor * self.max_size(vertices).to_vec2().hypot() / 2.0 / (step / 2.0).sin();
        for (index, &vertex) in vertices.iter().enumerate() {
            let spoke = Vec2::from_angle(step * index as f64 - FRAC_PI_2) * radius;
            self.set_center(vertex, Point::new(radius, radius) + spoke);
        }
    }

    /// Puts vertices at random places between the origin and `most`.
    pub fn randomize(&mut self, vertices: &[VertexId], most: Vec2, seed: u64) {
        vertices.iter().for_each(|&vertex| self.set_location(vertex, Point::ZERO));
        self.tilt(vertices, most, seed);
    }

    /// Moves each vertex by a random amount between nothing and `most`.
    pub fn tilt(&mut self, vertices: &[VertexId], most: Vec2, seed: u64) {
        let mut random = fastrand::Rng::with_seed(seed);
        for &vertex in vertices {
            self.translate(vertex, Vec2::new(random.f64() * most.x, random.f64() * most.y));
        }
    }

    /// Sets an edge's waypoints and how it is drawn, unless it is locked. A new routing also frees fixed ends.
    pub fn set_route(&mut self, edge: EdgeId, points: Vec<Point>, routing: Routing) {
        let edge = &mut self.edges[edge];
        if edge.movable && points.iter().all(|point| point.is_finite()) {
            (edge.points, edge.label_at) = (points, None);
            if routing != Routing::Kept {
                (edge.routing, edge.pins) = (routing, [None; 2]);
            }
        }
    }

    /// Removes the waypoints of all edges that are not locked, and sets how they are drawn.
    pub fn reset_points(&mut self, routing: Routing) {
        self.edges().for_each(|edge| self.set_route(edge, Vec::new(), routing));
    }
}

impl super::Edge {
    fn translate(&mut self, by: Vec2) {
        self.points.iter_mut().chain(&mut self.label_at).for_each(|point| *point += by);
    }
}
