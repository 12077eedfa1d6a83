//! What the editor asks a renderer to show.

use kurbo::{Point, Rect, Size, Vec2};

use crate::{Color, DisplayList, Item};

/// The part of the diagram in view. View coordinates are logical pixels from the canvas's top left corner.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Camera {
    /// The diagram point at the top left corner.
    pub origin: Point,
    /// Logical pixels for each diagram unit.
    pub zoom: f64,
    /// The canvas's size in logical pixels.
    pub size: Size,
    /// Device pixels for each logical pixel.
    pub pixel_ratio: f64,
}

impl Camera {
    /// The diagram point under a view point.
    pub fn to_diagram(&self, view: Point) -> Point {
        self.origin + view.to_vec2() / self.zoom
    }

    /// The view point over a diagram point.
    pub fn to_view(&self, diagram: Point) -> Point {
        ((diagram - self.origin) * self.zoom).to_point()
    }

    /// The diagram area in view.
    pub fn visible(&self) -> Rect {
        Rect::from_origin_size(self.origin, self.size / self.zoom)
    }
}

/// What lies under the diagram.
#[derive(Debug, Clone, PartialEq)]
pub struct Backdrop {
    /// The colour of the paper, where the page has none of its own.
    pub paper: Color,
    /// The grid's step in diagram units, and its colour.
    pub grid: Option<(f64, Color)>,
    /// In page view: the area covered by sheets, the size of one, and the colour around them.
    pub sheets: Option<(Rect, Size, Color)>,
    /// Whether lightness is inverted, for a dark theme. Pictures and controls keep their colours.
    pub inverted: bool,
}

/// What is drawn over the diagram each frame, and never cached.
#[derive(Debug, Clone, Default)]
pub struct Overlay {
    /// Previews in diagram units, each with a shift.
    pub previews: Vec<(Item, Vec2)>,
    /// Handles, outlines and guides, in view coordinates, over the previews.
    pub controls: crate::Drawing,
}

/// One frame of the canvas.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    /// The diagram.
    pub list: &'a dyn DisplayList,
    /// The part in view.
    pub camera: Camera,
    /// What lies under it.
    pub backdrop: &'a Backdrop,
    /// What lies over it.
    pub overlay: &'a Overlay,
}
