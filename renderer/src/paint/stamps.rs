//! Glyphs and small shapes as masks in glyphon's atlas.
//!
//! They go in as custom glyphs, so a laid-out label needs no text buffer and looks the same in every backend.

use glyphon::{
    ColorMode, ContentType, CustomGlyph, FontSystem, RasterizeCustomGlyphRequest, RasterizedCustomGlyph,
    TextArea, TextAtlas, TextBounds, TextRenderer,
};
use kurbo::{Affine, Vec2};
use rustc_hash::FxHashMap;

use super::batch::Batch;
use crate::{
    Gpu, PixelRect,
    encode::{Sheet, Stamp, StampShape},
    geometry::{Contours, coverage},
    gpu::FORMAT,
};

/// Positions within a pixel, on each axis.
const PHASES: f64 = 4.0;
/// The side that the atlas starts with, and the number of the mask that brings it there.
const FIRST_SIDE: u32 = 1024;
const BLANK: u16 = u16::MAX;
/// Between draws, the atlas starts again when it holds this many pixels or masks.
const PIXEL_BUDGET: usize = 6 << 20;
const MASK_BUDGET: usize = 40_000;

/// One draw needs more masks than the atlas can hold.
pub(super) struct AtlasFull;

#[derive(PartialEq, Eq, Hash)]
enum Name {
    Glyph { font: u32, id: u16, size: u32 },
    Outline(u64),
}

/// A shape at one phase. Its place in the list is its number for glyphon.
struct Mask {
    shape: StampShape,
    phase: Vec2,
    area: PixelRect,
}

#[derive(Default)]
struct Masks {
    numbers: FxHashMap<(Name, [u8; 2]), u16>,
    list: Vec<Mask>,
    pixels: usize,
}

pub(super) struct Stamps {
    cache: glyphon::Cache,
    atlas: TextAtlas,
    viewport: glyphon::Viewport,
    /// A renderer draws all that it prepared at once, so each batch has its own.
    renderers: Vec<TextRenderer>,
    masks: Masks,
    /// What glyphon asks for to draw text of its own. They stay empty.
    unused: (FontSystem, glyphon::SwashCache, glyphon::Buffer),
    /// How often the atlas was emptied.
    pub(super) restarts: usize,
}

impl Stamps {
    pub(super) fn new(gpu: &Gpu) -> Self {
        let cache = glyphon::Cache::new(&gpu.device);
        let fonts = FontSystem::new_with_locale_and_db(String::new(), Default::default());
        Self {
            atlas: atlas(gpu, &cache),
            viewport: glyphon::Viewport::new(&gpu.device, &cache),
            renderers: Vec::new(),
            masks: Masks::default(),
            unused: (
                fonts,
                glyphon::SwashCache::new(),
                glyphon::Buffer::new_empty(glyphon::Metrics::new(1.0, 1.0)),
            ),
            restarts: 0,
            cache,
        }
    }

