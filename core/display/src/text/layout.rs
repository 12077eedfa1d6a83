//! A laid-out label: a flat list of things to paint.

use std::{ops::Range, sync::Arc};

use kurbo::{Affine, BezPath, Rect, Shape};

use super::Font;
use crate::{Color, Image};

/// A label, ready to paint. Opacity and shadow are already in its pieces.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Layout {
    /// Back to front.
    pub pieces: Vec<Piece>,
    /// From the pieces' coordinates to the item's. It only shifts and turns.
    pub transform: Affine,
    /// Nothing is painted outside this, in the pieces' coordinates.
    pub clip: Option<Rect>,
    /// The box of the text, in the pieces' coordinates: what a click hits and an editor covers.
    pub frame: Rect,
    /// A close box around all that is painted, in the item's coordinates.
    pub bounds: Rect,
}

/// Something to paint.
#[derive(Debug, Clone)]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum Piece {
    /// A filled rectangle: a background, one side of a border, an underline.
    Rect { rect: Rect, color: Color },
    /// A path filled by the non-zero rule: a bullet, a rounded box.
    Path { path: BezPath, color: Color },
    /// A picture stretched over a rectangle.
    Image { image: Arc<Image>, rect: Rect, opacity: f64 },
    /// Text.
    Run(GlyphRun),
}

/// Glyphs of one font, size and colour on one line, from left to right.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct GlyphRun {
    /// The font.
    pub font: Font,
    /// The size of an em.
    pub size: f32,
    /// The colour.
    pub color: Color,
    /// The glyphs.
    pub glyphs: Box<[Glyph]>,
    /// The characters, in reading order. Empty for a shadow, which is seen but not read.
    pub text: Box<str>,
    /// Whether the characters run from right to left.
    pub right_to_left: bool,
    /// What is added after each character. The glyphs' places already include it.
    pub letter_spacing: f32,
    /// What is added to each space, by the style or to justify the line. The glyphs' places already include it.
    pub word_spacing: f32,
    /// Where a click on it leads.
    pub link: Option<Arc<str>>,
}

/// One glyph in its place.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Glyph {
    /// Its number in the font.
    pub id: u16,
    /// The byte in the run's text at which its cluster starts.
    pub cluster: u16,
    /// The left of its origin.
    pub x: f32,
    /// Its baseline.
    pub y: f32,
    /// How far it moves the pen.
    pub advance: f32,
}

impl Layout {
    /// Whether the text is not turned.
    pub fn is_upright(&self) -> bool {
        self.transform.as_coeffs()[..4] == [1.0, 0.0, 0.0, 1.0]
    }

    /// The runs of text, in paint order.
    pub fn runs(&self) -> impl Iterator<Item = &GlyphRun> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Run(run) => Some(run),
            _ => None,
        })
    }

    /// Each link with its area, in the item's coordinates.
    pub fn links(&self) -> impl Iterator<Item = (Rect, &Arc<str>)> {
        self.runs().filter_map(|run| {
            let link = run.link.as_ref()?;
            let area = self.clip.map_or(run.bounds(), |clip| clip.intersect(run.bounds()));
            (!area.is_zero_area()).then(|| (self.transform.transform_rect_bbox(area), link))
        })
    }
}

impl Piece {
    /// A close box around what it paints.
    pub fn bounds(&self) -> Rect {
        match self {
            Self::Rect { rect, .. } | Self::Image { rect, .. } => *rect,
            Self::Path { path, .. } => path.bounding_box(),
            // Accents, swashes and italics reach past the advances and the ascent.
            Self::Run(run) => run.bounds().inflate(f64::from(run.size) * 0.25, f64::from(run.size) * 0.15),
        }
    }
}

impl GlyphRun {
    /// The box from the first origin to the last advance, and from the font's ascent to its descent.
    pub fn bounds(&self) -> Rect {
        let (ascent, descent) = (self.font.ascent() * self.size, self.font.descent() * self.size);
        let cell = |g: &Glyph| {
            Rect::new(g.x.into(), (g.y - ascent).into(), (g.x + g.advance).into(), (g.y + descent).into())
        };
        self.glyphs.iter().map(cell).reduce(|a, b| a.union(b)).unwrap_or_default()
    }

    /// The bytes of the text that the glyph at `index` stands for. Glyphs of one cluster share them.
    pub fn cluster(&self, index: usize) -> Range<usize> {
        let start = self.glyphs[index].cluster;
        let later = |glyph: &&Glyph| glyph.cluster > start;
        let next = if self.right_to_left {
            self.glyphs[..index].iter().rev().find(later)
        } else {
            self.glyphs[index..].iter().find(later)
        };
        usize::from(start)..next.map_or(self.text.len(), |glyph| glyph.cluster.into())
    }

    /// From a glyph's em square to the layout's coordinates.
    pub fn glyph_transform(&self, glyph: &Glyph) -> Affine {
        let size = f64::from(self.size);
        Affine::new([size, 0.0, 0.0, size, glyph.x.into(), glyph.y.into()])
    }

    /// The outlines of all its glyphs, to fill by the non-zero rule. Colour glyphs have none.
    pub fn outline(&self) -> BezPath {
        let mut path = BezPath::new();
        for glyph in &self.glyphs {
            if let Some(outline) = self.font.outline(glyph.id) {
                let transform = self.glyph_transform(glyph);
                path.extend(outline.iter().map(|element| transform * element));
            }
        }
        path
    }
}
