//! Where stencil libraries and clip art come from.

use std::{
    fs,
    io::Read,
    path::{Path, PathBuf},
};

/// Larger files are taken as missing. The largest library of the format is a twentieth of this.
const LARGEST_FILE: u64 = 128 << 20;
const DEEPEST_FOLDER: usize = 4;

/// A tree with `stencils/` and `img/` in it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Source {
    Folder(PathBuf),
    Embedded,
}

impl Source {
    /// Reads a file. The path comes from a diagram, so it may not leave the tree.
    pub(crate) fn read(&self, path: &str) -> Option<Vec<u8>> {
        if !path.split('/').all(|part| !part.is_empty() && part != ".." && !part.contains(['\\', ':'])) {
            return None;
        }
        let Self::Folder(root) = self else { return edgewise_assets::read(path) };
        let path = root.join(path);
        let length =
            fs::metadata(&path).ok().filter(|file| file.is_file() && file.len() <= LARGEST_FILE)?.len();
        let mut bytes = Vec::with_capacity(length as usize);
        fs::File::open(path).ok()?.take(length).read_to_end(&mut bytes).ok()?;
        Some(bytes)
    }

    /// The paths of the files below `folder`.
    pub(crate) fn list(&self, folder: &str) -> Vec<String> {
        match self {
            Self::Folder(root) => walk(root, folder),
            Self::Embedded => edgewise_assets::list(&format!("{folder}/")).map(str::to_owned).collect(),
        }
    }
}

fn walk(root: &Path, folder: &str) -> Vec<String> {
    let (mut files, mut pending) = (Vec::new(), vec![(folder.to_owned(), 0)]);
    while let Some((folder, depth)) = pending.pop() {
        for entry in fs::read_dir(root.join(&folder)).into_iter().flatten().flatten() {
            let path = format!("{folder}/{}", entry.file_name().to_string_lossy());
            if !entry.path().is_dir() {
                files.push(path);
            } else if depth < DEEPEST_FOLDER {
                pending.push((path, depth + 1));
            }
        }
    }
    files
}
