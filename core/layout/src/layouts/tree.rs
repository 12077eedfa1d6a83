//! Tidy trees: subtrees are pushed together until their outlines meet, and parents are centred over them.

use kurbo::{Point, Size};

use super::forest::Forest;
use crate::{EdgeShape, Error, Facade, Options, Progress, Routing, VertexId};

/// The straight run of an edge at each end.
const STUB: f64 = 14.0;
/// The room between a trunk and the leaves that hang from it.
const TWIG: f64 = 24.0;

/// The left and right ends of a subtree on each level, deepest first, to which `shift` is still to be added.
#[derive(Default)]
struct Outline {
    levels: Vec<(f64, f64)>,
    shift: f64,
}

impl Outline {
    fn push(&mut self, left: f64, right: f64) {
        self.levels.push((left - self.shift, right - self.shift));
    }

    /// Adds a subtree on the right, and returns how far that had to move.
    fn append(&mut self, mut next: Self, gap: f64) -> f64 {
        let pairs = self.levels.iter().rev().zip(next.levels.iter().rev());
        let needed = pairs.map(|(own, other)| own.1 + self.shift + gap - other.0 - next.shift);
        let moved = needed.reduce(f64::max).unwrap_or(0.0);
        next.shift += moved;
        if next.levels.len() > self.levels.len() {
            std::mem::swap(self, &mut next);
        }
        let by = next.shift - self.shift;
        for (own, other) in self.levels.iter_mut().rev().zip(next.levels.iter().rev()) {
            *own = (own.0.min(other.0 + by), own.1.max(other.1 + by));
        }
        moved
    }
}

pub(super) fn plain(graph: &mut Facade, options: &Options, _: Progress<'_>) -> Result<(), Error> {
    Tree::new(graph, options, false).draw(graph, options);
    Ok(())
}

pub(super) fn compact(graph: &mut Facade, options: &Options, _: Progress<'_>) -> Result<(), Error> {
    let options =
        Options { spacing: options.spacing * 0.7, level_spacing: options.level_spacing * 0.7, ..*options };
    Tree::new(graph, &options, true).draw(graph, &options);
    Ok(())
}

struct Tree {
    forest: Forest,
    sizes: Vec<Size>,
    /// Each vertex's distance from its parent, across the flow.
    offsets: Vec<f64>,
    /// Whether a vertex's children hang beside a trunk.
    hanging: Vec<bool>,
}

impl Tree {
    fn new(graph: &Facade, options: &Options, hangs_leaves: bool) -> Self {
        let forest = Forest::new(graph, Forest::natural_root(graph), graph.directed);
        let sizes =
            graph.vertices.iter().map(|vertex| options.direction.upright(vertex.bounds.size())).collect();
        let all_leaves =
            |children: &[VertexId]| children.iter().all(|&child| forest.children[child].is_empty());
        let hanging =
            forest.children.iter().map(|children| hangs_leaves && children.len() > 2 && all_leaves(children));
        let mut tree = Self { hanging: hanging.collect(), forest, sizes, offsets: vec![0.0; graph.len()] };
        let mut outlines: Vec<_> = (0..graph.len()).map(|_| Outline::default()).collect();
        for vertex in tree.forest.order.clone().into_iter().rev() {
            let children = tree.forest.children[vertex].clone();
            let mut outline = match tree.hanging[vertex] {
                true => tree.hang(&children),
                false => tree.line_up(&children, &mut outlines, options.spacing),
            };
            let label = tree.forest.stems[vertex]
                .map_or(0.0, |edge| options.direction.upright(graph.edge(edge).label).width);
            let half = tree.sizes[vertex].width.max(label) / 2.0;
            outline.push(-half, half);
            outlines[vertex] = outline;
        }
        tree.line_up(&tree.forest.roots.clone(), &mut outlines, options.spacing);
        tree
    }

