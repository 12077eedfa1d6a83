//! Layouts, routing and graph analysis for scripts.

use std::{
    str::FromStr,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use edgewise_layout::{
    Algorithm, Facade, Filter, Layout, Options, Placement, Progress, Sequence, UnknownName, VertexId,
};
use rhai::{Array, Dynamic, Engine, FnPtr, Map, NativeCallContext};

use super::{
    Fallible, Session,
    cell::{Handle, coordinate},
    page::cell_keys,
    refuse,
};
use crate::{chrome::Text, layouts::layout_failure};

pub(super) fn register(engine: &mut Engine, session: &Session, stop: &Arc<AtomicBool>) {
    let [(plain, stops), (detailed, also_stops)] = [(); 2].map(|()| (session.clone(), stop.clone()));
    let [path, costed_path, tree, costed_tree, parts, reach] = [(); 6].map(|()| session.clone());
    engine
        .register_fn("layout", move |names: &str| plain.layout(names, Map::new(), &stops))
        .register_fn("layout", move |names: &str, options: Map| detailed.layout(names, options, &also_stops))
        .register_fn("shortest_path", move |context: NativeCallContext, from: Handle, to: Handle| {
            path.shortest_path(&context, [from, to], Map::new())
        })
        .register_fn(
            "shortest_path",
            move |context: NativeCallContext, from: Handle, to: Handle, options: Map| {
                costed_path.shortest_path(&context, [from, to], options)
            },
        )
        .register_fn("spanning_tree", move |context: NativeCallContext| tree.spanning_tree(&context, None))
        .register_fn("spanning_tree", move |context: NativeCallContext, cost: FnPtr| {
            costed_tree.spanning_tree(&context, Some(cost))
        })
        .register_fn("components", move || -> Array {
            let graph = parts.graph(&Filter::default());
            graph.components().into_iter().map(|part| parts.vertices(&graph, part).into()).collect()
        })
        .register_fn("reachable", move |from: Handle| -> Fallible<Array> {
            let graph = reach.graph(&Filter::default());
            Ok(reach.vertices(&graph, graph.breadth_first(vertex(&graph, &from)?).map(|visit| visit.vertex)))
        });
}

fn vertex(graph: &Facade, cell: &Handle) -> Fallible<VertexId> {
    graph.find(cell.key).map_or_else(|| refuse("script-not-a-vertex"), Ok)
}

fn unknown<T>(name: &str, choices: &str) -> Fallible<T> {
    refuse(Text::new("script-unknown-choice").with("name", name).with("choices", choices))
}

fn named<T: FromStr<Err = UnknownName>>(name: &str) -> Fallible<T> {
    name.trim().parse().or_else(|error: UnknownName| unknown(&error.name, &error.choices.join(", ")))
}

impl Session {
    fn graph(&self, filter: &Filter) -> Facade {
        Facade::new(&self.lock().model, filter)
    }

    fn vertices(&self, graph: &Facade, vertices: impl IntoIterator<Item = VertexId>) -> Array {
        vertices.into_iter().map(|vertex| self.handle(graph.vertex(vertex).cell)).collect()
    }

    fn layout(&self, names: &str, given: Map, stop: &AtomicBool) -> Fallible<()> {
        let algorithms = names.split(',').map(named).collect::<Fallible<Vec<Algorithm>>>()?;
        let (mut options, mut filter, mut placement, mut roots) =
            (Options::default(), Filter::default(), Placement::default(), Vec::new());
        for (name, value) in given {
            match name.as_str() {
                "direction" => options.direction = named(&value.to_string())?,
                "edges" => options.edges = named(&value.to_string())?,
                "spacing" => options.spacing = coordinate(&value)?,
                "level_spacing" => options.level_spacing = coordinate(&value)?,
                "columns" => options.columns = coordinate(&value)? as usize,
                "seed" => options.seed = coordinate(&value)? as u64,
                "grid" => placement.grid = Some(coordinate(&value)?),
                "cells" => filter.only = Some(cell_keys(value)?),
                "roots" => roots = cell_keys(value)?,
                other => {
                    return unknown(
                        other,
                        "direction, edges, spacing, level_spacing, columns, seed, grid, cells, roots",
                    );
                }
            }
        }
        let mut graph = self.graph(&filter);
        graph.roots = roots.into_iter().filter_map(|root| graph.find(root)).collect();
        let outcome =
            Sequence::of(&algorithms, options).run(&mut graph, Progress::new(&|_| !stop.load(Relaxed)));
        outcome.or_else(|error| refuse(layout_failure(error)))?;
        graph.apply(&mut self.lock().model, placement);
        Ok(())
    }

    /// What the script's function says of each edge.
    fn costs(&self, context: &NativeCallContext, graph: &Facade, cost: &FnPtr) -> Fallible<Vec<f64>> {
        let ask =
            |edge| coordinate(&cost.call_within_context(context, (self.handle(graph.edge(edge).cell),))?);
        graph.edges().map(ask).collect()
    }

    /// The vertices and edges in turn, or `()`.
    fn shortest_path(
        &self,
        context: &NativeCallContext,
        [from, to]: [Handle; 2],
        options: Map,
    ) -> Fallible<Dynamic> {
        let mut graph = self.graph(&Filter::default());
        let (mut costs, mut max_hops) = (vec![1.0; graph.edges().len()], None);
        for (name, value) in options {
            match name.as_str() {
                "directed" => graph.directed = value.as_bool().unwrap_or(true),
                "max_hops" => max_hops = Some(coordinate(&value)? as usize),
                "cost" if let Some(cost) = value.clone().try_cast::<FnPtr>() => {
                    costs = self.costs(context, &graph, &cost)?
                }
                other => return unknown(other, "directed, max_hops, cost: |edge| …"),
            }
        }
        let path =
            graph.shortest_path(vertex(&graph, &from)?, vertex(&graph, &to)?, max_hops, |edge| costs[edge]);
        Ok(path.map_or(Dynamic::UNIT, |path| {
            let steps = path
                .edges
                .iter()
                .zip(&path.vertices[1..])
                .flat_map(|(&edge, &next)| [graph.edge(edge).cell, graph.vertex(next).cell]);
            let cells = [graph.vertex(path.vertices[0]).cell].into_iter().chain(steps);
            cells.map(|cell| self.handle(cell)).collect::<Array>().into()
        }))
    }

    fn spanning_tree(&self, context: &NativeCallContext, cost: Option<FnPtr>) -> Fallible<Array> {
        let graph = self.graph(&Filter::default());
        let costs = cost.map(|cost| self.costs(context, &graph, &cost)).transpose()?;
        let edges = graph.minimum_spanning_tree(|edge| {
            costs.as_ref().map_or_else(|| graph.length(edge), |costs| costs[edge])
        });
        Ok(edges.into_iter().map(|edge| self.handle(graph.edge(edge).cell)).collect())
    }
}
