//! Swimlanes: one flow runs through all of them, and they stay side by side.

use kurbo::{Point, Rect, Size, Vec2};
use rustc_hash::FxHashMap;

use super::{
    Facade, Role, VertexId,
    groups::{Family, Nesting, PADDING},
};
use crate::{Direction, Error, Progress};

/// The least room inside a lane, across the flow.
const NARROWEST: f64 = 80.0;

impl Facade {
    /// The lanes among siblings, in their order across the flow: those of a pool, or swimlanes that touch
    /// where nothing else is connected.
    pub(super) fn lanes_among(
        &self,
        parent: Option<VertexId>,
        siblings: &[VertexId],
        connected: &[bool],
    ) -> Vec<VertexId> {
        let in_pool = parent.is_some_and(|parent| self.vertices[parent].role == Role::Pool);
        let is_lane =
            |&vertex: &VertexId| in_pool || matches!(self.vertices[vertex].role, Role::Swimlane { .. });
        let (mut lanes, others): (Vec<_>, Vec<_>) = siblings.iter().copied().partition(is_lane);
        let flow = self.flow_in(&lanes);
        let upright = |lane: VertexId| flow.upright_rect(self.bounds(lane));
        lanes.sort_by(|&a, &b| upright(a).x0.total_cmp(&upright(b).x0));
        let touch = |pair: &[VertexId]| {
            let (a, b) = (upright(pair[0]), upright(pair[1]));
            (a.x1 - b.x0).abs() <= 2.0 && (a.y0 - b.y0).abs() <= 2.0
        };
        let side_by_side =
            lanes.len() > 1 && lanes.windows(2).all(touch) && !others.iter().any(|&other| connected[other]);
        if in_pool || side_by_side { lanes } else { Vec::new() }
    }

    /// For each vertex, whether it is a frame that edges may cross on their way.
    pub(crate) fn lanes_and_pools(&self) -> Vec<bool> {
        let mut open: Vec<_> = self.vertices.iter().map(|vertex| vertex.role == Role::Pool).collect();
        let unconnected = vec![false; self.len()];
        for siblings in self.sibling_groups() {
            for lane in self.lanes_among(self.vertices[siblings[0]].parent, &siblings, &unconnected) {
                open[lane] = true;
            }
        }
        open
    }

    fn flow_in(&self, lanes: &[VertexId]) -> Direction {
        match lanes.first().map(|&lane| &self.vertices[lane]) {
            Some(lane) if lane.role == Role::Swimlane { row: true } || lane.header.x0 > 0.0 => {
                Direction::Right
            }
            _ => Direction::Down,
        }
    }

    /// Lays out the members, if there are any, and then stacks the lanes at one length.
    pub(super) fn run_lanes(
        &mut self,
        family: &Family,
        nesting: &Nesting<'_>,
        progress: Progress<'_>,
    ) -> Result<(), Error> {
        let flow = self.flow_in(&family.lanes);
        let mut corner = flow.upright_rect(self.bounds(family.lanes[0])).origin();
        if let Some(layout) = nesting.flow.filter(|_| !family.members.is_empty()) {
            let mut part = self.extract(&family.members, &family.edges);
            layout(&mut part, flow, progress)?;
            self.absorb(part, &family.members, &family.edges);
            let span = flow.upright_rect(self.content_bounds(&family.members).unwrap_or_default());
            for &lane in &family.lanes {
                let width = self.center_levels(lane, flow, nesting.spacing).max(NARROWEST);
                let content = Rect::new(-width / 2.0, span.y0, width / 2.0, span.y1);
                self.fit(lane, flow.upright_rect(content.inflate(PADDING, PADDING)));
            }
        }
        let upright = |graph: &Self, lane| flow.upright_rect(graph.bounds(lane));
        let length = family.lanes.iter().map(|&lane| upright(self, lane).height()).fold(0.0, f64::max);
        for &lane in &family.lanes {
            let width = upright(self, lane).width().ceil();
            self.set_location(lane, flow.turn(corner));
            self.set_size(lane, flow.upright(Size::new(width, length)));
            corner += Vec2::new(width, 0.0);
        }
        if let Some((pool, content)) = family.container.zip(self.bounds_of(&family.lanes)) {
            self.fit(pool, content);
        }
        Ok(())
    }

    /// Centres each level of a lane on the axis, and returns the width of the widest.
    fn center_levels(&mut self, lane: VertexId, flow: Direction, spacing: f64) -> f64 {
        let mut levels = FxHashMap::<i64, Vec<(VertexId, Rect)>>::default();
        for &child in self.children(lane) {
            let bounds = flow.upright_rect(self.outer_bounds(child));
            levels.entry((bounds.center().y + 0.25).round() as i64).or_default().push((child, bounds));
        }
        let mut widest = 0f64;
        for mut level in levels.into_values() {
            level.sort_by(|a, b| a.1.x0.total_cmp(&b.1.x0));
            let width = level.iter().map(|(_, bounds)| bounds.width() + spacing).sum::<f64>() - spacing;
            let mut left = -width / 2.0;
            for (child, bounds) in level {
                self.translate(child, flow.turn(Point::new(left - bounds.x0, 0.0)).to_vec2());
                left += bounds.width() + spacing;
            }
            widest = widest.max(width);
        }
        widest
    }
}
