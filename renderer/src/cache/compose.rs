//! Puts a view together from tiles.

use edgewise_display::Color;
use kurbo::Rect;

use super::{
    Key, TileCache, Window,
    tile::{self, TILE, Tile},
};
use crate::{
    PixelRect,
    paint::{Blit, Painter},
    target::{Target, copy},
};

/// Where a view's pixels came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    /// All from tiles of its own scale.
    Own,
    /// Some from other scales.
    Stretched,
    /// More than a sliver from nowhere: it shows bare paper.
    Gaps,
}

impl TileCache {
    /// Brings `dirty`, in the window's pixels, onto the target. Unless all of the window is there
    /// at its own scale, the whole target is drawn.
    pub(crate) fn compose(
        &mut self,
        painter: &mut Painter,
        target: &Target,
        window: Window,
        mut dirty: PixelRect,
        paper: Color,
    ) -> Source {
        let positions = window.area.squares(TILE).positions();
        let gaps = positions.flat_map(|position| {
            let painted = self.tiles.get(&window.key(position)).map_or(0, |tile| tile.painted);
            tile::rects(position, tile::touched(position, window.area) & !painted)
        });
        let gaps: Vec<_> = gaps.map(|gap| gap.intersect(window.area)).collect();
        let mut source = Source::Own;
        if !gaps.is_empty() {
            dirty = window.area;
            let (blits, used, bare) = self.stretch(window, gaps);
            painter.blit(&target.view, &blits, (bare > 0.0).then_some(paper));
            source =
                if bare * 16.0 < window.area.to_rect().area() { Source::Stretched } else { Source::Gaps };
            for key in used {
                self.tiles.entry(key).and_modify(|tile| tile.used = self.clock);
            }
        }
        if !dirty.is_empty() {
            let mut encoder = painter.gpu.encoder();
            for position in dirty.squares(TILE).positions() {
                let Some(tile) = self.tiles.get(&window.key(position)) else { continue };
                for rect in tile::rects(position, tile.painted & tile::touched(position, dirty)) {
                    let from = (&tile.target.texture, tile::area(position));
                    copy(&mut encoder, rect.intersect(dirty), from, (&target.texture, window.area));
                }
            }
            painter.gpu.queue.submit([encoder.finish()]);
        }
        source
    }

    /// Covers each pixel of the gaps once, from the nearest scale that has it. Also gives the tiles that it
    /// took, and how many pixels are left bare.
    fn stretch(&self, window: Window, mut gaps: Vec<PixelRect>) -> (Vec<Blit<'_>>, Vec<Key>, f64) {
        let factor = |key: &Key| window.scale / f64::from_bits(key.scale);
        let stretched = |key: &Key, rect: PixelRect| rect.to_rect().scale_from_origin(factor(key));
        let seen = |key: &Key| {
            key.page == window.page
                && stretched(key, tile::area(key.position)).overlaps(window.area.to_rect())
        };
        let mut tiles: Vec<(&Key, &Tile)> =
            self.tiles.iter().filter(|(key, _)| factor(key) != 1.0 && seen(key)).collect();
        // Shrinking a little loses less than magnifying does, but shrinking far skips whole lines.
        let loss = |key: &Key| match factor(key) {
            factor if factor < 0.3 => 100.0 / factor,
            factor => factor.ln().max(-factor.ln() / 2.0),
        };
        tiles.sort_unstable_by(|(a, _), (b, _)| loss(a).total_cmp(&loss(b)));

        let (mut blits, mut used) = (Vec::new(), Vec::new());
        // Outdated pixels are the last resort.
        for (outdated, &(key, tile)) in
            [false, true].into_iter().flat_map(|outdated| tiles.iter().map(move |tile| (outdated, tile)))
        {
            let before = blits.len();
            for rect in
                tile::rects(key.position, if outdated { tile.painted & !tile.current } else { tile.current })
            {
                let reach = PixelRect::nearest(stretched(key, rect));
                // Half a texel short of the edge, the filter takes nothing from beyond it.
                let texels = rect.to_rect().inflate(-0.5, -0.5);
                let overlapped: Vec<_> =
                    gaps.extract_if(.., |gap| !gap.intersect(reach).is_empty()).collect();
                for gap in overlapped {
                    let to = gap.intersect(reach);
                    gaps.extend(gap.without(to));
                    let from: Rect = to.to_rect().scale_from_origin(factor(key).recip()).intersect(texels);
                    let from =
                        (from - tile::area(key.position).corner()).scale_from_origin(1.0 / TILE as f64);
                    blits.push(Blit { texture: &tile.binding, from, to: to.within(window.area) });
                }
            }
            used.extend((blits.len() > before).then_some(*key));
        }
        (blits, used, gaps.iter().map(|gap| gap.to_rect().area()).sum())
    }
}
