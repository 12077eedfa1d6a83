//! Rectangles whose corners are cut, rounded, scooped or folded.

use Corner::{Fold, Round, Scoop, Snip, Square};

use super::basic::border;
use crate::prelude::*;

pub(super) const SHAPES: &[Builtin] = &[
    boxed("rect", |p, _, _| adjustable(p, None)).pins(BOX).sample(
        120,
        60,
        "rectStyle=snip;size=10;rectOutline=double;",
    ),
    boxed("octagon2", |p, _, _| fixed(p, [Snip; 4])).sample(100, 100, "dx=15;"),
    boxed("diag_snip_rect", |p, _, _| fixed(p, [Snip, Square, Snip, Square])).sample(100, 60, "dx=6;"),
    boxed("diag_round_rect", |p, _, _| fixed(p, [Round, Square, Round, Square])).sample(100, 60, "dx=6;"),
    boxed("corner_round_rect", |p, _, _| fixed(p, [Round, Square, Square, Square])).sample(100, 60, "dx=6;"),
    boxed("three_corner_round_rect", |p, _, _| fixed(p, [Round, Round, Round, Square]))
        .sample(100, 60, "dx=6;"),
    boxed("plaque", |p, _, _| fixed(p, [Scoop; 4])).sample(100, 60, "dx=6;"),
    boxed("plaque_frame", |p, w, h| {
        let d = border(p, 0.25);
        let plaque = Cornered { w, h, corners: [Scoop; 4], size: d, sides: [true; 4] };
        let (near, r) = (2. * d, 2. * d);
        let hole = path![M d, near; A r, r, 0, 0, near, d; H w - near; A r, r, 0, 0, w - d, near; V h - near;
            A r, r, 0, 0, w - near, h - d; H near; A r, r, 0, 0, d, h - near; Z];
        p.shape(pierced(plaque.outline(0.), hole));
    })
    .sample(100, 60, "dx=10;"),
];

#[derive(Clone, Copy, PartialEq)]
enum Corner {
    Square,
    Round,
    Scoop,
    Snip,
    Fold,
}

impl Corner {
    fn parse(name: &str) -> Option<Self> {
        let names =
            [("square", Square), ("rounded", Round), ("invRound", Scoop), ("snip", Snip), ("fold", Fold)];
        names.into_iter().find(|known| known.0 == name).map(|known| known.1)
    }
}

/// Corners count clockwise from the top left, and each side follows the corner of the same index.
struct Cornered {
    w: f64,
    h: f64,
    corners: [Corner; 4],
    size: f64,
    sides: [bool; 4],
}

impl Cornered {
    /// From coordinates in which a corner is the top left one.
    fn placement(&self, index: usize) -> Affine {
        let origin = points![0, 0; self.w, 0; self.w, self.h; 0, self.h][index];
        let (cos, sin) = [RIGHTWARD, DOWNWARD, LEFTWARD, UPWARD][index];
        Affine::new([cos, sin, -sin, cos, origin.x, origin.y])
    }

    /// The way round one corner, `inset` inside the outline. Next to a missing side it is square and reaches the edge.
    fn corner(&self, index: usize, inset: f64) -> BezPath {
        let (before, after) = (self.sides[(index + 3) % 4], self.sides[index]);
        let (i, s) = (inset, self.size);
        let (near, far, r) = (s + i / 2., s + i, s - i / 2.);
        self.placement(index)
            * match if before && after { self.corners[index] } else { Square } {
                Square => path![M if before { i } else { 0. }, if after { i } else { 0. }],
                Round => path![M i, near; A r, r, 0, 1, near, i],
                Scoop => path![M i, far; A far, far, 0, 0, far, i],
                Snip => path![M i, near, near, i],
                Fold if inset == 0. => path![M 0, s, s, 0],
                Fold => path![M i, far; H far; V i],
            }
    }

