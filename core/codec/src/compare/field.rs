//! The parts of cells and pages that are compared and merged on their own.

use std::fmt;

use edgewise_model::{Attributes, Cell, End, Extra, Geometry, Kind, Node, Point, Style, StyleEntry, Value};
use hashbrown::HashMap;

use crate::{
    Page,
    xml::{Layout, Writer},
};

/// A part of a cell, a page or a file.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Field {
    /// Whether it is a vertex, an edge, a port or a layer.
    Kind,
    /// The label.
    Label,
    /// An attribute of the user object.
    Data(String),
    /// The children of the user object.
    DataContent,
    /// The tag of the user object.
    Tag,
    /// The named styles.
    StyleNames,
    /// A key of the style.
    Style(String),
    /// `x` and `y`.
    Position,
    /// `width` and `height`.
    Size,
    /// Whether the position is relative.
    Relative,
    /// An edge's waypoints.
    Waypoints,
    /// Where a loose end is.
    TerminalPoint(End),
    /// The shift of the label, or of a relative cell.
    Offset,
    /// The bounds in the other state of a foldable cell.
    AlternateBounds,
    /// The uninterpreted markup of the geometry.
    GeometryMarkup,
    /// Whether it is shown.
    Visible,
    /// Whether it is folded.
    Collapsed,
    /// Whether edges may be connected to it.
    Connectable,
    /// The parent.
    Parent,
    /// The place among siblings, or among the pages.
    Order,
    /// What an edge ends at.
    Terminal(End),
    /// An uninterpreted attribute of a cell, a page or a file.
    Attribute(String),
    /// The uninterpreted children of a cell or a model.
    Markup,
    /// A page's name.
    Name,
    /// An attribute of a page's model, such as `background`.
    Setting(String),
}

impl Field {
    /// Whether it says where a cell is, and not what it is.
    pub fn is_placement(&self) -> bool {
        matches!(
            self,
            Self::Position
                | Self::Waypoints
                | Self::TerminalPoint(_)
                | Self::Offset
                | Self::Parent
                | Self::Order
        )
    }
}

/// The name in reports, which scripts may rely on.
impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Data(name) => return write!(f, "data.{name}"),
            Self::Style(key) => return write!(f, "style.{key}"),
            Self::Attribute(name) => return write!(f, "attribute.{name}"),
            Self::Setting(name) => return write!(f, "setting.{name}"),
            Self::TerminalPoint(end) => return write!(f, "{end}Point"),
            Self::Terminal(end) => return end.fmt(f),
            Self::Kind => "kind",
            Self::Label => "label",
            Self::DataContent => "dataContent",
            Self::Tag => "tag",
            Self::StyleNames => "styleNames",
            Self::Position => "position",
            Self::Size => "size",
            Self::Relative => "relative",
            Self::Waypoints => "waypoints",
            Self::Offset => "offset",
            Self::AlternateBounds => "alternateBounds",
            Self::GeometryMarkup => "geometryMarkup",
            Self::Visible => "visible",
            Self::Collapsed => "collapsed",
            Self::Connectable => "connectable",
            Self::Parent => "parent",
            Self::Order => "order",
            Self::Markup => "markup",
            Self::Name => "name",
        })
    }
}

/// The fields that something has, as text. Two values are equal when their texts are.
#[derive(Default)]
pub(super) struct Fields {
    order: Vec<Field>,
    texts: HashMap<Field, String>,
}

