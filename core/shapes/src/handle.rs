//! Points that adjust a shape's style when dragged.

use std::f64::consts::TAU;

use kurbo::{Affine, Point, Vec2};

/// One number that a handle sets: its style key, its default, its greatest value, and how far the handle moves for
/// each unit of it. The least value is 0.
pub type Slider = (&'static str, f64, f64, (f64, f64));

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Motion {
    Slide(Vec<Slider>),
    /// Around an ellipse with these radii; the value is the share of a turn clockwise from the top.
    Turn(&'static str, Vec2),
}

/// A point that adjusts a shape's style when dragged. Points are relative to the cell's top left corner, with
/// direction, flips and rotation applied, as the drawing is.
#[derive(Debug, Clone, PartialEq)]
pub struct Handle {
    pub(crate) at: Point,
    pub(crate) origin: Point,
    pub(crate) motion: Motion,
    pub(crate) transform: Affine,
}

impl Handle {
    /// Where it is now.
    pub fn position(&self) -> Point {
        self.transform * self.at
    }

    /// The style keys and values that bring it as near to `to` as it can go.
    pub fn drag(&self, to: Point) -> Vec<(&'static str, f64)> {
        let moved = self.transform.inverse() * to - self.origin;
        match &self.motion {
            Motion::Slide(sliders) => sliders
                .iter()
                .map(|&(key, _, most, step)| {
                    let step = Vec2::from(step);
                    let value = moved.dot(step) / step.hypot2();
                    // Lengths are whole numbers; shares need finer steps.
                    let grain = if step.hypot() > 2.0 { 100.0 } else { 1.0 };
                    (key, ((value * grain).round() / grain).min(most).max(0.0))
                })
                .collect(),
            Motion::Turn(key, radii) => {
                let turn = (moved.x * radii.y).atan2(-moved.y * radii.x).rem_euclid(TAU) / TAU;
                vec![(key, (turn * 1000.0).round() / 1000.0)]
            }
        }
    }
}
