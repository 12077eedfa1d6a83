//! The navigator's picture of the whole page. It is painted on another thread: in full for a small page, and else
//! from the items' far-away marks.

use std::time::{Duration, Instant};

use edgewise_display::{Color, DisplayList, Mark};
use edgewise_export::{CpuRasterizer, Page, write_png};
use edgewise_scene::Scene;
use kurbo::{Point, Rect};
use tiny_skia::{Paint, PathBuilder, Pixmap, Stroke, Transform};

use crate::{
    Editor,
    chrome::{
        ChromeUpdate,
        publish::{area, changed, offer, page_stamp},
        thumbnail::data_url,
    },
};

/// The picture's longer side in pixels.
const SIDE: f64 = 560.0;
const MAX_CELLS_IN_FULL: usize = 500;
const PAUSE: Duration = Duration::from_millis(120);
/// The editor's thread spends at most one part in this many on gathering marks.
const THRIFT: u32 = 20;

#[derive(Default)]
pub(super) struct Navigator {
    rests_until: Option<Instant>,
    painting: bool,
}

enum Figure {
    Box { rect: Rect, fill: Color, stroke: Color },
    Line { points: Vec<Point>, color: Color },
}

fn gather(list: &dyn DisplayList, bounds: Rect) -> Vec<Figure> {
    let mut items = Vec::new();
    list.query(bounds, &mut items);
    let figure = |item| match list.mark(item) {
        Mark::Box { rect, fill, stroke } => Figure::Box { rect, fill, stroke },
        Mark::Line { points, color, .. } => Figure::Line { points: points.to_vec(), color },
    };
    items.into_iter().map(figure).collect()
}

fn paint_in_full(scene: &Scene, bounds: Rect) -> Option<Vec<u8>> {
    let (mut page, mut png) = (Page::new(scene, bounds), Vec::new());
    (page.scale, page.background) = (SIDE / bounds.size().max_side(), Color::TRANSPARENT);
    write_png(&page, &mut CpuRasterizer::default(), &mut png).ok().map(|()| png)
}

fn paint_marks(figures: &[Figure], bounds: Rect) -> Option<Vec<u8>> {
    let scale = SIDE / bounds.size().max_side();
    let pixels = |length: f64| ((length * scale).round() as u32).max(1);
    let mut pixmap = Pixmap::new(pixels(bounds.width()), pixels(bounds.height()))?;
    let place =
        |point: Point| (((point.x - bounds.x0) * scale) as f32, ((point.y - bounds.y0) * scale) as f32);
    let ink = |Color { r, g, b, a }| {
        let mut paint = Paint::default();
        paint.set_color_rgba8(r, g, b, a);
        paint
    };
    let pen = Stroke { width: scale.clamp(0.3, 1.0) as f32 * 1.6, ..Stroke::default() };
    for figure in figures {
        let mut path = PathBuilder::new();
        let outline = match figure {
            Figure::Box { rect, fill, stroke } => {
                let ((left, top), (right, bottom)) =
                    (place(rect.origin()), place(Point::new(rect.x1, rect.y1)));
                let Some(rect) = tiny_skia::Rect::from_ltrb(left, top, right, bottom) else { continue };
                pixmap.fill_rect(rect, &ink(*fill), Transform::identity(), None);
                path.push_rect(rect);
                stroke
            }
            Figure::Line { points, color } => {
                for (x, y) in points.iter().copied().map(place) {
                    if path.is_empty() { path.move_to(x, y) } else { path.line_to(x, y) }
                }
                color
            }
        };
        if let Some(path) = path.finish() {
            pixmap.stroke_path(&path, &ink(*outline), &pen, Transform::identity(), None);
        }
    }
    pixmap.encode_png().ok()
}

pub(in crate::chrome) fn tick(editor: &mut Editor, now: Instant) -> Option<Instant> {
    let chrome = &mut editor.areas.chrome;
    if !chrome.published.connected || chrome.panels.navigator.painting || !chrome.shows("navigator") {
        return None;
    }
    let resting = chrome.panels.navigator.rests_until.filter(|&until| now < until);
    if resting.is_some() || !changed(editor, "navigator", page_stamp(editor)) {
        return resting;
    }
    let (crate::Page { scene, model, .. }, started) = (editor.page(), Instant::now());
    let bounds = editor.page().extent().unwrap_or(Rect::new(0.0, 0.0, 800.0, 600.0)).inflate(10.0, 10.0);
    let paint: Box<dyn FnOnce() -> Option<Vec<u8>> + Send> = if model.cell_count() <= MAX_CELLS_IN_FULL {
        let (model, context) = (model.snapshot(), scene.context().clone());
        Box::new(move || paint_in_full(&Scene::new(&model, context), bounds))
    } else {
        let figures = gather(scene, bounds);
        Box::new(move || paint_marks(&figures, bounds))
    };
    let rests_until = Some(now + PAUSE.max(started.elapsed() * THRIFT));
    editor.areas.chrome.panels.navigator = Navigator { rests_until, painting: true };
    let mailbox = editor.jobs.mailbox();
    std::thread::spawn(move || {
        let picture = data_url("image/png", &paint().unwrap_or_default());
        mailbox.post(move |editor| {
            editor.areas.chrome.panels.navigator.painting = false;
            offer(editor, ChromeUpdate::Overview { picture, bounds: area(bounds) });
        });
    });
    None
}
