//! The export dialog, and Copy as Image.

use std::path::{Path, PathBuf};

use edgewise_display::DisplayList;

use super::{Answer, Choice, Field, Prompt, Severity, Text};
use crate::{
    Editor,
    exporting::{self, CpuRasterizer, Error, ExportError, Format, Options, Pages},
    files::{PathDialog, ShellUpdate, messages},
};

const FORMATS: [&str; 5] = ["png", "svg", "pdf", "jpg", "html"];
/// A copied picture has two pixels for each unit, so that it is sharp on any screen, unless a side would exceed this.
const COPIED_SIDE: f64 = 4096.0;

/// The values of the last export, to start the next with.
#[derive(Default)]
pub(super) struct Remembered(Option<Answer>);

pub(super) fn failure(error: Error) -> Text {
    match error {
        Error::Picture(ExportError::TooLarge { width, height, .. }) => {
            Text::new("export-too-large").with("width", width).with("height", height)
        }
        Error::Picture(ExportError::EmptyRegion) => "export-empty".into(),
        Error::Write { source, .. } => {
            Text::new("export-failed").with("cause", messages::write_failure(&source))
        }
        error => Text::new("export-failed").with("cause", error.to_string()),
    }
}

/// The field that says how much of the document to take, if there is a choice.
pub(super) fn scope_field(editor: &Editor, with_selection: bool) -> Option<Field> {
    let scopes = [
        ("page", true),
        ("selection", with_selection && !editor.page().selection.is_empty()),
        ("all", editor.file().pages.len() > 1),
    ];
    let offered = scopes.into_iter().filter(|scope| scope.1);
    let choices: Vec<_> =
        offered.map(|(key, _)| Choice::new(key, Text::new(format!("export-scope-{key}")))).collect();
    (choices.len() > 1).then(|| Field::choice("scope", "export-scope", choices))
}

fn ask(editor: &mut Editor) {
    let last = editor.areas.chrome.last_export.0.as_ref();
    let formats = FORMATS.map(|key| Choice::new(key, Text::new(format!("export-format-{key}"))));
    let fields = [
        Field::choice("format", "export-format", formats),
        Field::number("zoom", "export-zoom", 100.0).range(1.0, 10_000.0).required(),
        Field::number("border", "export-border", 10.0).range(0.0, 10_000.0).required(),
        Field::toggle("transparent", "export-transparent", false).only_when("format", &["png", "svg"]),
        Field::toggle("editable", "export-editable", false).only_when("format", &["png", "svg"]),
    ];
    let as_last = fields.map(|field| match (field.entry().0, last) {
        (name, Some(last)) if !last.text(&name).is_empty() => field.value(last.text(&name)),
        _ => field,
    });
    let prompt = Prompt::new("export-title").fields(scope_field(editor, true)).fields(as_last);
    editor.ask(prompt.accept("export-accept").cancel(), |editor, answer| {
        if answer.accepted() {
            choose_file(editor, options(editor, &answer));
            editor.areas.chrome.last_export.0 = Some(answer);
        }
    });
}

fn options(editor: &Editor, answer: &Answer) -> Options {
    let scope = answer.text("scope");
    let plain = Format::for_extension(answer.text("format")).unwrap_or(Format::Png);
    let editable = Format::for_extension(&format!("drawio.{}", plain.extension()));
    let format = editable.filter(|_| answer.flag("editable") && scope != "selection").unwrap_or(plain);
    let mut options = scoped(editor, format, scope);
    options.scale = answer.number("zoom").unwrap_or(100.0) / 100.0;
    options.border = answer.number("border").unwrap_or_default();
    options.transparent = answer.flag("transparent") && editable.is_some();
    options
}

