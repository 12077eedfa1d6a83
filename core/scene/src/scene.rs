//! The scene and its settings.

use std::{
    collections::BTreeSet,
    sync::atomic::{AtomicU64, Ordering},
};

use edgewise_display::text::{Format, absent_pictures};
use edgewise_model::{CellKey, ChangeSet, Model};
use edgewise_shapes::{Registry, Warning};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    CellState, PageContext,
    cache::ItemCache,
    damage::Damage,
    index::Index,
    look::Looks,
    node::{Node, Place},
    order::Order,
    page::Page,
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
    pub(crate) page: Page,
    pub(crate) items: ItemCache,
    /// Whether any edge has had line jumps.
    pub(crate) has_jumps: bool,
    /// The edges that have named an id as their port.
    pub(crate) port_users: FxHashMap<Box<str>, FxHashSet<CellKey>>,
    /// The cells that have had placeholders.
    pub(crate) placeholder_users: FxHashSet<CellKey>,
    pub(crate) visibility: FxHashMap<CellKey, bool>,
    pub(crate) hidden_label: Option<CellKey>,
}

impl Scene {
    /// The scene of a model.
    pub fn new(model: &Model, context: PageContext) -> Self {
        Self::with_shapes(model, context, Registry::global().clone())
    }

    /// The scene of a model, drawn with other shapes than the process's own.
    pub fn with_shapes(model: &Model, context: PageContext, shapes: Registry) -> Self {
        let cells: Vec<_> = model.cells().collect();
        let mut scene = Self {
            identity: new_identity(),
            context,
            looks: Looks::new(shapes),
            places: Vec::new(),
            nodes: Vec::new(),
            order: Order::new(model, &cells),
            index: Index::default(),
            damage: Damage::default(),
            page: Page::default(),
            items: ItemCache::default(),
            has_jumps: false,
            port_users: FxHashMap::default(),
            placeholder_users: FxHashSet::default(),
            visibility: FxHashMap::default(),
            hidden_label: None,
        };
        scene.read_page(model);
        scene.resolve(model, &cells);
        scene
    }

    /// The values of the page's placeholders.
    pub fn context(&self) -> &PageContext {
        &self.context
    }

    /// Gives the page another name, number or file.
    pub fn set_context(&mut self, model: &Model, context: PageContext) {
        self.context = context;
        self.refresh(model, self.placeholder_users.iter().copied().collect(), &ChangeSet::default());
    }

    /// Shows or hides a layer, or any other cell, with no edit to the model. `None` follows the model again.
    pub fn set_visibility(&mut self, model: &Model, cell: CellKey, visible: Option<bool>) {
        let before = self.is_visible(model, cell);
        match visible {
            Some(visible) => self.visibility.insert(cell, visible),
            None => self.visibility.remove(&cell),
        };
        if self.is_visible(model, cell) != before {
            self.refresh(model, vec![cell], &ChangeSet::default());
        }
    }

    /// Whether a cell is switched on, by [`set_visibility`](Self::set_visibility) or else in the model.
    pub fn is_visible(&self, model: &Model, cell: CellKey) -> bool {
        self.visibility.get(&cell).copied().unwrap_or(model[cell].visible)
    }

    /// Leaves one cell's label out of the display list, as while it is edited. `None` shows it again.
    #[doc(hidden)]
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
        let all: BTreeSet<_> =
            self.looks.warnings().chain(self.label_warnings()).chain(self.page.warning.clone()).collect();
        all.into_iter().collect()
    }

    fn label_warnings(&self) -> impl Iterator<Item = Warning> {
        let is_markup =
            |node: &&Node| matches!(node.look.label.style.format, Format::Html | Format::StrictHtml);
        let labels = self.nodes.iter().flatten().filter(is_markup).filter_map(|node| node.text.as_deref());
        labels.flat_map(absent_pictures).map(|address| {
            self.looks.registry.image(&address).err().unwrap_or_else(|| Warning::absent_image(&address))
        })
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
}
