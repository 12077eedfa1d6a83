//! Resizing one vertex, also when it is turned, or scaling several cells together.

use edgewise_model::{CellKey, Error};
use kurbo::{Affine, Point, Rect, Size, Vec2};

use super::{Gesture, LIVE_LIMIT, Pointer, Stage, renew};
use crate::{
    Page,
    canvas::{controls::resize_cursor, edit::Ability, guides::Guides, painter::Painter},
    document::PageMut,
};

const SMALLEST: f64 = 2.0;

pub(in crate::canvas) struct Resize {
    /// Each cell with its bounds at the start.
    cells: Vec<(CellKey, Rect)>,
    from: Rect,
    to: Rect,
    degrees: f64,
    /// Which sides follow the pointer: -1, 0 or 1 on each axis.
    side: Vec2,
    start: Point,
    keeps_aspect: bool,
    live: bool,
    guides: Guides,
}

impl Resize {
    /// Resizes one cell, or with none the selection.
    pub(in crate::canvas) fn new(
        page: &Page,
        cell: Option<CellKey>,
        side: Vec2,
        start: Point,
    ) -> Option<Self> {
        let cells =
            cell.map_or_else(|| page.with_inner_edges(page.selected(Ability::Move)), |cell| vec![cell]);
        let only = cell.and_then(|cell| page.scene.state(cell));
        let from = only.map(|state| state.bounds()).or(page.focus.selection_bounds)?;
        let inside: rustc_hash::FxHashSet<_> = page.model.subtrees(&cells).into_iter().collect();
        Some(Self {
            cells: cells.iter().filter_map(|&cell| Some((cell, page.scene.state(cell)?.bounds()))).collect(),
            degrees: only.map_or(0.0, |state| state.rotation()),
            keeps_aspect: only.is_some_and(|state| state.style_value("aspect") == Some("fixed")),
            live: inside.len() + inside.iter().map(|&cell| page.model.edges(cell).len()).sum::<usize>()
                <= LIVE_LIMIT,
            guides: Guides::new(page, |cell| inside.contains(&cell)),
            to: from,
            from,
            side,
            start,
        })
    }

    fn size_at(&mut self, page: &Page, pointer: &Pointer) -> Size {
        let Self { from, side, .. } = *self;
        let pulled =
            (Affine::rotate(-self.degrees.to_radians()) * (pointer.at - self.start).to_point()).to_vec2();
        let handle = from.center() + Vec2::new(side.x * from.width(), side.y * from.height()) / 2.0;
        let pulled = match self.degrees == 0.0 {
            true => {
                self.guides.snap_point(page, handle + pulled, [side.x != 0.0, side.y != 0.0], pointer)
                    - handle
            }
            false => {
                let snap = |length: f64, side: f64, by: f64| {
                    (page.snap(length + side * by, pointer.snaps()) - length) * side
                };
                Vec2::new(snap(from.width(), side.x, pulled.x), snap(from.height(), side.y, pulled.y))
            }
        };
        let growth =
            Size::new(side.x * pulled.x, side.y * pulled.y) * if pointer.keys.ctrl { 2.0 } else { 1.0 };
        let size = (from.size() + growth).max(from.size().min(Size::new(SMALLEST, SMALLEST)));
        if !(self.keeps_aspect || pointer.keys.shift) || from.is_zero_area() {
            return size;
        }
        let (across, down) = (size.width / from.width(), size.height / from.height());
        from.size() * if side.y == 0.0 || (side.x != 0.0 && across >= down) { across } else { down }
    }
}

impl Gesture for Resize {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        let size = self.size_at(&page.view(), pointer);
        let growth = if pointer.keys.ctrl { Size::ZERO } else { size - self.from.size() };
        // The opposite side stays where it is seen, so the middle moves along the turned axes.
        let shift = Point::new(self.side.x * growth.width / 2.0, self.side.y * growth.height / 2.0);
        let center = self.from.center() + (Affine::rotate(self.degrees.to_radians()) * shift).to_vec2();
        renew(
            &mut self.to,
            if size == self.from.size() { self.from } else { Rect::from_center_size(center, size) },
        )
    }

    fn apply(&mut self, page: &mut PageMut, stage: Stage) -> Result<(), Error> {
        let Self { from, to, .. } = *self;
        if (!self.live && stage == Stage::Preview) || from == to {
            return Ok(());
        }
        if let [(cell, _)] = self.cells[..] {
            page.resize(cell, from, to);
            return Ok(());
        }
        let ratio = |from: f64, to: f64| if from > 0.0 { to / from } else { 1.0 };
        let scale = Affine::translate(-from.origin().to_vec2())
            .then_scale_non_uniform(ratio(from.width(), to.width()), ratio(from.height(), to.height()))
            .then_translate(to.origin().to_vec2());
        for &(cell, bounds) in &self.cells {
            let scaled = scale.transform_rect_bbox(bounds);
            if page.model[cell].is_edge() {
                page.transform_edge(cell, scale);
            } else if page.view().allows(cell, Ability::Resize) {
                page.resize(cell, bounds, scaled);
            } else {
                page.translate(&[cell], scaled.center() - bounds.center());
            }
        }
        Ok(())
    }

    fn paint(&self, _page: &Page, painter: &mut Painter) {
        if !self.live {
            painter.ghost_box(self.to);
        }
        self.guides.paint(painter);
        let turned =
            Affine::rotate_about(self.degrees.to_radians(), self.to.center()).transform_rect_bbox(self.to);
        painter.caption(turned, &format!("{:.0} × {:.0}", self.to.width(), self.to.height()));
    }

    fn cursor(&self) -> &'static str {
        resize_cursor(self.side, self.degrees)
    }
}
