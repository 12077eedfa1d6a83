//! A circle, in an order that keeps edges short.

use std::f64::consts::{FRAC_PI_2, TAU};

use kurbo::Vec2;

use crate::{Error, Facade, Options, Progress};

/// Larger graphs keep their depth-first order.
const MOST_IMPROVED: usize = 300;

pub(super) fn run(graph: &mut Facade, options: &Options, progress: Progress<'_>) -> Result<(), Error> {
    let walks = graph.components().into_iter().flat_map(|component| graph.walk(component[0], false, true));
    let mut order: Vec<_> = walks.map(|visit| visit.vertex).collect();
    if order.len() <= MOST_IMPROVED {
        while shorten(graph, &mut order) {
            progress.report(1, 2)?;
        }
    }
    let room = |vertex| graph.bounds(vertex).size().to_vec2().hypot() + options.spacing / 2.0;
    let rooms: Vec<_> = order.iter().map(|&vertex| room(vertex).max(1.0)).collect();
    let total: f64 = rooms.iter().sum();
    // Each vertex has a sector, and its disc must fit between that sector's sides.
    let radius = rooms
        .iter()
        .map(|room| room / 2.0 / (room / total * TAU / 2.0).min(FRAC_PI_2).sin())
        .fold(0.0, f64::max);
    let along = super::grid::middles(&rooms, 0.0);
    for (&vertex, at) in order.iter().zip(&along) {
        graph.set_center(
            vertex,
            (Vec2::from_angle((at - along[0]) / total * TAU - FRAC_PI_2) * radius).to_point(),
        );
    }
    Ok(())
}

/// Swaps vertices wherever that shortens the edges around the rim, and tells whether it did.
fn shorten(graph: &Facade, order: &mut [usize]) -> bool {
    let (count, mut place, mut improved) = (order.len(), crate::places(order), false);
    let length = |place: &[usize], vertex: usize| -> usize {
        let apart = graph.steps(vertex, false).map(|(_, other)| place[vertex].abs_diff(place[other]));
        apart.map(|steps| steps * (count - steps)).sum()
    };
    for (a, b) in (0..count).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let before = length(&place, a) + length(&place, b);
        place.swap(a, b);
        if length(&place, a) + length(&place, b) < before {
            order.swap(place[a], place[b]);
            improved = true;
        } else {
            place.swap(a, b);
        }
    }
    improved
}
