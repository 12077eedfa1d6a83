//! Conflicts, and the rules by which each difference is decided.

use std::{
    fmt,
    ops::{Index, IndexMut},
};

use edgewise_model::End;

use crate::{Field, Page, compare::field::Fields, warning::excerpt};

/// One of the two versions that are merged.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Side {
    /// The version that is merged into.
    Ours,
    /// The version that is merged in.
    Theirs,
}

impl Side {
    /// The other side.
    #[must_use]
    pub fn opposite(self) -> Self {
        if self == Self::Ours { Self::Theirs } else { Self::Ours }
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Ours { "ours" } else { "theirs" })
    }
}

/// Two changes that cannot both hold.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Conflict {
    /// The page's id, or nothing if it is about the file's own attributes.
    pub page: String,
    /// The page's name.
    pub page_name: String,
    /// The cell's id, unless it is about the page itself.
    pub cell: Option<String>,
    /// What the two sides did.
    pub kind: ConflictKind,
}

/// What the two sides did, and how it ends when no side is chosen.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConflictKind {
    /// Each gave a field another value. Ours stays.
    #[non_exhaustive]
    BothChanged {
        /// The field.
        field: Field,
        /// Its value before, if it had one.
        base: Option<String>,
        /// Our value.
        ours: Option<String>,
        /// Their value.
        theirs: Option<String>,
    },
    /// One deleted the cell or page, and the other changed it. It stays.
    #[non_exhaustive]
    DeletedAndChanged {
        /// The side that deleted it.
        deleted_by: Side,
    },
    /// Each added a different cell with this id. Both stay, and theirs gets a new id.
    BothAdded,
    /// One connected this edge to a cell that the other deleted. That cell stays.
    #[non_exhaustive]
    EndDeleted {
        /// Which end.
        end: End,
        /// The deleted cell's id.
        terminal: String,
        /// The side that deleted it.
        deleted_by: Side,
    },
    /// One put this cell into a group or layer that the other deleted. That group or layer stays.
    #[non_exhaustive]
    ParentDeleted {
        /// The deleted cell's id.
        parent: String,
        /// The side that deleted it.
        deleted_by: Side,
    },
    /// Together, the two sides' moves would put this cell inside itself. Ours stay.
    Cycle,
}

impl fmt::Display for Conflict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.cell {
            Some(cell) => write!(f, "page {:?}, cell {cell:?}: ", self.page_name)?,
            None if self.page.is_empty() => f.write_str("file: ")?,
            None => write!(f, "page {:?}: ", self.page_name)?,
        }
        let shown = |value: &Option<String>| {
            value.as_ref().map_or("not set".into(), |value| format!("{:?}", excerpt(value)))
        };
        match &self.kind {
            ConflictKind::BothChanged { field, ours, theirs, .. } => {
                write!(f, "{field} is {} in ours and {} in theirs", shown(ours), shown(theirs))
            }
            ConflictKind::DeletedAndChanged { deleted_by } => {
                write!(f, "deleted in {deleted_by} and changed in {}", deleted_by.opposite())
            }
            ConflictKind::BothAdded => f.write_str("each side added a different cell with this id"),
            ConflictKind::EndDeleted { end, terminal, deleted_by } => {
                write!(f, "its {end} {terminal:?} was deleted in {deleted_by}")
            }
            ConflictKind::ParentDeleted { parent, deleted_by } => {
                write!(f, "its parent {parent:?} was deleted in {deleted_by}")
            }
            ConflictKind::Cycle => f.write_str("the moves of both sides would put it inside itself"),
        }
    }
}

/// Something in each of the three versions.
#[derive(Clone, Copy, Default)]
pub(super) struct Three<T> {
    pub(super) base: T,
    pub(super) ours: T,
    pub(super) theirs: T,
}

impl<T> Three<T> {
    pub(super) fn map<U>(self, mut change: impl FnMut(T) -> U) -> Three<U> {
        Three { base: change(self.base), ours: change(self.ours), theirs: change(self.theirs) }
    }

    pub(super) fn zip<U>(self, other: Three<U>) -> Three<(T, U)> {
        Three {
            base: (self.base, other.base),
            ours: (self.ours, other.ours),
            theirs: (self.theirs, other.theirs),
        }
    }

    pub(super) fn as_ref(&self) -> Three<&T> {
        Three { base: &self.base, ours: &self.ours, theirs: &self.theirs }
    }
}

impl<T: PartialEq> Three<T> {
    /// The side whose value holds, unless each has its own new one.
    pub(super) fn winner(&self) -> Option<Side> {
        if self.theirs == self.base || self.theirs == self.ours {
            Some(Side::Ours)
        } else {
            (self.ours == self.base).then_some(Side::Theirs)
        }
    }
}

impl<T> Index<Side> for Three<T> {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        if side == Side::Ours { &self.ours } else { &self.theirs }
    }
}

impl<T> IndexMut<Side> for Three<T> {
    fn index_mut(&mut self, side: Side) -> &mut T {
        if side == Side::Ours { &mut self.ours } else { &mut self.theirs }
    }
}

/// Decides differences, and records those that are conflicts.
pub(super) struct Judge<'a> {
    choose: &'a dyn Fn(&Conflict) -> Option<Side>,
    /// Whether each version was read from a cut-off file.
    pub(super) has_loss: Three<bool>,
    page: (String, String),
    pub(super) conflicts: Vec<Conflict>,
}

impl<'a> Judge<'a> {
    pub(super) fn new(choose: &'a dyn Fn(&Conflict) -> Option<Side>, has_loss: Three<bool>) -> Self {
        Self { choose, has_loss, page: Default::default(), conflicts: Vec::new() }
    }

    pub(super) fn enter(&mut self, page: &Page) {
        self.page = (page.id.clone(), page.name.clone());
    }

    pub(super) fn conflict(&mut self, cell: Option<&str>, kind: ConflictKind) -> Option<Side> {
        let (page, page_name) = self.page.clone();
        (self.choose)(self.conflicts.push_mut(Conflict { page, page_name, cell: cell.map(Into::into), kind }))
    }

    /// The side whose value holds in a field that each has changed.
    pub(super) fn both_changed(
        &mut self,
        cell: Option<&str>,
        field: Field,
        values: Three<Option<&str>>,
    ) -> Side {
        let Three { base, ours, theirs } = values.map(|value| value.map(Into::into));
        self.conflict(cell, ConflictKind::BothChanged { field, base, ours, theirs }).unwrap_or(Side::Ours)
    }

    /// The fields in which their value replaces ours.
    pub(super) fn fields_to_take(&mut self, cell: Option<&str>, fields: &Three<Fields>) -> Vec<Field> {
        let takes = |field: &&Field| {
            let values = fields.as_ref().map(|fields| fields.get(field));
            values.winner().unwrap_or_else(|| self.both_changed(cell, (*field).clone(), values))
                == Side::Theirs
        };
        fields.ours.differing(&fields.theirs).filter(takes).cloned().collect()
    }

    /// Whether something that one side deleted stays.
    pub(super) fn keeps(&mut self, cell: Option<&str>, deleted_by: Side, is_changed: bool) -> bool {
        self.has_loss[deleted_by]
            || (is_changed
                && self.conflict(cell, ConflictKind::DeletedAndChanged { deleted_by }) != Some(deleted_by))
    }
}
