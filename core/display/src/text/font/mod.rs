//! Fonts: handles to faces that stay loaded for the life of the process.

mod catalog;
mod layers;
mod outline;
mod system;

use std::{
    fmt,
    hash::{Hash, Hasher},
    sync::{
        Arc, PoisonError, RwLock,
        atomic::{AtomicU32, Ordering},
    },
};

pub(super) use catalog::{fallback, select};
use cosmic_text::{
    fontdb::{FaceInfo, Style, Weight},
    harfrust::Shaper,
    skrifa::{
        FontRef, GlyphId, MetadataProvider, Tag,
        bitmap::{BitmapData, Origin},
        charmap::Charmap,
        instance::{Location, Size},
    },
};
use kurbo::{BezPath, Rect};
pub(super) use layers::expand_color_glyphs;
use rustc_hash::FxHashMap;

/// A font face. Copies are the same face, and compare equal.
#[derive(Clone, Copy)]
pub struct Font(&'static Face);

struct Face {
    id: u32,
    source: &'static cosmic_text::Font,
    tables: FontRef<'static>,
    charmap: Charmap<'static>,
    index: u32,
    family: String,
    variant: Variant,
    /// The part of the variant that the file lacks.
    synthetic: Variant,
    /// Where a variable font has the variant's weight.
    location: Location,
    has_color_layers: bool,
    outlines: RwLock<FxHashMap<u16, Option<Arc<BezPath>>>>,
}

/// One of the four members of a family.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Variant {
    pub bold: bool,
    pub italic: bool,
}

impl Variant {
    fn weight(self) -> Weight {
        if self.bold { Weight::BOLD } else { Weight::NORMAL }
    }
}

/// A glyph that is a picture, as emoji are.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct GlyphBitmap {
    /// A PNG file.
    pub png: &'static [u8],
    /// Where it goes, in ems from the glyph's origin, with y downwards.
    pub rect: Rect,
}

impl Font {
    /// Keeps a face for good. Callers cache the result, so that each is kept once.
    fn keep(source: Arc<cosmic_text::Font>, info: &FaceInfo, variant: Variant) -> Option<Self> {
        static NEXT_ID: AtomicU32 = AtomicU32::new(0);
        let source: &'static cosmic_text::Font = Box::leak(Box::new(source));
        let tables = FontRef::from_index(source.data(), info.index).ok()?;
        if source.metrics().units_per_em == 0 {
            return None;
        }
        let has_color_layers = tables.table_data(Tag::new(b"COLR")).is_some();
        let is_restyled = tables.outline_glyphs().format().is_some() && !has_color_layers;
        let location = tables.axes().location([("wght", f32::from(variant.weight().0))]);
        let is_bold = info.weight.0 >= 600 || location.coords().iter().any(|coord| coord.to_f32() > 0.0);
        Some(Self(Box::leak(Box::new(Face {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            source,
            charmap: tables.charmap(),
            tables,
            index: info.index,
            family: info.families.first()?.0.clone(),
            variant,
            synthetic: Variant {
                bold: is_restyled && variant.bold && !is_bold,
                italic: is_restyled && variant.italic && info.style == Style::Normal,
            },
            location,
            has_color_layers,
            outlines: RwLock::default(),
        }))))
    }

    /// A small number that no other font in this process has.
    pub fn id(self) -> u32 {
        self.0.id
    }

    /// The font file.
    pub fn data(self) -> &'static [u8] {
        self.0.source.data()
    }

    /// Which face of the file this is.
    pub fn index(self) -> u32 {
        self.0.index
    }

    /// The family's name.
    pub fn family(self) -> &'static str {
        &self.0.family
    }

    /// A CSS family list that finds this font, or one with the same metrics, on another machine.
    pub fn css_family(self) -> String {
        match catalog::equivalents(self.family()) {
            Some(names) => names.to_owned(),
            None => format!("'{}', sans-serif", self.family().replace(['\'', '\\'], "")),
        }
    }

    /// Whether it is bold.
    pub fn is_bold(self) -> bool {
        self.0.variant.bold
    }

    /// Whether it is italic.
    pub fn is_italic(self) -> bool {
        self.0.variant.italic
    }

    /// Whether its outlines are thickened or slanted, and so differ from those in its file.
    pub fn is_synthetic(self) -> bool {
        self.0.synthetic != Variant::default()
            || self.0.location.coords().iter().any(|coord| coord.to_f32() != 0.0)
    }

    /// How far it reaches above the baseline, in ems.
    pub(crate) fn ascent(self) -> f32 {
        self.0.source.metrics().ascent / self.units_per_em()
    }

    /// How far it reaches below the baseline, in ems.
    pub fn descent(self) -> f32 {
        -self.0.source.metrics().descent / self.units_per_em()
    }

    /// A glyph's outline in ems, with y downwards. A blank or a picture has none.
    pub fn outline(self, glyph: u16) -> Option<Arc<BezPath>> {
        if let Some(known) = self.0.outlines.read().unwrap_or_else(PoisonError::into_inner).get(&glyph) {
            return known.clone();
        }
        let path = outline::trace(self, glyph).map(Arc::new);
        self.0.outlines.write().unwrap_or_else(PoisonError::into_inner).insert(glyph, path.clone());
        path
    }

    /// A glyph's picture, at the largest size that the font has.
    pub fn bitmap(self, glyph: u16) -> Option<GlyphBitmap> {
        let found = self.0.tables.bitmap_strikes().glyph_for_size(Size::unscaled(), GlyphId::from(glyph))?;
        let BitmapData::Png(png) = found.data else { return None };
        let (width, height) = (found.width as f32 / found.ppem_x, found.height as f32 / found.ppem_y);
        let left = found.bearing_x / self.units_per_em() + found.inner_bearing_x / found.ppem_x;
        let rise = found.bearing_y / self.units_per_em() + found.inner_bearing_y / found.ppem_y;
        let top = if found.placement_origin == Origin::TopLeft { -rise } else { -rise - height };
        let rect = Rect::new(left.into(), top.into(), (left + width).into(), (top + height).into());
        rect.is_finite().then_some(GlyphBitmap { png, rect })
    }

    pub(super) fn line_gap(self) -> f32 {
        self.0.source.metrics().leading / self.units_per_em()
    }

    pub(super) fn x_height(self) -> f32 {
        self.0.source.metrics().x_height.map_or(0.5, |height| height / self.units_per_em())
    }

    pub(super) fn units_per_em(self) -> f32 {
        self.0.source.metrics().units_per_em.into()
    }

    pub(super) fn has(self, character: char) -> bool {
        self.0.charmap.map(character).is_some_and(|glyph| glyph != GlyphId::NOTDEF)
    }

    pub(super) fn shaper(self) -> &'static Shaper<'static> {
        self.0.source.shaper()
    }
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl Eq for Font {}

impl Hash for Font {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id().hash(state);
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Font").field(&self.family()).field(&self.0.variant).finish()
    }
}
