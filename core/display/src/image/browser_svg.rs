//! Respells what browsers show in SVG but the parser does not: CSS variables, and HTML labels such as Mermaid's.

use std::borrow::Cow;
use std::fmt::Write;

use resvg::usvg::roxmltree::{Document, Node, ParsingOptions};
use rustc_hash::FxHashMap;

/// With this, markup grows by a bounded factor.
const MAX_VALUE: usize = 200;
const LINE_HEIGHT: f64 = 1.3;

/// Spellings that lose something, each with one that does not.
const RESPELLINGS: [(&str, &str); 4] = [
    // This line height makes the parser drop a whole `font` declaration.
    ("px/normal ", "px "),
    // With no smoothing, lines thinner than a pixel vanish.
    ("rendering:crispEdges", "rendering:auto"),
    ("rendering: crispEdges", "rendering:auto"),
    ("rendering=\"crispEdges", "rendering=\"auto"),
];

pub(super) fn respell(markup: &str) -> String {
    let markup = flatten_html(&expand_variables(markup)).into_owned();
    RESPELLINGS.iter().fold(markup, |markup, (from, to)| markup.replace(from, to))
}

/// Replaces each `var()` by the variable's last value, or else by its fallback.
fn expand_variables(markup: &str) -> Cow<'_, str> {
    let mut parts = markup.split("var(--");
    let mut expanded = String::from(parts.next().unwrap_or_default());
    if expanded.len() == markup.len() {
        return markup.into();
    }
    let values: FxHashMap<_, _> = markup.split([';', '{', '}', '<']).filter_map(declaration).collect();
    for part in parts {
        let mut depth = 1;
        let close = part.bytes().take(MAX_VALUE).position(|byte| {
            depth += i32::from(byte == b'(') - i32::from(byte == b')');
            depth == 0
        });
        let replaced = close.and_then(|close| {
            let (name, fallback) = part[..close].split_once(',').unwrap_or((&part[..close], ""));
            let value = values.get(name.trim()).copied().unwrap_or(fallback.trim());
            (!value.is_empty()).then_some((value, &part[close + 1..]))
        });
        let (value, rest) = replaced.unwrap_or(("var(--", part));
        // A quotation mark could end the attribute that it lands in, and font names do without.
        expanded.extend(value.chars().filter(|character| !matches!(character, '"' | '\'')));
        expanded.push_str(rest);
    }
    expanded.into()
}

fn declaration(text: &str) -> Option<(&str, &str)> {
    let (name, value) = text.trim().strip_prefix("--")?.split_once(':')?;
    (value.len() <= MAX_VALUE && !value.contains(['&', '=', '>'])).then(|| (name.trim(), value.trim()))
}

/// Replaces each `foreignObject` that has no alternative by its lines of text, centred in its box.
fn flatten_html(markup: &str) -> Cow<'_, str> {
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let parsed = markup.contains("foreignObject").then(|| Document::parse_with_options(markup, options));
    let Some(Ok(document)) = parsed else { return markup.into() };
    let (mut flattened, mut copied) = (String::new(), 0);
    for node in document.descendants().filter(Node::is_element) {
        if node.range().start < copied {
            continue;
        }
        let in_switch = node.parent().is_some_and(|parent| parent.has_tag_name("switch"));
        let replacement = match node.tag_name().name() {
            "foreignObject" if !in_switch => centred_text(node),
            // draw.io ends its pictures with a notice for viewers that fail this test.
            "g" if in_switch && !node.has_children() && node.has_attribute("requiredFeatures") => {
                "<g/>".into()
            }
            _ => continue,
        };
        flattened.push_str(&markup[copied..node.range().start]);
        flattened.push_str(&replacement);
        copied = node.range().end;
    }
    (flattened + &markup[copied..]).into()
}

fn centred_text(object: Node) -> String {
    let mut text = String::new();
    for node in object.descendants() {
        match node.tag_name().name() {
            "br" | "p" | "div" | "li" => text.push('\n'),
            _ if node.is_text() && !node.parent().is_some_and(|it| it.has_tag_name("style")) => {
                text.push_str(&node.text().unwrap_or_default().replace('\n', " "));
            }
            _ => {}
        }
    }
    let length = |name| {
        object.attribute(name).and_then(|it| it.parse::<svgtypes::Length>().ok()).map_or(0.0, |it| it.number)
    };
    let (x, y) = (length("x") + length("width") / 2.0, length("y") + length("height") / 2.0);
    let lines: Vec<_> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let mut elements = String::new();
    for (index, line) in lines.iter().enumerate() {
        // A line's middle lies about a third of an em above its baseline.
        let ems = (index as f64 - (lines.len() - 1) as f64 / 2.0) * LINE_HEIGHT + 0.35;
        let line = line.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        write!(elements, r#"<text x="{x}" y="{y}" dy="{ems}em" text-anchor="middle">{line}</text>"#)
            .expect("writing to a string succeeds");
    }
    elements
}