impl Fields {
    /// All but the cell's relations.
    pub(super) fn of_cell(cell: &Cell) -> Self {
        let mut fields = Self::default();
        let kind = match cell.kind {
            Kind::Vertex => "vertex",
            Kind::Edge => "edge",
            Kind::Port => "port",
            _ => "layer",
        };
        fields.set(Field::Kind, kind);
        fields.set(Field::Label, cell.value.label());
        if !matches!(cell.value, Value::None | Value::Text(_)) {
            let object = cell.value.to_object();
            fields.set_all(Field::Data, &object.attributes, &["label"]);
            fields.set_markup(Field::DataContent, &Attributes::default(), &object.children);
            fields.set(Field::Tag, object.name);
        }
        fields.set_some(Field::StyleNames, Some(style_names(&cell.style)).filter(|names| !names.is_empty()));
        for entry in cell.style.entries() {
            if let StyleEntry::Pair(key, value) = entry {
                fields.set(Field::Style(key.into()), value);
            }
        }
        if let Some(geometry) = &cell.geometry {
            fields.add_geometry(geometry);
        }
        for (field, flag) in [
            (Field::Visible, cell.visible),
            (Field::Collapsed, cell.collapsed),
            (Field::Connectable, cell.connectable),
        ] {
            fields.set(field, flag.to_string());
        }
        if let Some(extra) = &cell.extra {
            fields.set_all(Field::Attribute, &extra.attributes, &[]);
            fields.set_markup(Field::Markup, &Attributes::default(), &extra.children);
        }
        fields
    }

    /// All but the page's cells, and but where its view was scrolled to.
    pub(super) fn of_page(page: &Page) -> Self {
        let mut fields = Self::default();
        let properties = page.model.properties();
        fields.set(Field::Name, &page.name);
        fields.set_all(Field::Attribute, &page.attributes, &[]);
        fields.set_all(Field::Setting, &properties.attributes, &["dx", "dy"]);
        fields.set_markup(Field::Markup, &Attributes::default(), &properties.children);
        fields
    }

    /// All but those that tell when, where and how the file was saved.
    pub(super) fn of_file(attributes: &Attributes) -> Self {
        let mut fields = Self::default();
        let about_saving = [
            "host",
            "modified",
            "agent",
            "userAgent",
            "etag",
            "version",
            "type",
            "editor",
            "pages",
            "compressed",
        ];
        fields.set_all(Field::Attribute, attributes, &about_saving);
        fields
    }

    fn add_geometry(&mut self, geometry: &Geometry) {
        // Adding zero turns -0 into 0.
        let pair = |point: Point| format!("{}, {}", point.x + 0.0, point.y + 0.0);
        self.set(Field::Position, pair(Point::new(geometry.x, geometry.y)));
        self.set(Field::Size, pair(Point::new(geometry.width, geometry.height)));
        self.set(Field::Relative, geometry.relative.to_string());
        let waypoints: Vec<_> = geometry.points().iter().copied().map(pair).collect();
        self.set_some(Field::Waypoints, (!waypoints.is_empty()).then(|| waypoints.join("; ")));
        for end in End::BOTH {
            self.set_some(Field::TerminalPoint(end), geometry.terminal_point(end).map(pair));
        }
        self.set_some(Field::Offset, geometry.offset().map(|offset| pair(offset.to_point())));
        let bounds = geometry.alternate_bounds();
        self.set_some(
            Field::AlternateBounds,
            bounds.map(|b| format!("{}, {}, {}", pair(b.origin()), b.width(), b.height())),
        );
        if let Some(extra) = geometry.extra() {
            self.set_markup(Field::GeometryMarkup, &extra.attributes, &extra.children);
        }
    }

    pub(super) fn set(&mut self, field: Field, text: impl Into<String>) {
        if self.texts.insert(field.clone(), text.into()).is_none() {
            self.order.push(field);
        }
    }

    pub(super) fn set_some(&mut self, field: Field, text: Option<impl Into<String>>) {
        if let Some(text) = text {
            self.set(field, text);
        }
    }

    fn set_all(&mut self, field: fn(String) -> Field, attributes: &Attributes, except: &[&str]) {
        for (name, value) in attributes.iter().filter(|(name, _)| !except.contains(name)) {
            self.set(field(name.into()), value);
        }
    }

    fn set_markup(&mut self, field: Field, attributes: &Attributes, children: &[Node]) {
        let mut writer = Writer::new(Layout::COMPACT).keeping_controls();
        writer.attributes(attributes);
        writer.nodes(children);
        self.set_some(field, Some(writer.finish().trim_start()).filter(|markup| !markup.is_empty()));
    }

