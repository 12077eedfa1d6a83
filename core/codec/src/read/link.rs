//! Resolves the ids in a list of cells, and mends what keeps it from being one tree.

use edgewise_model::{Cell, End, Fragment, FragmentCell, Id, Kind, Link, Model, Options};
use hashbrown::{HashMap, HashSet, hash_map::Entry};
use rayon::prelude::*;

use super::{RawCell, Scan, keep_reference};
use crate::{
    Limit, ReadError, WarningKind,
    warning::{Notes, excerpt},
};

/// The position of each id in a list of cells.
pub(crate) struct Ids<'a> {
    positions: HashMap<&'a str, u32>,
    /// New ids, by position, for the cells that have none or share one. The same list always gets the same.
    renamed: Vec<(usize, Id)>,
}

impl<'a> Ids<'a> {
    pub(crate) fn of(pieces: &'a [Vec<RawCell>], notes: &mut Notes) -> Self {
        let mut positions = HashMap::with_capacity(pieces.iter().map(Vec::len).sum());
        let mut unsettled = Vec::new();
        for (index, raw) in pieces.iter().flatten().enumerate() {
            match positions.entry(raw.cell.id.as_str()) {
                Entry::Vacant(entry) if !raw.cell.id.is_empty() => drop(entry.insert(index as u32)),
                _ => unsettled.push((index, raw)),
            }
        }
        let mut number = 1;
        let mut rename = |(index, raw): (usize, &RawCell)| loop {
            number += 1;
            let old = raw.cell.id.as_str();
            let id = format!("{}-{number}", if old.is_empty() { "cell" } else { old });
            if !positions.contains_key(id.as_str()) {
                if !old.is_empty() {
                    notes.add_for(old, raw.span.start, WarningKind::DuplicateId(excerpt(&id)));
                }
                break (index, id.into());
            }
        };
        let renamed = unsettled.into_iter().map(&mut rename).collect();
        Self { positions, renamed }
    }

    pub(crate) fn into_renamed(self) -> Vec<(usize, Id)> {
        self.renamed
    }

    fn get(&self, id: &str) -> Option<u32> {
        if id.is_empty() { None } else { self.positions.get(id).copied() }
    }
}

/// A cell whose parent is not in the list.
struct Orphan {
    index: usize,
    parent: Id,
    in_cycle: bool,
}

struct Linked {
    cells: Vec<FragmentCell>,
    orphans: Vec<Orphan>,
    /// Each cell's offset in the text.
    offsets: Vec<u32>,
}

/// The cells as a forest. `outside` finds the terminals that are not among them.
pub(crate) fn into_fragment(
    pieces: Vec<Vec<RawCell>>,
    outside: &dyn Fn(&str) -> Option<Link>,
    notes: &mut Notes,
) -> Result<Fragment, ReadError> {
    Ok(Linked::new(pieces, outside, notes)?.cells.into())
}

impl Scan {
    /// Links the cells into a model. The notes stay.
    pub(crate) fn take_model(&mut self) -> Result<Model, ReadError> {
        let mut linked = Linked::new(std::mem::take(&mut self.pieces), &|_| None, &mut self.notes)?;
        let fragment = if linked.cells.is_empty() {
            Fragment::blank_page()
        } else {
            linked.make_tree(&mut self.notes);
            linked.cells.into()
        };
        Ok(Model::from_fragment(fragment, std::mem::take(&mut self.properties), Options::default())?)
    }
}

impl Linked {
    fn new(
        pieces: Vec<Vec<RawCell>>,
        outside: &dyn Fn(&str) -> Option<Link>,
        notes: &mut Notes,
    ) -> Result<Self, ReadError> {
        let ids = Ids::of(&pieces, notes);
        let resolve =
            |raw: &RawCell| [&raw.parent, &raw.terminals[0], &raw.terminals[1]].map(|id| ids.get(id));
        let found: Vec<Vec<_>> = pieces.par_iter().map(|piece| piece.iter().map(resolve).collect()).collect();
        let renamed = ids.into_renamed();

        let count = found.iter().map(Vec::len).sum::<usize>();
        let mut linked = Self {
            cells: Vec::with_capacity(count),
            orphans: Vec::new(),
            offsets: Vec::with_capacity(count),
        };
        for (raw, [parent, ends @ ..]) in pieces.into_iter().flatten().zip(found.into_iter().flatten()) {
            let index = linked.cells.len();
            let mut entry = FragmentCell::new(raw.cell, parent.map(|parent| parent as usize));
            for (end, id) in End::BOTH.into_iter().zip(&raw.terminals).filter(|(_, id)| !id.is_empty()) {
                let link = ends[end as usize].map(|at| Link::Inside(at as usize)).or_else(|| outside(id));
                let link = link.filter(|&link| entry.cell.is_edge() && link != Link::Inside(index));
                entry.terminals[end as usize] = link;
                if link.is_none() {
                    keep_reference(&mut entry.cell, end, id);
                    if entry.cell.is_edge() {
                        notes.add_for(
                            &entry.cell.id,
                            raw.span.start,
                            WarningKind::MissingTerminal(end, excerpt(id)),
                        );
                    }
                }
            }
            if parent.is_none() {
                linked.orphans.push(Orphan { index, parent: raw.parent, in_cycle: false });
            }
            linked.offsets.push(raw.span.start as u32);
            linked.cells.push(entry);
        }
        for (index, id) in renamed {
            linked.cells[index].cell.id = id;
        }
        linked.break_cycles()?;
        Ok(linked)
    }

