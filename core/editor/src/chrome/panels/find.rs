//! Find and replace in labels. It works on what a label says, and never matches or damages its markup.

use std::ops::Range;

use edgewise_display::text::{RichNode, parse_html, to_html};
use edgewise_model::{Cell, CellKey};
use rustc_hash::FxHashSet;
use serde::Deserialize;
use ts_rs::TS;

use crate::{
    Editor,
    chrome::{
        ChromeUpdate, Text,
        publish::{changed, offer, page_stamp},
    },
};

/// What to look for.
#[derive(Debug, Clone, Default, PartialEq, Hash, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct FindQuery {
    /// The text.
    pub text: String,
    /// Whether capitals must agree.
    pub match_case: bool,
    /// Whether a match must not be part of a longer word.
    pub whole_words: bool,
    /// Whether to search the pages that are not in view too.
    pub all_pages: bool,
}

#[derive(Default)]
pub(super) struct Find {
    query: Option<FindQuery>,
    /// Page index and cell.
    matches: Vec<(usize, CellKey)>,
    /// Those on the page in view.
    on_page: FxHashSet<CellKey>,
    /// The match last gone to, which may be hidden and so not selected.
    visited: Option<(usize, CellKey)>,
}

impl FindQuery {
    fn agrees(&self, found: char, wanted: char) -> bool {
        found == wanted
            || (wanted == ' ' && found.is_whitespace())
            || (!self.match_case && found.to_lowercase().eq(wanted.to_lowercase()))
    }

    fn ranges(&self, text: &str) -> Vec<Range<usize>> {
        let mut ranges: Vec<Range<usize>> = Vec::new();
        for (start, _) in text.char_indices() {
            let mut rest = text[start..].chars();
            let is_free = ranges.last().is_none_or(|last| last.end <= start) && !self.text.is_empty();
            if is_free
                && self.text.chars().all(|wanted| rest.next().is_some_and(|found| self.agrees(found, wanted)))
            {
                let end = text.len() - rest.as_str().len();
                let joined = text[..start].ends_with(char::is_alphanumeric)
                    || text[end..].starts_with(char::is_alphanumeric);
                ranges.extend((!self.whole_words || !joined).then_some(start..end));
            }
        }
        ranges
    }
}

/// A label as runs of text.
struct Label {
    nodes: Vec<RichNode>,
    is_markup: bool,
}

/// The runs in reading order, with none where a line ends.
fn runs(nodes: &mut [RichNode]) -> Vec<Option<&mut String>> {
    const INLINE: [&str; 13] =
        ["a", "b", "strong", "i", "em", "u", "s", "strike", "span", "font", "sub", "sup", "code"];
    let mut runs = Vec::new();
    let mut ahead: Vec<_> = nodes.iter_mut().rev().map(Some).collect();
    while let Some(node) = ahead.pop() {
        match node {
            Some(RichNode::Text { text }) => runs.push(Some(text)),
            Some(RichNode::Element { tag, children, .. }) => {
                if !INLINE.contains(&tag.name()) {
                    runs.push(None);
                    ahead.push(None);
                }
                ahead.extend(children.iter_mut().rev().map(Some));
            }
            _ => runs.push(None),
        }
    }
    runs
}

impl Label {
    fn of(cell: &Cell) -> Self {
        let (text, is_markup) = (cell.value.label(), cell.style.get("html") == Some("1"));
        let parsed = is_markup && text.contains(['<', '&']);
        Self {
            nodes: if parsed { parse_html(text) } else { vec![RichNode::Text { text: text.into() }] },
            is_markup,
        }
    }

    fn text(&mut self) -> String {
        runs(&mut self.nodes).into_iter().map(|run| run.map_or("\n", |text| text.as_str())).collect()
    }

    /// The label with each match replaced, in the look of the run where the match starts.
    fn replaced(mut self, query: &FindQuery, replacement: &str) -> String {
        let ranges = query.ranges(&self.text());
        let mut offset = 0;
        for run in runs(&mut self.nodes) {
            let span = offset..offset + run.as_ref().map_or(1, |text| text.len());
            offset = span.end;
            let Some(text) = run else { continue };
            for range in ranges.iter().rev().filter(|range| range.start < span.end && span.start < range.end)
            {
                let inside = range.start.max(span.start) - span.start..range.end.min(span.end) - span.start;
                text.replace_range(inside, if span.contains(&range.start) { replacement } else { "" });
            }
        }
        if self.is_markup { to_html(&self.nodes) } else { self.text() }
    }
}

fn is_match(cell: &Cell, query: &FindQuery) -> bool {
    // Parsing is slow, and markup only adds characters, unless an entity stands for one.
    let label = cell.value.label();
    let mut stored = label.chars();
    let mut wanted = query.text.chars().filter(|character| !character.is_whitespace());
    let may_match =
        wanted.all(|wanted| stored.any(|found| query.agrees(found, wanted))) || label.contains('&');
    (cell.is_vertex() || cell.is_edge()) && may_match && !query.ranges(&Label::of(cell).text()).is_empty()
}

