//! The frame that the renderer draws, and whether it differs from the last.

use edgewise_display::{Backdrop, Camera, Color, DisplayList, Frame, Overlay};
use kurbo::{Rect, Size};

use super::edit::Direction;
use crate::{Editor, Page};

const FEW_CELLS: usize = 5000;

pub(super) struct Picture {
    backdrop: Backdrop,
    overlay: Overlay,
    dark: bool,
    drawn: Option<Signature>,
}

/// All that a frame depends on, but for gestures and hovering, which say when they change.
#[derive(PartialEq)]
pub(super) struct Signature {
    revisions: [u64; 3],
    camera: Camera,
    group: Option<edgewise_model::CellKey>,
}

fn plain_paper(inverted: bool) -> Backdrop {
    Backdrop { paper: Color::WHITE, grid: None, sheets: None, inverted }
}

impl Default for Picture {
    fn default() -> Self {
        Self { backdrop: plain_paper(false), overlay: Overlay::default(), dark: false, drawn: None }
    }
}

impl Picture {
    pub(super) fn invalidate(&mut self) {
        self.drawn = None;
    }
}

impl Page<'_> {
    pub(super) fn signature(&self) -> Signature {
        let revisions = [self.scene.identity(), self.scene.revision(), self.selection.revision()];
        Signature { revisions, camera: self.camera, group: self.focus.group }
    }

    /// A switch among the model's own attributes.
    pub(crate) fn option(&self, name: &str) -> bool {
        self.model.attribute(name).map_or(name != "page", |value| value != "0")
    }

    fn measure(&self, name: &str, default: f64) -> f64 {
        let value = self.model.attribute(name).and_then(|text| text.parse::<f64>().ok());
        value.filter(|value| (0.01..1e7).contains(value)).unwrap_or(default)
    }

    pub(crate) fn grid_size(&self) -> f64 {
        self.measure("gridSize", 10.0)
    }

    pub(crate) fn sheet_size(&self) -> Size {
        let size = Size::new(self.measure("pageWidth", 850.0), self.measure("pageHeight", 1100.0));
        size * self.measure("pageScale", 1.0)
    }

    /// The whole sheets that the diagram lies on.
    pub(crate) fn sheets(&self) -> Rect {
        let sheet = self.sheet_size();
        let bounds = self.scene.bounds().unwrap_or_default();
        let span = |low: f64, high: f64, step: f64| {
            let first = (low / step).floor();
            (first * step, (high / step).ceil().max(first + 1.0) * step)
        };
        let (across, down) =
            (span(bounds.x0, bounds.x1, sheet.width), span(bounds.y0, bounds.y1, sheet.height));
        let mut area = Rect::new(across.0, down.0, across.1, down.1);
        // The scene's box is generous, so the outermost sheets may be bare. Among very many, that goes unnoticed.
        for side in Direction::ALL.into_iter().filter(|_| self.model.cell_count() < FEW_CELLS) {
            let inwards = side.reach(sheet.to_rect()) * -2.0;
            let rest = area.intersect(area + inwards);
            let strip = area.intersect(area + side.reach(rest) * 2.0);
            if rest.area() > sheet.area() / 2.0 && self.scene.touching(strip.inset(-1.0)).next().is_none() {
                area = rest;
            }
        }
        area
    }

    fn backdrop(&self, dark: bool) -> Backdrop {
        let paper = self.scene.background().unwrap_or(Color::WHITE);
        let is_light = u32::from(paper.r) + u32::from(paper.g) + u32::from(paper.b) > 330;
        let lines = if is_light { Color::rgba(30, 45, 80, 24) } else { Color::rgba(255, 255, 255, 30) };
        let desk = if dark { Color::rgb(18, 19, 22) } else { Color::rgb(238, 240, 244) };
        Backdrop {
            paper: Color::WHITE,
            grid: self.option("grid").then(|| (self.grid_size(), lines)),
            sheets: self.option("page").then(|| (self.sheets(), self.sheet_size(), desk)),
            inverted: dark,
        }
    }
}

impl Editor {
    /// Whether [`frame`](Self::frame) would differ from the last one taken.
    #[doc(hidden)]
    pub fn needs_redraw(&self) -> bool {
        self.areas.canvas.picture.drawn != Some(self.page().signature())
    }

    /// What the canvas shows now.
    #[doc(hidden)]
    pub fn frame(&mut self) -> Frame<'_> {
        if self.needs_redraw() {
            let (page, dark) = (self.page(), self.areas.canvas.picture.dark);
            let (backdrop, overlay) = match &self.areas.presenting.show {
                Some(show) => (plain_paper(dark), show.overlay(&page)),
                None => (page.backdrop(dark), self.areas.canvas.overlay(page, dark, self.found_cells())),
            };
            let drawn = Some(page.signature());
            self.areas.canvas.picture = Picture { backdrop, overlay, dark, drawn };
        }
        let (page, Picture { backdrop, overlay, .. }) = (self.page(), &self.areas.canvas.picture);
        Frame { list: page.scene, camera: page.camera, backdrop, overlay }
    }

    /// Says that what is drawn over the diagram has changed.
    pub(crate) fn redraw(&mut self) {
        self.areas.canvas.picture.invalidate();
    }

    /// Shows the page light on dark. The document's own colours do not change.
    pub(crate) fn set_dark_canvas(&mut self, dark: bool) {
        let picture = &mut self.areas.canvas.picture;
        if std::mem::replace(&mut picture.dark, dark) != dark {
            picture.invalidate();
        }
    }
}
