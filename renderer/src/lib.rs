//! Draws an Edgewise display list with wgpu, lyon and glyphon.
#![allow(dead_code)]

mod error;
mod gpu;
mod pixel_rect;
mod renderer;
mod target;

pub use error::RenderError;
pub use gpu::Gpu;
pub use pixel_rect::PixelRect;
pub use renderer::{Pixels, Renderer, Status};
