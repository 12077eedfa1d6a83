//! Working copies of documents that have no path: Android's content URIs and iOS's security-scoped files.
//!
//! The editor opens, watches, journals and atomically saves the copy like any file, and the copy is kept in step with
//! the document. A document cannot be replaced atomically, so the copy is also what survives a failed write.

use std::{
    cmp::Reverse,
    fs, io,
    path::{Path, PathBuf},
};

use edgewise_codec::{content_hash, write_atomic};
use serde::{Deserialize, Serialize};

/// Beside each copy, in a folder of their own.
const RECORD: &str = ".document.json";
const VERSION: u32 = 1;
/// More than the editor lists as recent files.
const MOST_KEPT_IN_STEP: usize = 32;

/// The system's way to the content of its documents.
pub(crate) trait Provider {
    fn read(&self, handle: &str) -> io::Result<Vec<u8>>;
    fn write(&self, handle: &str, bytes: &[u8]) -> io::Result<()>;
}

/// A document that the user picked.
pub(crate) struct Document {
    /// The same whenever this document is picked.
    pub(crate) identity: String,
    /// What gives access to it, also after a restart.
    pub(crate) handle: String,
    pub(crate) name: String,
}

#[derive(Serialize, Deserialize)]
struct Record {
    version: u32,
    handle: String,
    name: String,
    /// The hash of what both last held. With none, the document may be overwritten whatever it holds.
    agreed: Option<String>,
}

pub(crate) struct Mirror {
    folder: PathBuf,
    record: Record,
}

fn hash(bytes: &[u8]) -> String {
    format!("{:032x}", content_hash(bytes).0)
}

impl Mirror {
    /// The mirror of a document, under `root`. `replace` says that the user agreed to overwrite the document.
    pub(crate) fn of(root: &Path, document: Document, replace: bool) -> io::Result<Self> {
        let Document { identity, handle, name } = document;
        let folder = root.join(hash(identity.as_bytes()));
        fs::create_dir_all(&folder)?;
        let mut mirror = Self::load(folder.clone()).unwrap_or_else(|| {
            // Another app chose the name.
            let name = name.replace(['/', '\0'], "_");
            let name =
                if matches!(name.as_str(), "" | "." | ".." | RECORD) { format!("_{name}") } else { name };
            Self { folder, record: Record { version: VERSION, handle: String::new(), name, agreed: None } }
        });
        mirror.record.handle = handle;
        let agreed = mirror.record.agreed.take().filter(|_| !replace);
        mirror.agree(agreed).map(|()| mirror)
    }

    /// The mirrors that were used last.
    pub(crate) fn recent(root: &Path) -> Vec<Self> {
        let mut folders: Vec<_> = fs::read_dir(root).into_iter().flatten().flatten().collect();
        folders.sort_by_cached_key(|folder| Reverse(folder.metadata().and_then(|data| data.modified()).ok()));
        folders.iter().filter_map(|folder| Self::load(folder.path())).take(MOST_KEPT_IN_STEP).collect()
    }

    fn load(folder: PathBuf) -> Option<Self> {
        let record = serde_json::from_slice(&fs::read(folder.join(RECORD)).ok()?).ok()?;
        Some(Self { folder, record })
    }

    fn agree(&mut self, agreed: Option<String>) -> io::Result<()> {
        self.record.agreed = agreed;
        write_atomic(self.folder.join(RECORD), &serde_json::to_vec(&self.record)?).map_err(io::Error::other)
    }

    /// The working copy.
    pub(crate) fn path(&self) -> PathBuf {
        self.folder.join(&self.record.name)
    }

