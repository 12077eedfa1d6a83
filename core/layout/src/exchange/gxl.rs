//! The Graph eXchange Language, also with the bounds that JGraph writes.

use super::{
    error::Parsed,
    records::{Record, Records, Step},
    sketch::{FRAME, Item, Sketch},
    xml::{self, Dialect, Element, escaped},
};

pub(super) fn read(text: &str) -> Parsed<Sketch> {
    let root = xml::parse(text, "gxl", "GXL")?;
    Dialect { ends: ["from", "to"], directed: ["isdirected", "edgemode"], describe: &describe }.read(&root)
}

fn describe(element: &Element, item: &mut Item) -> Parsed<()> {
    for attribute in element.named("attr") {
        let (name, Some(value)) = (attribute.required("name")?, attribute.children.last()) else { continue };
        let parts: Vec<_> = value.children.iter().map(|part| part.text.trim()).collect();
        match parts.len() {
            4 if name.eq_ignore_ascii_case("bounds") => {
                FRAME.iter().zip(parts).try_for_each(|(side, part)| item.set(side, part))
            }
            0 => item.set(name, value.text.trim()),
            _ => item.set(name, &parts.join(", ")),
        }
        .map_err(|fault| (attribute.offset, fault))?;
    }
    Ok(())
}

pub(super) fn write(records: &Records) -> String {
    let attributes = |record: &Record| -> String {
        let attribute = |(name, value): &(String, String)| {
            let sort = if FRAME.contains(&name.as_str()) { "float" } else { "string" };
            format!(r#"<attr name="{}"><{sort}>{}</{sort}></attr>"#, escaped(name), escaped(value))
        };
        record.values.iter().map(attribute).collect()
    };
    let mut lines = vec![r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned(), "<gxl>".to_owned()];
    lines.push(r#"<graph id="graph" edgeids="true" edgemode="directed">"#.to_owned());
    for step in records.steps() {
        match step {
            Step::Enter(vertex) => {
                let (record, id) = (&records.vertices[vertex], escaped(&records.vertices[vertex].id));
                let rest = if records.is_group(vertex) {
                    format!(r#"<graph id="graph-{id}">"#)
                } else {
                    "</node>".to_owned()
                };
                lines.push(format!(r#"<node id="{id}">{}{rest}"#, attributes(record)));
            }
            Step::Leave(vertex) => {
                lines.extend(records.is_group(vertex).then(|| "</graph></node>".to_owned()))
            }
        }
    }
    for (record, ends) in records.connections() {
        let [id, from, to] = [record.id.as_str(), ends[0], ends[1]].map(escaped);
        lines.push(format!(r#"<edge id="{id}" from="{from}" to="{to}">{}</edge>"#, attributes(record)));
    }
    lines.push("</graph>\n</gxl>\n".to_owned());
    lines.join("\n")
}
