//! PNG and JPEG of any size: drawn in tiles, and encoded a band of rows at a time.

mod bands;
mod confine;
mod cpu;
mod jpeg;

use std::io::Write;

pub use cpu::CpuRasterizer;
use edgewise_display::{Color, DisplayList, Image};
pub use jpeg::write_jpeg;
use kurbo::Point;

use crate::{ExportError, Page};
use bands::Bands;

const MAX_PNG_SIDE: u32 = 1_000_000;

/// A part of a picture.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Tile<'a> {
    /// What to draw.
    pub list: &'a dyn DisplayList,
    /// The diagram point at the top left corner.
    pub origin: Point,
    /// Pixels for each diagram unit.
    pub scale: f64,
    /// The width and height in pixels.
    pub size: [u32; 2],
    /// What lies under the items. It may be transparent.
    pub background: Color,
    /// The share of the whole picture that this tile is.
    #[doc(hidden)]
    pub share: f64,
}

/// Something that turns tiles into pixels.
pub trait Rasterizer {
    /// The tile as RGBA with straight alpha, from the top left, with no padding.
    fn draw(&mut self, tile: &Tile) -> Result<Vec<u8>, ExportError>;
}

/// Writes a page as PNG.
pub fn write_png(
    page: &Page,
    rasterizer: &mut dyn Rasterizer,
    out: &mut dyn Write,
) -> Result<(), ExportError> {
    let mut bands = Bands::new(*page, rasterizer, MAX_PNG_SIDE)?;
    let mut writer = png_encoder(out, bands.width, bands.height).write_header().map_err(png_error)?;
    let mut rows = writer.stream_writer_with_size(1 << 16).map_err(png_error)?;
    while let Some(band) = bands.next_band()? {
        rows.write_all(&band)?;
    }
    rows.finish().map_err(png_error)?;
    writer.finish().map_err(png_error)
}

fn png_encoder(out: &mut dyn Write, width: u32, height: u32) -> png::Encoder<'static, &mut dyn Write> {
    let mut encoder = png::Encoder::new(out, width, height);
    encoder.set_color(png::ColorType::Rgba);
    // Diagrams are flat colour, which a light effort packs nearly as well as a heavy one.
    encoder.set_deflate_compression(png::DeflateCompression::Level(2));
    encoder.set_filter(png::Filter::Up);
    encoder
}

fn png_error(error: png::EncodingError) -> ExportError {
    match error {
        png::EncodingError::IoError(error) => error.into(),
        other => ExportError::encoding(other),
    }
}

/// The picture in PNG form.
pub(crate) fn to_png(image: &Image) -> Option<Image> {
    let mut pixels = image.pixels(image.size().width as u32, image.size().height as u32).ok()?;
    straighten(&mut pixels.data);
    let mut bytes = Vec::new();
    png_encoder(&mut bytes, pixels.width, pixels.height)
        .write_header()
        .ok()?
        .write_image_data(&pixels.data)
        .ok()?;
    Image::from_bytes(bytes).ok()
}

/// Turns premultiplied RGBA into straight.
pub(crate) fn straighten(pixels: &mut [u8]) {
    for [r, g, b, a] in pixels.as_chunks_mut().0 {
        if *a != 0 && *a != 255 {
            let alpha = u16::from(*a);
            for channel in [r, g, b] {
                *channel = ((u16::from(*channel) * 255 + alpha / 2) / alpha).min(255) as u8;
            }
        }
    }
}
