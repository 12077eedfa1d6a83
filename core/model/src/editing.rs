//! The operations that change a model. Each joins the open transaction, or is an edit of its own.

use crate::{Cell, CellKey, Change, Error, Extra, Fragment, Geometry, Model, Style, Value};

/// A place among a parent's children. Later children are painted over earlier ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Position {
    /// At the back.
    First,
    /// At the front.
    Last,
    /// Just behind this sibling.
    Before(CellKey),
    /// Just in front of this sibling.
    After(CellKey),
    /// At this index, or last if there are too few children.
    Index(usize),
}

impl Model {
    /// Creates a cell as the last child of `parent`.
    pub fn add(&mut self, parent: CellKey, cell: Cell) -> Result<CellKey, Error> {
        let key = self.create(cell);
        self.insert(parent, key, Position::Last)?;
        Ok(key)
    }

    /// Creates an edge and connects it.
    pub fn add_edge(
        &mut self,
        parent: CellKey,
        edge: Cell,
        source: Option<CellKey>,
        target: Option<CellKey>,
    ) -> Result<CellKey, Error> {
        self.transact(|model| {
            let edge = model.add(parent, edge)?;
            model.set_terminals(edge, source, target)?;
            Ok(edge)
        })
    }

    /// Puts a cell, with its descendants, under `parent`. Its geometry stays as it is. Cells that enter the tree
    /// get new ids where theirs are missing or taken.
    pub fn insert(&mut self, parent: CellKey, cell: CellKey, position: Position) -> Result<(), Error> {
        let former = self.parent(cell);
        if former != Some(parent) && !self.rules.allows_children(self, parent) {
            return Err(Error::ChildrenRefused(self[parent].id.clone()));
        }
        self.transact(|model| {
            model.move_to(parent, cell, position)?;
            if former != Some(parent) && model.options.maintain_edge_parent {
                model.update_edge_parents(cell);
            }
            Ok(())
        })
    }

    /// As `insert`, with no rules and no upkeep of edges. Needs an open transaction.
    pub(crate) fn move_to(
        &mut self,
        parent: CellKey,
        cell: CellKey,
        position: Position,
    ) -> Result<(), Error> {
        if cell == self.root {
            return Err(Error::Root);
        }
        if cell == parent || (self.child_count(cell) > 0 && self.is_ancestor(cell, parent)) {
            return Err(Error::Cycle(self[cell].id.clone()));
        }
        let next = match position {
            Position::Before(sibling) | Position::After(sibling) if self.parent(sibling) != Some(parent) => {
                return Err(Error::NotASibling(self[sibling].id.clone()));
            }
            Position::First => self.children(parent).next(),
            Position::Last => None,
            Position::Before(sibling) => Some(sibling),
            Position::After(sibling) => self.next_sibling(sibling),
            Position::Index(index) => self.children(parent).filter(|&child| child != cell).nth(index),
        };
        if self.parent(cell) == Some(parent) && (next == Some(cell) || next == self.next_sibling(cell)) {
            return Ok(());
        }
        if self.contains(parent) && !self.contains(cell) {
            self.settle_ids(cell, false);
        }
        self.record(Change::Place { cell, previous: Some((parent, next)) });
        Ok(())
    }

    /// Takes a cell and its descendants out of the tree. Edges that stay let go of them when the outermost
    /// transaction ends.
    pub fn remove(&mut self, cell: CellKey) -> Result<(), Error> {
        if cell == self.root {
            return Err(Error::Root);
        }
        if self.parent(cell).is_some() {
            self.record(Change::Place { cell, previous: None });
        }
        Ok(())
    }

    /// Replaces the whole tree by a parentless cell and its descendants.
    pub fn set_root(&mut self, root: CellKey) -> Result<(), Error> {
        if self.contains(root) || self.parent(root).is_some() {
            return Err(Error::InUse(self[root].id.clone()));
        }
        self.transact(|model| {
            model.settle_ids(root, true);
            model.record(Change::Root { previous: root });
            Ok(())
        })
    }

    /// Replaces the whole tree by a fragment with one top cell.
    pub fn replace_tree(&mut self, fragment: Fragment) -> Result<(), Error> {
        let top = fragment.only_top()?;
        let keys = self.instantiate(fragment)?;
        self.set_root(keys[top])
    }

