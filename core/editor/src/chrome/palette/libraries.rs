//! Users' own shape libraries, in draw.io's format. The scratchpad is one that is always at hand.

use std::path::{Path, PathBuf};

use edgewise_codec::{Carrier, Document, Library, LibraryEntry, Loaded, ReadError, WarningKind};
use edgewise_model::Fragment;
use kurbo::Rect;

use super::{Source, entry::Entry, load, sections};
use crate::{
    Editor,
    actions::{Outcome, bad_argument, parse},
    chrome::{
        Choice, Field, Prompt, Severity, Text,
        config::{file_failure, write},
    },
    files::{PathDialog, file_name, messages},
};

pub(super) const SCRATCHPAD: &str = "scratchpad";

pub(super) fn scratchpad(editor: &Editor) -> Option<PathBuf> {
    Some(editor.config.data_folder.as_ref()?.join("scratchpad.xml"))
}

pub(super) fn is_own(editor: &Editor, key: &str) -> bool {
    editor.areas.chrome.settings.libraries.iter().any(|path| path == Path::new(key))
}

/// Nothing for a scratchpad that has not been used yet.
fn load_file(editor: &Editor, path: &Path) -> Result<Option<Loaded>, Text> {
    if !path.exists() && scratchpad(editor).as_deref() == Some(path) {
        return Ok(None);
    }
    let loaded = editor.storage().read(path).and_then(|bytes| Document::from_bytes(&bytes));
    loaded.map(Some).map_err(|error| file_failure("library-unreadable", path, messages::read_error(&error)))
}

fn library_of(file: Option<&Loaded>) -> Library {
    file.map(|file| Library::from_document(&file.document)).unwrap_or_default()
}

fn read(editor: &Editor, path: &Path) -> Result<Library, Text> {
    load_file(editor, path).map(|file| library_of(file.as_ref()))
}

pub(super) fn entries(editor: &mut Editor, path: &Path) -> Vec<Entry> {
    let library = read(editor, path).unwrap_or_else(|problem| {
        editor.report(Severity::Warning, problem);
        Library::default()
    });
    let entry = |entry: LibraryEntry| Entry {
        keywords: entry.tags().to_lowercase(),
        title: if entry.title.is_empty() { editor.localize("outline-shape") } else { entry.title },
        fragment: entry.fragment,
    };
    library.entries.into_iter().map(entry).collect()
}

/// What could not be read of a damaged library is not lost: the file is copied first, or else left alone.
fn rewrite(editor: &Editor, path: &Path, old: Option<Loaded>, library: &Library) -> Outcome {
    let xml = library.to_xml();
    let is_blank = |old: &Loaded| old.warnings.iter().any(|warning| warning.kind == WarningKind::EmptyFile);
    match old.filter(|old| !is_blank(old)) {
        // A diagram can be listed for its pages, but as a library it would lose its layers and settings.
        Some(old) if old.document.form.carrier != Carrier::Library => {
            Err(Text::new("library-is-diagram").with("name", file_name(path)))
        }
        Some(old) if old.warnings.iter().any(|warning| warning.kind.is_loss()) => {
            if editor.storage().is_provided(path) {
                return Err(file_failure(
                    "library-unreadable",
                    path,
                    messages::read_error(&ReadError::Damaged),
                ));
            }
            let saved = old.document.save_bytes(path, xml.as_bytes());
            saved
                .map(drop)
                .map_err(|error| file_failure("config-unwritable", path, messages::write_error(&error)))
        }
        _ => write(editor, path, xml.as_bytes()),
    }
}

/// Changes the file of the library in a section. It is read anew, so that changes made elsewhere survive.
fn edit(editor: &mut Editor, key: &str, change: impl FnOnce(&mut Vec<LibraryEntry>)) -> Outcome {
    let section = sections(editor).into_iter().find(|section| section.key == key);
    let Some(Source::Library(path)) = section.map(|section| section.source) else {
        return Err(bad_argument(Some(key)));
    };
    let old = load_file(editor, &path)?;
    let mut library = library_of(old.as_ref());
    change(&mut library.entries);
    rewrite(editor, &path, old, &library)?;
    let chrome = &mut editor.areas.chrome;
    chrome.palette.loaded.remove(key);
    chrome.palette.revision += 1;
    chrome.settings.open_palettes.insert(key.to_owned(), true);
    Ok(())
}

fn list(editor: &mut Editor, path: PathBuf) {
    let chrome = &mut editor.areas.chrome;
    chrome.palette.loaded.remove(&*path.to_string_lossy());
    chrome.palette.revision += 1;
    chrome.settings.libraries.retain(|other| *other != path);
    chrome.settings.libraries.insert(0, path);
    chrome.show_panel("shapes", true);
}

