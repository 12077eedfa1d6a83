//! Opening, saving, recovery and outside changes, on real files.

mod kills;
mod output;
mod outside;
mod placeholders;
mod provided;
mod recovery;
mod saving;

use std::{
    fs,
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use edgewise_codec::Document;
use edgewise_editor::{
    Config, Editor,
    host::{FilesRequest, Request, ShellUpdate, Update},
};
use edgewise_model::Model;
use tempfile::TempDir;

fn diagram(a: &str, b: &str) -> String {
    let cell = |id, label, x| {
        format!(
            "<mxCell id=\"{id}\" value=\"{label}\" vertex=\"1\" parent=\"1\">\
             <mxGeometry x=\"{x}\" width=\"80\" height=\"40\" as=\"geometry\"/></mxCell>\n"
        )
    };
    let (a, b) = (cell("a", a, 10), cell("b", b, 200));
    format!(
        "<mxfile><diagram id=\"p\" name=\"P\"><mxGraphModel><root>\n<mxCell id=\"0\"/><mxCell id=\"1\" parent=\"0\"/>\n\
         {a}{b}</root></mxGraphModel></diagram></mxfile>\n"
    )
}

/// A folder with the file `work/plan.drawio` and the editor's data.
struct Desk {
    folder: TempDir,
    file: PathBuf,
}

impl Desk {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let file = folder.path().join("work/plan.drawio");
        fs::create_dir(folder.path().join("work")).unwrap();
        fs::write(&file, diagram("A", "B")).unwrap();
        Self { folder, file }
    }

    fn open(&self) -> Editor {
        launch(self.folder.path(), vec![self.file.clone()])
    }

    fn journals(&self) -> Vec<PathBuf> {
        let entries = fs::read_dir(self.folder.path().join("data/recovery")).into_iter().flatten();
        entries.map(|entry| entry.unwrap().path()).collect()
    }

    fn saved_labels(&self) -> String {
        labels_of(&Document::open(&self.file).unwrap().document.pages[0].model)
    }
}

fn start(folder: &Path) -> Editor {
    let mut config = Config::default();
    (config.data_folder, config.locale) = (Some(folder.join("data")), Some("en".into()));
    Editor::new(config)
}

fn launch(folder: &Path, paths: Vec<PathBuf>) -> Editor {
    let mut editor = start(folder);
    editor.handle(FilesRequest::Launch { paths, action: None });
    editor.wait_for_jobs();
    editor
}

fn labels_of(model: &Model) -> String {
    let cells = model.cells().filter(|&cell| model[cell].is_vertex());
    cells.map(|cell| model[cell].value.label()).collect::<Vec<_>>().join(" ")
}

fn labels(editor: &Editor) -> String {
    labels_of(editor.page().model)
}

fn relabel(editor: &mut Editor, id: &str, label: &str) {
    editor.edit(|model| model.find(id).map(|cell| model.set_value(cell, label)).ok_or(id)).unwrap();
}

fn run(editor: &mut Editor, action: &str) {
    editor.handle(Request::action(action));
    editor.wait_for_jobs();
}

fn prompt_with(editor: &Editor, words: &str) -> Option<u32> {
    editor.prompts().iter().find(|prompt| prompt.title.contains(words)).map(|prompt| prompt.id)
}

fn answer_with(editor: &mut Editor, words: &str, button: &str, values: Option<Vec<(String, String)>>) {
    let id = prompt_with(editor, words).unwrap_or_else(|| panic!("no \"{words}\" in {:?}", editor.prompts()));
    editor.answer(id, Some(button), values);
    editor.wait_for_jobs();
}

fn answer(editor: &mut Editor, words: &str, button: &str) {
    answer_with(editor, words, button, None);
}

fn shell_updates(editor: &mut Editor) -> Vec<ShellUpdate> {
    let for_shell = |update| if let Update::Shell(update) = update { Some(update) } else { None };
    editor.take_updates().into_iter().filter_map(for_shell).collect()
}

fn pick(editor: &mut Editor, path: &Path) {
    let asked = |update| if let ShellUpdate::Pick { id, .. } = update { Some(id) } else { None };
    let id = shell_updates(editor).into_iter().find_map(asked).expect("a file dialog");
    editor.handle(FilesRequest::Picked { id, paths: vec![path.into()] });
    editor.wait_for_jobs();
}

/// Runs the editor's loop until something holds. The deadline only bounds a failure.
fn until(editor: &mut Editor, holds: impl Fn(&Editor) -> bool) {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !holds(editor) {
        assert!(Instant::now() < deadline, "gave up, with {:?} and {:?}", labels(editor), editor.prompts());
        editor.tick(Instant::now());
        std::thread::sleep(Duration::from_millis(5));
    }
}
