//! One line: its order, alignment and height, and the pieces that show it.

use std::ops::Range;

use smallvec::SmallVec;
use unicode_bidi::{BidiInfo, Level};

use super::{
    Fragment, extent, paint_box,
    paragraph::{Atom, Kind, Paragraph},
    rect, shift,
    wrap::{Broken, shown},
};
use crate::text::{
    Font, Glyph, GlyphRun, Piece,
    css::{BOTTOM, LEFT, LineHeight, RIGHT, Style, TOP, TextAlign, VerticalAlign},
};

/// Keeps a run's clusters within their 16 bits.
const MAX_RUN_BYTES: usize = 32 * 1024;

pub(super) struct Line<'a> {
    paragraph: &'a Paragraph,
    /// From left to right.
    atoms: SmallVec<[Placed<'a>; 16]>,
    /// The spans that appear on it, parents first.
    spans: SmallVec<[usize; 8]>,
    /// What justifying adds to each space.
    stretch: f32,
}

struct Placed<'a> {
    atom: &'a Atom,
    x: f32,
    width: f32,
}

/// How far something reaches above and below a baseline.
#[derive(Clone, Copy)]
struct Reach {
    up: f32,
    down: f32,
}

impl Reach {
    fn include(&mut self, other: Self, drop: f32) {
        self.up = self.up.max(other.up - drop);
        self.down = self.down.max(other.down + drop);
    }

    /// Of text in a font, with the leading shared between top and bottom.
    fn of(style: &Style, font: Font) -> Self {
        let (ascent, descent) = extent(font, style.size);
        let height = match style.line_height {
            LineHeight::Normal => ascent + descent + (font.line_gap() * style.size).round(),
            LineHeight::Factor(factor) => (factor * style.size * 64.0).floor() / 64.0,
            LineHeight::Fixed(height) => height,
        };
        let up = ascent + ((height - ascent - descent) / 2.0).floor();
        Self { up, down: height - up }
    }
}

/// How far below the top of a line with only this style's text its baseline lies, and the line's height.
pub(super) fn strut(style: &Style) -> (f32, f32) {
    let reach = Reach::of(style, style.font);
    (reach.up, reach.up + reach.down)
}

impl<'a> Line<'a> {
    pub(super) fn new(
        paragraph: &'a Paragraph,
        broken: &Broken,
        object_widths: &[f32],
        room: Range<f32>,
    ) -> Self {
        let all = &paragraph.atoms[broken.atoms.clone()];
        let mut atoms: SmallVec<[Placed; 16]> =
            shown(all).map(|atom| Placed { atom, x: 0.0, width: atom.advance(object_widths) }).collect();
        if atoms.iter().any(|placed| placed.atom.level != Level::ltr()) {
            let levels: Vec<_> = atoms.iter().map(|placed| placed.atom.level).collect();
            atoms = BidiInfo::reorder_visual(&levels).into_iter().map(|at| Placed { ..atoms[at] }).collect();
        }

        let (align, right_to_left) = (paragraph.spans[0].style.align, paragraph.right_to_left);
        let mut spare = room.end - room.start - broken.width;
        let spaces = atoms.iter().filter(|placed| placed.atom.kind == Kind::Space).count();
        let justifies = align == TextAlign::Justify && broken.is_full && spaces > 0 && spare > 0.0;
        let stretch = if justifies { std::mem::take(&mut spare) / spaces as f32 } else { 0.0 };
        let start = f32::from(right_to_left);
        let share = match align {
            // A line that is too long overflows at its end.
            _ if spare < 0.0 => start,
            TextAlign::Start | TextAlign::Justify => start,
            TextAlign::End => 1.0 - start,
            TextAlign::Left => 0.0,
            TextAlign::Center => 0.5,
            TextAlign::Right => 1.0,
        };
        let mut x = room.start + spare * share + if right_to_left { 0.0 } else { broken.indent };
        for placed in &mut atoms {
            placed.width += if placed.atom.kind == Kind::Space { stretch } else { 0.0 };
            placed.x = x;
            x += placed.width;
        }

        let mut spans: SmallVec<[usize; 8]> = all
            .chunk_by(|a, b| a.span == b.span)
            .flat_map(|atoms| paragraph.lineage(atoms[0].span))
            .collect();
        spans.sort_unstable();
        spans.dedup();
        Self { paragraph, atoms, spans, stretch }
    }

    /// Adds the line at the bottom of a fragment. Its objects are moved there.
    pub(super) fn paint(&self, objects: &mut [Fragment], into: &mut Fragment) {
        let reach = self.reach(objects);
        let baseline = into.height + reach.up;
        for span in &self.spans {
            self.paint_span(*span, baseline, &mut into.pieces);
        }
        let same_run = |a: &Placed, b: &Placed| {
            let key = |atom: &Atom| (atom.span, atom.font, atom.level, atom.text.start / MAX_RUN_BYTES);
            !a.atom.glyphs.is_empty() && !b.atom.glyphs.is_empty() && key(a.atom) == key(b.atom)
        };
        for run in self.atoms.chunk_by(same_run) {
            let Placed { atom, x, .. } = run[0];
            if let Kind::Object(index) = atom.kind {
                let (own, drop) = self.object_reach(atom.span, index, &objects[index]);
                let mut object = std::mem::take(&mut objects[index]);
                let top = match self.paragraph.objects[index].style.own.vertical_align {
                    VerticalAlign::Top => into.height,
                    VerticalAlign::Bottom => baseline + reach.down - object.height,
                    _ => baseline + drop - own.up,
                };
                shift(&mut object.pieces, x, top);
                into.pieces.append(&mut object.pieces);
            } else if !atom.glyphs.is_empty() {
                self.paint_run(run, baseline, &mut into.pieces);
            }
        }
        into.baselines = Some([into.baselines.map_or(baseline, |known| known[0]), baseline]);
        into.height = baseline + reach.down;
    }

