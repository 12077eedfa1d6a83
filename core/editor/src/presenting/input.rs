//! What keys, mouse, fingers and pen do during a presentation. None of them edits.

use std::time::{Duration, Instant};

use edgewise_display::DisplayList;
use edgewise_model::CellKey;
use edgewise_scene::Part;
use kurbo::{Point, Vec2};

use super::{marks::Stroke, show::Show};
use crate::{
    Editor, Page,
    canvas::{
        CanvasRequest, KeyInput, PALM, PointerInput, PointerKind, PointerPhase, TOOLTIP_DELAY, panned, slop,
        wheeled, zoomed,
    },
};

/// How far a finger goes sideways to step, in pixels.
const SWIPE: f64 = 60.0;
const KEY_ZOOM: f64 = 1.25;
/// How near a line a pointer counts as on it, in pixels.
const REACH: f64 = 4.0;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Tool {
    /// Steps, roams and follows links.
    #[default]
    Hand,
    Laser,
    Ink,
    Spotlight,
}

impl Tool {
    pub(super) fn named(name: Option<&str>) -> Option<Self> {
        match name? {
            "laser" => Some(Self::Laser),
            "ink" => Some(Self::Ink),
            "spotlight" => Some(Self::Spotlight),
            _ => None,
        }
    }
}

/// What the pointers that are down do.
#[derive(Clone, Copy, Default, PartialEq)]
enum Doing {
    /// It may still be a click.
    #[default]
    Pressing,
    Swiping,
    Roaming,
    Drawing,
    Pointing,
}

struct Contact {
    down: PointerInput,
    at: Point,
}

struct Tooltip {
    text: String,
    at: Point,
    wait: Duration,
    since: Option<Instant>,
}

#[derive(Default)]
pub(super) struct Hands {
    pub(super) tool: Tool,
    contacts: Vec<Contact>,
    doing: Doing,
    over_link: bool,
    tooltip: Option<Tooltip>,
}

impl Hands {
    /// Forgets what was under the pointer, because the picture moves.
    pub(super) fn look_away(&mut self) {
        (self.tooltip, self.over_link) = (None, false);
    }

    pub(super) fn tick(&mut self, now: Instant) -> Option<Instant> {
        let tooltip = self.tooltip.as_mut()?;
        let due = *tooltip.since.get_or_insert(now) + tooltip.wait;
        if due <= now {
            tooltip.wait = Duration::ZERO;
        }
        (due > now).then_some(due)
    }

    fn look_at(&mut self, page: &Page, at: Point, wait: Duration) {
        self.over_link = link_at(page, at).is_some();
        let text = cell_at(page, at).and_then(|cell| page.tooltip(cell).or_else(|| page.link(cell)));
        if text.as_ref() != self.tooltip.as_ref().map(|tooltip| &tooltip.text) {
            self.tooltip = text.map(|text| Tooltip { text, at, wait, since: None });
        }
    }

    /// The middle of the contacts, and how far they are from it in all.
    fn grip(&self) -> (Point, f64) {
        let sum: Vec2 = self.contacts.iter().map(|contact| contact.at.to_vec2()).sum();
        let center = (sum / self.contacts.len() as f64).to_point();
        (center, self.contacts.iter().map(|contact| contact.at.distance(center)).sum())
    }
}

fn cell_at(page: &Page, at: Point) -> Option<CellKey> {
    let mut hits = page.scene.hits(page.camera.to_diagram(at), REACH / page.camera.zoom);
    hits.find(|hit| hit.part != Part::Interior).map(|hit| hit.cell)
}

/// The link of the cell at a point, or of a group that holds it.
fn link_at(page: &Page, at: Point) -> Option<String> {
    page.model.lineage(cell_at(page, at)?).find_map(|cell| page.link(cell))
}

