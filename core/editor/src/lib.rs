//! Documents, tools and actions of Edgewise, with no window.
//!
//! Other programs can use [`exporting`] to draw documents, and an [`Editor`] to run scripts and plugins on them.
//!
//! ```
//! use edgewise_editor::exporting::{self, Format, Options};
//! use edgewise_editor::{Config, Editor};
//!
//! let mut editor = Editor::new(Config::default());
//! editor.open_document(edgewise_codec::Document::new());
//! let output = editor.run_script(r#"add_vertex("Hello", 0, 0, 80, 40); vertices().len()"#);
//! assert_eq!(output.lines, ["1"]);
//!
//! let svg = exporting::to_bytes(editor.file(), &Options::new(Format::Svg))?;
//! assert!(String::from_utf8(svg)?.contains("Hello"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod actions;
mod area;
mod canvas;
mod chrome;
mod document;
mod editor;
pub mod exporting;
mod files;
mod jobs;
mod layouts;
mod plugins;
mod presenting;
mod protocol;

pub use chrome::{ConsoleEntry, Severity};
pub use editor::{Config, Editor};
pub use plugins::ScriptOutput;
pub(crate) use {
    document::{Page, Selection},
    protocol::{Request, Update},
};

/// What the shell, the command line and the tests drive an [`Editor`] with. This is not API, and nor are the
/// editor's hidden methods: any release may change them.
///
/// An editor takes `Request`s and answers with `Update`s and a frame to draw. Its host runs this loop: `handle` each
/// waiting request, call `tick`, pass on `take_updates`, draw `frame` if it `needs_redraw`, then sleep until the next
/// request, the time that `tick` gave, or a call of the waker.
#[doc(hidden)]
pub mod host {
    pub use crate::{canvas::*, chrome::*, document::*, files::*, plugins::*, presenting::*, protocol::*};
}

/// Runs the Rust examples of the manual, whose crates all meet here.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/library-layout.md")]
#[doc = include_str!("../../../docs/shapes.md")]
struct Manual;
