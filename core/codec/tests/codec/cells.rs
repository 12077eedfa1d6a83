//! Models, lists of cells, the clipboard, libraries and change sets.

use edgewise_codec::{
    Carrier, Codec, Library, LibraryEntry, ReadError, decode_fragment, decode_patch, encode_fragment,
    encode_patch, pack,
};
use edgewise_model::{Cell, CustomValue, Element, End, Geometry, Model, Value};

use crate::support::*;

fn model() -> Model {
    read(clean()).pages.remove(0).model
}

#[test]
fn references_may_point_forward() {
    let model = &read(model_xml(&[E, B, A, ROOTS].concat())).pages[0].model;
    assert_eq!(ids(model), ["0", "1", "e", "b", "a"]);
    assert_eq!(model.terminal(key(model, "e"), End::Target), model.find("b"));
}

#[test]
fn decoding_into_a_model_is_one_edit() {
    let mut target = model();
    assert_eq!(Codec::default().decode_into(RICH, &mut target).unwrap().len(), 1);
    assert_eq!(target, read(RICH).pages[0].model);
    target.undo();
    assert_eq!(target, model());
}

#[test]
fn the_lookup_hook_connects_to_cells_outside() {
    let mut target = model();
    let xml = Codec::default().encode_cells(&target, &[key(&target, "e")], true);
    let decode =
        |restore| Codec::default().with_lookup(|id| target.find(id)).decode_cells(&xml, restore).unwrap();
    let (connected, bare) = (decode(true), decode(false));
    assert_eq!((connected.warnings.len(), bare.value.cells[0].terminals), (0, [None; 2]));
    let copy = target.add_fragment(key(&target, "1"), connected.value).unwrap()[0];
    assert_eq!(target.terminal(copy, End::Source), target.find("a"));
    assert_eq!(Codec::default().decode_cells(A, true).unwrap().warnings, []);
}

