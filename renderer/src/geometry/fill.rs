//! Areas as triangles from lyon, with a fringe one pixel wide in which coverage falls to nothing.

use kurbo::{Point, Vec2};
use lyon::tessellation::{BuffersBuilder, FillOptions, FillTessellator, FillVertex, VertexBuffers};
use rustc_hash::FxHashSet;

use super::{Contours, Mesh, Vertex};

/// How far a vertex may move to make room for the fringe.
const LONGEST_STEP: f64 = 12.0;

/// Fills contours by the non-zero rule, reusing its memory.
#[derive(Default)]
pub(crate) struct Filler {
    tessellator: FillTessellator,
    triangles: VertexBuffers<Point, u32>,
    /// The sides that only one triangle has.
    rim: Vec<[u32; 2]>,
    outward: Vec<Vec2>,
    /// The shortest side at each vertex.
    shortest: Vec<f64>,
}

impl Filler {
    /// Adds the area. `vertex` is given each position and its coverage. Under a stroke it need not be `smooth`.
    pub(crate) fn fill(
        &mut self,
        mesh: &mut Mesh,
        contours: &Contours,
        smooth: bool,
        vertex: impl Fn(Point, f64) -> Vertex,
    ) {
        self.triangles.clear();
        self.rim.clear();
        if let Some(ring) = contours.convex() {
            self.split_convex(ring);
        } else if self.split(contours) && smooth {
            self.find_rim();
        }
        let first = mesh.vertices.len() as u32;
        mesh.indices.extend(self.triangles.indices.iter().map(|index| first + index));
        if !smooth {
            return mesh.vertices.extend(self.triangles.vertices.iter().map(|&point| vertex(point, 1.0)));
        }
        self.find_outward();
        let corners = self.triangles.vertices.iter().zip(&self.outward);
        mesh.vertices.extend(corners.clone().map(|(&point, &out)| vertex(point - out, 1.0)));
        let outer = mesh.vertices.len() as u32;
        mesh.vertices.extend(corners.map(|(&point, &out)| vertex(point + out, 0.0)));
        for &[from, to] in &self.rim {
            mesh.join([first + from, outer + from], [first + to, outer + to]);
        }
    }

    /// Cuts off every other corner, again and again: a fan's long slivers are slower to rasterise.
    fn split_convex(&mut self, ring: &[Point]) {
        let count = ring.len() as u32;
        self.triangles.vertices.extend(ring);
        self.rim.extend((0..count).map(|index| [index, (index + 1) % count]));
        let mut step = 1;
        while step * 2 < count {
            for start in (0..count - step).step_by(step as usize * 2) {
                let end = start + step * 2;
                self.triangles.indices.extend([start, start + step, if end < count { end } else { 0 }]);
            }
            step *= 2;
        }
    }

    fn split(&mut self, contours: &Contours) -> bool {
        let options = FillOptions::non_zero();
        let mut output = BuffersBuilder::new(&mut self.triangles, |vertex: FillVertex<'_>| {
            Point::new(vertex.position().x.into(), vertex.position().y.into())
        });
        let mut builder = self.tessellator.builder(&options, &mut output);
        let narrow = |point: &Point| lyon::math::point(point.x as f32, point.y as f32);
        for (points, _) in contours.iter().filter(|(points, _)| points.len() > 2) {
            builder.begin(narrow(&points[0]));
            for point in &points[1..] {
                builder.line_to(narrow(point));
            }
            builder.end(true);
        }
        builder.build().is_ok()
    }

    /// The contours are not the rim: they may cross, and run through the inside.
    fn find_rim(&mut self) {
        let sides =
            self.triangles.indices.chunks_exact(3).flat_map(|t| [[t[0], t[1]], [t[1], t[2]], [t[2], t[0]]]);
        let all: FxHashSet<[u32; 2]> = sides.clone().collect();
        self.rim.extend(sides.filter(|&[from, to]| !all.contains(&[to, from])));
    }

    /// For each vertex, the step that moves both of its sides out by half a pixel.
    fn find_outward(&mut self) {
        let points = &self.triangles.vertices;
        let ends = |side: &[u32; 2]| side.map(|index| points[index as usize].to_vec2());
        let turn: f64 = self.rim.iter().map(ends).map(|[from, to]| from.cross(to)).sum();
        self.outward.clear();
        self.outward.resize(points.len(), Vec2::ZERO);
        self.shortest.clear();
        self.shortest.resize(points.len(), 2.0 * LONGEST_STEP);
        for side in &self.rim {
            let [from, to] = ends(side);
            let length = (to - from).hypot2().sqrt().max(1e-9);
            for index in side.map(|index| index as usize) {
                self.outward[index] += (to - from).turn_90() * (-turn.signum() / length);
                self.shortest[index] = self.shortest[index].min(length);
            }
        }
        // At a sharp tip the step is long, and must not reach past the next vertex.
        for (sum, shortest) in self.outward.iter_mut().zip(&self.shortest) {
            let size = sum.hypot2().sqrt().max(1e-9);
            *sum *= size.recip().min((shortest / 2.0).max(1.0)) / size;
        }
    }
}
