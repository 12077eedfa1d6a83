//! Small pictures for palettes and page lists.

use edgewise_display::{Color, DisplayList};
use edgewise_export::{CpuRasterizer, ExportError, Page, content_bounds, write_png};
use kurbo::{Rect, Size};

/// Pixels kept clear on every side, so that outlines are not cut.
const MARGIN: f64 = 1.0;

/// A PNG of exactly `size` pixels with a transparent background: the whole list, centred, at `max_scale` or smaller.
pub(crate) fn preview(
    list: &dyn DisplayList,
    size: [u32; 2],
    max_scale: f64,
) -> Result<Vec<u8>, ExportError> {
    let size = Size::new(size[0].into(), size[1].into());
    let content = content_bounds(list).unwrap_or_default();
    let fit = |pixels: f64, units: f64| (pixels - 2.0 * MARGIN).max(1.0) / units;
    let scale = max_scale.min(fit(size.width, content.width())).min(fit(size.height, content.height()));
    let mut page = Page::new(list, Rect::from_center_size(content.center(), size / scale));
    (page.scale, page.background) = (scale, Color::TRANSPARENT);
    let mut png = Vec::new();
    write_png(&page, &mut CpuRasterizer::default(), &mut png)?;
    Ok(png)
}
