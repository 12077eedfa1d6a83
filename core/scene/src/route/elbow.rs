//! Routes with one middle segment.

use kurbo::{Point, Rect};

use super::{Bends, Tip, covers};
use crate::polyline::round;

/// Whether an elbow leaves its terminals vertically. Where they lie decides before the style does.
pub(super) fn is_vertical([source, target]: [Tip; 2], hint: Option<Point>, by_style: bool) -> bool {
    let Some((a, b)) = source.body.zip(target.body) else { return by_style };
    let (vertical, horizontal) = match hint {
        Some(hint) => {
            let both = a.union(b);
            (!(both.y0..=both.y1).contains(&hint.y), !(both.x0..=both.x1).contains(&hint.x))
        }
        None if a.x0.max(b.x0) == a.x1.min(b.x1) => (true, false),
        None => (false, a.y0.max(b.y0) == a.y1.min(b.y1)),
    };
    !horizontal && (vertical || by_style)
}

/// The bends of an elbow. A vertical one is a horizontal one with its axes exchanged.
pub(super) fn route(tips: [Tip; 2], hint: Option<Point>, vertical: bool) -> Bends {
    let swap = |point: Point| if vertical { Point::new(point.y, point.x) } else { point };
    let boxes = tips.map(|tip| {
        let rect = tip.obstacle();
        Rect::from_points(swap(rect.origin()), swap(Point::new(rect.x1, rect.y1)))
    });
    let [a, b] = boxes;
    let hint = hint.map(swap);
    let x = hint.map_or(round(a.x0.max(b.x0).midpoint(a.x1.min(b.x1))), |hint| hint.x);
    let is_clear = |point: &Point| !covers(a, *point) && !covers(b, *point);
    let bend = |(tip, rect): (&Tip, Rect)| {
        let level = hint.map(|hint| hint.y).filter(|y| (rect.y0..=rect.y1).contains(y));
        Point::new(x, level.unwrap_or(swap(tip.aim).y))
    };
    let mut bends: Bends = tips.iter().zip(boxes).map(bend).filter(is_clear).collect();
    if bends.is_empty() {
        bends.extend(match hint {
            Some(hint) => Some(hint).filter(is_clear),
            None => Some(Point::new(x, a.y0.max(b.y0).midpoint(a.y1.min(b.y1)))),
        });
    }
    bends.into_iter().map(swap).collect()
}
