//! Laying out each component alone, and packing the results in rows.

use kurbo::{Point, Size};
use rustc_hash::FxHashMap;

use super::Flat;
use crate::{Error, Facade, Options, Progress};

/// The ratio of width to height that the packing aims at.
const ASPECT: f64 = 1.6;

pub(super) fn by_components(
    graph: &mut Facade,
    layout: Flat,
    options: &Options,
    progress: Progress<'_>,
) -> Result<(), Error> {
    let (mut sets, mut ranks) = (graph.union_find(), FxHashMap::default());
    for (id, vertex) in graph.vertices.iter().enumerate() {
        if let Some(rank) = vertex.same_rank {
            sets.union(id, *ranks.entry(rank).or_insert(id));
        }
    }
    let components = sets.sets(graph.vertices());
    if components.len() == 1 && graph.len() > 1 {
        return layout(graph, options, progress);
    }
    let (mut parts, mut done) = (Vec::new(), 0);
    for members in &components {
        let edges = members.iter().flat_map(|&member| graph.outgoing(member));
        let edges: Vec<_> = edges.map(|id| (id, [graph.edge(id).source, graph.edge(id).target])).collect();
        let mut part = graph.extract(members, &edges);
        if members.len() > 1 {
            layout(&mut part, options, progress.part(done..done + members.len(), graph.len()))?;
        }
        done += members.len();
        parts.push((part.graph_bounds().unwrap_or_default(), part, edges));
    }
    let sizes: Vec<_> = parts.iter().map(|(bounds, ..)| bounds.size()).collect();
    let corners = pack(&sizes, options.spacing * 1.5);
    for (((bounds, mut part, edges), members), corner) in parts.into_iter().zip(&components).zip(corners) {
        part.translate_all((corner - bounds.origin()).round());
        graph.absorb(part, members, &edges);
    }
    Ok(())
}

/// The corners of boxes in rows, tallest first. Low boxes pile up in columns within a tall row.
fn pack(sizes: &[Size], gap: f64) -> Vec<Point> {
    let area: f64 = sizes.iter().map(|size| (size.width + gap) * (size.height + gap)).sum();
    let limit = sizes.iter().map(|size| size.width).fold((area * ASPECT).sqrt(), f64::max);
    let mut order: Vec<_> = (0..sizes.len()).collect();
    order.sort_by(|&a, &b| sizes[b].height.total_cmp(&sizes[a].height));
    let mut corners = vec![Point::ZERO; sizes.len()];
    let (mut row_top, mut row_bottom) = (0.0, -gap);
    let (mut next, mut column_right) = (Point::new(0.0, f64::INFINITY), f64::INFINITY);
    for index in order {
        let size = sizes[index];
        if next.y + size.height > row_bottom || next.x + size.width > limit {
            next = Point::new(column_right + gap, row_top);
            if next.x + size.width > limit {
                row_top = row_bottom + gap;
                (row_bottom, next, column_right) = (row_top + size.height, Point::new(0.0, row_top), 0.0);
            }
        }
        corners[index] = next;
        column_right = f64::max(column_right, next.x + size.width);
        next.y += size.height + gap;
    }
    corners
}
