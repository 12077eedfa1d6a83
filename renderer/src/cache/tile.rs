//! A square of cached pixels, kept up to date in patches.

use crate::{PixelRect, target::Target};

/// The side of a tile.
pub(super) const TILE: i64 = 256;
/// The side of a patch: the least that is drawn at once. A tile has 8 by 8, one for each bit of a `u64`.
pub(super) const PATCH: i64 = 32;

/// A set of a tile's patches, a byte for each row.
pub(super) type Patches = u64;

pub(super) struct Tile {
    pub(super) target: Target,
    pub(super) binding: wgpu::BindGroup,
    /// The patches that hold a picture, perhaps an old one.
    pub(super) painted: Patches,
    /// Those that there is no use in drawing again now.
    pub(super) current: Patches,
    /// Those among them with a stand-in for a picture that is being decoded.
    pub(super) waiting: Patches,
    /// The last frame that showed it.
    pub(super) used: u64,
}

/// The pixels of the tile at this position.
pub(super) fn area((x, y): (i64, i64)) -> PixelRect {
    PixelRect::new(x, y, 1, 1).times(TILE)
}

/// The patches of the tile at `position` that `pixels` touch.
pub(super) fn touched(position: (i64, i64), pixels: PixelRect) -> Patches {
    let patches = pixels.intersect(area(position)).within(area(position)).squares(PATCH);
    let row = ((1 << patches.width()) - 1) << patches.x0;
    (patches.y0..patches.y1).fold(0, |all, y| all | row << (8 * y))
}

/// A few rectangles of pixels that make up these patches of the tile at `position`.
pub(super) fn rects(position: (i64, i64), mut patches: Patches) -> impl Iterator<Item = PixelRect> {
    std::iter::from_fn(move || {
        let first = (patches != 0).then(|| patches.trailing_zeros())?;
        let (x, y) = (first % 8, first / 8);
        let width = (patches >> first).trailing_ones().min(8 - x);
        let row: Patches = ((1 << width) - 1) << x;
        let mut bottom = y;
        while bottom < 8 && (patches >> (8 * bottom)) & row == row {
            patches &= !(row << (8 * bottom));
            bottom += 1;
        }
        let rect = PixelRect::new(x.into(), y.into(), width.into(), (bottom - y).into()).times(PATCH);
        Some(rect.shifted(position.0 * TILE, position.1 * TILE))
    })
}
