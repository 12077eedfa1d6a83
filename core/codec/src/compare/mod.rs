//! Comparing and merging. Pages and cells are matched by id, and a cell is compared field by field.

mod diff;
mod field;
mod highlight;
mod matching;
mod merge;
mod morph;

pub use diff::{CellDiff, Diff, FieldChange, PageDiff, Status, diff, diff_models};
pub use field::Field;
pub use highlight::highlight;
pub use merge::{Conflict, ConflictKind, Merged, Side, merge, merge_with};
pub use morph::morph;
