//! The links and tooltips of cells.

use edgewise_display::text::{RichNode, parse_html, plain_text};
use edgewise_model::{CellKey, Value};

use crate::{
    Editor, Page,
    chrome::{Severity, Text},
    files::ShellUpdate,
};

const LONGEST_TOOLTIP: usize = 2000;

impl Page<'_> {
    /// Where a cell leads: its own link, or else the first in its label.
    pub(crate) fn link(&self, cell: CellKey) -> Option<String> {
        let value = &self.model[cell].value;
        if let Some(link) = value.attribute("link").filter(|link| !link.is_empty()) {
            return Some(self.scene.context().fill_placeholders(self.model, cell, link).into());
        }
        let has_anchor = value.label().contains("href") && self.flag(cell, "html", false);
        let mut waiting = if has_anchor { parse_html(value.label()) } else { Vec::new() };
        waiting.reverse();
        while let Some(node) = waiting.pop() {
            if let RichNode::Element { attributes, children, .. } = node {
                match attributes.into_iter().find(|(name, _)| name == "href") {
                    Some((_, link)) => return Some(link),
                    None => waiting.extend(children.into_iter().rev()),
                }
            }
        }
        None
    }

    /// The cell's tooltip as plain text, or else its properties, line by line.
    pub(crate) fn tooltip(&self, cell: CellKey) -> Option<String> {
        let Value::Object(object) = &self.model[cell].value else { return None };
        let text = match object.attributes.get("tooltip") {
            Some(tooltip) => {
                let filled = self.scene.context().fill_placeholders(self.model, cell, tooltip);
                plain_text(&filled.replace('\n', "<br>"))
            }
            None => {
                let is_shown = |(name, value): &(&str, &str)| {
                    !value.is_empty()
                        && !matches!(*name, "label" | "link" | "placeholders" | "placeholder" | "tags")
                };
                let lines =
                    object.attributes.iter().filter(is_shown).map(|(name, value)| format!("{name}: {value}"));
                lines.collect::<Vec<_>>().join("\n")
            }
        };
        (self.option("tooltips") && !text.trim().is_empty())
            .then(|| text.chars().take(LONGEST_TOOLTIP).collect())
    }
}

impl Editor {
    pub(super) fn open_link_of(&mut self, cell: CellKey) {
        if let Some(link) = self.page().link(cell) {
            self.follow_link(&link);
        }
    }

    /// Shows a page of this document, or opens a web or mail address. Any other link is refused.
    pub(crate) fn follow_link(&mut self, link: &str) {
        let link = link.trim();
        let scheme = link.split_once(':').map(|(scheme, _)| scheme.to_ascii_lowercase());
        if let Some(index) = link.strip_prefix("data:page/id,").and_then(|id| self.file().page_index(id)) {
            self.interrupt();
            self.document_mut().show_page(index);
        } else if matches!(scheme.as_deref(), Some("http" | "https" | "mailto")) {
            self.send(ShellUpdate::OpenLink { url: link.into() });
        } else {
            let shown: String = link.chars().take(120).collect();
            self.report(Severity::Error, Text::new("error-link-refused").with("link", shown));
        }
    }
}
