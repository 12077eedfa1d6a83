//! Documents and links on Android and iOS. The editor is given [working copies](crate::mirror) of documents.

#[cfg_attr(target_os = "android", path = "android.rs")]
#[cfg_attr(target_os = "ios", path = "ios.rs")]
mod platform;

use std::{
    error::Error,
    fmt::Display,
    fs, io,
    path::PathBuf,
    sync::{
        Mutex,
        mpsc::{Receiver, Sender, channel},
    },
};

use edgewise_editor::host::{FilesRequest, PathDialog, PathMode};
use notify::{RecursiveMode, Watcher};
use tauri::{AppHandle, Builder, Manager, Url, WebviewWindow, Wry};

use crate::{
    engine::{Engine, data_folder},
    mirror::{Document, Mirror},
};
use platform::System;
pub(crate) use platform::open_link;

/// Providers may be slow, so all of this happens in turn on a thread of its own.
enum Task {
    Picked { id: u32, documents: Vec<io::Result<Document>>, replace: bool },
    Open(Vec<Url>),
    Push,
    Refresh,
}

/// Tasks wait here until there is a window.
struct Tasks(Sender<Task>, Mutex<Option<Receiver<Task>>>);

fn post(app: &AppHandle, task: Task) {
    // Sending fails only while the process exits.
    app.state::<Tasks>().0.send(task).ok();
}

pub(crate) fn install(builder: Builder<Wry>) -> Builder<Wry> {
    let (sender, tasks) = channel();
    platform::install(builder).manage(Tasks(sender, Mutex::new(Some(tasks))))
}

pub(crate) fn start(window: &WebviewWindow) -> Result<(), Box<dyn Error>> {
    let root = data_folder(window).ok_or("the app has no data folder")?.join("documents");
    fs::create_dir_all(&root)?;
    let app = window.app_handle().clone();
    // Watching catches every writer: saves, exports and libraries.
    let watching = app.clone();
    let mut watcher = notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
        if !event.is_ok_and(|event| event.kind.is_access()) {
            post(&watching, Task::Push);
        }
    })?;
    watcher.watch(&root, RecursiveMode::Recursive)?;
    let tasks = app.state::<Tasks>().1.lock().ok().and_then(|mut tasks| tasks.take());
    refresh(&app);
    let engine = app.state::<Engine>().inner().clone();
    let mut documents = Documents { root, engine, system: System::new(&app), failed: Vec::new() };
    std::thread::spawn(move || {
        let _watcher = watcher;
        tasks.into_iter().flatten().for_each(|task| documents.serve(task));
    });
    Ok(())
}

pub(crate) fn pick(window: &WebviewWindow, id: u32, dialog: &PathDialog) {
    let (app, replace) = (window.app_handle().clone(), matches!(dialog.mode, PathMode::Save { .. }));
    let answer = move |documents| post(&app, Task::Picked { id, documents, replace });
    platform::pick(window, dialog.mode.clone(), Box::new(answer));
}

/// Gets no documents if the user cancels.
type Answer = Box<dyn FnOnce(Vec<io::Result<Document>>) + Send>;

/// Opens what another app handed over.
pub(crate) fn open(app: &AppHandle, urls: Vec<Url>) {
    post(app, Task::Open(urls));
}

/// Looks for what other apps changed, and tries failed writes again.
pub(crate) fn refresh(app: &AppHandle) {
    post(app, Task::Refresh);
}

struct Documents {
    root: PathBuf,
    engine: Engine,
    system: System,
    /// Copies that could not be sent, with the time when each was saved. Only a new save or a refresh tries again.
    failed: Vec<(PathBuf, Option<std::time::SystemTime>)>,
}

impl Documents {
    fn serve(&mut self, task: Task) {
        match task {
            Task::Picked { id, documents, replace } => {
                self.engine.request(FilesRequest::Picked { id, paths: self.copies(documents, replace) });
            }
            Task::Open(urls) => {
                let documents = urls.iter().map(|url| self.system.document(url.as_str())).collect();
                self.engine
                    .request(FilesRequest::Launch { paths: self.copies(documents, false), action: None });
            }
            Task::Push => self.push(),
            Task::Refresh => {
                self.failed.clear();
                self.push();
                // A document that is out of reach matters only once it is saved, and that is reported.
                Mirror::recent(&self.root).iter_mut().for_each(|mirror| drop(mirror.pull(&self.system)));
            }
        }
    }

    fn copies(&self, documents: Vec<io::Result<Document>>, replace: bool) -> Vec<PathBuf> {
        let copy = |document: io::Result<Document>| {
            let mut mirror = Mirror::of(&self.root, document?, replace)?;
            mirror.pull(&self.system).map(|()| mirror.path())
        };
        documents
            .into_iter()
            .filter_map(|document| copy(document).map_err(|error| self.report(error)).ok())
            .collect()
    }

    fn push(&mut self) {
        for mut mirror in Mirror::recent(&self.root) {
            let path = mirror.path();
            let save = (path.clone(), fs::metadata(&path).and_then(|data| data.modified()).ok());
            if !self.failed.contains(&save)
                && let Err(error) = mirror.push(&self.system)
            {
                self.report(format_args!("{}: {error}", path.file_name().unwrap_or_default().display()));
                self.failed.push(save);
            }
        }
    }

    fn report(&self, reason: impl Display) {
        self.engine.request(FilesRequest::Failure { reason: reason.to_string() });
    }
}
