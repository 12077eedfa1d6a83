//! Draws an Edgewise display list with wgpu, lyon and glyphon. This crate is not API.
#![doc(hidden)]

mod cache;
mod canvas;
mod encode;
mod error;
mod export;
mod geometry;
mod gpu;
mod paint;
mod pixel_rect;
mod renderer;
mod target;
#[cfg(test)]
mod tests;

pub use error::RenderError;
pub use gpu::Gpu;
pub use pixel_rect::PixelRect;
pub use renderer::{Pixels, Renderer, Status};
