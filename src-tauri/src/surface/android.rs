//! Android: a `SurfaceView` below the transparent webview. `MainActivity.kt` adds it, and calls in here.
#![allow(unsafe_code, reason = "Kotlin finds functions by their names, and passes raw objects")]

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use edgewise_renderer::RenderError;
use jni::{JNIEnv, objects::JObject, sys::jint};
use ndk::native_window::NativeWindow;
use tauri::WebviewWindow;
use wgpu::rwh::{DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, WindowHandle};

use super::{
    Event, Surface,
    swapchain::{self, Host, failure},
};
use crate::{
    engine::{Engine, Message},
    lifecycle,
};

static ENGINE: OnceLock<Engine> = OnceLock::new();
static CURRENT: Mutex<Option<Target>> = Mutex::new(None);

#[derive(Clone)]
struct Target {
    window: NativeWindow,
    size: [u32; 2],
}

impl HasWindowHandle for Target {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        self.window.window_handle()
    }
}

impl HasDisplayHandle for Target {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        Ok(DisplayHandle::android())
    }
}

fn current() -> MutexGuard<'static, Option<Target>> {
    CURRENT.lock().unwrap_or_else(PoisonError::into_inner)
}

fn post(event: Event) {
    if let Some(engine) = ENGINE.get() {
        engine.post(Message::Surface(event));
    }
}

struct SurfaceView;

pub(super) fn attach(window: &WebviewWindow, engine: Engine) -> tauri::Result<Box<dyn Surface>> {
    ENGINE.get_or_init(|| engine.clone());
    swapchain::attach(window, engine, SurfaceView)
}

impl Host for SurfaceView {
    fn create_surface(
        &self,
        instance: &wgpu::Instance,
    ) -> Result<Option<wgpu::Surface<'static>>, RenderError> {
        current().clone().map(|target| instance.create_surface(target).map_err(failure)).transpose()
    }

    fn size(&self) -> [u32; 2] {
        current().as_ref().map_or([0; 2], |target| target.size)
    }
}

/// The surface was made, resized or rotated.
#[unsafe(export_name = "Java_org_edgewise_editor_MainActivity_surfaceReady")]
extern "system" fn surface_ready(
    env: JNIEnv,
    _activity: JObject,
    surface: JObject,
    width: jint,
    height: jint,
) {
    // SAFETY: both pointers are valid during this call, and the window holds its own reference.
    let window = unsafe { NativeWindow::from_surface(env.get_raw(), surface.as_raw()) };
    *current() = window.map(|window| Target { window, size: [width, height].map(jint::unsigned_abs) });
    post(Event::Visible);
}

/// The surface must not be drawn on once this returns.
#[unsafe(export_name = "Java_org_edgewise_editor_MainActivity_surfaceGone")]
extern "system" fn surface_gone(_env: JNIEnv, _activity: JObject) {
    *current() = None;
    ENGINE.get().into_iter().for_each(lifecycle::hide);
}

#[unsafe(export_name = "Java_org_edgewise_editor_MainActivity_memoryLow")]
extern "system" fn memory_low(_env: JNIEnv, _activity: JObject) {
    post(Event::LowMemory);
}
