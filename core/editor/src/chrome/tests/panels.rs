use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::{Window, pluck};

#[test]
fn the_format_panel_tells_shared_values_from_mixed_ones() {
    let mut window = Window::new();
    let cells = [
        window.add("a", "fillColor=red;fontStyle=3;"),
        window.add("b", "fillColor=#FF0000;fontStyle=1;dashed=1;"),
    ];
    window.select(&cells);
    let values = window.view("format")["values"].clone();
    assert_eq!(
        [&values["fillColor"], &values["strokeColor"], &values["bold"], &values["y"]],
        ["#ff0000", "#000000", "1", "40"]
    );
    assert_eq!([values.get("dashed"), values.get("italic"), values.get("x")], [Some(&Value::Null); 3]);
    assert_eq!(values.get("endArrow"), None);

    window.run("group");
    let values = window.view("format")["values"].clone();
    assert_eq!([&values["fillColor"], &values["width"]], ["#ff0000", "180"]);
    assert_eq!(values.get("swimlaneFillColor"), None);

    let lane = window.add("lane", "swimlane;swimlaneFillColor=blue;");
    window.select(&[lane]);
    assert_eq!(window.view("format")["values"]["swimlaneFillColor"], "#0000ff");
}

#[test]
fn layers_are_added_ordered_filled_and_hidden_as_undo_steps() {
    let mut window = Window::new();
    window.run_with("panel", "layers");
    let cell = window.add("a", "");
    window.run("add-layer");
    window.run("rename-layer");
    window.answer("accept", &[("name", "Notes")]);
    window.select(&[cell]);
    window.run("move-to-layer");
    window.run("duplicate-layer");
    window.run_with("place-layer", "0 1");
    assert_eq!(pluck(&window.view("layers")["layers"], "name"), ["Background", "Copy of Notes", "Notes"]);
    assert_eq!(window.view("layers")["layers"][2]["holdsSelection"], true);

    window.run("lower-layer");
    window.run("show-layer");
    assert_eq!(window.editor.page().scene.states().count(), 1);
    (0..2).for_each(|_| window.run("undo"));
    assert_eq!(window.editor.page().scene.states().count(), 2);
    assert_eq!(pluck(&window.view("layers")["layers"], "name"), ["Background", "Copy of Notes", "Notes"]);
}

#[test]
fn the_outline_sends_only_the_rows_in_view_and_unfolds_to_the_selection() {
    let mut window = Window::new();
    let cells: Vec<_> = (0..30).map(|number| window.add(&format!("<b>n</b>{number}"), "html=1;")).collect();
    window.editor.edit(|model| model.insert(cells[1], cells[2], edgewise_model::Position::Last)).unwrap();
    window.run_with("panel", "outline");
    window.request(json!({"type": "outlineWindow", "first": 1, "count": 3}));
    assert_eq!(pluck(&window.view("outline")["rows"], "label"), ["n0", "n1", "n3"]);
    window.select(&[cells[2]]);
    let outline = window.view("outline");
    assert_eq!(pluck(&outline["rows"], "label"), ["n0", "n1", "n2"]);
    assert_eq!([&outline["selected"], &outline["total"]], [3, 31]);
}

#[test]
fn the_navigator_follows_edits_and_moves_the_camera() {
    let mut window = Window::new();
    window.add("a", "");
    window.run_with("panel", "navigator");
    let overview = window.awaited("overview", |view| !view.is_null());
    assert!(overview["picture"].as_str().unwrap().starts_with("data:image/png;base64,iVBOR"));
    // So many are painted as marks.
    for _ in 0..500 {
        window.add("b", "");
    }
    window.editor.tick(Instant::now() + Duration::from_secs(3600));
    let wider = window.awaited("overview", |view| view["bounds"][2].as_f64() > Some(50_000.0));
    assert!(wider["picture"].as_str().unwrap().starts_with("data:image/png;base64,iVBOR"));
    window.request(json!({"type": "centerOn", "x": 5000, "y": 70}));
    assert_eq!(window.editor.page().camera.visible().center().round(), (5000.0, 70.0).into());
}

#[test]
fn find_reads_labels_and_not_their_markup() {
    let mut window = Window::new();
    let cells = [
        window.add("<font color=\"red\">blue</font>", "html=1;"),
        window.add("R<b>ed</b> wine", "html=1;"),
        window.add("<red>", ""),
        window.add("bored", ""),
    ];
    window.request(json!({"type": "find", "query": {"text": "red", "wholeWords": true}}));
    assert_eq!(window.view("found")["summary"], "1 of 2");
    assert_eq!(window.editor.page().selection.cells(), [cells[1]]);
    window.run("find-previous");
    assert_eq!(window.editor.page().selection.cells(), [cells[2]]);
    window.request(json!({"type": "find", "query": {"text": "red", "matchCase": true}}));
    assert_eq!(window.view("found")["total"], 2);
}

