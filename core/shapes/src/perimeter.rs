//! Where a floating edge meets a shape.

use kurbo::{Point, Rect, Vec2};

use crate::{Direction, Frame, outline::points};

/// Lets a line through a corner meet one of its sides despite rounding.
const SLACK: f64 = 1e-6;

/// The kinds of outline that `perimeter=` can name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Perimeter {
    Rectangle,
    Orthogonal,
    Callout,
    Ellipse,
    Center,
    Lifeline,
    Backbone,
    Rhombus,
    Triangle,
    Hexagon,
    SizedHexagon,
    Parallelogram,
    Trapezoid,
    Step,
}

impl Perimeter {
    pub(crate) fn parse(name: &str) -> Option<Self> {
        Some(match name {
            "rectanglePerimeter" => Self::Rectangle,
            "orthogonalPerimeter" => Self::Orthogonal,
            "calloutPerimeter" => Self::Callout,
            "ellipsePerimeter" => Self::Ellipse,
            "centerPerimeter" => Self::Center,
            "lifelinePerimeter" => Self::Lifeline,
            "backbonePerimeter" => Self::Backbone,
            "rhombusPerimeter" => Self::Rhombus,
            "trianglePerimeter" => Self::Triangle,
            "hexagonPerimeter" => Self::Hexagon,
            "hexagonPerimeter2" => Self::SizedHexagon,
            "parallelogramPerimeter" => Self::Parallelogram,
            "trapezoidPerimeter" => Self::Trapezoid,
            "stepPerimeter" => Self::Step,
            _ => return None,
        })
    }

    /// The point for an edge that comes from `from`, in the frame's coordinates.
    pub(crate) fn point(self, frame: &Frame, from: Point, orthogonal: bool) -> Point {
        let (bounds, style) = (frame.bounds(), frame.style);
        match self {
            Self::Rectangle => on_rectangle(bounds, from, orthogonal),
            Self::Orthogonal => on_rectangle(bounds, from, true),
            Self::Callout => {
                on_rectangle(frame.inset(0.0, 0.0, 0.0, style.number_or("size", 30.0)), from, orthogonal)
            }
            Self::Ellipse => on_ellipse(bounds, from, orthogonal),
            Self::Triangle => frame.turn() * on_triangle(frame, frame.turn().inverse() * from, orthogonal),
            Self::Rhombus if from == bounds.center() => Point::new(from.x, frame.h),
            Self::Center => bounds.center(),
            Self::Lifeline => {
                let x = beside(frame.w / 2.0, from.x, style.pen().width);
                Point::new(x, from.y.max(style.number_or("size", 40.0)).min(frame.h))
            }
            Self::Backbone => {
                let width = style.pen().width + style.number("backboneSize").map_or(0.0, |size| size - 2.0);
                if style.direction().is_vertical() {
                    Point::new(beside(frame.w / 2.0, from.x, width), from.y.max(0.0).min(frame.h))
                } else {
                    Point::new(from.x.max(0.0).min(frame.w), beside(frame.h / 2.0, from.y, width))
                }
            }
            _ => self.on_polygon(frame, from, orthogonal).unwrap_or(bounds.center()),
        }
    }

    fn corners(self, frame: &Frame) -> Vec<Point> {
        let (w, h) = frame.own_size().into();
        let slant = |share: f64, most: f64| {
            if frame.style.flag("fixedSize") {
                frame.style.number_or("size", 20.0).min(most).max(0.0)
            } else {
                w * frame.style.number_or("size", share).clamp(0.0, 1.0)
            }
        };
        let hexagon = |s: f64| points![s, 0; w - s, 0; w, h / 2.0; w - s, h; s, h; 0, h / 2.0].to_vec();
        match self {
            Self::Hexagon => hexagon(w / 4.0),
            Self::SizedHexagon => hexagon(slant(0.25, w)),
            Self::Parallelogram => {
                let s = slant(0.2, if frame.style.direction().is_vertical() { w } else { w / 2.0 });
                points![s, 0; w, 0; w - s, h; 0, h].to_vec()
            }
            Self::Trapezoid => {
                let s = slant(0.2, w / 2.0);
                points![s, 0; w - s, 0; w, h; 0, h].to_vec()
            }
            Self::Step => {
                let s = slant(0.2, w);
                points![0, 0; w - s, 0; w, h / 2.0; w - s, h; 0, h; s, h / 2.0].to_vec()
            }
            _ => points![w / 2.0, 0; w, h / 2.0; w / 2.0, h; 0, h / 2.0].to_vec(),
        }
    }

