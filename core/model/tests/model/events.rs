//! Which events fire, and in what order.

use std::sync::mpsc::{Receiver, channel};

use edgewise_model::{EditOptions, Event, EventKind, EventKind::*, ListenerId, Model};

use crate::{blank, vertex};

fn listen(model: &mut Model, kind: Option<EventKind>) -> (ListenerId, Receiver<EventKind>) {
    let (sender, receiver) = channel();
    (model.add_listener(kind, move |_, event| sender.send(event.kind()).unwrap()), receiver)
}

fn heard(receiver: &Receiver<EventKind>) -> Vec<EventKind> {
    receiver.try_iter().collect()
}

#[test]
fn events_come_in_the_documented_order() {
    let (mut model, layer) = blank();
    let (_, events) = listen(&mut model, None);
    model.set_visible(layer, false);
    assert_eq!(
        heard(&events),
        [BeginUpdate, StartEdit, Execute, Executed, EndEdit, EndUpdate, BeforeUndo, Change, Notify, Undo]
    );
    model.undo();
    assert_eq!(heard(&events), [StartEdit, Executed, EndEdit, Change, Notify]);
}

#[test]
fn a_cancelled_transaction_announces_no_edit() {
    let (mut model, layer) = blank();
    let (_, events) = listen(&mut model, Some(Change));
    model.begin_update();
    vertex(&mut model, layer, "a");
    model.cancel_update();
    assert_eq!(heard(&events), []);
}

#[test]
fn remote_edits_and_refreshes_change_but_do_not_notify() {
    let (mut model, layer) = blank();
    let (_, changes) = listen(&mut model, Some(Change));
    let (_, notices) = listen(&mut model, Some(Notify));
    model.refresh(&[layer]);
    assert!(!model.can_undo());
    model.transact_with(EditOptions::REMOTE, |model| model.remove(layer)).unwrap();
    assert_eq!((heard(&changes), heard(&notices)), (vec![Change, Change], vec![]));
}

#[test]
fn listeners_can_be_switched_off_and_removed() {
    let (mut model, layer) = blank();
    let (id, events) = listen(&mut model, Some(Undo));
    model.set_events_enabled(false);
    vertex(&mut model, layer, "a");
    model.set_events_enabled(true);
    vertex(&mut model, layer, "b");
    assert!(model.remove_listener(id) && !model.remove_listener(id));
    vertex(&mut model, layer, "c");
    assert_eq!(heard(&events), [Undo]);
}

#[test]
fn a_listener_can_keep_a_replica_in_step() {
    let (mut model, layer) = blank();
    let (sender, patches) = channel();
    model.add_listener(Some(Notify), move |model, event| {
        if let Event::Notify(_, changes) = event {
            sender.send(model.patch(changes).unwrap()).unwrap();
        }
    });
    vertex(&mut model, layer, "a");
    vertex(&mut model, layer, "b");
    model.undo();
    let mut replica = Model::new();
    patches.try_iter().for_each(|patch| replica.apply_patch(&patch).unwrap());
    assert!(replica == model && replica.find("a").is_some());
}
