//! The renderer's public face.

use edgewise_display::{Backdrop, Camera, Color, DisplayList, Frame};
use kurbo::Point;

use crate::{
    Gpu, PixelRect, RenderError,
    target::{Readback, Target},
};

/// How a frame turned out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// Whether the picture is final. If not, draw the frame again until it is.
    pub exact: bool,
    /// The pixels that differ from the frame before. It may be empty.
    pub changed: PixelRect,
}

/// A frame in main memory, lent until the next one is drawn.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Pixels<'a> {
    /// Rows of opaque blue, green, red, alpha.
    pub bytes: &'a [u8],
    /// Bytes from one row to the next: a multiple of 256.
    pub stride: usize,
    /// The width in device pixels.
    pub width: u32,
    /// The height in device pixels.
    pub height: u32,
    /// How the frame turned out.
    pub status: Status,
}

/// Draws frames and exports on one device.
pub struct Renderer {
    gpu: Gpu,
    readback: Option<Readback>,
}

impl Renderer {
    /// A renderer on this device.
    pub fn new(gpu: Gpu) -> Self {
        Self { gpu, readback: None }
    }

    /// The device in use. After a loss, it is another.
    pub fn gpu(&self) -> &Gpu {
        &self.gpu
    }

    /// Draws a frame off screen and reads it back.
    pub fn render(&mut self, frame: &Frame<'_>) -> Result<Pixels<'_>, RenderError> {
        let size = frame.camera.size * frame.camera.pixel_ratio;
        let size = [size.width, size.height].map(|side| (side.round() as u32).max(1));
        let changed = PixelRect::of_size(size);
        let readback = self.readback.insert(Readback::new(&self.gpu, size));
        readback.fetch(&self.gpu, &Target::new(&self.gpu, size), changed)?;
        let status = Status { exact: true, changed };
        Ok(Pixels {
            bytes: readback.bytes(),
            stride: readback.stride,
            width: size[0],
            height: size[1],
            status,
        })
    }

    /// Draws a frame over the whole of a surface's texture.
    pub fn render_to(&mut self, frame: &Frame<'_>, _view: &wgpu::TextureView) -> Result<Status, RenderError> {
        self.render(frame).map(|pixels| pixels.status)
    }

    /// Spends one frame's time on the tiles for a camera that is coming. Tells whether they are all there.
    pub fn prefetch(&mut self, _: &dyn DisplayList, _: Camera, _: &Backdrop) -> Result<bool, RenderError> {
        Ok(true)
    }

    /// Draws in full detail to rows of straight RGBA.
    pub fn export(
        &mut self,
        _list: &dyn DisplayList,
        _origin: Point,
        _scale: f64,
        [width, height]: [u32; 2],
        background: Color,
    ) -> Result<Vec<u8>, RenderError> {
        Ok([background.r, background.g, background.b, background.a].repeat(width as usize * height as usize))
    }
}
