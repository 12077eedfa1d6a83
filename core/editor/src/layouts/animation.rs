//! Gliding into a new layout. The document has the result at once: only the scene follows a copy that is on its way.

use std::time::{Duration, Instant};

use edgewise_display::DisplayList;
use edgewise_layout::Facade;
use edgewise_model::{CellKey, Geometry, Model, Revision, Tracker};
use kurbo::{Line, ParamCurve, Rect};

use crate::{Editor, Page, document::DocumentId};

const DURATION: Duration = Duration::from_millis(400);
const FRAME: Duration = Duration::from_millis(16);
/// Pages with more cells jump into place.
const MOST_CELLS: usize = 4000;

/// Where cells were before a layout, in their parents' coordinates.
#[derive(Default)]
pub(super) struct Starts {
    shapes: Vec<(CellKey, Rect)>,
    edges: Vec<(CellKey, Line)>,
    /// The box around the shapes on the page.
    extent: Option<Rect>,
}

impl Starts {
    pub(super) fn has_moves(&self, graph: &Facade) -> bool {
        self.extent != extent(graph.vertices().map(|vertex| graph.bounds(vertex)))
    }
}

fn extent(boxes: impl Iterator<Item = Rect>) -> Option<Rect> {
    boxes.reduce(|a, b| a.union(b)).map(|extent| extent.round())
}

pub(super) struct Animation {
    starts: Starts,
    copy: Model,
    tracker: Tracker,
    /// The document and the id of the page.
    home: (DocumentId, String),
    /// The scene's identity and the model's revision. The animation ends if either changes.
    shown: (u64, Revision),
    began: Option<Instant>,
}

pub(super) fn starts(page: &Page, graph: &Facade) -> Starts {
    let cells = || graph.vertices().map(|vertex| graph.vertex(vertex).cell);
    let extent = extent(cells().filter_map(|cell| Some(page.scene.state(cell)?.bounds())));
    if page.model.cell_count() > MOST_CELLS {
        return Starts { extent, ..Starts::default() };
    }
    let line = |edge: CellKey| {
        let (route, origin) = (page.scene.state(edge)?.points(), page.model.origin(page.model.parent(edge)?));
        Some((edge, Line::new(*route.first()? - origin, *route.last()? - origin)))
    };
    Starts {
        shapes: cells()
            .filter_map(|cell| Some((cell, page.model[cell].geometry.as_ref()?.bounds())))
            .collect(),
        edges: graph.edges().filter_map(|edge| line(graph.edge(edge).cell)).collect(),
        extent,
    }
}

pub(super) fn begin(editor: &mut Editor, starts: Starts) {
    let (page, document) = (editor.page(), editor.document());
    let has_moved = |&(cell, start): &(CellKey, Rect)| {
        page.model[cell].geometry.as_ref().map(Geometry::bounds) != Some(start)
    };
    if starts.shapes.iter().any(has_moved) {
        let mut copy = page.model.snapshot();
        copy.options_mut().history_limit = Some(0);
        let home = (document.id, document.file.pages[document.page_index()].id.clone());
        let shown = (page.scene.identity(), page.model.revision());
        editor.areas.layouts.animation =
            Some(Animation { starts, tracker: copy.track(), copy, home, shown, began: None });
    }
}

pub(super) fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
    let animation = editor.areas.layouts.animation.as_mut()?;
    let page = editor.documents.active_mut().page_mut();
    let time = now.saturating_duration_since(*animation.began.get_or_insert(now)).div_duration_f64(DURATION);
    if time >= 1.0
        || animation.shown != (page.scene.identity(), page.model.revision())
        || page.model.update_level() > 0
    {
        stop(editor);
        return None;
    }
    animation.pose(page.model, time * time * (3.0 - 2.0 * time));
    let changes = animation.copy.take_changes(&animation.tracker);
    page.scene.update(&animation.copy, &changes);
    Some(now + FRAME)
}

/// Makes the scene show the document again.
pub(super) fn stop(editor: &mut Editor) {
    if let Some(Animation { starts, home, .. }) = editor.areas.layouts.animation.take()
        && let Some(document) = editor.documents.get_mut(home.0)
        && let Some(index) = document.file.page_index(&home.1)
    {
        let model = &mut document.file.pages[index].model;
        let cells = starts.shapes.iter().map(|shape| shape.0).chain(starts.edges.iter().map(|edge| edge.0));
        // The page may have been read afresh meanwhile.
        let cells: Vec<_> =
            cells.filter(|&cell| cell.index() < model.key_bound() && model.contains(cell)).collect();
        model.refresh(&cells);
        editor.page_mut().sync();
    }
}

impl Animation {
    /// Puts the copy's cells a fraction of the way to where the model has them.
    fn pose(&mut self, model: &Model, fraction: f64) {
        for &(cell, start) in &self.starts.shapes {
            let Some(end) = model[cell].geometry.as_ref().map(Geometry::bounds) else { continue };
            let size = start.size() + (end.size() - start.size()) * fraction;
            let bounds = Rect::from_origin_size(start.origin().lerp(end.origin(), fraction), size);
            self.copy.update_geometry(cell, |geometry| geometry.set_bounds(bounds));
        }
        for &(cell, start) in &self.starts.edges {
            let ends = model[cell].geometry.as_ref().map(Geometry::points).unwrap_or_default();
            let along = |index: usize| start.eval((index + 1) as f64 / (ends.len() + 1) as f64);
            let points =
                ends.iter().enumerate().map(|(index, &end)| along(index).lerp(end, fraction)).collect();
            self.copy.update_geometry(cell, |geometry| geometry.set_points(points));
        }
    }
}
