//! Recognises what fingers do: tap, hold, drag, pan, pinch, fling, and taps with two or three.
//!
//! Nothing is edited until it is clear that one finger means it, and a second finger takes back what the first began.
//! The events' own times decide what a touch is, so a slow frame cannot turn a tap into a long press.

use std::time::{Duration, Instant};

use edgewise_display::Camera;
use kurbo::{Point, Vec2};

use super::{
    PointerInput, PointerKind, PointerPhase, camera,
    drag::slop,
    gestures::{Band, Pointer},
    momentum::Momentum,
    tools::Handling,
};
use crate::{Editor, chrome::Prompt};

const LONG_PRESS_MS: f64 = 450.0;
/// The longest that several fingers may rest and still tap.
const TAP_MS: f64 = 350.0;
/// A contact wider than this, in pixels, is a palm. A flat thumb is not.
pub(crate) const PALM: f64 = 100.0;
/// How long a palm takes to land: it often begins as a small contact, and spreads.
const LANDING_MS: f64 = 250.0;
/// How long after a sign of the pen it counts as near. Then only two fingers together do anything.
const PEN_NEAR_MS: f64 = 400.0;
/// How long after a sign of the pen it counts as in the hand. Then fingers drag with no tool.
const PEN_IN_HAND_MS: f64 = 30_000.0;

#[derive(Default)]
pub(super) struct Touches {
    fingers: Vec<Finger>,
    /// The contacts that are taken for a resting hand.
    palms: Vec<i32>,
    phase: Phase,
    /// The time of the first contact, the camera then, and the most fingers since.
    began: f64,
    camera: Option<Camera>,
    most: usize,
    /// Whether any finger has gone further than a tap does.
    strayed: bool,
    /// Whether a pen or a palm was there at the first contact, which may then belong to the same hand.
    wary: bool,
    momentum: Momentum,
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
    /// The one finger that is there, if any, does not count.
    #[default]
    Spent,
    /// One finger rests. If it `grabs`, moving it drives a gesture; otherwise it pans. After a long rest, which is
    /// `shown`, lifting it opens the menu, and moving it draws a lasso or drags what it holds.
    Waiting {
        grabs: bool,
        due: Option<Instant>,
        shown: bool,
    },
    Acting,
    /// The camera, and the fingers' middle and spread, when their number last changed.
    Navigating {
        camera: Camera,
        center: Point,
        spread: f64,
    },
}

impl Touches {
    /// Forgets every contact, when their further events will go elsewhere.
    pub(super) fn lift_all(&mut self) {
        *self = Self { pen: self.pen.take().map(|pen| Pen { is_down: false, ..pen }), ..Self::default() };
    }

    pub(super) fn knows(&self, id: i32) -> bool {
        self.palms.contains(&id) || self.fingers.iter().any(|finger| finger.down.id == id)
    }

    /// Where a long press is being held.
    pub(super) fn held(&self) -> Option<Point> {
        let finger =
            self.fingers.first().filter(|_| matches!(self.phase, Phase::Waiting { shown: true, .. }));
        finger.map(|finger| finger.down.position())
    }

    fn saw_pen(&self, within: f64, now: f64) -> bool {
        self.pen.as_ref().is_some_and(|pen| now - pen.seen < within)
    }

    fn center(&self) -> Point {
        (self.fingers.iter().map(|finger| finger.at.to_vec2()).sum::<Vec2>() / self.fingers.len() as f64)
            .to_point()
    }

    fn spread(&self) -> f64 {
        self.fingers.iter().map(|finger| finger.at.distance(self.center())).sum()
    }

    fn navigating_from(&self, camera: Camera) -> Phase {
        Phase::Navigating { camera, center: self.center(), spread: self.spread() }
    }
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("gestures", |editor| {
        let paragraphs = ["gestures-basics", "gestures-hold", "gestures-undo", "gestures-pen"];
        let prompt = paragraphs.into_iter().fold(Prompt::new("gestures-title"), Prompt::text);
        editor.ask(prompt.accept("ui-close"), |_, _| {});
    });
}

impl Editor {
    /// A pen that comes down takes over from whatever a resting hand began. One that comes near stops it from tapping.
    pub(super) fn note_pen(&mut self, input: &PointerInput) {
        let is_down = input.buttons != 0 && matches!(input.phase, PointerPhase::Down | PointerPhase::Move);
        let touches = &mut self.areas.canvas.touches;
        touches.pen = Some(Pen { is_down, seen: input.time });
        if is_down || matches!(touches.phase, Phase::Waiting { .. }) {
            self.disregard_fingers();
        }
    }

