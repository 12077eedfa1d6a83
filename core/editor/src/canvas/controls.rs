//! The handles on and around cells. Drawing and hit testing read the same list, so they cannot disagree.

use edgewise_model::{CellKey, End};
use edgewise_scene::{CellState, Hit, Part};
use edgewise_shapes::Handle;
use kurbo::{Affine, Point, Rect, Size, Vec2};

use super::{
    PointerKind,
    camera::to_view,
    edit::{Ability, Attachment, Direction, TablePlace},
    gestures::{Bending, is_level},
};
use crate::Page;

/// Half of the 44 pixels that a finger needs.
pub(super) const FINGER: f64 = 22.0;
/// Below this zoom, containers show no button to fold them.
const FOLDING_ZOOM: f64 = 0.45;

/// What a control does.
#[derive(Debug, Clone, PartialEq)]
pub(super) enum Grip {
    /// Resizes a cell, or with none the selection, on the sides that are not 0. The cursor is turned by `degrees`.
    Resize {
        cell: Option<CellKey>,
        side: Vec2,
        degrees: f64,
    },
    /// The border after a table's column or row.
    Divider {
        cell: CellKey,
        side: Vec2,
    },
    Rotate(CellKey),
    Adjust(CellKey, Handle),
    End(CellKey, End),
    Bend {
        edge: CellKey,
        bending: Bending,
        level: bool,
    },
    /// Moves a cell's own label.
    Label(CellKey),
    Fold(CellKey),
    Link(CellKey),
    Arrow(CellKey, Direction),
    Anchor(Attachment),
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Control {
    pub(super) grip: Grip,
    /// On the canvas.
    pub(super) at: Point,
}

impl Grip {
    pub(super) fn cursor(&self) -> &'static str {
        match *self {
            Self::Resize { side, degrees, .. } => resize_cursor(side, degrees),
            Self::Divider { side, .. } if side.x == 0.0 => "row-resize",
            Self::Bend { bending: Bending::Segment(_), level: true, .. } => "row-resize",
            Self::Divider { .. } | Self::Bend { bending: Bending::Segment(_), .. } => "col-resize",
            Self::Rotate(_) => "grab",
            Self::Anchor(_) => "crosshair",
            _ => "pointer",
        }
    }

    fn reach(&self) -> f64 {
        match self {
            Self::Arrow(..) => 13.0,
            Self::Rotate(_) | Self::Link(_) => 10.0,
            Self::Anchor(_) | Self::Label(_) => 6.0,
            _ => 8.0,
        }
    }
}

/// Folding buttons shrink with the titles that they stand in.
pub(super) fn fold_scale(page: &Page) -> f64 {
    page.camera.zoom.min(1.0)
}

pub(super) fn resize_cursor(side: Vec2, degrees: f64) -> &'static str {
    let eighth = ((side.angle().to_degrees() + degrees) / 45.0).round().rem_euclid(4.0);
    ["ew-resize", "nwse-resize", "ns-resize", "nesw-resize"][eighth as usize % 4]
}

/// The controls of a page.
pub(super) struct Controls<'a> {
    page: Page<'a>,
    /// Whether they are laid out for fingers.
    coarse: bool,
    pub(super) all: Vec<Control>,
    /// Controls before this index belong to the selection, and win over the rest.
    own: usize,
}

impl<'a> Controls<'a> {
    /// Only the buttons that fold containers, which also show that a container is folded.
    pub(super) fn folds(page: Page<'a>) -> Self {
        let mut controls = Self { page, coarse: false, all: Vec::new(), own: 0 };
        controls.add_folds();
        controls
    }

    /// `offering` is the shape that shows where edges can start.
    pub(super) fn new(page: Page<'a>, offering: Option<CellKey>, kind: PointerKind) -> Self {
        let coarse = kind == PointerKind::Touch;
        let mut controls = Self { page, coarse, all: Vec::new(), own: 0 };
        let single = page.selection.single().and_then(|cell| page.scene.state(cell));
        match (single, page.focus.selection_bounds) {
            (Some(state), _) if state.is_edge() => controls.add_for_edge(&state),
            (Some(state), _) => controls.add_for_vertex(&state),
            (None, Some(bounds))
                if page.selection.cells().iter().take(64).any(|&cell| page.allows(cell, Ability::Resize)) =>
            {
                controls.add_frame(None, bounds, 0.0, |_| true);
            }
            _ => {}
        }
        controls.add_folds();
        controls.own = controls.all.len();
        // Fingers and some pens cannot hover, and a mouse may rest anywhere, so the selected shape stands in.
        let offering = offering.and_then(|cell| page.scene.state(cell)).or(single);
        if let Some(state) = offering.filter(|state| page.allows(state.cell(), Ability::Connect)) {
            controls.add_offers(&state);
        }
        controls
    }

