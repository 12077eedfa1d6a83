//! What was mended or noticed while reading.

use std::fmt;

use edgewise_model::End;

/// Something that was mended or noticed, and where.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// What happened.
    pub kind: WarningKind,
    /// The page, counted from 1.
    pub page: Option<usize>,
    /// The line of the XML, counted from 1. In a compressed page it is the line on which the page starts.
    pub line: Option<usize>,
    /// The cell's id.
    pub cell: Option<String>,
}

/// What a [`Warning`] is about. All are repairs, but for those that [`is_repair`](Self::is_repair) excepts.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WarningKind {
    /// The file has no content. If recovery data exists for it, this is a loss.
    #[error("the file is empty, so it opens as a new diagram")]
    EmptyFile,
    /// An edge names a terminal that is not there. The reference is kept.
    #[error("its {0} \"{1}\" is not a cell that it can end at, so that end is loose")]
    MissingTerminal(End, String),
    /// A web page holds further diagrams, which saving leaves alone.
    #[error("the web page holds {0} more diagrams; only the first is opened")]
    OtherDiagrams(usize),
    /// The text is not UTF-8 and does not declare an encoding that is known.
    #[error(
        "the text is not UTF-8, and was read as Windows-1252; if letters look wrong, declare its encoding or save it as UTF-8"
    )]
    GuessedEncoding,
    /// Bytes or characters that cannot be in XML were replaced or dropped.
    #[error("invalid characters were replaced or dropped")]
    BadCharacters,
    /// The input ends early.
    #[error("the XML is cut off here; every complete cell before it is kept, and whatever followed is lost")]
    CutOff,
    /// A cell is cut off.
    #[error("the cell is incomplete, and was left out")]
    IncompleteCell,
    /// Compressed data is cut off or corrupt.
    #[error("compressed data is damaged; what could be read of it is kept, and the rest is lost")]
    DamagedData,
    /// Text, whose start is given, stands where none belongs.
    #[error("ignored the stray text \"{0}\"")]
    StrayText(String),
    /// A tag with this name stands where it does not belong.
    #[error("ignored a misplaced <{0}> tag")]
    StrayTag(String),
    /// An element with this name has no end tag.
    #[error("<{0}> was not closed")]
    Unclosed(String),
    /// A tag with this name has badly quoted attributes.
    #[error("mended the attributes of <{0}>")]
    BadAttributes(String),
    /// An attribute with this name is given twice.
    #[error("the attribute {0} is repeated; the first counts")]
    RepeatedAttribute(String),
    /// An `&` starts no reference.
    #[error("read a bare & as text")]
    BareAmpersand,
    /// An HTML entity that XML does not have.
    #[error("read the HTML entity &{0}; as its character")]
    HtmlEntity(String),
    /// Any other entity. None is ever expanded.
    #[error("the entity &{0}; is not expanded, and stays as text")]
    UnknownEntity(String),
    /// A `<` stands in an attribute's value.
    #[error("read a raw < in a value as text")]
    RawMarkup,
    /// Cells stand outside `root`, or a page outside `diagram` or `mxfile`.
    #[error("supplied a missing <{0}> element")]
    MissingElement(&'static str),
    /// A part of a cell does not say what it is.
    #[error("supplied the missing as=\"{0}\"")]
    MissingRole(&'static str),
    /// A waypoint stands outside its `Array`.
    #[error("read a point outside <Array> as a waypoint")]
    LooseWaypoint,
    /// A cell's element stands within another's.
    #[error("the cell was written inside another, and was taken out")]
    NestedCell,
    /// A coordinate, named first, is not a number.
    #[error("{0}=\"{1}\" is not a number, and was read as 0")]
    BadNumber(&'static str, String),
    /// A coordinate, named first, has a decimal comma or a unit.
    #[error("{0}=\"{1}\" was read as {2}")]
    MendedNumber(&'static str, String, String),
    /// An earlier cell has this id. The new id is given.
    #[error("an earlier cell has this id, so this one is now \"{0}\"")]
    DuplicateId(String),
    /// An earlier page has this id. The new id is given.
    #[error("an earlier page has the same id, so this one is now \"{0}\"")]
    DuplicatePageId(String),
    /// The page has no root cell.
    #[error("added the missing root cell")]
    MissingRoot,
    /// The root cell names a parent.
    #[error("the root cannot have a parent, so its own was dropped")]
    RootWithParent,
    /// The page has no layer.
    #[error("added the missing layer")]
    MissingLayer,
    /// A cell names no parent. The new parent's id is given.
    #[error("it has no parent, and was put in \"{0}\"")]
    NoParent(String),
    /// A cell names a parent, given first, that is not there. The new parent's id follows.
    #[error("its parent \"{0}\" does not exist, so it was put in \"{1}\"")]
    UnknownParent(String, String),
    /// A cell is its own ancestor. The new parent's id is given.
    #[error("it was its own ancestor, and was put in \"{0}\"")]
    ParentCycle(String),
    /// So many more repairs were made than are listed.
    #[error("{0} more repairs are not listed")]
    MoreRepairs(usize),
}

impl WarningKind {
    /// Whether the document differs from what the file says, so that saving keeps a copy of the original.
    pub fn is_repair(&self) -> bool {
        !matches!(self, Self::EmptyFile | Self::MissingTerminal(..) | Self::OtherDiagrams(_))
    }

    /// Whether part of the diagram could not be read.
    pub fn is_loss(&self) -> bool {
        matches!(self, Self::CutOff | Self::DamagedData | Self::IncompleteCell)
    }
}

impl From<WarningKind> for Warning {
    fn from(kind: WarningKind) -> Self {
        Self { kind, page: None, line: None, cell: None }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = [
            self.page.map(|page| format!("page {page}")),
            self.line.map(|line| format!("line {line}")),
            self.cell.as_ref().map(|id| format!("cell \"{id}\"")),
        ];
        let place: Vec<_> = place.into_iter().flatten().collect();
        if !place.is_empty() {
            write!(f, "{}: ", place.join(", "))?;
        }
        self.kind.fmt(f)
    }
}

/// The start of some input, short and on one line, to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    text.trim().chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect()
}

/// A warning whose place is still a byte offset.
#[derive(Debug, Clone)]
pub(crate) struct Note {
    pub(crate) warning: Warning,
    pub(crate) at: usize,
}

/// A bounded list of notes.
#[derive(Debug, Default)]
pub(crate) struct Notes {
    list: Vec<Note>,
    unlisted_repairs: usize,
}

impl Notes {
    const MOST: usize = 200;

    pub(crate) fn add(&mut self, at: usize, kind: WarningKind) {
        self.push(Note { warning: kind.into(), at });
    }

    pub(crate) fn add_for(&mut self, cell: &str, at: usize, kind: WarningKind) {
        self.push(Note { warning: Warning { cell: Some(excerpt(cell)), ..kind.into() }, at });
    }

    fn push(&mut self, note: Note) {
        if self.list.last().is_some_and(|last| last.at == note.at && last.warning == note.warning) {
            return;
        }
        // A loss is never crowded out by small repairs.
        if self.list.len() < Self::MOST || note.warning.kind.is_loss() {
            self.list.push(note);
        } else {
            self.unlisted_repairs += usize::from(note.warning.kind.is_repair());
        }
    }

    pub(crate) fn append(&mut self, other: Self) {
        self.unlisted_repairs += other.unlisted_repairs;
        other.list.into_iter().for_each(|note| self.push(note));
    }

    pub(crate) fn len(&self) -> usize {
        self.list.len()
    }

    pub(crate) fn has_repairs(&self) -> bool {
        self.unlisted_repairs > 0 || self.list.iter().any(|note| note.warning.kind.is_repair())
    }

    /// Says that the notes from position `first` on, where they name no cell yet, are about this one.
    pub(crate) fn blame(&mut self, first: usize, cell: &str) {
        for note in self.list[first..].iter_mut().filter(|_| !cell.is_empty()) {
            note.warning.cell.get_or_insert_with(|| excerpt(cell));
        }
    }

    /// Says which page the notes are about. `at` replaces offsets that do not refer to the file's own text.
    pub(crate) fn place_in_page(&mut self, page: usize, at: Option<usize>) {
        for note in &mut self.list {
            note.warning.page = Some(page);
            note.at = at.unwrap_or(note.at);
        }
    }

    /// The warnings in the order of `text`, with their lines.
    pub(crate) fn into_warnings(mut self, text: &str) -> Vec<Warning> {
        self.list.sort_by_key(|note| note.at);
        let line_end = if self.list.is_empty() || text.contains('\n') { b'\n' } else { b'\r' };
        let (mut line, mut counted) = (1, 0);
        let locate = |Note { warning, at }| {
            let at = usize::min(at, text.len());
            line += memchr::memchr_iter(line_end, &text.as_bytes()[counted..at]).count();
            counted = at;
            Warning { line: Some(line), ..warning }
        };
        let more =
            (self.unlisted_repairs > 0).then(|| WarningKind::MoreRepairs(self.unlisted_repairs).into());
        let mut warnings: Vec<_> = self.list.into_iter().map(locate).chain(more).collect();
        warnings.dedup();
        warnings
    }
}
