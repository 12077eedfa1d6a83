//! Running a layout in the background, on the selection or the page, and applying it as one edit.

use edgewise_display::DisplayList;
use edgewise_layout::{Algorithm, Direction, Error, Facade, Filter, Layout, Placement, Progress};
use edgewise_model::CellKey;

use super::{Choices, animation};
use crate::{
    Editor, Page,
    chrome::{Severity, Text},
};

pub(super) struct Finished {
    /// The identity of the page's scene.
    scene: u64,
    graph: Facade,
    placement: Placement,
}

pub(super) fn register(editor: &mut Editor) {
    let named =
        Algorithm::ALL.iter().map(|&algorithm| (format!("layout-{algorithm}"), algorithm, Direction::Down));
    let sideways = ("layout-hierarchical-right".to_owned(), Algorithm::Hierarchical, Direction::Right);
    for (key, algorithm, direction) in named.chain([sideways]) {
        editor.actions.add_simple(&key, move |editor| {
            let mut choices = editor.areas.layouts.last;
            (choices.arrangement.algorithm, choices.arrangement.options.direction) = (algorithm, direction);
            start(editor, choices);
        });
    }
    editor.actions.add_simple("layout-again", |editor| start(editor, editor.areas.layouts.last));
    let same_rank = editor.actions.add_simple("same-rank", toggle_same_rank);
    same_rank.enabled(|editor| editor.page().selection.len() > 1 || has_rank(&editor.page()));
    same_rank.checked(|editor, _| has_rank(&editor.page()));
}

fn has_rank(page: &Page) -> bool {
    page.selection.cells().first().is_some_and(|&cell| page.model[cell].style.get("sameRank").is_some())
}

fn toggle_same_rank(editor: &mut Editor) {
    let page = editor.page();
    let (shapes, clears) = (selected_shapes(&page), has_rank(&page));
    let Some(name) = shapes.first().map(|&first| page.model[first].id.clone()) else { return };
    editor.edit_page(|page| {
        for shape in shapes {
            let style = &page.model[shape].style;
            let style = if clears { style.without("sameRank") } else { style.with("sameRank", &name) };
            page.model.set_style(shape, style);
        }
        Ok(())
    });
}

pub(super) fn selected_shapes(page: &Page) -> Vec<CellKey> {
    page.selection.cells().iter().copied().filter(|&cell| page.model[cell].is_vertex()).collect()
}

/// The graph to lay out: several selected shapes, the content of one selected group, or else all in reach. One
/// selected shape is the root of a tree.
fn working_copy(page: &Page, choices: &Choices) -> Facade {
    let (shapes, routes) = (selected_shapes(page), choices.arrangement.algorithm == Algorithm::Route);
    let mut filter = match shapes[..] {
        // A route must also avoid what is not selected.
        _ if routes => Filter::default(),
        [_, _, ..] => Filter::only(shapes.iter().copied()),
        [group] if page.model[group].is_vertex() && holds_graph(page, group) => Filter::only([group]),
        _ => page.focus.group.map_or_else(Filter::default, |group| Filter::only([group])),
    };
    filter.unconnected = choices.moves_unconnected || routes;
    let mut graph = Facade::new(page.model, &filter);
    if let [root] = shapes[..] {
        graph.roots.extend(graph.find(root));
    }
    graph
}

fn holds_graph(page: &Page, cell: CellKey) -> bool {
    page.model
        .children(cell)
        .filter(|&child| page.model[child].is_vertex() && !page.model[child].is_relative())
        .count()
        > 1
        && page.model[cell]
            .style
            .get("childLayout")
            .is_none_or(|_| page.model.descendants(cell).any(|inner| page.model[inner].is_edge()))
        && !page.model[cell].collapsed
}

pub(super) fn start(editor: &mut Editor, choices: Choices) {
    let page = editor.page();
    let mut graph = working_copy(&page, &choices);
    if graph.vertices().len() == 0 {
        return editor.toast("layout-nothing");
    }
    let is_chosen = |&edge: &usize| {
        let edge = graph.edge(edge);
        let cells = [edge.cell, graph.vertex(edge.source).cell, graph.vertex(edge.target).cell];
        page.selection.is_empty() || cells.iter().any(|&cell| page.selection.contains(cell))
    };
    let routed = (choices.arrangement.algorithm == Algorithm::Route)
        .then(|| graph.edges().filter(is_chosen).collect::<Vec<_>>());
    let (scene, mut placement) = (page.scene.identity(), Placement::default());
    placement.grid = choices.snaps.then(|| page.grid_size());
    let work = move |job: &crate::jobs::Progress| {
        let report = reporter(job);
        match routed {
            Some(edges) => graph.route(&edges, Progress::new(&report)),
            None => choices.arrangement.run(&mut graph, Progress::new(&report)),
        }
        .map(|()| Finished { scene, graph, placement })
    };
    let job = editor.jobs.spawn(Text::new("layout-running"), work, |editor, result| match result {
        Ok(finished) => {
            editor.areas.layouts.waiting = Some(finished);
            deliver(editor);
        }
        Err(error) => editor.report(Severity::Error, layout_failure(error)),
    });
    editor.areas.layouts.last = choices;
    if let Some(earlier) = editor.areas.layouts.job.replace(job) {
        editor.jobs.cancel(earlier);
    }
}

/// Passes a layout's progress on to its job, and the job's cancellation back.
pub(super) fn reporter(job: &crate::jobs::Progress) -> impl Fn(f32) -> bool + Sync {
    |fraction| {
        job.set(fraction.into());
        !job.is_cancelled()
    }
}

pub(crate) fn layout_failure(error: Error) -> Text {
    match error {
        Error::TooLarge { .. } => Text::new("layout-too-large"),
        other => Text::literal(other.to_string()),
    }
}

/// Applies the waiting result, once its page is in view.
pub(super) fn deliver(editor: &mut Editor) {
    let (shown, is_dragging) = (editor.page().scene.identity(), editor.areas.canvas.is_dragging());
    let is_due = |finished: &mut Finished| finished.scene == shown && !is_dragging;
    let Some(Finished { graph, placement, .. }) = editor.areas.layouts.waiting.take_if(is_due) else {
        return;
    };
    editor.interrupt();
    animation::stop(editor);
    let starts = animation::starts(&editor.page(), &graph);
    let mut page = editor.page_mut();
    graph.apply(page.model, placement);
    page.sync();
    editor.settle();
    if graph.graph_bounds().is_some_and(|bounds| !editor.page().camera.visible().contains_rect(bounds))
        && starts.has_moves(&graph)
    {
        editor.run_action(
            if editor.page().selection.len() > 1 { "fit-selection" } else { "fit-diagram" },
            None,
        );
    }
    animation::begin(editor, starts);
}