    /// The nearest control within reach.
    pub(super) fn at(&self, view: Point) -> Option<&Control> {
        // Inside a small selection, handles must leave room to take hold of it.
        let selected = self.page.focus.selection_bounds.map(|bounds| to_view(&self.page.camera, bounds));
        let room = selected
            .filter(|bounds| bounds.contains(view))
            .map_or(f64::MAX, |bounds| bounds.size().min_side() / 4.0);
        let in_reach = |control: &&Control| {
            let reach = if self.coarse { FINGER } else { control.grip.reach() };
            let is_on_rim = matches!(control.grip, Grip::Resize { .. } | Grip::Adjust(..));
            let is_fold = matches!(control.grip, Grip::Fold(_));
            let reach = if is_fold { reach * fold_scale(&self.page) } else { reach };
            control.at.distance(view) <= if is_on_rim { reach.min(room) } else { reach }
        };
        let (own, offered) = self.all.split_at(self.own);
        [own, offered].into_iter().find_map(|controls| {
            controls
                .iter()
                .filter(in_reach)
                .min_by(|a, b| a.at.distance(view).total_cmp(&b.at.distance(view)))
        })
    }

    fn push(&mut self, grip: Grip, at: Point) {
        self.all.push(Control { grip, at: self.page.camera.to_view(at) });
    }

    /// The point at a side or corner of turned bounds, and some pixels beyond it.
    fn rim(&self, bounds: Rect, degrees: f64, side: Vec2, beyond: f64) -> Point {
        let half = bounds.size().to_vec2() / 2.0 + Vec2::splat(beyond / self.page.camera.zoom);
        let turn = Affine::rotate_about(degrees.to_radians(), bounds.center());
        turn * (bounds.center() + Vec2::new(side.x * half.x, side.y * half.y))
    }

    fn add_frame(
        &mut self,
        cell: Option<CellKey>,
        bounds: Rect,
        degrees: f64,
        wanted: impl Fn(Vec2) -> bool,
    ) {
        let (size, roomy): (Size, _) =
            (bounds.size() * self.page.camera.zoom, if self.coarse { 3.0 * FINGER } else { 26.0 });
        for (x, y) in [(1, 1), (-1, -1), (1, -1), (-1, 1), (1, 0), (0, 1), (-1, 0), (0, -1)] {
            let side = Vec2::new(x.into(), y.into());
            let is_crowded = (x == 0 && size.width < roomy) || (y == 0 && size.height < roomy);
            if wanted(side) && !is_crowded && (size.max_side() >= 12.0 || (x, y) == (1, 1)) {
                self.push(Grip::Resize { cell, side, degrees }, self.rim(bounds, degrees, side, 0.0));
            }
        }
    }

    fn add_for_vertex(&mut self, state: &CellState) {
        let (page, cell, bounds, degrees) = (self.page, state.cell(), state.bounds(), state.rotation());
        let place = TablePlace::of(page.model, cell);
        let is_piece = place.is_some_and(|place| place.row.is_some());
        let beyond = if self.coarse { 34.0 } else { 15.0 };
        if page.allows(cell, Ability::Resize) && !bounds.is_zero_area() {
            self.add_frame(Some(cell), bounds, degrees, |side| !is_piece || side.x.min(side.y) >= 0.0);
            if place.is_some() && !is_piece && degrees == 0.0 {
                self.add_dividers(cell);
            }
        }
        if page.allows(cell, Ability::Rotate) && place.is_none() && !page.model[cell].is_port() {
            self.push(Grip::Rotate(cell), self.rim(bounds, degrees, Vec2::new(1.0, -1.0), beyond));
        }
        if page.allows(cell, Ability::Edit) && bounds.size().min_side() * page.camera.zoom >= 24.0 {
            for handle in state.figure().handles(bounds.size()) {
                let at = bounds.origin() + handle.position().to_vec2();
                self.push(Grip::Adjust(cell, handle), at);
            }
        }
        if page.whole(cell) == cell && !page.is_container(cell) && !page.model[cell].is_relative() {
            self.add_label_handle(state);
        }
        if page.link(cell).is_some() {
            self.push(Grip::Link(cell), self.rim(bounds, degrees, Vec2::new(-1.0, 1.0), beyond));
        }
    }

