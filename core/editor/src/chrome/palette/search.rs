//! Searching every section, listed or not. The stencil libraries are read on another thread, once.

use super::{SectionView, Source, entry::Entry, load, sections};
use crate::{Editor, chrome::ChromeUpdate};

const MAX_RESULTS: usize = 300;

#[derive(Default)]
pub(super) struct Search {
    query: String,
    reading: bool,
}

pub(in crate::chrome) fn search(editor: &mut Editor, query: String) {
    let palette = &mut editor.areas.chrome.palette;
    palette.search.query = query.trim().to_lowercase();
    palette.revision += 1;
    if !palette.search.query.is_empty() && !palette.search.reading {
        read_stencils(editor);
    }
}

fn read_stencils(editor: &mut Editor) {
    let unread = sections(editor).into_iter().filter_map(|section| match section.source {
        Source::Stencils(names) if !editor.areas.chrome.palette.loaded.contains_key(&section.key) => {
            Some((section.key, names))
        }
        _ => None,
    });
    let unread: Vec<_> = unread.collect();
    editor.areas.chrome.palette.search.reading = !unread.is_empty();
    let (mailbox, count) = (editor.jobs.mailbox(), unread.len());
    std::thread::spawn(move || {
        for (index, (key, names)) in unread.into_iter().enumerate() {
            let entries = Entry::stencils(&names);
            mailbox.post(move |editor| {
                editor.areas.chrome.palette.keep(&key, entries);
                editor.areas.chrome.palette.search.reading = index + 1 < count;
            });
        }
    });
}

/// Lower is better. None if some word of the query is missing.
fn rank(entry: &Entry, query: &str) -> Option<u8> {
    let title = entry.title.to_lowercase();
    let is_found = |word: &str| title.contains(word) || entry.keywords.contains(word);
    let starts_word =
        title.split_whitespace().chain(entry.keywords.split_whitespace()).any(|word| word.starts_with(query));
    query.split_whitespace().all(is_found).then_some(u8::from(!starts_word))
}

/// The results, if there is a query.
pub(super) fn view(editor: &mut Editor) -> Option<ChromeUpdate> {
    let query = Some(editor.areas.chrome.palette.search.query.clone()).filter(|query| !query.is_empty())?;
    let mut ids = Vec::new();
    for section in sections(editor) {
        let is_read = editor.areas.chrome.palette.loaded.contains_key(&section.key);
        if is_read || !matches!(section.source, Source::Stencils(_)) {
            ids.extend(load(editor, &section));
        }
    }
    let palette = &editor.areas.chrome.palette;
    let mut found: Vec<_> =
        ids.into_iter().filter_map(|id| Some((rank(&palette.entries[id], &query)?, id))).collect();
    found.sort_by_key(|&(rank, _)| rank);
    let entries = palette.views(found.into_iter().take(MAX_RESULTS).map(|(_, id)| id));
    let results = SectionView {
        key: String::new(),
        title: editor.localize("palette-results"),
        open: true,
        editable: false,
        entries,
    };
    Some(ChromeUpdate::Palette { sections: vec![results], searching: palette.search.reading })
}