fn scoped(editor: &Editor, format: Format, scope: &str) -> Options {
    let (page, mut options) = (editor.page(), Options::new(format));
    options.pages = if scope == "all" { Pages::All } else { Pages::One(editor.document().page_index()) };
    if scope == "selection" {
        options.cells = page.selection.cells().iter().map(|&cell| page.model[cell].id.to_string()).collect();
    }
    options.file_name = editor.document_name(editor.document().id);
    options
}

/// With nothing selected, it is the whole page.
fn copy_image(editor: &mut Editor) {
    let mut options = scoped(editor, Format::Png, "selection");
    (options.scale, options.border, options.max_side) = (2.0, 10.0, Some(COPIED_SIDE));
    let document = editor.file().snapshot();
    let draw = move |_: &_| exporting::to_bytes(&document, &options);
    editor.jobs.spawn("action-copy-image".into(), draw, |editor, outcome| match outcome {
        Ok(png) => {
            editor.send(ShellUpdate::WritePicture { png });
            editor.toast("copy-image-done");
        }
        Err(error) => editor.report(Severity::Error, failure(error)),
    });
}

fn choose_file(editor: &mut Editor, options: Options) {
    let (title, document) = (editor.localize("export-title"), editor.file().snapshot());
    let mut name = options.format.file_name(Path::new(&options.file_name));
    if name == options.file_name {
        name.insert_str(name.len() - options.format.extension().len() - 1, &format!(" ({title})"));
    }
    if !editor.storage().reaches_beside_a_pick() && options.paths(&document, Path::new(&name)).len() > 1 {
        return editor.pick_path(PathDialog::folder(title), move |editor, folders| {
            start(editor, document, options, folders[0].join(name));
        });
    }
    let endings = options.format.last_endings();
    let dialog = PathDialog::save(title, name).filter(endings[0].to_uppercase(), &endings);
    editor.pick_output(dialog, None, move |editor, path| {
        // Only the picked name has been checked, and not the numbered files.
        let files = options.paths(&document, &path);
        if !files.iter().all(|file| editor.may_write(file, None)) {
            return;
        }
        let taken = files.iter().filter(|file| **file != path && file.exists()).count();
        if taken == 0 {
            return start(editor, document, options, path);
        }
        let prompt = Prompt::new(Text::new("export-replace-title").with("count", taken));
        editor.ask(prompt.danger("replace", "ui-replace").cancel(), move |editor, answer| {
            if answer.button().is_some() {
                start(editor, document, options, path);
            }
        });
    });
}

fn start(editor: &mut Editor, document: edgewise_codec::Document, options: Options, path: PathBuf) {
    editor.start_export(path, move |path, progress| {
        exporting::export(&document, &options, path, &mut CpuRasterizer::default(), progress)
    });
}

impl Editor {
    /// Runs an export as a job, and tells the user how it went.
    pub(crate) fn start_export(
        &mut self,
        path: PathBuf,
        export: impl FnOnce(&Path, &dyn Fn(f64) -> bool) -> Result<exporting::Report, Error> + Send + 'static,
    ) {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let storage = self.storage();
        let work = move |progress: &crate::jobs::Progress| {
            let report = |done| {
                progress.set(done);
                !progress.is_cancelled()
            };
            storage.export(&path, |path| export(path, &report))
        };
        self.jobs.spawn(Text::new("export-running").with("name", &name), work, move |editor, outcome| {
            match outcome {
                Ok(report) => {
                    editor
                        .toast(Text::new("export-done").with("name", name).with("count", report.files.len()));
                    if !report.warnings.is_empty() {
                        editor.report(
                            Severity::Warning,
                            Text::new("export-placeholders").with("count", report.warnings.len()),
                        );
                    }
                }
                Err(error) => editor.report(Severity::Error, failure(error)),
            }
        });
    }
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("export", ask);
    // The shell cannot put a picture on a tablet's clipboard.
    if !cfg!(any(target_os = "android", target_os = "ios")) {
        let copy = editor.actions.add_simple("copy-image", copy_image);
        copy.enabled(|editor| editor.page().scene.bounds().is_some());
    }
}
