//! Differences, their picture, and morphing.

use edgewise_codec::{Field, Status, diff, highlight, morph, pack};
use edgewise_model::End;

use crate::support::*;

fn changed() -> String {
    let new = B.replace(r#"id="b""#, r#"id="c""#);
    clean()
        .replace(E, &new)
        .replace(r#"x="40""#, r#"x="50""#)
        .replace(B, &B.replace("vertex", r#"style="dashed=1" vertex"#))
}

#[test]
fn cells_are_added_removed_moved_or_changed() {
    let cells = diff(&read(clean()), &read(changed())).pages.remove(0).cells;
    let statuses: Vec<_> = cells.iter().map(|cell| (cell.id.as_str(), cell.status)).collect();
    assert_eq!(
        statuses,
        [("a", Status::Moved), ("b", Status::Changed), ("c", Status::Added), ("e", Status::Removed)]
    );
    let [position] = &cells[0].fields[..] else { panic!("one field") };
    assert_eq!(
        (&position.field, position.old.as_deref(), position.new.as_deref()),
        (&Field::Position, Some("40, 40"), Some("50, 40"))
    );
    assert_eq!(cells[1].fields[0].field, Field::Style("dashed".into()));
}

#[test]
fn restacking_one_cell_moves_only_that_cell() {
    let cells = diff(&read(clean()), &read(model_xml(&[ROOTS, B, E, A].concat()))).pages.remove(0).cells;
    assert_eq!((cells.len(), &*cells[0].id, &cells[0].fields[0].field), (1, "a", &Field::Order));
}

#[test]
fn form_spelling_and_scrolling_are_no_difference() {
    let model = clean_model()
        .replace("rounded=1;html=1;", "html=1;rounded=1")
        .replace("<mxGraphModel", r#"<mxGraphModel dx="9""#);
    let respelled = file_xml(&[&pack(&model.replace(r#"x="40""#, r#"x="40.0""#))])
        .replace("<mxfile", r#"<mxfile etag="x""#);
    assert!(diff(&read(clean()), &read(respelled)).is_empty());
}

#[test]
fn pages_match_by_id_or_else_by_name() {
    let old = read(file_xml(&[&clean_model(), "", ""]));
    let mut new = old.snapshot();
    new.pages[1].name = "Renamed".into();
    new.remove_page(2);
    new.duplicate_page(0, "Copy");
    let pages: Vec<_> = diff(&old, &new)
        .pages
        .iter()
        .map(|page| (page.status, page.old_index, page.new_index, page.cells.len()))
        .collect();
    assert_eq!(
        pages,
        [
            (Status::Added, None, Some(1), 3),
            (Status::Changed, Some(1), Some(2), 0),
            (Status::Removed, Some(2), None, 0)
        ]
    );

    let [full, blank] =
        [format!("<diagram name='x'>{}</diagram>", clean_model()), "<diagram name='y'/>".into()];
    let pages = diff(
        &read(format!("<mxfile>{full}{blank}</mxfile>")),
        &read(format!("<mxfile>{blank}{full}</mxfile>")),
    )
    .pages;
    assert_eq!(pages.iter().map(|page| page.status).collect::<Vec<_>>(), [Status::Moved]);
}

#[test]
fn the_picture_marks_each_difference_and_puts_removed_cells_back() {
    let model = highlight(&read(clean()).pages[0].model, &read(changed()).pages[0].model);
    for (id, status) in
        [("a", Status::Moved), ("b", Status::Changed), ("c", Status::Added), ("e", Status::Removed)]
    {
        assert_eq!(model[key(&model, id)].style.get("strokeColor"), Some(status.color()));
    }
    assert_eq!(model.terminal(key(&model, "e"), End::Source), model.find("a"));
    assert_eq!(model[model.cells().last().unwrap()].geometry.as_ref().unwrap().x, 40.0);
}

#[test]
fn the_picture_shows_an_edge_whose_end_was_removed() {
    let model = highlight(&read(clean()).pages[0].model, &read(clean().replace(B, "")).pages[0].model);
    assert_eq!(model.terminal(key(&model, "e"), End::Target), Some(key(&model, "b")));
}

#[test]
fn morphing_touches_only_what_differs_even_under_another_root() {
    let mut model = read(clean()).pages.remove(0).model;
    let target =
        read(clean().replace("R&amp;D", "New").replace(r#"="0""#, r#"="top""#)).pages.remove(0).model;
    let (tracker, b) = (model.track(), key(&model, "b"));
    morph(&mut model, &target).unwrap();
    let changes = model.take_changes(&tracker);
    assert_eq!((changes.changed, changes.added.len() + changes.moved.len()), (vec![b], 0));
    assert_eq!(model, target);
}
