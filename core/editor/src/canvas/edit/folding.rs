//! Folding a container down to its title, and sizing a vertex to its contents.

use edgewise_model::CellKey;
use edgewise_shapes::ResolvedStyle;
use kurbo::{Rect, Size};

use super::{
    layout::{bounds, header, members},
    placing::{set_size, shift},
};
use crate::document::PageMut;

impl PageMut<'_> {
    /// Swaps the cell's size with the one that it last had in the other state.
    pub(in crate::canvas) fn fold(&mut self, cell: CellKey, collapsed: bool) {
        let Some(state) = self.scene.state(cell).filter(|_| self.model[cell].collapsed != collapsed) else {
            return;
        };
        let (now, title) =
            (bounds(self.model, cell), header(&ResolvedStyle::vertex(&self.model[cell].style)));
        let first_time = match (collapsed, title.x > 0.0, title.y > 0.0) {
            (true, true, _) => Size::new(title.x, now.height()),
            (true, _, true) => Size::new(now.width(), title.y),
            (true, ..) => state.preferred_size(None).max(Size::new(80.0, 30.0)).min(now.size()),
            (false, ..) => {
                self.content_box(cell).map_or(now.size(), |inner| now.size().max((inner.x1, inner.y1).into()))
            }
        };
        self.model.set_collapsed(cell, collapsed);
        self.model.update_geometry(cell, |geometry| {
            set_size(geometry, geometry.alternate_bounds().map_or(first_time, |other| other.size()));
            geometry.set_alternate_bounds(Some(now));
        });
    }

    /// The box around a vertex's children, in its own coordinates.
    fn content_box(&self, cell: CellKey) -> Option<Rect> {
        members(self.model, cell)
            .into_iter()
            .map(|child| bounds(self.model, child))
            .reduce(|all, one| all.union(one))
    }

    /// Fits a vertex to its children, or else to its label. The scene must be up to date.
    pub(in crate::canvas) fn autosize(&mut self, cell: CellKey) {
        let Some(state) = self.scene.state(cell) else { return };
        if let Some(inner) = self.content_box(cell).filter(|_| !self.model[cell].collapsed) {
            let border = if self.view().is_container(cell) { 20.0 } else { 0.0 };
            let title = header(&ResolvedStyle::vertex(&self.model[cell].style));
            let outer = inner.inflate(border, border) + kurbo::Insets::new(title.x, title.y, 0.0, 0.0);
            for child in self.view().contents(cell) {
                shift(self.model, child, -outer.origin().to_vec2());
            }
            shift(self.model, cell, outer.origin().to_vec2());
            self.model.update_geometry(cell, |geometry| set_size(geometry, outer.size()));
        } else if !state.label().is_empty() {
            let (page, from) = (self.view(), state.bounds());
            let step = if page.option("grid") { page.grid_size() } else { 1.0 };
            let wanted = state.preferred_size(page.flag(cell, "fixedWidth", false).then_some(from.width()));
            let size = (wanted / step).ceil() * step;
            // The side that the text is aligned to stays where it is.
            let share = |key, start, end| match state.style_value(key) {
                Some(value) if value == start => 0.0,
                Some(value) if value == end => 1.0,
                _ => 0.5,
            };
            let x = from.x0 + (from.width() - size.width) * share("align", "left", "right");
            let y = from.y0 + (from.height() - size.height) * share("verticalAlign", "top", "bottom");
            self.resize(cell, from, Rect::from_origin_size((x, y), size));
        }
    }
}
