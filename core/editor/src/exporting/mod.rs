//! From a document and options to picture files, for the app and the command line alike.

mod format;
mod job;
mod options;
mod output;
mod preview;

use std::path::{Path, PathBuf};

use edgewise_codec::{Carrier, Document};
pub use edgewise_export::{CpuRasterizer, ExportError, Rasterizer, Tile};
pub use format::Format;
use job::Job;
pub(crate) use job::scene;
pub use options::{Options, Pages};
pub(crate) use output::replace;
pub(crate) use preview::preview;

/// Why a document was not exported. Pages count from 1.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages describe the variants")]
pub enum Error {
    #[error("there is no page {page}; the last is {count}")]
    #[non_exhaustive]
    NoSuchPage { page: usize, count: usize },
    #[error("page {page} has no cell with the id {id:?}")]
    #[non_exhaustive]
    NoSuchCell { page: usize, id: String },
    #[error("an editable picture holds the whole diagram, so it cannot be limited to some cells")]
    EditableSelection,
    #[error("cannot write {}: {source}", path.display())]
    #[non_exhaustive]
    Write { path: PathBuf, source: std::io::Error },
    #[error(transparent)]
    Picture(#[from] ExportError),
    #[error(transparent)]
    Embedding(#[from] edgewise_codec::WriteError),
}

/// What an export made.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// The files written.
    pub files: Vec<PathBuf>,
    /// What was drawn as a placeholder, each once.
    pub warnings: Vec<edgewise_scene::Warning>,
}

/// Exports to `path`, or to the numbered files that [`Options::paths`] names. Each file appears whole or not at all.
///
/// `progress` hears how much is done, from 0 to 1, and cancels by answering false.
pub fn export(
    document: &Document,
    options: &Options,
    path: &Path,
    rasterizer: &mut dyn Rasterizer,
    progress: &dyn Fn(f64) -> bool,
) -> Result<Report, Error> {
    let pages = options.page_indices(document)?;
    let files = options.paths(document, path);
    let mut job = Job::new(document, options, pages.len(), rasterizer, progress);
    for (file, pages) in files.iter().zip(pages.chunks(pages.len() / files.len())) {
        output::replace(file, |out| job.write(pages, out))?;
    }
    Ok(Report { files, warnings: job.into_warnings() })
}

/// The bytes of the first file that [`export`] would write, drawn on the processor.
pub fn to_bytes(document: &Document, options: &Options) -> Result<Vec<u8>, Error> {
    let mut pages = options.page_indices(document)?;
    if !options.format.holds_many_pages() {
        pages.truncate(1);
    }
    let mut bytes = Vec::new();
    Job::new(document, options, pages.len(), &mut CpuRasterizer::default(), &|_| true)
        .write(&pages, &mut bytes)?;
    Ok(bytes)
}

/// The picture to save a document with, if its form is a picture: the page at this index.
///
/// A page of any size gets one, at a smaller scale if need be, so that saving neither fails nor takes long.
pub fn carrier_picture(document: &Document, page: usize) -> Result<Option<Vec<u8>>, Error> {
    let format = match document.form.carrier {
        Carrier::Png => Format::Png,
        Carrier::Svg => Format::Svg,
        _ => return Ok(None),
    };
    let max_side = (format == Format::Png).then_some(8192.0);
    let options = Options { pages: Pages::One(page), max_side, ..Options::new(format) };
    to_bytes(document, &options).map(Some)
}
