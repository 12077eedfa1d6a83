//! The welcome diagram, and diagrams to start from.

use edgewise_codec::Document;
use edgewise_model::{Extra, Fragment, Model, Options};

use super::{Choice, Field, Prompt, Text, description::Part, prototype::Builder, thumbnail::thumbnail};
use crate::{Editor, actions::bad_argument};

const WELCOME: &str = "welcome";
const PICTURE: [u32; 2] = [360, 220];

fn templates(editor: &Editor) -> impl Iterator<Item = &Part> {
    editor.areas.chrome.config.description().listed("templates", "template")
}

fn model(editor: &Editor, template: &Part) -> Model {
    let chrome = &editor.areas.chrome;
    let builder = Builder::new(chrome.config.description(), &chrome.bundles, Fragment::blank_page());
    Model::from_fragment(builder.add(template, Some(1)).finish(), Extra::default(), Options::default())
        .expect("the cells of a description form a tree under the layer")
}

fn document(editor: &Editor, key: &str) -> Option<Document> {
    let template = templates(editor).find(|template| template.key() == key)?;
    let mut document = Document::new();
    let page = &mut document.pages[0];
    let attributes = page.model.properties().clone();
    page.model = model(editor, template);
    page.model.set_properties(attributes);
    page.model.clear_history();
    page.name = editor.localize(Text::new(template.message()));
    Some(document)
}

fn choose(editor: &mut Editor) {
    let offered = templates(editor).filter(|template| template.key() != WELCOME);
    let models: Vec<_> = offered
        .map(|template| (Choice::new(template.key(), Text::new(template.message())), model(editor, template)))
        .collect();
    let pictured =
        |(choice, model): (Choice, Model)| choice.picture(thumbnail(&model, PICTURE).unwrap_or_default());
    let draw = move |_: &_| models.into_iter().map(pictured).collect::<Vec<_>>();
    editor.jobs.spawn("templates-title".into(), draw, |editor, choices| {
        let prompt =
            Prompt::new("templates-title").field(Field::list("template", "templates-title", choices));
        editor.ask(prompt.accept("templates-create").cancel(), |editor, answer| {
            if answer.accepted() {
                editor.run_action("template", Some(answer.text("template")));
            }
        });
    });
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("new-from-template", choose);
    editor.actions.add("template", |editor, key| {
        editor.open_untitled(key.and_then(|key| document(editor, key)).ok_or_else(|| bad_argument(key))?);
        Ok(())
    });
}

impl Editor {
    /// What is shown when the app starts with no file.
    #[doc(hidden)]
    pub fn welcome_document(&self) -> Document {
        document(self, WELCOME).unwrap_or_default()
    }
}
