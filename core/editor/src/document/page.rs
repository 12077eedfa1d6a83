//! A page as the user has it in view: its model with a scene, a selection and a camera.

use edgewise_display::{Camera, DisplayList};
use edgewise_model::{CellKey, ChangeSet, Model, Revision, Tracker};
use edgewise_scene::{PageContext, Scene};
use kurbo::{Point, Rect, Size};

use super::Selection;

/// What the editor keeps for a page beside its model.
pub(crate) struct PageView {
    /// Built when the page is first shown.
    scene: Option<(Scene, Tracker)>,
    commits: Tracker,
    committed: Revision,
    /// As they were when the history last looked.
    pub(super) recorded: (Revision, Selection),
    pub(super) selection: Selection,
    camera: Camera,
    focus: Focus,
}

/// Where on a page the user works.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Focus {
    layer: Option<CellKey>,
    /// The group that was entered. Only its contents can be picked.
    pub(crate) group: Option<CellKey>,
    /// The camera that the editor chose, which it may choose afresh for as long as the user keeps it.
    pub(crate) opening_camera: Option<Camera>,
    /// The box around the selected cells, as of the last [`PageMut::sync`].
    pub(crate) selection_bounds: Option<Rect>,
    /// The revisions of the selection and the scene that it was measured at.
    measured: [u64; 2],
}

/// A page in view.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Page<'a> {
    /// Its cells.
    pub model: &'a Model,
    /// What is seen of them.
    pub scene: &'a Scene,
    /// The selected cells.
    pub selection: &'a Selection,
    /// The part in view.
    pub camera: Camera,
    pub(crate) focus: Focus,
}

/// A page to change. The scene lags behind the model until [`sync`](Self::sync), or the end of the request.
pub(crate) struct PageMut<'a> {
    pub(crate) model: &'a mut Model,
    pub(crate) scene: &'a mut Scene,
    pub(crate) selection: &'a mut Selection,
    pub(crate) camera: &'a mut Camera,
    pub(crate) focus: &'a mut Focus,
    tracker: &'a Tracker,
}

const SHOWN: &str = "the current page has been shown";

impl PageView {
    pub(super) fn new(model: &mut Model) -> Self {
        // Otherwise two people who edit copies of one file would give their new cells the same ids.
        model.options_mut().id_prefix = format!("{}-", &edgewise_codec::Page::fresh_id()[..10]);
        Self {
            scene: None,
            commits: model.track(),
            committed: model.revision(),
            recorded: (model.revision(), Selection::default()),
            selection: Selection::default(),
            camera: Camera { origin: Point::ZERO, zoom: 1.0, size: Size::ZERO, pixel_ratio: 1.0 },
            focus: Focus::default(),
        }
    }

    pub(super) fn keep_camera_of(&mut self, other: &Self) {
        self.camera = other.camera;
    }

    /// Brings the scene up to date, or builds it.
    pub(super) fn show(&mut self, model: &mut Model, mut context: PageContext) {
        let (scene, _) =
            self.scene.get_or_insert_with(|| (Scene::new(model, context.clone()), model.track()));
        context.now = scene.context().now;
        let renamed = *scene.context() != context;
        let mut page = self.page_mut(model);
        page.sync();
        if renamed {
            page.scene.set_context(page.model, context);
        }
    }

    pub(super) fn scene_mut(&mut self) -> &mut Scene {
        &mut self.scene.as_mut().expect(SHOWN).0
    }

    pub(super) fn page<'a>(&'a self, model: &'a Model) -> Page<'a> {
        let (scene, _) = self.scene.as_ref().expect(SHOWN);
        Page { model, scene, selection: &self.selection, camera: self.camera, focus: self.focus }
    }

    pub(super) fn page_mut<'a>(&'a mut self, model: &'a mut Model) -> PageMut<'a> {
        let Self { scene, selection, camera, focus, .. } = self;
        let (scene, tracker) = scene.as_mut().expect(SHOWN);
        PageMut { model, scene, selection, camera, focus, tracker }
    }

    pub(super) fn take_commit(&mut self, model: &mut Model) -> Option<ChangeSet> {
        let former = std::mem::replace(&mut self.committed, model.revision());
        (former != self.committed).then(|| model.take_changes(&self.commits))
    }
}

impl Page<'_> {
    /// The layer that takes new cells. A page with no layer has its root in place of one.
    pub(crate) fn layer(&self) -> CellKey {
        let chosen = self.focus.layer.filter(|&layer| self.model.is_layer(layer));
        chosen.or(self.model.default_layer()).unwrap_or(self.model.root())
    }
}

impl PageMut<'_> {
    pub(crate) fn view(&self) -> Page<'_> {
        let Self { model, scene, selection, .. } = self;
        Page { model, scene, selection, camera: *self.camera, focus: *self.focus }
    }

    pub(crate) fn set_layer(&mut self, layer: CellKey) {
        (self.focus.layer, self.focus.group) = (Some(layer), None);
    }

    /// Patches the scene, and lets go of cells that are no longer shown.
    pub(crate) fn sync(&mut self) {
        let changes = self.model.take_changes(self.tracker);
        if !changes.is_empty() {
            self.scene.update(self.model, &changes);
            self.focus.group.take_if(|group| self.scene.state(*group).is_none());
        }
        let revisions = [self.selection.revision(), self.scene.revision()];
        if std::mem::replace(&mut self.focus.measured, revisions) != revisions {
            self.selection.retain(|cell| self.scene.state(cell).is_some());
            self.focus.selection_bounds = self.view().bounds_of(self.selection.cells());
        }
    }
}
