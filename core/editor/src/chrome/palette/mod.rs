//! The shape palette: sections from the UI description, from stencil libraries and from users' own libraries.
//!
//! A section's entries are made when it is first unfolded, and an entry's picture when it scrolls into view.

mod entry;
mod libraries;
mod search;
mod used;

use std::{ops::Range, path::PathBuf};

use edgewise_model::Fragment;
use edgewise_shapes::Registry;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use ts_rs::TS;

use self::entry::Entry;
use super::{
    ChromeUpdate, Field, Prompt, Text,
    description::Part,
    publish::{changed, offer},
};
use crate::{
    Editor,
    actions::{bad_argument, parse},
};

#[derive(Default)]
pub(super) struct Palette {
    /// An entry's id is its index. None is ever dropped, so an id that the webview holds stays good.
    entries: Vec<Entry>,
    loaded: FxHashMap<String, Range<usize>>,
    /// The revisions of the bundles and the description that `loaded` was made from.
    loaded_from: (u64, u64),
    stencil_libraries: std::sync::OnceLock<Vec<String>>,
    /// The sections whose stencils another thread is reading.
    reading: FxHashSet<String>,
    /// The optional sections whose shapes a page has shown.
    used: FxHashSet<String>,
    /// In lower case.
    query: String,
    revision: u64,
}

#[derive(Clone)]
enum Source {
    Described(Part),
    /// What the section spells out, and then these libraries.
    Stencils(Part, Vec<String>),
    Library(PathBuf),
}

#[derive(Clone)]
struct Section {
    key: String,
    title: Text,
    source: Source,
    listed: bool,
    open: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct EntryView {
    id: u32,
    title: String,
}

/// A section of the palette. One that is folded has no entries.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SectionView {
    key: String,
    title: String,
    open: bool,
    /// Whether the user can add and remove entries.
    editable: bool,
    entries: Vec<EntryView>,
}

