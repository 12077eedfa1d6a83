//! Three-way merging of documents: pages here, then the cells of each page.

mod cells;
mod conflict;
mod order;
mod structure;

pub use conflict::{Conflict, ConflictKind, Side};

use edgewise_model::{Model, Options};

use super::{
    Field, diff_models,
    field::{Fields, copy_attribute},
    matching::match_pages,
};
use crate::{Document, Page};
use conflict::{Judge, Three};

/// The result of a merge.
#[derive(Debug)]
#[non_exhaustive]
pub struct Merged {
    /// A whole, valid document, whatever the conflicts. It has the form, the text and the page ids of ours.
    pub document: Document,
    /// The conflicts, whether or not a side was chosen.
    pub conflicts: Vec<Conflict>,
}

/// Merges what `ours` and `theirs` each changed in `base`, by page, cell, attribute and style key.
///
/// Each conflict ends in the way that loses least: see [`ConflictKind`]. A side that was read from a cut-off file
/// deletes nothing.
///
/// ```
/// use edgewise_codec::{Document, Side, merge, merge_with};
///
/// let version = |style: &str| {
///     let cells = format!("<mxCell id='0'/><mxCell id='1' parent='0'/><mxCell id='a' style='{style}' vertex='1' parent='1'/>");
///     Document::from_bytes(format!("<root>{cells}</root>").as_bytes()).unwrap().document
/// };
/// let (base, ours, theirs) = (version("a=1;"), version("a=2;"), version("a=3;b=4;"));
///
/// let merged = merge(&base, &ours, &theirs);
/// assert_eq!(merged.document, version("a=2;b=4;"));
/// assert_eq!(merged.conflicts[0].cell.as_deref(), Some("a"));
/// assert_eq!(merge_with(&base, &ours, &theirs, &|_| Some(Side::Theirs)).document, theirs);
/// ```
pub fn merge(base: &Document, ours: &Document, theirs: &Document) -> Merged {
    merge_with(base, ours, theirs, &|_| None)
}

/// As [`merge`], where `choose` may settle each conflict for one side. The same documents and choices give the same
/// conflicts, so a caller can show those of one run and pass the user's choices to the next.
pub fn merge_with(
    base: &Document,
    ours: &Document,
    theirs: &Document,
    choose: &dyn Fn(&Conflict) -> Option<Side>,
) -> Merged {
    let documents = Three { base, ours, theirs };
    let mut judge = Judge::new(choose, documents.map(|document| document.source.has_loss));
    let mut attributes = ours.attributes.clone();
    for field in judge.fields_to_take(None, &documents.map(|document| Fields::of_file(&document.attributes)))
    {
        if let Field::Attribute(name) = &field {
            copy_attribute(name, theirs.attributes.get(name), &mut attributes);
        }
    }

    let versions = line_up(documents);
    let mut pages: Vec<_> = versions
        .iter()
        .map(|version| {
            merge_page(
                version.zip(documents).map(|(index, document)| Some(&document.pages[index?])),
                &mut judge,
            )
        })
        .collect();
    let order = order::merge(&Three { base: 0, ours: 1, theirs: 2 }.map(|side| {
        let place = |(entry, version): (usize, &Three<Option<usize>>)| {
            Some(([version.base, version.ours, version.theirs][side]?, entry))
        };
        let mut kept: Vec<_> = versions
            .iter()
            .enumerate()
            .filter(|&(entry, _)| pages[entry].is_some())
            .filter_map(place)
            .collect();
        kept.sort_unstable();
        kept.into_iter().map(|(_, entry)| entry).collect()
    }));
    let mut pages: Vec<_> = order.into_iter().filter_map(|entry| pages[entry].take()).collect();
    if pages.is_empty() {
        pages.push(Page::new("page-1", "Page-1", Model::new()));
    }
    let mut document = ours.with_pages(pages);
    document.attributes = attributes;
    Merged { document, conflicts: judge.conflicts }
}

/// Each page's position in each version.
fn line_up(documents: Three<&Document>) -> Vec<Three<Option<usize>>> {
    let Three { base, ours, theirs } = documents.map(|document| &document.pages[..]);
    let mut versions: Vec<_> =
        (0..base.len()).map(|index| Three { base: Some(index), ..Three::default() }).collect();
    let mut added = hashbrown::HashMap::new();
    for (side, pages) in [(Side::Ours, ours), (Side::Theirs, theirs)] {
        for (index, former) in match_pages(base, pages).into_iter().enumerate() {
            let entry = former.unwrap_or_else(|| *added.entry(&pages[index].id).or_insert(versions.len()));
            match versions.get_mut(entry).filter(|version| version[side].is_none()) {
                Some(version) => version[side] = Some(index),
                None => versions.push_mut(Three::default())[side] = Some(index),
            }
        }
    }
    versions
}

fn merge_page(pages: Three<Option<&Page>>, judge: &mut Judge<'_>) -> Option<Page> {
    let page = pages.ours.or(pages.theirs)?;
    judge.enter(page);
    let (Some(ours), Some(theirs)) = (pages.ours, pages.theirs) else {
        let Some(base) = pages.base else { return Some(page.snapshot()) };
        let deleted_by = if pages.ours.is_some() { Side::Theirs } else { Side::Ours };
        let is_changed = Fields::of_page(base).differing(&Fields::of_page(page)).next().is_some()
            || !diff_models(&base.model, &page.model).is_empty();
        return judge.keeps(None, deleted_by, is_changed).then(|| page.snapshot());
    };
    // A page of which nothing could be read says nothing, not even that its settings are gone.
    let is_lost = |side: Side, page: &Page| judge.has_loss[side] && page.model.cell_count() <= 2;
    if is_lost(Side::Theirs, theirs) {
        return Some(ours.snapshot());
    } else if is_lost(Side::Ours, ours) {
        return Some(Page { id: ours.id.clone(), ..theirs.snapshot() });
    }
    let blank = Page::new("", "", Model::new());
    let pages = Three { base: pages.base.unwrap_or(&blank), ours, theirs };
    let (mut name, mut attributes, mut properties) =
        (&ours.name, ours.attributes.clone(), ours.model.properties().clone());
    for field in judge.fields_to_take(None, &pages.map(Fields::of_page)) {
        match &field {
            Field::Name => name = &theirs.name,
            Field::Attribute(name) => copy_attribute(name, theirs.attributes.get(name), &mut attributes),
            Field::Setting(name) => {
                copy_attribute(name, theirs.model.attribute(name), &mut properties.attributes)
            }
            _ => properties.children.clone_from(&theirs.model.properties().children),
        }
    }
    let fragment = cells::Table::new(pages.map(|page| &page.model), judge).into_fragment(judge);
    let model = Model::from_fragment(fragment, properties, Options::default())
        .expect("the cells were collected from the root down");
    let mut page = ours.with_model(model);
    (page.name, page.attributes) = (name.clone(), attributes);
    Some(page)
}
