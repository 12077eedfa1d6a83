//! Importing and exporting the files of other graph tools.

use std::path::{Path, PathBuf};

use edgewise_codec::{Document, Page};
use edgewise_layout::{
    Facade, Filter, Progress,
    exchange::{self, Fault, Format, Imported, ReadError},
};
use edgewise_model::Error;
use kurbo::Vec2;

use super::running::{layout_failure, reporter};
use crate::{
    Editor,
    chrome::{Choice, Field, Prompt, Severity, Text},
    document::PageMut,
    files::{PathDialog, file_name, messages},
};

/// The distance of an imported graph from what the page has already.
const GAP: f64 = 80.0;

/// The names of formats, which are the same in every language.
const FORMATS: [(Format, &str); 5] = [
    (Format::Mermaid, "Mermaid"),
    (Format::Dot, "Graphviz DOT"),
    (Format::Csv, "CSV"),
    (Format::GraphMl, "GraphML"),
    (Format::Gxl, "GXL"),
];

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("import-graph", |editor| {
        let extensions: Vec<_> = Format::ALL.iter().flat_map(|format| format.extensions()).copied().collect();
        let dialog = PathDialog::open(editor.localize("graph-import-title"))
            .filter(editor.localize("graph-files"), &extensions);
        editor
            .pick_path(dialog, |editor, paths| paths.into_iter().for_each(|path| editor.import_graph(path)));
    });
    editor.actions.add_simple("insert-graph", |editor| {
        ask_for_text(editor, Format::Mermaid, "flowchart TD\n  A --> B\n", None)
    });
    editor.actions.add_simple("export-graph", |editor| {
        let prompt =
            Prompt::new("graph-export-title").field(format_field(&FORMATS[1..])).accept("graph-export");
        editor.ask(prompt.cancel(), |editor, answer| {
            if let Some(format) = Format::for_extension(answer.text("format")).filter(|_| answer.accepted()) {
                export(editor, format);
            }
        });
    });
}

fn format_field(formats: &[(Format, &str)]) -> Field {
    let choices =
        formats.iter().map(|&(format, name)| Choice::new(format.extensions()[0], Text::literal(name)));
    Field::choice("format", "graph-format", choices)
}

fn ask_for_text(editor: &mut Editor, format: Format, text: &str, error: Option<Text>) {
    let fields = [
        format_field(&FORMATS).value(format.extensions()[0]),
        Field::multiline("text", "graph-text", text).required(),
    ];
    let prompt = Prompt::new("graph-insert-title").fields(fields).accept("graph-insert").cancel();
    editor.ask(error.into_iter().fold(prompt, Prompt::error), |editor, answer| {
        let Some(format) = Format::for_extension(answer.text("format")).filter(|_| answer.accepted()) else {
            return;
        };
        let name = editor.localize("graph-text");
        match exchange::read(answer.text("text").as_bytes(), format) {
            Ok(imported) => import(editor, name, add_to_page, || Ok(imported)),
            Err(error) => ask_for_text(editor, format, answer.text("text"), Some(refusal(&name, &error))),
        }
    });
}

impl Editor {
    /// Adds the graph in a DOT, GraphML, GXL, CSV or Mermaid file to the page, beside what is there.
    pub(crate) fn import_graph(&mut self, path: PathBuf) {
        self.read_graph(path, add_to_page);
    }

    /// Shows the graph in such a file as a new document.
    pub(crate) fn open_graph(&mut self, path: PathBuf) {
        self.read_graph(path, |editor, imported| {
            let page = Page::new(Page::fresh_id(), editor.localize("first-page-name"), imported.model);
            editor.open_imported(Document::from_pages(vec![page]));
        });
    }

    fn read_graph(&mut self, path: PathBuf, show: fn(&mut Editor, Imported)) {
        let storage = self.storage();
        import(self, file_name(&path), show, move || {
            let name = file_name(&path);
            let format = Format::for_path(&path)
                .ok_or_else(|| Text::new("graph-unknown-format").with("name", &name))?;
            let bytes = storage.read(&path).map_err(|error| messages::open_failed(&name, &error))?;
            exchange::read(&bytes, format).map_err(|error| refusal(&name, &error))
        });
    }
}

