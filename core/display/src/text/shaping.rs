//! Words to glyphs. Results are in ems, so one cached word serves every size.

use std::{cell::RefCell, ops::Range, rc::Rc};

use cosmic_text::harfrust::{Direction, Script, ShapePlan, UnicodeBuffer};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use unicode_segmentation::UnicodeSegmentation;

use super::{Font, font};

/// When a thread has cached this many bytes of words it starts afresh.
const CACHE_BYTES: usize = 128 * 1024;

/// A shaped word.
pub(super) struct Word {
    /// In reading order. There are several when characters come from different fonts.
    pub parts: SmallVec<[Part; 1]>,
    /// The kerning against a space before it, and one after it.
    pub space_kerning: [f32; 2],
}

/// The characters of a word that one font shows.
pub(super) struct Part {
    pub font: Font,
    pub text: Range<usize>,
    /// From left to right.
    pub glyphs: Box<[Shaped]>,
}

#[derive(Clone, Copy)]
pub(super) struct Shaped {
    pub id: u16,
    /// The byte at which its characters start.
    pub cluster: u32,
    pub advance: f32,
    /// From the pen to the glyph's origin, with y downwards.
    pub offset: [f32; 2],
}

type Words = FxHashMap<Box<str>, Rc<Word>>;

#[derive(Default)]
struct Shaper {
    words: FxHashMap<(Font, bool), Words>,
    cached_bytes: usize,
    kerning: FxHashMap<(Font, [u8; 2]), f32>,
    plans: FxHashMap<(Font, bool, Script), ShapePlan>,
    buffer: Option<UnicodeBuffer>,
}

thread_local! {
    static SHAPER: RefCell<Shaper> = RefCell::default();
}

pub(super) fn shape(text: &str, font: Font, right_to_left: bool) -> Rc<Word> {
    SHAPER.with_borrow_mut(|shaper| {
        if let Some(word) = shaper.words.get(&(font, right_to_left)).and_then(|words| words.get(text)) {
            return word.clone();
        }
        let word = Rc::new(shaper.word(text, font, right_to_left));
        shaper.cached_bytes += text.len();
        if shaper.cached_bytes > CACHE_BYTES {
            shaper.words.clear();
            shaper.cached_bytes = text.len();
        }
        shaper.words.entry((font, right_to_left)).or_default().insert(text.into(), word.clone());
        word
    })
}

impl Shaper {
    fn word(&mut self, text: &str, primary: Font, right_to_left: bool) -> Word {
        let parts = (split_by_font(text, primary).into_iter())
            .map(|(font, range)| Part {
                font,
                glyphs: self.glyphs(&text[range.clone()], font, right_to_left),
                text: range,
            })
            .collect();
        let space_kerning = match *text.as_bytes() {
            [first, .., last] | [first @ last] if !right_to_left => {
                [self.kerning(primary, [b' ', first]), self.kerning(primary, [last, b' '])]
            }
            _ => [0.0; 2],
        };
        Word { parts, space_kerning }
    }

    fn kerning(&mut self, font: Font, pair: [u8; 2]) -> f32 {
        if let Some(known) = self.kerning.get(&(font, pair)) {
            return *known;
        }
        let mut width = |text: &str| self.glyphs(text, font, false).iter().map(|g| g.advance).sum::<f32>();
        let kerning =
            str::from_utf8(&pair).map_or(0.0, |text| width(text) - width(&text[..1]) - width(&text[1..]));
        self.kerning.insert((font, pair), kerning);
        kerning
    }

    fn glyphs(&mut self, text: &str, font: Font, right_to_left: bool) -> Box<[Shaped]> {
        let direction = if right_to_left { Direction::RightToLeft } else { Direction::LeftToRight };
        let mut buffer = self.buffer.take().unwrap_or_default();
        buffer.push_str(text);
        buffer.set_direction(direction);
        buffer.guess_segment_properties();
        if text.is_ascii() {
            buffer.set_script(cosmic_text::harfrust::script::LATIN);
        }
        let script = buffer.script();
        buffer.set_script(script);
        let plan = (self.plans.entry((font, right_to_left, script)))
            .or_insert_with(|| ShapePlan::new(font.shaper(), direction, Some(script), None, &[]));
        let shaped = font.shaper().shape_with_plan(plan, buffer, &[]);
        let em = |units: i32| units as f32 / font.units_per_em();
        let glyphs = (shaped.glyph_infos().iter().zip(shaped.glyph_positions()))
            .map(|(info, position)| Shaped {
                id: info.glyph_id as u16,
                cluster: info.cluster,
                advance: em(position.x_advance),
                offset: [em(position.x_offset), -em(position.y_offset)],
            })
            .collect();
        self.buffer = Some(shaped.clear());
        glyphs
    }
}

fn split_by_font(text: &str, primary: Font) -> SmallVec<[(Font, Range<usize>); 1]> {
    let mut parts = SmallVec::<[(Font, Range<usize>); 1]>::new();
    if text.is_ascii() && text.chars().all(|character| primary.has(character)) {
        parts.push((primary, 0..text.len()));
        return parts;
    }
    for (start, grapheme) in text.grapheme_indices(true) {
        let font = font_for(grapheme, primary, parts.last().map(|(font, _)| *font));
        match parts.last_mut() {
            Some((last, range)) if *last == font => range.end += grapheme.len(),
            _ => parts.push((font, start..start + grapheme.len())),
        }
    }
    parts
}

fn font_for(grapheme: &str, primary: Font, previous: Option<Font>) -> Font {
    let mut visible = grapheme.chars().filter(|character| !is_invisible(*character));
    let Some(base) = visible.next() else { return previous.unwrap_or(primary) };
    let emoji = grapheme.contains('\u{fe0f}') || (is_emoji(base) && !grapheme.contains('\u{fe0e}'));
    if !emoji && primary.has(base) {
        return primary;
    }
    font::fallback(base, primary, emoji).unwrap_or(primary)
}

/// Joiners, direction marks and selectors, which the shaper hides if the font lacks them.
fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}'
        | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// Whether a character is shown in colour unless the text asks otherwise.
fn is_emoji(character: char) -> bool {
    const IN_BASIC_PLANE: &str = "⌚⌛⏩⏪⏫⏬⏰⏳◽◾☔☕♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗➰➿⬛⬜⭐⭕";
    match character {
        '\u{231a}'..='\u{2b55}' => IN_BASIC_PLANE.contains(character),
        _ => matches!(character, '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f300}'..='\u{1faff}'),
    }
}
