//! One cell as an element, in either dialect.

use std::borrow::Cow;

use edgewise_model::{Cell, Element, Value};

use super::geometry::write_geometry;
use crate::{
    Dialect,
    defs::Defs,
    maxgraph,
    xml::{Writer, is_frame},
};

/// A cell with the ids to write for it. An empty id stands for none.
pub(crate) struct Record<'a> {
    pub(crate) cell: &'a Cell,
    pub(crate) id: &'a str,
    pub(crate) parent: &'a str,
    pub(crate) terminals: [&'a str; 2],
}

/// How cells are written.
#[derive(Default)]
pub(crate) struct Spelling<'a> {
    pub(crate) dialect: Dialect,
    /// Whether to write the values that a reader assumes anyway.
    pub(crate) defaults: bool,
    pub(crate) defs: Defs<'a>,
}

impl Spelling<'_> {
    pub(crate) fn write_cell(&self, writer: &mut Writer<'_>, record: &Record<'_>) {
        let object: Cow<'_, Element> = match &record.cell.value {
            Value::None | Value::Text(_) => return self.write_own_element(writer, record, false),
            Value::Object(object) => Cow::Borrowed(object),
            custom => Cow::Owned(custom.to_object()),
        };
        // These names would be read as something other than a user object.
        let is_taken = matches!(&*object.name, "mxCell" | "Cell")
            || (is_frame(&object.name) && object.name != "diagram");
        let name = if is_taken { "object" } else { &object.name };
        writer.start(name);
        writer.reserve("id");
        writer.attributes(&object.attributes);
        writer.optional("id", record.id);
        self.write_own_element(writer, record, true);
        writer.nodes(&object.children);
        writer.end(name);
    }

    fn write_own_element(&self, writer: &mut Writer<'_>, record: &Record<'_>, is_wrapped: bool) {
        let cell = record.cell;
        let name = self.dialect.names().cell;
        writer.start(name);
        if !is_wrapped {
            writer.optional("id", record.id);
            if self.defaults || matches!(cell.value, Value::Text(_)) {
                writer.attribute("value", cell.value.label());
            }
        }
        if self.dialect == Dialect::Drawio && (self.defaults || !cell.style.as_str().is_empty()) {
            writer.attribute("style", &self.defs.contract(&cell.style));
        }
        self.write_flag(writer, "vertex", cell.is_vertex(), false);
        self.write_flag(writer, "edge", cell.is_edge(), false);
        if cell.is_port() {
            writer.attribute("port", "1");
        }
        self.write_flag(writer, "connectable", cell.connectable, true);
        self.write_flag(writer, "collapsed", cell.collapsed, false);
        self.write_flag(writer, "visible", cell.visible, true);
        writer.optional("parent", record.parent);
        writer.optional("source", record.terminals[0]);
        writer.optional("target", record.terminals[1]);
        if let Some(extra) = &cell.extra {
            writer.attributes(&extra.attributes);
        }
        if let Some(geometry) = &cell.geometry {
            write_geometry(writer, geometry, self);
        }
        if self.dialect == Dialect::MaxGraph {
            maxgraph::write_style(writer, &cell.style);
        }
        writer.nodes(cell.extra.iter().flat_map(|extra| &extra.children));
        writer.end(name);
    }

    pub(super) fn write_flag(&self, writer: &mut Writer<'_>, name: &'static str, value: bool, default: bool) {
        if self.defaults || value != default {
            writer.attribute(name, if value { "1" } else { "0" });
        }
    }
}
