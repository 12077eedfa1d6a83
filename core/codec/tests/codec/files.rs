//! Saving to the file system.

use std::{fs, path::Path};

use edgewise_codec::{Document, WriteError, remove_stale_temporaries};

use crate::support::*;

fn names(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn saving_leaves_one_file_and_skips_equal_content() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.drawio");
    let document = read(RICH);
    let snapshot = document.snapshot();
    assert!(
        std::thread::scope(|scope| scope.spawn(|| snapshot.save(&path)).join()).unwrap().unwrap().written
    );
    let again = document.save(&path).unwrap();
    assert_eq!((again.written, again.backup), (false, None));
    assert_eq!(names(folder.path()), ["a.drawio"]);
}

#[test]
fn the_original_of_a_repaired_file_is_kept_once() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.drawio");
    for (cut, backup) in [(900, "a.drawio.bak"), (950, "a.drawio.2.bak"), (900, "a.drawio.bak")] {
        fs::write(&path, &RICH[..cut]).unwrap();
        let mut document = Document::open(&path).unwrap().document;
        assert_eq!(document.save(&path).unwrap().backup, Some(folder.path().join(backup)));
        relabel(&mut document, "group", "New");
        assert_eq!(document.save(&path).unwrap().backup, None);
        assert_eq!(fs::read_to_string(folder.path().join(backup)).unwrap(), RICH[..cut]);
    }
    assert_eq!(names(folder.path()).len(), 3);
}

#[test]
fn a_picture_with_no_diagram_is_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("photo.drawio");
    for picture in [PNG, SVG.as_bytes(), b"\xff\xd8\xff\xe0"] {
        fs::write(&path, picture).unwrap();
        assert!(matches!(read(RICH).save(&path), Err(WriteError::WouldOverwritePicture(_))));
        assert_eq!(fs::read(&path).unwrap(), picture);
    }
}

#[test]
fn a_read_only_file_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.drawio");
    fs::write(&path, clean()).unwrap();
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert!(matches!(read(RICH).save(&path), Err(WriteError::ReadOnly(_))));
    assert_eq!(fs::read_to_string(&path).unwrap(), clean());
    assert!(matches!(read(RICH).save(folder.path().join("no/such/folder")), Err(WriteError::Io { .. })));
}

#[test]
fn only_abandoned_temporary_files_are_removed() {
    let folder = tempfile::tempdir().unwrap();
    for name in [".edgewise-dead.saving", ".edgewise-live.saving", "mine.saving"] {
        fs::write(folder.path().join(name), "half").unwrap();
    }
    let live = fs::File::open(folder.path().join(".edgewise-live.saving")).unwrap();
    live.lock().unwrap();
    remove_stale_temporaries(folder.path().join("a.drawio"));
    assert_eq!(names(folder.path()), [".edgewise-live.saving", "mine.saving"]);
}

#[cfg(unix)]
#[test]
fn permissions_and_links_stay() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let [real, link, plain] = ["real.drawio", "link.drawio", "plain"].map(|name| folder.path().join(name));
    let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    symlink("real.drawio", &link).unwrap();
    read(clean()).save(&link).unwrap();
    fs::write(&plain, "").unwrap();
    assert_eq!(mode(&real), mode(&plain));

    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    read(RICH).save(&link).unwrap();
    assert!(link.is_symlink());
    assert_eq!((mode(&real), fs::read_to_string(&real).unwrap().as_str()), (0o640, RICH));
}
