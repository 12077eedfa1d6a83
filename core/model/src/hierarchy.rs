//! Questions about the tree. None recurses, so any depth is safe.

use std::{cmp::Ordering, iter::successors};

use kurbo::Vec2;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{CellKey, Model};

/// A cell's children, back to front.
#[derive(Clone)]
pub struct Children<'a> {
    model: &'a Model,
    front: Option<CellKey>,
    back: Option<CellKey>,
    remaining: usize,
}

impl Iterator for Children<'_> {
    type Item = CellKey;

    fn next(&mut self) -> Option<CellKey> {
        self.remaining = self.remaining.checked_sub(1)?;
        let cell = self.front?;
        self.front = self.model.next_sibling(cell);
        Some(cell)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl DoubleEndedIterator for Children<'_> {
    fn next_back(&mut self) -> Option<CellKey> {
        self.remaining = self.remaining.checked_sub(1)?;
        let cell = self.back?;
        self.back = self.model.previous_sibling(cell);
        Some(cell)
    }
}

impl ExactSizeIterator for Children<'_> {}

/// A cell and all below it, in paint order.
#[derive(Clone)]
pub struct Descendants<'a> {
    model: &'a Model,
    top: CellKey,
    last: Option<CellKey>,
    skip_children: bool,
}

impl Descendants<'_> {
    /// Leaves out everything below the cell just returned.
    pub fn skip_children(&mut self) {
        self.skip_children = true;
    }
}

impl Iterator for Descendants<'_> {
    type Item = CellKey;

    fn next(&mut self) -> Option<CellKey> {
        let next = match self.last {
            None => self.top,
            Some(last) if self.skip_children => self.model.next_after_subtree(last, self.top)?,
            Some(last) => self.model.next_in_subtree(last, self.top)?,
        };
        (self.last, self.skip_children) = (Some(next), false);
        Some(next)
    }
}

impl Model {
    /// The root, whose children are the layers.
    pub fn root(&self) -> CellKey {
        self.root
    }

