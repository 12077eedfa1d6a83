//! The forms in which a document is stored.

use std::path::Path;

/// What holds a document's XML.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Carrier {
    /// Nothing: the file is the XML.
    #[default]
    Xml,
    /// An SVG picture, in its `content` attribute.
    Svg,
    /// A PNG picture, in a text chunk.
    Png,
    /// A web page, in a `data-mxgraph` attribute.
    Html,
    /// A shape library, with an entry for each page.
    Library,
}

/// The element names and spelling of the XML.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// That of draw.io and mxGraph.
    #[default]
    Drawio,
    /// That of maxGraph, which has no pages and which draw.io cannot read.
    MaxGraph,
}

impl Dialect {
    /// The names of the model, cell, geometry, point and rectangle elements.
    pub(crate) const fn names(self) -> Names {
        match self {
            Self::Drawio => Names {
                model: "mxGraphModel",
                cell: "mxCell",
                geometry: "mxGeometry",
                point: "mxPoint",
                rectangle: "mxRectangle",
                coordinates: ["x", "y", "width", "height"],
            },
            Self::MaxGraph => Names {
                model: "GraphDataModel",
                cell: "Cell",
                geometry: "Geometry",
                point: "Point",
                rectangle: "Rectangle",
                coordinates: ["_x", "_y", "_width", "_height"],
            },
        }
    }
}

pub(crate) struct Names {
    pub(crate) model: &'static str,
    pub(crate) cell: &'static str,
    pub(crate) geometry: &'static str,
    pub(crate) point: &'static str,
    pub(crate) rectangle: &'static str,
    pub(crate) coordinates: [&'static str; 4],
}

/// How a document is stored. Reading sets it from the bytes, and saving follows it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Form {
    /// What holds the XML.
    pub carrier: Carrier,
    /// The spelling of the XML.
    pub dialect: Dialect,
    /// Whether pages are compressed. Until this is changed, each page that was read stays as it was.
    pub compressed: bool,
    /// Whether the whole file is gzipped.
    pub gzip: bool,
}

impl Form {
    /// The uncompressed draw.io form that a file's name implies.
    pub fn for_path(path: impl AsRef<Path>) -> Self {
        let name = path.as_ref().file_name().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        let inner = name.strip_suffix(".gz").unwrap_or(&name);
        let carrier = match inner.rsplit_once('.').map(|(_, extension)| extension) {
            Some("svg" | "svgz") => Carrier::Svg,
            Some("png") => Carrier::Png,
            Some("html" | "htm") => Carrier::Html,
            Some("drawiolib" | "mxlibrary") => Carrier::Library,
            _ => Carrier::Xml,
        };
        Self { carrier, gzip: inner != name || name.ends_with(".svgz"), ..Self::default() }
    }
}
