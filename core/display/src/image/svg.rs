//! SVG pictures, sealed off from the machine: they see only the bundled fonts and what they embed.

use std::borrow::Cow;
use std::sync::atomic::{AtomicU32, Ordering};

use edgewise_assets::{MONOSPACE, SANS, SERIF};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, FontData, FontFamily, FontKey, FontStyle, ImageHrefResolver, Tree};

use super::browser_svg::respell;
use super::{ImageError, check_pixels, raster};

/// The parser recurses on elements, and must fit a worker thread's stack.
const MAX_DEPTH: u32 = 128;
/// How many pictures may lie one inside another.
const MAX_NESTING: u32 = 3;

pub(super) fn is_markup(bytes: &[u8]) -> bool {
    without_prelude(bytes).starts_with(b"<")
}

fn without_prelude(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start()
}

pub(super) fn parse(bytes: &[u8]) -> Result<Tree, ImageError> {
    if !is_markup(bytes) {
        return Err(ImageError::UnknownFormat);
    }
    let nesting = AtomicU32::new(0);
    let embedded = ImageHrefResolver::default_data_resolver();
    let image_href = ImageHrefResolver {
        resolve_string: Box::new(|_, _, _| None),
        resolve_data: Box::new(|_, data, options, resolvers| {
            let media_type = match raster::format(&data) {
                Some(format) => {
                    raster::dimensions(&data).and_then(|(width, height)| check_pixels(width, height)).ok()?;
                    format.media_type()
                }
                None if is_markup(&data) => "image/svg+xml",
                None => return None,
            };
            let allowed = nesting.fetch_add(1, Ordering::Relaxed) < MAX_NESTING;
            let kind = allowed.then(|| embedded(media_type, data, options, resolvers));
            nesting.fetch_sub(1, Ordering::Relaxed);
            kind?
        }),
    };
    let options = usvg::Options { font_size: 16.0, max_depth: MAX_DEPTH, ..usvg::Options::default() };
    let resolvers = usvg::Resolvers { image_href, font: &BundledFonts };
    let markup = text(without_prelude(bytes));
    Tree::from_str(&respell(&markup), &options, &resolvers).map_err(ImageError::damaged)
}

/// Older drawing programs write Latin-1.
fn text(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(char::from).collect(), Cow::Borrowed)
}

pub(super) fn render(tree: &Tree, width: u32, height: u32) -> Result<Vec<u8>, ImageError> {
    let mut pixmap = Pixmap::new(width, height).ok_or(ImageError::TooManyPixels(width, height))?;
    let size = tree.size();
    let stretch = Transform::from_scale(width as f32 / size.width(), height as f32 / size.height());
    resvg::render(tree, stretch, &mut pixmap.as_mut());
    Ok(pixmap.take())
}

struct BundledFonts;

impl usvg::FontResolver for BundledFonts {
    fn select_font(&self, font: &usvg::Font) -> Option<FontKey> {
        let family = font.families().iter().find_map(bundled_family).unwrap_or(SANS);
        let wanted = (family, font.weight() >= 600, font.style() != FontStyle::Normal);
        let faces = edgewise_assets::fonts();
        let index = faces.iter().position(|face| (face.family, face.bold, face.italic) == wanted)?;
        Some(FontKey(index as u64))
    }

    fn select_fallback(&self, _: char, _: &usvg::Font, _: &[FontKey]) -> Option<FontKey> {
        None
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        edgewise_assets::fonts().get(key.0 as usize).map(|face| FontData::new(face.data, 0))
    }
}

fn bundled_family(family: &FontFamily) -> Option<&'static str> {
    match family {
        FontFamily::Serif => Some(SERIF),
        FontFamily::Monospace => Some(MONOSPACE),
        FontFamily::Named(name) => {
            let name = name.to_ascii_lowercase();
            [("arial", SANS), ("helvetica", SANS), ("times", SERIF), ("courier", MONOSPACE)]
                .into_iter()
                .find_map(|(start, family)| name.starts_with(start).then_some(family))
        }
        _ => Some(SANS),
    }
}
