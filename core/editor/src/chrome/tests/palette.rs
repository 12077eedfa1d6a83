use serde_json::{Value, json};

use super::{Window, pluck};
use crate::chrome::{Origin, description::Part};

fn section(window: &mut Window, key: &str) -> Value {
    let sections = window.view("palette")["sections"].clone();
    sections.as_array().unwrap().iter().find(|section| section["key"] == key).cloned().unwrap_or_default()
}

#[test]
fn every_described_shape_and_template_has_a_name_and_draws_as_itself() {
    let mut window = Window::new();
    let description = Part::built_in();
    let entries = description.listed("palette", "section").flat_map(|section| &section.children);
    for part in entries.filter(|part| part.name != "icons").chain(description.listed("templates", "template"))
    {
        assert!(window.editor.areas.chrome.bundles.message(&part.message()).is_some(), "{}", part.message());
        window.run_with(if part.name == "template" { "template" } else { "shape" }, part.key());
        let page = window.editor.page();
        assert!(page.scene.states().count() > 0 && page.scene.warnings().is_empty(), "{}", part.key());
        let is_loose =
            |edge| edgewise_model::End::BOTH.iter().any(|&end| page.model.terminal(edge, end).is_none());
        let mut edges = page.model.cells().filter(|&cell| page.model[cell].is_edge());
        assert!(part.name != "template" || !edges.any(is_loose), "{}", part.key());
        window.run("undo");
    }
    assert_eq!(window.console(), [""; 0]);
}

#[test]
fn an_entry_has_a_picture_and_a_click_adds_it() {
    let mut window = Window::new();
    let entry = section(&mut window, "general")["entries"][3].clone();
    assert_eq!(entry["title"], "Ellipse");
    window.request(json!({"type": "previewShapes", "ids": [entry["id"], 999_999], "pixels": 40}));
    let pictures = window.awaited("previews", |view| !view.is_null())["pictures"].clone();
    assert_eq!((pictures.as_array().unwrap().len(), &pictures[0][0]), (1, &entry["id"]));
    window.run_with("insert-shape", &entry["id"].to_string());
    let page = window.editor.page();
    assert!(page.model[page.selection.single().unwrap()].style.has_name("ellipse"));
}

#[test]
fn search_finds_keywords_and_stencils_that_are_not_listed() {
    let mut window = Window::new();
    let few = r#"<ui><palette replace="true"><section key="general"><shape key="cylinder"/></section>
        <section key="lean" stencils="lean_mapping" optional="true"/></palette></ui>"#;
    window.editor.add_ui(Origin::Plugin, "ui.xml", few).unwrap();
    assert!(section(&mut window, "lean").is_null());
    let mut titles = |query| {
        window.request(json!({"type": "searchShapes", "query": query}));
        pluck(
            &window.awaited("palette", |view| view["searching"] == false)["sections"][0]["entries"],
            "title",
        )
    };
    assert_eq!(titles("STORAGE"), ["Cylinder"]);
    assert!(titles("lean kaizen")[0].to_lowercase().contains("kaizen"));
}

#[test]
fn a_library_that_the_page_uses_comes_first_and_its_icons_all_have_their_stencil() {
    for (key, library, count) in [("aws", "aws4", 121), ("kubernetes", "kubernetes", 37)] {
        let (mut window, known) =
            (Window::new(), edgewise_shapes::Registry::global().library_shapes(library));
        window.add("", &format!("shape=mxgraph.{library}.icon;"));
        assert_eq!(window.view("palette")["sections"][0]["key"], key);
        window.run("add-page");
        window.run_with("unfold-palette", key);
        let palette = window.awaited("palette", |view| view["searching"] == false);
        for entry in &palette["sections"][0]["entries"].as_array().unwrap()[..count] {
            window.run_with("insert-shape", &entry["id"].to_string());
            let page = window.editor.page();
            let style = &page.model[page.selection.single().unwrap()].style;
            let stencil = ["resIcon", "grIcon", "prIcon"].iter().find_map(|key| style.get(key)).unwrap();
            let ending = format!(".{};", stencil.rsplit('.').next().unwrap());
            assert!(known.iter().any(|shape| shape.style.contains(&ending)), "{stencil}");
            window.run("undo");
        }
    }
}

