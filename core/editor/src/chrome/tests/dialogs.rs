use edgewise_model::Value;
use kurbo::{Rect, Size};
use serde_json::json;

use super::{Window, pluck};
use crate::chrome::{Origin, Prompt, print::sheet_areas};

const TASKS: &str = r#"<ui>
  <cell-types><cell-type key="task" dialog="true">
    <property key="owner" required="true"/>
    <property key="days" type="integer" min="1" max="30" default="5"/>
    <property key="state" type="choice" default="open"><option key="open"/><option key="done"/></property>
  </cell-type></cell-types>
  <palette><section key="work"><shape key="job" type="task" value="a &lt; b"/></section></palette>
</ui>"#;

#[test]
fn a_cell_type_gets_typed_fields_defaults_and_checks() {
    let mut window = Window::new();
    window.editor.add_ui(Origin::Plugin, "ui.xml", TASKS).unwrap();
    window.run_with("shape", "job");
    let cell = window.editor.page().selection.single().unwrap();
    assert!(window.editor.edit_in_dialog(cell));
    let fields = window.view("prompts")["prompts"][0]["fields"].clone();
    assert_eq!(pluck(&fields, "kind"), ["text", "text", "number", "choice"]);
    assert_eq!(pluck(&fields, "value"), ["a < b", "", "5", "open"]);

    for (changes, refused) in [
        (&[("days", "2.5")][..], "owner"),
        (&[("owner", "Ann")], "days"),
        (&[("days", "2"), ("a b", "")], "a b"),
    ] {
        window.answer("accept", changes);
        assert!(window.view("prompts")["prompts"][0]["error"].as_str().unwrap().contains(refused));
    }
    let id = window.editor.prompts()[0].id;
    let values = json!([["label", "<b>"], ["owner", "Ann"], ["days", "2"], ["state", "done"]]);
    window.request(json!({"type": "answer", "id": id, "button": "accept", "values": values}));
    let value = &window.editor.page().model[cell].value;
    assert_eq!(
        ["label", "days", "cellType"].map(|name| value.attribute(name).unwrap()),
        ["&lt;b&gt;", "2", "task"]
    );
}

#[test]
fn editing_data_keeps_an_untouched_label_and_removes_what_was_removed() {
    let mut window = Window::new();
    let cell = window.add("<b>bold</b>", "html=1;");
    window.select(&[cell]);
    assert!(!window.editor.edit_in_dialog(cell));
    window.run("edit-data");
    window.answer("accept", &[]);
    assert_eq!(window.editor.page().model[cell].value, Value::from("<b>bold</b>"));
    window.run("edit-data");
    window.answer("accept", &[("cost", "3")]);
    assert_eq!(window.editor.page().model[cell].value.attribute("cost"), Some("3"));

    window.run("edit-data");
    let id = window.editor.prompts()[0].id;
    window.request(json!({"type": "answer", "id": id, "button": "accept", "values": [["label", "bold"]]}));
    assert_eq!(
        (window.label(cell), window.editor.page().model[cell].value.attribute("cost")),
        ("<b>bold</b>", None)
    );
}

#[test]
fn page_setup_is_one_undo_step() {
    let mut window = Window::new();
    let before = window.editor.page().model.properties().clone();
    window.run("page-setup");
    window.answer(
        "accept",
        &[("paper", "a3"), ("orientation", "landscape"), ("background", "#ffeeee"), ("grid", "20")],
    );
    let page = window.editor.page();
    assert_eq!((page.sheet_size(), page.grid_size()), (Size::new(1654.0, 1169.0), 20.0));
    assert_eq!(page.model.attribute("background"), Some("#ffeeee"));
    window.run("undo");
    assert_eq!(*window.editor.page().model.properties(), before);
}

