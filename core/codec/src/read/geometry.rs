//! Geometry and numbers, in either dialect.
//!
//! A point, rectangle or array with markup that is not interpreted also stays among the geometry's extra children,
//! without its coordinates. The writer joins the two again.

use edgewise_model::{Cell, Element, End, Extra, Geometry, Node, Point, Rect};

use crate::{
    Dialect, Limit, ReadError, WarningKind,
    warning::{Notes, excerpt},
    xml::Tag,
};

/// Where the faults of one cell go.
pub(super) struct Faults<'a> {
    pub(super) cell: &'a str,
    pub(super) notes: &'a mut Notes,
}

impl Faults<'_> {
    fn note(&mut self, tag: Tag<'_>, kind: WarningKind) {
        self.notes.add_for(self.cell, tag.at(), kind);
    }
}

pub(super) fn flag(value: &str) -> Option<bool> {
    match value {
        "1" | "true" | "True" | "TRUE" => Some(true),
        "0" | "false" | "False" | "FALSE" => Some(false),
        _ => None,
    }
}

fn coordinate_index(name: &str) -> Option<usize> {
    match name {
        "x" | "_x" => Some(0),
        "y" | "_y" => Some(1),
        "width" | "_width" => Some(2),
        "height" | "_height" => Some(3),
        _ => None,
    }
}

fn is_point(name: &str) -> bool {
    matches!(name, "mxPoint" | "Point")
}

pub(super) fn read(tag: Tag<'_>, faults: &mut Faults<'_>) -> Result<Geometry, ReadError> {
    let [x, y, width, height] = coordinates(tag, faults)?;
    let mut geometry = Geometry::new(x, y, width, height);
    let mut unknown = Vec::new();
    let mut has_role = false;
    for (name, value) in tag.attributes().filter(|(name, _)| coordinate_index(name).is_none()) {
        match (name, flag(value)) {
            ("as", _) => has_role = true,
            ("relative", Some(set)) => geometry.relative = set,
            _ => unknown.push((name, value)),
        }
    }
    if !has_role {
        faults.note(tag, WarningKind::MissingRole("geometry"));
    }
    if unknown.is_empty() && tag.children().next().is_none() {
        return Ok(geometry);
    }
    let mut extra = Extra::default();
    extra.attributes = unknown.into_iter().collect();
    let mut points = Vec::new();
    for child in tag.children() {
        if !read_part(child, &mut geometry, &mut points, faults)? {
            extra.children.push(child.to_node());
        } else if has_unknown_markup(child) {
            extra.children.push(Node::Element(without_coordinates(child)));
        }
    }
    geometry.set_points(points);
    geometry.set_extra(extra);
    Ok(geometry)
}

/// Moves points that were written beside a cell's geometry into it.
pub(super) fn adopt_stray_points(
    tag: Tag<'_>,
    cell: &mut Cell,
    extra: &mut Extra,
    faults: &mut Faults<'_>,
) -> Result<(), ReadError> {
    let Some(geometry) = cell.geometry.as_mut().filter(|_| !extra.children.is_empty()) else { return Ok(()) };
    let is_stray = |name: &str, role: Option<&str>| match role {
        Some("points") => name == "Array",
        None | Some("sourcePoint" | "targetPoint" | "offset") => name == "mxPoint",
        Some(_) => false,
    };
    let mut points = geometry.points().to_vec();
    for child in tag.children().filter(|child| is_stray(child.name(), child.attribute("as"))) {
        read_part(child, geometry, &mut points, faults)?;
        faults.note(child, WarningKind::LooseWaypoint);
    }
    geometry.set_points(points);
    extra.children.retain(
        |node| !matches!(node, Node::Element(part) if is_stray(&part.name, part.attributes.get("as"))),
    );
    Ok(())
}

