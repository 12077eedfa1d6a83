//! Reads a run of consecutive cells, on all cores where it is long.
//!
//! The text ahead is cut at likely ends of cells and each piece is read on its own. A piece counts only if reading
//! really arrives at its start and it is free of faults; otherwise it is read again in order. So the result is
//! always that of reading from start to end.

use edgewise_model::Node;
use memchr::memmem;
use rayon::prelude::*;

use super::{CellReader, RawCell};
use crate::{
    ReadError,
    limits::Budget,
    xml::{Token, Tokens, Tree, is_blank, is_frame},
};

const PIECE_BYTES: usize = 128 << 10;
const MOST_PIECES_AT_ONCE: usize = 64;
/// The nodes and attributes that a cell may have before they count against the limit on markup.
const MARKUP_OF_A_CELL: usize = 32;

#[derive(Default)]
pub(super) struct Run {
    pub(super) cells: Vec<RawCell>,
    /// The elements that hold no cell.
    pub(super) others: Vec<Node>,
    markup: usize,
    /// Whether it stopped before something that is not part of a run.
    ended: bool,
}

/// Reads up to the next text or framing tag, or the end.
pub(super) fn read(
    tokens: &mut Tokens<'_>,
    in_root: bool,
    budget: &Budget<'_>,
) -> Result<Vec<Run>, ReadError> {
    let text = tokens.text;
    let mut runs = Vec::new();
    // Looking ahead no further than was already read bounds the work that is wasted at the end of a page.
    let mut ahead = 1;
    loop {
        let cuts = cuts(text, tokens.position, ahead);
        let guess = |piece: &[usize]| {
            let mut tokens = Tokens::new(&text[..piece[1]], piece[0]);
            let run = read_until(&mut tokens, piece[1], in_root).ok()?;
            (!tokens.cut_off && tokens.notes.len() == 0).then_some((run, tokens.position))
        };
        let guesses: Vec<_> = if ahead == 1 { vec![None] } else { cuts.par_windows(2).map(guess).collect() };
        for (piece, guess) in cuts.windows(2).zip(guesses) {
            let start = tokens.position;
            let run = match guess.filter(|_| piece[0] == start) {
                Some((run, end)) => {
                    tokens.position = end;
                    run
                }
                None => read_until(tokens, piece[1], in_root)?,
            };
            budget.spend_cells(run.cells.len(), run.markup)?;
            budget.advance(tokens.position - start)?;
            if runs.push_mut(run).ended || tokens.position == text.len() {
                return Ok(runs);
            }
        }
        ahead = (ahead * 2).min(MOST_PIECES_AT_ONCE);
    }
}

/// The bounds of `count` pieces from `start`.
fn cuts(text: &str, start: usize, count: usize) -> Vec<usize> {
    let next = |&cut: &usize| {
        let from = text.ceil_char_boundary(cut + PIECE_BYTES);
        let window = &text[from..text.ceil_char_boundary(from + PIECE_BYTES / 2)];
        Some(from + if count == 1 { 0 } else { end_of_a_cell(window).unwrap_or(0) })
    };
    std::iter::successors(Some(start), next).take(count + 1).collect()
}

fn end_of_a_cell(text: &str) -> Option<usize> {
    let after = |tag: &str| memmem::find(text.as_bytes(), tag.as_bytes()).map(|at| at + tag.len());
    let end = after("</mxCell>").or_else(|| after("</Cell>"))?;
    let is_wrapped = text[end..].trim_ascii_start().starts_with("</");
    Some(if is_wrapped { end + text[end..].find('>')? + 1 } else { end })
}

fn read_until(tokens: &mut Tokens<'_>, stop: usize, in_root: bool) -> Result<Run, ReadError> {
    let mut run = Run::default();
    let mut reader = CellReader::default();
    let mut tree = Tree::default();
    while tokens.position < stop && !run.ended {
        let first_note = tokens.notes.len();
        match tokens.next() {
            Token::Text(text) if is_blank(text) => {}
            Token::Comment(_) | Token::Instruction => {}
            // Within `root`, a user's own tag may have any name.
            token @ Token::Start { name, empty }
                if !is_frame(name) || (in_root && !empty && wraps_cell(tokens, name)) =>
            {
                let tag = tree.read(tokens, token)?;
                let before = reader.cells.len();
                if reader.read(tag, tokens.position, &mut tokens.notes)? {
                    tokens.notes.blame(first_note, tag.attribute("id").unwrap_or_default());
                } else if tag.is_complete() {
                    run.others.push(tag.to_node());
                }
                run.markup += tree.size().saturating_sub((reader.cells.len() - before) * MARKUP_OF_A_CELL);
            }
            Token::Eof => run.ended = true,
            _ => {
                tokens.unread();
                run.ended = true;
            }
        }
    }
    Ok(Run { cells: reader.cells, ..run })
}

fn wraps_cell(tokens: &Tokens<'_>, name: &str) -> bool {
    let next = tokens.text[tokens.position..].trim_ascii_start();
    name == "diagram" && tokens.attribute("id").is_some() && next.starts_with("<mxCell")
}