#[test]
fn cells_with_no_id_go_by_path_or_by_the_reference_hook() {
    let mut model = model();
    let [root, b] = ["0", "b"].map(|id| key(&model, id));
    [root, b].into_iter().for_each(|cell| model.set_id(cell, "").unwrap());
    assert_eq!(Codec::default().id_of(&model, b), model.path(b));
    assert_eq!(ids(&read(Codec::default().encode(&model)).pages[0].model), ["root", "1", "a", "0.1", "e"]);
    let codec = Codec::default().with_reference(|_, cell| (cell == b).then(|| "mine".into()));
    assert!(codec.encode(&model).contains(r#"target="mine""#));
}

#[test]
fn default_values_are_optional() {
    let mut codec = Codec::default();
    assert!(!codec.encode(&model()).contains("visible"));
    codec.encode_defaults = true;
    let xml = codec.encode(&model());
    assert!(
        xml.contains(r#"connectable="1" collapsed="0" visible="1""#) && xml.contains(r#"x="0" y="200""#),
        "{xml}"
    );
    assert_eq!(codec.decode(&xml).unwrap().value, model());
}

#[derive(Debug, PartialEq)]
struct Person(String);

impl CustomValue for Person {
    fn label(&self) -> &str {
        &self.0
    }

    fn to_element(&self) -> Element {
        Element::new("Person").with("name", &self.0)
    }
}

#[test]
fn registered_values_come_back_as_their_type() {
    let mut codec = Codec::default();
    codec.values.register("Person", |element| Some(Person(element.attributes.get("name")?.into())));
    let mut model = model();
    let tracker = model.track();
    model.set_value(key(&model, "a"), Value::Custom(std::sync::Arc::new(Person("Ada".into()))));
    let decoded = codec.decode(&codec.encode(&model)).unwrap().value;
    assert_eq!(decoded[key(&decoded, "a")].value.downcast(), Some(&Person("Ada".into())));
    let changes = model.take_changes(&tracker);
    let patch = codec.decode_patch(&codec.encode_patch(&model.patch(&changes).unwrap())).unwrap();
    assert!(patch.cells[0].cell.value.downcast::<Person>().is_some());
}

#[test]
fn a_port_is_a_vertex_that_says_so() {
    let mut model = model();
    model.add(key(&model, "a"), Cell::port(0.5, 1.0)).unwrap();
    let xml = Codec::default().encode(&model);
    assert!(xml.contains(r#"vertex="1" port="1""#));
    assert_eq!(read(xml).pages[0].model, model);
}

#[test]
fn the_clipboard_is_a_model_with_one_layer() {
    let model = model();
    let fragment = model.extract(&["a", "b", "e"].map(|id| key(&model, id)));
    assert_eq!(encode_fragment(&fragment), clean_model());
    for text in [clean_model(), percent(&clean_model()), pack(&clean_model()), clean()] {
        assert_eq!(decode_fragment(&text).unwrap(), fragment);
    }
    for prose in ["", "Hello", "100%", "%41", "a <b>bold</b> word", "the <diagram> tag"] {
        assert!(decode_fragment(prose).is_err(), "{prose}");
    }
}

#[test]
fn copied_cells_may_have_any_ids() {
    let mut fragment = edgewise_model::Fragment::default();
    for id in ["1", "", "1"] {
        fragment.push(Cell::vertex(id, Geometry::default()).with_id(id), fragment.cells.len().checked_sub(1));
    }
    let model = &read(encode_fragment(&fragment)).pages[0].model;
    assert_eq!(ids(model), ["0", "2", "1", "3", "4"]);
    assert_eq!(parent_id(model, "4"), "3");
}

fn library_xml() -> String {
    let entries = serde_json::json!([
        { "xml": pack(&clean_model()), "w": 260, "h": 220.5, "title": "R&D", "tags": "flow" },
        { "xml": clean_model(), "w": 1, "h": 1 },
        { "data": "data:image/png;base64,AAAA", "w": 32, "h": 16, "aspect": "fixed", "title": "Logo" },
    ]);
    format!("<mxlibrary title=\"Mine\">{}</mxlibrary>", escaped(&entries.to_string()))
}

#[test]
fn libraries_read_and_write() {
    let mut library = Library::from_bytes(library_xml().as_bytes()).unwrap();
    let [first, second, picture] = &library.entries[..] else { panic!("three entries") };
    assert_eq!((&*first.title, first.width, first.height, first.tags()), ("R&D", 260.0, 220.5, "flow"));
    assert_eq!([&first.fragment, &second.fragment], [&decode_fragment(&clean()).unwrap(); 2]);
    assert_eq!(picture.fragment.cells[0].cell.style.get("image"), Some("data:image/png,AAAA"));

    library.entries.push(LibraryEntry::new("<New>", 5.0, 6.0, first.fragment.clone()));
    let xml = library.to_xml();
    assert!(
        xml.contains(r#""data":"data:image/png;base64,AAAA""#)
            && xml.starts_with(r#"<mxlibrary title="Mine">["#)
    );
    assert_eq!(Library::from_bytes(xml.as_bytes()).unwrap(), library);
    assert_eq!(Library::from_bytes(Library::default().to_xml().as_bytes()).unwrap(), Library::default());
}

#[test]
fn a_library_opens_as_pages_and_stays_a_library() {
    let xml = library_xml();
    let mut document = read(&xml);
    assert_eq!(
        (document.form.carrier, document.pages.len(), text(&document)),
        (Carrier::Library, 3, xml.clone())
    );
    relabel(&mut document, "a", "New");
    assert_eq!(
        Library::from_bytes(text(&document).as_bytes()).unwrap().entries[0].fragment.cells[0]
            .cell
            .value
            .label(),
        "New"
    );

    let cut = load(&xml[..xml.len() - 40]);
    assert!(cut.document.pages.len() == 2 && cut.warnings[0].kind.is_loss());
    assert!(matches!(refusal("<mxlibrary>[{oops}]</mxlibrary>"), ReadError::BadLibrary(_)));
}

/// Recovery data holds change sets, so this text must decode in every later release.
const PATCH: &str = r#"<patch version="1"><remove id="b"/><cell parent="1" after="a"><mxCell id="c" value="a&#1;&#xa;b" vertex="1"><mxGeometry x="1" as="geometry"/></mxCell></cell><cell was="e" source="a" target="c"><mxCell id="f" edge="1"/></cell><properties grid="0"/></patch>"#;

#[test]
fn the_first_version_of_change_sets_replays() {
    let patch = decode_patch(PATCH).unwrap();
    assert_eq!(encode_patch(&patch), PATCH);
    let mut model = model();
    model.apply_patch(&patch).unwrap();
    assert_eq!((ids(&model), model.attribute("grid")), (vec!["0", "1", "a", "c", "f"], Some("0")));
    assert_eq!(model[model.terminal(key(&model, "f"), End::Target).unwrap()].value.label(), "a\u{1}\nb");
}

#[test]
fn a_torn_or_newer_change_set_is_refused() {
    for cut in 0..PATCH.len() {
        assert!(matches!(decode_patch(&PATCH[..cut]), Err(ReadError::BadPatch(_))), "{cut}");
    }
    assert!(matches!(decode_patch(r#"<patch version="2"/>"#), Err(ReadError::NewerPatch(2))));
}
