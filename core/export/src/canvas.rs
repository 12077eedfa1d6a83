//! The one walk over a display list, and what a format must offer to be drawn on.

use std::sync::Arc;

use edgewise_display::text::{GlyphRun, Label, Piece};
use edgewise_display::{Color, Image, Item, Paint, Primitive};
use kurbo::{Affine, BezPath, Rect, Shape, Stroke};

/// How a line is drawn.
pub(crate) type Pen = (Stroke, Color);

/// A drawing surface. Each transform leads from the given geometry to the output.
pub(crate) trait Canvas {
    fn path(&mut self, path: &BezPath, transform: Affine, fill: Option<Paint>, stroke: Option<&Pen>);

    fn image(&mut self, image: &Arc<Image>, rect: Rect, transform: Affine, opacity: f64);

    fn text(&mut self, run: &GlyphRun, transform: Affine);

    /// Clips never nest.
    fn begin_clip(&mut self, rect: Rect, transform: Affine);

    fn end_clip(&mut self);

    fn fill(&mut self, path: &BezPath, transform: Affine, color: Color) {
        self.path(path, transform, Some(Paint::Solid(color)), None);
    }

    /// Draws an item. `view` leads from diagram units to pixels.
    fn item(&mut self, item: &Item, view: Affine) {
        let placed = view * Affine::translate(item.origin.to_vec2());
        let shift = item.drawing.crisp_shift(view.as_coeffs()[0]);
        self.item_parts(item, placed.then_translate((shift, shift).into()), placed);
    }

    fn item_parts(&mut self, item: &Item, paths: Affine, placed: Affine) {
        for primitive in &item.drawing.primitives {
            match primitive {
                Primitive::Path(it) => {
                    let transform = paths * it.transform;
                    let stroke =
                        it.stroke.as_ref().filter(|(stroke, color)| stroke.width > 0.0 && color.a > 0);
                    if (it.fill.is_some() || stroke.is_some()) && is_usable(transform) && it.path.is_finite()
                    {
                        self.path(&it.path, transform, it.fill, stroke);
                    }
                }
                Primitive::Image(it) => self.picture(&it.image, it.rect, placed * it.transform, it.opacity),
                Primitive::Label(it) => self.label(it, placed),
            }
        }
        if let Some(it) = &item.label {
            self.label(it, placed);
        }
    }

    fn picture(&mut self, image: &Arc<Image>, rect: Rect, transform: Affine, opacity: f64) {
        if is_usable(transform * stretch(image.size(), rect)) {
            self.image(image, rect, transform, opacity);
        }
    }

    /// Draws the glyphs that are pictures, such as emoji.
    fn color_glyphs(&mut self, run: &GlyphRun, transform: Affine) {
        for glyph in &run.glyphs {
            if let Some(bitmap) = run.font.bitmap(glyph.id)
                && let Ok(image) = Image::from_bytes(bitmap.png)
            {
                let opacity = f64::from(run.color.a) / 255.0;
                self.picture(&Arc::new(image), bitmap.rect, transform * run.glyph_transform(glyph), opacity);
            }
        }
    }

    fn label(&mut self, label: &Label, transform: Affine) {
        let layout = label.layout();
        let transform = transform * layout.transform;
        if !is_usable(transform) || layout.clip.is_some_and(|clip| clip.is_zero_area()) {
            return;
        }
        if let Some(clip) = layout.clip {
            self.begin_clip(clip, transform);
        }
        for piece in
            layout.pieces.iter().filter(|it| layout.clip.is_none_or(|clip| clip.overlaps(it.bounds())))
        {
            match piece {
                Piece::Rect { rect, color } => self.fill(&rect.to_path(0.0), transform, *color),
                Piece::Path { path, color } => self.fill(path, transform, *color),
                Piece::Image { image, rect, opacity } => self.picture(image, *rect, transform, *opacity),
                // A shadow has no text, and must not be found or read as such.
                Piece::Run(run) if run.text.is_empty() => self.fill(&run.outline(), transform, run.color),
                Piece::Run(run) => self.text(run, transform),
            }
        }
        if layout.clip.is_some() {
            self.end_clip();
        }
    }
}

fn is_usable(transform: Affine) -> bool {
    transform.is_finite() && transform.determinant() != 0.0
}

/// From a picture of this size at the origin to `rect`.
pub(crate) fn stretch(size: kurbo::Size, rect: Rect) -> Affine {
    Affine::new([rect.width() / size.width, 0.0, 0.0, rect.height() / size.height, rect.x0, rect.y0])
}

/// The lengths that the sides of `rect` have after `transform`.
pub(crate) fn drawn_size(rect: Rect, transform: Affine) -> kurbo::Size {
    let [a, b, c, d, ..] = transform.as_coeffs();
    (rect.width().abs() * a.hypot(b), rect.height().abs() * c.hypot(d)).into()
}

/// From the unit circle to the ellipse inside `bounds`.
pub(crate) fn unit_circle_to(bounds: Rect) -> Affine {
    Affine::scale_non_uniform(bounds.width() / 2.0, bounds.height() / 2.0)
        .then_translate(bounds.center().to_vec2())
}

/// The stroke's dashes as pairs of on and off lengths, or none if it is solid.
pub(crate) fn dashes(stroke: &Stroke) -> Option<Vec<f32>> {
    let pattern = &stroke.dash_pattern;
    let valid = pattern.iter().all(|it| it.is_finite() && *it >= 0.0) && pattern.iter().sum::<f64>() > 0.0;
    let count = pattern.len() * (1 + pattern.len() % 2);
    valid.then(|| pattern.iter().cycle().take(count).map(|length| *length as f32).collect())
}

/// Replays a path on a builder. Those of tiny-skia and krilla have the same methods but share no trait.
macro_rules! trace {
    ($path:expr, $builder:expr) => {
        for element in $path.iter() {
            match element {
                kurbo::PathEl::MoveTo(to) => $builder.move_to(to.x as f32, to.y as f32),
                kurbo::PathEl::LineTo(to) => $builder.line_to(to.x as f32, to.y as f32),
                kurbo::PathEl::QuadTo(a, to) => {
                    $builder.quad_to(a.x as f32, a.y as f32, to.x as f32, to.y as f32)
                }
                kurbo::PathEl::CurveTo(a, b, to) => {
                    $builder.cubic_to(
                        a.x as f32,
                        a.y as f32,
                        b.x as f32,
                        b.y as f32,
                        to.x as f32,
                        to.y as f32,
                    );
                }
                kurbo::PathEl::ClosePath => $builder.close(),
            }
        }
    };
}
pub(crate) use trace;

/// A path of tiny-skia, or of a parsed SVG picture, in the display list's form.
pub(crate) fn curves(path: &tiny_skia::Path) -> BezPath {
    use {kurbo::PathEl, tiny_skia::PathSegment};
    let point = |it: tiny_skia::Point| kurbo::Point::new(it.x.into(), it.y.into());
    let element = |segment| match segment {
        PathSegment::MoveTo(to) => PathEl::MoveTo(point(to)),
        PathSegment::LineTo(to) => PathEl::LineTo(point(to)),
        PathSegment::QuadTo(a, to) => PathEl::QuadTo(point(a), point(to)),
        PathSegment::CubicTo(a, b, to) => PathEl::CurveTo(point(a), point(b), point(to)),
        PathSegment::Close => PathEl::ClosePath,
    };
    path.segments().map(element).collect()
}
