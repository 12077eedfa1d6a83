//! How much time and memory a script may take.

use std::time::{Duration, Instant};

use rhai::{Engine, FLOAT, INT};

use super::{Fallible, refuse};
use crate::chrome::Text;

const SECONDS: u64 = 10;
const MEGABYTES: u64 = 256;
pub(super) const MOST_NEW_CELLS: usize = 200_000;
pub(super) const WATCH_INTERVAL: Duration = Duration::from_millis(5);
/// Freeing a value recurses as deep as it nests, and only memory bounds that. Unused stack costs nothing.
pub(super) const STACK_BYTES: usize = (4 * MEGABYTES as usize) << 20;

pub(super) fn limit(mut engine: Engine) -> Engine {
    engine
        .set_max_string_size(16 << 20)
        .set_max_array_size(2 << 20)
        .set_max_map_size(1 << 19)
        .set_max_variables(1000)
        .set_max_call_levels(64)
        .set_max_expr_depths(64, 64)
        .disable_symbol("eval")
        // The built-in ones cannot be interrupted.
        .register_fn("sleep", |_: INT| -> Fallible<()> { refuse("script-no-sleep") })
        .register_fn("sleep", |_: FLOAT| -> Fallible<()> { refuse("script-no-sleep") });
    engine
}

pub(super) fn too_much_memory() -> Text {
    Text::new("script-too-much-memory").with("megabytes", MEGABYTES)
}

/// The process's resident memory, where the system tells it. Elsewhere only the sizes of values are bounded.
fn resident_megabytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("RssAnon:"))?;
    Some(kilobytes.split_whitespace().next()?.parse::<u64>().ok()? >> 10)
}

pub(super) struct Watch {
    started: Instant,
    megabytes: Option<u64>,
}

impl Watch {
    pub(super) fn start() -> Self {
        Self { started: Instant::now(), megabytes: resident_megabytes() }
    }

    /// The limit that was passed, if any.
    pub(super) fn exceeded(&self) -> Option<Text> {
        if self.started.elapsed().as_secs() >= SECONDS {
            return Some(Text::new("script-too-slow").with("seconds", SECONDS));
        }
        (resident_megabytes()? > self.megabytes? + MEGABYTES).then(too_much_memory)
    }
}