fn add_to_page(editor: &mut Editor, imported: Imported) {
    editor.interrupt();
    if editor.edit_page(|page| add_beside(page, &imported)).is_some() {
        editor.run_action("fit-selection", None);
    }
}

fn import(
    editor: &mut Editor,
    name: String,
    show: fn(&mut Editor, Imported),
    read: impl FnOnce() -> Result<Imported, Text> + Send + 'static,
) {
    let work = move |job: &crate::jobs::Progress| {
        let mut imported = read()?;
        imported.arrange(Progress::new(&reporter(job))).map_err(layout_failure)?;
        Ok::<_, Text>(imported)
    };
    editor.jobs.spawn(Text::new("graph-importing").with("name", &name), work, move |editor, result| {
        let imported = match result {
            Ok(imported) if imported.model.cell_count() > 2 => imported,
            Ok(_) => return editor.report(Severity::Error, Text::new("graph-empty").with("name", name)),
            Err(message) => return editor.report(Severity::Error, message),
        };
        if let Some(line) = imported.guessed_encoding {
            let warning = Text::new("graph-guessed-encoding").with("name", name).with("line", line);
            editor.toast(warning.clone());
            editor.report(Severity::Warning, warning);
        }
        show(editor, imported);
    });
}

fn add_beside(page: &mut PageMut, Imported { model, .. }: &Imported) -> Result<(), Error> {
    let bounds = |model| Facade::new(model, &Filter::default()).graph_bounds();
    let beside = bounds(page.model)
        .zip(bounds(model))
        .map(|(old, new)| Vec2::new(old.x1 + GAP - new.x0, old.y0 - new.y0));
    let tops: Vec<_> = model.layers().flat_map(|layer| model.children(layer)).collect();
    let mut fragment = model.extract(&model.subtrees(&tops));
    for top in fragment.cells.iter_mut().filter(|cell| cell.parent.is_none()) {
        top.cell
            .geometry
            .iter_mut()
            .for_each(|geometry| geometry.translate(beside.unwrap_or_default().round()));
    }
    let layer = page.view().layer();
    page.selection.set(page.model.add_fragment(layer, fragment)?);
    Ok(())
}

fn export(editor: &mut Editor, format: Format) {
    let (name, extension) = (editor.document_name(editor.document().id), format.extensions()[0]);
    let suggested = Path::new(&name).with_extension(extension).to_string_lossy().into_owned();
    let dialog = PathDialog::save(editor.localize("graph-export-title"), suggested)
        .filter(extension.to_uppercase(), format.extensions());
    editor.pick_output(dialog, None, move |editor, path| {
        let model = editor.page().model.snapshot();
        let (name, storage) = (file_name(&path), editor.storage());
        let work = move |_: &crate::jobs::Progress| {
            storage.write(&path, exchange::write(&model, format).unwrap_or_default().as_bytes())
        };
        editor.jobs.spawn(Text::new("graph-exporting").with("name", &name), work, |editor, result| {
            match result {
                Ok(()) => editor.toast(Text::new("graph-exported").with("name", name)),
                Err(reason) => {
                    let failure = Text::new("graph-export-failed").with("name", name).with("reason", reason);
                    editor.report(Severity::Error, failure);
                }
            }
        });
    });
}

fn refusal(name: &str, error: &ReadError) -> Text {
    let fault = match &error.fault {
        Fault::Unexpected(text) => Text::new("graph-unexpected").with("text", text),
        Fault::Unclosed(text) => Text::new("graph-unclosed").with("text", text),
        Fault::Truncated => Text::new("graph-truncated"),
        Fault::NotThisFormat(format) => Text::new("graph-not-this-format").with("text", *format),
        Fault::Missing(name) => Text::new("graph-missing").with("text", *name),
        Fault::NotANumber(text) => Text::new("graph-not-a-number").with("text", text),
        Fault::DuplicateId(id) => Text::new("graph-duplicate-id").with("text", id),
        Fault::NoHeader => Text::new("graph-no-header"),
        Fault::TooManyValues => Text::new("graph-too-many-values"),
        Fault::TooDeep(limit) => Text::new("graph-too-deep").with("count", *limit),
        Fault::TooManyEdges(limit) => Text::new("graph-too-many-edges").with("count", *limit),
        other => Text::literal(other.to_string()),
    };
    Text::new("graph-refused").with("name", name).with("line", error.line).with("fault", fault)
}
