//! The functions that scripts call on the page and the console.

use edgewise_model::{Cell, CellKey, Error, Geometry, Model};
use rhai::{Array, Dynamic, Engine, Map};

use super::{
    Fallible, MOST_LINES, Session,
    cell::{Handle, coordinate},
    limits, refuse, shortened,
};
use crate::chrome::{Severity, Text, as_markup};

const VERTEX_STYLE: &str = "whiteSpace=wrap;html=1;";
const EDGE_STYLE: &str = "edgeStyle=orthogonalEdgeStyle;rounded=0;html=1;";

pub(super) fn register(engine: &mut Engine, session: &Session) {
    register_queries(engine, session);
    register_edits(engine, session);
    register_console(engine, session);
}

fn register_queries(engine: &mut Engine, session: &Session) {
    type Test = fn(&Model, CellKey) -> bool;
    let kinds: [(&str, Test); 4] = [
        ("cells", |model, cell| model[cell].is_vertex() || model[cell].is_edge()),
        ("vertices", |model, cell| model[cell].is_vertex()),
        ("edges", |model, cell| model[cell].is_edge()),
        ("layers", Model::is_layer),
    ];
    for (name, test) in kinds {
        let session = session.clone();
        engine.register_fn(name, move || {
            session.handles(|model| model.cells().filter(|&cell| test(model, cell)).collect())
        });
    }
    let [finding, reading, selecting] = [(); 3].map(|()| session.clone());
    engine
        .register_fn("cell", move |id: &str| finding.optional(|model| model.find(id)))
        .register_fn("selection", move || -> Array {
            reading.lock().selection.iter().map(|&key| reading.handle(key)).collect()
        })
        .register_fn("select", move |cells: Dynamic| -> Fallible<()> {
            let cells = cell_keys(cells)?;
            let mut state = selecting.lock();
            (state.selection, state.selected) = (cells, true);
            Ok(())
        });
}

/// A cell, or an array of them.
pub(super) fn cell_keys(cells: Dynamic) -> Fallible<Vec<CellKey>> {
    let cells = cells.try_cast_result::<Array>().unwrap_or_else(|one| vec![one]);
    let keys: Option<_> = cells.into_iter().map(|cell| Some(cell.try_cast::<Handle>()?.key)).collect();
    keys.map_or_else(|| refuse("script-not-a-cell"), Ok)
}

impl Session {
    fn add(&self, add: impl FnOnce(&mut Model, CellKey) -> Result<CellKey, Error>) -> Fallible<Dynamic> {
        let state = &mut *self.lock();
        if state.model.key_bound() >= state.last_key {
            return refuse(Text::new("script-too-many-cells").with("count", limits::MOST_NEW_CELLS));
        }
        add(&mut state.model, state.layer).map(|key| self.handle(key)).or_else(refuse)
    }

    fn add_edge(&self, source: &Handle, target: &Handle, label: &str) -> Fallible<Dynamic> {
        let edge = Cell::edge(as_markup(label)).with_style(EDGE_STYLE);
        self.add(|model, layer| model.add_edge(layer, edge, Some(source.key), Some(target.key)))
    }

    fn report(&self, severity: Severity, message: Dynamic, cell: Option<Handle>) {
        let text =
            message.try_cast_result().unwrap_or_else(|words| Text::literal(shortened(&words.to_string())));
        let id = cell.map(|cell| cell.read(|model, cell| model[cell].id.clone()));
        let reports = &mut self.lock().outcome.reports;
        if reports.len() < MOST_LINES {
            reports.push((severity, text, id));
        }
    }
}

fn register_edits(engine: &mut Engine, session: &Session) {
    let [vertex, edge, labelled] = [(); 3].map(|()| session.clone());
    engine
        .register_fn(
            "add_vertex",
            move |label: &str, x: Dynamic, y: Dynamic, width: Dynamic, height: Dynamic| {
                let geometry = Geometry::new(
                    coordinate(&x)?,
                    coordinate(&y)?,
                    coordinate(&width)?,
                    coordinate(&height)?,
                );
                vertex.add(|model, layer| {
                    model.add(layer, Cell::vertex(as_markup(label), geometry).with_style(VERTEX_STYLE))
                })
            },
        )
        .register_fn("add_edge", move |source: Handle, target: Handle| edge.add_edge(&source, &target, ""))
        .register_fn("add_edge", move |source: Handle, target: Handle, label: &str| {
            labelled.add_edge(&source, &target, label)
        });
}

fn message(key: &str, arguments: Map) -> Text {
    arguments.into_iter().fold(Text::new(shortened(key)), |text, (name, value)| {
        match value.as_float().or(value.as_int().map(|whole| whole as f64)) {
            Ok(number) => text.with(name.to_string(), number),
            Err(_) => text.with(name.to_string(), shortened(&value.to_string())),
        }
    })
}

fn register_console(engine: &mut Engine, session: &Session) {
    for (name, severity) in
        [("info", Severity::Info), ("warn", Severity::Warning), ("error", Severity::Error)]
    {
        let (plain, located) = (session.clone(), session.clone());
        engine
            .register_fn(name, move |message: Dynamic| plain.report(severity, message, None))
            .register_fn(name, move |message: Dynamic, cell: Handle| {
                located.report(severity, message, Some(cell))
            });
    }
    let session = session.clone();
    engine
        .register_type_with_name::<Text>("Message")
        .register_fn("message", message)
        .register_fn("message", |key: &str| message(key, Map::new()))
        .register_fn("clear_console", move || session.lock().outcome.clears_console = true);
}
