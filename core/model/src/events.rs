//! Events and their listeners.

use crate::{Change, ChangeSet, Edit, Model, Tracker};

/// What the model tells its listeners.
///
/// A transaction fires `BeginUpdate`, `StartEdit`, then `Execute` and `Executed` for each change (between a nested
/// `BeginUpdate` and `EndUpdate`), then `EndEdit`, `EndUpdate`, `BeforeUndo`, `Change`, `Notify` and `Undo`.
/// Undo and redo fire `StartEdit`, each `Executed`, `EndEdit`, `Change` and `Notify`.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The update level rose.
    BeginUpdate,
    /// The outermost transaction, an undo or a redo began.
    StartEdit,
    /// A change joined the transaction.
    Execute(&'a Change),
    /// A change was applied: for the first time, or by rollback, undo or redo.
    Executed(&'a Change),
    /// The outermost transaction, an undo or a redo ended.
    EndEdit,
    /// The update level fell. It carries the changes so far.
    EndUpdate(&'a [Change]),
    /// An edit is complete, and about to be announced.
    BeforeUndo(&'a Edit),
    /// An edit was made, undone or redone, whatever its origin.
    Change(&'a Edit, &'a ChangeSet),
    /// As `Change`, but never for a remote edit, so that replicas do not echo each other.
    Notify(&'a Edit, &'a ChangeSet),
    /// An edit enters the history. It fires once for each edit.
    Undo(&'a Edit),
}

/// An [`Event`] without its data.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is described on `Event`")]
pub enum EventKind {
    BeginUpdate,
    StartEdit,
    Execute,
    Executed,
    EndEdit,
    EndUpdate,
    BeforeUndo,
    Change,
    Notify,
    Undo,
}

impl Event<'_> {
    /// Which event this is.
    pub fn kind(&self) -> EventKind {
        match self {
            Self::BeginUpdate => EventKind::BeginUpdate,
            Self::StartEdit => EventKind::StartEdit,
            Self::Execute(_) => EventKind::Execute,
            Self::Executed(_) => EventKind::Executed,
            Self::EndEdit => EventKind::EndEdit,
            Self::EndUpdate(_) => EventKind::EndUpdate,
            Self::BeforeUndo(_) => EventKind::BeforeUndo,
            Self::Change(..) => EventKind::Change,
            Self::Notify(..) => EventKind::Notify,
            Self::Undo(_) => EventKind::Undo,
        }
    }
}

/// A handle to a listener.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ListenerId(u64);

type Callback = Box<dyn FnMut(&Model, Event<'_>) + Send>;

struct Listener {
    id: ListenerId,
    kind: Option<EventKind>,
    // Locked only so that a callback can run while the model is lent to it.
    callback: std::sync::Mutex<Callback>,
}

#[derive(Default)]
pub(crate) struct Listeners {
    all: Vec<Listener>,
    next_id: u64,
    muted: bool,
    /// Made with the first listener, so that a model with none pays nothing.
    tracker: Option<Tracker>,
}

impl Model {
    /// Calls `listener` for each event of one kind, or for all.
    pub fn add_listener(
        &mut self,
        kind: Option<EventKind>,
        listener: impl FnMut(&Model, Event<'_>) + Send + 'static,
    ) -> ListenerId {
        if self.listeners.tracker.is_none() {
            self.listeners.tracker = Some(self.track());
        }
        let id = ListenerId(self.listeners.next_id);
        self.listeners.next_id += 1;
        self.listeners.all.push(Listener { id, kind, callback: std::sync::Mutex::new(Box::new(listener)) });
        id
    }

    /// Removes a listener, and returns whether it was there.
    pub fn remove_listener(&mut self, id: ListenerId) -> bool {
        self.listeners.all.extract_if(.., |listener| listener.id == id).count() > 0
    }

    /// The listeners, in the order in which they are called.
    pub fn listeners(&self) -> impl Iterator<Item = ListenerId> {
        self.listeners.all.iter().map(|listener| listener.id)
    }

    /// Whether events fire.
    pub fn events_enabled(&self) -> bool {
        !self.listeners.muted
    }

    /// Switches all events on or off. History and trackers go on regardless.
    pub fn set_events_enabled(&mut self, enabled: bool) {
        self.listeners.muted = !enabled;
    }

    pub(crate) fn fire(&self, event: Event<'_>) {
        if self.listeners.muted {
            return;
        }
        for listener in &self.listeners.all {
            if listener.kind.is_none_or(|kind| kind == event.kind()) {
                listener.callback.lock().unwrap_or_else(std::sync::PoisonError::into_inner)(self, event);
            }
        }
    }

    pub(crate) fn announce(&mut self, edit: &Edit, local: bool) {
        let Some(tracker) = self.listeners.tracker.take() else { return };
        let changes = self.take_changes(&tracker);
        self.listeners.tracker = Some(tracker);
        self.fire(Event::Change(edit, &changes));
        if local {
            self.fire(Event::Notify(edit, &changes));
        }
    }
}
