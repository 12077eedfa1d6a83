//! An editor and a renderer, driven as the window drives them.

use std::time::{Duration, Instant};

use edgewise_display::{Camera, Frame, Overlay};
use edgewise_editor::{Config, Editor, host::CanvasRequest};
use edgewise_renderer::{Gpu, Renderer};
use kurbo::Point;

use crate::failure::Failure;

pub(super) const VIEW: [u32; 2] = [1280, 800];

pub(super) struct Host {
    pub(super) editor: Editor,
    pub(super) renderer: Renderer,
}

impl Host {
    pub(super) fn new() -> Result<Self, Failure> {
        let mut editor = Editor::new(Config::default());
        let [width, height] = VIEW.map(f64::from);
        editor.connect();
        editor.handle(CanvasRequest::Resize { width, height, pixel_ratio: 1.0 });
        Ok(Self { editor, renderer: Renderer::new(Gpu::headless()?) })
    }

    pub(super) fn look(&mut self, origin: Point, zoom: f64) {
        self.editor.set_camera(Camera { origin, zoom, ..self.editor.page().camera });
    }

    /// One turn of the loop, until its frame is in main memory. Tells whether the frame is exact.
    pub(super) fn frame(&mut self) -> Result<bool, Failure> {
        self.editor.tick(Instant::now());
        self.editor.take_updates();
        Ok(self.renderer.render(&self.editor.frame())?.status.exact)
    }

    /// How many pixels of an exact frame differ from an uncached draw by more than rounding.
    pub(super) fn wrong_pixels(&mut self) -> Result<usize, Failure> {
        let frame = Frame { overlay: &Overlay::default(), ..self.editor.frame() };
        let uncached = self.renderer.render_uncached(&frame)?;
        let cached = self.renderer.render(&frame)?;
        let cached =
            cached.bytes.chunks(cached.stride).flat_map(|row| row.chunks(4).take(cached.width as usize));
        let differs = |(bgra, rgba): &(&[u8], &[u8])| {
            (0..3).any(|channel| bgra[2 - channel].abs_diff(rgba[channel]) > 8)
        };
        Ok(cached.zip(uncached.chunks(4)).filter(differs).count())
    }

    /// The time from the start of `step` to an exact frame.
    pub(super) fn settled(&mut self, step: impl FnOnce(&mut Self)) -> Result<Duration, Failure> {
        let start = Instant::now();
        step(self);
        while !self.frame()? {}
        Ok(start.elapsed())
    }

    /// The time from the start of `step` to the next frame.
    pub(super) fn shown(&mut self, step: impl FnOnce(&mut Self)) -> Result<Duration, Failure> {
        let start = Instant::now();
        step(self);
        self.frame()?;
        Ok(start.elapsed())
    }
}
