//! The shapes that the format names without a library.

use std::sync::Arc;

use crate::{
    Painter, Shape, Warning,
    connection::{BOX, COMPASS},
    outline::{ellipse, points, polygon, rect},
    shape::{Builtin, boxed},
};

const SHAPES: &[Builtin] = &[
    boxed("label", rectangle).pins(BOX),
    boxed("rectangle", rectangle).pins(BOX),
    boxed("rect", rectangle).pins(BOX),
    boxed("ellipse", |p| p.shape(ellipse(0.0, 0.0, p.size().0, p.size().1))).pins(COMPASS),
    boxed("rhombus", |p| {
        let (w, h) = p.size();
        p.shape(polygon(&points![w / 2.0, 0; w, h / 2.0; w / 2.0, h; 0, h / 2.0]));
    })
    .label(|frame| frame.bounds()),
];

pub(crate) fn all() -> impl Iterator<Item = (String, Arc<dyn Shape>)> {
    SHAPES.iter().map(|shape| (shape.name.to_owned(), Arc::new(*shape) as _))
}

fn rectangle(p: &mut Painter) {
    p.shape(rect(0.0, 0.0, p.size().0, p.size().1));
}

pub(crate) fn placeholder(p: &mut Painter, warning: Warning) {
    rectangle(p);
    p.warn(warning);
}
