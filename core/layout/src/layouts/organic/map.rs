//! Meyer's inverted self-organising map: random points pull the nearest node and its neighbours towards them.

use kurbo::Vec2;

use super::{Network, random_point};
use crate::{Error, Progress};

pub(super) fn embed(network: &Network, seed: u64, progress: Progress<'_>) -> Result<Vec<Vec2>, Error> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut points: Vec<_> = (0..network.len()).map(|_| random_point(&mut random) / 10.0).collect();
    let pulls = 2000 + 40 * network.len();
    let widest = (network.around(0, usize::MAX).last().map_or(0, |last| last.1) as f64 / 2.0).max(1.5);
    for pull in 0..pulls {
        progress.report(pull, pulls)?;
        let time = pull as f64 / pulls as f64;
        let (rate, radius) = (0.6 * 0.05f64.powf(time), widest * (0.45 / widest).powf(time));
        let target = random_point(&mut random);
        let distance = |node: &usize| (points[*node] - target).hypot2().to_bits();
        let winner = (0..network.len()).min_by_key(distance).unwrap_or(0);
        for (node, hops) in network.around(winner, (radius * 2.5) as usize) {
            points[node] = points[node].lerp(target, rate * (-(hops as f64 / radius).powi(2) / 2.0).exp());
        }
    }
    Ok(points)
}
