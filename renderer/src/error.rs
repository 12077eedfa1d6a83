//! How drawing fails.

/// Why nothing was drawn.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum RenderError {
    /// The system has no graphics adapter, not even a software one.
    #[error("no graphics adapter was found")]
    NoAdapter,
    /// The device could not be opened, or was lost, for the reason that the driver gives.
    #[error("the graphics device failed: {reason}")]
    Device { reason: String },
    /// A picture of this many pixels cannot be drawn.
    #[error("a picture of {width} by {height} pixels cannot be drawn")]
    Size { width: u32, height: u32 },
}
