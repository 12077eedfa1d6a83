//! Places on a shape where an edge can be pinned.

use kurbo::{BezPath, ParamCurve, PathSeg, Point, Size, Vec2};

use crate::style::parse_rows;

const MOST_POINTS: usize = 256;
const MOST_FROM_OUTLINE: usize = 24;

/// The corners and quarters of a box.
#[rustfmt::skip]
pub(crate) const BOX: &[(f64, f64)] = &[
    (0.0, 0.0), (0.25, 0.0), (0.5, 0.0), (0.75, 0.0), (1.0, 0.0), (1.0, 0.25), (1.0, 0.5), (1.0, 0.75),
    (1.0, 1.0), (0.75, 1.0), (0.5, 1.0), (0.25, 1.0), (0.0, 1.0), (0.0, 0.75), (0.0, 0.5), (0.0, 0.25),
];
/// The corners and middles of a box.
pub(crate) const COMPASS: &[(f64, f64)] =
    &[(0.0, 0.0), (0.5, 0.0), (1.0, 0.0), (1.0, 0.5), (1.0, 1.0), (0.5, 1.0), (0.0, 1.0), (0.0, 0.5)];

/// A place where an edge can be pinned, in the terms of an edge's style.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ConnectionPoint {
    /// `exitX` and `exitY`: fractions of the shape's own box, before direction, flips and rotation.
    pub fraction: Point,
    /// `exitDx` and `exitDy`.
    pub offset: Vec2,
    /// `exitPerimeter`: whether the point is carried to the perimeter.
    pub on_perimeter: bool,
    /// The name that a stencil gives it.
    pub name: Option<String>,
}

impl ConnectionPoint {
    /// A point with no offset and no name.
    pub fn new(fraction: Point, on_perimeter: bool) -> Self {
        Self { fraction, offset: Vec2::ZERO, on_perimeter, name: None }
    }

    /// Reads the value of `points`: `[[x, y, perimeter, dx, dy], ...]`, where the last three may be left out.
    pub(crate) fn parse_list(text: &str) -> Vec<Self> {
        let point = |row: Vec<f64>| {
            let point = Self::new(Point::new(*row.first()?, *row.get(1)?), row.get(2) != Some(&0.0));
            let or_zero = |index| row.get(index).copied().unwrap_or(0.0);
            Some(Self { offset: Vec2::new(or_zero(3), or_zero(4)), ..point })
        };
        parse_rows(text).filter_map(point).take(MOST_POINTS).collect()
    }

    /// The corners of an outline and the middles of its sides, unless it is too intricate for that to help.
    pub(crate) fn along(outline: &BezPath, size: Size) -> Option<Vec<Self>> {
        let spacing = size.min_side() / 8.0;
        let mut places: Vec<Point> = Vec::new();
        let ends = outline.segments().flat_map(|side: PathSeg| [side.start(), side.end()]);
        for place in ends.chain(outline.segments().map(|side| side.eval(0.5))) {
            if places.iter().all(|other| other.distance(place) > spacing) {
                places.push(place);
            }
            if places.len() > MOST_FROM_OUTLINE {
                return None;
            }
        }
        let share = |part: f64, whole: f64| (part / whole * 1000.0).round() / 1000.0;
        let fraction = |at: &Point| Point::new(share(at.x, size.width), share(at.y, size.height));
        (spacing > 0.0 && places.len() > 2)
            .then(|| places.iter().map(|at| Self::new(fraction(at), false)).collect())
    }
}
