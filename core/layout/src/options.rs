//! The names and options of the built-in layouts.

use std::{fmt, str::FromStr};

use kurbo::{Point, Rect, Size};

/// A name that none of the choices has.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("\"{name}\" is not one of: {}", choices.join(", "))]
#[non_exhaustive]
pub struct UnknownName {
    /// The name.
    pub name: String,
    /// The names that there are.
    pub choices: Vec<&'static str>,
}

/// An enum whose variants have names, for command lines, scripts and dialogs.
macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($(#[$about:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $type { $($(#[$about])* $variant,)* }

        impl $type {
            /// Every choice.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name that [`FromStr`] reads.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }

        impl FromStr for $type {
            type Err = UnknownName;

            fn from_str(name: &str) -> Result<Self, UnknownName> {
                let unknown = || UnknownName { name: name.to_owned(), choices: vec![$($name),*] };
                Self::ALL.iter().copied().find(|choice| choice.name() == name).ok_or_else(unknown)
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(self.name())
            }
        }
    };
}

named! {
    /// A built-in layout.
    Algorithm {
        /// Levels that edges flow through, with few crossings.
        Hierarchical = "hierarchical",
        /// Each parent centred over its children.
        Tree = "tree",
        /// A tree whose leaves hang in two columns, as in an organisation chart.
        CompactTree = "compact-tree",
        /// A tree on rings around its root.
        RadialTree = "radial-tree",
        /// Distances on the page follow distances in the graph.
        Organic = "organic",
        /// Springs and charges on ever finer versions of the graph, for large ones.
        FastOrganic = "fast-organic",
        /// A self-organising map, which fills an area evenly.
        SelfOrganizing = "self-organizing",
        /// One circle for each component.
        Circle = "circle",
        /// Rows and columns.
        Grid = "grid",
        /// One row or column.
        Stack = "stack",
        /// Fans out edges that join the same two vertices. It moves no vertex.
        ParallelEdges = "parallel-edges",
        /// Routes edges at right angles around shapes. It moves no vertex.
        Route = "route",
    }
}

named! {
    /// Where edges point, or where a stack grows.
    Direction {
        /// From top to bottom.
        Down = "down",
        /// From left to right.
        Right = "right",
        /// From bottom to top.
        Up = "up",
        /// From right to left.
        Left = "left",
    }
}

named! {
    /// How a layout draws edges.
    EdgeShape {
        /// As suits the layout.
        Auto = "auto",
        /// Straight lines, which bend where the layout needs it.
        Straight = "straight",
        /// Smooth curves, in the hierarchical and tree layouts.
        Curved = "curved",
        /// Horizontal and vertical lines.
        Orthogonal = "orthogonal",
    }
}

/// Layouts work downwards, and turn their results.
impl Direction {
    fn is_sideways(self) -> bool {
        matches!(self, Self::Left | Self::Right)
    }

    /// A size as a downward layout sees it.
    pub(crate) fn upright(self, size: Size) -> Size {
        if self.is_sideways() { Size::new(size.height, size.width) } else { size }
    }

    /// A rectangle with its axes swapped, if this direction is sideways.
    pub(crate) fn upright_rect(self, rect: Rect) -> Rect {
        if self.is_sideways() { Rect::new(rect.y0, rect.x0, rect.y1, rect.x1) } else { rect }
    }

    /// Where a point of a downward layout goes.
    pub(crate) fn turn(self, Point { x, y }: Point) -> Point {
        match self {
            Self::Down => Point::new(x, y),
            Self::Up => Point::new(x, -y),
            Self::Right => Point::new(y, x),
            Self::Left => Point::new(-y, x),
        }
    }
}

/// The options of the built-in layouts. Each takes those that mean something to it.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The direction of hierarchical, tree and stack layouts.
    pub direction: Direction,
    /// The room between neighbouring vertices, from 0 to 10,000.
    pub spacing: f64,
    /// The room between levels, and the free length of an edge in organic layouts, from 0 to 10,000.
    pub level_spacing: f64,
    /// How edges are drawn.
    pub edges: EdgeShape,
    /// The columns of a grid. With 0 it is about square.
    pub columns: usize,
    /// The same seed gives the same result.
    pub seed: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            direction: Direction::Down,
            spacing: 30.0,
            level_spacing: 56.0,
            edges: EdgeShape::Auto,
            columns: 0,
            seed: 1,
        }
    }
}

impl Options {
    /// The greatest spacing.
    pub const MAX_SPACING: f64 = 10_000.0;

    pub(crate) fn clamped(self) -> Self {
        let clamp = |value: f64| if value >= 0.0 { value.min(Self::MAX_SPACING) } else { 0.0 };
        Self { spacing: clamp(self.spacing), level_spacing: clamp(self.level_spacing), ..self }
    }
}