    /// Replaces the whole tree by a root with one empty layer.
    pub fn clear(&mut self) {
        self.replace_tree(Fragment::blank_page()).expect("a blank page is one tree");
    }

    /// Paints the cells over their siblings, keeping their order among themselves.
    pub fn to_front(&mut self, cells: &[CellKey]) {
        self.restack(self.order(cells).into_iter(), Position::Last);
    }

    /// Paints the cells under their siblings, keeping their order among themselves.
    pub fn to_back(&mut self, cells: &[CellKey]) {
        self.restack(self.order(cells).into_iter().rev(), Position::First);
    }

    fn restack(&mut self, cells: impl Iterator<Item = CellKey>, position: Position) {
        self.begin_update();
        for cell in cells {
            if let Some(parent) = self.parent(cell) {
                self.move_to(parent, cell, position).expect("a cell can move within its parent");
            }
        }
        self.end_update();
    }

    /// Sets a cell's value.
    pub fn set_value(&mut self, cell: CellKey, value: impl Into<Value>) {
        let value = value.into();
        if self[cell].value != value || matches!(value, Value::Custom(_)) {
            self.record(Change::Value { cell, previous: value });
        }
    }

    /// Sets a value with no edit and no event, and returns the old one. It is meant for preparing a prototype's
    /// clone before it is inserted.
    pub fn set_value_outside_history(&mut self, cell: CellKey, value: impl Into<Value>) -> Value {
        std::mem::replace(&mut self.data_mut(cell).value, value.into())
    }

    /// Sets a cell's style.
    pub fn set_style(&mut self, cell: CellKey, style: impl Into<Style>) {
        let style = self.intern(style.into());
        if self[cell].style != style {
            self.record(Change::Style { cell, previous: style });
        }
    }

    /// Sets a cell's geometry.
    pub fn set_geometry(&mut self, cell: CellKey, geometry: impl Into<Option<Geometry>>) {
        let geometry = geometry.into();
        if self[cell].geometry != geometry {
            self.record(Change::Geometry { cell, previous: geometry });
        }
    }

    /// Changes a cell's geometry, if it has one.
    pub fn update_geometry(&mut self, cell: CellKey, update: impl FnOnce(&mut Geometry)) {
        if let Some(mut geometry) = self[cell].geometry.clone() {
            update(&mut geometry);
            self.set_geometry(cell, geometry);
        }
    }

    /// Shows or hides a cell.
    pub fn set_visible(&mut self, cell: CellKey, visible: bool) {
        if self[cell].visible != visible {
            self.record(Change::Visible { cell, previous: visible });
        }
    }

    /// Folds or unfolds a cell.
    pub fn set_collapsed(&mut self, cell: CellKey, collapsed: bool) {
        if self[cell].collapsed != collapsed {
            self.record(Change::Collapsed { cell, previous: collapsed });
        }
    }

    /// Replaces all of a cell's data but its id.
    pub fn set_data(&mut self, cell: CellKey, mut data: Cell) {
        data.id.clone_from(&self[cell].id);
        data.style = self.intern(data.style);
        if self[cell] != data {
            self.record(Change::Data { cell, previous: Box::new(data) });
        }
    }

    /// Replaces the model's own attributes and child elements.
    pub fn set_properties(&mut self, properties: Extra) {
        if self.properties != properties {
            self.record(Change::Properties { previous: Box::new(properties) });
        }
    }

    /// Sets or removes one of the model's own attributes.
    pub fn set_attribute(&mut self, name: &str, value: Option<&str>) {
        let mut properties = self.properties.clone();
        match value {
            Some(value) => properties.attributes.set(name, value),
            None => drop(properties.attributes.remove(name)),
        }
        self.set_properties(properties);
    }

    /// Reports cells as changed to trackers and listeners, with no entry in the history.
    pub fn refresh(&mut self, cells: &[CellKey]) {
        let mut changes: Vec<_> = cells.iter().map(|&cell| Change::Refresh { cell }).collect();
        changes.iter_mut().for_each(|change| self.apply(change));
        if self.update_level() == 0 {
            self.announce_unrecorded(changes);
        }
    }
}