#[test]
fn find_marks_every_match_in_view_until_it_is_closed() {
    let mut window = Window::new();
    let cells = ["needle", "hay", "needle", "needle"].map(|label| window.add(label, ""));
    window.place(cells[3], 9000.0, 0.0);
    let mut marks = |query: Value| {
        window.request(json!({"type": "find", "query": query}));
        window.select(&[]);
        window.editor.frame().overlay.controls.primitives.len()
    };
    let queries = [json!({"text": "needle"}), json!({"text": "hay"}), Value::Null];
    assert_eq!(queries.map(&mut marks), [2, 1, 0]);
}

#[test]
fn of_thousands_of_matches_those_in_view_are_marked() {
    let mut window = Window::new();
    let (layer, model) = (window.editor.page().layer(), window.editor.page_mut().model);
    for row in 0..2500 {
        let geometry = edgewise_model::Geometry::new(0.0, f64::from(row) * 300.0, 80.0, 40.0);
        model.add(layer, edgewise_model::Cell::vertex("needle", geometry)).unwrap();
    }
    window.request(json!({"type": "find", "query": {"text": "needle"}}));
    window.select(&[]);
    let origin = (0.0, 2400.0 * 300.0 - 10.0).into();
    window.editor.set_camera(edgewise_display::Camera { origin, zoom: 1.0, ..window.editor.page().camera });
    assert_eq!(window.editor.frame().overlay.controls.primitives.len(), 3);
}

#[test]
fn find_zooms_to_a_match_that_is_too_small_to_see() {
    let mut window = Window::new();
    window.add("needle", "");
    window.editor.set_camera(edgewise_display::Camera { zoom: 0.05, ..window.editor.page().camera });
    window.request(json!({"type": "find", "query": {"text": "needle"}}));
    let now = Instant::now();
    window.editor.tick(now);
    window.editor.tick(now + Duration::from_secs(1));
    let camera = window.editor.page().camera;
    assert_eq!((camera.zoom, camera.visible().center()), (1.0, (240.0, 60.0).into()));
}

#[test]
fn replacing_keeps_markup_and_text_apart_and_is_one_step_across_pages() {
    let mut window = Window::new();
    let first = window.add("<i>Ö</i>l<b>bad</b> öl", "html=1;");
    window.run("add-page");
    let second = window.add("Öl", "");
    window.request(json!({"type": "find", "query": {"text": "öl", "allPages": true}}));
    window.run_with("replace-all", "<x>");
    let labels = |window: &Window| {
        [(0, first), (1, second)]
            .map(|(page, cell)| window.editor.file().pages[page].model[cell].value.label().to_owned())
    };
    assert_eq!(labels(&window), ["<i>&lt;x&gt;</i><b>bad</b> &lt;x&gt;", "<x>"]);
    window.run("undo");
    assert_eq!(labels(&window), ["<i>Ö</i>l<b>bad</b> öl", "Öl"]);
}

#[test]
fn replace_changes_the_match_in_view_and_goes_on() {
    let mut window = Window::new();
    let cells = ["a", "a", "a"].map(|label| window.add(label, ""));
    window.request(json!({"type": "find", "query": {"text": "a"}}));
    window.run_with("replace", "b");
    window.run_with("replace", "c");
    assert_eq!(cells.map(|cell| window.label(cell)), ["b", "c", "a"]);
    assert_eq!(window.view("found")["summary"], "1 of 1");
}

#[test]
fn a_console_entry_leads_to_its_cell_on_another_page() {
    let mut window = Window::new();
    let cell = window.add("a", "");
    let id = window.editor.page().model[cell].id.to_string();
    window.run("add-page");
    window.editor.report_cell(crate::chrome::Severity::Warning, "export-empty", &id);
    let named = window.view("console")["entries"][0]["cell"].clone();
    window.run_with("reveal", named.as_str().unwrap());
    assert_eq!(window.view("pages")["active"], 0);
    assert_eq!(window.editor.page().selection.cells(), [cell]);
}

#[test]
fn an_error_from_before_the_webview_loaded_is_still_shown() {
    let mut window = Window::new();
    window.editor.report(crate::chrome::Severity::Error, "export-empty");
    window.editor.take_updates();
    window.editor.connect();
    assert_eq!(window.view("toast")["text"], "There is nothing to draw.");
}
