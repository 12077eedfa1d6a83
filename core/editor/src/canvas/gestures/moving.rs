//! Moving the selection, dragging out a copy of it, and carrying new cells in from the palette.

use edgewise_display::{DisplayList, Item};
use edgewise_model::{CellKey, End, Error, Fragment};
use kurbo::{Point, Rect, Vec2};
use rustc_hash::FxHashSet;

use super::{Gesture, LIVE_LIMIT, Pointer, Stage, renew};
use crate::{
    Page,
    canvas::{
        edit::{Ability, TablePlace, fragment_bounds},
        guides::Guides,
        painter::{Painter, Tone},
    },
    document::PageMut,
};

pub(in crate::canvas) struct Move {
    /// The cells that move, with the edges between them. None of a load from the palette.
    originals: Vec<CellKey>,
    /// New cells in page coordinates: that load, or copies, made when they are first needed.
    copies: Option<Vec<CellKey>>,
    /// All that moves, descendants included.
    carried: FxHashSet<CellKey>,
    /// The parent of the cell that was pressed, and its bounds before the move.
    home: Option<(CellKey, Option<Rect>)>,
    /// Whether that cell is a lane of a pool.
    is_lane: bool,
    bounds: Rect,
    start: Point,
    /// For a load too large to edit on each move, the items in view that stand for it.
    ghosts: Option<Vec<Item>>,
    /// Whether it is one unconnected shape, which can be dropped on another cell.
    is_single: bool,
    guides: Guides,
    aim: Option<Aim>,
}

#[derive(Clone, Copy, PartialEq)]
struct Aim {
    by: Vec2,
    copy: bool,
    parent: CellKey,
    drop: Option<Drop>,
}

/// What a single shape does to the cell that it is dropped on.
#[derive(Clone, Copy, PartialEq)]
enum Drop {
    Split(CellKey),
    Replace(CellKey),
}

impl Move {
    /// Moves the selection, which was pressed at the cell `lead`.
    pub(in crate::canvas) fn selection(page: &Page, lead: CellKey, start: Point) -> Option<Self> {
        let mover = |cell| match TablePlace::of(page.model, cell) {
            Some(TablePlace { table, cell: Some(_), .. }) => table,
            _ => cell,
        };
        let cells = page.selection.cells().iter().map(|&cell| mover(cell));
        let cells =
            page.model.topmost(&cells.filter(|&cell| page.allows(cell, Ability::Move)).collect::<Vec<_>>());
        let shapes: Vec<_> = cells.iter().copied().filter(|&cell| page.model[cell].is_vertex()).collect();
        let bounds = page.bounds_of(if shapes.is_empty() { &cells } else { &shapes })?;
        let lead = page.model.lineage(lead).find(|cell| cells.contains(cell)).unwrap_or(cells[0]);
        let is_single = cells == shapes && cells.len() == 1 && page.model.connected_edges(&cells).is_empty();

        let originals = page.with_inner_edges(cells);
        let carried: FxHashSet<_> = page.model.subtrees(&originals).into_iter().collect();
        let load = carried.len() + carried.iter().map(|&cell| page.model.edges(cell).len()).sum::<usize>();
        Some(Self {
            home: page.model.parent(lead).map(|parent| (parent, page.bounds_of(&[parent]))),
            is_lane: page.pool_of(lead).is_some(),
            ghosts: (load > LIVE_LIMIT).then(|| ghosts(page, &carried)),
            guides: Guides::new(page, |cell| carried.contains(&cell)),
            copies: None,
            aim: None,
            originals,
            carried,
            bounds,
            start,
            is_single,
        })
    }

