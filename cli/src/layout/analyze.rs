//! The `analyze` command.

use std::path::PathBuf;

use edgewise_layout::{EdgeId, Facade, Filter, VertexId};
use edgewise_model::{CellKey, Model};
use serde_json::{Value, json};

use super::find_vertex;
use crate::{convert, failure::Failure};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The diagram, or a DOT, GraphML, GXL, CSV or Mermaid file
    input: PathBuf,
    #[command(subcommand)]
    question: Question,
    /// The page, counted from 1
    #[arg(long, global = true, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    page: u32,
    /// Follows edges against their direction too
    #[arg(long, global = true)]
    undirected: bool,
    /// What an edge costs: hops, length, label, or the name of an attribute
    #[arg(long, global = true, default_value = "hops")]
    cost: String,
}

#[derive(clap::Subcommand)]
enum Question {
    /// The cheapest path between two shapes
    Path {
        from: String,
        to: String,
        /// The most edges that it may have
        #[arg(long, value_name = "N")]
        max_hops: Option<usize>,
    },
    /// The cheapest edges that hold each component together
    SpanningTree,
    /// The parts that no edge joins
    Components,
    /// All that can be reached from a shape, nearest first
    Tree { root: String },
    /// The shapes that are one edge away
    Neighbours { id: String },
}

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let document = convert::open(&args.input)?.document;
    let model = &document.pages[convert::page_index(args.page, document.pages.len())?].model;
    let mut graph = Facade::new(model, &Filter::default());
    graph.directed = !args.undirected;
    let costs =
        graph.edges().map(|edge| cost(model, &graph, edge, &args.cost)).collect::<Result<Vec<_>, _>>()?;
    let find = |id: &str| find_vertex(model, &graph, id);
    let id = |cell: CellKey| Value::from(model[cell].id.as_str());
    let vertices =
        |list: &[VertexId]| list.iter().map(|&vertex| id(graph.vertex(vertex).cell)).collect::<Value>();
    let edges = |list: &[EdgeId]| list.iter().map(|&edge| id(graph.edge(edge).cell)).collect::<Value>();
    let answer = match &args.question {
        Question::Path { from, to, max_hops } => {
            let path = graph.shortest_path(find(from)?, find(to)?, *max_hops, |edge| costs[edge]);
            let path =
                path.ok_or_else(|| Failure::Refused(format!("no path leads from \"{from}\" to \"{to}\"")))?;
            json!({"vertices": vertices(&path.vertices), "edges": edges(&path.edges), "cost": path.cost})
        }
        Question::SpanningTree => {
            let tree = graph.minimum_spanning_tree(|edge| costs[edge]);
            json!({"edges": edges(&tree), "cost": tree.iter().map(|&edge| costs[edge]).sum::<f64>()})
        }
        Question::Components => {
            json!({"components": graph.components().iter().map(|part| vertices(part)).collect::<Value>()})
        }
        Question::Tree { root } => {
            let (reached, stems): (Vec<_>, Vec<_>) =
                graph.breadth_first(find(root)?).map(|visit| (visit.vertex, visit.edge)).unzip();
            json!({"vertices": vertices(&reached), "edges": edges(&stems.into_iter().flatten().collect::<Vec<_>>())})
        }
        Question::Neighbours { id } => {
            json!({"vertices": vertices(&graph.neighbours(find(id)?).collect::<Vec<_>>())})
        }
    };
    convert::print(format!("{answer}\n").as_bytes())
}

fn cost(model: &Model, graph: &Facade, edge: EdgeId, name: &str) -> Result<f64, Failure> {
    let cell = &model[graph.edge(edge).cell];
    let text = match name {
        "hops" => return Ok(1.0),
        "length" => return Ok(graph.length(edge)),
        "label" => cell.value.label(),
        _ => cell.value.attribute(name).unwrap_or_default(),
    };
    let cost = text.trim().parse().ok().filter(|cost| (0.0..f64::INFINITY).contains(cost));
    cost.ok_or_else(|| {
        Failure::Refused(format!("the {name} of edge \"{}\" is \"{text}\", not a number from 0 up", cell.id))
    })
}