#[test]
fn search_puts_a_whole_title_before_a_word_of_one_and_that_before_a_keyword() {
    let mut window = Window::new();
    let few = r#"<ui><palette replace="true"><section key="db">
        <icons names="Sandbox Crate=box Box_file Box"/></section></palette></ui>"#;
    window.editor.add_ui(Origin::Plugin, "ui.xml", few).unwrap();
    for (query, titles) in [
        ("box", ["Box", "Box file", "Crate", "Sandbox"]),
        ("db box", ["Box", "Crate", "Box file", "Sandbox"]),
    ] {
        window.request(json!({"type": "searchShapes", "query": query}));
        assert_eq!(pluck(&window.view("palette")["sections"][0]["entries"], "title"), titles);
    }
}

#[test]
fn more_shapes_lists_and_hides_sections() {
    let mut window = Window::new();
    window.run("more-shapes");
    window.answer("accept", &[("aws", "1"), ("uml", "0")]);
    assert_eq!(["aws", "uml"].map(|key| section(&mut window, key).is_null()), [false, true]);
}

#[test]
fn the_scratchpad_is_a_draw_io_library_that_outlives_the_session() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::with_folder(Some(folder.path()));
    let cell = window.add("Mine", "ellipse;");
    window.select(&[cell]);
    window.run("add-to-library");
    window.answer("accept", &[]);
    let stored = || edgewise_codec::Library::open(folder.path().join("scratchpad.xml")).unwrap().entries;
    assert_eq!(
        (stored()[0].width, stored()[0].fragment.cells[0].cell.geometry.clone().unwrap().x),
        (80.0, 0.0)
    );
    window.view("palette");

    let mut window = Window::with_folder(Some(folder.path()));
    let entry = section(&mut window, "scratchpad")["entries"][0].clone();
    assert_eq!(entry["title"], "Mine");
    window.run_with("remove-from-library", &entry["id"].to_string());
    window.answer("remove", &[]);
    assert_eq!(stored().len(), 0);
}

#[test]
fn a_library_file_is_listed_and_one_that_is_no_library_is_refused() {
    let (mut window, folder) = (Window::new(), tempfile::tempdir().unwrap());
    let library = r#"<mxlibrary>[{"xml":"&lt;mxGraphModel&gt;&lt;root&gt;&lt;mxCell id=\"0\"/&gt;&lt;mxCell id=\"1\" parent=\"0\"/&gt;&lt;mxCell id=\"2\" vertex=\"1\" parent=\"1\"/&gt;&lt;/root&gt;&lt;/mxGraphModel&gt;","w":8,"h":4,"title":"Brick"}]</mxlibrary>"#;
    for (name, content) in [("bricks.xml", library), ("notes.xml", "just words")] {
        let path = folder.path().join(name);
        std::fs::write(&path, content).unwrap();
        window.run("open-library");
        window.pick(&path);
    }
    let first = window.view("palette")["sections"][0].clone();
    assert_eq!([&first["title"], &first["entries"][0]["title"]], ["bricks", "Brick"]);
    assert!(window.console()[0].contains("notes.xml is not a shape library"));
}

#[test]
fn a_diagram_that_is_listed_as_a_library_is_never_rewritten() {
    let (mut window, folder) = (Window::new(), tempfile::tempdir().unwrap());
    let cell = window.add("Mine", "");
    let diagram = window.editor.file().to_bytes().unwrap();
    for (name, content, is_kept) in [("plan.xml", &diagram[..], true), ("empty.xml", b"", false)] {
        let path = folder.path().join(name);
        std::fs::write(&path, content).unwrap();
        window.run("open-library");
        window.pick(&path);
        window.select(&[cell]);
        window.run_with("add-to-library", path.to_str().unwrap());
        window.answer("accept", &[]);
        assert_eq!(std::fs::read(path).unwrap() == content, is_kept, "{name}");
    }
    assert!(matches!(&window.console()[..], [only] if only.contains("is a diagram")));
}
