//! Works out where cells are.
//!
//! Vertices follow from their parents in one pass down the tree. Edges follow from their ends, and most can then be
//! routed side by side on all cores. What is left hangs on an edge, and is settled as soon as that edge is.

use edgewise_model::{CellKey, End, Geometry, Model};
use kurbo::{Point, Rect, Size, Vec2};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::{
    EdgePosition, Scene,
    node::{Detail, Node, Place, grow, tame, tame_point},
    placeholders, polyline,
};

/// Fewer cells than this are not worth handing to another thread.
const MIN_SHARE: usize = 512;

impl Scene {
    /// Resolves `cells`, which are in paint order and include all that depends on them.
    pub(crate) fn resolve(&mut self, model: &Model, cells: &[CellKey]) {
        grow(&mut self.places, model.key_bound(), Place::default());
        grow(&mut self.nodes, model.key_bound(), None);
        self.index.reserve(model.key_bound());

        let mut pending = Vec::new();
        for &cell in cells {
            self.enter(model, cell);
            if self.places[cell.index()].pending {
                pending.push(cell);
            } else {
                self.settle(model, cell);
            }
        }
        let (ready, rest): (Vec<_>, _) = pending
            .into_par_iter()
            .with_min_len(MIN_SHARE)
            .partition(|&cell| model[cell].is_edge() && self.blocker(model, cell).is_none());
        let routes: Vec<_> =
            ready.par_iter().with_min_len(MIN_SHARE).map(|&edge| self.route(model, edge)).collect();
        for (edge, route) in ready.into_iter().zip(routes) {
            self.settle_edge(model, edge, route);
        }
        self.settle_in_turn(model, rest);

        // In batches, so that the results need little memory on their way into the index.
        for batch in cells.chunks(64 * MIN_SHARE) {
            let extents: Vec<_> = batch
                .par_iter()
                .with_min_len(MIN_SHARE)
                .map(|&cell| self.node(cell).map(Node::extent))
                .collect();
            for (&cell, extent) in batch.iter().zip(extents) {
                self.index.set(cell, extent.map(|extent| extent.all));
                if let Some((node, extent)) = self.nodes[cell.index()].as_mut().zip(extent) {
                    node.label_reach = extent.label_reach as f32;
                    self.has_jumps |= node.jumps();
                }
            }
        }
        self.looks.trim();
        self.index.settle();
    }

    /// Gives a cell its place and, if it is shown, a node that has no position yet.
    fn enter(&mut self, model: &Model, cell: CellKey) {
        let (data, (place, shown)) = (&model[cell], self.place(model, cell));
        let drawn = shown && data.geometry.is_some() && (data.is_vertex() || data.is_edge());
        self.places[cell.index()] = place;
        self.nodes[cell.index()] = drawn.then(|| self.new_node(model, cell));
    }

    /// A cell's place before its own geometry counts, and whether it is shown.
    pub(crate) fn place(&self, model: &Model, cell: CellKey) -> (Place, bool) {
        let (data, parent) = (&model[cell], model.parent(cell));
        let above =
            parent.map_or(Place { open: true, ..Place::default() }, |parent| self.places[parent.index()]);
        let visible = self.is_visible(model, cell);
        let shown = above.open && visible;
        let on_edge = shown && (above.on_edge || data.is_edge());
        let stand_in = match visible && !above.folded {
            true => Some(cell).filter(|_| parent.is_some_and(|parent| parent != model.root())),
            false => above.stand_in,
        };
        let (open, folded) = (shown && !data.collapsed, above.folded || data.collapsed);
        (Place { origin: above.origin, stand_in, open, folded, on_edge, pending: on_edge }, shown)
    }

    fn new_node(&mut self, model: &Model, cell: CellKey) -> Node {
        let data = &model[cell];
        let parent = model.parent(cell).and_then(|parent| self.nodes[parent.index()].as_ref());
        let look = self.looks.of(model, cell, parent.map(|parent| &*parent.look));
        if placeholders::is_enabled(model, cell) {
            self.placeholder_users.insert(cell);
        }
        let mut detail = Detail { link: placeholders::link(model, cell, &self.context), ..Detail::default() };
        if let Some((edge, geometry)) = look.edge.as_ref().zip(data.geometry.as_ref()) {
            if look.label.uses_box() {
                detail.label_size = Size::new(tame(geometry.width).max(0.0), tame(geometry.height).max(0.0));
            }
            for port in edge.route.ends.iter().filter_map(|end| end.port.clone()) {
                self.port_users.entry(port).or_default().insert(cell);
            }
        } else if look.is_table && !data.collapsed {
            (detail.rows, detail.cells) = table_grid(model, cell);
        }
        Node {
            look,
            bounds: Rect::ZERO,
            points: Box::default(),
            text: placeholders::label(model, cell, &self.context),
            label_offset: Vec2::ZERO,
            ends: [None; 2],
            label_reach: 0.0,
            collapsed: data.collapsed,
            detail: (detail != Detail::default()).then(|| Box::new(detail)),
        }
    }

    /// The cell that an end of an edge is drawn to.
    pub(crate) fn visible_terminal(&self, model: &Model, edge: CellKey, end: End) -> Option<CellKey> {
        let terminal = model.terminal(edge, end).filter(|&terminal| model.contains(terminal))?;
        self.places[terminal.index()].stand_in
    }

