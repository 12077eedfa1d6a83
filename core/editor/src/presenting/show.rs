//! A running presentation. It changes only what is seen, and puts that back when it ends.

use std::{cmp::Ordering, collections::BTreeMap, time::Instant};

use edgewise_display::{Camera, DisplayList};

use super::{
    PresentationView,
    deck::{self, Stop},
    flight::{self, Flight},
    input::{Hands, Tool},
    marks::Marks,
    panel,
};
use crate::{
    Editor, Page,
    actions::{Action, Outcome, bad_argument, parse},
    canvas::{FRAME, fitted},
    chrome::{Severity, Text},
    document::{DocumentId, OpenDocument},
    files::ShellUpdate,
};

/// A page with little on it is not enlarged more than this.
const PAGE_ZOOM: f64 = 2.5;

pub(crate) struct Show {
    pub(super) document: DocumentId,
    /// Whether the document changed since the stops were read, as when its file did.
    pub(super) outdated: bool,
    /// The identity of the scene in view.
    scene: u64,
    pub(super) stops: Vec<Stop>,
    pub(super) index: usize,
    flight: Option<Flight>,
    pub(super) roaming: bool,
    pub(super) blank: bool,
    pub(super) hands: Hands,
    pub(super) marks: Marks,
    /// The pages that were shown or made ready, by id, with the camera that those shown had before.
    visited: BTreeMap<String, Option<Camera>>,
}

pub(super) fn camera_at(stop: &Stop, page: &Page) -> Camera {
    if let Some(step) = &stop.step {
        return flight::framing(page.camera, step.area());
    }
    let content = stop.content.get_or_init(|| page.scene.content_bounds());
    fitted(page.camera, content.unwrap_or_default(), PAGE_ZOOM)
}

impl Show {
    pub(super) fn view(&self) -> PresentationView {
        let names = self.stops.iter().map(|stop| stop.name.clone()).collect();
        PresentationView { names, index: self.index, roaming: self.roaming, blank: self.blank }
    }

    fn goal(&self, page: &Page) -> Camera {
        camera_at(&self.stops[self.index], page)
    }

    /// Makes a page show a stop's layers, until the presentation ends.
    pub(super) fn dress(&mut self, editor: &mut Editor, page: usize, stop: Option<usize>) {
        self.visited.entry(editor.file().pages[page].id.clone()).or_default();
        let page = editor.document_mut().prepare_page(page);
        deck::show_layers(page.scene, page.model, stop.and_then(|stop| self.stops[stop].step.as_ref()));
    }

    fn turn_to(&mut self, editor: &mut Editor, page: usize, stop: Option<usize>) {
        self.dress(editor, page, stop);
        if editor.document().page_index() != page {
            editor.document_mut().show_page(page);
            editor.sync_camera();
        }
        let id = editor.file().pages[page].id.clone();
        self.visited.entry(id).or_default().get_or_insert(editor.page().camera);
        self.scene = editor.page().scene.identity();
        self.marks.spotlight = None;
        self.hands.look_away();
    }

    /// Gives the visited pages their own layers again.
    fn undress(&self, document: &mut OpenDocument) {
        for id in self.visited.keys() {
            let Some(index) = document.file.page_index(id) else { continue };
            let page = document.prepare_page(index);
            deck::show_layers(page.scene, page.model, None);
        }
    }

    fn restore_cameras(&self, document: &mut OpenDocument) {
        for (id, before) in &self.visited {
            if let Some((index, before)) = document.file.page_index(id).zip(*before) {
                // With its size, so that a page that the user has not moved is fitted again.
                *document.prepare_page(index).camera = before;
            }
        }
    }

    pub(super) fn go_to(&mut self, editor: &mut Editor, index: usize) {
        self.index = index.min(self.stops.len() - 1);
        let flight = match self.stops[self.index].page.cmp(&editor.document().page_index()) {
            Ordering::Equal => Flight::new(editor.page().camera),
            order => Flight::onto_page(order.is_gt()),
        };
        self.turn_to(editor, self.stops[self.index].page, Some(self.index));
        editor.set_camera(flight.start(self.goal(&editor.page())));
        (self.flight, self.roaming, self.blank) = (Some(flight), false, false);
    }

    /// Goes on or back. From a black screen it only brings the picture back.
    pub(super) fn step(&mut self, editor: &mut Editor, by: isize) {
        if !std::mem::take(&mut self.blank) {
            self.go_to(editor, self.index.saturating_add_signed(by));
        }
    }

    /// Leaves the camera to the presenter, until the next step or the return to this one.
    pub(super) fn roam(&mut self, editor: &mut Editor, camera: Camera) {
        (self.flight, self.roaming) = (None, true);
        self.hands.look_away();
        editor.set_camera(camera);
    }

    /// A link to a page leads to its first step, or to the whole page if it has none.
    pub(super) fn follow(&mut self, editor: &mut Editor, link: &str) {
        let page = link.trim().strip_prefix("data:page/id,").and_then(|id| editor.file().page_index(id));
        let Some(page) = page else { return editor.follow_link(link) };
        if let Some(index) = self.stops.iter().position(|stop| stop.page == page) {
            return self.go_to(editor, index);
        }
        self.turn_to(editor, page, None);
        self.roam(editor, camera_at(&Stop::new(page, String::new(), None), &editor.page()));
    }

