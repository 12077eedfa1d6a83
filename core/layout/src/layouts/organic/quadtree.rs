//! The Barnes–Hut approximation of the repulsion between all points.

use std::ops::Range;

use kurbo::Vec2;
use rayon::prelude::*;

/// The most points in a leaf. They share one walk through the tree.
const LEAF: usize = 12;
/// A cell counts as one charge from this many times its radius away.
const FAR: f64 = 1.6;

struct Cell {
    center: Vec2,
    mass: f64,
    radius: f64,
    members: Range<usize>,
    /// The first cell that is not inside this one.
    after: usize,
}

/// Cells in depth-first order, over points in Z order.
pub(super) struct Quadtree {
    /// Each point's code on the Z curve, and its number.
    order: Vec<(u64, u32)>,
    charges: Vec<(Vec2, f64)>,
    cells: Vec<Cell>,
}

impl Quadtree {
    pub(super) fn new(points: &[Vec2], masses: &[f64]) -> Self {
        let first = kurbo::Rect::from_origin_size(points[0].to_point(), (1e-9, 1e-9));
        let bounds = points.iter().fold(first, |bounds, point| bounds.union_pt(point.to_point()));
        let scale = f64::from(1 << 24) / bounds.size().max_side();
        let code =
            |at: Vec2| interleaved((at.x - bounds.x0) * scale) | interleaved((at.y - bounds.y0) * scale) << 1;
        let mut order: Vec<_> = points.iter().zip(0..).map(|(&point, index)| (code(point), index)).collect();
        order.sort_unstable();
        let charges =
            order.iter().map(|&(_, index)| (points[index as usize], masses[index as usize])).collect();
        let mut tree = Self { order, charges, cells: Vec::new() };
        tree.split(0..points.len());
        tree
    }

    /// Recurses once for each pair of bits in a code, at most.
    fn split(&mut self, members: Range<usize>) {
        let charges = &self.charges[members.clone()];
        let mass: f64 = charges.iter().map(|charge| charge.1).sum();
        let center = charges.iter().map(|&(point, mass)| point * mass).sum::<Vec2>() / mass;
        let radius = charges.iter().map(|charge| (charge.0 - center).hypot2()).fold(0.0, f64::max).sqrt();
        let index = self.cells.len();
        self.cells.push(Cell { center, mass, radius, members: members.clone(), after: 0 });
        let differing = self.order[members.start].0 ^ self.order[members.end - 1].0;
        if members.len() > LEAF && differing != 0 {
            let (shift, mut start) = (differing.ilog2() & !1, members.start);
            while start < members.end {
                let quarter = self.order[start].0 >> shift;
                let end = start
                    + self.order[start..members.end].partition_point(|other| other.0 >> shift == quarter);
                self.split(start..end);
                start = end;
            }
        }
        self.cells[index].after = self.cells.len();
    }

    /// The force on each point, which falls with the distance.
    pub(super) fn repulsion(&self) -> Vec<Vec2> {
        let leaves: Vec<_> =
            self.cells.iter().enumerate().filter(|(index, cell)| cell.after == index + 1).collect();
        let sorted: Vec<_> =
            leaves.par_iter().with_min_len(64).flat_map_iter(|(_, leaf)| self.forces_in(leaf)).collect();
        let mut forces = vec![Vec2::ZERO; sorted.len()];
        self.order.iter().zip(sorted).for_each(|(&(_, index), force)| forces[index as usize] = force);
        forces
    }

    fn forces_in(&self, leaf: &Cell) -> impl Iterator<Item = Vec2> {
        let (mut sources, mut index) = (Vec::with_capacity(256), 0);
        while let Some(cell) = self.cells.get(index) {
            let is_far = (cell.center - leaf.center).hypot2() > (cell.radius * FAR + leaf.radius).powi(2);
            if is_far || cell.members.len() > LEAF && cell.after == index + 1 {
                sources.push((cell.center, cell.mass));
            } else if cell.after == index + 1 {
                sources.extend_from_slice(&self.charges[cell.members.clone()]);
            }
            index = if is_far { cell.after } else { index + 1 };
        }
        self.charges[leaf.members.clone()].iter().map(move |&(point, mass)| {
            let push = |&(source, charge): &(Vec2, f64)| {
                (point - source) * (charge / ((point - source).hypot2() + 1e-12))
            };
            sources.iter().map(push).sum::<Vec2>() * mass
        })
    }
}

/// The bits of a whole number, with a zero before each.
fn interleaved(value: f64) -> u64 {
    let masks = [
        0x0000_ffff_0000_ffff,
        0x00ff_00ff_00ff_00ff,
        0x0f0f_0f0f_0f0f_0f0f,
        0x3333_3333_3333_3333,
        0x5555_5555_5555_5555,
    ];
    masks
        .into_iter()
        .zip([16, 8, 4, 2, 1])
        .fold(value as u64, |bits, (mask, shift)| (bits | bits << shift) & mask)
}
