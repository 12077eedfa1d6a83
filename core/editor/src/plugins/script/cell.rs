//! A cell as scripts see it.

use edgewise_codec::Limit;
use edgewise_display::text::plain_text;
use edgewise_model::{CellKey, EdgeFilter, End, Error, Geometry, Model, Position};
use rhai::{Array, Dynamic, Engine};

use super::{Fallible, Session, refuse};
use crate::{
    chrome::{Text, as_markup, is_attribute_name},
    plugins::rules::cell_type,
};

#[derive(Clone)]
pub(super) struct Handle {
    pub(super) key: CellKey,
    session: Session,
}

impl Session {
    pub(super) fn handle(&self, key: CellKey) -> Dynamic {
        Dynamic::from(Handle { key, session: self.clone() })
    }

    /// The cells that `find` gives.
    pub(super) fn handles(&self, find: impl FnOnce(&Model) -> Vec<CellKey>) -> Array {
        find(&self.lock().model).into_iter().map(|key| self.handle(key)).collect()
    }

    /// The cell that `find` gives, or `()`.
    pub(super) fn optional(&self, find: impl FnOnce(&Model) -> Option<CellKey>) -> Dynamic {
        find(&self.lock().model).map_or(Dynamic::UNIT, |key| self.handle(key))
    }
}

impl Handle {
    pub(super) fn read<T>(&self, read: impl FnOnce(&Model, CellKey) -> T) -> T {
        read(&self.session.lock().model, self.key)
    }

    fn write(&self, write: impl FnOnce(&mut Model, CellKey)) {
        write(&mut self.session.lock().model, self.key);
    }

    fn try_write(&self, write: impl FnOnce(&mut Model, CellKey) -> Result<(), Error>) -> Fallible<()> {
        write(&mut self.session.lock().model, self.key).or_else(refuse)
    }
}

/// An integer or a float that a file can hold as a coordinate.
pub(super) fn coordinate(value: &Dynamic) -> Fallible<f64> {
    let number = value.as_float().or(value.as_int().map(|whole| whole as f64)).ok();
    let fitting = number.filter(|number| number.abs() <= Limit::Coordinate.maximum() as f64);
    fitting.map_or_else(|| refuse(Text::new("script-not-a-coordinate").with("value", value.to_string())), Ok)
}

fn is_html(model: &Model, cell: CellKey) -> bool {
    model[cell].style.get("html") == Some("1")
}

fn label(model: &Model, cell: CellKey) -> String {
    let label = model[cell].value.label();
    if is_html(model, cell) { plain_text(label) } else { label.into() }
}

fn shown(cell: &mut Handle) -> String {
    cell.read(|model, cell| format!("{}({:?})", model[cell].id, label(model, cell)))
}

fn optional_text(text: Option<&str>) -> Dynamic {
    text.map_or(Dynamic::UNIT, |text| text.into())
}

pub(super) fn register(engine: &mut Engine) {
    engine
        .register_type_with_name::<Handle>("Cell")
        .register_fn("to_string", shown)
        .register_fn("to_debug", shown)
        .register_fn("==", |a: Handle, b: Handle| a.key == b.key)
        .register_fn("!=", |a: Handle, b: Handle| a.key != b.key)
        .register_fn("remove", |cell: &mut Handle| cell.try_write(Model::remove));
    register_data(engine);
    register_geometry(engine);
    register_relations(engine);
}

