//! Draws missing and damaged patches, from the middle outwards, until the frame's time is up.

use std::time::{Duration, Instant};

use edgewise_display::DisplayList;

use super::{
    TileCache, Window,
    tile::{self, PATCH, TILE},
};
use crate::{
    PixelRect, RenderError,
    encode::{Ground, View},
    paint::{Painter, Pass},
    target::{Target, copy},
};

/// The sizes that are drawn at once: the strips that a pan uncovers, and a square.
const SCRATCH_SIZES: [[u32; 2]; 3] = [[2048, 64], [64, 2048], [512, 512]];

/// What a refill achieved.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Refill {
    /// The pixels that were drawn.
    pub(crate) painted: PixelRect,
    /// Whether the whole window is now up to date.
    pub(crate) exact: bool,
}

impl TileCache {
    /// Always makes some progress, however near the deadline is.
    pub(crate) fn refill(
        &mut self,
        painter: &mut Painter,
        list: &dyn DisplayList,
        ground: &Ground,
        window: Window,
        deadline: Instant,
    ) -> Result<Refill, RenderError> {
        let idle = self.has(window);
        let arrivals =
            painter.receive_pictures(if idle && self.waiting(window) { deadline } else { Instant::now() });
        // Patches wait until all else is drawn, or a stream of pictures would keep the edges from being reached.
        if idle && std::mem::replace(&mut self.arrivals, arrivals) != arrivals {
            self.tiles.values_mut().for_each(|tile| tile.current &= !std::mem::take(&mut tile.waiting));
        }
        let budget = deadline.saturating_duration_since(Instant::now());
        let mut painted = PixelRect::default();
        let mut pending = vec![window.area];
        let mut items = Vec::new();
        while let Some(area) = pending.pop() {
            let (area, patches) = self.outdated(Window { area, ..window });
            if area.is_empty() {
                continue;
            }
            let piece = Window { area, ..window };
            let left = deadline.saturating_duration_since(Instant::now());
            let all = area.to_rect().area() as i64 / PATCH.pow(2);
            let late = self.pace.estimate(piece, None) > left;
            // The last of the time is better given back than spent on crumbs.
            if !painted.is_empty() && late && left <= budget / 2 {
                break;
            }
            if patches * 4 < all * 3
                && let Some(bands) = self.bands(piece)
            {
                pending.extend(bands);
                continue;
            }
            let start = Instant::now();
            let largest = painter.gpu.device.limits().max_texture_dimension_2d;
            let fits = |&[width, height]: &[u32; 2]| {
                area.width() <= width && area.height() <= height && width.max(height) <= largest
            };
            let scratch = SCRATCH_SIZES
                .iter()
                .position(fits)
                .filter(|_| all == 1 || patches * 2 >= all && !late)
                .filter(|_| {
                    items.clear();
                    list.query(View::screen(window.scale, area, ground).reach(), &mut items);
                    self.pace.counted(piece, items.len());
                    all == 1 || self.pace.estimate(piece, Some(items.len())) <= left * 3 / 2
                });
            let Some(scratch) = scratch else {
                pending.extend(halves(area, window.area));
                continue;
            };
            let target = self.scratch[scratch]
                .get_or_insert_with(|| Target::new(&painter.gpu, SCRATCH_SIZES[scratch]));
            let pass = Pass { target, deadline: Some(Instant::now()) };
            let complete = painter.page(pass, View::screen(window.scale, area, ground), ground, list, &items);
            let texture = target.texture.clone();
            self.store(painter, &texture, area, window, complete);
            painter.gpu.finish()?;
            self.pace.took(piece, items.len(), start.elapsed());
            painted = painted.union(area);
        }
        let exact = self.has(window) && !self.waiting(window);
        Ok(Refill { painted, exact })
    }

    /// The likely time to bring the window up to date.
    pub(crate) fn estimate(&mut self, window: Window) -> Duration {
        let (area, _) = self.outdated(window);
        self.pace.estimate(Window { area, ..window }, None)
    }

    /// Whether nothing in the window needs drawing.
    pub(crate) fn has(&mut self, window: Window) -> bool {
        self.outdated(window).0.is_empty()
    }

    /// A box around the patches in the window that need drawing, and their number.
    fn outdated(&mut self, window: Window) -> (PixelRect, i64) {
        let (mut bounds, mut count) = (PixelRect::default(), 0);
        for position in window.area.squares(TILE).positions() {
            let mut patches = tile::touched(position, window.area);
            if let Some(tile) = self.tiles.get_mut(&window.key(position)) {
                patches &= !tile.current;
                tile.used = self.clock;
            }
            count += i64::from(patches.count_ones());
            bounds = tile::rects(position, patches).fold(bounds, PixelRect::union);
        }
        (bounds, count)
    }

    fn waiting(&self, window: Window) -> bool {
        window.area.squares(TILE).positions().any(|position| {
            let tile = self.tiles.get(&window.key(position));
            tile.is_some_and(|tile| tile.waiting & tile::touched(position, window.area) != 0)
        })
    }

    /// The piece cut above the first row of patches whose outdated span differs. That parts the two strips of a pan.
    fn bands(&mut self, piece: Window) -> Option<[PixelRect; 2]> {
        let area = piece.area;
        let mut span = |y: i64| {
            let (row, _) =
                self.outdated(Window { area: PixelRect { y0: y, y1: y + PATCH, ..area }, ..piece });
            (row.x0, row.x1)
        };
        let first = span(area.y0);
        let y = (area.y0..area.y1).step_by(PATCH as usize).find(|&y| span(y) != first)?;
        Some([PixelRect { y1: y, ..area }, PixelRect { y0: y, ..area }])
    }

    /// Copies what was drawn at the corner of `scratch` into the window's tiles.
    fn store(
        &mut self,
        painter: &Painter,
        scratch: &wgpu::Texture,
        drawn: PixelRect,
        window: Window,
        complete: bool,
    ) {
        let mut encoder = painter.gpu.encoder();
        for position in drawn.squares(TILE).positions() {
            let (area, patches) = (tile::area(position), tile::touched(position, drawn));
            let tile = self.tile(painter, window, position);
            copy(&mut encoder, area.intersect(drawn), (scratch, drawn), (&tile.target.texture, area));
            tile.painted |= patches;
            tile.current |= patches;
            tile.waiting = if complete { tile.waiting & !patches } else { tile.waiting | patches };
        }
        painter.gpu.queue.submit([encoder.finish()]);
    }
}

/// An area of several patches cut in two. The half nearer to the middle of `view` comes last.
fn halves(area: PixelRect, view: PixelRect) -> [PixelRect; 2] {
    let half = |length: u32| i64::from(length) / PATCH / 2 * PATCH;
    let (x, y) = (area.x0 + half(area.width()), area.y0 + half(area.height()));
    let (first, second, first_is_nearer) = if area.width() >= area.height() {
        (PixelRect { x1: x, ..area }, PixelRect { x0: x, ..area }, view.x0 + view.x1 < x * 2)
    } else {
        (PixelRect { y1: y, ..area }, PixelRect { y0: y, ..area }, view.y0 + view.y1 < y * 2)
    };
    if first_is_nearer { [second, first] } else { [first, second] }
}
