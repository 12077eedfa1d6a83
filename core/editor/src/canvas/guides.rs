//! Snapping to the sides and middles of other shapes, and to equal gaps between them.

use edgewise_model::CellKey;
use kurbo::{Line, Point, Rect, Vec2};

use super::{gestures::Pointer, painter::Painter};
use crate::Page;

/// With more shapes than this in view, everything is in line with something.
const MOST_SHAPES: usize = 3000;
/// How near a guide pulls, in pixels.
const PULL: f64 = 5.0;
const EXACT: f64 = 0.01;

/// Each function here works along x. For y, the boxes are mirrored in the diagonal first, and the lines after.
#[derive(Default)]
pub(super) struct Guides {
    /// The shapes in view, as they are and mirrored.
    boxes: [Vec<Rect>; 2],
    alignments: Vec<Line>,
    gaps: Vec<Line>,
}

fn mirror(rect: Rect, axis: usize) -> Rect {
    if axis == 0 { rect } else { Rect::new(rect.y0, rect.x0, rect.y1, rect.x1) }
}

fn line(from: (f64, f64), to: (f64, f64), axis: usize) -> Line {
    if axis == 0 { Line::new(from, to) } else { Line::new((from.1, from.0), (to.1, to.0)) }
}

fn marks(rect: &Rect) -> [f64; 3] {
    [rect.center().x, rect.x0, rect.x1]
}

/// The pairs of places that count as in line: middle with middle, and side with side.
fn pairs(moving: &Rect, other: &Rect) -> [(f64, f64); 5] {
    let (a, b) = (marks(moving), marks(other));
    [(a[0], b[0]), (a[1], b[1]), (a[2], b[2]), (a[1], b[2]), (a[2], b[1])]
}

impl Guides {
    pub(super) fn new(page: &Page, moves: impl Fn(CellKey) -> bool) -> Self {
        if !page.option("guides") || page.camera.zoom < 0.1 {
            return Self::default();
        }
        let shapes = page
            .scene
            .shapes_touching(page.camera.visible())
            .into_iter()
            .filter(|state| !moves(state.cell()) && !page.model[state.cell()].is_relative());
        let mut boxes: Vec<_> = shapes.map(|state| state.rotated_bounds()).take(MOST_SHAPES + 1).collect();
        if boxes.len() > MOST_SHAPES {
            boxes.clear();
        }
        Self {
            boxes: [0, 1].map(|axis| boxes.iter().map(|&rect| mirror(rect, axis)).collect()),
            ..Self::default()
        }
    }

    /// The shift near `by` that puts `bounds` on a guide, or else on the grid. It is 0 on an axis that is not free.
    pub(super) fn snap_move(
        &mut self,
        page: &Page,
        bounds: Rect,
        by: Vec2,
        free: [bool; 2],
        pointer: &Pointer,
    ) -> Vec2 {
        let [x, y] = [0, 1].map(|axis| {
            let (start, moved) = (mirror(bounds, axis), mirror(bounds + by, axis));
            let aligned = self.boxes[axis]
                .iter()
                .flat_map(|other| pairs(&moved, other))
                .map(|(own, other)| other - own);
            let spaced = self.spacings(axis, moved).into_iter().map(|(x0, _)| x0 - moved.x0);
            match nearest(aligned.chain(spaced), pointer) {
                _ if !free[axis] => 0.0,
                Some(correction) => moved.x0 + correction - start.x0,
                // A shape that is off the grid stays in its row or column until it is clearly moved out of it.
                None if (moved.x0 - start.x0).abs() * pointer.zoom < 3.0 && pointer.snaps() => 0.0,
                None => page.snap(moved.x0, pointer.snaps()) - start.x0,
            }
        });
        self.show(bounds + Vec2::new(x, y), [pointer.snaps(); 2]);
        Vec2::new(x, y)
    }

