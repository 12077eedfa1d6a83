//! The built-in layouts. Each works on a flat graph; groups and components are dealt with around them.

mod circle;
mod dodging;
mod forest;
mod grid;
mod hierarchical;
mod organic;
pub(crate) mod overlap;
mod packing;
mod parallel;
mod radial;
mod tree;

use crate::{Algorithm, Direction, EdgeShape, Error, Facade, Options, Progress, Routing, facade::Nesting};

/// The most edges that are routed around shapes without being asked for.
const MOST_ROUTED: usize = 2000;

/// Something that places vertices or routes edges. A function with the arguments of `run` is one.
pub trait Layout {
    /// Changes the working copy.
    fn run(&self, graph: &mut Facade, progress: Progress<'_>) -> Result<(), Error>;
}

impl<F: Fn(&mut Facade, Progress<'_>) -> Result<(), Error>> Layout for F {
    fn run(&self, graph: &mut Facade, progress: Progress<'_>) -> Result<(), Error> {
        self(graph, progress)
    }
}

/// Layouts that run one after another.
#[derive(Default)]
pub struct Sequence(Vec<Box<dyn Layout + Send>>);

impl Sequence {
    /// Built-in layouts that share their options.
    pub fn of(algorithms: &[Algorithm], options: Options) -> Self {
        algorithms
            .iter()
            .fold(Self::default(), |steps, &algorithm| steps.then(Arrangement { algorithm, options }))
    }

    /// This sequence with one more step.
    #[must_use]
    pub fn then(mut self, layout: impl Layout + Send + 'static) -> Self {
        self.0.push(Box::new(layout));
        self
    }
}

impl Layout for Sequence {
    fn run(&self, graph: &mut Facade, progress: Progress<'_>) -> Result<(), Error> {
        let mut steps = self.0.iter().enumerate();
        steps.try_for_each(|(index, step)| step.run(graph, progress.part(index..index + 1, self.0.len())))
    }
}

/// A built-in layout with its options. It runs group by group, and packs the parts that no edge joins.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Arrangement {
    /// The layout.
    pub algorithm: Algorithm,
    /// Its options.
    pub options: Options,
}

type Flat = fn(&mut Facade, &Options, Progress<'_>) -> Result<(), Error>;

impl Arrangement {
    /// A layout with the default options.
    pub fn new(algorithm: Algorithm) -> Self {
        Self { algorithm, options: Options::default() }
    }
}

impl Layout for Arrangement {
    fn run(&self, graph: &mut Facade, progress: Progress<'_>) -> Result<(), Error> {
        use Algorithm::*;
        let mut options = self.options.clamped();
        let orthogonal = graph.edges.iter().filter(|edge| edge.was_orthogonal).count();
        if (self.algorithm, options.edges) == (Hierarchical, EdgeShape::Auto)
            && orthogonal * 2 > graph.edges.len()
        {
            options.edges = EdgeShape::Orthogonal;
        }
        progress.report(0, 1)?;
        let flat: Flat = match self.algorithm {
            Hierarchical => hierarchical::run,
            Tree => tree::plain,
            CompactTree => tree::compact,
            RadialTree => radial::run,
            Organic => organic::by_stress,
            FastOrganic => organic::by_forces,
            SelfOrganizing => organic::by_map,
            Circle => circle::run,
            Grid => grid::grid,
            Stack => grid::stack,
            ParallelEdges => {
                parallel::fan_out(graph, options.spacing);
                return Ok(());
            }
            Route => return graph.route(&graph.edges().collect::<Vec<_>>(), progress),
        };
        let draws_edges = matches!(self.algorithm, Hierarchical | Tree | CompactTree);
        let siblings = |graph: &mut Facade, progress: Progress<'_>| {
            graph.reset_points(Routing::Straight);
            match self.algorithm {
                Grid | Stack => flat(graph, &options, progress)?,
                _ => packing::by_components(graph, flat, &options, progress)?,
            }
            if !draws_edges {
                parallel::fan_out(graph, options.spacing);
                if graph.len().max(graph.edges().len()) <= MOST_ROUTED
                    && !matches!(self.algorithm, Grid | Stack)
                {
                    dodging::bend_edges(graph);
                }
            }
            Ok(())
        };
        let flow = |graph: &mut Facade, direction: Direction, progress: Progress<'_>| {
            hierarchical::run(graph, &Options { direction, ..options }, progress)
        };
        let flow = (self.algorithm == Hierarchical).then_some(&flow as _);
        let nesting = Nesting { layout: &siblings, flow, spacing: options.spacing };
        let mut loose = graph.run_nested(&nesting, progress.part(0..9, 10))?;
        let is_direct = |edge: &crate::Edge| edge.routing == Routing::Straight && !edge.is_loop();
        let upright = match options.edges {
            EdgeShape::Orthogonal => true,
            EdgeShape::Auto => {
                matches!(self.algorithm, Tree | CompactTree | Grid | Stack)
                    && graph.edges().len() <= MOST_ROUTED
            }
            _ => false,
        };
        if upright {
            loose = graph.edges().filter(|&edge| is_direct(graph.edge(edge))).collect();
        } else if !draws_edges {
            loose.clear();
        }
        graph.route_along(&loose, draws_edges.then_some(options.direction), progress.part(9..10, 10))
    }
}