    /// Makes these batches ready for one pass over a target of this size.
    pub(super) fn prepare(
        &mut self,
        gpu: &Gpu,
        sheets: &[Sheet],
        batches: &[&Batch<'_>],
        [width, height]: [u32; 2],
    ) -> Result<(), AtlasFull> {
        if batches.is_empty() {
            return Ok(());
        }
        self.viewport.update(&gpu.queue, glyphon::Resolution { width, height });
        let roomy = self.masks.pixels < PIXEL_BUDGET && self.masks.list.len() < MASK_BUDGET;
        if self.masks.list.is_empty() {
            self.reserve(gpu);
        }
        if roomy && self.fill(gpu, sheets, batches).is_ok() {
            return Ok(());
        }
        self.atlas = atlas(gpu, &self.cache);
        self.masks = Masks::default();
        self.restarts += 1;
        self.reserve(gpu);
        self.fill(gpu, sheets, batches)
    }

    /// Each time the atlas grows, all masks are rasterised again, which shows as a stutter. So one large blank
    /// makes it grow beforehand, and is evicted as soon as its room is needed.
    fn reserve(&mut self, gpu: &Gpu) {
        let side = (gpu.device.limits().max_texture_dimension_2d.min(FIRST_SIDE) / 2 + 8) as f32;
        let blank = CustomGlyph {
            id: BLANK,
            width: side,
            height: side,
            snap_to_physical_pixel: true,
            ..Default::default()
        };
        // If it fails, the atlas only grows later.
        let _ = self.upload(gpu, 0, &[blank], [(PixelRect::default(), 1)].into_iter());
        self.atlas.trim();
    }

    fn fill(&mut self, gpu: &Gpu, sheets: &[Sheet], batches: &[&Batch<'_>]) -> Result<(), AtlasFull> {
        for (index, batch) in batches.iter().enumerate() {
            let stamps =
                batch.parts.iter().flat_map(|(sheet, part)| &sheets[*sheet].stamps[part.range.clone()]);
            let glyphs = stamps.map(|stamp| self.masks.glyph(stamp)).collect::<Result<Vec<_>, _>>()?;
            let clips =
                batch.parts.iter().map(|(_, part)| (PixelRect::around(part.bounds), part.range.len()));
            self.upload(gpu, index, &glyphs, clips)?;
        }
        Ok(())
    }

    /// Hands glyphs to the renderer with this number. Each clip comes with the count of glyphs that it cuts.
    fn upload(
        &mut self,
        Gpu { device, queue, .. }: &Gpu,
        index: usize,
        mut glyphs: &[CustomGlyph],
        clips: impl Iterator<Item = (PixelRect, usize)>,
    ) -> Result<(), AtlasFull> {
        if index == self.renderers.len() {
            self.renderers.push(TextRenderer::new(&mut self.atlas, device, Default::default(), None));
        }
        let (fonts, swash, buffer) = &mut self.unused;
        let areas = clips.map(|(clip, count)| {
            let [left, top, right, bottom] = [clip.x0, clip.y0, clip.x1, clip.y1].map(|edge| edge as i32);
            TextArea {
                buffer,
                left: 0.0,
                top: 0.0,
                scale: 1.0,
                bounds: TextBounds { left, top, right, bottom },
                default_color: glyphon::Color(0),
                custom_glyphs: glyphs.split_off(..count).unwrap_or_default(),
            }
        });
        let rasterise = |RasterizeCustomGlyphRequest { id, width, height, .. }| {
            let size = [width, height].map(usize::from);
            let data = match self.masks.list.get(usize::from(id)) {
                Some(mask) => coverage(&contours(&mask.shape), mask.phase - mask.area.corner(), size),
                None => vec![0; size[0] * size[1]],
            };
            Some(RasterizedCustomGlyph { data, content_type: ContentType::Mask })
        };
        self.renderers[index]
            .prepare_with_custom(
                device,
                queue,
                fonts,
                &mut self.atlas,
                &self.viewport,
                areas,
                swash,
                rasterise,
            )
            .map_err(|_| AtlasFull)
    }

    /// Draws the prepared batch with this number.
    pub(super) fn draw(&self, index: usize, pass: &mut wgpu::RenderPass<'_>) {
        // It fails only if masks were evicted since they were prepared, and only the blank ever is.
        let _ = self.renderers[index].render(&self.atlas, &self.viewport, pass);
    }
}

fn atlas(gpu: &Gpu, cache: &glyphon::Cache) -> TextAtlas {
    TextAtlas::with_color_mode(&gpu.device, &gpu.queue, cache, FORMAT, ColorMode::Web)
}

impl Masks {
    fn glyph(&mut self, stamp: &Stamp) -> Result<CustomGlyph, AtlasFull> {
        let at = (stamp.at.to_vec2() * PHASES + Vec2::splat(0.501)).floor() / PHASES;
        let (pixel, phase) = (at.floor(), at - at.floor());
        let name = match &stamp.shape {
            StampShape::Glyph { font, id, size } => {
                Name::Glyph { font: font.id(), id: *id, size: size.to_bits() }
            }
            StampShape::Outline(outline) => Name::Outline(outline.hash),
        };
        let key = (name, [phase.x, phase.y].map(|phase| (phase * PHASES) as u8));
        let id = match self.numbers.get(&key) {
            Some(&id) => id,
            None => {
                let id = u16::try_from(self.list.len()).ok().filter(|&id| id != BLANK).ok_or(AtlasFull)?;
                let area = PixelRect::around(contours(&stamp.shape).bounds() + phase);
                self.pixels += area.width() as usize * area.height() as usize;
                self.list.push(Mask { shape: stamp.shape.clone(), phase, area });
                *self.numbers.entry(key).or_insert(id)
            }
        };
        let area = self.list[usize::from(id)].area;
        let (corner, color) = (pixel + area.corner(), stamp.color);
        Ok(CustomGlyph {
            id,
            left: corner.x as f32,
            top: corner.y as f32,
            width: area.width() as f32,
            height: area.height() as f32,
            color: Some(glyphon::Color::rgba(color.r, color.g, color.b, color.a)),
            snap_to_physical_pixel: true,
            metadata: 0,
        })
    }
}

fn contours(shape: &StampShape) -> Contours {
    match shape {
        StampShape::Outline(outline) => outline.contours.clone(),
        StampShape::Glyph { font, id, size } => {
            let mut contours = Contours::default();
            if let Some(outline) = font.outline(*id) {
                contours.flatten(&outline, Affine::scale(f64::from(*size)), 0.03);
            }
            contours
        }
    }
}
