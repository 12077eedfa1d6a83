//! The UI description: which keys stand in which menus, bars and docks, and how fragments change that.

use edgewise_model::Attributes;
use quick_xml::{Reader, events::Event};

use super::Text;

const BUILT_IN: [(&str, &str); 3] = [
    ("ui.xml", include_str!("ui.xml")),
    ("palette.xml", include_str!("palette.xml")),
    ("templates.xml", include_str!("templates.xml")),
];
const VERSION: u32 = 1;
/// Deeper than any usable menu. It bounds every recursion over a description.
const MAX_DEPTH: usize = 16;

/// An element of a description.
#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Part {
    pub(super) name: String,
    pub(super) attributes: Attributes,
    pub(super) children: Vec<Part>,
}

impl Part {
    pub(super) fn built_in() -> Self {
        let mut description = Self { name: "ui".into(), ..Self::default() };
        for (file, xml) in BUILT_IN {
            description.children.extend(Self::parse(file, xml).expect("tests read it").children);
        }
        description
    }

    /// Reads a description or a fragment. `file` is for the error.
    pub(super) fn parse(file: &str, xml: &str) -> Result<Self, Text> {
        let mut reader = Reader::from_str(xml);
        let root = read_root(&mut reader).map_err(|key| {
            let position = reader.error_position().max(reader.buffer_position()) as usize;
            let line = xml.bytes().take(position).filter(|&byte| byte == b'\n').count() + 1;
            Text::new(key).with("file", file).with("line", line).with("limit", MAX_DEPTH)
        })?;
        let version = root.attributes.get("version").map_or(Some(VERSION), |version| version.parse().ok());
        if root.name != "ui" || version.is_none_or(|version| version > VERSION) {
            return Err(Text::new("config-not-a-description").with("file", file));
        }
        Ok(root)
    }

    pub(super) fn key(&self) -> &str {
        self.attributes.get("key").unwrap_or_default()
    }

    pub(super) fn flag(&self, name: &str) -> bool {
        self.attributes.get(name) == Some("true")
    }

    pub(super) fn number(&self, name: &str) -> Option<f64> {
        self.attributes.get(name)?.parse().ok().filter(|number: &f64| number.is_finite())
    }

    /// The children with a name in the top-level element `list`, such as each `section` of `palette`.
    pub(super) fn listed<'a>(&'a self, list: &'a str, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.named(list).flat_map(move |list| list.named(name))
    }

    /// Its message, which is `NAME-KEY` unless `label` names another.
    pub(super) fn message(&self) -> String {
        self.attributes.get("label").map_or_else(|| format!("{}-{}", self.name, self.key()), str::to_owned)
    }

    pub(super) fn named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    /// Merges a fragment. A child with the name and key of an existing one changes it, and any other is added.
    pub(super) fn merge(&mut self, fragment: &Self) {
        if fragment.flag("replace") {
            self.children.clear();
        }
        fragment.attributes.iter().for_each(|(name, value)| self.attributes.set(name, value));
        for child in &fragment.children {
            // The bars need no key, being one of a kind. Below them, what has no key is always new.
            let known = self.name == "ui" || !child.key().is_empty();
            let same = |old: &Self| known && old.name == child.name && old.key() == child.key();
            let old_place = self.children.iter().position(same);
            let mut merged = old_place.map_or_else(
                || Self { name: child.name.clone(), ..Self::default() },
                |place| self.children.remove(place),
            );
            if child.flag("remove") {
                continue;
            }
            merged.merge(child);
            let beside = |attribute| {
                let key = child.attributes.get(attribute)?;
                self.children.iter().position(|sibling| sibling.key() == key)
            };
            let place = beside("before").or_else(|| Some(beside("after")? + 1)).or(old_place);
            self.children.insert(place.unwrap_or(self.children.len()), merged);
        }
    }
}

/// The error is a message's key.
fn read_root(reader: &mut Reader<&[u8]>) -> Result<Part, &'static str> {
    const MALFORMED: &str = "config-bad-xml";
    let mut open: Vec<Part> = Vec::new();
    loop {
        let event = reader.read_event().map_err(|_| MALFORMED)?;
        if let Event::Start(tag) | Event::Empty(tag) = &event {
            if open.len() == MAX_DEPTH {
                return Err("config-too-deep");
            }
            let mut part = Part { name: tag.name().as_ref().into(), ..Part::default() };
            for attribute in tag.attributes() {
                let attribute = attribute.map_err(|_| MALFORMED)?;
                let value = quick_xml::escape::unescape(&attribute.value).map_err(|_| MALFORMED)?;
                part.attributes.set(attribute.key.as_ref(), &value);
            }
            open.push(part);
        }
        match event {
            Event::End(_) | Event::Empty(_) => match (open.pop().ok_or(MALFORMED)?, open.last_mut()) {
                (part, Some(parent)) => parent.children.push(part),
                (root, None) => return Ok(root),
            },
            Event::Eof => return Err(MALFORMED),
            _ => {}
        }
    }
}
