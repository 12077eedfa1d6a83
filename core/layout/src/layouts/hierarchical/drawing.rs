//! From levels and positions to the page. Edges run upright through levels and slant or turn only in the gaps
//! between them, so none can pass through a vertex.

use kurbo::Point;

use super::{Layered, ordering::Rows};
use crate::{EdgeShape, Facade, Options, Routing};

/// The upright run at each end of an edge, which holds the arrowhead.
const STUB: [f64; 2] = [10.0, 16.0];
/// The distance between the ends of edges on one side of a vertex, if there is room.
const PORT_STEP: f64 = 18.0;
/// The width over which the ends at one vertex inside a group are spread.
const ANCHOR_WIDTH: f64 = 36.0;
/// The distance between horizontal runs in a gap.
const TRACK_STEP: f64 = 10.0;

/// The part of an edge between two levels.
#[derive(Clone, Copy)]
struct Link {
    nodes: [usize; 2],
    xs: [f64; 2],
    /// Where the true ends are, if the nodes are groups around them.
    anchors: [Option<f64>; 2],
    /// Which horizontal run it takes, if edges are orthogonal.
    track: usize,
}

impl Link {
    fn slant(&self) -> f64 {
        self.xs[1] - self.xs[0]
    }
}

pub(super) fn draw(graph: &mut Facade, layered: &Layered, rows: &Rows, xs: &[f64], options: &Options) {
    let mut links = links(graph, layered, xs, options);
    let mut gaps = vec![Vec::new(); rows.len()];
    for (index, Link { nodes: [a, b], .. }) in links.iter().enumerate() {
        gaps[layered.levels[*a]].extend((layered.levels[*a] < layered.levels[*b]).then_some(index));
    }
    let routing = match options.edges {
        EdgeShape::Orthogonal => Routing::Orthogonal,
        EdgeShape::Curved => Routing::Curved,
        _ => Routing::Polyline,
    };
    // The top and bottom of each level, and the number of tracks below it.
    let (mut bands, mut top) = (Vec::new(), 0.0);
    let least = options.level_spacing / layered.stride as f64;
    for (row, gap) in rows.iter().zip(&mut gaps) {
        (0..2).for_each(|end| spread_ports(layered, xs, &mut links, gap, end));
        let height = row.iter().map(|&node| layered.sizes[node].height).fold(0.0, f64::max);
        let tracks = if routing == Routing::Orthogonal { assign_tracks(&mut links, gap) } else { 0 };
        let widest = gap.iter().map(|&link| links[link].slant().abs()).fold(0.0, f64::max);
        let needed = match routing {
            Routing::Orthogonal => tracks as f64 * TRACK_STEP + 2.0 * STUB[0],
            _ => (widest / 8.0 + STUB[0] + STUB[1] / 2.0).min(least * 2.5),
        };
        bands.push((top, top + height, tracks));
        top += height + least.max(needed).round();
    }
    let turn = |point| options.direction.turn(point);
    let center = |node: usize| {
        Point::new(xs[node], bands[layered.levels[node]].0.midpoint(bands[layered.levels[node]].1))
    };
    (0..graph.len()).for_each(|vertex| graph.set_center(vertex, turn(center(vertex))));

    let mut places = vec![0; layered.len()];
    rows.iter().flat_map(|row| row.iter().enumerate()).for_each(|(place, &node)| places[node] = place);
    let mut remaining = links.as_slice();
    for (edge, chain) in layered.chains.iter().enumerate() {
        let own = remaining.split_off(..chain.len() - 1).unwrap_or_default();
        let (first, level) = (chain[0], layered.levels[chain[0]]);
        let is_reversed = graph.edge(edge).source != first;
        let mut points = Vec::new();
        if level != layered.levels[chain[1]] {
            for (link, level) in own.iter().zip(level..) {
                let ((_, from, tracks), to) = (bands[level], bands[level + 1].0);
                let stub = |end: usize| match layered.is_bend(link.nodes[end]) {
                    true => STUB[0] / 2.0,
                    false => STUB[end ^ usize::from(is_reversed)].min((to - from) / 2.0),
                };
                let track =
                    from.midpoint(to) + (link.track as f64 - (tracks.max(1) - 1) as f64 / 2.0) * TRACK_STEP;
                let ys =
                    if routing == Routing::Orthogonal { [track; 2] } else { [from + stub(0), to - stub(1)] };
                points.extend([0, 1].map(|end| Point::new(link.xs[end], ys[end])));
            }
            simplify(&mut points, routing);
        } else if places[first].abs_diff(places[chain[1]]) > 1 {
            let toward = (xs[chain[1]] - xs[first]).signum();
            let x = |node: usize, way: f64| xs[node] + way * layered.sizes[node].width * 0.45;
            points.extend(
                [x(first, toward), x(chain[1], -toward)].map(|x| Point::new(x, bands[level].0 - STUB[1])),
            );
        }
        if is_reversed {
            points.reverse();
        }
        graph.set_route(edge, points.into_iter().map(turn).collect(), routing);
        graph.edges[edge].label_at = layered.labels[edge].map(|node| turn(center(node)));
    }
}

