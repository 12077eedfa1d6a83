//! Moving a drawing from its origin.

use std::sync::Arc;

use edgewise_display::{
    Drawing, Primitive,
    text::{Label, Placement},
};
use kurbo::Vec2;

pub(crate) fn shifted(mut drawing: Drawing, by: Vec2) -> Drawing {
    for primitive in drawing.primitives.iter_mut().filter(|_| by != Vec2::ZERO) {
        match primitive {
            Primitive::Path(path) => path.transform = path.transform.then_translate(by),
            Primitive::Image(image) => image.transform = image.transform.then_translate(by),
            Primitive::Label(label) => {
                let placement = Placement { anchor: label.placement().anchor + by, ..*label.placement() };
                *label = Arc::new(Label::new(label.text(), label.style().clone(), placement));
            }
        }
    }
    drawing
}
