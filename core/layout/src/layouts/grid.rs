//! Grids and stacks, in the order of the vertices.

use kurbo::Point;

use crate::{Direction, Error, Facade, Options, Progress};

/// What a grid adds to its spacing if edges run through it.
const EDGE_ROOM: f64 = 24.0;

pub(super) fn grid(graph: &mut Facade, options: &Options, _: Progress<'_>) -> Result<(), Error> {
    let columns = match options.columns {
        0 => (graph.len() as f64).sqrt().ceil() as usize,
        columns => columns.min(graph.len()),
    };
    let lanes = if graph.edges().is_empty() { 0.0 } else { EDGE_ROOM };
    fill(graph, columns.max(1), Direction::Down, options.spacing + lanes);
    Ok(())
}

pub(super) fn stack(graph: &mut Facade, options: &Options, _: Progress<'_>) -> Result<(), Error> {
    fill(graph, 1, options.direction, options.spacing);
    Ok(())
}

fn fill(graph: &mut Facade, columns: usize, direction: Direction, gap: f64) {
    let (mut widths, mut heights) = (vec![0f64; columns], vec![0f64; graph.len().div_ceil(columns)]);
    for vertex in 0..graph.len() {
        let size = direction.upright(graph.bounds(vertex).size());
        widths[vertex % columns] = widths[vertex % columns].max(size.width);
        heights[vertex / columns] = heights[vertex / columns].max(size.height);
    }
    let (xs, ys) = (middles(&widths, gap), middles(&heights, gap));
    for vertex in 0..graph.len() {
        graph.set_center(vertex, direction.turn(Point::new(xs[vertex % columns], ys[vertex / columns])));
    }
}

/// The middles of lengths that are laid end to end with gaps.
pub(super) fn middles(lengths: &[f64], gap: f64) -> Vec<f64> {
    let middle = |start: &mut f64, length: &f64| {
        *start += length + gap;
        Some(*start - gap - length / 2.0)
    };
    lengths.iter().scan(0.0, middle).collect()
}
