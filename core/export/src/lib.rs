//! Writes an Edgewise display list as SVG, PDF or pixels.
//!
//! Every writer takes [`Page`]s: an area of a display list at a scale. One walk over the list feeds them all.

mod bounds;
mod canvas;
mod error;
mod image_map;
mod links;
mod markup;
mod page;
mod pdf;
mod raster;
mod svg;

pub use bounds::content_bounds;
pub use edgewise_display::{Color, DisplayList};
pub use error::ExportError;
pub use image_map::ImageMap;
pub use page::Page;
pub use pdf::Pdf;
pub use raster::{CpuRasterizer, Rasterizer, Tile, write_jpeg, write_png};
pub use svg::write_svg;
