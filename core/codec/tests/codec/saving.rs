//! An edit changes only its own lines, and nothing unknown is lost.

use edgewise_codec::{Codec, Document, pack};
use edgewise_model::{Cell, Element, Geometry, Model};

use crate::support::*;

/// The lines between the first and the last that differ, before and after.
fn changed_lines(before: &str, edit: impl FnOnce(&mut Document)) -> (Vec<String>, Vec<String>) {
    let mut document = read(before);
    edit(&mut document);
    let after = text(&document);
    assert_eq!(read(&after).pages, document.pages);
    let [mut old, mut new] =
        [before, &after].map(|text| text.split_inclusive('\n').map(String::from).collect::<Vec<_>>());
    for _ in 0..2 {
        let common = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
        for lines in [&mut old, &mut new] {
            lines.drain(..common);
            lines.reverse();
        }
    }
    (old, new)
}

fn on_model(edit: impl FnOnce(&mut Model)) -> impl FnOnce(&mut Document) {
    |document| edit(&mut document.pages[0].model)
}

#[test]
fn no_edit_and_an_undone_edit_change_no_byte() {
    let mut document = read(RICH);
    assert_eq!(text(&document), RICH);
    let model = &mut document.pages[0].model;
    model.remove(key(model, "group")).unwrap();
    model.undo();
    assert_eq!(text(&document.snapshot()), RICH);
}

#[test]
fn a_move_changes_one_line() {
    for newline in ["\n", "\r\n"] {
        let edit = on_model(|model| model.update_geometry(key(model, "b"), |geometry| geometry.x = 410.5));
        let (old, new) = changed_lines(&RICH.replace('\n', newline), edit);
        assert_eq!(old.len(), 1, "{old:?}");
        assert_eq!(
            new,
            [format!(
                r#"            <mxGeometry x="410.5" y="200" width="120" height="60" as="geometry" />{newline}"#
            )]
        );
    }
}

#[test]
fn a_new_label_changes_one_line() {
    let (old, new) = changed_lines(RICH, |document| relabel(document, "e", "sends"));
    assert_eq!(new, [old[0].replace("ships", "sends")]);
    assert_eq!(old.len(), 1);
}

#[test]
fn a_new_cell_only_adds_lines_in_the_layout_of_the_file() {
    let add = || {
        on_model(|model| {
            model
                .add(key(model, "1"), Cell::vertex("New", Geometry::new(1.0, 2.0, 3.0, 4.0)).with_id("n"))
                .unwrap();
        })
    };
    let (old, new) = changed_lines(&RICH.replace("  ", "\t"), add());
    let expected = "\t\t\t\t<mxCell id=\"n\" value=\"New\" vertex=\"1\" parent=\"1\">\n\t\t\t\t\t<mxGeometry x=\"1\" y=\"2\" width=\"3\" height=\"4\" as=\"geometry\" />\n\t\t\t\t</mxCell>\n";
    assert_eq!((old.len(), new.concat().as_str()), (0, expected));
    let (old, new) = changed_lines(&format!("<root>\n{ROOTS}\n{A}\n</root>"), add());
    assert_eq!((old.len(), new.len()), (0, 1));
}

#[test]
fn a_removal_only_removes_lines_and_leaves_comments() {
    let (old, new) = changed_lines(RICH, on_model(|model| model.remove(key(model, "late")).unwrap()));
    assert_eq!((old.len(), new.len()), (3, 0));
    let (_, new) = changed_lines(RICH, on_model(|model| model.remove(key(model, "group")).unwrap()));
    assert_eq!(new[0].trim(), "<!-- the front door -->");
}

