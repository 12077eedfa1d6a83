//! Panning and zooming: at once under the hand, gliding otherwise.

use std::time::{Duration, Instant};

use edgewise_display::Camera;
use edgewise_model::CellKey;
use kurbo::{Point, Rect, Size, Vec2};

use super::{
    WheelInput,
    momentum::{FLING_SPEED, Momentum},
};
use crate::Editor;

const MIN_ZOOM: f64 = 0.0005;
const MAX_ZOOM: f64 = 64.0;
/// The room kept around what is fitted or scrolled into view, in pixels.
const MARGIN: f64 = 32.0;
pub(crate) const FRAME: Duration = Duration::from_millis(16);
const GLIDE: Duration = Duration::from_millis(160);
/// The seconds in which a flung page loses all but 1/e of its speed.
const FRICTION: f64 = 0.325;
/// Pixels a second under which a flung page stops.
const REST_SPEED: f64 = 20.0;

/// The canvas's size, and the motion of the camera in it.
pub(super) struct Viewport {
    size: Size,
    pixel_ratio: f64,
    /// The height that an on-screen keyboard covers.
    pub(super) keyboard: f64,
    sheet: Option<Rect>,
    scrolling: Momentum,
    motion: Option<Motion>,
}

struct Motion {
    path: Path,
    from: Camera,
    /// The camera as this motion left it. Finding another means that something else took over.
    last: Camera,
    started: Option<Instant>,
    /// Whether a flung page is still too fast to tap something on it.
    rushes: bool,
}

enum Path {
    Glide(Camera),
    /// The page's speed in pixels a second.
    Fling(Vec2),
}

impl Default for Viewport {
    fn default() -> Self {
        Self {
            size: Size::new(1280.0, 800.0),
            pixel_ratio: 1.0,
            keyboard: 0.0,
            sheet: None,
            scrolling: Momentum::default(),
            motion: None,
        }
    }
}

impl Viewport {
    pub(super) fn resize(&mut self, size: Size, pixel_ratio: f64) {
        if size.is_finite() && size.min_side() >= 1.0 && pixel_ratio.is_normal() && pixel_ratio > 0.0 {
            (self.size, self.pixel_ratio) = (size, pixel_ratio);
        }
    }

    pub(super) fn stop(&mut self) {
        self.motion = None;
    }

    pub(super) fn is_rushing(&self) -> bool {
        self.motion.as_ref().is_some_and(|motion| motion.rushes)
    }

    /// The largest part of the canvas that neither a keyboard nor a sheet covers.
    fn clear_area(&self) -> Rect {
        let all = Rect::new(0.0, 0.0, self.size.width, (self.size.height - self.keyboard).max(0.0));
        let Some(sheet) = self.sheet.filter(|sheet| sheet.overlaps(all)) else { return all };
        let sides =
            [Rect { y1: sheet.y0, ..all }, Rect { x1: sheet.x0, ..all }, Rect { x0: sheet.x1, ..all }];
        sides.into_iter().max_by(|a, b| a.area().total_cmp(&b.area())).unwrap_or(all)
    }
}

/// The camera at another zoom, with the same diagram point under `pivot`.
pub(crate) fn zoomed(camera: Camera, pivot: Point, zoom: f64) -> Camera {
    let zoom = if zoom.is_nan() { camera.zoom } else { zoom.clamp(MIN_ZOOM, MAX_ZOOM) };
    Camera { origin: camera.to_diagram(pivot) - pivot.to_vec2() / zoom, zoom, ..camera }
}

/// The camera after the page moved by some pixels.
pub(crate) fn panned(camera: Camera, by: Vec2) -> Camera {
    Camera { origin: camera.origin - by / camera.zoom, ..camera }
}

fn centered(camera: Camera, point: Point) -> Camera {
    Camera { origin: point - camera.size.to_vec2() / (2.0 * camera.zoom), ..camera }
}

