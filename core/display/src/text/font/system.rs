//! The device's own fonts. They are scanned when a label first needs one.

use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use cosmic_text::{
    FontSystem,
    fontdb::{Database, FaceInfo, ID, Stretch, Style},
};
use rustc_hash::FxHashMap;

use super::{Font, Variant};

const EMOJI: [&str; 3] = ["noto color emoji", "apple color emoji", "segoe ui emoji"];

/// Tried for a missing character before all others: the wide-ranging faces of each platform.
const PREFERRED: [&str; 11] = [
    "noto sans",
    "dejavu sans",
    "noto sans arabic",
    "noto sans symbols",
    "noto sans symbols2",
    "noto sans math",
    "segoe ui",
    "nirmala ui",
    "segoe ui symbol",
    "geeza pro",
    "apple symbols",
];

/// The same ideograph is drawn differently in each region. These come next, the user's own region first.
const EAST_ASIAN: [(&[&str], [&str; 3]); 4] = [
    (&[], ["noto sans cjk sc", "microsoft yahei", "pingfang sc"]),
    (&["ja"], ["noto sans cjk jp", "yu gothic", "hiragino sans"]),
    (&["ko"], ["noto sans cjk kr", "malgun gothic", "apple sd gothic neo"]),
    (&["zh-TW", "zh-HK", "zh-MO", "zh-Hant"], ["noto sans cjk tc", "microsoft jhenghei", "pingfang tc"]),
];

/// Families that stand in for one another, having the same metrics.
const SUBSTITUTES: [(&str, &str); 2] = [("calibri", "carlito"), ("cambria", "caladea")];

struct Installed {
    files: FontSystem,
    /// The faces of each family, by its name in lower case.
    families: FxHashMap<String, Vec<ID>>,
    /// The order in which families are tried for a missing character.
    order: Vec<String>,
    loaded: FxHashMap<(String, Variant), Option<Font>>,
    covering: FxHashMap<(char, Variant, bool), Option<Font>>,
}

fn installed() -> MutexGuard<'static, Installed> {
    static INSTALLED: LazyLock<Mutex<Installed>> = LazyLock::new(|| Mutex::new(Installed::scan()));
    INSTALLED.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn named(name: &str, variant: Variant) -> Option<Font> {
    let name = name.to_lowercase();
    let mut installed = installed();
    installed.load(&name, variant).or_else(|| {
        let (_, substitute) = SUBSTITUTES.iter().find(|(original, _)| *original == name)?;
        installed.load(substitute, variant)
    })
}

pub(super) fn covering(character: char, variant: Variant, emoji: bool) -> Option<Font> {
    let mut installed = installed();
    if let Some(known) = installed.covering.get(&(character, variant, emoji)) {
        return *known;
    }
    let order = std::mem::take(&mut installed.order);
    let first: &[&str] = if emoji { &EMOJI } else { &[] };
    let found = (first.iter().copied().chain(order.iter().map(String::as_str)))
        .filter_map(|family| installed.load(family, variant))
        .find(|font| font.has(character));
    installed.order = order;
    installed.covering.insert((character, variant, emoji), found);
    found
}

impl Installed {
    fn scan() -> Self {
        let mut database = Database::new();
        database.load_system_fonts();
        if cfg!(target_os = "android") {
            database.load_fonts_dir("/system/fonts");
        } else if cfg!(target_os = "ios") {
            database.load_fonts_dir("/System/Library/Fonts");
        }
        let mut families = FxHashMap::<String, Vec<ID>>::default();
        for face in database.faces() {
            for (name, _) in &face.families {
                families.entry(name.to_lowercase()).or_default().push(face.id);
            }
        }
        // Apple's last-resort font claims every character, to show a box for it.
        let mut order: Vec<_> =
            families.keys().filter(|name| !name.contains("lastresort")).cloned().collect();
        let locale = sys_locale::get_locale().unwrap_or_default();
        let mut regions = EAST_ASIAN;
        regions.sort_by_key(|(locales, _)| !locales.iter().any(|start| locale.starts_with(start)));
        let preferred: Vec<_> =
            PREFERRED.into_iter().chain(regions.into_iter().flat_map(|(_, names)| names)).collect();
        order.sort_by_cached_key(|name| {
            let rank = preferred.iter().position(|preferred| preferred == name).unwrap_or(usize::MAX);
            (rank, !name.starts_with("noto sans"), name.clone())
        });
        let files = FontSystem::new_with_locale_and_db(locale, database);
        Self { files, families, order, loaded: FxHashMap::default(), covering: FxHashMap::default() }
    }

    fn load(&mut self, family: &str, variant: Variant) -> Option<Font> {
        let faces = self.families.get(family)?;
        *self.loaded.entry((family.to_owned(), variant)).or_insert_with(|| {
            let faces = faces.iter().filter_map(|id| self.files.db().face(*id));
            let info = faces.min_by_key(|face| distance(face, variant))?.clone();
            Font::keep(self.files.get_font(info.id, variant.weight())?, &info, variant)
        })
    }
}

/// How badly a face fits: width counts first, then slant, then weight.
fn distance(face: &FaceInfo, variant: Variant) -> (bool, bool, u16) {
    (
        face.stretch != Stretch::Normal,
        (face.style != Style::Normal) != variant.italic,
        face.weight.0.abs_diff(variant.weight().0),
    )
}
