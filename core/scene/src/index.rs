//! The spatial index: a loose grid with a level for each size of item.
//!
//! An item lies in exactly one bucket, chosen by its size and its top left corner. Unlike in an R-tree, adding and
//! removing take constant time however much the items overlap, and building is one linear pass.

use edgewise_model::CellKey;
use kurbo::Rect;
use rustc_hash::FxHashMap;

use crate::node::grow;

/// The side of the smallest buckets. Each level's are four times the last's.
const BASE: f64 = 512.0;
/// Enough for an item that spans all usable coordinates.
const LEVELS: usize = 19;
/// How many items share one cached union, which keeps the overall bounds cheap to patch.
const BLOCK: usize = 512;
const NOTHING: Rect = Rect::new(f64::INFINITY, f64::INFINITY, f64::NEG_INFINITY, f64::NEG_INFINITY);

type Buckets = FxHashMap<(i64, i64), Vec<CellKey>>;

#[derive(Default)]
pub(crate) struct Index {
    extents: Vec<Rect>,
    /// Each item's position in its bucket.
    positions: Vec<u32>,
    levels: [Buckets; LEVELS],
    blocks: Vec<Rect>,
    stale_blocks: Vec<usize>,
    bounds: Option<Rect>,
}

fn side(level: usize) -> f64 {
    BASE * (1u64 << (2 * level)) as f64
}

fn locate(extent: Rect) -> (usize, (i64, i64)) {
    let size = extent.width().max(extent.height());
    let level = (0..LEVELS).find(|&level| size <= side(level)).unwrap_or(LEVELS - 1);
    let step = |value: f64| (value / side(level)).floor() as i64;
    (level, (step(extent.x0), step(extent.y0)))
}

fn union(rects: &[Rect]) -> Rect {
    rects.iter().fold(NOTHING, |all, rect| all.union(*rect))
}

impl Index {
    /// Makes room for cells whose index is below `bound`.
    pub(crate) fn reserve(&mut self, bound: usize) {
        grow(&mut self.extents, bound, NOTHING);
        grow(&mut self.positions, bound, 0);
        self.blocks.resize(bound.div_ceil(BLOCK), NOTHING);
    }

    pub(crate) fn extent(&self, cell: CellKey) -> Option<Rect> {
        self.extents.get(cell.index()).copied().filter(|extent| *extent != NOTHING)
    }

    /// Adds, moves or removes an item. Call [`settle`](Self::settle) after the last.
    pub(crate) fn set(&mut self, cell: CellKey, extent: Option<Rect>) {
        let (from, to) = (self.extent(cell).map(locate), extent.map(locate));
        self.extents[cell.index()] = extent.unwrap_or(NOTHING);
        if self.stale_blocks.last() != Some(&(cell.index() / BLOCK)) {
            self.stale_blocks.push(cell.index() / BLOCK);
        }
        if from == to {
            return;
        }
        if let Some((level, key)) = from
            && let Some(bucket) = self.levels[level].get_mut(&key)
        {
            let position = self.positions[cell.index()];
            bucket.swap_remove(position as usize);
            if let Some(moved) = bucket.get(position as usize) {
                self.positions[moved.index()] = position;
            } else if bucket.is_empty() {
                self.levels[level].remove(&key);
            }
        }
        if let Some((level, key)) = to {
            let bucket = self.levels[level].entry(key).or_default();
            self.positions[cell.index()] = bucket.len() as u32;
            bucket.push(cell);
        }
    }

    /// Brings [`bounds`](Self::bounds) up to date.
    pub(crate) fn settle(&mut self) {
        let mut stale = std::mem::take(&mut self.stale_blocks);
        stale.sort_unstable();
        stale.dedup();
        for block in stale {
            let end = self.extents.len().min((block + 1) * BLOCK);
            self.blocks[block] = union(&self.extents[block * BLOCK..end]);
        }
        self.bounds = Some(union(&self.blocks)).filter(|bounds| *bounds != NOTHING);
    }

    pub(crate) fn bounds(&self) -> Option<Rect> {
        self.bounds
    }

    /// Visits, in no order, each item whose extent touches `area`.
    pub(crate) fn visit(&self, area: Rect, mut visit: impl FnMut(CellKey, Rect)) {
        let Some(bounds) = self.bounds.filter(|bounds| bounds.overlaps(area)) else { return };
        let area = area.intersect(bounds);
        // Reading all in order beats hopping between the buckets of much of the page.
        if area.area() * 8.0 > bounds.area() {
            let found = self.extents.iter().enumerate().filter(|(_, extent)| extent.overlaps(area));
            return found.for_each(|(index, extent)| visit(CellKey::from_index(index), *extent));
        }
        let mut scan = |bucket: &Vec<CellKey>| {
            for &cell in bucket {
                let extent = self.extents[cell.index()];
                if extent.overlaps(area) {
                    visit(cell, extent);
                }
            }
        };
        for (level, buckets) in self.levels.iter().enumerate().filter(|(_, buckets)| !buckets.is_empty()) {
            let step = |value: f64| (value / side(level)).floor() as i64;
            let columns = step(area.x0).saturating_sub(1)..=step(area.x1);
            let rows = step(area.y0).saturating_sub(1)..=step(area.y1);
            let keys = (area.width() / side(level) + 2.0) * (area.height() / side(level) + 2.0);
            if keys > buckets.len() as f64 {
                let near = |(x, y): &(i64, i64)| columns.contains(x) && rows.contains(y);
                buckets.iter().filter(|(key, _)| near(key)).for_each(|(_, bucket)| scan(bucket));
            } else {
                let keys = rows.flat_map(|y| columns.clone().map(move |x| (x, y)));
                keys.filter_map(|key| buckets.get(&key)).for_each(&mut scan);
            }
        }
    }
}
