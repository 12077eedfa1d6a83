//! Inline content as a row of shaped atoms, between which lines may break.

use std::{ops::Range, rc::Rc};

use unicode_bidi::{Level, ParagraphBidiInfo};

use super::{
    Block,
    breaks::{is_blank, opportunities},
    extent,
};
use crate::text::{
    Font,
    css::{Case, LEFT, RIGHT, Spaces, Style, VerticalAlign, WordBreak},
    shaping::{Shaped, shape},
};

/// Longer words are shaped in parts.
const MAX_WORD_BYTES: usize = 1024;
const SOFT_HYPHEN: &str = "\u{ad}";
const SPACES_PER_TAB: f32 = 8.0;

pub(super) struct Paragraph {
    pub text: String,
    /// The first is the paragraph itself, and parents come before their children.
    pub spans: Vec<Span>,
    pub atoms: Vec<Atom>,
    /// In units, with clusters that count from the start of the text.
    pub glyphs: Vec<Shaped>,
    pub objects: Vec<Block>,
    pub right_to_left: bool,
}

/// An inline element.
#[derive(Clone)]
pub(super) struct Span {
    pub style: Rc<Style>,
    pub parent: usize,
    /// How far its baseline is below the line's.
    pub drop: f32,
}

pub(super) struct Atom {
    pub kind: Kind,
    pub span: usize,
    pub text: Range<usize>,
    pub font: Font,
    pub glyphs: Range<usize>,
    pub width: f32,
    pub level: Level,
    pub after: Break,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    /// It takes no room at the end of a line.
    Space,
    /// It is seen only at the end of a line.
    Hyphen,
    /// The edges of a span.
    Open,
    Close,
    LineBreak,
    Object(usize),
    /// An object that stands beside the lines.
    Float(usize),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Break {
    Never,
    IfTooLong,
    Allowed,
}

/// Collects text and collapses its white space.
pub(super) struct ParagraphBuilder {
    paragraph: Paragraph,
    /// Text is still whole here, as `Kind::Word`.
    items: Vec<(Kind, usize, Range<usize>)>,
    span: usize,
    skips_space: bool,
}

impl ParagraphBuilder {
    pub(super) fn new(style: Rc<Style>) -> Self {
        let paragraph = Paragraph {
            text: String::new(),
            right_to_left: style.is_right_to_left(),
            spans: vec![Span { style, parent: 0, drop: 0.0 }],
            atoms: Vec::new(),
            glyphs: Vec::new(),
            objects: Vec::new(),
        };
        Self { paragraph, items: Vec::new(), span: 0, skips_space: true }
    }

    /// The paragraph after a block that interrupts this one, with the same spans open.
    pub(super) fn continuation(&self) -> Self {
        let mut next = Self::new(self.paragraph.spans[0].style.clone());
        let open: Vec<_> = self.paragraph.lineage(self.span).collect();
        open.into_iter().rev().for_each(|span| next.open(self.paragraph.spans[span].style.clone()));
        next
    }

    pub(super) fn open(&mut self, style: Rc<Style>) {
        let parent = &self.paragraph.spans[self.span];
        let (ascent, descent) = extent(style.font, style.size);
        let drop = parent.drop + parent.drop_of(style.own.vertical_align, ascent, descent);
        self.paragraph.spans.push(Span { style, parent: self.span, drop });
        self.span = self.paragraph.spans.len() - 1;
        self.push(Kind::Open, "");
    }

    pub(super) fn close(&mut self) {
        self.push(Kind::Close, "");
        self.span = self.paragraph.spans[self.span].parent;
    }

    pub(super) fn line_break(&mut self) {
        // A line separator, unlike a line feed, leaves the paragraph whole for the bidirectional algorithm.
        self.push(Kind::LineBreak, "\u{2028}");
        self.skips_space = true;
    }

    pub(super) fn object(&mut self, block: Block) {
        let floats = block.style.own.float.is_some();
        let kind = if floats { Kind::Float } else { Kind::Object };
        self.push(kind(self.paragraph.objects.len()), "\u{fffc}");
        self.paragraph.objects.push(block);
        self.skips_space &= floats;
    }

