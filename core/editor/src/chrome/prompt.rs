//! Questions to the user, as dialogs or banners, described in Rust and drawn by one generic frontend component.

use std::collections::BTreeMap;

use serde::Serialize;
use ts_rs::TS;

use super::{
    Bundles, Text,
    field::{Field, FieldView},
};
use crate::{Editor, document::DocumentId};

const ACCEPT: &str = "accept";

/// A title, paragraphs, typed fields and buttons.
#[derive(Debug, Clone)]
#[must_use]
pub struct Prompt {
    title: Text,
    paragraphs: Vec<Text>,
    error: Option<Text>,
    fields: Vec<Field>,
    buttons: Vec<(Option<String>, Text, ButtonRole)>,
    extensible: bool,
    document: Option<DocumentId>,
}

/// How a button looks. Enter presses the primary one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum ButtonRole {
    Primary,
    Plain,
    Danger,
}

impl Prompt {
    /// A prompt with only a title.
    pub fn new(title: impl Into<Text>) -> Self {
        let (paragraphs, fields, buttons) = Default::default();
        Self {
            title: title.into(),
            paragraphs,
            error: None,
            fields,
            buttons,
            extensible: false,
            document: None,
        }
    }

    /// Adds a paragraph.
    pub fn text(mut self, paragraph: impl Into<Text>) -> Self {
        self.paragraphs.push(paragraph.into());
        self
    }

    /// Says what was wrong with the last answer.
    pub fn error(self, error: impl Into<Text>) -> Self {
        Self { error: Some(error.into()), ..self }
    }

    /// Adds a field.
    pub fn field(self, field: Field) -> Self {
        self.fields([field])
    }

    /// Adds fields.
    pub fn fields(mut self, fields: impl IntoIterator<Item = Field>) -> Self {
        self.fields.extend(fields);
        self
    }

    /// Lets the user add text fields with names of their own.
    pub fn extensible(self) -> Self {
        Self { extensible: true, ..self }
    }

    /// Makes a banner show only while this document does.
    pub(crate) fn about(self, document: DocumentId) -> Self {
        Self { document: Some(document), ..self }
    }

    /// Adds the primary button, whose name is `accept`.
    pub fn accept(self, label: impl Into<Text>) -> Self {
        self.with_button(Some(ACCEPT), label.into(), ButtonRole::Primary)
    }

    /// Adds a button that dismisses the prompt, as Escape does.
    pub fn cancel(self) -> Self {
        self.with_button(None, "ui-cancel".into(), ButtonRole::Plain)
    }

    /// Adds a button.
    pub fn button(self, name: &str, label: impl Into<Text>) -> Self {
        self.with_button(Some(name), label.into(), ButtonRole::Plain)
    }

    /// Adds a button that discards something.
    pub fn danger(self, name: &str, label: impl Into<Text>) -> Self {
        self.with_button(Some(name), label.into(), ButtonRole::Danger)
    }

    fn with_button(mut self, name: Option<&str>, label: Text, role: ButtonRole) -> Self {
        self.buttons.push((name.map(str::to_owned), label, role));
        self
    }
}

/// What the user pressed and entered.
#[derive(Debug, Clone, Default)]
pub struct Answer {
    button: Option<String>,
    values: Vec<(String, String)>,
}

impl Answer {
    /// The name of the button, or none if the prompt was dismissed.
    pub fn button(&self) -> Option<&str> {
        self.button.as_deref()
    }

    /// Whether the primary button was pressed.
    pub fn accepted(&self) -> bool {
        self.button() == Some(ACCEPT)
    }

    /// A field's value. It is empty if there is no such field.
    pub fn text(&self, name: &str) -> &str {
        self.values().find(|(field, _)| *field == name).map_or("", |(_, value)| value)
    }

    /// A number field's value, if it is a finite number.
    pub fn number(&self, name: &str) -> Option<f64> {
        self.text(name).trim().parse().ok().filter(|number: &f64| number.is_finite())
    }

    /// Whether a toggle is on.
    pub fn flag(&self, name: &str) -> bool {
        self.text(name) == "1"
    }

