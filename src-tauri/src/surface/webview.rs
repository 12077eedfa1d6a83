//! The fallback that works anywhere: frames are drawn off screen, and the page paints them. It is slow.

use edgewise_display::Frame;
use edgewise_renderer::{Gpu, PixelRect, Pixels, RenderError, Renderer};
use tauri::ipc::{Channel, InvokeResponseBody};

use super::{Event, Placement, Shown, Surface};

#[derive(Default)]
pub(super) struct WebviewSurface {
    renderer: Option<Renderer>,
    page: Option<Channel>,
    /// The size of the picture that the page holds.
    sent: Option<[u32; 2]>,
    /// One frame is on its way at a time, so that a slow page shows the newest and not a backlog.
    painting: bool,
}

impl Surface for WebviewSurface {
    fn is_ready(&self) -> bool {
        self.page.is_some() && !self.painting
    }

    fn renderer(&mut self) -> Option<&mut Renderer> {
        self.renderer.as_mut()
    }

    fn show(&mut self, frame: &Frame<'_>, _placement: Placement) -> Result<Shown, RenderError> {
        let renderer = self.renderer.take().map_or_else(|| Gpu::headless().map(Renderer::new), Ok)?;
        let pixels = self.renderer.insert(renderer).render(frame)?;
        let size = [pixels.width, pixels.height];
        let whole = PixelRect { x0: 0, y0: 0, x1: pixels.width.into(), y1: pixels.height.into() };
        let changed = if self.sent.replace(size) == Some(size) { pixels.status.changed } else { whole };
        if let Some(page) = self.page.as_ref().filter(|_| !changed.is_empty()) {
            // A page that is gone watches again when it is back.
            self.painting = page.send(InvokeResponseBody::Raw(encode(&pixels, changed))).is_ok();
        }
        Ok(if pixels.status.exact { Shown::Exact } else { Shown::Provisional })
    }

    fn notice(&mut self, event: Event) -> bool {
        match event {
            Event::PageWatches(page) => (self.page, self.sent, self.painting) = (Some(page), None, false),
            Event::PagePainted => self.painting = false,
            _ => {}
        }
        self.sent.is_none()
    }
}

/// The form that `frontend/src/canvas/frames.ts` reads.
fn encode(pixels: &Pixels<'_>, part: PixelRect) -> Vec<u8> {
    let header = [pixels.width, pixels.height, part.x0 as u32, part.y0 as u32, part.width(), part.height()];
    let mut bytes = header.map(u32::to_le_bytes).concat();
    bytes.reserve_exact(part.width() as usize * part.height() as usize * 4);
    for row in pixels.bytes.chunks(pixels.stride).skip(part.y0 as usize).take(part.height() as usize) {
        bytes.extend_from_slice(&row[part.x0 as usize * 4..part.x1 as usize * 4]);
    }
    bytes
}
