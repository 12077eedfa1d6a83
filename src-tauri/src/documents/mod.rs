//! Documents that are not files: Android's content URIs and iOS's security-scoped files.
//!
//! The editor knows each as `/documents/KEY/NAME`, and a name in a picked folder as one step below that. The path
//! leaves out the data folder, which iOS moves with each update. Under `KEY` in the data folder lies the way to the
//! document, and its last whole content, because a document cannot be replaced in one step.

#[cfg(test)]
mod tests;

use std::{
    cmp::Reverse,
    collections::HashMap,
    fs,
    io::{self, ErrorKind},
    path::{Path, PathBuf},
    sync::{Arc, Mutex, PoisonError},
};

use edgewise_codec::{ReadError, content_hash, read_file};
use edgewise_editor::host::Provider;

const PREFIX: &str = "/documents";
/// The document's handle, as text.
const HANDLE: &str = "handle";
/// What the document held when it was last read or written.
const WHOLE: &str = "whole";
/// What is being written. While it is here, the document may hold only a part of it.
const SENDING: &str = "sending";
const ARRIVING: &str = "arriving";
/// More than the editor lists as recent files.
const MOST_COPIES: usize = 32;

/// The system's way to its documents. Content passes as files of the app's own.
pub(crate) trait System: Send + Sync {
    fn download(&self, handle: &str, to: &Path) -> io::Result<()>;

    fn upload(&self, from: &Path, handle: &str) -> io::Result<()>;

    /// Makes a document in a folder, under another name if this one is taken.
    fn add(&self, from: &Path, folder: &str, name: &str) -> io::Result<()>;
}

/// A document or folder that the user picked, or another app handed over.
pub(crate) struct Document {
    /// The same whenever this document is picked.
    pub(crate) identity: String,
    /// What gives access to it, also after a restart.
    pub(crate) handle: String,
    pub(crate) name: String,
}

pub(crate) struct Documents<S> {
    root: PathBuf,
    system: S,
    /// A read in the middle of a write would find half a document.
    turns: Mutex<HashMap<String, Arc<Mutex<()>>>>,
}

/// The key, and the name of a new document if the key is a folder's.
fn parts(path: &Path) -> Option<(&str, Option<&str>)> {
    let mut steps = path.strip_prefix(PREFIX).ok()?.iter().map(|step| step.to_str());
    let key = steps.next()?.filter(|key| key.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    Some((key, steps.nth(1).flatten()))
}

fn settle(from: &Path, to: &Path) -> io::Result<()> {
    fs::File::options().write(true).open(from)?.sync_all()?;
    fs::rename(from, to)
}

/// Replaces a file in one step, by way of the arriving one.
fn store(folder: &Path, name: &str, bytes: &[u8]) -> io::Result<()> {
    fs::write(folder.join(ARRIVING), bytes)?;
    settle(&folder.join(ARRIVING), &folder.join(name))
}

/// Whether a write that stopped could have left this. Some providers empty the document first, and some write over it.
fn is_torn(found: &[u8], before: &[u8], sent: &[u8]) -> bool {
    found.iter().enumerate().all(|(at, byte)| [before, sent].iter().any(|ours| ours.get(at) == Some(byte)))
}

impl<S: System> Documents<S> {
    /// Drops the copies of documents that have long been out of use. Their handles stay.
    pub(crate) fn new(data_folder: &Path, system: S) -> Self {
        let root = data_folder.join("documents-1");
        let folders = fs::read_dir(&root).into_iter().flatten().flatten().map(|entry| entry.path());
        let mut settled: Vec<_> = folders.filter(|folder| !folder.join(SENDING).exists()).collect();
        settled.sort_by_cached_key(|folder| {
            Reverse(folder.join(WHOLE).metadata().and_then(|about| about.modified()).ok())
        });
        settled.iter().skip(MOST_COPIES).for_each(|folder| drop(fs::remove_file(folder.join(WHOLE))));
        Self { root, system, turns: Mutex::default() }
    }

    /// Notes the way to a document, and gives the path that the editor is to know it by.
    pub(crate) fn admit(&self, Document { identity, handle, name }: Document) -> io::Result<PathBuf> {
        let key = format!("{:032x}", content_hash(identity.as_bytes()).0);
        self.in_turn(&key, |folder| {
            fs::create_dir_all(folder)?;
            store(folder, HANDLE, handle.as_bytes())
        })?;
        // Another app chose the name.
        let name = name.replace(['/', '\0'], "_");
        let name = if matches!(name.as_str(), "" | "." | "..") { format!("_{name}") } else { name };
        Ok([PREFIX, &key, &name].iter().collect())
    }

    fn in_turn<T>(&self, key: &str, work: impl FnOnce(&Path) -> T) -> T {
        let turn =
            self.turns.lock().unwrap_or_else(PoisonError::into_inner).entry(key.into()).or_default().clone();
        let _turn = turn.lock().unwrap_or_else(PoisonError::into_inner);
        work(&self.root.join(key))
    }

    /// Reads the document. If a write left only a part, it first puts back what the document held before.
    fn fetch(&self, folder: &Path, handle: &str) -> io::Result<Vec<u8>> {
        let [whole, sending, arriving] = [WHOLE, SENDING, ARRIVING].map(|name| folder.join(name));
        self.system.download(handle, &arriving)?;
        let mut found = read_file(&arriving).map_err(|error| match error {
            ReadError::Io(error) => error,
            _ => ErrorKind::FileTooLarge.into(),
        })?;
        if let Ok(sent) = fs::read(&sending)
            && let Ok(before) = fs::read(&whole)
            && found != before
            && found != sent
            && is_torn(&found, &before, &sent)
        {
            self.system.upload(&whole, handle)?;
            found = before;
        } else {
            settle(&arriving, &whole)?;
        }
        [sending, arriving].iter().for_each(|file| drop(fs::remove_file(file)));
        Ok(found)
    }

    fn send(&self, folder: &Path, handle: &str, bytes: &[u8]) -> io::Result<()> {
        if !folder.join(WHOLE).exists() {
            // A document that can only be written has nothing to put back.
            self.fetch(folder, handle).ok();
        }
        store(folder, SENDING, bytes)?;
        if let Err(error) = self.system.upload(&folder.join(SENDING), handle) {
            // If the document cannot be mended now, the next read does it.
            self.fetch(folder, handle).ok();
            return Err(error);
        }
        fs::rename(folder.join(SENDING), folder.join(WHOLE))
    }
}

impl<S: System> Provider for Documents<S> {
    fn holds(&self, path: &Path) -> bool {
        parts(path).is_some()
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let Some((key, None)) = parts(path) else { return Err(ErrorKind::NotFound.into()) };
        self.in_turn(key, |folder| match self.fetch(folder, &fs::read_to_string(folder.join(HANDLE))?) {
            // A document that was only lent, such as a mail's attachment, still opens from the recent files.
            Err(error) if error.kind() == ErrorKind::PermissionDenied => {
                fs::read(folder.join(WHOLE)).or(Err(error))
            }
            found => found,
        })
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let (key, new_name) = parts(path).ok_or(ErrorKind::NotFound)?;
        self.in_turn(key, |folder| {
            let handle = fs::read_to_string(folder.join(HANDLE))?;
            let Some(name) = new_name else { return self.send(folder, &handle, bytes) };
            let new = folder.join(SENDING);
            let added = fs::write(&new, bytes).and_then(|()| self.system.add(&new, &handle, name));
            fs::remove_file(new).ok();
            added
        })
    }
}
