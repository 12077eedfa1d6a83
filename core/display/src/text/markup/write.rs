//! A tree back to markup, or to plain text.

use super::{MAX_DEPTH, RichNode, RichTag, has_markup, parse_html, sanitize};

/// Writes a tree as markup. The tree may come from anywhere: what is not allowed is left out.
pub fn to_html(nodes: &[RichNode]) -> String {
    let mut html = String::new();
    walk(nodes, |step, depth| match step {
        Step::Text(text) => escape(text, false, &mut html),
        Step::Open(RichNode::Element { tag, attributes, style, .. })
            if depth < MAX_DEPTH || tag.is_void() =>
        {
            start_tag(*tag, attributes, style, &mut html);
        }
        Step::Close(tag) if depth < MAX_DEPTH && !tag.is_void() => html.extend(["</", tag.name(), ">"]),
        Step::Open(_) | Step::Close(_) => {}
    });
    html
}

/// What a reader sees in markup, with a line feed between lines and a tab between the cells of a row.
pub fn plain_text(html: &str) -> String {
    if !has_markup(html) {
        return html.to_owned();
    }
    let mut text = String::new();
    let end_line = |text: &mut String| {
        text.truncate(text.trim_end_matches([' ', '\t']).len());
        text.push('\n');
    };
    let at_line_start = |text: &str| text.is_empty() || text.ends_with('\n');
    walk(&parse_html(html), |step, _| match step {
        Step::Text(more) => {
            for character in more.chars() {
                match character {
                    '\n' => end_line(&mut text),
                    '\u{a0}' => text.push(' '),
                    ' ' | '\t' | '\r' if at_line_start(&text) || text.ends_with([' ', '\t']) => {}
                    '\t' | '\r' => text.push(' '),
                    _ => text.push(character),
                }
            }
        }
        Step::Open(RichNode::Element { tag: RichTag::Br, .. }) => end_line(&mut text),
        Step::Close(RichTag::Td | RichTag::Th) => text.push('\t'),
        Step::Open(&RichNode::Element { tag, .. }) | Step::Close(tag)
            if tag.is_block() && !at_line_start(&text) =>
        {
            end_line(&mut text);
        }
        Step::Open(_) | Step::Close(_) => {}
    });
    text.truncate(text.trim_end().len());
    text
}

enum Step<'a> {
    Text(&'a str),
    Open(&'a RichNode),
    Close(RichTag),
}

/// Visits a tree in document order, telling each step's depth.
fn walk<'a>(nodes: &'a [RichNode], mut visit: impl FnMut(Step<'a>, usize)) {
    let mut open = Vec::new();
    let mut siblings = nodes.iter();
    loop {
        match siblings.next() {
            Some(RichNode::Text { text }) => visit(Step::Text(text), open.len()),
            Some(element @ RichNode::Element { tag, children, .. }) => {
                visit(Step::Open(element), open.len());
                open.push((*tag, std::mem::replace(&mut siblings, children.iter())));
            }
            None => {
                let Some((tag, outer)) = open.pop() else { return };
                visit(Step::Close(tag), open.len());
                siblings = outer;
            }
        }
    }
}

fn start_tag(tag: RichTag, attributes: &[(String, String)], style: &[(String, String)], html: &mut String) {
    html.extend(["<", tag.name()]);
    let mut write = |name: &str, value: &str| {
        html.extend([" ", name, "=\""]);
        escape(value, true, html);
        html.push('"');
    };
    for (name, value) in attributes {
        if let Some(name) = sanitize::attribute_name(name, value) {
            write(name.trim_start_matches("data-"), value);
        }
    }
    let allowed = style.iter().filter(|(property, value)| sanitize::allows_style(property, value));
    let style: Vec<_> = allowed.map(|(property, value)| format!("{property}: {value};")).collect();
    if !style.is_empty() {
        write("style", &style.join(" "));
    }
    html.push('>');
}

fn escape(text: &str, in_attribute: bool, html: &mut String) {
    for character in text.chars() {
        match character {
            '&' => html.push_str("&amp;"),
            '<' => html.push_str("&lt;"),
            '>' => html.push_str("&gt;"),
            '\u{a0}' => html.push_str("&nbsp;"),
            '"' if in_attribute => html.push_str("&quot;"),
            _ => html.push(character),
        }
    }
}