/// Returns false if the child is not a part that geometries have.
fn read_part(
    tag: Tag<'_>,
    geometry: &mut Geometry,
    points: &mut Vec<Point>,
    faults: &mut Faults<'_>,
) -> Result<bool, ReadError> {
    match (tag.name(), tag.attribute("as")) {
        ("mxPoint" | "Point", Some("sourcePoint")) => {
            geometry.set_terminal_point(End::Source, Some(point(tag, faults)?))
        }
        ("mxPoint" | "Point", Some("targetPoint")) => {
            geometry.set_terminal_point(End::Target, Some(point(tag, faults)?))
        }
        ("mxPoint" | "Point", Some("offset")) => geometry.set_offset(Some(point(tag, faults)?.to_vec2())),
        ("mxPoint" | "Point", None | Some("point" | "points" | "waypoint")) => {
            faults.note(tag, WarningKind::LooseWaypoint);
            points.push(point(tag, faults)?);
        }
        ("mxRectangle" | "Rectangle" | "mxGeometry" | "Geometry", Some("alternateBounds")) => {
            let [x, y, width, height] = coordinates(tag, faults)?;
            geometry.set_alternate_bounds(Some(Rect::new(x, y, x + width, y + height)));
        }
        ("Array", role @ (None | Some("points"))) => {
            if role.is_none() {
                faults.note(tag, WarningKind::MissingRole("points"));
            }
            for child in tag.children().filter(|&child| is_waypoint(child.name())) {
                points.push(point(child, faults)?);
            }
        }
        _ => return Ok(false),
    }
    Ok(true)
}

/// Scripts that push plain `{x, y}` objects make mxGraph write `Object`.
fn is_waypoint(name: &str) -> bool {
    is_point(name) || name == "Object"
}

fn has_unknown_markup(part: Tag<'_>) -> bool {
    let has_own =
        |tag: Tag<'_>| tag.attributes().any(|(name, _)| name != "as" && coordinate_index(name).is_none());
    let is_plain_point =
        |tag: Tag<'_>| is_waypoint(tag.name()) && !has_own(tag) && tag.children().next().is_none();
    let has_role =
        matches!(part.attribute("as"), Some("sourcePoint" | "targetPoint" | "offset" | "alternateBounds"));
    (has_role || part.name() == "Array") && (has_own(part) || !part.children().all(is_plain_point))
}

fn without_coordinates(part: Tag<'_>) -> Element {
    let mut element = Element::new(part.name());
    element.attributes = part.attributes().filter(|(name, _)| coordinate_index(name).is_none()).collect();
    let is_array = part.name() == "Array";
    if is_array {
        element.attributes.set("as", "points");
    }
    for child in part.children() {
        element.children.push(if is_array && is_waypoint(child.name()) {
            let mut point = without_coordinates(child);
            point.name = "mxPoint".into();
            Node::Element(point)
        } else {
            child.to_node()
        });
    }
    element
}

fn point(tag: Tag<'_>, faults: &mut Faults<'_>) -> Result<Point, ReadError> {
    coordinates(tag, faults).map(|[x, y, ..]| Point::new(x, y))
}

fn coordinates(tag: Tag<'_>, faults: &mut Faults<'_>) -> Result<[f64; 4], ReadError> {
    let mut numbers = [0.0; 4];
    for (name, text) in tag.attributes() {
        let Some(index) = coordinate_index(name) else { continue };
        let number = finite(text)
            .unwrap_or_else(|| mend_number(tag, Dialect::Drawio.names().coordinates[index], text, faults));
        if number.abs() > Limit::Coordinate.maximum() as f64 {
            return Err(ReadError::TooLarge { limit: Limit::Coordinate, cell: Some(excerpt(faults.cell)) });
        }
        numbers[index] = number;
    }
    Ok(numbers)
}

fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

#[cold]
fn mend_number(tag: Tag<'_>, name: &'static str, text: &str, faults: &mut Faults<'_>) -> f64 {
    let trimmed = text.trim();
    if let Some(number) = finite(trimmed).or(trimmed.is_empty().then_some(0.0)) {
        return number;
    }
    // Programs that format by locale write a decimal comma, and never group the digits of a coordinate.
    let meant =
        finite(&trimmed.trim_end_matches("px").trim_end().replacen(',', ".", 1).replacen('−', "-", 1));
    let kind = match meant {
        Some(number) => WarningKind::MendedNumber(name, excerpt(text), number.to_string()),
        None => WarningKind::BadNumber(name, excerpt(text)),
    };
    faults.note(tag, kind);
    meant.unwrap_or(0.0)
}
