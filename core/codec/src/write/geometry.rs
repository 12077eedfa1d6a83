//! A geometry as an element, in either dialect.

use edgewise_model::{Element, End, Geometry, Node, Point};

use super::Spelling;
use crate::{Limit, xml::Writer};

const ROLES: [&str; 5] = ["sourcePoint", "targetPoint", "points", "offset", "alternateBounds"];

pub(super) fn write_geometry(writer: &mut Writer<'_>, geometry: &Geometry, spelling: &Spelling<'_>) {
    let names = spelling.dialect.names();
    let extras = geometry.extra().map_or(&[][..], |extra| &extra.children);
    let markup_of =
        |role| extras.iter().filter_map(part).find(|part| part.attributes.get("as") == Some(role));
    let write_point = |writer: &mut Writer<'_>, point: Option<Point>, role| {
        if let Some(point) = point {
            write_part(writer, names.point, &[point.x, point.y], role, markup_of(role), spelling);
        }
    };

    writer.start(names.geometry);
    write_coordinates(writer, &[geometry.x, geometry.y, geometry.width, geometry.height], spelling);
    spelling.write_flag(writer, "relative", geometry.relative, false);
    writer.attribute("as", "geometry");
    if let Some(extra) = geometry.extra() {
        writer.attributes(&extra.attributes);
    }
    write_point(writer, geometry.terminal_point(End::Source), "sourcePoint");
    write_point(writer, geometry.terminal_point(End::Target), "targetPoint");
    write_waypoints(writer, geometry.points(), markup_of("points"), spelling);
    write_point(writer, geometry.offset().map(|offset| offset.to_point()), "offset");
    if let Some(bounds) = geometry.alternate_bounds() {
        let numbers = [bounds.x0, bounds.y0, length(bounds.x0, bounds.x1), length(bounds.y0, bounds.y1)];
        write_part(
            writer,
            names.rectangle,
            &numbers,
            "alternateBounds",
            markup_of("alternateBounds"),
            spelling,
        );
    }
    writer.nodes(extras.iter().filter(|node| part(node).is_none()));
    writer.end(names.geometry);
}

/// The node, if it holds the uninterpreted markup of one of the geometry's own parts.
fn part(node: &Node) -> Option<&Element> {
    let Node::Element(element) = node else { return None };
    let is_known =
        ["Array", "Point", "Rectangle", "Geometry"].contains(&element.name.trim_start_matches("mx"));
    (is_known && ROLES.contains(&element.attributes.get("as")?)).then_some(element)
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
    let mut point_markup =
        markup.into_iter().flat_map(Element::elements).filter(|child| child.name == "mxPoint");
    for point in points {
        write_part(
            writer,
            spelling.dialect.names().point,
            &[point.x, point.y],
            "",
            point_markup.next(),
            spelling,
        );
    }
    let children = markup.into_iter().flat_map(|markup| &markup.children);
    writer.nodes(children.filter(|node| !matches!(node, Node::Element(child) if child.name == "mxPoint")));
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
