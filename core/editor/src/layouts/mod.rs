//! Automatic layouts, routing around shapes, selection by graph analysis, and the files of other graph tools.

mod animation;
mod dialog;
mod exchange;
mod live;
mod running;
mod selecting;

use std::time::Instant;

use edgewise_layout::{Algorithm, Arrangement};
pub(crate) use live::route_live;
pub(crate) use running::layout_failure;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Editor, area::Area};

/// Layouts are reached through actions, and have no requests of their own.
#[derive(Debug, Clone, Deserialize, TS)]
#[non_exhaustive]
pub enum LayoutsRequest {}

/// Layouts show in the picture, and have no updates of their own.
#[derive(Debug, Clone, Serialize, TS)]
#[non_exhaustive]
pub enum LayoutsUpdate {}

/// A layout, and how it is applied.
#[derive(Debug, Clone, Copy)]
struct Choices {
    arrangement: Arrangement,
    moves_unconnected: bool,
    snaps: bool,
}

impl Default for Choices {
    fn default() -> Self {
        Self { arrangement: Arrangement::new(Algorithm::Hierarchical), moves_unconnected: true, snaps: false }
    }
}

#[derive(Default)]
pub(crate) struct Layouts {
    last: Choices,
    /// The job of the layout that was started last.
    job: Option<u32>,
    /// A result whose page is not in view.
    waiting: Option<running::Finished>,
    animation: Option<animation::Animation>,
}

impl Area for Layouts {
    type Request = LayoutsRequest;

    fn start(editor: &mut Editor) {
        running::register(editor);
        dialog::register(editor);
        live::register(editor);
        selecting::register(editor);
        exchange::register(editor);
    }

    fn handle(_: &mut Editor, request: LayoutsRequest) {
        match request {}
    }

    fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
        running::deliver(editor);
        animation::tick(editor, now)
    }
}
