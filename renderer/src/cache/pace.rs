//! How long drawing takes here, learnt as it happens, so that work can be cut to fit a frame on any adapter.

use std::time::Duration;

use rustc_hash::FxHashMap;

use super::Window;

/// Seconds for an item at a scale that has not been drawn yet. It errs on the slow side.
const FIRST_GUESS: f64 = 20e-6;

/// The cost of a draw itself, in items.
const FEWEST: usize = 8;

#[derive(Default)]
pub(super) struct Pace {
    /// Seconds for an item, by octave of scale: a mark and a shape with text are far apart.
    per_item: FxHashMap<i32, f64>,
    /// Items for each square diagram unit, where they were last counted.
    density: f64,
}

impl Pace {
    /// The time to draw this many items, or as many as the area is likely to have.
    pub(super) fn estimate(&self, window: Window, items: Option<usize>) -> Duration {
        let items = items.map_or(self.density * diagram_area(window), |count| count as f64);
        let per_item = self.per_item.get(&octave(window)).unwrap_or(&FIRST_GUESS);
        Duration::try_from_secs_f64(per_item * weight(window, items)).unwrap_or(Duration::MAX)
    }

    pub(super) fn counted(&mut self, window: Window, items: usize) {
        self.density = items as f64 / diagram_area(window);
    }

    pub(super) fn took(&mut self, window: Window, items: usize, time: Duration) {
        // So few tell only how long a wait for the device is, and smaller pieces would not shorten that.
        if items < FEWEST {
            return;
        }
        let measured = time.as_secs_f64() / weight(window, items as f64);
        let known = self.per_item.entry(octave(window)).or_insert(FIRST_GUESS);
        // A slow draw may be a one-off, such as a shader's first use, so it is believed only in part.
        *known = if measured > *known { measured.min(*known * 2.0) } else { (measured * *known).sqrt() };
    }
}

fn octave(window: Window) -> i32 {
    window.scale.log2().floor() as i32
}

fn diagram_area(window: Window) -> f64 {
    window.area.to_rect().area() / window.scale.powi(2)
}

/// Each draw and each pixel costs something too.
fn weight(window: Window, items: f64) -> f64 {
    items + FEWEST as f64 + window.area.to_rect().area() / 8192.0
}
