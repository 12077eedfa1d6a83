//! The model's state, its construction and its settings.

use std::{fmt, ops::Index, sync::Arc};

use hashbrown::HashSet;

use crate::{
    Cell, CellKey, Error, Extra, Fragment, Rules, Style, arena::Arena, events::Listeners, history::History,
    ids::IdIndex, rules::AcceptAll, tracking::Trackers, transaction::OpenEdit,
};

/// How a model behaves.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Give an id to each cell that enters the tree without one. On by default.
    pub create_ids: bool,
    /// The start of each new id.
    pub id_prefix: String,
    /// The end of each new id.
    pub id_postfix: String,
    /// Keep each edge in the nearest common ancestor of its terminals. On by default.
    pub maintain_edge_parent: bool,
    /// For that ancestor, count a relative terminal, such as a port, as its parent. On by default.
    pub ignore_relative_edge_parent: bool,
    /// Remove a group when a transaction takes its last child. Off by default.
    pub remove_empty_groups: bool,
    /// The most edits kept for undo. No limit by default.
    pub history_limit: Option<usize>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            create_ids: true,
            id_prefix: String::new(),
            id_postfix: String::new(),
            maintain_edge_parent: true,
            ignore_relative_edge_parent: true,
            remove_empty_groups: false,
            history_limit: None,
        }
    }
}

/// A tree of cells with transactions, undo and events. `model[key]` reads a cell.
///
/// Between transactions, ids in the tree are unique, and an edge in the tree ends only at cells in the tree.
/// Two models are equal when their trees, connections and attributes are.
pub struct Model {
    pub(crate) arena: Arena,
    pub(crate) root: CellKey,
    pub(crate) tree_size: usize,
    pub(crate) ids: IdIndex,
    pub(crate) styles: HashSet<Style>,
    pub(crate) properties: Extra,
    pub(crate) options: Options,
    pub(crate) rules: Arc<dyn Rules>,
    pub(crate) open: OpenEdit,
    pub(crate) history: History,
    pub(crate) listeners: Listeners,
    pub(crate) trackers: Trackers,
}

impl Model {
    /// A model with a root `0` and a layer `1`.
    pub fn new() -> Self {
        Self::from_fragment(Fragment::blank_page(), Extra::default(), Options::default())
            .expect("a blank page is one tree")
    }

    /// A model with no history whose root is the fragment's only top cell. The cell at position `i` gets the key
    /// with index `i`. Where ids collide, the first cell keeps its own.
    pub fn from_fragment(fragment: Fragment, properties: Extra, options: Options) -> Result<Self, Error> {
        let root = fragment.only_top()?;
        let mut model = Self {
            arena: Arena::default(),
            root: CellKey::from_index(root),
            tree_size: fragment.len(),
            ids: IdIndex::with_capacity(fragment.len()),
            styles: HashSet::new(),
            properties,
            options,
            rules: Arc::new(AcceptAll),
            open: OpenEdit::default(),
            history: History::default(),
            listeners: Listeners::default(),
            trackers: Trackers::default(),
        };
        let mut unnamed = Vec::new();
        for key in model.instantiate(fragment)? {
            model.arena[key].in_tree = true;
            model.arena.list_edge(key);
            if !model.ids.insert(&model.arena, key) {
                unnamed.push(key);
            }
        }
        for key in unnamed {
            model.arena[key].cell.id = model.replacement_id(key);
            model.ids.insert(&model.arena, key);
        }
        Ok(model)
    }

    /// A copy with the same keys, options and rules, and no history, listeners or trackers.
    #[must_use]
    pub fn snapshot(&self) -> Self {
        Self {
            arena: self.arena.clone(),
            root: self.root,
            tree_size: self.tree_size,
            ids: self.ids.clone(),
            styles: self.styles.clone(),
            properties: self.properties.clone(),
            options: self.options.clone(),
            rules: self.rules.clone(),
            open: OpenEdit::default(),
            history: History::default(),
            listeners: Listeners::default(),
            trackers: Trackers::default(),
        }
    }

    /// The settings.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The settings, to change. They apply to later edits.
    pub fn options_mut(&mut self) -> &mut Options {
        &mut self.options
    }

    /// Installs the hooks that accept or refuse edits.
    pub fn set_rules(&mut self, rules: impl Rules + 'static) {
        self.rules = Arc::new(rules);
    }

    /// The model's own attributes, such as `background`, and its uninterpreted child elements.
    pub fn properties(&self) -> &Extra {
        &self.properties
    }

    /// One of the model's own attributes.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.properties.attributes.get(name)
    }

    /// The number of cells in the tree, with the root and the layers.
    pub fn cell_count(&self) -> usize {
        self.tree_size
    }

    /// One more than the highest [`CellKey::index`] so far.
    pub fn key_bound(&self) -> usize {
        self.arena.len()
    }

    /// Stores a cell outside the tree, to [`insert`](Self::insert) later or to keep as a prototype.
    pub fn create(&mut self, mut cell: Cell) -> CellKey {
        cell.style = self.intern(cell.style);
        self.arena.push(cell)
    }

    pub(crate) fn intern(&mut self, style: Style) -> Style {
        self.styles.get_or_insert(style).clone()
    }
}

impl Default for Model {
    fn default() -> Self {
        Self::new()
    }
}

impl Index<CellKey> for Model {
    type Output = Cell;

    #[inline]
    fn index(&self, key: CellKey) -> &Cell {
        &self.arena[key].cell
    }
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.properties == other.properties
            && self.tree_size == other.tree_size
            && self.to_fragment() == other.to_fragment()
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Model")
            .field("properties", &self.properties)
            .field("cells", &self.to_fragment())
            .finish()
    }
}
