//! Selecting with a rubber band or a lasso.

use edgewise_model::{CellKey, Error};
use edgewise_scene::CellState;
use kurbo::{BezPath, Point, Rect, Shape};

use super::{Gesture, LIVE_LIMIT, Pointer, Stage};
use crate::{
    Editor, Page, Selection,
    canvas::painter::{Painter, polyline},
    document::PageMut,
};

pub(in crate::canvas) struct Band {
    /// Two corners, or a lasso's whole path.
    points: Vec<Point>,
    is_lasso: bool,
    /// Whether touching a cell is enough.
    touching: bool,
    kept: Selection,
}

impl Band {
    pub(in crate::canvas) fn new(page: &mut PageMut, pointer: &Pointer, is_lasso: bool) -> Self {
        if !pointer.keys.shift && !pointer.keys.ctrl {
            page.selection.clear();
        }
        Self { points: vec![pointer.at], is_lasso, touching: false, kept: page.selection.clone() }
    }

    fn area(&self) -> Rect {
        self.points
            .iter()
            .fold(Rect::from_points(self.points[0], self.points[0]), |area, &point| area.union_pt(point))
    }

    fn outline(&self) -> BezPath {
        if !self.is_lasso {
            return self.area().to_path(0.1);
        }
        let mut path = polyline(self.points.iter().copied());
        path.close_path();
        path
    }

    fn select(&self, page: &mut PageMut) {
        let (view, outline) = (page.view(), self.outline());
        let encloses = |state: &CellState| match state.is_edge() {
            true => state.points().iter().all(|&point| outline.contains(point)),
            false => {
                let core = Rect::from_center_size(state.bounds().center(), state.bounds().size() / 2.0);
                [(core.x0, core.y0), (core.x1, core.y0), (core.x0, core.y1), (core.x1, core.y1)]
                    .into_iter()
                    .all(|corner| outline.contains(corner.into()))
            }
        };
        let mut cells: Vec<CellKey> = match (self.is_lasso, self.touching) {
            (true, _) => {
                view.scene.touching(self.area()).filter(encloses).map(|state| state.cell()).collect()
            }
            (false, true) => view.scene.touching(self.area()).map(|state| state.cell()).collect(),
            (false, false) => view.scene.within(self.area()).map(|state| state.cell()).collect(),
        };
        cells.retain(|&cell| view.is_reachable(cell));
        let cells = view.model.topmost(&cells);
        page.selection.set(self.kept.cells().iter().copied().chain(cells));
    }
}

impl Gesture for Band {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        if self.is_lasso {
            self.points.extend(pointer.trail.iter().map(|&(point, _)| point));
        } else {
            self.points.truncate(1);
        }
        self.points.push(pointer.at);
        self.touching = pointer.keys.alt;
        page.selection.len() <= self.kept.len() + 10 * LIVE_LIMIT
    }

    fn apply(&mut self, page: &mut PageMut, _stage: Stage) -> Result<(), Error> {
        self.select(page);
        Ok(())
    }

    fn click(&mut self, editor: &mut Editor, pointer: &Pointer) {
        editor.click_on_paper(pointer);
    }

    fn paint(&self, _page: &Page, painter: &mut Painter) {
        painter.region(self.outline());
    }

    fn cursor(&self) -> &'static str {
        "default"
    }
}
