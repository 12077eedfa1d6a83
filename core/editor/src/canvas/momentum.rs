//! The speed at which fingers leave a screen or a trackpad, which the page then keeps.

use kurbo::Vec2;

/// The part of a pan's end that gives a fling its speed.
const FLING_MS: f64 = 100.0;
/// Pixels a second below which a pan just stops.
pub(super) const FLING_SPEED: f64 = 120.0;

/// The recent times, with how the page moved and how the fingers' spread grew.
#[derive(Default)]
pub(super) struct Momentum(Vec<(f64, Vec2, f64)>);

impl Momentum {
    pub(super) fn note(&mut self, now: f64, moved: Vec2, spread: f64) {
        self.forget_before(now);
        self.0.push((now, moved, spread));
    }

    fn forget_before(&mut self, now: f64) {
        self.0.retain(|(time, ..)| (0.0..=FLING_MS).contains(&(now - time)));
    }

    /// In pixels a second. None if the fingers had come to rest, or were pinching more than panning.
    pub(super) fn release(&mut self, now: f64) -> Option<Vec2> {
        self.forget_before(now);
        let recent = std::mem::take(&mut self.0);
        let ((since, ..), later) = recent.split_first()?;
        let moved: Vec2 = later.iter().map(|(_, by, _)| *by).sum();
        let spread: f64 = recent.iter().map(|(.., growth)| growth).sum();
        let speed = moved * 1000.0 / (now - since).max(16.0);
        (spread.abs() <= moved.hypot() && speed.is_finite() && speed.hypot() > FLING_SPEED).then_some(speed)
    }
}
