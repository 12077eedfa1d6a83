//! Progress, cancellation and failure of a layout.

/// Why a layout did not finish. The model is untouched, and the facade is of no further use.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The [`Progress`] callback asked to stop.
    #[error("the layout was cancelled")]
    Cancelled,
    /// The edges pass through more levels, in total, than the hierarchical layout takes.
    #[error("the edges pass more than {limit} levels in total: use fast-organic for this graph")]
    TooLarge {
        /// The limit.
        limit: usize,
    },
}

/// Where a layout reports how far it is. The default reports nowhere and never cancels.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    callback: &'a (dyn Fn(f32) -> bool + Sync),
    start: f32,
    length: f32,
}

impl Default for Progress<'_> {
    fn default() -> Self {
        Self::new(&|_| true)
    }
}

impl<'a> Progress<'a> {
    /// Calls back with a fraction from 0 to 1. The answer `false` cancels.
    pub fn new(callback: &'a (dyn Fn(f32) -> bool + Sync)) -> Self {
        Self { callback, start: 0.0, length: 1.0 }
    }

    /// Reports that `done` of `total` steps are done.
    pub fn report(&self, done: usize, total: usize) -> Result<(), Error> {
        (self.callback)(self.at(done, total)).then_some(()).ok_or(Error::Cancelled)
    }

    /// The progress of a task that takes some of `total` steps.
    #[must_use]
    pub fn part(&self, steps: std::ops::Range<usize>, total: usize) -> Self {
        let start = self.at(steps.start, total);
        Self { start, length: self.at(steps.end, total) - start, ..*self }
    }

    fn at(&self, done: usize, total: usize) -> f32 {
        self.start + self.length * done as f32 / total.max(1) as f32
    }
}
