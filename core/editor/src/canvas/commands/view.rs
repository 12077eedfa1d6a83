//! Actions on the camera, and the switches that draw.io keeps with each page.

use edgewise_display::DisplayList;
use kurbo::Rect;

use crate::{
    Editor, Page,
    actions::parse,
    canvas::camera::{fitted, zoomed},
};

const MOST_MEASURED: usize = 2000;
/// The zooms that stepping passes, in percent. Beyond them it halves and doubles.
const STEPS: [f64; 13] =
    [10.0, 15.0, 25.0, 35.0, 50.0, 75.0, 100.0, 125.0, 150.0, 200.0, 300.0, 400.0, 800.0];
/// Each switch's action with its attribute.
const SWITCHES: [(&str, &str); 7] = [
    ("grid", "grid"),
    ("guides", "guides"),
    ("page-view", "page"),
    ("tooltips", "tooltips"),
    ("connection-arrows", "arrows"),
    ("connection-points", "connect"),
    ("folding-buttons", "fold"),
];

pub(super) fn register(editor: &mut Editor) {
    let step = |inwards: bool| {
        move |editor: &mut Editor| {
            let now = editor.camera_goal().zoom * 100.0;
            let next = match inwards {
                true => STEPS.into_iter().find(|&step| step > now * 1.02).unwrap_or(f64::MAX).min(now * 2.0),
                false => STEPS.into_iter().rfind(|&step| step < now / 1.02).unwrap_or(0.0).max(now / 2.0),
            };
            editor.zoom_to(next);
        }
    };
    editor.actions.add_simple("zoom-in", step(true)).passive();
    editor.actions.add_simple("zoom-out", step(false)).passive();
    editor
        .actions
        .add("zoom", |editor, percent| parse(percent).map(|percent| editor.zoom_to(percent)))
        .passive();
    editor.actions.add_simple("fit-diagram", |editor| editor.fit(editor.page().scene.content_bounds()));
    let fit_selection =
        editor.actions.add_simple("fit-selection", |editor| editor.fit(editor.page().focus.selection_bounds));
    fit_selection.enabled(|editor| !editor.page().selection.is_empty());
    editor.actions.add_simple("fit-page", |editor| {
        let page = editor.page();
        let (sheet, all, center) = (page.sheet_size(), page.sheets(), page.camera.visible().center());
        let start =
            |at: f64, low: f64, high: f64, step: f64| ((at / step).floor() * step).min(high - step).max(low);
        let origin =
            (start(center.x, all.x0, all.x1, sheet.width), start(center.y, all.y0, all.y1, sheet.height));
        editor.fit(Some(Rect::from_origin_size(origin, sheet)));
    });
    for (key, attribute) in SWITCHES {
        let action = editor.actions.add_simple(key, move |editor| {
            let value = if editor.page().option(attribute) { "0" } else { "1" };
            editor.page_mut().model.set_attribute(attribute, Some(value));
            editor.areas.canvas.picture.invalidate();
        });
        action.checked(move |editor, _| editor.page().option(attribute));
    }
}

impl Page<'_> {
    /// The box around the diagram. The scene's own leaves room for the longest that labels could be, so it stands in
    /// only on a page that is too large to measure.
    pub(crate) fn extent(&self) -> Option<Rect> {
        if self.model.cell_count() <= MOST_MEASURED {
            self.scene.content_bounds()
        } else {
            self.scene.bounds()
        }
    }
}

impl Editor {
    /// Zooms about the selection if that is in view, and else about the middle.
    fn zoom_to(&mut self, percent: f64) {
        let camera = self.camera_goal();
        let selected = self.page().focus.selection_bounds.map(|bounds| bounds.center());
        let pivot =
            selected.filter(|&center| camera.visible().contains(center)).unwrap_or(camera.visible().center());
        self.glide_to(zoomed(camera, camera.to_view(pivot), percent / 100.0));
    }

    fn fit(&mut self, area: Option<Rect>) {
        if let Some(area) = area {
            self.glide_clear_to(fitted(self.clear_camera(), area, 2.0));
        }
    }
}