    /// Carries new cells by their middle.
    pub(in crate::canvas) fn fresh(page: &mut PageMut, fragment: Fragment) -> Result<Self, Error> {
        let (bounds, is_large) = (fragment_bounds(&fragment), fragment.cells.len() > LIVE_LIMIT);
        let cells = page.prepare(fragment)?;
        Ok(Self {
            originals: Vec::new(),
            carried: page.model.subtrees(&cells).into_iter().collect(),
            is_single: matches!(cells[..], [only] if page.model[only].is_vertex()),
            copies: Some(cells),
            home: None,
            is_lane: false,
            start: bounds.center(),
            ghosts: is_large.then(Vec::new),
            guides: Guides::new(&page.view(), |_| false),
            aim: None,
            bounds,
        })
    }

    fn parent_at(&self, page: &Page, pointer: &Pointer) -> CellKey {
        let stays = |&(parent, bounds): &(CellKey, Option<Rect>)| {
            let is_inside =
                !page.is_container(parent) && bounds.is_some_and(|bounds| bounds.contains(pointer.at));
            is_inside || pointer.keys.alt || page.focus.group == Some(parent) || page.model[parent].is_edge()
        };
        let home = self.home.map(|(parent, _)| parent);
        let carries_rows = home
            .is_some_and(|home| TablePlace::of(page.model, home).is_some_and(|place| place.row.is_none()));
        let takes = |container| match TablePlace::of(page.model, container) {
            _ if self.carried.contains(&container) => false,
            place if carries_rows => place.is_some_and(|place| place.row.is_none()),
            Some(place) => place.cell.is_some(),
            None => true,
        };
        let container = page.container_at(pointer.at, takes).filter(|_| !pointer.keys.alt);
        // A stack's child goes beside its siblings and not into them, and a lane beside the lanes of any pool.
        let beside = |inner| {
            let stack = page
                .model
                .lineage(inner)
                .find_map(|above| page.stack_of(above).filter(|&stack| self.is_lane || Some(stack) == home));
            stack.unwrap_or(inner)
        };
        match (
            self.home.filter(stays),
            container.map(|inner| if Some(inner) == home { inner } else { beside(inner) }),
        ) {
            (Some((parent, _)), Some(inner)) if page.model.is_ancestor(parent, inner) => inner,
            (Some((parent, _)), _) => parent,
            (None, Some(container)) => container,
            (None, None) if let Some(table) = home.filter(|_| carries_rows) => table,
            (None, None) => {
                page.focus.group.or(home.and_then(|home| page.model.layer_of(home))).unwrap_or(page.layer())
            }
        }
    }

    fn drop_at(&self, page: &Page, pointer: &Pointer) -> Option<Drop> {
        let mut cells = page.scene.hits(pointer.at, pointer.tolerance()).map(|hit| hit.cell);
        let cell = cells.find(|&cell| !self.carried.contains(&cell) && page.is_reachable(cell))?;
        if page.model[cell].is_vertex() {
            let replaces =
                self.originals.is_empty() && pointer.keys.shift && page.allows(cell, Ability::Edit);
            return replaces.then_some(Drop::Replace(cell));
        }
        let is_connected = End::BOTH.iter().all(|&end| page.model.terminal(cell, end).is_some());
        (is_connected && page.allows(cell, Ability::Bend)).then_some(Drop::Split(cell))
    }

    fn copies(&mut self, page: &mut PageMut) -> Result<Vec<CellKey>, Error> {
        if self.copies.is_none() {
            page.sync();
            let copies = page.prepare(page.view().copy(&self.originals))?;
            self.carried.extend(page.model.subtrees(&copies));
            self.copies = Some(copies);
        }
        Ok(self.copies.clone().unwrap_or_default())
    }
}

/// The items in view among the carried cells, unless there are too many to draw every frame.
fn ghosts(page: &Page, carried: &FxHashSet<CellKey>) -> Vec<Item> {
    let in_view = |cell: &CellKey| {
        page.scene.state(*cell).is_some_and(|state| state.bounds().overlaps(page.camera.visible()))
    };
    let cells: Vec<_> = carried.iter().copied().filter(in_view).take(LIVE_LIMIT + 1).collect();
    let cells = if cells.len() > LIVE_LIMIT { Vec::new() } else { page.model.order(&cells) };
    cells.into_iter().filter_map(|cell| Some(page.scene.item(page.scene.item_of(cell)?))).collect()
}

