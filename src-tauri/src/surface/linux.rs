//! Linux: frames are drawn off screen, read back, and painted in a GTK drawing area under the webview.
//!
//! A wgpu surface on the window flickers, and a native child window works only on X11. This way is right on X11,
//! Wayland and HiDPI screens.
#![allow(
    unsafe_code,
    reason = "the environment is set before any thread starts, cairo borrows the frame, and WebKit keeps raw data"
)]

use std::{
    cell::RefCell,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    thread::JoinHandle,
};

use edgewise_display::Frame;
use edgewise_renderer::{Gpu, PixelRect, Pixels, RenderError, Renderer};
use gtk::{cairo, glib, prelude::*};
use tauri::{WebviewWindow, window::Color};

use super::{Placement, Shown, Surface};
use crate::engine::{Engine, Message};

thread_local! {
    /// Widgets cannot leave GTK's thread, so work sent there finds the area here.
    static AREA: RefCell<Option<gtk::DrawingArea>> = const { RefCell::new(None) };
}

/// Users with NVIDIA drivers often set these, and either makes the webview opaque, which hides the canvas.
pub(crate) fn prepare_process() {
    for name in ["WEBKIT_DISABLE_DMABUF_RENDERER", "WEBKIT_DISABLE_COMPOSITING_MODE"] {
        if std::env::var_os(name).is_some() {
            // SAFETY: this is the first thing that the program does, so no other thread exists.
            unsafe {
                std::env::remove_var(name);
                std::env::set_var("WEBKIT_DMABUF_RENDERER_FORCE_SHM", "1");
            }
        }
    }
}

/// The newest frame, shared between the engine and GTK.
#[derive(Default)]
struct Picture {
    bytes: Vec<u8>,
    size: [u32; 2],
    placement: Placement,
    /// Whether GTK has yet to paint it. Drawing faster than the screen shows would only take time from input.
    waiting: bool,
}

impl Picture {
    /// Returns the part that differs from before.
    fn update(&mut self, pixels: &Pixels<'_>) -> PixelRect {
        let (size, mut changed) = ([pixels.width, pixels.height], pixels.status.changed);
        let row_length = pixels.width as usize * 4;
        if self.size != size {
            self.size = size;
            self.bytes.resize(row_length * pixels.height as usize, 0);
            changed = PixelRect { x0: 0, y0: 0, x1: pixels.width.into(), y1: pixels.height.into() };
        }
        let columns = changed.x0 as usize * 4..changed.x1 as usize * 4;
        for row in changed.y0 as usize..changed.y1 as usize {
            let source = &pixels.bytes[row * pixels.stride..][columns.clone()];
            self.bytes[row * row_length..][columns.clone()].copy_from_slice(source);
        }
        changed
    }

    fn paint(&mut self, context: &cairo::Context) -> Result<(), cairo::Error> {
        let [width, height] = self.size.map(|length| length as i32);
        let Placement { x, y, pixel_ratio, .. } = self.placement;
        // SAFETY: the bytes hold `height` rows of this length, and the surface is finished while they are borrowed.
        let surface = unsafe {
            let bytes = self.bytes.as_mut_ptr();
            cairo::ImageSurface::create_for_data_unsafe(bytes, cairo::Format::Rgb24, width, height, width * 4)
        }?;
        surface.set_device_scale(pixel_ratio, pixel_ratio);
        let whole = |position: f64| (position * pixel_ratio).round() / pixel_ratio;
        let painted = context.set_source_surface(&surface, whole(x), whole(y)).and_then(|()| {
            // A plain copy within the picture: blending or padding takes the X server's slow path.
            context.set_operator(cairo::Operator::Source);
            let logical = |pixels: i32| f64::from(pixels) / pixel_ratio;
            context.rectangle(whole(x), whole(y), logical(width), logical(height));
            context.fill()
        });
        surface.finish();
        painted
    }
}

#[derive(Clone, Default)]
struct SharedPicture(Arc<Mutex<Picture>>);