fn register_data(engine: &mut Engine) {
    engine
        .register_get("id", |cell: &mut Handle| cell.read(|model, cell| model[cell].id.to_string()))
        .register_get("type", |cell: &mut Handle| cell.read(|model, cell| cell_type(model, cell).to_owned()))
        .register_get("is_vertex", |cell: &mut Handle| cell.read(|model, cell| model[cell].is_vertex()))
        .register_get("is_edge", |cell: &mut Handle| cell.read(|model, cell| model[cell].is_edge()))
        .register_get("label", |cell: &mut Handle| cell.read(label))
        .register_set("label", |cell: &mut Handle, text: String| {
            cell.write(|model, cell| {
                let text = if is_html(model, cell) { as_markup(&text) } else { text };
                model.set_value(cell, model[cell].value.with_label(&text));
            });
        })
        .register_get("visible", |cell: &mut Handle| cell.read(|model, cell| model[cell].visible))
        .register_set("visible", |cell: &mut Handle, on: bool| {
            cell.write(|model, cell| model.set_visible(cell, on))
        })
        .register_get("style", |cell: &mut Handle| {
            cell.read(|model, cell| model[cell].style.as_str().to_owned())
        })
        .register_set("style", |cell: &mut Handle, style: String| {
            cell.write(|model, cell| model.set_style(cell, style))
        })
        .register_fn("get_style", |cell: &mut Handle, key: &str| {
            cell.read(|model, cell| optional_text(model[cell].style.get(key)))
        })
        .register_fn("set_style", |cell: &mut Handle, key: &str, value: Dynamic| {
            cell.write(|model, cell| {
                let style = &model[cell].style;
                model.set_style(
                    cell,
                    if value.is_unit() { style.without(key) } else { style.with(key, &value.to_string()) },
                );
            });
        })
        .register_fn("get", |cell: &mut Handle, name: &str| {
            cell.read(|model, cell| optional_text(model[cell].value.attribute(name)))
        })
        .register_fn("set", set_data);
}

fn set_data(cell: &mut Handle, name: &str, value: Dynamic) -> Fallible<()> {
    if name == "id" || !is_attribute_name(name) {
        return refuse(Text::new("properties-bad-name").with("name", name));
    }
    cell.write(|model, cell| {
        let mut object = model[cell].value.to_object().with(name, &value.to_string());
        if value.is_unit() {
            object.attributes.remove(name);
        }
        model.set_value(cell, object);
    });
    Ok(())
}

fn register_geometry(engine: &mut Engine) {
    type Field = fn(&mut Geometry) -> &mut f64;
    let fields: [(&str, Field); 4] = [
        ("x", |g| &mut g.x),
        ("y", |g| &mut g.y),
        ("width", |g| &mut g.width),
        ("height", |g| &mut g.height),
    ];
    for (name, field) in fields {
        engine
            .register_get(name, move |cell: &mut Handle| {
                cell.read(|model, cell| *field(&mut model[cell].geometry.clone().unwrap_or_default()))
            })
            .register_set(name, move |cell: &mut Handle, value: Dynamic| -> Fallible<()> {
                let value = coordinate(&value)?;
                cell.write(|model, cell| model.update_geometry(cell, |geometry| *field(geometry) = value));
                Ok(())
            });
    }
}

fn register_relations(engine: &mut Engine) {
    engine
        .register_get("parent", |cell: &mut Handle| cell.session.optional(|model| model.parent(cell.key)))
        .register_fn("move_into", |cell: &mut Handle, parent: Handle| {
            cell.try_write(|model, cell| model.insert(parent.key, cell, Position::Last))
        })
        .register_get("children", |cell: &mut Handle| {
            cell.session.handles(|model| model.children(cell.key).collect())
        });
    for (name, filter) in
        [("incoming", EdgeFilter::INCOMING), ("outgoing", EdgeFilter::OUTGOING), ("edges", EdgeFilter::ALL)]
    {
        engine.register_get(name, move |cell: &mut Handle| {
            cell.session
                .handles(|model| model.order(&model.filter_edges(cell.key, filter).collect::<Vec<_>>()))
        });
    }
    for end in End::BOTH {
        engine
            .register_get(end.to_string(), move |edge: &mut Handle| {
                edge.session.optional(|model| model.terminal_vertex(edge.key, end))
            })
            .register_fn(format!("set_{end}"), move |edge: &mut Handle, terminal: Handle| {
                edge.try_write(|model, edge| model.set_terminal(edge, end, Some(terminal.key)))
            });
    }
}
