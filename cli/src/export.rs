//! The `export` command.

mod arguments;
mod backend;

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

pub(crate) use arguments::Args;
use backend::Backend;
use edgewise_editor::exporting::{self, Format, Options};
use indicatif::{ProgressBar, ProgressStyle};

use crate::failure::Failure;

const STEPS_PER_FILE: u64 = 1000;

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let into_folder =
        args.files.len() > 1 || args.output.is_dir() || args.output.to_string_lossy().ends_with(['/', '\\']);
    let format = match (args.format, Format::for_path(&args.output)) {
        (Some(format), _) => format,
        (None, Some(format)) if !into_folder => format,
        (None, None) if into_folder => Format::Png,
        (None, Some(_)) => {
            return Err(Failure::Usage("for several files, name a folder with -o and use --format".into()));
        }
        (None, None) => {
            let name = args.output.display();
            return Err(Failure::Usage(format!(
                "cannot tell the format of {name}: use one of {}",
                arguments::FORMATS
            )));
        }
    };
    let mut batch = Batch {
        options: args.options(format),
        backend: Backend::start(args.backend, format.has_pixels()),
        bar: ProgressBar::new(args.files.len() as u64 * STEPS_PER_FILE),
        taken: args.files.iter().map(|file| resolved(file)).collect(),
    };
    if let Ok(style) = ProgressStyle::with_template("{bar:30} {percent:>3}% {wide_msg}") {
        batch.bar.set_style(style);
    }
    if into_folder {
        let cannot =
            |error| Failure::Refused(format!("cannot make the folder {}: {error}", args.output.display()));
        fs::create_dir_all(&args.output).map_err(cannot)?;
    }

    let mut failures = Vec::new();
    for (done, file) in (0..).zip(&args.files) {
        let output = if into_folder { args.output.join(format.file_name(file)) } else { args.output.clone() };
        failures.extend(batch.export(file, &output, done * STEPS_PER_FILE).err());
    }
    batch.bar.finish_and_clear();
    let failed = failures.len();
    if args.files.len() == 1 || failed == 0 {
        return failures.pop().map_or(Ok(()), Err);
    }
    for failure in failures {
        failure.report();
    }
    Err(Failure::Refused(format!("{failed} of {} files were not exported", args.files.len())))
}

struct Batch {
    options: Options,
    backend: Backend,
    /// It shows only on a terminal.
    bar: ProgressBar,
    /// The inputs and earlier outputs, which must not be overwritten.
    taken: HashSet<PathBuf>,
}

impl Batch {
    fn export(&mut self, file: &Path, output: &Path, first_step: u64) -> Result<(), Failure> {
        let refused = |why: String| Failure::Refused(format!("{}: {why}", file.display()));
        self.options.file_name = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
        self.bar.set_message(self.options.file_name.clone());
        self.bar.set_position(first_step);
        let document = self.bar.suspend(|| crate::convert::open(file))?.document;
        if let Some(path) =
            self.options.paths(&document, output).iter().find(|it| self.taken.contains(&resolved(it)))
        {
            return Err(refused(format!(
                "{} is an input or an earlier output of this command",
                path.display()
            )));
        }
        let progress = |fraction: f64| {
            self.bar.set_position(first_step + (fraction * STEPS_PER_FILE as f64) as u64);
            true
        };
        let report = exporting::export(&document, &self.options, output, &mut self.backend, &progress)
            .map_err(|error| refused(error.to_string()))?;
        for warning in &report.warnings {
            self.bar.suspend(|| eprintln!("warning: {}: {warning}", file.display()));
        }
        self.taken.extend(report.files.iter().map(|file| resolved(file)));
        Ok(())
    }
}

fn resolved(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}
