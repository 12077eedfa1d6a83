//! The limits on input, and the running account that enforces them.

use std::{
    fmt,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use crate::ReadError;

/// A limit on input. Past one, reading stops with [`ReadError::TooLarge`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// Bytes in a file.
    FileSize,
    /// Bytes that a file's compressed parts and shared definitions expand to, together.
    InflatedSize,
    /// Pages in a file.
    Pages,
    /// Cells in a file.
    Cells,
    /// Elements and attributes in a file, beyond those of ordinary cells.
    Markup,
    /// Levels of XML elements within one cell or unknown element.
    XmlNesting,
    /// Levels of cells within cells.
    GroupNesting,
    /// Layers of encoding around a diagram.
    Wrapping,
    /// The magnitude of a coordinate or size.
    Coordinate,
}

impl Limit {
    /// The largest value that is accepted.
    pub const fn maximum(self) -> u64 {
        match self {
            Self::FileSize | Self::InflatedSize => 1_000_000_000,
            Self::Pages => 10_000,
            Self::Cells => 4_000_000,
            Self::Markup => 8_000_000,
            Self::XmlNesting => 256,
            Self::GroupNesting => 20_000,
            Self::Wrapping => 8,
            Self::Coordinate => 1_000_000_000_000,
        }
    }

    pub(crate) fn check(self, amount: usize) -> Result<(), Self> {
        if amount as u64 > self.maximum() { Err(self) } else { Ok(()) }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, unit) = match self {
            Self::FileSize => ("file size", "bytes"),
            Self::InflatedSize => ("inflated size", "bytes"),
            Self::Pages => ("page count", "pages"),
            Self::Cells => ("cell count", "cells"),
            Self::Markup => ("extra markup", "elements and attributes"),
            Self::XmlNesting => ("XML nesting depth", "levels"),
            Self::GroupNesting => ("group nesting depth", "levels"),
            Self::Wrapping => ("nested encodings", "layers"),
            Self::Coordinate => ("coordinates", "units"),
        };
        write!(f, "{name} ({} {unit})", self.maximum())
    }
}

/// Takes the fraction done, and returns whether to go on.
pub(crate) type Progress<'a> = dyn Fn(f32) -> bool + Send + Sync + 'a;

/// What one reading has used so far, shared by its threads.
#[derive(Default)]
pub(crate) struct Budget<'a> {
    progress: Option<&'a Progress<'a>>,
    inflated: AtomicUsize,
    cells: AtomicUsize,
    markup: AtomicUsize,
    work: AtomicUsize,
    done: AtomicUsize,
}

impl<'a> Budget<'a> {
    pub(crate) fn new(progress: Option<&'a Progress<'a>>) -> Self {
        Self { progress, ..Self::default() }
    }

    pub(crate) fn spend_inflated(&self, bytes: usize) -> Result<(), ReadError> {
        Limit::InflatedSize.check(add(&self.inflated, bytes))?;
        self.advance(0)
    }

    pub(crate) fn spend_cells(&self, cells: usize, markup: usize) -> Result<(), Limit> {
        Limit::Cells.check(add(&self.cells, cells))?;
        Limit::Markup.check(add(&self.markup, markup))
    }

    /// Announces bytes of XML that are still to be read.
    pub(crate) fn expect(&self, bytes: usize) {
        add(&self.work, bytes);
    }

    /// Reports bytes of XML as read, and gives the caller the chance to cancel.
    pub(crate) fn advance(&self, bytes: usize) -> Result<(), ReadError> {
        // Linking the cells and building the models takes the rest.
        const SCANNING_SHARE: f32 = 0.7;
        let fraction = add(&self.done, bytes) as f32 / self.work.load(Relaxed).max(1) as f32;
        self.report(fraction.min(1.0) * SCANNING_SHARE)
    }

    pub(crate) fn report(&self, fraction: f32) -> Result<(), ReadError> {
        if self.progress.is_none_or(|progress| progress(fraction)) {
            Ok(())
        } else {
            Err(ReadError::Cancelled)
        }
    }
}

fn add(counter: &AtomicUsize, amount: usize) -> usize {
    counter.fetch_add(amount, Relaxed).saturating_add(amount)
}
