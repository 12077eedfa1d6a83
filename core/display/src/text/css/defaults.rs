//! The styles that a browser gives to elements, and to their presentational attributes.

use std::borrow::Cow;

use crate::text::RichTag::{self, *};

pub(super) fn for_tag(tag: RichTag) -> &'static str {
    match tag {
        B | Strong => "font-weight: bold",
        I | Em | Cite | Dfn | Var | Address => "font-style: italic",
        U | Ins => "text-decoration: underline",
        S | Strike | Del => "text-decoration: line-through",
        Code | Kbd | Samp | Tt => "font-family: monospace",
        Big => "font-size: larger",
        Small => "font-size: smaller",
        Sub => "font-size: smaller; vertical-align: sub",
        Sup => "font-size: smaller; vertical-align: super",
        Mark => "background: yellow; color: black",
        Nobr => "white-space: nowrap",
        H1 => "font-size: 2em; font-weight: bold; margin: 0.67em 0",
        H2 => "font-size: 1.5em; font-weight: bold; margin: 0.83em 0",
        H3 => "font-size: 1.17em; font-weight: bold; margin: 1em 0",
        H4 => "font-weight: bold; margin: 1.33em 0",
        H5 => "font-size: 0.83em; font-weight: bold; margin: 1.67em 0",
        H6 => "font-size: 0.67em; font-weight: bold; margin: 2.33em 0",
        P | Dl => "margin: 1em 0",
        Pre => "font-family: monospace; white-space: pre; margin: 1em 0",
        Blockquote | Figure => "margin: 1em 40px",
        Dd => "margin-inline-start: 40px",
        Center | Caption => "text-align: -webkit-center",
        Ul => "margin: 1em 0; padding-inline-start: 40px; list-style-type: disc",
        Ol => "margin: 1em 0; padding-inline-start: 40px; list-style-type: decimal",
        Li => "display: list-item",
        Hr => "margin: 0.5em auto; border: 1px inset; color: gray; overflow: hidden",
        Table => "border-collapse: separate; border-spacing: 2px;  box-sizing: border-box; text-indent: 0",
        Thead | Tbody | Tfoot => "vertical-align: middle; border-color: inherit",
        Tr => "vertical-align: inherit; border-color: inherit",
        Td => "padding: 1px; vertical-align: inherit",
        Th => "padding: 1px; vertical-align: inherit; font-weight: bold",
        _ => "",
    }
}

type Hints<'a> = Vec<(&'static str, Cow<'a, str>)>;

pub(super) fn from_attributes(tag: RichTag, attributes: &[(String, String)]) -> Hints<'_> {
    let mut hints = Hints::new();
    for (name, value) in attributes {
        let value = value.trim();
        let mut hint = |property, value| hints.push((property, value));
        match (name.as_str(), tag) {
            ("href", A) => {
                hint("color", "#0000ee".into());
                hint("text-decoration", "underline".into());
            }
            ("color", Font) => hint("color", legacy_color(value)),
            ("face", Font) => hint("font-family", value.into()),
            ("size", Font) => hint("font-size", font_size(value).into()),
            ("color" | "noshade", Hr) => {
                let color = if name == "color" { legacy_color(value) } else { "gray".into() };
                hint("border-style", "solid".into());
                hint("border-color", color.clone());
                hint("background", color);
            }
            ("size", Hr) => match integer(value) {
                Some(size @ 2..) => hint("height", format!("{}px", size - 2).into()),
                _ => hint("border-bottom-width", "0".into()),
            },
            ("width" | "height", Img | Table | Td | Th | Tr | Col | Hr) => {
                hint(if name == "width" { "width" } else { "height" }, dimension(value));
            }
            ("bgcolor", Table | Thead | Tbody | Tfoot | Tr | Td | Th) => {
                hint("background", legacy_color(value))
            }
            ("border", Table | Img) => {
                hint("border-width", format!("{}px", integer(value).unwrap_or(1)).into());
                hint("border-style", if tag == Table { "outset" } else { "solid" }.into());
            }
            ("bordercolor", Table) => hint("border-color", legacy_color(value)),
            ("cellspacing", Table) => hint("border-spacing", dimension(value)),
            ("nowrap", Td | Th) => hint("white-space", "nowrap".into()),
            ("align", Img) if matches!(value, "left" | "right") => hint("float", value.into()),
            ("valign", _) | ("align", Img) => hint("vertical-align", value.into()),
            ("align", Table | Hr) => match value.to_ascii_lowercase().as_str() {
                "center" => hint("margin-inline", "auto".into()),
                "left" => hint("margin-inline", "0 auto".into()),
                "right" => hint("margin-inline", "auto 0".into()),
                _ => {}
            },
            ("align", _) if tag.is_block() || matches!(tag, Td | Th | Thead | Tbody | Tfoot) => {
                hint("text-align", format!("-webkit-{value}").into());
            }
            ("dir", _) => hint("direction", value.into()),
            ("type", Ol | Ul | Li) => hint("list-style-type", marker(value).into()),
            _ => {}
        }
    }
    hints
}

/// The number at the start of an attribute.
fn integer(text: &str) -> Option<i32> {
    text.trim_end_matches(|c: char| !c.is_ascii_digit()).parse().ok()
}

fn dimension(text: &str) -> Cow<'_, str> {
    if text.ends_with(|c: char| c.is_ascii_digit()) { format!("{text}px").into() } else { text.into() }
}

fn legacy_color(text: &str) -> Cow<'_, str> {
    let lacks_hash = text.len() == 6 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    if lacks_hash { format!("#{text}").into() } else { text.into() }
}

fn font_size(text: &str) -> &'static str {
    const SIZES: [&str; 7] = ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];
    let base = if text.starts_with(['+', '-']) { 3 } else { 0 };
    integer(text).map_or("inherit", |size| SIZES[size.saturating_add(base).clamp(1, 7) as usize - 1])
}

fn marker(kind: &str) -> &str {
    match kind {
        "1" => "decimal",
        "a" => "lower-alpha",
        "A" => "upper-alpha",
        "i" => "lower-roman",
        "I" => "upper-roman",
        other => other,
    }
}
