//! Stacks: containers whose children stand in a row or a column, such as lists and pools.

use edgewise_model::{CellKey, Error, Model, Position};
use edgewise_shapes::ResolvedStyle;
use kurbo::{Rect, Size, Vec2};

use super::{
    layout::{Layout, bounds, header, members},
    placing::set_size,
    table,
};

/// Swaps the axes of a vertical stack, so that `x` always runs along it. Applied twice, it changes nothing.
#[derive(Clone, Copy)]
struct Axes {
    vertical: bool,
}

impl Axes {
    fn of(model: &Model, container: CellKey) -> Self {
        let is_table = Layout::of(model, container) == Some(Layout::Table);
        Self { vertical: is_table || model[container].style.get("horizontalStack") == Some("0") }
    }

    fn vector(self, vector: Vec2) -> Vec2 {
        if self.vertical { Vec2::new(vector.y, vector.x) } else { vector }
    }

    fn rect(self, rect: Rect) -> Rect {
        if self.vertical { Rect::new(rect.y0, rect.x0, rect.y1, rect.x1) } else { rect }
    }
}

/// The room that a stack leaves at its right and bottom.
fn far_margins(style: &ResolvedStyle) -> Vec2 {
    let number = |key| style.number_or(key, 0.0);
    Vec2::splat(number("stackBorder")) + Vec2::new(number("marginRight"), number("marginBottom"))
}

/// Places the children, and returns those whose size changed.
pub(super) fn lay_out(model: &mut Model, stack: CellKey) -> Vec<CellKey> {
    let (style, axes) = (ResolvedStyle::vertex(&model[stack].style), Axes::of(model, stack));
    let number = |key| style.number_or(key, 0.0);
    let border = Vec2::splat(number("stackBorder"));
    let start = axes.vector(header(&style) + border + Vec2::new(number("marginLeft"), number("marginTop")));
    let end = axes.vector(far_margins(&style));
    let outer = axes.rect(bounds(model, stack));
    let resizes_parent = style.flag_or("resizeParent", true);

    let mut children = members(model, stack);
    children.retain(|&child| model[child].visible);
    let (mut resized, mut reached, mut next) = (Vec::new(), None, start.x);
    for &child in &children {
        let before = bounds(model, child);
        let mut length = axes.rect(before).width();
        if !resizes_parent && style.flag("resizeLast") && Some(&child) == children.last() {
            length = (outer.width() - end.x - next).max(1.0);
        }
        if style.flag("allowGaps") {
            next = next.max(axes.rect(before).x0);
        }
        let after =
            axes.rect(Rect::new(next, start.y, next + length, (outer.height() - end.y).max(start.y + 1.0)));
        if !table::resize(model, child, before, after) {
            model.update_geometry(child, |geometry| geometry.set_bounds(after));
        }
        resized.extend((before.size() != after.size()).then_some(child));
        reached = Some(next + length + end.x);
        next += length + number("stackSpacing");
    }
    if let Some(reached) = reached.filter(|_| resizes_parent) {
        let length =
            if style.flag_or("resizeParentMax", true) { reached.max(outer.width()) } else { reached };
        let size = axes.vector(Vec2::new(length, outer.height())).to_size();
        model.update_geometry(stack, |geometry| set_size(geometry, size));
    }
    resized
}

/// Passes a child's growth across its stack on to the stack, which would otherwise undo it.
pub(super) fn follow_child(model: &mut Model, mut child: CellKey, growth: Size) {
    while let Some(stack) =
        model.parent(child).filter(|&parent| Layout::of(model, parent) == Some(Layout::Stack))
    {
        let axes = Axes::of(model, stack);
        let across = axes.vector(Vec2::new(0.0, axes.vector(growth.to_vec2()).y)).to_size();
        model.update_geometry(stack, |geometry| set_size(geometry, geometry.bounds().size() + across));
        child = stack;
    }
}

/// Widens a stack until it holds a child that has grown across it.
pub(super) fn hold(model: &mut Model, stack: CellKey, child: Rect) {
    let axes = Axes::of(model, stack);
    let corner = Vec2::new(child.x1, child.y1) + far_margins(&ResolvedStyle::vertex(&model[stack].style));
    let needed = axes.vector(Vec2::new(0.0, axes.vector(corner).y)).to_size();
    model.update_geometry(stack, |geometry| set_size(geometry, geometry.bounds().size().max(needed)));
}

/// Gives moved children of a stack, or rows of a table, the turn that their position asks for. One that is not `new`
/// there passes a sibling as soon as it covers half of it.
pub(super) fn sort_in(
    model: &mut Model,
    container: CellKey,
    moved: &[CellKey],
    new: bool,
) -> Result<(), Error> {
    if Layout::of(model, container).is_none() {
        return Ok(());
    }
    let axes = Axes::of(model, container);
    let moved: rustc_hash::FxHashSet<_> = moved.iter().collect();
    let (arriving, staying): (Vec<_>, Vec<_>) =
        members(model, container).into_iter().enumerate().partition(|(_, child)| moved.contains(child));
    for (turn, cell) in arriving {
        let own = axes.rect(bounds(model, cell));
        let comes_before = |&(other_turn, other): &(usize, CellKey)| {
            let middle = axes.rect(bounds(model, other)).center().x;
            match (new, other_turn < turn) {
                (true, _) => middle < own.center().x,
                (false, true) => middle <= own.x0,
                (false, false) => middle < own.x1,
            }
        };
        let next = staying.get(staying.partition_point(comes_before));
        model.insert(container, cell, next.map_or(Position::Last, |&(_, next)| Position::Before(next)))?;
    }
    Ok(())
}
