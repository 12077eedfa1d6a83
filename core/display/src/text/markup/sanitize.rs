//! Which attributes and styles may pass: those that can neither run, fetch nor escape the label.

const ATTRIBUTES: [&str; 22] = [
    "align",
    "alt",
    "bgcolor",
    "border",
    "bordercolor",
    "cellpadding",
    "cellspacing",
    "color",
    "colspan",
    "dir",
    "face",
    "height",
    "noshade",
    "nowrap",
    "rowspan",
    "size",
    "start",
    "title",
    "type",
    "valign",
    "value",
    "width",
];

/// A property passes if its first word is one of these.
const PROPERTY_GROUPS: [&str; 29] = [
    "align",
    "background",
    "border",
    "box",
    "color",
    "direction",
    "display",
    "flex",
    "float",
    "font",
    "gap",
    "height",
    "justify",
    "letter",
    "line",
    "list",
    "margin",
    "max",
    "min",
    "opacity",
    "overflow",
    "padding",
    "table",
    "text",
    "vertical",
    "visibility",
    "white",
    "width",
    "word",
];

const FUNCTIONS: [&str; 7] = ["rgb", "rgba", "hsl", "hsla", "light-dark", "calc", "var"];

/// Whether an element that is not allowed takes its contents with it.
pub(super) fn hides_contents(name: &str) -> bool {
    matches!(
        name,
        "script" | "style" | "template" | "title" | "svg" | "math" | "iframe" | "noembed" | "noframes"
    )
}

/// The name under which an attribute passes, if it does.
pub(super) fn attribute_name(name: &str, value: &str) -> Option<&'static str> {
    match name {
        "src" if value.starts_with("data:image/") => Some("src"),
        "src" | "data-src" => is_inert(value).then_some("data-src"),
        "href" => is_inert(value).then_some("href"),
        _ => ATTRIBUTES.into_iter().find(|allowed| *allowed == name),
    }
}

/// Whether following an address cannot run a script.
fn is_inert(address: &str) -> bool {
    // Browsers skip blanks and control characters inside a scheme.
    let start: String =
        address.chars().filter(|c| *c > ' ').take(24).map(|c| c.to_ascii_lowercase()).collect();
    let diagram_link = start.starts_with("data:page/id,") || start.starts_with("data:action/json,");
    diagram_link || !["javascript:", "vbscript:", "data:"].iter().any(|scheme| start.starts_with(scheme))
}

pub(super) fn allows_style(property: &str, value: &str) -> bool {
    let group = property.split('-').next().unwrap_or_default();
    let is_name = |c: char| c.is_ascii_alphabetic() || c == '-';
    let calls_are_known = value.match_indices('(').all(|(at, _)| {
        let name = value[..at].rsplit(|c| !is_name(c)).next().unwrap_or_default();
        name.is_empty() || FUNCTIONS.iter().any(|known| known.eq_ignore_ascii_case(name))
    });
    PROPERTY_GROUPS.contains(&group)
        && property.chars().all(is_name)
        && calls_are_known
        && !value.is_empty()
        && !value.contains(['\\', ';', ':', '<', '>', '{', '}', '@', '*'])
}
