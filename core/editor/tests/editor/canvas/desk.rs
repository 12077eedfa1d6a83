//! An editor with a page of cells, and hands to work it. Positions are on the page.

use std::time::{Duration, Instant};

use edgewise_codec::Document;
use edgewise_display::Camera;
use edgewise_editor::{
    Config, Editor,
    host::{CanvasUpdate, Request, ShellUpdate, Update},
};
use edgewise_model::{Cell, CellKey, End, Model, Point};
use serde_json::{Value, json};

pub(super) type At = (f64, f64);

pub(super) fn vertex(id: &str, parent: &str, [x, y, width, height]: [i32; 4], style: &str) -> String {
    format!(
        r#"<mxCell id="{id}" value="{id}" style="{style}" vertex="1" parent="{parent}">
        <mxGeometry x="{x}" y="{y}" width="{width}" height="{height}" as="geometry"/></mxCell>"#
    )
}

pub(super) fn edge(id: &str, source: &str, target: &str, style: &str) -> String {
    format!(
        r#"<mxCell id="{id}" style="{style}" edge="1" parent="1" source="{source}" target="{target}">
        <mxGeometry relative="1" as="geometry"/></mxCell>"#
    )
}

/// `a` and `b` side by side, and `c` below `b`.
pub(super) fn boxes() -> Vec<String> {
    let places = [("a", [100, 100, 120, 60]), ("b", [500, 100, 120, 60]), ("c", [500, 400, 120, 60])];
    places.map(|(id, bounds)| vertex(id, "1", bounds, "html=1;")).into()
}

pub(super) struct Desk {
    pub(super) editor: Editor,
    /// The held modifiers, such as `ctrl shift`.
    pub(super) keys: &'static str,
    pub(super) kind: &'static str,
    started: Instant,
    milliseconds: u64,
}

impl Desk {
    pub(super) fn new(cells: &[String]) -> Self {
        let cells = cells.concat();
        let xml = format!(
            r#"<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>{cells}</root></mxGraphModel>"#
        );
        let mut config = Config::default();
        config.locale = Some("en".into());
        let mut editor = Editor::new(config);
        editor.open_document(Document::from_bytes(xml.as_bytes()).unwrap().document);
        editor.set_camera(Camera { origin: Point::ZERO, zoom: 1.0, ..editor.page().camera });
        Self { editor, keys: "", kind: "mouse", started: Instant::now(), milliseconds: 0 }
    }

    /// The three boxes, and an edge `e` from `a` to `b`.
    pub(super) fn with_edge(style: &str) -> Self {
        Self::new(&[boxes(), vec![edge("e", "a", "b", style)]].concat())
    }

    pub(super) fn send(&mut self, mut request: Value) {
        request["area"] = "canvas".into();
        request["modifiers"] = self.keys.split_whitespace().map(|key| (key, true)).collect();
        self.editor.handle(serde_json::from_value::<Request>(request).unwrap());
        self.editor.frame();
        self.wait(10);
    }

    /// Lets time pass, and returns whether the editor wants to run again.
    pub(super) fn wait(&mut self, milliseconds: u64) -> bool {
        self.editor.tick(self.started + Duration::from_millis(self.milliseconds));
        self.milliseconds += milliseconds;
        self.editor.tick(self.started + Duration::from_millis(self.milliseconds)).is_some()
    }

    pub(super) fn event(&self, phase: &str, id: i32, at: At, buttons: u32) -> Value {
        let Point { x, y } = self.editor.page().camera.to_view(at.into());
        json!({"type": "pointer", "phase": phase, "id": id, "kind": self.kind, "x": x, "y": y, "buttons": buttons,
            "pressure": 0.5, "time": self.milliseconds})
    }

    pub(super) fn pointer(&mut self, phase: &str, at: At, buttons: u32) {
        self.send(self.event(phase, 1, at, buttons));
    }

    pub(super) fn hover(&mut self, at: At) {
        self.pointer("move", at, 0);
    }

    pub(super) fn tap(&mut self, at: At) {
        self.hover(at);
        self.pointer("down", at, 1);
        self.pointer("up", at, 0);
    }

    /// A click that doubles no earlier one.
    pub(super) fn click(&mut self, at: At) {
        self.wait(1000);
        self.tap(at);
    }

    pub(super) fn double_click(&mut self, at: At) {
        self.click(at);
        self.tap(at);
    }

    /// Presses and moves, and does not release.
    pub(super) fn pull(&mut self, path: &[At]) {
        self.wait(1000);
        self.hover(path[0]);
        self.pointer("down", path[0], 1);
        for pair in path.windows(2) {
            self.pointer("move", Point::from(pair[0]).midpoint(pair[1].into()).into(), 1);
            self.pointer("move", pair[1], 1);
        }
    }

