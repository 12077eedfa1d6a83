//! Steps and presentations, driven by the JSON that the webview sends. Positions are on the canvas.

use std::time::{Duration, Instant};

use edgewise_codec::Document;
use edgewise_display::Camera;
use edgewise_editor::{
    Config, Editor,
    host::{FilesRequest, PresentingRequest, Request, ShellUpdate, Update},
};
use kurbo::{Point, Rect};
use serde_json::{Value, json};

/// On the first page `a` leads to `b`, `far` is far off, and `note` is on a hidden layer.
const FILE: &str = r#"<mxfile><diagram id="one" name="One"><mxGraphModel><root>
  <mxCell id="0"/><mxCell id="1" parent="0"/><mxCell id="notes" parent="0" visible="0"/>
  <object id="a" label="A" tooltip="First"><mxCell vertex="1" parent="1">
    <mxGeometry x="100" y="100" width="100" height="100" as="geometry"/></mxCell></object>
  <object id="b" label="B" link="data:page/id,two"><mxCell vertex="1" parent="1">
    <mxGeometry x="400" y="100" width="100" height="100" as="geometry"/></mxCell></object>
  <mxCell id="c" vertex="1" parent="1"><mxGeometry x="700" y="100" width="100" height="100" as="geometry"/></mxCell>
  <mxCell id="e" edge="1" parent="1" source="a" target="b"><mxGeometry relative="1" as="geometry"/></mxCell>
  <mxCell id="far" vertex="1" parent="1"><mxGeometry x="9100" y="100" width="80" height="80" as="geometry"/></mxCell>
  <mxCell id="note" vertex="1" parent="notes"><mxGeometry x="9300" y="100" width="80" height="80" as="geometry"/></mxCell>
</root></mxGraphModel></diagram><diagram id="two" name="Two"><mxGraphModel><root>
  <mxCell id="0"/><mxCell id="1" parent="0"/>
  <mxCell id="z" vertex="1" parent="1"><mxGeometry x="-900" y="0" width="80" height="80" as="geometry"/></mxCell>
</root></mxGraphModel></diagram></mxfile>"#;

const NEAR: Rect = Rect::new(0.0, 0.0, 1280.0, 800.0);
const FAR: Rect = Rect::new(9000.0, 0.0, 9640.0, 400.0);

struct Stage {
    editor: Editor,
    now: Instant,
    /// Every update so far, as JSON.
    heard: Vec<Value>,
}

impl Stage {
    fn open(file: &[u8]) -> Self {
        let mut config = Config::default();
        config.locale = Some("en".into());
        let mut editor = Editor::new(config);
        editor.connect();
        editor.open_document(Document::from_bytes(file).unwrap().document);
        Self { editor, now: Instant::now(), heard: Vec::new() }
    }

    /// Two steps: `NEAR`, and `FAR` with the notes.
    fn with_steps() -> Self {
        let mut stage = Self::open(FILE.as_bytes());
        stage.look_at(NEAR);
        stage.run("add-step");
        stage.run("show-layer notes");
        stage.look_at(FAR);
        stage.run("add-step");
        stage.run("show-layer notes");
        stage
    }

    fn presenting() -> Self {
        let mut stage = Self::with_steps();
        stage.run("present");
        stage
    }

    fn look_at(&mut self, area: Rect) {
        let camera = self.editor.page().camera;
        self.editor.set_camera(Camera { origin: area.origin(), zoom: 1280.0 / area.width(), ..camera });
    }

    /// Returns whether the editor wants to run again.
    fn wait(&mut self, milliseconds: u64) -> bool {
        self.editor.tick(self.now);
        self.now += Duration::from_millis(milliseconds);
        let busy = self.editor.tick(self.now).is_some();
        self.heard.extend(self.editor.take_updates().iter().map(|update| json!(update)));
        busy
    }

    fn run(&mut self, action: &str) {
        let (key, argument) = action.split_once(' ').map_or((action, None), |(key, rest)| (key, Some(rest)));
        self.editor.handle(Request::Action { key: key.into(), argument: argument.map(Into::into) });
        self.wait(3000);
    }

    fn send(&mut self, mut request: Value) {
        request["area"] = "canvas".into();
        self.editor.handle(serde_json::from_value::<Request>(request).unwrap());
    }

    fn key(&mut self, key: &str) {
        self.send(json!({"type": "key", "key": key, "down": true}));
        self.wait(3000);
    }

    fn pointer(&mut self, kind: &str, id: i32, phase: &str, (x, y): (i32, i32)) {
        let buttons = u8::from(phase != "up" && phase != "hover");
        let phase = if phase == "hover" { "move" } else { phase };
        self.send(
            json!({"type": "pointer", "kind": kind, "id": id, "phase": phase, "x": x, "y": y, "buttons": buttons}),
        );
    }

