//! Lines as ribbons half a pixel wider than the stroke on each side.
//!
//! A segment takes two triangles. Parts overlap only at sharp or round joins, which shows on no opaque or thin line.

use std::f64::consts::PI;

use edgewise_display::Color;
use kurbo::{Cap, Join, Point, Size, Vec2};

use super::{Mesh, Vertex};

/// Under this width, round ends and joins cannot be told from square ones.
const THIN: f64 = 1.5;

/// How a line is drawn, in pixels.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Pen {
    pub(crate) width: f64,
    pub(crate) color: Color,
    pub(crate) join: Join,
    pub(crate) miter_limit: f64,
    pub(crate) caps: [Cap; 2],
}

/// Adds a polyline with no repeated points.
pub(crate) fn ribbon(mesh: &mut Mesh, points: &[Point], closed: bool, pen: &Pen) {
    if let [dot] = *points {
        if pen.caps[0] != Cap::Butt {
            ribbon(mesh, &[dot, dot + Vec2::new(0.01, 0.0)], false, pen);
        }
        return;
    }
    if let ([from, to], [Cap::Butt, Cap::Butt]) = (points, pen.caps) {
        let (along, size) = ((*to - *from).normalize(), Size::new(from.distance(*to) + 1.0, pen.width + 1.0));
        return mesh.slab(*from - along / 2.0 - along.turn_90() * size.height / 2.0, along, size, pen.color);
    }
    let count = points.len();
    let segment = |index: usize| {
        let side = points[(index + 1) % count] - points[index];
        let length = side.hypot2().sqrt();
        Segment { direction: side / length, length }
    };
    let mut ribbon = Ribbon { mesh, pen, reach: pen.width / 2.0 + 0.5, behind: 1.0, ahead: 1.0 };
    let mut before = segment(0);
    let (closing, mut pair) = if closed {
        let (closing, pair) = ribbon.corner(points[0], segment(count - 1), before);
        (Some(closing), pair)
    } else {
        let length = (0..count - 1).map(|index| segment(index).length).sum();
        (None, ribbon.start(points[0], before.direction, length))
    };
    for (index, &point) in points.iter().enumerate().take(count - usize::from(!closed)).skip(1) {
        let after = segment(index);
        if !closed {
            ribbon.advance(before.length);
        }
        let (end, next) = ribbon.corner(point, before, after);
        ribbon.mesh.join(pair, end);
        (pair, before) = (next, after);
    }
    let end = closing.unwrap_or_else(|| ribbon.end(points[count - 1], before));
    ribbon.mesh.join(pair, end);
}

#[derive(Clone, Copy)]
struct Segment {
    direction: Vec2,
    length: f64,
}

struct Ribbon<'a> {
    mesh: &'a mut Mesh,
    pen: &'a Pen,
    /// From the middle to where coverage ends.
    reach: f64,
    /// How far the ribbon goes on behind and ahead of the pen. Straight ends fade over their last pixel.
    behind: f64,
    ahead: f64,
}

