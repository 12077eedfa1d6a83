//! An element to the cells in it, in either dialect.

use std::ops::Range;

use edgewise_model::{Cell, End, Extra, Id, Kind, Node, Style, Value};
use hashbrown::HashSet;

use super::geometry::{self, Faults, flag};
use crate::{ReadError, WarningKind, maxgraph, warning::Notes, xml::Tag};

/// A cell that names its relations by id. An empty id stands for none.
pub(crate) struct RawCell {
    pub(crate) cell: Cell,
    pub(crate) parent: Id,
    pub(crate) terminals: [Id; 2],
    /// Its element in the text.
    pub(crate) span: Range<usize>,
}

/// Keeps the id of a terminal that is not there, so that saving writes it again.
pub(crate) fn keep_reference(cell: &mut Cell, end: End, id: &str) {
    cell.extra.get_or_insert_default().attributes.set(&end.to_string(), id);
}

pub(crate) fn forget_reference(cell: &mut Cell, end: End) {
    if let Some(extra) = &mut cell.extra {
        extra.attributes.remove(&end.to_string());
    }
    cell.extra.take_if(|extra| extra.is_empty());
}

/// A style that is found by its text.
#[derive(PartialEq, Eq)]
struct ByText(Style);

impl std::hash::Hash for ByText {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.as_str().hash(state);
    }
}

impl std::borrow::Borrow<str> for ByText {
    fn borrow(&self) -> &str {
        self.0.as_str()
    }
}

#[derive(Default)]
pub(crate) struct CellReader {
    pub(crate) cells: Vec<RawCell>,
    /// Whether `parent`, `source` and `target` are attributes like any other, as they are in a change set.
    pub(crate) unrelated: bool,
    styles: HashSet<ByText>,
}

fn is_cell(tag: Tag<'_>) -> bool {
    matches!(tag.name(), "mxCell" | "Cell")
}

fn holds_cell(tag: Tag<'_>) -> bool {
    is_cell(tag) || tag.children().any(is_cell)
}

fn is_geometry(tag: Tag<'_>) -> bool {
    matches!(tag.name(), "mxGeometry" | "Geometry") && matches!(tag.attribute("as"), None | Some("geometry"))
}

impl CellReader {
    /// Reads the cells in an element that ends at `end`. Returns false if it holds none.
    pub(crate) fn read(&mut self, tag: Tag<'_>, end: usize, notes: &mut Notes) -> Result<bool, ReadError> {
        if !holds_cell(tag) {
            return Ok(false);
        }
        self.read_within(tag, tag.at()..end, "", notes)?;
        Ok(true)
    }

    /// The limit on nesting bounds the recursion.
    fn read_within(
        &mut self,
        tag: Tag<'_>,
        span: Range<usize>,
        host: &str,
        notes: &mut Notes,
    ) -> Result<(), ReadError> {
        let mut inner = tag.children().filter(|&child| !is_cell(tag) && is_cell(child));
        let (wrapper, own) = match (inner.next(), inner.next()) {
            (None, _) => (None, tag),
            (Some(_), Some(_)) if tag.attribute("id").is_none() => {
                notes.add(tag.at(), WarningKind::StrayTag(tag.name().into()));
                let mut cells = tag.children().filter(|&child| holds_cell(child));
                return cells
                    .try_for_each(|child| self.read_within(child, child.at()..span.end, host, notes));
            }
            (Some(own), _) => (Some(tag), own),
        };
        let mut raw =
            RawCell { cell: Cell::default(), parent: host.into(), terminals: Default::default(), span };
        let mut extra = Extra::default();
        let mut nested = Vec::new();
        self.read_attributes(own, &mut raw, &mut extra);
        if let Some(wrapper) = wrapper {
            read_wrapper(wrapper, own, &mut raw.cell, &mut extra, &mut nested);
        }
        let id = raw.cell.id.clone();
        for child in own.children() {
            if raw.cell.geometry.is_none() && is_geometry(child) {
                raw.cell.geometry = Some(geometry::read(child, &mut Faults { cell: &id, notes })?);
            } else if child.name() == "Object" && child.attribute("as") == Some("style") {
                raw.cell.style = self.style(&maxgraph::style_text(child));
            } else if child.attribute("as").is_none() && holds_cell(child) {
                nested.push(child);
            } else {
                extra.children.push(child.to_node());
            }
        }
        geometry::adopt_stray_points(own, &mut raw.cell, &mut extra, &mut Faults { cell: &id, notes })?;
        raw.cell.extra = (!extra.is_empty()).then(|| Box::new(extra));

        // A cell that was only never closed says nothing about the parent of those after it.
        let host = if raw.cell.is_vertex() || raw.cell.is_edge() { &*id } else { host };
        let end = raw.span.end;
        if own.is_complete()
            || !nested.is_empty()
            || own.children().any(|child| is_geometry(child) && child.is_complete())
        {
            self.cells.push(raw);
        } else {
            notes.add_for(&id, own.at(), WarningKind::IncompleteCell);
        }
        for child in nested {
            notes.add_for(child.attribute("id").unwrap_or(&id), child.at(), WarningKind::NestedCell);
            self.read_within(child, child.at()..end, host, notes)?;
        }
        Ok(())
    }

