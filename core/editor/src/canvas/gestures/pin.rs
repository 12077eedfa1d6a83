//! Dragging what is pinned to another cell: a label along its edge or off its vertex, or a port around its vertex.

use edgewise_model::{CellKey, Error, Geometry};
use edgewise_scene::CellState;
use kurbo::{Affine, Point, Vec2};

use super::{Gesture, Pointer, Stage, renew};
use crate::{
    Page,
    canvas::edit::{neat, neat_point},
    document::PageMut,
};

pub(in crate::canvas) struct Pin {
    cell: CellKey,
    /// The edge or vertex that it is placed on. A cell's own label is placed on that cell.
    host: CellKey,
    /// From the pointer to the point that the geometry gives.
    grip: Vec2,
    geometry: Geometry,
}

impl Pin {
    pub(in crate::canvas) fn new(page: &Page, cell: CellKey, pointer: &Pointer) -> Option<Self> {
        let (state, geometry) = (page.scene.state(cell)?, page.model[cell].geometry.clone()?);
        let host = if state.is_edge() { cell } else { page.model.parent(cell)? };
        let pinned = match page.model[host].is_edge() {
            true if state.is_edge() => state.label_area().rect.center(),
            true => state.bounds().origin(),
            false => state.bounds().origin() - geometry.offset().unwrap_or_default(),
        };
        Some(Self { cell, host, grip: pinned - pointer.at, geometry })
    }

    /// Moves the own label of an edge or a vertex.
    pub(in crate::canvas) fn label(page: &Page, cell: CellKey, pointer: &Pointer) -> Option<Self> {
        let (state, geometry) = (page.scene.state(cell)?, page.model[cell].geometry.clone()?);
        if state.is_edge() {
            return Self::new(page, cell, pointer);
        }
        let pinned = label_axes(&state) * geometry.offset().unwrap_or_default().to_point();
        Some(Self { cell, host: cell, grip: pinned - pointer.at, geometry })
    }
}

/// From the offset that a vertex stores to the shift of its label on the page.
fn label_axes(state: &CellState) -> Affine {
    let swap = Affine::new([0.0, 1.0, 1.0, 0.0, 0.0, 0.0]);
    let turn = Affine::rotate(state.label_area().rotation.to_radians());
    if state.style().flag_or("horizontal", true) { turn } else { turn * swap }
}

impl Gesture for Pin {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        let Some(host) = page.scene.state(self.host) else { return false };
        let (at, mut geometry) = (pointer.at + self.grip, self.geometry.clone());
        let pull = if pointer.snaps() { pointer.tolerance() * 1.5 } else { 0.0 };
        if host.is_edge() {
            let mut position = host.position_of(at);
            if position.across.hypot(position.offset.hypot()) < pull {
                (position.across, position.offset) = (0.0, Vec2::ZERO);
            }
            (geometry.x, geometry.y) = ((position.along * 1e4).round() / 1e4 + 0.0, neat(position.across));
            geometry.relative = true;
            geometry.set_offset(Some(neat_point(position.offset.round().to_point()).to_vec2()));
        } else if self.host == self.cell {
            let offset = neat_point((label_axes(&host).inverse() * at).round()).to_vec2();
            geometry.set_offset((offset.hypot() >= pull).then_some(offset));
        } else {
            let bounds = host.bounds();
            let at: Point = Affine::rotate_about(-host.rotation().to_radians(), bounds.center()) * at;
            let fraction = |distance: f64, length: f64| {
                let near =
                    [0.0, 1.0, 0.5].into_iter().find(|share| (distance - share * length).abs() <= pull);
                near.unwrap_or_else(|| neat(distance / length.max(1.0)).clamp(0.0, 1.0))
            };
            geometry.x = fraction(at.x - bounds.x0, bounds.width());
            geometry.y = fraction(at.y - bounds.y0, bounds.height());
        }
        renew(&mut self.geometry, geometry)
    }

    fn apply(&mut self, page: &mut PageMut, _stage: Stage) -> Result<(), Error> {
        page.model.set_geometry(self.cell, self.geometry.clone());
        Ok(())
    }

    fn cursor(&self) -> &'static str {
        "move"
    }
}
