//! The recovery journal's file: a starting document, then every committed edit.
//!
//! Version 1 is the line `edgewise-journal 1`, then records. A record is a kind byte, the payload's length and
//! hash as little-endian `u64`s, and the payload. A record reaches the system before its edit is shown, so a kill
//! can tear only the last one.

use std::{
    fs::{self, File, TryLockError},
    io::{self, Read, Seek, SeekFrom, Write},
    path::{Path, PathBuf},
};

use edgewise_codec::{Document, Page, ReadError, content_hash, decode_patch, encode_patch};
use serde::{Deserialize, Serialize};

use super::{link::Bytes, morph::rebase_text};
use crate::document::Commit;

const MAGIC: &[u8] = b"edgewise-journal 1\n";
const EXTENSION: &str = "journal";
const RECORD_HEAD: usize = 17;

/// JSON of an [`Origin`]. The last one counts.
const ORIGIN: u8 = b'O';
/// The document that the edits start from, in any form that opens.
const START: u8 = b'S';
/// What the file held from here on. Empty means that it held the starting document.
const ON_DISK: u8 = b'F';
/// JSON of an [`Edit`].
const EDIT: u8 = b'E';

#[derive(Default, Serialize, Deserialize)]
struct Origin {
    path: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Edit {
    /// The whole list of pages, if it changed.
    pages: Option<Vec<ListedPage>>,
    /// Each changed page's index in the new list, with an encoded patch.
    patches: Vec<(usize, String)>,
}

#[derive(Serialize, Deserialize)]
struct ListedPage {
    id: String,
    name: String,
    content: PageContent,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
enum PageContent {
    /// The page at this index of the former list.
    Kept(usize),
    /// A file that holds just this page.
    New(String),
}

/// An open journal. Its lock tells other running copies of the program that it is not abandoned.
pub(super) struct Journal {
    file: File,
    location: PathBuf,
    page_ids: Vec<String>,
}

/// What an abandoned journal holds.
pub(super) struct Recovered {
    pub(super) document: Document,
    /// The index of the page that was edited last.
    pub(super) page: usize,
    pub(super) path: Option<PathBuf>,
    pub(super) on_disk: Option<Bytes>,
    /// False if edits other than a torn last one could not be replayed.
    pub(super) complete: bool,
}

pub(super) enum ReplayError {
    /// It was written by a later release.
    Newer,
    /// It ends before its first record.
    Empty,
    Read(ReadError),
}

impl From<ReadError> for ReplayError {
    fn from(error: ReadError) -> Self {
        Self::Read(error)
    }
}

pub(super) fn page_ids(document: &Document) -> Vec<String> {
    document.pages.iter().map(|page| page.id.clone()).collect()
}

fn plain_bytes(mut document: Document) -> io::Result<Vec<u8>> {
    document.form = Default::default();
    document.to_bytes().map_err(io::Error::other)
}

impl Journal {
    /// Starts from the bytes of the document's file, which has pages with these ids.
    pub(super) fn from_file(
        folder: &Path,
        path: Option<&Path>,
        bytes: &[u8],
        page_ids: Vec<String>,
    ) -> io::Result<Self> {
        let mut journal = Self::create(folder, bytes, page_ids)?;
        journal.note_file(path, &[])?;
        Ok(journal)
    }

    /// Starts from the document as it is now.
    pub(super) fn from_document(folder: &Path, document: &Document) -> io::Result<Self> {
        Self::create(folder, &plain_bytes(document.snapshot())?, page_ids(document))
    }

    fn create(folder: &Path, start: &[u8], page_ids: Vec<String>) -> io::Result<Self> {
        fs::create_dir_all(folder)?;
        // A temporary file has a free name, and only its owner may read it.
        let made =
            tempfile::Builder::new().prefix("").suffix(&format!(".{EXTENSION}")).tempfile_in(folder)?;
        // Android and some shares have no locks, and a journal with none is better than no journal.
        made.as_file().lock().ok();
        let (file, location) = made.keep()?;
        let mut journal = Self { file, location, page_ids };
        journal.file.write_all(MAGIC)?;
        journal.append(START, start)?;
        Ok(journal)
    }

