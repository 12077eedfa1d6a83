//! Differences as text and as JSON.

use edgewise_codec::{CellDiff, Diff, FieldChange, PageDiff, Status};
use edgewise_model::Kind;
use serde_json::{Value, json};

/// Longer values, such as pictures, are cut in the text report.
const LONGEST_VALUE: usize = 100;

pub(super) fn text(diff: &Diff) -> String {
    if diff.is_empty() {
        return "no differences\n".into();
    }
    let mut lines: Vec<_> = diff.fields.iter().map(|change| format!("file {}", field_text(change))).collect();
    for page in &diff.pages {
        let number = page.new_index.or(page.old_index).unwrap_or(0) + 1;
        lines.push(format!("page {number} {}: {}", quoted(&page.name), page.status));
        lines.extend(page.fields.iter().map(|change| format!("  {}", field_text(change))));
        for cell in &page.cells {
            let label =
                if cell.label.is_empty() { String::new() } else { format!(" {}", quoted(&cell.label)) };
            lines.push(format!(
                "  {:7} {} {}{label}",
                cell.status,
                kind_name(cell.kind),
                cell.id.escape_debug()
            ));
            lines.extend(cell.fields.iter().map(|change| format!("            {}", field_text(change))));
        }
    }
    let cells = || diff.pages.iter().flat_map(|page| &page.cells);
    let counts = Status::ALL.map(|status| (status, cells().filter(|cell| cell.status == status).count()));
    let counts: Vec<_> = counts
        .iter()
        .filter(|(_, count)| *count > 0)
        .map(|(status, count)| format!("{count} {status}"))
        .collect();
    lines.extend((!counts.is_empty()).then(|| format!("cells: {}", counts.join(", "))));
    lines.join("\n") + "\n"
}

fn field_text(change: &FieldChange) -> String {
    let shown = |value: &Option<String>| value.as_deref().map_or("(not set)".into(), quoted);
    format!("{}: {} -> {}", change.field.to_string().escape_debug(), shown(&change.old), shown(&change.new))
}

/// Escaped, so that no text in a file can steer the terminal.
fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_VALUE) {
        Some((end, _)) => format!("{:?}... ({} bytes)", &text[..end], text.len()),
        None => format!("{text:?}"),
    }
}

fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Vertex | Kind::Port => "vertex",
        Kind::Edge => "edge",
        _ => "layer",
    }
}

pub(super) fn json(diff: &Diff) -> String {
    let pages: Vec<_> = diff.pages.iter().map(page_json).collect();
    format!("{:#}\n", json!({ "fields": fields_json(&diff.fields), "pages": pages }))
}

fn page_json(page: &PageDiff) -> Value {
    let cell_json = |cell: &CellDiff| {
        json!({
            "id": cell.id,
            "kind": kind_name(cell.kind),
            "label": cell.label,
            "status": cell.status.to_string(),
            "fields": fields_json(&cell.fields),
        })
    };
    json!({
        "id": page.id,
        "name": page.name,
        "old_page": page.old_index.map(|index| index + 1),
        "page": page.new_index.map(|index| index + 1),
        "status": page.status.to_string(),
        "fields": fields_json(&page.fields),
        "cells": page.cells.iter().map(cell_json).collect::<Value>(),
    })
}

fn fields_json(fields: &[FieldChange]) -> Value {
    fields
        .iter()
        .map(|change| json!({ "field": change.field.to_string(), "old": change.old, "new": change.new }))
        .collect()
}
