//! Actions on edges, and connecting by keyboard.

use edgewise_display::DisplayList;
use edgewise_model::{Cell, CellKey, End, Geometry};
use kurbo::{Point, Rect, Vec2};

use super::{any_selected, on_cells, selected};
use crate::{
    Editor, Page,
    canvas::{
        Canvas,
        edit::{Ability, Attachment, neat},
        gestures::Figure,
    },
    chrome::Text,
};

fn is_bendable(page: &Page, cell: CellKey) -> bool {
    page.allows(cell, Ability::Bend)
}

fn is_connectable(page: &Page, cell: CellKey) -> bool {
    page.allows(cell, Ability::Connect)
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("connect", connect).enabled(|editor| any_selected(editor, is_connectable));
    on_cells(editor, "reverse", is_bendable, |page, edges| {
        edges.iter().try_for_each(|&edge| page.reverse(edge))
    });
    let has_edges: super::Filter = |page, cell| is_bendable(page, cell) || page.model.edges(cell).len() > 0;
    on_cells(editor, "clear-waypoints", has_edges, |page, cells| {
        let mut edges = [cells, &page.model.connected_edges(cells)].concat();
        edges.retain(|&edge| is_bendable(&page.view(), edge));
        for edge in edges {
            page.model.update_geometry(edge, |geometry| geometry.set_points(Vec::new()));
            for end in End::BOTH {
                if let Some(terminal) = page.model.terminal(edge, end) {
                    page.attach(edge, end, Attachment::Floating(terminal))?;
                }
            }
        }
        Ok(())
    });
    for (key, run) in [("split", split as fn(&mut Editor, CellKey, Point)), ("add-edge-label", add_label)] {
        let action = editor.actions.add_simple(key, move |editor| {
            if let Some((edge, at)) = spot(editor) {
                run(editor, edge, at);
            }
        });
        action.enabled(|editor| {
            editor.page().selection.single().is_some_and(|cell| is_bendable(&editor.page(), cell))
        });
    }
}

/// The selected edge, and the place on it where the menu was opened, or else its middle.
fn spot(editor: &mut Editor) -> Option<(CellKey, Point)> {
    let clicked = editor.areas.canvas.menu_point.take();
    let page = editor.page();
    let state = page.scene.state(page.selection.single()?)?;
    let on_edge =
        |at: &Point| page.scene.hits(*at, 15.0 / page.camera.zoom).any(|hit| hit.cell == state.cell());
    let mut position = state.position_of(clicked.unwrap_or_default());
    position.along = if clicked.as_ref().is_some_and(on_edge) { position.along } else { 0.0 };
    (position.across, position.offset) = (0.0, Vec2::ZERO);
    Some((state.cell(), state.point_at(position)))
}

/// Puts a junction into an edge.
fn split(editor: &mut Editor, edge: CellKey, at: Point) {
    const JUNCTION: &str = "shape=waypoint;size=6;pointerEvents=1;points=[];fillColor=none;resizable=0;rotatable=0;perimeter=centerPerimeter;";
    editor.edit_page(|page| {
        let parent = page.model.parent(edge).unwrap_or(page.view().home());
        let junction = page.add(
            Figure::fragment(JUNCTION.into(), Rect::from_center_size(at, (20.0, 20.0))),
            Vec2::ZERO,
            parent,
        )?;
        page.split(edge, junction[0], at)
    });
}

fn add_label(editor: &mut Editor, edge: CellKey, at: Point) {
    let text = editor.localize(Text::new("new-edge-label"));
    let label = editor.edit_page(|page| {
        let along = page.scene.state(edge).map_or(0.0, |state| neat(state.position_of(at).along));
        let mut label = Cell::vertex(text, Geometry::relative(along, 0.0, 0.0, 0.0));
        label.connectable = false;
        let label = page.model.add(
            edge,
            label.with_style("edgeLabel;html=1;align=center;verticalAlign=middle;resizable=0;points=[];"),
        )?;
        page.selection.set([label]);
        Ok(label)
    });
    label.into_iter().for_each(|label| editor.edit_label(label));
}

/// Connects several shapes in the order in which they were selected. One shape is marked, to be connected to the one
/// that is selected when this runs again.
fn connect(editor: &mut Editor) {
    let page = editor.page();
    let mut shapes = selected(&page, is_connectable);
    if let [only] = shapes[..] {
        let Some(source) = editor.areas.canvas.marked_source(&page) else {
            editor.areas.canvas.source = Some((page.scene.identity(), only));
            editor.areas.canvas.picture.invalidate();
            return editor.toast(Text::new("spoken-connecting").with("name", editor.spoken_name(Some(only))));
        };
        shapes.insert(0, source);
    }
    editor.areas.canvas.source = None;
    editor.areas.canvas.picture.invalidate();
    let style = editor.areas.canvas.styles.edge(&editor.page(), shapes.first().copied());
    editor.edit_page(|page| {
        let edges = shapes
            .windows(2)
            .map(|pair| page.join(pair[0], pair[1], &style))
            .collect::<Result<Vec<_>, _>>()?;
        page.selection.set(edges);
        Ok(())
    });
}

impl Canvas {
    pub(in crate::canvas) fn marked_source(&self, page: &Page) -> Option<CellKey> {
        let is_here = |&(scene, cell): &(u64, CellKey)| {
            scene == page.scene.identity() && page.scene.state(cell).is_some()
        };
        self.source.filter(is_here).map(|(_, cell)| cell)
    }
}