    /// The journals in a folder that no running program holds, oldest first. This program's are `own`.
    pub(super) fn abandoned(folder: &Path, own: &[&Path]) -> Vec<Self> {
        let claim = |location: PathBuf| {
            let file = File::options().read(true).write(true).open(&location).ok()?;
            let is_held = matches!(file.try_lock(), Err(TryLockError::WouldBlock));
            (!is_held).then(|| Self { file, location, page_ids: Vec::new() })
        };
        let locations = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let mut journals: Vec<_> = locations
            .filter(|path| path.extension().is_some_and(|found| found == EXTENSION))
            .filter(|path| !own.iter().any(|own| own.file_name() == path.file_name()))
            .filter_map(claim)
            .collect();
        journals
            .sort_by_cached_key(|journal| journal.file.metadata().and_then(|about| about.modified()).ok());
        journals
    }

    pub(super) fn location(&self) -> &Path {
        &self.location
    }

    /// Notes which file the document belongs to, and what that holds.
    pub(super) fn note_file(&mut self, path: Option<&Path>, on_disk: &[u8]) -> io::Result<()> {
        self.append(ON_DISK, on_disk)?;
        let origin = Origin { path: path.and_then(Path::to_str).map(Into::into) };
        self.append(ORIGIN, &serde_json::to_vec(&origin)?)
    }

    pub(super) fn record(&mut self, document: &Document, commit: &Commit) -> io::Result<()> {
        let former_index = |page: &Page| self.page_ids.iter().position(|id| *id == page.id);
        let list = |page: &Page| {
            let content = match former_index(page) {
                Some(index) => PageContent::Kept(index),
                None => {
                    let bytes = plain_bytes(Document::from_pages(vec![page.snapshot()]))?;
                    PageContent::New(String::from_utf8(bytes).map_err(io::Error::other)?)
                }
            };
            Ok(ListedPage { id: page.id.clone(), name: page.name.clone(), content })
        };
        let pages =
            commit.page_list_changed.then(|| document.pages.iter().map(list).collect::<io::Result<_>>());
        let mut edit = Edit { pages: pages.transpose()?, patches: Vec::new() };
        for (index, changes) in &commit.pages {
            let page = &document.pages[*index];
            if former_index(page).is_some() {
                edit.patches
                    .push((*index, encode_patch(&page.model.patch(changes).map_err(io::Error::other)?)));
            }
        }
        if commit.page_list_changed {
            self.page_ids = page_ids(document);
        }
        self.append(EDIT, &serde_json::to_vec(&edit)?)
    }

    fn append(&mut self, kind: u8, payload: &[u8]) -> io::Result<()> {
        let head = [&[kind][..], &(payload.len() as u64).to_le_bytes(), &checksum(payload)].concat();
        self.file.write_all(&head)?;
        self.file.write_all(payload)
    }

    /// A handle to flush the journal with, on another thread.
    pub(super) fn flusher(&self) -> io::Result<File> {
        self.file.try_clone()
    }

    pub(super) fn discard(self) {
        // One that stays behind is only offered once more.
        fs::remove_file(&self.location).ok();
    }

    /// Not by copying the file, which on Windows its own lock forbids.
    fn keep_damaged(&self, bytes: &[u8]) -> io::Result<()> {
        let mut copy = File::create(self.location.with_extension("damaged"))?;
        copy.set_permissions(self.file.metadata()?.permissions())?;
        copy.write_all(bytes)
    }