impl Ribbon<'_> {
    fn advance(&mut self, distance: f64) {
        self.behind += distance;
        self.ahead -= distance;
    }

    /// A vertex on one edge (`side` is 1 or -1) or in the middle (0).
    fn vertex(&mut self, position: Point, side: f64) -> u32 {
        let values = [self.reach * (1.0 + side), self.reach * (1.0 - side), self.behind, self.ahead];
        self.mesh.vertex(Vertex::new(position, values, self.pen.color))
    }

    fn pair(&mut self, point: Point, normal: Vec2) -> [u32; 2] {
        [self.vertex(point + normal * self.reach, 1.0), self.vertex(point - normal * self.reach, -1.0)]
    }

    /// How far a straight end reaches past its point. A round end has none.
    fn overhang(&self, cap: Cap) -> Option<f64> {
        match cap {
            Cap::Butt => Some(0.5),
            Cap::Square => Some(self.reach),
            Cap::Round => (self.pen.width < THIN).then_some(0.5 + self.pen.width * PI / 8.0),
        }
    }

    fn start(&mut self, point: Point, direction: Vec2, length: f64) -> [u32; 2] {
        let [start, end] = self.pen.caps.map(|cap| self.overhang(cap));
        self.behind = if start.is_some() { 0.0 } else { 1.0 };
        self.ahead = start.unwrap_or(0.0) + length + end.unwrap_or(1.0);
        let pair = self.pair(point - direction * start.unwrap_or(0.0), direction.turn_90());
        match start {
            Some(overhang) => self.advance(overhang),
            None => self.round_end(point, pair, direction.turn_90(), PI),
        }
        pair
    }

    fn end(&mut self, point: Point, last: Segment) -> [u32; 2] {
        let overhang = self.overhang(self.pen.caps[1]);
        self.advance(last.length + overhang.unwrap_or(0.0));
        let pair = self.pair(point + last.direction * overhang.unwrap_or(0.0), last.direction.turn_90());
        if overhang.is_none() {
            self.round_end(point, pair, last.direction.turn_90(), -PI);
        }
        pair
    }

    fn round_end(&mut self, point: Point, pair: [u32; 2], normal: Vec2, sweep: f64) {
        let centre = self.centre(point, &[pair]);
        let last = self.vertex(point - normal * self.reach, 1.0);
        self.fan(centre, [pair[0], last], self.arc(point, normal, sweep), 1.0);
    }

    /// A vertex in the middle of these pairs, with slivers that keep rounding from opening a crack beside it.
    fn centre(&mut self, point: Point, pairs: &[[u32; 2]]) -> u32 {
        let centre = self.vertex(point, 0.0);
        self.mesh.indices.extend(pairs.iter().flat_map(|&[left, right]| [left, centre, right]));
        centre
    }

    /// The points inside an arc that starts at `normal`.
    fn arc(&self, centre: Point, normal: Vec2, sweep: f64) -> impl Iterator<Item = Point> + use<> {
        let (reach, start) = (self.reach, normal.atan2());
        let steps = (sweep.abs() * (reach * 1.5).sqrt()).ceil().min(512.0);
        (1..steps as u32)
            .map(move |step| centre + Vec2::from_angle(start + sweep * f64::from(step) / steps) * reach)
    }

    fn fan(&mut self, centre: u32, [mut from, last]: [u32; 2], rim: impl Iterator<Item = Point>, side: f64) {
        for point in rim {
            let to = self.vertex(point, side);
            self.mesh.indices.extend([centre, from, to]);
            from = to;
        }
        self.mesh.indices.extend([centre, from, last]);
    }

    /// The pairs that end one segment and start the next.
    fn corner(&mut self, point: Point, before: Segment, after: Segment) -> ([u32; 2], [u32; 2]) {
        let (sine, cosine) = (before.direction.cross(after.direction), before.direction.dot(after.direction));
        let normals = [before.direction.turn_90(), after.direction.turn_90()];
        let miter = (normals[0] + normals[1]) / (1.0 + cosine).max(1e-9);
        let stretch = (2.0 / (1.0 + cosine).max(1e-9)).sqrt();
        let pointed = (self.pen.join == Join::Miter && stretch <= self.pen.miter_limit)
            || (stretch - 1.0) * self.reach < 0.1
            || (self.pen.width < THIN && stretch < 1.5);
        let inner_corner = self.reach * sine.abs() / (1.0 + cosine).max(1e-9);
        if pointed && inner_corner <= before.length.min(after.length) {
            let pair = self.pair(point, miter);
            return (pair, pair);
        }
        let pairs = normals.map(|normal| self.pair(point, normal));
        let centre = self.centre(point, &pairs);
        let (outer, side) = if sine > 0.0 { (1, -1.0) } else { (0, 1.0) };
        let ends = pairs.map(|pair| pair[outer]);
        if pointed {
            self.fan(centre, ends, [point + miter * side * self.reach].into_iter(), side);
        } else {
            let sweep = if self.pen.join == Join::Round { -side * sine.abs().atan2(cosine) } else { 0.0 };
            self.fan(centre, ends, self.arc(point, normals[0] * side, sweep), side);
        }
        (pairs[0], pairs[1])
    }
}
