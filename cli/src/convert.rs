//! The `convert` command, and the opening and saving that other commands share.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
};

use edgewise_codec::{Carrier, Dialect, Document, Form, Loaded, WriteError};
use edgewise_editor::exporting::{self, Format, Options};

use crate::{failure::Failure, layout::graphs};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The diagram, in any form
    input: PathBuf,
    /// The file to write: .drawio, .xml, .svg, .png, .html or .drawiolib, with .gz if you like; - prints XML
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Keeps only this page, counted from 1
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    page: Option<u32>,
    /// Compresses every page [default: each page stays as it is]
    #[arg(long, conflicts_with_all = ["uncompressed", "maxgraph"])]
    compressed: bool,
    /// Writes every page as plain XML
    #[arg(long)]
    uncompressed: bool,
    /// Writes maxGraph's dialect, which holds one page and which draw.io cannot read
    #[arg(long)]
    maxgraph: bool,
    /// Writes a shape library with an entry for each page
    #[arg(long, conflicts_with = "maxgraph")]
    library: bool,
}

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let mut document = open(&args.input)?.document;
    if let Some(page) = args.page {
        let page = document.pages.swap_remove(page_index(page, document.pages.len())?);
        document.pages = vec![page];
    }
    set_form(&mut document, &args.output)?;
    if args.compressed || args.uncompressed {
        document.set_compressed(args.compressed);
    }
    if args.maxgraph {
        document.form.dialect = Dialect::MaxGraph;
    }
    if args.library {
        document.form.carrier = Carrier::Library;
    }
    write(&document, &args.output)
}

/// The index of a page that the user named by its number.
pub(crate) fn page_index(page: u32, count: usize) -> Result<usize, Failure> {
    let index = (page as usize).checked_sub(1).filter(|&index| index < count);
    index.ok_or_else(|| Failure::Refused(format!("there is no page {page}; the last is {count}")))
}

/// Opens a document and prints its warnings.
pub(crate) fn open(path: &Path) -> Result<Loaded, Failure> {
    if let Some(graph) = graphs::open(path)? {
        return Ok(Document::from_bytes(&graph.to_bytes()?)?);
    }
    let loaded =
        Document::open(path).map_err(|error| Failure::Refused(format!("{}: {error}", path.display())))?;
    for warning in &loaded.warnings {
        eprintln!("warning: {}: {warning}", path.display());
    }
    Ok(loaded)
}

/// Gives a document the form that a file's name implies. Pages stay compressed or not, as they are.
pub(crate) fn set_form(document: &mut Document, path: &Path) -> Result<(), Failure> {
    if matches!(Format::for_path(path), Some(Format::Jpeg | Format::Pdf)) {
        return Err(Failure::Usage(format!(
            "{} could not hold the diagram: use the export command for a picture",
            path.display()
        )));
    }
    let compressed = document.form.compressed;
    document.form = Form::for_path(path);
    document.form.compressed = compressed;
    Ok(())
}

/// Saves a document in its form, with a new picture of its first page if that form shows one.
pub(crate) fn write(document: &Document, path: &Path) -> Result<(), Failure> {
    if let Some(format) = edgewise_layout::exchange::Format::for_path(path) {
        return graphs::write(document, path, format);
    }
    let picture = match document.form.carrier {
        Carrier::Html => Some(exporting::to_bytes(document, &Options::new(Format::Svg))?),
        _ => exporting::carrier_picture(document, 0)?,
    };
    let bytes =
        picture.map_or_else(|| document.to_bytes(), |picture| document.to_bytes_with_picture(&picture));
    let bytes = bytes.map_err(|error| match error {
        WriteError::OnePageOnly(_) => Failure::Refused(format!("{error}: choose one with convert --page")),
        error => error.into(),
    })?;
    if path == Path::new("-") {
        return print(&bytes);
    }
    if let Some(backup) = document.save_bytes(path, &bytes)?.backup {
        eprintln!("note: the original is kept as {}", backup.display());
    }
    Ok(())
}

/// Writes to standard output. A reader that stops early, such as `head`, is no failure.
pub(crate) fn print(bytes: &[u8]) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
