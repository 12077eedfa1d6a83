//! Display items to a sheet of triangles and stamps for one area at one scale, on all cores.

mod backdrop;
mod label;
mod mark;
mod path;
mod shared;
mod sheet;

use edgewise_display::{DisplayList, ImagePrimitive, Item, ItemId, Overlay, Primitive};
use kurbo::{Affine, Point, Rect, Shape, Vec2};
use rayon::prelude::*;

pub(crate) use backdrop::Ground;
pub(crate) use shared::SharedMeshes;
pub(crate) use sheet::{Kind, Outline, Part, Sheet, Stamp, StampShape};

use crate::{
    PixelRect,
    geometry::{Contours, Filler, Vertex},
};

/// How far painting may reach past an item's bounds, in pixels: smoothing, hairlines and snapping.
pub(crate) const BLEED: f64 = 2.0;

/// How much is drawn.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Detail {
    /// Everything, as in an export.
    Full,
    /// Tiny cells are marks, tiny text is bars, and thin lines stay visible.
    Screen,
}

/// An area of the diagram at one scale.
#[derive(Debug, Clone, Copy)]
pub(crate) struct View {
    /// Device pixels for each diagram unit.
    pub(crate) scale: f64,
    /// The diagram point at pixel 0, 0.
    pub(crate) origin: Point,
    pub(crate) area: PixelRect,
    pub(crate) detail: Detail,
    /// Whether glyphs and small shapes may go through the atlas.
    pub(crate) stamps: bool,
    /// Whether lightness is inverted.
    pub(crate) inverted: bool,
}

impl View {
    /// An area of the screen's pixel grid, which is anchored at the diagram's origin.
    pub(crate) fn screen(scale: f64, area: PixelRect, ground: &Ground) -> Self {
        Self {
            scale,
            origin: Point::ZERO,
            area,
            detail: Detail::Screen,
            stamps: true,
            inverted: ground.is_inverted(),
        }
    }

    /// Where a diagram point falls within the area. It is narrowed only after this, so far places stay precise.
    /// Steps of 1/64 pixel add up exactly, so that neighbouring areas agree on every position.
    fn place(&self, point: Point) -> Vec2 {
        ((point - self.origin) * (self.scale * 64.0) + Vec2::new(0.5, 0.5)).floor() / 64.0
            - self.area.corner()
    }

    fn place_rect(&self, rect: Rect) -> Rect {
        Rect::from_points(
            self.place(rect.origin()).to_point(),
            self.place((rect.x1, rect.y1).into()).to_point(),
        )
    }

    /// How wide a line of this many pixels is drawn. On screen, thin lines shrink more slowly than the diagram does,
    /// so that they do not fade away.
    fn line_width(&self, width: f64) -> f64 {
        if self.detail == Detail::Full || self.scale >= 1.0 {
            return width;
        }
        let near = (width * self.scale.recip().min(2.5)).min(1.0);
        let far = (width * self.scale.recip().min(12.0)).min(0.3);
        width.max(near).max(far)
    }

    /// The part of the diagram whose items may paint in the area.
    pub(crate) fn reach(&self) -> Rect {
        self.area.to_rect().inflate(BLEED, BLEED).scale_from_origin(self.scale.recip())
            + self.origin.to_vec2()
    }
}

/// Writes one sheet.
pub(crate) struct Encoder<'a> {
    view: View,
    /// The area in its own pixels, and a little more.
    clip: Rect,
    /// Where areas are cut off. It is far out, because a cut disturbs the fringe beside it.
    cut: Rect,
    shared: &'a SharedMeshes,
    sheet: Sheet,
    filler: Filler,
    contours: Contours,
    lines: Contours,
}

impl<'a> Encoder<'a> {
    pub(crate) fn new(view: View, shared: &'a SharedMeshes) -> Self {
        let area = view.area.within(view.area).to_rect();
        Self {
            view,
            clip: area.inflate(BLEED, BLEED),
            cut: area.inflate(1024.0, 1024.0),
            shared,
            sheet: Sheet::default(),
            filler: Filler::default(),
            contours: Contours::default(),
            lines: Contours::default(),
        }
    }

    /// The ground, then the items.
    pub(crate) fn page(
        mut self,
        ground: Option<&Ground>,
        list: &dyn DisplayList,
        items: &[ItemId],
    ) -> Vec<Sheet> {
        if let Some(ground) = ground {
            self.ground(ground);
        }
        let (view, shared) = (self.view, self.shared);
        // Waking other threads costs more than a few items do.
        let chunk = (items.len() / (rayon::current_num_threads() * 4)).max(48);
        if items.len() <= chunk {
            return vec![self.sheet, Encoder::new(view, shared).items(list, items)];
        }
        let mut sheets = vec![self.sheet];
        sheets.par_extend(items.par_chunks(chunk).map(|items| Encoder::new(view, shared).items(list, items)));
        sheets
    }

