//! A resolved style, with all that the scene reads from it worked out once.

use std::sync::{Arc, Mutex, PoisonError};

use edgewise_display::{Color, Drawing};
use edgewise_model::{CellKey, End, Model, Style};
use edgewise_shapes::{Content, Figure, Registry, ResolvedStyle, Surroundings, Warning};
use kurbo::{Size, Vec2};
use rustc_hash::FxHashMap;

use crate::{
    edge::EdgePaint,
    label::LabelLook,
    route::{RouteStyle, TerminalStyle},
    shift::shifted,
};

pub(crate) struct EdgeLook {
    pub(crate) route: RouteStyle,
    pub(crate) paint: EdgePaint,
}

type SharedDrawings = FxHashMap<([u64; 4], bool), Arc<Drawing>>;

pub(crate) struct Look {
    /// Never used again by another look of the scene.
    id: usize,
    /// The style as the cell has it. The figure's may have the page's shadow too.
    pub(crate) own_style: Arc<ResolvedStyle>,
    pub(crate) figure: Figure,
    pub(crate) label: LabelLook,
    pub(crate) terminal: TerminalStyle,
    pub(crate) edge: Option<EdgeLook>,
    /// The fill and the stroke from far away.
    pub(crate) colors: [Color; 2],
    pub(crate) is_table: bool,
    /// By size, by shift, and by whether the cell is collapsed.
    drawings: Mutex<SharedDrawings>,
}

impl Look {
    pub(crate) fn style(&self) -> &ResolvedStyle {
        self.figure.style()
    }

    /// The drawing that all vertices with this look and size, and this shift from their origin, share.
    pub(crate) fn drawing(&self, size: Size, shift: Vec2, collapsed: bool) -> Arc<Drawing> {
        let key = ([size.width, size.height, shift.x, shift.y].map(f64::to_bits), collapsed);
        let drawings = || self.drawings.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(drawing) = drawings().get(&key) {
            return drawing.clone();
        }
        let drawing =
            Arc::new(shifted(self.figure.draw(size, Content { collapsed, ..Content::default() }), shift));
        let mut drawings = drawings();
        if drawings.len() >= 256 && drawings.len() == drawings.capacity() {
            drawings.retain(|_, drawing| Arc::strong_count(drawing) > 1);
        }
        drawings.entry(key).or_insert(drawing).clone()
    }
}

#[derive(PartialEq, Eq, Hash)]
struct Key {
    style: Style,
    is_edge: bool,
    /// The ids of the looks that it inherits from: its parent's and its swimlane's.
    sources: [Option<usize>; 2],
}

/// The looks in use. Cells with equal styles share one.
pub(crate) struct Looks {
    pub(crate) registry: Registry,
    /// Whether the page gives everything a shadow.
    shadowed: bool,
    known: FxHashMap<Key, Arc<Look>>,
    made: usize,
    /// The count at which unused looks are next dropped.
    limit: usize,
}

impl Looks {
    pub(crate) fn new(registry: Registry) -> Self {
        Self { registry, shadowed: false, known: FxHashMap::default(), made: 0, limit: 1024 }
    }

    /// Returns whether that changes every look.
    pub(crate) fn set_shadowed(&mut self, shadowed: bool) -> bool {
        let changed = std::mem::replace(&mut self.shadowed, shadowed) != shadowed;
        if changed {
            self.known.clear();
        }
        changed
    }

    pub(crate) fn of(&mut self, model: &Model, cell: CellKey, parent: Option<&Look>) -> Arc<Look> {
        let data = &model[cell];
        // A collapsed item of a stack turns its title across the stack.
        let stack = parent
            .filter(|parent| data.collapsed && parent.style().get("childLayout") == Some("stackLayout"));
        let turned =
            stack.map(|stack| if stack.style().flag_or("horizontalStack", true) { "0" } else { "1" });
        let style = turned.map_or_else(|| data.style.clone(), |value| data.style.with("horizontal", value));
        let look = self.get(style.clone(), data.is_edge(), [None; 2]);
        if !look.style().inherits() {
            return look;
        }
        let lane = style.as_str().contains("Color=swimlane").then(|| self.swimlane(model, cell)).flatten();
        self.get(style, data.is_edge(), [parent, lane.as_deref()])
    }

    /// The nearest swimlane around a cell, or around an edge's target.
    fn swimlane(&mut self, model: &Model, cell: CellKey) -> Option<Arc<Look>> {
        let around = model.lineage(model.terminal(cell, End::Target).unwrap_or(cell));
        around
            .filter(|&cell| model[cell].is_vertex() && model[cell].geometry.is_some())
            .map(|cell| self.get(model[cell].style.clone(), false, [None; 2]))
            .find(|look| look.style().shape() == "swimlane")
    }

    fn get(&mut self, style: Style, is_edge: bool, sources: [Option<&Look>; 2]) -> Arc<Look> {
        let key = Key { style, is_edge, sources: sources.map(|source| source.map(|look| look.id)) };
        if let Some(look) = self.known.get(&key) {
            return look.clone();
        }
        let [parent, swimlane] = sources.map(|source| source.map(|look| &*look.own_style));
        let resolve =
            |style: &Style| Arc::new(ResolvedStyle::new(style, is_edge, Surroundings { parent, swimlane }));
        let own_style = resolve(&key.style);
        let style = if self.shadowed { resolve(&key.style.with("shadow", "1")) } else { own_style.clone() };
        self.made += 1;
        let look = Arc::new(Look {
            id: self.made,
            own_style,
            label: LabelLook::new(&style, is_edge),
            terminal: TerminalStyle::new(&style),
            edge: is_edge.then(|| EdgeLook {
                route: RouteStyle::new(&style),
                paint: EdgePaint::new(&style, &self.registry),
            }),
            colors: far_colors(&style),
            is_table: style.shape() == "table",
            drawings: Mutex::default(),
            figure: self.registry.figure(style),
        });
        self.known.insert(key, look.clone());
        look
    }

    /// Forgets looks that no cell has, once they may be the majority.
    pub(crate) fn trim(&mut self) {
        if self.known.len() > self.limit {
            self.known.retain(|_, look| Arc::strong_count(look) > 1);
            self.limit = self.limit.max(2 * self.known.len());
        }
    }

    pub(crate) fn warnings(&self) -> impl Iterator<Item = Warning> {
        let used = self.known.values().filter(|look| Arc::strong_count(look) > 1);
        used.flat_map(|look| match &look.edge {
            Some(edge) => Vec::from_iter(edge.paint.warning(look.style())),
            None => look.figure.warnings(),
        })
    }
}

fn far_colors(style: &ResolvedStyle) -> [Color; 2] {
    const PICTURE: Color = Color::rgba(128, 128, 128, 160);
    let pen = style.pen();
    let fill = match style.shape() {
        "image" => Some(PICTURE),
        "swimlane" | "table" => style.color("swimlaneFillColor"),
        _ => pen.fill,
    };
    let stroke = pen.stroke.filter(|_| style.shape() != "image");
    [(fill, pen.fill_opacity), (stroke, pen.stroke_opacity)]
        .map(|(color, opacity)| color.map_or(Color::TRANSPARENT, |color| color.faded(pen.opacity * opacity)))
}