/// The camera that shows all of `area`, at no more than `max_zoom`.
pub(crate) fn fitted(camera: Camera, area: Rect, max_zoom: f64) -> Camera {
    let room = |view: f64, extent: f64| (view - 2.0 * MARGIN).max(view / 2.0) / extent.max(1.0);
    let zoom = room(camera.size.width, area.width()).min(room(camera.size.height, area.height()));
    centered(zoomed(camera, Point::ZERO, zoom.min(max_zoom)), area.center())
}

pub(super) fn to_view(camera: &Camera, area: Rect) -> Rect {
    Rect::from_points(camera.to_view(area.origin()), camera.to_view(Point::new(area.x1, area.y1)))
}

/// The camera after a turn of the wheel.
pub(crate) fn wheeled(camera: Camera, wheel: &WheelInput) -> Camera {
    let keys = wheel.modifiers;
    let delta = Vec2::new(wheel.delta_x, wheel.delta_y);
    if keys.ctrl || keys.alt {
        // A pinch comes as many small steps and follows the fingers. A notch of a wheel is one large step.
        let exponent = (-delta.y / 100.0).clamp(-0.2, 0.2);
        zoomed(camera, Point::new(wheel.x, wheel.y), camera.zoom * exponent.exp())
    } else if keys.shift && delta.x == 0.0 {
        panned(camera, Vec2::new(-delta.y, 0.0))
    } else {
        panned(camera, -delta)
    }
}

pub(super) fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
    let camera = editor.page().camera;
    let mut motion = editor.areas.canvas.viewport.motion.take().filter(|motion| motion.last == camera)?;
    let started = *motion.started.get_or_insert(now.checked_sub(FRAME).unwrap_or(now));
    let (elapsed, from) = (now.saturating_duration_since(started), motion.from);
    let goes_on;
    (motion.last, goes_on) = match motion.path {
        Path::Glide(to) if elapsed >= GLIDE => (to, false),
        Path::Glide(to) => {
            let part = 1.0 - (1.0 - elapsed.div_duration_f64(GLIDE)).powi(3);
            // Origin and extent move in step, so a point that starts and ends in one place never leaves it.
            let zoom = ((1.0 - part) / from.zoom + part / to.zoom).recip();
            (Camera { origin: from.origin.lerp(to.origin, part), zoom, ..from }, true)
        }
        Path::Fling(speed) => {
            let left = (-elapsed.as_secs_f64() / FRICTION).exp();
            motion.rushes = speed.hypot() * left > FLING_SPEED;
            (panned(from, speed * FRICTION * (1.0 - left)), speed.hypot() * left > REST_SPEED)
        }
    };
    *editor.page_mut().camera = motion.last;
    editor.areas.canvas.viewport.motion = goes_on.then_some(motion);
    goes_on.then(|| now + FRAME)
}

impl Editor {
    /// Takes a camera's origin and zoom. The size stays that of the canvas.
    #[doc(hidden)]
    pub fn set_camera(&mut self, camera: Camera) {
        if camera.origin.is_finite() && camera.zoom.is_finite() {
            self.areas.canvas.viewport.stop();
            let own = self.page_mut().camera;
            (own.origin, own.zoom) = (camera.origin, camera.zoom.clamp(MIN_ZOOM, MAX_ZOOM));
        }
    }

    pub(crate) fn center_on(&mut self, point: Point) {
        self.set_camera(centered(self.page().camera, point));
    }

    pub(crate) fn glide_to(&mut self, camera: Camera) {
        self.start_motion(Path::Glide(camera));
    }

    /// The camera of the part of the canvas that no sheet covers.
    pub(crate) fn clear_camera(&self) -> Camera {
        let (camera, clear) = (self.page().camera, self.areas.canvas.viewport.clear_area());
        Camera {
            origin: camera.to_diagram(clear.origin()),
            size: clear.size().max(Size::new(1.0, 1.0)),
            ..camera
        }
    }

    /// Glides until that part shows what this camera does.
    pub(crate) fn glide_clear_to(&mut self, goal: Camera) {
        let corner = self.areas.canvas.viewport.clear_area().origin().to_vec2();
        self.glide_to(Camera { size: self.page().camera.size, ..panned(goal, corner) });
    }

