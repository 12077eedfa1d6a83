//! The renderer's public face.

use std::time::{Duration, Instant};

use edgewise_display::{Backdrop, Camera, Color, DisplayList, Frame};
use kurbo::Point;

use crate::{
    Gpu, PixelRect, RenderError,
    canvas::{Canvas, surroundings, window},
    encode::{Detail, Ground, View},
    export,
    paint::Painter,
    target::{Readback, Target},
};

/// How a frame turned out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// Whether the picture is final. If not, draw the frame again until it is.
    pub exact: bool,
    /// The pixels that may differ from the frame before. It may be empty.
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

/// Draws frames and exports on one device. A lost device is replaced, and the work is done again.
pub struct Renderer {
    pub(crate) painter: Painter,
    canvas: Canvas,
}

impl Renderer {
    /// A renderer on this device.
    pub fn new(gpu: Gpu) -> Self {
        Self { painter: Painter::new(gpu), canvas: Canvas::default() }
    }

    /// The device in use. After a loss, it is another.
    pub fn gpu(&self) -> &Gpu {
        &self.painter.gpu
    }

    /// Draws a frame off screen and reads it back.
    pub fn render(&mut self, frame: &Frame<'_>) -> Result<Pixels<'_>, RenderError> {
        let status = self.retrying(|Self { painter, canvas }| {
            let status = canvas.draw(painter, frame)?;
            canvas.read_back(painter).map(|()| status)
        })?;
        let (bytes, stride) = self.canvas.rows();
        let [width, height] = window(frame.list, frame.camera).area.size();
        Ok(Pixels { bytes, stride, width, height, status })
    }

    /// Draws a frame over a part of a surface's texture, in any colour format. The rest gets the paper's colour.
    ///
    /// After [`RenderError::Device`], configure the surface for the new [`gpu`](Self::gpu) and draw again.
    pub fn render_within(
        &mut self,
        frame: &Frame<'_>,
        view: &wgpu::TextureView,
        area: PixelRect,
    ) -> Result<Status, RenderError> {
        let drawn = self.gpu().check().and_then(|()| self.canvas.draw(&mut self.painter, frame));
        match drawn {
            Ok(_) => self.canvas.present(&mut self.painter, view, area, Some(frame.backdrop.paper)),
            Err(RenderError::Device { .. }) => *self = Self::new(self.gpu().reopen()?),
            Err(_) => {}
        }
        drawn
    }

    /// Spends one frame's time on the tiles for a camera that is coming. Tells whether they are all there.
    pub fn prefetch(
        &mut self,
        list: &dyn DisplayList,
        camera: Camera,
        backdrop: &Backdrop,
    ) -> Result<bool, RenderError> {
        // A lost device is left for the next frame to replace, which may have a surface to configure.
        self.gpu().check()?;
        self.canvas.prefetch(&mut self.painter, list, window(list, camera), backdrop)
    }

    /// Spends one frame's time on coarse tiles of what lies around an exact frame, so that zooming out or flinging
    /// the page shows no gaps. Call it while there is nothing else to do, until it tells that all are there.
    pub fn anticipate(&mut self, frame: &Frame<'_>) -> Result<bool, RenderError> {
        self.gpu().check()?;
        for window in surroundings(frame.list, frame.camera) {
            if !self.canvas.prefetch(&mut self.painter, frame.list, window, frame.backdrop)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Draws the pixels from `origin` in full detail, to rows of straight RGBA.
    ///
    /// Only `background` lies under the items: not the list's own.
    pub fn export(
        &mut self,
        list: &dyn DisplayList,
        origin: Point,
        scale: f64,
        size: [u32; 2],
        background: Color,
    ) -> Result<Vec<u8>, RenderError> {
        if !(scale.is_normal() && scale > 0.0) {
            return Err(RenderError::Size { width: size[0], height: size[1] });
        }
        let ground = Ground::plain(background);
        let view =
            View { origin, detail: Detail::Full, ..View::screen(scale, PixelRect::of_size(size), &ground) };
        self.retrying(|this| export::draw(&mut this.painter, list, &ground, view))
    }

    /// Draws a frame without its overlay and without tiles, to rows of RGBA: what the tiles must come to.
    #[doc(hidden)]
    pub fn render_uncached(&mut self, frame: &Frame<'_>) -> Result<Vec<u8>, RenderError> {
        let (window, ground) = (window(frame.list, frame.camera), Ground::new(frame.backdrop, frame.list));
        let view = View::screen(window.scale, window.area, &ground);
        self.retrying(|this| export::draw(&mut this.painter, frame.list, &ground, view))
    }

    /// Times frames that are one textured quad, until they are in main memory: the adapter's floor.
    ///
    /// The texture is the last frame.
    #[doc(hidden)]
    pub fn time_blits(&mut self, size: [u32; 2], count: usize) -> Result<Vec<Duration>, RenderError> {
        let (target, mut readback) = (Target::new(self.gpu(), size), Readback::new(self.gpu(), size));
        let time = |_| {
            let start = Instant::now();
            self.canvas.present(&mut self.painter, &target.view, PixelRect::of_size(size), None);
            readback.fetch(&self.painter.gpu, &target, PixelRect::of_size(size)).map(|()| start.elapsed())
        };
        (0..count).map(time).collect()
    }

    fn retrying<T>(&mut self, work: impl Fn(&mut Self) -> Result<T, RenderError>) -> Result<T, RenderError> {
        match self.gpu().check().and_then(|()| work(self)) {
            Err(RenderError::Device { .. }) => {
                *self = Self::new(self.gpu().reopen()?);
                work(self)
            }
            outcome => outcome,
        }
    }
}
