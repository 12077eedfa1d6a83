//! Everything that a menu, a shortcut or a script can do, by key.

use std::{collections::BTreeMap, str::FromStr, sync::Arc};

use crate::{
    Editor,
    chrome::{Severity, Text},
};

/// The result of an action. An error goes to the console.
pub(crate) type Outcome = Result<(), Text>;

type Run = dyn Fn(&mut Editor, Option<&str>) -> Outcome + Send + Sync;
type Test = dyn Fn(&Editor, Option<&str>) -> bool + Send + Sync;

pub(crate) struct Action {
    run: Arc<Run>,
    enabled: Option<Box<Test>>,
    checked: Option<Box<Test>>,
    interrupts: bool,
}

impl Action {
    /// Says when it can run. It is asked every frame, so it must be quick.
    pub(crate) fn enabled(&mut self, test: impl Fn(&Editor) -> bool + Send + Sync + 'static) -> &mut Self {
        self.enabled = Some(Box::new(move |editor, _| test(editor)));
        self
    }

    /// Makes it a toggle, or with an argument one choice among several.
    pub(crate) fn checked(
        &mut self,
        test: impl Fn(&Editor, Option<&str>) -> bool + Send + Sync + 'static,
    ) -> &mut Self {
        self.checked = Some(Box::new(test));
        self
    }

    /// Lets a drag or a label being typed go on while it runs. Otherwise the drag is cancelled and the label is
    /// committed first.
    pub(crate) fn passive(&mut self) -> &mut Self {
        self.interrupts = false;
        self
    }

    pub(crate) fn is_enabled(&self, editor: &Editor) -> bool {
        self.enabled.as_ref().is_none_or(|test| test(editor, None))
    }

    /// None unless it is a toggle or a choice.
    pub(crate) fn is_checked(&self, editor: &Editor, argument: Option<&str>) -> Option<bool> {
        self.checked.as_ref().map(|test| test(editor, argument))
    }
}

#[derive(Default)]
pub(crate) struct Actions(BTreeMap<String, Action>);

impl Actions {
    /// Registers an action, in place of any with the same key.
    pub(crate) fn add(
        &mut self,
        key: &str,
        run: impl Fn(&mut Editor, Option<&str>) -> Outcome + Send + Sync + 'static,
    ) -> &mut Action {
        self.insert(key, Arc::new(run))
    }

    /// Registers an action that takes no argument and cannot fail.
    pub(crate) fn add_simple(
        &mut self,
        key: &str,
        run: impl Fn(&mut Editor) + Send + Sync + 'static,
    ) -> &mut Action {
        self.add(key, move |editor, _| {
            run(editor);
            Ok(())
        })
    }

    fn insert(&mut self, key: &str, run: Arc<Run>) -> &mut Action {
        self.0.remove(key);
        self.0.entry(key.into()).or_insert(Action { run, enabled: None, checked: None, interrupts: true })
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Action> {
        self.0.get(key)
    }

    /// In the order of their keys.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (&str, &Action)> {
        self.0.iter().map(|(key, action)| (key.as_str(), action))
    }
}

/// Reads an action's argument.
pub(crate) fn parse<T: FromStr>(argument: Option<&str>) -> Result<T, Text> {
    argument.and_then(|text| text.parse().ok()).ok_or_else(|| bad_argument(argument))
}

pub(crate) fn bad_argument(argument: Option<&str>) -> Text {
    Text::new("error-bad-argument").with("argument", argument.unwrap_or_default())
}

impl Editor {
    /// Runs an action if it is enabled, and returns whether it was.
    pub(crate) fn run_action(&mut self, key: &str, argument: Option<&str>) -> bool {
        let Some(action) = self.actions.get(key) else {
            self.report(Severity::Error, Text::new("error-unknown-action").with("key", key));
            return false;
        };
        let run = action.run.clone();
        if action.interrupts {
            self.interrupt();
        }
        let enabled = self.actions.get(key).is_some_and(|action| action.is_enabled(self));
        if enabled && let Err(message) = run(self, argument) {
            self.report(Severity::Error, message);
        }
        enabled
    }
}

impl From<edgewise_model::Error> for Text {
    fn from(error: edgewise_model::Error) -> Self {
        use edgewise_model::Error;
        match error {
            Error::TerminalRefused { .. } => Self::new("error-connection-refused"),
            Error::ChildrenRefused(_) | Error::Cycle(_) => Self::new("error-children-refused"),
            other => Self::new("error-edit-refused").with("reason", other.to_string()),
        }
    }
}
