//! Reading and writing what the user picked: files, or on tablets the documents of a provider.

use std::{
    fs, io,
    path::{Path, PathBuf},
    sync::Arc,
};

use edgewise_codec::{ReadError, read_file, write_atomic};

use super::{link::file_name, messages};
use crate::{
    Editor,
    chrome::Text,
    exporting::{Error, Report},
};

/// The shell's way to documents that are not files. It makes up their paths, which last over restarts.
///
/// It is called from several threads, and may be slow.
pub trait Provider: Send + Sync {
    /// Whether the path is one that it made up, or a name in a folder that it made up.
    fn holds(&self, path: &Path) -> bool;

    /// What the document holds now.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// Succeeds only once the document itself holds the bytes.
    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()>;
}

/// It can be sent along with a job.
#[derive(Clone, Default)]
pub(crate) struct Storage {
    provider: Option<Arc<dyn Provider>>,
    /// For the code that needs a real file. Android has no folder for temporary ones.
    scratch: PathBuf,
}

impl Editor {
    /// Makes this the way to the documents that it holds. It comes before the first request.
    #[doc(hidden)]
    pub fn set_provider(&mut self, provider: Arc<dyn Provider>) {
        let scratch = self.config.data_folder.clone().unwrap_or_else(std::env::temp_dir).join("scratch");
        // What a killed export left.
        fs::remove_dir_all(&scratch).ok();
        self.areas.files.storage = Storage { provider: Some(provider), scratch };
    }

    pub(crate) fn storage(&self) -> Storage {
        self.areas.files.storage.clone()
    }
}

impl Storage {
    fn provider_of(&self, path: &Path) -> Option<&dyn Provider> {
        self.provider.as_deref().filter(|provider| provider.holds(path))
    }

    pub(crate) fn is_provided(&self, path: &Path) -> bool {
        self.provider_of(path).is_some()
    }

    /// A provider's picker gives access to the one document, and not to the folder that it is in.
    pub(crate) fn reaches_beside_a_pick(&self) -> bool {
        self.provider.is_none()
    }

    pub(crate) fn read(&self, path: &Path) -> Result<Vec<u8>, ReadError> {
        self.provider_of(path).map_or_else(|| read_file(path), |provider| Ok(provider.read(path)?))
    }

    /// A failure is given as its reason.
    pub(crate) fn write(&self, path: &Path, bytes: &[u8]) -> Result<(), Text> {
        match self.provider_of(path) {
            Some(provider) => provider.write(path, bytes).map_err(|error| messages::write_failure(&error)),
            None => write_atomic(path, bytes).map_err(|error| messages::write_error(&error)),
        }
    }

    fn scratch_folder(&self) -> io::Result<tempfile::TempDir> {
        fs::create_dir_all(&self.scratch)?;
        tempfile::tempdir_in(&self.scratch)
    }

    /// Runs a reader that needs a real file.
    pub(crate) fn with_file<T>(&self, path: &Path, read: fn(&Path) -> Result<T, Text>) -> Result<T, Text> {
        let Some(provider) = self.provider_of(path) else { return read(path) };
        let name = file_name(path);
        let failed = |error: io::Error| messages::open_failed(&name, &error.into());
        let folder = self.scratch_folder().map_err(failed)?;
        let copy = folder.path().join(&name);
        provider.read(path).and_then(|bytes| fs::write(&copy, bytes)).map_err(failed)?;
        read(&copy)
    }

    /// Runs an export that writes to `path`, or to other names beside it.
    pub(crate) fn export(
        &self,
        path: &Path,
        export: impl FnOnce(&Path) -> Result<Report, Error>,
    ) -> Result<Report, Error> {
        let Some(provider) = self.provider_of(path) else { return export(path) };
        let failed = |source| Error::Write { path: path.into(), source };
        let folder = self.scratch_folder().map_err(failed)?;
        let mut report = export(&folder.path().join(file_name(path)))?;
        for file in &mut report.files {
            let bytes = fs::read(&file).map_err(failed)?;
            *file = path.with_file_name(file_name(file));
            provider.write(file, &bytes).map_err(failed)?;
        }
        Ok(report)
    }
}
