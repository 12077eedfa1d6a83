//! What to export, and how.

use std::path::{Path, PathBuf};

use edgewise_codec::Document;
use kurbo::Rect;

use super::{Error, Format, format::split_name};

/// Which pages to export.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pages {
    /// The page at this index, from 0.
    One(usize),
    /// Every page.
    All,
}

/// What to export, and how. Start from [`Options::new`] and set fields.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The kind of file.
    pub format: Format,
    /// The pages.
    pub pages: Pages,
    /// The ids of the only cells to draw, with their descendants. Empty means all.
    pub cells: Vec<String>,
    /// The area in diagram units. None means the box around what is drawn.
    pub region: Option<Rect>,
    /// Diagram units added on every side.
    pub border: f64,
    /// Pixels for each diagram unit.
    pub scale: f64,
    /// The scale is lowered so that no side has more pixels than this.
    pub max_side: Option<f64>,
    /// Whether to leave out the page's colour.
    pub transparent: bool,
    /// JPEG quality, from 1 to 100.
    pub quality: u8,
    /// The diagram's file name, for titles and the `%filename%` placeholder.
    pub file_name: String,
}

impl Options {
    /// All of the first page, at scale 1.
    pub fn new(format: Format) -> Self {
        Self {
            format,
            pages: Pages::One(0),
            cells: Vec::new(),
            region: None,
            border: 0.0,
            scale: 1.0,
            max_side: None,
            transparent: false,
            quality: 90,
            file_name: String::new(),
        }
    }

    /// The files that an export to `path` writes. Where each of several pages needs its own, `out.png` becomes
    /// `out-1.png`, `out-2.png` and so on.
    pub fn paths(&self, document: &Document, path: &Path) -> Vec<PathBuf> {
        if self.pages != Pages::All || self.format.holds_many_pages() || document.pages.len() < 2 {
            return vec![path.to_owned()];
        }
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let (stem, ending) = split_name(&name).unwrap_or((&name, self.format.extension()));
        (1..=document.pages.len())
            .map(|number| path.with_file_name(format!("{stem}-{number}.{ending}")))
            .collect()
    }

    /// The indices of the pages: at least one.
    pub(super) fn page_indices(&self, document: &Document) -> Result<Vec<usize>, Error> {
        let count = document.pages.len();
        match self.pages {
            Pages::All if count > 0 => Ok((0..count).collect()),
            Pages::All => Err(Error::NoSuchPage { page: 1, count }),
            Pages::One(index) if index < count => Ok(vec![index]),
            Pages::One(index) => Err(Error::NoSuchPage { page: index.saturating_add(1), count }),
        }
    }
}
