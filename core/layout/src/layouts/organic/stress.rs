//! Stress minimisation by stochastic gradient descent, after Zheng, Pawar and Goodman: pair by pair, nodes move
//! towards the distance that they have in the graph.

use kurbo::Vec2;

use super::{Network, random_point};
use crate::{Error, Progress};

const ROUNDS: usize = 30;

/// The best of several starts, if the network is small.
pub(super) fn embed(network: &Network, seed: u64, progress: Progress<'_>) -> Result<Vec<Vec2>, Error> {
    let mut random = fastrand::Rng::with_seed(seed);
    let reach = |a: usize| {
        network
            .around(a, usize::MAX)
            .into_iter()
            .filter(move |&(b, _)| a < b)
            .map(move |(b, hops)| (a, b, hops))
    };
    // Leaves of a hub need longer edges to fit around it.
    let crowd = |node: usize| (network.neighbours(node).len() as f64 / 7.0).sqrt().max(1.0);
    let wanted = |(a, b, hops): (usize, usize, usize)| {
        (a as u32, b as u32, hops as f64 + crowd(a).max(crowd(b)) - 1.0)
    };
    let mut pairs: Vec<_> = (0..network.len()).flat_map(reach).map(wanted).collect();
    let longest = pairs.iter().map(|pair| pair.2).fold(1.0, f64::max);
    let starts = (30_000 / pairs.len().max(1)).clamp(1, 12);
    let mut best = (f64::INFINITY, Vec::new());
    for start in 0..starts {
        let mut points: Vec<_> = (0..network.len()).map(|_| random_point(&mut random)).collect();
        for round in 0..ROUNDS {
            progress.report(start * ROUNDS + round, starts * ROUNDS)?;
            let rate = longest.powi(2) * (0.02 / longest.powi(2)).powf(round as f64 / (ROUNDS - 1) as f64);
            random.shuffle(&mut pairs);
            for &(a, b, distance) in &pairs {
                let apart = points[a as usize] - points[b as usize];
                let step = apart
                    * ((rate / (distance * distance)).min(1.0) * (1.0 - distance / apart.length().max(1e-9))
                        / 2.0);
                points[a as usize] -= step;
                points[b as usize] += step;
            }
        }
        let strain = |&(a, b, distance): &(u32, u32, f64)| {
            ((points[a as usize] - points[b as usize]).length() / distance - 1.0).powi(2)
        };
        let stress = pairs.iter().map(strain).sum();
        if stress < best.0 {
            best = (stress, points);
        }
    }
    Ok(best.1)
}
