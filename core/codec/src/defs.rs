//! Images and stencils that styles share by `def(N)`. Models hold the expanded styles, so that a cell can be copied
//! anywhere; the `defs` element stays among the model's properties, and writing refers to it again.

use std::borrow::Cow;

use edgewise_model::{Extra, Node, Style};
use hashbrown::HashMap;

use crate::{ReadError, limits::Budget};

#[derive(Default)]
pub(crate) struct Defs<'a> {
    data: Vec<&'a str>,
    numbers: HashMap<&'a str, usize>,
}

impl<'a> Defs<'a> {
    pub(crate) fn of(properties: &'a Extra) -> Self {
        let defs = properties.children.iter().find_map(|node| match node {
            Node::Element(element) if element.name == "defs" => Some(element),
            _ => None,
        });
        let entries = defs.into_iter().flat_map(|defs| defs.elements()).filter(|def| def.name == "def");
        let data: Vec<_> = entries.map(|def| def.attributes.get("data").unwrap_or_default()).collect();
        let numbers = data.iter().enumerate().rev().map(|(number, &data)| (data, number)).collect();
        Self { data, numbers }
    }

    pub(crate) fn expand<'s>(
        &self,
        styles: impl Iterator<Item = &'s mut Style>,
        budget: &Budget<'_>,
    ) -> Result<(), ReadError> {
        if self.data.is_empty() {
            return Ok(());
        }
        let mut expanded = HashMap::<Style, Style>::new();
        for style in styles.filter(|style| style.as_str().contains("=def(")) {
            if !expanded.contains_key(style) {
                let parts: Vec<_> =
                    style.as_str().split(';').map(|part| self.resolve(part).unwrap_or((part, ""))).collect();
                budget.spend_inflated(
                    parts.iter().fold(0, |size, (_, data)| data.len().saturating_add(size)),
                )?;
                // A style cannot hold `;`, and draw.io's data URLs leave `;base64` out for that reason.
                let parts: Vec<_> = parts
                    .iter()
                    .map(|(key, data)| format!("{key}{}", data.replacen(";base64,", ",", 1)))
                    .collect();
                expanded.insert(style.clone(), parts.join(";").into());
            }
            *style = expanded[style].clone();
        }
        Ok(())
    }

    fn resolve<'p>(&self, part: &'p str) -> Option<(&'p str, &'a str)> {
        let (key, value) = shareable(part)?;
        let number: usize = value.strip_prefix("def(")?.strip_suffix(')')?.parse().ok()?;
        Some((key, self.data.get(number)?))
    }

    pub(crate) fn contract<'s>(&self, style: &'s Style) -> Cow<'s, str> {
        if self.data.is_empty() {
            return style.as_str().into();
        }
        let refer = |part| {
            shareable(part).and_then(|(key, value)| Some(format!("{key}def({})", self.numbers.get(value)?)))
        };
        let parts: Vec<_> =
            style.as_str().split(';').map(|part| refer(part).unwrap_or_else(|| part.into())).collect();
        parts.join(";").into()
    }
}

/// The key with its `=`, and the value, of a part of a style whose value may be shared.
fn shareable(part: &str) -> Option<(&str, &str)> {
    ["image=", "shape="].into_iter().find_map(|key| Some((key, part.strip_prefix(key)?)))
}