    /// The way along some corners in turn.
    fn through(&self, corners: impl Iterator<Item = usize>, inset: f64) -> BezPath {
        corners.map(|index| self.corner(index % 4, inset)).fold(BezPath::new(), chained)
    }

    fn outline(&self, inset: f64) -> BezPath {
        closed(self.through(0..4, inset))
    }

    /// The corners of each unbroken run of sides, where some side is missing.
    fn runs(&self) -> impl Iterator<Item = std::ops::RangeInclusive<usize>> {
        let starts = (0..4).filter(|index| self.sides[*index] && !self.sides[(index + 3) % 4]);
        starts.map(|start| start..=start + (start..start + 3).take_while(|side| self.sides[side % 4]).count())
    }

    /// The sides that are there: as one line, or as a band `inset` wide.
    fn border(&self, inset: Option<f64>) -> BezPath {
        if !self.sides.contains(&false) {
            return inset
                .map_or_else(|| self.outline(0.), |inset| pierced(self.outline(0.), self.outline(inset)));
        }
        join(self.runs().map(|run| {
            let outer = self.through(run.clone(), 0.);
            match inset {
                Some(inset) => closed(chained(outer, self.through(run, inset).reverse_subpaths())),
                None => outer,
            }
        }))
    }

    fn folds(&self) -> BezPath {
        let is_folded =
            |index: &usize| self.corners[*index] == Fold && self.sides[*index] && self.sides[(index + 3) % 4];
        join(
            (0..4)
                .filter(is_folded)
                .map(|index| self.placement(index) * path![M 0, self.size; H self.size; V 0]),
        )
    }
}

/// One path after another, with a line between them.
fn chained(mut path: BezPath, next: BezPath) -> BezPath {
    for element in next {
        match element {
            kurbo::PathEl::MoveTo(to) => extend_to(&mut path, to),
            _ => path.push(element),
        }
    }
    path
}

fn fixed(p: &mut Painter, corners: [Corner; 4]) {
    let (w, h) = p.size();
    let size = 2. * p.handle((0., 0.), [("dx", 0.5, w.min(h) / 4., (2., 0.))])[0];
    p.shape(Cornered { w, h, corners, size, sides: [true; 4] }.outline(0.));
}

/// A rectangle with every corner and side up to the style. `doubled` forces an inner line at that distance.
pub(super) fn adjustable(p: &mut Painter, doubled: Option<f64>) {
    let (style, (w, h)) = (p.style, p.size());
    let half = w.min(h) / 2.;
    let unit = if style.flag_or("absoluteCornerSize", true) { 1. } else { half / 50. };
    let size = unit * p.handle((0., 0.), [("size", 10., half / unit, (unit, unit))])[0];
    let indent = (unit * doubled.unwrap_or(p.param("indent", 2., w))).min(half - size);
    let corner = |key| style.get(key).and_then(Corner::parse);
    let corners = ["topLeftStyle", "topRightStyle", "bottomRightStyle", "bottomLeftStyle"]
        .map(|key| corner(key).or(corner("rectStyle")).unwrap_or(Square));
    let sides = ["top", "right", "bottom", "left"].map(|key| style.flag_or(key, true));
    let figure = Cornered { w, h, corners, size, sides };

    let kind = if doubled.is_some() { "double" } else { style.text_or("rectOutline", "single") };
    if kind == "frame" {
        p.shape(figure.border(Some(indent)));
    } else if sides.contains(&true) {
        p.fill(figure.outline(0.));
        p.scoped(|p| {
            let direction = style.text_or("gradientDirection2", "south");
            p.fill_color(style.color("fillColor2"))
                .pen
                .set_gradient(style.color("gradientColor2"), direction);
            p.fill(figure.outline(indent));
        });
        p.stroke(figure.border(None));
        if kind == "double" {
            let whole = !sides.contains(&false);
            p.stroke(if whole {
                figure.outline(indent)
            } else {
                join(figure.runs().map(|run| figure.through(run, indent)))
            });
        }
    }
    p.stroke(figure.folds());
}
