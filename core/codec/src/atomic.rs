//! Replacing a file so that, whatever happens, it holds either all of the old content or all of the new.

use std::{
    fs::{self, File, Metadata},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
};

use tempfile::{Builder, NamedTempFile};

use crate::WriteError;

const TEMPORARY_PREFIX: &str = ".edgewise-";
const TEMPORARY_SUFFIX: &str = ".saving";
const MOST_LINKS: usize = 40;

/// Writes a new file, syncs it and renames it into place. Permissions, owner and symbolic links stay as they were.
/// On failure the old file is whole and no other is left behind.
pub fn write_atomic(path: impl AsRef<Path>, bytes: &[u8]) -> Result<(), WriteError> {
    let path = path.as_ref();
    let outcome = match fs::metadata(path) {
        // A pipe or a device cannot be replaced, and has no old content to lose.
        Ok(old) if !old.is_file() => fs::write(path, bytes),
        // Renaming would get past the file's own protection.
        Ok(old) if old.permissions().readonly() => Err(ErrorKind::PermissionDenied.into()),
        old => follow_links(path).and_then(|target| replace(&target, bytes, old.ok().as_ref())),
    };
    outcome.map_err(|cause| write_error(path, cause))
}

/// Removes the temporary files that a process which was killed while saving left beside `path`.
#[doc(hidden)]
pub fn remove_stale_temporaries(path: impl AsRef<Path>) {
    let Ok(entries) = follow_links(path.as_ref()).and_then(|target| fs::read_dir(folder_of(&target))) else {
        return;
    };
    for entry in entries.flatten() {
        let name = entry.file_name();
        let is_ours = name
            .to_str()
            .is_some_and(|name| name.starts_with(TEMPORARY_PREFIX) && name.ends_with(TEMPORARY_SUFFIX));
        if !is_ours || !entry.file_type().is_ok_and(|kind| kind.is_file()) {
            continue;
        }
        // A live writer locks its file before it writes, so only an empty one has to be judged by its age.
        let is_settled = |data: Metadata| {
            data.len() > 0
                || data.modified().is_ok_and(|time| time.elapsed().is_ok_and(|age| age.as_secs() > 5))
        };
        if File::open(entry.path())
            .is_ok_and(|file| file.metadata().is_ok_and(is_settled) && file.try_lock().is_ok())
        {
            // Tidying is not worth failing for.
            let _ = fs::remove_file(entry.path());
        }
    }
}

pub(crate) fn write_error(path: &Path, cause: io::Error) -> WriteError {
    match cause.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => WriteError::DiskFull(path.into()),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => WriteError::ReadOnly(path.into()),
        _ => WriteError::Io { path: path.into(), cause },
    }
}

/// Puts a file at `target`, with the permissions and owner of `like`.
pub(crate) fn replace(target: &Path, bytes: &[u8], like: Option<&Metadata>) -> io::Result<()> {
    remove_stale_temporaries(target);
    let folder = folder_of(target);
    let mut names = Builder::new();
    names.prefix(TEMPORARY_PREFIX).suffix(TEMPORARY_SUFFIX);
    #[cfg(target_os = "linux")]
    let written = write_unnamed(folder, &names, bytes, like)?;
    #[cfg(not(target_os = "linux"))]
    let written = None;
    let mut written = written.map_or_else(|| write_named(folder, &names, bytes, like), Ok)?;
    // Unlike `persist`, this works on Windows while another program reads the target.
    fs::rename(written.path(), target)?;
    written.disable_cleanup(true);
    // The rename itself is only durable once the folder is synced, which not every system can do.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Writes a file that gets a name only once it is whole, so that a kill leaves nothing behind. Gives none where the
/// file system cannot do that.
#[cfg(target_os = "linux")]
fn write_unnamed(
    folder: &Path,
    names: &Builder<'_, '_>,
    bytes: &[u8],
    like: Option<&Metadata>,
) -> io::Result<Option<NamedTempFile>> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};

    let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
    let Ok(mut file) = open(folder, flags, Mode::from_raw_mode(0o666)).map(File::from) else {
        return Ok(None);
    };
    fill(&mut file, bytes, like)?;
    let handle = format!("/proc/self/fd/{}", file.as_raw_fd());
    let link = |path: &Path| {
        linkat(CWD, &handle, CWD, path, AtFlags::SYMLINK_FOLLOW)?;
        file.try_clone()
    };
    Ok(names.make_in(folder, link).ok())
}

fn write_named(
    folder: &Path,
    names: &Builder<'_, '_>,
    bytes: &[u8],
    like: Option<&Metadata>,
) -> io::Result<NamedTempFile> {
    let mut temporary = names.make_in(folder, |path| File::create_new(path))?;
    fill(temporary.as_file_mut(), bytes, like)?;
    Ok(temporary)
}

fn fill(file: &mut File, bytes: &[u8], like: Option<&Metadata>) -> io::Result<()> {
    // The lock marks the file as in use. Not every file system has locks.
    let _ = file.try_lock();
    // Before the content, so that a private file is never readable. Both are refused where they do not apply: on
    // FAT and some shares, or for another user's file.
    if let Some(like) = like {
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            let _ = fchown(&*file, Some(like.uid()), Some(like.gid()))
                .or_else(|_| fchown(&*file, None, Some(like.gid())));
        }
        let _ = file.set_permissions(like.permissions());
    }
    file.write_all(bytes)?;
    file.sync_all()
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Unlike `canonicalize`, this also follows a link whose target does not exist yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_path_buf();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(target) => path = folder_of(&path).join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its symbolic links form a loop"))
}
