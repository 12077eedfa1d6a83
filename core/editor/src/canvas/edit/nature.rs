//! What a cell's style lets users do with it.

use edgewise_model::{CellKey, Point, Rect};

use crate::Page;

/// Something that a style can forbid.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::canvas) enum Ability {
    Move,
    Resize,
    Rotate,
    Delete,
    Edit,
    Bend,
    Connect,
}

impl Ability {
    pub(in crate::canvas) fn key(self) -> &'static str {
        match self {
            Self::Move => "movable",
            Self::Resize => "resizable",
            Self::Rotate => "rotatable",
            Self::Delete => "deletable",
            Self::Edit => "editable",
            Self::Bend => "bendable",
            Self::Connect => "connectable",
        }
    }
}

impl<'a> Page<'a> {
    /// A style key's value, with named styles applied if the cell is shown.
    pub(crate) fn style_value(&self, cell: CellKey, key: &str) -> Option<&'a str> {
        match self.scene.state(cell) {
            Some(state) => state.style_value(key),
            None => self.model[cell].style.get(key),
        }
    }

    pub(in crate::canvas) fn flag(&self, cell: CellKey, key: &str, default: bool) -> bool {
        self.style_value(cell, key).map_or(default, |value| !matches!(value, "0" | "false"))
    }

    /// Whether the cell, or anything that it lies in, is locked.
    pub(crate) fn is_locked(&self, cell: CellKey) -> bool {
        self.model.lineage(cell).any(|cell| self.flag(cell, "locked", false))
    }

    pub(in crate::canvas) fn allows(&self, cell: CellKey, ability: Ability) -> bool {
        let data = &self.model[cell];
        let fits = match ability {
            Ability::Connect => data.is_vertex() && data.connectable && !self.is_edge_label(cell),
            Ability::Resize | Ability::Rotate => data.is_vertex(),
            Ability::Bend => data.is_edge(),
            Ability::Move | Ability::Delete | Ability::Edit => true,
        };
        fits && self.flag(cell, ability.key(), true) && !self.is_locked(cell)
    }

    /// The selected cells that allow something, less those that lie inside another of them.
    pub(in crate::canvas) fn selected(&self, ability: Ability) -> Vec<CellKey> {
        let cells = self.selection.cells().iter().copied().filter(|&cell| self.allows(cell, ability));
        self.model.topmost(&cells.collect::<Vec<_>>())
    }

    /// Whether cells can be dropped into it. A plain group is not a container.
    pub(in crate::canvas) fn is_container(&self, cell: CellKey) -> bool {
        let is_lane = matches!(self.style_value(cell, "shape"), Some("swimlane" | "table"));
        self.model[cell].is_vertex() && self.flag(cell, "container", is_lane)
    }

    pub(in crate::canvas) fn is_foldable(&self, cell: CellKey) -> bool {
        self.flag(cell, "collapsible", self.is_container(cell)) && !self.is_locked(cell)
    }

    pub(in crate::canvas) fn is_edge_label(&self, cell: CellKey) -> bool {
        self.model[cell].is_relative()
            && self.model.parent(cell).is_some_and(|parent| self.model[parent].is_edge())
    }

    /// Whether the cell draws nothing itself and only holds others together.
    pub(crate) fn is_bare_group(&self, cell: CellKey) -> bool {
        let is_unset = |key| matches!(self.style_value(cell, key), None | Some("none"));
        self.model[cell].style.has_name("group")
            && self.model[cell].value.label().is_empty()
            && is_unset("fillColor")
            && is_unset("strokeColor")
    }

    pub(crate) fn bounds_of(&self, cells: &[CellKey]) -> Option<Rect> {
        let boxes = cells.iter().filter_map(|&cell| Some(self.scene.state(cell)?.rotated_bounds()));
        boxes.reduce(|all, one| all.union(one))
    }

    /// The origin of the coordinates that the cell's children use.
    pub(in crate::canvas) fn origin(&self, cell: CellKey) -> Point {
        self.scene.state(cell).map_or_else(|| self.model.origin(cell).to_point(), |state| state.origin())
    }

    /// Where new cells go: the entered group, or else the current layer.
    pub(in crate::canvas) fn home(&self) -> CellKey {
        self.focus.group.unwrap_or_else(|| self.layer())
    }

    /// The nearest value on the grid, or the nearest whole one if the grid is off or not `wanted`.
    pub(in crate::canvas) fn snap(&self, value: f64, wanted: bool) -> f64 {
        let step = if wanted && self.option("grid") { self.grid_size() } else { 1.0 };
        (value / step).round() * step + 0.0
    }

    pub(in crate::canvas) fn snap_point(&self, point: Point, wanted: bool) -> Point {
        Point::new(self.snap(point.x, wanted), self.snap(point.y, wanted))
    }
}
