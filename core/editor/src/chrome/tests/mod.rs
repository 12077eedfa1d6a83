//! The chrome, driven through its requests and read through its updates, as the webview does.

mod clipboard;
mod configuration;
mod dialogs;
mod languages;
mod palette;
mod panels;
mod scrolling;

use std::{
    collections::BTreeMap,
    path::Path,
    sync::{Arc, Mutex, mpsc},
    time::{Duration, Instant},
};

use edgewise_model::{Cell, CellKey, Geometry};
use serde_json::{Value, json};

use crate::{Config, Editor, Request};

/// An editor in English, with the last update of each type as the webview would hold it.
struct Window {
    editor: Editor,
    views: BTreeMap<String, Value>,
    woken: mpsc::Receiver<()>,
}

impl Window {
    fn new() -> Self {
        Self::with_folder(None)
    }

    fn with_folder(folder: Option<&Path>) -> Self {
        let (wake, woken) = mpsc::channel();
        let wake = Mutex::new(wake);
        let config = Config {
            data_folder: folder.map(Path::to_owned),
            locale: Some("en".into()),
            waker: Arc::new(move || wake.lock().unwrap().send(()).unwrap_or_default()),
            ..Config::default()
        };
        let mut editor = Editor::new(config);
        editor.connect();
        Self { editor, views: BTreeMap::new(), woken }
    }

    fn request(&mut self, mut request: Value) {
        request["area"] = json!("chrome");
        self.editor.handle(serde_json::from_value::<Request>(request).unwrap());
    }

    fn run(&mut self, key: &str) {
        self.editor.handle(Request::action(key));
    }

    fn run_with(&mut self, key: &str, argument: &str) {
        self.editor.handle(Request::action_with(key, argument));
    }

    fn view(&mut self, kind: &str) -> Value {
        self.editor.tick(Instant::now());
        for update in self.editor.take_updates() {
            let update = serde_json::to_value(update).unwrap();
            self.views.insert(update["type"].as_str().unwrap().into(), update);
        }
        self.views.get(kind).cloned().unwrap_or_default()
    }

    /// The view once background work has made it satisfy `is_ready`.
    fn awaited(&mut self, kind: &str, is_ready: impl Fn(&Value) -> bool) -> Value {
        loop {
            match self.view(kind) {
                view if is_ready(&view) => return view,
                view => {
                    self.woken.recv_timeout(Duration::from_secs(120)).unwrap_or_else(|_| panic!("{view}"))
                }
            }
        }
    }

    /// Presses a button of the open dialog, with some of its fields changed or added.
    fn answer(&mut self, button: &str, changes: &[(&str, &str)]) {
        let prompt = self.view("prompts")["prompts"][0].clone();
        let mut values: BTreeMap<_, _> =
            pluck(&prompt["fields"], "name").into_iter().zip(pluck(&prompt["fields"], "value")).collect();
        values.extend(changes.iter().map(|&(name, value)| (name.into(), value.into())));
        self.request(
            json!({"type": "answer", "id": prompt["id"], "button": button, "values": Vec::from_iter(values)}),
        );
    }

    /// Answers the system's file dialog.
    fn pick(&mut self, path: &Path) {
        let id = self.view("pick")["id"].as_u64().unwrap() as u32;
        self.editor.handle(crate::files::FilesRequest::Picked { id, paths: vec![path.to_owned()] });
    }

    fn add(&mut self, label: &str, style: &str) -> CellKey {
        let (layer, x) = (self.editor.page().layer(), self.editor.page().model.cell_count() as f64 * 100.0);
        let cell = Cell::vertex(label, Geometry::new(x, 40.0, 80.0, 40.0)).with_style(style);
        self.editor.edit(|model| model.add(layer, cell)).unwrap()
    }

    fn place(&mut self, cell: CellKey, x: f64, y: f64) {
        self.editor.page_mut().model.update_geometry(cell, |geometry| (geometry.x, geometry.y) = (x, y));
        self.editor.settle();
    }

    fn select(&mut self, cells: &[CellKey]) {
        self.editor.page_mut().selection.set(cells.iter().copied());
    }

    fn label(&self, cell: CellKey) -> &str {
        self.editor.page().model[cell].value.label()
    }

    fn console(&self) -> Vec<String> {
        self.editor.console().into_iter().map(|entry| entry.text).collect()
    }
}

/// One text field of each object in a list.
fn pluck(list: &Value, field: &str) -> Vec<String> {
    list.as_array().unwrap().iter().map(|item| item[field].as_str().unwrap_or_default().to_owned()).collect()
}
