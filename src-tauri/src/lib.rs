//! The shell: a Tauri window around the editor. It is the only place with Tauri types.
//!
//! The webview is transparent, lies over the canvas and receives all input. It passes requests to the engine, a
//! thread that owns the editor and the renderer, and whose frames reach the screen through a platform's surface.

mod arguments;
mod commands;
mod engine;
#[cfg(debug_assertions)]
mod live_frontend;
mod services;
mod surface;
mod window;

use clap::Parser;
use tauri::{Manager, RunEvent};

use arguments::Arguments;

/// Runs the app until the user quits.
pub fn run() {
    surface::prepare_process();
    let arguments = Arguments::parse();

    #[allow(unused_mut, reason = "only debug builds change it")]
    let mut context = tauri::generate_context!();
    #[cfg(debug_assertions)]
    live_frontend::install(&mut context);

    let builder = tauri::Builder::default();
    #[cfg(desktop)]
    let builder = builder
        .plugin(tauri_plugin_single_instance::init(window::serve_second_instance))
        .plugin(window::state_plugin());
    let app = builder
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_clipboard_manager::init())
        .invoke_handler(tauri::generate_handler![commands::connect, commands::send, commands::place_canvas])
        .on_window_event(window::on_event)
        .setup(move |app| {
            let (engine, inbox) = engine::Engine::new();
            app.manage(engine.clone());
            let window = window::create(app.handle())?;
            let surface = surface::attach(&window, engine.clone())?;
            engine.start(inbox, window, surface, arguments);
            Ok(())
        })
        .build(context);
    match app {
        Ok(app) => app.run(on_run_event),
        Err(error) => {
            eprintln!("error: {error}");
            std::process::exit(1);
        }
    }
}

fn on_run_event(app: &tauri::AppHandle, event: RunEvent) {
    // An exit with a code is the editor's own, after it has asked about unsaved work.
    if let RunEvent::ExitRequested { code: None, api, .. } = event {
        api.prevent_exit();
        app.state::<engine::Engine>().request(edgewise_editor::Request::action("quit"));
    }
}