    fn reach(&self, objects: &[Fragment]) -> Reach {
        let spans = &self.paragraph.spans;
        let mut reach = Reach::of(&spans[0].style, spans[0].style.font);
        for span in self.spans.iter().map(|span| &spans[*span]) {
            reach.include(Reach::of(&span.style, span.style.font), span.drop);
        }
        for Placed { atom, .. } in &self.atoms {
            let span = &spans[atom.span];
            if let Kind::Object(index) = atom.kind {
                let (own, drop) = self.object_reach(atom.span, index, &objects[index]);
                reach.include(own, drop);
            } else if span.style.line_height == LineHeight::Normal {
                reach.include(Reach::of(&span.style, atom.font), span.drop);
            }
        }
        reach
    }

    /// An object's reach about its own baseline, and how far that lies below the line's.
    fn object_reach(&self, span: usize, index: usize, object: &Fragment) -> (Reach, f32) {
        let up = object.baselines.map_or(object.height, |baselines| baselines[1]);
        let (span, down) = (&self.paragraph.spans[span], object.height - up);
        let align = self.paragraph.objects[index].style.own.vertical_align;
        (Reach { up, down }, span.drop + span.drop_of(align, up, down))
    }

    /// The background and border of the part of a span that is on this line.
    fn paint_span(&self, index: usize, baseline: f32, pieces: &mut Vec<Piece>) {
        let span = &self.paragraph.spans[index];
        let own = &span.style.own;
        if own.background.is_none() && own.border.iter().all(|border| border.width() == 0.0) {
            return;
        }
        let inside = |placed: &&Placed| self.paragraph.lineage(placed.atom.span).any(|span| span == index);
        let (Some(first), Some(last)) = (self.atoms.iter().find(inside), self.atoms.iter().rfind(inside))
        else {
            return;
        };
        let mut style = Style::clone(&span.style);
        let mut margin = |placed: &Placed, edge: Kind, side: usize| {
            let ends_here = placed.atom.span == index && placed.atom.kind == edge;
            if !ends_here {
                style.own.border[side] = Default::default();
            }
            if ends_here { own.margin[side].of(0.0) } else { 0.0 }
        };
        let left = first.x + margin(first, Kind::Open, LEFT);
        let right = last.x + last.width - margin(last, Kind::Close, RIGHT);
        let ((ascent, descent), insets) = (extent(style.font, style.size), own.insets(0.0));
        let top = baseline + span.drop - ascent - insets[TOP];
        paint_box(
            &style,
            rect(left, top, right - left, insets[TOP] + ascent + descent + insets[BOTTOM]),
            pieces,
        );
    }

    fn paint_run(&self, run: &[Placed], baseline: f32, pieces: &mut Vec<Piece>) {
        let (first, last) = (&run[0], &run[run.len() - 1]);
        let span = &self.paragraph.spans[first.atom.span];
        let (style, baseline) = (&span.style, baseline + span.drop);
        let text =
            first.atom.text.start.min(last.atom.text.start)..first.atom.text.end.max(last.atom.text.end);
        let mut glyphs = Vec::with_capacity(run.iter().map(|placed| placed.atom.glyphs.len()).sum());
        for placed in run {
            let mut pen = placed.x;
            for glyph in &self.paragraph.glyphs[placed.atom.glyphs.clone()] {
                glyphs.push(Glyph {
                    id: glyph.id,
                    cluster: (glyph.cluster as usize).saturating_sub(text.start) as u16,
                    x: pen + glyph.offset[0],
                    y: baseline + glyph.offset[1],
                    advance: glyph.advance,
                });
                pen += glyph.advance;
            }
        }
        let (ascent, thickness) = (extent(style.font, style.size).0, (style.size / 10.0).max(1.0));
        let rule = |color: Option<_>, top: f32| {
            let rect =
                rect(first.x, baseline + top.round(), last.x + last.width - first.x, thickness.floor());
            color.map(|color| Piece::Rect { rect, color: style.paint(color) })
        };
        pieces.extend(rule(style.underline, (thickness / 2.0).ceil()));
        pieces.extend(rule(style.overline, -ascent - thickness.floor()));
        pieces.push(Piece::Run(GlyphRun {
            font: first.atom.font,
            size: style.size,
            color: style.paint(style.color),
            glyphs: glyphs.into(),
            text: self.paragraph.text[text].into(),
            right_to_left: first.atom.level.is_rtl(),
            letter_spacing: style.letter_spacing,
            word_spacing: style.word_spacing + self.stretch,
            link: style.link.clone(),
        }));
        pieces.extend(rule(style.line_through, -ascent / 3.0 - thickness / 2.0));
    }
}
