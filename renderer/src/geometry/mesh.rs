//! Triangles.

use edgewise_display::Color;
use kurbo::{Point, Rect, Size, Vec2};

/// Up to this side, a triangle costs more to set up than to fill.
const TINY: f64 = 8.0;

/// The one vertex of all pipelines.
#[derive(Debug, Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(crate) struct Vertex {
    pub(crate) position: [f32; 2],
    /// For a solid colour: how far inside each of two pairs of opposite edges it lies, plus half a pixel.
    /// For gradients and textures: the first such distance, then the position in the paint.
    pub(crate) values: [f32; 4],
    /// The colour, and the second colour of a gradient.
    pub(crate) colors: [[u8; 4]; 2],
}

impl Vertex {
    pub(crate) fn new(position: Point, values: [f64; 4], color: Color) -> Self {
        Self {
            // On the rasteriser's own grid, a shift by whole pixels rounds nothing.
            position: [position.x, position.y].map(|at| (at * 256.0 + 0.501).floor() as f32 / 256.0),
            values: values.map(|value| value as f32),
            colors: [[color.r, color.g, color.b, color.a]; 2],
        }
    }
}

/// Indexed triangles in paint order.
#[derive(Debug, Default)]
pub(crate) struct Mesh {
    pub(crate) vertices: Vec<Vertex>,
    pub(crate) indices: Vec<u32>,
}

impl Mesh {
    pub(crate) fn vertex(&mut self, vertex: Vertex) -> u32 {
        self.vertices.push(vertex);
        self.vertices.len() as u32 - 1
    }

    /// Joins one pair of vertices to the next.
    pub(crate) fn join(&mut self, [a, b]: [u32; 2], [c, d]: [u32; 2]) {
        self.indices.extend([a, b, c, b, d, c]);
    }

    /// Two triangles over `rect`. `vertex` is given each corner and which one it is, from 0 or 1 on each axis.
    pub(crate) fn quad(&mut self, rect: Rect, vertex: impl Fn(Point, [f64; 2]) -> Vertex) {
        let first = self.vertices.len() as u32;
        self.vertices.extend([
            vertex(Point::new(rect.x0, rect.y0), [0.0, 0.0]),
            vertex(Point::new(rect.x1, rect.y0), [1.0, 0.0]),
            vertex(Point::new(rect.x0, rect.y1), [0.0, 1.0]),
            vertex(Point::new(rect.x1, rect.y1), [1.0, 1.0]),
        ]);
        self.join([first, first + 1], [first + 2, first + 3]);
    }

    /// An upright rectangle with exact coverage, however small.
    pub(crate) fn rect(&mut self, rect: Rect, color: Color) {
        let Rect { x0, y0, x1, y1 } = rect.inflate(0.5, 0.5);
        self.slab(Point::new(x0, y0), Vec2::new(1.0, 0.0), Size::new(x1 - x0, y1 - y0), color);
    }

    /// A rectangle whose outermost pixel fades. From `corner`, its width runs `along` and its height to the right of that.
    pub(crate) fn slab(&mut self, corner: Point, along: Vec2, size: Size, color: Color) {
        let vertex = |x: f64, y: f64| {
            Vertex::new(
                corner + along * x + along.turn_90() * y,
                [x, size.width - x, y, size.height - y],
                color,
            )
        };
        if size.max_side() > TINY {
            return self.quad(size.to_rect(), |Point { x, y }, _| vertex(x, y));
        }
        // Coverage is nothing outside it, so one triangle around it will do, at half the cost of setting up two.
        let first = self.vertices.len() as u32;
        self.vertices.extend([
            vertex(0.0, 0.0),
            vertex(2.0 * size.width, 0.0),
            vertex(0.0, 2.0 * size.height),
        ]);
        self.indices.extend([first, first + 1, first + 2]);
    }
}
