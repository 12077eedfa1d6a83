//! Drawing a new edge, or dragging an end of one that is there.

use edgewise_model::{Cell, CellKey, End, Error, Style};
use edgewise_scene::{EdgePosition, Part};
use kurbo::{Affine, Point, Rect, Vec2};

use super::{Gesture, Pointer, Stage, renew};
use crate::{
    Editor, Page,
    canvas::{
        edit::{Ability, Attachment, Direction},
        painter::{Painter, Tone},
    },
    document::PageMut,
};

pub(in crate::canvas) struct Connect {
    edge: CellKey,
    end: End,
    /// The other end of a new edge.
    source: Option<Attachment>,
    /// Whether a drop on empty space adds a shape there.
    grows: bool,
    /// Until the pointer has left the source, coming to rest on it makes no loop.
    left_source: bool,
    aim: Option<Aim>,
    refused: bool,
    /// The edge under the pointer, and its middle, where it takes an end.
    junction: Option<(CellKey, Point)>,
    /// The shape that the release added.
    added: Option<CellKey>,
}

#[derive(Clone, Copy, PartialEq)]
struct Aim {
    to: Attachment,
    at: Point,
    /// The shape to add, as its shift from the source's.
    next: Option<Vec2>,
}

impl Connect {
    pub(in crate::canvas) fn new(page: &mut PageMut, source: Attachment, style: &Style, grows: bool) -> Self {
        let edge = page.model.create(Cell::edge("").with_style(style.clone()));
        Self { source: Some(source), grows, left_source: false, ..Self::end_of(edge, End::Target) }
    }

    pub(in crate::canvas) fn end_of(edge: CellKey, end: End) -> Self {
        Self {
            edge,
            end,
            source: None,
            grows: false,
            left_source: true,
            aim: None,
            refused: false,
            junction: None,
            added: None,
        }
    }

    /// The cell at the end that stays.
    fn anchor(&self, page: &Page) -> Option<CellKey> {
        self.source.map_or_else(|| page.model.terminal(self.edge, self.end.opposite()), Attachment::cell)
    }

    fn junction(&self, page: &Page, pointer: &Pointer) -> Option<(CellKey, Point)> {
        let takes = |&edge: &CellKey| {
            page.model[edge].is_edge()
                && page.model[edge].connectable
                && page.flag(edge, Ability::Connect.key(), true)
                && page.is_reachable(edge)
                && Some(edge) != self.anchor(page)
                && !page.hangs_on(edge, self.edge)
        };
        let edge = page.scene.hits(pointer.at, pointer.tolerance() * 2.0).map(|hit| hit.cell).find(takes)?;
        Some((edge, page.scene.state(edge)?.point_at(EdgePosition::default())))
    }

    fn target(&self, page: &Page, pointer: &Pointer) -> Option<Attachment> {
        let (anchor, reach) = (self.anchor(page), pointer.tolerance() * 1.6);
        let is_target = |cell: CellKey, part: Part| {
            // The floor of a container is empty space to what stands on it.
            let is_floor =
                page.scene.state(cell).is_some_and(|state| state.bounds().inset(-reach).contains(pointer.at))
                    && (anchor.is_some_and(|anchor| anchor != cell && page.model.is_ancestor(cell, anchor))
                        || (part == Part::Interior && page.is_container(cell)));
            page.allows(cell, Ability::Connect) && !is_floor && !page.is_bare_group(cell)
        };
        let mut hits = page.scene.hits(pointer.at, reach).filter(|hit| page.is_reachable(hit.cell));
        let cell = hits.find(|hit| is_target(hit.cell, hit.part))?.cell;
        let state = page.scene.state(cell)?;
        let bounds = state.bounds();
        if pointer.keys.alt && !bounds.is_zero_area() {
            let inner = Affine::rotate_about(-state.rotation().to_radians(), bounds.center()) * pointer.at
                - bounds.origin();
            let fraction = Point::new(
                (inner.x / bounds.width()).clamp(0.0, 1.0),
                (inner.y / bounds.height()).clamp(0.0, 1.0),
            );
            return Some(Attachment::Fixed { cell, fraction, offset: Vec2::ZERO, on_perimeter: false });
        }
        let points = page.connection_points(&state);
        let distance = |point: &&edgewise_scene::ConnectionPoint| point.position.distance(pointer.at);
        let nearest = points.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let reach = reach.min(bounds.size().min_side() / 4.0);
        Some(
            nearest
                .filter(|point| distance(point) <= reach)
                .map_or(Attachment::Floating(cell), |point| Attachment::at(cell, point)),
        )
    }
}

