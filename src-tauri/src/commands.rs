//! All that the page can ask of the shell.

use edgewise_editor::host::{FilesRequest, Request, Service, Update};
use tauri::{State, WebviewWindow, ipc::Channel};

use crate::{
    engine::{Engine, Message},
    surface::{Event, Placement},
};

#[tauri::command]
pub(crate) fn connect(engine: State<'_, Engine>, updates: Channel<Vec<Update>>) {
    engine.post(Message::Connect(updates));
}

#[tauri::command]
pub(crate) fn send(engine: State<'_, Engine>, mut requests: Vec<Request>) {
    // Paths come only from the shell: from its dialogs, a drop or the command line.
    requests.retain(|request| !matches!(request, Request::Files(_)));
    engine.post(Message::Requests(requests));
}

#[tauri::command]
pub(crate) fn place_canvas(
    engine: State<'_, Engine>,
    x: f64,
    y: f64,
    width: f64,
    height: f64,
    pixel_ratio: f64,
) {
    engine.post(Message::Place(Placement { x, y, width, height, pixel_ratio }));
}

#[tauri::command]
pub(crate) fn watch_frames(engine: State<'_, Engine>, frames: Channel) {
    engine.post(Message::Surface(Event::PageWatches(frames)));
}

#[tauri::command]
pub(crate) fn frame_painted(engine: State<'_, Engine>) {
    engine.post(Message::Surface(Event::PagePainted));
}

/// Stands in for `window.print` in the webviews that lack it. It is asynchronous to keep off the main thread.
#[tauri::command(async)]
pub(crate) fn print(window: WebviewWindow, engine: State<'_, Engine>) {
    #[cfg(desktop)]
    let shown = window.print();
    #[cfg(mobile)]
    let shown = crate::mobile::print(&window);
    if shown.is_err() {
        engine.request(FilesRequest::Unavailable { service: Service::Printing });
    }
}
