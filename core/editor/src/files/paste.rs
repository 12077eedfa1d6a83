//! Files that were copied in a file manager.

use std::path::PathBuf;

use edgewise_codec::{Library, encode_fragment};

use super::{link::file_name, open::drop_files};
use crate::{Editor, canvas::CanvasRequest, chrome::Text};

/// As a drop, but that a diagram of one page gives its cells to the page in view.
pub(super) fn paste_files(editor: &mut Editor, paths: Vec<PathBuf>) {
    for path in paths {
        let (title, source) = (Text::new("job-opening").with("name", file_name(&path)), path.clone());
        let cells = move |_: &_| match &Library::open(source).ok()?.entries[..] {
            [only] => Some(encode_fragment(&only.fragment)),
            _ => None,
        };
        editor.jobs.spawn(title, cells, move |editor, cells| match cells {
            Some(text) => editor.handle(CanvasRequest::Paste { text, at: None }),
            None => drop_files(editor, vec![path], None),
        });
    }
}