    /// The handle hangs under the text, so that it hides none of it.
    fn add_label_handle(&mut self, state: &CellState) {
        let (page, cell, bounds) = (self.page, state.cell(), state.bounds());
        let Some(label) = state.label_box().filter(|_| page.allows(cell, Ability::Move)) else { return };
        let at = self.rim(label.rect, label.rotation, Vec2::new(0.0, 1.0), 6.0);
        // On a shape it must leave room to take hold of the shape itself, and keep clear of the other handles.
        let is_on_shape = !state.is_edge() && bounds.contains(label.rect.center());
        let is_in_the_way = self.coarse || !bounds.inset(-10.0 / page.camera.zoom).contains(at);
        if label.rect.height() * page.camera.zoom >= 8.0 && !(is_on_shape && is_in_the_way) {
            self.push(Grip::Label(cell), at);
        }
    }

    fn add_dividers(&mut self, table: CellKey) {
        let page = self.page;
        let shown =
            |parent| page.model.children(parent).rev().skip(1).filter_map(|cell| page.scene.state(cell));
        let Some(outer) = page.bounds_of(&[table]) else { return };
        for state in page.model.children(table).take(1).flat_map(shown) {
            self.push(
                Grip::Divider { cell: state.cell(), side: Vec2::new(1.0, 0.0) },
                Point::new(state.bounds().x1, outer.y0),
            );
        }
        for state in shown(table).filter(|state| state.bounds().overlaps(page.camera.visible())).take(200) {
            self.push(
                Grip::Divider { cell: state.cell(), side: Vec2::new(0.0, 1.0) },
                Point::new(outer.x0, state.bounds().y1),
            );
        }
    }

    fn add_for_edge(&mut self, state: &CellState) {
        let (page, edge) = (self.page, state.cell());
        for end in End::BOTH.into_iter().filter(|_| !page.is_locked(edge)) {
            self.all.extend(
                page.end_point(edge, end)
                    .map(|at| Control { grip: Grip::End(edge, end), at: page.camera.to_view(at) }),
            );
        }
        let (route, handles) = Bending::handles(&page, state);
        let label = state.label_box().map(|label| label.rect);
        for (bending, mut at) in handles {
            let mut level = false;
            if let Bending::Segment(index) | Bending::NewPoint(index) = bending {
                let (from, to) = (route[index], route[index + 1]);
                if from.distance(to) * page.camera.zoom < 24.0 {
                    continue;
                }
                level = is_level(from, to);
                // The label is dragged by itself, so a handle makes way for it.
                if label.is_some_and(|label| label.inset(4.0).contains(at)) {
                    at = from.lerp(to, 0.22);
                }
            }
            self.push(Grip::Bend { edge, bending, level }, at);
        }
        self.add_label_handle(state);
    }

    fn add_folds(&mut self) {
        let page = self.page;
        if page.camera.zoom < FOLDING_ZOOM || !page.option("fold") {
            return;
        }
        for state in page.scene.shapes_touching(page.camera.visible()) {
            let cell = state.cell();
            if !page.model.is_leaf(cell)
                && (page.model[cell].collapsed || page.is_foldable(cell))
                && !page.is_locked(cell)
            {
                self.push(
                    Grip::Fold(cell),
                    self.rim(
                        state.bounds(),
                        state.rotation(),
                        Vec2::new(-1.0, -1.0),
                        -12.0 * fold_scale(&page),
                    ),
                );
            }
        }
    }

    fn add_offers(&mut self, state: &CellState) {
        let (page, cell) = (self.page, state.cell());
        if !page.selection.contains(cell) {
            for point in page.connection_points(state) {
                self.push(Grip::Anchor(Attachment::at(cell, &point)), point.position);
            }
        }
        let bounds = state.rotated_bounds();
        if !page.option("arrows")
            || page.model[cell].is_port()
            || bounds.size().max_side() * page.camera.zoom < 20.0
        {
            return;
        }
        // Above and below a row or an item of a list lie its neighbours.
        let is_piece = page.whole(cell) != cell;
        for direction in
            Direction::ALL.into_iter().filter(|direction| !is_piece || direction.vector().y == 0.0)
        {
            let at =
                self.rim(bounds, 0.0, direction.vector(), if self.coarse { 2.0 * FINGER } else { FINGER });
            let is_covered = |hit: Hit| {
                let is_backdrop =
                    page.bounds_of(&[hit.cell]).is_some_and(|outer| outer.contains_rect(bounds));
                match hit.part {
                    Part::Label => hit.cell != cell,
                    part => part == Part::Shape && page.model[hit.cell].is_vertex() && !is_backdrop,
                }
            };
            if !page.scene.hits(at, 0.0).any(is_covered) {
                self.push(Grip::Arrow(cell, direction), at);
            }
        }
    }
}
