//! The views that a presentation will show next, so that their tiles can be drawn before the camera gets there.

use edgewise_display::{Camera, DisplayList};

use super::{
    flight,
    show::{Show, camera_at},
};
use crate::{Editor, Page};

/// The resolution at which views that are only flown through are drawn, so that all fit the tile cache.
const COARSE: f64 = 0.375;

fn coarse(camera: Camera) -> Camera {
    Camera { pixel_ratio: camera.pixel_ratio * COARSE, ..camera }
}

impl Show {
    /// The page and the camera of a stop. Another page is made ready, as this stop shows it.
    fn view_of(&mut self, editor: &mut Editor, index: usize) -> Option<(usize, Camera)> {
        let page = self.stops.get(index)?.page;
        if page != editor.document().page_index() {
            self.dress(editor, page, Some(index));
        }
        let Camera { size, pixel_ratio, .. } = editor.page().camera;
        let there = editor.document().page_at(page);
        let there = Page { camera: Camera { size, pixel_ratio, ..there.camera }, ..there };
        Some((page, camera_at(&self.stops[index], &there)))
    }

    fn coming(&mut self, editor: &mut Editor) -> Vec<(usize, Camera)> {
        let (here, camera) = (editor.document().page_index(), editor.page().camera);
        let next = self.view_of(editor, if self.roaming { self.index } else { self.index + 1 });
        let mut views = Vec::from_iter(next);
        match next {
            Some((page, goal)) if page == here => {
                let way = [0.5, 0.25, 0.75].map(|part| flight::between(camera, goal, part).0);
                views.extend(way.map(|passing| (page, coarse(passing))));
            }
            Some((page, goal)) => views.push((page, flight::entrance(goal, page > here))),
            None => {}
        }
        // After a link to another page, the previous stop would take the layers of the one to return to.
        let previous = self.index.checked_sub(1).filter(|_| !self.roaming);
        let previous = previous.and_then(|index| self.view_of(editor, index));
        views.extend(previous.map(|(page, camera)| (page, coarse(camera))));
        views
    }
}

impl Editor {
    /// What a running presentation will show next, most urgent first. A host draws their tiles while it is idle.
    #[doc(hidden)]
    pub fn coming_views(&mut self) -> Vec<(&dyn DisplayList, Camera)> {
        let views = self.with_show(Show::coming).unwrap_or_default();
        let document = self.document();
        views.into_iter().map(|(page, camera)| (document.page_at(page).scene as _, camera)).collect()
    }
}