/// Whether a section's `stencils` attribute names a library, or one above it.
fn covers(names: &str, library: &str) -> bool {
    let mut rests = names.split_whitespace().filter_map(|name| library.strip_prefix(name));
    rests.any(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// The stencil libraries that a section's `stencils` attribute names. `*` is for those that no section names.
fn stencils(editor: &Editor, names: &str) -> Vec<String> {
    let chrome = &editor.areas.chrome;
    let sections = chrome.config.description().listed("palette", "section");
    let claims: Vec<_> = sections.filter_map(|section| section.attributes.get("stencils")).collect();
    let is_named = |library: &&String| match names {
        "*" => !claims.iter().any(|names| covers(names, library)),
        names => covers(names, library),
    };
    let all = chrome.palette.stencil_libraries.get_or_init(|| Registry::global().libraries());
    all.iter().filter(is_named).cloned().collect()
}

fn sections(editor: &Editor) -> Vec<Section> {
    let chrome = &editor.areas.chrome;
    let described = chrome.config.description().listed("palette", "section").filter_map(|part| {
        let source = match part.attributes.get("stencils") {
            _ if part.key() == libraries::SCRATCHPAD => Source::Library(libraries::scratchpad(editor)?),
            Some(names) => Source::Stencils(
                part.clone(),
                Some(stencils(editor, names)).filter(|found| !found.is_empty())?,
            ),
            None => Source::Described(part.clone()),
        };
        let (key, title) = (part.key().to_owned(), Text::new(part.message()));
        let listed = !part.flag("optional") || chrome.palette.used.contains(&key);
        Some(Section { key, title, source, listed, open: part.flag("open") })
    });
    let (used, rest): (Vec<_>, Vec<_>) =
        described.partition(|section| chrome.palette.used.contains(&section.key));
    let own = chrome.settings.libraries.iter().map(|path| Section {
        key: path.to_string_lossy().into_owned(),
        title: Text::literal(path.file_stem().unwrap_or_default().to_string_lossy()),
        source: Source::Library(path.clone()),
        listed: true,
        open: true,
    });
    let as_chosen = |section: Section| Section {
        listed: chrome.settings.listed_palettes.get(&section.key).copied().unwrap_or(section.listed),
        open: chrome.settings.open_palettes.get(&section.key).copied().unwrap_or(section.open),
        ..section
    };
    own.chain(used).chain(rest).map(as_chosen).collect()
}

impl Palette {
    fn keep(&mut self, key: &str, entries: Vec<Entry>) -> Range<usize> {
        let ids = self.entries.len()..self.entries.len() + entries.len();
        self.entries.extend(entries);
        self.loaded.insert(key.to_owned(), ids.clone());
        self.revision += 1;
        ids
    }

    fn views(&self, ids: impl Iterator<Item = usize>) -> Vec<EntryView> {
        ids.map(|id| EntryView { id: id as u32, title: self.entries[id].title.clone() }).collect()
    }
}

/// The ids of a section's entries. Stencils have none until [`read_stencils`] has brought them.
fn load(editor: &mut Editor, section: &Section) -> Range<usize> {
    let chrome = &editor.areas.chrome;
    if let Some(ids) = chrome.palette.loaded.get(&section.key) {
        return ids.clone();
    }
    let entries = match &section.source {
        Source::Described(part) => Entry::all_described(chrome, part),
        Source::Stencils(..) => return 0..0,
        Source::Library(path) => libraries::entries(editor, path),
    };
    editor.areas.chrome.palette.keep(&section.key, entries)
}

/// Starts to read, on another thread, those of the sections that hold stencils and were not read yet.
fn read_stencils<'a>(editor: &mut Editor, sections: impl Iterator<Item = &'a Section>) {
    let chrome = &mut editor.areas.chrome;
    let unread = sections.filter_map(|Section { key, source, .. }| match source {
        Source::Stencils(part, libraries)
            if !chrome.palette.loaded.contains_key(key) && chrome.palette.reading.insert(key.clone()) =>
        {
            Some((key.clone(), Entry::all_described(chrome, part), libraries.clone()))
        }
        _ => None,
    });
    let (unread, mailbox): (Vec<_>, _) = (unread.collect(), editor.jobs.mailbox());
    if unread.is_empty() {
        return;
    }
    std::thread::spawn(move || {
        for (key, mut entries, libraries) in unread {
            entries.extend(Entry::stencils(&libraries));
            mailbox.post(move |editor| {
                editor.areas.chrome.palette.reading.remove(&key);
                editor.areas.chrome.palette.keep(&key, entries);
            });
        }
    });
}

fn listed(editor: &mut Editor, mut sections: Vec<Section>) -> Vec<SectionView> {
    sections.retain(|section| section.listed);
    read_stencils(editor, sections.iter().filter(|section| section.open));
    let view = |section: Section| {
        let ids = if section.open { load(editor, &section) } else { 0..0 };
        SectionView {
            title: editor.localize(section.title),
            open: section.open,
            editable: matches!(section.source, Source::Library(_)),
            entries: editor.areas.chrome.palette.views(ids),
            key: section.key,
        }
    };
    sections.into_iter().map(view).collect()
}

pub(super) fn search(editor: &mut Editor, query: &str) {
    editor.areas.chrome.palette.query = query.trim().to_lowercase();
    editor.areas.chrome.palette.revision += 1;
}

pub(super) fn publish(editor: &mut Editor) {
    used::note(editor);
    let chrome = &mut editor.areas.chrome;
    let sources = (chrome.bundles.revision(), chrome.config.revision());
    if std::mem::replace(&mut chrome.palette.loaded_from, sources) != sources {
        chrome.palette.loaded.clear();
    }
    let settings = &chrome.settings;
    let chosen =
        (settings.libraries.clone(), settings.listed_palettes.clone(), settings.open_palettes.clone());
    let (state, searches) = ((chrome.palette.revision, sources, chosen), !chrome.palette.query.is_empty());
    if chrome.shows("shapes") && changed(editor, "palette", state) {
        let all = sections(editor);
        let sections = if searches { vec![search::results(editor, &all)] } else { listed(editor, all) };
        offer(
            editor,
            ChromeUpdate::Palette { sections, searching: !editor.areas.chrome.palette.reading.is_empty() },
        );
    }
}

/// Draws entries on other threads, and sends the pictures when they are done.
pub(super) fn preview(editor: &mut Editor, ids: &[u32], pixels: u32) {
    const BATCH: usize = 12;
    let entries = &editor.areas.chrome.palette.entries;
    let wanted: Vec<_> = ids.iter().filter_map(|&id| Some((id, entries.get(id as usize)?.clone()))).collect();
    let (mailbox, pixels) = (editor.jobs.mailbox(), pixels.clamp(16, 256));
    std::thread::spawn(move || {
        for batch in wanted.chunks(BATCH) {
            let pictures =
                batch.iter().filter_map(|(id, entry)| Some((*id, entry.picture(pixels)?))).collect();
            mailbox.post(|editor| editor.send(ChromeUpdate::Previews { pictures }));
        }
    });
}

fn fragment(editor: &Editor, id: Option<&str>) -> Result<Fragment, Text> {
    let entry = editor.areas.chrome.palette.entries.get(parse::<usize>(id)?);
    Ok(entry.ok_or_else(|| bad_argument(id))?.fragment.clone())
}

fn choose_sections(editor: &mut Editor) {
    let offered: Vec<_> =
        sections(editor).into_iter().filter(|section| !libraries::is_own(editor, &section.key)).collect();
    let fields = offered.iter().map(|section| Field::toggle(&section.key, &section.title, section.listed));
    editor.ask(
        Prompt::new("palette-choose-title").fields(fields).accept("ui-apply").cancel(),
        move |editor, answer| {
            for section in offered
                .iter()
                .filter(|section| answer.accepted() && answer.flag(&section.key) != section.listed)
            {
                editor.areas.chrome.settings.listed_palettes.insert(section.key.clone(), !section.listed);
            }
        },
    );
}

pub(super) fn register(editor: &mut Editor) {
    libraries::register(editor);
    editor
        .actions
        .add("insert-shape", |editor, id| fragment(editor, id).map(|fragment| editor.insert(fragment)));
    editor
        .actions
        .add("carry-shape", |editor, id| fragment(editor, id).map(|fragment| editor.carry(fragment)));
    editor.actions.add("replace-shape", |editor, id| {
        fragment(editor, id).map(|fragment| editor.replace_shapes(fragment))
    });
    // The argument is the key of a described entry, so that menus and shortcuts can insert it.
    editor.actions.add("shape", |editor, key| {
        let chrome = &editor.areas.chrome;
        let description = chrome.config.description().clone();
        let mut parts = description.listed("palette", "section").flat_map(|section| &section.children);
        let entry = Entry::described(
            chrome,
            parts.find(|part| Some(part.key()) == key).ok_or_else(|| bad_argument(key))?,
        );
        editor.insert(entry.fragment);
        Ok(())
    });
    editor.actions.add("unfold-palette", |editor, key| {
        let section = sections(editor).into_iter().find(|section| Some(section.key.as_str()) == key);
        let section = section.ok_or_else(|| bad_argument(key))?;
        editor.areas.chrome.settings.open_palettes.insert(section.key, !section.open);
        Ok(())
    });
    editor.actions.add_simple("more-shapes", choose_sections);
    editor.actions.add_simple("search-shapes", |editor| {
        editor.areas.chrome.show_panel("shapes", true);
        editor.areas.chrome.workspace.wanted = Some("shape-search");
    });
}