    /// The layers, back to front.
    pub fn layers(&self) -> Children<'_> {
        self.children(self.root)
    }

    /// The first layer.
    pub fn default_layer(&self) -> Option<CellKey> {
        self.layers().next()
    }

    /// Whether the cell is a child of the root.
    pub fn is_layer(&self, cell: CellKey) -> bool {
        self.parent(cell) == Some(self.root)
    }

    /// The layer that the cell is in, or is.
    pub fn layer_of(&self, cell: CellKey) -> Option<CellKey> {
        self.lineage(cell).find(|&cell| self.is_layer(cell))
    }

    /// Whether the cell is in the tree.
    #[inline]
    pub fn contains(&self, cell: CellKey) -> bool {
        self.arena[cell].in_tree
    }

    /// The cell's parent.
    #[inline]
    pub fn parent(&self, cell: CellKey) -> Option<CellKey> {
        self.arena[cell].parent
    }

    /// The sibling painted just after it.
    #[inline]
    pub fn next_sibling(&self, cell: CellKey) -> Option<CellKey> {
        self.arena[cell].next
    }

    /// The sibling painted just before it.
    #[inline]
    pub fn previous_sibling(&self, cell: CellKey) -> Option<CellKey> {
        self.arena[cell].previous
    }

    /// The cell's children.
    pub fn children(&self, cell: CellKey) -> Children<'_> {
        let slot = &self.arena[cell];
        Children {
            model: self,
            front: slot.first_child,
            back: slot.last_child,
            remaining: self.child_count(cell),
        }
    }

    /// The number of children.
    pub fn child_count(&self, cell: CellKey) -> usize {
        self.arena[cell].child_count as usize
    }

    /// The cell's position among its siblings. It takes time in step with the answer.
    pub fn index_of(&self, cell: CellKey) -> Option<usize> {
        self.children(self.parent(cell)?).position(|child| child == cell)
    }

    /// Whether the cell has no children.
    pub fn is_leaf(&self, cell: CellKey) -> bool {
        self.child_count(cell) == 0
    }

    /// Whether the [`Rules`](crate::Rules) let the cell have children.
    pub fn allows_children(&self, cell: CellKey) -> bool {
        self.rules.allows_children(self, cell)
    }

    /// Whether the cell has a child that is not a port.
    pub fn is_group(&self, cell: CellKey) -> bool {
        self.children(cell).any(|child| !self[child].is_port())
    }

    /// The cell, its parent, and so on upwards.
    pub fn lineage(&self, cell: CellKey) -> impl Iterator<Item = CellKey> + Clone {
        successors(Some(cell), |&cell| self.parent(cell))
    }

    /// The cell's parent, and so on upwards.
    pub fn ancestors(&self, cell: CellKey) -> impl Iterator<Item = CellKey> + Clone {
        self.lineage(cell).skip(1)
    }

    /// Whether `ancestor` is `cell` or lies above it.
    pub fn is_ancestor(&self, ancestor: CellKey, cell: CellKey) -> bool {
        self.lineage(cell).any(|cell| cell == ancestor)
    }

    /// The lowest cell that is, or lies above, both.
    pub fn nearest_common_ancestor(&self, a: CellKey, b: CellKey) -> Option<CellKey> {
        if a != b && self.parent(a) == self.parent(b) {
            return self.parent(a);
        }
        self.level_lineages(a, b).find(|(a, b)| a == b).map(|(common, _)| common)
    }

    /// Both lineages in step, from the depth of the higher cell.
    fn level_lineages(&self, a: CellKey, b: CellKey) -> impl Iterator<Item = (CellKey, CellKey)> {
        let (depth_a, depth_b) = (self.lineage(a).count(), self.lineage(b).count());
        let from = |cell, own: usize, other| self.lineage(cell).skip(own.saturating_sub(other));
        from(a, depth_a, depth_b).zip(from(b, depth_b, depth_a))
    }

    /// The cell and all below it.
    pub fn descendants(&self, cell: CellKey) -> Descendants<'_> {
        Descendants { model: self, top: cell, last: None, skip_children: false }
    }

    /// Every cell in the tree, root first.
    pub fn cells(&self) -> Descendants<'_> {
        self.descendants(self.root)
    }

    /// The given cells and all below them, each once.
    pub fn subtrees(&self, cells: &[CellKey]) -> Vec<CellKey> {
        self.topmost(cells).into_iter().flat_map(|top| self.descendants(top)).collect()
    }

    /// The given cells that have no ancestor among them, each once, in the given order.
    pub fn topmost(&self, cells: &[CellKey]) -> Vec<CellKey> {
        // Whether a cell is one of the given, or lies below one. Remembering it keeps deep trees linear.
        let mut covered: FxHashMap<_, _> = cells.iter().map(|&cell| (cell, true)).collect();
        let mut seen = FxHashSet::default();
        let mut is_topmost = |cell: CellKey| {
            let unknown: Vec<_> =
                self.ancestors(cell).take_while(|above| !covered.contains_key(above)).collect();
            let below = self.ancestors(cell).nth(unknown.len()).is_some_and(|known| covered[&known]);
            covered.extend(unknown.into_iter().map(|above| (above, below)));
            !below
        };
        cells.iter().copied().filter(|&cell| seen.insert(cell) && is_topmost(cell)).collect()
    }

    /// Compares two cells of one tree by paint order.
    pub fn compare(&self, a: CellKey, b: CellKey) -> Ordering {
        let by_rank = |a: CellKey, b: CellKey| self.arena[a].rank.cmp(&self.arena[b].rank);
        if self.parent(a) == self.parent(b) {
            return by_rank(a, b);
        }
        match self.level_lineages(a, b).find(|&(a, b)| self.parent(a) == self.parent(b)) {
            Some((above_a, above_b)) if above_a != above_b => by_rank(above_a, above_b),
            Some((above_a, _)) if above_a == a => Ordering::Less,
            _ => Ordering::Greater,
        }
    }

    /// The given cells that are in the tree, each once, in paint order.
    pub fn order(&self, cells: &[CellKey]) -> Vec<CellKey> {
        if cells.len() > self.tree_size / 16 {
            let wanted: FxHashSet<_> = cells.iter().collect();
            return self.cells().filter(|cell| wanted.contains(cell)).collect();
        }
        let mut ordered: Vec<_> = cells.iter().copied().filter(|&cell| self.contains(cell)).collect();
        ordered.sort_unstable_by(|&a, &b| self.compare(a, b));
        ordered.dedup();
        ordered
    }

    /// The origin of the coordinates that the cell's children use. Relative cells add nothing to it.
    pub fn origin(&self, cell: CellKey) -> Vec2 {
        let placed =
            self.lineage(cell).map(|cell| &self[cell]).filter(|cell| !cell.is_edge() && !cell.is_relative());
        placed
            .filter_map(|cell| cell.geometry.as_ref())
            .map(|geometry| Vec2::new(geometry.x, geometry.y))
            .sum()
    }

    /// The child indices from the root down, such as `0.2.1`. The root's path is empty.
    pub fn path(&self, cell: CellKey) -> String {
        let mut steps: Vec<_> =
            self.lineage(cell).filter_map(|cell| Some(self.index_of(cell)?.to_string())).collect();
        steps.reverse();
        steps.join(".")
    }

    /// The cell at a [`path`](Self::path).
    pub fn resolve_path(&self, path: &str) -> Option<CellKey> {
        path.split_terminator('.')
            .try_fold(self.root, |cell, step| self.children(cell).nth(step.parse().ok()?))
    }

    pub(crate) fn next_in_subtree(&self, cell: CellKey, top: CellKey) -> Option<CellKey> {
        self.arena[cell].first_child.or_else(|| self.next_after_subtree(cell, top))
    }

    fn next_after_subtree(&self, cell: CellKey, top: CellKey) -> Option<CellKey> {
        self.lineage(cell).take_while(|&cell| cell != top).find_map(|cell| self.next_sibling(cell))
    }
}
