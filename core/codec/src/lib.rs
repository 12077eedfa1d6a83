//! Reads and writes draw.io, mxGraph and maxGraph files.
//!
//! A [`Document`] opens from any form, mends what it can, and saves in the same form with only the edited cells
//! changed.
//!
//! ```
//! use edgewise_codec::Document;
//!
//! let xml = "<mxGraphModel><root>
//!   <mxCell id='0'/><mxCell id='1' parent='0'/>
//!   <mxCell id='a' value='Old' vertex='1' parent='1'/>
//! </root></mxGraphModel>";
//! let mut document = Document::from_bytes(xml.as_bytes())?.document;
//! assert_eq!(document.to_bytes()?, xml.as_bytes());
//!
//! let model = &mut document.pages[0].model;
//! model.set_value(model.find("a").unwrap(), "New");
//! let saved = String::from_utf8(document.to_bytes()?)?;
//! assert!(saved.contains("<mxCell id='0'/>") && saved.contains(r#"value="New""#));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod atomic;
mod carrier;
mod clipboard;
mod codec;
mod compare;
mod defs;
mod document;
mod error;
mod form;
mod library;
mod limits;
mod maxgraph;
mod patch;
mod read;
mod save;
mod sequence;
mod source;
mod values;
mod warning;
mod write;
mod xml;

pub use atomic::{remove_stale_temporaries, write_atomic};
pub use carrier::{pack, unpack};
pub use clipboard::{decode_fragment, encode_fragment};
pub use codec::{Codec, Decoded};
pub use compare::{
    CellDiff, Conflict, ConflictKind, Diff, Field, FieldChange, Merged, PageDiff, Side, Status, diff,
    diff_models, highlight, merge, merge_with, morph,
};
pub use document::{Document, Page, read_file};
pub use error::{ReadError, WriteError};
pub use form::{Carrier, Dialect, Form};
pub use library::{Library, LibraryEntry};
pub use limits::Limit;
pub use patch::{decode_patch, encode_patch};
pub use read::{Loaded, ReadOptions};
pub use save::{ContentHash, Saved, content_hash, embed};
pub use source::OriginalBytes;
pub use values::ValueRegistry;
pub use warning::{Warning, WarningKind};