    /// Takes back what the fingers began, and counts them as a resting hand until they are lifted.
    pub(super) fn disregard_fingers(&mut self) {
        if self.end_phase() == Phase::Acting {
            self.cancel_drag();
        }
        let touches = &mut self.areas.canvas.touches;
        touches.palms.extend(touches.fingers.drain(..).map(|finger| finger.down.id));
    }

    fn end_phase(&mut self) -> Phase {
        if self.areas.canvas.touches.held().is_some() {
            self.hover_at(None);
            self.redraw();
        }
        std::mem::take(&mut self.areas.canvas.touches.phase)
    }

    pub(super) fn handle_touch(&mut self, input: &PointerInput) {
        let touches = &mut self.areas.canvas.touches;
        if let Some(index) = touches.fingers.iter().position(|finger| finger.down.id == input.id) {
            let is_palm = input.contact > PALM && input.time - touches.fingers[index].down.time < LANDING_MS;
            match input.phase {
                PointerPhase::Leave => return,
                PointerPhase::Move if !is_palm => return self.finger_moved(index, input),
                PointerPhase::Up if !is_palm => return self.finger_up(index, input),
                _ => {
                    // A lone contact that proves to be no finger has not panned either.
                    let before =
                        touches.camera.filter(|_| touches.most == 1 && input.phase != PointerPhase::Down);
                    self.disregard_fingers();
                    before.into_iter().for_each(|camera| self.set_camera(camera));
                }
            }
        }
        if input.phase != PointerPhase::Move {
            self.areas.canvas.touches.palms.retain(|&id| id != input.id);
        }
        if input.phase == PointerPhase::Down {
            self.finger_down(input);
        }
    }

    fn finger_down(&mut self, input: &PointerInput) {
        let touches = &mut self.areas.canvas.touches;
        if input.contact > PALM || touches.pen.as_ref().is_some_and(|pen| pen.is_down) {
            touches.palms.push(input.id);
            if matches!(touches.phase, Phase::Waiting { .. }) {
                self.disregard_fingers();
            }
            return;
        }
        // Two fingers land together. A contact that was there long before them is the pen's hand.
        if touches.phase == Phase::Spent && input.time - touches.began > LANDING_MS {
            self.disregard_fingers();
        }
        let touches = &self.areas.canvas.touches;
        let wary = touches.saw_pen(PEN_NEAR_MS, input.time) || !touches.palms.is_empty();
        if self.end_phase() == Phase::Acting || !wary {
            self.cancel_drag();
        }
        if !wary {
            self.set_pointer_kind(PointerKind::Touch);
            self.hover_at(None);
        }
        let (camera, grabs) = (self.page().camera, self.finger_grabs(&self.pointer(input)));
        let canvas = &mut self.areas.canvas;
        // A finger that catches a flung page means nothing else.
        let catches = canvas.viewport.is_rushing();
        canvas.viewport.stop();
        let touches = &mut canvas.touches;
        touches.fingers.push(Finger { down: input.clone(), at: input.position() });
        let is_first = touches.fingers.len() == 1;
        if is_first {
            (touches.began, touches.camera, touches.most) = (input.time, Some(camera), 0);
            (touches.strayed, touches.wary, touches.momentum) = (false, wary, Momentum::default());
        }
        touches.most = touches.most.max(touches.fingers.len());
        touches.phase = match is_first {
            true if wary => Phase::Spent,
            true if !catches => Phase::Waiting { grabs, due: None, shown: false },
            _ => touches.navigating_from(camera),
        };
    }

    /// Whether a finger that moves from here edits. Where there is a pen, drawing is left to it.
    fn finger_grabs(&self, pointer: &Pointer) -> bool {
        let (canvas, page) = (&self.areas.canvas, self.page());
        match canvas.tools.handling() {
            Handling::Selects => {
                self.is_on_control(pointer)
                    || page
                        .pick(pointer)
                        .is_some_and(|hit| page.selection.contains(page.selectable(hit.cell)))
            }
            Handling::Places => !canvas.touches.saw_pen(PEN_IN_HAND_MS, pointer.time),
            Handling::Inks => canvas.touches.pen.is_none(),
            Handling::Pans => false,
        }
    }

