//! Three-way merges, each with the result for no choice and for each side.

use edgewise_codec::{ConflictKind, Document, Field, Side, diff, merge, merge_with};
use edgewise_model::End;

use crate::support::*;

fn page(cells: &[&str]) -> String {
    file_xml(&[&model_xml(&(ROOTS.to_owned() + &cells.concat()))])
}

fn vertex(id: &str, parent: &str) -> String {
    format!(r#"<mxCell id="{id}" vertex="1" parent="{parent}"><mxGeometry as="geometry"/></mxCell>"#)
}

#[track_caller]
fn assert_same(merged: &Document, expected: &str) {
    assert_eq!(diff(merged, &read(expected)), Default::default());
}

#[track_caller]
fn assert_merges(base: &str, ours: &str, theirs: &str, expected: &str) {
    for (ours, theirs) in [(ours, theirs), (theirs, ours)] {
        let merged = merge(&read(base), &read(ours), &read(theirs));
        assert_eq!(merged.conflicts, []);
        assert_same(&merged.document, expected);
    }
}

/// The one conflict, after checking the results for no choice, for ours and for theirs.
#[track_caller]
fn conflict(versions: [&str; 3], expected: [&str; 3]) -> (Option<String>, ConflictKind) {
    let [base, ours, theirs] = versions.map(read);
    for (choice, expected) in [None, Some(Side::Ours), Some(Side::Theirs)].into_iter().zip(expected) {
        assert_same(&merge_with(&base, &ours, &theirs, &|_| choice).document, expected);
    }
    let mut conflicts = merge(&base, &ours, &theirs).conflicts;
    assert_eq!(conflicts.len(), 1, "{conflicts:?}");
    let conflict = conflicts.remove(0);
    (conflict.cell, conflict.kind)
}

#[test]
fn different_fields_of_one_cell_merge() {
    let changes = [
        ("Café", "Tea"),
        ("rounded=1;", ""),
        ("html=1;", "html=0;shadow=1;"),
        (r#"style=""#, r#"style="ellipse;"#),
        (r#"x="40""#, r#"x="41""#),
        (r#"y="40""#, r#"y="42""#),
        (r#"id="a""#, r#"id="a" mine="1""#),
        (r#"source="a""#, r#"source="b""#),
        (r#"x="260""#, r#"x="270""#),
        ("Page 0", "Renamed"),
        ("<mxGraphModel", r#"<mxGraphModel grid="0""#),
    ];
    for (index, ours) in changes.iter().enumerate() {
        for theirs in &changes[..index] {
            let [ours_xml, theirs_xml] = [ours, theirs].map(|(old, new)| clean().replace(old, new));
            assert_merges(&clean(), &ours_xml, &theirs_xml, &ours_xml.replace(theirs.0, theirs.1));
        }
    }
}

#[test]
fn data_added_on_one_side_merges_with_a_label_on_the_other() {
    let wrapped = |label| {
        page(&[&format!(
            r#"<Task id="a" label="{label}" owner="ops"><mxCell vertex="1" parent="1"/></Task>"#
        )])
    };
    let plain = |label| page(&[&format!(r#"<mxCell id="a" value="{label}" vertex="1" parent="1"/>"#)]);
    assert_merges(&plain("Old"), &wrapped("Old"), &plain("New"), &wrapped("New"));
    assert_merges(&wrapped("Old"), &plain("Old"), &wrapped("New"), &plain("New"));
}

#[test]
fn additions_deletions_and_restacking_merge() {
    let [w, x, y, z] = ["w", "x", "y", "z"].map(|id| vertex(id, "1"));
    assert_merges(&page(&[A, B]), &page(&[&x, A]), &page(&[A, B, &y]), &page(&[&x, A, &y]));
    assert_merges(
        &page(&[&w, &x, &y]),
        &page(&[&x, &y, &w]),
        &page(&[&w, &x, &z, &y]),
        &page(&[&x, &z, &y, &w]),
    );
    assert_merges(&page(&[A]), &page(&[A, B]), &page(&[A, B]), &page(&[A, B]));
}

#[test]
fn the_merge_keeps_our_text() {
    let (ours, theirs) = (RICH.replace("ships", "sends"), RICH.replace(r#"x="400""#, r#"x="410""#));
    assert_eq!(
        text(&merge(&read(RICH), &read(&ours), &read(theirs)).document),
        ours.replace(r#"x="400""#, r#"x="410""#)
    );
}

#[test]
fn one_field_changed_twice_is_a_conflict() {
    let [ours, theirs] = ["Tea", "Milk"].map(|word| clean().replace("Café", word));
    let (cell, kind) = conflict([&clean(), &ours, &theirs], [&ours, &ours, &theirs]);
    let ConflictKind::BothChanged { field: Field::Label, base, ours, theirs, .. } = kind else {
        panic!("{kind:?}")
    };
    assert_eq!([base, ours, theirs], ["Café", "Tea", "Milk"].map(|word| Some(format!("{word} 100%"))));
    assert_eq!(cell.as_deref(), Some("a"));
    let [ours, theirs] =
        [r#"x="1" y="40""#, r#"x="2" y="3""#].map(|place| clean().replace(r#"x="40" y="40""#, place));
    assert!(matches!(
        conflict([&clean(), &ours, &theirs], [&ours, &ours, &theirs]).1,
        ConflictKind::BothChanged { field: Field::Position, .. }
    ));
}

#[test]
fn a_position_stays_with_its_parent() {
    let (ours, theirs) = (
        page(&[B, &A.replace(r#"parent="1""#, r#"parent="b""#)]),
        page(&[B, &A.replace(r#"x="40""#, r#"x="9""#)]),
    );
    assert!(matches!(
        conflict([&page(&[B, A]), &ours, &theirs], [&ours, &ours, &theirs]).1,
        ConflictKind::BothChanged { field: Field::Parent, .. }
    ));
}

#[test]
fn a_changed_cell_that_was_deleted_stays_with_what_it_needs() {
    let (ours, theirs) = (page(&[A]), clean().replace(r#"x="260""#, r#"x="1""#));
    let (cell, kind) = conflict([&clean(), &ours, &theirs], [&theirs, &ours, &theirs]);
    assert_eq!(cell.as_deref(), Some("e"));
    assert!(matches!(kind, ConflictKind::DeletedAndChanged { deleted_by: Side::Ours, .. }));
}

#[test]
fn an_edge_to_a_deleted_cell_keeps_it_or_ends_where_it_was() {
    let loose = E
        .replace(r#" target="b""#, "")
        .replace("<Array", r#"<mxPoint x="60" y="230" as="targetPoint"/><Array"#);
    let (cell, kind) =
        conflict([&page(&[A, B]), &clean(), &page(&[A])], [&clean(), &clean(), &page(&[A, &loose])]);
    assert_eq!(cell.as_deref(), Some("e"));
    assert!(
        matches!(kind, ConflictKind::EndDeleted { end: End::Target, terminal, deleted_by: Side::Theirs, .. } if terminal == "b")
    );
}

#[test]
fn a_new_child_of_a_deleted_group_keeps_it_or_goes_with_it() {
    let (ours, theirs) = (page(&[A]), page(&[A, B, &vertex("x", "b"), &vertex("y", "x")]));
    let (cell, kind) = conflict([&page(&[A, B]), &ours, &theirs], [&theirs, &ours, &theirs]);
    assert_eq!(cell.as_deref(), Some("x"));
    assert!(
        matches!(kind, ConflictKind::ParentDeleted { parent, deleted_by: Side::Ours, .. } if parent == "b")
    );
}

#[test]
fn two_different_cells_with_one_id_both_stay() {
    let other = B.replace("R&amp;D", "Other");
    let (ours, theirs) = (page(&[A, B]), page(&[A, &other, E]));
    let renamed = [other, E.into()].concat().replace(r#""b""#, r#""b-theirs""#);
    let found =
        conflict([&page(&[A]), &ours, &theirs], [&page(&[A, &renamed, B]), &page(&[A, B, E]), &theirs]);
    assert_eq!(found, (Some("b".into()), ConflictKind::BothAdded));
}

#[test]
fn groups_put_into_each_other_are_a_conflict() {
    let [base, ours, theirs] =
        [("1", "1"), ("y", "1"), ("1", "x")].map(|(x, y)| page(&[&vertex("x", x), &vertex("y", y)]));
    assert_eq!(conflict([&base, &ours, &theirs], [&ours, &ours, &theirs]).1, ConflictKind::Cycle);
}

#[test]
fn pages_merge_like_cells() {
    let model = clean_model();
    let base = file_xml(&[&model, &model]);
    let added = |xml: &str| xml.replace("<mxfile>", r#"<mxfile><diagram id="new" name="New"/>"#);
    assert_merges(&base, &clean(), &added(&base), &added(&clean()));
    let edited = file_xml(&[&model, &model.replace("Café", "Tea")]);
    let (cell, kind) = conflict([&base, &edited, &clean()], [&edited, &edited, &clean()]);
    assert_eq!(cell.as_deref(), None);
    assert!(matches!(kind, ConflictKind::DeletedAndChanged { deleted_by: Side::Theirs, .. }));
}

#[test]
fn a_cut_off_or_empty_side_deletes_nothing() {
    let base = page(&[A, E, B]);
    let theirs = base.replace("Café", "Tea");
    for (cut, expected) in [(theirs.find(B).unwrap(), &theirs), (0, &base)] {
        let merged = merge(&read(&base), &read(&base), &load(&theirs[..cut]).document);
        assert_same(&merged.document, expected);
    }
}
