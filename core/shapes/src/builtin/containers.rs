//! Swimlanes and tables.

use super::boxes::{glass, partial_rectangle};
use crate::prelude::*;

const ICON: f64 = 16.;

pub(super) const SHAPES: &[Builtin] = &[
    shape("swimlane", swimlane).contained_if(has_no_icon).label(header_area).pins(BOX),
    shape("table", table).contained_if(has_no_icon).label(table_label).pins(BOX),
    shape("tableRow", table_frame).contained_if(has_no_icon).label(table_label).pins(&[(0., 0.5), (1., 0.5)]),
];

fn has_no_icon(f: &Frame) -> bool {
    f.style.get("image").is_none()
}

fn header_size(f: &Frame) -> f64 {
    f.number("startSize", 40.).max(0.)
}

pub(crate) fn header_area(f: &Frame) -> Rect {
    let (own, size) = (f.own_size(), header_size(f));
    let header = if f.style.flag_or("horizontal", true) {
        area(0., 0., own.width, size.min(own.height))
    } else {
        area(0., 0., size.min(own.width), own.height)
    };
    f.orientation().transform_rect_bbox(header)
}

fn table_label(f: &Frame) -> Rect {
    if header_size(f) == 0. { f.bounds() } else { header_area(f) }
}

pub(crate) fn swimlane(p: &mut Painter, w: f64, h: f64) {
    let style = p.style;
    // It is laid out with its header on top. One with its header on the left is that with the axes exchanged.
    let is_level = style.flag_or("horizontal", true);
    let (axes, across, along) =
        if is_level { (Affine::IDENTITY, w, h) } else { (Affine::new([0., 1., 1., 0., 0., 0.]), h, w) };
    let (origin, way) = if is_level { ((w / 2., 0.), DOWNWARD) } else { ((0., h / 2.), RIGHTWARD) };
    let [head] = p.handle(origin, [("startSize", 40., along, way)]);
    let radius = match (style.flag("rounded"), style.flag("absoluteArcSize")) {
        (false, _) => 0.,
        (true, true) => p.param("arcSize", 20., w.min(h)) / 2.,
        (true, false) => head * 3. * p.param("arcSize", 15., 100.) / 100.,
    };
    let radius = radius.min(head).min(along - head);
    let part = |end: f64| axes * open_box(across, head, end, radius);

    p.push(part(0.), true, style.flag_or("swimlaneHead", true));
    if head < along {
        p.scoped(|p| {
            let lane = style.color("swimlaneFillColor");
            p.fill_color(lane).push(part(along), true, style.flag_or("swimlaneBody", true));
        });
    }
    if head > 0. && style.flag_or("swimlaneLine", true) {
        p.stroke(axes * line(0., head, across, head));
    }
    if let Some(color) = style.color("separatorColor") {
        let side = if is_level { across } else { 0. };
        p.scoped(|p| {
            p.stroke_color(color).pen.dashed = true;
            p.stroke(axes * line(side, head, side, along));
        });
    }
    if let Some(icon) = style.get("image") {
        p.image(icon, area(if is_level { w - ICON } else { 0. }, 0., ICON, ICON), false);
    }
    glass(p, w, head.min(h), radius);
}

/// Three sides of a box, open along `y = base`, with the corners at `y = end` rounded.
fn open_box(width: f64, base: f64, end: f64, radius: f64) -> BezPath {
    if radius <= 0. {
        return path![M 0, base; V end; H width; V base];
    }
    let (x, y) = (radius.min(width / 2.), end + radius.copysign(base - end));
    path![M 0, base; V y; Q 0, end, x, end; H width - x; Q width, end, width, y; V base]
}

fn table_frame(p: &mut Painter, w: f64, h: f64) {
    if header_size(&p.frame) == 0. { partial_rectangle(p, w, h) } else { swimlane(p, w, h) }
}

fn table(p: &mut Painter, w: f64, h: f64) {
    table_frame(p, w, h);
    let content = p.content;
    let Some(grid) = content.cells.iter().copied().reduce(|all, cell| all.union(cell)) else { return };
    if content.collapsed {
        return;
    }
    let (mut level, mut upright) = (Vec::new(), Vec::new());
    if p.style.flag_or("rowLines", true) {
        let inner = |y: f64| y < grid.y1 - 0.5;
        level.extend(
            content.cells.iter().filter(|cell| inner(cell.y1)).map(|cell| [cell.y1, cell.x0, cell.x1]),
        );
        // Rows may have headers of their own, to the left of their cells.
        level.extend(content.rows.iter().filter(|row| inner(row.y1)).map(|row| [row.y1, row.x0, grid.x0]));
    }
    if p.style.flag_or("columnLines", true) {
        let inner = content.cells.iter().filter(|cell| cell.x1 < grid.x1 - 0.5);
        upright.extend(inner.map(|cell| [cell.x1, cell.y0, cell.y1]));
    }
    let level = merged(level).into_iter().map(|[y, from, to]| line(from, y, to, y));
    let upright = merged(upright).into_iter().map(|[x, from, to]| line(x, from, x, to));
    // The cells do not follow the table's direction, flips or rotation, so nor do the lines between them.
    p.transform = Affine::IDENTITY;
    p.stroke(join(level.chain(upright)));
}

/// Joins stretches `[line, from, to]` that continue each other.
fn merged(mut stretches: Vec<[f64; 3]>) -> Vec<[f64; 3]> {
    stretches.retain(|[_, from, to]| to > from);
    stretches.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    stretches.dedup_by(|next, last| {
        let continues = next[0] == last[0] && next[1] <= last[2] + 0.5;
        if continues {
            last[2] = last[2].max(next[2]);
        }
        continues
    });
    stretches
}
