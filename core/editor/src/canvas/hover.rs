//! What a resting pointer is over: the cursor, the shape that offers its arrows, and the tooltip.

use std::time::{Duration, Instant};

use edgewise_model::CellKey;
use edgewise_scene::Part;
use kurbo::Point;

use super::{
    Canvas,
    camera::to_view,
    controls::Grip,
    edit::{Ability, TablePlace},
    gestures::Pointer,
    picture::Signature,
};
use crate::{Editor, Page};

pub(crate) const TOOLTIP_DELAY: Duration = Duration::from_millis(500);
/// How far from a shape its arrows stay, in pixels.
const AURA: f64 = 40.0;

#[derive(Default)]
pub(super) struct Hover {
    pointer: Option<Pointer>,
    /// The page as it was when the pointer last looked.
    seen: Option<Signature>,
    pub(super) offering: Option<CellKey>,
    pub(super) grip: Option<Grip>,
    cursor: Option<&'static str>,
    tooltip: Option<Tooltip>,
}

struct Tooltip {
    text: String,
    view: Point,
    due: Option<Instant>,
    shown: bool,
}

impl Hover {
    pub(super) fn point(&self) -> Option<Point> {
        self.pointer.as_ref().map(|pointer| pointer.at)
    }

    pub(super) fn tooltip(&self) -> Option<(&str, Point)> {
        self.tooltip
            .as_ref()
            .filter(|tooltip| tooltip.shown)
            .map(|tooltip| (tooltip.text.as_str(), tooltip.view))
    }

    pub(super) fn tick(&mut self, now: Instant) -> Option<Instant> {
        let tooltip = self.tooltip.as_mut()?;
        let due = *tooltip.due.get_or_insert(now + TOOLTIP_DELAY);
        tooltip.shown = now >= due;
        (!tooltip.shown).then_some(due)
    }

    /// A shape goes on offering while the pointer is on its way to one of its arrows.
    fn next_offering(&self, page: &Page, pointer: &Pointer) -> Option<CellKey> {
        let is_row = |cell| TablePlace::of(page.model, cell).is_some_and(|place| place.row.is_some());
        let mut hits = page.scene.hits(pointer.at, pointer.tolerance());
        let under = hits.find(|hit| {
            page.allows(hit.cell, Ability::Connect)
                && page.is_reachable(hit.cell)
                && (hit.part != Part::Interior || page.model.is_leaf(hit.cell) || is_row(hit.cell))
        });
        let under = under.map(|hit| hit.cell);
        let stays = |&cell: &CellKey| {
            let Some(bounds) = page.bounds_of(&[cell]) else { return false };
            let is_backdrop =
                |other| page.bounds_of(&[other]).is_some_and(|outer| outer.contains_rect(bounds));
            // From an item to the title of its list, the pointer goes to the list, not to an arrow.
            let aura = if page.whole(cell) == cell { AURA } else { 0.0 };
            to_view(&page.camera, bounds).inflate(AURA, aura).contains(pointer.view)
                && under.is_none_or(is_backdrop)
        };
        self.offering.filter(stays).or(under)
    }
}

impl Canvas {
    pub(super) fn cursor(&self) -> &'static str {
        match self.moving_gesture() {
            Some(gesture) => gesture.cursor(),
            None if self.keys.space => "grab",
            None => self
                .hover
                .cursor
                .filter(|_| self.tools.current().has_controls())
                .unwrap_or(self.tools.current().cursor()),
        }
    }
}

impl Editor {
    pub(super) fn hover_at(&mut self, pointer: Option<Pointer>) {
        self.page_mut().sync();
        let (page, canvas) = (self.documents.active().page(), &mut self.areas.canvas);
        if canvas.is_dragging() {
            canvas.hover.tooltip = None;
            return;
        }
        let before = (canvas.hover.offering, canvas.hover.grip.take());
        canvas.hover.offering =
            pointer.as_ref().and_then(|pointer| canvas.hover.next_offering(&page, pointer));
        let control = pointer.as_ref().and_then(|pointer| canvas.controls(page)?.at(pointer.view).cloned());
        let hit = pointer.as_ref().and_then(|pointer| page.pick(pointer)).map(|hit| hit.cell);
        let hover = &mut canvas.hover;
        hover.grip = control.map(|control| control.grip);
        hover.cursor = hover.grip.as_ref().map(Grip::cursor).or_else(|| match hit? {
            cell if page.model[cell].is_port() && !page.selection.contains(cell) => Some("crosshair"),
            cell => page.allows(cell, Ability::Move).then_some("move"),
        });
        let text = match hover.grip {
            Some(Grip::Link(cell)) => page.link(cell),
            Some(_) => None,
            None => hit.and_then(|cell| page.tooltip(cell)),
        };
        if text.as_deref() != hover.tooltip.as_ref().map(|tooltip| tooltip.text.as_str()) {
            hover.tooltip = text.map(|text| Tooltip { text, view: Point::ZERO, due: None, shown: false });
        }
        if let (Some(tooltip), Some(pointer)) =
            (hover.tooltip.as_mut().filter(|tooltip| !tooltip.shown), &pointer)
        {
            tooltip.view = pointer.view;
        }
        (hover.pointer, hover.seen) = (pointer, Some(page.signature()));
        if before != (hover.offering, hover.grip.clone()) {
            canvas.picture.invalidate();
        }
    }

    /// Shows the tooltip of what is under a finger at once. It goes with the next [`hover_at`](Self::hover_at).
    pub(super) fn show_tooltip(&mut self, pointer: &Pointer, now: Instant) {
        let page = self.page();
        let text = page.pick(pointer).and_then(|hit| page.tooltip(hit.cell));
        self.areas.canvas.hover.tooltip =
            text.map(|text| Tooltip { text, view: pointer.view, due: Some(now), shown: true });
    }

    /// Looks again at what is under the resting pointer, if the page changed or moved.
    pub(super) fn renew_hover(&mut self) {
        let (camera, hover) = (self.page().camera, &self.areas.canvas.hover);
        if hover.pointer.is_none() || hover.seen == Some(self.page().signature()) {
            return;
        }
        let pointer = hover.pointer.clone();
        self.hover_at(pointer.map(|pointer| Pointer {
            at: camera.to_diagram(pointer.view),
            zoom: camera.zoom,
            ..pointer
        }));
    }
}
