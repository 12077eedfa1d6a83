//! Typed fields, as prompts and the format panel show them. Every value travels as text.

use serde::Serialize;
use ts_rs::TS;

use super::{Bundles, Text};

/// One value to enter.
#[derive(Debug, Clone)]
#[must_use]
pub struct Field {
    name: String,
    label: Text,
    kind: FieldKind,
    value: String,
    choices: Vec<Choice>,
    range: Option<(f64, f64)>,
    required: bool,
    removable: bool,
    condition: Option<(String, Vec<String>)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum FieldKind {
    Text,
    Multiline,
    Number,
    Toggle,
    Color,
    Date,
    Choice,
    List,
}

/// One of the values that a field offers.
#[derive(Debug, Clone)]
#[must_use]
pub struct Choice {
    value: String,
    label: Text,
    detail: Option<Text>,
    picture: Option<String>,
}

impl Choice {
    /// A value and how it is shown.
    pub fn new(value: impl Into<String>, label: impl Into<Text>) -> Self {
        Self { value: value.into(), label: label.into(), detail: None, picture: None }
    }

    /// Adds a second line, which a list shows.
    pub fn detail(self, detail: impl Into<Text>) -> Self {
        Self { detail: Some(detail.into()), ..self }
    }

    /// Adds a picture as a `data:` URL. A list of pictures is shown as a gallery.
    pub fn picture(self, url: impl Into<String>) -> Self {
        Self { picture: Some(url.into()), ..self }
    }
}

impl Field {
    fn new(kind: FieldKind, name: &str, label: Text, value: String) -> Self {
        let (choices, range, required, removable, condition) = Default::default();
        Self { name: name.to_owned(), label, kind, value, choices, range, required, removable, condition }
    }

    /// One line of text.
    pub fn text(name: &str, label: impl Into<Text>, value: impl Into<String>) -> Self {
        Self::new(FieldKind::Text, name, label.into(), value.into())
    }

    /// Several lines of text.
    pub fn multiline(name: &str, label: impl Into<Text>, value: impl Into<String>) -> Self {
        Self::new(FieldKind::Multiline, name, label.into(), value.into())
    }

    /// A number.
    pub fn number(name: &str, label: impl Into<Text>, value: f64) -> Self {
        Self::new(FieldKind::Number, name, label.into(), value.to_string())
    }

    /// On or off, which travel as `1` and `0`.
    pub fn toggle(name: &str, label: impl Into<Text>, on: bool) -> Self {
        Self::new(FieldKind::Toggle, name, label.into(), u8::from(on).to_string())
    }

    /// A colour as `#rrggbb`, or `none`.
    pub fn color(name: &str, label: impl Into<Text>, value: impl Into<String>) -> Self {
        Self::new(FieldKind::Color, name, label.into(), value.into())
    }

    /// A day as `YYYY-MM-DD`.
    pub fn date(name: &str, label: impl Into<Text>, value: impl Into<String>) -> Self {
        Self::new(FieldKind::Date, name, label.into(), value.into())
    }

    /// One of some values, in a drop-down. The first is chosen unless [`value`](Self::value) says otherwise.
    pub fn choice(name: &str, label: impl Into<Text>, choices: impl IntoIterator<Item = Choice>) -> Self {
        let choices: Vec<_> = choices.into_iter().collect();
        let first = choices.first().map(|choice| choice.value.clone()).unwrap_or_default();
        Self { choices, ..Self::new(FieldKind::Choice, name, label.into(), first) }
    }

    /// As [`choice`](Self::choice), with all values in view.
    pub fn list(name: &str, label: impl Into<Text>, choices: impl IntoIterator<Item = Choice>) -> Self {
        Self { kind: FieldKind::List, ..Self::choice(name, label, choices) }
    }

    /// Sets the initial value.
    pub fn value(self, value: impl Into<String>) -> Self {
        Self { value: value.into(), ..self }
    }

    /// Limits a number.
    pub fn range(self, min: f64, max: f64) -> Self {
        Self { range: Some((min, max)), ..self }
    }

    /// Refuses an empty value.
    pub fn required(self) -> Self {
        Self { required: true, ..self }
    }

    /// Lets the user take the field out of the answer.
    pub fn removable(self) -> Self {
        Self { removable: true, ..self }
    }

    /// Shows the field only while another has one of these values.
    pub fn only_when(self, other: &str, values: &[&str]) -> Self {
        Self {
            condition: Some((other.to_owned(), values.iter().map(|&value| value.into()).collect())),
            ..self
        }
    }

    pub(super) fn entry(&self) -> (String, String) {
        (self.name.clone(), self.value.clone())
    }

    pub(super) fn view(&self, bundles: &Bundles) -> FieldView {
        let choice = |choice: &Choice| ChoiceView {
            value: choice.value.clone(),
            label: bundles.localize(&choice.label),
            detail: choice.detail.as_ref().map(|text| bundles.localize(text)),
            picture: choice.picture.clone(),
        };
        FieldView {
            name: self.name.clone(),
            label: bundles.localize(&self.label),
            kind: self.kind,
            value: self.value.clone(),
            choices: self.choices.iter().map(choice).collect(),
            range: self.range,
            required: self.required,
            removable: self.removable,
            condition: self.condition.clone(),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct ChoiceView {
    value: String,
    label: String,
    detail: Option<String>,
    picture: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct FieldView {
    name: String,
    label: String,
    kind: FieldKind,
    value: String,
    choices: Vec<ChoiceView>,
    range: Option<(f64, f64)>,
    required: bool,
    removable: bool,
    condition: Option<(String, Vec<String>)>,
}
