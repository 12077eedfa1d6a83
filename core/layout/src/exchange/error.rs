//! Why a graph file was refused.

/// What is wrong in a graph file.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// Something that the format does not allow here.
    #[error("\"{0}\" is not expected here")]
    Unexpected(String),
    /// A quote, bracket, element or block has no end.
    #[error("\"{0}\" is never closed")]
    Unclosed(String),
    /// The file ends in the middle of a statement.
    #[error("the file ends too early")]
    Truncated,
    /// The file does not begin as the named format does.
    #[error("this is not a {0} file")]
    NotThisFormat(&'static str),
    /// A needed attribute or column is absent or empty.
    #[error("\"{0}\" is missing")]
    Missing(&'static str),
    /// A position or size that is no number.
    #[error("\"{0}\" is not a number")]
    NotANumber(String),
    /// Two vertices have this id.
    #[error("the id \"{0}\" is used twice")]
    DuplicateId(String),
    /// No row of a table names its columns.
    #[error("no row names the columns: add one with \"source\" and \"target\", or with \"id\"")]
    NoHeader,
    /// A row of a table is longer than the header.
    #[error("the row has more values than there are columns")]
    TooManyValues,
    /// Groups are nested past this depth.
    #[error("groups are nested more than {0} deep")]
    TooDeep(usize),
    /// There are more edges than this.
    #[error("there are more than {0} edges")]
    TooManyEdges(usize),
}

/// A fault and its place.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {fault}")]
#[non_exhaustive]
pub struct ReadError {
    /// The line, counted from 1.
    pub line: usize,
    /// What is wrong there.
    pub fault: Fault,
}

/// The result of a parser: a fault comes with its offset in the text.
pub(super) type Parsed<T> = Result<T, (usize, Fault)>;

impl ReadError {
    pub(super) fn new(text: &str, offset: usize, fault: Fault) -> Self {
        Self { line: text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1, fault }
    }
}

impl Fault {
    /// Quotes the start of some text.
    pub(super) fn unexpected(text: &str) -> Self {
        match text.trim().lines().next() {
            Some(line) => Self::Unexpected(line.chars().take(30).collect()),
            None => Self::Truncated,
        }
    }
}
