//! Running a layout group by group, from the inside out, so that children stay in their containers.

use kurbo::{Insets, Point, Vec2};
use rustc_hash::FxHashMap;

use super::{EdgeId, Facade, Role, Routing, VertexId, geometry::nearest_in, union};
use crate::{Direction, Error, Layout, Progress, layouts::overlap};

/// The room between a container's frame and its content.
pub(super) const PADDING: f64 = 30.0;

/// A layout that flows in a given direction.
pub(crate) type Flow<'a> = dyn Fn(&mut Facade, Direction, Progress<'_>) -> Result<(), Error> + 'a;

/// How to lay out a graph that has groups.
pub(crate) struct Nesting<'a> {
    /// Lays out siblings.
    pub(crate) layout: &'a dyn Layout,
    /// Lays out the contents of neighbouring swimlanes as one. With none, each lane is laid out alone.
    pub(crate) flow: Option<&'a Flow<'a>>,
    /// The least room between vertices.
    pub(crate) spacing: f64,
}

/// Vertices that are laid out together.
#[derive(Default)]
pub(super) struct Family {
    pub(super) container: Option<VertexId>,
    /// The swimlanes among the siblings, if there is nothing else to lay out.
    pub(super) lanes: Vec<VertexId>,
    pub(super) members: Vec<VertexId>,
    /// The edges between members or what is inside them, with those members.
    pub(super) edges: Vec<(EdgeId, [VertexId; 2])>,
}

impl Facade {
    /// The sets of vertices that share a parent, inner ones first.
    pub fn sibling_groups(&self) -> Vec<Vec<VertexId>> {
        self.siblings(|_| true).into_iter().map(|(_, members)| members).collect()
    }

    /// Runs a layout on each set of siblings, as a flat graph in which edges to inner vertices end at their
    /// groups. Containers are fitted to their content, and the result keeps its top left corner. Groups that
    /// have no edge inside them move as one piece.
    pub fn run_by_groups(&mut self, layout: &dyn Layout, progress: Progress<'_>) -> Result<(), Error> {
        self.run_nested(&Nesting { layout, flow: None, spacing: PADDING }, progress).map(drop)
    }

    fn siblings(&self, open: impl Fn(VertexId) -> bool) -> Vec<(Option<VertexId>, Vec<VertexId>)> {
        let groups = (0..self.len()).rev().filter(|&group| !self.children(group).is_empty() && open(group));
        let mut sets: Vec<_> = groups.map(|group| (Some(group), self.children(group).to_vec())).collect();
        let mut homes = FxHashMap::default();
        for top in self.vertices().filter(|&vertex| self.vertices[vertex].parent.is_none()) {
            let set = *homes.entry(self.vertices[top].home).or_insert_with(|| {
                sets.push((None, Vec::new()));
                sets.len() - 1
            });
            sets[set].1.push(top);
        }
        sets
    }

    /// For each vertex, whether what is inside it gets laid out.
    fn opened(&self, connected: &[bool], held: &[bool]) -> Vec<bool> {
        let wired =
            self.at_or_inside(|vertex| vertex.inner_edges.iter().any(|&edge| !self.edges[edge].is_loop()));
        let alone = self.vertices.iter().filter(|vertex| vertex.parent.is_none()).count() == 1;
        let mut open = vec![false; self.len()];
        for (id, vertex) in self.vertices.iter().enumerate() {
            let any_child = |flags: &[bool]| vertex.children.iter().any(|&child| flags[child]);
            let wanted = wired[id] || vertex.role != Role::Shape && any_child(connected) || alone && id == 0;
            open[id] = wanted
                && vertex.parent.is_none_or(|parent| open[parent])
                && (vertex.movable || !any_child(held));
        }
        open
    }

    fn families(&self, joins_lanes: bool, held: &[bool]) -> Vec<Family> {
        let connected = self.connected();
        let open = self.opened(&connected, held);
        let (mut families, mut joined) = (Vec::new(), vec![false; self.len()]);
        for (container, mut members) in self.siblings(|group| open[group]) {
            let lanes = self.lanes_among(container, &members, &connected);
            let is_plain = |&lane: &VertexId| self.vertices[lane].role != Role::Pool && !held[lane];
            if !lanes.is_empty() {
                members.clear();
            }
            if joins_lanes && lanes.iter().all(is_plain) {
                lanes.iter().for_each(|&lane| joined[lane] = true);
                members.extend(lanes.iter().flat_map(|&lane| self.children(lane)));
            }
            families.push(Family { container, lanes, members, edges: Vec::new() });
        }
        families.retain(|family| family.container.is_none_or(|container| !joined[container]));
        let mut family_of = vec![None; self.len()];
        for (index, family) in families.iter().enumerate() {
            family.members.iter().for_each(|&member| family_of[member] = Some(index));
        }
        for (id, edge) in self.edges.iter().enumerate() {
            let meeting = self.lineage(edge.source).find_map(|a| {
                let family = family_of[a]?;
                Some((family, [a, self.lineage(edge.target).find(|&b| family_of[b] == Some(family))?]))
            });
            if let Some((family, ends)) = meeting.filter(|(_, [a, b])| a != b) {
                families[family].edges.push((id, ends));
            }
        }
        families
    }

