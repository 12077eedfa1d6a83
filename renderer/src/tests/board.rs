//! A plain display list, and things to put on it.

use std::{
    io::Cursor,
    sync::{
        Arc,
        atomic::{AtomicU64, AtomicUsize, Ordering},
    },
};

use edgewise_display::{
    Color, DisplayList, Drawing, Image, ImagePrimitive, Item, ItemId, Mark, Paint, PathPrimitive, Primitive,
    text::{Label, LabelStyle, Placement},
};
use kurbo::{Affine, BezPath, Cap, Circle, Ellipse, Join, Point, Rect, RoundedRect, Shape, Stroke, Vec2};

pub(super) const RED: Color = Color::rgb(255, 0, 0);
pub(super) const BLUE: Color = Color::rgb(0, 0, 255);

pub(super) struct Board {
    identity: u64,
    pub(super) items: Vec<Item>,
    bounds: Vec<Rect>,
    damage: Vec<Rect>,
    /// How many items were asked for in full.
    pub(super) fetched: AtomicUsize,
}

impl Board {
    pub(super) fn new(items: impl IntoIterator<Item = Item>) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(1 << 60);
        let items: Vec<_> = items.into_iter().collect();
        Self {
            identity: NEXT.fetch_add(1, Ordering::Relaxed),
            bounds: items.iter().map(bounds).collect(),
            items,
            damage: Vec::new(),
            fetched: AtomicUsize::new(0),
        }
    }

    /// Every kind of thing, at random within 900 units of `corner`.
    pub(super) fn jumble(seed: u64, corner: Point) -> Self {
        let mut rng = fastrand::Rng::with_seed(seed);
        Self::new((0..90).map(|_| random_item(&mut rng, corner)))
    }

    /// Gives back the item that was there.
    pub(super) fn replace(&mut self, index: usize, item: Item) -> Item {
        let new = bounds(&item);
        self.damage.extend([std::mem::replace(&mut self.bounds[index], new), new]);
        std::mem::replace(&mut self.items[index], item)
    }
}

impl DisplayList for Board {
    fn identity(&self) -> u64 {
        self.identity
    }

    fn revision(&self) -> u64 {
        self.damage.len() as u64
    }

    fn damage_since(&self, revision: u64) -> Option<Vec<Rect>> {
        Some(self.damage[revision as usize..].to_vec())
    }

    fn bounds(&self) -> Option<Rect> {
        self.bounds.iter().copied().reduce(|a, b| a.union(b))
    }

    fn background(&self) -> Option<Color> {
        None
    }

    fn query(&self, area: Rect, items: &mut Vec<ItemId>) {
        items.extend(
            (0..).zip(&self.bounds).filter(|(_, bounds)| bounds.overlaps(area)).map(|(id, _)| ItemId(id)),
        );
    }

    fn item_bounds(&self, item: ItemId) -> Rect {
        self.bounds[item.0 as usize]
    }

    fn mark(&self, item: ItemId) -> Mark<'_> {
        Mark::Box { rect: self.item_bounds(item), fill: BLUE, stroke: Color::BLACK }
    }

    fn item(&self, item: ItemId) -> Item {
        self.fetched.fetch_add(1, Ordering::Relaxed);
        self.items[item.0 as usize].clone()
    }
}

fn bounds(item: &Item) -> Rect {
    let parts = item.drawing.primitives.iter().map(|primitive| match primitive {
        Primitive::Path(path) => {
            let margin = path.stroke.as_ref().map_or(0.0, |(stroke, _)| stroke.width * stroke.miter_limit);
            path.transform.transform_rect_bbox(path.path.control_box().inflate(margin, margin))
        }
        Primitive::Image(image) => image.transform.transform_rect_bbox(image.rect),
        Primitive::Label(label) => label.outer_bounds(),
    });
    parts.reduce(|a, b| a.union(b)).unwrap_or_default() + item.origin.to_vec2()
}

pub(super) fn item(primitive: Primitive) -> Item {
    Item {
        origin: Point::ZERO,
        drawing: Arc::new(Drawing { primitives: vec![primitive] }),
        label: None,
        link: None,
    }
}

