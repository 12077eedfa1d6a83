//! The kinds of file that can be exported.

use std::path::Path;

/// A kind of exported file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Pixels.
    Png,
    /// Pixels, with loss and no transparency.
    Jpeg,
    /// Vectors and text.
    Svg,
    /// Vectors and text on many pages.
    Pdf,
    /// A web page of pictures whose links can be clicked.
    Html,
    /// PNG that also holds the document.
    EditablePng,
    /// SVG that also holds the document.
    EditableSvg,
}

/// A format's usual ending comes first, and a longer ending before one that it ends with.
const EXTENSIONS: [(&str, Format); 9] = [
    ("drawio.png", Format::EditablePng),
    ("drawio.svg", Format::EditableSvg),
    ("png", Format::Png),
    ("jpg", Format::Jpeg),
    ("jpeg", Format::Jpeg),
    ("svg", Format::Svg),
    ("pdf", Format::Pdf),
    ("html", Format::Html),
    ("htm", Format::Html),
];

impl Format {
    /// The format with this ending, such as `pdf` or `drawio.svg`.
    pub fn for_extension(extension: &str) -> Option<Self> {
        EXTENSIONS.iter().find(|(known, _)| known.eq_ignore_ascii_case(extension)).map(|(_, format)| *format)
    }

    /// The format that a file's name implies.
    pub fn for_path(path: &Path) -> Option<Self> {
        Self::for_extension(split_name(&path.file_name()?.to_string_lossy())?.1)
    }

    /// The usual ending of a file's name, with no dot before it.
    pub fn extension(self) -> &'static str {
        EXTENSIONS.iter().find(|(_, format)| *format == self).map_or("", |(extension, _)| extension)
    }

    /// What may follow the last dot of a file's name, the usual one first.
    pub(crate) fn last_endings(self) -> Vec<&'static str> {
        let own = EXTENSIONS.iter().filter(|(_, format)| *format == self);
        own.filter_map(|(extension, _)| extension.rsplit('.').next()).collect()
    }

    /// The name for an export of the diagram at `source`: `plan.drawio` and `plan.drawio.svg` give `plan.pdf`.
    pub fn file_name(self, source: &Path) -> String {
        let stem = source.file_stem().unwrap_or_default().to_string_lossy();
        format!("{}.{}", stem.strip_suffix(".drawio").unwrap_or(&stem), self.extension())
    }

    /// Whether one file holds all the pages.
    pub fn holds_many_pages(self) -> bool {
        matches!(self, Self::Pdf | Self::Html)
    }

    /// Whether the file can be opened as a diagram again.
    pub(crate) fn is_editable(self) -> bool {
        matches!(self, Self::EditablePng | Self::EditableSvg)
    }

    /// Whether a rasterizer draws it.
    pub fn has_pixels(self) -> bool {
        !matches!(self, Self::Svg | Self::EditableSvg | Self::Pdf)
    }
}

/// A file name's stem and its known ending.
pub(super) fn split_name(name: &str) -> Option<(&str, &str)> {
    EXTENSIONS.iter().find_map(|(known, _)| {
        let (stem, ending) = name.split_at_checked(name.len().checked_sub(known.len())?)?;
        Some((stem.strip_suffix('.')?, ending)).filter(|_| ending.eq_ignore_ascii_case(known))
    })
}
