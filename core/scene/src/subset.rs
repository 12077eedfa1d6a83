//! Part of a scene as a display list of its own.

use edgewise_display::{Color, DisplayList, Item, ItemId, Mark};
use edgewise_model::CellKey;
use kurbo::Rect;
use rustc_hash::FxHashSet;

use crate::{Scene, list::item_id, scene::new_identity};

/// Some cells of a scene, without the page's background image. See [`Scene::subset`].
pub struct Subset<'a> {
    scene: &'a Scene,
    identity: u64,
    items: FxHashSet<ItemId>,
    bounds: Option<Rect>,
}

impl Scene {
    /// A display list of exactly these cells. For a selection, pass
    /// [`Model::subtrees`](edgewise_model::Model::subtrees) of it.
    pub fn subset(&self, cells: impl IntoIterator<Item = CellKey>) -> Subset<'_> {
        let items: FxHashSet<_> =
            cells.into_iter().filter(|&cell| self.node(cell).is_some()).map(item_id).collect();
        let bounds = items.iter().map(|&item| self.item_bounds(item)).reduce(|all, one| all.union(one));
        Subset { scene: self, identity: new_identity(), items, bounds }
    }
}

impl Subset<'_> {
    /// The tight box around all that it paints.
    pub fn content_bounds(&self) -> Option<Rect> {
        self.scene.tight_bounds(self.items.iter().copied())
    }
}

impl DisplayList for Subset<'_> {
    fn identity(&self) -> u64 {
        self.identity
    }

    fn revision(&self) -> u64 {
        self.scene.revision()
    }

    fn damage_since(&self, revision: u64) -> Option<Vec<Rect>> {
        self.scene.damage_since(revision)
    }

    fn bounds(&self) -> Option<Rect> {
        self.bounds
    }

    fn background(&self) -> Option<Color> {
        self.scene.background()
    }

    fn query(&self, area: Rect, items: &mut Vec<ItemId>) {
        let mut found = Vec::new();
        self.scene.query(area, &mut found);
        items.extend(found.into_iter().filter(|item| self.items.contains(item)));
    }

    fn item_bounds(&self, item: ItemId) -> Rect {
        self.scene.item_bounds(item)
    }

    fn mark(&self, item: ItemId) -> Mark<'_> {
        self.scene.mark(item)
    }

    fn item(&self, item: ItemId) -> Item {
        self.scene.item(item)
    }
}
