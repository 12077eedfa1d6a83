//! The items that were drawn lately, so that a label is laid out once however often it is painted.

use std::sync::{Mutex, MutexGuard, PoisonError};

use edgewise_display::Item;
use edgewise_model::CellKey;
use rustc_hash::FxHashMap;

/// Threads seldom wait for each other with this many locks.
const SHARDS: usize = 32;
/// The items in one generation of one shard. The whole cache holds up to 65,536.
const GENERATION: usize = 1024;

/// When the young generation is full, it replaces the old. An item that is used moves to the young.
#[derive(Default)]
struct Shard {
    young: FxHashMap<CellKey, Item>,
    old: FxHashMap<CellKey, Item>,
}

#[derive(Default)]
pub(crate) struct ItemCache([Mutex<Shard>; SHARDS]);

impl ItemCache {
    fn shard(&self, cell: CellKey) -> MutexGuard<'_, Shard> {
        self.0[cell.index() % SHARDS].lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn get(&self, cell: CellKey, build: impl FnOnce() -> Item) -> Item {
        let mut shard = self.shard(cell);
        if let Some(item) = shard.young.get(&cell) {
            return item.clone();
        }
        let kept = shard.old.remove(&cell);
        drop(shard);
        let item = kept.unwrap_or_else(build);
        let mut shard = self.shard(cell);
        if shard.young.len() >= GENERATION {
            shard.old = std::mem::take(&mut shard.young);
        }
        shard.young.entry(cell).or_insert(item).clone()
    }

    pub(crate) fn forget(&self, cell: CellKey) {
        let mut shard = self.shard(cell);
        shard.young.remove(&cell);
        shard.old.remove(&cell);
    }
}