    /// The previews, then the controls.
    pub(crate) fn overlay(mut self, overlay: &Overlay, pixel_ratio: f64) -> Sheet {
        for (item, shift) in &overlay.previews {
            self.item(item, *shift);
        }
        if self.view.inverted {
            self.sheet.invert();
        }
        self.view.scale = pixel_ratio;
        for primitive in &overlay.controls.primitives {
            let shift = match primitive {
                Primitive::Path(path) => path.crisp_shift(pixel_ratio),
                _ => None,
            };
            self.primitive(primitive, Vec2::ZERO, Vec2::splat(shift.unwrap_or_default()));
        }
        self.sheet
    }

    fn items(mut self, list: &dyn DisplayList, items: &[ItemId]) -> Sheet {
        for &id in items {
            if !self.mark(list, id) {
                self.item(&list.item(id), Vec2::ZERO);
            }
        }
        if self.view.inverted {
            self.sheet.invert();
        }
        self.sheet
    }

    fn item(&mut self, item: &Item, shift: Vec2) {
        let at = self.view.place(item.origin + shift);
        if !at.is_finite() {
            return;
        }
        let primitives = &item.drawing.primitives;
        let crisp = Vec2::splat(item.drawing.crisp_shift(self.view.scale));
        match self.shared.get(&item.drawing, self.view) {
            Some(sheet) => self.sheet.append(&sheet, at + crisp, self.clip),
            None => primitives.iter().for_each(|primitive| self.primitive(primitive, at, crisp)),
        }
        if let Some(label) = &item.label {
            self.label(label, self.transform(at));
        }
    }

    fn transform(&self, at: Vec2) -> Affine {
        Affine::scale(self.view.scale).then_translate(at)
    }

    fn primitive(&mut self, primitive: &Primitive, at: Vec2, crisp: Vec2) {
        match primitive {
            Primitive::Path(path) => self.path(path, self.transform(at + crisp)),
            Primitive::Image(image) => self.image(image, self.transform(at), self.cut),
            Primitive::Label(label) => self.label(label, self.transform(at)),
        }
    }

    fn image(&mut self, image: &ImagePrimitive, transform: Affine, cut: Rect) {
        let Rect { x0, y0, x1, y1 } = image.rect;
        let mut square = transform * image.transform * Affine::new([x1 - x0, 0.0, 0.0, y1 - y0, x0, y0]);
        let unit = Rect::new(0.0, 0.0, 1.0, 1.0);
        let bounds = square.transform_rect_bbox(unit);
        let [a, b, c, d, ..] = square.as_coeffs();
        if b == 0.0 && c == 0.0 && bounds.size().min_side() >= 4.0 {
            // On whole pixels, a picture of the same size is copied and not blurred.
            let [from, to] = [Point::ZERO, Point::new(1.0, 1.0)].map(|corner| snap(square * corner));
            square = Affine::new([to.x - from.x, 0.0, 0.0, to.y - from.y, from.x, from.y]);
        }
        let to_square = square.inverse();
        if !(to_square.is_finite() && bounds.is_finite() && bounds.overlaps(self.clip)) {
            return;
        }
        let [width, _, _, height, ..] = square.as_coeffs();
        let size = if b == 0.0 && c == 0.0 { (width.abs(), height.abs()) } else { (a.hypot(b), c.hypot(d)) };
        self.contours.flatten(&unit.to_path(0.0), square, 1.0);
        let area = self.contours.area_within(cut);
        let color = edgewise_display::Color::WHITE.faded(image.opacity);
        self.filler.fill(&mut self.sheet.mesh, &area, true, |point, coverage| {
            let place = to_square * point;
            Vertex::new(point, [coverage, place.x, place.y, 0.0], color)
        });
        self.sheet.end_part(Kind::Picture(image.image.clone(), size.into()), area.bounds());
    }
}

/// The nearest whole pixel. Halves go the same way on both sides of zero, which `round` does not do.
fn snap(point: Point) -> Point {
    (point + Vec2::splat(0.5 + 1e-6)).floor()
}

fn snap_rect(rect: Rect) -> Rect {
    Rect::from_points(snap(rect.origin()), snap(Point::new(rect.x1, rect.y1)))
}