    fn drag(&mut self, kind: &str, from: (i32, i32), to: (i32, i32)) {
        for (phase, at) in [("down", from), ("move", to), ("up", to)] {
            self.pointer(kind, 1, phase, at);
        }
        self.wait(3000);
    }

    fn last(&self, kind: &str) -> &Value {
        self.heard.iter().rfind(|update| update["type"] == kind).unwrap()
    }

    fn view(&self) -> &Value {
        &self.last("presentation")["view"]
    }

    fn names(&self) -> Vec<&str> {
        self.last("steps")["steps"]
            .as_array()
            .unwrap()
            .iter()
            .map(|step| step["name"].as_str().unwrap())
            .collect()
    }

    fn visible(&self) -> Rect {
        self.editor.page().camera.visible().round()
    }

    fn shows(&self, id: &str) -> bool {
        let page = self.editor.page();
        page.model.find(id).and_then(|cell| page.scene.state(cell)).is_some()
    }

    fn marks(&mut self) -> usize {
        self.editor.frame().overlay.controls.primitives.len()
    }

    fn saved(&self) -> String {
        String::from_utf8(self.editor.file().to_bytes().unwrap()).unwrap()
    }
}

#[test]
fn with_no_steps_the_pages_are_shown_full_screen_on_plain_paper() {
    let mut stage = Stage::open(FILE.as_bytes());
    stage.run("present");
    assert_eq!(stage.view()["names"], json!(["One", "Two"]));
    assert_eq!(
        (&stage.last("fullScreen")["on"], &stage.last("workspace")["bare"]),
        (&json!(true), &json!(true))
    );
    assert_eq!(stage.editor.frame().backdrop.grid, None);
    assert!(stage.visible().contains_rect(Rect::new(100.0, 100.0, 9180.0, 200.0)));
    stage.key("PageDown");
    assert!(stage.shows("z"));
    assert_eq!(stage.visible().center(), Point::new(-860.0, 40.0));
    stage.key("Escape");
    assert!(stage.view().is_null() && stage.editor.frame().backdrop.grid.is_some());
    assert_eq!(
        (&stage.last("fullScreen")["on"], &stage.last("workspace")["bare"]),
        (&json!(false), &json!(false))
    );
    stage.run("present here");
    assert_eq!(stage.view()["index"], 1);
}

#[test]
fn keys_step_through_views_and_layers_and_the_end_puts_all_back() {
    let mut stage = Stage::with_steps();
    stage.look_at(NEAR + kurbo::Vec2::new(50.0, 50.0));
    let before = (stage.saved(), stage.visible());
    stage.run("present");
    let pairs = [("PageDown", "PageUp"), ("ArrowRight", "ArrowLeft"), (" ", "ArrowUp"), ("End", "Home")];
    for (on, back) in pairs {
        assert_eq!((stage.visible(), stage.shows("note")), (NEAR, false));
        stage.key(on);
        stage.key(on);
        assert_eq!((stage.visible(), stage.shows("note")), (FAR, true));
        stage.key(back);
    }
    stage.key("End");
    stage.key("d");
    stage.send(json!({"type": "paste", "text": "words"}));
    stage.drag("mouse", (300, 300), (500, 500));
    stage.key("Escape");
    assert_eq!((stage.saved(), stage.visible()), before);
    assert!(!stage.shows("note"));
}

#[test]
fn a_long_flight_rises_goes_one_way_and_is_announced_ahead() {
    let mut stage = Stage::presenting();
    let coming = stage.editor.coming_views();
    assert_eq!(coming[0].1.visible().round(), FAR);
    assert!(coming[1].1.zoom < 0.2);
    stage.send(json!({"type": "key", "key": "PageDown", "down": true}));
    let mut way = vec![stage.visible()];
    while stage.wait(16) {
        way.push(stage.visible());
    }
    assert!(way.len() > 30 && way.is_sorted_by(|a, b| a.center().x <= b.center().x + 1.0));
    assert!(way.iter().any(|view| view.width() > 8000.0));
    assert!((way[way.len() - 1].x0 - FAR.x0).abs() < 5.0, "it arrives with no jump");
    assert_eq!(stage.visible(), FAR);
    stage.key("Escape");
    assert!(stage.editor.coming_views().is_empty());
}

