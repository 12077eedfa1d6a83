//! What passes between the editor and the shell.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::PathDialog;

/// What the shell tells the editor. A shell must not pass these on from its webview, because they name paths.
#[derive(Debug, Clone, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum FilesRequest {
    /// The program was started, or started again, with these files. The action runs once they are open.
    Launch { paths: Vec<PathBuf>, action: Option<String> },
    /// Files were dropped at a position on the canvas.
    Drop { paths: Vec<PathBuf>, at: Option<[f64; 2]> },
    /// The clipboard holds files.
    Paste { paths: Vec<PathBuf> },
    /// The answer to [`ShellUpdate::Pick`]. No paths means that the user cancelled.
    Picked { id: u32, paths: Vec<PathBuf> },
    /// The program may be stopped with no further warning, so recovery data must reach the disk.
    Suspend,
    /// The program is in front again, and files may have changed unnoticed.
    Resume,
    /// The system refused something that the user asked for.
    Unavailable { service: Service },
    /// The shell met a fault of the program. The reason is for a bug report.
    Failure { reason: String },
    /// The canvas cannot be drawn.
    DrawingFailure { reason: String },
}

/// What the shell asks of the system.
#[derive(Debug, Clone, Copy, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Service {
    /// Writing to the clipboard.
    Clipboard,
    /// Opening a link.
    Link,
    /// Access to a document that was picked or handed over.
    Document,
    /// Showing the print dialog.
    Printing,
}

/// News about files.
#[derive(Debug, Clone, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum FilesUpdate {
    /// A document was written to this file.
    Saved { path: PathBuf },
}

/// Something that only the shell can do.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum ShellUpdate {
    /// Puts text on the clipboard.
    WriteClipboard { text: String },
    /// Puts a picture on the clipboard.
    WritePicture { png: Vec<u8> },
    /// Reads the clipboard, and answers with [`FilesRequest::Paste`],
    /// [`CanvasRequest::Paste`](crate::canvas::CanvasRequest::Paste) or
    /// [`CanvasRequest::PasteImage`](crate::canvas::CanvasRequest::PasteImage).
    ReadClipboard,
    /// Opens a web or mail address in the user's own program.
    OpenLink { url: String },
    /// Shows a file dialog, and answers with [`FilesRequest::Picked`].
    Pick { id: u32, dialog: PathDialog },
    /// Sets the window's title.
    Title { title: String },
    /// Enters or leaves full screen.
    FullScreen { on: bool },
    /// Ends the program. All unsaved work has been dealt with.
    Quit,
}
