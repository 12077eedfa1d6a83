//! Text: bars when it is tiny, stamps when it is upright, outlines when it is turned or very large.

use std::sync::Arc;

use edgewise_display::{
    Color, Image, ImagePrimitive,
    text::{GlyphRun, Label, Piece},
};
use kurbo::{Affine, Point, Rect, Shape};

use super::{Detail, Encoder, Kind, Stamp, StampShape, path::LARGEST_STAMP, snap, snap_rect};

/// Smaller text cannot be read, and is not shaped.
const SMALLEST_TEXT: f64 = 4.0;
/// Under this scale, a label's markup is not searched for text that is larger than its style says.
const FURTHEST_HEADING: f64 = 0.08;
/// How much of a bar its text would cover.
const INK: f64 = 0.4;

impl Encoder<'_> {
    pub(super) fn label(&mut self, label: &Label, transform: Affine) {
        let (style, scale) = (label.style(), self.view.scale);
        if self.view.detail == Detail::Screen
            && style.size * scale < SMALLEST_TEXT
            && (scale < FURTHEST_HEADING || label.largest_font_size() * scale < SMALLEST_TEXT)
        {
            let (transform, color) = (transform * label.transform(), style.color.faded(style.opacity * INK));
            return label.bars().for_each(|bar| self.bar(bar, transform, color));
        }
        let bounds = label.laid_out().map_or_else(|| label.outer_bounds(), |layout| layout.bounds);
        if !transform.transform_rect_bbox(bounds).overlaps(self.clip) {
            return;
        }
        let layout = label.layout();
        let (transform, upright) = (transform * layout.transform, layout.is_upright());
        // A turned clip is exact at quarter turns, and generous between them.
        let clip = layout
            .clip
            .map_or(self.cut, |clip| snap_rect(transform.transform_rect_bbox(clip)).intersect(self.cut));
        for piece in &layout.pieces {
            match piece {
                Piece::Rect { rect, color } if upright && scale >= 1.0 => {
                    self.fill_rect(
                        whole_pixels(transform.transform_rect_bbox(*rect)).intersect(clip),
                        *color,
                    );
                }
                Piece::Rect { rect, color } => self.fill_path(&rect.to_path(0.0), transform, *color, clip),
                Piece::Path { path, color } => self.fill_path(path, transform, *color, clip),
                Piece::Image { image, rect, opacity } => {
                    self.picture(image.clone(), *rect, *opacity, transform, clip)
                }
                Piece::Run(run) => self.run(run, transform, upright, clip),
            }
        }
    }

    fn bar(&mut self, bar: Rect, transform: Affine, color: Color) {
        if transform.as_coeffs()[1] == 0.0 {
            self.fill_rect(transform.transform_rect_bbox(bar), color);
        } else {
            self.fill_path(&bar.to_path(0.0), transform, color, self.cut);
        }
    }

    fn picture(&mut self, image: Arc<Image>, rect: Rect, opacity: f64, transform: Affine, clip: Rect) {
        self.image(&ImagePrimitive { image, rect, transform: Affine::IDENTITY, opacity }, transform, clip);
    }

    fn run(&mut self, run: &GlyphRun, transform: Affine, upright: bool, clip: Rect) {
        let size = f64::from(run.size) * self.view.scale;
        let stamped = upright && self.view.stamps && size <= LARGEST_STAMP;
        let mut ink = None::<Rect>;
        for glyph in &run.glyphs {
            let at = transform * Point::new(glyph.x.into(), glyph.y.into());
            if !self.clip.inflate(size * 4.0, size * 4.0).contains(at) {
                continue;
            }
            let placed = transform * run.glyph_transform(glyph);
            match run.font.outline(glyph.id) {
                Some(outline) if stamped => {
                    // As in browsers, a baseline lies between two rows of pixels.
                    let at = Point::new(at.x, snap(at).y);
                    let bounds =
                        outline.control_box().scale_from_origin(size).inflate(1.0, 1.0) + at.to_vec2();
                    if bounds.overlaps(self.clip) {
                        ink = Some(ink.map_or(bounds, |ink| ink.union(bounds)));
                        let shape = StampShape::Glyph { font: run.font, id: glyph.id, size: size as f32 };
                        self.sheet.stamps.push(Stamp { shape, at, color: run.color });
                    }
                }
                Some(outline) => self.fill_path(&outline, placed, run.color, clip),
                None => {
                    // A shadow has no text, and a colour glyph casts none.
                    if let Some(bitmap) = run.font.bitmap(glyph.id).filter(|_| !run.text.is_empty())
                        && let Ok(image) = Image::from_bytes(bitmap.png)
                    {
                        self.picture(
                            Arc::new(image),
                            bitmap.rect,
                            f64::from(run.color.a) / 255.0,
                            placed,
                            clip,
                        );
                    }
                }
            }
        }
        if let Some(ink) = ink {
            self.sheet.end_part(Kind::Stamps, ink.intersect(clip));
        }
    }
}

/// Backgrounds, borders and underlines are crisp, and never lost between two pixels.
fn whole_pixels(rect: Rect) -> Rect {
    let snapped = snap_rect(rect);
    if rect.is_zero_area() {
        rect
    } else {
        snapped.with_size((snapped.width().max(1.0), snapped.height().max(1.0)))
    }
}
