//! The `merge` command.

use std::path::PathBuf;

use edgewise_codec::{Form, Side, merge_with};

use crate::{
    convert::{open, set_form, write},
    diff::open_version,
    failure::Failure,
};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The version that both sides started from; it may be an empty file
    base: PathBuf,
    /// Our version
    ours: PathBuf,
    /// Their version
    theirs: PathBuf,
    /// The file to write. OURS itself, or a name that implies no form, keeps the form of OURS
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Settles every conflict for one side, and exits with status 0
    #[arg(long, value_name = "SIDE")]
    prefer: Option<Preference>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Preference {
    Ours,
    Theirs,
}

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let (base, ours, theirs) = (open_version(&args.base)?, open(&args.ours)?, open(&args.theirs)?);
    let side = args.prefer.map(|preference| match preference {
        Preference::Ours => Side::Ours,
        Preference::Theirs => Side::Theirs,
    });
    let mut merged = merge_with(&base, &ours.document, &theirs.document, &|_| side);
    let is_xml = args.output.extension().is_some_and(|extension| extension == "drawio" || extension == "xml");
    if args.output != args.ours && (is_xml || Form::for_path(&args.output) != Form::default()) {
        set_form(&mut merged.document, &args.output)?;
    }
    write(&merged.document, &args.output)?;

    for conflict in &merged.conflicts {
        eprintln!("conflict: {conflict}");
    }
    let output = args.output.display();
    match merged.conflicts.len() {
        _ if ours.warnings.iter().chain(&theirs.warnings).any(|warning| warning.kind.is_loss()) => {
            Err(Failure::Refused(format!("part of one side could not be read, so check {output}")))
        }
        count @ 1.. if side.is_none() => Err(Failure::Refused(format!(
            "{count} conflict{}; the result keeps our values, and every cell that either side still uses",
            if count == 1 { "" } else { "s" }
        ))),
        _ => Ok(()),
    }
}