/// Where the next shape goes so that the pointer is on the side that faces the source. None if they would overlap.
fn next_shift(page: &Page, bounds: Rect, pointer: &Pointer) -> Option<Vec2> {
    let away = pointer.at - bounds.center();
    let clearance = |direction: &Direction| (away - direction.reach(bounds)).dot(direction.vector());
    let direction = Direction::ALL.into_iter().max_by(|a, b| clearance(a).total_cmp(&clearance(b)))?;
    let by = away + direction.reach(bounds);
    let snap = |by: f64| if by.abs() <= 3.0 * pointer.tolerance() { 0.0 } else { page.snap(by, true) };
    (clearance(&direction) >= 20.0).then(|| Vec2::new(snap(by.x), snap(by.y)))
}

impl Gesture for Connect {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        if self.source.is_some() {
            page.selection.clear();
        }
        let page = page.view();
        let (anchor, target) = (self.anchor(&page), self.target(&page, pointer));
        self.junction = target.is_none().then(|| self.junction(&page, pointer)).flatten();
        let joined =
            self.junction.filter(|(_, middle)| middle.distance(pointer.at) <= pointer.tolerance() * 2.0);
        let target = target.or(joined.map(|(edge, _)| Attachment::Floating(edge)));
        self.left_source |= anchor.is_none() || target.and_then(Attachment::cell) != anchor;
        let mut at = page.snap_point(pointer.at, pointer.snaps());
        // A loose end in line with the other end makes a straight edge.
        let anchor_bounds = anchor.and_then(|anchor| page.bounds_of(&[anchor]));
        if let Some(other) =
            anchor_bounds.map(|bounds| bounds.center()).or(page.end_point(self.edge, self.end.opposite()))
        {
            let near = |a: f64, b: f64| pointer.snaps() && (a - b).abs() <= pointer.tolerance();
            at.x = if near(pointer.at.x, other.x) { other.x } else { at.x };
            at.y = if near(pointer.at.y, other.y) { other.y } else { at.y };
        }
        let model = anchor.filter(|_| self.grows && target.is_none() && !pointer.keys.alt);
        let model = model.and_then(|anchor| page.bounds_of(&[page.whole(anchor)]));
        let next = model.and_then(|bounds| next_shift(&page, bounds, pointer));
        let aim = Aim { to: target.unwrap_or(Attachment::Loose(at)), at, next };
        renew(&mut self.aim, self.left_source.then_some(aim))
    }

    fn apply(&mut self, page: &mut PageMut, stage: Stage) -> Result<(), Error> {
        let Some(Aim { mut to, at, next }) = self.aim else { return Ok(()) };
        if let (Some(by), Some(anchor), Stage::Final) = (next, self.anchor(&page.view()), stage) {
            let parent = page.view().container_at(at, |_| true).unwrap_or(page.view().home());
            to = Attachment::Floating(*self.added.insert(page.add_successor(anchor, by, parent)?));
        }
        let attach = |page: &mut PageMut, to| {
            page.edit(|page| match self.source {
                Some(source) => page.connect(self.edge, source, to),
                None => page.attach(self.edge, self.end, to),
            })
        };
        let outcome = attach(page, to);
        let refused = outcome.is_err();
        let outcome =
            if refused && stage == Stage::Preview { attach(page, Attachment::Loose(at)) } else { outcome };
        self.refused = refused;
        if stage == Stage::Final && next.is_none() {
            page.selection.set([self.edge]);
        }
        outcome
    }

    fn finish(&mut self, editor: &mut Editor) {
        editor.put_tool_down();
        if let Some(added) = self.added {
            editor.offer_shapes_for(added);
        }
    }

    fn click(&mut self, editor: &mut Editor, pointer: &Pointer) {
        if self.source.is_none() && pointer.double {
            editor.edit_label(self.edge);
        }
    }

    fn paint(&self, page: &Page, painter: &mut Painter) {
        let Some(aim) = self.aim else { return };
        if let (Some(by), Some(anchor)) = (aim.next, self.anchor(page)) {
            painter.silhouette(page.whole(anchor), by);
        }
        if let Some((edge, middle)) = self.junction {
            painter.anchor(page.camera.to_view(middle), aim.to.cell() == Some(edge));
        }
        let Some(state) = aim.to.cell().and_then(|cell| page.scene.state(cell)) else { return };
        if self.refused {
            return painter.highlight(state.cell(), Tone::Refuse);
        }
        if matches!(aim.to, Attachment::Floating(_)) {
            painter.highlight(state.cell(), Tone::Accept);
        }
        for point in page.connection_points(&state) {
            painter
                .anchor(page.camera.to_view(point.position), Attachment::at(state.cell(), &point) == aim.to);
        }
    }

    fn cursor(&self) -> &'static str {
        if self.refused { "not-allowed" } else { "crosshair" }
    }
}
