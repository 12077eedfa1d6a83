//! Android's Storage Access Framework, through `EdgewisePlugin.kt`. A document's handle is its content URI.

use std::{
    io::{self, ErrorKind},
    path::Path,
};

use edgewise_codec::Limit;
use edgewise_editor::host::PathMode;
use serde::{Deserialize, de::DeserializeOwned};
use serde_json::{Value, json};
use tauri::{
    AppHandle, Builder, Manager, Url, WebviewWindow, Wry,
    plugin::{PluginHandle, mobile::PluginInvokeError},
};

use super::Answer;
use crate::documents::{self, Document};

struct Kotlin(PluginHandle<Wry>);

/// The page has no permission for the plugin.
pub(crate) fn install(builder: Builder<Wry>) -> Builder<Wry> {
    let plugin = tauri::plugin::Builder::<Wry>::new("edgewise").setup(|app, api| {
        app.manage(Kotlin(api.register_android_plugin("org.edgewise.editor", "EdgewisePlugin")?));
        Ok(())
    });
    builder.plugin(plugin.build())
}

pub(crate) fn open_link(window: &WebviewWindow, link: &Url) -> io::Result<()> {
    System::new(window.app_handle()).run("openLink", json!({ "uri": link }))
}

pub(crate) fn set_full_screen(window: &WebviewWindow, on: bool) -> io::Result<()> {
    System::new(window.app_handle()).run(if on { "enterFullScreen" } else { "leaveFullScreen" }, json!({}))
}

pub(crate) fn print(window: &WebviewWindow) -> io::Result<()> {
    System::new(window.app_handle()).run("print", json!({}))
}

pub(super) fn pick(window: &WebviewWindow, mode: PathMode, answer: Answer) {
    #[derive(Deserialize)]
    struct Picked {
        uris: Vec<Url>,
    }
    let system = System::new(window.app_handle());
    let arguments = match mode {
        PathMode::Save { name, .. } => json!({ "name": name }),
        mode => json!({ "many": mode == PathMode::OpenMany, "folder": mode == PathMode::Folder }),
    };
    // The call returns when the picker closes.
    std::thread::spawn(move || match system.call("pick", arguments) {
        Ok(Picked { uris }) => answer(uris.iter().map(|uri| system.document(uri)).collect()),
        Err(error) => answer(vec![Err(error)]),
    });
}

/// The codes are those of `Documents.kt`.
fn failure(error: PluginInvokeError) -> io::Error {
    let PluginInvokeError::InvokeRejected(rejection) = error else { return io::Error::other(error) };
    let kind = match rejection.code.as_deref() {
        Some("denied") => ErrorKind::PermissionDenied,
        Some("missing") => ErrorKind::NotFound,
        Some("full") => ErrorKind::StorageFull,
        Some("unreachable") => ErrorKind::NotConnected,
        _ => ErrorKind::Other,
    };
    io::Error::new(kind, rejection.message.unwrap_or_default())
}

pub(super) struct System(AppHandle);

impl System {
    pub(super) fn new(app: &AppHandle) -> Self {
        Self(app.clone())
    }

    pub(super) fn document(&self, uri: &Url) -> io::Result<Document> {
        #[derive(Deserialize)]
        struct Kept {
            name: String,
        }
        // Another app must not be able to name this one's private files.
        if uri.scheme() != "content" {
            return Err(ErrorKind::PermissionDenied.into());
        }
        let Kept { name } = self.call("keep", json!({ "uri": uri }))?;
        Ok(Document { identity: uri.to_string(), handle: uri.to_string(), name })
    }

    fn call<T: DeserializeOwned>(&self, command: &str, arguments: Value) -> io::Result<T> {
        self.0.state::<Kotlin>().0.run_mobile_plugin(command, arguments).map_err(failure)
    }

    fn run(&self, command: &str, arguments: Value) -> io::Result<()> {
        self.call::<Value>(command, arguments).map(drop)
    }
}

impl documents::System for System {
    fn download(&self, handle: &str, to: &Path) -> io::Result<()> {
        self.run("download", json!({ "uri": handle, "file": to, "limit": Limit::FileSize.maximum() }))
    }

    fn upload(&self, from: &Path, handle: &str) -> io::Result<()> {
        self.run("upload", json!({ "uri": handle, "file": from }))
    }

    fn add(&self, from: &Path, folder: &str, name: &str) -> io::Result<()> {
        self.run("add", json!({ "uri": folder, "file": from, "name": name }))
    }
}
