//! Chooses what draws the pixels.

use std::thread::{self, JoinHandle};

use edgewise_editor::exporting::{CpuRasterizer, ExportError, Rasterizer, Tile};
use edgewise_renderer::{Gpu, RenderError, Renderer};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Choice {
    /// The graphics adapter if there is one, or else the processor
    Auto,
    /// The window's renderer; it fails if there is no adapter
    Gpu,
    /// The processor
    Cpu,
}

pub(super) struct Backend {
    may_fall_back: bool,
    /// The adapter opens while the first file is read.
    starting: Option<JoinHandle<Result<Renderer, RenderError>>>,
    /// The renderer, or why there is none.
    gpu: Result<Renderer, String>,
    cpu: CpuRasterizer,
}

impl Backend {
    pub(super) fn start(choice: Choice, needs_pixels: bool) -> Self {
        let wants_gpu = needs_pixels && choice != Choice::Cpu;
        Self {
            may_fall_back: choice != Choice::Gpu,
            starting: wants_gpu.then(|| thread::spawn(|| Gpu::headless().map(Renderer::new))),
            gpu: Err("the graphics adapter did not start".into()),
            cpu: CpuRasterizer::default(),
        }
    }
}

impl Rasterizer for Backend {
    fn draw(&mut self, tile: &Tile) -> Result<Vec<u8>, ExportError> {
        if let Some(Ok(started)) = self.starting.take().map(JoinHandle::join) {
            self.gpu = started.map_err(|error| error.to_string());
        }
        let drawn = self.gpu.as_mut().map_err(|why| why.clone()).and_then(|renderer| {
            renderer
                .export(tile.list, tile.origin, tile.scale, tile.size, tile.background)
                .map_err(|it| it.to_string())
        });
        match drawn {
            Err(_) if self.may_fall_back => self.cpu.draw(tile),
            drawn => drawn.map_err(ExportError::Drawing),
        }
    }
}

impl Drop for Backend {
    /// A driver that is still loading when the process exits can crash it.
    fn drop(&mut self) {
        drop(self.starting.take().map(JoinHandle::join));
    }
}
