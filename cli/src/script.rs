//! The `script` command.

use std::path::PathBuf;

use edgewise_editor::{Config, Editor, Severity, host::Request};

use crate::{convert, failure::Failure};

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub(crate) struct Args {
    /// The diagram [default: a blank one]
    input: Option<PathBuf>,
    /// A Rhai script
    #[arg(short, long, value_name = "SCRIPT", group = "source")]
    file: Option<PathBuf>,
    /// A script's text
    #[arg(short, long, value_name = "TEXT", group = "source", allow_hyphen_values = true)]
    eval: Option<String>,
    /// The file to write, or - to print XML [default: nothing is saved]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// The page, counted from 1
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    page: u32,
    /// A plugin's folder, for its messages, shapes and connection rules
    #[arg(long, value_name = "FOLDER")]
    plugin: Vec<PathBuf>,
}

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let source = match &args.file {
        Some(file) => std::fs::read_to_string(file)
            .map_err(|error| Failure::Refused(format!("{}: {error}", file.display())))?,
        None => args.eval.clone().unwrap_or_default(),
    };
    let mut config = Config::default();
    config.locale = Some("en".into());
    let mut editor = Editor::new(config);
    if !args.plugin.iter().all(|folder| editor.load_plugin(folder)) {
        return Err(Failure::Refused(editor.console().into_iter().map(|entry| entry.text).collect()));
    }
    if let Some(input) = &args.input {
        editor.open_document(convert::open(input)?.document);
    }
    let page = convert::page_index(args.page, editor.file().pages.len())?;
    editor.handle(Request::action_with("show-page", &page.to_string()));

    let output = editor.run_script(&source);
    convert::print(output.lines.iter().flat_map(|line| [line, "\n"]).collect::<String>().as_bytes())?;
    let errors = print_console(&editor);
    if let Some(failure) = output.failure {
        return Err(Failure::Refused(failure));
    }
    if errors > 0 {
        return Err(Failure::Refused(format!("the script reported errors: {errors}")));
    }
    let Some(path) = &args.output else { return Ok(()) };
    let mut document = editor.file().snapshot();
    convert::set_form(&mut document, path)?;
    convert::write(&document, path)
}

/// Returns the number of errors.
fn print_console(editor: &Editor) -> usize {
    let entries = editor.console();
    for entry in &entries {
        let severity = match entry.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            _ => "note",
        };
        let place = entry.cell.as_ref().map(|id| format!("cell \"{id}\": ")).unwrap_or_default();
        eprintln!("{severity}: {place}{}", entry.text);
    }
    entries.iter().filter(|entry| entry.severity == Severity::Error).count()
}
