//! How frames get to the screen: one module for each platform.

#[cfg(target_os = "linux")]
mod linux;

use edgewise_display::Frame;
use edgewise_renderer::{RenderError, Renderer};

#[cfg(target_os = "linux")]
pub(crate) use linux::{attach, prepare_process};

/// Where the canvas is in the window, in logical pixels.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Placement {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) width: f64,
    pub(crate) height: f64,
    pub(crate) pixel_ratio: f64,
}

pub(crate) enum Shown {
    Exact,
    /// Some tiles are still scaled or missing, so more frames must follow.
    Provisional,
}

/// The place under the webview that shows the canvas. It lives on the engine's thread.
pub(crate) trait Surface: Send {
    /// Whether it can take a frame. After saying no, it wakes the engine when it can.
    fn is_ready(&self) -> bool;

    fn show(&mut self, frame: &Frame<'_>, placement: Placement) -> Result<Shown, RenderError>;

    /// The renderer behind it, once a frame has been shown.
    fn renderer(&mut self) -> Option<&mut Renderer>;
}
