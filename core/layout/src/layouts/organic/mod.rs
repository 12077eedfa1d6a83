//! Organic layouts. Each finds points for a bare network; they are then turned, scaled and freed of overlaps.

mod forces;
mod map;
mod quadtree;
mod stress;

use kurbo::{Affine, Vec2};

use super::overlap;
use crate::{Error, Facade, Options, Progress};

/// Past this size, the layouts that look at all pairs hand over to the multilevel one.
const MOST_PAIRWISE: usize = 1500;

/// An undirected graph with no loops and no double edges.
struct Network {
    starts: Vec<usize>,
    targets: Vec<u32>,
}

impl Network {
    fn new(count: usize, links: impl Iterator<Item = (usize, usize)>) -> Self {
        let both_ways =
            links.filter(|(a, b)| a != b).flat_map(|(a, b)| [(a as u32, b as u32), (b as u32, a as u32)]);
        let mut links: Vec<_> = both_ways.collect();
        links.sort_unstable();
        links.dedup();
        let starts = (0..=count).map(|node| links.partition_point(|link| (link.0 as usize) < node)).collect();
        Self { starts, targets: links.into_iter().map(|link| link.1).collect() }
    }

    fn of(graph: &Facade) -> Self {
        Self::new(graph.len(), graph.edges.iter().map(|edge| (edge.source, edge.target)))
    }

    fn len(&self) -> usize {
        self.starts.len() - 1
    }

    fn neighbours(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.targets[self.starts[node]..self.starts[node + 1]].iter().map(|&other| other as usize)
    }

    /// Each link once.
    fn links(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        (0..self.len()).flat_map(|a| self.neighbours(a).filter(move |&b| a < b).map(move |b| (a, b)))
    }

    /// The nodes within `most` links of a start, nearest first, with their distances.
    fn around(&self, start: usize, most: usize) -> Vec<(usize, usize)> {
        let (mut seen, mut found, mut next) = (vec![false; self.len()], vec![(start, 0)], 0);
        seen[start] = true;
        while let Some(&(node, hops)) = found.get(next).filter(|found| found.1 < most) {
            let fresh = self.neighbours(node).filter(|&other| !std::mem::replace(&mut seen[other], true));
            found.extend(fresh.map(|other| (other, hops + 1)));
            next += 1;
        }
        found
    }

    fn mean_length(&self, points: &[Vec2]) -> f64 {
        let total: f64 = self.links().map(|(a, b)| (points[a] - points[b]).length()).sum();
        if total > 0.0 { 2.0 * total / self.targets.len() as f64 } else { 1.0 }
    }
}

type Embedding = fn(&Network, u64, Progress<'_>) -> Result<Vec<Vec2>, Error>;

pub(super) fn by_stress(graph: &mut Facade, options: &Options, progress: Progress<'_>) -> Result<(), Error> {
    place(graph, if graph.len() <= MOST_PAIRWISE { stress::embed } else { forces::embed }, options, progress)
}

pub(super) fn by_forces(graph: &mut Facade, options: &Options, progress: Progress<'_>) -> Result<(), Error> {
    place(graph, forces::embed, options, progress)
}

pub(super) fn by_map(graph: &mut Facade, options: &Options, progress: Progress<'_>) -> Result<(), Error> {
    place(graph, if graph.len() <= MOST_PAIRWISE { map::embed } else { forces::embed }, options, progress)
}

fn place(
    graph: &mut Facade,
    embed: Embedding,
    options: &Options,
    progress: Progress<'_>,
) -> Result<(), Error> {
    let network = Network::of(graph);
    let points = embed(&network, options.seed, progress.part(0..9, 10))?;
    let sizes = graph.vertices.iter().map(|vertex| vertex.bounds.size());
    let mean_side =
        sizes.map(|size| (size.width * 2.0 + size.height) / 3.0).sum::<f64>() / graph.len() as f64;
    let label =
        graph.edges.iter().map(|edge| edge.label.width).sum::<f64>() / graph.edges.len().max(1) as f64;
    let for_edges = (mean_side * 1.25 + options.level_spacing + label) / network.mean_length(&points);
    let for_room = (mean_side + options.spacing) / usual_gap(&points);
    let transform = Affine::scale(for_room.clamp(for_edges, (for_edges * 1e3).max(1.0)))
        * Affine::rotate(-main_axis(&points));
    points
        .iter()
        .enumerate()
        .for_each(|(vertex, point)| graph.set_center(vertex, transform * point.to_point()));
    progress.report(9, 10)?;
    overlap::remove(graph, options.spacing / 2.0);
    Ok(())
}

/// A distance to the nearest other point that most points have.
fn usual_gap(points: &[Vec2]) -> f64 {
    let tree = rstar::RTree::bulk_load(points.iter().map(|point| [point.x, point.y]).collect());
    let gap =
        |point: &Vec2| Some(tree.nearest_neighbor_iter_with_distance_2([point.x, point.y]).nth(1)?.1.sqrt());
    let mut gaps: Vec<_> = points.iter().step_by(points.len() / 1000 + 1).filter_map(gap).collect();
    gaps.sort_by(f64::total_cmp);
    gaps.get(gaps.len() / 3).map_or(1.0, |gap| gap.max(1e-9))
}

/// The angle along which the points spread most, or 0 if they spread about evenly.
fn main_axis(points: &[Vec2]) -> f64 {
    let middle = points.iter().copied().sum::<Vec2>() / points.len() as f64;
    let spokes = points.iter().map(|&point| point - middle);
    let doubled: Vec2 =
        spokes.clone().map(|at| Vec2::new(at.x * at.x - at.y * at.y, 2.0 * at.x * at.y)).sum();
    if doubled.length() > 0.15 * spokes.map(Vec2::hypot2).sum::<f64>() { doubled.atan2() / 2.0 } else { 0.0 }
}

fn random_point(random: &mut fastrand::Rng) -> Vec2 {
    Vec2::new(random.f64() - 0.5, random.f64() - 0.5)
}