    /// What the copy holds, if the document has yet to get it.
    fn unsent(&self) -> io::Result<Option<Vec<u8>>> {
        match fs::read(self.path()) {
            Ok(ours) => Ok((self.record.agreed != Some(hash(&ours))).then_some(ours)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(error),
        }
    }

    /// Sends a saved copy to the document. If both changed, it fails and neither is touched.
    pub(crate) fn push(&mut self, provider: &impl Provider) -> io::Result<()> {
        let Some(ours) = self.unsent()? else { return Ok(()) };
        if let Some(agreed) = &self.record.agreed
            && *agreed != hash(&provider.read(&self.record.handle)?)
        {
            return Err(io::Error::other("another app changed the document, so it was not overwritten"));
        }
        // Half a write must not look like another app's change at the next try.
        self.agree(None)?;
        provider.write(&self.record.handle, &ours)?;
        self.agree(Some(hash(&ours)))
    }

    /// Brings a changed document into the copy, unless that holds a save which is still to be sent.
    pub(crate) fn pull(&mut self, provider: &impl Provider) -> io::Result<()> {
        let theirs = provider.read(&self.record.handle)?;
        let agreed = Some(hash(&theirs));
        if self.unsent()?.is_some() || (self.record.agreed == agreed && self.path().exists()) {
            return Ok(());
        }
        write_atomic(self.path(), &theirs).map_err(io::Error::other)?;
        self.agree(agreed)
    }
}

#[cfg(test)]
mod tests {
    use std::cell::{Cell, RefCell};

    use super::*;

    #[derive(Default)]
    struct Memory {
        content: RefCell<Vec<u8>>,
        full: Cell<bool>,
    }

    impl Provider for Memory {
        fn read(&self, _handle: &str) -> io::Result<Vec<u8>> {
            Ok(self.content.borrow().clone())
        }

        fn write(&self, _handle: &str, bytes: &[u8]) -> io::Result<()> {
            self.content.replace(if self.full.get() { &bytes[..1] } else { bytes }.into());
            if self.full.get() { Err(io::ErrorKind::StorageFull.into()) } else { Ok(()) }
        }
    }

    fn pick(root: &Path, name: &str, replace: bool) -> Mirror {
        let document = Document { identity: name.into(), handle: "content://a".into(), name: name.into() };
        Mirror::of(root, document, replace).unwrap()
    }

    fn opened() -> (tempfile::TempDir, Memory, Mirror) {
        let (root, provider) = (tempfile::tempdir().unwrap(), Memory::default());
        provider.content.replace("first".into());
        let mut mirror = pick(root.path(), "a.drawio", false);
        mirror.pull(&provider).unwrap();
        (root, provider, mirror)
    }

    #[test]
    fn changes_pass_both_ways() {
        let (_root, provider, mut mirror) = opened();
        assert_eq!(fs::read(mirror.path()).unwrap(), b"first");
        fs::write(mirror.path(), "saved").unwrap();
        mirror.push(&provider).unwrap();
        assert_eq!(provider.content.replace("theirs".into()), b"saved");
        mirror.pull(&provider).unwrap();
        assert_eq!(fs::read(mirror.path()).unwrap(), b"theirs");
    }

    #[test]
    fn when_both_changed_neither_is_lost_until_the_user_replaces_one() {
        let (root, provider, mut mirror) = opened();
        fs::write(mirror.path(), "ours").unwrap();
        provider.content.replace("theirs".into());
        mirror.push(&provider).unwrap_err();
        mirror.pull(&provider).unwrap();
        assert_eq!(fs::read(mirror.path()).unwrap(), b"ours");
        assert_eq!(*provider.content.borrow(), b"theirs");
        pick(root.path(), "a.drawio", true).push(&provider).unwrap();
        assert_eq!(*provider.content.borrow(), b"ours");
    }

    #[test]
    fn half_a_write_is_finished_after_a_restart() {
        let (root, provider, mut mirror) = opened();
        fs::write(mirror.path(), "saved").unwrap();
        provider.full.set(true);
        mirror.push(&provider).unwrap_err();
        provider.full.set(false);
        let mut mirror = Mirror::recent(root.path()).remove(0);
        mirror.pull(&provider).unwrap();
        mirror.push(&provider).unwrap();
        assert_eq!(*provider.content.borrow(), b"saved");
    }

    #[test]
    fn a_name_cannot_leave_its_folder() {
        let root = tempfile::tempdir().unwrap();
        for name in ["../../settings.json", "/etc/a", "..", "", RECORD] {
            let mirror = pick(root.path(), name, false);
            assert_eq!(mirror.path().parent(), Some(mirror.folder.as_path()), "{name}");
            assert!(!mirror.path().exists(), "{name}");
        }
    }
}
