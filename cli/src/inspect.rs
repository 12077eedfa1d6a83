//! The `inspect` command.

use std::{
    io::{self, BufWriter, Write},
    path::PathBuf,
};

use edgewise_model::{End, Model};
use edgewise_scene::{CellState, PageContext, Scene};
use serde::Serialize;

use crate::failure::Failure;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The diagram, in any form
    file: PathBuf,
    /// Prints JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report<'a> {
    warnings: Vec<String>,
    pages: Vec<PageReport<'a>>,
}

#[derive(Serialize)]
struct PageReport<'a> {
    page: usize,
    name: &'a str,
    cells: Vec<CellReport<'a>>,
}

#[derive(Serialize)]
struct CellReport<'a> {
    id: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
    label: String,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Place<'a> {
    Vertex { bounds: [Number; 4] },
    Edge { source: Option<&'a str>, target: Option<&'a str>, points: Vec<[Number; 2]> },
}

/// A coordinate to a hundredth of a unit. A whole one is written with no fraction.
#[derive(Serialize)]
struct Number(serde_json::Number);

impl From<f64> for Number {
    fn from(value: f64) -> Self {
        let value = (value * 100.0).round() / 100.0;
        let fraction = serde_json::Number::from_f64(value).filter(|_| value.fract() != 0.0);
        Self(fraction.unwrap_or_else(|| (value as i64).into()))
    }
}

impl<'a> CellReport<'a> {
    fn new(model: &'a Model, state: CellState) -> Self {
        let terminal = |end| model.terminal(state.cell(), end).map(|cell| model[cell].id.as_str());
        let place = if state.is_edge() {
            let points = state.points().iter().map(|point| [point.x.into(), point.y.into()]).collect();
            Place::Edge { source: terminal(End::Source), target: terminal(End::Target), points }
        } else {
            let bounds = state.bounds();
            Place::Vertex {
                bounds: [bounds.x0, bounds.y0, bounds.width(), bounds.height()].map(Number::from),
            }
        };
        Self { id: &model[state.cell()].id, place, label: state.plain_label() }
    }
}

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let loaded = crate::convert::open(&args.file)?;
    let mut report =
        Report { warnings: loaded.warnings.iter().map(ToString::to_string).collect(), pages: Vec::new() };
    let pages = &loaded.document.pages;
    for (number, page) in (1..).zip(pages) {
        let mut context = PageContext::new(&page.name, number, pages.len());
        context.set_file(&args.file, loaded.document.attributes.get("vars"));
        let scene = Scene::new(&page.model, context);
        for warning in scene.warnings() {
            let warning = format!("page {number}: {warning}");
            eprintln!("warning: {warning}");
            report.warnings.push(warning);
        }
        let cells = scene.states().map(|state| CellReport::new(&page.model, state)).collect();
        report.pages.push(PageReport { page: number, name: &page.name, cells });
    }
    match print(&report, args.json) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn print(report: &Report, as_json: bool) -> io::Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    if as_json {
        serde_json::to_writer(&mut out, report)?;
        writeln!(out)?;
    } else {
        report.pages.iter().try_for_each(|page| print_page(&mut out, page))?;
    }
    out.flush()
}

fn print_page(out: &mut impl Write, page: &PageReport) -> io::Result<()> {
    writeln!(out, "page {} {:?}: {} cells", page.page, page.name, page.cells.len())?;
    for CellReport { id, place, label } in &page.cells {
        let id = id.escape_debug();
        match place {
            Place::Vertex { bounds: [x, y, width, height] } => {
                writeln!(out, "  vertex {id} {label:?} at {},{} size {}x{}", x.0, y.0, width.0, height.0)?;
            }
            Place::Edge { source, target, points } => {
                let [source, target] = [source, target].map(|end| end.unwrap_or("(loose)").escape_debug());
                let route: Vec<_> = points.iter().map(|[x, y]| format!("{},{}", x.0, y.0)).collect();
                writeln!(out, "  edge {id} {label:?} from {source} to {target} along {}", route.join(" "))?;
            }
        }
    }
    Ok(())
}