impl Show {
    pub(crate) fn cursor(&self) -> &'static str {
        match self.hands.tool {
            _ if self.blank => "none",
            _ if self.hands.doing == Doing::Roaming && !self.hands.contacts.is_empty() => "grabbing",
            Tool::Laser => "none",
            Tool::Ink | Tool::Spotlight => "crosshair",
            Tool::Hand if self.hands.over_link => "pointer",
            Tool::Hand => "default",
        }
    }

    pub(crate) fn tooltip(&self) -> Option<(&str, Point)> {
        let tooltip = self.hands.tooltip.as_ref().filter(|tooltip| tooltip.wait.is_zero() && !self.blank)?;
        Some((&tooltip.text, tooltip.at))
    }

    pub(super) fn take_tool(&mut self, tool: Tool) {
        self.hands = Hands { tool, ..Hands::default() };
        (self.marks.laser, self.marks.spotlight) = (None, None);
    }

    fn pointer(&mut self, editor: &mut Editor, input: &PointerInput) {
        let held = self.hands.contacts.iter().position(|contact| contact.down.id == input.id);
        let is_palm = input.kind == PointerKind::Touch && input.contact > PALM;
        let laser = self.marks.laser;
        match (input.phase, held) {
            (PointerPhase::Down, _) if !is_palm => self.press(editor, input),
            (PointerPhase::Move, Some(index)) if input.buttons != 0 && !is_palm => {
                self.drag(editor, index, input);
            }
            (PointerPhase::Up, Some(index)) => self.release(editor, index, input.position()),
            (_, Some(index)) => {
                self.hands.contacts.remove(index);
                self.marks.laser = None;
            }
            (PointerPhase::Move, None) if input.kind != PointerKind::Touch => match self.hands.tool {
                Tool::Laser => self.marks.point_at(input.position()),
                Tool::Hand => self.hands.look_at(&editor.page(), input.position(), TOOLTIP_DELAY),
                Tool::Ink | Tool::Spotlight => {}
            },
            (PointerPhase::Leave, None) if input.kind != PointerKind::Touch => {
                self.marks.laser = None;
                self.hands.look_away();
            }
            _ => {}
        }
        if held.is_some() || input.phase == PointerPhase::Down || laser != self.marks.laser {
            editor.redraw();
        }
    }

    fn press(&mut self, editor: &mut Editor, input: &PointerInput) {
        let (hands, is_finger) = (&mut self.hands, input.kind == PointerKind::Touch);
        if is_finger && hands.contacts.iter().any(|contact| contact.down.kind == PointerKind::Pen) {
            return;
        }
        if input.buttons & PointerInput::ERASER != 0 {
            return self.marks.ink.clear();
        }
        let is_other_finger =
            |contact: &Contact| contact.down.kind == PointerKind::Touch && contact.down.id != input.id;
        hands.contacts.retain(|contact| is_finger && is_other_finger(contact));
        hands.contacts.push(Contact { down: input.clone(), at: input.position() });
        let is_primary = input.buttons & (PointerInput::SECONDARY | PointerInput::MIDDLE) == 0;
        let doing = match hands.tool {
            _ if hands.contacts.len() > 1 || !is_primary => Doing::Roaming,
            _ if self.blank => Doing::Pressing,
            Tool::Laser => Doing::Pointing,
            Tool::Ink => Doing::Drawing,
            Tool::Hand if input.kind == PointerKind::Pen => Doing::Drawing,
            Tool::Hand | Tool::Spotlight => Doing::Pressing,
        };
        // A second finger takes back the stroke that the first began.
        if std::mem::replace(&mut hands.doing, doing) == Doing::Drawing && hands.contacts.len() > 1 {
            self.marks.ink.pop();
        }
        self.marks.laser = (doing == Doing::Pointing).then(|| input.position());
        if doing == Doing::Drawing {
            let page = editor.page();
            let points = vec![page.camera.to_diagram(input.position())];
            self.marks.ink.push(Stroke { scene: page.scene.identity(), points });
        }
    }

    fn drag(&mut self, editor: &mut Editor, index: usize, input: &PointerInput) {
        let (hands, camera, at) = (&mut self.hands, editor.page().camera, input.position());
        if hands.doing == Doing::Pressing {
            if at.distance(hands.contacts[index].down.position()) <= slop(input.kind) {
                return;
            }
            let swipes = input.kind == PointerKind::Touch && !self.roaming;
            hands.doing = if swipes { Doing::Swiping } else { Doing::Roaming };
        }
        let (from, spread) = hands.grip();
        hands.contacts[index].at = at;
        match (hands.doing, self.marks.ink.last_mut()) {
            (Doing::Roaming, _) => {
                let (to, new_spread) = hands.grip();
                let scale = if spread > 1.0 { new_spread / spread } else { 1.0 };
                self.roam(editor, panned(zoomed(camera, from, camera.zoom * scale), to - from));
            }
            (Doing::Drawing, Some(stroke)) => {
                let earlier = input.coalesced.iter().map(|&[x, y, _]| Point::new(x, y));
                let points = earlier.filter(|point| point.is_finite()).chain([at]);
                stroke.points.extend(points.map(|point| camera.to_diagram(point)));
            }
            (Doing::Pointing, _) => self.marks.point_at(at),
            _ => {}
        }
    }

    fn release(&mut self, editor: &mut Editor, index: usize, at: Point) {
        let down = self.hands.contacts.remove(index).down;
        let (moved, is_finger) = (at - down.position(), down.kind == PointerKind::Touch);
        match self.hands.doing {
            Doing::Pressing => self.click(editor, at, is_finger),
            Doing::Swiping if moved.x.abs() >= SWIPE.max(moved.y.abs()) => {
                self.step(editor, if moved.x < 0.0 { 1 } else { -1 });
            }
            Doing::Pointing if is_finger => self.marks.laser = None,
            _ => {}
        }
    }

    fn click(&mut self, editor: &mut Editor, at: Point, is_finger: bool) {
        let page = editor.page();
        if self.blank {
            self.blank = false;
        } else if self.hands.tool == Tool::Spotlight {
            self.marks.spotlight = cell_at(&page, at).filter(|&cell| self.marks.spotlight != Some(cell));
        } else if let Some(link) = link_at(&page, at) {
            self.follow(editor, &link);
        } else if is_finger {
            self.hands.look_at(&page, at, Duration::ZERO);
        } else if !self.roaming {
            self.step(editor, 1);
        }
    }

    /// Backs out of a black screen or a tool, and returns whether there was one.
    fn back_out(&mut self) -> bool {
        let has_tool = self.hands.tool != Tool::Hand;
        let was_blank = std::mem::take(&mut self.blank);
        if !was_blank {
            self.take_tool(Tool::Hand);
        }
        was_blank || has_tool
    }
}

