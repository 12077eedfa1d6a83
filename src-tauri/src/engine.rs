//! The thread that owns the editor and the renderer. It sleeps while nothing happens.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    path::PathBuf,
    sync::{
        Arc,
        mpsc::{Receiver, RecvTimeoutError, Sender, channel},
    },
    time::{Duration, Instant},
};

use edgewise_editor::{
    Config, Editor,
    host::{CanvasRequest, FilesRequest, Request, Update},
};
use tauri::{Manager, WebviewWindow, ipc::Channel};

use crate::{
    Arguments, services,
    surface::{self, Placement, Shown, Surface},
};

/// So that it never competes with a drag.
const QUIET_BEFORE_DRAWING_AHEAD: Duration = Duration::from_millis(150);

pub(crate) enum Message {
    Requests(Vec<Request>),
    Connect(Channel<Vec<Update>>),
    Place(Placement),
    /// Files dropped at a position in the window.
    Drop(Vec<PathBuf>, [f64; 2]),
    Surface(surface::Event),
    /// A job has news, or the surface can take another frame.
    Wake,
}

/// The way to the engine's thread.
#[derive(Clone)]
pub(crate) struct Engine(Sender<Message>);

impl Engine {
    pub(crate) fn new() -> (Self, Receiver<Message>) {
        let (sender, inbox) = channel();
        (Self(sender), inbox)
    }

    pub(crate) fn post(&self, message: Message) {
        // Sending fails only while the process exits.
        self.0.send(message).ok();
    }

    pub(crate) fn request(&self, request: impl Into<Request>) {
        self.post(Message::Requests(vec![request.into()]));
    }

    pub(crate) fn start(
        self,
        inbox: Receiver<Message>,
        window: WebviewWindow,
        surface: Box<dyn Surface>,
        arguments: Arguments,
    ) {
        std::thread::spawn(move || {
            let mut config = Config::default();
            config.data_folder = data_folder(&window);
            config.locale.clone_from(&arguments.locale);
            config.waker = Arc::new(move || self.post(Message::Wake));
            let mut editor = Editor::new(config);
            #[cfg(mobile)]
            editor.set_provider(crate::mobile::provider(&window));
            for folder in &arguments.plugin {
                editor.load_plugin(folder);
            }
            editor.handle(arguments.request(&std::env::current_dir().unwrap_or_default()));
            Worker { editor, window, surface, page: None, placement: None, drawing: Drawing::Wanted }
                .run(&inbox);
        });
    }
}

pub(crate) fn data_folder(window: &WebviewWindow) -> Option<PathBuf> {
    std::env::var_os("EDGEWISE_DATA").map(PathBuf::from).or_else(|| window.path().app_data_dir().ok())
}

#[derive(Clone, Copy, PartialEq)]
enum Drawing {
    Wanted,
    /// The picture is exact, and tiles that may be needed next are filled from this time on.
    Ahead(Instant),
    Done,
    /// It is tried again on the next change, but reported only once.
    Failed,
}

struct Worker {
    editor: Editor,
    window: WebviewWindow,
    surface: Box<dyn Surface>,
    page: Option<Channel<Vec<Update>>>,
    placement: Option<Placement>,
    drawing: Drawing,
}

impl Worker {
    fn run(mut self, inbox: &Receiver<Message>) {
        let mut next = Some(Instant::now());
        loop {
            let first = match next {
                Some(time) => inbox.recv_timeout(time.saturating_duration_since(Instant::now())),
                None => inbox.recv().map_err(|_| RecvTimeoutError::Disconnected),
            };
            if matches!(first, Err(RecvTimeoutError::Disconnected)) {
                return;
            }
            for message in first.into_iter().chain(inbox.try_iter()) {
                self.guarded(|worker| worker.serve(message));
            }
            next = self.guarded(|worker| worker.editor.tick(Instant::now())).flatten();
            self.guarded(Self::publish);
            next = next.into_iter().chain(self.guarded(Self::draw).flatten()).min();
        }
    }

