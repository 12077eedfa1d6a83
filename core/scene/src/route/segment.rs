//! Upright segments that turn once for each waypoint.

use kurbo::Point;

use super::{Bends, Tip, covers, in_tenths};

/// Points closer than this count as lined up.
const NEAR: f64 = 1.0;

pub(super) fn route([source, target]: [Tip; 2], hints: &[Point]) -> Bends {
    let mut hints = Bends::from_slice(hints);
    let mut corners = Bends::new();
    let (mut horizontal, mut last_hint) = (true, source.aim);
    if let Some(last) = hints.len().checked_sub(1) {
        hints[0] = lined_up(hints[0], source.aim);
        hints[last] = target.fixed.map_or(hints[last], |end| lined_up(hints[last], end));
        last_hint = hints[0];
        let (at_start, at_end) = (source.alignment(hints[0]), target.alignment(hints[last]));
        // A waypoint on the fixed start says nothing.
        let hints = &hints[usize::from(source.fixed == Some(hints[0]))..];
        horizontal = match (at_start, at_end) {
            ((level, plumb), _) if level != plumb => level,
            (_, (level, _)) if hints.len().is_multiple_of(2) && at_end != (false, false) => level,
            (_, (false, false)) => true,
            (_, (_, plumb)) => plumb,
        };
        corners.extend(source.connector(last_hint, horizontal));
        let mut at = moved_onto(source.aim, last_hint, horizontal);
        for &hint in hints {
            horizontal = !horizontal;
            (at, last_hint) = (moved_onto(at, hint, horizontal), hint);
            corners.push(at);
        }
    }
    corners.extend(target.connector(last_hint, horizontal));

    let outside = |tip: Tip| move |point: &Point| tip.fixed.is_some() || !covers(tip.obstacle(), *point);
    let corners = &corners[corners.iter().position(outside(source)).unwrap_or(corners.len())..];
    let corners = &corners[..corners.iter().rposition(outside(target)).map_or(0, |last| last + 1)];
    let mut bends = Bends::new();
    for corner in corners.iter().copied().map(in_tenths) {
        if bends.last().copied().or(source.fixed).is_none_or(|last| gap(last, corner) >= NEAR) {
            bends.push(corner);
        }
    }
    if let Some(end) = target.fixed.filter(|_| !hints.is_empty())
        && bends.last().is_some_and(|last| gap(*last, end) <= NEAR)
    {
        bends.pop();
        if let Some(last) = bends.last_mut() {
            *last = lined_up(*last, end);
        }
    }
    bends
}

impl Tip {
    /// Whether a horizontal line, and whether a vertical one, through `hint` reaches this end.
    fn alignment(&self, hint: Point) -> (bool, bool) {
        let rect = self.obstacle();
        ((rect.y0..=rect.y1).contains(&hint.y), (rect.x0..=rect.x1).contains(&hint.x))
    }

    /// The extra corner that this end needs to reach the line through `hint`.
    fn connector(&self, hint: Point, horizontal: bool) -> Option<Point> {
        let (level, plumb) = self.alignment(hint);
        let reached = if horizontal { level } else { plumb };
        (!reached).then(|| moved_onto(self.aim, hint, horizontal))
    }
}

/// The point, moved straight onto the horizontal or the vertical line through `hint`.
fn moved_onto(point: Point, hint: Point, horizontal: bool) -> Point {
    if horizontal { Point::new(point.x, hint.y) } else { Point::new(hint.x, point.y) }
}

fn lined_up(point: Point, with: Point) -> Point {
    let snap = |value: f64, to: f64| if (value - to).abs() < NEAR { to } else { value };
    Point::new(snap(point.x, with.x), snap(point.y, with.y))
}

fn gap(a: Point, b: Point) -> f64 {
    (a.x - b.x).abs().max((a.y - b.y).abs())
}
