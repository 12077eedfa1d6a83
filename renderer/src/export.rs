//! Uncached drawing of any area to main memory.

use edgewise_display::DisplayList;

use crate::{
    PixelRect, RenderError,
    encode::{Ground, View},
    paint::{Painter, Pass},
    target::{Readback, Target},
};

/// The side of the blocks in which a picture is drawn.
const BLOCK: u32 = 2048;
/// The most pixels in one picture: 4 GB.
const LARGEST: u64 = 1 << 30;

/// Rows of straight RGBA.
pub(crate) fn draw(
    painter: &mut Painter,
    list: &dyn DisplayList,
    ground: &Ground,
    view: View,
) -> Result<Vec<u8>, RenderError> {
    let [width, height] = view.area.size();
    let too_large = RenderError::Size { width, height };
    let pixels = u64::from(width) * u64::from(height);
    if !(1..=LARGEST).contains(&pixels) {
        return Err(too_large);
    }
    let bytes = usize::try_from(pixels * 4).map_err(|_| too_large.clone())?;
    let mut picture = Vec::new();
    picture.try_reserve_exact(bytes).map_err(|_| too_large)?;
    picture.resize(bytes, 0);

    let gpu = painter.gpu.clone();
    let side = BLOCK.min(gpu.device.limits().max_texture_dimension_2d);
    let size = [width.min(side), height.min(side)];
    let (target, mut readback) = (Target::new(&gpu, size), Readback::new(&gpu, size));
    let mut items = Vec::new();
    for (x, y) in view.area.within(view.area).squares(side.into()).positions() {
        let block = PixelRect::new(x, y, 1, 1).times(side.into());
        let area = block.shifted(view.area.x0, view.area.y0).intersect(view.area);
        let view = View { area, ..view };
        items.clear();
        list.query(view.reach(), &mut items);
        painter.page(Pass { target: &target, deadline: None }, view, ground, list, &items);
        painter.trim();
        readback.fetch(&gpu, &target, area.within(area))?;
        let rows = picture.chunks_exact_mut(width as usize * 4).skip(block.y0 as usize);
        for (row, drawn) in rows.zip(readback.bytes().chunks(readback.stride)).take(area.height() as usize) {
            let row = &mut row[block.x0 as usize * 4..][..area.width() as usize * 4];
            for (out, &pixel) in row.as_chunks_mut().0.iter_mut().zip(drawn.as_chunks().0) {
                *out = straight(pixel);
            }
        }
    }
    Ok(picture)
}

fn straight([b, g, r, a]: [u8; 4]) -> [u8; 4] {
    if a == u8::MAX || a == 0 {
        return [r, g, b, a];
    }
    let divide = |channel: u8| ((u32::from(channel) * 255 + u32::from(a) / 2) / u32::from(a)).min(255) as u8;
    [divide(r), divide(g), divide(b), a]
}