/// The links of each edge in turn.
fn links(graph: &Facade, layered: &Layered, xs: &[f64], options: &Options) -> Vec<Link> {
    let mut links = Vec::new();
    for (edge, chain) in graph.edges.iter().zip(&layered.chains) {
        for nodes in chain.windows(2).map(|pair| [pair[0], pair[1]]) {
            let anchors = nodes.map(|node| {
                let anchor = edge.anchors[[edge.source, edge.target].iter().position(|&end| end == node)?]?;
                Some(xs[node] + options.direction.upright(anchor.to_size()).width)
            });
            let xs = [0, 1].map(|end| anchors[end].unwrap_or(xs[nodes[end]]));
            links.push(Link { nodes, xs, anchors, track: 0 });
        }
    }
    links
}

/// Spreads the ends of a gap's links along the sides of their vertices. An upright link keeps the middle.
fn spread_ports(layered: &Layered, xs: &[f64], links: &mut [Link], gap: &mut [usize], end: usize) {
    let aim = |link: &Link, end: usize| link.anchors[end].unwrap_or(xs[link.nodes[end]]);
    gap.sort_by_key(|&link| (aim(&links[link], end) as i64, aim(&links[link], 1 - end) as i64, link));
    let ports: Vec<_> = gap.iter().map(|&link| (aim(&links[link], end), link)).collect();
    for fan in ports.chunk_by(|a, b| a.0 == b.0).filter(|fan| fan.len() > 1) {
        let ((center, first), last) = (fan[0], (fan.len() - 1) as f64);
        let width =
            links[first].anchors[end].map_or(layered.sizes[links[first].nodes[end]].width, |_| ANCHOR_WIDTH);
        let is_upright = |&(_, link): &(f64, usize)| aim(&links[link], 1 - end) == center;
        let upright = fan.iter().position(is_upright).zip(fan.iter().rposition(is_upright));
        let middle = upright.map_or(last, |(first, last)| (first + last) as f64) / 2.0;
        let step = PORT_STEP.min(width * 0.38 / middle.max(last - middle));
        let port = |index: f64| center + (index - middle) * step;
        let mut taken = center - width * 0.42 - step / 2.0;
        for (index, &(_, link)) in (0..).map(f64::from).zip(fan) {
            // A port gives way to a link that is nearly upright, if its neighbours leave room.
            let next = if index < last { port(index + 1.0) - step / 2.0 } else { center + width * 0.42 };
            let far = links[link].xs[1 - end];
            let fits = (taken + step / 2.0..=next).contains(&far) && (far - port(index)).abs() <= PORT_STEP;
            taken = if fits { far } else { port(index) };
            links[link].xs[end] = taken;
        }
    }
}

/// Gives each slanted link a track below those of the links that it must pass, and returns the number of tracks.
fn assign_tracks(links: &mut [Link], gap: &[usize]) -> usize {
    let mut slanted: Vec<_> = gap.iter().copied().filter(|&link| links[link].slant().abs() >= 0.5).collect();
    // Of links that go the same way, the one that starts furthest ahead turns first.
    slanted.sort_by_key(|&link| {
        (links[link].slant() > 0.0, (-links[link].xs[0] * links[link].slant().signum()) as i64)
    });
    let span = |link: &Link| (link.xs[0].min(link.xs[1]) - 4.0, link.xs[0].max(link.xs[1]) + 4.0);
    let mut tracks: Vec<Vec<(f64, f64)>> = Vec::new();
    for link in slanted {
        let (left, right) = span(&links[link]);
        let is_taken = |track: &Vec<(f64, f64)>| {
            track.get(track.partition_point(|run| run.1 <= left)).is_some_and(|run| run.0 < right)
        };
        let track = tracks.iter().rposition(is_taken).map_or(0, |taken| taken + 1);
        tracks.resize(tracks.len().max(track + 1), Vec::new());
        let index = tracks[track].partition_point(|run| run.1 <= left);
        tracks[track].insert(index, (left, right));
        links[link].track = track;
    }
    tracks.len()
}

/// Drops the points at which a route does not turn. A straight route keeps what holds its ends in line.
fn simplify(points: &mut Vec<Point>, routing: Routing) {
    let all = std::mem::take(points);
    let level = |a: usize, b: usize| all.get(b).is_none_or(|other| (all[a].x - other.x).abs() < 0.5);
    let turns = |index: usize| !level(index, index.wrapping_sub(1)) || !level(index, index + 1);
    // A curve cuts corners up to half way to the next point, so it also needs the points beside a turn.
    let stays = |&index: &usize| {
        let beside = [index.wrapping_sub(1), index + 1].into_iter().filter(|&other| other < all.len());
        turns(index) || routing == Routing::Curved && beside.into_iter().any(turns)
    };
    points.extend((0..all.len()).filter(stays).map(|index| all[index]));
    if points.is_empty() {
        let middle = all[0].midpoint(all[all.len() - 1]);
        points.push(middle);
        points.extend((routing == Routing::Orthogonal).then(|| middle + (0.0, 4.0)));
    }
}
