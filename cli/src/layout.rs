//! The `layout` command.

pub(crate) mod analyze;
pub(crate) mod graphs;

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use edgewise_layout::{
    Algorithm, Direction, EdgeShape, Facade, Filter, Layout, Options, Placement, Progress, Sequence,
    UnknownName,
};
use edgewise_model::{CellKey, Model, Point};
use indicatif::ProgressBar;

use crate::{convert, failure::Failure};

const PROGRESS_STEPS: u64 = 1000;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The diagram, or a DOT, GraphML, GXL, CSV or Mermaid file
    input: PathBuf,
    /// The file to write; - prints XML
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// The layout, or several with commas to run in turn
    #[arg(short, long, value_name = "NAME", value_delimiter = ',', default_value = "hierarchical",
        value_parser = one_of(Algorithm::ALL, Algorithm::name))]
    algorithm: Vec<Algorithm>,
    /// Where edges point [default: down, or what a graph file says]
    #[arg(long, value_parser = one_of(Direction::ALL, Direction::name))]
    direction: Option<Direction>,
    /// How edges are drawn
    #[arg(long, default_value_t = Options::default().edges, value_parser = one_of(EdgeShape::ALL, EdgeShape::name))]
    edges: EdgeShape,
    /// The room between neighbouring shapes
    #[arg(long, value_name = "UNITS", default_value_t = Options::default().spacing, value_parser = distance)]
    spacing: f64,
    /// The room between levels, and the free length of organic edges
    #[arg(long, value_name = "UNITS", default_value_t = Options::default().level_spacing, value_parser = distance)]
    level_spacing: f64,
    /// The columns of a grid [default: about square]
    #[arg(long, value_name = "N")]
    columns: Option<usize>,
    /// The same seed gives the same result
    #[arg(long, value_name = "N", default_value_t = Options::default().seed)]
    seed: u64,
    /// Lays out only this page, counted from 1 [default: all]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    page: Option<u32>,
    /// Lays out only these cells and what is in them
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    cells: Vec<String>,
    /// Where trees start
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    roots: Vec<String>,
    /// Leaves shapes that have no edge where they are
    #[arg(long)]
    connected_only: bool,
    /// Snaps shapes to a grid of this size
    #[arg(long, value_name = "UNITS", value_parser = distance)]
    grid: Option<f64>,
    /// Moves the result's top left corner here [default: where the old one was]
    #[arg(long, value_name = "X,Y", value_parser = point, allow_hyphen_values = true)]
    origin: Option<Point>,
}

fn one_of<T>(all: &[T], name: fn(T) -> &'static str) -> impl TypedValueParser<Value = T> + use<T>
where
    T: Copy + Send + Sync + std::str::FromStr<Err = UnknownName> + 'static,
{
    PossibleValuesParser::new(all.iter().copied().map(name)).try_map(|name| name.parse::<T>())
}

fn distance(text: &str) -> Result<f64, String> {
    let value = text.parse().ok().filter(|value| (0.0..=Options::MAX_SPACING).contains(value));
    value.ok_or_else(|| format!("expected a number from 0 to {}", Options::MAX_SPACING))
}

fn point(text: &str) -> Result<Point, &'static str> {
    let number = |text: &str| text.trim().parse().ok().filter(|value: &f64| value.abs() < 1e9);
    text.split_once(',')
        .and_then(|(x, y)| Some(Point::new(number(x)?, number(y)?)))
        .ok_or("expected two numbers, as in 40,40")
}

fn find(model: &Model, id: &str) -> Result<CellKey, Failure> {
    model.find(id).ok_or_else(|| edgewise_model::Error::UnknownId(id.into()).into())
}

fn find_vertex(model: &Model, graph: &Facade, id: &str) -> Result<usize, Failure> {
    graph
        .find(find(model, id)?)
        .ok_or_else(|| Failure::Refused(format!("cell \"{id}\" is not a visible shape")))
}

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let (mut options, mut placement) = (Options::default(), Placement::default());
    (placement.grid, placement.origin) = (args.grid, args.origin);
    let places_all = args.cells.is_empty()
        && !args.connected_only
        && !matches!(args.algorithm[0], Algorithm::Route | Algorithm::ParallelEdges);
    let mut document = match places_all.then(|| graphs::read(&args.input)).transpose()?.flatten() {
        Some(imported) => {
            options.direction = imported.arrangement.options.direction;
            graphs::document(imported)
        }
        None => convert::open(&args.input)?.document,
    };
    options.direction = args.direction.unwrap_or(options.direction);
    (options.edges, options.spacing, options.level_spacing) = (args.edges, args.spacing, args.level_spacing);
    (options.columns, options.seed) = (args.columns.unwrap_or_default(), args.seed);
    convert::set_form(&mut document, &args.output)?;

    let chosen = args.page.map(|page| convert::page_index(page, document.pages.len())).transpose()?;
    let pages = chosen.map_or(0..document.pages.len(), |index| index..index + 1);
    let bar = ProgressBar::new(PROGRESS_STEPS);
    let report = |fraction: f32| {
        bar.set_position((fraction * PROGRESS_STEPS as f32) as u64);
        true
    };
    for (done, page) in document.pages[pages.clone()].iter_mut().enumerate() {
        let mut graph = working_copy(&page.model, args)?;
        Sequence::of(&args.algorithm, options)
            .run(&mut graph, Progress::new(&report).part(done..done + 1, pages.len()))?;
        graph.apply(&mut page.model, placement);
    }
    bar.finish_and_clear();
    convert::write(&document, &args.output)
}

fn working_copy(model: &Model, args: &Args) -> Result<Facade, Failure> {
    let cells = args.cells.iter().map(|id| find(model, id)).collect::<Result<Vec<_>, _>>()?;
    let mut filter = if cells.is_empty() { Filter::default() } else { Filter::only(cells) };
    filter.unconnected = !args.connected_only;
    let mut graph = Facade::new(model, &filter);
    graph.roots = args.roots.iter().map(|id| find_vertex(model, &graph, id)).collect::<Result<_, _>>()?;
    Ok(graph)
}