/// The selection with its top left corner at the origin, and its box.
fn selected(editor: &Editor) -> Option<(Fragment, Rect)> {
    let page = editor.page();
    let bounds = page.bounds_of(page.selection.cells())?;
    let mut fragment = page.copy(page.selection.cells());
    for top in fragment.cells.iter_mut().filter(|cell| cell.parent.is_none()) {
        top.cell.geometry.iter_mut().for_each(|geometry| geometry.translate(-bounds.origin().to_vec2()));
    }
    Some((fragment, bounds))
}

fn add_selection(editor: &mut Editor, key: Option<&str>) -> Outcome {
    let own = sections(editor).into_iter().filter(|section| matches!(section.source, Source::Library(_)));
    let choices: Vec<_> = own.map(|section| Choice::new(section.key, section.title)).collect();
    let (fragment, bounds) = selected(editor).filter(|_| !choices.is_empty()).ok_or("library-none")?;
    let page = editor.page();
    let label =
        page.selection.single().and_then(|cell| page.scene.state(cell)).map(|state| state.plain_label());
    let title = Field::text("title", "ui-name", label.unwrap_or_default().lines().next().unwrap_or_default());
    let library = Field::choice("library", "library-field", choices);
    let library = if let Some(key) = key { library.value(key) } else { library };
    editor.ask(
        Prompt::new("library-add-title").fields([title, library]).accept("ui-add").cancel(),
        move |editor, answer| {
            let entry = LibraryEntry::new(answer.text("title"), bounds.width(), bounds.height(), fragment);
            if answer.accepted()
                && let Err(problem) = edit(editor, answer.text("library"), |entries| entries.push(entry))
            {
                editor.report(Severity::Error, problem);
            }
        },
    );
    Ok(())
}

fn remove_entry(editor: &mut Editor, id: Option<&str>) -> Outcome {
    let wanted: usize = parse(id)?;
    let own = sections(editor).into_iter().filter(|section| matches!(section.source, Source::Library(_)));
    let mut loaded = own.map(|section| (load(editor, &section), section.key));
    let (ids, key) = loaded.find(|(ids, _)| ids.contains(&wanted)).ok_or_else(|| bad_argument(id))?;
    let Entry { title, fragment, .. } = editor.areas.chrome.palette.entries[wanted].clone();
    let prompt =
        Prompt::new(Text::new("library-remove-title").with("name", title)).text("library-remove-text");
    editor.ask(prompt.danger("remove", "ui-remove").cancel(), move |editor, answer| {
        let remove = |entries: &mut Vec<LibraryEntry>| {
            // The file may have changed since it was listed, and then the index alone could name another entry.
            let same = (0..entries.len()).filter(|&index| entries[index].fragment == fragment);
            if let Some(index) = same.min_by_key(|index| index.abs_diff(wanted - ids.start)) {
                entries.remove(index);
            }
        };
        if answer.button().is_some()
            && let Err(problem) = edit(editor, &key, remove)
        {
            editor.report(Severity::Error, problem);
        }
    });
    Ok(())
}

fn list_or_report(editor: &mut Editor, path: PathBuf, prepared: Outcome) {
    match prepared {
        Ok(()) => list(editor, path),
        Err(problem) => editor.report(Severity::Error, problem),
    }
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("open-library", |editor| {
        let dialog = PathDialog::open_many(editor.localize("library-open-title"));
        editor.pick_path(dialog.filter(editor.localize("library-field"), &["xml"]), |editor, paths| {
            for path in paths {
                let readable = read(editor, &path).map(drop);
                list_or_report(editor, path, readable);
            }
        });
    });
    editor.actions.add_simple("new-library", |editor| {
        let kind = editor.localize("library-field");
        let dialog = PathDialog::save(editor.localize("library-new-title"), format!("{kind}.xml"));
        editor.pick_output(dialog.filter(kind, &["xml"]), None, |editor, path| {
            let written = write(editor, &path, Library::default().to_xml().as_bytes());
            list_or_report(editor, path, written);
        });
    });
    editor.actions.add("close-library", |editor, key| {
        let (settings, key) = (&mut editor.areas.chrome.settings, key.ok_or_else(|| bad_argument(None))?);
        settings.libraries.retain(|path| path != Path::new(key));
        settings.open_palettes.remove(key);
        if key == SCRATCHPAD {
            settings.listed_palettes.insert(key.into(), false);
        }
        Ok(())
    });
    editor.actions.add("add-to-library", add_selection).enabled(|editor| !editor.page().selection.is_empty());
    editor.actions.add("remove-from-library", remove_entry);
}
