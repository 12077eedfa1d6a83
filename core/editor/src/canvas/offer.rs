//! The shape picker. A gesture that adds something makes its best guess at once, and offers other shapes in its
//! place until the user goes on with anything else.

use edgewise_display::DisplayList;
use edgewise_model::{CellKey, Style};
use kurbo::{Rect, Size};

use super::{edit::Direction, gestures::Figure};
use crate::{Editor, actions::bad_argument, chrome::CELL_TYPE, document::State};

/// The shapes to pick from, besides the figures that have a tool.
const SHAPES: [(&str, &str, Size); 4] = [
    ("rounded", "rounded=1;", Size::new(120.0, 60.0)),
    (
        "parallelogram",
        "shape=parallelogram;perimeter=parallelogramPerimeter;fixedSize=1;",
        Size::new(120.0, 60.0),
    ),
    ("hexagon", "shape=hexagon;perimeter=hexagonPerimeter2;fixedSize=1;", Size::new(120.0, 60.0)),
    ("cylinder", "shape=cylinder3;boundedLbl=1;backgroundOutline=1;size=15;", Size::new(60.0, 80.0)),
];

/// What a picked shape would replace.
#[derive(Clone, Copy)]
pub(super) enum Offer {
    /// The text that a double click has begun.
    Text,
    /// The shape at the end of a new edge, with the identity of its scene and the state that adding it left.
    Next { cell: CellKey, scene: u64, state: State },
}

fn shape(name: &str) -> Option<(Style, Size)> {
    let figure = Figure::ALL.into_iter().find(|figure| figure.name() == name);
    figure.map(|figure| (figure.style(), figure.size())).or_else(|| {
        let (_, style, size) = SHAPES.into_iter().find(|shape| shape.0 == name)?;
        Some((format!("{style}whiteSpace=wrap;html=1;").into(), size))
    })
}

pub(super) fn register(editor: &mut Editor) {
    let action = editor.actions.add("pick-shape", |editor, name| {
        let (style, size) = name.and_then(shape).ok_or_else(|| bad_argument(name))?;
        match (editor.offered_box(), editor.areas.canvas.offer.take()) {
            (Some(bounds), Some(Offer::Text)) => {
                editor.close_label(false);
                let fragment = editor.dressed(Figure::fragment(style, size.to_rect()));
                editor.insert_at(fragment, Some(bounds.center()));
            }
            (Some(bounds), Some(Offer::Next { cell, .. })) => editor.swap_next(cell, bounds, &style, size),
            _ => {}
        }
        Ok(())
    });
    action.passive().enabled(|editor| editor.offered_box().is_some());
}

impl Editor {
    /// A shape with parts or of a plugin's type is more than its outline, and stays what it is.
    pub(super) fn offer_shapes_for(&mut self, cell: CellKey) {
        self.settle();
        let (page, state) = (self.page(), self.document().state());
        let is_plain = page.model.is_leaf(cell) && page.model[cell].value.attribute(CELL_TYPE).is_none();
        self.areas.canvas.offer =
            is_plain.then_some(Offer::Next { cell, scene: page.scene.identity(), state });
    }

    /// The box on the page that the offer is about, while it stands.
    pub(super) fn offered_box(&self) -> Option<Rect> {
        let (page, canvas) = (self.page(), &self.areas.canvas);
        match canvas.offer.filter(|_| !canvas.is_dragging())? {
            Offer::Text => canvas.label.as_ref()?.blank_box(),
            Offer::Next { cell, scene, state } => {
                let is_untouched = (scene, state) == (page.scene.identity(), self.document().state());
                let stands = is_untouched && canvas.label.is_none() && page.selection.single() == Some(cell);
                stands.then(|| page.bounds_of(&[cell]))?
            }
        }
    }

    /// The side where the edge arrives stays in place, and the swap joins the step that added the shape.
    fn swap_next(&mut self, cell: CellKey, from: Rect, style: &Style, size: Size) {
        let page = self.page();
        let arrival =
            page.model.edges(cell).find_map(|edge| page.scene.state(edge)?.points().last().copied());
        let towards = arrival.unwrap_or(from.center()) - from.center();
        let distance = |side: &Direction| (side.reach(from) - towards).hypot();
        let side = Direction::ALL.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let shift = side.map(|side| side.reach(from) - side.reach(size.to_rect())).unwrap_or_default();
        let before = page.model.revision();
        self.edit_page(|page| {
            // Corners belong to the shape that is given up, not to its look.
            let keys = ["rounded", "arcSize", "absoluteArcSize"];
            let look = keys.into_iter().fold(page.model[cell].style.clone(), |look, key| look.without(key));
            page.model.set_style(cell, look);
            page.change_shape(cell, style);
            page.resize(cell, from, Rect::from_center_size(from.center() + shift, size));
            Ok(())
        });
        if self.page().model.revision() != before {
            self.document_mut().extend_last_step();
        }
    }
}
