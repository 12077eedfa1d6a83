//! Documents, tools and actions of Edgewise, with no window.
//!
//! An [`Editor`] takes [`Request`]s and answers with [`Update`]s and a frame to draw. Its host runs this loop:
//! handle each waiting request, call [`tick`](Editor::tick), pass on [`take_updates`](Editor::take_updates), draw
//! [`frame`](Editor::frame) if it [`needs_redraw`](Editor::needs_redraw), then sleep until the next request, the
//! time that `tick` gave, or a call of the waker.

mod actions;
mod area;
pub mod canvas;
pub mod chrome;
mod document;
mod editor;
pub mod exporting;
pub mod files;
mod jobs;
pub mod layouts;
pub mod plugins;
pub mod presenting;
mod protocol;

pub use document::{Page, Selection};
pub use editor::{Config, Editor};
pub use protocol::{Request, Update, typescript};
