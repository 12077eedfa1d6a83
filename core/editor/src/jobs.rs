//! Slow work on other threads, whose results are applied on the editor's own.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicU32, Ordering::Relaxed},
        mpsc::{Receiver, Sender, channel},
    },
};

use crate::{
    Editor,
    chrome::{Severity, Text},
};

pub(crate) type Waker = Arc<dyn Fn() + Send + Sync>;
type Task = Box<dyn FnOnce(&mut Editor) + Send>;

/// A way for any thread to have something done on the editor's.
#[derive(Clone)]
pub(crate) struct Mailbox {
    sender: Sender<Task>,
    waker: Waker,
}

impl Mailbox {
    /// The task runs in a later tick, and never in the middle of a drag.
    pub(crate) fn post(&self, task: impl FnOnce(&mut Editor) + Send + 'static) {
        if self.sender.send(Box::new(task)).is_ok() {
            (self.waker)();
        }
    }
}

/// What a running job shares with the editor.
pub(crate) struct Progress {
    /// Zero until the first report, then one more than the percentage.
    reported: AtomicU32,
    cancelled: AtomicBool,
    waker: Waker,
}

impl Progress {
    /// Reports how much is done, from 0 to 1.
    pub(crate) fn set(&self, fraction: f64) {
        let reported = (fraction.clamp(0.0, 1.0) * 100.0) as u32 + 1;
        if self.reported.swap(reported, Relaxed) != reported {
            (self.waker)();
        }
    }

    /// None while the job has reported nothing.
    pub(crate) fn percent(&self) -> Option<u32> {
        self.reported.load(Relaxed).checked_sub(1)
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }
}

pub(crate) struct Job {
    /// The argument of the action `cancel-job`.
    pub(crate) id: u32,
    pub(crate) title: Text,
    pub(crate) progress: Arc<Progress>,
}

pub(crate) struct Jobs {
    running: Vec<Job>,
    started: u32,
    mailbox: Mailbox,
    receiver: Receiver<Task>,
}

impl Jobs {
    pub(crate) fn new(waker: Waker) -> Self {
        let (sender, receiver) = channel();
        Self { running: Vec::new(), started: 0, mailbox: Mailbox { sender, waker }, receiver }
    }

    /// Runs `work` on a thread of its own, then `finish` on the editor's, unless the job was cancelled.
    pub(crate) fn spawn<T: Send + 'static>(
        &mut self,
        title: Text,
        work: impl FnOnce(&Progress) -> T + Send + 'static,
        finish: impl FnOnce(&mut Editor, T) + Send + 'static,
    ) -> u32 {
        self.start(
            title,
            Box::new(|progress| {
                let result = work(progress);
                Box::new(|editor| finish(editor, result))
            }),
        )
    }

    fn start(&mut self, title: Text, work: Box<dyn FnOnce(&Progress) -> Task + Send>) -> u32 {
        self.started += 1;
        let (id, mailbox) = (self.started, self.mailbox());
        let progress =
            Arc::new(Progress { reported: 0.into(), cancelled: false.into(), waker: mailbox.waker.clone() });
        self.running.push(Job { id, title, progress: progress.clone() });
        std::thread::spawn(move || {
            let outcome = catch_unwind(AssertUnwindSafe(|| work(&progress)));
            mailbox.post(move |editor| match (editor.jobs.remove(id), outcome) {
                (None, _) => {}
                (Some(_), Ok(finish)) => finish(editor),
                (Some(job), Err(_)) => {
                    let message = Text::new("error-job-failed").with("job", editor.localize(&job.title));
                    editor.report(Severity::Error, message);
                }
            });
        });
        id
    }

    fn remove(&mut self, id: u32) -> Option<Job> {
        self.running.extract_if(.., |job| job.id == id).next()
    }

    /// Tells the job to stop, and drops its result.
    pub(crate) fn cancel(&mut self, id: u32) {
        if let Some(job) = self.remove(id) {
            job.progress.cancelled.store(true, Relaxed);
        }
    }

    /// Oldest first.
    pub(crate) fn running(&self) -> &[Job] {
        &self.running
    }

    pub(crate) fn mailbox(&self) -> Mailbox {
        self.mailbox.clone()
    }
}

impl Editor {
    /// Waits until every background job has ended and its result is applied. It is for tests and programs with no
    /// event loop.
    #[doc(hidden)]
    pub fn wait_for_jobs(&mut self) {
        self.interrupt();
        self.run_posted_tasks();
        while !self.jobs.running.is_empty()
            && let Ok(task) = self.jobs.receiver.recv()
        {
            task(self);
            self.settle();
        }
    }

    pub(crate) fn run_posted_tasks(&mut self) {
        while !self.areas.canvas.is_dragging()
            && let Ok(task) = self.jobs.receiver.try_recv()
        {
            task(self);
            self.settle();
        }
    }
}

pub(crate) fn register(editor: &mut Editor) {
    let cancel = editor.actions.add("cancel-job", |editor, argument| {
        let newest = editor.jobs.running.last().map_or(0, |job| job.id);
        editor.jobs.cancel(if argument.is_some() { crate::actions::parse(argument)? } else { newest });
        Ok(())
    });
    cancel.enabled(|editor| !editor.jobs.running.is_empty()).passive();
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::channel;

    use crate::{Config, Editor, Request, chrome::Text};

    fn add_page(editor: &mut Editor, (): ()) {
        editor.run_action("add-page", None);
    }

    #[test]
    fn a_result_is_applied_unless_its_job_was_cancelled() {
        let mut editor = Editor::new(Config::default());
        let (report, reported) = channel();
        let spin = move |progress: &super::Progress| {
            progress.set(0.25);
            report.send(()).unwrap();
            while !progress.is_cancelled() {
                std::thread::yield_now();
            }
        };
        let endless = editor.jobs.spawn(Text::literal("endless"), spin, add_page);
        editor.jobs.spawn(Text::literal("quick"), |_| (), add_page);
        reported.recv().unwrap();
        assert_eq!(editor.jobs.running()[0].progress.percent(), Some(25));
        editor.handle(Request::action_with("cancel-job", &endless.to_string()));
        for _ in 0..2 {
            editor.jobs.receiver.recv().unwrap()(&mut editor);
        }
        assert_eq!((editor.file().pages.len(), editor.jobs.running().len()), (2, 0));
    }

    #[test]
    fn a_job_that_panics_is_reported() {
        let mut editor = Editor::new(Config::default());
        editor.jobs.spawn(Text::literal("doomed"), |_| std::panic::resume_unwind(Box::new(())), add_page);
        editor.wait_for_jobs();
        assert_eq!((editor.file().pages.len(), editor.console().len()), (1, 1));
    }
}