    fn read_attributes(&mut self, tag: Tag<'_>, raw: &mut RawCell, extra: &mut Extra) {
        let cell = &mut raw.cell;
        let (mut vertex, mut edge, mut port) = (false, false, false);
        let mut unknown = Vec::new();
        for (name, value) in tag.attributes() {
            match (name, flag(value)) {
                ("id", _) => cell.id = value.into(),
                ("value", _) => cell.value = value.into(),
                ("style", _) => cell.style = self.style(value),
                ("parent", _) if !self.unrelated => raw.parent = value.into(),
                ("source", _) if !self.unrelated => raw.terminals[0] = value.into(),
                ("target", _) if !self.unrelated => raw.terminals[1] = value.into(),
                ("vertex", Some(set)) => vertex = set,
                ("edge", Some(set)) => edge = set,
                ("port", Some(true)) if tag.attribute("vertex").and_then(flag) == Some(true) => port = true,
                ("visible", Some(set)) => cell.visible = set,
                ("collapsed", Some(set)) => cell.collapsed = set,
                ("connectable", Some(set)) => cell.connectable = set,
                _ => unknown.push((name, value)),
            }
        }
        cell.kind = match (edge, port, vertex) {
            (true, ..) => Kind::Edge,
            (_, true, _) => Kind::Port,
            (.., true) => Kind::Vertex,
            _ => Kind::Plain,
        };
        unknown.extend((edge && vertex).then_some(("vertex", "1")));
        if !unknown.is_empty() {
            extra.attributes = unknown.into_iter().collect();
        }
    }

    fn style(&mut self, text: &str) -> Style {
        self.styles.get_or_insert_with(text, |text| ByText(Style::new(text))).0.clone()
    }
}

fn read_wrapper<'t>(
    wrapper: Tag<'t>,
    own: Tag<'t>,
    cell: &mut Cell,
    extra: &mut Extra,
    nested: &mut Vec<Tag<'t>>,
) {
    let mut object = edgewise_model::Element::new(wrapper.name());
    object.attributes = wrapper.attributes().filter(|&(name, _)| name != "id").collect();
    if let Some(id) = wrapper.attribute("id") {
        if !cell.id.is_empty() && cell.id != id {
            extra.attributes.set("id", &cell.id);
        }
        cell.id = id.into();
    }
    match (&cell.value, object.attributes.get("label")) {
        (Value::Text(text), None) if !text.is_empty() => object.attributes.set("label", text),
        (Value::Text(text), Some(_)) if !text.is_empty() => extra.attributes.set("value", text),
        _ => {}
    }
    let others = wrapper.children().filter(|child| child.at() != own.at());
    let (cells, data): (Vec<_>, Vec<_>) =
        others.partition(|&child| is_cell(child) || (child.attribute("id").is_some() && holds_cell(child)));
    nested.extend(cells);
    object.children = data.into_iter().map(Tag::to_node).collect::<Vec<Node>>();
    cell.value = object.into();
}
