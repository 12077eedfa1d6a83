//! The editor, driven through its requests as the webview drives it.

mod canvas;
mod files;
mod plugins;
mod presenting;
mod protocol;
mod release_1;
