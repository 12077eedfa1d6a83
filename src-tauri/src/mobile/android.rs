//! Android's Storage Access Framework, through `EdgewisePlugin.kt`. A document's handle is its content URI.

use std::{
    fs::File,
    io::{self, Read, Write},
};

use edgewise_editor::host::PathMode;
use serde::{Deserialize, de::DeserializeOwned};
use serde_json::{Value, json};
use tauri::{AppHandle, Builder, Manager, Url, WebviewWindow, Wry, plugin::PluginHandle};
use tauri_plugin_fs::{FilePath, FsExt, OpenOptions};

use super::Answer;
use crate::mirror::{Document, Provider};

struct Kotlin(PluginHandle<Wry>);

/// The page has no permission for either plugin.
pub(super) fn install(builder: Builder<Wry>) -> Builder<Wry> {
    let plugin = tauri::plugin::Builder::<Wry>::new("edgewise").setup(|app, api| {
        app.manage(Kotlin(api.register_android_plugin("org.edgewise.editor", "EdgewisePlugin")?));
        Ok(())
    });
    builder.plugin(tauri_plugin_fs::init()).plugin(plugin.build())
}

pub(crate) fn open_link(window: &WebviewWindow, link: &Url) -> io::Result<()> {
    System::new(window.app_handle()).call::<Value>("openLink", json!({ "uri": link })).map(drop)
}

pub(super) fn pick(window: &WebviewWindow, mode: PathMode, answer: Answer) {
    #[derive(Deserialize)]
    struct Picked {
        uris: Vec<String>,
    }
    let system = System::new(window.app_handle());
    let arguments = match mode {
        PathMode::Save { name } => json!({ "name": name }),
        mode => json!({ "many": mode == PathMode::OpenMany }),
    };
    // The call returns when the picker closes.
    std::thread::spawn(move || match system.call("pick", arguments) {
        Ok(Picked { uris }) => answer(uris.iter().map(|uri| system.document(uri)).collect()),
        Err(error) => answer(vec![Err(error)]),
    });
}

pub(super) struct System(AppHandle);

impl System {
    pub(super) fn new(app: &AppHandle) -> Self {
        Self(app.clone())
    }

    pub(super) fn document(&self, uri: &str) -> io::Result<Document> {
        #[derive(Deserialize)]
        struct Kept {
            name: String,
        }
        // Another app must not be able to name this one's private files.
        if !uri.starts_with("content:") {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let Kept { name } = self.call("keep", json!({ "uri": uri }))?;
        Ok(Document { identity: uri.into(), handle: uri.into(), name })
    }

    fn call<T: DeserializeOwned>(&self, command: &str, arguments: Value) -> io::Result<T> {
        self.0.state::<Kotlin>().0.run_mobile_plugin(command, arguments).map_err(io::Error::other)
    }

    fn open(&self, uri: &str, options: &OpenOptions) -> io::Result<File> {
        self.0.fs().open(FilePath::Url(uri.parse().map_err(io::Error::other)?), options.clone())
    }
}

impl Provider for System {
    fn read(&self, handle: &str) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.open(handle, OpenOptions::new().read(true))?.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn write(&self, handle: &str, bytes: &[u8]) -> io::Result<()> {
        let mut file = self.open(handle, OpenOptions::new().read(false).write(true).truncate(true))?;
        file.write_all(bytes)?;
        // A provider may hand out a pipe, which cannot be synced.
        if file.metadata()?.is_file() { file.sync_all() } else { Ok(()) }
    }
}
