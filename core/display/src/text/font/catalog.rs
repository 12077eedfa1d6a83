//! Choosing a font. The common names lead to bundled faces, so that lines break alike on every device.

use std::{
    cell::RefCell,
    sync::{Arc, OnceLock},
};

use cosmic_text::fontdb::{Database, Source};
use edgewise_assets::{MONOSPACE, SANS, SERIF};
use rustc_hash::FxHashMap;

use super::{Font, Variant, system};

/// A bundled family, and the names that mean it, closest first.
const BUNDLED: [(&str, &str); 3] = [
    (SANS, "Arimo, 'Liberation Sans', Arial, Helvetica, sans-serif"),
    (SERIF, "Tinos, 'Liberation Serif', 'Times New Roman', Times, serif"),
    (MONOSPACE, "Cousine, 'Liberation Mono', 'Courier New', Courier, monospace"),
];
const MAX_REMEMBERED_LISTS: usize = 1024;

thread_local! {
    static SELECTED: RefCell<FxHashMap<Box<str>, [Option<Font>; 4]>> = RefCell::default();
}

/// The first family of a CSS list that there is. With none, the serif face, as in a browser.
pub(in crate::text) fn select(families: &str, variant: Variant) -> Font {
    let slot = variant_index(variant);
    SELECTED.with_borrow_mut(|selected| {
        if let Some(font) = selected.get(families).and_then(|fonts| fonts[slot]) {
            return font;
        }
        let font =
            names(families).find_map(|name| by_name(name, variant)).unwrap_or_else(|| bundled(1, variant));
        if selected.len() >= MAX_REMEMBERED_LISTS {
            selected.clear();
        }
        selected.entry(families.into()).or_default()[slot] = Some(font);
        font
    })
}

/// A font for a character that `primary` lacks, or should not show because it is an emoji.
pub(in crate::text) fn fallback(character: char, primary: Font, emoji: bool) -> Option<Font> {
    let variant = primary.0.variant;
    let from_bundle = || (0..BUNDLED.len()).map(|family| bundled(family, variant)).find(|f| f.has(character));
    let from_system = || system::covering(character, variant, emoji);
    if emoji { from_system().or_else(from_bundle) } else { from_bundle().or_else(from_system) }
}

/// The CSS list for a bundled family.
pub(super) fn equivalents(family: &str) -> Option<&'static str> {
    BUNDLED.iter().find(|(name, _)| *name == family).map(|(_, names)| *names)
}

fn names(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(|name| name.trim().trim_matches(['"', '\''])).filter(|name| !name.is_empty())
}

fn by_name(name: &str, variant: Variant) -> Option<Font> {
    let is = |other: &str| other.eq_ignore_ascii_case(name);
    let family = BUNDLED.iter().position(|(_, list)| names(list).any(is));
    match family.or_else(|| ["sans", "system-ui"].into_iter().any(is).then_some(0)) {
        Some(family) => Some(bundled(family, variant)),
        None => system::named(name, variant),
    }
}

fn variant_index(variant: Variant) -> usize {
    usize::from(variant.bold) + 2 * usize::from(variant.italic)
}

fn bundled(family: usize, variant: Variant) -> Font {
    static FONTS: [[OnceLock<Font>; 4]; 3] = [const { [const { OnceLock::new() }; 4] }; 3];
    let load = || {
        let wanted = (BUNDLED[family].0, variant.bold, variant.italic);
        let file = edgewise_assets::fonts().into_iter().find(|f| (f.family, f.bold, f.italic) == wanted)?;
        let mut database = Database::new();
        database.load_font_source(Source::Binary(Arc::new(file.data)));
        let info = database.faces().next()?;
        Font::keep(Arc::new(cosmic_text::Font::new(&database, info.id, info.weight)?), info, variant)
    };
    *FONTS[family][variant_index(variant)].get_or_init(|| load().expect("the bundled fonts are valid"))
}
