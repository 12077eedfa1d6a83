//! What lies behind the cells: the page's colour, and a picture or another page.

use std::sync::Arc;

use edgewise_display::{Color, DisplayList, Drawing, ImagePrimitive, Item, Primitive};
use edgewise_model::Model;
use edgewise_shapes::{Registry, Warning};
use kurbo::{Affine, Rect, Vec2};

use crate::{Scene, node::tame, shift::shifted};

pub(crate) struct Picture {
    pub(crate) item: Item,
    pub(crate) bounds: Rect,
}

impl Picture {
    fn new(bounds: Rect, primitives: Vec<Primitive>) -> Self {
        let drawing = Arc::new(Drawing { primitives });
        Self { item: Item { origin: bounds.origin(), drawing, label: None, link: None }, bounds }
    }
}

#[derive(Default)]
pub(crate) struct Page {
    pub(crate) color: Option<Color>,
    pub(crate) picture: Option<Picture>,
    pub(crate) warning: Option<Warning>,
    /// The `backgroundImage` attribute.
    source: Option<String>,
    linked_page: Option<String>,
}

impl Page {
    /// Reads a `backgroundImage`: JSON with `src`, and perhaps `x`, `y`, `width` and `height`.
    fn read_picture(&mut self, source: Option<&str>, registry: &Registry) {
        *self = Self { color: self.color, source: source.map(Into::into), ..Self::default() };
        let fields: serde_json::Value =
            source.and_then(|json| serde_json::from_str(json).ok()).unwrap_or_default();
        let Some(location) = fields["src"].as_str().filter(|location| !location.is_empty()) else { return };
        if let Some(id) = location.strip_prefix("data:page/id,") {
            self.linked_page = Some(id.into());
            return;
        }
        let number =
            |key: &str| fields[key].as_f64().or_else(|| fields[key].as_str()?.parse().ok()).map(tame);
        match registry.image(location) {
            Ok(image) => {
                let length =
                    |key: &str, natural: f64| number(key).filter(|length| *length > 0.0).unwrap_or(natural);
                let rect = Rect::new(
                    0.0,
                    0.0,
                    length("width", image.size().width),
                    length("height", image.size().height),
                );
                let shift = Vec2::new(number("x").unwrap_or(0.0), number("y").unwrap_or(0.0));
                let image = ImagePrimitive { image, rect, transform: Affine::IDENTITY, opacity: 1.0 };
                self.picture = Some(Picture::new(rect + shift, vec![Primitive::Image(image)]));
            }
            Err(warning) => self.warning = Some(warning),
        }
    }
}

impl Scene {
    /// Reads the model's own attributes. Returns whether every cell must be worked out again.
    pub(crate) fn read_page(&mut self, model: &Model) -> bool {
        let (color, source) =
            (model.attribute("background").and_then(Color::parse), model.attribute("backgroundImage"));
        if std::mem::replace(&mut self.page.color, color) != color {
            self.damage.record_everything();
        }
        if self.page.source.as_deref() != source {
            self.page.read_picture(source, &self.looks.registry);
            self.damage.record_everything();
        }
        self.looks.set_shadowed(model.attribute("shadow") == Some("1"))
    }

    /// The id of the page that this one has as its background. Whoever holds the file passes that page's scene to
    /// [`set_background_page`](Self::set_background_page).
    pub fn background_page(&self) -> Option<&str> {
        self.page.linked_page.as_deref()
    }

    /// Shows a copy of another page, as it is now, behind the cells.
    pub fn set_background_page(&mut self, page: &dyn DisplayList) {
        self.page.picture = page.bounds().map(|bounds| bounds.expand()).map(|bounds| {
            let (mut items, mut primitives) = (Vec::new(), Vec::new());
            page.query(bounds, &mut items);
            for item in items.into_iter().map(|item| page.item(item)) {
                let mut drawing = Drawing::clone(&item.drawing);
                drawing.primitives.extend(item.label.map(Primitive::Label));
                primitives.extend(shifted(drawing, item.origin - bounds.origin()).primitives);
            }
            Picture::new(bounds, primitives)
        });
        self.damage.record_everything();
    }
}
