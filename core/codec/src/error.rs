//! Why a file was refused, or could not be written.

use std::{io, path::PathBuf};

use crate::Limit;

/// Why input was refused.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file could not be read.
    #[error("cannot read the file: {0}")]
    Io(#[from] io::Error),
    /// The file holds only NUL bytes, as a crash or a failed sync leaves it.
    #[error("the file holds only NUL (zero) bytes: a crash or a failed sync erased its content")]
    AllZero,
    /// A web page with no diagram, such as a sign-in page saved by mistake.
    #[error("this is an HTML web page with no diagram in it, perhaps a sign-in page saved by mistake")]
    WebPage,
    /// A picture with no diagram embedded.
    #[error("this {format} picture has no diagram embedded in it")]
    #[non_exhaustive]
    PlainPicture {
        /// The picture's format, such as `PNG`.
        format: &'static str,
    },
    /// A known kind of file that holds no diagram Edgewise can read.
    #[error("this is a {format} file, not a draw.io diagram")]
    #[non_exhaustive]
    OtherFormat {
        /// The format, such as `PDF`.
        format: &'static str,
    },
    /// Anything else that is not a diagram.
    #[error("no diagram found{}", .element.as_ref().map(|name| format!(": the top element is <{name}>")).unwrap_or_default())]
    #[non_exhaustive]
    NotADiagram {
        /// The first element, if the input is XML.
        element: Option<String>,
    },
    /// The input is a diagram, but so damaged that nothing can be read.
    #[error("the diagram is cut off or damaged before its first page")]
    Damaged,
    /// A shape library's list of entries is not valid.
    #[error("the shape library is damaged: {0}")]
    BadLibrary(String),
    /// An encoded change set is not valid.
    #[error("the change set is damaged: {0}")]
    BadPatch(String),
    /// A newer release wrote this change set.
    #[error("the change set has version {0}, which needs a newer Edgewise")]
    NewerPatch(u32),
    /// The input is past a limit.
    #[error("{}past the limit on {limit}", .cell.as_ref().map(|id| format!("cell \"{id}\" is ")).unwrap_or_default())]
    #[non_exhaustive]
    TooLarge {
        /// Which limit.
        limit: Limit,
        /// The cell that crossed it, where there is one.
        cell: Option<String>,
    },
    /// The model refused the decoded cells.
    #[error(transparent)]
    Model(#[from] edgewise_model::Error),
    /// The progress hook asked to stop.
    #[error("reading was cancelled")]
    Cancelled,
}

impl From<Limit> for ReadError {
    fn from(limit: Limit) -> Self {
        Self::TooLarge { limit, cell: None }
    }
}

/// Why a document was not written. A file that was there is untouched.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The disk or the user's quota is full.
    #[error("cannot write {}: the disk is full", .0.display())]
    DiskFull(PathBuf),
    /// The file or its folder may not be written.
    #[error("cannot write {}: the file or its folder is read-only", .0.display())]
    ReadOnly(PathBuf),
    /// Any other failure of the file system.
    #[error("cannot write {}: {cause}", .path.display())]
    #[non_exhaustive]
    Io {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// The file that is there is a picture with no diagram, which saving would destroy.
    #[error("{} is a picture with no diagram in it, and is never overwritten: choose another name", .0.display())]
    WouldOverwritePicture(PathBuf),
    /// The form is SVG or PNG, and no picture of that kind was given.
    #[error("saving as {0} needs a picture of that kind")]
    NeedsPicture(&'static str),
    /// maxGraph's dialect has no pages.
    #[error("maxGraph's dialect holds one page, and the document has {0}")]
    OnePageOnly(usize),
    /// The file would be past a limit, and so could not be opened again.
    #[error("the file would be past the limit on {0}")]
    TooLarge(Limit),
}
