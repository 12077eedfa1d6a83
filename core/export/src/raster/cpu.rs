//! Drawing with no graphics adapter, by tiny-skia.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use edgewise_display::text::GlyphRun;
use edgewise_display::{Color, Image, Paint};
use kurbo::{Affine, BezPath, Cap, Join, Point, Rect, Shape, Size, Stroke, Vec2};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use tiny_skia::{self as skia, FillRule, Mask, Pixmap, PixmapMut, Shader, SpreadMode, Transform};

use super::confine::{SAFE, confine};
use super::{Rasterizer, Tile, straighten};
use crate::canvas::{Canvas, Pen, curves, dashes, drawn_size, stretch, unit_circle_to};
use crate::{ExportError, Page};

/// The rows that one thread draws at a time.
const STRIP_ROWS: usize = 256;
const MAX_IMAGE_SIDE: u32 = 8192;
const MAX_CACHED_PIXELS: u64 = 64 << 20;

/// A picture, decoded by the first strip that needs it.
type Slot = Arc<OnceLock<Option<Pixmap>>>;

/// Draws on the processor's cores.
#[derive(Default)]
pub struct CpuRasterizer {
    images: Mutex<ImageCache>,
}

#[derive(Default)]
struct ImageCache {
    /// By identity and size.
    decoded: FxHashMap<(u64, u32, u32), Slot>,
    pixels: u64,
}

impl CpuRasterizer {
    fn slot(&self, image: &Image, width: u32, height: u32) -> Slot {
        let mut cache = self.images.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (image.identity(), width, height);
        if !cache.decoded.contains_key(&key) {
            if cache.pixels > MAX_CACHED_PIXELS {
                *cache = ImageCache::default();
            }
            cache.pixels += u64::from(width) * u64::from(height);
        }
        cache.decoded.entry(key).or_default().clone()
    }

    fn draw_strip(&self, tile: &Tile, top: usize, pixels: &mut [u8]) {
        let width = tile.size[0];
        let rows = (pixels.len() / 4) as u32 / width;
        let Some(mut pixmap) = PixmapMut::from_bytes(pixels, width, rows) else { return };
        pixmap.fill(color(tile.background));
        let origin = tile.origin + Vec2::new(0.0, top as f64 / tile.scale);
        let region = Rect::from_origin_size(origin, Size::new(width.into(), rows.into()) / tile.scale);
        let page = Page { scale: tile.scale, ..Page::new(tile.list, region) };
        let mut strip = Strip { pixmap, clip: None, rasterizer: self };
        for id in page.items() {
            strip.item(&tile.list.item(id), page.transform());
        }
        if tile.background.a < 255 {
            straighten(pixels);
        }
    }
}

impl Rasterizer for CpuRasterizer {
    fn draw(&mut self, tile: &Tile) -> Result<Vec<u8>, ExportError> {
        let stride = tile.size[0] as usize * 4;
        let mut pixels = vec![0; stride * tile.size[1] as usize];
        let strips = pixels.par_chunks_mut(stride.max(1) * STRIP_ROWS).enumerate();
        strips.for_each(|(index, strip)| self.draw_strip(tile, index * STRIP_ROWS, strip));
        Ok(pixels)
    }
}

struct Strip<'a> {
    pixmap: PixmapMut<'a>,
    clip: Option<Mask>,
    rasterizer: &'a CpuRasterizer,
}

impl Strip<'_> {
    /// The path in pixels, fit to be filled.
    fn placed(&self, path: &BezPath, transform: Affine) -> Option<skia::Path> {
        let path = transform * path;
        if SAFE.contains_rect(path.control_box()) {
            return outline(&path);
        }
        let view = Size::new(self.pixmap.width().into(), self.pixmap.height().into()).to_rect();
        outline(&confine(&path, view.inflate(1.0, 1.0)))
    }

    fn shade(&mut self, path: &BezPath, mut shader: Shader, transform: Affine) {
        let Some(path) = self.placed(path, transform) else { return };
        shader.transform(matrix(transform));
        let paint = skia::Paint { shader, ..skia::Paint::default() };
        self.pixmap.fill_path(&path, &paint, FillRule::Winding, Transform::identity(), self.clip.as_ref());
    }

    fn stroke(&mut self, path: &BezPath, (stroke, ink): &Pen, transform: Affine) -> Option<()> {
        let (line, pen, shader) = (outline(path)?, pen(stroke), Shader::SolidColor(color(*ink)));
        let width = drawn_size(Rect::new(0.0, 0.0, stroke.width, stroke.width), transform).max_side();
        let reach = stroke.width * stroke.miter_limit.max(2.0) / 2.0;
        let bounds = transform.transform_rect_bbox(path.control_box().inflate(reach, reach));
        // Hairlines take another way, which clips them.
        if width <= 1.0 || SAFE.contains_rect(bounds) {
            let paint = skia::Paint { shader, ..skia::Paint::default() };
            self.pixmap.stroke_path(&line, &paint, &pen, matrix(transform), self.clip.as_ref());
        } else {
            let detail = (width / stroke.width) as f32;
            let dashed = pen.dash.as_ref().and_then(|dash| line.dash(dash, detail));
            self.shade(&curves(&dashed.unwrap_or(line).stroke(&pen, detail)?), shader, transform);
        }
        Some(())
    }
}

