//! Tiles of pages at several scales.
//!
//! Each scale has one pixel grid, anchored at the diagram's origin. A view at that scale is a plain copy of its
//! tiles; where they are missing, tiles of other scales are stretched over the gap.

mod compose;
mod pace;
mod refill;
mod tile;

use edgewise_display::DisplayList;
use rustc_hash::FxHashMap;

pub(crate) use compose::Source;
pub(crate) use refill::Refill;

use self::{
    pace::Pace,
    tile::{TILE, Tile},
};
use crate::{
    PixelRect,
    encode::{BLEED, Ground},
    paint::Painter,
    target::Target,
};

/// Tiles kept at the least: 48 MB. A large view keeps four times what it shows.
const BUDGET: usize = 192;

/// An area of a page at one scale.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Window {
    /// The identity of the display list.
    pub(crate) page: u64,
    pub(crate) scale: f64,
    pub(crate) area: PixelRect,
}

impl Window {
    /// The same part of the page at another scale.
    pub(crate) fn at_scale(self, scale: f64) -> Self {
        Self {
            scale,
            area: PixelRect::around(self.area.to_rect().scale_from_origin(scale / self.scale)),
            ..self
        }
    }

    fn key(self, position: (i64, i64)) -> Key {
        Key { page: self.page, scale: self.scale.to_bits(), position }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    page: u64,
    scale: u64,
    position: (i64, i64),
}

/// What a page's tiles were drawn from.
struct Page {
    revision: u64,
    ground: Ground,
}

#[derive(Default)]
pub(crate) struct TileCache {
    tiles: FxHashMap<Key, Tile>,
    pages: FxHashMap<u64, Page>,
    /// Where patches are drawn before they are copied to their tiles.
    scratch: [Option<Target>; 3],
    pace: Pace,
    /// How many tiles are kept. It follows the largest window so far, so that a small one never evicts its tiles.
    budget: usize,
    /// The painter's count of decoded pictures when waiting patches were last released.
    arrivals: u64,
    clock: u64,
}

impl TileCache {
    /// Marks what has changed since the page was last seen. Old pixels stay until new ones take their place.
    pub(crate) fn sync(&mut self, list: &dyn DisplayList, ground: &Ground) {
        self.clock += 1;
        let (page, revision) = (list.identity(), list.revision());
        let damage = match self.pages.insert(page, Page { revision, ground: ground.clone() }) {
            Some(known) if known.ground == *ground && known.revision == revision => return,
            Some(known) if known.ground == *ground => list.damage_since(known.revision),
            _ => None,
        };
        // Past a few thousand areas, testing each against each tile costs more than drawing again.
        let damage = damage.filter(|areas| areas.len() <= 4096);
        for (key, tile) in self.tiles.iter_mut().filter(|(key, _)| key.page == page) {
            let scale = f64::from_bits(key.scale);
            let reach =
                tile::area(key.position).to_rect().inflate(BLEED, BLEED).scale_from_origin(scale.recip());
            let stale = damage.as_ref().map_or(u64::MAX, |areas| {
                let near = areas.iter().filter(|area| area.overlaps(reach));
                let pixels =
                    near.map(|area| PixelRect::around(area.scale_from_origin(scale).inflate(BLEED, BLEED)));
                pixels.fold(0, |stale, pixels| stale | tile::touched(key.position, pixels))
            });
            tile.current &= !stale;
            tile.waiting &= !stale;
        }
    }

    /// The tile at this position of the window. A new one takes the texture of the one that was unused longest.
    fn tile(&mut self, painter: &Painter, window: Window, position: (i64, i64)) -> &mut Tile {
        let key = window.key(position);
        let shown = window.area.squares(TILE);
        self.budget = self.budget.max(BUDGET).max(shown.width() as usize * shown.height() as usize * 4);
        let mut spare = None;
        if self.tiles.len() >= self.budget && !self.tiles.contains_key(&key) {
            let oldest = self.tiles.iter().min_by_key(|(_, tile)| tile.used).map(|(key, _)| *key);
            spare = oldest.and_then(|key| self.tiles.remove(&key));
            if let Some(Key { page, .. }) = oldest.filter(|old| old.page != key.page)
                && self.tiles.keys().all(|key| key.page != page)
            {
                self.pages.remove(&page);
            }
        }
        self.tiles.entry(key).or_insert_with(|| {
            let (target, binding) = spare.map(|tile| (tile.target, tile.binding)).unwrap_or_else(|| {
                let target = Target::new(&painter.gpu, [TILE as u32; 2]);
                let binding = painter.bind(&target);
                (target, binding)
            });
            Tile { target, binding, painted: 0, current: 0, waiting: 0, used: self.clock }
        })
    }
}
