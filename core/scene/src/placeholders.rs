//! Filling in `%name%` in the labels and links of cells that have `placeholders="1"`.

use std::{borrow::Cow, sync::Arc};

use edgewise_model::{CellKey, Model};

use crate::{PageContext, date};

/// Filling in stops at this many bytes, since a short label can name a long value many times.
const LONGEST: usize = 1 << 20;

pub(crate) fn is_enabled(model: &Model, cell: CellKey) -> bool {
    model[cell].value.attribute("placeholders") == Some("1")
}

/// The attribute of the cell, or of the nearest ancestor that has it.
fn inherited<'a>(model: &'a Model, cell: CellKey, name: &str) -> Option<&'a str> {
    model.lineage(cell).find_map(|cell| model[cell].value.attribute(name))
}

/// The text that a cell shows, if it has any.
pub(crate) fn label(model: &Model, cell: CellKey, context: &PageContext) -> Option<Arc<str>> {
    let value = &model[cell].value;
    let text = match value.attribute("placeholder").filter(|_| is_enabled(model, cell)) {
        Some(name) => inherited(model, cell, name)?.into(),
        None => context.fill_placeholders(model, cell, value.label()),
    };
    (!text.is_empty()).then(|| text.into())
}

/// Where a click on a cell leads.
pub(crate) fn link(model: &Model, cell: CellKey, context: &PageContext) -> Option<Arc<str>> {
    let link = model[cell].value.attribute("link").filter(|link| !link.is_empty())?;
    Some(context.fill_placeholders(model, cell, link).into())
}

impl PageContext {
    /// A text of the cell, such as its tooltip, with its placeholders filled in if the cell has those switched on.
    /// Unknown names stay as they are, and `%%name%` gives `%name%`.
    pub fn fill_placeholders<'a>(&self, model: &Model, cell: CellKey, text: &'a str) -> Cow<'a, str> {
        if !is_enabled(model, cell) {
            return text.into();
        }
        let (mut filled, mut rest) = (String::new(), text);
        while let Some((before, after)) = rest.split_once('%').filter(|_| filled.len() < LONGEST) {
            filled.push_str(before);
            let escaped = after.strip_prefix('%').and_then(leading_name);
            let (written, length) = match (escaped, leading_name(after)) {
                (Some(name), _) => (format!("%{name}%").into(), name.len() + 2),
                (None, Some(name)) => (
                    self.value(model, cell, name).unwrap_or_else(|| format!("%{name}%").into()),
                    name.len() + 1,
                ),
                (None, None) => ("%".into(), 0),
            };
            filled.push_str(&written);
            rest = &after[length..];
        }
        (filled + rest).into()
    }

    fn value<'a>(&'a self, model: &'a Model, cell: CellKey, name: &str) -> Option<Cow<'a, str>> {
        let geometry = model[cell].geometry.as_ref();
        let stored = match name {
            "label" | "tooltip" => return None,
            "id" => Some(model[cell].id.as_str()),
            _ => inherited(model, cell, name),
        };
        let variable = || self.variables.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str());
        if let Some(text) = stored.or_else(variable) {
            return Some(text.into());
        }
        Some(match name {
            "page" => self.name.as_str().into(),
            "filename" => self.file_name.as_str().into(),
            "pagenumber" => self.number.to_string().into(),
            "pagecount" => self.count.to_string().into(),
            "width" => geometry?.width.to_string().into(),
            "height" => geometry?.height.to_string().into(),
            "date" => date::format(self.now, "m/d/yyyy").into(),
            "time" => date::format(self.now, "h:MM:ss TT").into(),
            "timestamp" => date::format(self.now, "m/d/yyyy, h:MM:ss TT").into(),
            _ => date::format(self.now, name.strip_prefix("date{")?.strip_suffix('}')?).into(),
        })
    }
}

/// The name that `text` starts with, if a `%` ends it. A percentage in a style sheet is not a name.
fn leading_name(text: &str) -> Option<&str> {
    let (name, _) = text.split_once('%')?;
    let is_date = name.starts_with("date{") && name.ends_with('}');
    let is_plain = !name.is_empty() && !name.contains(['{', '}', '^', ' ', '"', '\'', '=', ';']);
    (is_date || is_plain).then_some(name)
}
