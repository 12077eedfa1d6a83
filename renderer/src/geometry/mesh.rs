//! Triangles.

use edgewise_display::Color;
use kurbo::{Point, Rect};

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
            position: [position.x as f32, position.y as f32],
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
        let (width, height) = (rect.width() + 1.0, rect.height() + 1.0);
        self.quad(rect.inflate(0.5, 0.5), |corner, [x, y]| {
            Vertex::new(corner, [x * width, (1.0 - x) * width, y * height, (1.0 - y) * height], color)
        });
    }
}