    /// Drags along a path. Checks on the way that Escape leaves no trace, and that the drag is one undo step.
    pub(super) fn drag(&mut self, path: &[At]) {
        let end = path[path.len() - 1];
        let (before, revision) = (self.model().snapshot(), self.model().revision());
        self.pull(path);
        self.key("Escape");
        self.pointer("up", end, 0);
        assert!(*self.model() == before && self.model().revision() == revision, "Escape left a trace");
        self.sweep(path);
        self.assert_one_step(&before);
    }

    /// Drags along a path, with no checks.
    pub(super) fn sweep(&mut self, path: &[At]) {
        self.pull(path);
        self.pointer("up", path[path.len() - 1], 0);
    }

    pub(super) fn assert_one_step(&mut self, before: &Model) {
        let after = self.model().snapshot();
        assert!(after != *before, "nothing changed");
        self.run("undo");
        assert_eq!(self.model(), before);
        self.run("redo");
        assert_eq!(self.model(), &after);
    }

    pub(super) fn key(&mut self, key: &str) {
        for down in [true, false] {
            self.send(json!({"type": "key", "key": key, "down": down}));
        }
    }

    /// Runs an action, written as its key and then any argument.
    pub(super) fn run(&mut self, action: &str) {
        self.editor.handle(match action.split_once(' ') {
            Some((key, argument)) => Request::action_with(key, argument),
            None => Request::action(action),
        });
        self.editor.frame();
    }

    /// Runs an action, and checks that it is one undo step.
    pub(super) fn edit(&mut self, action: &str) {
        let before = self.model().snapshot();
        self.run(action);
        self.assert_one_step(&before);
    }

    pub(super) fn select(&mut self, ids: &[&str]) {
        self.run("select-none");
        for id in ids {
            self.click(self.editor.page().scene.state(self.key_of(id)).unwrap().bounds().center().into());
            self.keys = "shift";
        }
        self.keys = "";
        assert_eq!(self.selected(), ids);
    }

    pub(super) fn model(&self) -> &Model {
        self.editor.page().model
    }

    pub(super) fn key_of(&self, id: &str) -> CellKey {
        self.model().find(id).unwrap_or_else(|| panic!("there is no cell {id}"))
    }

    pub(super) fn cell(&self, id: &str) -> &Cell {
        &self.model()[self.key_of(id)]
    }

    pub(super) fn style(&self, id: &str, key: &str) -> Option<&str> {
        self.cell(id).style.get(key)
    }

    fn ids(&self, cells: impl Iterator<Item = CellKey>) -> Vec<String> {
        cells.map(|cell| self.model()[cell].id.to_string()).collect()
    }

    pub(super) fn selected(&self) -> Vec<String> {
        self.ids(self.editor.page().selection.cells().iter().copied())
    }

    pub(super) fn children(&self, id: &str) -> Vec<String> {
        self.ids(self.model().children(self.key_of(id)))
    }

    pub(super) fn parent(&self, id: &str) -> &str {
        &self.model()[self.model().parent(self.key_of(id)).unwrap()].id
    }

    pub(super) fn edges(&self) -> Vec<String> {
        self.ids(self.model().cells().filter(|&cell| self.model()[cell].is_edge()))
    }

    /// The ids of source and target, empty for a loose end.
    pub(super) fn ends(&self, id: &str) -> [&str; 2] {
        End::BOTH
            .map(|end| self.model().terminal(self.key_of(id), end).map_or("", |cell| &self.model()[cell].id))
    }

    /// Where a vertex is seen: x, y, width and height, rounded.
    pub(super) fn bounds(&self, id: &str) -> [i32; 4] {
        let bounds = self.editor.page().scene.state(self.key_of(id)).unwrap().bounds();
        [bounds.x0, bounds.y0, bounds.width(), bounds.height()].map(|value| value.round() as i32)
    }

    pub(super) fn route(&self, id: &str) -> Vec<(i32, i32)> {
        let points = self.editor.page().scene.state(self.key_of(id)).unwrap().points();
        points.iter().map(|point| (point.x.round() as i32, point.y.round() as i32)).collect()
    }

    pub(super) fn updates(&mut self) -> Vec<CanvasUpdate> {
        let updates = self.editor.take_updates().into_iter();
        updates
            .filter_map(|update| if let Update::Canvas(update) = update { Some(update) } else { None })
            .collect()
    }

    pub(super) fn shell_updates(&mut self) -> Vec<ShellUpdate> {
        let updates = self.editor.take_updates().into_iter();
        updates
            .filter_map(|update| if let Update::Shell(update) = update { Some(update) } else { None })
            .collect()
    }

    /// The kind of the context menu that was opened since the updates were last taken.
    pub(super) fn menu(&mut self) -> Option<String> {
        self.updates().into_iter().find_map(|update| match update {
            CanvasUpdate::ContextMenu { target, .. } => Some(target),
            _ => None,
        })
    }
}
