//! `diff` and `merge`.

use serde_json::{Value, json};

use crate::folder::{BASE, Folder};

fn versions() -> Folder {
    let new =
        BASE.replace(r#"y="40""#, r#"y="60""#).replace(r#"id="b" value="End""#, r#"id="c" value="Stop""#);
    Folder::with(&[("old", BASE), ("new", &new)])
}

#[test]
fn differences_as_text() {
    let folder = versions();
    let expected = r#"page 1 "Plan": changed
  moved   vertex a "Start"
            position: "40, 40" -> "40, 60"
  added   vertex c "Stop"
  removed vertex b "End"
cells: 1 added, 1 removed, 1 moved
"#;
    assert_eq!(folder.cli("diff old new").exits(0).out, expected);
    folder.cli("diff old new --exit-code").exits(1);
    assert_eq!(folder.cli("diff old old --exit-code").exits(0).out, "no differences\n");
    folder.cli("diff old").exits(2);
    folder.cli("diff old missing").exits(1);
}

#[test]
fn differences_as_json() {
    let report: Value = serde_json::from_str(&versions().cli("diff old new --json").exits(0).out).unwrap();
    let fields = json!([{ "field": "position", "old": "40, 40", "new": "40, 60" }]);
    let cells = json!([
        { "id": "a", "kind": "vertex", "label": "Start", "status": "moved", "fields": fields },
        { "id": "c", "kind": "vertex", "label": "Stop", "status": "added", "fields": [] },
        { "id": "b", "kind": "vertex", "label": "End", "status": "removed", "fields": [] },
    ]);
    let page = json!({
        "id": "p", "name": "Plan", "page": 1, "old_page": 1, "status": "changed", "fields": [], "cells": cells,
    });
    assert_eq!(report, json!({ "fields": [], "pages": [page] }));
}

#[test]
fn differences_as_a_picture() {
    let folder = versions();
    folder.cli("diff old new -o diff.png").exits(0);
    let picture = image::open(folder.path("diff.png")).unwrap().into_rgb8();
    let count_above_legend = |color: [u8; 3]| {
        picture.enumerate_pixels().filter(|&(_, y, pixel)| y < 250 && pixel.0 == color).count()
    };
    assert!(count_above_legend([0x09, 0x69, 0xda]) > 300 && count_above_legend([0xcf, 0x22, 0x2e]) > 100);
    assert_eq!(count_above_legend([0xbf, 0x6a, 0x02]), 0);
}

#[test]
fn a_conflict_is_named_and_the_result_still_opens() {
    let theirs = BASE.replace("Start", "Go").replace("End", "Stop");
    let folder =
        Folder::with(&[("base", BASE), ("ours", &BASE.replace("Start", "Begin")), ("theirs", &theirs)]);
    let errors = folder.cli("merge base ours theirs -o out.drawio").exits(1).errors;
    assert!(
        errors.starts_with(r#"conflict: page "Plan", cell "a": label is "Begin" in ours and "Go" in theirs"#),
        "{errors}"
    );
    assert_eq!(folder.read("out.drawio"), theirs.replace("Go", "Begin"));
    folder.cli("merge base ours theirs -o out.drawio --prefer theirs").exits(0);
    assert_eq!(folder.read("out.drawio"), theirs);
}

#[test]
fn a_cut_off_side_does_not_pass_as_a_clean_merge() {
    let folder = Folder::with(&[("base", BASE), ("theirs", &BASE[..BASE.len() - 70])]);
    folder.cli("merge base base theirs -o out.drawio").exits(1);
    assert_eq!(folder.read("out.drawio"), BASE);
}
