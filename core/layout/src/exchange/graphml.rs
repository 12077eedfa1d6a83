//! GraphML, with the labels, geometry and colours of yEd's extension.

use rustc_hash::FxHashMap;

use super::{
    Fault,
    error::Parsed,
    records::{Record, Records, Step, names},
    sketch::{FRAME, Item, Sketch},
    xml::{self, Dialect, Element, escaped},
};

pub(super) fn read(text: &str) -> Parsed<Sketch> {
    let root = xml::parse(text, "graphml", "GraphML")?;
    let (mut keys, mut defaults) = (FxHashMap::default(), Vec::new());
    for key in root.named("key") {
        let name = key.attributes.get("attr.name").unwrap_or(key.required("id")?);
        keys.insert(key.required("id")?, name);
        defaults.extend(
            key.named("default").map(|default| (key.attributes.get("for").unwrap_or("all"), name, default)),
        );
    }
    let describe = |element: &Element, item: &mut Item| {
        for (_, name, default) in
            defaults.iter().filter(|default| default.0 == "all" || default.0 == element.name)
        {
            item.set(name, default.text.trim()).map_err(|fault| (default.offset, fault))?;
        }
        for data in element.named("data") {
            let key = data.required("key")?;
            match data.children.is_empty() {
                true => item.set(keys.get(key).unwrap_or(&key), data.text.trim()),
                false => describe_graphics(data, item),
            }
            .map_err(|fault| (data.offset, fault))?;
        }
        Ok(())
    };
    Dialect { ends: ["source", "target"], directed: ["directed", "edgedefault"], describe: &describe }
        .read(&root)
}

fn describe_graphics(element: &Element, item: &mut Item) -> Result<(), Fault> {
    let get = |name| element.attributes.get(name).unwrap_or_default();
    let color = get("color").get(..7).unwrap_or_default();
    match element.name.as_str() {
        "Geometry" => FRAME.iter().try_for_each(|side| item.set(side, get(side))),
        "NodeLabel" | "EdgeLabel" => item.set("name", element.text.trim()),
        "Shape" => item.set("shape", get("type")),
        "Fill" => item.set("fill", color),
        "BorderStyle" | "LineStyle" => item.set("stroke", color),
        // A group has one look for when it is open, and then one for when it is closed.
        "Realizers" => element.children.iter().take(1).try_for_each(|child| describe_graphics(child, item)),
        _ => element.children.iter().try_for_each(|child| describe_graphics(child, item)),
    }
}

pub(super) fn write(records: &Records) -> String {
    let mut lines = vec![
        r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned(),
        r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#.to_owned(),
    ];
    for (kind, items) in [("node", &records.vertices), ("edge", &records.edges)] {
        for name in names(items).into_iter().map(escaped) {
            let sort = if FRAME.contains(&name.as_str()) { "double" } else { "string" };
            lines.push(format!(
                r#"<key id="{kind}-{name}" for="{kind}" attr.name="{name}" attr.type="{sort}"/>"#
            ));
        }
    }
    let data = |kind: &str, record: &Record| -> String {
        let datum = |(name, value): &(String, String)| {
            format!(r#"<data key="{kind}-{}">{}</data>"#, escaped(name), escaped(value))
        };
        record.values.iter().map(datum).collect()
    };
    lines.push(r#"<graph edgedefault="directed">"#.to_owned());
    for step in records.steps() {
        match step {
            Step::Enter(vertex) => {
                let record = &records.vertices[vertex];
                let rest =
                    if records.is_group(vertex) { r#"<graph edgedefault="directed">"# } else { "</node>" };
                lines.push(format!(r#"<node id="{}">{}{rest}"#, escaped(&record.id), data("node", record)));
            }
            Step::Leave(vertex) => {
                lines.extend(records.is_group(vertex).then(|| "</graph></node>".to_owned()))
            }
        }
    }
    for (record, ends) in records.connections() {
        let [id, source, target] = [record.id.as_str(), ends[0], ends[1]].map(escaped);
        lines.push(format!(
            r#"<edge id="{id}" source="{source}" target="{target}">{}</edge>"#,
            data("edge", record)
        ));
    }
    lines.push("</graph>\n</graphml>\n".to_owned());
    lines.join("\n")
}