    /// A cell that must have its position before this one can.
    fn blocker(&self, model: &Model, cell: CellKey) -> Option<CellKey> {
        let ends = End::BOTH.into_iter().filter(|_| model[cell].is_edge());
        let ends = ends.map(|end| self.visible_terminal(model, cell, end));
        ends.chain([model.parent(cell)]).flatten().find(|other| self.places[other.index()].pending)
    }

    fn settle_in_turn(&mut self, model: &Model, mut cells: Vec<CellKey>) {
        let mut waiting: FxHashMap<CellKey, Vec<CellKey>> = FxHashMap::default();
        cells.reverse();
        while let Some(cell) = cells.pop() {
            if let Some(blocker) = self.blocker(model, cell) {
                waiting.entry(blocker).or_default().push(cell);
            } else {
                self.settle(model, cell);
                cells.extend(waiting.remove(&cell).into_iter().flatten());
            }
        }
        // These hang, through their ends, on themselves.
        waiting.into_values().flatten().for_each(|cell| self.drop_cell(cell));
    }

    fn drop_cell(&mut self, cell: CellKey) {
        self.nodes[cell.index()] = None;
        let place = &mut self.places[cell.index()];
        (place.open, place.pending) = (false, false);
    }

    fn settle(&mut self, model: &Model, cell: CellKey) {
        let parent = model.parent(cell);
        if parent.is_some_and(|parent| !self.places[parent.index()].open) {
            self.drop_cell(cell);
        } else if model[cell].is_edge() {
            let route = self.route(model, cell);
            self.settle_edge(model, cell, route);
        } else {
            let origin = self.parent_origin(model, cell);
            let place = &mut self.places[cell.index()];
            (place.origin, place.pending) = (origin, false);
            if let Some(geometry) = &model[cell].geometry {
                self.settle_vertex(cell, parent, geometry);
            }
        }
    }

    pub(crate) fn parent_origin(&self, model: &Model, cell: CellKey) -> Point {
        model.parent(cell).map_or(Point::ZERO, |parent| self.places[parent.index()].origin)
    }

    fn settle_vertex(&mut self, cell: CellKey, parent: Option<CellKey>, geometry: &Geometry) {
        let base = self.places[cell.index()].origin;
        let offset = tame_point(geometry.offset().unwrap_or_default().to_point()).to_vec2();
        let (x, y) = (tame(geometry.x), tame(geometry.y));
        let size = Vec2::new(tame(geometry.width), tame(geometry.height));
        let host = parent.and_then(|parent| self.node(parent));
        let origin = tame_point(match host {
            _ if !geometry.relative => base + Vec2::new(x, y),
            Some(edge) if edge.is_edge() => {
                polyline::point_at(&edge.points, EdgePosition { along: x, across: y, offset })
            }
            Some(vertex) => base + Vec2::new(x * vertex.bounds.width(), y * vertex.bounds.height()) + offset,
            None => base + offset,
        });
        // A relative child turns with its parent, but the origin of its own children does not.
        let turning = host.filter(|host| geometry.relative && host.rotation() != 0.0);
        let corner = turning.map_or(origin, |host| host.turn() * (origin + size / 2.0) - size / 2.0);
        self.places[cell.index()].origin = origin;
        if let Some(node) = &mut self.nodes[cell.index()] {
            node.bounds = Rect::new(corner.x, corner.y, corner.x + size.x, corner.y + size.y);
            node.label_offset = if geometry.relative { Vec2::ZERO } else { offset };
        }
    }

    fn settle_edge(&mut self, model: &Model, edge: CellKey, route: Option<Box<[Point]>>) {
        let ends = End::BOTH.map(|end| self.visible_terminal(model, edge, end));
        let origin = self.parent_origin(model, edge);
        let (Some(points), Some(node), Some(geometry)) =
            (route, &mut self.nodes[edge.index()], &model[edge].geometry)
        else {
            return self.drop_cell(edge);
        };
        let offset = geometry.offset().unwrap_or_default();
        let label = match geometry.relative {
            true => {
                polyline::point_at(&points, EdgePosition { along: geometry.x, across: geometry.y, offset })
            }
            false => points[0].midpoint(points[points.len() - 1]) + offset,
        };
        node.bounds = polyline::bounds(&points);
        node.label_offset = tame_point(label) - node.bounds.origin();
        (node.points, node.ends) = (points, ends);
        let place = &mut self.places[edge.index()];
        (place.origin, place.pending) = (origin, false);
    }
}

/// The rows of a table, and its visible cells, from its corner.
fn table_grid(model: &Model, table: CellKey) -> (Vec<Rect>, Vec<Rect>) {
    let parts = |parent: CellKey, origin: Point| {
        model.children(parent).filter(|&part| model[part].is_vertex() && model[part].visible).filter_map(
            move |part| {
                let bounds = model[part].geometry.as_ref()?.bounds() + origin.to_vec2();
                Some((
                    part,
                    Rect::from_points(tame_point(bounds.origin()), tame_point((bounds.x1, bounds.y1).into())),
                ))
            },
        )
    };
    let cells = parts(table, Point::ZERO).flat_map(|(row, bounds)| parts(row, bounds.origin()));
    (parts(table, Point::ZERO).map(|(_, bounds)| bounds).collect(), cells.map(|(_, bounds)| bounds).collect())
}
