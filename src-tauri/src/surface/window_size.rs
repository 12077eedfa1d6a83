//! A window's size, which can be read without waiting for the window's thread.

use std::sync::{Arc, Mutex};

use tauri::{PhysicalSize, WebviewWindow};

use super::Event;
use crate::engine::{Engine, Message};

pub(super) struct WindowSize(Arc<Mutex<[u32; 2]>>);

impl WindowSize {
    pub(super) fn follow(window: &WebviewWindow, engine: Engine, now: PhysicalSize<u32>) -> Self {
        let size = Self(Arc::new(Mutex::new(now.into())));
        let shared = size.0.clone();
        window.on_window_event(move |event| {
            use tauri::WindowEvent::{Resized, ScaleFactorChanged};
            if let (Resized(new) | ScaleFactorChanged { new_inner_size: new, .. }, Ok(mut size)) =
                (event, shared.lock())
            {
                *size = (*new).into();
                engine.post(Message::Surface(Event::Resized));
            }
        });
        size
    }

    pub(super) fn get(&self) -> [u32; 2] {
        self.0.lock().map_or([0; 2], |size| *size)
    }
}