    fn is_on_control(&self, pointer: &Pointer) -> bool {
        self.areas.canvas.controls(self.page()).is_some_and(|controls| controls.at(pointer.view).is_some())
    }

    /// Whether a finger has rested long enough to hold what is under it, which it then selects.
    fn take_hold(&mut self, down: &PointerInput, rested: f64) -> bool {
        let holds = rested >= LONG_PRESS_MS && self.areas.canvas.tools.handling() == Handling::Selects;
        let pointer = self.pointer(down);
        if holds && !self.is_on_control(&pointer) {
            self.close_label(true);
            self.select_under(&pointer);
        }
        holds
    }

    fn finger_moved(&mut self, index: usize, input: &PointerInput) {
        let touches = &mut self.areas.canvas.touches;
        let (before, finger) = ((touches.center(), touches.spread()), &mut touches.fingers[index]);
        let down = finger.down.clone();
        finger.at = input.position();
        touches.strayed |= finger.at.distance(down.position()) > slop(PointerKind::Touch);
        match touches.phase {
            _ if !touches.strayed => return,
            Phase::Waiting { grabs, .. } => self.finger_sets_off(&down, grabs, input.time - down.time),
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
                touches.momentum.note(input.time, touches.center() - before.0, touches.spread() - before.1);
                self.set_camera(moved);
            }
            _ => {}
        }
    }

    fn finger_sets_off(&mut self, down: &PointerInput, grabs: bool, rested: f64) {
        self.end_phase();
        let (holds, pointer) = (self.take_hold(down, rested), self.pointer(down));
        self.areas.canvas.touches.phase = if grabs || (holds && self.finger_grabs(&pointer)) {
            self.press(down);
            Phase::Acting
        } else if holds {
            self.interrupt();
            let lasso = Band::new(&mut self.page_mut(), &pointer, true);
            self.start_drag(Some(down.id), Box::new(lasso), pointer);
            Phase::Acting
        } else {
            Phase::Navigating { camera: self.page().camera, center: down.position(), spread: 0.0 }
        };
    }

    fn finger_up(&mut self, index: usize, input: &PointerInput) {
        let (phase, camera) = (self.end_phase(), self.page().camera);
        let canvas = &mut self.areas.canvas;
        let (drives, handling) = (canvas.is_dragged_by(input.id), canvas.tools.handling());
        let touches = &mut canvas.touches;
        let down = touches.fingers.remove(index).down;
        match phase {
            Phase::Acting if drives => self.release(input),
            Phase::Spent | Phase::Acting => {}
            Phase::Waiting { grabs, .. } => {
                if self.take_hold(&down, input.time - down.time) {
                    self.show_context_menu(down.position(), camera.to_diagram(down.position()));
                } else if grabs || handling != Handling::Inks {
                    self.press(&down);
                    self.release(&PointerInput { time: input.time, ..down });
                }
            }
            Phase::Navigating { .. } if !touches.fingers.is_empty() => {
                touches.phase = touches.navigating_from(camera);
            }
            Phase::Navigating { .. } if touches.strayed => {
                touches.momentum.release(input.time).into_iter().for_each(|speed| self.fling(speed));
            }
            Phase::Navigating { .. } => {
                if let (2 | 3, true) = (touches.most, input.time - touches.began <= TAP_MS && !touches.wary) {
                    let key = if touches.most == 2 { "undo" } else { "redo" };
                    self.run_action(key, None);
                }
            }
        }
    }

    /// Shows that a long press was noticed. Fingers cannot hover, so this is also when they get a cell's tooltip.
    pub(super) fn tick_touches(&mut self, now: Instant) -> Option<Instant> {
        let touches = &mut self.areas.canvas.touches;
        let Phase::Waiting { grabs, due, shown: false } = &mut touches.phase else { return None };
        let (grabs, due) = (*grabs, *due.get_or_insert(now + Duration::from_millis(LONG_PRESS_MS as u64)));
        if now < due {
            return Some(due);
        }
        let down = touches.fingers.first()?.down.clone();
        if self.take_hold(&down, LONG_PRESS_MS) {
            self.areas.canvas.touches.phase = Phase::Waiting { grabs, due: Some(due), shown: true };
            self.show_tooltip(&self.pointer(&down), now);
            self.redraw();
        }
        None
    }
}
