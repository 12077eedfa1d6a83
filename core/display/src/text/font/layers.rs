//! Colour glyphs that are stacks of outlines, as emoji are on Windows and Android. Gradients become flat colours.

use cosmic_text::skrifa::{
    GlyphId, MetadataProvider,
    color::{Brush, ColorPainter, CompositeMode, Transform},
    instance::LocationRef,
    raw::types::BoundingBox,
};
use kurbo::Affine;

use crate::{
    Color,
    text::{GlyphRun, Piece},
};

/// Replaces each run in a font of such glyphs by their layers.
pub(in crate::text) fn expand_color_glyphs(pieces: &mut Vec<Piece>) {
    if !pieces.iter().any(|piece| matches!(piece, Piece::Run(run) if run.font.0.has_color_layers)) {
        return;
    }
    for piece in std::mem::take(pieces) {
        match piece {
            Piece::Run(run) if run.font.0.has_color_layers => expand(&run, pieces),
            other => pieces.push(other),
        }
    }
}

fn expand(run: &GlyphRun, pieces: &mut Vec<Piece>) {
    let scale = 1.0 / f64::from(run.font.units_per_em());
    let to_ems = Affine::scale_non_uniform(scale, -scale);
    for glyph in &run.glyphs {
        let (id, transforms) = (GlyphId::from(glyph.id), vec![run.glyph_transform(glyph) * to_ems]);
        let mut layers = Layers { run, from_ems: to_ems.inverse(), transforms, clips: Vec::new(), pieces };
        let colored = run.font.0.tables.color_glyphs().get(id);
        if colored.is_none_or(|colored| colored.paint(LocationRef::default(), &mut layers).is_err()) {
            layers.fill_glyph(id, None, Brush::Solid { palette_index: TEXT_COLOR, alpha: 1.0 });
        }
    }
}

/// The index that is in no palette, and stands for the colour of the text.
const TEXT_COLOR: u16 = u16::MAX;

struct Layers<'a> {
    run: &'a GlyphRun,
    from_ems: Affine,
    /// From font units to the layout.
    transforms: Vec<Affine>,
    /// None for a box, which only bounds the glyph.
    clips: Vec<Option<(GlyphId, Affine)>>,
    pieces: &'a mut Vec<Piece>,
}

impl Layers<'_> {
    fn transform(&self) -> Affine {
        self.transforms.last().copied().unwrap_or_default()
    }

    fn color(&self, index: u16, alpha: f32) -> Color {
        let palettes = self.run.font.0.tables.color_palettes();
        let entry = palettes.get(0).and_then(|palette| palette.colors().get(usize::from(index)).copied());
        let opacity = f64::from(self.run.color.a) / 255.0;
        let color =
            entry.map_or(self.run.color, |c| Color::rgba(c.red, c.green, c.blue, c.alpha).faded(opacity));
        color.faded(alpha.into())
    }
}

impl ColorPainter for Layers<'_> {
    fn push_transform(&mut self, Transform { xx, yx, xy, yy, dx, dy }: Transform) {
        self.transforms.push(self.transform() * Affine::new([xx, yx, xy, yy, dx, dy].map(f64::from)));
    }

    fn pop_transform(&mut self) {
        self.transforms.pop();
    }

    fn push_clip_glyph(&mut self, glyph: GlyphId) {
        self.clips.push(Some((glyph, self.transform())));
    }

    fn push_clip_box(&mut self, _: BoundingBox<f32>) {
        self.clips.push(None);
    }

    fn pop_clip(&mut self) {
        self.clips.pop();
    }

    fn fill(&mut self, brush: Brush<'_>) {
        let color = match brush {
            Brush::Solid { palette_index, alpha } => Some(self.color(palette_index, alpha)),
            Brush::LinearGradient { color_stops: stops, .. }
            | Brush::RadialGradient { color_stops: stops, .. }
            | Brush::SweepGradient { color_stops: stops, .. } => {
                stops.get(stops.len() / 2).map(|stop| self.color(stop.palette_index, stop.alpha))
            }
        };
        if let (Some(color), Some((glyph, transform))) = (color, self.clips.iter().flatten().last())
            && let Some(outline) = self.run.font.outline(glyph.to_u32() as u16)
        {
            self.pieces.push(Piece::Path { path: *transform * self.from_ems * &*outline, color });
        }
    }

    fn push_layer(&mut self, _: CompositeMode) {}
}