    /// A bug in one step must not take the user's chance to save.
    fn guarded<T>(&mut self, step: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let panic = match catch_unwind(AssertUnwindSafe(|| step(self))) {
            Ok(result) => return Some(result),
            Err(panic) => panic,
        };
        let reason = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
        let failure = FilesRequest::Failure { reason: reason.unwrap_or_default().into() };
        catch_unwind(AssertUnwindSafe(|| self.editor.handle(failure))).ok();
        None
    }

    fn serve(&mut self, message: Message) {
        match message {
            Message::Requests(requests) => {
                requests.into_iter().for_each(|request| self.editor.handle(request))
            }
            Message::Connect(page) => {
                self.page = Some(page);
                self.editor.connect();
            }
            Message::Place(placement) => {
                let Placement { width, height, pixel_ratio, .. } = placement;
                self.editor.handle(CanvasRequest::Resize { width, height, pixel_ratio });
                (self.placement, self.drawing) = (Some(placement), Drawing::Wanted);
            }
            Message::Drop(paths, [x, y]) => {
                let at = self.placement.map(|canvas| [x - canvas.x, y - canvas.y]);
                self.editor.handle(FilesRequest::Drop { paths, at });
            }
            Message::Surface(event) => {
                if self.surface.notice(event) {
                    self.drawing = Drawing::Wanted;
                }
            }
            Message::Wake => {}
        }
    }

    fn publish(&mut self) {
        let mut for_page = Vec::new();
        for update in self.editor.take_updates() {
            match update {
                Update::Shell(update) => services::serve(&self.window, update),
                update => for_page.push(update),
            }
        }
        if let Some(page) = self.page.as_ref().filter(|_| !for_page.is_empty()) {
            // A page that is gone gets everything again when it connects.
            page.send(for_page).ok();
        }
    }

    /// Returns when there is more to draw.
    fn draw(&mut self) -> Option<Instant> {
        let has_area = |placement: &Placement| placement.width.min(placement.height) >= 1.0;
        let placement = self.placement.filter(has_area).filter(|_| self.surface.is_ready())?;
        if self.drawing == Drawing::Wanted || self.editor.needs_redraw() {
            self.show(placement);
        } else if matches!(self.drawing, Drawing::Ahead(from) if from <= Instant::now()) && self.draw_ahead()
        {
            self.drawing = Drawing::Done;
        }
        match self.drawing {
            Drawing::Wanted => Some(Instant::now()),
            Drawing::Ahead(from) => Some(from),
            Drawing::Done | Drawing::Failed => None,
        }
    }

    /// Spends a frame's time on tiles that a presentation or the user may need next. Tells whether all are there.
    fn draw_ahead(&mut self) -> bool {
        let Some(renderer) = self.surface.renderer() else { return true };
        let backdrop = self.editor.frame().backdrop.clone();
        let coming = self.editor.coming_views();
        // A failure here shows again in the next real frame.
        if coming.is_empty() {
            return renderer.anticipate(&self.editor.frame()).unwrap_or(true);
        }
        coming.into_iter().all(|(list, camera)| renderer.prefetch(list, camera, &backdrop).unwrap_or(true))
    }

    fn show(&mut self, placement: Placement) {
        let failed_before = std::mem::replace(&mut self.drawing, Drawing::Failed) == Drawing::Failed;
        match self.surface.show(&self.editor.frame(), placement) {
            Ok(Shown::Exact) => self.drawing = Drawing::Ahead(Instant::now() + QUIET_BEFORE_DRAWING_AHEAD),
            Ok(Shown::Provisional) => self.drawing = Drawing::Wanted,
            Err(_) if failed_before => {}
            Err(error) => {
                self.editor.handle(FilesRequest::DrawingFailure { reason: error.to_string() });
                self.publish();
            }
        }
    }
}