impl Gesture for Move {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        let page = page.view();
        let is_fresh = self.originals.is_empty();
        if is_fresh && !page.camera.size.to_rect().contains(pointer.view) {
            return renew(&mut self.aim, None);
        }
        let free = pointer.at - self.start;
        let across = free.x.abs() >= free.y.abs();
        let axes = if pointer.keys.shift && !is_fresh { [across, !across] } else { [true; 2] };
        let aim = Aim {
            by: self.guides.snap_move(&page, self.bounds, free, axes, pointer),
            copy: is_fresh || pointer.keys.ctrl,
            parent: self.parent_at(&page, pointer),
            drop: (self.is_single && pointer.snaps()).then(|| self.drop_at(&page, pointer)).flatten(),
        };
        renew(&mut self.aim, Some(aim))
    }

    fn apply(&mut self, page: &mut PageMut, stage: Stage) -> Result<(), Error> {
        let Some(aim) = self.aim.filter(|_| stage == Stage::Final || self.ghosts.is_none()) else {
            return Ok(());
        };
        // A container grows around what is dropped into it. Doing so in a preview, it would never let the pointer out.
        let enters = self.home.is_none_or(|(home, _)| home != aim.parent) || aim.copy;
        let floats = enters && stage == Stage::Preview;
        let parent = if floats { page.model.layer_of(aim.parent).unwrap_or(aim.parent) } else { aim.parent };
        if let (Some(Drop::Replace(shape)), Stage::Final) = (aim.drop, stage) {
            let fragment = page.model.extract(self.copies.as_deref().unwrap_or_default());
            fragment.cells.iter().for_each(|new| page.change_shape(shape, &new.cell.style));
            page.selection.set([shape]);
            return Ok(());
        }
        let cells = if aim.copy { self.copies(page)? } else { self.originals.clone() };
        if aim.copy {
            page.place(&cells, aim.by, parent)?;
        } else {
            page.translate(&cells, aim.by);
            let belongs = |&cell: &CellKey| match page.model[cell].is_edge() {
                _ if !enters => page.model.parent(cell) == Some(parent),
                true => End::BOTH.iter().all(|&end| page.model.terminal(cell, end).is_none()),
                false => true,
            };
            let settlers: Vec<_> = cells.iter().copied().filter(belongs).collect();
            page.reparent(&settlers, parent)?;
            if floats {
                page.model.to_front(&settlers);
            } else if stage == Stage::Final && aim.by != Vec2::ZERO {
                settlers.into_iter().for_each(|cell| page.extend_parent(cell));
            }
        }
        if self.copies.is_some() {
            page.selection.set(cells.iter().copied());
        }
        match (aim.drop, stage) {
            (Some(Drop::Split(edge)), Stage::Final) => {
                page.split(edge, cells[0], self.bounds.center() + aim.by)
            }
            _ => Ok(()),
        }
    }

    fn paint(&self, _page: &Page, painter: &mut Painter) {
        let Some(aim) = self.aim else { return };
        let entered = Some(aim.parent).filter(|&parent| self.home.is_none_or(|(home, _)| home != parent));
        let struck = aim.drop.map(|(Drop::Split(cell) | Drop::Replace(cell))| cell);
        if let Some(target) = struck.or(entered) {
            painter.highlight(target, Tone::Accept);
        }
        if let Some(ghosts) = &self.ghosts {
            ghosts.iter().for_each(|item| painter.preview(item.clone(), aim.by));
            painter.ghost_box(self.bounds + aim.by);
        }
        self.guides.paint(painter);
    }

    fn cursor(&self) -> &'static str {
        if self.aim.is_some_and(|aim| aim.copy) { "copy" } else { "move" }
    }

    fn scrolls(&self) -> bool {
        !self.originals.is_empty()
    }
}
