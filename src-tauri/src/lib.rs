//! The shell: a Tauri window around the editor. It is the only place with Tauri types, and is not API.
//!
//! The webview is transparent, lies over the canvas and receives all input. It passes requests to the engine, a
//! thread that owns the editor and the renderer, and whose frames reach the screen through a platform's surface.
#![cfg_attr(target_os = "ios", allow(missing_docs, reason = "Tauri generates the entry point with none"))]

mod arguments;
mod clipboard;
mod commands;
#[cfg(desktop)]
mod desktop;
#[cfg(any(mobile, test))]
mod documents;
mod engine;
#[cfg(target_os = "linux")]
mod gtk_input;
#[cfg(target_os = "linux")]
mod input_method;
mod lifecycle;
#[cfg(debug_assertions)]
mod live_frontend;
#[cfg(mobile)]
mod mobile;
mod services;
mod surface;
mod window;

use clap::Parser;

use arguments::Arguments;

/// Runs the app until the user quits.
#[cfg_attr(mobile, tauri::mobile_entry_point)]
pub fn run() {
    #[cfg(target_os = "linux")]
    surface::prepare_process();
    let arguments = if cfg!(mobile) { Arguments::default() } else { Arguments::parse() };

    #[allow(unused_mut, reason = "only debug builds change it")]
    let mut context = tauri::generate_context!();
    #[cfg(debug_assertions)]
    live_frontend::install(&mut context);

    // The system may ask for files before there is a window, and its requests wait in the inbox.
    let (engine, inbox) = engine::Engine::new();
    let builder = tauri::Builder::default().manage(engine.clone());
    #[cfg(mobile)]
    let builder = mobile::install(builder);
    #[cfg(desktop)]
    let builder = builder
        .plugin(tauri_plugin_single_instance::init(window::serve_second_instance))
        .plugin(window::state_plugin());
    #[cfg(any(windows, target_os = "macos"))]
    let builder = builder.plugin(tauri_plugin_dialog::init());
    let app = builder
        .plugin(tauri_plugin_clipboard_manager::init())
        .invoke_handler(tauri::generate_handler![
            commands::connect,
            commands::send,
            commands::place_canvas,
            commands::watch_frames,
            commands::frame_painted,
            commands::print
        ])
        .on_window_event(window::on_event)
        .setup(move |app| {
            let window = window::create(app.handle())?;
            #[cfg(target_os = "linux")]
            input_method::keep_shortcut(&window)?;
            #[cfg(target_os = "linux")]
            gtk_input::forward(&window)?;
            let surface = surface::attach(&window, engine.clone());
            #[cfg(mobile)]
            mobile::start(&window)?;
            engine.start(inbox, window, surface, arguments);
            Ok(())
        })
        .build(context);
    match app {
        Ok(app) => app.run(lifecycle::on_event),
        Err(error) => {
            eprintln!("error: {error}");
            std::process::exit(1);
        }
    }
}
