//! Draws on a PDF page.

use std::sync::Arc;

use edgewise_display::text::{Font, GlyphRun};
use edgewise_display::{Color, Image, ImageFormat, Paint};
use krilla::geom::Point;
use krilla::paint::FillRule;
use krilla::surface::Surface;
use krilla::text::{GlyphId, KrillaGlyph};
use kurbo::{Affine, BezPath, Rect, Shape};
use rustc_hash::FxHashMap;

use super::{convert, vector_image};
use crate::canvas::{Canvas, Pen, drawn_size, stretch};
use crate::raster::straighten;

/// Pixels for each of the page's, for an SVG picture with effects that PDF lacks: 384 to the inch.
const RASTER_DETAIL: f64 = 4.0;
const MAX_IMAGE_SIDE: u32 = 8192;

/// What pages share.
#[derive(Default)]
pub(super) struct Resources {
    fonts: FxHashMap<Font, Option<krilla::text::Font>>,
    images: FxHashMap<(u64, (u32, u32)), Option<krilla::image::Image>>,
}

pub(super) struct Painter<'a, 'b> {
    pub(super) surface: &'a mut Surface<'b>,
    pub(super) resources: &'a mut Resources,
}

impl Painter<'_, '_> {
    fn pixel_image(&mut self, image: &Image, drawn: kurbo::Size) {
        let wanted = if image.svg_tree().is_some() { drawn * RASTER_DETAIL } else { image.size() };
        let size = image.decode_size(wanted, MAX_IMAGE_SIDE);
        let embedded =
            self.resources.images.entry((image.identity(), size)).or_insert_with(|| embed(image, size));
        let natural = krilla::geom::Size::from_wh(image.size().width as f32, image.size().height as f32);
        if let (Some(embedded), Some(natural)) = (embedded, natural) {
            self.surface.draw_image(embedded.clone(), natural);
        }
    }
}

/// Decodes first even where the file goes in as it is, since a damaged one would fail the whole document.
fn embed(image: &Image, (width, height): (u32, u32)) -> Option<krilla::image::Image> {
    let mut pixels = image.pixels(width, height).ok()?.data;
    if image.format() == ImageFormat::Jpeg
        && !is_turned(image)
        && let Ok(jpeg) = krilla::image::Image::from_jpeg(image.bytes().to_vec().into(), true)
    {
        return Some(jpeg);
    }
    straighten(&mut pixels);
    Some(krilla::image::Image::from_rgba8(pixels, width, height))
}

/// Whether a camera noted a turn in the JPEG file. PDF readers ignore that note.
fn is_turned(jpeg: &Image) -> bool {
    use image::{ImageDecoder, codecs::jpeg::JpegDecoder, metadata::Orientation};
    let orientation =
        JpegDecoder::new(std::io::Cursor::new(jpeg.bytes())).and_then(|mut it| it.orientation());
    orientation.is_ok_and(|it| it != Orientation::NoTransforms)
}

impl Canvas for Painter<'_, '_> {
    fn path(&mut self, path: &BezPath, transform: Affine, fill: Option<Paint>, stroke: Option<&Pen>) {
        let Some(path) = convert::outline(path) else { return };
        self.surface.push_transform(&convert::matrix(transform));
        // One after the other: in a single operation a translucent stroke would hide the fill beneath it.
        for (fill, stroke) in [(fill.map(convert::fill), None), (None, stroke.map(convert::stroke))] {
            if fill.is_some() || stroke.is_some() {
                self.surface.set_fill(fill);
                self.surface.set_stroke(stroke);
                self.surface.draw_path(&path);
            }
        }
        self.surface.pop();
    }

    fn image(&mut self, image: &Arc<Image>, rect: Rect, transform: Affine, opacity: f64) {
        self.surface.push_transform(&convert::matrix(transform * stretch(image.size(), rect)));
        self.surface.push_opacity(convert::fraction(opacity as f32));
        match image.svg_tree().filter(|tree| vector_image::is_plain(tree.root())) {
            Some(tree) => {
                self.begin_clip(image.size().to_rect(), Affine::IDENTITY);
                vector_image::draw(self.surface, tree.root());
                self.end_clip();
            }
            None => self.pixel_image(image, drawn_size(rect, transform)),
        }
        self.surface.pop();
        self.surface.pop();
    }

    fn text(&mut self, run: &GlyphRun, transform: Affine) {
        let Some(first) = run.glyphs.first() else { return };
        let load = || krilla::text::Font::new(run.font.data().into(), run.font.index());
        let font = self.resources.fonts.entry(run.font).or_insert_with(load).clone();
        // The font file lacks a faked bold or italic, so that is drawn as outlines under unseen text.
        let outlined = font.is_none() || run.font.is_synthetic();
        if outlined {
            self.fill(&run.outline(), transform, run.color);
        }
        let Some(font) = font else { return };
        let glyphs: Vec<_> = (run.glyphs.iter().enumerate())
            .map(|(index, glyph)| {
                let advance =
                    run.glyphs.get(index + 1).map_or(glyph.advance, |next| next.x - glyph.x) / run.size;
                let rise = (first.y - glyph.y) / run.size;
                KrillaGlyph::new(
                    GlyphId::new(glyph.id.into()),
                    advance,
                    0.0,
                    rise,
                    0.0,
                    run.cluster(index),
                    None,
                )
            })
            .collect();
        self.surface.push_transform(&convert::matrix(transform));
        self.surface.set_fill(Some(convert::fill(Paint::Solid(if outlined {
            Color::TRANSPARENT
        } else {
            run.color
        }))));
        self.surface.set_stroke(None);
        self.surface.draw_glyphs(Point::from_xy(first.x, first.y), &glyphs, font, &run.text, run.size, false);
        self.surface.pop();
    }

    fn begin_clip(&mut self, rect: Rect, transform: Affine) {
        match convert::outline(&(transform * rect.to_path(0.0))) {
            Some(path) => self.surface.push_clip_path(&path, &FillRule::NonZero),
            // Keeps the pushes and pops in pairs.
            None => self.surface.push_transform(&krilla::geom::Transform::identity()),
        }
    }

    fn end_clip(&mut self) {
        self.surface.pop();
    }
}
