//! Earlier contents of saved files, kept in the data folder.
//!
//! Version 1 is `versions-1/HASH-OF-PATH/MILLISECONDS-HASH-OF-CONTENT`, each file an exact copy.

use std::{
    fs,
    path::{Path, PathBuf},
    time::{Duration, SystemTime, UNIX_EPOCH},
};

use edgewise_codec::{content_hash, write_atomic};

use super::link::real_path;
use crate::Editor;

const MOST_FOR_ONE_FILE: usize = 30;
const MOST_BYTES: u64 = 1 << 30;

pub(super) struct VersionStore(PathBuf);

pub(super) struct Version {
    pub(super) location: PathBuf,
    pub(super) time: SystemTime,
    pub(super) size: u64,
    hash: String,
}

fn hash(bytes: &[u8]) -> String {
    format!("{:032x}", content_hash(bytes).0)
}

/// Newest first.
fn versions_in(folder: &Path) -> Vec<Version> {
    let describe = |entry: fs::DirEntry| {
        let name = entry.file_name();
        let (milliseconds, hash) = name.to_str()?.split_once('-')?;
        let time = UNIX_EPOCH.checked_add(Duration::from_millis(milliseconds.parse().ok()?))?;
        Some(Version { location: entry.path(), time, size: entry.metadata().ok()?.len(), hash: hash.into() })
    };
    let mut versions: Vec<_> =
        fs::read_dir(folder).into_iter().flatten().flatten().filter_map(describe).collect();
    versions.sort_by_key(|version| std::cmp::Reverse(version.time));
    versions
}

impl VersionStore {
    pub(super) fn of(editor: &Editor) -> Option<Self> {
        Some(Self(editor.config.data_folder.as_ref()?.join("versions-1")))
    }

    fn folder(&self, path: &Path) -> PathBuf {
        // Through the folder alone, so that the file has the same history before it exists and after it is gone.
        let folder = real_path(path.parent().unwrap_or(path));
        self.0.join(hash(folder.join(path.file_name().unwrap_or_default()).as_os_str().as_encoded_bytes()))
    }

    /// Newest first.
    pub(super) fn list(&self, path: &Path) -> Vec<Version> {
        versions_in(&self.folder(path))
    }

    /// Adds a version unless it is the newest already. A failure here must not stop a save, so it is ignored.
    pub(super) fn keep(&self, path: &Path, bytes: &[u8]) {
        let (folder, hash) = (self.folder(path), hash(bytes));
        let earlier = versions_in(&folder);
        if bytes.iter().all(|&byte| byte == 0) || earlier.first().is_some_and(|newest| newest.hash == hash) {
            return;
        }
        let after_newest =
            earlier.first().map_or(UNIX_EPOCH, |newest| newest.time + Duration::from_millis(1));
        let time = SystemTime::now().max(after_newest).duration_since(UNIX_EPOCH).unwrap_or_default();
        let location = folder.join(format!("{}-{hash}", time.as_millis()));
        if create_private_folder(&folder).is_ok() && write_atomic(location, bytes).is_ok() {
            earlier.iter().skip(MOST_FOR_ONE_FILE - 1).for_each(remove);
            self.trim();
        }
    }

    fn trim(&self) {
        let folders = fs::read_dir(&self.0).into_iter().flatten().flatten();
        let mut all: Vec<_> = folders.flat_map(|folder| versions_in(&folder.path())).collect();
        all.sort_by_key(|version| std::cmp::Reverse(version.time));
        let mut total = 0;
        for version in all {
            total += version.size;
            if total > MOST_BYTES {
                remove(&version);
            }
        }
    }
}

fn remove(version: &Version) {
    fs::remove_file(&version.location).ok();
}

/// The copies must not be open to more people than the originals.
fn create_private_folder(folder: &Path) -> std::io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}
