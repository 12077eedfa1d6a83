//! What one picture shows.

use edgewise_display::{Color, DisplayList, ItemId};
use kurbo::{Affine, Rect, Size};

use crate::ExportError;

/// An area of a display list, to become one picture or one page of a document.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Page<'a> {
    /// What to draw.
    pub list: &'a dyn DisplayList,
    /// The area, in diagram units.
    pub region: Rect,
    /// Pixels for each diagram unit. In SVG and PDF a pixel is 1/96 inch.
    pub scale: f64,
    /// What lies under the items. It may be transparent.
    pub background: Color,
    /// The title, for readers and bookmarks.
    pub name: &'a str,
}

impl<'a> Page<'a> {
    /// The region at scale 1, on the list's own background or else white.
    pub fn new(list: &'a dyn DisplayList, region: Rect) -> Self {
        let background = list.background().unwrap_or(Color::WHITE);
        Self { list, region, scale: 1.0, background, name: "" }
    }

    /// The size in pixels, not rounded.
    pub(crate) fn size(&self) -> Result<Size, ExportError> {
        let size = self.region.size() * self.scale;
        let usable = size.is_finite() && size.min_side() > 0.0 && self.scale > 0.0;
        if usable { Ok(size) } else { Err(ExportError::EmptyRegion) }
    }

    /// From diagram units to pixels.
    pub(crate) fn transform(&self) -> Affine {
        Affine::scale(self.scale) * Affine::translate(-self.region.origin().to_vec2())
    }

    /// The items that may paint on it, in paint order.
    pub(crate) fn items(&self) -> Vec<ItemId> {
        // Smoothing and the shift of thin lines reach a pixel past an item's bounds.
        let reach = 2.0 / self.scale;
        let mut items = Vec::new();
        self.list.query(self.region.inflate(reach, reach), &mut items);
        items
    }
}