    /// Also enforces the limit on nesting, since it measures each depth anyway.
    fn break_cycles(&mut self) -> Result<(), ReadError> {
        const UNSEEN: u32 = 0;
        const ON_PATH: u32 = u32::MAX;
        let mut depths = vec![UNSEEN; self.cells.len()];
        let mut path = Vec::new();
        for start in 0..self.cells.len() {
            let mut at = Some(start);
            while let Some(index) = at.filter(|&index| depths[index] == UNSEEN) {
                depths[index] = ON_PATH;
                path.push(index);
                at = self.cells[index].parent;
            }
            if let Some(index) = at.filter(|&index| depths[index] == ON_PATH) {
                self.cells[index].parent = None;
                self.orphans.push(Orphan { index, parent: Id::default(), in_cycle: true });
                // The rest of the cycle now hangs below that cell, and is measured when its own turn comes.
                let top = path.iter().position(|&step| step == index).unwrap_or(0);
                path.drain(top + 1..).for_each(|step| depths[step] = UNSEEN);
                at = None;
            }
            let mut depth = at.map_or(0, |index| depths[index]);
            for index in path.drain(..).rev() {
                depth += 1;
                depths[index] = depth;
                // The root, a layer and a leaf are not levels of grouping.
                let cell = || Some(excerpt(&self.cells[index].cell.id));
                Limit::GroupNesting
                    .check(depth.saturating_sub(3) as usize)
                    .map_err(|limit| ReadError::TooLarge { limit, cell: cell() })?;
            }
        }
        Ok(())
    }

    /// Finds or makes the root and a layer, and gives every orphan a home.
    fn make_tree(&mut self, notes: &mut Notes) {
        let root =
            self.find_root().unwrap_or_else(|| self.supply("0", None, WarningKind::MissingRoot, notes));
        let orphans = std::mem::take(&mut self.orphans);
        for orphan in orphans.iter().filter(|orphan| orphan.index != root) {
            let entry = &mut self.cells[orphan.index];
            if entry.cell.kind == Kind::Plain && entry.cell.geometry.is_none() {
                entry.parent = Some(root);
            }
        }
        let is_layer = |entry: &FragmentCell| entry.parent == Some(root) && entry.cell.kind == Kind::Plain;
        let layer = self.cells.iter().position(is_layer).unwrap_or_else(|| {
            let layer = self.cells.len();
            self.cells
                .iter_mut()
                .filter(|entry| entry.parent == Some(root))
                .for_each(|entry| entry.parent = Some(layer));
            self.supply("1", Some(root), WarningKind::MissingLayer, notes)
        });
        for Orphan { index, parent, in_cycle } in orphans {
            let home = if index == root { root } else { *self.cells[index].parent.get_or_insert(layer) };
            let home = excerpt(&self.cells[home].cell.id);
            let kind = match parent.as_str() {
                _ if index == root && (in_cycle || !parent.is_empty()) => WarningKind::RootWithParent,
                _ if index == root || parent == home => continue,
                _ if in_cycle => WarningKind::ParentCycle(home),
                "" => WarningKind::NoParent(home),
                parent => WarningKind::UnknownParent(excerpt(parent), home),
            };
            notes.add_for(&self.cells[index].cell.id, self.offsets[index] as usize, kind);
        }
    }

    fn find_root(&self) -> Option<usize> {
        let is_plain = |index: usize| self.cells[index].cell.kind == Kind::Plain;
        let candidates = || self.orphans.iter().map(|orphan| orphan.index).filter(|&index| is_plain(index));
        let parents_of = |plain: bool| -> HashSet<usize> {
            let children = self.cells.iter().filter(|entry| (entry.cell.kind == Kind::Plain) == plain);
            children.filter_map(|entry| entry.parent).collect()
        };
        let above_layers = parents_of(true);
        candidates()
            .find(|index| above_layers.contains(index))
            .or_else(|| candidates().find(|&index| self.cells[index].cell.id == "0"))
            .or_else(|| {
                // One with shapes in it, or that names a parent, is a layer.
                let above_shapes = parents_of(false);
                let mut unparented =
                    self.orphans.iter().filter(|orphan| orphan.parent.is_empty()).map(|orphan| orphan.index);
                unparented.find(|&index| is_plain(index) && !above_shapes.contains(&index))
            })
    }

    /// Adds a root or a layer. If its usual id is taken, the model gives it another.
    fn supply(&mut self, id: &str, parent: Option<usize>, kind: WarningKind, notes: &mut Notes) -> usize {
        notes.add(self.offsets[0] as usize, kind);
        self.cells.push(FragmentCell::new(Cell::default().with_id(id), parent));
        self.cells.len() - 1
    }
}
