//! Bringing things into the page in view: pictures, another diagram's cells, or XML as typed.

use base64::{Engine, engine::general_purpose::STANDARD};
use edgewise_codec::{Codec, Library, ReadError, morph};
use edgewise_display::Image;

use super::{Field, Prompt, Severity, Text};
use crate::{
    Editor,
    actions::{Action, Outcome},
    canvas::CanvasRequest,
    files::{PathDialog, messages::open_failed},
};

/// More than this is too much text for a field.
const MAX_CELLS_AS_XML: usize = 2000;

/// The message that names a kind of file, and its extensions.
type FileKind = (&'static str, &'static [&'static str]);
const PICTURES: FileKind = ("insert-image-files", &["png", "jpg", "jpeg", "gif", "webp", "bmp", "svg"]);
const DIAGRAMS: FileKind = ("import-files", &["drawio", "xml", "svg", "png"]);

/// Asks for a file, reads it on another thread, and puts what it holds on the page.
fn add<'a, T: Send + 'static>(
    editor: &'a mut Editor,
    key: &'static str,
    (kind, extensions): FileKind,
    read: fn(&[u8]) -> Result<T, ReadError>,
    place: fn(&mut Editor, T),
) -> &'a mut Action {
    editor.actions.add_simple(key, move |editor| {
        let title = Text::new(format!("{key}-title"));
        let dialog = PathDialog::open(editor.localize(&title)).filter(editor.localize(kind), extensions);
        editor.pick_path(dialog, move |editor, mut paths| {
            let Some(path) = paths.pop() else { return };
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            let storage = editor.storage();
            editor.jobs.spawn(
                title,
                move |_| read(&storage.read(&path)?),
                move |editor, content| match content {
                    Ok(content) => place(editor, content),
                    Err(error) => editor.report(Severity::Error, open_failed(&name, &error)),
                },
            );
        });
    })
}

fn import_first(editor: &mut Editor, pages: Library) {
    let count = pages.entries.len();
    let Some(first) = pages.entries.into_iter().next() else { return editor.toast("export-empty") };
    editor.insert(first.fragment);
    if count > 1 {
        editor.toast(Text::new("import-first-page").with("count", count));
    }
}

fn edit_xml(editor: &mut Editor, xml: String, problem: Option<Text>) {
    let prompt =
        Prompt::new("edit-diagram-title").field(Field::multiline("xml", "ui-canvas", xml).required());
    editor.ask_about_page(problem.into_iter().fold(prompt, Prompt::error), |editor, answer| {
        let xml = answer.text("xml");
        // A repair would drop what was mistyped, and here the user can put it right.
        let refusal = match Codec::default().decode(xml) {
            Ok(decoded) => match decoded.warnings.iter().find(|warning| warning.kind.is_loss()) {
                Some(warning) => warning.to_string(),
                None => {
                    return editor.edit_page(|page| morph(page.model, &decoded.value)).unwrap_or_default();
                }
            },
            Err(error) => error.to_string(),
        };
        edit_xml(editor, xml.into(), Some(Text::new("edit-diagram-refused").with("cause", refusal)));
    });
}

fn edit_diagram(editor: &mut Editor, _: Option<&str>) -> Outcome {
    let model = editor.page().model;
    if model.cell_count() > MAX_CELLS_AS_XML {
        return Err(Text::new("edit-diagram-too-large").with("limit", MAX_CELLS_AS_XML));
    }
    edit_xml(editor, Codec::default().encode(model), None);
    Ok(())
}

pub(super) fn register(editor: &mut Editor) {
    add(
        editor,
        "insert-image",
        PICTURES,
        |bytes| Ok(STANDARD.encode(bytes)),
        |editor, base64| editor.handle(CanvasRequest::PasteImage { base64, at: None }),
    );
    let replace = add(
        editor,
        "replace-image",
        PICTURES,
        |bytes| Ok(Image::from_bytes(bytes)),
        |editor, image| match image {
            Ok(image) => editor.replace_picture(&image),
            Err(_) => editor.report(Severity::Error, "error-not-a-picture"),
        },
    );
    replace.enabled(Editor::has_picture_selected);
    add(editor, "import", DIAGRAMS, Library::from_bytes, import_first);
    editor.actions.add("edit-diagram", edit_diagram);
}
