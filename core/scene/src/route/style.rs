//! What styles say about routing, read once for each style.

use edgewise_model::End;
use edgewise_shapes::{ConnectionPoint, Direction, ResolvedStyle};
use kurbo::{Point, Vec2};

use super::side::Sides;

/// The straight run that an orthogonal edge keeps at each end, and the step in which it grows for a marker.
const JETTY: f64 = 10.0;

/// The way in which an edge finds its bends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[doc(hidden)]
pub enum Router {
    /// Straight through its waypoints.
    Straight,
    /// Upright segments around its terminals. With waypoints it is routed as [`Segment`](Self::Segment) is.
    Orthogonal,
    /// Upright segments, one through each waypoint.
    Segment,
    /// One middle segment, through the first waypoint, that runs whichever way suits the terminals.
    Elbow,
    /// One vertical middle segment.
    SideToSide,
    /// One horizontal middle segment.
    TopToBottom,
    /// Out of and into the left or right side. It has no waypoints.
    EntityRelation,
    /// Along the axes of an isometric grid, through the first waypoint.
    Isometric,
    /// Back to the same vertex, through the first waypoint.
    Loop,
}

impl Router {
    fn parse(name: &str) -> Self {
        match name {
            "orthogonalEdgeStyle" => Self::Orthogonal,
            "segmentEdgeStyle" => Self::Segment,
            "elbowEdgeStyle" => Self::Elbow,
            "sideToSideEdgeStyle" => Self::SideToSide,
            "topToBottomEdgeStyle" => Self::TopToBottom,
            "entityRelationEdgeStyle" => Self::EntityRelation,
            "isometricEdgeStyle" => Self::Isometric,
            "loopEdgeStyle" => Self::Loop,
            _ => Self::Straight,
        }
    }
}

/// The routing keys of an edge.
#[derive(Debug)]
pub(crate) struct RouteStyle {
    pub(crate) router: Router,
    pub(super) loop_router: Router,
    /// Whether a loop with a fixed end is routed like any other edge.
    pub(super) routes_pinned_loops: bool,
    /// Whether floating ends meet their terminals at a right angle.
    pub(super) orthogonal: bool,
    pub(super) vertical_elbow: bool,
    pub(super) segment: Option<f64>,
    pub(super) direction: Option<Direction>,
    pub(crate) ends: [EndStyle; 2],
}

/// The routing keys of one end of an edge.
#[derive(Debug)]
pub(crate) struct EndStyle {
    pub(super) pin: Option<ConnectionPoint>,
    /// The id of a cell to end at instead of the terminal.
    pub(crate) port: Option<Box<str>>,
    pub(super) sides: Option<Sides>,
    pub(super) spacing: f64,
    pub(super) jetty: f64,
    pub(super) snaps: bool,
}

impl RouteStyle {
    pub(crate) fn new(style: &ResolvedStyle) -> Self {
        let router =
            Router::parse(style.get("edgeStyle").filter(|_| !style.flag("noEdgeStyle")).unwrap_or_default());
        let upright = !matches!(router, Router::Straight | Router::Isometric | Router::Loop);
        Self {
            router,
            loop_router: style.get("loopStyle").map_or(Router::Loop, Router::parse),
            routes_pinned_loops: style.flag("orthogonalLoop"),
            orthogonal: style.flag_or("orthogonal", upright),
            vertical_elbow: style.get("elbow") == Some("vertical"),
            segment: style.number("segment"),
            direction: style.get("direction").and_then(Direction::parse),
            ends: End::BOTH.map(|end| EndStyle::new(style, end)),
        }
    }
}

impl EndStyle {
    fn new(style: &ResolvedStyle, end: End) -> Self {
        let (terminal, pin, marker) = match end {
            End::Source => ("source", "exit", "start"),
            End::Target => ("target", "entry", "end"),
        };
        let text = |prefix: &str, key: &str| style.get(&[prefix, key].concat());
        let number = |prefix: &str, key: &str| style.number(&[prefix, key].concat());
        let pin = number(pin, "X").zip(number(pin, "Y")).map(|(x, y)| {
            let on_perimeter = style.flag_or(&[pin, "Perimeter"].concat(), true);
            let mut point = ConnectionPoint::new(Point::new(x, y), on_perimeter);
            point.offset = Vec2::new(number(pin, "Dx").unwrap_or(0.0), number(pin, "Dy").unwrap_or(0.0));
            point
        });
        let jetty = if text(terminal, "JettySize").or(style.get("jettySize")) == Some("auto") {
            let marker = text(marker, "Arrow").map_or(0.0, |_| number(marker, "Size").unwrap_or(6.0));
            ((marker / JETTY).ceil() + 1.0).max(2.0) * JETTY
        } else {
            number(terminal, "JettySize").or(style.number("jettySize")).unwrap_or(JETTY)
        };
        Self {
            pin,
            port: text(terminal, "Port").map(Into::into),
            sides: text(terminal, "PortConstraint").and_then(Sides::parse),
            spacing: style.number_or("perimeterSpacing", 0.0)
                + number(terminal, "PerimeterSpacing").unwrap_or(0.0),
            jetty,
            snaps: style.flag("snapToPoint"),
        }
    }
}

/// The keys of a cell that matter to the edges that end at it.
#[derive(Debug)]
pub(crate) struct TerminalStyle {
    pub(super) spacing: f64,
    /// The shift of the point that routes aim at, in fractions of the size.
    pub(super) routing_centre: Vec2,
    pub(super) sides: Option<Sides>,
    pub(super) sides_turn: bool,
    /// Whether fixed points turn with the shape's direction.
    pub(super) pins_turn: bool,
    /// Whether every edge ends at the centre.
    pub(super) centred: bool,
    pub(super) snaps: bool,
}

impl TerminalStyle {
    pub(crate) fn new(style: &ResolvedStyle) -> Self {
        Self {
            spacing: style.number_or("perimeterSpacing", 0.0),
            routing_centre: Vec2::new(
                style.number_or("routingCenterX", 0.0),
                style.number_or("routingCenterY", 0.0),
            ),
            sides: style.get("portConstraint").and_then(Sides::parse),
            sides_turn: style.flag("portConstraintRotation"),
            pins_turn: style.flag_or("anchorPointDirection", true),
            centred: style.get("perimeter") == Some("centerPerimeter"),
            snaps: style.flag("snapToPoint"),
        }
    }
}
