//! The dialog that edits a cell's user object, with the typed fields of its cell type.

use edgewise_display::text::plain_text;
use edgewise_model::{CellKey, Element, Value};

use super::{Answer, Choice, Field, Prompt, Text, description::Part, prototype::as_markup};
use crate::Editor;

/// The attribute of a user object that names its `cell-type` in the UI description.
pub(crate) const TYPE: &str = "cellType";
const LABEL: &str = "label";
/// Attributes that the file format gives a meaning of its own, and the dialog leaves alone.
const RESERVED: [&str; 3] = ["id", "placeholders", TYPE];

fn cell_type<'a>(description: &'a Part, key: &str) -> Option<&'a Part> {
    description.listed("cell-types", "cell-type").find(|cell_type| cell_type.key() == key)
}

fn schema<'a>(editor: &'a Editor, value: &Value) -> Option<&'a Part> {
    cell_type(editor.areas.chrome.config.description(), value.attribute(TYPE)?)
}

/// A value as a user object of a cell type, with the default of each property.
pub(super) fn with_defaults(description: &Part, value: &Value, key: &str) -> Value {
    let properties = cell_type(description, key).into_iter().flat_map(|schema| schema.named("property"));
    let defaults =
        properties.filter_map(|property| Some((property.key(), property.attributes.get("default")?)));
    defaults.fold(value.to_object().with(TYPE, key), |object, (name, value)| object.with(name, value)).into()
}

fn words(editor: &Editor, part: &Part) -> Text {
    Text::literal(editor.areas.chrome.bundles.message(&part.message()).unwrap_or_else(|| part.key().into()))
}

fn range(property: &Part) -> (f64, f64) {
    (property.number("min").unwrap_or(f64::MIN), property.number("max").unwrap_or(f64::MAX))
}

fn typed_field(editor: &Editor, property: &Part, value: &str) -> Field {
    let (name, label, (min, max)) = (property.key(), words(editor, property), range(property));
    let field = match property.attributes.get("type") {
        Some("multiline") => Field::multiline(name, label, value),
        Some("number" | "integer") => Field::number(name, label, 0.0).value(value).range(min, max),
        Some("boolean") => Field::toggle(name, label, matches!(value, "1" | "true")),
        Some("color") => Field::color(name, label, value),
        Some("date") => Field::date(name, label, value),
        Some("choice") => {
            let choices =
                property.named("option").map(|option| Choice::new(option.key(), words(editor, option)));
            Field::choice(name, label, choices).value(value)
        }
        _ => Field::text(name, label, value),
    };
    if property.flag("required") { field.required() } else { field }
}

fn fits(property: &Part, value: &str) -> bool {
    let (min, max) = range(property);
    let number = value.parse::<f64>().ok().filter(|number| (min..=max).contains(number));
    match property.attributes.get("type") {
        _ if value.trim().is_empty() => !property.flag("required"),
        Some("number") => number.is_some(),
        Some("integer") => number.is_some_and(|number| number.fract() == 0.0),
        Some("choice") => property.named("option").any(|option| option.key() == value),
        _ => true,
    }
}

/// Whether XML can hold an attribute of this name.
pub(crate) fn is_name(name: &str) -> bool {
    let is_letter = |c: char| c == '_' || c.is_ascii_alphabetic() || (c >= 'À' && c.is_alphabetic());
    name.starts_with(is_letter)
        && name.chars().all(|c| is_letter(c) || c.is_ascii_digit() || "-.".contains(c))
}

fn problem(editor: &Editor, old: &Value, answer: &Answer) -> Option<Text> {
    let is_bad = |name: &str| RESERVED.contains(&name) || (old.attribute(name).is_none() && !is_name(name));
    if let Some((name, _)) = answer.values().find(|(name, _)| is_bad(name)) {
        return Some(Text::new("properties-bad-name").with("name", name));
    }
    let wrong = schema(editor, old)?
        .named("property")
        .find(|property| !fits(property, answer.text(property.key())))?;
    Some(Text::new("properties-bad-value").with("name", words(editor, wrong)))
}

