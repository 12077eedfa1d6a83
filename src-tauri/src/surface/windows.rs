//! Windows: a Direct3D 12 surface on the window, whose child the transparent webview is.

use edgewise_renderer::RenderError;
use tauri::WebviewWindow;

use super::{
    Surface,
    swapchain::{self, Host, failure},
    window_size::WindowSize,
};
use crate::engine::Engine;

struct Window {
    window: WebviewWindow,
    size: WindowSize,
}

pub(super) fn attach(window: &WebviewWindow, engine: Engine) -> tauri::Result<Box<dyn Surface>> {
    let size = WindowSize::follow(window, engine.clone(), window.inner_size()?);
    swapchain::attach(window, engine, Window { window: window.clone(), size })
}

impl Host for Window {
    fn create_surface(
        &self,
        instance: &wgpu::Instance,
    ) -> Result<Option<wgpu::Surface<'static>>, RenderError> {
        instance.create_surface(self.window.clone()).map(Some).map_err(failure)
    }

    fn size(&self) -> [u32; 2] {
        self.size.get()
    }
}
