//! What the editor asks of the system: dialogs, the clipboard, links and the window's state.

use base64::{Engine as _, prelude::BASE64_STANDARD};
use edgewise_editor::{
    canvas::CanvasRequest,
    files::{FilesRequest, ShellUpdate},
};
use tauri::{Manager, Url, WebviewWindow};
use tauri_plugin_clipboard_manager::ClipboardExt;

#[cfg(desktop)]
use crate::desktop::{open_link, pick};
use crate::engine::Engine;
#[cfg(mobile)]
use crate::mobile::{open_link, pick};

type Failure = Box<dyn std::error::Error>;

pub(crate) fn serve(window: &WebviewWindow, update: ShellUpdate) {
    if let Err(error) = try_serve(window, update) {
        window.state::<Engine>().request(FilesRequest::Failure { reason: error.to_string() });
    }
}

fn try_serve(window: &WebviewWindow, update: ShellUpdate) -> Result<(), Failure> {
    match update {
        ShellUpdate::WriteClipboard { text } => window.clipboard().write_text(text)?,
        ShellUpdate::ReadClipboard => read_clipboard(window.clone()),
        ShellUpdate::OpenLink { url } => open_link(window, &safe_link(&url).ok_or(url)?)?,
        ShellUpdate::Pick { id, dialog } => pick(window, id, &dialog),
        #[cfg(desktop)]
        ShellUpdate::Title { title } => window.set_title(&title)?,
        #[cfg(desktop)]
        ShellUpdate::FullScreen { on } => window.set_fullscreen(on)?,
        ShellUpdate::Quit => window.app_handle().exit(0),
        _ => {}
    }
    Ok(())
}

/// The editor checks links too. This is the last gate before another program starts.
fn safe_link(link: &str) -> Option<Url> {
    Url::parse(link).ok().filter(|url| matches!(url.scheme(), "http" | "https" | "mailto"))
}

/// On its own thread, because the clipboard's owner may be slow to answer.
fn read_clipboard(window: WebviewWindow) {
    std::thread::spawn(move || {
        let text = window.clipboard().read_text().ok().filter(|text| !text.is_empty());
        let paste = text.map(|text| CanvasRequest::Paste { text, at: None }).or_else(|| {
            let image = window.clipboard().read_image().ok()?;
            let png = encode_png(image.rgba(), image.width(), image.height()).ok()?;
            Some(CanvasRequest::PasteImage { base64: BASE64_STANDARD.encode(png), at: None })
        });
        paste.into_iter().for_each(|paste| window.state::<Engine>().request(paste));
    });
}

fn encode_png(rgba: &[u8], width: u32, height: u32) -> Result<Vec<u8>, png::EncodingError> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header()?.write_image_data(rgba)?;
    Ok(bytes)
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_web_and_mail_links_leave_the_app() {
        for link in ["https://example.com/a", "HTTP://example.com", "mailto:a@example.com"] {
            assert!(super::safe_link(link).is_some(), "{link}");
        }
        for link in
            ["file:///tmp/a", "javascript:alert(1)", " java\tscript:1", "smb://share", "/tmp/a", "--help"]
        {
            assert!(super::safe_link(link).is_none(), "{link}");
        }
    }
}