/// The dialog for the values as the cell has them, or as they were typed before being refused.
fn prompt(editor: &Editor, schema: Option<&Part>, values: &Element) -> Prompt {
    let value = |name: &str| values.attributes.get(name).unwrap_or_default();
    let typed: Vec<_> = schema.iter().flat_map(|schema| schema.named("property")).collect();
    let is_typed = |name: &str| typed.iter().any(|property| property.key() == name);
    let label = values.attributes.get(LABEL).filter(|_| !is_typed(LABEL));
    let free = values
        .attributes
        .iter()
        .filter(|&(name, _)| name != LABEL && !RESERVED.contains(&name) && !is_typed(name));
    let text = |name: &str, label: Text, value: &str| {
        if value.contains('\n') {
            Field::multiline(name, label, value)
        } else {
            Field::text(name, label, value)
        }
    };
    Prompt::new(schema.map_or_else(|| "properties-title".into(), |schema| words(editor, schema)))
        .fields(label.map(|label| text(LABEL, "properties-label".into(), label)))
        .fields(typed.iter().map(|property| typed_field(editor, property, value(property.key()))))
        .fields(free.map(|(name, value)| text(name, Text::literal(name), value).removable()))
        .extensible()
}

fn edited(old: &Value, answer: &Answer, label: Option<String>) -> Value {
    let mut object = old.to_object();
    let is_kept = |name: &str| {
        name == LABEL || RESERVED.contains(&name) || answer.values().any(|(kept, _)| kept == name)
    };
    object.attributes = object.attributes.iter().filter(|(name, _)| is_kept(name)).collect();
    answer
        .values()
        .filter(|(name, _)| *name != LABEL)
        .for_each(|(name, value)| object.attributes.set(name, value));
    let label = label.unwrap_or_else(|| old.label().to_owned());
    let is_bare = object.attributes.iter().all(|(name, _)| name == LABEL) && object.children.is_empty();
    if is_bare && !matches!(old, Value::Object(_)) { label.into() } else { object.with(LABEL, &label).into() }
}

fn ask(editor: &mut Editor, cell: CellKey, refused: Option<(Answer, Text)>) {
    let page = editor.page();
    let old = page.model[cell].value.clone();
    let state = page.scene.state(cell);
    let is_html = state.is_some_and(|state| state.style_value("html") == Some("1"));
    let plain = if is_html { plain_text(old.label()) } else { old.label().to_owned() };
    let mut values = old.to_object().with(LABEL, &plain);
    if let Some((answer, _)) = &refused {
        values.attributes = answer.values().collect();
    }
    if state.is_none() {
        values.attributes.remove(LABEL);
    }
    let mut dialog = prompt(editor, schema(editor, &old), &values);
    if let Some((_, problem)) = refused {
        dialog = dialog.error(problem);
    }
    editor.ask_about_page(dialog, move |editor, answer| {
        if let Some(problem) = problem(editor, &old, &answer) {
            return ask(editor, cell, Some((answer, problem)));
        }
        // An untouched label keeps its formatting.
        let typed = answer.values().find(|&(name, label)| name == LABEL && label != plain);
        let label = typed.map(|(_, label)| if is_html { as_markup(label) } else { label.into() });
        editor.page_mut().model.set_value(cell, edited(&old, &answer, label));
    });
}

pub(super) fn register(editor: &mut Editor) {
    let edit = editor.actions.add_simple("edit-data", |editor| {
        let page = editor.page();
        ask(editor, page.selection.single().unwrap_or(page.model.root()), None);
    });
    edit.enabled(|editor| editor.page().selection.len() <= 1);
}

impl Editor {
    /// Opens the property dialog if the cell's type asks for it in place of the label field.
    pub(crate) fn edit_in_dialog(&mut self, cell: CellKey) -> bool {
        let wanted = schema(self, &self.page().model[cell].value).is_some_and(|schema| schema.flag("dialog"));
        if wanted {
            ask(self, cell, None);
        }
        wanted
    }
}