    pub(super) fn text(&mut self, text: &str) {
        let style = &self.paragraph.spans[self.span].style;
        let (spaces, case) = (style.spaces, style.case);
        self.paragraph.text.reserve(text.len());
        for (index, line) in text.split(|c| c == '\n' && spaces != Spaces::Collapse).enumerate() {
            if index > 0 {
                self.line_break();
            }
            let out = &mut self.paragraph.text;
            let start = out.len();
            for character in line.chars() {
                let collapses = character.is_ascii_whitespace() && spaces != Spaces::Keep;
                match case {
                    _ if collapses => out.extend((!self.skips_space).then_some(' ')),
                    _ if character.is_control() && character != '\t' => continue,
                    _ if matches!(character, '\u{2028}' | '\u{2029}') => out.push(' '),
                    Case::Lower => out.extend(character.to_lowercase()),
                    Case::Upper => out.extend(character.to_uppercase()),
                    Case::Capitalized if !out.ends_with(|c: char| c.is_alphanumeric() || c == '\'') => {
                        out.extend(character.to_uppercase());
                    }
                    Case::AsWritten | Case::Capitalized => out.push(character),
                }
                self.skips_space = collapses;
            }
            self.items.extend((start < out.len()).then_some((Kind::Word, self.span, start..out.len())));
        }
    }

    fn push(&mut self, kind: Kind, text: &str) {
        let start = self.paragraph.text.len();
        self.paragraph.text.push_str(text);
        self.items.push((kind, self.span, start..start + text.len()));
    }

    /// Shapes the text. With nothing but collapsed space there is no paragraph.
    pub(super) fn finish(self) -> Option<Paragraph> {
        let Self { mut paragraph, items, .. } = self;
        let text = std::mem::take(&mut paragraph.text);
        if text.is_empty() {
            return None;
        }
        paragraph.glyphs.reserve(text.len());
        let levels = paragraph.resolve_direction(&text);
        let mut shaper = Atomizer { paragraph, text: &text, breaks: opportunities(&text), levels, pen: 0.0 };
        for (kind, span, range) in items {
            match kind {
                Kind::Word => shaper.words(span, range),
                _ => shaper.mark(kind, span, range),
            }
        }
        let paragraph = shaper.paragraph;
        Some(Paragraph { text, ..paragraph })
    }
}

impl Span {
    /// How far below this span's baseline lies that of a child which reaches so far up and down.
    pub(super) fn drop_of(&self, align: VerticalAlign, ascent: f32, descent: f32) -> f32 {
        let size = self.style.size;
        match align {
            VerticalAlign::Baseline => 0.0,
            VerticalAlign::Sub => size / 5.0 + 1.0,
            VerticalAlign::Super => -(size / 3.0 + 1.0),
            VerticalAlign::Top => ascent - extent(self.style.font, size).0,
            VerticalAlign::Middle => (ascent - descent - self.style.font.x_height() * size) / 2.0,
            VerticalAlign::Bottom => extent(self.style.font, size).1 - descent,
            VerticalAlign::Raised(by) => -by,
        }
    }
}

impl Paragraph {
    /// A span and its ancestors, without the paragraph itself.
    pub(super) fn lineage(&self, span: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(span), |span| Some(self.spans[*span].parent)).take_while(|span| *span != 0)
    }

    /// The level of each byte, or nothing if all runs from left to right.
    fn resolve_direction(&mut self, text: &str) -> Vec<Level> {
        if !self.right_to_left && text.is_ascii() {
            return Vec::new();
        }
        let stated =
            self.spans[0].style.right_to_left.map(|rtl| if rtl { Level::rtl() } else { Level::ltr() });
        let info = ParagraphBidiInfo::new(text, stated);
        self.right_to_left = info.paragraph_level.is_rtl();
        info.levels
    }
}

struct Atomizer<'a> {
    paragraph: Paragraph,
    text: &'a str,
    breaks: Vec<bool>,
    levels: Vec<Level>,
    /// The width since the last forced break, for tab stops.
    pen: f32,
}

