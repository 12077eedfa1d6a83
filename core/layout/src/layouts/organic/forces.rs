//! The multilevel spring and charge model. Neighbours are merged until few nodes remain; those are placed by
//! stress; and each finer level starts from the one before and needs few steps.

use kurbo::Vec2;
use rayon::prelude::*;

use super::{Network, quadtree::Quadtree, random_point, stress};
use crate::{Error, Progress};

const COARSEST: usize = 60;

pub(super) fn embed(network: &Network, seed: u64, progress: Progress<'_>) -> Result<Vec<Vec2>, Error> {
    let mut random = fastrand::Rng::with_seed(seed);
    // Each coarser network, with the node in it of each node of the one before.
    let mut coarser: Vec<(Network, Vec<usize>)> = Vec::new();
    let mut masses = vec![vec![1.0; network.len()]];
    while let finer = coarser.last().map_or(network, |level| &level.0)
        && finer.len() > COARSEST
        && !finer.targets.is_empty()
    {
        let (groups, merged) = merge(finer, &masses[coarser.len()], &mut random);
        coarser
            .push((Network::new(merged.len(), finer.links().map(|(a, b)| (groups[a], groups[b]))), groups));
        masses.push(merged);
    }
    let level = |index: usize| index.checked_sub(1).map_or(network, |index| &coarser[index].0);
    let mut points = match level(coarser.len()) {
        coarsest if coarsest.len() <= COARSEST => stress::embed(coarsest, seed, progress.part(0..0, 1))?,
        coarsest => (0..coarsest.len()).map(|_| random_point(&mut random)).collect(),
    };
    for index in (0..=coarser.len()).rev() {
        if let Some((coarse, groups)) = coarser.get(index) {
            points = refine(level(index), groups, &points, coarse.mean_length(&points), &mut random);
        }
        let done = coarser.get(index).map_or(0, |level| level.0.len());
        relax(
            level(index),
            &masses[index],
            &mut points,
            progress.part(done..level(index).len(), network.len()),
        )?;
    }
    Ok(points)
}

/// Pairs each node with its lightest free neighbour. Those left over pair up around a neighbour that they share.
/// Returns each node's group and each group's mass.
fn merge(network: &Network, masses: &[f64], random: &mut fastrand::Rng) -> (Vec<usize>, Vec<f64>) {
    let mut order: Vec<_> = (0..network.len()).collect();
    random.shuffle(&mut order);
    let mut partners = vec![None; network.len()];
    for &node in &order {
        let free =
            network.neighbours(node).filter(|&other| partners[node].is_none() && partners[other].is_none());
        if let Some(other) = free.min_by_key(|&other| masses[other].to_bits()) {
            (partners[node], partners[other]) = (Some(other), Some(node));
        }
    }
    let mut waiting = vec![None; network.len()];
    for node in order {
        if let Some(hub) = network.neighbours(node).next().filter(|_| partners[node].is_none()) {
            match waiting[hub].take() {
                Some(other) => (partners[node], partners[other]) = (Some(other), Some(node)),
                None => waiting[hub] = Some(node),
            }
        }
    }
    let (mut groups, mut merged) = (Vec::new(), Vec::new());
    for (node, partner) in partners.into_iter().enumerate() {
        groups.push(partner.filter(|&other| other < node).map_or(merged.len(), |other| groups[other]));
        merged.resize(merged.len().max(groups[node] + 1), 0.0);
        merged[groups[node]] += masses[node];
    }
    (groups, merged)
}

/// Starts each node between its own group and those of its neighbours.
fn refine(
    network: &Network,
    groups: &[usize],
    coarse: &[Vec2],
    length: f64,
    random: &mut fastrand::Rng,
) -> Vec<Vec2> {
    let start = |node: usize| {
        let (own, around) = (coarse[groups[node]], network.neighbours(node));
        let mean = (around.clone().map(|other| coarse[groups[other]]).sum::<Vec2>() + own)
            / (around.len() + 1) as f64;
        own.lerp(mean, 0.5) + random_point(random) * (length * 0.1)
    };
    (0..network.len()).map(start).collect()
}

/// Moves all nodes along their forces, in ever smaller steps.
fn relax(
    network: &Network,
    masses: &[f64],
    points: &mut [Vec2],
    progress: Progress<'_>,
) -> Result<(), Error> {
    let rounds = (60_000 / network.len()).clamp(24, 150);
    let mean_mass = masses.iter().sum::<f64>() / masses.len() as f64;
    let masses: Vec<_> = masses.iter().map(|mass| (mass / mean_mass).sqrt()).collect();
    let mut headings = vec![Vec2::ZERO; points.len()];
    for round in 0..rounds {
        progress.report(round, rounds)?;
        let pushes = Quadtree::new(points, &masses).repulsion();
        let pull = |node: usize| {
            network
                .neighbours(node)
                .map(|other| points[other] - points[node])
                .map(|way| way * way.length())
                .sum()
        };
        let pulls: Vec<Vec2> = (0..points.len()).into_par_iter().with_min_len(1024).map(pull).collect();
        // Springs are made as strong as it takes for the drawing to keep its size, so no step is spent on that.
        let work = |forces: &[Vec2]| {
            forces.iter().zip(points.iter()).map(|(force, point)| force.dot(*point)).sum::<f64>().abs()
        };
        let stiffness = work(&pushes) / work(&pulls).max(1e-12);
        let step = network.mean_length(points) * 0.35 * 0.06f64.powf(round as f64 / rounds as f64);
        for (node, point) in points.iter_mut().enumerate() {
            let force = pushes[node] + pulls[node] * stiffness;
            headings[node] = headings[node] * 0.5 + force / force.length().max(1e-12) * 0.7;
            *point += headings[node] * step;
        }
    }
    Ok(())
}
