//! Random edits of every kind.

use edgewise_model::{Cell, CellKey, Element, End, Geometry, Model, Point, Position, Rect, Vec2};
use fastrand::Rng;

const TEXTS: [&str; 6] = ["", "plain", " a & <b>\"c\"</b> ", "line\nbreak\r\ttab", "名前 🙂", "&amp;"];

fn number(rng: &mut Rng) -> f64 {
    f64::from(rng.i32(-3000..3000)) / 10.0
}

fn point(rng: &mut Rng) -> Point {
    Point::new(number(rng), number(rng))
}

fn pick(model: &Model, rng: &mut Rng, wanted: impl Fn(CellKey) -> bool) -> Option<CellKey> {
    rng.choice(model.cells().filter(|&cell| wanted(cell)).collect::<Vec<_>>())
}

/// Makes one edit, unless the model has nothing to make it on or refuses it.
pub(crate) fn edit(model: &mut Model, rng: &mut Rng) -> Option<()> {
    let holder = pick(model, rng, |cell| model.is_layer(cell) || model[cell].is_vertex())?;
    let text = rng.choice(TEXTS)?;
    let geometry = Geometry::new(number(rng), number(rng), 80.0, 40.0);
    let Some(cell) = pick(model, rng, |cell| model[cell].geometry.is_some()) else {
        return model.add(holder, Cell::vertex(text, geometry)).ok().map(drop);
    };
    let terminal = pick(model, rng, |cell| model[cell].is_vertex());
    let end = rng.choice(End::BOTH)?;
    match rng.u8(..20) {
        0..3 => drop(model.add(holder, Cell::vertex(text, geometry).with_style("ellipse;a=1;")).ok()?),
        3 | 4 => drop(model.add_edge(holder, Cell::edge(text), Some(cell), terminal).ok()?),
        5 => drop(model.add(cell, Cell::port(0.5, 1.0)).ok()?),
        6 => model.remove(cell).ok()?,
        7 | 8 => model.insert(holder, cell, Position::Index(rng.usize(..4))).ok()?,
        9 => model.to_back(&[cell]),
        10 => model.set_value(cell, model[cell].value.with_label(text)),
        11 => model.set_value(
            cell,
            Element::new("Task").with("label", text).with(rng.choice(["owner", "due"])?, text),
        ),
        12 => model
            .set_style(cell, model[cell].style.with(rng.choice(["a", "b", "c"])?, &rng.u8(..3).to_string())),
        13 => model
            .set_terminal(
                pick(model, rng, |cell| model[cell].is_edge())?,
                end,
                terminal.filter(|_| rng.bool()),
            )
            .ok()?,
        14 => model.update_geometry(cell, |geometry| geometry.translate(Vec2::new(number(rng), number(rng)))),
        15 => model.update_geometry(cell, |geometry| {
            geometry.set_terminal_point(end, Some(point(rng)));
            geometry.set_offset(Some(point(rng).to_vec2()));
            geometry.set_alternate_bounds(Some(Rect::from_origin_size(point(rng), (80.1, 30.7))));
        }),
        16 => model.set_id(cell, format!("id{}", rng.u32(..))).ok()?,
        17 if rng.bool() => model.set_visible(cell, !model[cell].visible),
        17 => model.set_collapsed(cell, !model[cell].collapsed),
        18 => model.set_attribute("background", Some(text).filter(|_| rng.bool())),
        _ => drop(model.add(model.root(), Cell::default()).ok()?),
    }
    Some(())
}

/// Makes some edits as one transaction.
pub(crate) fn edit_often(model: &mut Model, rng: &mut Rng, count: usize) {
    model.begin_update();
    for _ in 0..count {
        edit(model, rng);
    }
    model.end_update();
}
