//! Why an export fails.

/// Why an export fails.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum ExportError {
    /// The region or the scale is not finite and positive.
    #[error("the region and the scale must be finite and greater than zero")]
    EmptyRegion,
    /// The picture would have more pixels on a side, or in all, than the format's limit.
    #[error(
        "the picture would be {width} by {height} pixels, past the limit of {max_side} a side and {max_pixels} in all; \
         use a smaller scale, or SVG or PDF"
    )]
    #[non_exhaustive]
    TooLarge { width: u64, height: u64, max_side: u32, max_pixels: u64 },
    /// The rasterizer failed, for this reason.
    #[error("drawing failed: {0}")]
    Drawing(String),
    /// The encoder failed, for this reason.
    #[error("encoding failed: {0}")]
    Encoding(String),
    /// The caller stopped it.
    #[error("the export was cancelled")]
    Cancelled,
    /// The output could not be written.
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

impl ExportError {
    pub(crate) fn encoding(cause: impl std::fmt::Display) -> Self {
        Self::Encoding(cause.to_string())
    }
}
