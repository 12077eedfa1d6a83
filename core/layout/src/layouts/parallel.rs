//! Fanning out edges that join the same two vertices.

use kurbo::Vec2;
use rustc_hash::FxHashMap;

use crate::{EdgeId, Facade, Routing};

pub(super) fn fan_out(graph: &mut Facade, spacing: f64) {
    let mut bundles = FxHashMap::<_, Vec<EdgeId>>::default();
    for (id, edge) in graph.edges.iter().enumerate().filter(|(_, edge)| !edge.ends_at_part) {
        bundles.entry((edge.source.min(edge.target), edge.source.max(edge.target))).or_default().push(id);
    }
    for ((a, b), bundle) in bundles.into_iter().filter(|(_, bundle)| bundle.len() > 1) {
        let (from, to) = (graph.bounds(a), graph.bounds(b));
        let across = Vec2::from_angle((to.center() - from.center()).atan2()).turn_90();
        let labels = bundle.iter().map(|&edge| graph.edge(edge).label);
        let step = labels
            .map(|size| size.width * across.x.abs() + size.height * across.y.abs())
            .fold(spacing, f64::max);
        for (index, &edge) in bundle.iter().enumerate() {
            if a == b {
                let reach = from.width() / 2.0 + spacing * (index + 1) as f64;
                graph.set_route(edge, vec![from.center() + Vec2::new(reach, 0.0)], Routing::Kept);
                continue;
            }
            let offset = step * (index as f64 - (bundle.len() - 1) as f64 / 2.0);
            let bend = (offset != 0.0).then(|| from.center().midpoint(to.center()) + across * offset);
            graph.set_route(edge, Vec::from_iter(bend), Routing::Straight);
        }
    }
}
