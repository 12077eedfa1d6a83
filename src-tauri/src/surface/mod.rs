//! How frames get to the screen: one module for each platform, which holds all its raw calls to the system.

#[cfg_attr(target_os = "linux", path = "linux.rs")]
#[cfg_attr(target_os = "windows", path = "windows.rs")]
#[cfg_attr(target_vendor = "apple", path = "apple/mod.rs")]
#[cfg_attr(target_os = "android", path = "android.rs")]
mod platform;
#[cfg(not(target_os = "linux"))]
mod swapchain;
mod switch;
mod webview;
#[cfg(any(windows, target_vendor = "apple"))]
mod window_size;

use std::sync::mpsc::Sender;

use edgewise_display::Frame;
use edgewise_renderer::{RenderError, Renderer};
use tauri::ipc::Channel;

#[cfg(target_os = "ios")]
pub(crate) use platform::ios;
#[cfg(target_os = "linux")]
pub(crate) use platform::{forbid_magnifying, prepare_process};
pub(crate) use switch::attach;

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

/// What the system or the page tells a surface.
pub(crate) enum Event {
    /// Nothing may be drawn from now on. The sender is dropped once the system's surface has been let go.
    Hidden(Sender<()>),
    Visible,
    /// The window was resized or rotated.
    #[cfg(any(windows, target_vendor = "apple"))]
    Resized,
    #[cfg(mobile)]
    LowMemory,
    /// A page that has no picture yet would take frames here.
    PageWatches(Channel),
    /// The page has painted the last frame that it was sent.
    PagePainted,
}

/// The place under the webview that shows the canvas. It lives on the engine's thread.
pub(crate) trait Surface: Send {
    /// Whether it can take a frame. After saying no, it wakes the engine when it can.
    fn is_ready(&self) -> bool;

    fn show(&mut self, frame: &Frame<'_>, placement: Placement) -> Result<Shown, RenderError>;

    /// The renderer behind it, once a frame has been shown.
    fn renderer(&mut self) -> Option<&mut Renderer>;

    /// Returns whether the canvas must be drawn again.
    fn notice(&mut self, _event: Event) -> bool {
        false
    }
}
