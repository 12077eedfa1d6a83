//! The list of areas, and the TypeScript form of what goes in and out.

use std::collections::BTreeMap;

use ts_rs::{TS, TypeVisitor};

use crate::{
    Editor,
    area::{Area, areas},
    files::ShellUpdate,
};

areas! {
    canvas: Canvas(CanvasRequest, CanvasUpdate),
    chrome: Chrome(ChromeRequest, ChromeUpdate),
    files: Files(FilesRequest, FilesUpdate),
    layouts: Layouts(LayoutsRequest, LayoutsUpdate),
    plugins: Plugins(PluginsRequest, PluginsUpdate),
    presenting: Presenting(PresentingRequest, PresentingUpdate),
}

impl Request {
    /// The request to run an action that takes no argument.
    pub fn action(key: &str) -> Self {
        Self::Action { key: key.into(), argument: None }
    }

    /// The request to run an action with an argument.
    pub fn action_with(key: &str, argument: &str) -> Self {
        Self::Action { key: key.into(), argument: Some(argument.into()) }
    }
}

impl From<ShellUpdate> for Update {
    fn from(update: ShellUpdate) -> Self {
        Self::Shell(update)
    }
}

/// A TypeScript module that declares [`Request`], [`Update`] and every type in them.
pub fn typescript() -> String {
    let config = ts_rs::Config::new().with_large_int("number");
    let mut declarations = Declarations { config, by_name: BTreeMap::new() };
    declarations.visit::<Request>();
    declarations.visit::<Update>();
    let head =
        "// Generated from the Rust types. To renew it, run the editor's tests with UPDATE_PROTOCOL=1.\n";
    declarations.by_name.into_values().fold(head.into(), |module, declaration| module + declaration.as_str())
}

struct Declarations {
    config: ts_rs::Config,
    by_name: BTreeMap<String, String>,
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if T::output_path().is_none() || self.by_name.contains_key(&T::ident(&self.config)) {
            return;
        }
        let declaration = format!("\n{}export {}\n", T::docs().unwrap_or_default(), T::decl(&self.config));
        self.by_name.insert(T::ident(&self.config), declaration);
        T::visit_dependencies(self);
    }
}
