//! What Android and iOS do in ways of their own: [documents](crate::documents), links, full screen and printing.

#[cfg(target_os = "android")]
mod android;

use std::{error::Error, io, path::PathBuf, sync::Arc, thread};

use edgewise_editor::host::{FilesRequest, PathDialog, Provider, Service};
use tauri::{AppHandle, Manager, Url, WebviewWindow};

#[cfg(target_os = "ios")]
use crate::surface::ios as platform;
use crate::{
    documents::{Document, Documents},
    engine::{Engine, data_folder},
};
#[cfg(target_os = "android")]
use android as platform;
use platform::System;
pub(crate) use platform::{install, open_link, print, set_full_screen};

type Shared = Arc<Documents<System>>;

/// Gets no documents if the user cancels.
pub(crate) type Answer = Box<dyn FnOnce(Vec<io::Result<Document>>) + Send>;

pub(crate) fn start(window: &WebviewWindow) -> Result<(), Box<dyn Error>> {
    let folder = data_folder(window).ok_or("the app has no data folder")?;
    window.manage(Shared::new(Documents::new(&folder, System::new(window.app_handle()))));
    #[cfg(target_os = "ios")]
    platform::fill_the_window(window)?;
    Ok(())
}

pub(crate) fn provider(window: &WebviewWindow) -> Arc<dyn Provider> {
    window.state::<Shared>().inner().clone()
}

pub(crate) fn pick(window: &WebviewWindow, id: u32, dialog: &PathDialog) {
    let app = window.app_handle().clone();
    let answer = move |documents| {
        thread::spawn(move || {
            app.state::<Engine>().request(FilesRequest::Picked { id, paths: admit(&app, documents) });
        });
    };
    platform::pick(window, dialog.mode.clone(), Box::new(answer));
}

/// Opens what another app handed over.
pub(crate) fn open(app: &AppHandle, urls: Vec<Url>) {
    let app = app.clone();
    thread::spawn(move || {
        let system = System::new(&app);
        let paths = admit(&app, urls.iter().map(|url| system.document(url)).collect());
        app.state::<Engine>().request(FilesRequest::Launch { paths, action: None });
    });
}

/// It may wait for a slow provider, so it is kept off the main thread.
fn admit(app: &AppHandle, documents: Vec<io::Result<Document>>) -> Vec<PathBuf> {
    let count = documents.len();
    let paths: Vec<_> = documents
        .into_iter()
        .filter_map(|document| app.state::<Shared>().admit(document.ok()?).ok())
        .collect();
    if paths.len() < count {
        app.state::<Engine>().request(FilesRequest::Unavailable { service: Service::Document });
    }
    paths
}
