//! Turning one model into another.

use edgewise_model::{End, Error, Model, Patch, PatchCell, Placement};

use super::matching::Matching;

/// Makes `model` equal to `target` as one edit, or as part of the open transaction. Only what differs is touched,
/// so the keys of cells that stay remain valid.
pub fn morph(model: &mut Model, target: &Model) -> Result<(), Error> {
    let has_ids = |model: &Model| model.cells().all(|cell| !model[cell].id.is_empty());
    if has_ids(model) && has_ids(target) {
        let patch = patch_between(model, target);
        return model.transact(|model| model.apply_patch(&patch));
    }
    model.transact(|model| {
        model.set_properties(target.properties().clone());
        model.replace_tree(target.to_fragment())
    })
}

fn patch_between(old: &Model, new: &Model) -> Patch {
    let matching = Matching::new(old, new);
    let id = |cell| new[cell].id.clone();
    let entry = |cell| {
        let former = matching.former(cell);
        let is_placed = former.is_none() || matching.is_reparented(cell) || matching.is_reordered(cell);
        let placement = match new.parent(cell).filter(|_| is_placed) {
            Some(parent) => {
                Placement::Child { parent: id(parent), after: new.previous_sibling(cell).map(id) }
            }
            None => Placement::Unchanged,
        };
        let mut entry = PatchCell::new(new[cell].clone(), placement);
        entry.was = former.map(|former| old[former].id.clone());
        entry.terminals = End::BOTH.map(|end| new.terminal(cell, end).map(id));
        entry
    };
    let mut patch = Patch::default();
    patch.removed = matching.removed().map(|cell| old[cell].id.clone()).collect();
    patch.cells = new.cells().filter(|&cell| !matching.is_untouched(cell)).map(entry).collect();
    patch.properties = Some(new.properties().clone());
    patch
}
