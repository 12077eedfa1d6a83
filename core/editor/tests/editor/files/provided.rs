//! Documents on tablets, against a made-up provider.

use std::{
    collections::BTreeMap,
    io::{self, ErrorKind},
    sync::{Arc, Mutex, MutexGuard},
};

use edgewise_editor::host::{FilesUpdate, PathMode, Provider};

use super::*;

const PLAN: &str = "/provided/1/trip.drawio";

#[derive(Default)]
struct State {
    documents: BTreeMap<PathBuf, Vec<u8>>,
    reads: usize,
    read_error: Option<ErrorKind>,
    write_error: Option<ErrorKind>,
}

#[derive(Default)]
struct Cloud(Mutex<State>);

impl Provider for Cloud {
    fn holds(&self, path: &Path) -> bool {
        path.starts_with("/provided")
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let mut state = self.0.lock().unwrap();
        state.reads += 1;
        let found = state.documents.get(path).cloned().ok_or(ErrorKind::NotFound);
        Ok(state.read_error.map_or(found, Err)?)
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let mut state = self.0.lock().unwrap();
        state.write_error.map_or(Ok(()), Err)?;
        state.documents.insert(path.into(), bytes.into());
        Ok(())
    }
}

struct Tablet {
    desk: Desk,
    cloud: Arc<Cloud>,
}

impl Tablet {
    fn new() -> Self {
        let tablet = Self { desk: Desk::new(), cloud: Arc::default() };
        tablet.put(PLAN, &diagram("A", "B"));
        tablet
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.cloud.0.lock().unwrap()
    }

    fn put(&self, path: &str, text: &str) {
        self.state().documents.insert(path.into(), text.into());
    }

    fn launch(&self, paths: &[&str]) -> Editor {
        let mut editor = start(self.desk.folder.path());
        editor.set_provider(self.cloud.clone());
        editor
            .handle(FilesRequest::Launch { paths: paths.iter().map(PathBuf::from).collect(), action: None });
        editor.wait_for_jobs();
        editor
    }

    fn labels(&self, path: &str) -> String {
        labels_of(
            &Document::from_bytes(&self.state().documents[Path::new(path)]).unwrap().document.pages[0].model,
        )
    }
}

#[test]
fn a_save_reaches_the_document() {
    let tablet = Tablet::new();
    let mut editor = tablet.launch(&[PLAN]);
    relabel(&mut editor, "a", "New");
    run(&mut editor, "save");
    assert_eq!((tablet.labels(PLAN).as_str(), tablet.desk.journals().len()), ("New B", 0));
}

#[test]
fn a_refused_save_is_never_called_saved_and_survives_closing_and_a_kill() {
    let cases = [
        (None, Some(ErrorKind::PermissionDenied), "read-only"),
        (None, Some(ErrorKind::StorageFull), "the disk is full"),
        (Some(ErrorKind::NotConnected), None, "cannot be reached"),
    ];
    for (read_error, write_error, reason) in cases {
        let tablet = Tablet::new();
        let mut editor = tablet.launch(&[PLAN]);
        relabel(&mut editor, "a", "New");
        tablet.state().read_error = read_error;
        tablet.state().write_error = write_error;
        run(&mut editor, "close");
        answer(&mut editor, "Save changes", "accept");
        assert!(format!("{:?}", editor.prompts()).contains(reason), "{:?}", editor.prompts());
        let updates = editor.take_updates();
        assert!(!updates.iter().any(|update| matches!(update, Update::Files(FilesUpdate::Saved { .. }))));
        assert!(format!("{updates:?}").contains("• "), "the title marks it as unsaved");
        assert_eq!((labels(&editor).as_str(), tablet.labels(PLAN).as_str()), ("New B", "A B"));

        drop(editor);
        tablet.state().read_error = None;
        tablet.state().write_error = None;
        let mut editor = tablet.launch(&[]);
        answer(&mut editor, "Recover unsaved work", "accept");
        run(&mut editor, "save");
        assert_eq!(tablet.labels(PLAN), "New B");
    }
}

#[test]
fn a_lent_document_is_saved_elsewhere_under_the_name_that_was_picked() {
    let tablet = Tablet::new();
    let mut editor = tablet.launch(&[PLAN]);
    relabel(&mut editor, "a", "New");
    tablet.state().write_error = Some(ErrorKind::PermissionDenied);
    run(&mut editor, "save");
    tablet.state().write_error = None;
    tablet.put("/provided/2/mine", "");
    answer(&mut editor, "was not saved", "accept");
    pick(&mut editor, Path::new("/provided/2/mine"));
    assert_eq!((tablet.labels("/provided/2/mine").as_str(), tablet.desk.journals().len()), ("New B", 0));
}

