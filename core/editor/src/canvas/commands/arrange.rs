//! Actions on position, size, turn and paint order.

use edgewise_model::{CellKey, Error};
use kurbo::{Rect, Size, Vec2};

use super::{is_free, is_movable_vertex, on_cells, on_cells_with};
use crate::{
    Editor, Page,
    canvas::edit::{Ability, set_key},
    document::PageMut,
};

fn is_resizable(page: &Page, cell: CellKey) -> bool {
    page.allows(cell, Ability::Resize)
}

pub(super) fn register(editor: &mut Editor) {
    on_cells(editor, "to-front", is_free, |page, cells| {
        page.model.to_front(cells);
        Ok(())
    });
    on_cells(editor, "to-back", is_free, |page, cells| {
        page.model.to_back(cells);
        Ok(())
    });
    on_cells(editor, "bring-forward", is_free, |page, cells| page.restack(cells, true));
    on_cells(editor, "send-backward", is_free, |page, cells| page.restack(cells, false));

    let at_least = |count| move |editor: &Editor| editor.page().selection.len() >= count;
    on_cells_with(editor, "align", |page, cell| page.model[cell].is_vertex(), read_side, align)
        .enabled(at_least(2));
    on_cells_with(editor, "distribute", is_movable_vertex, read_axis, distribute).enabled(at_least(3));
    on_cells_with(editor, "match-size", is_resizable, read_axis, match_size).enabled(at_least(2));
    on_cells_with(
        editor,
        "set-geometry",
        |page, cell| page.model[cell].is_vertex(),
        read_measure,
        set_measure,
    );
    on_cells(editor, "autosize", is_resizable, |page, cells| {
        page.model.topmost(cells).into_iter().for_each(|cell| page.autosize(cell));
        Ok(())
    });
    on_cells(
        editor,
        "turn",
        |page, cell| page.allows(cell, Ability::Rotate) || page.allows(cell, Ability::Bend),
        turn,
    );
    on_cells_with(
        editor,
        "flip",
        |page, cell| page.allows(cell, Ability::Rotate),
        read_axis,
        |page, cells, axis| {
            let key = if axis.x == 1.0 { "flipH" } else { "flipV" };
            for &cell in cells {
                let flipped = page.view().flag(cell, key, false);
                set_key(page.model, cell, key, (!flipped).then_some("1"));
            }
            Ok(())
        },
    );
}

fn read_axis(name: &str) -> Option<Vec2> {
    [("horizontal", (1.0, 0.0)), ("vertical", (0.0, 1.0))]
        .into_iter()
        .find(|axis| axis.0 == name)
        .map(|axis| axis.1.into())
}

/// An axis, and the share of a box along it.
fn read_side(name: &str) -> Option<(Vec2, f64)> {
    let index =
        ["left", "center", "right", "top", "middle", "bottom"].iter().position(|side| *side == name)?;
    Some((if index < 3 { Vec2::new(1.0, 0.0) } else { Vec2::new(0.0, 1.0) }, (index % 3) as f64 / 2.0))
}

fn boxes(page: &PageMut, cells: &[CellKey]) -> Vec<(CellKey, Rect)> {
    page.model
        .topmost(cells)
        .into_iter()
        .filter_map(|cell| Some((cell, page.view().bounds_of(&[cell])?)))
        .collect()
}

fn place(bounds: Rect, axis: Vec2, share: f64) -> f64 {
    (bounds.origin().to_vec2() + bounds.size().to_vec2() * share).dot(axis)
}

fn align(page: &mut PageMut, cells: &[CellKey], (axis, share): (Vec2, f64)) -> Result<(), Error> {
    let Some(all) = page.view().bounds_of(cells) else { return Ok(()) };
    for (cell, bounds) in boxes(page, cells) {
        if is_movable_vertex(&page.view(), cell) {
            page.translate(&[cell], axis * (place(all, axis, share) - place(bounds, axis, share)));
        }
    }
    Ok(())
}

/// Makes the gaps equal, and leaves the outermost cells where they are.
fn distribute(page: &mut PageMut, cells: &[CellKey], axis: Vec2) -> Result<(), Error> {
    let mut boxes = boxes(page, cells);
    boxes.sort_by(|a, b| place(a.1, axis, 0.5).total_cmp(&place(b.1, axis, 0.5)));
    let [(_, first), _, .., (_, last)] = boxes[..] else { return Ok(()) };
    let length = |bounds: Rect| bounds.size().to_vec2().dot(axis);
    let mut next = place(first, axis, 0.0);
    let room = place(last, axis, 1.0) - next - boxes.iter().map(|&(_, bounds)| length(bounds)).sum::<f64>();
    for &(cell, bounds) in &boxes {
        page.translate(&[cell], axis * (next - place(bounds, axis, 0.0)));
        next += length(bounds) + room / (boxes.len() - 1) as f64;
    }
    Ok(())
}

/// Gives all the width or the height of the cell that was selected first.
fn match_size(page: &mut PageMut, cells: &[CellKey], axis: Vec2) -> Result<(), Error> {
    let Some(model) = cells.first().and_then(|&cell| page.scene.state(cell)) else { return Ok(()) };
    let measure = if axis.x == 1.0 { Measure::Width } else { Measure::Height };
    set_measure(page, cells, (measure, model.bounds().size().to_vec2().dot(axis)))
}

#[derive(Clone, Copy)]
enum Measure {
    X,
    Y,
    Width,
    Height,
}

fn read_measure(text: &str) -> Option<(Measure, f64)> {
    let (name, value) = text.split_once('=')?;
    let all = [("x", Measure::X), ("y", Measure::Y), ("width", Measure::Width), ("height", Measure::Height)];
    Some((
        all.into_iter().find(|measure| measure.0 == name)?.1,
        value.parse().ok().filter(|value: &f64| value.abs() < 1e9)?,
    ))
}

fn set_measure(page: &mut PageMut, cells: &[CellKey], (measure, value): (Measure, f64)) -> Result<(), Error> {
    for cell in page.model.topmost(cells) {
        let (view, Some(geometry)) = (page.view(), &page.model[cell].geometry) else { continue };
        let (from, length) = (geometry.bounds(), value.max(1.0));
        let (moves, resizes) =
            (!geometry.relative && view.allows(cell, Ability::Move), is_resizable(&view, cell));
        let keeps_aspect = view.style_value(cell, "aspect") == Some("fixed") && !from.is_zero_area();
        let sized =
            |size: Size, ratio: f64| from.with_size(if keeps_aspect { from.size() * ratio } else { size });
        match measure {
            Measure::X if moves => page.translate(&[cell], Vec2::new(value - from.x0, 0.0)),
            Measure::Y if moves => page.translate(&[cell], Vec2::new(0.0, value - from.y0)),
            Measure::Width if resizes => {
                page.resize(cell, from, sized(Size::new(length, from.height()), length / from.width()))
            }
            Measure::Height if resizes => {
                page.resize(cell, from, sized(Size::new(from.width(), length), length / from.height()))
            }
            _ => {}
        }
    }
    Ok(())
}

/// Turns vertices by a quarter. Edges alone are reversed, as in draw.io.
fn turn(page: &mut PageMut, cells: &[CellKey]) -> Result<(), Error> {
    let (edges, vertices): (Vec<_>, Vec<_>) =
        page.model.topmost(cells).into_iter().partition(|&cell| page.model[cell].is_edge());
    vertices.iter().for_each(|&cell| page.rotate(cell, 90.0));
    edges.into_iter().filter(|_| vertices.is_empty()).try_for_each(|edge| page.reverse(edge))
}
