//! Cuts a picture into bands of whole rows, and those into tiles, so that memory does not grow with its size.

use kurbo::Vec2;

use super::{Rasterizer, Tile};
use crate::{ExportError, Page};

const MAX_PIXELS: u64 = 8_000_000_000;
const BAND_PIXELS: u32 = 16 << 20;
const TILE_SIDE: u32 = 4096;
/// JPEG reads blocks of this many rows, which must not straddle two bands.
const BLOCK_ROWS: u32 = 16;

pub(super) struct Bands<'a> {
    page: Page<'a>,
    rasterizer: &'a mut dyn Rasterizer,
    pub(super) width: u32,
    pub(super) height: u32,
    next_row: u32,
}

impl<'a> Bands<'a> {
    pub(super) fn new(
        page: Page<'a>,
        rasterizer: &'a mut dyn Rasterizer,
        max_side: u32,
    ) -> Result<Self, ExportError> {
        let size = page.size()?.round();
        let (width, height) = ((size.width as u64).max(1), (size.height as u64).max(1));
        if width.max(height) > max_side.into() || width * height > MAX_PIXELS {
            return Err(ExportError::TooLarge { width, height, max_side, max_pixels: MAX_PIXELS });
        }
        Ok(Self { page, rasterizer, width: width as u32, height: height as u32, next_row: 0 })
    }

    /// The next rows as straight RGBA, or none after the last.
    pub(super) fn next_band(&mut self) -> Result<Option<Vec<u8>>, ExportError> {
        let top = self.next_row;
        let rows = (BAND_PIXELS / self.width / BLOCK_ROWS * BLOCK_ROWS)
            .clamp(BLOCK_ROWS, TILE_SIDE)
            .min(self.height - top);
        if rows == 0 {
            return Ok(None);
        }
        self.next_row += rows;
        if self.width <= TILE_SIDE {
            return self.tile(0, top, [self.width, rows]).map(Some);
        }
        let stride = self.width as usize * 4;
        let mut band = vec![0; stride * rows as usize];
        for left in (0..self.width).step_by(TILE_SIDE as usize) {
            let columns = TILE_SIDE.min(self.width - left);
            let tile = self.tile(left, top, [columns, rows])?;
            for (row, part) in band.chunks_exact_mut(stride).zip(tile.chunks_exact(columns as usize * 4)) {
                row[left as usize * 4..][..part.len()].copy_from_slice(part);
            }
        }
        Ok(Some(band))
    }

    fn tile(&mut self, left: u32, top: u32, size: [u32; 2]) -> Result<Vec<u8>, ExportError> {
        let Page { list, region, scale, background, .. } = self.page;
        let origin = region.origin() + Vec2::new(left.into(), top.into()) / scale;
        let count = size[0] * size[1];
        let share = f64::from(count) / f64::from(self.width) / f64::from(self.height);
        let pixels = self.rasterizer.draw(&Tile { list, origin, scale, size, background, share })?;
        if pixels.len() != count as usize * 4 {
            return Err(ExportError::Drawing(format!("{} bytes for a tile of {count} pixels", pixels.len())));
        }
        Ok(pixels)
    }
}
