//! macOS and iOS: a Metal view that fills the window, below the transparent webview.
//!
//! The view is our own, because wgpu adds its layer over whatever a view already holds, and would cover the chrome.
#![allow(unsafe_code, reason = "Tauri lends its webview, and wgpu takes a view, as raw pointers")]

#[cfg(target_os = "ios")]
pub(crate) mod ios;

use std::{cell::RefCell, ptr::NonNull, sync::mpsc::channel};

use edgewise_renderer::RenderError;
use objc2::{MainThreadOnly, rc::Retained};
#[cfg(target_os = "macos")]
use objc2_app_kit::NSView as View;
#[cfg(target_os = "ios")]
use objc2_ui_kit::UIView as View;
use tauri::WebviewWindow;
use wgpu::rwh;

use super::{
    Surface,
    swapchain::{self, Host, failure},
    window_size::WindowSize,
};
use crate::engine::Engine;

thread_local! {
    /// Views cannot leave the main thread.
    static VIEW: RefCell<Option<Retained<View>>> = const { RefCell::new(None) };
}

struct MetalView {
    window: WebviewWindow,
    size: WindowSize,
}

pub(super) fn attach(window: &WebviewWindow, engine: Engine) -> tauri::Result<Box<dyn Surface>> {
    // On iOS the inner size leaves out the unsafe areas, which the webview covers.
    let now = if cfg!(target_os = "ios") { window.outer_size() } else { window.inner_size() }?;
    let size = WindowSize::follow(window, engine.clone(), now);
    swapchain::attach(window, engine, MetalView { window: window.clone(), size })
}

impl Host for MetalView {
    fn create_surface(
        &self,
        instance: &wgpu::Instance,
    ) -> Result<Option<wgpu::Surface<'static>>, RenderError> {
        let (instance, (answer, answered)) = (instance.clone(), channel());
        let create = move |webview: tauri::webview::PlatformWebview| {
            // SAFETY: this is the main thread, and the pointer is to a live `WKWebView`, which is a view.
            let webview = unsafe { &*webview.inner().cast::<View>() };
            answer.send(surface_below(webview, &instance)).ok();
        };
        self.window.with_webview(create).map_err(failure)?;
        answered.recv().map_err(failure)?.map(Some)
    }

    fn size(&self) -> [u32; 2] {
        self.size.get()
    }
}

/// Each surface gets a new view, so that the layers of earlier ones do not pile up.
fn surface_below(webview: &View, instance: &wgpu::Instance) -> Result<wgpu::Surface<'static>, RenderError> {
    let view = View::initWithFrame(View::alloc(webview.mtm()), webview.frame());
    view.setAutoresizingMask(webview.autoresizingMask());
    let (display, raw_window_handle) =
        insert_below(&view, webview).ok_or_else(|| failure("the webview is not in a window"))?;
    if let Some(earlier) = VIEW.replace(Some(view)) {
        earlier.removeFromSuperview();
    }
    let target =
        wgpu::SurfaceTargetUnsafe::RawHandle { raw_display_handle: Some(display), raw_window_handle };
    // SAFETY: `VIEW` keeps the view until the next surface is made, and by then this one has been dropped.
    unsafe { instance.create_surface_unsafe(target) }.map_err(failure)
}

#[cfg(target_os = "macos")]
fn insert_below(view: &View, webview: &View) -> Option<(rwh::RawDisplayHandle, rwh::RawWindowHandle)> {
    // SAFETY: the window keeps the parent alive.
    let parent = unsafe { webview.superview() }?;
    parent.addSubview_positioned_relativeTo(view, objc2_app_kit::NSWindowOrderingMode::Below, Some(webview));
    Some((
        rwh::AppKitDisplayHandle::new().into(),
        rwh::AppKitWindowHandle::new(NonNull::from(view).cast()).into(),
    ))
}

#[cfg(target_os = "ios")]
fn insert_below(view: &View, webview: &View) -> Option<(rwh::RawDisplayHandle, rwh::RawWindowHandle)> {
    view.setContentScaleFactor(webview.contentScaleFactor());
    webview.superview()?.insertSubview_belowSubview(view, webview);
    Some((
        rwh::UiKitDisplayHandle::new().into(),
        rwh::UiKitWindowHandle::new(NonNull::from(view).cast()).into(),
    ))
}
