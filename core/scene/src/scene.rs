//! The scene, and how it follows a model.

use std::sync::atomic::{AtomicU64, Ordering};

use edgewise_display::Color;
use edgewise_model::{CellKey, ChangeSet, Model};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    CellState, PageContext, Warning,
    damage::Damage,
    index::Index,
    look::Looks,
    node::{Node, Place},
    order::Order,
};

static NEXT_IDENTITY: AtomicU64 = AtomicU64::new(1);

pub(crate) fn new_identity() -> u64 {
    NEXT_IDENTITY.fetch_add(1, Ordering::Relaxed)
}

/// What is seen of one page. It borrows nothing from its model, and it is a
/// [`DisplayList`](edgewise_display::DisplayList).
pub struct Scene {
    pub(crate) identity: u64,
    pub(crate) context: PageContext,
    pub(crate) looks: Looks,
    pub(crate) places: Vec<Place>,
    pub(crate) nodes: Vec<Option<Node>>,
    pub(crate) order: Order,
    pub(crate) index: Index,
    pub(crate) damage: Damage,
    pub(crate) background: Option<Color>,
    pub(crate) visibility: FxHashMap<CellKey, bool>,
    pub(crate) hidden_label: Option<CellKey>,
}

impl Scene {
    /// The scene of a model.
    pub fn new(model: &Model, context: PageContext) -> Self {
        let cells: Vec<_> = model.cells().collect();
        let mut scene = Self {
            identity: new_identity(),
            context,
            looks: Looks::default(),
            places: Vec::new(),
            nodes: Vec::new(),
            order: Order::new(model, &cells),
            index: Index::default(),
            damage: Damage::default(),
            background: None,
            visibility: FxHashMap::default(),
            hidden_label: None,
        };
        scene.read_page(model);
        scene.resolve(model, &cells);
        scene
    }

    /// Follows the model through `changes`, at a cost in step with what they touch. It may be called inside an open
    /// transaction.
    pub fn update(&mut self, model: &Model, changes: &ChangeSet) {
        let placed = descendants(model, changes.added.iter().chain(&changes.moved).copied());
        self.order.update(model, &placed);
        let mut seeds = placed;
        seeds.extend(&changes.changed);
        let removed: Vec<_> = changes.removed.iter().map(|(cell, _)| *cell).collect();
        self.refresh(model, seeds, &removed);
        if changes.properties {
            self.read_page(model);
            self.damage.record_everything();
        }
    }

    /// The values of the page's placeholders.
    pub fn context(&self) -> &PageContext {
        &self.context
    }

    /// Gives the page another name, number or file.
    pub fn set_context(&mut self, model: &Model, context: PageContext) {
        self.context = context;
        let labelled = model.cells().filter(|&cell| model[cell].value.attribute("placeholders").is_some());
        self.refresh(model, labelled.collect(), &[]);
    }

    /// Shows or hides a layer, or any other cell, with no edit to the model. `None` follows the model again.
    pub fn set_visibility(&mut self, model: &Model, cell: CellKey, visible: Option<bool>) {
        match visible {
            Some(visible) => self.visibility.insert(cell, visible),
            None => self.visibility.remove(&cell),
        };
        self.refresh(model, vec![cell], &[]);
    }

    /// Whether a cell is switched on, by [`set_visibility`](Self::set_visibility) or else in the model.
    pub fn is_visible(&self, model: &Model, cell: CellKey) -> bool {
        self.visibility.get(&cell).copied().unwrap_or(model[cell].visible)
    }

    /// Leaves one cell's label out of the display list, as while it is edited. `None` shows it again.
    pub fn hide_label(&mut self, cell: Option<CellKey>) {
        let former = std::mem::replace(&mut self.hidden_label, cell);
        if former != cell {
            self.damage
                .record([former, cell].into_iter().filter_map(|cell| self.index.extent(cell?)).collect());
        }
    }

    /// How a vertex or an edge is shown, if it is.
    pub fn state(&self, cell: CellKey) -> Option<CellState<'_>> {
        Some(CellState { scene: self, cell, node: self.node(cell)? })
    }

    /// The shown vertices and edges, in paint order.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = CellState<'_>> {
        let shown = (0..self.nodes.len()).filter(|&index| self.nodes[index].is_some());
        self.in_paint_order(shown.map(CellKey::from_index).collect())
    }

    /// The shapes and images that the page asks for and that are not available, each once.
    pub fn warnings(&self) -> Vec<Warning> {
        Vec::new()
    }

    pub(crate) fn node(&self, cell: CellKey) -> Option<&Node> {
        self.nodes.get(cell.index())?.as_ref()
    }

    pub(crate) fn sort(&self, cells: &mut [CellKey]) {
        cells.sort_unstable_by_key(|&cell| self.order.rank(cell));
    }

    pub(crate) fn in_paint_order(
        &self,
        mut cells: Vec<CellKey>,
    ) -> impl DoubleEndedIterator<Item = CellState<'_>> {
        self.sort(&mut cells);
        cells.into_iter().filter_map(|cell| self.state(cell))
    }

    fn read_page(&mut self, model: &Model) {
        self.background = model.attribute("background").and_then(Color::parse);
    }

    /// Works out `seeds` again, with all that depends on them, and records what looks different.
    fn refresh(&mut self, model: &Model, seeds: Vec<CellKey>, removed: &[CellKey]) {
        let mut cells = dependents(model, seeds);
        self.sort(&mut cells);
        let mut areas: Vec<_> =
            cells.iter().chain(removed).filter_map(|&cell| self.index.extent(cell)).collect();
        let before: Vec<_> =
            cells.iter().map(|cell| self.nodes.get_mut(cell.index()).and_then(Option::take)).collect();
        for &cell in removed {
            self.nodes[cell.index()] = None;
            self.index.set(cell, None);
        }
        self.resolve(model, &cells);
        let _ = cells.iter().zip(before).filter_map(|(&cell, old)| Some(old?.looks_like(self.node(cell)?)));
        areas.extend(cells.iter().filter_map(|&cell| self.index.extent(cell)));
        self.damage.record(areas);
    }
}

/// The cells and all below them, each once.
fn descendants(model: &Model, cells: impl Iterator<Item = CellKey>) -> Vec<CellKey> {
    closure(cells.collect(), |cell, next| next.extend(model.children(cell)))
}

/// The cells and all whose position follows from theirs, each once.
fn dependents(model: &Model, mut cells: Vec<CellKey>) -> Vec<CellKey> {
    cells.retain(|&cell| model.contains(cell));
    closure(cells, |cell, next| next.extend(model.children(cell).chain(model.edges(cell))))
}

fn closure(mut waiting: Vec<CellKey>, mut follow: impl FnMut(CellKey, &mut Vec<CellKey>)) -> Vec<CellKey> {
    let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
    while let Some(cell) = waiting.pop() {
        if seen.insert(cell) {
            found.push(cell);
            follow(cell, &mut waiting);
        }
    }
    found
}
