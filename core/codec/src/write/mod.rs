//! Models to XML. A page that was read keeps the text of every cell that is still as it was.

mod cell;
mod file;
mod geometry;
mod model;
mod respell;
mod splice;

pub(crate) use cell::{Record, Spelling};
pub(crate) use file::document_xml;
pub(crate) use model::{CellIds, write_model};
