//! A wgpu surface that fills the window under the webview. Each platform only says where that surface comes from.

use std::time::{Duration, Instant};

use edgewise_display::Frame;
use edgewise_renderer::{Gpu, PixelRect, RenderError, Renderer};
use tauri::{WebviewWindow, window::Color};
use wgpu::CurrentSurfaceTexture as Acquired;

use super::{Event, Placement, Shown, Surface};
use crate::engine::{Engine, Message};

/// How long a covered or missing surface is left alone.
const PAUSE: Duration = Duration::from_millis(100);
/// After this many failures in a row, the fallback takes over.
const MOST_FAILURES: u32 = 5;

/// A platform's view. It is used from the engine's thread.
pub(super) trait Host: Send {
    /// Nothing, while the system has no surface to give.
    fn create_surface(
        &self,
        instance: &wgpu::Instance,
    ) -> Result<Option<wgpu::Surface<'static>>, RenderError>;

    /// In device pixels.
    fn size(&self) -> [u32; 2];
}

struct Swapchain<H> {
    surface: Option<wgpu::Surface<'static>>,
    /// The size that the surface is configured for, on the renderer's present device.
    configured: Option<[u32; 2]>,
    renderer: Option<Renderer>,
    instance: wgpu::Instance,
    host: H,
    engine: Engine,
    paused_until: Instant,
    failures: u32,
}

pub(super) fn attach(
    window: &WebviewWindow,
    engine: Engine,
    host: impl Host + 'static,
) -> tauri::Result<Box<dyn Surface>> {
    AsRef::<tauri::Webview>::as_ref(window).set_background_color(Some(Color(0, 0, 0, 0)))?;
    let descriptor = wgpu::InstanceDescriptor {
        // Vulkan drivers on Windows differ in how they share a window with the webview.
        backends: if cfg!(windows) { wgpu::Backends::DX12 } else { wgpu::Backends::all() },
        flags: wgpu::InstanceFlags::empty(),
        ..wgpu::InstanceDescriptor::new_without_display_handle()
    };
    Ok(Box::new(Swapchain {
        surface: None,
        configured: None,
        renderer: None,
        instance: wgpu::Instance::new(descriptor.with_env()),
        host,
        engine,
        paused_until: Instant::now(),
        failures: 0,
    }))
}

pub(super) fn failure(reason: impl ToString) -> RenderError {
    RenderError::Device { reason: reason.to_string() }
}

impl<H: Host> Swapchain<H> {
    /// Nothing, if the system cannot take a frame now.
    fn present(&mut self, frame: &Frame<'_>, placement: Placement) -> Result<Option<Shown>, RenderError> {
        if self.surface.is_none() {
            (self.surface, self.configured) = (self.host.create_surface(&self.instance)?, None);
        }
        let size = self.host.size();
        let Some(surface) = self.surface.as_ref().filter(|_| !size.contains(&0)) else { return Ok(None) };
        let renderer = match &mut self.renderer {
            Some(renderer) => renderer,
            none => none.insert(Renderer::new(Gpu::for_surface(&self.instance, surface)?)),
        };
        if self.configured != Some(size) {
            configure(surface, renderer.gpu(), size)?;
            self.configured = Some(size);
        }
        let texture = match surface.get_current_texture() {
            // Android calls every frame of a rotated screen suboptimal, and turns it itself.
            Acquired::Success(texture) | Acquired::Suboptimal(texture) => texture,
            Acquired::Timeout | Acquired::Occluded => return Ok(None),
            Acquired::Outdated => {
                self.configured = None;
                return Ok(None);
            }
            Acquired::Lost | Acquired::Validation => return Err(failure("the surface was lost")),
        };
        let view = texture.texture.create_view(&Default::default());
        let status = renderer.render_within(frame, &view, device_area(placement))?;
        renderer.gpu().queue().present(texture);
        Ok(Some(if status.exact { Shown::Exact } else { Shown::Provisional }))
    }

    fn pause(&mut self) -> Shown {
        self.paused_until = Instant::now() + PAUSE;
        let engine = self.engine.clone();
        std::thread::spawn(move || {
            std::thread::sleep(PAUSE);
            engine.post(Message::Wake);
        });
        Shown::Provisional
    }
}

fn device_area(Placement { x, y, width, height, pixel_ratio }: Placement) -> PixelRect {
    let [x0, y0, width, height] = [x, y, width, height].map(|length| (length * pixel_ratio).round() as i64);
    PixelRect { x0, y0, x1: x0 + width, y1: y0 + height }
}

fn configure(surface: &wgpu::Surface<'_>, gpu: &Gpu, [width, height]: [u32; 2]) -> Result<(), RenderError> {
    use wgpu::TextureFormat::{Bgra8Unorm, Rgba8Unorm};
    // Frames already hold sRGB values, which an sRGB format would encode twice.
    let formats = surface.get_capabilities(gpu.adapter()).formats;
    let format = [Bgra8Unorm, Rgba8Unorm].into_iter().find(|format| formats.contains(format));
    let (Some(format), Some(defaults)) = (format, surface.get_default_config(gpu.adapter(), width, height))
    else {
        return Err(failure("the surface has no 8-bit format"));
    };
    let present_mode = wgpu::PresentMode::AutoVsync;
    surface.configure(gpu.device(), &wgpu::SurfaceConfiguration { format, present_mode, ..defaults });
    Ok(())
}

impl<H: Host> Surface for Swapchain<H> {
    fn is_ready(&self) -> bool {
        self.paused_until <= Instant::now()
    }

    fn renderer(&mut self) -> Option<&mut Renderer> {
        self.renderer.as_mut()
    }

    fn show(&mut self, frame: &Frame<'_>, placement: Placement) -> Result<Shown, RenderError> {
        match self.present(frame, placement) {
            Ok(Some(shown)) => {
                self.failures = 0;
                Ok(shown)
            }
            Ok(None) => Ok(self.pause()),
            Err(RenderError::Device { .. }) if self.failures < MOST_FAILURES => {
                (self.surface, self.renderer, self.failures) = (None, None, self.failures + 1);
                Ok(self.pause())
            }
            Err(error) => Err(error),
        }
    }

    fn notice(&mut self, event: Event) -> bool {
        if let Event::Hidden(pending) = event {
            self.surface = None;
            drop(pending);
        }
        self.surface.is_none() || self.configured != Some(self.host.size())
    }
}
