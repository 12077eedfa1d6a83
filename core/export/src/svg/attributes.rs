//! Colours, transforms and paths as SVG spells them.

use std::fmt::{self, Display, Write};

use edgewise_display::Color;
use kurbo::{Affine, BezPath, PathEl, Point};

use crate::markup::Number;

/// A colour attribute, with its opacity attribute if that is needed.
pub(super) struct Ink(pub(super) &'static str, pub(super) Color);

impl Display for Ink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(name, Color { r, g, b, a }) = *self;
        write!(f, r##" {name}="#{r:02x}{g:02x}{b:02x}""##)?;
        if a < 255 {
            write!(f, r#" {}-opacity="{:.3}""#, name.trim_end_matches("-color"), f64::from(a) / 255.0)?;
        }
        Ok(())
    }
}

/// A transform attribute.
pub(super) struct Matrix(pub(super) &'static str, pub(super) Affine);

impl Display for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let coefficients = self.1.as_coeffs();
        let [a, b, c, d, x, y] = coefficients.map(Number);
        if coefficients[..4] == [1.0, 0.0, 0.0, 1.0] {
            write!(f, r#" {}="translate({x} {y})""#, self.0)
        } else {
            write!(f, r#" {}="matrix({a} {b} {c} {d} {x} {y})""#, self.0)
        }
    }
}

pub(super) struct PathData<'a>(pub(super) &'a BezPath);

impl Display for PathData<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut command = |letter: char, points: &[Point]| {
            f.write_char(letter)?;
            points.iter().enumerate().try_for_each(|(index, point)| {
                write!(f, "{}{} {}", if index > 0 { " " } else { "" }, Number(point.x), Number(point.y))
            })
        };
        self.0.iter().try_for_each(|element| match element {
            PathEl::MoveTo(to) => command('M', &[to]),
            PathEl::LineTo(to) => command('L', &[to]),
            PathEl::QuadTo(control, to) => command('Q', &[control, to]),
            PathEl::CurveTo(first, second, to) => command('C', &[first, second, to]),
            PathEl::ClosePath => command('Z', &[]),
        })
    }
}
