//! Styles in maxGraph's dialect, where a style is an object and not a string.

use edgewise_model::{Attributes, Style, StyleEntry};

use crate::xml::{Tag, Writer, is_name};

/// What a leading `;` says in a style string.
const IGNORE_DEFAULTS: &str = "ignoreDefaultStyle";
/// The one key that maxGraph spells otherwise, after draw.io's spelling.
const AUTO_SIZE: (&str, &str) = ("autosize", "autoSize");

/// The style string for an `Object` element.
pub(crate) fn style_text(object: Tag<'_>) -> String {
    let names = object
        .children()
        .filter(|child| child.attribute("as") == Some("baseStyleNames"))
        .flat_map(Tag::children);
    let mut text: String =
        names.filter_map(|entry| entry.attribute("value")).flat_map(|name| [name, ";"]).collect();
    let added = object.children().filter_map(|child| child.attribute("as").zip(child.attribute("value")));
    for (key, value) in object.attributes().filter(|&(key, _)| key != "as").chain(added) {
        let value = match value {
            "true" => "1".into(),
            "false" => "0".into(),
            _ => value.replacen(";base64,", ",", 1).replace(';', ""),
        };
        match key {
            IGNORE_DEFAULTS if value == "1" => text.insert(0, ';'),
            _ => text.extend([if key == AUTO_SIZE.1 { AUTO_SIZE.0 } else { key }, "=", &value, ";"]),
        }
    }
    text
}

pub(crate) fn write_style(writer: &mut Writer<'_>, style: &Style) {
    let (mut names, mut pairs, mut odd_pairs) = (Vec::new(), Attributes::default(), Vec::new());
    if style.as_str().starts_with(';') {
        pairs.set(IGNORE_DEFAULTS, "1");
    }
    for entry in style.entries() {
        match entry {
            StyleEntry::Name(name) => names.push(name),
            StyleEntry::Pair(key, value) if key == AUTO_SIZE.0 => pairs.set(AUTO_SIZE.1, value),
            StyleEntry::Pair("image", url) => pairs.set("image", &with_base64_mark(url)),
            StyleEntry::Pair(key, value) if is_name(key) && key != "as" && !key.contains(':') => {
                pairs.set(key, value)
            }
            StyleEntry::Pair(key, value) => odd_pairs.push((key, value)),
        }
    }
    let add = |writer: &mut Writer<'_>, value, key| {
        writer.start("add");
        writer.attribute("value", value);
        writer.optional("as", key);
        writer.end("add");
    };
    writer.start("Object");
    writer.attributes(&pairs);
    writer.attribute("as", "style");
    if !names.is_empty() {
        writer.start("Array");
        writer.attribute("as", "baseStyleNames");
        names.into_iter().for_each(|name| add(writer, name, ""));
        writer.end("Array");
    }
    odd_pairs.into_iter().for_each(|(key, value)| add(writer, value, key));
    writer.end("Object");
}

/// maxGraph hands the URL to the browser as it is, so it needs the mark that a style string leaves out.
fn with_base64_mark(url: &str) -> String {
    match url.split_once(',') {
        Some((kind, data)) if kind.starts_with("data:image/") && !data.starts_with(['<', '%']) => {
            format!("{kind};base64,{data}")
        }
        _ => url.into(),
    }
}