#[test]
fn the_next_page_is_announced_as_it_will_be_shown_and_slides_in() {
    let mut stage = Stage::with_steps();
    stage.run("next-page");
    stage.look_at(NEAR);
    stage.run("show-layer 1");
    stage.run("add-step");
    stage.run("show-layer 1");
    stage.run("present");
    stage.key("PageDown");
    let coming = stage.editor.coming_views();
    let [(list, goal), (_, entrance), ..] = coming[..] else { panic!("the goal and the way in") };
    let announced = (list.identity(), list.revision());
    assert_eq!((goal.visible().round(), list.bounds()), (NEAR, None), "its layer is hidden already");

    stage.send(json!({"type": "key", "key": "PageDown", "down": true}));
    let mut way = vec![stage.visible()];
    while stage.wait(16) {
        way.push(stage.visible());
    }
    assert_eq!((way[0], stage.visible()), (entrance.visible().round(), NEAR));
    assert!(way.len() > 20 && way[0].x0 < -100.0 && way.is_sorted_by(|a, b| a.x0 <= b.x0));
    let list = stage.editor.frame().list;
    assert_eq!((list.identity(), list.revision()), announced, "the tiles drawn ahead are still good");

    stage.send(json!({"type": "key", "key": "PageUp", "down": true}));
    assert!(stage.visible().x0 > FAR.x0, "going back, it comes from the other side");
    stage.editor.coming_views();
    stage.key("Escape");
    assert!(!stage.shows("note"));
    stage.run("next-page");
    assert!(stage.shows("z"), "a page that was only made ready has its own layers again");
}

#[test]
fn a_step_is_what_a_sheet_leaves_in_view() {
    let mut stage = Stage::with_steps();
    stage.send(json!({"type": "sheet", "bounds": [0, 0, 280, 800]}));
    stage.look_at(NEAR);
    stage.run("add-step");
    stage.look_at(FAR);
    stage.run("show-step 2");
    assert_eq!(stage.visible(), NEAR);
    stage.run("present here");
    assert_eq!(stage.visible().center(), Point::new(780.0, 400.0));
}

#[test]
fn a_step_is_updated_only_on_its_page() {
    let mut stage = Stage::with_steps();
    stage.run("next-page");
    let saved = stage.saved();
    stage.run("update-step");
    assert!(stage.saved() == saved && stage.shows("z"));
}

#[test]
fn a_page_that_opened_into_a_presentation_is_fitted_after_it() {
    let mut stage = Stage::open(FILE.as_bytes());
    stage.run("present");
    stage.key("Escape");
    stage.send(json!({"type": "resize", "width": 640, "height": 800, "pixelRatio": 1}));
    stage.wait(0);
    assert!(stage.visible().contains_rect(Rect::new(100.0, 100.0, 9180.0, 200.0)));
}

#[test]
fn the_quit_key_works_in_a_presentation() {
    let mut stage = Stage::open(FILE.as_bytes());
    stage.run("present");
    stage.send(json!({"type": "key", "key": "q", "down": true, "modifiers": {"ctrl": true}}));
    assert!(
        stage.editor.take_updates().iter().any(|update| matches!(update, Update::Shell(ShellUpdate::Quit)))
    );
}

#[test]
fn a_step_fills_a_screen_of_any_size() {
    let mut stage = Stage::presenting();
    stage.send(json!({"type": "resize", "width": 640, "height": 800, "pixelRatio": 1}));
    stage.wait(0);
    assert_eq!(stage.visible(), NEAR.inflate(0.0, 400.0));
}

#[test]
fn swipes_step_and_two_fingers_roam_until_the_return() {
    let mut stage = Stage::presenting();
    stage.drag("touch", (600, 400), (590, 600));
    assert_eq!(stage.visible(), NEAR);
    stage.drag("touch", (600, 400), (400, 420));
    assert_eq!(stage.visible(), FAR);
    stage.drag("touch", (400, 400), (600, 420));
    let pinch = [
        (1, "down", 540),
        (2, "down", 740),
        (1, "move", 440),
        (2, "move", 840),
        (1, "up", 440),
        (2, "up", 840),
    ];
    for (id, phase, x) in pinch {
        stage.pointer("touch", id, phase, (x, 400));
    }
    stage.drag("touch", (600, 400), (400, 400));
    assert_eq!(stage.visible(), Rect::new(420.0, 200.0, 1060.0, 600.0));
    assert_eq!(stage.view()["roaming"], true);
    stage.key("r");
    assert_eq!((stage.visible(), &stage.view()["roaming"]), (NEAR, &json!(false)));
}

#[test]
fn ink_laser_and_the_black_screen_are_only_drawn() {
    let mut stage = Stage::presenting();
    let saved = stage.saved();
    stage.drag("pen", (100, 500), (300, 500));
    stage.key("p");
    stage.drag("mouse", (100, 600), (300, 600));
    assert_eq!((stage.marks(), stage.visible()), (2, NEAR));
    stage.pointer("touch", 1, "down", (100, 700));
    stage.pointer("touch", 2, "down", (200, 700));
    assert_eq!(stage.marks(), 2, "a second finger takes the stroke back");
    stage.key("e");
    stage.key("l");
    assert_eq!(stage.marks(), 0);
    stage.pointer("mouse", 1, "hover", (50, 50));
    assert!(stage.marks() > 0 && stage.wait(16));
    stage.wait(1000);
    assert!(!stage.wait(16), "a resting laser needs no frames");
    stage.key("Escape");
    stage.key("b");
    assert_eq!((stage.marks(), &stage.view()["blank"]), (1, &json!(true)));
    stage.key("PageDown");
    assert_eq!((stage.marks(), stage.visible()), (0, NEAR));
    assert_eq!(stage.saved(), saved);
}

