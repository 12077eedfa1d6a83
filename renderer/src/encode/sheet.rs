//! What an encoder writes: parts in paint order, in the pixels of one area.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    ops::Range,
    sync::Arc,
};

use edgewise_display::{Color, Image, text::Font};
use kurbo::{Point, Rect, Size, Vec2};

use super::backdrop::inverted;
use crate::geometry::{Contours, Mesh, Vertex};

/// How a part is drawn.
#[derive(Debug, Clone)]
pub(crate) enum Kind {
    Solid,
    Gradient,
    /// A picture, and its size on screen.
    Picture(Arc<Image>, Size),
    /// Stamps from the atlas, cut off at the part's bounds.
    Stamps,
}

/// A range of indices or stamps that are drawn alike.
#[derive(Debug, Clone)]
pub(crate) struct Part {
    pub(crate) kind: Kind,
    pub(crate) range: Range<usize>,
    pub(crate) bounds: Rect,
}

/// A small area, named by a hash of its points so that equal ones share a mask.
#[derive(Debug)]
pub(crate) struct Outline {
    pub(crate) contours: Contours,
    pub(crate) hash: u64,
}

impl Outline {
    /// The contours as seen from `corner`.
    pub(super) fn new(contours: &Contours, corner: Point) -> Self {
        let mut contours = contours.clone();
        let mut hasher = DefaultHasher::new();
        for point in &mut contours.points {
            *point = ((*point - corner) * 64.0 + Vec2::splat(0.501)).floor().to_point();
            (point.x as u32 | (point.y as u32) << 16).hash(&mut hasher);
            *point = (point.to_vec2() / 64.0).to_point();
        }
        contours.iter().for_each(|(points, _)| points.len().hash(&mut hasher));
        Self { contours, hash: hasher.finish() }
    }
}

/// What a stamp shows.
#[derive(Debug, Clone)]
pub(crate) enum StampShape {
    Glyph { font: Font, id: u16, size: f32 },
    Outline(Arc<Outline>),
}

/// A mask in one colour.
#[derive(Debug, Clone)]
pub(crate) struct Stamp {
    pub(crate) shape: StampShape,
    pub(crate) at: Point,
    pub(crate) color: Color,
}

#[derive(Debug, Default)]
pub(crate) struct Sheet {
    pub(crate) mesh: Mesh,
    pub(crate) stamps: Vec<Stamp>,
    pub(crate) parts: Vec<Part>,
    /// How many indices and stamps belong to parts.
    ended: [usize; 2],
}

impl Sheet {
    /// Makes a part of what was added since the last one.
    pub(super) fn end_part(&mut self, kind: Kind, bounds: Rect) {
        let (ended, length) = match kind {
            Kind::Stamps => (&mut self.ended[1], self.stamps.len()),
            _ => (&mut self.ended[0], self.mesh.indices.len()),
        };
        let range = std::mem::replace(ended, length)..length;
        if !range.is_empty() {
            self.parts.push(Part { kind, range, bounds });
        }
    }

    /// Adds a shifted copy of another sheet, unless none of it falls within `clip`.
    pub(super) fn append(&mut self, other: &Self, shift: Vec2, clip: Rect) {
        let first = self.mesh.vertices.len() as u32;
        let mut any = false;
        for part in other.parts.iter().filter(|part| (part.bounds + shift).overlaps(clip)) {
            if matches!(part.kind, Kind::Stamps) {
                let shifted = |stamp: &Stamp| Stamp { at: stamp.at + shift, ..stamp.clone() };
                self.stamps.extend(other.stamps[part.range.clone()].iter().map(shifted));
            } else {
                self.mesh
                    .indices
                    .extend(other.mesh.indices[part.range.clone()].iter().map(|index| first + index));
                any = true;
            }
            self.end_part(part.kind.clone(), part.bounds + shift);
        }
        if any {
            let (x, y) = (shift.x as f32, shift.y as f32);
            let shifted = |v: &Vertex| Vertex { position: [v.position[0] + x, v.position[1] + y], ..*v };
            self.mesh.vertices.extend(other.mesh.vertices.iter().map(shifted));
        }
    }

    /// Inverts the lightness of all but pictures, which take only their opacity from the vertices.
    pub(super) fn invert(&mut self) {
        for channels in self.mesh.vertices.iter_mut().flat_map(|vertex| &mut vertex.colors) {
            let Color { r, g, b, a } =
                inverted(Color::rgba(channels[0], channels[1], channels[2], channels[3]));
            *channels = [r, g, b, a];
        }
        self.stamps.iter_mut().for_each(|stamp| stamp.color = inverted(stamp.color));
    }

    /// A box around all parts, without their smoothing.
    pub(crate) fn bounds(&self) -> Option<Rect> {
        self.parts.iter().map(|part| part.bounds).reduce(|a, b| a.union(b))
    }
}
