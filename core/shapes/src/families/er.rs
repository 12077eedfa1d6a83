//! Entity-relationship shapes that carry their text in their style.

use crate::{
    builtin::{cloud, diamond},
    prelude::*,
};

const RADIUS: f64 = 10.;

pub(super) const SHAPES: &[Builtin] = &[
    shape("entity", |p, w, h| titled(p, |p| entity_box(p, w, h))).pins(BOX),
    shape("entityExt", entity_with_attributes).pins(BOX),
    shape("attribute", |p, w, h| {
        let m = 0.1 * w.min(h);
        titled(p, |p| doubled(p, ellipse(0., 0., w, h), ellipse(m, m, w - 2. * m, h - 2. * m)));
    })
    .pins(COMPASS),
    shape("has", |p, w, h| {
        let inner = fit(polygon(&diamond(w, h)), 0.1 * w, 0.1 * h, 0.8, 0.8);
        titled(p, |p| doubled(p, polygon(&diamond(w, h)), inner));
    }),
    shape("cloud", |p, w, h| titled(p, |p| p.shape(cloud(w, h)))),
    shape("note", |p, w, h| {
        titled(p, |p| {
            p.shape(path![M 0, 0; H w - 20.; L w, 20; V h; H 0; Z]);
            p.pen.join = Join::Round;
            p.fill_color(p.color("fillColor2", 0xffffff)).shape(path![M w - 20., 0; V 20; H w; Z]);
        });
    }),
    shape("hierarchy", |p, w, h| {
        entity_box(p, w, h);
        let m = if is_double(p) { 0.015 * w.min(h) } else { RADIUS };
        p.within(w / 2., m, w, h, |p| entity_box(p, w / 2. - m, h - 2. * m));
        let size = set_font(p, 1.);
        for (key, default, x) in [("buttonText", "main", 0.25), ("subText", "sub", 0.7)] {
            for (text, y) in p.style.text_or(key, default).split(',').zip([h - size, h + size]) {
                p.text(x * w, y / 2., text, CENTER);
            }
        }
    }),
    shape("chens", chen_legend),
    shape("bachmans", |p, w, h| {
        let rows = [
            ("Relationship", ""),
            ("Cardinality (One)", ""),
            ("Cardinality (Many)", "<"),
            ("Mandatory, One", "|"),
            ("Mandatory, Many", "|<"),
            ("Optional, One", "o"),
            ("Optional, Many", "o<"),
        ];
        legend(p, "ERD Bachman's Notation", &rows);
        p.text(w / 4., 0.16 * h, "has/forms", CENTER);
    }),
    shape("ie", |p, _, _| {
        let rows = [("Zero or one", "o|"), ("One only", "||"), ("Zero or more", "o<"), ("One or more", "|<")];
        legend(p, "ERD Information Engineering Notation", &rows);
    }),
];

fn is_double(p: &Painter) -> bool {
    p.style.get("buttonStyle") == Some("dblFrame")
}

fn radius(p: &Painter) -> f64 {
    if p.style.text_or("buttonStyle", "round") == "round" { RADIUS } else { 0. }
}

fn doubled(p: &mut Painter, outer: BezPath, inner: BezPath) {
    p.shape(outer);
    if is_double(p) {
        p.stroke(inner);
    }
}

fn entity_box(p: &mut Painter, w: f64, h: f64) {
    let m = 0.1 * w.min(h);
    doubled(p, round_rect(0., 0., w, h, radius(p)), rect(m, m, w - 2. * m, h - 2. * m));
}

/// Takes a share of the style's font size, and gives the result.
fn set_font(p: &mut Painter, share: f64) -> f64 {
    let size = share * p.style.number_or("fontSize", 17.);
    p.font(size, p.color("textColor", 0x666666));
    size
}

fn titled(p: &mut Painter, body: impl FnOnce(&mut Painter)) {
    let (w, h) = p.size();
    body(p);
    set_font(p, 1.);
    p.text(w / 2., h / 2., p.style.text_or("buttonText", "Entity"), CENTER);
}

fn entity_with_attributes(p: &mut Painter, w: f64, h: f64) {
    let attributes =
        p.style.text_or("subText", "+ attribute 1,+ attribute 2,+ attribute 3").split(',').take(200);
    let (size, r, paper) = (set_font(p, 1.), radius(p), p.color("fillColor2", 0xffffff));
    let row = 1.25 * size;
    let h = h.max(row * (attributes.clone().count() + 1) as f64);
    p.fill(round_rect(0., 0., w, h, r));
    p.fill_color(paper).fill(corner_rect(Rect::new(0., row, w, h), [0., 0., r, r]));
    p.stroke(round_rect(0., 0., w, h, r));
    p.font(size, paper);
    p.text(w / 2., size / 2., p.style.text_or("buttonText", "Entity"), CENTER);
    p.font(size, p.pen.stroke);
    attributes.zip(steps(1.5 * row, f64::MAX, row)).for_each(|(text, y)| p.text(RADIUS / 2., y, text, LEFT));
}

/// A table with a title and `rows` more rows, split down the middle. Gives the height of a row.
fn titled_table(p: &mut Painter, title: &str, rows: usize) -> f64 {
    let (w, h) = p.size();
    let row = h / (rows + 1) as f64;
    p.shape(rect(0., 0., w, h));
    p.stroke(join(steps(row, h, row).take(rows).map(|y| line(0., y, w, y)).chain([line(
        w / 2.,
        row,
        w / 2.,
        h,
    )])));
    set_font(p, 1.);
    p.text(w / 2., row / 2., title, CENTER);
    set_font(p, 0.85);
    row
}

/// Explains line ends, which are spelled with `|` for a bar, `o` for a ring and `<` for a crow's foot.
fn legend(p: &mut Painter, title: &str, rows: &[(&str, &str)]) {
    let (w, row) = (p.size().0, titled_table(p, title, rows.len()));
    let r = row / 4.;
    for (&(meaning, end), y) in rows.iter().zip(steps(1.5 * row, f64::MAX, row)) {
        p.text(0.52 * w, y, meaning, LEFT);
        p.stroke(line(0.04 * w, y, 0.46 * w, y));
        for (sign, back) in end.chars().rev().zip([0., 2. * r]) {
            let x = 0.46 * w - back;
            match sign {
                '<' => p.stroke(path![M x, y - r, x - 2. * r, y, x, y + r]),
                '|' => p.stroke(line(x - r, y - r, x - r, y + r)),
                _ => p.shape(circle(x - r, y, r)),
            }
        }
    }
}

fn chen_legend(p: &mut Painter, w: f64, h: f64) {
    let row = titled_table(p, "ERD Peter Chen's Notation", 3);
    p.stroke(join([0.25, 0.75].map(|x| line(x * w, h / 2., x * w, h))));
    p.text(w / 4., 1.5 * row, "Cardinality", CENTER);
    p.text(0.75 * w, 1.5 * row, "Optionality", CENTER);
    set_font(p, 0.7);
    for (texts, y) in [(["1", "One", "0", "Optional"], 2.5), (["N", "Many", "1", "Mandatory"], 3.5)] {
        texts.iter().zip(steps(w / 8., w, w / 4.)).for_each(|(text, x)| p.text(x, y * row, text, CENTER));
    }
}
