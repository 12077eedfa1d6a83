//! A geometry as an element, in either dialect.

use edgewise_model::{Element, End, Geometry, Node, Point};

use super::Spelling;
use crate::{Limit, xml::Writer};

const ROLES: [&str; 5] = ["sourcePoint", "targetPoint", "points", "offset", "alternateBounds"];

pub(super) fn write_geometry(writer: &mut Writer<'_>, geometry: &Geometry, spelling: &Spelling<'_>) {
    let name = spelling.dialect.names().geometry;
    writer.start(name);
    write_coordinates(writer, &[geometry.x, geometry.y, geometry.width, geometry.height], spelling);
    spelling.write_flag(writer, "relative", geometry.relative, false);
    writer.attribute("as", "geometry");
    if let Some(extra) = geometry.extra() {
        writer.attributes(&extra.attributes);
    }
    let extras = geometry.extra().map_or(&[][..], |extra| &extra.children);
    let mut waiting =
        ROLES.map(|role| extras.iter().filter_map(markup_of_part).any(|(index, _)| ROLES[index] == role));
    for (role, _) in ROLES.into_iter().zip(waiting).filter(|&(_, has_markup)| !has_markup) {
        write_role(writer, geometry, role, None, spelling);
    }
    for node in extras {
        match markup_of_part(node) {
            Some((index, markup)) if std::mem::take(&mut waiting[index]) => {
                write_role(writer, geometry, ROLES[index], Some(markup), spelling)
            }
            Some(_) => {}
            None => writer.nodes([node]),
        }
    }
    writer.end(name);
}

/// The position in [`ROLES`] of the part whose uninterpreted markup this node holds, if it is such a node.
fn markup_of_part(node: &Node) -> Option<(usize, &Element)> {
    let Node::Element(element) = node else { return None };
    let index = ROLES.iter().position(|&role| element.attributes.get("as") == Some(role))?;
    let names: &[&str] = match ROLES[index] {
        "points" => &["Array"],
        "alternateBounds" => &["mxRectangle", "Rectangle", "mxGeometry", "Geometry"],
        _ => &["mxPoint", "Point"],
    };
    names.contains(&element.name.as_str()).then_some((index, element))
}

fn write_role(
    writer: &mut Writer<'_>,
    geometry: &Geometry,
    role: &str,
    markup: Option<&Element>,
    spelling: &Spelling<'_>,
) {
    let names = spelling.dialect.names();
    let point = match role {
        "points" => return write_waypoints(writer, geometry.points(), markup, spelling),
        "alternateBounds" => {
            let Some(bounds) = geometry.alternate_bounds() else { return };
            let numbers = [bounds.x0, bounds.y0, length(bounds.x0, bounds.x1), length(bounds.y0, bounds.y1)];
            return write_part(writer, names.rectangle, &numbers, role, markup, spelling);
        }
        "sourcePoint" => geometry.terminal_point(End::Source),
        "targetPoint" => geometry.terminal_point(End::Target),
        _ => geometry.offset().map(|offset| offset.to_point()),
    };
    if let Some(point) = point {
        write_part(writer, names.point, &[point.x, point.y], role, markup, spelling);
    }
}

fn write_waypoints(
    writer: &mut Writer<'_>,
    points: &[Point],
    markup: Option<&Element>,
    spelling: &Spelling<'_>,
) {
    if points.is_empty() && markup.is_none() {
        return;
    }
    writer.start("Array");
    writer.attribute("as", "points");
    if let Some(markup) = markup {
        writer.attributes(&markup.attributes);
    }
    let write_point = |writer: &mut Writer<'_>, point: &Point, markup| {
        write_part(writer, spelling.dialect.names().point, &[point.x, point.y], "", markup, spelling);
    };
    let mut points = points.iter();
    for node in markup.into_iter().flat_map(|markup| &markup.children) {
        match node {
            Node::Element(child) if child.name == "mxPoint" => {
                points.next().into_iter().for_each(|point| write_point(writer, point, Some(child)))
            }
            _ => writer.nodes([node]),
        }
    }
    points.for_each(|point| write_point(writer, point, None));
    writer.end("Array");
}

fn write_part(
    writer: &mut Writer<'_>,
    name: &str,
    numbers: &[f64],
    role: &str,
    markup: Option<&Element>,
    spelling: &Spelling<'_>,
) {
    writer.start(name);
    write_coordinates(writer, numbers, spelling);
    writer.optional("as", role);
    if let Some(markup) = markup {
        writer.attributes(&markup.attributes);
        writer.nodes(&markup.children);
    }
    writer.end(name);
}

fn write_coordinates(writer: &mut Writer<'_>, numbers: &[f64], spelling: &Spelling<'_>) {
    let most = Limit::Coordinate.maximum() as f64;
    for (name, &number) in spelling.dialect.names().coordinates.into_iter().zip(numbers) {
        // What is written must open again.
        let number = if number.is_finite() { number.clamp(-most, most) } else { 0.0 };
        if spelling.defaults || number != 0.0 {
            writer.number(name, number);
        }
    }
}

/// The shortest number that leads from `start` to `end`. Their plain difference may be 79.99999999999999.
fn length(start: f64, end: f64) -> f64 {
    let rounded = (0..16).filter_map(|digits| format!("{:.digits$}", end - start).parse().ok());
    rounded.into_iter().find(|length: &f64| start + length == end).unwrap_or(end - start)
}
