//! Writing the DOT language. Positions are kept, so `neato -n` draws the page as it is.

use edgewise_model::Style;

use super::{
    dot::POINTS_PER_INCH,
    records::{Record, Records, Step},
};

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}

/// The label and what DOT can say of the style.
fn attributes(record: &Record) -> Vec<String> {
    let style = Style::new(record.get("style"));
    let color = |key| style.get(key).filter(|color| color.starts_with('#'));
    let looks = [
        ("filled", color("fillColor").is_some()),
        ("rounded", style.get("rounded") == Some("1") && !record.get("width").is_empty()),
        ("dashed", style.get("dashed") == Some("1")),
    ];
    let looks = looks.iter().filter(|look| look.1).map(|look| look.0).collect::<Vec<_>>().join(",");
    let heads =
        [style.get("startArrow").is_some_and(|head| head != "none"), style.get("endArrow") != Some("none")];
    let shapes = [
        ("ellipse", "ellipse"),
        ("rhombus", "diamond"),
        ("hexagon", "hexagon"),
        ("cylinder3", "cylinder"),
        ("text", "plaintext"),
    ];
    let shape = shapes.iter().find(|shape| style.has_name(shape.0) || style.get("shape") == Some(shape.0));
    let pairs = [
        ("label", Some(record.get("label"))),
        ("shape", shape.map(|shape| shape.1)),
        ("style", Some(looks.as_str()).filter(|looks| !looks.is_empty())),
        ("fillcolor", color("fillColor")),
        ("color", color("strokeColor")),
        ("fontcolor", color("fontColor")),
        (
            "dir",
            [Some("none"), None, Some("back"), Some("both")]
                [usize::from(heads[0]) * 2 + usize::from(heads[1])],
        ),
        ("URL", Some(record.get("link")).filter(|link| !link.is_empty())),
    ];
    pairs.into_iter().filter_map(|(name, value)| Some(format!("{name}={}", quoted(value?)))).collect()
}

pub(super) fn write(records: &Records) -> String {
    let mut lines = vec!["digraph {".to_owned(), "  node [shape=box];".to_owned()];
    let mut depth = 1;
    for step in records.steps() {
        let (Step::Enter(vertex) | Step::Leave(vertex)) = step;
        let (record, bounds) = (&records.vertices[vertex], records.graph.bounds(vertex));
        let (indent, own) = ("  ".repeat(depth), attributes(record).join(", "));
        if let Step::Leave(_) = step {
            depth -= usize::from(records.is_group(vertex));
            lines.extend(records.is_group(vertex).then(|| format!("{}}}", "  ".repeat(depth))));
            continue;
        } else if records.is_group(vertex) {
            let name = format!("cluster_{}", record.id.trim_start_matches("cluster_"));
            lines.push(format!("{indent}subgraph {} {{ graph [{own}];", quoted(&name)));
            depth += 1;
        }
        // A cluster cannot be the end of an edge, so a group that is one also has a node.
        if !records.is_group(vertex) || !records.graph.edges_at(vertex).is_empty() {
            let (at, size) = (bounds.center(), bounds.size() / POINTS_PER_INCH);
            let frame = match records.is_group(vertex) {
                true => "shape=point".to_owned(),
                false => format!("{own}, width={:.4}, height={:.4}", size.width, size.height),
            };
            lines.push(format!(
                "{}{} [{frame}, pos=\"{},{}\"];",
                "  ".repeat(depth),
                quoted(&record.id),
                at.x,
                -at.y
            ));
        }
    }
    for (record, [source, target]) in records.connections() {
        lines.push(format!(
            "  {} -> {} [{}];",
            quoted(source),
            quoted(target),
            attributes(record).join(", ")
        ));
    }
    lines.push("}\n".to_owned());
    lines.join("\n")
}
