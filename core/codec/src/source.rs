//! What a document remembers of its file, so that saving changes only what was edited.
//!
//! Only the text is kept. Saving scans it again and compares it with the model, so edits need not be reported,
//! and opening pays nothing.

use std::{ops::Range, sync::Arc};

use edgewise_model::{Attributes, Node};

use crate::{Dialect, Form, carrier::Shell};

#[derive(Default)]
pub(crate) struct Source {
    pub(crate) xml: Arc<String>,
    pub(crate) shell: Shell,
    pub(crate) form: Form,
    pub(crate) attributes: Attributes,
    /// None if it needed repair.
    pub(crate) frame: Option<Frame>,
    /// The unknown elements between the pages, for when the frame is not used.
    pub(crate) extras: Vec<Node>,
    pub(crate) was_repaired: bool,
    /// Whether part of the diagram could not be read, or may be gone because the file is empty.
    pub(crate) has_loss: bool,
}

impl Source {
    /// The file as it was read.
    pub(crate) fn bytes(&self) -> &[u8] {
        self.shell.original.as_deref().unwrap_or(self.xml.as_bytes())
    }
}

/// The bytes that a document was read from, shared with it.
#[derive(Clone)]
#[doc(hidden)]
pub struct OriginalBytes(pub(crate) Arc<Source>);

impl AsRef<[u8]> for OriginalBytes {
    fn as_ref(&self) -> &[u8] {
        self.0.bytes()
    }
}

/// The text around the pages.
pub(crate) struct Frame {
    pub(crate) prolog: Range<usize>,
    /// The start tag of `mxfile`. With none, the file is just one page.
    pub(crate) tag: Option<Range<usize>>,
    /// What stands before each page and after the last.
    pub(crate) gaps: Vec<Range<usize>>,
    /// All from the end tag of `mxfile` on.
    pub(crate) epilog: Range<usize>,
}

/// What a page's start tag says.
pub(crate) struct PageHead {
    pub(crate) id: String,
    pub(crate) name: String,
    pub(crate) attributes: Attributes,
    /// The page's position, if its id or name was not written and follows from that.
    pub(crate) implied_at: Option<usize>,
    pub(crate) has_implied_id: bool,
    /// Whether the tag can be written again.
    pub(crate) is_sound: bool,
}

pub(crate) struct PageSource {
    pub(crate) xml: Arc<String>,
    pub(crate) head: PageHead,
    /// The `diagram` element, or the bare model.
    pub(crate) element: Range<usize>,
    pub(crate) content: Range<usize>,
    pub(crate) is_bare: bool,
    pub(crate) packed: bool,
    pub(crate) dialect: Dialect,
    /// Whether the content needed no repair.
    pub(crate) is_sound: bool,
    /// The unknown elements beside the model, for when the content is not used.
    pub(crate) extras: Vec<Node>,
}
