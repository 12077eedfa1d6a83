//! The display list of Edgewise: paths, images and laid-out text, with no knowledge of cells.
//!
//! The scene produces it. The GPU renderer and every exporter consume it, so they cannot disagree on what is seen.
//!
//! To other programs a [`DisplayList`] is a page to hand to an exporter. What it holds is hidden and is not API, so
//! that new kinds of paint can be added.

mod color;
mod frame;
mod image;
mod list;
mod primitive;
#[doc(hidden)]
pub mod text;

pub use color::Color;
pub use list::DisplayList;
#[doc(inline)]
pub use text::Align;
#[doc(hidden)]
pub use {
    frame::{Backdrop, Camera, Frame, Overlay},
    image::{Image, ImageError, ImageFormat, Pixels, clip_art_path, is_remote},
    list::{Item, ItemId, Mark},
    primitive::{Drawing, ImagePrimitive, Paint, PathPrimitive, Primitive},
};
