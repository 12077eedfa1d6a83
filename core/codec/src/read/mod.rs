//! XML to models. A page is first scanned into a flat list of cells that name each other by id, in parallel
//! where it is long; then the list is linked into a tree, with whatever repairs that takes.

mod cell;
mod file;
mod geometry;
mod link;
mod page;
mod runs;

pub(crate) use cell::{CellReader, RawCell, forget_reference, keep_reference};
pub(crate) use file::read_document;
pub(crate) use link::{Ids, into_fragment};
pub(crate) use page::{Extent, Scan};

use crate::{Document, ValueRegistry, Warning, limits::Progress};

/// A document with what was mended or noticed on the way in.
#[derive(Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// The document.
    pub document: Document,
    /// The warnings, in the order of the file.
    pub warnings: Vec<Warning>,
}

/// Hooks for reading a document.
#[derive(Default)]
pub struct ReadOptions<'a> {
    progress: Option<Box<Progress<'a>>>,
    values: ValueRegistry,
}

impl<'a> ReadOptions<'a> {
    /// Calls `progress` often, from any thread, with an estimate of the fraction done. When it returns false,
    /// reading ends with [`ReadError::Cancelled`](crate::ReadError::Cancelled).
    #[must_use]
    pub fn with_progress(self, progress: impl Fn(f32) -> bool + Send + Sync + 'a) -> Self {
        Self { progress: Some(Box::new(progress)), ..self }
    }

    /// Turns user objects into a program's own types.
    #[must_use]
    pub fn with_values(self, values: ValueRegistry) -> Self {
        Self { values, ..self }
    }
}