#[test]
fn a_banner_replaces_its_namesake_and_answers_once() {
    let mut window = Window::new();
    for key in ["ui-add", "ui-remove"] {
        window.editor.banner("same", Prompt::new(key).accept("ui-apply"), move |editor, answer| {
            assert!(answer.accepted());
            editor.report(crate::chrome::Severity::Info, key);
        });
    }
    let prompts = window.editor.prompts();
    assert_eq!(prompts.iter().map(|prompt| prompt.title.as_str()).collect::<Vec<_>>(), ["Remove"]);
    (0..2).for_each(|_| window.editor.answer(prompts[0].id, Some("accept"), None));
    assert_eq!(window.console(), ["Remove"]);
}

#[test]
fn sheets_follow_the_page_grid_or_fit_around_everything() {
    let (sheet, content) = (Size::new(100.0, 200.0), Rect::new(-0.5, 150.0, 150.0, 200.5));
    let sheets = [Rect::new(0.0, 0.0, 100.0, 200.0), Rect::new(100.0, 0.0, 200.0, 200.0)];
    assert_eq!(sheet_areas(content, sheet, false).unwrap(), sheets);
    let fitted = sheet_areas(content, sheet, true).unwrap();
    assert!(fitted.len() == 1 && fitted[0].contains_rect(content));
    assert!(sheet_areas(Rect::new(-1e12, 0.0, 1e12, 1e12), sheet, false).is_err());
}

#[test]
fn printing_hands_the_webview_a_sheet_for_each_page_that_has_something() {
    let mut window = Window::new();
    window.add("a", "");
    window.run("duplicate-page");
    window.run("add-page");
    window.run("print");
    window.answer("accept", &[("scope", "all")]);
    let print = window.awaited("print", |view| !view.is_null());
    assert_eq!((print["sheets"].as_array().unwrap().len(), &print["paper"]), (2, &json!([8.5, 11.0])));
}

#[test]
fn a_page_is_printed_with_its_background_page() {
    let mut window = Window::new();
    window.add("letterhead", "");
    let behind = json!({"src": format!("data:page/id,{}", window.editor.file().pages[0].id)}).to_string();
    window.run("add-page");
    window.editor.page_mut().model.set_attribute("backgroundImage", Some(&behind));
    window.run("print");
    window.answer("accept", &[]);
    window.editor.wait_for_jobs();
    assert_eq!(window.view("print")["sheets"].as_array().map(Vec::len), Some(1));
}

#[test]
fn a_template_opens_as_a_document_with_no_history() {
    let mut window = Window::new();
    window.run("new-from-template");
    window.editor.wait_for_jobs();
    window.answer("accept", &[("template", "mind-map")]);
    assert_eq!(window.view("pages")["names"], json!(["Mind map"]));
    assert_eq!(window.editor.page().scene.states().count(), 9);
    assert!(!window.editor.page().model.can_undo());
}

#[test]
fn style_and_link_are_edited_as_text_for_the_whole_selection() {
    let mut window = Window::new();
    let cells = [window.add("a", "rounded=1;"), window.add("b", "")];
    window.select(&cells);
    window.run("edit-style");
    assert_eq!(window.view("prompts")["prompts"][0]["fields"][0]["value"], "rounded=1;\n");
    window.answer("accept", &[("text", " ellipse\nfillColor=red; \n")]);
    window.run("edit-link");
    window.answer("accept", &[("text", "mailto:a@example.org")]);
    for cell in cells.map(|cell| &window.editor.page().model[cell]) {
        assert_eq!(cell.style.as_str(), "ellipse;fillColor=red;");
        assert_eq!(cell.value.attribute("link"), Some("mailto:a@example.org"));
    }
}

