//! Moving, resizing and turning cells, and giving them another parent.

use edgewise_model::{CellKey, End, Error, Geometry, Model, Position, Style};
use kurbo::{Affine, Point, Rect, Size, Vec2};
use rustc_hash::FxHashSet;

use super::{layout::Layout, neat, neat_point, set_key, stack, table};
use crate::{Page, canvas::styles::Look, document::PageMut};

impl Page<'_> {
    /// The cells with the edges that run between them, whose waypoints must move when they do.
    pub(in crate::canvas) fn with_inner_edges(&self, mut cells: Vec<CellKey>) -> Vec<CellKey> {
        let inside: FxHashSet<_> = self.model.subtrees(&cells).into_iter().collect();
        let is_inner = |&edge: &CellKey| {
            End::BOTH.iter().all(|&end| self.model.terminal(edge, end).is_some_and(|at| inside.contains(&at)))
        };
        let inner: Vec<_> = self.model.connected_edges(&cells).into_iter().filter(is_inner).collect();
        cells.extend(inner);
        cells
    }

    /// The children that have a place of their own, unlike ports.
    pub(super) fn contents(&self, cell: CellKey) -> Vec<CellKey> {
        let is_free = |&child: &CellKey| self.model[child].is_edge() || !self.model[child].is_relative();
        self.model.children(cell).filter(is_free).collect()
    }
}

impl PageMut<'_> {
    pub(in crate::canvas) fn translate(&mut self, cells: &[CellKey], by: Vec2) {
        if by != Vec2::ZERO {
            cells.iter().for_each(|&cell| shift(self.model, cell, by));
        }
    }

    /// Moves cells a little. In a stack or table, one trades places with its neighbour instead.
    pub(in crate::canvas) fn nudge(&mut self, cells: &[CellKey], by: Vec2) -> Result<(), Error> {
        let is_placed = |&cell: &CellKey| {
            let in_layout =
                self.model.parent(cell).is_some_and(|parent| Layout::of(self.model, parent).is_some());
            in_layout && self.model[cell].is_vertex()
        };
        let (placed, mut free): (Vec<_>, Vec<_>) = cells.iter().copied().partition(is_placed);
        free.retain(|&cell| table::TablePlace::of(self.model, cell).is_none_or(|place| place.cell.is_none()));
        let free = self.view().with_inner_edges(free);
        self.translate(&free, by);
        free.into_iter().for_each(|cell| self.extend_parent(cell));
        self.restack(&placed, by.x + by.y > 0.0)
    }

    /// Puts cells into `parent` where they are on the page. In a stack or table, that place decides their order.
    pub(in crate::canvas) fn reparent(&mut self, cells: &[CellKey], parent: CellKey) -> Result<(), Error> {
        let origin = self.model.origin(parent);
        let mut left = Vec::new();
        for cell in self.model.order(cells) {
            let Some(former) = self.model.parent(cell).filter(|&former| former != parent) else { continue };
            if self.model[cell].is_vertex() && self.model[cell].is_relative() {
                continue;
            }
            shift(self.model, cell, self.model.origin(former) - origin);
            self.model.insert(parent, cell, Position::Last)?;
            left.push(former);
        }
        if !left.is_empty() {
            cells.iter().for_each(|&cell| self.extend_parent(cell));
        }
        stack::sort_in(self.model, parent, cells, !left.is_empty())?;
        self.remove_emptied_groups(left)
    }

    /// Changes a vertex's bounds from `from` to `to`, in any one system of coordinates.
    pub(in crate::canvas) fn resize(&mut self, cell: CellKey, from: Rect, to: Rect) {
        if from == to || table::resize(self.model, cell, from, to) {
            return;
        }
        let moved = to.origin() - from.origin();
        shift(self.model, cell, moved);
        self.model.update_geometry(cell, |geometry| set_size(geometry, to.size()));
        let page = self.view();
        if Layout::of(page.model, cell).is_none() && !page.model[cell].collapsed {
            if page.flag(cell, "recursiveResize", !page.is_container(cell)) {
                scale_contents(self.model, cell, ratio(from, to));
            } else {
                // A container's sides move, and its contents stay where they are.
                self.translate(&page.contents(cell), -moved);
            }
        }
        stack::follow_child(self.model, cell, to.size() - from.size());
        self.extend_parent(cell);
    }

    /// Makes a vertex another kind of shape. It keeps its look, its place and its edges.
    pub(in crate::canvas) fn change_shape(&mut self, cell: CellKey, shape: &Style) {
        let style =
            Look { style: self.model[cell].style.clone(), is_edge: false }.fill_in(shape.clone(), false);
        let rotation = self.model[cell].style.get("rotation");
        self.model.set_style(cell, rotation.map_or(style.clone(), |degrees| style.with("rotation", degrees)));
    }

    /// Maps an edge's waypoints and loose ends.
    pub(in crate::canvas) fn transform_edge(&mut self, edge: CellKey, transform: Affine) {
        let origin = Affine::translate(self.model.origin(edge));
        let local = origin.inverse() * transform * origin;
        self.model.update_geometry(edge, |geometry| transform_points(geometry, local));
    }

    /// Turns a vertex with all that is in it.
    pub(in crate::canvas) fn rotate(&mut self, top: CellKey, degrees: f64) {
        let model = &mut *self.model;
        let mut waiting = vec![top];
        while let Some(cell) = waiting.pop().filter(|_| degrees != 0.0) {
            let before = model[cell].style.get("rotation").and_then(|text| text.parse::<f64>().ok());
            let after = neat(180.0 - (180.0 - before.unwrap_or(0.0) - degrees).rem_euclid(360.0));
            set_key(model, cell, "rotation", (after != 0.0).then(|| after.to_string()).as_deref());
            let size = model[cell].geometry.as_ref().map_or(Size::ZERO, |geometry| geometry.bounds().size());
            let turn = Affine::rotate_about(degrees.to_radians(), size.to_rect().center());
            for child in model.children(cell).collect::<Vec<_>>() {
                let is_edge = model[child].is_edge();
                model.update_geometry(child, |geometry| match (is_edge, geometry.relative) {
                    (true, _) => transform_points(geometry, turn),
                    (false, true) => {}
                    (false, false) => {
                        let center = geometry.bounds().center();
                        set_origin(geometry, geometry.bounds().origin() + (turn * center - center));
                    }
                });
                waiting.extend((!is_edge).then_some(child));
            }
        }
    }
}

