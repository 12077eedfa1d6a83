//! The four sides of a box, and sets of them.

use kurbo::{Rect, Vec2};

/// A side, or the direction in which it faces. They are listed clockwise.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    West,
    North,
    East,
    South,
}

impl Side {
    const ALL: [Self; 4] = [Self::West, Self::North, Self::East, Self::South];

    /// This side after some quarter turns clockwise.
    pub(super) fn turned(self, quarters: usize) -> Self {
        Self::ALL[(self as usize + quarters) % 4]
    }

    pub(super) fn opposite(self) -> Self {
        self.turned(2)
    }

    pub(super) fn is_horizontal(self) -> bool {
        matches!(self, Self::West | Self::East)
    }

    pub(super) fn outward(self) -> Vec2 {
        [(-1.0, 0.0), (0.0, -1.0), (1.0, 0.0), (0.0, 1.0)][self as usize].into()
    }

    /// How far a box reaches in this direction, measured along [`outward`](Self::outward).
    pub(super) fn reach(self, bounds: Rect) -> f64 {
        [-bounds.x0, -bounds.y0, bounds.x1, bounds.y1][self as usize]
    }
}

/// The sides through which an edge may leave a vertex.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Sides([bool; 4]);

impl Sides {
    pub(super) const ANY: Self = Self([true; 4]);
    pub(super) const WEST: Self = Self([true, false, false, false]);
    pub(super) const SIDEWAYS: Self = Self([true, false, true, false]);

    /// Reads a port constraint such as `eastwest`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        Some(Self(["west", "north", "east", "south"].map(|name| text.contains(name))))
            .filter(|sides| sides.0.contains(&true))
    }

    pub(super) fn allows(self, side: Side) -> bool {
        self.0[side as usize]
    }

    /// These sides on a shape that is turned by `degrees`, to the nearest quarter.
    pub(super) fn turned(mut self, degrees: f64) -> Self {
        self.0.rotate_right((degrees / 90.0).round().rem_euclid(4.0) as usize % 4);
        self
    }
}
