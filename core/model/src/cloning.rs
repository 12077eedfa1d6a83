//! Copying cells within a model, and merging them in from another.

use std::collections::HashMap;

use crate::{CellKey, End, Error, Id, Link, Model};

/// Each original with its counterpart.
pub type CellMap = HashMap<CellKey, CellKey>;

/// How [`Model::merge_children`] treats an edge whose id is already there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum EdgeMerge {
    /// Edges have no identity: add a clone.
    CloneAll,
    /// Keep the existing edge, and give it the terminals of the incoming one.
    Reconnect,
}

impl Model {
    /// A clone of a cell and its descendants, outside the tree and with no ids.
    pub fn clone_cell(&mut self, cell: CellKey) -> CellKey {
        self.clone_cells(&[cell], true, &mut CellMap::new())[0]
    }

    /// Clones cells outside the tree and with no ids, and returns the clones in the given order.
    ///
    /// Parents and terminals carry over where they are cloned too. A cell that `mapping` already holds is not
    /// cloned again, and cloned edges connect to its counterpart. The new pairs are added to `mapping`.
    pub fn clone_cells(
        &mut self,
        cells: &[CellKey],
        with_descendants: bool,
        mapping: &mut CellMap,
    ) -> Vec<CellKey> {
        let mut originals = if with_descendants { self.subtrees(cells) } else { cells.to_vec() };
        let mut seen = rustc_hash::FxHashSet::default();
        originals.retain(|cell| !mapping.contains_key(cell) && seen.insert(*cell));

        let mut fragment = self.extract(&originals);
        for (copy, &original) in fragment.cells.iter_mut().zip(&originals) {
            copy.cell.id = Id::default();
            for end in End::BOTH {
                if let Some(&counterpart) =
                    self.terminal(original, end).and_then(|terminal| mapping.get(&terminal))
                {
                    copy.terminals[end as usize] = Some(Link::Outside(counterpart));
                }
            }
        }
        let clones =
            self.instantiate(fragment).expect("a copy of a tree is a forest, and the mapping is ours");
        mapping.extend(originals.into_iter().zip(clones));
        cells.iter().map(|cell| mapping[cell]).collect()
    }

    /// Merges everything below `from` in another model into `to`, as one edit. A cell whose id is already here
    /// stands for the incoming one; the rest are cloned. Returns each incoming cell with its counterpart.
    pub fn merge_children(
        &mut self,
        source: &Model,
        from: CellKey,
        to: CellKey,
        edges: EdgeMerge,
    ) -> Result<CellMap, Error> {
        let incoming: Vec<_> = source.descendants(from).skip(1).collect();
        // Matched first, so that an id made for a clone is never taken for a match.
        let matches = |&cell: &CellKey| {
            let is_edge = source[cell].is_edge();
            let twin = self.find(&source[cell].id).filter(|&twin| self[twin].is_edge() == is_edge)?;
            (!is_edge || edges == EdgeMerge::Reconnect).then_some((cell, twin))
        };
        let mut mapping: CellMap = incoming.iter().filter_map(matches).collect();
        self.transact(|model| {
            for &cell in &incoming {
                if !mapping.contains_key(&cell) {
                    let parent =
                        source.parent(cell).and_then(|parent| mapping.get(&parent)).map_or(to, |&key| key);
                    mapping.insert(cell, model.add(parent, source[cell].clone())?);
                }
            }
            for &edge in incoming.iter().filter(|&&cell| source[cell].is_edge()) {
                let [from, to] = End::BOTH.map(|end| {
                    let terminal = source.terminal(edge, end)?;
                    mapping.get(&terminal).copied().or_else(|| model.find(&source[terminal].id))
                });
                model.set_terminals(mapping[&edge], from, to)?;
            }
            Ok(mapping)
        })
    }
}
