//! Files that were copied in a file manager.

use std::path::{Path, PathBuf};

use edgewise_codec::{Document, Library, encode_fragment};

use super::{
    link::file_name,
    open::{drop_files, is_graph, placeable},
};
use crate::{Editor, canvas::CanvasRequest, chrome::Text};

/// What a file gives to the page. A diagram that is damaged or has several pages is better opened.
fn content(path: &Path) -> Option<CanvasRequest> {
    match Document::open(path) {
        _ if is_graph(path) => None,
        Ok(file) if file.warnings.iter().any(|warning| warning.kind.is_loss()) => None,
        Ok(file) => match &Library::from_document(&file.document).entries[..] {
            [only] => Some(CanvasRequest::Paste { text: encode_fragment(&only.fragment), at: None }),
            _ => None,
        },
        Err(error) => placeable(path, &error, None),
    }
}

/// As a drop, but that a diagram of one page gives its cells to the page in view.
pub(super) fn paste_files(editor: &mut Editor, paths: Vec<PathBuf>) {
    let Some(first) = paths.first() else { return };
    let title = Text::new("job-opening").with("name", file_name(first));
    let read = move |_: &_| paths.into_iter().map(|path| content(&path).ok_or(path)).collect::<Vec<_>>();
    editor.jobs.spawn(title, read, |editor, files| {
        // These open last, or the rest would be pasted into them.
        let mut others = Vec::new();
        for file in files {
            match file {
                Ok(paste) => editor.handle(paste),
                Err(path) => others.push(path),
            }
        }
        drop_files(editor, others, None);
    });
}
