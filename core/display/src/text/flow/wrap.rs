//! Breaking a paragraph into lines.

use std::ops::Range;

use super::{
    Fragment, Room, Widths,
    floats::Floats,
    line::Line,
    paragraph::{Atom, Break, Kind, Paragraph},
};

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
    fn is_content(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Object(_))
    }

    /// Whether a line with only this on it takes room. A space here is one that was not collapsed away.
    fn makes_line(&self) -> bool {
        self.is_content() || matches!(self.kind, Kind::LineBreak | Kind::Space)
    }

    pub(super) fn advance(&self, object_widths: &[f32]) -> f32 {
        if let Kind::Object(index) = self.kind { object_widths[index] } else { self.width }
    }
}

impl Paragraph {
    pub(super) fn widths(&self) -> Widths {
        let widest = |available, object_width: fn(Widths) -> f32| {
            let objects: Vec<_> = self.objects.iter().map(|object| object_width(object.widths())).collect();
            let line = |start| self.line(start, available, &objects, false);
            let with_floats =
                |line: Broken| line.width + self.floats(&line).map(|index| objects[index]).sum::<f32>();
            let widest = std::iter::successors(line(0), |last| line(last.atoms.end))
                .map(with_floats)
                .fold(0.0, f32::max);
            (widest / PRECISION).ceil() * PRECISION
        };
        let min = widest(0.0, |widths| widths.min);
        Widths { min, max: widest(f32::INFINITY, |widths| widths.max).max(min) }
    }

    pub(super) fn lay_out(&self, room: Room) -> Fragment {
        let mut objects: Vec<_> = self.objects.iter().map(|object| object.lay_out_apart(room)).collect();
        let object_widths: Vec<_> = objects.iter().map(|object| object.width).collect();
        let mut fragment = Fragment { width: room.width, ..Fragment::default() };
        let (mut floats, mut start) = (Floats::default(), 0);
        loop {
            let (left, width) = floats.room(&fragment);
            let Some(line) = self.line(start, width, &object_widths, true) else { break };
            // A float narrows the line that holds it, so that line is then broken again.
            if let Some(index) = self.floats(&line).find(|index| *index >= floats.next) {
                floats.add(index, &self.objects[index], std::mem::take(&mut objects[index]), &mut fragment);
            } else if line.width <= width + PRECISION || !floats.move_past_one(&mut fragment) {
                if self.atoms[line.atoms.clone()].iter().any(Atom::makes_line) {
                    Line::new(self, &line, &object_widths, left..left + width)
                        .paint(&mut objects, &mut fragment);
                }
                start = line.atoms.end;
            }
        }
        while floats.move_past_one(&mut fragment) {}
        fragment
    }

    fn floats(&self, line: &Broken) -> impl Iterator<Item = usize> + use<'_> {
        let atoms = if self.objects.is_empty() { &[] } else { &self.atoms[line.atoms.clone()] };
        atoms.iter().filter_map(|atom| if let Kind::Float(index) = atom.kind { Some(index) } else { None })
    }

    /// The line that starts at this atom.
    fn line(
        &self,
        start: usize,
        available: f32,
        object_widths: &[f32],
        splits_words: bool,
    ) -> Option<Broken> {
        let rest = self.atoms.get(start..).filter(|rest| !rest.is_empty())?;
        let indent = if start == 0 { self.spans[0].style.indent } else { 0.0 };
        let (length, is_full) = fill(rest, available - indent, object_widths, splits_words);
        let width = indent + shown(&rest[..length]).map(|atom| atom.advance(object_widths)).sum::<f32>();
        Some(Broken { atoms: start..start + length, width, indent, is_full })
    }
}

/// The atoms of a line, without the spaces at its end and the soft hyphens inside it.
pub(super) fn shown(line: &[Atom]) -> impl Iterator<Item = &Atom> {
    let (body, end) = line.split_at(line.iter().rposition(Atom::is_content).unwrap_or(0));
    let hyphen = line.last().filter(|atom| atom.kind == Kind::Hyphen);
    let atoms = body.iter().chain(end.iter().filter(|atom| atom.kind != Kind::Space));
    atoms.filter(|atom| atom.kind != Kind::Hyphen).chain(hyphen)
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
        if atom.kind == Kind::Hyphen {
            let fits = width + atom.width <= available + PRECISION || allowed.is_none();
            allowed = (fits && atom.after == Break::Allowed).then_some(index + 1).or(allowed);
            continue;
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