fn zoom(editor: &mut Editor, pivot: Point, scale: f64) {
    let camera = editor.page().camera;
    editor.with_show(|show, editor| show.roam(editor, zoomed(camera, pivot, camera.zoom * scale)));
}

fn press_key(editor: &mut Editor, input: &KeyInput) {
    let center = editor.page().camera.size.to_rect().center();
    let (action, argument) = match input.key.to_ascii_lowercase().as_str() {
        "+" | "=" => return zoom(editor, center, KEY_ZOOM),
        "-" => return zoom(editor, center, KEY_ZOOM.recip()),
        "q" if input.modifiers.ctrl => ("quit", None),
        _ if input.modifiers.ctrl || input.modifiers.alt => return,
        " " if input.modifiers.shift => ("go-to-step", Some("previous")),
        "pagedown" | "arrowright" | "arrowdown" | " " | "enter" => ("go-to-step", Some("next")),
        "pageup" | "arrowleft" | "arrowup" | "backspace" => ("go-to-step", Some("previous")),
        "home" => ("go-to-step", Some("0")),
        "end" => ("go-to-step", Some("last")),
        "r" => ("go-to-step", Some("current")),
        "l" => ("presenter", Some("laser")),
        "p" => ("presenter", Some("ink")),
        "s" => ("presenter", Some("spotlight")),
        "e" => ("clear-ink", None),
        "b" | "." => ("blank-screen", None),
        "escape" if editor.with_show(|show, _| show.back_out()) == Some(true) => return editor.redraw(),
        "escape" => ("stop-presenting", None),
        _ => return,
    };
    editor.run_action(action, argument);
}

impl Editor {
    /// Gives the canvas's input to a running presentation, and returns whether there is one that took it.
    pub(crate) fn presentation_takes(&mut self, request: &CanvasRequest) -> bool {
        if self.areas.presenting.show.is_none() {
            return false;
        }
        match request {
            CanvasRequest::Resize { .. } | CanvasRequest::Keyboard { .. } => return false,
            CanvasRequest::Key(key) if key.down => press_key(self, key),
            CanvasRequest::Pinch { x, y, scale } => zoom(self, Point::new(*x, *y), *scale),
            CanvasRequest::Pointer(input) if input.position().is_finite() => {
                self.with_show(|show, editor| show.pointer(editor, input));
            }
            CanvasRequest::Wheel(wheel) => {
                self.with_show(|show, editor| show.roam(editor, wheeled(editor.page().camera, wheel)));
            }
            CanvasRequest::Blur => {
                self.with_show(|show, _| show.hands.contacts.clear());
            }
            _ => {}
        }
        true
    }
}
