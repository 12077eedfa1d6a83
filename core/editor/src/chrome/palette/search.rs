//! Searching every section, listed or not.

use super::{Section, SectionView, entry::Entry, load, read_stencils};
use crate::Editor;

const MAX_RESULTS: usize = 300;

/// Lower is better. None if some word of the query is missing.
fn rank(entry: &Entry, query: &str) -> Option<usize> {
    let title = entry.title.to_lowercase();
    let is_found = |word: &str| title.contains(word) || entry.keywords.contains(word);
    if !query.split_whitespace().all(is_found) {
        return None;
    }
    let start_words = |text: &str| {
        query.split_whitespace().all(|wanted| text.split_whitespace().any(|word| word.starts_with(wanted)))
    };
    let names_it = query.split_whitespace().any(|word| word == title);
    [title == query, names_it, start_words(&title), start_words(&format!("{title} {}", entry.keywords)), true]
        .iter()
        .position(|&holds| holds)
}

/// The best matches so far, as a section with no key. More may follow while stencils are being read.
pub(super) fn results(editor: &mut Editor, sections: &[Section]) -> SectionView {
    read_stencils(editor, sections.iter());
    let ids: Vec<_> = sections.iter().flat_map(|section| load(editor, section)).collect();
    let palette = &editor.areas.chrome.palette;
    let ranked = |id: usize| Some((rank(&palette.entries[id], &palette.query)?, id));
    let mut found: Vec<_> = ids.into_iter().filter_map(ranked).collect();
    found.sort_by_key(|&(rank, _)| rank);
    SectionView {
        key: String::new(),
        title: editor.localize("palette-results"),
        open: true,
        editable: false,
        entries: palette.views(found.into_iter().take(MAX_RESULTS).map(|(_, id)| id)),
    }
}