#[test]
fn the_spotlight_is_on_a_cell_and_its_neighbours() {
    let mut stage = Stage::presenting();
    stage.key("s");
    // The first preview is the veil.
    for (x, previews) in [(150, 4), (300, 4), (750, 2), (1000, 0)] {
        stage.drag("mouse", (x, 150), (x, 150));
        assert_eq!(stage.editor.frame().overlay.previews.len(), previews, "at {x}");
    }
}

#[test]
fn tooltips_show_and_links_lead_away_and_back() {
    let mut stage = Stage::presenting();
    stage.pointer("mouse", 1, "hover", (150, 150));
    stage.wait(1000);
    assert_eq!(stage.last("tooltip")["text"], "First");
    stage.drag("touch", (450, 150), (450, 150));
    assert!(stage.shows("z") && stage.last("tooltip")["text"].is_null());
    stage.key("r");
    assert_eq!((stage.shows("a"), stage.visible()), (true, NEAR));
}

#[test]
fn steps_are_edited_undone_and_kept_in_the_root_cell() {
    let mut stage = Stage::with_steps();
    stage.run("show-step 0");
    assert_eq!(stage.visible(), NEAR);
    stage.run("add-step");
    assert_eq!(stage.names(), ["Step 1", "Step 3", "Step 2"]);
    stage.editor.handle(PresentingRequest::MoveStep { from: 2, to: 0 });
    stage.run("lower-step");
    assert_eq!(stage.names(), ["Step 1", "Step 2", "Step 3"]);
    stage.run("show-step 1");
    assert!(stage.shows("note"));
    stage.look_at(FAR.inflate(80.0, 50.0));
    stage.run("update-step");
    stage.run("delete-step");
    assert_eq!(stage.names(), ["Step 1", "Step 3"]);
    stage.run("undo");

    let mut reopened = Stage::open(stage.saved().as_bytes());
    let model = reopened.editor.page().model;
    assert!(model[model.root()].value.attribute("edgewiseSteps").is_some());
    reopened.run("present");
    reopened.key("PageDown");
    assert_eq!(reopened.visible(), FAR.inflate(80.0, 50.0));
}

#[test]
fn a_new_step_does_not_take_the_name_of_another() {
    let mut stage = Stage::with_steps();
    stage.run("show-step 0");
    stage.run("delete-step");
    stage.run("add-step");
    assert_eq!(stage.names(), ["Step 2", "Step 3"]);
}

#[test]
fn stored_steps_open_and_those_of_a_later_release_are_left_alone() {
    let with = |version: u32| {
        let steps = format!(r#"{{"version":{version},"steps":[{{"name":"Far","area":[9000,0,640,400]}}]}}"#);
        let root = format!("<object id=\"0\" edgewiseSteps='{steps}'><mxCell/></object>");
        Stage::open(FILE.replacen("<mxCell id=\"0\"/>", &root, 1).as_bytes())
    };
    let mut stage = with(1);
    stage.run("present");
    assert_eq!((stage.visible(), &stage.view()["names"]), (FAR, &json!(["Far"])));

    let mut stage = with(2);
    let saved = stage.saved();
    stage.run("add-step");
    assert_eq!((stage.saved(), stage.editor.console().len()), (saved, 1));
}

#[test]
fn a_change_to_the_document_is_followed_and_another_document_ends_the_show() {
    let mut stage = Stage::presenting();
    stage.key("End");
    stage.run("undo");
    stage.run("undo");
    assert_eq!((stage.visible(), &stage.view()["names"]), (NEAR, &json!(["Step 1"])));
    stage.run("new");
    assert!(stage.view().is_null());
}

#[test]
fn the_steps_are_exported_as_one_pdf() {
    let (mut stage, folder) = (Stage::with_steps(), tempfile::tempdir().unwrap());
    let path = folder.path().join("steps.pdf");
    stage.editor.handle(Request::action("export-steps"));
    for update in stage.editor.take_updates() {
        if let Update::Shell(ShellUpdate::Pick { id, .. }) = update {
            stage.editor.handle(FilesRequest::Picked { id, paths: vec![path.clone()] });
        }
    }
    stage.editor.wait_for_jobs();
    let pdf = String::from_utf8_lossy(&std::fs::read(path).unwrap()).replace(' ', "");
    assert_eq!(pdf.matches("/MediaBox[00960600]").count(), 2);
    assert!(pdf.contains("(Step1)") && pdf.contains("(Step2)"));
}
