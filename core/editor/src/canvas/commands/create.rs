//! Adding cells: from the palette, by key, and beside the selected shape.

use edgewise_model::{Cell, CellKey, End, Fragment};
use kurbo::{Point, Rect, Size, Vec2};

use super::{any_selected, direction, on_cells, on_cells_with, selected};
use crate::{
    Editor, Page,
    actions::bad_argument,
    canvas::{
        edit::{Ability, Attachment, Direction, TablePlace, fragment_bounds, set_key},
        gestures::{Figure, Move, Pointer},
    },
};

const PORT_SIZE: f64 = 10.0;
/// The keys that say what an edge means, as against its route and colours.
const EDGE_KIND: &str = "shape dashed dashPattern startArrow startFill startSize endArrow endFill endSize";

fn is_connectable(page: &Page, cell: CellKey) -> bool {
    page.allows(cell, Ability::Connect)
}

fn is_changeable(page: &Page, cell: CellKey) -> bool {
    page.model[cell].is_vertex()
        && page.allows(cell, Ability::Edit)
        && TablePlace::of(page.model, cell).is_none()
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add("insert", |editor, name| {
        let at = editor.areas.canvas.hover.point();
        match Figure::ALL.into_iter().find(|figure| Some(figure.name()) == name) {
            Some(Figure::Text) => {
                editor.add_figure(Figure::Text, at.unwrap_or(editor.page().camera.visible().center()))
            }
            Some(figure) => editor.insert(Figure::fragment(figure.style(), figure.size().to_rect())),
            None if name == Some("table") => editor.insert(table()),
            None => return Err(bad_argument(name)),
        }
        Ok(())
    });
    let named = |name: &str| Figure::ALL.into_iter().find(|figure| figure.name() == name);
    on_cells_with(editor, "change-shape", is_changeable, named, |page, cells, figure| {
        cells.iter().for_each(|&cell| page.change_shape(cell, &figure.style()));
        Ok(())
    });
    let add_next = editor.actions.add("add-next", |editor, argument| {
        let (page, direction) = (editor.page(), direction(argument)?);
        if let Some(cell) = page.selection.cells().iter().copied().rfind(|&cell| is_connectable(&page, cell))
        {
            _ = editor.grow(cell, direction);
        }
        Ok(())
    });
    add_next.enabled(|editor| any_selected(editor, is_connectable));
    on_cells(
        editor,
        "add-port",
        |page, cell| is_connectable(page, cell) && !page.model[cell].is_port(),
        |page, cells| {
            let mut ports = Vec::new();
            for &cell in cells {
                let places = [
                    (1.0, 0.5),
                    (0.0, 0.5),
                    (0.5, 0.0),
                    (0.5, 1.0),
                    (1.0, 0.0),
                    (1.0, 1.0),
                    (0.0, 1.0),
                    (0.0, 0.0),
                ];
                let (x, y) =
                    places[page.model.children(cell).filter(|&child| page.model[child].is_port()).count()
                        % places.len()];
                let mut port = Cell::port(x, y).with_style("ellipse;html=1;aspect=fixed;points=[];");
                let geometry = port.geometry.get_or_insert_default();
                (geometry.width, geometry.height) = (PORT_SIZE, PORT_SIZE);
                geometry.set_offset(Some(Vec2::splat(-PORT_SIZE / 2.0)));
                ports.push(page.model.add(cell, port)?);
            }
            page.selection.set(ports);
            Ok(())
        },
    );
}

/// Three rows of three cells.
fn table() -> Fragment {
    const PIECE: &str = "fillColor=none;top=0;left=0;bottom=0;right=0;html=1;";
    let slot = Size::new(80.0, 40.0);
    let mut fragment = Figure::fragment(
        "shape=table;startSize=0;container=1;collapsible=0;childLayout=tableLayout;html=1;".into(),
        (slot * 3.0).to_rect(),
    );
    let mut add = |style: String, origin: (f64, f64), size: Size, parent| {
        let mut piece = Figure::fragment(style.into(), Rect::from_origin_size(origin, size));
        fragment.push(piece.cells.remove(0).cell, Some(parent))
    };
    for y in [0.0, 1.0, 2.0] {
        let style = format!(
            "shape=tableRow;horizontal=0;startSize=0;collapsible=0;dropTarget=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;{PIECE}"
        );
        let row = add(style, (0.0, y * slot.height), Size::new(3.0 * slot.width, slot.height), 0);
        for x in [0.0, 1.0, 2.0] {
            let style = format!(
                "shape=partialRectangle;whiteSpace=wrap;connectable=0;overflow=hidden;pointerEvents=1;{PIECE}"
            );
            add(style, (x * slot.width, 0.0), slot, row);
        }
    }
    fragment
}

/// The middle of the view, or the nearest place around it where something of this size covers no shape.
fn free_spot(page: &Page, size: Size) -> Point {
    let (view, step) = (page.camera.visible(), size + Size::new(40.0, 40.0));
    let offsets = (-4..=4).flat_map(|x| {
        (-4..=4).map(move |y| Vec2::new(f64::from(x) * step.width, f64::from(y) * step.height))
    });
    let mut spots: Vec<_> = offsets.rev().map(|offset| view.center() + offset).collect();
    spots.sort_by(|a, b| a.distance(view.center()).total_cmp(&b.distance(view.center())));
    let is_free = |spot: &Point| {
        let bounds = Rect::from_center_size(*spot, size);
        view.contains_rect(bounds)
            && page.scene.touching(bounds.inset(10.0)).all(|state| state.bounds().contains_rect(view))
    };
    spots.into_iter().find(is_free).unwrap_or(view.center())
}

