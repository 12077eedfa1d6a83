//! Nesting, rollback, history and custom changes.

use std::sync::{
    Arc,
    atomic::{AtomicI32, Ordering::Relaxed},
};

use edgewise_model::{
    Batch, Cell, Connection, CustomChange, EditOptions, End, Error, Patch, PatchCell, Placement,
};

use crate::{blank, ids, vertex};

#[derive(Debug)]
struct Increment(Arc<AtomicI32>);

impl CustomChange for Increment {
    fn undo(&mut self) {
        self.0.fetch_sub(1, Relaxed);
    }

    fn redo(&mut self) {
        self.0.fetch_add(1, Relaxed);
    }
}

#[test]
fn a_failed_inner_transaction_keeps_the_outer_changes() {
    let (mut model, layer) = blank();
    model.begin_update();
    vertex(&mut model, layer, "kept");
    let failed = model.transact(|model| {
        vertex(model, layer, "lost");
        model.remove(model.root())
    });
    assert_eq!((failed, model.can_undo()), (Err(Error::Root), false));
    vertex(&mut model, layer, "also");
    model.end_update();
    assert_eq!(ids(&model, model.children(layer)), "kept also");
    assert!(model.undo() && model.is_leaf(layer) && !model.can_undo());
}

#[test]
fn a_panic_rolls_back() {
    let (mut model, layer) = blank();
    let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        model.transact(|model| -> Result<(), Error> {
            vertex(model, layer, "a");
            panic!("a bug in the caller")
        })
    }));
    assert!(outcome.is_err() && model.is_leaf(layer) && model.update_level() == 0);
}

#[test]
fn an_insignificant_edit_goes_with_the_one_before() {
    let (mut model, layer) = blank();
    let a = vertex(&mut model, layer, "a");
    vertex(&mut model, layer, "b");
    model.transact_with(EditOptions::INSIGNIFICANT, |model| model.remove(a)).unwrap();
    model.undo();
    assert_eq!(ids(&model, model.children(layer)), "a");
    model.redo();
    assert_eq!(ids(&model, model.children(layer)), "b");
}

#[test]
fn revisions_tell_saved_states_apart_within_the_history_limit() {
    let (mut model, layer) = blank();
    model.options_mut().history_limit = Some(1);
    vertex(&mut model, layer, "a");
    let saved = model.revision();
    vertex(&mut model, layer, "b");
    let abandoned = model.revision();
    assert!(model.undo() && !model.undo());
    assert_eq!(model.revision(), saved);
    vertex(&mut model, layer, "c");
    assert!(model.revision() != abandoned && model.revision() != saved && !model.can_redo());
}

#[test]
fn a_custom_change_follows_its_transaction() {
    let (mut model, _) = blank();
    let count = Arc::new(AtomicI32::new(0));
    model.execute(Box::new(Increment(count.clone()))).unwrap();
    model.begin_update();
    model.execute(Box::new(Increment(count.clone()))).unwrap();
    assert_eq!(count.load(Relaxed), 2);
    model.cancel_update();
    assert_eq!(count.load(Relaxed), 1);
    model.undo();
    assert_eq!(count.load(Relaxed), 0);
    model.redo();
    assert_eq!(count.load(Relaxed), 1);
}

#[test]
fn a_batch_is_all_or_nothing() {
    let (mut model, layer) = blank();
    let a = vertex(&mut model, layer, "a");
    let before = model.snapshot();
    let mut batch = Batch::default();
    batch.insert.push((model.create(Cell::edge("")), layer));
    batch.connections.push(Connection::new(a, End::Source, Some(layer)));
    assert_eq!(model.edit(batch), Err(Error::NotAnEdge("a".into())));
    assert_eq!(model, before);
}

#[test]
fn a_value_set_outside_the_history_is_no_edit() {
    let (mut model, _) = blank();
    let prototype = model.create(Cell::edge("old"));
    assert_eq!(model.set_value_outside_history(prototype, "new").label(), "old");
    assert!(model[prototype].value.label() == "new" && !model.can_undo());
}

#[test]
fn a_patch_that_does_not_fit_changes_nothing() {
    let (mut model, layer) = blank();
    vertex(&mut model, layer, "a");
    let before = model.snapshot();
    let mut patch = Patch::default();
    patch.removed.push("a".into());
    patch.cells.push(PatchCell::new(
        Cell::edge("").with_id("e"),
        Placement::Child { parent: "x".into(), after: None },
    ));
    assert_eq!(model.apply_patch(&patch), Err(Error::UnknownId("x".into())));
    assert_eq!(model, before);
}
