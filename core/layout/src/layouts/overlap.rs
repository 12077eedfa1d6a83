//! Removing overlaps: vertices push each other apart, and those that still overlap move to the nearest free place.

use kurbo::{Rect, Vec2};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::Facade;

const PUSHES: usize = 24;

/// Finds boxes by the square cells that they touch.
struct Cells {
    side: f64,
    cells: FxHashMap<(i32, i32), SmallVec<[u32; 4]>>,
}

impl Cells {
    fn new(boxes: &[Rect]) -> Self {
        let sides = boxes.iter().map(|rect| rect.size().max_side());
        let (mean, most) = (sides.clone().sum::<f64>() / boxes.len() as f64, sides.fold(0.0, f64::max));
        Self { side: (mean * 2.0).max(most / 64.0).max(1.0), cells: FxHashMap::default() }
    }

    fn under(&self, rect: Rect) -> impl Iterator<Item = (i32, i32)> + use<> {
        let [x0, y0, x1, y1] = [rect.x0, rect.y0, rect.x1, rect.y1].map(|at| (at / self.side).floor() as i32);
        (x0..=x1).flat_map(move |x| (y0..=y1).map(move |y| (x, y)))
    }

    fn insert(&mut self, index: usize, rect: Rect) {
        self.under(rect).for_each(|cell| self.cells.entry(cell).or_default().push(index as u32));
    }

    fn near(&self, rect: Rect) -> impl Iterator<Item = usize> {
        self.under(rect).filter_map(|cell| self.cells.get(&cell)).flatten().map(|&index| index as usize)
    }
}

/// How deep two boxes overlap on each axis, if they do.
fn depth(a: Rect, b: Rect) -> Option<Vec2> {
    let depth = Vec2::new(a.x1.min(b.x1) - a.x0.max(b.x0), a.y1.min(b.y1) - a.y0.max(b.y0));
    (depth.x > 1e-6 && depth.y > 1e-6).then_some(depth)
}

/// Moves the free vertices of a flat graph until there is `gap` between all.
pub(crate) fn remove(graph: &mut Facade, gap: f64) {
    // One unit more, so that rounding brings no overlap back.
    let grow = gap / 2.0 + 0.5;
    let mut boxes: Vec<_> = graph.vertices.iter().map(|vertex| vertex.bounds.inflate(grow, grow)).collect();
    let free: Vec<_> = graph.vertices.iter().map(|vertex| vertex.movable).collect();
    if (0..PUSHES).all(|_| push_apart(&mut boxes, &free)) {
        settle(&mut boxes, &free);
    }
    boxes.iter().enumerate().for_each(|(vertex, rect)| graph.set_center(vertex, rect.center()));
}

/// Tells whether there was any overlap.
fn push_apart(boxes: &mut [Rect], free: &[bool]) -> bool {
    let (mut cells, mut found) = (Cells::new(boxes), false);
    for a in 0..boxes.len() {
        for b in cells.near(boxes[a]).take(64) {
            let Some(depth) = depth(boxes[a], boxes[b]).filter(|_| free[a] || free[b]) else { continue };
            let apart = boxes[a].center() - boxes[b].center();
            let push = match depth.x < depth.y {
                true => Vec2::new((depth.x + 2.0).copysign(apart.x), 0.0),
                false => Vec2::new(0.0, (depth.y + 2.0).copysign(apart.y)),
            };
            let share = f64::from(u8::from(free[a])) / f64::from(u8::from(free[a]) + u8::from(free[b]));
            (boxes[a], boxes[b], found) = (boxes[a] + push * share, boxes[b] - push * (1.0 - share), true);
        }
        cells.insert(a, boxes[a]);
    }
    found
}

/// Places the boxes one by one from the middle outwards, each at the first free point of a spiral.
fn settle(boxes: &mut [Rect], free: &[bool]) {
    const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;
    let middle =
        boxes.iter().fold(Vec2::ZERO, |sum, rect| sum + rect.center().to_vec2()) / boxes.len() as f64;
    let mut order: Vec<_> = (0..boxes.len()).collect();
    order.sort_by_cached_key(|&index| {
        (free[index], (boxes[index].center().to_vec2() - middle).hypot().to_bits())
    });
    let mut cells = Cells::new(boxes);
    for index in order {
        let (wanted, mut turn) = (boxes[index], 0f64);
        let is_taken = |boxes: &[Rect]| {
            cells.near(boxes[index]).any(|other| depth(boxes[index], boxes[other]).is_some())
        };
        while free[index] && is_taken(boxes) {
            turn += 1.0;
            let distance = wanted.size().min_side() * (0.25 * turn.sqrt() + (turn / 64.0).powi(2));
            boxes[index] = wanted + Vec2::from_angle(turn * GOLDEN_ANGLE) * distance;
        }
        cells.insert(index, boxes[index]);
    }
}