/// Searches again if the query, the document or the page has changed.
fn refresh(editor: &mut Editor) {
    let query = editor.areas.chrome.panels.find.query.clone().unwrap_or_default();
    let (document, current) = (editor.document(), editor.document().page_index());
    let revisions: Vec<_> = document.file.pages.iter().map(|page| page.model.revision()).collect();
    if !changed(editor, "find", (&query, page_stamp(editor), revisions)) {
        return;
    }
    let pages =
        editor.file().pages.iter().enumerate().filter(|&(index, _)| query.all_pages || index == current);
    let mut matches = Vec::new();
    for (index, page) in pages.filter(|_| !query.text.is_empty()) {
        matches.extend(
            page.model.cells().filter(|&cell| is_match(&page.model[cell], &query)).map(|cell| (index, cell)),
        );
    }
    let find = &mut editor.areas.chrome.panels.find;
    find.on_page = matches.iter().filter(|(page, _)| *page == current).map(|&(_, cell)| cell).collect();
    find.matches = matches;
    editor.redraw();
}

impl Editor {
    /// The cells of the page in view that the search has found.
    pub(crate) fn found_cells(&self) -> &FxHashSet<CellKey> {
        &self.areas.chrome.panels.find.on_page
    }
}

/// The index of the match that is selected, or hidden in the selected group.
fn current(editor: &Editor) -> Option<usize> {
    let (page, index) = (editor.page(), editor.document().page_index());
    let (selected, find) = (page.selection.single()?, &editor.areas.chrome.panels.find);
    let visited = find.visited.filter(|&(on, cell)| on == index && find.matches.contains(&(on, cell)));
    let cell = visited
        .map(|(_, cell)| cell)
        .filter(|&cell| page.model.is_ancestor(selected, cell))
        .unwrap_or(selected);
    find.matches.iter().position(|&found| found == (index, cell))
}

fn visit(editor: &mut Editor, index: usize) {
    let find = &mut editor.areas.chrome.panels.find;
    find.visited = index.checked_rem(find.matches.len()).map(|index| find.matches[index]);
    if let Some((page, cell)) = find.visited {
        super::show_cell(editor, page, cell);
    }
}

fn step(editor: &mut Editor, forward: bool) {
    refresh(editor);
    let find = &editor.areas.chrome.panels.find;
    let last_visited = find.matches.iter().position(|&found| Some(found) == find.visited);
    let back = find.matches.len().saturating_sub(1);
    let next = current(editor).or(last_visited).map(|index| index + if forward { 1 } else { back });
    visit(editor, next.unwrap_or(if forward { 0 } else { back }));
}

pub(in crate::chrome) fn search(editor: &mut Editor, query: Option<FindQuery>) {
    let searching = query.is_some();
    editor.areas.chrome.panels.find.query = query;
    refresh(editor);
    if searching && current(editor).is_none() {
        visit(editor, 0);
    }
}

fn replace(editor: &mut Editor, matches: &[(usize, CellKey)], replacement: &str) {
    let query = editor.areas.chrome.panels.find.query.clone().unwrap_or_default();
    for on_page in matches.chunk_by(|a, b| a.0 == b.0) {
        let model = &mut editor.document_mut().file.pages[on_page[0].0].model;
        model.begin_update();
        for &(_, cell) in on_page {
            let label = Label::of(&model[cell]).replaced(&query, replacement);
            model.set_value(cell, model[cell].value.with_label(&label));
        }
        model.end_update();
    }
}

pub(super) fn publish(editor: &mut Editor) {
    if editor.areas.chrome.panels.find.query.is_none() {
        return;
    }
    refresh(editor);
    let total = editor.areas.chrome.panels.find.matches.len();
    let summary = current(editor)
        .map_or(Text::new("find-count"), |index| Text::new("find-place").with("place", index + 1));
    offer(editor, ChromeUpdate::Found { total, summary: editor.localize(summary.with("count", total)) });
}

pub(super) fn register(editor: &mut Editor) {
    let searching = |editor: &Editor| editor.areas.chrome.panels.find.query.is_some();
    editor.actions.add_simple("find-next", |editor| step(editor, true)).enabled(searching);
    editor.actions.add_simple("find-previous", |editor| step(editor, false)).enabled(searching);
    let one = editor.actions.add("replace", |editor, replacement| {
        refresh(editor);
        let found = current(editor).map(|index| editor.areas.chrome.panels.find.matches[index]);
        step(editor, true);
        replace(editor, found.as_slice(), replacement.unwrap_or_default());
        Ok(())
    });
    one.enabled(searching);
    let all = editor.actions.add("replace-all", |editor, replacement| {
        refresh(editor);
        let matches = editor.areas.chrome.panels.find.matches.clone();
        replace(editor, &matches, replacement.unwrap_or_default());
        editor.toast(Text::new("find-replaced").with("count", matches.len()));
        Ok(())
    });
    all.enabled(searching);
}
