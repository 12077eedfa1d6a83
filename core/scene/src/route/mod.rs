//! Edge routing, with the results of draw.io: a file must show the routes that its author saw.
//!
//! Fixed ends are placed first. A router then gives the bends, and last each floating end is put where the line
//! from the nearest bend meets its terminal.

mod elbow;
mod orthogonal;
mod segment;
mod side;
mod special;
mod style;
mod terminal;

use edgewise_model::{CellKey, End, Model};
use kurbo::{Point, Rect, Vec2};
use smallvec::SmallVec;

use self::side::Sides;
pub use self::style::Router;
pub(crate) use self::style::{RouteStyle, TerminalStyle};
use crate::{
    Scene,
    node::{Node, tame_point},
    polyline::round,
};

type Bends = SmallVec<[Point; 8]>;

/// An end of an edge, as routers see it.
#[derive(Debug, Clone, Copy)]
struct Tip {
    /// Where it is, unless it floats on its terminal's outline.
    fixed: Option<Point>,
    /// Its terminal's box, if it has one.
    body: Option<Rect>,
    /// The fixed point, or else the point in the terminal that routes aim at.
    aim: Point,
    rotation: f64,
    sides: Option<Sides>,
    jetty: f64,
    /// The terminal's `x`, if that is a fraction of its parent.
    relative_x: Option<f64>,
}

impl Tip {
    /// What a route must stay out of: the fixed point, or else the terminal.
    fn obstacle(&self) -> Rect {
        self.body.filter(|_| self.fixed.is_none()).unwrap_or(Rect::from_points(self.aim, self.aim))
    }

    /// This end with its coordinates rounded to tenths, so that near misses line up.
    fn in_tenths(self) -> Self {
        let rect = |rect: Rect| {
            Rect::from_origin_size(
                in_tenths(rect.origin()),
                in_tenths(rect.size().to_vec2().to_point()).to_vec2().to_size(),
            )
        };
        let (fixed, body) = (self.fixed.map(in_tenths), self.body.map(rect));
        let shift = body.zip(self.body).map_or(Vec2::ZERO, |(new, old)| new.center() - old.center());
        Self { fixed, body, aim: fixed.unwrap_or(self.aim + shift), ..self }
    }
}

fn in_tenths(point: Point) -> Point {
    Point::new(round(point.x * 10.0) / 10.0, round(point.y * 10.0) / 10.0)
}

/// Whether a point is inside a rectangle or on its rim.
fn covers(rect: Rect, point: Point) -> bool {
    (rect.x0..=rect.x1).contains(&point.x) && (rect.y0..=rect.y1).contains(&point.y)
}

/// The cell at an end of an edge, and the one that stands in for it as a port.
#[derive(Clone, Copy)]
struct Attachment<'a> {
    terminal: &'a Node,
    port: &'a Node,
}

impl RouteStyle {
    /// The router of an edge with so many waypoints.
    pub(crate) fn router(&self, is_loop: bool, waypoints: usize) -> Router {
        let pinned = self.routes_pinned_loops && self.ends.iter().any(|end| end.pin.is_some());
        if is_loop && waypoints < 2 && !pinned { self.loop_router } else { self.router }
    }
}

impl Scene {
    /// The route of an edge whose ends have their positions. There is none if an end is not shown.
    pub(crate) fn route(&self, model: &Model, edge: CellKey) -> Option<Box<[Point]>> {
        let style = &self.node(edge)?.look.edge.as_ref()?.route;
        let geometry = model[edge].geometry.as_ref()?;
        let origin = self.parent_origin(model, edge).to_vec2();
        let [source, target] = End::BOTH.map(|end| match model.terminal(edge, end) {
            Some(_) => self.attached_tip(model, edge, end, style).map(|(tip, at)| (tip, Some(at))),
            None => {
                let aim = tame_point(geometry.terminal_point(end)? + origin);
                let jetty = style.ends[end as usize].jetty;
                let tip = Tip {
                    fixed: Some(aim),
                    body: None,
                    aim,
                    rotation: 0.0,
                    sides: None,
                    jetty,
                    relative_x: None,
                };
                Some((tip, None))
            }
        });
        let (source, target) = (source?, target?);
        let (tips, attachments) = ([source.0, target.0], [source.1, target.1]);
        let is_loop = source.1.zip(target.1).is_some_and(|(a, b)| std::ptr::eq(a.terminal, b.terminal));
        let hints: Bends = geometry.points().iter().map(|point| tame_point(*point + origin)).collect();
        let hint = hints.first().copied();
        let bends = match style.router(is_loop, hints.len()) {
            Router::Straight => hints,
            Router::Orthogonal => orthogonal::route(tips.map(Tip::in_tenths), &hints),
            Router::Segment => segment::route(tips.map(Tip::in_tenths), &hints),
            Router::Elbow => elbow::route(tips, hint, elbow::is_vertical(tips, hint, style.vertical_elbow)),
            Router::SideToSide => elbow::route(tips, hint, false),
            Router::TopToBottom => elbow::route(tips, hint, true),
            Router::EntityRelation => special::entity_relation(tips, style.segment.unwrap_or(30.0)),
            Router::Isometric => special::isometric(tips, hint, style.vertical_elbow),
            Router::Loop if tips.iter().all(|tip| tip.fixed.is_some()) => hints,
            Router::Loop => source.1.map(|at| special::self_loop(at.port, hint, style)).unwrap_or_default(),
        };

        let place = |end: usize, next: Point| match (tips[end].fixed, attachments[end]) {
            (None, Some(Attachment { terminal, port })) => {
                let point = port.floating_point(next, style.orthogonal, style.ends[end].spacing);
                if style.ends[end].snaps || terminal.look.terminal.snaps {
                    port.snapped(point)
                } else {
                    point
                }
            }
            _ => tips[end].aim,
        };
        let far_end = source.0.fixed.or(source.1.map(|at| at.terminal.bounds.center()))?;
        let last = place(1, bends.last().copied().unwrap_or(far_end));
        let first = place(0, bends.first().copied().unwrap_or(last));
        Some([first].into_iter().chain(bends).chain([last]).map(tame_point).collect())
    }

    fn attached_tip(
        &self,
        model: &Model,
        edge: CellKey,
        end: End,
        style: &RouteStyle,
    ) -> Option<(Tip, Attachment<'_>)> {
        let style = &style.ends[end as usize];
        let cell = self.visible_terminal(model, edge, end)?;
        let terminal = self.node(cell)?;
        let named = style
            .port
            .as_ref()
            .and_then(|id| model.find(id))
            .filter(|port| !self.places[port.index()].on_edge);
        let named = named.and_then(|port| Some((port, self.node(port)?)));
        let (port_cell, port) = named.unwrap_or((cell, terminal));
        let fixed = match terminal.look.terminal.centred {
            true => Some(terminal.bounds.center()),
            false => style.pin.as_ref().map(|pin| terminal.pinned_point(pin)),
        };
        let own = &port.look.terminal;
        let turn = if own.sides_turn { port.rotation() } else { 0.0 };
        let tip = Tip {
            fixed,
            body: Some(port.body()),
            aim: fixed.unwrap_or_else(|| port.routing_centre()),
            rotation: port.rotation(),
            sides: own.sides.or(style.sides).map(|sides| sides.turned(turn)),
            jetty: style.jetty,
            relative_x: model[port_cell]
                .geometry
                .as_ref()
                .filter(|geometry| geometry.relative)
                .map(|geometry| geometry.x),
        };
        Some((tip, Attachment { terminal, port }))
    }
}