    /// The point near `at` that is in line with a shape, or else on the grid.
    pub(super) fn snap_point(&mut self, page: &Page, at: Point, free: [bool; 2], pointer: &Pointer) -> Point {
        let [x, y] = [(0, at.x), (1, at.y)].map(|(axis, value): (usize, f64)| {
            let corrections = self.boxes[axis].iter().flat_map(|other| [other.x0 - value, other.x1 - value]);
            nearest(corrections, pointer)
                .map_or_else(|| page.snap(value, pointer.snaps()), |correction| value + correction)
        });
        self.show(Rect::new(x, y, x, y), free.map(|free| free && pointer.snaps()));
        self.gaps.clear();
        Point::new(x, y)
    }

    /// Each left side that would make a gap equal to another in the same row, with that other gap's two neighbours.
    fn spacings(&self, axis: usize, moved: Rect) -> Vec<(f64, [(f64, f64); 2])> {
        let row = self.boxes[axis].iter().filter(|other| other.y0 < moved.y1 && moved.y0 < other.y1);
        let before = |x: f64| row.clone().filter(|other| other.x1 <= x).max_by(|a, b| a.x1.total_cmp(&b.x1));
        let after = |x: f64| row.clone().filter(|other| other.x0 >= x).min_by(|a, b| a.x0.total_cmp(&b.x0));
        let (left, right, width) = (before(moved.x0), after(moved.x1), moved.width());
        let between = left.zip(right).map(|(left, right)| {
            let x0 = (left.x1 + right.x0 - width) / 2.0;
            (x0, [(left.x1, x0), (x0 + width, right.x0)])
        });
        let following = left.and_then(|left| {
            let far = before(left.x0)?;
            let x0 = left.x1 + left.x0 - far.x1;
            Some((x0, [(far.x1, left.x0), (left.x1, x0)]))
        });
        let leading = right.and_then(|right| {
            let far = after(right.x1)?;
            let x1 = right.x0 - (far.x0 - right.x1);
            Some((x1 - width, [(x1, right.x0), (right.x1, far.x0)]))
        });
        [between, following, leading].into_iter().flatten().collect()
    }

    fn show(&mut self, bounds: Rect, axes: [bool; 2]) {
        (self.alignments, self.gaps) = (Vec::new(), Vec::new());
        for axis in (0..2).filter(|&axis| axes[axis]) {
            let moved = mirror(bounds, axis);
            for (index, x) in marks(&moved).into_iter().enumerate() {
                let meets = |other: &&Rect| {
                    pairs(&moved, other).iter().any(|&(own, at)| own == x && (at - x).abs() < EXACT)
                };
                let Some(span) =
                    self.boxes[axis].iter().filter(meets).copied().reduce(|all, one| all.union(one))
                else {
                    continue;
                };
                self.alignments.push(line((x, span.y0.min(moved.y0)), (x, span.y1.max(moved.y1)), axis));
                // Of equal shapes in a row, the line through their middles says it all.
                if index == 0 && (span.width() - moved.width()).abs() < EXACT {
                    break;
                }
            }
            let y = moved.center().y;
            for (_, gaps) in
                self.spacings(axis, moved).into_iter().filter(|(x0, _)| (x0 - moved.x0).abs() < EXACT)
            {
                self.gaps.extend(gaps.map(|(from, to)| line((from, y), (to, y), axis)));
            }
        }
    }

    pub(super) fn paint(&self, painter: &mut Painter) {
        self.alignments.iter().for_each(|&line| painter.guide(line, false));
        self.gaps.iter().for_each(|&line| painter.guide(line, true));
    }
}

fn nearest(corrections: impl Iterator<Item = f64>, pointer: &Pointer) -> Option<f64> {
    let pulls = |correction: &f64| pointer.snaps() && correction.abs() * pointer.zoom <= PULL;
    corrections.filter(pulls).min_by(|a, b| a.abs().total_cmp(&b.abs()))
}
