//! Reading and writing the files of other graph tools.

mod csv;
mod dot;
mod dot_tokens;
mod dot_writer;
mod error;
mod graphml;
mod gxl;
mod mermaid;
mod records;
mod sketch;
mod text;
mod xml;

use std::path::Path;

use edgewise_model::{CellKey, Model};
pub use error::{Fault, ReadError};
use kurbo::Point;

use crate::{Algorithm, Arrangement, Direction, Error, Facade, Filter, Layout, Placement, Progress};

/// Larger graphs get the fast organic layout on arrival, even if they are directed.
const MOST_LAYERED: usize = 5000;

/// A file format for graphs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The language of Graphviz.
    Dot,
    /// GraphML, also as yEd and Gephi write it.
    GraphMl,
    /// The Graph eXchange Language.
    Gxl,
    /// A table of edges, vertices or both.
    Csv,
    /// A Mermaid flowchart. It can only be read.
    Mermaid,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Dot, Self::GraphMl, Self::Gxl, Self::Csv, Self::Mermaid];

    /// Its file name extensions, the usual one first.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Dot => &["dot", "gv"],
            Self::GraphMl => &["graphml"],
            Self::Gxl => &["gxl"],
            Self::Csv => &["csv", "tsv"],
            Self::Mermaid => &["mmd", "mermaid"],
        }
    }

    /// The format that has an extension, in any case.
    pub fn for_extension(extension: &str) -> Option<Self> {
        let has_it =
            |format: &Self| format.extensions().iter().any(|own| own.eq_ignore_ascii_case(extension));
        Self::ALL.iter().copied().find(has_it)
    }

    /// The format that a file's name implies.
    pub fn for_path(path: &Path) -> Option<Self> {
        Self::for_extension(path.extension()?.to_str()?)
    }
}

/// A graph that was read. Its vertices have the ids that the file gave them, where those are free.
#[derive(Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The graph as a page.
    pub model: Model,
    /// The layout that suits it, in the direction that the file asks for.
    pub arrangement: Arrangement,
    /// The first line that is not UTF-8, if the text was therefore read as Windows-1252.
    pub guessed_encoding: Option<usize>,
    /// The vertices to which the file gave a position.
    placed: Vec<CellKey>,
    is_complete: bool,
}

impl Imported {
    /// Lays out the vertices to which the file gave no position.
    pub fn arrange(&mut self, progress: Progress<'_>) -> Result<(), Error> {
        if self.is_complete {
            return Ok(());
        }
        let mut graph = Facade::new(&self.model, &Filter::default());
        for vertex in self.placed.iter().filter_map(|&cell| graph.find(cell)).collect::<Vec<_>>() {
            graph.set_movable(vertex, false);
        }
        let mut laid_out = graph.clone();
        match self.arrangement.run(&mut laid_out, progress) {
            Err(Error::TooLarge { .. }) => {
                Arrangement::new(Algorithm::FastOrganic).run(&mut graph, progress)?
            }
            outcome => graph = outcome.map(|()| laid_out)?,
        }
        let origin = self.placed.is_empty().then_some(Point::new(sketch::MARGIN, sketch::MARGIN));
        graph.apply(&mut self.model, Placement { origin, grid: None });
        self.is_complete = true;
        Ok(())
    }
}

/// Reads a graph. Call [`Imported::arrange`] to place what has no position.
pub fn read(bytes: &[u8], format: Format) -> Result<Imported, ReadError> {
    let (text, guessed_encoding) = text::decode(bytes);
    let sketch = match format {
        Format::Dot => dot::read(&text),
        Format::GraphMl => graphml::read(&text),
        Format::Gxl => gxl::read(&text),
        Format::Csv => csv::read(&text),
        Format::Mermaid => mermaid::read(&text),
    };
    let sketch = sketch.map_err(|(offset, fault)| ReadError::new(&text, offset, fault))?;
    let mut arrangement = Arrangement::new(match sketch.nodes.len() {
        ..=MOST_LAYERED if !sketch.undirected => Algorithm::Hierarchical,
        ..=MOST_LAYERED => Algorithm::Organic,
        _ => Algorithm::FastOrganic,
    });
    arrangement.options.direction = sketch.direction.unwrap_or(Direction::Down);
    let (model, placed, is_complete) = sketch.build();
    Ok(Imported { model, arrangement, guessed_encoding, placed, is_complete })
}

/// Writes a page's vertices and the edges between them. There is no result for a format that can only be read.
pub fn write(model: &Model, format: Format) -> Option<String> {
    let records = records::Records::new(model);
    match format {
        Format::Dot => Some(dot_writer::write(&records)),
        Format::GraphMl => Some(graphml::write(&records)),
        Format::Gxl => Some(gxl::write(&records)),
        Format::Csv => Some(csv::write(&records)),
        Format::Mermaid => None,
    }
}