    pub(super) fn get(&self, field: &Field) -> Option<&str> {
        self.texts.get(field).map(String::as_str)
    }

    /// The fields in which the two differ.
    pub(super) fn differing<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a Field> {
        let gone = self.order.iter().filter(|field| other.get(field).is_none());
        other.order.iter().filter(|field| self.get(field) != other.get(field)).chain(gone)
    }
}

/// The style's names, after the `;` that turns the default style off if it has that.
fn style_names(style: &Style) -> String {
    let names = style
        .entries()
        .filter_map(|entry| if let StyleEntry::Name(name) = entry { Some(name) } else { None });
    let parts: Vec<_> = style.as_str().starts_with(';').then_some("").into_iter().chain(names).collect();
    if parts == [""] { ";".into() } else { parts.join(";") }
}

pub(super) fn copy_attribute(name: &str, from: Option<&str>, to: &mut Attributes) {
    match from {
        Some(value) => to.set(name, value),
        None => drop(to.remove(name)),
    }
}

/// Gives `to` the value that `from` has in one of the fields of [`Fields::of_cell`].
pub(super) fn copy_field(field: &Field, from: &Cell, to: &mut Cell) {
    match field {
        Field::Kind => to.kind = from.kind,
        Field::Label => to.value = to.value.with_label(from.value.label()),
        Field::Data(_) | Field::DataContent | Field::Tag => copy_data(field, &from.value, &mut to.value),
        Field::StyleNames => {
            let names = style_names(&from.style);
            let separator = if names.is_empty() || names.ends_with(';') { "" } else { ";" };
            let pairs =
                to.style.as_str().split(';').filter(|part| part.contains('=')).flat_map(|pair| [pair, ";"]);
            to.style = [&names, separator].into_iter().chain(pairs).collect::<String>().into();
        }
        Field::Style(key) => {
            to.style =
                from.style.get(key).map_or_else(|| to.style.without(key), |value| to.style.with(key, value));
        }
        Field::Visible => to.visible = from.visible,
        Field::Collapsed => to.collapsed = from.collapsed,
        Field::Connectable => to.connectable = from.connectable,
        Field::Attribute(_) | Field::Markup => {
            let none = Extra::default();
            let (source, extra) = (from.extra.as_deref().unwrap_or(&none), to.extra.get_or_insert_default());
            match field {
                Field::Attribute(name) => {
                    copy_attribute(name, source.attributes.get(name), &mut extra.attributes)
                }
                _ => extra.children.clone_from(&source.children),
            }
            to.extra.take_if(|extra| extra.is_empty());
        }
        _ => match (&from.geometry, &mut to.geometry) {
            (Some(from), to) => copy_geometry(field, from, to.get_or_insert_default()),
            (None, to) => *to = None,
        },
    }
}

fn copy_data(field: &Field, from: &Value, to: &mut Value) {
    let (source, mut object) = (from.to_object(), to.to_object());
    match field {
        Field::Data(name) => copy_attribute(name, source.attributes.get(name), &mut object.attributes),
        Field::DataContent => object.children = source.children,
        _ => object.name = source.name,
    }
    let has_data = !object.children.is_empty() || object.attributes.iter().any(|(name, _)| name != "label");
    let is_text = matches!(from, Value::None | Value::Text(_));
    *to = if is_text && !has_data { to.label().into() } else { object.into() };
}

fn copy_geometry(field: &Field, from: &Geometry, to: &mut Geometry) {
    match *field {
        Field::Position => (to.x, to.y) = (from.x, from.y),
        Field::Size => (to.width, to.height) = (from.width, from.height),
        Field::Relative => to.relative = from.relative,
        Field::Waypoints => to.set_points(from.points().to_vec()),
        Field::TerminalPoint(end) => to.set_terminal_point(end, from.terminal_point(end)),
        Field::Offset => to.set_offset(from.offset()),
        Field::AlternateBounds => to.set_alternate_bounds(from.alternate_bounds()),
        _ => to.set_extra(from.extra().cloned().unwrap_or_default()),
    }
}
