//! What the system does to the whole app: suspending, resuming, ending it, and asking it to open files.

use std::{sync::mpsc::channel, time::Duration};

use edgewise_editor::host::{FilesRequest, Request};
use tauri::{AppHandle, Manager, RunEvent};

use crate::{
    engine::{Engine, Message},
    surface::Event,
};

/// Android and iOS end an app whose main thread stands still for about five seconds.
const LONGEST_WAIT: Duration = Duration::from_secs(3);

pub(crate) fn on_event(app: &AppHandle, event: RunEvent) {
    let engine = app.state::<Engine>();
    match event {
        // An exit with a code is the editor's own, after it has asked about unsaved work.
        RunEvent::ExitRequested { code: None, api, .. } if cfg!(desktop) => {
            api.prevent_exit();
            engine.request(Request::action("quit"));
        }
        // Quitting from the Dock, or closing an activity, cannot be refused.
        RunEvent::Exit if cfg!(any(mobile, target_os = "macos")) => suspend(&engine),
        #[cfg(target_os = "macos")]
        RunEvent::Opened { urls } => {
            let paths = urls.iter().filter_map(|url| url.to_file_path().ok()).collect();
            engine.request(FilesRequest::Launch { paths, action: None });
        }
        #[cfg(mobile)]
        RunEvent::Opened { urls } => crate::mobile::open(app, urls),
        _ => {}
    }
}

/// Returns when the journal is on the disk, because the process may be stopped straight after.
pub(crate) fn suspend(engine: &Engine) {
    engine.request(FilesRequest::Suspend);
    hide(engine);
}

/// Returns when the engine has served all earlier messages and stopped drawing.
pub(crate) fn hide(engine: &Engine) {
    let (pending, served) = channel();
    engine.post(Message::Surface(Event::Hidden(pending)));
    served.recv_timeout(LONGEST_WAIT).ok();
}

pub(crate) fn resume(engine: &Engine) {
    engine.post(Message::Surface(Event::Visible));
    engine.request(FilesRequest::Resume);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suspending_has_the_journal_flushed_before_the_system_is_let_go() {
        let (engine, inbox) = Engine::new();
        let system = std::thread::spawn(move || suspend(&engine));
        let Ok(Message::Requests(first)) = inbox.recv() else { panic!("a request comes first") };
        assert!(matches!(first[..], [Request::Files(FilesRequest::Suspend)]));
        assert!(matches!(inbox.recv(), Ok(Message::Surface(Event::Hidden(_)))));
        system.join().unwrap();
    }
}