    fn on_polygon(self, frame: &Frame, from: Point, orthogonal: bool) -> Option<Point> {
        let corners: Vec<_> = self.corners(frame).into_iter().map(|corner| frame.turn() * corner).collect();
        let center = frame.bounds().center();
        let (over, level) = ((0.0..=frame.w).contains(&from.x), (0.0..=frame.h).contains(&from.y));
        let is_sized = !matches!(self, Self::Rhombus | Self::Hexagon);
        let aim = match (orthogonal, over, level) {
            (true, true, _) => Point::new(from.x, center.y),
            (true, false, true) => Point::new(center.x, from.y),
            (true, false, false) if is_sized => Point::new(center.x, from.y),
            _ => center,
        };
        // An edge on a rhombus's axis always takes its tip, even from inside.
        let takes_tip = self == Self::Rhombus && (from.x == center.x || from.y == center.y);
        let (aim, reaches_back) = (if takes_tip { center } else { aim }, takes_tip || self == Self::Hexagon);
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        let hits =
            sides.filter_map(|(a, b)| crossing(from, aim, *a, *b)).filter(|t| reaches_back || *t >= -SLACK);
        hits.min_by(f64::total_cmp).map(|t| from.lerp(aim, t))
    }
}

/// Where the line from `from` to `aim` crosses a side, as a share of the way: at most 1, and negative behind `from`.
fn crossing(from: Point, aim: Point, a: Point, b: Point) -> Option<f64> {
    let (ray, side, reach) = (aim - from, b - a, a - from);
    let (along_ray, along_side) = (reach.cross(side) / ray.cross(side), reach.cross(ray) / ray.cross(side));
    (along_ray.is_finite() && along_ray <= 1.0 + SLACK && (-SLACK..=1.0 + SLACK).contains(&along_side))
        .then_some(along_ray)
}

/// In the triangle's own coordinates, where its base is on the left.
fn on_triangle(frame: &Frame, from: Point, orthogonal: bool) -> Point {
    let own = frame.own_size().to_rect();
    let (center, away) = (own.center(), from - own.center());
    let (over, level) = ((0.0..=own.x1).contains(&from.x), (0.0..=own.y1).contains(&from.y));
    // The very centre counts as coming from the right or from below.
    if from == center && matches!(frame.style.direction(), Direction::West | Direction::North) {
        return Point::new(0.0, center.y);
    }
    if away.y.abs() * own.x1 < -away.x * own.y1 {
        let radial = center.y - away.y * center.x / away.x;
        return Point::new(0.0, if orthogonal && level { from.y } else { radial });
    }
    // From inside the box, an orthogonal edge runs level on the page, whichever way the triangle points.
    let aim = match (orthogonal, over, level) {
        (true, true, true) if frame.style.direction().is_vertical() => Point::new(from.x, center.y),
        (true, _, true) => Point::new(0.0, from.y),
        (true, true, false) => Point::new(from.x, center.y),
        _ => center,
    };
    let corner = Point::new(0.0, if away.y <= 0.0 { 0.0 } else { own.y1 });
    let hit = crossing(from, aim, corner, Point::new(own.x1, center.y)).filter(|t| *t >= -SLACK);
    hit.map_or(aim, |t| from.lerp(aim, t))
}

/// The near side of a line of some width.
fn beside(middle: f64, from: f64, width: f64) -> f64 {
    if from < middle { middle - width / 2.0 } else { middle + width / 2.0 - 1.0 }
}

fn on_rectangle(bounds: Rect, from: Point, orthogonal: bool) -> Point {
    let ray = if from == bounds.center() { Vec2::new(1.0, 0.0) } else { from - bounds.center() };
    let scale = (bounds.width() / ray.x.abs()).min(bounds.height() / ray.y.abs()) / 2.0;
    let radial = bounds.center() + ray * if scale.is_finite() { scale } else { 0.0 };
    let nearest = Point::new(from.x.max(bounds.x0).min(bounds.x1), from.y.max(bounds.y0).min(bounds.y1));
    match (orthogonal, nearest == from) {
        (false, _) => radial,
        (true, true) if from.x > bounds.x0 && from.x < bounds.x1 => Point::new(from.x, radial.y),
        (true, _) => nearest,
    }
}

fn on_ellipse(bounds: Rect, from: Point, orthogonal: bool) -> Point {
    let (center, radii) = (bounds.center(), bounds.size().to_vec2() / 2.0);
    let away = from - center;
    // The format aims in whole units.
    let ray = away.trunc();
    if ray == Vec2::ZERO {
        return from;
    }
    let half_chord = |radius: f64, share: f64| radius * (1.0 - share * share).max(0.0).sqrt();
    let side = |position: f64| if position <= 0.0 { -1.0 } else { 1.0 };
    if orthogonal && ray.x != 0.0 {
        if away.y.abs() <= radii.y {
            return Point::new(center.x + side(from.x) * half_chord(radii.x, away.y / radii.y), from.y);
        }
        if away.x.abs() <= radii.x {
            return Point::new(from.x, center.y + side(from.y) * half_chord(radii.y, away.x / radii.x));
        }
    }
    let scale = (ray.x / radii.x).hypot(ray.y / radii.y).recip();
    center + ray * if scale.is_finite() { scale } else { 0.0 }
}
