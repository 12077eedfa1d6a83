//! Pictures inside diagrams.

/// An encoded picture.
#[derive(Debug)]
pub struct Image {
    /// The file's bytes.
    pub bytes: Vec<u8>,
}