pub(super) fn path(shape: impl Shape, fill: Option<Paint>, stroke: Option<(Stroke, Color)>) -> Item {
    item(Primitive::Path(PathPrimitive {
        path: shape.to_path(0.01),
        transform: Affine::IDENTITY,
        fill,
        stroke,
    }))
}

pub(super) fn filled(shape: impl Shape, color: Color) -> Item {
    path(shape, Some(Paint::Solid(color)), None)
}

pub(super) fn stroked(shape: impl Shape, stroke: Stroke, color: Color) -> Item {
    path(shape, None, Some((stroke, color)))
}

pub(super) fn svg(data: &str) -> BezPath {
    BezPath::from_svg(data).unwrap()
}

pub(super) fn text(text: &str, size: f64, anchor: impl Into<Point>, rotation: f64) -> Item {
    let mut style = LabelStyle::default();
    style.size = size;
    let placement = Placement { rotation, ..Placement::at(anchor.into()) };
    item(Primitive::Label(Arc::new(Label::new(text, Arc::new(style), placement))))
}

pub(super) fn picture(side: u32, pixel: impl Fn(u32, u32) -> [u8; 4], rect: Rect, transform: Affine) -> Item {
    let mut png = Cursor::new(Vec::new());
    let pixels = image::RgbaImage::from_fn(side, side, |x, y| pixel(x, y).into());
    pixels.write_to(&mut png, image::ImageFormat::Png).unwrap();
    let image = Arc::new(Image::from_bytes(png.into_inner()).unwrap());
    item(Primitive::Image(ImagePrimitive { image, rect, transform, opacity: 1.0 }))
}

pub(super) fn random_item(rng: &mut fastrand::Rng, corner: Point) -> Item {
    let color = Color::rgba(rng.u8(..), rng.u8(..200), rng.u8(..), [255, 255, 120][rng.usize(..3)]);
    let (width, height) = (f64::from(rng.u32(10..250)), f64::from(rng.u32(10..150)));
    let rect = Rect::new(0.0, 0.0, width, height);
    let join = [Join::Miter, Join::Round, Join::Bevel][rng.usize(..3)];
    let cap = [Cap::Butt, Cap::Round, Cap::Square][rng.usize(..3)];
    let stroke = Stroke::new([1.0, 1.0, 2.0, 9.0][rng.usize(..4)]).with_join(join).with_caps(cap);
    let outline = Some((stroke.clone(), Color::BLACK));
    let colors = [color, Color::WHITE];
    let line = svg(&format!("M0 0 L{width} 30 L40 {height} Q400 400 {} -200", rng.i32(-900..900)));
    let item = match rng.u32(..11) {
        0 => path(RoundedRect::from_rect(rect, 8.0), Some(Paint::Solid(color)), outline),
        1 => path(Ellipse::from_rect(rect), Some(Paint::Radial { bounds: rect, colors }), None),
        2 => path(rect, Some(Paint::Linear { from: Point::ZERO, to: (0.0, height).into(), colors }), outline),
        3 => stroked(line, stroke, color),
        4 => stroked(line, stroke.with_dashes(0.0, [24.0, 14.0]), color),
        5 => filled(svg(&format!("M0 0 L{width} 20 L10 {height} L60 -30 L{width} {height} Z")), color),
        6 => filled(Circle::new((0.0, 0.0), height / 4.0).segment(height / 8.0, 0.0, 5.0), color),
        7 => text("Turned text", 16.0, Point::ZERO, width),
        8 => {
            let turn = Affine::rotate([0.0, 0.5][rng.usize(..2)]);
            picture(32, |x, y| [color.r, x as u8 * 8, y as u8 * 8, 255], rect.scale_from_origin(0.5), turn)
        }
        _ => text("Billing gateway 42", f64::from(rng.u32(9..40)), Point::ZERO, 0.0),
    };
    Item { origin: corner + Vec2::new(rng.u32(..3600).into(), rng.u32(..3600).into()) / 4.0, ..item }
}
