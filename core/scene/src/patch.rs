//! How the scene follows its model: only what a change touches is worked out again.

use edgewise_model::{CellKey, ChangeSet, Model};
use kurbo::{Point, Rect};
use rustc_hash::FxHashSet;

use crate::{Scene, node::Node};

impl Scene {
    /// Follows the model through `changes`, at a cost in step with what they touch. It may be called inside an open
    /// transaction.
    pub fn update(&mut self, model: &Model, changes: &ChangeSet) {
        let tops = changes.added.iter().chain(&changes.moved).copied().collect();
        let mut seeds = closure(tops, |cell, next| next.extend(model.children(cell)));
        self.order.update(model, &seeds);
        // Renaming or locking a layer moves nothing in it.
        let count = seeds.len() + changes.changed.len();
        seeds.extend(changes.changed.iter().filter(|&&cell| !self.is_unmoved_layer(model, cell)));
        if seeds.len() < count {
            seeds.extend(&self.placeholder_users);
        }
        let restyled = changes.properties && self.read_page(model);
        seeds.extend(restyled.then_some(model.root()));
        self.refresh(model, seeds, changes);
    }

    /// Whether a cell is the root or a layer, and passes on to its children all that it did but its attributes.
    fn is_unmoved_layer(&self, model: &Model, cell: CellKey) -> bool {
        let is_layer = model
            .parent(cell)
            .is_none_or(|parent| parent == model.root() && parent.index() < self.places.len());
        let is_bare = self.node(cell).is_none() && model[cell].geometry.is_none();
        is_layer && is_bare && self.places.get(cell.index()) == Some(&self.place(model, cell).0)
    }

    /// Works out `seeds` again with all that depends on them. The seeds are damaged, and so is whatever else then
    /// looks different.
    pub(crate) fn refresh(&mut self, model: &Model, seeds: Vec<CellKey>, changes: &ChangeSet) {
        let forced: FxHashSet<_> = seeds.iter().copied().collect();
        let mut cells = self.dependents(model, seeds, changes);
        self.sort(&mut cells);
        let shown = cells.len();
        cells.extend(changes.removed.iter().map(|(cell, _)| *cell));
        let take =
            |&cell: &CellKey| Some((self.nodes.get_mut(cell.index())?.take()?, self.index.extent(cell)?));
        let before: Vec<Option<(Node, Rect)>> = cells.iter().map(take).collect();
        for &cell in &cells[shown..] {
            self.index.set(cell, None);
        }
        self.resolve(model, &cells[..shown]);

        let mut areas = Vec::new();
        let mut routes: Vec<&[Point]> = Vec::new();
        for (&cell, old) in cells.iter().zip(&before) {
            let (old, old_extent) = old.as_ref().map(|(node, extent)| (node, *extent)).unzip();
            let new = self.node(cell);
            let alike = old.zip(new).is_some_and(|(old, new)| old.looks_like(new));
            if alike && old.map(|old| old.bounds) == new.map(|new| new.bounds) && !forced.contains(&cell) {
                continue;
            }
            // What has only moved keeps its drawing and its laid-out label.
            if !alike || new.is_some_and(Node::jumps) {
                self.items.forget(cell);
            }
            areas.extend(old_extent);
            areas.extend(self.index.extent(cell).filter(|extent| Some(*extent) != old_extent));
            let jumped = old.into_iter().chain(new).filter(|node| self.has_jumps && node.is_jumped());
            routes.extend(jumped.map(|node| &*node.points));
        }
        for jumper in self.jumpers_across(&routes) {
            self.items.forget(jumper);
            areas.extend(self.index.extent(jumper));
        }
        self.damage.record(areas);
    }

    /// The seeds and all whose position or look follows from theirs or from a change, each once.
    fn dependents(&self, model: &Model, mut seeds: Vec<CellKey>, changes: &ChangeSet) -> Vec<CellKey> {
        let port_users = |id: &str| self.port_users.get(id).into_iter().flatten().copied();
        seeds.extend(changes.renamed.iter().map(|(cell, _)| *cell));
        seeds.extend(changes.removed.iter().chain(&changes.renamed).flat_map(|(_, id)| port_users(id)));
        // A table draws the lines between its rows and their cells.
        let holders =
            seeds.iter().filter_map(|&cell| model.parent(cell)).chain(changes.former_parents.iter().copied());
        let is_table = |cell: &CellKey| self.node(*cell).is_some_and(|node| node.look.is_table);
        let tables: Vec<_> = holders.flat_map(|cell| model.lineage(cell).take(2)).filter(is_table).collect();
        seeds.extend(tables);
        seeds.retain(|&cell| model.contains(cell));
        closure(seeds, |cell, next| {
            next.extend(model.children(cell).chain(model.edges(cell)));
            next.extend(port_users(&model[cell].id).filter(|&edge| model.contains(edge)));
        })
    }
}

/// The cells and all that `follow` leads to from them, each once.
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
