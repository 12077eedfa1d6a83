//! `inspect`.

use serde_json::{Value, json};

use crate::folder::{BASE, Folder};

fn folder() -> Folder {
    let more = concat!(
        r#"<mxCell id="e" value="&lt;b&gt;go&lt;/b&gt;" style="html=1" edge="1" parent="1" source="a" target="b">"#,
        r#"<mxGeometry relative="1" as="geometry"/></mxCell>"#,
        r#"<mxCell id="c" style="shape=unheardOf" vertex="1" parent="b"><mxGeometry x="0.5" width="9" height="9" as="geometry"/></mxCell>"#,
        r#"<mxCell id="hidden" visible="0" vertex="1" parent="1"><mxGeometry as="geometry"/></mxCell></root>"#,
    );
    Folder::with(&[("plan.drawio", &BASE.replace("</root>", more))])
}

#[test]
fn json_lists_the_visible_cells_in_paint_order_with_warnings() {
    let ran = folder().cli("inspect plan.drawio --json").exits(0);
    let warning = "page 1: the shape unheardOf is not available";
    let cells = json!([
        {"id": "a", "kind": "vertex", "label": "Start", "bounds": [40, 40, 120, 60]},
        {"id": "b", "kind": "vertex", "label": "End", "bounds": [40, 200, 120, 60]},
        {"id": "c", "kind": "vertex", "label": "", "bounds": [40.5, 200, 9, 9]},
        {"id": "e", "kind": "edge", "label": "go", "source": "a", "target": "b", "points": [[100, 100], [100, 200]]},
    ]);
    let expected = json!({"warnings": [warning], "pages": [{"page": 1, "name": "Plan", "cells": cells}]});
    assert_eq!(serde_json::from_str::<Value>(&ran.out).unwrap(), expected);
    assert!(ran.errors.contains(warning));
}

#[test]
fn text_has_a_line_for_each_cell() {
    let ran = folder().cli("inspect plan.drawio").exits(0);
    let lines: Vec<_> = ran.out.lines().collect();
    assert_eq!(lines[..2], [r#"page 1 "Plan": 4 cells"#, r#"  vertex a "Start" at 40,40 size 120x60"#]);
    assert_eq!(lines[4], r#"  edge e "go" from a to b along 100,100 100,200"#);
    assert!(folder().cli("inspect absent.drawio").exits(1).errors.contains("absent.drawio"));
}
