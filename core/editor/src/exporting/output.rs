//! Streams into a file that appears only when it is whole.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::{Error, ExportError};

pub(crate) fn replace(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> Result<(), Error>,
) -> Result<(), Error> {
    let failed = |source: io::Error| Error::Write { path: path.to_owned(), source };
    let write = |file: &File| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        match fill(&mut out) {
            Ok(()) => out.flush().map_err(failed),
            Err(Error::Picture(ExportError::Io(source))) => Err(failed(source)),
            Err(other) => Err(other),
        }
    };
    let existing = fs::metadata(path).ok();
    // A pipe or a device must be written to, never replaced.
    if existing.as_ref().is_some_and(|it| !it.is_file()) {
        return write(&File::create(path).map_err(failed)?);
    }
    if existing.as_ref().is_some_and(|it| it.permissions().readonly()) {
        return Err(failed(io::ErrorKind::PermissionDenied.into()));
    }
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path)).map_err(failed)?;
    let folder = target.parent().unwrap_or(&target);
    let mut temporary =
        tempfile::Builder::new().make_in(folder, |path| File::create_new(path)).map_err(failed)?;
    if let Some(existing) = existing {
        temporary.as_file().set_permissions(existing.permissions()).map_err(failed)?;
    }
    write(temporary.as_file())?;
    temporary.as_file().sync_data().map_err(failed)?;
    // Unlike `persist`, this works on Windows while another program reads the target.
    fs::rename(temporary.path(), target).map_err(failed)?;
    temporary.disable_cleanup(true);
    Ok(())
}
