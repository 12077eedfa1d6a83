//! The shapes that the format names without a library.

mod boxes;
mod containers;
mod curved;
mod pictures;
mod polygons;
mod solids;
mod uml;

pub(crate) use boxes::{partial_outline, plain_box, rectangle, symbols};
pub(crate) use containers::{header_area, swimlane};
pub(crate) use curved::{cloud, wavy_bottom};
pub(crate) use polygons::{diamond, hexagon, note};
pub(crate) use solids::{cube_outline, iso_cube};
pub(crate) use uml::{envelope, plain_radius};

use crate::{Warning, prelude::*};

pub(crate) const TABLES: &[&[Builtin]] = &[
    boxes::SHAPES,
    containers::SHAPES,
    curved::SHAPES,
    pictures::SHAPES,
    polygons::SHAPES,
    solids::SHAPES,
    uml::SHAPES,
];

/// Stands in for a shape that is not available: a box in the cell's colours that names it.
pub(crate) fn missing_shape(p: &mut Painter, warning: &Warning) {
    let (w, h) = p.size();
    if p.pen.fill.is_none() && p.pen.stroke.is_none() {
        p.stroke_color(rgb(0x8a8f98)).pen.dashed = true;
    }
    rectangle(p, w, h);
    p.caption(area(0., 0., w, h), warning.clone());
}
