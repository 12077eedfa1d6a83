//! Breaking a paragraph into lines.

use std::ops::Range;

use super::{
    Fragment, Room, Widths,
    line::Line,
    paragraph::{Atom, Break, Kind, Paragraph},
};
use crate::text::css::{LEFT, RIGHT};

/// The browser measures in 64ths of a unit, and lets a line be one of them too long.
const PRECISION: f32 = 1.0 / 64.0;

/// The atoms of one line.
pub(super) struct Broken {
    pub atoms: Range<usize>,
    /// With its indent and without the spaces at its end.
    pub width: f32,
    pub indent: f32,
    /// Whether it ends because it is full.
    pub is_full: bool,
}

impl Atom {
    pub(super) fn is_content(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Object(_))
    }

    pub(super) fn advance(&self, object_widths: &[f32]) -> f32 {
        if let Kind::Object(index) = self.kind { object_widths[index] } else { self.width }
    }
}

impl Paragraph {
    pub(super) fn widths(&self) -> Widths {
        let widest = |available, object_width: fn(Widths) -> f32| {
            let objects: Vec<_> = self.objects.iter().map(|object| object_width(object.widths())).collect();
            let widest = self.lines(available, &objects, false).map(|line| line.width).fold(0.0, f32::max);
            (widest / PRECISION).ceil() * PRECISION
        };
        let min = widest(0.0, |widths| widths.min);
        Widths { min, max: widest(f32::INFINITY, |widths| widths.max).max(min) }
    }

    pub(super) fn lay_out(&self, room: Room) -> Fragment {
        let mut objects = Vec::new();
        for object in &self.objects {
            let inner = object.lay_out(room);
            let [left, right] = [LEFT, RIGHT].map(|side| object.style.own.margin[side].of(room.width));
            let [top, bottom] = inner.margins.map(|margin| margin.length());
            let (width, height) = (left + inner.width + right, top + inner.height + bottom);
            let mut outer = Fragment { width, height, ..Fragment::default() };
            outer.place(inner, left, top);
            objects.push(outer);
        }
        let object_widths: Vec<_> = objects.iter().map(|object| object.width).collect();
        let mut fragment = Fragment { width: room.width, ..Fragment::default() };
        for broken in self.lines(room.width, &object_widths, true) {
            Line::new(self, &broken, &object_widths, room.width).paint(&mut objects, &mut fragment);
        }
        fragment
    }

    fn lines(
        &self,
        available: f32,
        object_widths: &[f32],
        splits_words: bool,
    ) -> impl Iterator<Item = Broken> {
        let mut start = 0;
        std::iter::from_fn(move || {
            let rest = &self.atoms[start..];
            if start > 0 && !rest.iter().any(|atom| atom.is_content() || atom.kind == Kind::LineBreak) {
                return None;
            }
            let indent = if start == 0 { self.spans[0].style.indent } else { 0.0 };
            let (length, is_full) = fill(rest, available - indent, object_widths, splits_words);
            let atoms = &rest[..length];
            let content_end = atoms.iter().rposition(Atom::is_content).unwrap_or(0);
            let counted =
                atoms.iter().enumerate().filter(|(at, atom)| atom.kind != Kind::Space || *at < content_end);
            let width = indent + counted.map(|(_, atom)| atom.advance(object_widths)).sum::<f32>();
            start += length;
            (length > 0).then(|| Broken { atoms: start - length..start, width, indent, is_full })
        })
    }
}

/// How many atoms go on a line, and whether the next did not fit.
fn fill(atoms: &[Atom], available: f32, object_widths: &[f32], splits_words: bool) -> (usize, bool) {
    let (mut width, mut allowed, mut last_resort) = (0.0, None, None);
    for (index, atom) in atoms.iter().enumerate() {
        if atom.kind == Kind::LineBreak {
            return (
                index + 1 + atoms[index + 1..].iter().take_while(|next| next.kind == Kind::Close).count(),
                false,
            );
        }
        width += atom.advance(object_widths);
        if atom.is_content()
            && width > available + PRECISION
            && let Some(end) = allowed.or(last_resort)
        {
            return (end, true);
        }
        match atom.after {
            Break::Allowed => allowed = Some(index + 1),
            Break::IfTooLong if splits_words => last_resort = Some(index + 1),
            Break::IfTooLong | Break::Never => {}
        }
    }
    (atoms.len(), false)
}