impl Atomizer<'_> {
    fn level(&self, at: usize) -> Level {
        self.levels.get(at).or(self.levels.last()).copied().unwrap_or(Level::ltr())
    }

    fn break_at(&self, at: usize, style: &Style) -> Break {
        match style.word_break {
            _ if !style.wraps => Break::Never,
            _ if self.breaks[at] => Break::Allowed,
            WordBreak::Normal => Break::Never,
            WordBreak::IfTooLong => Break::IfTooLong,
            WordBreak::Anywhere => Break::Allowed,
        }
    }

    fn push(&mut self, atom: Atom) {
        self.pen = if atom.kind == Kind::LineBreak { 0.0 } else { self.pen + atom.width };
        self.paragraph.atoms.push(atom);
    }

    /// Adds an atom that has no glyphs.
    fn mark(&mut self, kind: Kind, span: usize, text: Range<usize>) {
        let style = self.paragraph.spans[span].style.clone();
        let edge = |side: usize| style.own.insets(0.0)[side] + style.own.margin[side].of(0.0);
        let (width, level, after) = match (kind, self.paragraph.atoms.last_mut()) {
            // A break falls after the end of a span, not just inside it.
            (Kind::Close, Some(last)) => {
                (edge(RIGHT), last.level, std::mem::replace(&mut last.after, Break::Never))
            }
            (Kind::Open, _) => (edge(LEFT), self.level(text.start), Break::Never),
            _ => (0.0, self.level(text.start), self.break_at(text.end, &style)),
        };
        self.push(Atom { kind, span, text, font: style.font, glyphs: 0..0, width, level, after });
    }

    fn words(&mut self, span: usize, range: Range<usize>) {
        let style = self.paragraph.spans[span].style.clone();
        let bytes = self.text.as_bytes();
        let mut start = range.start;
        while start < range.end {
            let limit = range.end.min(self.text.floor_char_boundary(start + MAX_WORD_BYTES));
            let ends_word = |at: &usize| {
                is_blank(bytes[start])
                    || is_blank(bytes[*at])
                    || self.breaks[*at]
                    || bytes[*at..].starts_with(SOFT_HYPHEN.as_bytes())
                    || self.level(*at) != self.level(start)
            };
            let end = (start + 1..limit).find(ends_word).unwrap_or(limit);
            let spaced =
                [start > range.start && bytes[start - 1] == b' ', end < range.end && bytes[end] == b' '];
            self.word(span, &style, start..end, spaced);
            start = end;
        }
    }

    fn word(&mut self, span: usize, style: &Style, range: Range<usize>, spaced: [bool; 2]) {
        let (text, level) = (&self.text[range.clone()], self.level(range.start));
        let (kind, shown) = match text {
            " " | "\t" if style.wraps || style.spaces != Spaces::Keep => (Kind::Space, " "),
            "\t" => (Kind::Word, " "),
            SOFT_HYPHEN if range.end < self.text.len() => (Kind::Hyphen, "-"),
            _ => (Kind::Word, text),
        };
        let word = shape(shown, style.font, level.is_rtl());
        let [before, after] =
            [0, 1].map(|side| if spaced[side] { word.space_kerning[side] * style.size } else { 0.0 });
        if let Some(space) = self.paragraph.atoms.last_mut().filter(|_| before != 0.0) {
            space.width += before;
        }
        let splits = style.word_break != WordBreak::Normal && level.is_ltr();
        for part in &word.parts {
            let start = range.start + part.text.start;
            let part_end = if kind == Kind::Hyphen { range.end } else { range.start + part.text.end };
            let mut pieces = part.glyphs.chunk_by(|a, b| !splits || a.cluster == b.cluster).peekable();
            while let Some(piece) = pieces.next() {
                let first = self.paragraph.glyphs.len();
                self.paragraph.glyphs.extend(piece.iter().map(|glyph| Shaped {
                    id: glyph.id,
                    cluster: glyph.cluster + start as u32,
                    advance: glyph.advance * style.size
                        + if glyph.advance == 0.0 { 0.0 } else { style.letter_spacing },
                    offset: glyph.offset.map(|ems| ems * style.size),
                }));
                if !text.is_ascii() {
                    trim_punctuation(self.text, &mut self.paragraph.glyphs[first..], style.size);
                }
                let mut width: f32 = self.paragraph.glyphs[first..].iter().map(|glyph| glyph.advance).sum();
                let end = pieces.peek().map_or(part_end, |next| start + next[0].cluster as usize);
                match text {
                    "\t" if width > 0.0 => {
                        width = width * SPACES_PER_TAB - self.pen.rem_euclid(width * SPACES_PER_TAB)
                    }
                    " " => width += style.word_spacing,
                    _ if end == range.end => width += after,
                    _ => {}
                }
                self.push(Atom {
                    kind,
                    span,
                    text: start + if splits { piece[0].cluster as usize } else { 0 }..end,
                    font: part.font,
                    glyphs: first..self.paragraph.glyphs.len(),
                    width,
                    level,
                    after: self.break_at(end, style),
                });
            }
        }
    }
}

/// Full-width brackets and stops are half blank. Where two meet, one blank half goes.
fn trim_punctuation(text: &str, glyphs: &mut [Shaped], em: f32) {
    let opens = |character| "（「『【〔〈《〖［｛".contains(character);
    let closes = |character| "）」』】〕〉》〗］｝，。、．：；".contains(character);
    for glyph in glyphs.iter_mut().filter(|glyph| glyph.advance == em) {
        let (before, from) = text.split_at(glyph.cluster as usize);
        if from.starts_with(opens) && (before.ends_with(opens) || before.ends_with(closes)) {
            glyph.offset[0] -= em / 2.0;
            glyph.advance -= em / 2.0;
        } else if from.strip_prefix(closes).is_some_and(|after| after.starts_with(closes)) {
            glyph.advance -= em / 2.0;
        }
    }
}
