//! The Rhai interpreter, given a page and nothing else: no files, no network, no modules.

mod cell;
mod layouts;
mod limits;
mod page;

use std::sync::{
    Arc, Mutex, MutexGuard, PoisonError,
    atomic::{AtomicBool, Ordering::Relaxed},
    mpsc::{RecvTimeoutError, channel},
};

use edgewise_model::{CellKey, Id, Model, Patch};
use rhai::{Dynamic, Engine, EvalAltResult};

use crate::chrome::{Severity, Text};

const MOST_LINES: usize = 1000;
const LONGEST_LINE: usize = 4000;

type Fallible<T> = Result<T, Box<EvalAltResult>>;

pub(super) struct Input {
    pub(super) source: String,
    pub(super) model: Model,
    /// Where new cells go.
    pub(super) layer: CellKey,
    pub(super) selection: Vec<CellKey>,
}

/// What a script that ran to its end did.
pub(super) struct Effect {
    pub(super) patch: Patch,
    pub(super) selection: Option<Vec<Id>>,
}

pub(super) struct Outcome {
    pub(super) lines: Vec<String>,
    /// Entries for the console, each perhaps with the id of a cell.
    pub(super) reports: Vec<(Severity, Text, Option<Id>)>,
    pub(super) clears_console: bool,
    pub(super) result: Result<Effect, Text>,
}

impl Outcome {
    fn failure(why: impl Into<Text>) -> Self {
        Self { lines: Vec::new(), reports: Vec::new(), clears_console: false, result: Err(why.into()) }
    }
}

struct State {
    model: Model,
    layer: CellKey,
    selection: Vec<CellKey>,
    selected: bool,
    /// The key past which no more cells are made.
    last_key: usize,
    outcome: Outcome,
}

/// What the script's functions share.
#[derive(Clone)]
struct Session(Arc<Mutex<State>>);

impl Session {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn print(&self, line: &str) {
        let lines = &mut self.lock().outcome.lines;
        match lines.len() {
            ..MOST_LINES => lines.push(shortened(line)),
            MOST_LINES => lines.push("…".into()),
            _ => {}
        }
    }
}

fn shortened(text: &str) -> String {
    text.chars().take(LONGEST_LINE).collect()
}

/// An error that the script can catch, and that reaches the user in their language if it does not.
fn refuse<T>(why: impl Into<Text>) -> Fallible<T> {
    Err(EvalAltResult::ErrorRuntime(Dynamic::from(why.into()), rhai::Position::NONE).into())
}

/// Says what is wrong with a script's syntax.
pub(super) fn check(source: &str) -> Result<(), Text> {
    limits::limit(Engine::new_raw())
        .compile(without_mark(source))
        .map(drop)
        .map_err(|error| describe(error.into()))
}

fn without_mark(source: &str) -> &str {
    source.trim_start_matches('\u{feff}')
}

fn describe(error: EvalAltResult) -> Text {
    let inner = error.unwrap_inner();
    let line = inner.position().line().or(error.position().line());
    let cause = match inner {
        EvalAltResult::ErrorRuntime(value, _) => {
            value.clone().try_cast().unwrap_or_else(|| Text::literal(shortened(&value.to_string())))
        }
        EvalAltResult::ErrorDataTooLarge(..) | EvalAltResult::ErrorTooManyVariables(_) => {
            limits::too_much_memory()
        }
        other => {
            let (words, place) = (other.to_string(), format!(" ({})", other.position()));
            Text::literal(shortened(words.strip_suffix(&place).unwrap_or(&words)))
        }
    };
    line.map_or(cause.clone(), |line| Text::new("script-at-line").with("line", line).with("cause", cause))
}

/// Runs a script on a thread of its own, while this one watches its time and memory.
pub(super) fn run(input: Input, is_cancelled: &dyn Fn() -> bool) -> Outcome {
    let (stop, (sender, outcome)) = (Arc::new(AtomicBool::new(false)), channel());
    let (watch, stopped) = (limits::Watch::start(), stop.clone());
    let thread = std::thread::Builder::new().stack_size(limits::STACK_BYTES);
    if let Err(error) = thread.spawn(move || sender.send(evaluate(input, stopped)).ok()) {
        return Outcome::failure(Text::literal(error.to_string()));
    }
    let mut exceeded = None;
    loop {
        match outcome.recv_timeout(limits::WATCH_INTERVAL) {
            Ok(outcome) => return Outcome { result: exceeded.map_or(outcome.result, Err), ..outcome },
            Err(RecvTimeoutError::Disconnected) => return Outcome::failure("script-crashed"),
            Err(RecvTimeoutError::Timeout) => {
                exceeded = exceeded.or_else(|| watch.exceeded());
                stop.store(exceeded.is_some() || is_cancelled(), Relaxed);
            }
        }
    }
}

fn evaluate(Input { source, mut model, layer, selection }: Input, stop: Arc<AtomicBool>) -> Outcome {
    let (tracker, last_key) = (model.track(), model.key_bound() + limits::MOST_NEW_CELLS);
    // The copy needs no history: the patch is all that is kept of it.
    model.options_mut().history_limit = Some(0);
    let outcome = Outcome::failure("script-crashed");
    let session =
        Session(Arc::new(Mutex::new(State { model, layer, selection, selected: false, last_key, outcome })));

    let mut engine = limits::limit(Engine::new());
    let (printing, debugging) = (session.clone(), session.clone());
    engine.on_print(move |line| printing.print(line)).on_debug(move |line, _, _| debugging.print(line));
    layouts::register(&mut engine, &session, &stop);
    engine.on_progress(move |_| stop.load(Relaxed).then_some(Dynamic::UNIT));
    cell::register(&mut engine);
    page::register(&mut engine, &session);

    let value = engine.eval::<Dynamic>(without_mark(&source)).and_then(|value| {
        // Through the script's own `to_string`, which knows how to write a cell.
        let mut scope = rhai::Scope::new();
        (!value.is_unit())
            .then(|| engine.eval_with_scope::<String>(scope.push("value", value), "`${value}`"))
            .transpose()
    });
    let value = value.map(|shown| shown.iter().for_each(|line| session.print(line)));

    let state = &mut *session.lock();
    let changes = state.model.take_changes(&tracker);
    let result = value.map_err(|error| describe(*error)).and_then(|()| {
        let selection = state
            .selected
            .then(|| state.selection.iter().map(|&cell| state.model[cell].id.clone()).collect());
        Ok(Effect { patch: state.model.patch(&changes)?, selection })
    });
    Outcome { result, ..std::mem::replace(&mut state.outcome, Outcome::failure("script-crashed")) }
}
