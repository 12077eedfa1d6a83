//! Documents to bytes and to files.

use std::{
    borrow::Cow,
    fs,
    path::{Path, PathBuf},
};

use crate::{
    Carrier, Document, Library, ReadError, WriteError,
    atomic::{write_atomic, write_error},
    carrier::{self, without_declaration},
    document::read_file,
    limits::Budget,
    write::document_xml,
};

/// Tells the contents of files apart. It is the same in every release, and no defence against forgery.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct ContentHash(pub u128);

/// The hash of a file's content.
#[doc(hidden)]
pub fn content_hash(bytes: &[u8]) -> ContentHash {
    ContentHash(xxhash_rust::xxh3::xxh3_128(bytes))
}

/// What saving did.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Saved {
    /// False if the file already held these bytes, and was left alone.
    pub written: bool,
    /// Where the original was kept, if it needed repair.
    pub backup: Option<PathBuf>,
}

/// An SVG or PNG picture with the document embedded in it, in place of any that it held.
pub fn embed(document: &Document, picture: &[u8]) -> Result<Vec<u8>, WriteError> {
    carrier::embed(without_declaration(&document_xml(document)?.concat()), picture)
}

impl Document {
    /// The file's content in the document's [`form`](Self::form). With no edit, these are the bytes that were read.
    /// A document that was read from a picture keeps that picture, even if it no longer shows the diagram.
    pub fn to_bytes(&self) -> Result<Vec<u8>, WriteError> {
        self.encode(None)
    }

    /// As [`to_bytes`](Self::to_bytes), in a new picture: a PNG for that form, or an SVG for SVG and HTML. Other
    /// forms ignore it, and so does a document with no edit.
    pub fn to_bytes_with_picture(&self, picture: &[u8]) -> Result<Vec<u8>, WriteError> {
        self.encode(Some(picture))
    }

    /// Writes [`to_bytes`](Self::to_bytes) to a file, as [`save_bytes`](Self::save_bytes) does.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Saved, WriteError> {
        self.save_bytes(path, &self.to_bytes()?)
    }

    /// Writes [`to_bytes_with_picture`](Self::to_bytes_with_picture) to a file, as
    /// [`save_bytes`](Self::save_bytes) does.
    pub fn save_with_picture(&self, path: impl AsRef<Path>, picture: &[u8]) -> Result<Saved, WriteError> {
        self.save_bytes(path, &self.to_bytes_with_picture(picture)?)
    }

    /// Replaces a file by this document's bytes, as [`write_atomic`] does. A picture with no diagram in it is never
    /// replaced. If the file is the one that was read and it needed repair, a copy is first kept as `NAME.bak`.
    pub fn save_bytes(&self, path: impl AsRef<Path>, bytes: &[u8]) -> Result<Saved, WriteError> {
        let path = path.as_ref();
        let mut saved = Saved { written: true, backup: None };
        let existing = match path.is_file().then(|| read_file(path)) {
            Some(Err(ReadError::Io(cause))) => return Err(write_error(path, cause)),
            existing => existing.and_then(Result::ok),
        };
        if let Some(existing) = existing {
            if existing == bytes {
                return Ok(Saved { written: false, ..saved });
            }
            if self.was_repaired() && existing == self.source.bytes() {
                saved.backup = Some(keep_copy(path, &existing)?);
            } else if matches!(
                carrier::unwrap(existing, &Budget::default()),
                Err(ReadError::PlainPicture { .. })
            ) {
                return Err(WriteError::WouldOverwritePicture(path.into()));
            }
        }
        write_atomic(path, bytes)?;
        Ok(saved)
    }

    fn encode(&self, picture: Option<&[u8]>) -> Result<Vec<u8>, WriteError> {
        let source = &*self.source;
        let pieces = document_xml(self)?;
        if self.form == source.form && !self.was_repaired() && spells(&pieces, &source.xml) {
            return Ok(source.bytes().to_vec());
        }
        let xml = match (self.form.carrier, source.shell.carrier) {
            (Carrier::Library, _) => Library::from_document(self).to_xml(),
            (Carrier::Xml, Carrier::Xml) => join(pieces),
            _ => without_declaration(&join(pieces)).into(),
        };
        carrier::wrap(xml, self.form, &source.shell, picture)
    }
}

fn spells(pieces: &[Cow<'_, str>], text: &str) -> bool {
    pieces.iter().try_fold(text, |rest, piece| rest.strip_prefix(&**piece)) == Some("")
}

/// Frees each piece once it is copied.
fn join(pieces: Vec<Cow<'_, str>>) -> String {
    let mut text = String::with_capacity(pieces.iter().map(|piece| piece.len()).sum());
    text.extend(pieces);
    text
}

/// Writes `NAME.bak`, or `NAME.2.bak` and so on, unless one of them already holds these bytes.
fn keep_copy(path: &Path, bytes: &[u8]) -> Result<PathBuf, WriteError> {
    let mut backup = path.with_added_extension("bak");
    for number in 2.. {
        if backup.symlink_metadata().is_err() {
            crate::atomic::replace(&backup, bytes, fs::metadata(path).ok().as_ref())
                .map_err(|cause| write_error(path, cause))?;
            break;
        }
        if backup.is_file() && fs::read(&backup).is_ok_and(|kept| kept == bytes) {
            break;
        }
        backup = path.with_added_extension(format!("{number}.bak"));
    }
    Ok(backup)
}
