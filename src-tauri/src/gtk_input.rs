//! Tells the page what WebKitGTK keeps from it about pens and trackpads. `frontend/src/webkitGtk.ts` listens.

use std::cell::Cell;

use gtk::{
    gdk::{self, AxisUse, EventTouchpadPinch, EventType, InputSource},
    glib::Propagation,
    prelude::*,
};
use tauri::WebviewWindow;

pub(crate) fn forward(window: &WebviewWindow) -> tauri::Result<()> {
    let page = window.clone();
    window.with_webview(move |webview| {
        crate::surface::forbid_magnifying(webview.inner().upcast_ref());
        webview.inner().add_events(gdk::EventMask::TOUCHPAD_GESTURE_MASK);
        let was_pen = Cell::new(false);
        webview.inner().connect_event(move |_, event| {
            let script = match event.event_type() {
                EventType::MotionNotify | EventType::ButtonPress => pen_script(event, &was_pen),
                _ if event.is_scroll_stop_event() => Some("dispatchEvent(new Event('gtklift'))".into()),
                _ => event.downcast_ref().and_then(pinch_script),
            };
            if let Some(Err(error)) = script.map(|script| page.eval(script)) {
                eprintln!("warning: input did not reach the page: {error}");
            }
            Propagation::Proceed
        });
    })
}

/// WebKit calls a pen a mouse, with no pressure. This goes ahead of each such event, and of the next by a true mouse.
fn pen_script(event: &gdk::Event, was_pen: &Cell<bool>) -> Option<String> {
    let source = event.source_device()?.source();
    let is_pen = matches!(source, InputSource::Pen | InputSource::Eraser);
    let pen = is_pen.then(|| {
        let pressure = event.axis(AxisUse::Pressure).unwrap_or(0.5);
        serde_json::json!({ "pressure": pressure, "eraser": source == InputSource::Eraser })
    });
    (was_pen.replace(is_pen) || is_pen).then(|| {
        format!("dispatchEvent(new CustomEvent('gtkpen', {{ detail: {} }}))", serde_json::json!(pen))
    })
}

/// A pinch, in the events that WebKit sends on Apple's systems.
fn pinch_script(pinch: &EventTouchpadPinch) -> Option<String> {
    let name = match i32::from(pinch.as_ref().phase) {
        gdk::ffi::GDK_TOUCHPAD_GESTURE_PHASE_BEGIN => "gesturestart",
        gdk::ffi::GDK_TOUCHPAD_GESTURE_PHASE_UPDATE => "gesturechange",
        _ => return None,
    };
    let ((x, y), scale) = (pinch.position(), pinch.scale());
    Some(format!(
        "document.elementFromPoint({x}, {y})?.dispatchEvent(Object.assign(
            new MouseEvent('{name}', {{ clientX: {x}, clientY: {y}, bubbles: true }}), {{ scale: {scale} }}))"
    ))
}