    /// Rebuilds the document, and readies the journal to go on from there.
    pub(super) fn replay(&mut self) -> Result<Recovered, ReplayError> {
        let mut bytes = Vec::new();
        self.file.rewind().and_then(|()| self.file.read_to_end(&mut bytes)).map_err(ReadError::from)?;
        let mut rest = match bytes.strip_prefix(MAGIC) {
            Some(rest) => rest,
            None if bytes.starts_with(b"edgewise-journal ") && bytes.len() >= MAGIC.len() => {
                return Err(ReplayError::Newer);
            }
            None => return Err(ReplayError::Empty),
        };
        let Some((START, start, after)) = split_record(rest) else { return Err(ReplayError::Empty) };
        let (start, mut on_disk, mut origin) = (Bytes::new(start.to_vec()), None, Origin::default());
        let mut document = Document::from_bytes(&start)?.document;
        let mut page = 0;
        rest = after;
        while let Some((kind, payload, after)) = split_record(rest) {
            match kind {
                ORIGIN => origin = serde_json::from_slice(payload).unwrap_or_default(),
                ON_DISK if payload.is_empty() => on_disk = Some(start.clone()),
                ON_DISK => on_disk = Some(Bytes::new(payload.to_vec())),
                EDIT if apply(&mut document, payload, &mut page).is_some() => {}
                _ => break,
            }
            rest = after;
        }
        let complete = is_torn(rest);
        if !complete {
            self.keep_damaged(&bytes).map_err(ReadError::from)?;
        }
        let length = (bytes.len() - rest.len()) as u64;
        self.file.set_len(length).and_then(|()| self.file.seek(SeekFrom::End(0))).map_err(ReadError::from)?;
        document.pages.iter_mut().for_each(|page| page.model.clear_history());
        // The start may be plain XML, or older than the last save. The file says which form and text to keep.
        let file = on_disk
            .as_ref()
            .filter(|bytes| ***bytes != *start)
            .and_then(|bytes| Document::from_bytes(bytes).ok());
        if let Some(file) = file {
            rebase_text(&mut document, &file.document);
        }
        self.page_ids = page_ids(&document);
        Ok(Recovered { document, page, path: origin.path.map(Into::into), on_disk, complete })
    }
}

/// Closing would not be enough while a flush, or a program being started, shares the handle.
impl Drop for Journal {
    fn drop(&mut self) {
        self.file.unlock().ok();
    }
}

fn checksum(payload: &[u8]) -> [u8; 8] {
    (content_hash(payload).0 as u64).to_le_bytes()
}

fn declared_length(bytes: &[u8]) -> Option<usize> {
    u64::from_le_bytes(*bytes.get(1..)?.first_chunk()?).try_into().ok()
}

/// The kind and payload of the first record, and what follows it.
fn split_record(bytes: &[u8]) -> Option<(u8, &[u8], &[u8])> {
    let (head, body) = bytes.split_at_checked(RECORD_HEAD)?;
    let (payload, rest) = body.split_at_checked(declared_length(head)?)?;
    head.ends_with(&checksum(payload)).then_some((head[0], payload, rest))
}

/// Whether what is left is at most one record that was not written whole.
fn is_torn(rest: &[u8]) -> bool {
    let reaches_the_end =
        declared_length(rest).is_none_or(|length| length >= rest.len().saturating_sub(RECORD_HEAD));
    (reaches_the_end && split_record(rest).is_none()) || rest.iter().all(|&byte| byte == 0)
}

fn apply(document: &mut Document, payload: &[u8], last_page: &mut usize) -> Option<()> {
    let edit: Edit = serde_json::from_slice(payload).ok()?;
    if let Some(listed) = edit.pages {
        let build = |ListedPage { id, name, content }| {
            let mut page = match content {
                PageContent::Kept(index) => document.pages.get(index)?.snapshot(),
                PageContent::New(xml) => Document::from_bytes(xml.as_bytes()).ok()?.document.pages.pop()?,
            };
            (page.id, page.name) = (id, name);
            Some(page)
        };
        document.pages = listed.into_iter().map(build).collect::<Option<_>>()?;
    }
    for (index, patch) in edit.patches {
        document.pages.get_mut(index)?.model.apply_patch(&decode_patch(&patch).ok()?).ok()?;
        *last_page = index;
    }
    Some(())
}