#[test]
fn restacking_moves_the_text_of_one_cell() {
    let (mut old, mut new) = changed_lines(RICH, on_model(|model| model.to_back(&[key(model, "e")])));
    assert!(new[0].contains(r#"id="e""#), "{new:?}");
    old.sort();
    new.sort();
    assert_eq!(old, new);
}

#[test]
fn settings_and_names_change_one_line() {
    let (_, new) = changed_lines(RICH, on_model(|model| model.set_attribute("grid", Some("0"))));
    assert!(new.len() == 1 && new[0].contains(r##"grid="0" background="#ffffff" mine="x">"##), "{new:?}");
    let (_, new) = changed_lines(RICH, |document| document.pages[0].name = "A & B".into());
    assert_eq!(new, ["  <diagram id=\"first\" name=\"A &amp; B\" owner=\"Zoë\">\n"]);
}

#[test]
fn pages_that_were_not_edited_stay_as_they_were() {
    let packed = base64(deflate(&clean_model()));
    let mut document = read(file_xml(&[&pack(&clean_model()), &packed, &clean_model()]));
    relabel(&mut document, "a", "New");
    document.duplicate_page(1, "Copy");
    document.add_page(0, "Blank");
    document.move_page(4, 0);
    let saved = text(&document);
    assert_eq!(read(&saved), document);
    assert_eq!((saved.matches(&packed).count(), saved.matches("<mxGraphModel").count()), (2, 1));
    assert!(saved.starts_with(&format!(r#"<mxfile><diagram id="p2" name="Page 2">{}"#, clean_model())));

    document.set_compressed(true);
    assert!(!text(&document).contains("<mxGraphModel"));
}

#[test]
fn removing_a_page_keeps_what_stood_beside_it() {
    let mut document = read(RICH);
    assert!(document.remove_page(1).is_some() && document.remove_page(0).is_none());
    let saved = text(&document);
    assert!(
        saved.contains(r#"pages="1""#)
            && saved.ends_with("</diagram>\n  <history entries=\"0\" />\n</mxfile>\n"),
        "{saved}"
    );
}

#[test]
fn a_bare_model_gets_a_frame_only_when_it_needs_one() {
    let mut document = read(clean_model());
    relabel(&mut document, "a", "New");
    assert!(text(&document).starts_with("<mxGraphModel"));
    document.pages[0].name = "Named".into();
    assert_eq!(read(text(&document)), document);
}

#[test]
fn unknown_markup_survives_writing_afresh() {
    let mut document = read(RICH);
    document.set_compressed(true);
    let mut document = load(text(&document) + "stray").document;
    document.set_compressed(false);
    let saved = text(&document);
    assert_eq!(read(&saved).pages, read(RICH).pages);
    for part in [
        r#"team="ops""#,
        "image=def(0);",
        r#"source="gone""#,
        r#"weight="3""#,
        r#"depth="2""#,
        r#"width="80.2""#,
        r#"<mxPoint x="1" y="2" as="offset" pinned="1" />"#,
        r#"<mxPoint x="260" y="150" kind="bend" />"#,
        r#"<note lang="en">Keep <b>this</b> text</note>"#,
        "<step ",
        "<guide ",
        "<thumbnail ",
        "<history ",
    ] {
        assert_eq!(saved.matches(part).count(), 1, "{part} in {saved}");
    }
}

#[test]
fn shared_definitions_are_expanded_in_the_model() {
    let model = &read(RICH).pages[0].model;
    assert_eq!(model[key(model, "b")].style.get("image"), Some("data:image/png,iVBORw0KGgo="));
}

#[test]
fn cells_with_no_id_get_one_with_the_first_edit() {
    let xml = clean().replace(r#" id="e""#, "");
    let mut document = read(&xml);
    assert_eq!(text(&document), xml);
    relabel(&mut document, "a", "New");
    assert!(text(&document).contains(r#"id="cell-2""#));
}

#[test]
fn any_data_gives_well_formed_xml() {
    let mut model = Model::new();
    let object = Element::new("my tag")
        .with("due date", "a\u{0}\u{ffff}\n\"<")
        .with("due_date", "b")
        .with("id", "fake");
    model
        .add(key(&model, "1"), Cell::vertex(object, Geometry::new(f64::NAN, 1e300, 1.0, 1.0)).with_id("x"))
        .unwrap();
    let model = &read(Codec::default().encode(&model)).pages[0].model;
    let cell = &model[key(model, "x")];
    assert_eq!(cell.value, Element::new("my_tag").with("due_date_", "a\n\"<").with("due_date", "b").into());
    assert_eq!(cell.geometry, Some(Geometry::new(0.0, 1e12, 1.0, 1.0)));
}