    /// Returns the edges that are left without a route, because they pass a frame or end at a locked vertex.
    pub(crate) fn run_nested(
        &mut self,
        nesting: &Nesting<'_>,
        progress: Progress<'_>,
    ) -> Result<Vec<EdgeId>, Error> {
        let held = self.at_or_inside(|vertex| !vertex.movable);
        let families = self.families(nesting.flow.is_some(), &held);
        let (before, total) =
            (self.vertices.iter().map(|vertex| vertex.bounds).collect::<Vec<_>>(), self.len());
        let (mut routed, mut done) = (vec![false; self.edges.len()], 0);
        for family in &families {
            let progress = progress.part(done..done + family.members.len(), total);
            done += family.members.len();
            if family.lanes.is_empty() {
                let disturbed = self.run_family(family, nesting, &held, progress)?;
                for &(id, ends) in &family.edges {
                    let edge = &self.edges[id];
                    let reaches = |end: usize| {
                        ends[end] == [edge.source, edge.target][end] || self.reaches_into(id, end, ends[end])
                    };
                    routed[id] = !disturbed && !edge.ends_at_part && reaches(0) && reaches(1);
                }
            } else {
                self.run_lanes(family, nesting, progress)?;
            }
        }
        let shift = |vertex: VertexId| self.bounds(vertex).origin() - before[vertex].origin();
        let mut listed = vec![false; self.edges.len()];
        families.iter().flat_map(|family| &family.edges).for_each(|&(edge, _)| listed[edge] = true);
        let stale = |&id: &EdgeId| {
            listed[id] || (shift(self.edges[id].source) - shift(self.edges[id].target)).hypot() > 0.5
        };
        let loose: Vec<_> = self.edges().filter(|&edge| !routed[edge]).filter(stale).collect();
        for &id in &loose {
            let routing = if self.edges[id].ends_at_part { Routing::Kept } else { Routing::Straight };
            self.edges[id].routing = Routing::Kept;
            self.set_route(id, Vec::new(), routing);
        }
        Ok(loose)
    }

    /// Whether a route that arrives at a group can go straight on to its end inside, with nothing in the way.
    fn reaches_into(&self, edge: EdgeId, end: usize, group: VertexId) -> bool {
        let edge = &self.edges[edge];
        let (vertex, point) = [(edge.source, edge.points.first()), (edge.target, edge.points.last())][end];
        let Some(&point) = point.filter(|_| edge.routing != Routing::Straight) else { return false };
        let way = kurbo::Rect::from_points(point, nearest_in(self.bounds(vertex), point));
        let is_free = |inner: VertexId| {
            let mut siblings = self.vertices[inner].parent.iter().flat_map(|&parent| self.children(parent));
            siblings.all(|&other| other == inner || !self.outer_bounds(other).overlaps(way.inflate(4.0, 4.0)))
        };
        way.area() == 0.0 && self.lineage(vertex).take_while(|&inner| inner != group).all(is_free)
    }

    /// Tells whether locked vertices forced changes to what the layout gave.
    fn run_family(
        &mut self,
        family: &Family,
        nesting: &Nesting<'_>,
        held: &[bool],
        progress: Progress<'_>,
    ) -> Result<bool, Error> {
        let mut part = self.extract(&family.members, &family.edges);
        let old = part.bounds_of(&part.order).unwrap_or_default();
        nesting.layout.run(&mut part, progress)?;
        let frame = family.container.map(|container| &self.vertices[container]);
        let corner = match frame {
            Some(frame) => (frame.bounds - frame.header).origin() + Vec2::new(PADDING, PADDING),
            None => old.origin(),
        };
        let new = part.graph_bounds().unwrap_or_default();
        let anchor = family.members.iter().position(|&member| held[member]);
        part.translate_all(match anchor {
            Some(index) => self.outer_bounds(family.members[index]).origin() - part.bounds(index).origin(),
            None => (corner - new.origin()).round(),
        });
        let mut disturbed = false;
        for (index, &member) in family.members.iter().enumerate().filter(|(_, member)| held[**member]) {
            let place = self.outer_bounds(member);
            disturbed |= place.origin().distance(part.bounds(index).origin()) > 0.5;
            (part.vertices[index].bounds, part.vertices[index].movable) = (place, false);
        }
        if disturbed {
            overlap::remove(&mut part, nesting.spacing / 2.0);
        }
        let content = if disturbed { part.bounds_of(&part.order) } else { part.graph_bounds() };
        self.absorb(part, &family.members, &family.edges);
        if let Some((container, content)) = family.container.zip(content) {
            self.fit(container, content + Insets::uniform(PADDING));
        }
        Ok(disturbed)
    }

    /// Puts a container's frame around some content. A locked one only grows.
    pub(super) fn fit(&mut self, container: VertexId, content: kurbo::Rect) {
        let frame = &mut self.vertices[container];
        let needed = content + frame.header;
        let far = Point::new(needed.x1, needed.y1);
        frame.bounds = if frame.movable { needed } else { frame.bounds.union_pt(far) };
    }

    pub(super) fn content_bounds(&self, members: &[VertexId]) -> Option<kurbo::Rect> {
        union(members.iter().map(|&member| self.outer_bounds(member)))
    }
}
