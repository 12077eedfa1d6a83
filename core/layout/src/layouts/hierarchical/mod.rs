//! The layered layout: vertices get levels, each level an order, each node a position, and each edge a route.
//!
//! An edge that spans several levels has a node on each, which keeps a way free for it. If there are labels, every
//! other level is theirs.

mod alignment;
mod drawing;
mod ordering;
mod positions;
mod ranking;
mod simplex;

use kurbo::Size;
use smallvec::SmallVec;

use crate::{Error, Facade, Options, Progress};

/// The most nodes that edges may add.
const MOST_BENDS: usize = 3_000_000;

type Neighbours = SmallVec<[u32; 4]>;

/// A graph in which every link joins neighbouring levels. The first nodes are the vertices.
struct Layered {
    vertices: usize,
    levels: Vec<usize>,
    sizes: Vec<Size>,
    /// Each node's neighbours on the level above, and on the level below.
    links: [Vec<Neighbours>; 2],
    /// Each node's neighbours on its own level.
    beside: Vec<(usize, usize)>,
    /// The nodes of each edge, from top to bottom.
    chains: Vec<Vec<usize>>,
    /// The node that holds each edge's label.
    labels: Vec<Option<usize>>,
    /// The levels from one level of vertices to the next.
    stride: usize,
}

impl Layered {
    fn new(graph: &Facade, options: &Options) -> Result<Self, Error> {
        let stride = if graph.edges.iter().any(|edge| edge.label.width > 0.0) { 2 } else { 1 };
        let levels: Vec<_> = ranking::levels(graph).into_iter().map(|level| level * stride).collect();
        let spans = graph
            .edges
            .iter()
            .map(|edge| levels[edge.source].abs_diff(levels[edge.target]).saturating_sub(1));
        let bends: usize = spans.sum();
        if bends > MOST_BENDS {
            return Err(Error::TooLarge { limit: MOST_BENDS });
        }
        let mut layered = Self {
            vertices: graph.len(),
            levels,
            sizes: graph
                .vertices
                .iter()
                .map(|vertex| options.direction.upright(vertex.bounds.size()))
                .collect(),
            links: [(); 2].map(|()| vec![Neighbours::new(); graph.len() + bends]),
            beside: Vec::new(),
            chains: Vec::new(),
            labels: Vec::new(),
            stride,
        };
        for edge in &graph.edges {
            layered.add_chain([edge.source, edge.target], options.direction.upright(edge.label));
        }
        Ok(layered)
    }

    fn add_chain(&mut self, mut ends: [usize; 2], label: Size) {
        ends.sort_by_key(|&end| self.levels[end]);
        let [top, bottom] = ends.map(|end| self.levels[end]);
        let mut chain = vec![ends[0]];
        for level in top + 1..bottom {
            chain.push(self.levels.len());
            self.levels.push(level);
            self.sizes.push(Size::ZERO);
        }
        chain.push(ends[1]);
        if top == bottom {
            self.beside.push(ends.into());
        }
        for pair in chain.windows(2).filter(|_| top < bottom) {
            self.links[1][pair[0]].push(pair[1] as u32);
            self.links[0][pair[1]].push(pair[0] as u32);
        }
        let holder = (label.width > 0.0 && top < bottom).then(|| chain[((bottom - top - 1) / 2) | 1]);
        holder.into_iter().for_each(|node| self.sizes[node] = label);
        self.labels.push(holder);
        self.chains.push(chain);
    }

    fn len(&self) -> usize {
        self.levels.len()
    }

    fn is_bend(&self, node: usize) -> bool {
        node >= self.vertices
    }

    /// A node's neighbours above (0) or below (1).
    fn linked(&self, side: usize, node: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.links[side][node].iter().map(|&other| other as usize)
    }
}

pub(super) fn run(graph: &mut Facade, options: &Options, progress: Progress<'_>) -> Result<(), Error> {
    let layered = Layered::new(graph, options)?;
    let rows = ordering::rows(&layered, options.seed, progress.part(1..9, 10))?;
    let xs = positions::across(&layered, &rows, options.spacing);
    progress.report(9, 10)?;
    drawing::draw(graph, &layered, &rows, &xs, options);
    Ok(())
}