    pub(super) fn turn_wheel(&mut self, wheel: &WheelInput) {
        let before = self.page().camera;
        let after = wheeled(before, wheel);
        if after.zoom == before.zoom {
            self.areas.canvas.viewport.scrolling.note(
                wheel.time,
                (before.origin - after.origin) * after.zoom,
                0.0,
            );
        }
        self.set_camera(after);
    }

    pub(super) fn end_scrolling(&mut self, time: f64) {
        if let Some(speed) = self.areas.canvas.viewport.scrolling.release(time) {
            self.fling(speed);
        }
    }

    /// Moves the selection out from under a sheet, so that what the sheet does to it can be seen.
    pub(super) fn make_way_for_sheet(&mut self, sheet: Option<Rect>) {
        self.areas.canvas.viewport.sheet = sheet;
        let (selection, camera) = (self.page().focus.selection_bounds, self.camera_goal());
        let is_covered = |bounds: &Rect| sheet.is_some_and(|sheet| sheet.overlaps(to_view(&camera, *bounds)));
        let with_handles = selection.map(|bounds| bounds.inset(MARGIN / 2.0 / camera.zoom));
        match with_handles.filter(is_covered) {
            Some(bounds) => self.scroll_to(bounds),
            None => self.scroll_to_label(),
        }
    }

    pub(super) fn fling(&mut self, speed: Vec2) {
        self.start_motion(Path::Fling(speed));
    }

    fn start_motion(&mut self, path: Path) {
        let from = self.page().camera;
        self.areas.canvas.viewport.motion =
            Some(Motion { path, from, last: from, started: None, rushes: false });
    }

    /// Where the camera will rest, so that quick steps add up.
    pub(super) fn camera_goal(&self) -> Camera {
        let camera = self.page().camera;
        match self.areas.canvas.viewport.motion {
            Some(Motion { path: Path::Glide(to), last, .. }) if last == camera => to,
            _ => camera,
        }
    }

    /// Pans as little as brings the cell into view, clear of an on-screen keyboard and of sheets.
    pub(super) fn scroll_to_cell(&mut self, cell: CellKey) {
        self.page_mut().sync();
        if let Some(state) = self.page().scene.state(cell) {
            self.scroll_to(state.rotated_bounds());
        }
    }

    pub(super) fn scroll_to(&mut self, area: Rect) {
        let camera = self.camera_goal();
        let clear = self.areas.canvas.viewport.clear_area();
        let area = to_view(&camera, area) - clear.origin().to_vec2();
        let shift = |low: f64, high: f64, room: f64| match (low < 0.0, high > room) {
            (true, false) => (MARGIN - low).min(room - high),
            (false, true) => (room - MARGIN - high).max(-low),
            _ => 0.0,
        };
        let by = Vec2::new(shift(area.x0, area.x1, clear.width()), shift(area.y0, area.y1, clear.height()));
        if by != Vec2::ZERO && by.is_finite() {
            self.glide_to(panned(camera, by));
        }
    }

    /// Gives the page in view the canvas's size. One that the user has not touched is shown whole.
    pub(crate) fn sync_camera(&mut self) {
        let Viewport { size, pixel_ratio, .. } = self.areas.canvas.viewport;
        let edited = self.document().can_undo();
        let page = self.page_mut();
        let before = *page.camera;
        if (before.size, before.pixel_ratio) == (size, pixel_ratio) {
            return;
        }
        *page.camera = Camera { size, pixel_ratio, ..before };
        let untouched = page.focus.opening_camera == Some(before) && page.selection.is_empty() && !edited;
        if before.size == Size::ZERO || untouched {
            *page.camera = match page.view().extent() {
                Some(bounds) => fitted(*page.camera, bounds, 1.0),
                None => Camera { origin: Point::new(-MARGIN, -MARGIN), ..*page.camera },
            };
            page.focus.opening_camera = Some(*page.camera);
        }
    }
}
