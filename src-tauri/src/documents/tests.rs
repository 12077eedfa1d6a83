use std::{collections::BTreeMap, sync::MutexGuard};

use tempfile::TempDir;

use super::*;

#[derive(Default)]
struct State {
    documents: BTreeMap<String, Vec<u8>>,
    /// An upload stops after this many bytes.
    room: Option<usize>,
    /// Access has ended.
    denied: bool,
}

/// Writes as Android does: it empties the document first.
#[derive(Clone, Default)]
struct Cloud(Arc<Mutex<State>>);

impl Cloud {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap()
    }

    fn text(&self, handle: &str) -> String {
        String::from_utf8(self.state().documents[handle].clone()).unwrap()
    }
}

impl System for Cloud {
    fn download(&self, handle: &str, to: &Path) -> io::Result<()> {
        let state = self.state();
        if state.denied {
            return Err(ErrorKind::PermissionDenied.into());
        }
        fs::write(to, state.documents.get(handle).ok_or(ErrorKind::NotFound)?)
    }

    fn upload(&self, from: &Path, handle: &str) -> io::Result<()> {
        let (mut state, bytes) = (self.state(), fs::read(from)?);
        if state.denied {
            return Err(ErrorKind::PermissionDenied.into());
        }
        let written = bytes.len().min(state.room.unwrap_or(usize::MAX));
        state.documents.insert(handle.into(), bytes[..written].into());
        if written < bytes.len() { Err(ErrorKind::StorageFull.into()) } else { Ok(()) }
    }

    fn add(&self, from: &Path, folder: &str, name: &str) -> io::Result<()> {
        self.upload(from, &format!("{folder}:{name}"))
    }
}

fn admit(documents: &Documents<Cloud>, handle: &str, name: &str) -> PathBuf {
    documents.admit(Document { identity: handle.into(), handle: handle.into(), name: name.into() }).unwrap()
}

/// The document `a`, which holds "first".
fn picked() -> (TempDir, Cloud, Documents<Cloud>, PathBuf) {
    let (data, cloud) = (TempDir::new().unwrap(), Cloud::default());
    cloud.state().documents.insert("a".into(), "first".into());
    let documents = Documents::new(data.path(), cloud.clone());
    let path = admit(&documents, "a", "a.drawio");
    (data, cloud, documents, path)
}

#[test]
fn changes_pass_both_ways() {
    let (_data, cloud, documents, path) = picked();
    assert_eq!(documents.read(&path).unwrap(), b"first");
    documents.write(&path, b"saved").unwrap();
    assert_eq!(cloud.text("a"), "saved");
    cloud.state().documents.insert("a".into(), "sa".into());
    assert_eq!(documents.read(&path).unwrap(), b"sa", "only our own part of a write is undone");
}

#[test]
fn a_path_outlasts_a_move_of_the_data_folder() {
    let (data, cloud, _, path) = picked();
    let moved = TempDir::new().unwrap();
    fs::rename(data.path().join("documents-1"), moved.path().join("documents-1")).unwrap();
    assert_eq!(Documents::new(moved.path(), cloud).read(&path).unwrap(), b"first");
}

#[test]
fn a_document_stored_by_version_1_is_reached() {
    let (data, _, documents, _) = picked();
    fs::create_dir(data.path().join("documents-1/0f")).unwrap();
    fs::write(data.path().join("documents-1/0f/handle"), "a").unwrap();
    assert_eq!(documents.read(Path::new("/documents/0f/a.drawio")).unwrap(), b"first");
}

#[test]
fn half_a_write_is_undone_at_once() {
    let (_data, cloud, documents, path) = picked();
    cloud.state().room = Some(6);
    assert_eq!(documents.write(&path, b"much longer").unwrap_err().kind(), ErrorKind::StorageFull);
    assert_eq!(cloud.text("a"), "first");
}

#[test]
fn half_a_write_is_undone_after_a_restart_unless_another_app_has_written_since() {
    for (since, expected) in [(None, "first"), (Some("theirs"), "theirs")] {
        let (data, cloud, documents, path) = picked();
        cloud.state().room = Some(2);
        documents.write(&path, b"saved").unwrap_err();
        documents.read(&path).expect_err("a part is never taken for the document");
        cloud.state().room = None;
        cloud.state().documents.extend(since.map(|text| ("a".into(), text.into())));
        assert_eq!(Documents::new(data.path(), cloud.clone()).read(&path).unwrap(), expected.as_bytes());
        assert_eq!(cloud.text("a"), expected);
    }
}

#[test]
fn half_a_write_over_the_old_content_is_undone() {
    let (_data, cloud, documents, path) = picked();
    cloud.state().room = Some(2);
    documents.write(&path, b"moved").unwrap_err();
    cloud.state().room = None;
    cloud.state().documents.insert("a".into(), "morst".into());
    assert_eq!(documents.read(&path).unwrap(), b"first");
    assert_eq!(cloud.text("a"), "first");
}

#[test]
fn a_lent_document_still_opens_but_is_never_called_saved() {
    let (_data, cloud, documents, path) = picked();
    documents.read(&path).unwrap();
    cloud.state().denied = true;
    assert_eq!(documents.write(&path, b"saved").unwrap_err().kind(), ErrorKind::PermissionDenied);
    assert_eq!(documents.read(&path).unwrap(), b"first");
}

#[test]
fn a_name_below_a_folder_is_a_new_document() {
    let (_data, cloud, documents, _) = picked();
    documents.write(&admit(&documents, "folder", "Pictures").join("a-1.png"), b"page").unwrap();
    assert_eq!(cloud.text("folder:a-1.png"), "page");
}

#[test]
fn any_name_is_one_step_of_the_path() {
    let (_data, _, documents, plain) = picked();
    for name in ["../../settings.json", "/etc/a", "..", ".", ""] {
        let path = admit(&documents, "a", name);
        assert_eq!(path.parent(), plain.parent(), "{name}");
        assert_eq!(documents.read(&path).unwrap(), b"first", "{name}");
    }
    assert!(!documents.holds(Path::new("/documents/../a")));
}

#[test]
fn old_copies_go_and_their_documents_stay_in_reach() {
    let (data, cloud, documents, _) = picked();
    let paths: Vec<_> = (0..MOST_COPIES + 2).map(|n| admit(&documents, &n.to_string(), "n")).collect();
    paths.iter().for_each(|path| documents.write(path, b"saved").unwrap());
    let documents = Documents::new(data.path(), cloud);
    let folders = fs::read_dir(&documents.root).unwrap().flatten();
    assert_eq!(folders.filter(|folder| folder.path().join(WHOLE).exists()).count(), MOST_COPIES);
    assert!(paths.iter().all(|path| documents.read(path).unwrap() == b"saved"));
}
