//! The files of other graph tools, which every command takes by their extension.

use std::path::Path;

use edgewise_codec::{Document, Page, read_file, write_atomic};
use edgewise_layout::{
    Progress,
    exchange::{self, Format, Imported},
};

use crate::failure::Failure;

/// The graph in a file, if its name is that of a graph file. Nothing is laid out yet.
pub(super) fn read(path: &Path) -> Result<Option<Imported>, Failure> {
    let Some(format) = Format::for_path(path) else { return Ok(None) };
    let refused = |error: &dyn std::fmt::Display| Failure::Refused(format!("{}: {error}", path.display()));
    let imported = exchange::read(&read_file(path).map_err(|error| refused(&error))?, format)
        .map_err(|error| refused(&error))?;
    if let Some(line) = imported.guessed_encoding {
        eprintln!(
            "warning: {}: line {line}: the text is not UTF-8 and was read as Windows-1252",
            path.display()
        );
    }
    Ok(Some(imported))
}

pub(super) fn document(imported: Imported) -> Document {
    Document::from_pages(vec![Page::new("graph", "Page-1", imported.model)])
}

/// The graph in a file as a finished diagram, if its name is that of a graph file.
pub(crate) fn open(path: &Path) -> Result<Option<Document>, Failure> {
    let Some(mut imported) = read(path)? else { return Ok(None) };
    imported.arrange(Progress::default())?;
    Ok(Some(document(imported)))
}

pub(crate) fn write(document: &Document, path: &Path, format: Format) -> Result<(), Failure> {
    let [page] = &document.pages[..] else {
        return Err(Failure::Refused(format!(
            "{} holds one page: choose it with convert --page",
            path.display()
        )));
    };
    let text = exchange::write(&page.model, format)
        .ok_or_else(|| Failure::Usage("Mermaid can be read but not written".into()))?;
    Ok(write_atomic(path, text.as_bytes())?)
}
