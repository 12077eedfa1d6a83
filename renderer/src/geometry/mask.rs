//! Exact coverage of small areas, such as glyphs and icons, whose details are finer than a fringe.

use kurbo::{Point, Vec2};

use super::contours::{Contours, sides};

/// The covered share of each pixel, for contours that `shift` brings inside a mask of this size.
pub(crate) fn coverage(contours: &Contours, shift: Vec2, [width, height]: [usize; 2]) -> Vec<u8> {
    // Each cell holds the change in signed coverage from its left neighbour.
    let stride = width + 2;
    let mut changes = vec![0.0_f32; stride * height];
    let inside = |point: Point| {
        Point::new(
            (point.x + shift.x).clamp(0.0, width as f64),
            (point.y + shift.y).clamp(0.0, height as f64),
        )
    };
    for (from, to) in contours.iter().flat_map(|(points, _)| sides(points, true)) {
        let (from, to) = (inside(from), inside(to));
        let (top, bottom, sign) = if from.y < to.y { (from, to, 1.0) } else { (to, from, -1.0) };
        if bottom.y - top.y < 1e-9 {
            continue;
        }
        let x_at =
            |y: f64| (top.x + (bottom.x - top.x) * (y - top.y) / (bottom.y - top.y)).clamp(0.0, width as f64);
        for row in top.y as usize..bottom.y.ceil() as usize {
            let (y0, y1) = (top.y.max(row as f64), bottom.y.min(row as f64 + 1.0));
            cross_row(&mut changes[row * stride..][..stride], x_at(y0), x_at(y1), (y1 - y0) * sign);
        }
    }
    let mut mask = Vec::with_capacity(width * height);
    for row in changes.chunks_exact(stride) {
        let mut winding = 0.0;
        mask.extend(row[..width].iter().map(|change| {
            winding += change;
            (winding.abs() * 255.0 + 0.5) as u8
        }));
    }
    mask
}

/// Notes an edge that runs between two places in one row, over this signed height.
fn cross_row(row: &mut [f32], a: f64, b: f64, height: f64) {
    let (left, right) = (a.min(b), a.max(b));
    for column in left as usize..=right as usize {
        let (x0, x1) = (left.max(column as f64), right.min(column as f64 + 1.0));
        let share =
            if left as usize == right as usize { height } else { height * (x1 - x0) / (right - left) };
        let spill = share * ((x0 + x1) / 2.0 - column as f64);
        row[column] += (share - spill) as f32;
        row[column + 1] += spill as f32;
    }
}
