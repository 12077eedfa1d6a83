//! Recognises what fingers do: tap, hold, drag, pan, pinch, fling, and taps with two or three.
//!
//! Nothing is edited until it is clear that one finger means it, and a second finger takes back what the first began.

use std::time::{Duration, Instant};

use edgewise_display::Camera;
use kurbo::{Point, Vec2};

use super::{
    PointerInput, PointerKind, PointerPhase, camera,
    drag::slop,
    gestures::{Band, Pointer},
};
use crate::Editor;

const LONG_PRESS: Duration = Duration::from_millis(450);
/// The longest that several fingers may rest and still tap.
const TAP_MS: f64 = 350.0;
/// A contact wider than this, in pixels, is a palm.
pub(crate) const PALM: f64 = 70.0;
/// How long after a sign of the pen it counts as near. Then only two fingers together do anything.
const PEN_NEAR_MS: f64 = 250.0;
/// The part of a pan's end that gives a fling its speed.
const FLING_MS: f64 = 100.0;
/// Pixels a second below which a pan just stops.
const FLING_SPEED: f64 = 120.0;

#[derive(Default)]
pub(super) struct Touches {
    fingers: Vec<Finger>,
    phase: Phase,
    /// The time of the first contact, and the most fingers since.
    began: f64,
    most: usize,
    /// Whether any finger has gone further than a tap does.
    strayed: bool,
    /// Whether the pen was near at the first contact, which may then be the hand that holds it.
    wary: bool,
    /// The recent times, with how the fingers' middle moved and how their spread grew.
    moves: Vec<(f64, Vec2, f64)>,
    pen: Option<Pen>,
}

struct Pen {
    is_down: bool,
    seen: f64,
}

struct Finger {
    down: PointerInput,
    at: Point,
}

#[derive(Default, Clone, Copy, PartialEq)]
enum Phase {
    /// No finger counts until all are lifted.
    #[default]
    Spent,
    /// One finger rests. If it `grabs`, moving it drives a gesture; otherwise it pans.
    Waiting {
        grabs: bool,
        due: Option<Instant>,
    },
    /// It has rested long: lifting it opens the menu, and moving it draws a lasso or drags what it holds.
    Held,
    Acting,
    /// The camera, and the fingers' middle and spread, when their number last changed.
    Navigating {
        camera: Camera,
        center: Point,
        spread: f64,
    },
}

impl Touches {
    pub(super) fn lift_all(&mut self) {
        self.phase = Phase::Spent;
        self.fingers.clear();
    }

    fn center(&self) -> Point {
        (self.fingers.iter().map(|finger| finger.at.to_vec2()).sum::<Vec2>() / self.fingers.len() as f64)
            .to_point()
    }

    fn spread(&self) -> f64 {
        self.fingers.iter().map(|finger| finger.at.distance(self.center())).sum()
    }

    fn navigate_from(&mut self, camera: Camera) {
        self.phase = Phase::Navigating { camera, center: self.center(), spread: self.spread() };
    }

    /// Zero if the fingers were pinching more than panning.
    fn fling_speed(&self, now: f64) -> Vec2 {
        let recent: Vec<_> = self.moves.iter().filter(|(time, ..)| now - time <= FLING_MS).collect();
        let Some(((since, ..), later)) = recent.split_first() else { return Vec2::ZERO };
        let moved: Vec2 = later.iter().map(|(_, by, _)| *by).sum();
        let spread: f64 = recent.iter().map(|(.., growth)| growth).sum();
        if spread.abs() > moved.hypot() { Vec2::ZERO } else { moved * 1000.0 / (now - since).max(16.0) }
    }
}

impl Editor {
    /// A pen that comes down takes over from whatever a resting hand began.
    pub(super) fn note_pen(&mut self, input: &PointerInput) {
        let is_down = input.buttons != 0 && matches!(input.phase, PointerPhase::Down | PointerPhase::Move);
        let touches = &mut self.areas.canvas.touches;
        touches.pen = Some(Pen { is_down, seen: input.time });
        if is_down {
            touches.lift_all();
        }
    }

    pub(super) fn handle_touch(&mut self, input: &PointerInput) {
        let touches = &mut self.areas.canvas.touches;
        let index = touches.fingers.iter().position(|finger| finger.down.id == input.id);
        match (input.phase, index) {
            (PointerPhase::Down, None) => self.finger_down(input),
            // A palm often lands as a small contact, and spreads.
            (PointerPhase::Move, Some(index)) if input.contact <= PALM => self.finger_moved(index, input),
            (PointerPhase::Up, Some(index)) => self.finger_up(index, input),
            (PointerPhase::Move | PointerPhase::Cancel | PointerPhase::Down, Some(index)) => {
                touches.fingers.remove(index);
                if std::mem::take(&mut touches.phase) == Phase::Acting {
                    self.cancel_drag();
                }
            }
            _ => {}
        }
    }

