//! Chooses between the platform's surface and the fallback, and stops both while the app is out of sight.

use std::{env, fs};

use edgewise_display::Frame;
use edgewise_renderer::{RenderError, Renderer};
use tauri::WebviewWindow;

use super::{Event, Placement, Shown, Surface, platform, webview::WebviewSurface};
use crate::engine::{Engine, data_folder};

#[derive(Default)]
struct Switch {
    native: Option<Box<dyn Surface>>,
    fallback: WebviewSurface,
    hidden: bool,
}

pub(crate) fn attach(window: &WebviewWindow, engine: Engine) -> Box<dyn Surface> {
    let wanted = chosen_surface(window).as_deref() != Some("webview");
    let native = wanted.then(|| platform::attach(window, engine).inspect_err(|error| warn(error)).ok());
    Box::new(Switch { native: native.flatten(), ..Switch::default() })
}

/// The editor reports a settings file that cannot be read.
fn chosen_surface(window: &WebviewWindow) -> Option<String> {
    env::var("EDGEWISE_SURFACE").ok().or_else(|| {
        let json = fs::read_to_string(data_folder(window)?.join("settings.json")).ok()?;
        let settings: serde_json::Value = serde_json::from_str(json.trim_start_matches('\u{feff}')).ok()?;
        Some(settings.get("surface")?.as_str()?.into())
    })
}

fn warn(error: &dyn std::error::Error) {
    eprintln!("warning: the canvas is drawn in the page, which is slow, because {error}");
}

impl Switch {
    fn current(&mut self) -> &mut dyn Surface {
        self.native.as_deref_mut().unwrap_or(&mut self.fallback)
    }

    /// Tiles, meshes and glyphs are all made again when they are needed.
    fn free_caches(&mut self) {
        if let Some(renderer) = self.renderer() {
            *renderer = Renderer::new(renderer.gpu().clone());
        }
    }
}

impl Surface for Switch {
    fn is_ready(&self) -> bool {
        !self.hidden && self.native.as_deref().unwrap_or(&self.fallback).is_ready()
    }

    fn renderer(&mut self) -> Option<&mut Renderer> {
        self.current().renderer()
    }

    fn show(&mut self, frame: &Frame<'_>, placement: Placement) -> Result<Shown, RenderError> {
        match self.current().show(frame, placement) {
            Err(error @ (RenderError::NoAdapter | RenderError::Device { .. })) if self.native.is_some() => {
                warn(&error);
                self.native = None;
                Ok(Shown::Provisional)
            }
            outcome => outcome,
        }
    }

    fn notice(&mut self, event: Event) -> bool {
        match event {
            Event::PageWatches(_) | Event::PagePainted => {
                self.fallback.notice(event) && self.native.is_none()
            }
            Event::Hidden(pending) => {
                self.hidden = true;
                // The system's thread waits for this, and need not wait for the caches.
                self.current().notice(Event::Hidden(pending));
                self.free_caches();
                false
            }
            Event::Visible => std::mem::take(&mut self.hidden) | self.current().notice(event),
            #[cfg(any(windows, target_vendor = "apple"))]
            Event::Resized => self.current().notice(event),
            #[cfg(mobile)]
            Event::LowMemory => {
                self.free_caches();
                false
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::{TryRecvError, channel};

    use edgewise_editor::{Config, Editor};
    use tauri::ipc::{Channel, InvokeResponseBody};

    use super::*;

    struct Broken(RenderError);

    impl Surface for Broken {
        fn is_ready(&self) -> bool {
            true
        }

        fn show(&mut self, _: &Frame<'_>, _: Placement) -> Result<Shown, RenderError> {
            Err(self.0.clone())
        }

        fn renderer(&mut self) -> Option<&mut Renderer> {
            None
        }
    }

    #[test]
    fn the_page_gets_the_frames_once_the_surface_has_failed() {
        let broken = |error| Switch { native: Some(Box::new(Broken(error))), ..Switch::default() };
        let mut editor = Editor::new(Config::default());
        let frame = editor.frame();
        let too_large = RenderError::Size { width: 9000, height: 9000 };
        let refused = broken(too_large.clone()).show(&frame, Placement::default());
        assert_eq!(refused.err(), Some(too_large), "the fallback could not draw that either");

        let mut switch = broken(RenderError::Device { reason: "lost".into() });
        let (sender, sent) = channel();
        let page = Channel::new(move |body| {
            sender.send(body).unwrap();
            Ok(())
        });
        assert!(!switch.notice(Event::PageWatches(page)));
        assert!(matches!(switch.show(&frame, Placement::default()), Ok(Shown::Provisional)));
        switch.show(&frame, Placement::default()).unwrap();
        let Ok(InvokeResponseBody::Raw(bytes)) = sent.try_recv() else { panic!("no frame was sent") };
        let size = frame.camera.size;
        assert_eq!(bytes.len(), 24 + size.area() as usize * 4);
        assert!(!switch.is_ready(), "one frame is on its way at a time");
    }

    #[test]
    fn nothing_is_drawn_while_hidden_and_a_frame_follows() {
        let mut switch = Switch::default();
        assert!(!switch.is_ready(), "no page watches yet");
        assert!(switch.notice(Event::PageWatches(Channel::new(|_| Ok(())))));
        assert!(switch.is_ready());

        let (pending, served) = channel();
        switch.notice(Event::Hidden(pending));
        assert_eq!(served.try_recv(), Err(TryRecvError::Disconnected));
        assert!(!switch.is_ready());
        assert!(switch.notice(Event::Visible));
        assert!(switch.is_ready());
    }
}
