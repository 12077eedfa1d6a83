//! Attaching edges, splitting and reversing them, and adding the next shape of a flow.

use edgewise_model::{Cell, CellKey, End, Error, Fragment, Position, Style};
use kurbo::{Point, Rect, Vec2};

use super::{Ability, Axis, TablePlace, fragment_bounds, neat_point, set_key};
use crate::{Page, document::PageMut};

/// The room between a shape and the next one.
const GAP: f64 = 60.0;
const ANCHOR_KEYS: [[&str; 5]; 2] = [
    ["exitX", "exitY", "exitDx", "exitDy", "exitPerimeter"],
    ["entryX", "entryY", "entryDx", "entryDy", "entryPerimeter"],
];

/// Where an end of an edge is.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::canvas) enum Attachment {
    /// At a point of the page.
    Loose(Point),
    /// Wherever on the cell's outline suits the route.
    Floating(CellKey),
    /// At fractions of the cell's size.
    Fixed { cell: CellKey, fraction: Point, offset: Vec2, on_perimeter: bool },
}

impl Attachment {
    pub(in crate::canvas) fn at(cell: CellKey, point: &edgewise_scene::ConnectionPoint) -> Self {
        Self::Fixed { cell, fraction: point.fraction, offset: point.offset, on_perimeter: point.on_perimeter }
    }

    pub(in crate::canvas) fn cell(self) -> Option<CellKey> {
        match self {
            Self::Loose(_) => None,
            Self::Floating(cell) | Self::Fixed { cell, .. } => Some(cell),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::canvas) enum Direction {
    Left,
    Up,
    Right,
    Down,
}

impl Direction {
    pub(in crate::canvas) const ALL: [Self; 4] = [Self::Left, Self::Up, Self::Right, Self::Down];

    pub(in crate::canvas) fn name(self) -> &'static str {
        ["left", "up", "right", "down"][self as usize]
    }

    pub(in crate::canvas) fn vector(self) -> Vec2 {
        [(-1.0, 0.0), (0.0, -1.0), (1.0, 0.0), (0.0, 1.0)][self as usize].into()
    }

    /// From the middle of a box to the middle of its side.
    pub(in crate::canvas) fn reach(self, bounds: Rect) -> Vec2 {
        Vec2::new(self.vector().x * bounds.width(), self.vector().y * bounds.height()) / 2.0
    }
}

impl Page<'_> {
    /// Where an end of an edge is drawn.
    pub(in crate::canvas) fn end_point(&self, edge: CellKey, end: End) -> Option<Point> {
        let points = self.scene.state(edge)?.points();
        if end == End::Source { points.first().copied() } else { points.last().copied() }
    }

    pub(in crate::canvas) fn is_fixed(&self, edge: CellKey, end: End) -> bool {
        self.model[edge].style.get(ANCHOR_KEYS[end as usize][0]).is_some()
    }

    /// Whether the cell's place follows from that of an edge, through any chain of ends and labels.
    pub(in crate::canvas) fn hangs_on(&self, cell: CellKey, edge: CellKey) -> bool {
        let (mut waiting, mut seen) = (vec![cell], rustc_hash::FxHashSet::default());
        while let Some(cell) = waiting.pop() {
            if seen.insert(cell) {
                let ends = End::BOTH.map(|end| self.model.terminal(cell, end));
                waiting.extend(ends.into_iter().chain([self.model.parent(cell)]).flatten());
            }
        }
        seen.contains(&edge)
    }

    /// The whole shape that a port, a table's cell or a list's item belongs to.
    pub(in crate::canvas) fn whole(&self, cell: CellKey) -> CellKey {
        let is_piece = |cell: CellKey| {
            self.model[cell].is_relative()
                || self.flag(cell, "part", false)
                || TablePlace::of(self.model, cell).is_some_and(|place| place.row.is_some())
                || self
                    .model
                    .parent(cell)
                    .is_some_and(|parent| self.model[parent].style.get("childLayout").is_some())
        };
        let mut shapes = self.model.lineage(cell).take_while(|&cell| self.model[cell].is_vertex());
        shapes.find(|&cell| !is_piece(cell)).unwrap_or(cell)
    }