    fn renew(&mut self, editor: &mut Editor) {
        self.undress(editor.document_mut());
        let blank = self.blank;
        (self.stops, self.outdated) = (deck::stops(editor.file()), false);
        self.go_to(editor, self.index);
        self.blank = blank;
    }

    fn advance(&mut self, editor: &mut Editor, now: Instant) -> Option<Instant> {
        if !self.roaming {
            let goal = self.goal(&editor.page());
            let on_the_way = self.flight.as_mut().and_then(|flight| flight.camera(goal, now));
            self.flight.take_if(|_| on_the_way.is_none());
            editor.set_camera(on_the_way.unwrap_or(goal));
        }
        let fades = self.marks.fade(now);
        if fades {
            editor.redraw();
        }
        [(fades || self.flight.is_some()).then(|| now + FRAME), self.hands.tick(now)]
            .into_iter()
            .flatten()
            .min()
    }
}

impl Editor {
    /// Lends out the running presentation, if there is one.
    pub(super) fn with_show<T>(&mut self, act: impl FnOnce(&mut Show, &mut Editor) -> T) -> Option<T> {
        let mut show = self.areas.presenting.show.take()?;
        if show.document != self.document().id {
            end(self, &show);
            return None;
        }
        if show.outdated || show.scene != self.page().scene.identity() {
            show.renew(self);
        }
        let result = act(&mut show, self);
        self.areas.presenting.show = Some(show);
        Some(result)
    }
}

pub(super) fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
    editor.with_show(|show, editor| show.advance(editor, now))?
}

/// With `here`, it starts at the chosen step, or else at the first stop from the page in view on.
fn start(editor: &mut Editor, from: Option<&str>) -> Outcome {
    let stops = deck::stops(editor.file());
    let page = editor.document().page_index();
    let index = match from {
        None => 0,
        Some("here") => panel::chosen(editor)
            .filter(|&index| stops.get(index).is_some_and(|stop| stop.page == page))
            .unwrap_or_else(|| stops.partition_point(|stop| stop.page < page)),
        other => return Err(bad_argument(other)),
    };
    if let Some(message) = editor.file().pages.iter().find_map(|page| deck::read(&page.model).err()) {
        editor.report(Severity::Warning, message);
    }
    editor.page_mut().selection.clear();
    editor.rest_canvas();
    let mut show = Show {
        document: editor.document().id,
        outdated: false,
        scene: 0,
        stops,
        index,
        flight: None,
        roaming: false,
        blank: false,
        hands: Hands::default(),
        marks: Marks::default(),
        visited: BTreeMap::new(),
    };
    show.go_to(editor, index);
    show.flight = None;
    editor.areas.presenting.show = Some(show);
    set_stage(editor, true);
    Ok(())
}

fn end(editor: &mut Editor, show: &Show) {
    if let Some(document) = editor.documents.get_mut(show.document) {
        show.undress(document);
        show.restore_cameras(document);
    }
    editor.sync_camera();
    editor.set_camera(editor.page().camera);
    set_stage(editor, false);
}

fn set_stage(editor: &mut Editor, on: bool) {
    editor.set_chrome_hidden(on);
    editor.send(ShellUpdate::FullScreen { on });
    editor.redraw();
}

fn running(editor: &Editor) -> Option<&Show> {
    editor.areas.presenting.show.as_ref()
}

/// Registers an action of the presenter's.
fn add<'a>(
    editor: &'a mut Editor,
    key: &str,
    act: fn(&mut Show, &mut Editor, Option<&str>) -> Outcome,
) -> &'a mut Action {
    let run = move |editor: &mut Editor, argument: Option<&str>| {
        editor.redraw();
        editor.with_show(|show, editor| act(show, editor, argument)).unwrap_or(Ok(()))
    };
    editor.actions.add(key, run).enabled(|editor| running(editor).is_some())
}

fn go(show: &mut Show, editor: &mut Editor, place: Option<&str>) -> Result<(), Text> {
    match place {
        Some("next") => show.step(editor, 1),
        Some("previous") => show.step(editor, -1),
        Some("current") => show.go_to(editor, show.index),
        Some("last") => show.go_to(editor, usize::MAX),
        index => show.go_to(editor, parse(index)?),
    }
    Ok(())
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add("present", start).enabled(|editor| running(editor).is_none());
    let stop = editor.actions.add_simple("stop-presenting", |editor| {
        if let Some(show) = editor.areas.presenting.show.take() {
            end(editor, &show);
        }
    });
    stop.enabled(|editor| running(editor).is_some());
    add(editor, "go-to-step", go);
    add(editor, "blank-screen", |show, _, _| {
        show.blank = !show.blank;
        Ok(())
    })
    .checked(|editor, _| running(editor).is_some_and(|show| show.blank));
    add(editor, "clear-ink", |show, _, _| {
        show.marks.ink.clear();
        Ok(())
    })
    .enabled(|editor| running(editor).is_some_and(|show| !show.marks.ink.is_empty()));
    add(editor, "presenter", |show, _, name| {
        let tool = Tool::named(name).ok_or_else(|| bad_argument(name))?;
        show.take_tool(if show.hands.tool == tool { Tool::Hand } else { tool });
        Ok(())
    })
    .checked(|editor, name| running(editor).is_some_and(|show| Some(show.hands.tool) == Tool::named(name)));
}
