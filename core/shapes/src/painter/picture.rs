//! Pictures, and the placeholder for one that is not available.

use std::sync::Arc;

use edgewise_display::{Color, Image, ImagePrimitive, Primitive, text::Align};
use kurbo::{Affine, Rect, Vec2};

use crate::{Painter, Pen, Warning, outline::corner_rect, path};

const FAINT: Color = Color::rgb(0x8a, 0x8f, 0x98);

impl Painter<'_> {
    /// Paints the picture at a location (see [`Registry::image`](crate::Registry::image)), or a placeholder.
    pub fn image(&mut self, location: &str, area: Rect, keep_aspect: bool) {
        if !self.spend(50) {
            return;
        }
        match self.registry.image(location) {
            Ok(image) => self.picture(image, area, keep_aspect),
            Err(warning) => self.placeholder(area, warning),
        }
    }

    pub(crate) fn picture(&mut self, image: Arc<Image>, area: Rect, keep_aspect: bool) {
        let natural = image.size();
        let scale = (area.width() / natural.width).min(area.height() / natural.height);
        let rect = if keep_aspect { Rect::from_center_size(area.center(), natural * scale) } else { area };
        if rect.is_finite() && !rect.is_zero_area() {
            let opacity = self.pen.opacity * self.pen.fill_opacity;
            self.primitives.push(Primitive::Image(ImagePrimitive {
                image,
                rect,
                transform: self.transform,
                opacity,
            }));
        }
    }

    /// Mirrors what is painted from now on within an area, horizontally and vertically.
    pub(crate) fn mirror(&mut self, area: Rect, (horizontally, vertically): (bool, bool)) {
        let (center, sign) = (area.center().to_vec2(), |flipped| if flipped { -1.0 } else { 1.0 });
        let flip = Affine::scale_non_uniform(sign(horizontally), sign(vertically));
        self.transform *= flip.pre_translate(-center).then_translate(center);
    }

    /// A faint frame with a landscape sign, and the picture's name where there is room.
    pub(crate) fn placeholder(&mut self, area: Rect, warning: Warning) {
        self.scoped(|p| {
            p.pen = Pen { fill: Some(FAINT.faded(0.1)), stroke: Some(FAINT), dashed: true, ..Pen::default() };
            p.shape(corner_rect(area, [2.0; 4]));
            let side = (area.size().min_side() * 0.5).min(32.0);
            let sign = path![M -0.5, 0.35; L -0.18, -0.1, 0.03, 0.17, 0.2, 0, 0.5, 0.35; Z; M 0.14, -0.26; A 0.1, 0.1, 0, 1, 0.34, -0.26, 0.1, 0.1, 0, 1, 0.14, -0.26];
            p.fill_color(FAINT).fill(Affine::scale(side).then_translate(area.center().to_vec2()) * sign);
        });
        self.caption(area, warning);
    }

    /// Names what is missing along the bottom of an area, and reports it.
    pub(crate) fn caption(&mut self, area: Rect, warning: Warning) {
        if area.width() >= 24.0 && area.height() >= 24.0 {
            let room = Rect::from_points(area.origin() + Vec2::new(2.0, 2.0), (area.x1 - 2.0, area.y1 - 2.0));
            self.scoped(|p| p.font(8.0, FAINT).boxed_text(warning.short_name(), room, Align::End));
        }
        self.warn(warning);
    }
}