    /// Name and value of each field, with those that the user added and without those removed.
    pub fn values(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }
}

type Callback = Box<dyn FnOnce(&mut Editor, Answer) + Send>;

struct Pending {
    banner: Option<String>,
    prompt: Prompt,
    callback: Callback,
}

/// The prompts that wait for an answer, oldest first.
#[derive(Default)]
pub(super) struct Prompts {
    pending: BTreeMap<u32, Pending>,
    next_id: u32,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct ButtonView {
    name: Option<String>,
    label: String,
    role: ButtonRole,
}

/// A prompt in the user's language.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PromptView {
    /// What its answer must name.
    pub id: u32,
    /// Whether it is a strip over the canvas, and not a dialog.
    pub banner: bool,
    /// The title.
    pub title: String,
    paragraphs: Vec<String>,
    error: Option<String>,
    fields: Vec<FieldView>,
    buttons: Vec<ButtonView>,
    extensible: bool,
}

impl Prompts {
    fn push(&mut self, pending: Pending) {
        self.next_id += 1;
        self.pending.insert(self.next_id, pending);
    }

    pub(super) fn views(&self, bundles: &Bundles, active: DocumentId) -> Vec<PromptView> {
        let button = |(name, label, role): &(Option<String>, Text, ButtonRole)| ButtonView {
            name: name.clone(),
            label: bundles.localize(label),
            role: *role,
        };
        let view = |(&id, Pending { banner, prompt, .. }): (&u32, &Pending)| PromptView {
            id,
            banner: banner.is_some(),
            title: bundles.localize(&prompt.title),
            paragraphs: prompt.paragraphs.iter().map(|text| bundles.localize(text)).collect(),
            error: prompt.error.as_ref().map(|text| bundles.localize(text)),
            fields: prompt.fields.iter().map(|field| field.view(bundles)).collect(),
            buttons: prompt.buttons.iter().map(button).collect(),
            extensible: prompt.extensible,
        };
        self.pending
            .iter()
            .filter(|(_, pending)| pending.prompt.document.is_none_or(|id| id == active))
            .map(view)
            .collect()
    }
}

impl Editor {
    /// Shows a dialog, after any that are already waiting, and calls back with the answer.
    pub(crate) fn ask(&mut self, prompt: Prompt, then: impl FnOnce(&mut Editor, Answer) + Send + 'static) {
        self.areas.chrome.prompts.push(Pending { banner: None, prompt, callback: Box::new(then) });
    }

    /// Shows a strip over the canvas, in place of any with the same id, and calls back with the answer.
    pub(crate) fn banner(
        &mut self,
        id: &str,
        prompt: Prompt,
        then: impl FnOnce(&mut Editor, Answer) + Send + 'static,
    ) {
        self.dismiss_banner(id);
        self.areas.chrome.prompts.push(Pending {
            banner: Some(id.to_owned()),
            prompt,
            callback: Box::new(then),
        });
    }

    /// Takes a banner away without calling back.
    pub(crate) fn dismiss_banner(&mut self, id: &str) {
        self.areas.chrome.prompts.pending.retain(|_, pending| pending.banner.as_deref() != Some(id));
    }

    pub(crate) fn dismiss_banners_about(&mut self, document: DocumentId) {
        self.areas.chrome.prompts.pending.retain(|_, pending| pending.prompt.document != Some(document));
    }

    /// The dialogs and banners that wait for an answer, oldest first.
    #[doc(hidden)]
    pub fn prompts(&self) -> Vec<PromptView> {
        self.areas.chrome.prompts.views(&self.areas.chrome.bundles, self.document().id)
    }

    /// Answers a prompt. With no `values`, its fields keep their initial ones.
    #[doc(hidden)]
    pub fn answer(&mut self, id: u32, button: Option<&str>, values: Option<Vec<(String, String)>>) {
        let Some(Pending { prompt, callback, .. }) = self.areas.chrome.prompts.pending.remove(&id) else {
            return;
        };
        let values = values.unwrap_or_else(|| prompt.fields.iter().map(Field::entry).collect());
        callback(self, Answer { button: button.map(str::to_owned), values });
    }
}
