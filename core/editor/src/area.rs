//! Areas: the parts of the editor that each have their own state, requests and updates.

use std::time::Instant;

use crate::{Editor, document::Commit};

/// The hooks of an area. The implementing type is its state, which the editor keeps in `editor.areas`.
pub(crate) trait Area: Default + Send {
    /// What the webview or the shell may ask of it.
    type Request;

    /// Registers actions and tools. Called once, in the order in which the areas are listed.
    fn start(_editor: &mut Editor) {}

    /// Forgets what the webview was told, so that the next `publish` sends everything.
    fn connect(_editor: &mut Editor) {}

    /// Serves a request.
    fn handle(editor: &mut Editor, request: Self::Request);

    /// Sends what changed since the last call. Called at most once a frame.
    fn publish(_editor: &mut Editor) {}

    /// Advances timers and animations, and says when to run next.
    fn tick(_editor: &mut Editor, _now: Instant) -> Option<Instant> {
        None
    }

    /// Called after every committed edit, undo and redo, before the document changes again.
    fn committed(_editor: &mut Editor, _commit: &Commit) {}
}

/// Declares the areas: their place in `Request`, in `Update` and in the editor's state.
macro_rules! areas {
    ($($module:ident: $state:ident($request:ident, $update:ident),)*) => {
        /// The one way into the editor. As JSON, `area` names the variant and `type` the request within it.
        #[derive(Debug, Clone, serde::Deserialize, ts_rs::TS)]
        #[serde(tag = "area", rename_all = "camelCase")]
        #[non_exhaustive]
        pub enum Request {
            /// Runs a registered action.
            Action {
                /// The action's key.
                key: String,
                /// What some actions need to know, such as a page number or a style.
                #[serde(default)]
                #[ts(optional = nullable)]
                argument: Option<String>,
            },
            $(#[allow(missing_docs, reason = "described on its type")] $state(crate::$module::$request),)*
        }

        /// The one way out of the editor. As JSON, `area` names the variant and `type` the update within it.
        #[derive(Debug, Clone, serde::Serialize, ts_rs::TS)]
        #[serde(tag = "area", rename_all = "camelCase")]
        #[non_exhaustive]
        pub enum Update {
            /// Something that only the shell can do.
            Shell(crate::files::ShellUpdate),
            $(#[allow(missing_docs, reason = "described on its type")] $state(crate::$module::$update),)*
        }

        $(
            impl From<crate::$module::$request> for Request {
                fn from(request: crate::$module::$request) -> Self {
                    Self::$state(request)
                }
            }

            impl From<crate::$module::$update> for Update {
                fn from(update: crate::$module::$update) -> Self {
                    Self::$state(update)
                }
            }
        )*

        /// The state of every area.
        #[derive(Default)]
        pub(crate) struct Areas {
            $(pub(crate) $module: crate::$module::$state,)*
        }

        impl Areas {
            pub(crate) fn start(editor: &mut Editor) {
                $(crate::$module::$state::start(editor);)*
            }

            pub(crate) fn connect(editor: &mut Editor) {
                $(crate::$module::$state::connect(editor);)*
            }

            pub(crate) fn handle(editor: &mut Editor, request: Request) {
                match request {
                    Request::Action { key, argument } => drop(editor.run_action(&key, argument.as_deref())),
                    $(Request::$state(request) => crate::$module::$state::handle(editor, request),)*
                }
            }

            pub(crate) fn publish(editor: &mut Editor) {
                $(crate::$module::$state::publish(editor);)*
            }

            pub(crate) fn tick(editor: &mut Editor, now: std::time::Instant) -> Option<std::time::Instant> {
                [$(crate::$module::$state::tick(editor, now),)*].into_iter().flatten().min()
            }

            pub(crate) fn committed(editor: &mut Editor, commit: &crate::document::Commit) {
                $(crate::$module::$state::committed(editor, commit);)*
            }
        }
    };
}
pub(crate) use areas;

/// The last value sent of some view model, so that only a change is sent again.
#[derive(Debug)]
pub(crate) struct Sent<T>(Option<T>);

impl<T> Default for Sent<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T: PartialEq + Clone> Sent<T> {
    /// The value, if it differs from the one before.
    pub(crate) fn changed(&mut self, value: T) -> Option<T> {
        (self.0.as_ref() != Some(&value)).then(|| self.0.insert(value).clone())
    }
}
