//! A tree on rings. Each subtree has a sector in step with its number of leaves.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kurbo::Vec2;

use super::forest::Forest;
use crate::{Error, Facade, Options, Progress, VertexId};

pub(super) fn run(graph: &mut Facade, options: &Options, _: Progress<'_>) -> Result<(), Error> {
    let root = graph.roots.first().copied().unwrap_or_else(|| middle(graph));
    let Forest { roots, order, children, mut depths, .. } = Forest::new(graph, root, false);
    if roots.len() > 1 {
        depths.iter_mut().for_each(|depth| *depth += 1);
    }
    let room = |vertex: VertexId| graph.bounds(vertex).size().to_vec2().hypot() + options.spacing / 3.0;
    // An inner ring is shorter, so a vertex there needs a wider sector.
    let mut weights = vec![0.0; graph.len()];
    for &vertex in order.iter().rev() {
        let own = room(vertex).max(1.0) / (depths[vertex] + 1) as f64;
        weights[vertex] = own.max(children[vertex].iter().map(|&child| weights[child]).sum());
    }
    let mut sectors = vec![(0.0, 0.0); graph.len()];
    let share = |sectors: &mut [(f64, f64)], heirs: &[VertexId], middle: f64, width: f64| {
        let (total, mut start) = (heirs.iter().map(|&heir| weights[heir]).sum::<f64>(), middle - width / 2.0);
        for &heir in heirs {
            let own = width * weights[heir] / total;
            sectors[heir] = (start + own / 2.0, own);
            start += own;
        }
    };
    share(&mut sectors, &roots, FRAC_PI_2, TAU);
    let rings = depths.iter().max().map_or(0, |deepest| deepest + 1);
    let (mut radii, mut widths) = (vec![0f64; rings], vec![0f64; rings]);
    for &vertex in &order {
        let ((middle, width), depth) = (sectors[vertex], depths[vertex]);
        // Children that fan out too far would have edges across the inner rings.
        share(&mut sectors, &children[vertex], middle, if depth == 0 { width } else { width.min(PI * 0.8) });
        radii[depth] = radii[depth].max(room(vertex) / 2.0 / (width / 2.0).clamp(1e-6, FRAC_PI_2).sin());
        widths[depth] = widths[depth].max(room(vertex));
    }
    radii[0] = 0.0;
    for ring in 1..rings {
        let clear = radii[ring - 1] + (widths[ring - 1] + widths[ring] + options.level_spacing) / 2.0;
        radii[ring] = radii[ring].max(clear);
    }
    // Inner rings move out to even steps, where that is further.
    let step = radii[rings - 1] / (rings - 1).max(1) as f64;
    for ring in (1..rings - 1).rev() {
        let clear = radii[ring + 1] - (widths[ring + 1] + widths[ring] + options.level_spacing) / 2.0;
        radii[ring] = radii[ring].max(clear.min(step * ring as f64));
    }
    for vertex in order {
        graph.set_center(vertex, (Vec2::from_angle(sectors[vertex].0) * radii[depths[vertex]]).to_point());
    }
    Ok(())
}

/// The only source, if it branches; or else the middle of a longest path.
fn middle(graph: &Facade) -> VertexId {
    if let [root] = graph.tree_roots().collect::<Vec<_>>()[..]
        && graph.edges_at(root).len() > 2
    {
        return root;
    }
    let end = graph.walk(0, false, false).last().map_or(0, |visit| visit.vertex);
    let other_end = graph.walk(end, false, false).last().map_or(0, |visit| visit.vertex);
    let mut undirected = graph.clone();
    undirected.directed = false;
    undirected
        .shortest_path(end, other_end, None, |_| 1.0)
        .map_or(0, |path| path.vertices[path.vertices.len() / 2])
}
