//! Choosing cells without a pointer: all of a kind, in paint order, by direction, or along edges.

use edgewise_model::{CellKey, EdgeFilter, End};

use super::{any_selected, direction};
use crate::{Editor, Page, canvas::edit::Direction};

type Step = fn(&Page, CellKey) -> Option<CellKey>;

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("select-all", |editor| select(editor, top_cells(&editor.page()).collect()));
    for (key, edges) in [("select-vertices", false), ("select-edges", true)] {
        editor.actions.add_simple(key, move |editor| {
            let page = editor.page();
            let all = top_cells(&page).flat_map(|top| page.model.descendants(top));
            let is_wanted = |&cell: &CellKey| {
                page.model[cell].is_edge() == edges
                    && !page.is_edge_label(cell)
                    && page.scene.state(cell).is_some()
            };
            select(editor, all.filter(is_wanted).collect());
        });
    }
    editor
        .actions
        .add_simple("select-none", |editor| select(editor, Vec::new()))
        .enabled(|editor| any_selected(editor, |_, _| true));
    for (key, forward) in [("select-next", true), ("select-previous", false)] {
        editor.actions.add_simple(key, move |editor| {
            next(&editor.page(), forward).into_iter().for_each(|cell| editor.reveal(cell))
        });
    }
    editor.actions.add_simple("context-menu", |editor| {
        let page = editor.page();
        let shown = page
            .focus
            .selection_bounds
            .map(|bounds| bounds.center())
            .filter(|&at| page.camera.visible().contains(at));
        let at = shown.unwrap_or(page.camera.visible().center());
        editor.show_context_menu(page.camera.to_view(at), at);
    });
    let steps: [(&str, Step); 5] = [
        ("select-parent", |page, cell| page.model.parent(cell)),
        ("select-child", |page, cell| {
            page.model.children(cell).find(|&child| page.scene.state(child).is_some())
        }),
        ("follow-forward", |page, cell| follow(page, cell, End::Target)),
        ("follow-back", |page, cell| follow(page, cell, End::Source)),
        ("follow-branch", branch),
    ];
    for (key, step) in steps {
        let goal = move |editor: &Editor| {
            let page = editor.page();
            step(&page, *page.selection.cells().last()?).filter(|&cell| page.scene.state(cell).is_some())
        };
        let action = editor
            .actions
            .add_simple(key, move |editor| goal(editor).into_iter().for_each(|cell| editor.reveal(cell)));
        action.enabled(|editor| !editor.page().selection.is_empty());
    }
    for (key, adds) in [("walk", false), ("extend", true)] {
        editor.actions.add(key, move |editor, argument| {
            let before = editor.page().selection.clone();
            if let Some(cell) = neighbour(&editor.page(), direction(argument)?) {
                editor.reveal(cell);
                let kept = before.cells().iter().copied().filter(|&other| adds && other != cell);
                select(editor, kept.chain([cell]).collect());
            }
            Ok(())
        });
    }
}

fn select(editor: &mut Editor, cells: Vec<CellKey>) {
    editor.page_mut().selection.set(cells);
}

/// The shown cells directly in the entered group, or else in any layer that is not locked.
fn top_cells<'a>(page: &Page<'a>) -> impl DoubleEndedIterator<Item = CellKey> + use<'a> {
    let page = *page;
    let layers = || page.model.layers().filter(|&layer| !page.is_locked(layer)).collect();
    let parents: Vec<_> = page.focus.group.map_or_else(layers, |group| vec![group]);
    parents
        .into_iter()
        .flat_map(move |parent| page.model.children(parent))
        .filter(move |&cell| page.scene.state(cell).is_some())
}

/// The next cell in paint order, going into groups, and from the last to the first.
fn next(page: &Page, forward: bool) -> Option<CellKey> {
    let model = page.model;
    let root = page.focus.group.unwrap_or(model.root());
    let last_below =
        |cell| std::iter::successors(Some(cell), |&cell| model.children(cell).next_back()).last();
    let step = |&cell: &CellKey| match forward {
        true => {
            let later = || {
                model
                    .lineage(cell)
                    .take_while(|&above| above != root)
                    .find_map(|above| model.next_sibling(above))
            };
            model.children(cell).next().or_else(later).or(Some(root))
        }
        false if cell == root => last_below(root),
        false => model.previous_sibling(cell).map_or(model.parent(cell), last_below),
    };
    let start = page.selection.cells().last().copied().unwrap_or(root);
    let mut walk = std::iter::successors(step(&start), step).take(model.cell_count());
    walk.find(|&cell| page.scene.state(cell).is_some() && page.is_reachable(cell) && !page.is_bare_row(cell))
}

fn edges_in_order(page: &Page, vertex: CellKey, filter: EdgeFilter) -> Vec<CellKey> {
    page.model.order(&page.model.filter_edges(vertex, filter).collect::<Vec<_>>())
}

/// From an edge to one of its ends, and from a vertex to its first edge that leads that way.
fn follow(page: &Page, cell: CellKey, towards: End) -> Option<CellKey> {
    if page.model[cell].is_edge() {
        return page.model.terminal_vertex(cell, towards);
    }
    edges_in_order(
        page,
        cell,
        if towards == End::Target { EdgeFilter::OUTGOING } else { EdgeFilter::INCOMING },
    )
    .first()
    .copied()
}

/// The next edge that leaves the same vertex.
fn branch(page: &Page, edge: CellKey) -> Option<CellKey> {
    let edges = edges_in_order(page, page.model.terminal_vertex(edge, End::Source)?, EdgeFilter::OUTGOING);
    edges.iter().cycle().nth(edges.iter().position(|&other| other == edge)? + 1).copied()
}

/// The nearest shape in a direction from the selection, or from the middle of the view. Straying to the side counts
/// more than going ahead.
fn neighbour(page: &Page, direction: Direction) -> Option<CellKey> {
    let current = page.selection.cells().last().and_then(|&cell| page.scene.state(cell));
    let from = current.map_or(page.camera.visible().center(), |state| state.bounds().center());
    // The area grows until something is found, so that a huge page is not searched whole.
    (0..12).find_map(|round| {
        let radius = 400.0 * 3f64.powi(round);
        let shapes =
            page.scene.shapes_touching(kurbo::Rect::from_center_size(from, (2.0 * radius, 2.0 * radius)));
        let costs = shapes.into_iter().filter_map(|state| {
            let (cell, away) = (state.cell(), state.bounds().center() - from);
            let (ahead, aside) = (away.dot(direction.vector()), away.cross(direction.vector()).abs());
            let is_around = current.is_some_and(|current| page.model.is_ancestor(cell, current.cell()));
            let is_shape = !page.model[cell].is_relative() && page.is_reachable(cell);
            (is_shape && !is_around && (ahead > 0.5 || current.is_none()))
                .then_some((ahead.abs() + 2.5 * aside, cell))
        });
        costs.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, cell)| cell)
    })
}
