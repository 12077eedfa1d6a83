//! Reading Mermaid flowcharts.

use rustc_hash::FxHashMap;

use super::{
    Fault,
    dot::direction_named,
    error::Parsed,
    sketch::{DEEPEST, Item, Sketch},
};

/// Opening brackets, the longest first, with the brackets that may close them and the shape that those give.
const BRACKETS: &[(&str, &[(&str, &str)])] = &[
    ("(((", &[(")))", "doublecircle")]),
    ("((", &[("))", "circle")]),
    ("([", &[("])", "stadium")]),
    ("[[", &[("]]", "subroutine")]),
    ("[(", &[(")]", "cylinder")]),
    ("[/", &[("/]", "parallelogram"), ("\\]", "trapezium"), ("]", "box")]),
    ("[\\", &[("\\]", "parallelogram"), ("/]", "trapezium")]),
    ("{{", &[("}}", "hexagon")]),
    ("(", &[(")", "rounded")]),
    ("[", &[("]", "box")]),
    ("{", &[("}", "diamond")]),
    (">", &[("]", "flag")]),
];

#[derive(Default)]
struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    sketch: Sketch,
    /// The open subgraphs, with their offsets.
    groups: Vec<(usize, usize)>,
    classes: FxHashMap<&'a str, &'a str>,
    members: Vec<(usize, &'a str)>,
}

pub(super) fn read(text: &str) -> Parsed<Sketch> {
    let mut parser = Parser { text, rest: text.trim_start(), ..Parser::default() };
    if let Some((_, body)) = parser.rest.strip_prefix("---").and_then(|rest| rest.split_once("\n---")) {
        parser.rest = body;
    }
    parser.skip_blank();
    if !parser.keyword("flowchart-elk") && !parser.keyword("flowchart") && !parser.keyword("graph") {
        return Err((parser.offset(), Fault::NotThisFormat("Mermaid flowchart")));
    }
    parser.sketch.direction = direction_named(parser.line());
    while parser.skip_blank() {
        parser.statement()?;
    }
    if let Some(&(_, offset)) = parser.groups.last() {
        return Err((offset, Fault::Unclosed("subgraph".to_owned())));
    }
    let everyone = (0..parser.sketch.nodes.len()).map(|node| (node, "default"));
    for (node, class) in everyone.chain(parser.members) {
        parser.classes.get(class).into_iter().for_each(|css| paint(&mut parser.sketch.nodes[node], css));
    }
    Ok(parser.sketch)
}

