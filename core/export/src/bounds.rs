//! The close box around what is painted. A list's own bounds are generous, because they shape no text.

use std::sync::Arc;

use edgewise_display::text::GlyphRun;
use edgewise_display::{DisplayList, Image, Item, Paint};
use kurbo::{Affine, BezPath, Join, Rect, Shape, Stroke, StrokeOpts};
use rayon::prelude::*;

use crate::canvas::{Canvas, Pen, drawn_size};

/// The close box around all that a list paints, or none if it paints nothing.
pub fn content_bounds(list: &dyn DisplayList) -> Option<Rect> {
    let mut items = Vec::new();
    list.query(list.bounds()?.inflate(1.0, 1.0), &mut items);
    // Most items of a large page lie well inside what the outermost paint, and need never be built.
    let reaches: [fn(Rect) -> f64; 4] = [|it| -it.x0, |it| -it.y0, |it| it.x1, |it| it.y1];
    let side = |reach: fn(Rect) -> f64| {
        let mut outermost: Vec<_> = items.iter().map(|id| (reach(list.item_bounds(*id)), *id)).collect();
        outermost.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        let mut found: Option<Rect> = None;
        for (at_most, id) in outermost {
            if found.is_some_and(|found| reach(found) >= at_most) {
                break;
            }
            found = found.into_iter().chain(painted_bounds(&list.item(id))).reduce(|a, b| a.union(b));
        }
        found
    };
    reaches.into_par_iter().filter_map(side).reduce_with(|a, b| a.union(b))
}

pub(crate) fn painted_bounds(item: &Item) -> Option<Rect> {
    let mut measure = Measure::default();
    let placed = Affine::translate(item.origin.to_vec2());
    measure.item_parts(item, placed, placed);
    measure.bounds
}

#[derive(Default)]
struct Measure {
    bounds: Option<Rect>,
    clip: Option<Rect>,
}

impl Measure {
    fn add(&mut self, rect: Rect) {
        let rect = self.clip.map_or(rect, |clip| clip.intersect(rect));
        if rect.is_finite() && !rect.is_zero_area() {
            self.bounds = Some(self.bounds.map_or(rect, |bounds| bounds.union(rect)));
        }
    }
}

impl Canvas for Measure {
    fn path(&mut self, path: &BezPath, transform: Affine, _: Option<Paint>, stroke: Option<&Pen>) {
        if path.segments().next().is_none() {
            return;
        }
        let bounds = (transform * path).bounding_box();
        let Some((stroke, _)) = stroke else { return self.add(bounds) };
        let reach = drawn_size(Rect::new(0.0, 0.0, 0.5, 0.5), transform).max_side() * stroke.width;
        self.add(bounds.inflate(reach, reach));
        // Sharp corners reach further. Curves are measured by their chords, whose stroking cannot be slow.
        if stroke.join == Join::Miter {
            let mut chords = BezPath::new();
            kurbo::flatten(path, bounds.size().max_side().max(1.0) / 100.0, |element| chords.push(element));
            let solid = Stroke { dash_pattern: Default::default(), ..stroke.clone() };
            let outline = kurbo::stroke(chords, &solid, &StrokeOpts::default(), 0.25);
            self.add((transform * outline).bounding_box());
        }
    }

    fn image(&mut self, _: &Arc<Image>, rect: Rect, transform: Affine, _: f64) {
        self.add(transform.transform_rect_bbox(rect));
    }

    fn text(&mut self, run: &GlyphRun, transform: Affine) {
        self.add(transform.transform_rect_bbox(run.bounds()));
        self.fill(&run.outline(), transform, run.color);
    }

    fn begin_clip(&mut self, rect: Rect, transform: Affine) {
        self.clip = Some(transform.transform_rect_bbox(rect));
    }

    fn end_clip(&mut self) {
        self.clip = None;
    }
}