    fn line_up(&mut self, siblings: &[VertexId], outlines: &mut [Outline], gap: f64) -> Outline {
        let mut outline = Outline::default();
        for &sibling in siblings {
            self.offsets[sibling] = outline.append(std::mem::take(&mut outlines[sibling]), gap);
        }
        let middle = siblings.last().map_or(0.0, |&last| self.offsets[last] / 2.0);
        // A child that is nearly in the middle gets a straight edge.
        let near = siblings.iter().map(|&sibling| self.offsets[sibling]).find(|at| (at - middle).abs() < gap);
        let middle = near.unwrap_or(middle);
        siblings.iter().for_each(|&sibling| self.offsets[sibling] -= middle);
        outline.shift -= middle;
        outline
    }

    fn hang(&mut self, leaves: &[VertexId]) -> Outline {
        let mut outline = Outline::default();
        for (row, pair) in leaves.chunks(2).enumerate().rev() {
            let mut reach = [TWIG; 2];
            for (side, &leaf) in pair.iter().enumerate() {
                reach[side] += self.sizes[leaf].width;
                self.offsets[leaf] = (TWIG + self.sizes[leaf].width / 2.0) * [-1.0, 1.0][side];
                self.forest.depths[leaf] += row;
            }
            outline.push(-reach[0], reach[1]);
        }
        outline
    }

    fn draw(mut self, graph: &mut Facade, options: &Options) {
        let (Forest { order, children, stems, depths, .. }, turn) =
            (&self.forest, |at| options.direction.turn(at));
        let levels = depths.iter().max().map_or(0, |deepest| deepest + 1);
        let (mut heights, mut labels) = (vec![0f64; levels], vec![0f64; levels]);
        for (vertex, &depth) in depths.iter().enumerate() {
            let label =
                stems[vertex].map_or(0.0, |edge| options.direction.upright(graph.edge(edge).label).height);
            heights[depth] = heights[depth].max(self.sizes[vertex].height);
            labels[depth] = labels[depth].max(label);
        }
        let rooms: Vec<_> = heights.iter().zip(&labels).map(|(height, label)| height + label).collect();
        let middles = super::grid::middles(&rooms, options.level_spacing);
        let y = |depth: usize| middles[depth] + labels[depth] / 2.0;
        for &parent in order {
            let (x, depth) = (self.offsets[parent], depths[parent]);
            graph.set_center(parent, turn(Point::new(x, y(depth))));
            let bottom = y(depth) + heights[depth] / 2.0;
            for &child in &children[parent] {
                self.offsets[child] += x;
                let Some(edge) = stems[child] else { continue };
                let (to, gap) = (Point::new(self.offsets[child], y(depths[child])), options.level_spacing);
                let (near, far, routing) = match options.edges {
                    EdgeShape::Straight => {
                        (STUB.min(gap / 2.0), gap - STUB.min(gap / 2.0), Routing::Polyline)
                    }
                    EdgeShape::Curved => (gap / 2.0, gap / 2.0, Routing::Curved),
                    _ => (gap / 2.0, gap / 2.0, Routing::Orthogonal),
                };
                let mut points = vec![Point::new(x, bottom + near), Point::new(to.x, bottom + far)];
                points.dedup_by(|a, b| routing != Routing::Orthogonal && a.distance(*b) < 0.5);
                let (mut points, routing) = if self.hanging[parent] {
                    (vec![Point::new(x, to.y)], Routing::Orthogonal)
                } else {
                    (points, routing)
                };
                if graph.edge(edge).source == child {
                    points.reverse();
                }
                graph.set_route(edge, points.into_iter().map(turn).collect(), routing);
                if graph.edge(edge).label.width > 0.0 && !self.hanging[parent] {
                    graph.edges[edge].label_at =
                        Some(turn(Point::new(to.x, bottom + gap * 0.7 + labels[depth + 1] / 2.0)));
                }
            }
        }
    }
}