impl<'a> Parser<'a> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn unexpected(&self) -> (usize, Fault) {
        let rest = self.rest.lines().next().filter(|line| !line.trim().is_empty());
        let start = self.text[..self.offset()].rfind('\n').map_or(0, |end| end + 1);
        (self.offset(), Fault::unexpected(rest.unwrap_or(&self.text[start..])))
    }

    /// Takes some bytes and the spaces after them.
    fn advance(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest.trim_start_matches([' ', '\t']);
        taken
    }

    fn take(&mut self, prefix: &str) -> bool {
        let found = self.rest.starts_with(prefix);
        self.advance(if found { prefix.len() } else { 0 });
        found
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        let after = self.rest.strip_prefix(keyword).map(|rest| rest.chars().next().unwrap_or(' '));
        after.is_some_and(|c| c.is_whitespace() || c == ';' || c == ':') && self.take(keyword)
    }

    /// The rest of the statement.
    fn line(&mut self) -> &'a str {
        self.advance(self.rest.find(['\n', ';']).unwrap_or(self.rest.len())).trim()
    }

    /// Skips comments too, and tells whether there is more.
    fn skip_blank(&mut self) -> bool {
        loop {
            self.rest = self.rest.trim_start_matches(|c: char| c.is_whitespace() || c == ';');
            if !self.rest.starts_with("%%") {
                return !self.rest.is_empty();
            }
            let directive = self.rest.starts_with("%%{").then(|| self.rest.find("}%%")).flatten();
            self.advance(
                directive.map(|end| end + 3).or_else(|| self.rest.find('\n')).unwrap_or(self.rest.len()),
            );
        }
    }

    fn statement(&mut self) -> Parsed<()> {
        let offset = self.offset();
        if self.keyword("subgraph") {
            return self.subgraph(offset);
        } else if self.keyword("end") {
            return self.groups.pop().map(drop).ok_or((offset, Fault::unexpected("end")));
        }
        let settings =
            ["classDef", "class", "style", "linkStyle", "click", "direction", "accTitle", "accDescr"];
        if let Some(setting) = settings.into_iter().find(|setting| self.keyword(setting)) {
            let (names, value) = self.line().split_once(' ').unwrap_or_default();
            for name in names.split(',') {
                self.set(setting, name, value.trim());
            }
            return Ok(());
        }
        let mut sources = self.nodes()?;
        while !self.rest.is_empty() && !self.rest.starts_with(['\n', ';', '%']) {
            let (edge, targets) = (self.link()?, self.nodes()?);
            for ends in sources.iter().flat_map(|&source| targets.iter().map(move |&target| [source, target]))
            {
                self.sketch.connect(ends, edge.clone()).map_err(|fault| (offset, fault))?;
            }
            sources = targets;
        }
        Ok(())
    }

    fn set(&mut self, setting: &str, name: &'a str, value: &'a str) {
        match setting {
            "classDef" => drop(self.classes.insert(name, value)),
            "class" => self.members.push((self.sketch.node(name), value)),
            "style" => {
                let node = self.sketch.node(name);
                paint(&mut self.sketch.nodes[node], value);
            }
            "linkStyle" => {
                let edges = self.sketch.edges.iter_mut().enumerate();
                edges
                    .filter(|(index, _)| name == "default" || name.parse() == Ok(*index))
                    .for_each(|(_, edge)| paint(&mut edge.1, value));
            }
            _ => {}
        }
    }

    fn subgraph(&mut self, offset: usize) -> Parsed<()> {
        if self.groups.len() == DEEPEST {
            return Err((offset, Fault::TooDeep(DEEPEST)));
        }
        let line = self.line();
        let (id, title) =
            line.strip_suffix(']').and_then(|line| line.split_once('[')).unwrap_or((line, line));
        let group =
            self.mention(&if id.is_empty() { format!("subgraph-{offset}") } else { id.trim().to_owned() });
        (self.sketch.nodes[group].is_group, self.sketch.nodes[group].label) = (true, Some(label(title)));
        self.groups.push((group, offset));
        Ok(())
    }

    fn mention(&mut self, id: &str) -> usize {
        let node = self.sketch.node(id);
        if let Some(&(group, _)) = self.groups.last() {
            self.sketch.adopt(group, node);
        }
        node
    }

    fn id(&mut self) -> Parsed<&'a str> {
        let is_letter = |c: char| c.is_alphanumeric() || c == '_';
        let belongs = |&(at, c): &(usize, char)| {
            is_letter(c)
                || at > 0 && matches!(c, '-' | '.' | '/') && self.rest[at + 1..].starts_with(is_letter)
        };
        match self.rest.char_indices().find(|c| !belongs(c)).map_or(self.rest.len(), |(at, _)| at) {
            0 => Err(self.unexpected()),
            length => Ok(self.advance(length)),
        }
    }

    /// One node, or several that `&` joins.
    fn nodes(&mut self) -> Parsed<Vec<usize>> {
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.take("&") {
            let id = self.id()?;
            let node = self.mention(id);
            if self.take("@{") {
                let body = self.until("@{", &["}"])?.0;
                let value = |name: &str| Some(body.split_once(name)?.1.trim_start_matches([':', ' ']));
                let text = |rest: &'a str| {
                    rest.strip_prefix('"').map_or(rest.split(',').next(), |rest| rest.split('"').next())
                };
                self.sketch.nodes[node].set_shape(value("shape").and_then(text).unwrap_or_default().trim());
                self.sketch.nodes[node].label = value("label").and_then(text).map(label);
            } else if let Some((opening, closings)) = BRACKETS.iter().find(|bracket| self.take(bracket.0)) {
                let (text, closing) =
                    self.until(opening, &closings.iter().map(|closing| closing.0).collect::<Vec<_>>())?;
                self.sketch.nodes[node].set_shape(closings[closing].1);
                self.sketch.nodes[node].label = Some(label(text));
            }
            if self.take(":::") {
                let class = self.id()?;
                self.members.push((node, class));
            }
            nodes.push(node);
        }
        Ok(nodes)
    }

    /// The text before the first of some endings outside quotes, and which ending that is.
    fn until(&mut self, opening: &str, endings: &[&str]) -> Parsed<(&'a str, usize)> {
        let mut in_quotes = false;
        for (at, c) in self.rest.char_indices() {
            in_quotes ^= c == '"';
            if let Some(ending) =
                endings.iter().position(|ending| !in_quotes && self.rest[at..].starts_with(ending))
            {
                return Ok((&self.advance(at + endings[ending].len())[..at], ending));
            } else if c == '\n' && !in_quotes && opening != "@{" {
                break;
            }
        }
        Err((self.offset(), Fault::Unclosed(opening.to_owned())))
    }

    fn stroke(&mut self) -> &'a str {
        let length = self.rest.find(|c| !matches!(c, '-' | '=' | '.' | '~')).unwrap_or(self.rest.len());
        let has_head = length > 0 && self.rest[length..].starts_with(['>', 'o', 'x']);
        self.advance(length + usize::from(has_head))
    }

    fn link(&mut self) -> Parsed<Item> {
        let (mut edge, refusal) = (Item::default(), self.rest);
        let heads = [("<", "classic"), (">", "classic"), ("o", "oval"), ("x", "cross")];
        if let Some(head) = heads.iter().find(|head| self.take(head.0)) {
            edge.set_key("startArrow", head.1);
        }
        let opening = self.stroke();
        let mut closing = opening;
        if let "--" | "==" | "-." = opening {
            edge.label = Some(label(self.until(opening, &["--", "==", ".-"])?.0));
            let before = self.text[..self.offset()].trim_end_matches([' ', '\t']).len();
            self.rest = &self.text[before - 2..];
            closing = self.stroke();
        } else if opening.len() < 3 {
            self.rest = refusal;
            return Err(self.unexpected());
        }
        if self.take("|") {
            edge.label = Some(label(self.until("|", &["|"])?.0));
        }
        match heads.iter().find(|head| closing.ends_with(head.0)) {
            Some((">", _)) => {}
            head => edge.set_key("endArrow", head.map_or("none", |head| head.1)),
        }
        for (sign, key, value) in [('.', "dashed", "1"), ('=', "strokeWidth", "3"), ('~', "opacity", "0")] {
            if opening.contains(sign) {
                edge.set_key(key, value);
            }
        }
        // The target may stand on the next line.
        self.rest = self.rest.trim_start();
        Ok(edge)
    }
}

fn label(text: &str) -> String {
    let text = text.trim().trim_matches('"');
    let text = text
        .strip_prefix('`')
        .and_then(|text| text.strip_suffix('`'))
        .map_or(text.to_owned(), |text| text.replace("**", ""));
    let text = ["quot", "amp", "lt", "gt"]
        .iter()
        .fold(text, |text, name| text.replace(&format!("#{name};"), &format!("&{name};")));
    crate::strip_markup(&text.replace("\\n", "\n"))
}

/// Applies the CSS of a style or a class.
fn paint(item: &mut Item, css: &str) {
    for (name, value) in css.split(',').filter_map(|rule| rule.split_once(':')) {
        let value = value.trim().trim_end_matches("px");
        match name.trim() {
            "fill" => item.set_key("fillColor", value),
            "stroke" => item.set_key("strokeColor", value),
            "color" => item.set_key("fontColor", value),
            "stroke-width" => item.set_key("strokeWidth", value),
            "stroke-dasharray" => item.set_key("dashed", "1"),
            _ => {}
        }
    }
}