#[test]
fn another_app_s_changes_come_in_on_resuming_and_before_a_save() {
    let tablet = Tablet::new();
    let mut editor = tablet.launch(&[PLAN]);
    until(&mut editor, |_| tablet.state().reads == 2);
    tablet.put(PLAN, &diagram("A", "One"));
    editor.handle(FilesRequest::Resume);
    until(&mut editor, |editor| labels(editor) == "A One");
    relabel(&mut editor, "a", "Mine");
    tablet.put(PLAN, &diagram("A", "Two"));
    run(&mut editor, "save");
    assert_eq!(tablet.labels(PLAN), "Mine Two");
}

#[test]
fn a_change_to_one_file_does_not_read_the_others() {
    let tablet = Tablet::new();
    let mut editor = tablet.launch(&[PLAN, tablet.desk.file.to_str().unwrap()]);
    // Once to open it, and once in case it changed before it was watched.
    until(&mut editor, |_| tablet.state().reads == 2);
    fs::write(&tablet.desk.file, diagram("X", "B")).unwrap();
    until(&mut editor, |editor| labels(editor) == "X B");
    assert_eq!(tablet.state().reads, 2);
}

#[test]
fn a_plain_picture_is_not_saved_over() {
    let tablet = Tablet::new();
    let mut editor = tablet.launch(&[PLAN]);
    tablet.put("/provided/2/a.svg", r#"<svg xmlns="http://www.w3.org/2000/svg"/>"#);
    run(&mut editor, "save-as");
    pick(&mut editor, Path::new("/provided/2/a.svg"));
    assert!(format!("{:?}", editor.prompts()).contains("saving would destroy it"));
}

fn export_all_pages(editor: &mut Editor, format: &str, picked: &str) -> PathMode {
    run(editor, "export");
    let values = [("scope", "all"), ("format", format)].map(|(name, value)| (name.into(), value.into()));
    answer_with(editor, "Export", "accept", Some(values.into()));
    let asked =
        |update| if let ShellUpdate::Pick { id, dialog, .. } = update { Some((id, dialog)) } else { None };
    let (id, dialog) = shell_updates(editor).into_iter().find_map(asked).unwrap();
    editor.handle(FilesRequest::Picked { id, paths: vec![picked.into()] });
    editor.wait_for_jobs();
    dialog.mode
}

#[test]
fn an_export_goes_to_a_document_or_with_a_file_for_each_page_to_a_folder() {
    let tablet = Tablet::new();
    let mut editor = tablet.launch(&[PLAN]);
    run(&mut editor, "duplicate-page");
    assert!(matches!(export_all_pages(&mut editor, "pdf", "/provided/2/plan.pdf"), PathMode::Save { .. }));
    assert_eq!(export_all_pages(&mut editor, "png", "/provided/3/Pictures"), PathMode::Folder);
    for (path, start) in [
        ("2/plan.pdf", &b"%PDF"[..]),
        ("3/Pictures/trip-1.png", b"\x89PNG"),
        ("3/Pictures/trip-2.png", b"\x89PNG"),
    ] {
        assert!(tablet.state().documents[&Path::new("/provided").join(path)].starts_with(start), "{path}");
    }

    tablet.state().write_error = Some(ErrorKind::StorageFull);
    export_all_pages(&mut editor, "pdf", "/provided/4/plan.pdf");
    assert!(format!("{:?}", editor.console()).contains("the disk is full"));
    assert_eq!(fs::read_dir(tablet.desk.folder.path().join("data/scratch")).unwrap().count(), 0);
}

#[test]
fn imports_scripts_and_libraries_reach_documents() {
    let tablet = Tablet::new();
    let mut editor = tablet.launch(&[PLAN]);
    run(&mut editor, "import");
    pick(&mut editor, Path::new(PLAN));
    assert_eq!(labels(&editor), "A B A B");

    tablet.put("/provided/2/a.rhai", r#"warn("it ran")"#);
    run(&mut editor, "run-script");
    pick(&mut editor, Path::new("/provided/2/a.rhai"));
    assert!(format!("{:?}", editor.console()).contains("it ran"));

    run(&mut editor, "new-library");
    pick(&mut editor, Path::new("/provided/3/shapes.xml"));
    assert!(tablet.state().documents[Path::new("/provided/3/shapes.xml")].starts_with(b"<mxlibrary"));

    tablet.put("/provided/4/a.dot", "digraph { x -> y }");
    assert_eq!(labels(&tablet.launch(&["/provided/4/a.dot"])), "x y");
}
