//! The scroll bars, and the way back to a diagram that is out of sight. Neither walks the page as the camera moves.

use edgewise_display::{Camera, DisplayList, ItemId};
use kurbo::{Axis, Point, Rect, Size};

use super::{
    ChromeUpdate,
    publish::{changed, offer, page_stamp},
};
use crate::{Editor, Page};

/// The room at each end of a track, which keeps the two bars apart.
const CORNER: f64 = 12.0;
const SHORTEST_THUMB: f64 = 32.0;
/// The share of the view that the way back leaves for the diagram.
const FILLED: f64 = 0.9;

#[derive(Default)]
pub(super) struct Scrolling {
    /// The range of the bar that is being dragged. It stays as it was, or the thumb would slip from the pointer.
    held: Option<Bar>,
    /// The box around the diagram, measured again after each edit.
    extent: Option<Rect>,
    /// Something that lay wholly in view. While it still does, nothing has to be searched for.
    landmark: Option<ItemId>,
    lost: bool,
}

/// The stretch of the page that a bar stands for.
#[derive(Clone, Copy)]
struct Bar {
    axis: Axis,
    low: f64,
    high: f64,
}

impl Bar {
    /// The diagram with half a view of room to draw in, and the view itself. None if all of that axis is seen.
    fn of(extent: Rect, view: Rect, axis: Axis) -> Option<Self> {
        let ((low, high), (start, end)) = (extent.get_coords(axis), view.get_coords(axis));
        let room = (end - start) / 2.0;
        let bar = Self { axis, low: start.min(low - room), high: end.max(high + room) };
        (low < start || high > end).then_some(bar)
    }

    /// The thumb's length, and how far it can travel, in pixels; and how far the view can, on the page.
    fn measures(self, camera: &Camera) -> (f64, f64, f64) {
        let track = camera.size.get_coord(self.axis) - 2.0 * CORNER;
        let (seen, all) = (camera.visible().size().get_coord(self.axis), self.high - self.low);
        let thumb = (track * seen / all).max(SHORTEST_THUMB);
        (thumb, (track - thumb).max(1.0), (all - seen).max(f64::EPSILON))
    }

    /// On whole pixels, so that most frames of a long pan send nothing.
    fn thumb(self, camera: &Camera) -> [f64; 2] {
        let (length, travel, range) = self.measures(camera);
        let part = (camera.origin.get_coord(self.axis) - self.low) / range;
        [(CORNER + travel * part.clamp(0.0, 1.0)).round(), length.round()]
    }
}

/// Drags a thumb until it starts at a pixel, or with none lets it go.
pub(super) fn drag(editor: &mut Editor, vertical: bool, to: Option<f64>) {
    let (page, axis) = (editor.page(), if vertical { Axis::Vertical } else { Axis::Horizontal });
    let (bar, mut camera) = (bar(editor, axis), page.camera);
    editor.areas.chrome.scrolling.held = to.and(bar);
    if let Some((bar, to)) = bar.zip(to) {
        let (_, travel, range) = bar.measures(&camera);
        camera.origin.set_coord(axis, bar.low + range * ((to - CORNER) / travel).clamp(0.0, 1.0));
        editor.set_camera(camera);
    }
}

fn bar(editor: &Editor, axis: Axis) -> Option<Bar> {
    let Scrolling { held, extent, .. } = editor.areas.chrome.scrolling;
    held.filter(|bar| bar.axis == axis).or_else(|| Bar::of(extent?, editor.page().camera.visible(), axis))
}

impl Scrolling {
    fn look(&mut self, page: &Page) {
        let view = page.camera.visible();
        let is_inside = |item: &ItemId| {
            let bounds = page.scene.item_bounds(*item);
            bounds != Rect::ZERO && view.contains_rect(bounds)
        };
        self.lost = false;
        if page.scene.bounds().is_none_or(|all| view.contains_rect(all))
            || self.landmark.as_ref().is_some_and(is_inside)
        {
            return;
        }
        let remoteness =
            |item: &ItemId| page.scene.item_bounds(*item).center().distance_squared(view.center());
        // From the middle outwards, because the whole view may hold a million items.
        for share in [1.0 / 64.0, 1.0 / 8.0, 1.0] {
            let mut items = Vec::new();
            page.scene.query(Rect::from_center_size(view.center(), view.size() * share), &mut items);
            self.lost = items.is_empty();
            self.landmark =
                items.into_iter().filter(is_inside).min_by(|a, b| remoteness(a).total_cmp(&remoteness(b)));
            if self.landmark.is_some() {
                return;
            }
        }
    }
}

/// The nearest cell, because the middle of a large diagram may be bare, but with as much of the rest as fits in view.
fn way_back(page: &Page) -> Option<Point> {
    let (all, view) = (page.extent()?, page.camera.visible());
    let places =
        page.scene.states().map(|state| state.points().first().copied().unwrap_or(state.bounds().center()));
    let remoteness = |place: &Point| place.distance_squared(view.center());
    let nearest = places.min_by(|a, b| remoteness(a).total_cmp(&remoteness(b))).unwrap_or(all.center());
    let leeway = ((all.size() - view.size() * FILLED) / 2.0).max(Size::ZERO);
    let away = nearest - all.center();
    Some(
        all.center()
            + (away.x.clamp(-leeway.width, leeway.width), away.y.clamp(-leeway.height, leeway.height)),
    )
}

pub(super) fn publish(editor: &mut Editor) {
    let [mut across, mut down] = [None; 2];
    if !editor.areas.chrome.is_bare() {
        if !editor.areas.canvas.is_dragging() && changed(editor, "extent", page_stamp(editor)) {
            editor.areas.chrome.scrolling.extent = editor.page().extent();
        }
        let page = editor.documents.active().page();
        editor.areas.chrome.scrolling.look(&page);
        [across, down] =
            [Axis::Horizontal, Axis::Vertical].map(|axis| Some(bar(editor, axis)?.thumb(&page.camera)));
    }
    offer(editor, ChromeUpdate::ScrollBars { across, down });
}

pub(super) fn register(editor: &mut Editor) {
    let back = editor.actions.add_simple("back-to-content", |editor| {
        let page = editor.page();
        if let Some(center) = way_back(&page) {
            let origin = center - page.camera.visible().size().to_vec2() / 2.0;
            editor.glide_to(Camera { origin, ..page.camera });
        }
    });
    back.enabled(|editor| editor.areas.chrome.scrolling.lost).passive();
}