    fn finger_down(&mut self, input: &PointerInput) {
        let pen = self.areas.canvas.touches.pen.as_ref();
        if input.contact > PALM || pen.is_some_and(|pen| pen.is_down) {
            return;
        }
        let wary = pen.is_some_and(|pen| input.time - pen.seen < PEN_NEAR_MS);
        if !wary {
            self.set_pointer_kind(PointerKind::Touch);
            self.cancel_drag();
            self.hover_at(None);
        }
        let (camera, grabs) = (self.page().camera, self.finger_grabs(&self.pointer(input)));
        let canvas = &mut self.areas.canvas;
        canvas.viewport.stop();
        let touches = &mut canvas.touches;
        touches.fingers.push(Finger { down: input.clone(), at: input.position() });
        if touches.fingers.len() == 1 {
            (touches.began, touches.most, touches.strayed) = (input.time, 1, false);
            touches.moves.clear();
            touches.wary = wary;
            touches.phase = if wary { Phase::Spent } else { Phase::Waiting { grabs, due: None } };
        } else {
            touches.most = touches.most.max(touches.fingers.len());
            touches.navigate_from(camera);
        }
    }

    /// Whether a finger that starts here edits. Once a pen has been seen, drawing is left to the pen.
    fn finger_grabs(&self, pointer: &Pointer) -> bool {
        let (canvas, page) = (&self.areas.canvas, self.page());
        if !canvas.tools.current().has_controls() {
            return canvas.touches.pen.is_none();
        }
        canvas.controls(page).is_some_and(|controls| controls.at(pointer.view).is_some())
            || page.pick(pointer).is_some_and(|hit| page.selection.contains(page.selectable(hit.cell)))
    }

    fn finger_moved(&mut self, index: usize, input: &PointerInput) {
        let now = self.page().camera;
        let touches = &mut self.areas.canvas.touches;
        let (before, finger) = ((touches.center(), touches.spread()), &mut touches.fingers[index]);
        let down = finger.down.clone();
        finger.at = input.position();
        touches.strayed |= finger.at.distance(down.position()) > slop(PointerKind::Touch);
        match touches.phase {
            _ if !touches.strayed => return,
            Phase::Waiting { grabs: false, .. } => {
                touches.phase = Phase::Navigating { camera: now, center: down.position(), spread: 0.0 };
            }
            Phase::Waiting { grabs: true, .. } | Phase::Held => {
                let is_held = std::mem::replace(&mut touches.phase, Phase::Acting) == Phase::Held;
                let pointer = self.pointer(&down);
                if is_held && !self.finger_grabs(&pointer) {
                    let lasso = Band::new(&mut self.page_mut(), &pointer, true);
                    self.start_drag(Some(down.id), Box::new(lasso), pointer);
                } else {
                    self.press(&down);
                }
            }
            _ => {}
        }
        let drives = self.areas.canvas.is_dragged_by(input.id);
        let touches = &mut self.areas.canvas.touches;
        match touches.phase {
            Phase::Acting if drives => self.continue_drag(self.pointer(input)),
            Phase::Navigating { camera, center, spread } => {
                let scale = if spread > 1.0 { touches.spread() / spread } else { 1.0 };
                let moved = camera::panned(
                    camera::zoomed(camera, center, camera.zoom * scale),
                    touches.center() - center,
                );
                touches.moves.retain(|(time, ..)| input.time - time <= FLING_MS);
                touches.moves.push((input.time, touches.center() - before.0, touches.spread() - before.1));
                self.set_camera(moved);
            }
            _ => {}
        }
    }

    fn finger_up(&mut self, index: usize, input: &PointerInput) {
        let camera = self.page().camera;
        let canvas = &mut self.areas.canvas;
        let drives = canvas.is_dragged_by(input.id);
        let touches = &mut canvas.touches;
        let down = touches.fingers.remove(index).down;
        match std::mem::take(&mut touches.phase) {
            Phase::Acting if drives => self.release(input),
            Phase::Spent | Phase::Acting => {}
            Phase::Held => self.open_context_menu(&self.pointer(&down)),
            Phase::Waiting { grabs, .. } => {
                if grabs || canvas.tools.current().has_controls() {
                    self.press(&down);
                    self.release(&PointerInput { time: input.time, ..down });
                }
            }
            Phase::Navigating { .. } if !touches.fingers.is_empty() => touches.navigate_from(camera),
            Phase::Navigating { .. } if touches.strayed => {
                let speed = touches.fling_speed(input.time);
                if speed.hypot() > FLING_SPEED {
                    self.fling(speed);
                }
            }
            Phase::Navigating { .. } => {
                if let (2 | 3, true) = (touches.most, input.time - touches.began <= TAP_MS && !touches.wary) {
                    let key = if touches.most == 2 { "undo" } else { "redo" };
                    self.run_action(key, None);
                }
            }
        }
    }

    pub(super) fn tick_touches(&mut self, now: Instant) -> Option<Instant> {
        let canvas = &mut self.areas.canvas;
        let Phase::Waiting { due, .. } = &mut canvas.touches.phase else { return None };
        let due = *due.get_or_insert(now + LONG_PRESS);
        if now < due || !canvas.tools.current().has_controls() {
            return Some(due).filter(|&due| now < due);
        }
        let down = canvas.touches.fingers.first()?.down.clone();
        let pointer = self.pointer(&down);
        // A finger may rest on a handle for as long as it likes. Elsewhere, selecting shows that the hold was noticed.
        if self.areas.canvas.controls(self.page()).is_none_or(|controls| controls.at(pointer.view).is_none())
        {
            self.areas.canvas.touches.phase = Phase::Held;
            self.select_under(&pointer);
        }
        None
    }
}