/// The one loose end of an edge, and the middle of a shape of this size that the edge would run into there.
fn loose_end(page: &Page, edge: CellKey, shape: Rect) -> Option<(CellKey, End, Point)> {
    let is_loose = |end| page.model.terminal(edge, end).is_none();
    let end = End::BOTH.into_iter().find(|&end| is_loose(end) && !is_loose(end.opposite()))?;
    let (before, tip) = match (end, page.scene.state(edge)?.points()) {
        (End::Source, &[tip, before, ..]) | (End::Target, &[.., before, tip]) => (before, tip),
        _ => return None,
    };
    let heading = |direction: &Direction| direction.vector().dot(tip - before);
    let direction = Direction::ALL.into_iter().max_by(|a, b| heading(a).total_cmp(&heading(b)))?;
    Some((edge, end, tip + direction.reach(shape)))
}

impl Editor {
    /// Adds cells in view, in the default look, and selects them. A shape completes a selected edge with one loose end.
    #[doc(hidden)]
    pub fn insert(&mut self, fragment: Fragment) {
        self.interrupt();
        let (page, fragment) = (self.page(), self.dressed(fragment));
        let edge = page.selection.single().filter(|&edge| page.allows(edge, Ability::Bend));
        let loose = edge.and_then(|edge| loose_end(&page, edge, fragment_bounds(&fragment)));
        match (loose, &fragment.cells[..]) {
            (Some((edge, end, center)), [only]) if only.cell.is_vertex() => {
                let by = center - fragment_bounds(&fragment).center();
                self.edit_page(|page| {
                    let added = page.add(fragment, by, page.view().home())?;
                    page.attach(edge, end, Attachment::Floating(added[0]))
                });
            }
            _ => self.insert_at(fragment, None),
        }
    }

    /// Gives the selected vertices the shape of a fragment's only vertex, or the selected edges the line and heads of
    /// its edge. If that cannot be, it is inserted.
    #[doc(hidden)]
    pub fn replace_shapes(&mut self, fragment: Fragment) {
        self.interrupt();
        let cells = selected(&self.page(), is_changeable);
        let edges = selected(&self.page(), |page, cell| {
            page.model[cell].is_edge() && page.allows(cell, Ability::Edit)
        });
        match &fragment.cells[..] {
            [first, ..] if first.cell.is_edge() && fragment.tops().count() == 1 && !edges.is_empty() => {
                self.edit_page(|page| {
                    for (edge, key) in
                        edges.into_iter().flat_map(|edge| EDGE_KIND.split(' ').map(move |key| (edge, key)))
                    {
                        set_key(page.model, edge, key, first.cell.style.get(key));
                    }
                    Ok(())
                });
            }
            [only] if only.cell.is_vertex() && !cells.is_empty() => {
                self.edit_page(|page| {
                    cells.into_iter().for_each(|cell| page.change_shape(cell, &only.cell.style));
                    Ok(())
                });
            }
            _ => self.insert(fragment),
        }
    }

    /// Lets the pointer carry cells until it is released.
    #[doc(hidden)]
    pub fn carry(&mut self, fragment: Fragment) {
        self.interrupt();
        let fragment = self.dressed(fragment);
        match Move::fresh(&mut self.page_mut(), fragment) {
            Ok(load) => self.start_drag(
                None,
                Box::new(load),
                Pointer { view: Point::new(-1.0, -1.0), ..Pointer::default() },
            ),
            Err(error) => self.refuse(error),
        }
    }

    pub(in crate::canvas) fn dressed(&self, mut fragment: Fragment) -> Fragment {
        for top in fragment.cells.iter_mut().filter(|entry| entry.parent.is_none()) {
            top.cell.style = self.areas.canvas.styles.dress(top.cell.style.clone(), top.cell.is_edge());
        }
        fragment
    }

    /// Adds cells with their middle at a point, in the container that is there, or else at a free spot.
    pub(in crate::canvas) fn insert_at(&mut self, fragment: Fragment, at: Option<Point>) {
        self.edit_page(|page| {
            let (view, bounds) = (page.view(), fragment_bounds(&fragment));
            let center = at.unwrap_or_else(|| free_spot(&view, bounds.size()));
            let by = view.snap_point(center - bounds.size().to_vec2() / 2.0, true) - bounds.origin();
            let takes = |container| TablePlace::of(view.model, container).is_none();
            let parent = at.and_then(|at| view.container_at(at, takes)).unwrap_or(view.home());
            page.add(fragment, by, parent)
        });
    }

    pub(in crate::canvas) fn add_figure(&mut self, figure: Figure, at: Point) {
        let (style, size) = (self.areas.canvas.styles.figure(figure), figure.size());
        if figure == Figure::Text {
            let corner = self.page().snap_point(at - size.to_vec2() / 2.0, true);
            self.write_text(Rect::from_origin_size(corner, size), style);
        } else {
            self.insert_at(Figure::fragment(style, size.to_rect()), Some(at));
        }
    }

    /// Returns the next shape if it is new.
    pub(in crate::canvas) fn grow(&mut self, cell: CellKey, direction: Direction) -> Option<CellKey> {
        let style = self.areas.canvas.styles.edge(&self.page(), Some(cell));
        let added = self.edit_page(|page| page.grow(cell, direction, &style));
        if let Some(next) = self.page().selection.single() {
            self.scroll_to_cell(next);
        }
        added.flatten()
    }
}
