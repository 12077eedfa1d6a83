//! What the editor asks of the system: dialogs, the clipboard, links and the window's state.

use edgewise_editor::host::{FilesRequest, Service, ShellUpdate};
use tauri::{Manager, Url, WebviewWindow};
use tauri_plugin_clipboard_manager::ClipboardExt;

#[cfg(desktop)]
use crate::desktop::{open_link, pick, set_full_screen};
#[cfg(mobile)]
use crate::mobile::{open_link, pick, set_full_screen};
use crate::{clipboard, engine::Engine};

type Failure = Box<dyn std::error::Error>;

pub(crate) fn serve(window: &WebviewWindow, update: ShellUpdate) {
    let service = match update {
        ShellUpdate::OpenLink { .. } => Some(Service::Link),
        ShellUpdate::WriteClipboard { .. } => Some(Service::Clipboard),
        _ => None,
    };
    if let Err(error) = try_serve(window, update) {
        window.state::<Engine>().request(match service {
            Some(service) => FilesRequest::Unavailable { service },
            None => FilesRequest::Failure { reason: error.to_string() },
        });
    }
}

fn try_serve(window: &WebviewWindow, update: ShellUpdate) -> Result<(), Failure> {
    match update {
        ShellUpdate::WriteClipboard { text } => window.clipboard().write_text(text)?,
        ShellUpdate::WritePicture { png } => clipboard::write_picture(window.clone(), png),
        ShellUpdate::ReadClipboard => clipboard::read(window.clone()),
        ShellUpdate::OpenLink { url } => open_link(window, &safe_link(&url).ok_or(url)?)?,
        ShellUpdate::Pick { id, dialog } => pick(window, id, &dialog),
        #[cfg(desktop)]
        ShellUpdate::Title { title } => window.set_title(&title)?,
        ShellUpdate::FullScreen { on } => set_full_screen(window, on)?,
        ShellUpdate::Quit => window.app_handle().exit(0),
        _ => {}
    }
    Ok(())
}

/// The editor checks links too. This is the last gate before another program starts.
fn safe_link(link: &str) -> Option<Url> {
    Url::parse(link).ok().filter(|url| matches!(url.scheme(), "http" | "https" | "mailto"))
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
