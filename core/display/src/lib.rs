//! The display list of Edgewise: paths, images and laid-out text, with no knowledge of cells.
//!
//! The scene produces it. The GPU renderer and every exporter consume it, so they cannot disagree on what is seen.

mod color;
mod frame;
mod image;
mod list;
mod primitive;
pub mod text;

pub use color::Color;
pub use frame::*;
pub use image::*;
pub use list::*;
pub use primitive::*;