#[test]
fn an_export_goes_to_the_chosen_file_and_its_options_are_remembered() {
    let (mut window, folder) = (Window::new(), tempfile::tempdir().unwrap());
    let cells = [window.add("kept", ""), window.add("left out", "")];
    window.select(&cells[..1]);
    window.run("export");
    window.answer("accept", &[("format", "svg"), ("scope", "selection")]);
    let path = folder.path().join("picture.svg");
    window.pick(&path);
    window.editor.wait_for_jobs();
    let svg = std::fs::read_to_string(path).unwrap();
    assert!(svg.contains("kept") && !svg.contains("left out"));
    assert_eq!(window.view("toast")["text"], "Exported picture.svg");
    window.run("export");
    assert_eq!(pluck(&window.view("prompts")["prompts"][0]["fields"], "value")[..2], ["page", "svg"]);
}

#[test]
fn a_picture_and_another_diagram_are_brought_into_the_page() {
    let (mut window, folder) = (Window::new(), tempfile::tempdir().unwrap());
    window.add("twice", "");
    let (diagram, picture) = (folder.path().join("a.drawio"), folder.path().join("b.svg"));
    std::fs::write(&diagram, window.editor.file().to_bytes().unwrap()).unwrap();
    std::fs::write(&picture, r#"<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>"#).unwrap();
    for (action, path) in [("import", &diagram), ("insert-image", &picture), ("import", &picture)] {
        window.run(action);
        window.pick(path);
        window.editor.wait_for_jobs();
    }
    let shown: Vec<_> =
        window.editor.page().scene.states().map(|state| (state.label(), state.bounds().width())).collect();
    assert_eq!(shown, [("twice", 80.0), ("twice", 80.0), ("", 30.0)]);
    assert!(window.console()[0].contains("b.svg"));
}

#[test]
fn importing_says_when_pages_were_left_out() {
    let (mut window, file) = (Window::new(), tempfile::NamedTempFile::new().unwrap());
    window.add("a", "");
    window.run("duplicate-page");
    std::fs::write(&file, window.editor.file().to_bytes().unwrap()).unwrap();
    window.run("import");
    window.pick(file.path());
    window.editor.wait_for_jobs();
    assert!(window.view("toast")["text"].as_str().unwrap().starts_with("Only the first of"));
}

#[test]
fn a_picture_from_the_web_is_replaced_by_a_file_and_other_shapes_are_left_alone() {
    let (mut window, file) = (Window::new(), tempfile::NamedTempFile::new().unwrap());
    let cells =
        [window.add("", "shape=image;imageAspect=0;image=https://example.com/a.png;"), window.add("", "")];
    window.select(&cells);
    for (content, missing) in
        [("words", 1), (r#"<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"/>"#, 0)]
    {
        std::fs::write(&file, content).unwrap();
        window.run("replace-image");
        window.pick(file.path());
        window.editor.wait_for_jobs();
        let refusals = window.console().iter().filter(|entry| entry.contains("not a picture")).count();
        assert_eq!((window.editor.page().scene.warnings().len(), refusals), (missing, 1));
    }
    let model = window.editor.page().model;
    assert_eq!((model[cells[0]].style.get("imageAspect"), model[cells[1]].style.as_str()), (None, ""));
}

#[test]
fn the_page_is_edited_as_xml_and_a_mistake_loses_nothing() {
    let mut window = Window::new();
    let cell = window.add("old", "");
    window.run("edit-diagram");
    let xml = pluck(&window.view("prompts")["prompts"][0]["fields"], "value").remove(0);
    for broken in ["no diagram", &xml[..xml.find("old").unwrap()]] {
        window.answer("accept", &[("xml", broken)]);
        assert_eq!(window.view("prompts")["prompts"][0]["fields"][0]["value"], broken);
    }
    window.answer("accept", &[("xml", &xml.replace("old", "new"))]);
    assert_eq!(window.label(cell), "new");
}

#[test]
fn any_font_can_be_named_and_its_name_stays_one_entry_of_the_style() {
    let mut window = Window::new();
    let cell = window.add("a", "");
    window.select(&[cell]);
    window.run("other-font");
    window.answer("accept", &[("text", " Fira Sans;serif ")]);
    assert_eq!(window.view("format")["values"]["fontFamily"], "Fira Sans,serif");
}