    /// A shape like this one with no label, to follow it.
    pub(in crate::canvas) fn successor(&self, cell: CellKey) -> Fragment {
        let whole = self.whole(cell);
        let mut fragment = self.copy(&[whole]);
        if let Some(top) = fragment.cells.first_mut().filter(|_| !self.model.is_group(whole)) {
            top.cell.value = top.cell.value.with_label("");
        }
        fragment
    }
}

impl PageMut<'_> {
    pub(in crate::canvas) fn attach(&mut self, edge: CellKey, end: End, to: Attachment) -> Result<(), Error> {
        self.model.set_terminal(edge, end, to.cell())?;
        let mut values = [const { None }; 5];
        match to {
            Attachment::Loose(point) => {
                let point = neat_point(point - self.model.origin(edge));
                self.model.update_geometry(edge, |geometry| geometry.set_terminal_point(end, Some(point)));
            }
            Attachment::Floating(_) => {}
            Attachment::Fixed { fraction, offset, on_perimeter, .. } => {
                let numbers = [fraction.x, fraction.y, offset.x, offset.y].map(Some);
                for (value, number) in
                    values.iter_mut().zip(numbers.into_iter().chain([(!on_perimeter).then_some(0.0)]))
                {
                    *value = number.map(|number| ((number * 1000.0).round() / 1000.0 + 0.0).to_string());
                }
            }
        }
        for (key, value) in ANCHOR_KEYS[end as usize].into_iter().zip(values) {
            set_key(self.model, edge, key, value.as_deref());
        }
        Ok(())
    }

    /// Adds an edge that was created outside the tree, on the layer of its source.
    pub(in crate::canvas) fn connect(
        &mut self,
        edge: CellKey,
        source: Attachment,
        target: Attachment,
    ) -> Result<(), Error> {
        let layer = source.cell().and_then(|cell| self.model.layer_of(cell));
        self.place(&[edge], Vec2::ZERO, layer.unwrap_or(self.view().home()))?;
        self.attach(edge, End::Source, source)?;
        self.attach(edge, End::Target, target)
    }

    pub(in crate::canvas) fn join(
        &mut self,
        source: CellKey,
        target: CellKey,
        style: &Style,
    ) -> Result<CellKey, Error> {
        let edge = self.model.create(Cell::edge("").with_style(style.clone()));
        self.connect(edge, Attachment::Floating(source), Attachment::Floating(target))?;
        Ok(edge)
    }

    /// Adds a shape like `cell` beside it, shifted by `by`, and returns it.
    pub(in crate::canvas) fn add_successor(
        &mut self,
        cell: CellKey,
        by: Vec2,
        parent: CellKey,
    ) -> Result<CellKey, Error> {
        let added = self.add(self.view().successor(cell), by, parent)?;
        let added = added.first().copied().ok_or_else(|| Error::UnknownId(self.model[cell].id.clone()))?;
        self.make_room(added);
        Ok(added)
    }

    /// Connects a shape to its neighbour in a direction, or to a new shape if there is none to connect.
    /// Returns the shape if it is new. Above or below a table's row comes another row.
    pub(in crate::canvas) fn grow(
        &mut self,
        cell: CellKey,
        direction: Direction,
        style: &Style,
    ) -> Result<Option<CellKey>, Error> {
        if let Some(place @ TablePlace { row: Some(row), .. }) = TablePlace::of(self.model, cell)
            && direction.vector().x == 0.0
        {
            let below = direction == Direction::Down;
            self.insert_line(place, Axis::Rows, below)?;
            self.selection.set(if below {
                self.model.next_sibling(row)
            } else {
                self.model.previous_sibling(row)
            });
            return Ok(None);
        }
        let page = self.view();
        let whole = page.whole(cell);
        let is_lane_nearby = |lane| page.pool_of(lane).is_some_and(|pool| page.model.is_ancestor(pool, cell));
        let bounds = page.bounds_of(&[whole]).unwrap_or_else(|| fragment_bounds(&page.copy(&[whole])));
        let ahead = direction.reach(bounds) * 2.0 + direction.vector() * GAP;
        let obstacle = |by: Vec2| {
            let mut found =
                page.scene.touching((bounds + by).inflate(5.0, 5.0)).rev().map(|state| state.cell());
            found.find(|&other| {
                page.allows(other, Ability::Connect)
                    && !page.model.is_ancestor(other, cell)
                    && !is_lane_nearby(other)
            })
        };
        let neighbour =
            obstacle(ahead).filter(|&other| page.model.edges_between(cell, other, false).next().is_none());
        let target = match neighbour {
            Some(neighbour) => neighbour,
            None => {
                // A place that is taken makes a branch: beside it, on one side and then the other.
                let side = Direction::ALL[(direction as usize + 1) % 4];
                let aside = side.reach(bounds) * 2.0 + side.vector() * 40.0;
                let mut places =
                    (0..40).map(|n| ahead + aside * f64::from(if n % 2 == 1 { (n + 1) / 2 } else { -n / 2 }));
                let by = places.find(|&by| obstacle(by).is_none()).unwrap_or(ahead);
                let parent = self.model.parent(whole).unwrap_or(page.home());
                let lane = page
                    .pool_of(parent)
                    .and_then(|_| page.container_at(bounds.center() + by, is_lane_nearby));
                self.add_successor(cell, by, lane.unwrap_or(parent))?
            }
        };
        self.join(cell, target, style)?;
        self.selection.set([target]);
        Ok(neighbour.is_none().then_some(target))
    }

    /// Makes an edge end at `vertex`, and adds one like it from there on. The scene must show the edge as it is.
    pub(in crate::canvas) fn split(
        &mut self,
        edge: CellKey,
        vertex: CellKey,
        at: Point,
    ) -> Result<(), Error> {
        let (Some(state), Some(parent)) = (self.scene.state(edge), self.model.parent(edge)) else {
            return Ok(());
        };
        let (cut, origin) = (state.position_of(at).along, state.origin().to_vec2());
        let waypoints = self.model[edge].geometry.iter().flat_map(|geometry| geometry.points());
        let (before, after) =
            waypoints.copied().partition(|&point| state.position_of(point + origin).along < cut);
        let mut rest = self.model[edge].clone().with_id("");
        rest.value = "".into();
        rest.geometry.get_or_insert_default().set_points(after);
        let (rest, target) = (self.model.create(rest), self.model.terminal(edge, End::Target));
        self.model.insert(parent, rest, Position::After(edge))?;
        self.model.update_geometry(edge, |geometry| geometry.set_points(before));
        self.attach(edge, End::Target, Attachment::Floating(vertex))?;
        self.attach(rest, End::Source, Attachment::Floating(vertex))?;
        self.model.set_terminal(rest, End::Target, target)
    }

    pub(in crate::canvas) fn reverse(&mut self, edge: CellKey) -> Result<(), Error> {
        let model = &mut *self.model;
        model.set_terminals(edge, model.terminal(edge, End::Target), model.terminal(edge, End::Source))?;
        let style = model[edge].style.clone();
        let others = [("sourcePerimeterSpacing", "targetPerimeterSpacing"), ("sourcePort", "targetPort")];
        for (source, target) in ANCHOR_KEYS[0].into_iter().zip(ANCHOR_KEYS[1]).chain(others) {
            set_key(model, edge, source, style.get(target));
            set_key(model, edge, target, style.get(source));
        }
        // Labels are placed along the route and to one side of it, and should stay where they are.
        for cell in model.children(edge).chain([edge]).collect::<Vec<_>>() {
            model.update_geometry(cell, |geometry| {
                if geometry.relative {
                    (geometry.x, geometry.y) = (0.0 - geometry.x, 0.0 - geometry.y);
                }
            });
        }
        model.update_geometry(edge, |geometry| {
            geometry.set_points(geometry.points().iter().rev().copied().collect());
            let ends = End::BOTH.map(|end| geometry.terminal_point(end.opposite()));
            End::BOTH.into_iter().zip(ends).for_each(|(end, point)| geometry.set_terminal_point(end, point));
        });
        Ok(())
    }
}
