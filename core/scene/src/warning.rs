//! What a page asks for and does not get.

use std::fmt;

/// Something that is shown as a placeholder, or not at all. It is saved unchanged.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Warning {
    /// No shape or stencil has this name.
    MissingShape(String),
    /// This image is not in the file or among the clip art, or cannot be read.
    MissingImage(String),
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MissingShape(name) => write!(f, "the shape \"{name}\" is not available"),
            Self::MissingImage(source) => write!(f, "the image \"{source}\" is not available"),
        }
    }
}
