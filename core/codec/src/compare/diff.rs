//! What differs between two versions.

use std::fmt;

use edgewise_model::{CellKey, End, Kind, Model};

use super::{
    Field,
    field::Fields,
    matching::{Matching, displaced, match_pages},
};
use crate::{Document, Page};

/// What happened to a cell or a page.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Status {
    /// It is only in the new version.
    Added,
    /// It is only in the old version.
    Removed,
    /// Only where it is differs. See [`Field::is_placement`].
    Moved,
    /// Something else differs, and it may have moved as well.
    Changed,
}

impl Status {
    /// All four.
    pub const ALL: [Self; 4] = [Self::Added, Self::Removed, Self::Moved, Self::Changed];

    fn of(changes: &[FieldChange]) -> Self {
        if changes.iter().all(|change| change.field.is_placement()) { Self::Moved } else { Self::Changed }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Added => "added",
            Self::Removed => "removed",
            Self::Moved => "moved",
            Self::Changed => "changed",
        })
    }
}

/// A field's two values, as text. None means that it is not set.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct FieldChange {
    /// The field.
    pub field: Field,
    /// The old value.
    pub old: Option<String>,
    /// The new value.
    pub new: Option<String>,
}

/// A cell that differs.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct CellDiff {
    /// Its id.
    pub id: String,
    /// What it is.
    pub kind: Kind,
    /// Its newest label, as stored.
    pub label: String,
    /// What happened to it.
    pub status: Status,
    /// What differs, if it is in both versions.
    pub fields: Vec<FieldChange>,
}

/// A page that differs.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PageDiff {
    /// Its newest id.
    pub id: String,
    /// Its newest name.
    pub name: String,
    /// Its position in the old version, from 0.
    pub old_index: Option<usize>,
    /// Its position in the new version, from 0.
    pub new_index: Option<usize>,
    /// What happened to it.
    pub status: Status,
    /// What differs besides its cells.
    pub fields: Vec<FieldChange>,
    /// Its cells that differ: those of the new version in paint order, then the removed ones.
    pub cells: Vec<CellDiff>,
}

/// What differs between two documents. Their forms, and what editors note about each save, do not count.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diff {
    /// The file's own attributes that differ.
    pub fields: Vec<FieldChange>,
    /// The pages that differ: those of the new version in order, then the removed ones.
    pub pages: Vec<PageDiff>,
}

impl Diff {
    /// Whether nothing differs.
    pub fn is_empty(&self) -> bool {
        self.fields.is_empty() && self.pages.is_empty()
    }
}

/// Compares two documents.
pub fn diff(old: &Document, new: &Document) -> Diff {
    let matches = match_pages(&old.pages, &new.pages);
    let mut is_displaced = displaced(&matches.iter().flatten().copied().collect::<Vec<_>>()).into_iter();
    let mut is_kept = vec![false; old.pages.len()];
    let mut pages = Vec::new();
    for (index, (page, &former)) in new.pages.iter().zip(&matches).enumerate() {
        let Some(former) = former else {
            pages.push(PageDiff { new_index: Some(index), ..whole_page(page, Status::Added) });
            continue;
        };
        is_kept[former] = true;
        let (mut before, mut after) = (Fields::of_page(&old.pages[former]), Fields::of_page(page));
        if is_displaced.next() == Some(true) {
            before.set(Field::Order, (former + 1).to_string());
            after.set(Field::Order, (index + 1).to_string());
        }
        let (fields, cells) = (changes(&before, &after), diff_models(&old.pages[former].model, &page.model));
        if !fields.is_empty() || !cells.is_empty() {
            let status = if cells.is_empty() { Status::of(&fields) } else { Status::Changed };
            let (id, name) = (page.id.clone(), page.name.clone());
            pages.push(PageDiff {
                id,
                name,
                old_index: Some(former),
                new_index: Some(index),
                status,
                fields,
                cells,
            });
        }
    }
    let removed = old.pages.iter().enumerate().filter(|&(index, _)| !is_kept[index]);
    pages.extend(
        removed.map(|(index, page)| PageDiff { old_index: Some(index), ..whole_page(page, Status::Removed) }),
    );
    Diff { fields: changes(&Fields::of_file(&old.attributes), &Fields::of_file(&new.attributes)), pages }
}

/// The cells that differ between two models.
pub fn diff_models(old: &Model, new: &Model) -> Vec<CellDiff> {
    let matching = Matching::new(old, new);
    let compare = |cell| {
        let Some(former) = matching.former(cell) else {
            return Some(cell_diff(new, cell, Status::Added, Vec::new()));
        };
        let mut fields = changes(&with_relations(old, former), &with_relations(new, cell));
        fields.retain(|change| change.field != Field::Parent || matching.is_reparented(cell));
        if matching.is_reordered(cell) {
            fields.push(FieldChange {
                field: Field::Order,
                old: Some(place(old, former)),
                new: Some(place(new, cell)),
            });
        }
        (!fields.is_empty()).then(|| cell_diff(new, cell, Status::of(&fields), fields))
    };
    let removed = matching.removed().map(|cell| cell_diff(old, cell, Status::Removed, Vec::new()));
    new.cells().filter(|&cell| !matching.is_untouched(cell)).filter_map(compare).chain(removed).collect()
}

fn whole_page(page: &Page, status: Status) -> PageDiff {
    let model = &page.model;
    let shown = model.cells().filter(|&cell| model[cell].kind != Kind::Plain);
    let cells = shown.map(|cell| cell_diff(model, cell, status, Vec::new())).collect();
    PageDiff {
        id: page.id.clone(),
        name: page.name.clone(),
        old_index: None,
        new_index: None,
        status,
        fields: Vec::new(),
        cells,
    }
}

fn cell_diff(model: &Model, cell: CellKey, status: Status, fields: Vec<FieldChange>) -> CellDiff {
    let cell = &model[cell];
    CellDiff { id: cell.id.to_string(), kind: cell.kind, label: cell.value.label().into(), status, fields }
}

fn with_relations(model: &Model, cell: CellKey) -> Fields {
    let mut fields = Fields::of_cell(&model[cell]);
    let id = |related: Option<CellKey>| related.map(|related| model[related].id.as_str());
    fields.set_some(Field::Parent, id(model.parent(cell)));
    for end in End::BOTH {
        fields.set_some(Field::Terminal(end), id(model.terminal(cell, end)));
    }
    fields
}

fn place(model: &Model, cell: CellKey) -> String {
    model.previous_sibling(cell).map_or("first".into(), |sibling| format!("after {}", model[sibling].id))
}

fn changes(old: &Fields, new: &Fields) -> Vec<FieldChange> {
    let change = |field: &Field| FieldChange {
        field: field.clone(),
        old: old.get(field).map(Into::into),
        new: new.get(field).map(Into::into),
    };
    old.differing(new).map(change).collect()
}