impl Canvas for Strip<'_> {
    fn path(&mut self, path: &BezPath, transform: Affine, fill: Option<Paint>, stroke: Option<&Pen>) {
        if let Some(shader) = fill.and_then(shader) {
            self.shade(path, shader, transform);
        }
        if let Some(pen) = stroke {
            self.stroke(path, pen, transform);
        }
    }

    fn image(&mut self, image: &Arc<Image>, rect: Rect, transform: Affine, opacity: f64) {
        let (width, height) = image.decode_size(drawn_size(rect, transform), MAX_IMAGE_SIDE);
        let slot = self.rasterizer.slot(image, width, height);
        let decode = || {
            Pixmap::from_vec(image.pixels(width, height).ok()?.data, skia::IntSize::from_wh(width, height)?)
        };
        let Some(pixmap) = slot.get_or_init(decode) else { return };
        let placed = matrix(stretch(Size::new(width.into(), height.into()), rect));
        let quality = skia::FilterQuality::Bilinear;
        let pattern = skia::Pattern::new(pixmap.as_ref(), SpreadMode::Pad, quality, opacity as f32, placed);
        self.shade(&rect.to_path(0.0), pattern, transform);
    }

    fn text(&mut self, run: &GlyphRun, transform: Affine) {
        self.fill(&run.outline(), transform, run.color);
        self.color_glyphs(run, transform);
    }

    fn begin_clip(&mut self, rect: Rect, transform: Affine) {
        let path = self.placed(&rect.to_path(0.0), transform);
        self.clip = Mask::new(self.pixmap.width(), self.pixmap.height());
        if let (Some(mask), Some(path)) = (&mut self.clip, path) {
            mask.fill_path(&path, FillRule::Winding, true, Transform::identity());
        }
    }

    fn end_clip(&mut self) {
        self.clip = None;
    }
}

fn color(Color { r, g, b, a }: Color) -> skia::Color {
    skia::Color::from_rgba8(r, g, b, a)
}

fn matrix(transform: Affine) -> Transform {
    let [a, b, c, d, x, y] = transform.as_coeffs().map(|it| it as f32);
    Transform::from_row(a, b, c, d, x, y)
}

fn shader(paint: Paint) -> Option<Shader<'static>> {
    let point = |it: Point| skia::Point::from_xy(it.x as f32, it.y as f32);
    let stops = |[a, b]: [Color; 2]| {
        vec![skia::GradientStop::new(0.0, color(a)), skia::GradientStop::new(1.0, color(b))]
    };
    match paint {
        Paint::Solid(solid) => Some(Shader::SolidColor(color(solid))),
        Paint::Linear { from, to, colors } => skia::LinearGradient::new(
            point(from),
            point(to),
            stops(colors),
            SpreadMode::Pad,
            Transform::identity(),
        ),
        Paint::Radial { bounds, colors } => {
            let (centre, placed) = (skia::Point::zero(), matrix(unit_circle_to(bounds)));
            skia::RadialGradient::new(centre, 0.0, centre, 1.0, stops(colors), SpreadMode::Pad, placed)
        }
    }
}

fn pen(stroke: &Stroke) -> skia::Stroke {
    skia::Stroke {
        width: stroke.width as f32,
        miter_limit: stroke.miter_limit as f32,
        line_cap: match stroke.start_cap {
            Cap::Butt => skia::LineCap::Butt,
            Cap::Round => skia::LineCap::Round,
            Cap::Square => skia::LineCap::Square,
        },
        line_join: match stroke.join {
            Join::Miter => skia::LineJoin::Miter,
            Join::Round => skia::LineJoin::Round,
            Join::Bevel => skia::LineJoin::Bevel,
        },
        dash: dashes(stroke).and_then(|lengths| skia::StrokeDash::new(lengths, stroke.dash_offset as f32)),
    }
}

fn outline(path: &BezPath) -> Option<skia::Path> {
    let mut builder = skia::PathBuilder::new();
    crate::canvas::trace!(path, builder);
    builder.finish()
}
