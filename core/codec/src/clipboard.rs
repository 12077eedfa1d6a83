//! Cells on the clipboard and in libraries: a model whose layers hold just those cells, as draw.io has it.

use edgewise_model::{Cell, End, Extra, Fragment, FragmentCell, Link, Model};
use hashbrown::HashSet;

use crate::{
    Document, ReadError, WarningKind,
    read::forget_reference,
    write::{Record, Spelling, write_model},
    xml::{Layout, Writer},
};

/// The fragment as XML that draw.io pastes. Ids are kept where they are unique, and ends outside are let go.
pub fn encode_fragment(fragment: &Fragment) -> String {
    let mut taken: HashSet<&str> = HashSet::new();
    let keeps_id: Vec<_> = fragment
        .cells
        .iter()
        .map(|entry| !entry.cell.id.is_empty() && taken.insert(&entry.cell.id))
        .collect();
    let mut free_ids =
        (0..).map(|number: usize| number.to_string()).filter(|id| !taken.contains(id.as_str()));
    let mut fresh = || free_ids.next().unwrap_or_default();
    let (root, layer) = (fresh(), fresh());
    let ids: Vec<_> = fragment
        .cells
        .iter()
        .zip(keeps_id)
        .map(|(entry, keep)| if keep { entry.cell.id.to_string() } else { fresh() })
        .collect();

    let plain = Cell::default();
    let id = |index: usize| ids.get(index).map(String::as_str);
    let record = |index: usize| match index {
        0 => Record { cell: &plain, id: &root, parent: "", terminals: [""; 2] },
        1 => Record { cell: &plain, id: &layer, parent: &root, terminals: [""; 2] },
        _ => {
            let FragmentCell { cell, parent, terminals, .. } = &fragment.cells[index - 2];
            let terminals = terminals.map(|link| match link {
                Some(Link::Inside(index)) => id(index).unwrap_or_default(),
                _ => "",
            });
            Record { cell, id: &ids[index - 2], parent: parent.and_then(id).unwrap_or(&layer), terminals }
        }
    };
    let mut writer = Writer::new(Layout::COMPACT);
    write_model(&mut writer, &Extra::default(), &Spelling::default(), ids.len() + 2, &record);
    writer.finish()
}

/// The cells in clipboard text: draw.io's percent-encoded model, or the first page of a document in any text form.
/// Text that holds no diagram is refused, so that the caller can paste it as text.
pub fn decode_fragment(text: &str) -> Result<Fragment, ReadError> {
    let loaded = Document::from_bytes(text.as_bytes())?;
    let fragment = content_of(&loaded.document.pages[0].model);
    // Prose that mentions a tag reads as a damaged page with nothing on it.
    let is_doubtful = |kind: &WarningKind| kind.is_repair() || *kind == WarningKind::EmptyFile;
    if fragment.cells.is_empty() && loaded.warnings.iter().any(|warning| is_doubtful(&warning.kind)) {
        return Err(ReadError::NotADiagram { element: None });
    }
    Ok(fragment)
}

/// All but the root and the layers.
pub(crate) fn content_of(model: &Model) -> Fragment {
    let is_content = |&cell: &_| !model.is_layer(cell) || model[cell].is_vertex() || model[cell].is_edge();
    let mut fragment = model.extract(&model.cells().skip(1).filter(is_content).collect::<Vec<_>>());
    // Where the cells go, the id of a missing terminal may belong to some other cell.
    for FragmentCell { cell, .. } in fragment.cells.iter_mut().filter(|entry| entry.cell.is_edge()) {
        End::BOTH.into_iter().for_each(|end| forget_reference(cell, end));
    }
    fragment
}
