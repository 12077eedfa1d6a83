//! Edges that have a width of their own: block arrows and double lines.

use edgewise_shapes::ResolvedStyle;
use kurbo::{BezPath, PathEl, Point, Vec2};

use crate::polyline::{direction, left_of};

/// The head of a block arrow.
#[derive(Debug, Clone, Copy)]
struct Head {
    length: f64,
    width: f64,
}

/// A strip along a route.
#[derive(Debug, Clone, Copy)]
pub(super) struct Band {
    pub(super) width: f64,
    /// The gap between the route's ends and the strip's.
    inset: f64,
    heads: [Option<Head>; 2],
    /// Whether it is only its two sides.
    pub(super) open: bool,
    pub(super) rounded: bool,
    /// Whether it ignores the bends.
    direct: bool,
}

impl Band {
    pub(super) fn of(style: &ResolvedStyle) -> Option<Self> {
        let line = style.pen().width;
        let width = |default: f64| style.number_or("width", default) + (line - 1.0).max(0.0);
        let plain = Self {
            width: 10.0,
            inset: 0.0,
            heads: [None; 2],
            open: false,
            rounded: style.flag("rounded"),
            direct: false,
        };
        let with_heads = |width: f64, head_width: &dyn Fn(&str) -> f64| {
            let heads = [["startArrow", "startSize", "startWidth"], ["endArrow", "endSize", "endWidth"]];
            let head = |[marker, size, key]: [&str; 3]| {
                style.get(marker).map(|_| Head {
                    length: style.number_or(size, 6.0) * 3.0 + line,
                    width: head_width(key) + line,
                })
            };
            Self { width, inset: line / 2.0, heads: heads.map(head), ..plain }
        };
        Some(match style.shape() {
            "link" => Self { width: width(4.0), open: true, ..plain },
            "flexArrow" => with_heads(width(10.0), &|key| width(10.0) + style.number_or(key, 20.0)),
            "arrowConnector" => with_heads(10.0, &|_| 30.0),
            "arrow" => Self {
                heads: [None, Some(Head { length: 30.0, width: 30.0 })],
                rounded: false,
                direct: true,
                ..plain
            },
            _ => return None,
        })
    }

    /// The outline along `points`, of which there are at least two.
    pub(super) fn outline(&self, points: &[Point]) -> BezPath {
        let ends = [points[0], points[points.len() - 1]];
        let mut points = if self.direct { ends.to_vec() } else { points.to_vec() };
        let mut path = BezPath::new();
        // Up the left side and around the target, then the same the other way.
        for [behind, ahead] in [self.heads, [self.heads[1], self.heads[0]]] {
            let heading = direction(points[0], points[1]);
            let start = points[0] + heading * self.margin(behind) + left_of(heading) * self.width / 2.0;
            path.push(if self.open || path.elements().is_empty() {
                PathEl::MoveTo(start)
            } else {
                PathEl::LineTo(start)
            });
            for bend in points.windows(3) {
                self.append_bend(
                    &mut path,
                    bend[1],
                    direction(bend[0], bend[1]),
                    direction(bend[1], bend[2]),
                );
            }
            points.reverse();
            let heading = direction(points[1], points[0]);
            let (neck, left) = (points[0] - heading * self.margin(ahead), left_of(heading) / 2.0);
            path.line_to(neck + left * self.width);
            if let Some(head) = ahead {
                let corners =
                    [neck + left * head.width, points[0] - heading * self.inset, neck - left * head.width];
                corners.into_iter().for_each(|corner| path.line_to(corner));
            }
        }
        if !self.open {
            path.close_path();
        }
        path
    }

    fn margin(&self, head: Option<Head>) -> f64 {
        self.inset + head.map_or(0.0, |head| head.length)
    }

    /// Takes the left side around a bend. Only the outside of a bend is rounded.
    fn append_bend(&self, path: &mut BezPath, bend: Point, before: Vec2, after: Vec2) {
        let halfway = before + after;
        if halfway.hypot() < 1e-9 {
            return;
        }
        // A hairpin's mitre is cut short.
        let cosine = (halfway.hypot() / 2.0).max(if self.rounded { 0.1 } else { 0.06 });
        let mitre = left_of(halfway.normalize()) * (self.width / 2.0 / cosine);
        if self.rounded && before.cross(after) > 1e-9 {
            path.line_to(bend - mitre + left_of(before) * self.width);
            path.quad_to(bend + mitre, bend - mitre + left_of(after) * self.width);
        } else {
            path.line_to(bend + mitre);
        }
    }
}
