//! The network simplex method: whole coordinates that keep least distances and make weighted lengths small.

/// `head` lies at least `length` past `tail`, and each unit between them costs `weight`.
#[derive(Clone, Copy)]
pub(super) struct Arc {
    pub(super) tail: usize,
    pub(super) head: usize,
    pub(super) length: i64,
    pub(super) weight: i64,
}

/// The steps after which the best solution so far is taken.
const EFFORT: usize = 120_000_000;

/// The lowest coordinates from 0 up that satisfy arcs without a cycle, the arc that holds each node there, and
/// the nodes in an order that arcs follow.
pub(super) fn lowest(count: usize, arcs: &[Arc]) -> (Vec<i64>, Vec<Option<usize>>, Vec<usize>) {
    let (mut leaving, mut waiting) = (vec![smallvec::SmallVec::<[u32; 4]>::new(); count], vec![0; count]);
    for (index, arc) in arcs.iter().enumerate() {
        leaving[arc.tail].push(index as u32);
        waiting[arc.head] += 1;
    }
    let mut order: Vec<_> = (0..count).filter(|&node| waiting[node] == 0).collect();
    let (mut at, mut held_by, mut next) = (vec![0; count], vec![None; count], 0);
    while let Some(&node) = order.get(next) {
        for index in leaving[node].iter().map(|&index| index as usize) {
            let Arc { head, length, .. } = arcs[index];
            if at[node] + length >= at[head] {
                (at[head], held_by[head]) = (at[node] + length, Some(index));
            }
            waiting[head] -= 1;
            order.extend((waiting[head] == 0).then_some(head));
        }
        next += 1;
    }
    (at, held_by, order)
}

/// A spanning tree of tight arcs, hung from an extra node that lies before all others.
struct Tree {
    /// Each node's parent and the arc to it.
    stems: Vec<(usize, usize)>,
    children: Vec<Vec<usize>>,
    /// The weight that leaves each subtree, less the weight that enters it.
    outflow: Vec<i64>,
}

impl Tree {
    fn add_upwards(&mut self, mut node: usize, flow: i64) {
        while node < self.stems.len() {
            self.outflow[node] += flow;
            node = self.stems[node].0;
        }
    }

    /// Cuts off the subtree of `top`, and hangs it by its member `inner` from `outer`.
    fn rehang(&mut self, top: usize, inner: usize, outer: usize, arc: usize) {
        let total = self.outflow[top];
        self.add_upwards(self.stems[top].0, -total);
        self.add_upwards(outer, total);
        let (mut node, mut stem, mut below) = (inner, (outer, arc), 0);
        loop {
            let old = std::mem::replace(&mut self.stems[node], stem);
            self.children[old.0].retain(|&child| child != node);
            self.children[stem.0].push(node);
            below = std::mem::replace(&mut self.outflow[node], total - below);
            if node == top {
                return;
            }
            (node, stem) = (old.0, (node, old.1));
        }
    }
}

pub(super) fn solve(count: usize, mut arcs: Vec<Arc>) -> Vec<i64> {
    let (mut at, held_by, order) = lowest(count, &arcs);
    at.push(0);
    let mut tree =
        Tree { stems: Vec::new(), children: vec![Vec::new(); count + 1], outflow: vec![0; count + 1] };
    for (node, held_by) in held_by.into_iter().enumerate() {
        let arc = held_by.unwrap_or_else(|| {
            arcs.push(Arc { tail: count, head: node, length: 0, weight: 0 });
            arcs.len() - 1
        });
        tree.stems.push((arcs[arc].tail, arc));
        tree.children[arcs[arc].tail].push(node);
    }
    // For each node, the arcs that leave it and those that enter it.
    let mut incident = vec![[Vec::new(), Vec::new()]; count + 1];
    for (index, arc) in arcs.iter().enumerate() {
        tree.outflow[arc.tail] += arc.weight;
        tree.outflow[arc.head] -= arc.weight;
        incident[arc.tail][0].push(index);
        incident[arc.head][1].push(index);
    }
    for &node in order.iter().rev() {
        tree.outflow[tree.stems[node].0] += tree.outflow[node];
    }

    let (mut marks, mut subtree, mut effort, mut idle) = (vec![0; count + 1], Vec::new(), 0, 0);
    for (round, top) in (1..).zip(order.iter().rev().copied().cycle()) {
        // A subtree that hangs on the head of its arc can move forward, and gains if more weight leaves than enters.
        let forward = arcs[tree.stems[top].1].head == top;
        idle += 1;
        if idle > count || effort > EFFORT {
            break;
        } else if tree.outflow[top] == 0 || (tree.outflow[top] > 0) != forward {
            continue;
        }
        subtree.clear();
        subtree.push(top);
        let mut next = 0;
        while let Some(&node) = subtree.get(next) {
            marks[node] = round;
            subtree.extend(&tree.children[node]);
            next += 1;
        }
        let ends = |arc: usize| {
            if forward { (arcs[arc].tail, arcs[arc].head) } else { (arcs[arc].head, arcs[arc].tail) }
        };
        let blocking = subtree.iter().flat_map(|&node| &incident[node][usize::from(!forward)]);
        let blocking = blocking.filter(|&&arc| marks[ends(arc).1] != round);
        let slacks = blocking.map(|&arc| (at[arcs[arc].head] - at[arcs[arc].tail] - arcs[arc].length, arc));
        let Some((slack, arc)) = slacks.min() else { continue };
        subtree.iter().for_each(|&node| at[node] += if forward { slack } else { -slack });
        tree.rehang(top, ends(arc).0, ends(arc).1, arc);
        (effort, idle) = (effort + subtree.len() * 4 + count / 16 + 64, 0);
    }
    at.truncate(count);
    at
}
