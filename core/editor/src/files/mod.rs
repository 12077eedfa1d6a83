//! New, open, save, close, recovery and watching, and what only the shell can do.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Editor, area::Area};

/// A request about files.
#[derive(Debug, Clone, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum FilesRequest {}

/// News about files.
#[derive(Debug, Clone, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum FilesUpdate {}

/// Something that only the shell can do.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum ShellUpdate {
    /// Puts text on the clipboard.
    WriteClipboard { text: String },
    /// Reads the clipboard, and answers with [`CanvasRequest::Paste`](crate::canvas::CanvasRequest::Paste) or
    /// [`CanvasRequest::PasteImage`](crate::canvas::CanvasRequest::PasteImage).
    ReadClipboard,
    /// Opens a web or mail address in the user's own program.
    OpenLink { url: String },
}

#[derive(Default)]
pub(crate) struct Files {}

impl Area for Files {
    type Request = FilesRequest;

    fn handle(_editor: &mut Editor, request: FilesRequest) {
        match request {}
    }
}
