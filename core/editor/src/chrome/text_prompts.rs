//! Dialogs that change one piece of text: a page's name, or a cell's style, font, link or tooltip.

use edgewise_display::DisplayList;
use edgewise_model::{CellKey, Model, Value};

use super::{Field, Prompt, Text};
use crate::Editor;

const FIELD: &str = "text";

impl Editor {
    /// Asks about the page in view, and calls back if the answer is to accept and that page is still there.
    pub(crate) fn ask_about_page(
        &mut self,
        prompt: Prompt,
        then: impl FnOnce(&mut Editor, super::Answer) + Send + 'static,
    ) {
        let shown = self.page().scene.identity();
        self.ask(prompt.accept("ui-apply").cancel(), move |editor, answer| {
            // The file may have been reloaded meanwhile, and then a key would name another cell.
            if answer.accepted() && editor.page().scene.identity() == shown {
                then(editor, answer);
            }
        });
    }
}

/// Asks for a text, starting from that of the first selected cell, and gives it to all of them.
fn add(
    editor: &mut Editor,
    key: &'static str,
    field: fn(&Model, CellKey) -> Field,
    write: fn(&mut Model, CellKey, &str),
) {
    let ask = move |editor: &mut Editor| {
        let page = editor.page();
        let cells = page.selection.cells().to_vec();
        let prompt = Prompt::new(Text::new(format!("{key}-title"))).field(field(page.model, cells[0]));
        editor.ask_about_page(prompt, move |editor, answer| {
            editor.edit_page(|page| {
                cells.into_iter().for_each(|cell| write(page.model, cell, answer.text(FIELD).trim()));
                Ok(())
            });
        });
    };
    editor.actions.add_simple(key, ask).enabled(|editor| !editor.page().selection.is_empty());
}

fn attribute<'a>(model: &'a Model, cell: CellKey, name: &str) -> &'a str {
    model[cell].value.attribute(name).unwrap_or_default()
}

fn set_attribute(model: &mut Model, cell: CellKey, name: &str, text: &str) {
    if attribute(model, cell, name) != text {
        let mut object = model[cell].value.to_object().with(name, text);
        if text.is_empty() {
            object.attributes.remove(name);
        }
        model.set_value(cell, Value::from(object));
    }
}

fn other_font(editor: &mut Editor) {
    let page = editor.page();
    let font = page.model[page.selection.cells()[0]].style.get("fontFamily").unwrap_or_default();
    let prompt = Prompt::new("ui-font").text("other-font-text").field(Field::text(FIELD, "ui-name", font));
    editor.ask_about_page(prompt, |editor, answer| {
        // A semicolon would start another entry of the style.
        let font = answer.text(FIELD).trim().replace(';', ",");
        editor.run_action("set-style", Some(&format!("fontFamily={font}")));
    });
}

pub(super) fn register(editor: &mut Editor) {
    add(
        editor,
        "edit-style",
        |model, cell| Field::multiline(FIELD, "ui-style", model[cell].style.as_str().replace(';', ";\n")),
        |model, cell, text| {
            let entries = text.split([';', '\n']).map(str::trim).filter(|entry| !entry.is_empty());
            // A leading semicolon means "no default style".
            let start = if text.starts_with(';') { ";" } else { "" };
            model.set_style(cell, entries.fold(start.to_owned(), |style, entry| style + entry + ";"));
        },
    );
    add(
        editor,
        "edit-link",
        |model, cell| Field::text(FIELD, "ui-link", attribute(model, cell, "link")),
        |model, cell, text| set_attribute(model, cell, "link", text),
    );
    add(
        editor,
        "edit-tooltip",
        |model, cell| Field::multiline(FIELD, "ui-text", attribute(model, cell, "tooltip")),
        |model, cell, text| set_attribute(model, cell, "tooltip", text),
    );
    editor
        .actions
        .add_simple("link-to-page", |editor| {
            let pages = editor.file().pages.iter();
            let choices = pages.map(|page| {
                super::Choice::new(format!("data:page/id,{}", page.id), Text::literal(&page.name))
            });
            let cells = editor.page().selection.cells().to_vec();
            let prompt = Prompt::new("edit-link-title").field(Field::list(FIELD, "ui-page", choices));
            editor.ask_about_page(prompt, move |editor, answer| {
                cells.into_iter().for_each(|cell| {
                    set_attribute(editor.page_mut().model, cell, "link", answer.text(FIELD))
                });
            });
        })
        .enabled(|editor| !editor.page().selection.is_empty() && editor.file().pages.len() > 1);
    editor.actions.add_simple("other-font", other_font).enabled(|editor| !editor.page().selection.is_empty());
    editor.actions.add_simple("name-page", |editor| {
        let index = editor.document().page_index();
        let field = Field::text(FIELD, "ui-name", &editor.file().pages[index].name).required();
        editor.ask_about_page(Prompt::new("name-page-title").field(field), move |editor, answer| {
            editor.run_action("rename-page", Some(&format!("{index}:{}", answer.text(FIELD))));
        });
    });
}