fn ratio(from: Rect, to: Rect) -> Vec2 {
    let one = |from: f64, to: f64| if from > 0.0 { to / from } else { 1.0 };
    Vec2::new(one(from.width(), to.width()), one(from.height(), to.height()))
}

pub(super) fn shift(model: &mut Model, cell: CellKey, by: Vec2) {
    let is_edge = model[cell].is_edge();
    model.update_geometry(cell, |geometry| match (is_edge, geometry.relative) {
        _ if by == Vec2::ZERO => {}
        (true, _) => transform_points(geometry, Affine::translate(by)),
        (false, true) => {
            geometry.set_offset(Some(
                neat_point(by.to_point() + geometry.offset().unwrap_or_default()).to_vec2(),
            ));
        }
        (false, false) => set_origin(geometry, geometry.bounds().origin() + by),
    });
}

fn set_origin(geometry: &mut Geometry, origin: Point) {
    (geometry.x, geometry.y) = (neat(origin.x), neat(origin.y));
}

pub(super) fn set_size(geometry: &mut Geometry, size: Size) {
    (geometry.width, geometry.height) = (neat(size.width), neat(size.height));
}

fn transform_points(geometry: &mut Geometry, transform: Affine) {
    let map = |point: Point| neat_point(transform * point);
    if !geometry.points().is_empty() {
        geometry.set_points(geometry.points().iter().copied().map(map).collect());
    }
    for end in End::BOTH {
        if let Some(point) = geometry.terminal_point(end) {
            geometry.set_terminal_point(end, Some(map(point)));
        }
    }
}

fn scale_contents(model: &mut Model, group: CellKey, ratio: Vec2) {
    let scale = Affine::scale_non_uniform(ratio.x, ratio.y);
    let mut waiting: Vec<_> = model.children(group).collect();
    while let Some(cell) = waiting.pop() {
        if model[cell].is_edge() {
            model.update_geometry(cell, |geometry| transform_points(geometry, scale));
        } else if !model[cell].is_relative() {
            let keeps_aspect = model[cell].style.get("aspect") == Some("fixed");
            model.update_geometry(cell, |geometry| {
                let mut bounds = scale.transform_rect_bbox(geometry.bounds());
                if keeps_aspect {
                    let size = geometry.bounds().size() * ratio.x.min(ratio.y);
                    bounds = Rect::from_center_size(bounds.center(), size);
                }
                set_origin(geometry, bounds.origin());
                set_size(geometry, bounds.size());
            });
            waiting.extend(model.children(cell));
        }
    }
}
