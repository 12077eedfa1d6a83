//! The `diff` command.

mod picture;
mod report;

use std::path::{Path, PathBuf};

use edgewise_codec::{Document, WarningKind, diff};

use crate::{
    convert::{open, print},
    failure::Failure,
};

#[derive(clap::Args)]
#[command(override_usage = "edgewise-cli diff [OPTIONS] <OLD> <NEW>")]
pub(crate) struct Args {
    /// The old and the new diagram, in any form
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Reports as JSON
    #[arg(long)]
    json: bool,
    /// Also draws the differences: the first page that differs as .png, .jpg or .svg, or all of them as .pdf or .html
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Draws this page of the new diagram, counted from 1
    #[arg(long, value_name = "N", requires = "output", value_parser = clap::value_parser!(u32).range(1..))]
    page: Option<u32>,
    /// Exits with status 1 if anything differs
    #[arg(long)]
    exit_code: bool,
    /// Takes the arguments that git gives to an external diff command
    #[arg(long)]
    git: bool,
}

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let (old, new) = match (&args.files[..], args.git) {
        ([old, new], false) => (old, new),
        ([name], true) => return print(format!("{} is not merged yet\n", name.display()).as_bytes()),
        ([name, old, _, _, new, _, _, renamed @ ..], true) => {
            let new_name = renamed.first().unwrap_or(name);
            print(format!("diff a/{} b/{}\n", name.display(), new_name.display()).as_bytes())?;
            (old, new)
        }
        (_, false) => return Err(Failure::Usage("diff takes two files: OLD and NEW".into())),
        (_, true) => return Err(Failure::Usage("--git takes the seven arguments that git gives".into())),
    };
    let (old, new) = rayon::join(|| open_version(old), || open_version(new));
    let (old, new) = match old.and_then(|old| Ok((old, new?))) {
        Ok(versions) => versions,
        // A failure would end git's whole log or diff.
        Err(Failure::Refused(why)) if args.git => {
            return print(format!("cannot compare: {why}\n").as_bytes());
        }
        Err(failure) => return Err(failure),
    };
    let differences = diff(&old, &new);
    if let Some(output) = &args.output {
        picture::draw(&old, &new, &differences, args.page, output)?;
    }
    print(if args.json { report::json(&differences) } else { report::text(&differences) }.as_bytes())?;
    if args.exit_code && !differences.is_empty() { Err(Failure::Reported) } else { Ok(()) }
}

/// An empty file, which git gives for a version that does not exist, has no pages.
pub(crate) fn open_version(path: &Path) -> Result<Document, Failure> {
    let is_absent =
        path == Path::new("/dev/null") || path.metadata().is_ok_and(|file| file.is_file() && file.len() == 0);
    if is_absent {
        return Ok(Document::from_pages(Vec::new()));
    }
    let mut loaded = open(path)?;
    if loaded.warnings.iter().any(|warning| warning.kind == WarningKind::EmptyFile) {
        loaded.document.pages.clear();
    }
    Ok(loaded.document)
}
