//! The camera's way from one view to another: it rises, crosses and descends, at a speed that looks even.
//!
//! The path is that of van Wijk and Nuij, "Smooth and efficient zooming and panning" (2003), with ρ² = 2.

use std::time::{Duration, Instant};

use edgewise_display::Camera;
use kurbo::{Point, Rect, Vec2};

const SECONDS_PER_LENGTH: f64 = 0.4;
const SHORTEST: f64 = 0.4;
const LONGEST: f64 = 1.8;
/// How far the camera slides on another page, as a part of the view's width.
const SLIDE: f64 = 0.2;

fn looking_at(camera: Camera, center: Point, zoom: f64) -> Camera {
    Camera { origin: center - camera.size.to_vec2() / (2.0 * zoom), zoom, ..camera }
}

/// The camera that shows all of an area, as large as it fits.
pub(super) fn framing(camera: Camera, area: Rect) -> Camera {
    let zoom = (camera.size.width / area.width()).min(camera.size.height / area.height());
    looking_at(camera, area.center(), crate::canvas::zoomed(camera, Point::ZERO, zoom).zoom)
}

/// The camera at a part of the way, from 0 to 1, and the way's length as the eye feels it.
pub(super) fn between(from: Camera, to: Camera, part: f64) -> (Camera, f64) {
    let (start, end) = (from.visible().center(), to.visible().center());
    let (first, last) = (to.size.width / from.zoom, to.size.width / to.zoom);
    let distance = start.distance(end);
    let (across, width, length) = if distance < 1e-4 * first.max(last) {
        (part, first * (last / first).powf(part), (last / first).ln().abs())
    } else {
        let (growth, reach) = (last * last - first * first, 4.0 * distance * distance);
        let rise = -((growth + reach) / (4.0 * first * distance)).asinh();
        let fall = -((growth - reach) / (4.0 * last * distance)).asinh();
        let here = rise + (fall - rise) * part;
        let across = first / (2.0 * distance) * (here - rise).sinh() / here.cosh();
        (across, first * rise.cosh() / here.cosh(), fall - rise)
    };
    (looking_at(to, start.lerp(end, across), to.size.width / width), length)
}

/// Where the camera comes in on another page, to slide to its goal: from the left when it goes `onward`.
pub(super) fn entrance(goal: Camera, onward: bool) -> Camera {
    let aside = Vec2::new(goal.visible().width() * SLIDE, 0.0);
    Camera { origin: if onward { goal.origin - aside } else { goal.origin + aside }, ..goal }
}

enum Way {
    From(Camera),
    Turn { onward: bool },
}

pub(super) struct Flight {
    way: Way,
    started: Option<Instant>,
}

impl Flight {
    pub(super) fn new(from: Camera) -> Self {
        Self { way: Way::From(from), started: None }
    }

    /// Pages share no space to fly through, so the camera slides in from the side that it came from.
    pub(super) fn onto_page(onward: bool) -> Self {
        Self { way: Way::Turn { onward }, started: None }
    }

    pub(super) fn start(&self, to: Camera) -> Camera {
        match self.way {
            Way::From(from) => from,
            Way::Turn { onward } => entrance(to, onward),
        }
    }

    /// None once it has arrived. The goal is given each time, because the window may change its size on the way.
    pub(super) fn camera(&mut self, to: Camera, now: Instant) -> Option<Camera> {
        let from = self.start(to);
        let (_, length) = between(from, to, 0.0);
        let duration = Duration::try_from_secs_f64((length * SECONDS_PER_LENGTH).clamp(SHORTEST, LONGEST));
        let elapsed = now.saturating_duration_since(*self.started.get_or_insert(now));
        let time = elapsed.div_duration_f64(duration.ok()?);
        (time < 1.0).then(|| match self.way {
            Way::From(_) => between(from, to, time * time * (3.0 - 2.0 * time)).0,
            Way::Turn { .. } => Camera { origin: to.origin.lerp(from.origin, (1.0 - time).powi(3)), ..to },
        })
    }
}
