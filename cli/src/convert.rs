//! The `convert` command, and the opening and saving that other commands share.

use std::path::{Path, PathBuf};

use edgewise_codec::{Dialect, Document, Form, Loaded};

use crate::failure::Failure;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The diagram, in any form
    input: PathBuf,
    /// The file to write
    #[arg(short, long)]
    output: PathBuf,
    /// Writes maxGraph's dialect
    #[arg(long)]
    maxgraph: bool,
}

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let mut document = open(&args.input)?.document;
    let compressed = document.form.compressed;
    document.form = Form::for_path(&args.output);
    document.form.compressed = compressed;
    if args.maxgraph {
        document.form.dialect = Dialect::MaxGraph;
    }
    document.save(&args.output)?;
    Ok(())
}

/// Opens a document and prints its warnings.
pub(crate) fn open(path: &Path) -> Result<Loaded, Failure> {
    let loaded =
        Document::open(path).map_err(|error| Failure::Refused(format!("{}: {error}", path.display())))?;
    for warning in &loaded.warnings {
        eprintln!("warning: {}: {warning}", path.display());
    }
    Ok(loaded)
}