impl SharedPicture {
    fn lock(&self) -> MutexGuard<'_, Picture> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

struct DrawingAreaSurface {
    picture: SharedPicture,
    starting: Option<JoinHandle<Result<Renderer, RenderError>>>,
    renderer: Option<Renderer>,
}

pub(crate) fn attach(window: &WebviewWindow, engine: Engine) -> tauri::Result<Box<dyn Surface>> {
    // The adapter opens while the page and the file load.
    let starting = Some(std::thread::spawn(|| Gpu::headless().map(Renderer::new)));
    let picture = SharedPicture::default();
    let painted = picture.clone();
    AsRef::<tauri::Webview>::as_ref(window).set_background_color(Some(Color(0, 0, 0, 0)))?;
    window.with_webview(move |webview| put_area_under(webview.inner().upcast_ref(), painted, engine))?;
    Ok(Box::new(DrawingAreaSurface { picture, starting, renderer: None }))
}

fn put_area_under(webview: &gtk::Widget, picture: SharedPicture, engine: Engine) {
    let Some(column) = webview.parent().and_downcast::<gtk::Box>() else { return };
    let area = gtk::DrawingArea::new();
    area.connect_draw(move |_, context| {
        let mut picture = picture.lock();
        if !picture.bytes.is_empty()
            && let Err(error) = picture.paint(context)
        {
            eprintln!("warning: the canvas was not painted: {error}");
        }
        if std::mem::take(&mut picture.waiting) {
            engine.post(Message::Wake);
        }
        glib::Propagation::Proceed
    });
    let overlay = gtk::Overlay::new();
    column.remove(webview);
    overlay.add(&area);
    overlay.add_overlay(webview);
    column.pack_start(&overlay, true, true, 0);
    overlay.show_all();
    webview.grab_focus();
    AREA.set(Some(area));
}

/// On a pinch WebKit would magnify the chrome, and slide it off the canvas. It has no setting against that.
pub(crate) fn forbid_magnifying(webview: &gtk::Widget) {
    // SAFETY: WebKit keeps a `GtkGestureZoom` under this key for as long as the webview lives.
    let gesture: Option<gtk::GestureZoom> = unsafe {
        let stored = webview.data::<gtk::ffi::GtkGestureZoom>("wk-view-zoom-gesture");
        stored.map(|gesture| glib::translate::from_glib_none(gesture.as_ptr()))
    };
    if let Some(gesture) = gesture {
        gesture.set_propagation_phase(gtk::PropagationPhase::None);
    }
}

impl DrawingAreaSurface {
    fn started(&mut self) -> Result<&mut Renderer, RenderError> {
        let renderer = match (self.renderer.take(), self.starting.take()) {
            (Some(renderer), _) => renderer,
            (None, Some(starting)) => starting.join().unwrap_or(Err(RenderError::NoAdapter))?,
            (None, None) => Renderer::new(Gpu::headless()?),
        };
        Ok(self.renderer.insert(renderer))
    }
}

impl Surface for DrawingAreaSurface {
    fn is_ready(&self) -> bool {
        !self.picture.lock().waiting
    }

    fn renderer(&mut self) -> Option<&mut Renderer> {
        self.renderer.as_mut()
    }

    fn show(&mut self, frame: &Frame<'_>, placement: Placement) -> Result<Shown, RenderError> {
        let shared = self.picture.clone();
        let pixels = self.started()?.render(frame)?;
        let mut picture = shared.lock();
        let changed = picture.update(&pixels);
        let moved = std::mem::replace(&mut picture.placement, placement) != placement;
        if moved || !changed.is_empty() {
            picture.waiting = true;
            drop(picture);
            glib::MainContext::default().invoke(move || queue_draw(placement, (!moved).then_some(changed)));
        }
        Ok(if pixels.status.exact { Shown::Exact } else { Shown::Provisional })
    }
}

fn queue_draw(placement: Placement, part: Option<PixelRect>) {
    AREA.with_borrow(|area| match (area, part) {
        (Some(area), Some(part)) => {
            let logical = |pixels: i64| pixels as f64 / placement.pixel_ratio;
            let (left, top) = (placement.x + logical(part.x0), placement.y + logical(part.y0));
            let (width, height) = (logical(part.x1 - part.x0), logical(part.y1 - part.y0));
            area.queue_draw_area(left as i32 - 1, top as i32 - 1, width as i32 + 3, height as i32 + 3);
        }
        (Some(area), None) => area.queue_draw(),
        (None, _) => {}
    });
}
