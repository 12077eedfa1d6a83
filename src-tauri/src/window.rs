//! The window, and what the system tells it.

use tauri::{
    AppHandle, DragDropEvent, Manager, Url, WebviewUrl, WebviewWindow, WebviewWindowBuilder, Window,
    WindowEvent, webview::NewWindowResponse,
};

use edgewise_editor::host::Request;

use crate::{
    engine::{Engine, Message},
    lifecycle,
};

const LABEL: &str = "main";

pub(crate) fn create(app: &AppHandle) -> tauri::Result<WebviewWindow> {
    let builder = WebviewWindowBuilder::new(app, LABEL, WebviewUrl::default())
        .on_navigation(is_own_page)
        .on_new_window(|_, _| NewWindowResponse::Deny);
    #[cfg(desktop)]
    let builder = builder.title("Edgewise").inner_size(1280.0, 800.0).min_inner_size(600.0, 420.0);
    #[cfg(windows)]
    let builder = builder.transparent(true).browser_accelerator_keys(false);
    // The page cancels the zoom, but without this it would not hear of a trackpad's pinch.
    #[cfg(windows)]
    let builder = builder.zoom_hotkeys_enabled(true);
    // Here and not later, because Android makes the webview again from these settings with each new activity.
    #[cfg(target_os = "android")]
    let builder = builder.transparent(true);
    #[cfg(any(target_vendor = "apple", target_os = "android"))]
    let builder =
        builder.initialization_script("window.print = () => window.__TAURI_INTERNALS__.invoke('print')");
    builder.build()
}

fn is_own_page(url: &Url) -> bool {
    url.scheme() == "tauri" || url.host_str() == Some("tauri.localhost")
}

pub(crate) fn on_event(window: &Window, event: &WindowEvent) {
    let engine = window.state::<Engine>();
    match event {
        WindowEvent::CloseRequested { api, .. } => {
            api.prevent_close();
            engine.request(Request::action("quit"));
        }
        WindowEvent::Focused(true) => lifecycle::resume(&engine),
        #[cfg(mobile)]
        WindowEvent::Resumed => lifecycle::resume(&engine),
        #[cfg(mobile)]
        WindowEvent::Suspended => lifecycle::suspend(&engine),
        WindowEvent::DragDrop(DragDropEvent::Drop { paths, position }) => {
            // GTK reports logical pixels here, whatever the type says.
            let scale = if cfg!(target_os = "linux") { 1.0 } else { window.scale_factor().unwrap_or(1.0) };
            engine.post(Message::Drop(paths.clone(), [position.x / scale, position.y / scale]));
        }
        _ => {}
    }
}

/// Remembers the window's size and place, but never starts in full screen.
#[cfg(desktop)]
pub(crate) fn state_plugin() -> tauri::plugin::TauriPlugin<tauri::Wry> {
    use tauri_plugin_window_state::{Builder, StateFlags};
    Builder::new().with_state_flags(StateFlags::SIZE | StateFlags::POSITION | StateFlags::MAXIMIZED).build()
}

#[cfg(desktop)]
pub(crate) fn serve_second_instance(app: &AppHandle, arguments: Vec<String>, folder: String) {
    use clap::Parser;
    let arguments = crate::Arguments::try_parse_from(arguments).unwrap_or_default();
    app.state::<Engine>().request(arguments.request(folder.as_ref()));
    // A window manager may refuse the focus; the files open all the same.
    if let Some(window) = app.get_webview_window(LABEL) {
        window.unminimize().and_then(|()| window.set_focus()).ok();
    }
}
